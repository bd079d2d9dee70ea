"""Where the function is called: on the caller's thread, on threads of its process, or through the caller's map."""

import contextlib
import contextvars
import os
import queue
import threading
from abc import ABC, abstractmethod
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from typing import Any, TypeAlias, cast

from ._function import Function, Outcome
from ._numbers import whole
from ._search import ALL, Candidate, Evaluated

MapLike: TypeAlias = Callable[[Callable[[Any], Any], Iterable[Any]], Iterable[Any]]

# On some systems, a wait without a limit is deaf to Ctrl-C.
_SECONDS_BETWEEN_LOOKS_AT_SIGNALS = 0.1


class Workers(ABC):
    """Only one thread uses these methods.

    Attributes:
        pending: the points that have been submitted, and neither collected nor cancelled.
    """

    def __init__(self, function: Function) -> None:
        self._function = function
        self._waiting: queue.SimpleQueue[Candidate | None] = queue.SimpleQueue()
        self.pending = 0

    @abstractmethod
    def room(self) -> int:
        """How many more points could be begun at once."""

    def submit(self, candidate: Candidate) -> None:
        self.pending += 1
        self._waiting.put(candidate)

    @abstractmethod
    def collect(self) -> Evaluated:
        """Waits for one evaluation, and raises what that has raised."""

    def cancel(self) -> int:
        """Drops the points that have not been begun, and returns their number."""
        dropped = len(self._take_waiting())
        self.pending -= dropped
        return dropped

    def close(self) -> None:
        """Waits for nothing."""
        self.cancel()

    def _take_waiting(self) -> list[Candidate]:
        taken = []
        with contextlib.suppress(queue.Empty):
            while candidate := self._waiting.get_nowait():
                taken.append(candidate)
        return taken


def workers_for(workers: Any, function: Function) -> Workers:
    if callable(workers):
        return Mapped(function, workers)
    count = whole(workers, "workers")
    if count == -1:
        count = os.cpu_count() or 1
    if count < 1:
        raise ValueError(f"workers must be at least 1, or -1 for one on each core, not {count}")
    return Inline(function) if count == 1 else Threads(function, min(count, ALL))


class Inline(Workers):
    def room(self) -> int:
        return 1 - self.pending

    def collect(self) -> Evaluated:
        candidate = cast(Candidate, self._waiting.get_nowait())
        self.pending -= 1
        return candidate, self._function(candidate.x)


class Mapped(Workers):
    """Gives the map all points that wait, and passes on each value as soon as it comes."""

    def __init__(self, function: Function, map_like: MapLike) -> None:
        super().__init__(function)
        self._map = map_like
        self._mapped: deque[Candidate] = deque()
        self._outcomes: Iterator[Outcome] = iter(())

    def room(self) -> int:
        return 0 if self.pending else ALL

    def collect(self) -> Evaluated:
        try:
            if not self._mapped:
                self._mapped.extend(self._take_waiting())
                self._outcomes = iter(self._map(self._function, [candidate.x for candidate in self._mapped]))
            outcome = next(self._outcomes, None)
            if not isinstance(outcome, Outcome):
                raise TypeError("workers must work like map(function, points), and give a result for each point")
        except BaseException:
            self.pending -= len(self._mapped)
            raise
        self.pending -= 1
        return self._mapped.popleft(), outcome


class Threads(Workers):
    """Daemon threads. Those of `concurrent.futures` would hold up Python's exit after Ctrl-C until their calls end."""

    def __init__(self, function: Function, most: int) -> None:
        super().__init__(function)
        self._most = most
        self._started = 0
        self._finished: queue.SimpleQueue[Evaluated | BaseException] = queue.SimpleQueue()

    def room(self) -> int:
        return self._most - self.pending

    def submit(self, candidate: Candidate) -> None:
        super().submit(candidate)
        if self._started < min(self.pending, self._most):
            # The context holds such settings of the caller's as `numpy.errstate`.
            context = contextvars.copy_context()
            threading.Thread(target=context.run, args=[self._work], name="adde-worker", daemon=True).start()
            self._started += 1

    def collect(self) -> Evaluated:
        while True:
            try:
                finished = self._finished.get(timeout=_SECONDS_BETWEEN_LOOKS_AT_SIGNALS)
            except queue.Empty:
                continue
            self.pending -= 1
            if isinstance(finished, BaseException):
                raise finished
            return finished

    def close(self) -> None:
        super().close()
        for _ in range(self._started):
            self._waiting.put(None)

    def _work(self) -> None:
        while candidate := self._waiting.get():
            try:
                self._finished.put((candidate, self._function(candidate.x)))
            except BaseException as error:
                self._finished.put(error)
                return  # The search is over, and this thread is not to begin another point.
