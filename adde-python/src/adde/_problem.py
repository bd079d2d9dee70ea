"""A problem, and the message that declares it to Java."""

import hashlib
import math
from typing import Any

import numpy as np

from ._constraints import Constraints, Row
from ._function import Outcome, read_outcome
from ._messages import Request
from ._numbers import Vector, items, vector
from ._options import Options
from ._variables import Variables, label


class Problem:
    def __init__(self, variables: Variables, constraints: Constraints, known: Any) -> None:
        self.variables = variables
        self.constraints = constraints
        for formula in constraints.formulas:
            if formula.size is None:
                formula.learn_size(formula(variables.decode(variables.sample())))
        entries = [] if known is None else items(known, "known")
        self._known = [self._read_known(entry, f"known[{i}]") for i, entry in enumerate(entries)]

    def learn_sizes(self, outcome: Outcome) -> None:
        for constraint, values in zip(self.constraints.evaluated, outcome.constraints, strict=False):
            constraint.learn_size(values)

    def row_values(self, outcome: Outcome) -> Vector:
        """The values of `Constraints.evaluated_rows`."""
        evaluated = self.constraints.evaluated
        if outcome.has_failed:
            return np.full(len(self.constraints.outputs) + sum(each.width() for each in evaluated), math.nan)
        if not evaluated:
            return outcome.outputs
        parts = (each.checked(values) for each, values in zip(evaluated, outcome.constraints, strict=True))
        return np.concatenate([outcome.outputs, *parts])

    def formula_values(self, point: Vector) -> Vector:
        x = self.variables.decode(point)
        return np.concatenate([formula.checked(formula(x)) for formula in self.constraints.formulas])

    def declaration(self, options: Options) -> Request:
        """What Java's `Session` reads."""
        request = Request().text(self._fingerprint()).integer(options.expensive).integer(options.noisy)
        self._declare_variables(request)
        _declare_rows(request, self.constraints.evaluated_rows())
        request.integer(len(self.constraints.linear))
        for row, columns, coefficients in self.constraints.linear:
            _declare_row(request, row).numbers(columns).numbers(coefficients)
        _declare_rows(request, [row for formula in self.constraints.formulas for row in formula.rows()])
        for texts in (options.texts(), options.settings):
            request.integer(len(texts))
            for name, text in texts.items():
                request.text(name).text(text)
        request.integer(len(self._known))
        for point, outcome in self._known:
            request.numbers(point).number(outcome.objective).numbers(self.row_values(outcome))
        return request

    def _declare_variables(self, request: Request) -> None:
        start = self.variables.start
        request.integer(len(self.variables.all))
        for j, variable in enumerate(self.variables.all):
            request.text(f"x[{j}]").number(variable.lower).number(variable.upper)
            request.integer(variable.integer).integer(variable.log).numbers(variable.values)
            request.integer(len(variable.choices))
            for choice in variable.choices:
                request.text(label(choice))
            request.numbers(() if start is None else start[j : j + 1])

    def _fingerprint(self) -> str:
        """What tells this problem's journal from another's, beside the names and bounds. Journals store its digest."""
        digest = hashlib.sha256(" ".join(each.name for each in self.constraints.evaluated).encode())
        for _, columns, coefficients in self.constraints.linear:
            digest.update(b"row" + columns.astype(">i8").tobytes() + coefficients.astype(">f8").tobytes())
        return digest.hexdigest()

    def _read_known(self, entry: Any, place: str) -> tuple[Vector, Outcome]:
        parts = items(entry, place)
        split = len(parts) - len(self.constraints.evaluated)
        if split < 2:
            raise ValueError(f"{place} must hold x, the objective, any outputs, and each constraint function's values")
        objective, outputs, _ = read_outcome(parts[1], parts[2:split], len(self.constraints.outputs), place)
        outcome = Outcome(objective, outputs, [vector(part, f"the constraints of {place}") for part in parts[split:]])
        if not outcome.has_failed:
            self.learn_sizes(outcome)
        try:
            self.row_values(outcome)
        except ValueError as error:
            raise ValueError(f"{place}: {error}") from None
        return self.variables.encode(parts[0], f"{place}: x"), outcome


def _declare_rows(request: Request, rows: list[Row]) -> None:
    request.integer(len(rows))
    for row in rows:
        _declare_row(request, row)


def _declare_row(request: Request, row: Row) -> Request:
    return request.text(row.name).number(row.lower).number(row.upper)
