#!/usr/bin/env python3
"""Times the examples as whole processes, each beside the same problem handed whole to HiGHS.

A baseline is stopped once it has taken a stated multiple of Penstock's time, and is then a lower bound.
"""

import argparse
import json
import statistics
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

from peers.measure import Run, measure

CHECKOUT = Path(__file__).resolve().parent.parent
LAUNCHER = str(CHECKOUT / "penstock")
DIRECT = "--solver highs --method direct"
INTERIOR = f"{DIRECT} --solver-option solver=ipm --solver-option run_crossover=off"
SIMPLEX = f"{DIRECT} --solver-option solver=simplex"


@dataclass(frozen=True)
class Comparison:
    """The limit is a multiple of the slowest of our runs."""

    case: str
    ours: list[str]
    baselines: list[str]
    limit: float = 0


COMPARISONS = {
    "spain": Comparison("spain-nuclear", ["", "--solver barrier"], [INTERIOR, SIMPLEX], 160),
    "commitment": Comparison("spain-nuclear", ["", "--set solve.commitment=integer"], []),
    "pumped-hydro": Comparison("pumped-hydro-plant", [""], [DIRECT], 20),
    "flexibility-quarter": Comparison("spain-flexibility --set time.hours=2190", [""], [INTERIOR, SIMPLEX], 60),
    "flexibility": Comparison("spain-flexibility", ["--set time.hours=8760", ""], []),
    "portugal": Comparison("portugal-zones", [""], [DIRECT], 21),
    "cost-recovery": Comparison("cost-recovery", [""], [INTERIOR, SIMPLEX], 60),
}


def run(comparison: Comparison, flags: str, data: Path, limit: float = float("inf")) -> Run:
    example, *options = comparison.case.split()
    with tempfile.TemporaryDirectory() as scratch:
        out, log = Path(scratch, "result"), Path(scratch, "log")
        command = [LAUNCHER, "run", str(CHECKOUT / "examples" / example), "--data", str(data), "--out", str(out)]
        result = measure([*command, *options, *flags.split()], log, limit)
        if result.status == "failed":
            raise SystemExit(log.read_text(encoding="utf-8"))
        if result.status == "solved":
            result.objective = json.loads((out / "summary.json").read_text(encoding="utf-8"))["objective"]
    return result


def show(name: str, flags: str, result: Run, reference: float) -> None:
    over = "> " if result.status == "stopped" else ""
    objective = "" if result.objective is None else f"{result.objective:,.0f}"
    times = f"{over}{result.wall:.2f} | {result.cpu:.1f} | {over}{result.wall / reference:.1f}"
    print(f"| {name} | {flags} | {times} | {result.peak_megabytes:,.0f} | {objective} |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help=f"of {', '.join(COMPARISONS)}; default: all")
    parser.add_argument("--data", type=Path, default=CHECKOUT / "examples" / "data")
    parser.add_argument("--repeat", type=int, default=3, help="runs of ours, of which the median is shown")
    parser.add_argument("--no-baselines", action="store_true")
    arguments = parser.parse_args()
    if unknown := set(arguments.names) - set(COMPARISONS):
        parser.error(f"no comparison is named {', '.join(unknown)}")
    # The launcher builds the program here, before anything is timed.
    subprocess.run([LAUNCHER, "--version"], check=True, stdout=subprocess.DEVNULL)
    print("| Case | Flags | Seconds | CPU seconds | Ratio | Peak MB | Objective |\n|---|---|--:|--:|--:|--:|--:|")
    for name in arguments.names or COMPARISONS:
        comparison = COMPARISONS[name]
        times = []
        for flags in comparison.ours:
            runs = [run(comparison, flags, arguments.data) for _ in range(arguments.repeat)]
            times.append(statistics.median_low(result.wall for result in runs))
            show(name, flags, next(result for result in runs if result.wall == times[-1]), times[0])
        for flags in [] if arguments.no_baselines else comparison.baselines:
            show(name, flags, run(comparison, flags, arguments.data, comparison.limit * max(times)), times[0])


if __name__ == "__main__":
    main()
