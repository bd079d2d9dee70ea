"""Constrained optimisation without gradients and with nothing to tune. Begin with `minimize`."""

from importlib import metadata as _metadata

from ._ask_and_tell import AskAndTell
from ._constraints import formula
from ._minimize import minimize, minimize_method
from ._result import Result
from ._search import Candidate
from ._variables import choices, log, values

__all__ = ["AskAndTell", "Candidate", "Result", "choices", "formula", "log", "minimize", "minimize_method", "values"]
__version__ = _metadata.version("adde")
