"""SciPy's options and callbacks, so that a call to `differential_evolution` or `minimize` can stay as it is."""

import difflib
import inspect
import math
import reprlib
from collections.abc import Callable, Collection, Mapping
from typing import Any

import numpy as np

from ._numbers import whole
from ._result import Result

_MEANINGFUL = "f_target jac maxfev maxfun maxiter method popsize rng vectorized"

# These tune or report on methods that adde does not run.
_IGNORED = """
    accuracy adaptive atol barrier_tol c1 c2 catol direc disp eps eta factorization_method fatol feasibility_tol
    final_tr_radius finite_diff_rel_step ftol grad gtol hess hess_inv0 hessp inexact init initial_barrier_parameter
    initial_barrier_tolerance initial_constr_penalty initial_simplex initial_tr_radius initial_trust_radius iprint
    maxCGit max_trust_radius maxcor maxls mesg_num minfev mutation norm offset polish recombination rescale
    return_all rhobeg scale sparse_jacobian stepmx strategy subproblem_maxiter tol updating verbose workers xatol
    xrtol xtol
"""

_DEFAULT_POPSIZE = 15


class SciPyOptions:
    """The keywords that are not adde's own."""

    def __init__(self, keywords: Mapping[str, Any], own: Collection[str]) -> None:
        self._given = {**keywords, **(keywords.get("options") or {})}
        known = [*_MEANINGFUL.split(), *_IGNORED.split(), "options"]
        for name in self._given:
            if name in own and name not in known:
                raise TypeError(f"{name!r} is not one of SciPy's options; give it as a keyword of its own")
            if name not in known:
                near = difflib.get_close_matches(name, [*own, *known], n=1)
                raise TypeError(f"unknown option {name!r}" + (f"; did you mean {near[0]!r}?" if near else ""))
        self.returns_gradient = self._given.get("jac") is True
        self.method = self._given.get("method")
        self.vectorized = bool(self._given.get("vectorized"))

    def either(self, name: str, value: Any, *synonyms: str) -> Any:
        """The value of one of adde's options, which may have come under one of SciPy's names."""
        given = {name: value} | {synonym: self._given.get(synonym) for synonym in synonyms}
        names = [each for each in given if given[each] is not None and not _is_infinite(given[each])]
        if len(names) > 1:
            raise TypeError(f"give {names[0]} or {names[1]}, not both")
        return given[names[0]] if names else value

    def most_calls(self, variables: int) -> float:
        """The calls that `maxiter` allows to `differential_evolution`."""
        maxiter = self._given.get("maxiter")
        if maxiter is None or _is_infinite(maxiter):
            return math.inf
        popsize = whole(self._given.get("popsize", _DEFAULT_POPSIZE), "popsize")
        if whole(maxiter, "maxiter") < 0 or popsize < 1:
            raise ValueError(f"maxiter must be at least 0 and popsize at least 1, not {maxiter} and {popsize}")
        return (whole(maxiter, "maxiter") + 1) * popsize * variables


def _is_infinite(value: Any) -> bool:
    return isinstance(value, float) and math.isinf(value)


class Callback:
    """Calls a callback in the convention that its signature shows, and tells whether it asks to stop.

    A call that names a method comes from `minimize`, where a second argument is the state and not the convergence.
    """

    def __init__(self, callback: Callable[..., Any], method: Any) -> None:
        if not callable(callback):
            raise TypeError(f"callback must be callable, not {reprlib.repr(callback)}")
        self._call = _adapted(callback, second_is_state=method is not None)

    def wants_to_stop(self, result: Result) -> bool:
        try:
            answer = self._call(result)
        except StopIteration:
            return True
        return answer is True or answer is np.True_


def _adapted(callback: Callable[..., Any], second_is_state: bool) -> Callable[[Result], Any]:
    try:
        signature = inspect.signature(callback)
    except ValueError:  # Some built-in functions have none.
        return lambda result: callback(result.x)
    if "intermediate_result" in signature.parameters and _takes(signature, intermediate_result=None):
        return lambda result: callback(intermediate_result=result)
    # There is no one population whose convergence could be measured, and 0 says "not yet".
    if "convergence" in signature.parameters and _takes(signature, None, convergence=None):
        return lambda result: callback(result.x, convergence=0.0)
    if _takes(signature, None):
        return lambda result: callback(result.x)
    if _takes(signature, None, None):
        return lambda result: callback(result.x, result if second_is_state else 0.0)
    raise TypeError(f"callback must take (intermediate_result), (x) or (x, convergence), not {signature}")


def _takes(signature: inspect.Signature, *args: None, **keywords: None) -> bool:
    try:
        signature.bind(*args, **keywords)
    except TypeError:
        return False
    return True
