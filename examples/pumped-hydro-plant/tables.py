"""Prints a result folder of this example as the paper's yearly energy and money tables.

python3 examples/pumped-hydro-plant/tables.py RESULT_FOLDER
"""

import csv
import sys
from collections import defaultdict
from pathlib import Path

Figures = defaultdict[tuple[str, str], float]


def read(folder: Path) -> dict[str, Figures]:
    """By year, each asset's output and intake in MWh and its costs by kind."""
    years: dict[str, Figures] = defaultdict(lambda: defaultdict(float))
    with (folder / "energy.csv").open(encoding="utf-8") as file:
        for row in csv.DictReader(file):
            for flow in ("output", "intake"):
                years[row["stage"]][row["asset"], flow] = float(row[flow])
    with (folder / "costs.csv").open(encoding="utf-8") as file:
        for row in csv.DictReader(file):
            years[row["stage"]][row["asset"], row["kind"]] = float(row["annual"])
    return years


def energy(year: Figures) -> dict[str, float]:
    return {
        "Sold": year["grid", "intake"],
        "Bought": year["grid", "output"],
        "Pumped": year["pumped_hydro", "intake"],
        "Turbined": year["pumped_hydro", "output"],
        "PV": year["pv", "output"],
        "Wind": year["wind", "output"],
        "Own cover, %": 100 * (1 - year["grid", "output"] / year["site.demand", "intake"]),
    }


def money(year: Figures) -> dict[str, float]:
    pumped, turbined = year["pumped_hydro", "intake"], year["pumped_hydro", "output"]
    # The example charges one rate in both modes.
    rate = year["pumped_hydro", "variable"] / max(pumped + turbined, 1)
    costs = {
        "Purchases": year["grid", "purchases"],
        "Pumping": rate * pumped,
        "Turbining": rate * turbined,
        "PV": year["pv", "variable"],
        "Wind": year["wind", "variable"],
        "Starts": year["pumped_hydro", "start"],
    }
    sales = -year["grid", "sales"]
    return {"Sales": sales, **costs, "Profit": sales - sum(costs.values())}


def show(title: str, rows: dict[str, dict[str, float]]) -> None:
    print(f"{title:<6}" + "".join(f"{name:>14}" for name in next(iter(rows.values()))))
    for year, row in rows.items():
        print(f"{year:<6}" + "".join(f"{value:>14,.0f}" for value in row.values()))
    print()


def main() -> None:
    if len(sys.argv) != 2 or not Path(sys.argv[1], "energy.csv").is_file():
        sys.exit("Give the result folder of a run of this example.")
    years = read(Path(sys.argv[1]))
    show("MWh", {year: energy(figures) for year, figures in years.items()})
    show("EUR", {year: money(figures) for year, figures in years.items()})


if __name__ == "__main__":
    main()
