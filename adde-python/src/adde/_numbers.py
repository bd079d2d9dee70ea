"""Turns what the user gives into numbers, or says where it is wrong."""

import math
import reprlib
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

Vector = NDArray[np.float64]


def vector(value: Any, place: str) -> Vector:
    """A number, or any array of them, as a new flat array."""
    try:
        array = np.asarray(value)
        if array.dtype.kind in "biuf":
            return array.astype(np.float64).ravel()
        # NumPy would take None for NaN, read text, and drop an imaginary part.
        if array.dtype.kind == "O" and not any(isinstance(item, str | bytes) for item in array.flat):
            return np.array([float(item) for item in array.flat])
    except (TypeError, ValueError, OverflowError):
        pass
    raise TypeError(f"{place} must be real numbers, not {reprlib.repr(value)}")


def number(value: Any, place: str) -> float:
    """A number, which may be wrapped in an array."""
    if isinstance(value, float):
        return float(value)
    try:
        return float(vector(value, place).item())
    except (TypeError, ValueError) as error:
        raise type(error)(f"{place} must be one real number, not {reprlib.repr(value)}") from None


def whole(value: Any, place: str) -> int:
    """An integer, which may be written as 1e4."""
    if isinstance(value, int | np.integer):
        return int(value)
    if not number(value, place).is_integer():
        raise ValueError(f"{place} must be a whole number, not {value}")
    return int(number(value, place))


def limits(pair: Any, place: str) -> tuple[float, float]:
    """A lower and an upper bound, of which None leaves that side open."""
    try:
        lower, upper = pair
    except (TypeError, ValueError):
        raise ValueError(f"{place} must be a pair (lower, upper), not {reprlib.repr(pair)}") from None
    lower = -math.inf if lower is None else number(lower, f"the lower bound of {place}")
    upper = math.inf if upper is None else number(upper, f"the upper bound of {place}")
    if not (lower <= upper and lower < math.inf and upper > -math.inf):
        raise ValueError(f"{place}: no value lies between the lower bound {lower} and the upper bound {upper}")
    return lower, upper


def pairs(bounds: Any, place: str) -> list[Any]:
    """The items of a sequence, or the pairs of anything with `lb` and `ub`, such as SciPy's `Bounds`."""
    if not (hasattr(bounds, "lb") and hasattr(bounds, "ub")):
        return items(bounds, place)
    lower, upper = np.ravel(bounds.lb).tolist(), np.ravel(bounds.ub).tolist()
    size = len(upper) if len(lower) == 1 else len(lower)
    return list(zip(lower * size if len(lower) == 1 else lower, broadcast(upper, size, f"{place}.ub"), strict=True))


def items(sequence: Any, place: str) -> list[Any]:
    if not isinstance(sequence, Iterable) or isinstance(sequence, str | bytes | Mapping):
        raise TypeError(f"{place} must be a sequence, not {reprlib.repr(sequence)}")
    return list(sequence)


def broadcast(given: list[Any], size: int, place: str) -> list[Any]:
    """As NumPy does, lets one item stand for all."""
    if len(given) not in (1, size):
        raise ValueError(f"{place} has length {len(given)}, where {size} is needed")
    return given if len(given) == size else given * size
