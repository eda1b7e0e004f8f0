/** The page of a stress test. */

import { bars } from "./bars.js";
import { ACCENT } from "./chart.js";
import { curves } from "./curves.js";
import { data, distinct, sum } from "./data.js";
import { amount, count, ENERGY, number, PERCENT, year, yearly } from "./format.js";
import { heading, note, section, tiles } from "./layout.js";
import { numbers, percentages, table } from "./table.js";

const HOURS = ["h"];
const MOST_FUTURES = 30;
const MOST_POINTS = 500;
const futures = distinct(data.samples.map((row) => row.future)).filter((name) => name !== undefined);

function headline() {
  const parts = [`Stress test of ${year(data.stage)}`, count(data.samples.length, "sample")];
  heading(
    [...parts, futures.length > 0 && count(futures.length, "future"), `seed ${data.seed}`].filter(Boolean).join(" · "),
  );
  const electricity = data.electricZones.length > 1 ? "all zones" : data.electricZones[0];
  const whole = data.adequacy.find((row) => row.zone === electricity);
  const losing = data.samples.filter((row) => row.hours > 0);
  if (whole) {
    const interval = (key, unit) =>
      `${amount(whole[`${key}_low`], unit, 3)} to ${amount(whole[`${key}_high`], unit, 3)}`;
    tiles([
      ["Loss-of-load expectation", amount(whole.lole, yearly(HOURS), 3), `95% interval: ${interval("lole", HOURS)}`],
      [
        "Expected energy not served",
        amount(whole.eens, yearly(ENERGY), 3),
        `95% interval: ${interval("eens", ENERGY)}`,
      ],
      ["Years that lose load", `${number(100 * sum(losing, "weight"), 3)}%`, "by probability"],
    ]);
  }
  document.querySelector("header").append(...data.notices.map((notice) => note(`Note: ${notice}`)));
}

function zones(parent) {
  const rows = data.adequacy;
  const figure = (title, quantity, key) => {
    // The ends of an interval take the unit and the decimals of its upper end.
    const column = (label, name) => ({
      ...numbers(label, quantity, [...rows.map((row) => ({ [name]: row[`${key}_high`] }))], (row) => row[name]),
    });
    return [column(title, key), column("from", `${key}_low`), column("to", `${key}_high`)];
  };
  table(
    parent,
    {
      title: "Adequacy by zone",
      remark: "With 95% confidence intervals, which cover the sampling of outages only.",
      wide: true,
    },
    [
      { heading: "Zone", cell: (row) => row.zone },
      ...figure("Loss of load", yearly(HOURS), "lole"),
      ...figure("Not served", yearly(ENERGY), "eens"),
    ],
    rows,
  );
}

function spread(parent) {
  const sorted = data.samples.toSorted((one, other) => other.not_served - one.not_served);
  const stride = Math.ceil(sorted.length / MOST_POINTS);
  const points = [];
  let share = 0;
  sorted.forEach((row, index) => {
    share += 100 * row.weight;
    if (index % stride === 0 || index === sorted.length - 1) {
      points.push([share, row.not_served]);
    }
  });
  if (sorted[0].not_served > 0) {
    curves(
      parent,
      { title: "Energy not served", remark: "The share of years that lose at least so much electricity." },
      {
        series: [{ name: "not served", colour: ACCENT, points }],
        x: { title: "Share of years", quantity: PERCENT, min: 0, max: 100 },
        y: { quantity: yearly(ENERGY) },
      },
    );
  }
  const means = futures
    .map((name) => {
      const own = data.samples.filter((row) => row.future === name);
      return { name, value: sum(own, "not_served") / own.length };
    })
    .sort((one, other) => other.value - one.value)
    .slice(0, MOST_FUTURES);
  bars(
    parent,
    { title: "By future", remark: "Mean energy not served, the worst futures first.", plain: true },
    {
      categories: means.map((one) => one.name),
      series: [{ name: "not served", colour: ACCENT, values: means.map((one) => one.value) }],
      quantity: yearly(ENERGY),
      lying: true,
    },
  );
}

function weeks(parent) {
  const rows = data.worst_weeks;
  if (rows.length > 0) {
    table(
      parent,
      { title: "Worst weeks", remark: "Means over the samples of each week's future.", wide: true },
      [
        ...(futures.length > 0 ? [{ heading: "Future", cell: (row) => row.future }] : []),
        { heading: "Week", cell: (row) => String(row.week) },
        { heading: "From", cell: (row) => (row.time.includes("T") ? row.time.slice(0, 10) : `hour ${row.time}`) },
        percentages("Samples that lose load", (row) => row.share_of_samples),
        numbers("Loss of load", HOURS, rows, (row) => row.lole),
        numbers("Not served", ENERGY, rows, (row) => row.eens),
        numbers("In the worst sample", ENERGY, rows, (row) => row.most_not_served),
      ],
      rows,
    );
  }
}

headline();
section("Zones", zones);
section("Spread", spread);
section("Weeks", weeks);
