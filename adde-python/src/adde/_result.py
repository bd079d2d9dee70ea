"""What a search has found."""

import math
from typing import Any

from numpy.typing import NDArray

from ._numbers import Vector


class Result(dict[str, Any]):
    """The best point of a search. As in SciPy's `OptimizeResult`, each field is both an attribute and a key."""

    x: NDArray[Any]
    """The best feasible point, or else the least violating one."""
    fun: float
    """Its objective; NaN if no point has values."""
    standard_error: float
    """That of `fun`, which is a mean where the function is random; else NaN."""
    outputs: Vector
    """Its values of the constraints that were declared as `outputs`."""
    maxcv: float
    """The most by which one of its constraints misses its bounds. That may be above 0 and within the tolerance."""
    success: bool
    """Whether `x` is feasible, and the problem has not proved unbounded."""
    status: int
    """0 for success, else 1."""
    stop_reason: str
    """Why the search ended, as `stopReason` in the command line's JSON."""
    message: str
    warnings: list[str]
    """What may make the result less than it seems."""
    nfev: int
    """The calls of the function, with those that a journal has replayed."""
    nit: int
    """The evaluations that counted against the budget. A repeated point counts, though it needs no call."""
    best_found_at: int | None
    """Which of those, from 1, gave `x`; None if no point has values."""
    seed: int
    """The seed that repeats the search."""

    def __getattr__(self, name: str) -> Any:
        try:
            return self[name]
        except KeyError:
            raise AttributeError(f"a result has no field {name!r}") from None

    def __setattr__(self, name: str, value: Any) -> None:
        self[name] = value

    def __dir__(self) -> list[str]:
        return list(self)

    def __repr__(self) -> str:
        width = max(map(len, self), default=0)
        lines = (f"{name:>{width}}: " + str(value).replace("\n", "\n  " + " " * width) for name, value in self.items())
        return "\n".join(lines)


_REASONS = {
    "max-evaluations": "The budget is spent.",
    "target": "The target is reached.",
    "max-time": "The time is up.",
    "converged": "Converged: more search is unlikely to help.",
    "interrupted": "The search was stopped before its end.",
    "failed": "An exception has ended the search.",
    "unbounded": "Unbounded: the objective improves without end.",
    "exhausted": "Every point that could be feasible has been evaluated.",
}


def message(stop_reason: str, *, evaluations: int, feasible: bool, maxcv: float) -> str:
    why = _REASONS.get(stop_reason, f"The search has ended as {stop_reason}.")
    if stop_reason == "converged" and evaluations == 0:
        why = "Nothing was evaluated: the formulas and linear constraints forbade every point that was tried."
    if feasible:
        return why
    if math.isfinite(maxcv) and maxcv > 0:
        return f"{why} No feasible point was found; the best misses a constraint by {maxcv:.3g}."
    return f"{why} No feasible point with finite values was found."
