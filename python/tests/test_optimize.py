"""penstock.optimize against n.optimize with HiGHS."""

import numpy as np
import pandas as pd
import pypsa
import pytest

import penstock

QUIET = {"log_to_console": False, "include_objective_constant": True}
LOSSES = {"mode": "tangents", "segments": 2}


def both(build, **arguments):
    ours, theirs = build(), build()
    assert theirs.optimize(**QUIET, **arguments) == ("ok", "optimal")
    assert penstock.optimize(ours, **QUIET, **arguments) == ("ok", "optimal")
    assert ours.objective == pytest.approx(theirs.objective, rel=2e-6)
    return ours, theirs


def assert_same(ours, theirs, tolerance=1e-4):
    pd.testing.assert_frame_equal(ours, theirs, rtol=tolerance, atol=tolerance)


def test_losses_and_an_added_constraint_give_the_same_statistics_and_prices(triangle):
    def cap_wind(n, snapshots):
        assert len(snapshots) == 24
        wind = n.model["Generator-p_nom"].loc[["wind a", "wind b", "wind c"]]
        n.model.add_constraints(wind.sum() <= 150, name="land")

    ours, theirs = both(triangle, transmission_losses=LOSSES, extra_functionality=cap_wind)

    assert ours.generators.p_nom_opt.filter(like="wind").sum() == pytest.approx(150)
    assert ours.lines_t.loss.sum().sum() > 1
    assert_same(ours.statistics(), theirs.statistics())
    assert_same(ours.generators_t.p, theirs.generators_t.p)
    assert_same(ours.buses_t.marginal_price, theirs.buses_t.marginal_price)
    assert float(ours.model.constraints["land"].dual) == pytest.approx(float(theirs.model.constraints["land"].dual))
    assert type(ours.model) is type(theirs.model)


@pytest.mark.parametrize("route", [{"solver_name": "barrier"}, {"method": "decomposed"}, {"solver_name": "cbc"}])
def test_every_route_reaches_the_optimum_and_the_price_of_a_cap(triangle, route):
    ours, theirs = triangle(), triangle()
    for n in (ours, theirs):
        n.add("GlobalConstraint", "co2", sense="<=", constant=100)
    theirs.optimize(**QUIET)
    assert penstock.optimize(ours, **QUIET, **route, gap=1e-9) == ("ok", "optimal")
    assert ours.objective == pytest.approx(theirs.objective, rel=1e-6)
    assert ours.global_constraints.mu["co2"] == pytest.approx(theirs.global_constraints.mu["co2"], rel=1e-3)


@pytest.mark.parametrize("carried", [False, True])
def test_investment_periods(triangle, carried, capsys):
    def build():
        n = triangle(12)
        n.set_investment_periods([2030, 2040])
        n.storage_units["cyclic_state_of_charge_per_period"] = not carried
        n.generators.loc["wind a", ["build_year", "lifetime"]] = 2040, 20
        return n

    ours, theirs = both(build, multi_investment_periods=True)
    assert_same(ours.buses_t.marginal_price, theirs.buses_t.marginal_price)

    penstock.optimize(build(), multi_investment_periods=True, include_objective_constant=True, method="decomposed")
    assert "24 time steps and 7 columns that span them" in capsys.readouterr().err


def test_scenarios_with_risk(triangle):
    def build():
        n = triangle(12)
        n.set_scenarios({"calm": 0.3, "windy": 0.7})
        n.generators_t.p_max_pu.loc[:, "calm"] = 0.5 * n.generators_t.p_max_pu["calm"].to_numpy()
        n.set_risk_preference(alpha=0.8, omega=0.5)
        return n

    ours, theirs = both(build)
    assert np.allclose(ours.generators.p_nom_opt, theirs.generators.p_nom_opt, atol=1e-3)


def test_commitment(triangle):
    def build():
        n = triangle(12)
        unit = {"committable": True, "p_min_pu": 0.7, "start_up_cost": 300, "min_up_time": 3, "up_time_before": 0}
        n.add("Generator", "coal", bus="b", p_nom=130, marginal_cost=20, **unit)
        return n

    ours, theirs = both(build, solver_options={"mip_rel_gap": 1e-8})
    assert_same(ours.generators_t.status, theirs.generators_t.status)


def test_an_infeasible_network_gets_the_usual_status(triangle):
    n = triangle(4)
    n.generators["p_nom_max"] = 1
    assert penstock.optimize(n, **QUIET) == ("warning", "infeasible")
    assert n.generators_t.p.empty


@pytest.mark.parametrize(("name", "objective"), [("storage-hvdc", 14_670_508.83), ("europe-20", 2_000_050_045)])
def test_a_real_network_reaches_its_objective(networks, name, objective):
    n = pypsa.Network(networks / f"{name}.nc")
    assert penstock.optimize(n, **QUIET) == ("ok", "optimal")
    assert n.objective == pytest.approx(objective, rel=1e-6)


def test_the_barrier_solver_finishes_where_most_costs_only_break_ties(networks, capsys):
    """The time limit only ends the hours that HiGHS would take over it."""
    n = pypsa.Network(networks / "morocco-15.nc")
    assert penstock.optimize(n, time_limit=300) == ("ok", "optimal")
    assert "takes over" not in capsys.readouterr().err


def test_a_real_network_cut_down_with_losses_and_a_constraint(networks):
    def build():
        n = pypsa.Network(networks / "kenya-4.nc")
        n.set_snapshots(n.snapshots[:48])
        n.lines["s_nom_max"] = n.lines.s_nom + 2000
        return n

    def floor(n, _):
        n.model.add_constraints(n.model["Generator-p_nom"].sum() >= 5000, name="floor")

    ours, theirs = both(build, transmission_losses=LOSSES, extra_functionality=floor)
    columns = ["Optimal Capacity", "Capital Expenditure", "Operational Expenditure"]
    assert_same(*(n.statistics()[columns].loc[["Generator"]] for n in (ours, theirs)), tolerance=1e-2)
