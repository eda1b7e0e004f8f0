/** The top of a run's page: what was solved, what it costs, and how sure that is. */

import { data, inStage, sum } from "./data.js";
import { amount, count, EMISSIONS, ENERGY, gap, MONEY, number, POWER, PRICE, year, yearly } from "./format.js";
import { banner, element, heading, note, tiles } from "./layout.js";

const MOST_NOTICES = 3;

const TROUBLE = {
  infeasible: ["Infeasible.", "No plan meets this case's demands."],
  unbounded: ["Unbounded.", "The cost of this case can fall without end."],
  limit: [
    "Stopped early.",
    data.stages ? "This is the best plan found so far, not the optimum." : "No plan was found.",
  ],
};

/** `clock` is missing without a plan. */
export function headline(clock) {
  const years = data.firstYear === data.lastYear ? year(data.firstYear) : `${year(data.firstYear)} to ${data.lastYear}`;
  const size =
    clock &&
    `${count(data.stages.length, "stage")}, with ${count(clock.steps, "step")} of ${clock.lengths().join(" to ")} h`;
  const parts = [data.scenario && `Scenario ${data.scenario}`, years, size, size && count(data.zoneCount, "zone")];
  heading(parts.filter(Boolean).join(" · "));
  if (data.status !== "optimal") {
    const [lead, text] = TROUBLE[data.status];
    banner(lead, [text, ...data.explanation].join("\n"), true);
  }
  if (data.stages) {
    tiles(figures());
  }
  if (data.futures) {
    const text = `Yearly figures are means over them. Hourly charts show the dearest, ${data.hourlyFuture}.`;
    banner(`One plan for ${count(data.futures.length, "future")}.`, text);
  }
  notices();
  const problem = `${number(data.columns)} columns (${number(data.integers)} integer) and ${number(data.rows)} rows`;
  const check = data.stages ? ` Largest relative violation: ${data.violation.toExponential(0)}.` : "";
  const solved = ` ${problem}, ${data.method} with ${data.solver} in ${number(data.seconds, 2)} s.`;
  document.querySelector("footer").append(solved, check);
}

function figures() {
  const last = data.stages.at(-1);
  const demand = inStage(data.electricDemand, last.stage);
  const lost = sum(inStage(data.notServed, last.stage), "output");
  const built = sum(data.capacity, "built");
  return [
    ["Total cost", amount(data.objective, MONEY, 5), `present value in ${year(data.firstYear)}`],
    gapTile(),
    built > 0.01 && ["New capacity", amount(built, POWER), "over all stages"],
    sum(demand, "demand") > 0 && [
      `Electricity demand, ${year(last.stage)}`,
      amount(sum(demand, "demand"), ENERGY),
      lost > 0.5 ? `${amount(lost, ENERGY, 3)} not served` : "all served",
    ],
    last.average_cost !== null && [
      `Average cost, ${year(last.stage)}`,
      amount(last.average_cost, PRICE),
      "yearly cost over demand",
    ],
    data.stages.some((stage) => stage.emissions > 0) && [
      `Emissions, ${year(last.stage)}`,
      amount(last.emissions, EMISSIONS, 3),
      data.stages.length > 1 ? `from ${amount(data.stages[0].emissions, yearly(EMISSIONS), 3)}` : "a year",
    ],
  ].filter(Boolean);
}

/** Rolling windows and limited foresight prove nothing about the whole; their gap is that of a part. */
function gapTile() {
  if (data.windows) {
    return ["Largest gap of a window", gap(data.gap), "rolling windows"];
  }
  if (data.myopic) {
    return ["Gap of the last decision", gap(data.gap), "limited foresight"];
  }
  return ["Proven gap", gap(data.gap), data.bound === null ? "" : `bound: ${amount(data.bound, MONEY, 5)}`];
}

function notices() {
  const notes = data.notices.map((notice) => note(`Note: ${notice}`));
  const header = document.querySelector("header");
  header.append(...notes.slice(0, MOST_NOTICES));
  if (notes.length > MOST_NOTICES) {
    const summary = element("summary", { className: "note" }, count(notes.length - MOST_NOTICES, "further note"));
    header.append(element("details", {}, summary, ...notes.slice(MOST_NOTICES)));
  }
}
