#!/usr/bin/env python3
"""Times penstock.optimize against n.optimize with HiGHS, on networks saved as .nc files.

Each solve is a process of its own. Only the step that differs is compared: from the built model to its answer. HiGHS is
stopped once it has taken --ratio times as long as Penstock, and its time is then a lower bound, marked >.
Penstock's short time is the median of three runs.
"""

import argparse
import json
import logging
import os
import subprocess
import sys
import time
import warnings
from pathlib import Path
from typing import Any

from catalogue import ALGORITHMS

AGREEMENT = 1e-6


def clocks() -> tuple[float, float]:
    """Wall seconds, and CPU seconds with those of ended child processes."""
    return time.perf_counter(), sum(os.times()[:4])


def solve_here(file: Path, algorithm: str, limit: float) -> dict[str, Any]:
    import pypsa

    logging.disable(logging.WARNING)
    warnings.simplefilter("ignore")
    pypsa.options.general.allow_network_requests = False
    n = pypsa.Network(file)
    began = clocks()
    model = n.optimize.create_model(multi_investment_periods=n.has_periods, include_objective_constant=True)
    built = clocks()
    if algorithm == "penstock":
        import penstock

        _, condition = penstock.solve(model, log_to_console=False)
    else:
        options = {**ALGORITHMS[algorithm], "time_limit": limit, "log_to_console": False}
        _, condition = model.solve("highs", io_api="direct", **options)
    solved = clocks()
    if condition == "optimal":
        n.optimize.assign_solution()
        n.optimize.assign_duals()
        n.optimize.post_processing()
    return {
        "condition": condition,
        "objective": n.objective if condition == "optimal" else None,
        "wall": solved[0] - built[0],
        "cpu": solved[1] - built[1],
        "pypsa": built[0] - began[0] + clocks()[0] - solved[0],
    }


def solve_apart(file: Path, algorithm: str, limit: float) -> dict[str, Any]:
    command = [sys.executable, __file__, str(file), "--only", algorithm, "--limit", str(limit)]
    printed = subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout
    run: dict[str, Any] = json.loads(printed.splitlines()[-1])
    return run


def compare(file: Path, algorithms: list[str], ratio: float) -> bool:
    """Prints a row for each solve, and returns whether Penstock found the optimum that HiGHS found, if any."""
    _, ours, _ = sorted((solve_apart(file, "penstock", float("inf")) for _ in range(3)), key=lambda run: run["wall"])
    agrees: bool = ours["condition"] == "optimal"
    for algorithm in ["penstock", *algorithms]:
        run = ours if algorithm == "penstock" else solve_apart(file, algorithm, ratio * ours["wall"])
        mark = ">" if run["condition"] == "time_limit" else ""
        figures = (run["wall"], run["cpu"], run["wall"] / ours["wall"])
        objective = run["condition"] if run["objective"] is None else f"{run['objective']:,.0f}"
        cells = [file.stem, algorithm, *(f"{mark}{figure:.1f}" for figure in figures), f"{run['pypsa']:.1f}", objective]
        print(f"| {' | '.join(cells)} |", flush=True)
        if agrees and run["objective"] is not None:
            agrees = abs(run["objective"] - ours["objective"]) <= 2 * AGREEMENT * abs(ours["objective"])
    return agrees


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", type=Path, nargs="+")
    parser.add_argument(
        "--algorithms", nargs="*", choices=ALGORITHMS, default=["hipo", "ipx", "simplex"], help="HiGHS's"
    )
    parser.add_argument("--ratio", type=float, default=16, help="stop HiGHS at this multiple of Penstock's time")
    parser.add_argument("--only", choices=["penstock", *ALGORITHMS], help="one solve in this process, as JSON")
    parser.add_argument("--limit", type=float, default=float("inf"), help="seconds for HiGHS, with --only")
    arguments = parser.parse_args()
    if arguments.only:
        print(json.dumps(solve_here(arguments.files[0], arguments.only, arguments.limit)))
        return
    print("| Network | Solver | Solve, s | Its CPU, s | Ratio | PyPSA's build and assignment, s | Objective |")
    print("|---|---|--:|--:|--:|--:|--:|")
    agreed = [compare(file, arguments.algorithms, arguments.ratio) for file in arguments.files]
    sys.exit(0 if all(agreed) else 1)


if __name__ == "__main__":
    main()
