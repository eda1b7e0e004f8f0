/** Charts over time. Each draws only its window, averaged to a few hundred points, so that any length zooms at once. */

import { chart, DASH, legendOf, MUTED, tooltip, valueAxis } from "./chart.js";
import { DAY, HOUR } from "./clock.js";
import { peak } from "./data.js";
import { amount, number, unitFor } from "./format.js";
import { element } from "./layout.js";

const MOST_POINTS = 800;
const MOST_STAIRS = 100;
const SPANS = [1, 3, 6, 24, 168, 720].map((hours) => hours * HOUR);
const PRESETS = { Month: 30, Week: 7, Day: 1 };

/** The window that several charts show. */
export class Zoom {
  constructor(clock, range = [clock.start, clock.end]) {
    this.clock = clock;
    this.range = range;
    this.followers = [];
  }

  set(range) {
    this.range = range;
    this.followers = this.followers.filter((follower) => !follower.chart.isDisposed());
    for (const follower of this.followers) {
      follower.redraw();
    }
  }

  /** The window's steps in runs, each from a first step to the one after its last. */
  buckets([from, to] = this.range) {
    const { clock } = this;
    const [first, last] = [clock.stepAt(from), clock.stepAt(to - 1)];
    const sizes = [1, ...SPANS.map((span) => Math.max(1, Math.round(span / clock.stride)))];
    const size = sizes.find((steps) => (last - first) / steps < MOST_POINTS) ?? sizes.at(-1);
    const runs = [];
    for (let step = first - (first % size); step <= last; step += size) {
      runs.push([step, Math.min(clock.steps, step + size)]);
    }
    return runs;
  }

  means(values, buckets, part = (value) => value) {
    return buckets.map(([first, end]) => {
      let [total, hours] = [0, 0];
      for (let step = first; step < end; step++) {
        total += part(values[step]) * this.clock.hours[step];
        hours += this.clock.hours[step];
      }
      return total / hours;
    });
  }
}

/**
 * `stack` is piled up, what is positive above zero and what is negative below; `lines` are drawn over it. With
 * `controls`, the chart has the slider and buttons that move the zoom. `room` is kept free for the legend.
 */
export function timeline(parent, look, { zoom, stack = [], lines, quantity, controls = false, scale = false }) {
  const { clock } = zoom;
  const unit = unitFor(quantity, peak([...stack, ...lines].map((one) => peak(one.values))));
  const all = [...stack, ...lines.map((one) => ({ icon: DASH, ...one }))];
  const { legend, room, idOf } = legendOf(all, { reversed: stack.length > 0 });
  const toAxis = (time) => (clock.dated ? time : time / HOUR);
  let buckets = [];
  const points = (runs, values) => [
    ...values.map((value, index) => [toAxis(clock.edges[runs[index][0]]), value / unit.size]),
    [toAxis(clock.edges[runs.at(-1)[1]]), values.at(-1) / unit.size],
  ];
  const describe = ({ dataIndex }) => {
    const bucket = buckets[Math.min(dataIndex, buckets.length - 1)];
    const rows = all.map((one) => ({ ...one, value: amount(zoom.means(one.values, [bucket])[0], quantity) }));
    const title = `${number(clock.hoursOf(bucket))} h from ${clock.label(clock.edges[bucket[0]])}`;
    return { title, rows: stack.length > 0 ? rows.reverse() : rows };
  };
  const made = chart(
    parent,
    { wide: true, height: 240, ...look },
    {
      legend,
      grid: { left: 66, right: Math.max(room, 150), top: 22, bottom: controls ? 82 : 46 },
      xAxis: timeAxis(clock),
      yAxis: [valueAxis(unit.name, { scale }), { show: false }],
      dataZoom: [
        {
          type: "inside",
          filterMode: "none",
          minValueSpan: toAxis(Math.max(DAY / 4, clock.stride)),
          disabled: !controls,
        },
        ...(controls ? [slider()] : []),
      ],
      tooltip: tooltip("axis", describe),
    },
  );
  // The slider outlines the first series, so that one always spans the whole stage, unseen in the chart itself.
  const whole = zoom.buckets([clock.start, clock.end]);
  const outline = points(whole, zoom.means((lines[0] ?? stack[0]).values, whole));
  const overview = {
    type: "line",
    data: outline,
    yAxisIndex: 1,
    symbol: "none",
    lineStyle: { opacity: 0 },
    tooltip: { show: false },
  };
  const redraw = () => {
    buckets = zoom.buckets();
    const line = (one, values, style) => ({
      type: "line",
      name: idOf(one),
      data: points(buckets, values),
      step: buckets.length <= MOST_STAIRS && "end",
      symbol: "none",
      itemStyle: { color: one.colour },
      emphasis: { disabled: true },
      ...style,
    });
    const area = { lineStyle: { width: 0 }, areaStyle: { opacity: 1 } };
    const series = [
      ...layers(zoom, buckets, stack, Math.max).map(([one, values]) => line(one, values, area)),
      ...layers(zoom, buckets, stack, Math.min).map(([one, values]) => line(one, values, area)),
      ...lines.map((one) => line(one, zoom.means(one.values, buckets), { lineStyle: { width: 1.5 }, z: 4 })),
    ];
    const [startValue, endValue] = zoom.range.map(toAxis);
    made.chart.setOption({
      series: controls ? [overview, ...series] : series,
      xAxis: { name: axisTitle(clock, buckets[0]), ...(clock.dated && dateLabels(clock, zoom.range)) },
      dataZoom: Array(controls ? 2 : 1).fill({ startValue, endValue }),
    });
  };
  redraw();
  zoom.followers.push({ chart: made.chart, redraw });
  if (controls) {
    addControls(made, zoom);
  }
}

/** The running totals of one sign, outermost first, so that each area is painted over the one behind it. */
function layers(zoom, buckets, stack, side) {
  let total = buckets.map(() => 0);
  return stack
    .filter((one) => one.values.some((value) => side(0, value) !== 0))
    .map((one) => {
      total = zoom.means(one.values, buckets, (value) => side(0, value)).map((mean, index) => mean + total[index]);
      return [one, total];
    })
    .reverse();
}

function axisTitle(clock, [first, end]) {
  const hours = ((end - first) * clock.stride) / HOUR;
  const what = clock.dated ? "Time (UTC)" : clock.chronological ? "Hours from the start" : "Hours, by falling demand";
  if (!clock.hasEvenHours) {
    const spacing = clock.isEvenlySpaced ? `${what}, by the series' spacing` : what;
    return end - first === 1 ? spacing : `${spacing}, means of ${end - first} steps`;
  }
  const named = clock.chronological ? { 24: "daily means", 168: "weekly means" } : {};
  const means = named[hours] ?? `${number(hours)}-hour means`;
  return hours === 1 && end - first === 1 ? what : `${what}, ${means}`;
}

function timeAxis(clock) {
  const axis = valueAxis("", { upright: false, splitLine: { show: false }, axisTick: { show: true } });
  axis.axisLine = { onZero: false, lineStyle: { color: MUTED } };
  if (!clock.dated) {
    return { ...axis, min: 0, max: clock.end / HOUR };
  }
  return { ...axis, type: "time", min: clock.start, max: clock.end, splitNumber: 10 };
}

function dateLabels(clock, [from, to]) {
  const month = to - from < 150 * DAY ? "{d} {MMM}" : "{MMM}";
  const year = clock.end - clock.start > 367 * DAY ? `${month} {yyyy}` : month;
  return { axisLabel: { formatter: { year, month, day: "{d} {MMM}", hour: "{HH}:{mm}", minute: "{HH}:{mm}" } } };
}

function slider() {
  return { type: "slider", filterMode: "none", height: 22, bottom: 8, showDetail: false, brushSelect: false };
}

function addControls({ chart: made, caption, canvas }, zoom) {
  const { clock } = zoom;
  const span = clock.end - clock.start;
  made.on("datazoom", (event) => {
    const { start, end } = event.batch?.[0] ?? event;
    zoom.set([start, end].map((percent) => clock.start + (span * percent) / 100));
  });
  // A plain turn of the wheel stays the page's.
  canvas.addEventListener("wheel", (event) => event.ctrlKey || event.stopPropagation(), { capture: true });
  canvas.addEventListener("mousewheel", (event) => event.ctrlKey || event.stopPropagation(), { capture: true });
  const button = (label, range) => element("button", { onclick: () => zoom.set(range()) }, label);
  const presets = Object.entries(PRESETS)
    .filter(([, days]) => days * DAY < span)
    .map(([label, days]) => button(label, () => clock.around((zoom.range[0] + zoom.range[1]) / 2, days)));
  caption.lastChild.before(
    button("All", () => [clock.start, clock.end]),
    ...presets,
  );
}
