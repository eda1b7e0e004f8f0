"""examples/cost-recovery, scenario base.

A component for each of twenty vintages would make the problem ten times as large as it need be. So each technology is
one generator, and its capacity in each year is a variable added to the model, as an experienced user would do.
"""

import pandas as pd
import pypsa
import xarray as xr

from horizon import Span

STAGES = list(range(1, 21))

# No plant retires within the horizon.
PLANTS = pd.DataFrame(
    {"cost": [34, 75, 52, 1.8], "annuity": [125_240, 35_600, 50_858, 90_000], "availability": [1, 1, 1, 0.25]},
    index=pd.Index(["coal", "gas_turbine", "ccgt", "wind"], name="name"),
)


def build(span: Span) -> tuple[pypsa.Network, float]:
    """The network with its model, and the costs that no decision changes."""
    n = span.network(STAGES, 21, 0.07)
    n.add("Bus", "spain")
    demand = span.profile(n, span.read("spain-demand.csv").demand, [1.01 ** (year - 1) for year in STAGES])
    n.add("Load", "demand", bus="spain", p_set=demand)
    n.add("Generator", "lost load", bus="spain", p_nom=demand.max(), marginal_cost=300)
    n.add("Generator", PLANTS.index, bus="spain", p_nom=float("inf"), marginal_cost=PLANTS.cost)

    model = n.optimize.create_model(multi_investment_periods=True, include_objective_constant=False)
    stages = pd.Index(STAGES, name="stage")
    capacity = model.add_variables(lower=0, coords=[stages, PLANTS.index], name="capacity")
    later = capacity.isel(stage=slice(1, None))
    earlier = capacity.isel(stage=slice(None, -1)).assign_coords(stage=stages[1:])
    model.add_constraints(later - earlier >= 0, name="kept")
    output = model["Generator-p"].sel(name=PLANTS.index)
    standing = capacity.sel(stage=output.coords["period"])
    model.add_constraints(output - standing * xr.DataArray(PLANTS.availability) <= 0, name="available")
    weights = xr.DataArray(n.investment_period_weightings.objective.set_axis(stages))
    model.objective = model.objective.expression + (capacity * weights * xr.DataArray(PLANTS.annuity)).sum()
    return n, 0.0
