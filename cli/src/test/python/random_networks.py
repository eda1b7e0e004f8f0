"""Small random PyPSA networks, which between them use all that the importer maps."""

import random
from typing import Any

import pandas as pd
import pypsa

Attributes = dict[str, Any]
NAMES = [
    "1 north",
    "Île, Nord",
    'a "b": #c',
    "time",
    "x.demand",
    "=1+1",
    "true",
    "2030",
]
UNSET = float("nan")


class RandomNetwork:
    """Each third seed has investment periods, and each fourth has integers."""

    def __init__(self, seed: int) -> None:
        self.random = random.Random(seed)
        self.n = pypsa.Network(name=f"random {seed}")
        self.periods = [2020, 2025, 2035] if seed % 3 == 0 else []
        self.integers = seed % 4 == 1
        self.even = self.integers or self.chance(0.5)
        self.add_snapshots()
        self.buses = self.add_buses()
        self.add_grid()
        for _ in range(12):
            self.add_generator()
        for _ in range(5):
            self.add_storage_unit()
            self.add_store()
            self.add_link()
        self.add_constraints()

    def chance(self, probability: float) -> bool:
        return self.random.random() < probability

    def number(self, low: float, high: float) -> float:
        return round(self.random.uniform(low, high), 3)

    def series(self, low: float, high: float) -> "pd.Series[float]":
        values = [self.number(low, high) for _ in self.n.snapshots]
        return pd.Series(values, self.n.snapshots)

    def either(self, low: float, high: float) -> Any:
        return self.series(low, high) if self.chance(0.4) else self.number(low, high)

    def sparse(self, low: float, high: float) -> "pd.Series[float]":
        kept = [self.chance(0.2) for _ in self.n.snapshots]
        return self.series(low, high).where(kept, UNSET)

    def some(self, probability: float, **attributes: Any) -> Attributes:
        return {k: v for k, v in attributes.items() if self.chance(probability)}

    def add(self, kind: str, *parts: Attributes, **attributes: Any) -> None:
        """Names repeat between the types."""
        count = len(self.n.components[kind].static)
        name = NAMES[count] if count < len(NAMES) else f"{kind} {count}"
        for part in parts:
            attributes |= part
        self.n.add(kind, name, **attributes)

    def add_snapshots(self) -> None:
        steps = self.random.choice([4, 5, 6, 7, 8])
        step = self.random.choice(["h", "3h", "30min", "7D"])
        dated = pd.date_range("2020-02-28", periods=steps, freq=step)
        self.n.set_snapshots(dated if self.chance(0.7) else range(steps))
        weightings = self.n.snapshot_weightings
        for column in ["objective", "stores", "generators"]:
            weightings[column] = self.number(1, 3) if self.even else self.series(1, 3)
        if self.periods:
            self.n.investment_periods = self.periods
            self.n.investment_period_weightings["objective"] = [4.5, 6.1, 2.0]
            self.n.investment_period_weightings["years"] = [5, 10, 5]

    def add_buses(self) -> list[str]:
        carrier = "DC" if self.chance(0.15) else "AC"
        for _ in range(4):
            self.add("Bus", carrier=carrier, v_nom=self.random.choice([110, 220, 380]))
        self.add("Bus", carrier="heat")
        self.n.add("Carrier", ["AC", "DC", "heat", "wind", "nuclear", "spare"])
        self.n.add("Carrier", ["gas", "coal"], co2_emissions=[0.2, 0.35])
        buses = list(self.n.buses.index)
        for bus in buses:
            self.add("Load", bus=bus, p_set=self.either(5, 60))
            for kind, sign in [("shed", 1), ("dump", -1)]:
                cost = self.number(200, 400)
                spare = {"bus": bus, "carrier": "spare", "p_nom": 2000, "sign": sign}
                self.n.add("Generator", f"{kind} {bus}", marginal_cost=cost, **spare)
        extra = self.some(0.3, sign=1, active=False)
        self.add("Load", extra, bus=buses[0], p_set=self.either(-10, 20))
        return buses

    def life(self) -> Attributes:
        built = self.random.choice([0, 2010, 2020, 2022, 2025, 2035])
        life = {"build_year": built, "lifetime": self.random.choice([15, 20.5, 40])}
        aged = life if built and self.chance(0.6) else {}
        return aged | self.some(0.07, active=False)

    def size(self, key: str, extendable: bool) -> Attributes:
        size: Attributes = {key: self.number(20, 80)} | self.life()
        if not extendable:
            return size | self.some(0.3, capital_cost=7)
        size |= {f"{key}_extendable": True, "capital_cost": self.number(5, 150)}
        # Some assets earn money, and would make the network unbounded.
        size[f"{key}_max"] = 500
        size |= self.some(0.3, **{f"{key}_min": 15, f"{key}_max": 70, "fom_cost": 3})
        if self.chance(0.15):
            size |= {"overnight_cost": self.number(1e5, 5e5), "discount_rate": 0.06}
        if self.integers and self.chance(0.4):
            size[f"{key}_mod"] = 10
        elif self.chance(0.1) and size.get("active", True):
            size[f"{key}_set"] = 40
        return size

    def add_grid(self) -> None:
        for one, other in [
            (0, 1),
            (1, 2),
            (2, 0),
            (3, 2),
            (3, 0),
            (1, 0),
            (1, 3),
            (2, 1),
        ]:
            extendable = self.chance(0.3)
            branch = self.size("s_nom", extendable)
            branch |= {"bus0": self.buses[one], "bus1": self.buses[other]}
            branch |= self.some(0.3, s_max_pu=self.either(0.5, 1.2), num_parallel=2)
            if self.chance(0.7):
                types = {"type": "Al/St 240/40 4-bundle 380.0"}
                own = {"x": self.number(5, 40), "r": self.number(1, 5)}
                if not extendable:
                    branch |= self.some(0.1, v_ang_max=0.2, s_nom=0)
                line = types if self.chance(0.4) else own
                self.add("Line", branch, line, length=self.number(20, 200))
            elif self.chance(0.4):
                self.add(
                    "Transformer", branch, type="160 MVA 380/110 kV", tap_position=3
                )
            else:
                branch |= self.some(
                    0.4, tap_ratio=1.1, phase_shift=self.either(0, 0.02)
                )
                if self.chance(0.2):
                    branch |= {"phase_shift_min": -0.1, "phase_shift_max": 0.3}
                self.add("Transformer", branch, x=self.number(0.02, 0.1), r=0.01)

    def dispatch(self) -> Attributes:
        """What generators, links and processes share."""
        extendable = self.chance(0.5)
        unit = self.size("p_nom", extendable) | {"marginal_cost": self.either(-2, 80)}
        unit |= self.some(0.5, p_max_pu=self.either(0.4, 1.1))
        if self.integers and not extendable and self.chance(0.7):
            unit |= {"committable": True, "p_min_pu": self.number(0.2, 0.4)}
            unit |= self.some(0.5, stand_by_cost=self.either(10, 300))
            unit |= self.some(
                0.4, up_time_before=self.random.randint(0, 2), down_time_before=1
            )
            if not self.periods:
                unit |= self.some(0.6, start_up_cost=900, shut_down_cost=300)
                unit |= self.some(0.6, min_up_time=3, min_down_time=3)
            return unit
        unit |= self.some(
            0.4,
            p_min_pu=self.either(
                *self.random.choice([(-0.5, 0), (-0.3, 0.3), (0, 0.3)])
            ),
        )
        if self.chance(0.3):
            unit |= self.some(
                0.7, ramp_limit_up=self.either(0.2, 0.4), ramp_limit_down=0.3
            )
            unit |= self.some(0.2, ramp_limit_start_up=0.5)
            unit |= {} if extendable else self.some(0.5, p_init=0.3 * unit["p_nom"])
        elif not extendable:
            unit |= self.some(0.3, p_set=self.sparse(0.31, 0.39) * unit["p_nom"])
        return unit

    def add_generator(self) -> None:
        unit = self.dispatch() | self.some(0.6, efficiency=self.either(0.3, 0.6))
        if "committable" not in unit:
            unit |= self.some(0.15, sign=self.random.choice([0.5, 2, -1]))
        # What must run stays out of the limits, which would often make the network infeasible.
        lowest = pd.Series(unit.get("p_min_pu", 0)).max()
        forced = lowest > 0 or "p_set" in unit or "p_init" in unit
        if not forced and unit.get("active", True):
            steps = len(self.n.snapshots)
            unit |= self.some(0.25, e_sum_min=2 * steps, e_sum_max=20 * steps)
        carrier = "nuclear" if forced else self.random.choice(["gas", "coal", "wind"])
        self.add("Generator", unit, bus=self.random.choice(self.buses), carrier=carrier)

    def storing(self, cyclic: str, initial: str) -> Attributes:
        store = {"bus": self.random.choice(self.buses)}
        store |= self.some(
            0.4, **{cyclic: True, initial: 6, f"{cyclic}_per_period": True}
        )
        store |= self.some(0.3, **{f"{initial}_per_period": True})
        store |= self.some(
            0.4, standing_loss=self.either(0, 0.05), marginal_cost=self.either(0, 5)
        )
        store |= self.some(0.3, marginal_cost_storage=self.either(0, 1))
        return store | ({} if self.periods else self.some(0.3, carrier="gas"))

    def add_storage_unit(self) -> None:
        extendable = self.chance(0.5)
        unit = self.storing("cyclic_state_of_charge", "state_of_charge_initial")
        unit |= self.some(0.6, max_hours=3, efficiency_dispatch=self.either(0.8, 1))
        unit |= self.some(
            0.3, p_max_pu=self.either(0.5, 1.2), inflow=self.either(0, 60), spill_cost=2
        )
        if self.chance(0.2):
            unit |= {"p_min_pu": 0, "efficiency_store": 0}
        else:
            unit |= self.some(0.5, p_min_pu=self.either(-1, -0.5), efficiency_store=0.9)
            unit |= (
                {}
                if extendable
                else self.some(0.3, state_of_charge_set=self.sparse(4, 8))
            )
        self.add("StorageUnit", unit, self.size("p_nom", extendable))

    def add_store(self) -> None:
        extendable = self.chance(0.5)
        store = self.storing("e_cyclic", "e_initial") | self.size("e_nom", extendable)
        store |= self.some(
            0.3, e_min_pu=self.either(-0.3, 0.2), e_max_pu=self.either(0.6, 1)
        )
        if not extendable:
            store |= self.some(0.3, e_set=self.sparse(0.3, 0.5) * store["e_nom"])
        self.add("Store", store)

    def add_link(self) -> None:
        one, other, third = self.random.sample(self.buses, 3)
        ends = {"bus0": one, "bus1": other, "carrier": "DC"}
        if self.chance(0.2):
            self.add(
                "Link",
                ends,
                self.size("p_nom", self.chance(0.5)),
                p_min_pu=-1,
                length=50,
            )
        elif self.chance(0.2):
            rates = {"rate0": self.either(-2, -1), "rate1": self.either(0.5, 1)}
            self.add("Process", ends, self.dispatch(), rates)
        else:
            if self.chance(0.5):
                ends |= {"bus2": third, "efficiency2": self.either(-0.3, 0.5)}
            self.add(
                "Link",
                ends,
                self.dispatch(),
                efficiency=self.either(-0.2, 1.3),
                length=80,
            )

    def least(self, carrier: str, weight: str | None = None) -> float:
        """The capacity of a carrier that must be built, times a column."""
        total = 0.0
        for kind, key in [
            ("Generator", "p"),
            ("Link", "p"),
            ("Line", "s"),
            ("Store", "e"),
            ("StorageUnit", "p"),
        ]:
            assets = self.n.components[kind].static
            assets = assets[assets["carrier"] == carrier]
            least = assets[f"{key}_nom_set"].fillna(assets[f"{key}_nom_min"] * 4 / 3)
            total += (least * (assets.get(weight, 0) if weight else 1)).sum()
        return total

    def add_constraints(self) -> None:
        steps = len(self.n.snapshots)
        years = 20 if self.periods else 1
        sense = self.random.choice([">=", "=="])
        choices = [
            ("primary_energy", "co2_emissions", "<=", 20 * steps * years),
            ("operational_limit", "wind", "<=", 25 * steps * years),
            ("operational_limit", "spare", sense, 300 * steps * years),
            ("tech_capacity_expansion_limit", "gas", "<=", self.least("gas") + 20),
            (
                "transmission_volume_expansion_limit",
                "DC, heat",
                "<=",
                self.least("DC", "length") + 9000,
            ),
            (
                "transmission_expansion_cost_limit",
                "DC",
                "<=",
                (self.least("DC", "capital_cost") + 3000) * years,
            ),
        ]
        for kind, attribute, sense, constant in choices:
            if self.chance(0.8 if kind == "primary_energy" else 0.35):
                when = self.some(0.6, investment_period=2025) if self.periods else {}
                self.add(
                    "GlobalConstraint",
                    when,
                    type=kind,
                    carrier_attribute=attribute,
                    sense=sense,
                    constant=constant,
                )
        if self.chance(0.7):
            self.n.carriers.loc["wind", ["max_growth", "max_relative_growth"]] = [
                self.least("wind") + 15,
                0.5,
            ]
