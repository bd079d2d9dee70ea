"""The loop of `minimize`: it keeps the workers fed, and leaves nothing behind however it ends."""

import contextlib

from ._function import Function
from ._java import start_java
from ._messages import Reply
from ._options import Options
from ._problem import Problem
from ._result import Result
from ._scipy import Callback
from ._search import ALL, Candidate, Evaluated, Search
from ._sizes import Rehearsal
from ._workers import Workers


class Run:
    """One call of `minimize`. It never makes more than `most_calls`, even if Java asks for more."""

    def __init__(self, problem: Problem, workers: Workers, callback: Callback | None, most_calls: float) -> None:
        self._problem = problem
        self._workers = workers
        self._callback = callback
        self._most_calls = most_calls
        self._rehearsal = Rehearsal(problem)
        self._calls = 0
        self._has_refused = False
        self._untold: list[Evaluated] = []

    def carry_out(self, function: Function, options: Options) -> Result:
        search = None
        try:
            java = start_java(len(self._problem.variables.all))
            with contextlib.closing(java), contextlib.closing(self._workers):
                self._rehearsal.learn_sizes(java, function, options, self._most_calls)
                self._calls = self._rehearsal.calls
                search = Search(java, self._problem, options)
                try:
                    return self._search(search, options)
                except BaseException as error:
                    # Ctrl-C means now. After any other error, the evaluations under way are worth having.
                    with contextlib.suppress(Exception):
                        self._stop(search, wait=isinstance(error, Exception))
                    raise
        except BaseException as error:
            reason = "failed" if isinstance(error, Exception) else "interrupted"
            _attach(error, search.result(self._calls, stop_reason=reason) if search else None)
            raise

    def _search(self, search: Search, options: Options) -> Result:
        # A turn with Java costs more than a cheap function, so a whole batch shares one if nothing waits for a value.
        by_batches = self._callback is None and not options.needs_each_value_at_once()
        candidates: list[Candidate] = []
        while not (stopped_at := self._call_back(search)) and not search.is_over:
            self._submit(candidates, search.replayed)
            while self._workers.pending and (by_batches or not self._untold):
                self._untold.append(self._workers.collect())
            told, self._untold = self._untold, []
            if self._has_refused and not told:
                search.stop()
                return search.result(self._calls, stop_reason="max-evaluations")
            candidates = search.exchange(told, ALL if by_batches else self._workers.room())
        self._stop(search, wait=True)
        return search.result(self._calls, stopped_at)

    def _submit(self, candidates: list[Candidate], replayed: int) -> None:
        for candidate in candidates:
            if outcome := self._rehearsal.take_over(candidate):
                self._untold.append((candidate, outcome))
            elif self._calls + replayed < self._most_calls:
                self._calls += 1
                self._workers.submit(candidate)
            else:
                self._has_refused = True

    def _call_back(self, search: Search) -> Reply | None:
        """The report at which the callback has asked to stop. Later values would depend on the workers."""
        if self._callback is None:
            return None
        for report in search.reports:
            result = search.result(self._calls, report)
            if result.best_found_at and self._callback.wants_to_stop(result):
                return report
        return None

    def _stop(self, search: Search, *, wait: bool) -> None:
        self._calls -= self._workers.cancel()
        while wait and self._workers.pending:
            with contextlib.suppress(Exception):  # The end has a cause already.
                self._untold.append(self._workers.collect())
        search.stop(self._untold)


def _attach(error: BaseException, result: Result | None) -> None:
    result = result if result and result.best_found_at else None
    vars(error)["adde_result"] = result  # A frozen class would refuse setattr.
    if result:
        with contextlib.suppress(AttributeError):
            error.add_note(f"adde: the best point so far, of objective {result.fun}, is this exception's adde_result")
