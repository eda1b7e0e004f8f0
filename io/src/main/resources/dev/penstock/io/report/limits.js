/** The limits on the whole system, and their shadow prices. */

import { data, inStage } from "./data.js";
import { amount, EMISSIONS, ENERGY, number, PERCENT, POWER, year, yearly } from "./format.js";
import { table } from "./table.js";

/** By the end of a limit's name: its quantity, what turns a value into that, and what its price is paid for. */
const UNITS = [
  ["co2_cap", yearly(EMISSIONS), 1, "t"],
  ["co2_budget", yearly(EMISSIONS), 1, "t"],
  [".reserve_margin", POWER, 1, "MW and year"],
  ["renewable_share", PERCENT, 100, "MWh"],
  ["adequacy", POWER.map((unit) => `${unit} to spare`), 1, "MW and year"],
  [".max_delivery", POWER, 1, "MW and year"],
  [".max_yearly", yearly(ENERGY), 1, "MWh"],
  ["", [""], 1, "unit"],
];

export function limits(parent, stage) {
  const rows = inStage(data.policy ?? [], stage).map((row) => {
    const [, quantity, factor, per] = UNITS.find(([ending]) => row.policy.endsWith(ending));
    return {
      name: row.policy,
      limit: amount(factor * row.limit, quantity),
      value: amount(factor * row.value, quantity),
      price: row.shadow_price === null ? "–" : `${number(row.shadow_price)} ${data.currency} per ${per}`,
    };
  });
  if (rows.length > 0) {
    const columns = Object.entries({ name: "Limit", limit: "Set at", value: "Reached", price: "Shadow price" }).map(
      ([key, heading]) => ({ heading, cell: (row) => row[key] }),
    );
    const remark = data.futures ? "Means over the futures in which the limit holds." : "";
    table(parent, { title: `System limits, ${year(stage)}`, remark }, columns, rows);
  }
}
