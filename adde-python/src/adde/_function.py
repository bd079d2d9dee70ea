"""Calls the user's function, and reads what it returns."""

import math
import reprlib
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ._constraints import Nonlinear
from ._numbers import Vector, number, vector


class Outcome(NamedTuple):
    """The values of one point. If the objective is not finite the point has failed, and needs no others."""

    objective: float
    outputs: Vector = np.empty(0)
    constraints: Sequence[Vector] = ()

    @property
    def has_failed(self) -> bool:
        return not math.isfinite(self.objective)


def read_outcome(objective: Any, outputs: Sequence[Any], expected: int, place: str) -> Outcome:
    """Reads an objective and its outputs, which may come one by one or in arrays."""
    outcome = Outcome(number(objective, f"the objective of {place}"))
    if outcome.has_failed or not (outputs or expected):
        return outcome
    values = np.concatenate([outcome.outputs, *(vector(part, f"the outputs of {place}") for part in outputs)])
    if len(values) != expected:
        raise ValueError(f"{place} has {len(values)} values after the objective, but outputs has length {expected}")
    return Outcome(outcome.objective, values)


@dataclass(frozen=True)
class Function:
    """One evaluation of the objective and the constraints. It can be pickled if they can, for a pool of processes."""

    fun: Callable[..., Any]
    args: tuple[Any, ...]
    outputs: int
    constraints: list[Nonlinear]
    returns_gradient: bool
    vectorized: bool

    def __post_init__(self) -> None:
        if not callable(self.fun):
            raise TypeError(f"fun must be callable, not {reprlib.repr(self.fun)}")

    def __call__(self, x: NDArray[Any]) -> Outcome:
        if self.vectorized:
            x = x[:, np.newaxis]
        outcome = self._read(self.fun(x.copy(), *self.args))
        if outcome.has_failed or not self.constraints:
            return outcome
        return Outcome(outcome.objective, outcome.outputs, [constraint(x) for constraint in self.constraints])

    def _read(self, returned: Any) -> Outcome:
        if self.returns_gradient and isinstance(returned, tuple | list):
            returned = returned[0]
        is_several = isinstance(returned, tuple | list) or (isinstance(returned, np.ndarray) and returned.ndim > 0)
        objective, *outputs = returned if is_several and len(returned) > 1 else [returned]
        if outputs and not self.outputs:
            raise ValueError(
                f"fun must return one number, not {reprlib.repr(returned)}; if the others are constraints, give their"
                " bounds as outputs"
            )
        return read_outcome(objective, outputs, self.outputs, "fun's result")
