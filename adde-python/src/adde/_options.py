"""The options of a search. Their types are checked here, and their ranges by Java."""

import math
import os
import reprlib
from collections.abc import Mapping
from datetime import timedelta
from pathlib import Path
from typing import Any, TypeAlias

import numpy as np

from ._journal import JournalHead
from ._numbers import number, whole

Seed: TypeAlias = int | np.integer[Any] | np.random.Generator | np.random.RandomState | np.random.SeedSequence

_LARGEST_LONG = 2**63 - 1

# Nobody sets so small a budget for a cheap function.
_LARGEST_BUDGET_IF_EXPENSIVE = 1000


class Options:
    def __init__(
        self,
        algorithm: str,
        settings: Any,
        seed: Any,
        max_evaluations: Any,
        max_time: Any,
        target: Any,
        tolerances: tuple[Any, Any],
        journal: Any,
        expensive: bool | None,
        noisy: bool,
    ) -> None:
        if not isinstance(settings, Mapping | None):
            raise TypeError(f"settings must be a dict, not {reprlib.repr(settings)}")
        if not isinstance(journal, str | bytes | os.PathLike | None):
            raise TypeError(f"journal must be a path, not {reprlib.repr(journal)}")
        self.settings = {str(name): str(value) for name, value in (settings or {}).items()}
        self.seed = None if seed is None else _seed(seed)
        self.max_evaluations = None if max_evaluations is None else _long(max_evaluations, "max_evaluations")
        self.journal = None if journal is None else Path(os.fsdecode(journal))
        self.recorded = JournalHead.read(self.journal) if self.journal else None
        # It changes the path of a search, so a larger budget for a journal must not change it.
        budget = (self.recorded and self.recorded.first_budget) or self.max_evaluations or math.inf
        self.expensive = budget <= _LARGEST_BUDGET_IF_EXPENSIVE if expensive is None else bool(expensive)
        self.noisy = bool(noisy)
        self._algorithm = algorithm
        reals = {
            "max_time": max_time.total_seconds() if isinstance(max_time, timedelta) else max_time,
            "target": target,
            "equality_tolerance": tolerances[0],
            "inequality_tolerance": tolerances[1],
        }
        self._reals = {name: _finite(value, name) for name, value in reals.items() if value is not None}

    def needs_each_value_at_once(self) -> bool:
        """Whether it would be recorded, or could end the search."""
        return self.journal is not None or "target" in self._reals or "max_time" in self._reals

    def texts(self) -> dict[str, str]:
        """Those that are set, as Java's `Options` reads them."""
        named = {
            "algorithm": self._algorithm,
            "seed": self.seed,
            "max_evaluations": self.max_evaluations,
            "journal": self.journal,
        }
        return {name: str(value) for name, value in (named | self._reals).items() if value is not None}


def _seed(seed: Any) -> int:
    if isinstance(seed, np.random.RandomState):
        return int(seed.randint(10**9))
    if isinstance(seed, np.random.Generator | np.random.BitGenerator | np.random.SeedSequence):
        return int(np.random.default_rng(seed).integers(10**9))
    # NumPy's seeds may be longer than Java's.
    return (whole(seed, "seed") + 2**63) % 2**64 - 2**63


def _long(value: Any, name: str) -> int:
    return max(-_LARGEST_LONG, min(whole(value, name), _LARGEST_LONG))


def _finite(value: Any, name: str) -> float:
    if not math.isfinite(number(value, name)):
        raise ValueError(f"{name} must be finite, not {value}")
    return number(value, name)
