#!/usr/bin/env python3
"""Holds `penstock solve` to HiGHS on LP files, such as Netlib's.

The verdicts and objectives must agree. HiGHS then reads Penstock's solution file, and the point in it must meet the
bounds and rows and have that objective.
"""

import argparse
import gzip
import json
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

import highspy
import numpy as np
import scipy.sparse

TOLERANCE = 1e-6
VERDICTS = {"kOptimal": "optimal", "kInfeasible": "infeasible", "kUnbounded": "unbounded"}


def read(file: Path, scratch: Path) -> Any:
    if file.suffix == ".gz":
        plain = scratch / file.stem
        plain.write_bytes(gzip.decompress(file.read_bytes()))
        file = plain
    highs = highspy.Highs()
    highs.setOptionValue("output_flag", False)
    highs.readModel(str(file))
    return highs


def fault_of_point(highs: Any, solution: Path, optimum: float) -> str | None:
    # HiGHS writes a space in a name as _, and then knows the name by that.
    highs.writeSolution(str(solution.with_name("highs.sol")), 0)
    if highs.readSolution(str(solution), 0) == highspy.HighsStatus.kError:
        return "HiGHS cannot read the solution"
    lp, x = highs.getLp(), np.array(highs.getSolution().col_value)
    entries = lp.a_matrix_
    matrix = scipy.sparse.csc_array((entries.value_, entries.index_, entries.start_), (lp.num_row_, lp.num_col_))
    values, sizes = np.concatenate([x, matrix @ x]), np.concatenate([abs(x), abs(matrix) @ abs(x)])
    lower, upper = np.concatenate([lp.col_lower_, lp.row_lower_]), np.concatenate([lp.col_upper_, lp.row_upper_])
    violation = (np.maximum(lower - values, values - upper) / (1 + sizes)).max()
    if violation > TOLERANCE:
        return f"the point is off by {violation:.1e}"
    objective = lp.offset_ + x @ lp.col_cost_
    return None if agree(objective, optimum) else f"the point costs {objective}, not {optimum}"


def agree(ours: float, theirs: float) -> bool:
    return abs(ours - theirs) <= TOLERANCE * max(1, abs(theirs))


def check(file: Path, launcher: Path, solvers: list[str], scratch: Path) -> bool:
    """Prints a line for each solver, with the backends that it used."""
    highs = read(file, scratch)
    highs.run()
    status, optimum = highs.getModelStatus().name, highs.getObjectiveValue()
    verdict = VERDICTS.get(status, status)
    passed = True
    for solver in solvers:
        out = scratch / solver
        flags = [] if solver == "default" else ["--solver", solver]
        done = subprocess.run([launcher, "solve", file, "--out", out, *flags], capture_output=True, text=True)
        if not (out / "summary.json").is_file():
            print(f"{file} {solver}: FAILS, {done.stderr.strip()}", flush=True)
            passed = False
            continue
        summary = json.loads((out / "summary.json").read_text())
        fault = None
        if summary["status"] != verdict:
            fault = f"HiGHS says {verdict}"
        elif verdict == "optimal" and not agree(summary["objective"], optimum):
            fault = f"HiGHS finds {optimum}, not {summary['objective']}"
        elif verdict == "optimal":
            fault = fault_of_point(highs, out / "solution.sol", optimum)
        route = ", ".join(leg["solver"] for leg in summary["route"])
        print(f"{file} {solver}: {summary['status']} by {route}" + (f"; FAILS, {fault}" if fault else ""), flush=True)
        passed = passed and not fault
    return passed


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", type=Path, nargs="+")
    parser.add_argument("--solvers", nargs="+", default=["default", "barrier"])
    parser.add_argument("--launcher", type=Path, default=Path(__file__).resolve().parents[2] / "penstock")
    arguments = parser.parse_args()
    passed = 0
    for file in arguments.files:
        with tempfile.TemporaryDirectory() as scratch:
            passed += check(file, arguments.launcher, arguments.solvers, Path(scratch))
    print(f"{passed} of {len(arguments.files)} files pass")
    sys.exit(0 if passed == len(arguments.files) else 1)


if __name__ == "__main__":
    main()
