/** Prices: how long they last, and when they occur. */

import { ACCENT, categoryAxis, chart, distinctColour, INK, tooltip } from "./chart.js";
import { DAY, HOUR } from "./clock.js";
import { curves } from "./curves.js";
import { data, inStage } from "./data.js";
import { amount, count, ENERGY, PRICE, year, yearly } from "./format.js";
import { placeOf } from "./operation.js";
import { numbers, table } from "./table.js";
import { timeline } from "./timeline.js";

const MOST_STAGES = 6;
const MOST_ZONES = 8;
const SAMPLES = 876;

const KINDS = {
  long_run: "Long-run prices: the duals of the whole problem.",
  integers_fixed: "Prices are the duals with the integers fixed.",
  windows: "Prices are the duals of each rolling window.",
};

const VIRIDIS = ["#440154", "#414487", "#2a788e", "#22a884", "#7ad151", "#fde725"];

export function prices(parent, zoom, hourly, area) {
  if (!area?.price) {
    return;
  }
  const { clock } = zoom;
  const values = clock.read(area.price);
  const where = placeOf(hourly, area);
  const weighted = area.single ? "" : " Zones are weighted by their demand.";
  const place = hourly.areas.indexOf(area);
  const stages = spread(data.hourly, MOST_STAGES).map((own) => [year(own.stage), own.areas[place].price]);
  durations(parent, clock, hourly.areas.length > 1 ? `Price duration, ${area.name}` : "Price duration", stages);
  if (clock.chronological && clock.stride < DAY && clock.end - clock.start >= 7 * DAY) {
    heatMap(parent, clock, values, where);
  }
  const zones = hourly.areas.filter((own) => own.single && own.price);
  if (zones.length > 1) {
    const demands = new Map(inStage(data.zones ?? [], hourly.stage).map((row) => [row.zone, row.demand]));
    const rank = (own) => (own === area ? Number.MAX_VALUE : (demands.get(own.name) ?? 0));
    const shown = zones.toSorted((one, other) => rank(other) - rank(one)).slice(0, MOST_ZONES);
    const lines = zones.filter((own) => shown.includes(own)).map((own) => [own.name, own.price]);
    durations(parent, clock, `Price duration by zone, ${year(hourly.stage)}`, lines);
    zoneTable(parent, hourly.stage);
  }
  const look = {
    title: `Price, ${where}`,
    remark: `${KINDS[data.priceKind]}${weighted} The window follows the dispatch chart.`,
  };
  timeline(parent, look, { zoom, lines: [{ name: "price", colour: ACCENT, values }], quantity: PRICE });
}

/** At most so many items, evenly spaced, with the first and the last. */
function spread(items, most) {
  const taken = Math.min(most, items.length);
  return Array.from(
    { length: taken },
    (_, at) => items[Math.round((at * (items.length - 1)) / Math.max(1, taken - 1))],
  );
}

/** The price that is met or exceeded for a given share of the year. */
function exceeded(clock, values) {
  const order = Array.from(values.keys()).sort((one, other) => values[other] - values[one]);
  const hours = clock.weights.reduce((total, weight) => total + weight, 0);
  const samples = [];
  let passed = 0;
  for (const step of order) {
    passed += clock.weights[step];
    while (samples.length < SAMPLES && samples.length <= (SAMPLES * passed) / hours + 1e-6) {
      samples.push(values[step]);
    }
  }
  return { hours, samples: [...samples, values[order.at(-1)]] };
}

/** A few hours of scarcity would flatten everything else, so a scale may stop short of them. */
function ceiling(curvesOfSamples) {
  const highest = Math.max(...curvesOfSamples.map((samples) => samples[0]));
  const usual = Math.max(...curvesOfSamples.map((samples) => samples[Math.round(0.02 * SAMPLES)]));
  if (usual <= 0 || highest <= 2 * usual) {
    return undefined;
  }
  const size = 10 ** Math.floor(Math.log10(usual)) / 2;
  return Math.ceil((1.2 * usual) / size) * size;
}

function durations(parent, clock, title, lines) {
  const sorted = lines.map(([, packed]) => exceeded(clock, clock.read(packed)));
  const { hours } = sorted[0];
  const max = ceiling(sorted.map((one) => one.samples));
  const highest = amount(Math.max(...sorted.map((one) => one.samples[0])), PRICE);
  const series = sorted.map(({ samples }, index) => ({
    name: lines[index][0],
    colour: distinctColour(index),
    points: samples.map((price, at) => [Math.round((hours * at) / SAMPLES), price]),
  }));
  curves(
    parent,
    { title, remark: KINDS[data.priceKind] + (max ? ` Peaks of up to ${highest} lie above the axis.` : "") },
    { series, x: { title: "Hours a year at or above the price", max: Math.round(hours) }, y: { quantity: PRICE, max } },
  );
}

/** The mean price in each hour, as [day, hour, price], and when each day begins. A day that is left out has no column. */
function byDayAndHour(clock, values) {
  const cells = new Map();
  for (let step = 0; step < clock.steps; step++) {
    for (let time = clock.edges[step]; time < clock.edges[step] + clock.spans[step]; time += HOUR) {
      const hour = Math.floor(time / HOUR);
      const [total, steps] = cells.get(hour) ?? [0, 0];
      cells.set(hour, [total + values[step], steps + 1]);
    }
  }
  const midnights = [];
  const points = [...cells].map(([hour, [total, steps]]) => {
    const midnight = Math.floor(hour / 24) * DAY;
    if (midnight !== midnights.at(-1)) {
      midnights.push(midnight);
    }
    return [midnights.length - 1, hour - midnight / HOUR, total / steps];
  });
  return { points, midnights };
}

function heatMap(parent, clock, values, where) {
  const { points, midnights } = byDayAndHour(clock, values);
  const days = categoryAxis(midnights.map((time, day) => (clock.dated ? clock.label(time, false) : count(day, "day"))));
  if (clock.dated && midnights.length > 150) {
    const months = midnights.length > 500 ? 12 : 2;
    const date = (day) => new Date(midnights[day]);
    days.axisLabel.interval = (day) => date(day).getUTCDate() === 1 && date(day).getUTCMonth() % months === 0;
  }
  const name = clock.dated ? "Hour of the day (UTC)" : "Hour of the day";
  const hours = categoryAxis([...Array(24).keys()].map(String), { name, nameLocation: "middle", nameGap: 30 });
  hours.axisLabel.interval = 5;
  const { samples } = exceeded(clock, values);
  const top = ceiling([samples]) && samples[Math.round(0.02 * SAMPLES)];
  const [min, max] = [samples.at(-1), top ?? samples[0]];
  chart(
    parent,
    { title: `Price by day and hour, ${where}`, height: 320, raster: true },
    {
      grid: { left: 48, right: 104, top: 22, bottom: 46 },
      xAxis: days,
      yAxis: hours,
      visualMap: {
        min,
        max: Math.max(max, min + 0.01),
        text: [`${top ? "≥ " : ""}${amount(max, PRICE, 3)}`, amount(min, PRICE, 3)],
        textStyle: { color: INK },
        inRange: { color: VIRIDIS },
        right: 0,
        top: 20,
        itemWidth: 14,
        itemHeight: 190,
        hoverLink: false,
      },
      series: { type: "heatmap", data: points, progressive: 0, emphasis: { disabled: true } },
      tooltip: tooltip("item", ({ value: [day, hour, price] }) => ({
        title: clock.label(midnights[day] + hour * HOUR),
        rows: [{ name: "price", value: amount(price, PRICE) }],
      })),
    },
  );
}

function zoneTable(parent, stage) {
  const rows = inStage(data.zones ?? [], stage);
  if (rows.length > 0) {
    const columns = [
      { heading: "Zone", cell: (row) => row.zone },
      numbers("Demand", yearly(ENERGY), rows, (row) => row.demand),
      numbers("Not served", yearly(ENERGY), rows, (row) => row.lost_load),
      numbers("Mean price", PRICE, rows, (row) => row.mean_price),
      numbers("Weighted by demand", PRICE, rows, (row) => row.demand_weighted_price),
    ];
    table(parent, { title: `Zones, ${year(stage)}` }, columns, rows);
  }
}
