"""The binary files in which a linopy model goes to the program and its answer comes back.

ProblemArrays.java gives their layout.
"""

from dataclasses import dataclass
from pathlib import Path

import linopy
import numpy as np
import scipy.sparse
from numpy.typing import NDArray

from penstock._labels import time_labels

_MAGIC = b"PENSTOCK"
_VERSION = 1
_INT = np.dtype("<i4")
_FLOAT = np.dtype("<f8")
_NEGLIGIBLE = 1e-10


@dataclass(frozen=True)
class Sent:
    """linopy's label of each column and row that was written, and how many labels there are in all."""

    columns: NDArray[np.int64]
    rows: NDArray[np.int64]
    column_labels: int
    row_labels: int


def write(model: linopy.Model, file: Path) -> Sent:
    _require_linear(model)
    _sanitize(model.constraints)
    matrices = model.matrices
    if hasattr(matrices, "clean_cached_properties"):
        matrices.clean_cached_properties()  # An older linopy keeps those of an earlier solve.
    columns, rows, types, sense, rhs = matrices.vlabels, matrices.clabels, matrices.vtypes, matrices.sense, matrices.b
    matrix = matrices.A
    matrix = scipy.sparse.csc_array((0, len(columns)) if matrix is None else matrix)
    matrix.sum_duplicates()
    matrix.eliminate_zeros()
    integers = np.flatnonzero((types == "B") | (types == "I"))
    bounds = [matrices.lb, matrices.ub, np.where(sense == "<", -np.inf, rhs), np.where(sense == ">", np.inf, rhs)]
    cost = matrices.c
    if not (np.isfinite(matrix.data).all() and np.isfinite(cost).all()) or any(np.isnan(b).any() for b in bounds):
        raise ValueError(
            "The model has a coefficient that is not finite, or a bound that is NaN. Check its input data."
        )
    if matrix.nnz > np.iinfo(_INT).max:
        raise ValueError(f"The model has {matrix.nnz:,} entries, and the solvers can index {np.iinfo(_INT).max:,}.")

    labels = time_labels(model, columns, rows)
    header = [_VERSION, model.sense == "max", bool(labels), len(columns), len(rows), matrix.nnz, len(integers)]
    with file.open("wb") as out:
        out.write(_MAGIC)
        for dtype, arrays in (
            (_INT, [header, matrix.indptr, matrix.indices]),
            (_FLOAT, [matrix.data, cost, *bounds]),
            (_INT, [integers, *labels]),
        ):
            for array in arrays:
                out.write(np.ascontiguousarray(array, dtype).data)
    return Sent(columns, rows, model._xCounter, model._cCounter)


def read(file: Path, sent: Sent) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """The values and the duals by linopy's labels, with NaN for a masked one; empty where there are none."""
    values = np.fromfile(file, _FLOAT)
    count = len(sent.columns)
    return (
        _by_label(values[:count], sent.columns, sent.column_labels),
        _by_label(values[count:], sent.rows, sent.row_labels),
    )


def _by_label(values: NDArray[np.float64], labels: NDArray[np.int64], count: int) -> NDArray[np.float64]:
    if not len(values):
        return values
    spread = np.full(count + 1, np.nan)
    spread[labels] = values
    return spread


def _sanitize(constraints: linopy.Constraints) -> None:
    """linopy's own step before a solve, only where it changes something: on all constraints it is slow."""
    untidy = constraints[[name for name, each in constraints.items() if not _is_known_tidy(each)]]
    untidy.sanitize_zeros()
    untidy.sanitize_infinities()


def _is_known_tidy(constraint: object) -> bool:
    """A frozen constraint is of another class, and is quicker to sanitize than to look at."""
    if not isinstance(constraint, linopy.Constraint):
        return False
    sound = (np.abs(constraint.coeffs.values) > _NEGLIGIBLE) | (constraint.vars.values == -1)
    return bool(sound.all()) and not np.isinf(constraint.rhs.values).any()


def _require_linear(model: linopy.Model) -> None:
    if model.objective.expression.empty:
        raise ValueError("The model has no objective. Add one with add_objective.")
    found = {
        "a quadratic objective": model.is_quadratic,
        "semi-continuous variables": len(getattr(model.variables, "semi_continuous", ())) > 0,
        "special ordered sets": len(getattr(model.variables, "sos", ())) > 0,
        "indicator constraints": any(getattr(each, "is_indicator", False) for _, each in model.constraints.items()),
    }
    for what, present in found.items():
        if present:
            raise ValueError(f"The model has {what}, and Penstock solves only LPs and MILPs.")
