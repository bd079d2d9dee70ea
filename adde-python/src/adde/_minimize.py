"""The two ways to hand adde a function."""

import inspect
import math
import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from datetime import timedelta
from typing import Any

from numpy.typing import ArrayLike, NDArray

from ._constraints import Constraints
from ._function import Function
from ._options import Options, Seed
from ._positions import as_in_scipy
from ._problem import Problem
from ._result import Result
from ._run import Run
from ._scipy import Callback, SciPyOptions
from ._variables import Bounds, Variables
from ._workers import MapLike, workers_for


@as_in_scipy
def minimize(
    fun: Callable[..., Any],
    bounds: Bounds | None = None,
    args: Any = (),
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
    workers: int | MapLike = 1,
    journal: str | os.PathLike[str] | None = None,
    callback: Callable[..., Any] | None = None,
    algorithm: str = "auto",
    settings: Mapping[str, float | str] | None = None,
    expensive: bool | None = None,
    noisy: bool = False,
    equality_tolerance: float = 1e-6,
    inequality_tolerance: float = 0.0,
    **scipy_options: Any,
) -> Result:
    """Finds the least value of `fun(x, *args)` within bounds and constraints.

    The arguments may also stand in the order of SciPy's `differential_evolution` or `minimize`, and `fun` be `func`.

    Args:
        fun: Returns the objective, and then any `outputs`. NaN says that the point has no values.
        bounds: A `Bounds`, or for each variable a pair, `adde.log`, `adde.values` or `adde.choices`. None and infinity
            leave a side open.
        args: More arguments for `fun`.
        constraints: One or several of `NonlinearConstraint`, `LinearConstraint`, `Bounds`, SciPy's dicts and
            `adde.formula`.
        outputs: The bounds of the values that `fun` returns after the objective, as pairs or a `Bounds`.
        x0: The first point to evaluate.
        integrality: For each variable, whether it is an integer.
        known: Earlier evaluations, each as `(x, objective, *outputs, *constraints)`, with one item for each constraint
            that is neither linear nor a formula.
        seed: Repeats a search, for any workers. Without one, the result tells the seed that was drawn.
        max_evaluations: The budget. Without a budget or a target, the search ends when it has converged.
        max_time: Seconds after which no evaluation is begun.
        target: Ends the search at the first feasible point that is at least this good.
        workers: The number of threads that call `fun`, -1 for one on each core, or a function like `map`.
        journal: A file that records each evaluation. The same call again resumes from it.
        callback: Hears of each better point, and of the best at least every 100 evaluations, in any of SciPy's
            conventions. It ends the search by returning True or raising StopIteration.
        algorithm: One of adde's algorithms, by name.
        settings: That algorithm's settings.
        expensive: Whether the algorithm may spend time to save evaluations; by default, for a budget up to 1,000.
        noisy: Whether one point can give different values. The result then has the means of several calls.
        equality_tolerance: How far an equality may be missed.
        inequality_tolerance: How far an inequality may be missed.
        scipy_options: The other options of `differential_evolution` and `minimize`. Of these `rng`, `maxfev`, `maxfun`,
            `maxiter`, `popsize`, `f_target`, `vectorized` and `jac=True` have an effect.

    Raises:
        ValueError, TypeError: The input is wrong.
        RuntimeError: There is no Java, or the search cannot go on.

    What `fun`, a constraint or the callback raises comes back as itself, and so does Ctrl-C. Its attribute
    `adde_result` is the result so far, or None if no point has values.
    """
    scipy = SciPyOptions(scipy_options, _OWN_OPTIONS)
    variables = Variables(bounds, x0, integrality)
    variables.check_start()
    problem = Problem(variables, Constraints(constraints, outputs, variables.all), known)
    function = Function(
        fun,
        tuple(args or ()) if isinstance(args, tuple | list | None) else (args,),
        len(problem.constraints.outputs),
        problem.constraints.evaluated,
        scipy.returns_gradient,
        scipy.vectorized,
    )
    options = Options(
        algorithm,
        settings,
        scipy.either("seed", seed, "rng"),
        scipy.either("max_evaluations", max_evaluations, "maxfev", "maxfun"),
        max_time,
        scipy.either("target", target, "f_target"),
        (equality_tolerance, inequality_tolerance),
        journal,
        expensive,
        noisy,
    )
    most_calls = min(options.max_evaluations or math.inf, scipy.most_calls(len(variables.all)))
    listener = None if callback is None else Callback(callback, scipy.method)
    return Run(problem, workers_for(workers, function), listener, most_calls).carry_out(function, options)


_OWN_OPTIONS = list(inspect.signature(minimize).parameters)[:-1]


def minimize_method(
    fun: Callable[..., Any],
    x0: NDArray[Any],
    args: tuple[Any, ...] = (),
    *,
    bounds: Bounds | None = None,
    jac: Any = None,
    **options: Any,
) -> Result:
    """The `method` for `scipy.optimize.minimize`, whose `options` may then hold any keyword of `adde.minimize`."""
    # For jac=True, SciPy wraps the function in a cache of one point, which workers cannot share.
    if getattr(jac, "__self__", None) is fun and type(fun).__name__ == "MemoizeJac":
        fun, jac = vars(fun)["fun"], True
    # Unlike `differential_evolution`, SciPy's `minimize` moves a start into its bounds.
    start = Variables(bounds, x0, None).start_within_bounds()
    return minimize(fun, bounds, args, x0=start, jac=jac, method=minimize_method, **options)
