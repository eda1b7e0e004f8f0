/** What is built, what it costs, and what it yields, stage by stage. */

import { barEach, bars } from "./bars.js";
import { distinctColour } from "./chart.js";
import { byTechnology, data, distinct, inStage, isSigned, negated, sum } from "./data.js";
import { EMISSIONS, ENERGY, MONEY, MONEY_TO_MILLIONS, number, POWER, PRICE, word, year, yearly } from "./format.js";
import { limits } from "./limits.js";
import { numbers, table } from "./table.js";

const COST_COLOURS = new Map([
  ["investment", "#1f4e79"],
  ["capex", "#1f4e79"],
  ["fixed", "#7da7cf"],
  ["variable", "#d9a441"],
  ["fuel", "#b0603a"],
  ["co2", "#555b63"],
  ["start", "#8e6cc9"],
  ["stop", "#bba6e0"],
  ["ramping", "#cc79a7"],
  ["reserve", "#2a9d8f"],
  ["purchases", "#a9a39a"],
  ["sales", "#7fb069"],
  ["lost_load", "#e0162b"],
  ["constant", "#7b8794"],
  ["terminal_value", "#c4cad1"],
]);

const years = () => data.stages.map((row) => row.stage);
const stageLists = (rows) => years().map((stage) => inStage(rows, stage));
const stacked = (rows, column) => byTechnology(stageLists(rows), column);

function byStage(parent, plan, look, series, quantity, more = {}) {
  const draw = years().length === 1 ? barEach : bars;
  draw(parent, { ...look, title: plan.titled(look.title) }, { categories: years(), series, quantity, ...more });
}

/** Here and below, `plan` is what `focus` gives: the whole, or one zone. */
export function capacity(parent, plan) {
  byStage(
    parent,
    plan,
    { title: "Installed capacity", remark: "Existing and new." },
    stacked(plan.capacity, "installed"),
    POWER,
  );
  const changes = [...stacked(plan.capacity, "built"), ...negated(stacked(plan.capacity, "retired"))];
  const scale = sum(inStage(plan.capacity, years().at(-1)), "installed");
  const retires = sum(plan.capacity, "retired") > 0;
  const look = retires ? { title: "Built and retired", remark: "Retirements are below zero." } : { title: "Built" };
  byStage(parent, plan, look, changes, POWER, { scale });
  const other = { title: "Capacity in other carriers", remark: "Such as fuel, heat or hydrogen; existing and new." };
  byStage(parent, plan, other, stacked(plan.otherCapacity, "installed"), POWER);
  const energy = { title: "Storage energy", remark: "Of the stores whose energy is sized apart from their power." };
  byStage(parent, plan, energy, stacked(plan.storageEnergy, "installed"), ENERGY);
  byStage(parent, plan, { title: "Links and lines built" }, stacked(plan.networkCapacity, "built"), POWER, { scale });
}

export function costs(parent, plan) {
  const total = (series) =>
    isSigned(series)
      ? { marks: { name: "net", values: stageLists(plan.costs).map((rows) => sum(rows, "annual")) } }
      : {};
  const byAsset = stacked(plan.costs, "annual");
  const remark = "In each stage's own money, not discounted.";
  byStage(parent, plan, { title: "Yearly cost by technology", remark }, byAsset, yearly(MONEY), total(byAsset));
  if (plan.zone) {
    return;
  }
  const order = [...COST_COLOURS.keys()];
  const kinds = distinct(data.costKinds.map((row) => row.kind)).sort((a, b) => order.indexOf(a) - order.indexOf(b));
  const rowsOf = (kind) => data.costKinds.filter((row) => row.kind === kind);
  const byKind = kinds.map((kind, index) => ({
    name: word(kind),
    colour: COST_COLOURS.get(kind) ?? distinctColour(index),
    values: stageLists(rowsOf(kind)).map((rows) => sum(rows, "annual")),
  }));
  byStage(parent, plan, { title: "Yearly cost by kind", remark }, byKind, yearly(MONEY), total(byKind));
  const rows = data.stages;
  const columns = [
    { heading: "Stage", cell: (row) => String(row.stage) },
    { heading: "Years", cell: (row) => number(row.years) },
    numbers("Annuities", yearly(MONEY_TO_MILLIONS), rows, (row) => row.investment_cost),
    numbers("Operation", yearly(MONEY_TO_MILLIONS), rows, (row) => row.operating_cost),
    numbers("Demand", yearly(ENERGY), rows, (row) => row.demand),
    numbers("Average cost", PRICE, rows, (row) => row.average_cost),
    numbers("Present value", MONEY_TO_MILLIONS, rows, (row) => sum(inStage(plan.costs, row.stage), "present_value")),
  ];
  table(parent, { title: "Stages", remark: "The present values add up to the total cost.", wide: true }, columns, rows);
}

export function energy(parent, stage, plan) {
  const flows = (lists) => [...byTechnology(lists, "output"), ...negated(byTechnology(lists, "intake"))];
  const demands = (lists) => {
    const values = lists.map((rows) => sum(rows, "demand"));
    return values.some((value) => value > 0) ? { name: "demand", values } : undefined;
  };
  const remark = "Below zero: what stores, pumps, converters and outside markets take.";
  const marks = demands(stageLists(plan.electricDemand));
  byStage(parent, plan, { title: "Electricity mix", remark }, flows(stageLists(plan.energy)), yearly(ENERGY), {
    marks,
  });
  const scale = sum(inStage(plan.energy, stage), "output");
  const curtailment = { title: "Curtailment", remark: "Energy that was available and not used." };
  byStage(parent, plan, curtailment, stacked(plan.energy, "curtailment"), yearly(ENERGY), { scale });
  byStage(parent, plan, { title: "Emissions" }, stacked(plan.emissions, "emissions"), yearly(EMISSIONS));
  const zones = distinct((data.zoneEnergy ?? []).map((row) => row.zone));
  if (zones.length > 1 && !plan.zone) {
    const lists = (rows) => zones.map((zone) => inStage(rows, stage).filter((row) => row.zone === zone));
    const mix = { categories: zones, series: flows(lists(data.zoneEnergy)), marks: demands(lists(data.zones)) };
    bars(
      parent,
      { title: `Electricity mix by zone, ${year(stage)}`, remark },
      { ...mix, quantity: yearly(ENERGY), lying: true },
    );
  }
  limits(parent, stage);
}
