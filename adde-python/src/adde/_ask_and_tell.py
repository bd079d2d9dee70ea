"""A search whose loop the caller owns."""

import os
import threading
from collections.abc import Iterable, Mapping, Sequence
from datetime import timedelta
from typing import Any, Self

from numpy.typing import ArrayLike

from ._constraints import Constraints
from ._function import read_outcome
from ._java import start_java
from ._numbers import whole
from ._options import Options, Seed
from ._problem import Problem
from ._result import Result
from ._search import ALL, Candidate, Evaluated, Search
from ._variables import Bounds, Variables


class AskAndTell:
    """Ask for points, evaluate them anywhere, and tell their values in any order and from any thread.

    The arguments are those of `minimize`, and so is the result for the same values. Constraints whose values you tell
    are `outputs`; every function among the `constraints` is taken for a `formula`. The Java process ends with the
    search, at `close`, or when this object is collected.
    """

    def __init__(
        self,
        bounds: Bounds | None = None,
        *,
        constraints: Any = (),
        outputs: Bounds | None = None,
        x0: ArrayLike | Sequence[Any] | None = None,
        integrality: ArrayLike | None = None,
        known: Iterable[Sequence[Any]] | None = None,
        seed: Seed | None = None,
        max_evaluations: int | None = None,
        max_time: float | timedelta | None = None,
        target: float | None = None,
        journal: str | os.PathLike[str] | None = None,
        algorithm: str = "auto",
        settings: Mapping[str, float | str] | None = None,
        expensive: bool | None = None,
        noisy: bool = False,
        equality_tolerance: float = 1e-6,
        inequality_tolerance: float = 0.0,
    ) -> None:
        variables = Variables(bounds, x0, integrality)
        variables.check_start()
        problem = Problem(variables, Constraints(constraints, outputs, variables.all, all_cheap=True), known)
        tolerances = equality_tolerance, inequality_tolerance
        options = Options(
            algorithm, settings, seed, max_evaluations, max_time, target, tolerances, journal, expensive, noisy
        )
        self._outputs = len(problem.constraints.outputs)
        self._lock = threading.Lock()
        self._out: dict[int, Candidate] = {}
        self._told = 0
        self._java = start_java(len(variables.all))
        try:
            self._search = Search(self._java, problem, options)
        except BaseException:
            self._java.close()
            raise
        if self._search.is_over:
            self._java.close()

    def is_over(self) -> bool:
        with self._lock:
            return self._search.is_over

    def ask(self, most: int = 1) -> list[Candidate]:
        """Up to `most` points. There are none if the search is over, or needs those that are out to go on."""
        if whole(most, "most") < 1:
            raise ValueError(f"ask for at least 1 point, not {most}")
        with self._lock:
            candidates = self._exchange([], min(int(most), ALL))
            self._out.update((candidate.number, candidate) for candidate in candidates)
            return candidates

    def tell(self, candidate: Candidate, objective: ArrayLike, *outputs: ArrayLike) -> None:
        """Gives a point its values, or NaN alone if it has none. Once the search is over, this does nothing."""
        if not isinstance(candidate, Candidate):
            raise TypeError(f"tell takes one of the candidates that ask returns, not a {type(candidate).__name__}")
        outcome = read_outcome(objective, outputs, self._outputs, f"candidate {candidate.number}")
        with self._lock:
            if self._search.is_over:
                return
            if self._out.pop(candidate.number, None) is None:
                raise ValueError(f"candidate {candidate.number} has been told already, or belongs to another search")
            self._told += 1
            self._exchange([(candidate, outcome)], 0)

    def result(self) -> Result:
        """The result, or until the search is over, the best so far."""
        with self._lock:
            return self._search.result(self._told)

    def close(self) -> None:
        """Ends the search. Its result can still be read."""
        with self._lock:
            try:
                self._search.stop()
            finally:
                self._java.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def _exchange(self, evaluated: list[Evaluated], wanted: int) -> list[Candidate]:
        try:
            return self._search.exchange(evaluated, wanted)
        finally:
            if self._search.is_over:
                self._java.close()
