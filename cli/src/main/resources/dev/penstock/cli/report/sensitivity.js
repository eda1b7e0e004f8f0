/** How the result follows each swept key. */

import { bars } from "./bars.js";
import { ACCENT, categoryAxis, chart, distinctColour, INK, shortened, tooltip, valueAxis, widthOf } from "./chart.js";
import { hasStage } from "./comparison.js";
import { curves } from "./curves.js";
import { byTechnology, data, distinct, inStage, peak, visible } from "./data.js";
import { amount, MONEY, POWER, unitFor, year } from "./format.js";

const MOST_CURVES = 8;

const settingOf = (scenario, key) => scenario.values.find(([own]) => own === key)?.[1];
const isVaried = ([key]) => data.oneAtATime.includes(key);

/** What a scenario is, but for the values that `ignored` picks. */
function setting(scenario, ignored) {
  const values = scenario.values.filter((value) => !ignored(value)).map(([key, value]) => `${key}=${value}`);
  return [scenario.named, ...values].filter(Boolean).join(", ");
}

/** `planned` are the scenarios with a plan. Where several could be drawn, those that are like `base` are. */
export function sensitivity(parent, planned, base, stage) {
  const family = planned.filter((one) => setting(one, isVaried) === setting(base, isVaried));
  const centre = family.find((one) => !one.values.some(isVaried));
  if (centre && family.length > 1) {
    tornado(parent, family, centre);
  }
  for (const key of distinct(planned.flatMap((one) => one.values.map(([own]) => own)))) {
    const swept = planned.filter((one) => settingOf(one, key) !== undefined);
    const others = (scenario) => setting(scenario, ([own]) => own === key);
    const likeBase = setting(base, (value) => value[0] === key || isVaried(value));
    const lines = distinct([likeBase, ...swept.map(others)])
      .map((name) => ({ name, scenarios: swept.filter((one) => others(one) === name) }))
      .filter((line) => line.scenarios.length > 1);
    if (lines.length > 0) {
      overKey(parent, key, lines, stage);
    }
  }
}

function overKey(parent, key, lines, stage) {
  const texts = distinct(lines.flatMap((line) => line.scenarios.map((one) => settingOf(one, key))));
  const percent = texts.every((text) => text.endsWith("%"));
  const position = (text) => Number(percent ? text.slice(0, -1) : text);
  const [first] = lines;
  const remark = lines.length > 1 && first.name ? `With ${first.name}.` : "";
  const staged = first.scenarios.filter((one) => hasStage(one, stage));
  const installed = byTechnology(
    staged.map((one) => inStage(one.capacity, stage)),
    "installed",
  );
  const capacityLook = { title: `Installed capacity in ${year(stage)} over ${key}`, remark };
  if (!texts.every((text) => Number.isFinite(position(text)))) {
    const categories = staged.map((one) => settingOf(one, key));
    bars(parent, capacityLook, { categories, series: installed, quantity: POWER, lying: true });
    return;
  }
  const x = { title: shortened(key, 60) + (percent ? ", change in %" : ""), scale: true };
  const points = (scenarios, values) =>
    scenarios.map((one, index) => [position(settingOf(one, key)), values[index]]).sort(([one], [other]) => one - other);
  const costs = lines.slice(0, MOST_CURVES).map(({ name, scenarios }, index) => ({
    name: name || "total cost",
    colour: distinctColour(index),
    points: points(
      scenarios,
      scenarios.map((one) => one.objective),
    ),
  }));
  const cut = lines.length > MOST_CURVES ? ` ${MOST_CURVES} of ${lines.length} curves.` : "";
  const costLook = { title: `Total cost over ${key}`, remark: `Present value.${cut}`, plain: lines.length === 1 };
  curves(parent, costLook, { series: costs, x, y: { quantity: MONEY, scale: true } });
  const capacities = visible(installed).map((one) => ({ ...one, points: points(staged, one.values) }));
  if (capacities.length > 0) {
    curves(parent, capacityLook, { series: capacities, x, y: { quantity: POWER } });
  }
}

/** For each key, the values that lower and raise the cost most. */
function tornado(parent, family, centre) {
  const rows = data.oneAtATime
    .map((key) => {
      const changes = family
        .filter((one) => settingOf(one, key) !== undefined)
        .map((one) => ({ text: settingOf(one, key), change: one.objective - centre.objective }))
        .sort((one, other) => one.change - other.change);
      const ends = [changes.find((one) => one.change < 0), changes.findLast((one) => one.change > 0)];
      return { key, changes, ends, swing: (ends[1]?.change ?? 0) - (ends[0]?.change ?? 0) };
    })
    .filter((row) => row.changes.length > 0)
    .sort((one, other) => other.swing - one.swing);
  const unit = unitFor(MONEY, peak(rows.map((row) => row.swing)));
  const labels = rows.map((row) => shortened(row.key, 56));
  const side = (end, color, position) => ({
    type: "bar",
    stack: "both",
    barMaxWidth: 22,
    itemStyle: { color },
    emphasis: { disabled: true },
    data: rows.map((row) => (row.ends[end]?.change ?? 0) / unit.size),
    label: {
      show: true,
      position,
      color: INK,
      formatter: ({ dataIndex }) => shortened(rows[dataIndex].ends[end]?.text ?? "", 16),
    },
  });
  const remark = `From ${amount(centre.objective, MONEY, 5)} in ${centre.name}. Each bar ends at the value that gives it.`;
  chart(
    parent,
    { title: "Change in total cost, one key at a time", remark, wide: true, height: 90 + 34 * rows.length },
    {
      grid: { left: widthOf(labels) + 16, right: 24, top: 22, bottom: 46 },
      xAxis: valueAxis(unit.name, { upright: false, boundaryGap: ["8%", "8%"] }),
      yAxis: categoryAxis(labels, { inverse: true }),
      series: [side(0, ACCENT, "left"), side(1, "#d9743f", "right")],
      tooltip: tooltip("axis", ({ dataIndex }) => ({
        title: rows[dataIndex].key,
        rows: rows[dataIndex].changes.map(({ text, change }) => ({ name: text, value: amount(change, MONEY) })),
      })),
    },
  );
}
