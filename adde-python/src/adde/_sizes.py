"""Finds how many values each constraint function has, without a call that the search would not make anyway.

Java must know that before it begins, and SciPy's constraints do not say.
"""

import copy
import math

from ._function import Function, Outcome
from ._options import Options
from ._problem import Problem
from ._process import Process
from ._search import Candidate, Evaluated, Search


class Rehearsal:
    """Begins the search with guessed sizes and no journal, until a point has values. The real one begins alike.

    Attributes:
        calls: how often it has called the function.
    """

    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        self._evaluated: dict[int, Evaluated] = {}
        self.calls = 0

    def learn_sizes(self, java: Process, function: Function, options: Options, most_calls: float) -> None:
        """If that takes a search, `options` gets the seed that it has drawn."""
        for constraint in self._problem.constraints.evaluated:
            if constraint.size is None and options.recorded:
                constraint.size = options.recorded.sizes[constraint.name]
        if self._problem.constraints.has_sizes():
            return
        unrecorded = copy.copy(options)
        unrecorded.journal = None
        search = Search(java, self._problem, unrecorded)
        options.seed = search.result(0).seed
        failed: list[Evaluated] = []
        while self.calls < most_calls and (candidates := search.exchange(failed, 1)):
            candidate = candidates[0]
            self.calls += 1
            outcome = function(candidate.x)
            self._evaluated[candidate.number] = candidate, outcome
            self._problem.learn_sizes(outcome)
            if self._problem.constraints.has_sizes():
                break
            failed = [(candidate, Outcome(math.nan))]
        search.stop()

    def take_over(self, candidate: Candidate) -> Outcome | None:
        """The values of a point of the real search, if it has been evaluated here."""
        if candidate.number not in self._evaluated:
            return None
        earlier, outcome = self._evaluated.pop(candidate.number)
        encode = self._problem.variables.encode
        return outcome if (encode(earlier.x, "x") == encode(candidate.x, "x")).all() else None
