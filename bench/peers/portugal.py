"""examples/portugal-zones, scenario no-blocks, with a component for each vintage as PyPSA has it."""

import pandas as pd
import pypsa

from horizon import Span, annuity, by_period

STAGES = [2023, 2025, 2030, 2035, 2040]
SHARES = {"north": 0.33, "central": 0.24, "lisboa": 0.30, "south": 0.13}

# From, to, MW there, MW back, efficiency
LINKS = [
    ("north", "central", 4000, 4000, 0.98),
    ("central", "lisboa", 4000, 4000, 0.98),
    ("lisboa", "south", 1500, 1500, 0.98),
    ("spain", "north", 2200, 1764, 0.9),
    ("spain", "central", 521, 418, 0.9),
    ("spain", "south", 1023, 821, 0.9),
]

# By zone: MW, potential, full-load hours
WIND = {
    "north": (2110, 39e3, 2364.0),
    "central": (2512, 64e3, 2364.0),
    "lisboa": (557, 16e3, 0.95 * 2364),
    "south": (290, 42e3, 0.9 * 2364),
}
PV = {
    "north": (96, 13e3, 3.9 * 365),
    "central": (300, 14e3, 4.3 * 365),
    "lisboa": (125, 7e3, 4.5 * 365),
    "south": (1288, 11e3, 4.6 * 365),
}

# Capex from 2025 on, and lifetime
COSTS = {
    "wind": ([1.3e6, 1.2e6, 1.15e6, 1.1e6], 25),
    "offshore": ([3.6e6, 3.0e6, 2.7e6, 2.5e6], 25),
    "pv": ([700e3, 560e3, 500e3, 450e3], 30),
}

# Zone, MW, efficiency, last year
GAS = {
    "outeiro": ("north", 990.0, 0.5, 2029),
    "lares": ("central", 826.0, 0.57, 2040),
    "pego": ("central", 837.0, 0.5, 2041),
    "ribatejo": ("lisboa", 1176.0, 0.5, 2035),
} | {f"gas {zone}": (zone, 756 * share, 0.5, 2100) for zone, share in SHARES.items()}

# Reservoir below, hm³, head, m³/s per MW of the inflow series, turbine MW, pump MW
CASCADE = {
    "upper": ("middle", 900, 200, 0.0566, 1200, 900),
    "middle": ("lower", 450, 400, 0.0566, 2283, 1900),
    "lower": (None, 400, 100, 0.1133, 600, 0),
}

# Zone, usable MWh, inflow series, its share, turbine MW, pump MW
LAKES = {
    "douro": ("north", 15e3, "inflow_rivers", 1, 2400, 0),
    "central lakes": ("central", 0.9 * 550e3, "inflow_reservoirs", 0.22, 1151, 300),
    "alqueva": ("south", 0.9 * 440e3, "inflow_reservoirs", 0.08, 507, 500),
}


def build(span: Span) -> tuple[pypsa.Network, float]:
    """The network with its model, and the costs that no decision changes."""
    series = span.read("portugal.csv")
    n = span.network(STAGES, 2045, 0.04)
    add_grid(n, span, series)
    add_renewables(n, span, series)
    add_gas(n)
    add_cascade(n, span, series)
    add_lakes(n, span, series)
    n.optimize.create_model(multi_investment_periods=True, include_objective_constant=False)
    return n, 0.0


def add_grid(n: pypsa.Network, span: Span, series: pd.DataFrame) -> None:
    n.add("Bus", [*SHARES, "spain"])
    energy = [50.7e6 * 1.022 ** (min(year, 2030) - 2023) * 1.01 ** max(0, year - 2030) for year in STAGES]
    demand = span.profile(n, series.demand / series.demand.sum(), energy)
    for zone, share in SHARES.items():
        # Biomass runs flat, so it is taken off the demand.
        n.add("Load", zone, bus=zone, p_set=share * (demand - 340))
        n.add("Generator", f"lost load {zone}", bus=zone, p_nom=share * demand.max(), marginal_cost=10_000)
    price = span.profile(n, series.price, [1, 0.9, 0.65, 0.55, 0.45])
    n.add("Generator", "market", bus="spain", p_nom=10_000, p_min_pu=-1, marginal_cost=price)
    for one, other, there, back, efficiency in LINKS:
        link = {"efficiency": efficiency, "marginal_cost": 0.01}
        n.add("Link", f"{one} to {other}", bus0=one, bus1=other, p_nom=there, **link)
        n.add("Link", f"{other} to {one}", bus0=other, bus1=one, p_nom=back, **link)


def add_renewables(n: pypsa.Network, span: Span, series: pd.DataFrame) -> None:
    for carrier, sites in {"wind": WIND, "pv": PV}.items():
        for zone, (existing, potential, hours) in sites.items():
            shape = span.profile(n, series[carrier] * hours / series[carrier].sum())
            n.add("Generator", f"{carrier} {zone}", bus=zone, p_nom=existing, p_max_pu=shape)
            add_vintages(n, carrier, zone, shape)
            limit = {"type": "tech_capacity_expansion_limit", "carrier_attribute": carrier, "bus": zone}
            n.add("GlobalConstraint", f"{carrier} {zone}", sense="<=", constant=potential - existing, **limit)
    for zone in ["north", "central"]:
        add_vintages(n, "offshore", zone, span.profile(n, series.wind / series.wind.max()))


def add_vintages(n: pypsa.Network, carrier: str, zone: str, shape: pd.Series) -> None:
    capexes, lifetime = COSTS[carrier]
    plant = {"bus": zone, "carrier": carrier, "p_max_pu": shape, "p_nom_extendable": True, "lifetime": lifetime}
    for year, capex in zip(STAGES[1:], capexes, strict=True):
        cost = annuity(capex, lifetime, 0.05)
        n.add("Generator", f"{carrier} {zone} {year}", build_year=year, capital_cost=cost, **plant)


def add_gas(n: pypsa.Network) -> None:
    n.add("Carrier", "gas", co2_emissions=0.18)
    n.add("Bus", "gas", carrier="gas")
    n.add("Generator", "gas", bus="gas", carrier="gas", p_nom=8000, marginal_cost=by_period(n, [40, 38, 28, 27, 26]))
    for name, (zone, power, efficiency, last_year) in GAS.items():
        life = {"build_year": 2000, "lifetime": last_year + 1 - 2000}
        n.add("Link", name, bus0="gas", bus1=zone, p_nom=power / efficiency, efficiency=efficiency, **life)
    n.add("GlobalConstraint", "co2", sense="<=", constant=0, investment_period=2040)


def add_cascade(n: pypsa.Network, span: Span, series: pd.DataFrame) -> None:
    """Water flows in m³/s, and is stored in the hours that such a flow lasts."""
    n.add("Bus", list(CASCADE), carrier="water")
    for name, (below, volume, head, inflow, turbine, pump) in CASCADE.items():
        lowest = pd.Series(0.1, n.snapshots)
        if name == "upper":
            end_of_may = (151 * 24 - 1) // span.step
            lowest[n.snapshots.get_level_values(1) == end_of_may] = 0.6
        n.add("Store", name, bus=name, e_nom=volume * 1e6 / 3600, e_min_pu=lowest, e_cyclic_per_period=True)
        n.add("Load", f"{name} inflow", bus=name, p_set=-inflow * span.profile(n, series.inflow_reservoirs))
        megawatts = 9.81e-3 * head
        made = {"efficiency": 0.9 * megawatts, "p_nom": turbine / (0.9 * megawatts)}
        n.add("Link", f"{name} turbine", bus0=name, bus1="north", bus2=below or "", efficiency2=1, **made)
        if below is None:
            n.add("Generator", f"{name} spill", bus=name, sign=-1, p_nom=float("inf"))
        else:
            n.add("Link", f"{name} spill", bus0=name, bus1=below, p_nom=float("inf"))
            lifted = {"efficiency": 0.87 / megawatts, "efficiency2": -0.87 / megawatts}
            n.add("Link", f"{name} pump", bus0="north", bus1=name, bus2=below, p_nom=pump, **lifted)


def add_lakes(n: pypsa.Network, span: Span, series: pd.DataFrame) -> None:
    for name, (zone, energy, column, share, turbine, pump) in LAKES.items():
        n.add(
            "StorageUnit",
            name,
            bus=zone,
            p_nom=turbine,
            p_min_pu=-pump / turbine,
            max_hours=energy / turbine,
            efficiency_store=0.78,
            inflow=share * span.profile(n, series[column]),
            cyclic_state_of_charge_per_period=True,
        )
