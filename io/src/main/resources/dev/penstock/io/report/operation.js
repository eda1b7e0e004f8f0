/** Dispatch and storage, step by step. */

import { distinctColour, INK } from "./chart.js";
import { DAY } from "./clock.js";
import { distinct, peak, technology } from "./data.js";
import { ENERGY, POWER, year } from "./format.js";
import { note } from "./layout.js";
import { timeline, Zoom } from "./timeline.js";

/** `hourly` is one stage's series, and `area` one of its areas, if the zone chosen is among them. */
export function dispatch(parent, zoom, hourly, area) {
  if (!area) {
    parent.append(note("This zone's steps did not fit into the page. They are in dispatch.csv and prices.csv."));
    return;
  }
  const { clock } = zoom;
  const stack = technologyLines(clock, area.dispatch);
  if (area.exchange) {
    const name = area.single ? "net imports" : "links and losses";
    stack.push({ name, colour: "#d5d9de", values: clock.read(area.exchange) });
  }
  const demand = clock.read(area.demand);
  const lines = peak(demand) > 0 ? [{ name: "demand", colour: INK, values: demand }] : [];
  if (stack.length + lines.length === 0) {
    return;
  }
  const where = placeOf(hourly, area);
  const remark =
    "Below zero: charging, conversion and exports. Zoom with the buttons, the slider, or Ctrl and the wheel; drag to move.";
  timeline(
    parent,
    { title: `Dispatch, ${where}`, remark, height: 400 },
    { zoom, stack, lines, quantity: POWER, controls: true },
  );
  levels(parent, zoom, hourly);

  const varies = demand.some((value) => value !== demand[0]);
  const peaking = varies ? ["demand", demand] : area.price && ["price", clock.read(area.price)];
  if (clock.chronological && peaking && clock.end - clock.start > 14 * DAY && clock.stride < DAY) {
    const [name, values] = peaking;
    const highest = values.reduce((best, value, step) => (value > values[best] ? step : best), 0);
    const week = new Zoom(clock, clock.around(clock.edges[highest], 7));
    const look = { title: `The week of the highest ${name}, ${where}`, height: 340 };
    timeline(parent, look, { zoom: week, stack, lines, quantity: POWER });
  }
}

export function placeOf(hourly, area) {
  return hourly.areas.length > 1 ? `${area.name}, ${year(hourly.stage)}` : year(hourly.stage);
}

function technologyLines(clock, rows) {
  return rows.map((row) => ({ ...technology(row.technology), values: clock.read(row.values) }));
}

/** Rows of a name and packed values, as lines. */
export function namedLines(clock, rows) {
  return rows.map((row, index) => ({ name: row.name, colour: distinctColour(index), values: clock.read(row.values) }));
}

function levels(parent, zoom, hourly) {
  const { clock } = zoom;
  const remark = `${hourly.areas.length > 1 ? "Of the whole system. " : ""}The window follows the dispatch chart.`;
  const stores = technologyLines(clock, hourly.levels);
  const largest = peak(stores.map((store) => peak(store.values)));
  const used = stores.filter((store) => peak(store.values) > 1e-5 * largest);
  if (used.length > 0) {
    timeline(
      parent,
      { title: `Storage levels, ${year(hourly.stage)}`, remark },
      { zoom, lines: used, quantity: ENERGY },
    );
  }
  for (const unit of distinct(hourly.reservoirs.map((row) => row.unit))) {
    const lines = namedLines(
      clock,
      hourly.reservoirs.filter((row) => row.unit === unit),
    );
    const look = { title: `Reservoir levels, ${year(hourly.stage)}`, remark };
    timeline(parent, look, { zoom, lines, quantity: unit === "MWh" ? ENERGY : [unit] });
  }
}
