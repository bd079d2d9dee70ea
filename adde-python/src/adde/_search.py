"""One search in a Java process: the other end of Java's `Session`."""

import logging
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from numpy.typing import NDArray

from ._function import Outcome
from ._messages import Kind, Reply, Request
from ._options import Options
from ._problem import Problem
from ._process import Process
from ._result import Result, message

ALL = 2**31 - 1
"""To want this many points is to want all that can be evaluated at the same time."""

_STOP = -1


@dataclass(frozen=True, eq=False)
class Candidate:
    """A point that a search wants evaluated."""

    number: int
    """Which evaluation it is, from 1. A resumed search gives the same point the same number, so it can name a job."""
    x: NDArray[Any]


Evaluated = tuple[Candidate, Outcome]


class Search:
    """Takes turns with Java. If a turn is cut short, the search is over, and its latest report stands as the result.

    Attributes:
        replayed: the calls that the journal has answered.
        reports: Java's reports of progress in the last turn.
    """

    def __init__(self, java: Process, problem: Problem, options: Options) -> None:
        self._java = java
        self._problem = problem
        self._evaluations = 0
        self._latest: Reply
        self.replayed = 0
        self.reports: list[Reply] = []
        self.is_over = False
        self._take_turn(problem.declaration(options))

    def exchange(self, evaluated: Sequence[Evaluated], wanted: int) -> list[Candidate]:
        """Tells values, and gets up to that many points. Once the search is over, this does nothing."""
        self.reports = []
        if self.is_over:
            return []
        request = Request().integer(wanted).integer(len(evaluated))
        for candidate, outcome in evaluated:
            request.integer(candidate.number).number(outcome.objective).numbers(self._problem.row_values(outcome))
        return self._take_turn(request)

    def stop(self, evaluated: Sequence[Evaluated] = ()) -> None:
        self.exchange(evaluated, _STOP)

    def result(self, calls: int, report: Reply | None = None, stop_reason: str | None = None) -> Result:
        """The result as of a report, by default as of now."""
        reply = (report or self._latest).from_start()
        evaluations, replayed = reply.integer(), reply.integer()
        if report is None:
            evaluations, replayed = max(evaluations, self._evaluations), max(replayed, self.replayed)
        reported_reason, seed, found_at, feasible = reply.text(), reply.integer(), reply.integer(), reply.integer() > 0
        objective, standard_error, maxcv = reply.number(), reply.number(), reply.number()
        point, values = reply.numbers(), reply.numbers()
        stop_reason = stop_reason or reported_reason
        success = feasible and stop_reason != "unbounded"
        return Result(
            message=message(stop_reason, evaluations=evaluations, feasible=feasible, maxcv=maxcv),
            success=success,
            status=0 if success else 1,
            fun=objective,
            standard_error=standard_error,
            x=self._problem.variables.decode(point),
            outputs=values[: len(self._problem.constraints.outputs)],
            maxcv=maxcv,
            nfev=calls + replayed,
            nit=evaluations,
            best_found_at=found_at or None,
            seed=seed,
            stop_reason=stop_reason,
            warnings=[reply.text() for _ in range(reply.integer())],
        )

    def _take_turn(self, request: Request) -> list[Candidate]:
        self.is_over = True  # Until Java has answered in full.
        self._java.send(request)
        while (reply := self._java.receive()).kind != Kind.POINTS:
            match reply.kind:
                case Kind.PROGRESS:
                    self._latest = reply
                    self.reports.append(reply)
                case Kind.FORMULAS:
                    self._java.send(Request().numbers(self._problem.formula_values(reply.numbers())))
                case Kind.NOTICE:
                    logging.getLogger("adde").info("%s", reply.text())
                case Kind.RESULT:
                    self._latest = reply
                    return []
                case Kind.REFUSED:
                    raise ValueError(reply.text())
                case _:
                    raise RuntimeError(reply.text())
        self.is_over = False
        self._evaluations, self.replayed = reply.integer(), reply.integer()
        decode = self._problem.variables.decode
        return [Candidate(reply.integer(), decode(reply.numbers())) for _ in range(reply.integer())]
