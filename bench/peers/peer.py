"""Builds and solves one case in PyPSA, and writes its figures as JSON. compare.py runs this as a process of its own."""

import argparse
import json
import sys
import time
from pathlib import Path

import highspy
import pypsa

import cost_recovery
import portugal
import spain
from catalogue import ALGORITHMS
from horizon import Span

STUDIES = {"spain": spain.build, "cost-recovery": cost_recovery.build, "portugal": portugal.build}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("case")
    parser.add_argument("folder", type=Path, help="a study's series, or the network")
    parser.add_argument("figures", type=Path)
    parser.add_argument("--algorithm", choices=ALGORITHMS, required=True)
    parser.add_argument("--hours", type=int, default=8760)
    parser.add_argument("--step", type=int, default=1)
    args = parser.parse_args()
    pypsa.options.general.allow_network_requests = False
    options = ALGORITHMS[args.algorithm]
    # linopy would go on with another algorithm.
    if highspy.Highs().setOptionValue("solver", options["solver"]) != highspy.HighsStatus.kOk:
        print("HiPO needs highspy-extras of the same version as highspy.", file=sys.stderr)
        return 1

    began = time.perf_counter()
    if args.case in STUDIES:
        n, constant = STUDIES[args.case](Span(args.folder, args.hours, args.step))
    else:
        n, constant = pypsa.Network(args.folder), 0.0
        began = time.perf_counter()
        n.optimize.create_model(include_objective_constant=True)
    built = time.perf_counter()
    figures = {"build": built - began}
    # Written now as well, in case the solve is stopped.
    args.figures.write_text(json.dumps(figures))

    _, condition = n.optimize.solve_model(solver_name="highs", io_api="direct", solver_options=options)
    if condition != "optimal":
        print(f"PyPSA ended as {condition}.", file=sys.stderr)
        return 1
    figures |= {"solve": time.perf_counter() - built, "objective": n.objective + constant}
    args.figures.write_text(json.dumps(figures))
    return 0


if __name__ == "__main__":
    sys.exit(main())
