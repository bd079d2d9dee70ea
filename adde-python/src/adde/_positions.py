"""Lets a call keep the order and the names that SciPy gives its arguments."""

import functools
import numbers
from collections.abc import Callable, Sequence
from typing import Any, ParamSpec, TypeVar

import numpy as np

_OF_EVOLUTION = """
    fun bounds args strategy maxiter popsize tol mutation recombination rng callback disp polish init atol updating
    workers constraints x0
"""
_OF_MINIMIZE = "fun x0 args method jac hess hessp bounds constraints tol callback options"

_P = ParamSpec("_P")
_R = TypeVar("_R")


def as_in_scipy(function: Callable[_P, _R]) -> Callable[_P, _R]:
    """Gives a function all by keyword, from a call to `differential_evolution` or to SciPy's `minimize`."""

    @functools.wraps(function)
    def by_keyword(*given: _P.args, **keywords: _P.kwargs) -> _R:
        call: Callable[..., _R] = function
        return call(**_named(given, keywords))

    return by_keyword


def _named(given: tuple[Any, ...], keywords: dict[str, Any]) -> dict[str, Any]:
    names = (_OF_MINIMIZE if _second_is_start(given, keywords) else _OF_EVOLUTION).split()
    if len(given) > len(names):
        raise TypeError(f"SciPy takes at most {len(names)} arguments by position, not {len(given)}; name the others")
    named = dict(zip(names, given, strict=False))
    for keyword, value in keywords.items():
        name = "fun" if keyword == "func" else keyword
        if name in named:
            raise TypeError(f"{name} is given twice; the arguments begin with {', '.join(names[: max(3, len(given))])}")
        named[name] = value
    return named


def _second_is_start(given: tuple[Any, ...], keywords: dict[str, Any]) -> bool:
    """Two numbers alone may as well be meant as the bounds of one variable."""
    if len(given) < 2 or "x0" in keywords:
        return False
    second = given[1].tolist() if isinstance(given[1], np.ndarray) else given[1]
    items = second if isinstance(second, Sequence) else [second]
    if not (items and all(isinstance(item, numbers.Real) for item in items)):
        return "bounds" in keywords
    has_bounds = "bounds" in keywords or len(given) > _OF_MINIMIZE.split().index("bounds")
    return len(items) != 2 or has_bounds or "method" in keywords
