/** The steps of a stage. Times are milliseconds: since 1970 in UTC or, without dates, since the first step. */

import { data, distinct } from "./data.js";
import { number } from "./format.js";
import { unpack } from "./packed.js";

export const HOUR = 3600_000;
export const DAY = 24 * HOUR;

export class Clock {
  constructor() {
    const { steps, origin, gaps, chronological } = data.clock;
    this.steps = steps;
    this.dated = origin !== null;
    this.chronological = chronological;
    this.hours = this.read(data.clock.hours);
    this.weights = this.read(data.clock.weights);
    let time = 1000 * (origin ?? 0);
    const starts = Array.from(this.read(gaps), (seconds) => {
      time += 1000 * seconds;
      return time;
    });
    const between = starts.slice(1).map((start, step) => start - starts[step]);
    /** The least time from one step's start to the next. */
    this.stride = steps > 1 ? between.reduce((one, other) => Math.min(one, other)) : this.hours[0] * HOUR;
    this.isEvenlySpaced = between.every((gap) => gap === this.stride);
    /** Whether each step lasts one stride, but for the last, which may be cut short. */
    this.hasEvenHours = between.every((_, step) => Math.abs(this.hours[step] * HOUR - this.stride) < 1000);
    /** The time that each step covers. Where days are left out, it ends before the next begins. */
    this.spans = starts.map((_, step) => {
      const own = this.isEvenlySpaced ? this.stride : Math.max(this.stride, Math.round(this.hours[step] * 3600) * 1000);
      return Math.min(own, between[step] ?? own);
    });
    /** Each step's start, and then the last one's end. */
    this.edges = [...starts, time + this.spans.at(-1)];
    this.start = starts[0];
    this.end = this.edges[steps];
  }

  read(packed) {
    return unpack(packed, this.steps);
  }

  /** The real hours from a first step to the one after its last. */
  hoursOf([first, end]) {
    return this.hours.slice(first, end).reduce((total, hours) => total + hours, 0);
  }

  /** The real hours of the shortest and the longest step, as texts; one if they read alike. */
  lengths() {
    const sorted = this.hours.toSorted((one, other) => one - other);
    return distinct([number(sorted[0]), number(sorted.at(-1))]);
  }

  /** The step that holds this time. */
  stepAt(time) {
    const after = this.edges.findIndex((edge) => edge > time);
    return after < 0 ? this.steps - 1 : Math.max(0, after - 1);
  }

  /** So many days, from the midnight that puts `middle` nearest their middle. */
  around(middle, days) {
    const from = Math.round((middle - (days * DAY) / 2) / DAY) * DAY;
    const start = Math.max(this.start, Math.min(from, this.end - days * DAY));
    return [start, Math.min(this.end, start + days * DAY)];
  }

  /** The series' year is not the stage's, so it is named only where there are several. */
  label(time, withHour = true) {
    if (!this.dated) {
      return `hour ${number(time / HOUR)}`;
    }
    const year = this.end - this.start > 367 * DAY ? "numeric" : undefined;
    const hour = withHour ? { hour: "2-digit", minute: "2-digit" } : {};
    return new Date(time).toLocaleString("en-GB", { timeZone: "UTC", day: "numeric", month: "short", year, ...hour });
  }
}
