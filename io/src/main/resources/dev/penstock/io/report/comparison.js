/** Scenarios side by side, and against the base. A scenario with a plan has the totals that a run's page has. */

import { bars } from "./bars.js";
import { byTechnology, data, inStage, isSigned, peak, sum } from "./data.js";
import { EMISSIONS, ENERGY, gap, MONEY, MONEY_TO_MILLIONS, POWER, word, year, yearly } from "./format.js";
import { element } from "./layout.js";
import { numbers, table } from "./table.js";

const LONG_NAME = 24;

export function overview(parent, base) {
  const rows = data.scenarios;
  const link = (row) =>
    row.folder ? element("a", { href: `./${encodeURIComponent(row.folder)}/report.html` }, row.name) : row.name;
  const difference = (row) => (row.stages ? row.objective - base.objective : null);
  const columns = [
    { heading: "Scenario", cell: link },
    { heading: "Status", cell: (row) => word(row.status) },
    numbers("Total cost", MONEY_TO_MILLIONS, rows, (row) => row.objective, 5),
    base && numbers("Less the base's", MONEY_TO_MILLIONS, rows, difference),
    base && numbers("Change", ["%"], rows, (row) => row.stages && (100 * difference(row)) / Math.abs(base.objective)),
    { heading: "Proven gap", cell: (row) => (row.stages ? gap(row.gap) : "–") },
    numbers("New capacity", POWER, rows, (row) => row.stages && sum(row.capacity, "built")),
  ];
  const remark = `Costs are present values.${base ? ` The base is ${base.name}.` : ""} A name opens that scenario's report.`;
  table(parent, { title: "All scenarios", remark, wide: true }, columns.filter(Boolean), rows);
}

/** What is compared: a title, a table of each scenario, a column of it, and its quantity. */
function measures(stage) {
  const then = (name) => (scenario) => inStage(scenario[name], stage);
  return [
    { title: "Total cost", rowsOf: (scenario) => scenario.costs, column: "present_value", quantity: MONEY, net: true },
    { title: `Installed capacity, ${year(stage)}`, rowsOf: then("capacity"), column: "installed", quantity: POWER },
    {
      title: `Capacity in other carriers, ${year(stage)}`,
      rowsOf: then("otherCapacity"),
      column: "installed",
      quantity: POWER,
    },
    { title: `Electricity output, ${year(stage)}`, rowsOf: then("energy"), column: "output", quantity: yearly(ENERGY) },
    { title: `Curtailment, ${year(stage)}`, rowsOf: then("energy"), column: "curtailment", quantity: yearly(ENERGY) },
    { title: `Emissions, ${year(stage)}`, rowsOf: then("emissions"), column: "emissions", quantity: yearly(EMISSIONS) },
    {
      title: `Storage energy sized apart, ${year(stage)}`,
      rowsOf: then("storageEnergy"),
      column: "installed",
      quantity: ENERGY,
    },
  ];
}

export function hasStage(scenario, stage) {
  return scenario.stages.some((row) => row.stage === stage);
}

/** With a `base`, each scenario less that one. */
export function compare(parent, scenarios, stage, base) {
  for (const { title, rowsOf, column, quantity, net } of measures(stage)) {
    const shown = scenarios.filter((one) => one !== base && (net || hasStage(one, stage)));
    if (shown.length === 0 || (base && !net && !hasStage(base, stage))) {
      continue;
    }
    const whole = byTechnology([...shown, ...(base ? [base] : [])].map(rowsOf), column);
    const series = base
      ? whole.map((one) => ({ ...one, values: one.values.slice(0, -1).map((value) => value - one.values.at(-1)) }))
      : whole;
    const scale = peak(whole.map((one) => peak(one.values)));
    const remark = [net && "Present value.", base && `Less that of ${base.name}.`].filter(Boolean).join(" ");
    const totals = shown.map((_, index) => series.reduce((total, one) => total + one.values[index], 0));
    bars(
      parent,
      { title, remark, wide: shown.some((one) => one.name.length > LONG_NAME) },
      {
        categories: shown.map((one) => one.name),
        series,
        quantity,
        lying: true,
        marks: isSigned(series, scale) ? { name: "net", values: totals } : undefined,
        scale,
      },
    );
  }
}
