"""penstock.solve on small linopy models whose optima can be worked out by hand."""

import os
import signal
import threading
import time

import linopy
import numpy as np
import pandas as pd
import pytest
import xarray as xr

import penstock


def workshop(**kind):
    """max 3 x + 5 y with x <= 4, 2 y <= 13 and 3 x + 2 y <= 18."""
    model = linopy.Model()
    x, y = (model.add_variables(0, name=name, **kind) for name in "xy")
    model.add_constraints(x <= 4, name="wood")
    model.add_constraints(2 * y <= 13, name="paint")
    model.add_constraints(3 * x + 2 * y <= 18, name="labour")
    model.add_objective(3 * x + 5 * y, sense="max")
    return model


def test_a_maximum_has_its_values_and_duals():
    model = workshop()
    assert penstock.solve(model) == ("ok", "optimal")
    assert model.objective.value == pytest.approx(37.5)
    assert [float(model.solution[name]) for name in "xy"] == pytest.approx([5 / 3, 6.5])
    assert [float(model.dual[name]) for name in ("wood", "paint", "labour")] == pytest.approx([0, 1.5, 1])


def test_integers():
    model = workshop(integer=True)
    penstock.solve(model)
    assert model.objective.value == pytest.approx(36)


def test_masked_variables_and_a_constraint_on_some_of_the_times():
    times = pd.date_range("2030", periods=4, freq="h", name="hour")
    model = linopy.Model()
    x = model.add_variables(1, coords=[times], name="x", mask=xr.DataArray([True, False, True, True], [times]))
    model.add_constraints(x.sel(hour=times[[3, 2]]) >= xr.DataArray([7, 5], [times[[3, 2]]]), name="late")
    model.add_objective(2 * x.sum())
    penstock.solve(model)
    np.testing.assert_allclose(x.solution, [1, np.nan, 5, 7])
    np.testing.assert_allclose(model.constraints["late"].dual, [2, 2])


@pytest.mark.parametrize("nothing", [0, 1e-12, np.nan])
def test_rows_and_terms_that_linopy_leaves_out(nothing):
    def solved(solve):
        model = workshop()
        x, y = model["x"], model["y"]
        model.add_constraints(x <= np.inf, name="endless")
        coefficients = model.add_constraints(x + y + x <= 9, name="glue").coeffs.values
        coefficients[-1] = nothing
        model.add_constraints(1 * x >= 1, name="empty").coeffs.values[:] = nothing
        assert solve(model) == ("ok", "optimal")
        return model

    ours, theirs = solved(penstock.solve), solved(lambda model: model.solve("highs"))
    assert ours.objective.value == pytest.approx(37.5)
    xr.testing.assert_allclose(ours.dual, theirs.dual)


def test_an_unbounded_model():
    model = workshop()
    model.remove_constraints(["paint", "labour"])
    assert penstock.solve(model) == ("warning", "unbounded")


def test_a_quadratic_objective_is_refused():
    model = workshop()
    model.add_objective(model["x"] * model["x"], overwrite=True)
    with pytest.raises(ValueError, match="quadratic"):
        penstock.solve(model)


def test_a_wrong_option_raises_the_programs_message():
    with pytest.raises(penstock.PenstockError, match="no_such_option") as raised:
        penstock.solve(workshop(), "highs", no_such_option=1)
    assert raised.value.exit_code == 2


def test_ctrl_c_stops_the_program(capsys):
    """A market split problem, which branch and bound takes hours over."""
    weights = xr.DataArray(np.random.default_rng(1).integers(0, 100, (6, 50)), dims=["market", "shop"])
    model = linopy.Model()
    x = model.add_variables(coords=[pd.RangeIndex(50, name="shop")], binary=True)
    model.add_constraints((x * weights).sum("shop") == weights.sum("shop") // 2)
    model.add_objective(x.sum())

    def press_once_it_solves():
        deadline = time.monotonic() + 120
        while "Solving" not in capsys.readouterr().err and time.monotonic() < deadline:
            time.sleep(0.2)
        os.kill(os.getpid(), signal.SIGINT)

    # A shell starts its background jobs deaf to Ctrl-C.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Thread(target=press_once_it_solves, daemon=True).start()
    with pytest.raises(KeyboardInterrupt):
        penstock.solve(model, time_limit=300)
    with pytest.raises(ChildProcessError):
        os.waitpid(-1, os.WNOHANG)
