"""Solves the same problems in Penstock and in PyPSA, one process after another, and compares them.

Writes peers.json, peers.md and each run's log. The exit code is 1 if objectives disagree or a run fails.
"""

import argparse
import json
import os
import platform
import subprocess
import sys
import tempfile
from collections.abc import Callable, Collection
from dataclasses import asdict
from importlib.metadata import version
from pathlib import Path

import table
from catalogue import ALGORITHMS, CASES
from measure import Run, measure

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
HOURS_A_YEAR = 8760


def some_of(known: Collection[str]) -> Callable[[str], list[str]]:
    def names(text: str) -> list[str]:
        chosen = text.split(",") if text else []
        if not set(chosen) <= set(known):
            raise argparse.ArgumentTypeError(f"choose from {', '.join(known)}")
        return chosen

    return names


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("--cases", type=some_of(CASES), help=f"of {', '.join(CASES)}; default: all that have their input")
    add("--data", type=Path, default=ROOT / "examples" / "data", help="the studies' series; default: synthetic ones")
    add("--networks", type=Path, help="a folder that holds model-energy and scigrid-de as CSV folders")
    add("--hours", type=int, default=HOURS_A_YEAR, help="use only the first hours of a study")
    add("--step", type=int, default=1, help="hours in a study's step")
    solvers = some_of(["default", "highs", "barrier", "clp", "gurobi"])
    add("--solvers", type=solvers, default=["default", "barrier"], help="Penstock's; default: default,barrier")
    add("--algorithms", type=some_of(ALGORITHMS), help=f"PyPSA's, of {', '.join(ALGORITHMS)}; default: a case's best")
    add("--limit", type=float, default=float("inf"), help="stop a PyPSA run after so many seconds")
    add("--limit-times", type=float, help="or after so many times Penstock's slowest run, if that is sooner")
    add("--penstock", default=str(ROOT / "penstock"), help="the launcher")
    add("--out", type=Path, default=ROOT / "results" / "peers", help="default: results/peers")
    args = parser.parse_args()
    if args.cases is None:
        args.cases = [name for name, case in CASES.items() if case.example or args.networks]
    for name in args.cases:
        if not CASES[name].example and not (args.networks and (args.networks / name).is_dir()):
            parser.error(f"{name} needs --networks, a folder that holds it")
    if not 0 < args.step <= args.hours <= HOURS_A_YEAR or args.hours % args.step:
        parser.error(f"--hours must be a multiple of --step, and at most {HOURS_A_YEAR}")
    return args


def penstock_case(name: str, args: argparse.Namespace, work: Path) -> list[str]:
    """The arguments that name a case. A network is imported first, which a user does once and is not timed."""
    case = CASES[name]
    if case.example is None:
        subprocess.run([args.penstock, "import", "pypsa", args.networks / name, "--out", work / name], check=True)
        return [str(work / name)]
    chosen = [str(ROOT / "examples" / case.example), "--scenario", case.scenario, "--data", str(args.data)]
    if args.hours != HOURS_A_YEAR:
        chosen += ["--set", f"time.hours={args.hours}"]
    return chosen if args.step == 1 else [*chosen, "--set", f"time.step={args.step}h"]


def run_penstock(name: str, case: list[str], solver: str, args: argparse.Namespace, work: Path) -> Run:
    results = work / f"{name}-{solver}"
    command = [args.penstock, "run", *case, "--out", str(results)]
    run = measure(command if solver == "default" else [*command, "--solver", solver], args.out / f"{results.name}.log")
    run.case, run.tool, run.setting = name, "Penstock", solver
    if run.status == "solved":
        summary = json.loads((results / "summary.json").read_text(encoding="utf-8"))
        run.setting = f"{'default: ' if solver == 'default' else ''}{summary['solver']}, {summary['method']}"
        run.build, run.solve = summary["seconds"]["assemble"], summary["seconds"]["solve"]
        run.objective = summary["objective"]
    return run


def run_pypsa(name: str, algorithm: str, limit: float, args: argparse.Namespace, work: Path) -> Run:
    file = work / f"{name}-pypsa-{algorithm}.json"
    folder = args.data if CASES[name].example else args.networks / name
    command = [sys.executable, str(HERE / "peer.py"), name, str(folder), str(file), "--algorithm", algorithm]
    command += ["--hours", str(args.hours), "--step", str(args.step)]
    run = measure(command, args.out / f"{file.stem}.log", limit)
    run.case, run.tool, run.setting = name, "PyPSA", algorithm
    figures = json.loads(file.read_text() or "{}") if file.exists() else {}
    run.build, run.solve, run.objective = figures.get("build"), figures.get("solve"), figures.get("objective")
    return run


def write(cases: dict[str, list[Run]], args: argparse.Namespace, versions: dict[str, str]) -> None:
    report = {
        "command": sys.argv[1:],
        "machine": {"platform": platform.platform(), "cores": os.cpu_count()},
        "versions": versions,
        "hours": args.hours,
        "step": args.step,
        "runs": [asdict(run) for runs in cases.values() for run in runs],
        "verdicts": {name: table.verdict(runs) for name, runs in cases.items()},
    }
    (args.out / "peers.json").write_text(json.dumps(report, indent=2) + "\n")
    (args.out / "peers.md").write_text(table.markdown(cases))


def main() -> int:
    args = arguments()
    args.out.mkdir(parents=True, exist_ok=True)
    # This also lets the launcher build Penstock before anything is timed.
    versions = {"penstock": subprocess.check_output([args.penstock, "--version"], text=True).split()[-1]}
    versions |= {package: version(package) for package in ["pypsa", "linopy", "highspy", "highspy-extras"]}
    cases: dict[str, list[Run]] = {}
    for name in args.cases:
        print(f"Running {name} ...", file=sys.stderr)
        with tempfile.TemporaryDirectory() as scratch:
            work = Path(scratch)
            case = penstock_case(name, args, work)
            runs = cases[name] = [run_penstock(name, case, solver, args, work) for solver in args.solvers]
            limit = args.limit
            if args.limit_times and runs:
                limit = min(limit, args.limit_times * max(run.wall for run in runs))
            for algorithm in [CASES[name].best_algorithm] if args.algorithms is None else args.algorithms:
                write(cases, args, versions)
                runs.append(run_pypsa(name, algorithm, limit, args, work))
            write(cases, args, versions)
    print(table.markdown(cases), end="")
    failed = any(run.status == "failed" for runs in cases.values() for run in runs)
    return int(failed or any(table.disagreement(runs) > table.TOLERANCE for runs in cases.values()))


if __name__ == "__main__":
    sys.exit(main())
