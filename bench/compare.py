#!/usr/bin/env python3
"""Compare JMH results: bench/compare.py OLD NEW [JMH arguments].

OLD and NEW are each a commit, which is built and measured in a scratch folder, or a JSON file from bench/jmh.
"""

import argparse
import json
import math
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parent.parent


@dataclass(frozen=True)
class Score:
    """A time, and the half-width of its confidence interval, which is NaN with too few samples."""

    value: float
    error: float
    unit: str


def read(file: Path) -> dict[str, Score]:
    scores = {}
    for run in json.loads(file.read_text(encoding="utf-8")):
        parameters = [f"{key}={value}" for key, value in sorted(run.get("params", {}).items())]
        name = " ".join([run["benchmark"].removeprefix("dev.penstock.bench."), *parameters])
        metric = run["primaryMetric"]
        scores[name] = Score(float(metric["score"]), float(metric["scoreError"]), metric["scoreUnit"])
    return scores


def measure(source: str, jmh_arguments: list[str]) -> dict[str, Score]:
    if Path(source).is_file():
        return read(Path(source))
    archive = subprocess.run(["git", "archive", source], cwd=CHECKOUT, stdout=subprocess.PIPE, check=True).stdout
    with tempfile.TemporaryDirectory() as scratch:
        subprocess.run(["tar", "-x"], cwd=scratch, input=archive, check=True)
        subprocess.run(["bench/jmh", *jmh_arguments], cwd=scratch, stdout=2, check=True)
        return read(Path(scratch, "bench/target/jmh.json"))


def verdict(old: Score, new: Score) -> str:
    noise = old.error + new.error
    if math.isnan(noise):
        return "too few samples"
    if abs(new.value - old.value) <= noise:
        return "within noise"
    return "slower" if new.value > old.value else "faster"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("old")
    parser.add_argument("new")
    parser.add_argument("jmh", nargs=argparse.REMAINDER)
    arguments = parser.parse_args()
    try:
        old, new = measure(arguments.old, arguments.jmh), measure(arguments.new, arguments.jmh)
    except subprocess.CalledProcessError as failure:
        raise SystemExit(f"{' '.join(failure.cmd)} failed.") from None
    print("| Benchmark | Old | New | Unit | New / old | |\n|---|--:|--:|---|--:|---|")
    for name in sorted(old.keys() & new.keys()):
        a, b = old[name], new[name]
        print(f"| {name} | {a.value:.4g} | {b.value:.4g} | {b.unit} | {b.value / a.value:.2f} | {verdict(a, b)} |")
    for name in sorted(old.keys() ^ new.keys()):
        print(f"| {name} | | | | | only in {'old' if name in old else 'new'} |")


if __name__ == "__main__":
    main()
