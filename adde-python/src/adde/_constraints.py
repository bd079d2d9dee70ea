"""SciPy's kinds of constraint, known by their attributes so that SciPy need not be installed."""

import math
import reprlib
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ._numbers import Vector, broadcast, items, limits, pairs, vector
from ._variables import Variable


@dataclass(frozen=True)
class Formula:
    constraint: Any


def formula(constraint: Any) -> Formula:
    """Marks a `NonlinearConstraint` or a dict as cheap.

    It is then called freely, for no evaluation, and the objective never gets a point that breaks its inequalities.
    """
    return constraint if isinstance(constraint, Formula) else Formula(constraint)


class Row(NamedTuple):
    """One number that must lie between two bounds."""

    name: str
    lower: float
    upper: float


class LinearRow(NamedTuple):
    row: Row
    columns: NDArray[Any]
    coefficients: NDArray[Any]


@dataclass
class Nonlinear:
    """A function with bounds on its values. If one pair of bounds serves them all, only a call tells their number."""

    name: str
    fun: Callable[..., Any]
    args: tuple[Any, ...]
    bounds: list[tuple[float, float]]
    size: int | None = None

    def __post_init__(self) -> None:
        if not callable(self.fun):
            raise TypeError(f"{self.name}: fun must be callable, not {reprlib.repr(self.fun)}")
        if len(self.bounds) != 1:
            self.size = len(self.bounds)

    def __call__(self, x: NDArray[Any]) -> Vector:
        return vector(self.fun(x.copy(), *self.args), f"the values of {self.name}")

    def learn_size(self, values: Vector) -> None:
        if self.size is None and not _is_failure(values):
            self.size = len(values)

    def width(self) -> int:
        """The size, which is taken for 1 while it is unknown."""
        return 1 if self.size is None else self.size

    def checked(self, values: Vector) -> Vector:
        if len(values) == self.width():
            return values
        if _is_failure(values):
            return np.full(self.width(), math.nan)
        raise ValueError(f"{self.name} gave values of length {len(values)}, where {self.width()} is expected")

    def rows(self) -> list[Row]:
        return _rows(self.name, broadcast(self.bounds, self.width(), self.name))


def _is_failure(values: Vector) -> bool:
    """One NaN may stand for any number of values."""
    return len(values) == 1 and not math.isfinite(values[0])


class Constraints:
    """All constraints of a problem, by who computes them.

    Attributes:
        outputs: those that the objective's function returns.
        evaluated: functions that are called once with each evaluation.
        linear: those that Java computes.
        formulas: functions that Java has called whenever it likes.
    """

    def __init__(self, constraints: Any, outputs: Any, variables: list[Variable], *, all_cheap: bool = False) -> None:
        self.outputs = [] if outputs is None else _rows("outputs", _bounds(outputs, "outputs"))
        self.evaluated: list[Nonlinear] = []
        self.linear: list[LinearRow] = []
        self.formulas: list[Nonlinear] = []
        if isinstance(constraints, Mapping | Formula) or hasattr(constraints, "lb") or callable(constraints):
            constraints = [constraints]
        for i, given in enumerate([] if constraints is None else items(constraints, "constraints")):
            name = f"constraints[{i}]"
            constraint = given.constraint if isinstance(given, Formula) else given
            if isinstance(constraint, Mapping) or hasattr(constraint, "fun"):
                cheap = all_cheap or given is not constraint or np.any(getattr(constraint, "keep_feasible", False))
                (self.formulas if cheap else self.evaluated).append(_nonlinear(name, constraint))
            elif hasattr(constraint, "lb"):
                self.linear += _linear(name, constraint, variables)
            else:
                raise TypeError(
                    f"{name} must be a NonlinearConstraint, a LinearConstraint, a Bounds, or a dict such as"
                    f" {{'type': 'ineq', 'fun': f}}, not {reprlib.repr(constraint)}"
                )

    def has_sizes(self) -> bool:
        return all(constraint.size is not None for constraint in self.evaluated)

    def evaluated_rows(self) -> list[Row]:
        """The rows whose values come with an evaluation."""
        return self.outputs + [row for constraint in self.evaluated for row in constraint.rows()]


def _bounds(bounds: Any, place: str) -> list[tuple[float, float]]:
    given = pairs(bounds, place)
    return [limits(pair, place if len(given) == 1 else f"{place}[{k}]") for k, pair in enumerate(given)]


def _rows(name: str, bounds: list[tuple[float, float]]) -> list[Row]:
    return [Row(name if len(bounds) == 1 else f"{name}[{k}]", *pair) for k, pair in enumerate(bounds)]


def _nonlinear(name: str, constraint: Any) -> Nonlinear:
    if not isinstance(constraint, Mapping):
        return Nonlinear(name, constraint.fun, (), _bounds(constraint, name))
    kind = str(constraint.get("type")).lower()
    if kind not in ("eq", "ineq"):
        raise ValueError(f"{name}: 'type' must be 'eq' or 'ineq', not {constraint.get('type')!r}")
    if "fun" not in constraint:
        raise ValueError(f"{name} has no 'fun'")
    args = tuple(items(constraint.get("args", ()), f"the 'args' of {name}"))
    return Nonlinear(name, constraint["fun"], args, [(0, 0 if kind == "eq" else math.inf)])


def _linear(name: str, constraint: Any, variables: list[Variable]) -> list[LinearRow]:
    if hasattr(constraint, "A"):
        terms = _sparse_rows(constraint.A, len(variables), f"{name}.A")
    else:
        terms = [(np.array([j]), np.ones(1)) for j in range(len(variables))]
    rows = _rows(name, broadcast(_bounds(constraint, name), len(terms), f"{name}.lb"))
    linear = [
        LinearRow(row, *term)
        for row, term in zip(rows, terms, strict=True)
        if math.isfinite(row.lower) or math.isfinite(row.upper)
    ]
    unordered = np.array([bool(variable.choices) for variable in variables])
    for row, columns, coefficients in linear:
        if not np.isfinite(coefficients).all():
            raise ValueError(f"{row.name} has a coefficient that is not finite")
        if (chosen := columns[unordered[columns] & (coefficients != 0)]).size:
            raise ValueError(f"{row.name} is linear in x[{chosen[0]}], which is a choice; use adde.values for numbers")
    return linear


def _sparse_rows(matrix: Any, width: int, place: str) -> list[tuple[NDArray[Any], NDArray[Any]]]:
    """The columns and the coefficients of each row."""
    is_sparse = hasattr(matrix, "tocsr")
    matrix = matrix.tocsr() if is_sparse else np.atleast_2d(np.asarray(matrix))
    if matrix.shape[1:] != (width,):
        raise ValueError(f"{place} has shape {matrix.shape}, but needs a column for each of the {width} variables")
    if is_sparse:
        spans = map(slice, matrix.indptr, matrix.indptr[1:])
        return [(matrix.indices[span], vector(matrix.data[span], place)) for span in spans]
    return [(np.flatnonzero(row), row[row != 0]) for row in vector(matrix, place).reshape(matrix.shape)]
