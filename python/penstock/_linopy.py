"""Solves a linopy model, and gives it the answer as linopy's own solvers do."""

from __future__ import annotations

import logging
import shutil
import tempfile
from pathlib import Path
from typing import TYPE_CHECKING, Any

from penstock import _program

if TYPE_CHECKING:
    import linopy
    import numpy as np
    from numpy.typing import NDArray

_logger = logging.getLogger("penstock")

# Options that mean the same on every route, by Penstock's name or, in lower case, by HiGHS's or Gurobi's.
_FLAGS = {
    "gap": "gap",
    "threads": "threads",
    "time_limit": "time_limit",
    "timelimit": "time_limit",
    "highs_library": "highs_library",
    "gurobi_home": "gurobi_home",
}
_INTEGER_GAPS = ("mip_rel_gap", "mipgap")
_METHODS = ("auto", "direct", "decomposed", "delegated")
_SOLVERS = {"cbc": "clp", "penstock": None}

# What HiGHS and Gurobi prove unasked.
_INTEGER_GAP = 1e-4

# How linopy would pass files to a solver, or show that it does.
_WITHOUT_EFFECT = frozenset(
    {"io_api", "explicit_coordinate_names", "set_names", "keep_files", "slice_size", "progress", "env", "output_flag"}
    | {"sanitize_zeros", "sanitize_infinities", "reformulate_sos"}
)
_NOT_TAKEN = ("problem_fn", "solution_fn", "basis_fn", "warmstart_fn", "remote", "mock_solve")


def solve(
    model: linopy.Model,
    solver_name: str | None = None,
    *,
    log_to_console: bool = True,
    log_fn: str | Path | None = None,
    solver_options: dict[str, Any] | None = None,
    **options: Any,
) -> tuple[str, str]:
    """Stands in for ``model.solve(...)``: fills the model's values, duals and objective, and returns its status.

    Args:
        solver_name: ``highs``, ``clp``, ``gurobi`` or ``barrier``. Leave it out to get Penstock's fastest route.
        log_to_console: Whether to show the progress.
        log_fn: A file for the solver's log.
        options: ``gap``, ``threads``, ``time_limit`` and ``method``, as on the command line. Any other is an option of
            the solver that is named. They may also be given in ``solver_options``.

    Raises:
        ValueError: The model is not an LP or MILP.
        PenstockError: An option is wrong, or the solve failed.
    """
    from penstock import _arrays

    solver = _SOLVERS.get(solver_name, solver_name) if solver_name else None
    model.reset_solution()
    with tempfile.TemporaryDirectory(prefix="penstock-") as scratch:
        file = Path(scratch, "model.arrays")
        integers = len(model.integers) + len(model.binaries) > 0
        flags = _flags(solver, {**(solver_options or {}), **options}, integers=integers)
        sent: list[_arrays.Sent] = []
        folder, summary = _program.answer(
            ["solve", str(file), "--await-file", f"--out={Path(scratch, 'result')}", *flags],
            progress=log_to_console,
            prepare=lambda: sent.append(_arrays.write(model, file)),
        )
        primal, duals = _arrays.read(folder / "solution.arrays", *sent)
        if log_fn:
            shutil.copyfile(folder / "solver.log", log_fn)
    for notice in [] if log_to_console else summary["notices"]:
        _logger.warning(notice)
    condition = "time_limit" if summary["status"] == "limit" else summary["status"]
    if summary["objective"] is None:
        model.objective.set_value(float("nan"))
        model.status, model.termination_condition = "warning", condition
    else:
        _assign(model, condition, summary["objective"], primal, duals)
    return model.status, model.termination_condition


def _flags(solver: str | None, options: dict[str, Any], *, integers: bool) -> list[str]:
    values: dict[str, object] = {"solver": solver, "gap": _INTEGER_GAP if integers else None}
    own = {}
    for name, value in options.items():
        key = name.lower()
        if key in _NOT_TAKEN:
            if value:
                _logger.warning("Penstock does not take linopy's %s, and goes on without it.", name)
        elif key == "method" and value in _METHODS:
            values["method"] = value
        elif key in _INTEGER_GAPS:
            values["gap"] = value if integers else values["gap"]
        elif key in _FLAGS:
            # No threads, or an endless time, is the solvers' way to ask for their default.
            unset = value == float("inf") or (key == "threads" and value == 0)
            values[_FLAGS[key]] = None if unset else value
        elif key not in _WITHOUT_EFFECT:
            own[name] = str(value).lower() if isinstance(value, bool) else value
    if solver is None and own:
        _logger.warning("These options are left out, since no solver_name says whose they are: %s.", ", ".join(own))
    elif solver == "highs":
        _logger.warning("solver_name='highs' keeps Penstock to HiGHS. Leave it out to get the fastest route.")
    return _program.flags(**values, solver_option=own if solver else None)


def _assign(
    model: linopy.Model, condition: str, objective: float, primal: NDArray[np.float64], duals: NDArray[np.float64]
) -> None:
    """``primal`` and ``duals`` are indexed by linopy's labels, and end in a NaN for the label -1."""
    import xarray as xr
    from linopy.constants import Result, Solution, Status

    if hasattr(model, "assign_result"):
        # From the version that has this, linopy may have scaled the model, and undoes that itself.
        model.assign_result(Result(Status.process("ok", condition), Solution(primal, duals, objective)))
        return
    model.objective.set_value(objective)
    model.status, model.termination_condition = "ok", condition
    for _, variable in model.variables.items():
        variable.solution = xr.DataArray(primal[variable.labels.values], variable.labels.coords)
    for _, constraint in model.constraints.items() if len(duals) else ():
        constraint.dual = xr.DataArray(duals[constraint.labels.values], constraint.labels.coords)
