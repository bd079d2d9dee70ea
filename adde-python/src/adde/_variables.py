"""The variables of a problem, and the way between the user's values and the numbers that Java sees."""

import dataclasses
import math
import numbers
from collections.abc import Iterable, Sequence
from typing import Any, Protocol, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ._mixed import mixed
from ._numbers import Vector, broadcast, items, limits, number, pairs, vector


@dataclasses.dataclass(frozen=True)
class Variable:
    """One item of `bounds`. Java checks that its fields agree."""

    lower: float
    upper: float
    integer: bool = False
    log: bool = False
    values: tuple[float, ...] = ()
    choices: tuple[Any, ...] = ()


class HasBounds(Protocol):
    """Such as SciPy's `Bounds`."""

    @property
    def lb(self) -> Any: ...

    @property
    def ub(self) -> Any: ...


Bounds: TypeAlias = HasBounds | Iterable[Variable | Sequence[float | None] | NDArray[Any]]


def log(lower: float, upper: float) -> Variable:
    """Stands among the bounds for a range that spans decades, each of which counts the same."""
    return Variable(*limits((lower, upper), "adde.log"), log=True)


def values(*listed: float | Iterable[float]) -> Variable:
    """Stands among the bounds for a variable that takes one of these numbers, such as the sizes of a catalogue.

    If all are integers, the function gets an `int`.
    """
    given = _unpacked(listed, "adde.values")
    rising = sorted(vector(given, "adde.values").tolist())
    are_whole = all(isinstance(value, int | np.integer) for value in given)
    return Variable(rising[0], rising[-1], values=tuple(sorted(map(int, given)) if are_whole else rising))


def choices(*listed: Any) -> Variable:
    """Stands among the bounds for one of these objects, which have no order. The function gets the object itself."""
    options = _unpacked(listed, "adde.choices")
    return Variable(0, len(options) - 1, integer=True, choices=tuple(options))


def label(choice: Any) -> str:
    """A choice's text in a journal. That of a function is its name, since its address changes from run to run."""
    name = getattr(choice, "__name__", None)
    return name if isinstance(name, str) and name.isidentifier() else str(choice)


def _unpacked(listed: tuple[Any, ...], place: str) -> list[Any]:
    if len(listed) == 1 and isinstance(listed[0], Iterable) and not isinstance(listed[0], str | bytes):
        # The order of a set changes from run to run, and a seed would then not repeat a search.
        listed = tuple(sorted(listed[0], key=label) if isinstance(listed[0], set | frozenset) else listed[0])
    if not listed:
        raise ValueError(f"{place} needs at least one item")
    return list(listed)


class Variables:
    """All variables of a problem. In a *point*, as Java has it, a choice is its index; in `x` it is the choice."""

    def __init__(self, bounds: Any, x0: Any, integrality: Any) -> None:
        if bounds is None and x0 is None:
            raise ValueError("give bounds, x0 or both: one of them must tell the number of variables")
        declared = [(None, None)] if bounds is None else pairs(bounds, "bounds")
        if not declared:
            raise ValueError("bounds is empty: a problem needs at least one variable")
        if isinstance(declared[0], numbers.Real):
            raise ValueError("bounds must hold a pair (lower, upper) for each variable; a start point is given as x0")
        start = None if x0 is None else _listed(x0, "x0")
        if start and len(declared) == 1:
            declared *= len(start)
        flags = [0] if integrality is None else vector(integrality, "integrality").tolist()
        flags = broadcast(flags, len(declared), "integrality")
        self.all = [_variable(item, bool(flags[j]), f"bounds[{j}]") for j, item in enumerate(declared)]
        self._choices = {j: variable.choices for j, variable in enumerate(self.all) if variable.choices}
        self._whole = {
            j: {float(value): value for value in variable.values}
            for j, variable in enumerate(self.all)
            if variable.values and isinstance(variable.values[0], int)
        }
        options = [option for listed in self._choices.values() for option in listed]
        self._type = np.float64 if all(_is_number(option) for option in options) else object
        self._is_mixed = self._type is np.float64 and (
            bool(self._whole) or not all(isinstance(option, float) for option in options)
        )
        self.start = None if start is None else self.encode(start, "x0")

    def decode(self, point: Vector) -> NDArray[Any]:
        """The user's `x`, as a new array. It holds objects if a choice is not a number."""
        x: NDArray[Any] = point.astype(self._type)
        own = np.full(len(x), None) if self._is_mixed else x
        for j, options in self._choices.items():
            x[j] = own[j] = options[int(point[j])]
        for j, whole in self._whole.items():
            own[j] = whole.get(point[j], point[j])
        return mixed(x, own) if self._is_mixed else x

    def encode(self, x: Any, place: str) -> Vector:
        given = _listed(x, place)
        if len(given) != len(self.all):
            raise ValueError(f"{place} has length {len(given)}, but the bounds have length {len(self.all)}")
        return np.array([_coordinate(self.all[j], value, f"{place}[{j}]") for j, value in enumerate(given)])

    def check_start(self) -> None:
        for j, value in enumerate(() if self.start is None else self.start):
            lower, upper = self.all[j].lower, self.all[j].upper
            if not lower <= value <= upper:
                raise ValueError(f"x0[{j}] is {value}, outside its bounds {lower} and {upper}")

    def start_within_bounds(self) -> NDArray[Any] | None:
        lower, upper = [variable.lower for variable in self.all], [variable.upper for variable in self.all]
        return None if self.start is None else self.decode(np.clip(self.start, lower, upper))

    def sample(self) -> Vector:
        """Some point of the box, away from its middle and corners, where formulas like to divide by zero."""
        return np.array([_inside(variable, 0.3 + 0.4 * (j * 0.618 % 1)) for j, variable in enumerate(self.all)])


def _variable(item: Any, integer: bool, place: str) -> Variable:
    variable = item if isinstance(item, Variable) else Variable(*limits(item, place))
    return dataclasses.replace(variable, integer=True) if integer and not variable.values else variable


def _listed(x: Any, place: str) -> list[Any]:
    if isinstance(x, np.ndarray):
        x = x.tolist()
    return [x] if isinstance(x, numbers.Real) else items(x, place)


def _is_number(choice: Any) -> bool:
    return type(choice) in (int, float) or isinstance(choice, np.integer | np.floating)


def _coordinate(variable: Variable, value: Any, place: str) -> float:
    if variable.choices:
        for index, choice in enumerate(variable.choices):
            if choice is value or np.array_equal(choice, value):
                return float(index)
        raise ValueError(f"{place} is {value!r}, which is none of the choices {list(variable.choices)}")
    if not math.isfinite(number(value, place)):
        raise ValueError(f"{place} must be finite, not {value}")
    return number(value, place)


def _inside(variable: Variable, share: float) -> float:
    if variable.values:
        return variable.values[int(share * len(variable.values))]
    lower = variable.lower if math.isfinite(variable.lower) else min(variable.upper - 1, 0)
    upper = variable.upper if math.isfinite(variable.upper) else max(lower + 1, 1)
    value = (1 - share) * lower + share * upper
    return float(min(max(round(value), math.ceil(lower)), math.floor(upper))) if variable.integer else value
