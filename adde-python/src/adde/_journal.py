"""What a resumed search must take from the head of its journal, before Java opens that."""

import re
from collections import Counter
from pathlib import Path
from typing import NamedTuple, Self


class JournalHead(NamedTuple):
    """If the file is not this problem's journal, these mean nothing, and Java will refuse it."""

    sizes: Counter[str]
    """For each constraint, the number of its columns."""
    first_budget: int | None

    @classmethod
    def read(cls, path: Path) -> Self | None:
        """None if the search has not begun."""
        if path.is_dir() or not path.parent.is_dir():
            return cls(Counter(), None)  # To be refused before a call has been spent on it.
        if not path.is_file():
            return None
        with path.open(encoding="utf-8", errors="replace") as file:
            columns, _run, first_leg = (file.readline() for _ in range(3))
        if not columns.endswith("\n"):
            return None
        budget = re.search(r"^,leg,.* budget=(\d+) ", first_leg)
        sizes = Counter(re.findall(r"constraints\[\d+]", columns))
        return cls(sizes, int(budget[1]) if budget else None)
