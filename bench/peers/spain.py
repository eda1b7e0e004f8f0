"""examples/spain-nuclear, scenario P-0, with a component for each vintage as PyPSA has it."""

import pypsa

from horizon import Span, annuity, by_period

STAGES = [2025, 2030, 2035]
RATE = 0.07

# MW, cost per MWh, capex, lifetime
RENEWABLES = {"wind": (32250, 10, 900_000, 30), "pv": (33630, 5, 450_000, 30)}

# MW, hours, efficiency each way, cost per MWh, upkeep, capex, lifetime
STORAGE = {
    "pumped_hydro": (6000, 30, 0.866, 3, 12_000, 900_000, 60),
    "battery": (50, 4, 0.92, 0.00025, 5_500, 632_122, 10),
}
USABLE_LEVEL = 0.8


def build(span: Span) -> tuple[pypsa.Network, float]:
    """The network with its model, and the costs that no decision changes."""
    series = span.read("spain.csv")
    n = span.network(STAGES, 2040, RATE)
    n.add("Bus", "spain")
    demand = span.profile(n, series.demand / series.demand.sum(), [231.5e6, 332.3e6, 427.5e6])
    n.add("Load", "demand", bus="spain", p_set=demand)
    n.add("Generator", "lost load", bus="spain", p_nom=demand.max(), marginal_cost=22879)
    nuclear = by_period(n, [1, 3100 / 7100, 0])
    n.add("Generator", "nuclear", bus="spain", p_nom=7100, p_max_pu=nuclear, p_min_pu=0.9 * nuclear, marginal_cost=23)
    units = range(25)
    n.add("Generator", [f"gas {k}" for k in units], bus="spain", p_nom=1000, marginal_cost=[105 + k for k in units])

    for name, (existing, cost, capex, lifetime) in RENEWABLES.items():
        shape = span.profile(n, series[name] / series[name].max())
        plant = {"bus": "spain", "p_max_pu": shape, "marginal_cost": cost}
        n.add("Generator", name, p_nom=existing, **plant)
        new = {"p_nom_extendable": True, "capital_cost": annuity(capex, lifetime, RATE), "lifetime": lifetime}
        for year in STAGES:
            n.add("Generator", f"{name} {year}", build_year=year, **new, **plant)

    # Charging while discharging never pays here, so the case's joint limit on the two is not needed.
    upkeep_of_existing = 0.0
    for name, (existing, hours, efficiency, wear, upkeep, capex, lifetime) in STORAGE.items():
        store = {
            "bus": "spain",
            "max_hours": USABLE_LEVEL * hours,
            "efficiency_store": efficiency,
            "efficiency_dispatch": efficiency,
            "marginal_cost": wear,
            "state_of_charge_initial_per_period": True,
        }
        n.add("StorageUnit", name, p_nom=existing, **store)
        upkeep_of_existing += existing * upkeep
        new = {"p_nom_extendable": True, "capital_cost": annuity(capex, lifetime, RATE) + upkeep, "lifetime": lifetime}
        for year in STAGES:
            n.add("StorageUnit", f"{name} {year}", build_year=year, **new, **store)

    n.optimize.create_model(multi_investment_periods=True, include_objective_constant=False)
    return n, upkeep_of_existing * n.investment_period_weightings.objective.sum()
