"""What the studies share: hourly series at a run's steps, and stages as investment periods."""

from dataclasses import dataclass
from pathlib import Path

import pandas as pd
import pypsa

HOURS_A_YEAR = 8760


@dataclass(frozen=True)
class Span:
    """The first `hours` of a year's series, averaged to steps of `step` hours."""

    data: Path
    hours: int
    step: int

    def read(self, file: str) -> pd.DataFrame:
        table = pd.read_csv(self.data / file, comment="#", index_col=0).reset_index(drop=True)
        if len(table) != HOURS_A_YEAR:
            raise ValueError(f"{self.data / file} has {len(table)} rows, but must have {HOURS_A_YEAR}")
        return table

    def network(self, stages: list[int], end: int, discount_rate: float) -> pypsa.Network:
        n = pypsa.Network()
        n.set_snapshots(pd.MultiIndex.from_product([stages, range(self.hours // self.step)]))
        n.investment_periods = stages
        n.snapshot_weightings[["objective", "generators"]] = self.step * HOURS_A_YEAR / self.hours
        n.snapshot_weightings["stores"] = float(self.step)
        n.investment_period_weightings["objective"] = [
            sum((1 + discount_rate) ** (stages[0] - year) for year in range(first, after))
            for first, after in zip(stages, [*stages[1:], end], strict=True)
        ]
        return n

    def profile(self, n: pypsa.Network, hourly: pd.Series, factors: list[float] | None = None) -> pd.Series:
        """The series in every period, times that period's factor."""
        used = hourly.iloc[: self.hours]
        means = used.groupby(used.index // self.step).mean()
        return pd.concat([means * factor for factor in factors or [1] * len(n.periods)]).set_axis(n.snapshots)


def by_period(n: pypsa.Network, values: list[float]) -> pd.Series:
    return pd.Series(values, n.periods).reindex(n.snapshots, level="period")


def annuity(capex: float, lifetime: float, rate: float) -> float:
    return float(capex * rate / (1 - (1 + rate) ** -lifetime))
