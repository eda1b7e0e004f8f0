"""Sets the runs of one case against each other."""

from measure import Run

TOLERANCE = 1e-6
HEADER = (
    "| Case | Tool | Setting | Build, s | Solve, s | Process, s | CPU, s | Peak, MB | Objective"
    " | PyPSA's build / ours | PyPSA's process / ours | PyPSA's memory / ours |\n" + "|---" * 3 + "|--:" * 9 + "|\n"
)


def disagreement(runs: list[Run]) -> float:
    """How far the objectives lie apart, relative to their size."""
    objectives = [run.objective for run in runs if run.objective is not None] or [0.0]
    return (max(objectives) - min(objectives)) / max(1.0, *map(abs, objectives))


def verdict(runs: list[Run]) -> str:
    if disagreement(runs) > TOLERANCE:
        return f"the objectives DISAGREE by {disagreement(runs):.1e}"
    if len({run.tool for run in runs if run.objective is not None}) < 2:
        return "the objectives were not compared, as one tool did not finish"
    return f"the objectives agree to {disagreement(runs):.1e}"


def markdown(cases: dict[str, list[Run]]) -> str:
    rows = [row(run, best_peer(runs)) for runs in cases.values() for run in runs]
    verdicts = [f"- {case}: {verdict(runs)}.\n" for case, runs in cases.items()]
    return HEADER + "".join(rows) + "\n" + "".join(verdicts)


def best_peer(runs: list[Run]) -> Run | None:
    peers = [run for run in runs if run.tool == "PyPSA" and run.status != "failed"]
    return min(peers, key=lambda run: run.wall, default=None)


def row(run: Run, peer: Run | None) -> str:
    bound = "> " if run.status == "stopped" else ""
    cells = [run.case, run.tool, run.setting, number(run.build), number(run.solve)]
    cells += [bound + number(run.wall), bound + number(run.cpu), f"{bound}{run.peak_megabytes:,.0f}"]
    cells.append(run.status if run.objective is None else f"{run.objective:,.0f}")
    if run.tool == "PyPSA" or run.status != "solved" or peer is None:
        cells += [""] * 3
    else:
        bound = "> " if peer.status == "stopped" else ""
        cells.append(number(peer.build / run.build) if peer.build and run.build else "")
        cells += [bound + number(peer.wall / run.wall), bound + number(peer.peak_megabytes / run.peak_megabytes)]
    return "| " + " | ".join(cells) + " |\n"


def number(value: float | None) -> str:
    return "" if value is None else f"{value:,.0f}" if value >= 100 else f"{value:.3g}"
