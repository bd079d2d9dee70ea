"""Calls that were written for SciPy. Unless a comment derives it, an expected value is from SciPy's own manual."""

import inspect
import pickle
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context

import numpy as np
import pytest
import scipy.optimize
from pytest import approx  # noqa: PT013
from scipy.optimize import Bounds, LinearConstraint, NonlinearConstraint, rosen, rosen_der
from scipy.sparse import csc_array

import adde
from support import BOX, Recorded, bowl


def test_the_constrained_example_of_differential_evolution():
    arguments = {"bounds": Bounds([0, 0], [2, 2]), "constraints": LinearConstraint([[1, 1]], -np.inf, 1.9)}
    fun = Recorded(rosen)

    result = adde.minimize(fun, rng=np.random.default_rng(1), **arguments)

    assert result.x == approx([0.96632622, 0.93367155], abs=1e-4)
    assert result.fun == approx(scipy.optimize.differential_evolution(rosen, rng=1, **arguments).fun, rel=1e-3)
    assert (result.success, result.status, result.maxcv, result.stop_reason) == (True, 0, 0, "converged")
    assert result.nfev == len(fun.points) == len(set(fun.points))
    assert max(a + b for a, b in fun.points) <= 1.9


@pytest.mark.parametrize(
    ("given", "keywords", "first"),
    [
        ((), {"func": bowl, "bounds": BOX, "x0": [2, 0]}, (2, 0)),
        ((bowl, BOX, (), "best1bin", 1, 2), {"x0": [2, 0]}, (2, 0)),
        ((bowl, [2, 0]), {"bounds": BOX}, (2, 0)),
        ((bowl, [2, 0], (), "SLSQP", None, None, None, BOX), {}, (2, 0)),
        ((bowl, np.array([2, 0, 1])), {}, (2, 0, 1)),
    ],
)
def test_arguments_may_stand_where_scipy_has_them(given, keywords, first):
    assert tuple(adde.minimize(*given, **keywords, max_evaluations=1).x) == first


def test_arguments_that_could_mean_two_things_are_explained():
    with pytest.raises(ValueError, match="a start point is given as x0"):
        adde.minimize(bowl, (0, 5))
    with pytest.raises(TypeError, match="fun is given twice"):
        adde.minimize(bowl, BOX, func=bowl)


def test_the_example_of_slsqp_with_dicts_as_a_method_of_minimize():
    constraints = (
        {"type": "ineq", "fun": lambda x, a: x[0] - a * x[1] + a, "args": (2,)},
        {"type": "INEQ", "fun": lambda x: [-x[0] - 2 * x[1] + 6, -x[0] + 2 * x[1] + 2], "jac": None},
    )
    fun = Recorded(lambda x, a: (x[0] - 1) ** 2 + (x[1] - a) ** 2)

    result = scipy.optimize.minimize(
        fun,
        (2, -1),
        args=2.5,
        method=adde.minimize_method,
        bounds=((0, None), (0, np.inf)),
        constraints=constraints,
        tol=1e-9,
        options={"seed": 1, "maxfev": 300, "disp": False},
    )

    assert result.x == approx([1.4, 1.7], abs=1e-6)
    assert fun.points[0] == (2, 0)
    assert result.nfev == len(fun.points) <= result.nit == 300


def test_a_function_that_returns_its_gradient_may_have_workers_and_no_bounds():
    states = []

    result = scipy.optimize.minimize(
        lambda x: (rosen(x), rosen_der(x)),
        [1.3, 0.7, 0.8, 1.9, 1.2],
        jac=True,
        method=adde.minimize_method,
        callback=lambda x, state: states.append((x, state)),
        options={"seed": 1, "workers": 4, "target": 1e-8},
    )

    assert result.x == approx(np.ones(5), abs=1e-3)
    assert all(state.fun == rosen(x) for x, state in states)
    assert states[-1][1].fun == result.fun


def test_sparse_rows_bounds_as_a_constraint_and_broadcast_bounds():
    plane = LinearConstraint(csc_array([[1.0, 1, 1]]), 3, 3)
    first_at_most_0 = Bounds(-np.inf, [0, np.inf, np.inf])

    result = adde.minimize(
        lambda x: np.array([x @ x]),
        Bounds(-4, 4),
        x0=[-1, 1, 1],
        constraints=[plane, first_at_most_0],
        seed=1,
        max_evaluations=500,
    )

    # The other two share the sum of 3.
    assert result.x == approx([0, 1.5, 1.5], abs=1e-4)
    assert result.success
    assert result.maxcv <= 1e-6
    assert type(result.fun) is float


def test_integers_vectorized_functions_and_a_limit_by_maxiter():
    shapes = []

    def fun(x):
        shapes.append(x.shape)
        return (x[0] - 1.3) ** 2 + (x[1] - 0.4) ** 2

    ring = NonlinearConstraint(lambda x: np.array([x[0], x[1]]), [2, -np.inf], np.inf)

    result = adde.minimize(
        fun, BOX, constraints=ring, integrality=[True, False], vectorized=True, maxiter=9, popsize=10, seed=1
    )

    assert result.x == approx([2, 0.4], abs=1e-4)
    assert set(shapes) == {(2, 1)}
    assert (result.nfev, len(shapes), result.stop_reason) == (200, 200, "max-evaluations")


def test_a_pool_of_processes_gives_the_same_result_as_one_worker():
    arguments = {"constraints": NonlinearConstraint(np.sum, -np.inf, -1.5), "seed": 3, "max_evaluations": 200}

    with ProcessPoolExecutor(2, get_context("spawn")) as pool:
        pooled = adde.minimize(bowl, BOX, workers=pool.map, **arguments)

    np.testing.assert_equal(pooled, adde.minimize(bowl, BOX, **arguments))


def test_every_option_of_scipy_is_accepted():
    modules = [getattr(scipy.optimize, name) for name in ("_minimize", "_trustregion")]
    methods = [each for module in modules for name, each in vars(module).items() if name.startswith("_minimize_")]
    options = {
        name: parameter.default
        for function in (*methods, scipy.optimize.minimize, scipy.optimize.differential_evolution)
        if "scalar" not in function.__name__
        for name, parameter in inspect.signature(function).parameters.items()
        if parameter.default is not parameter.empty
    }
    assert len(options) > 60
    options |= {"bounds": BOX, "maxfev": None, "maxfun": 30, "workers": -1}
    del options["subproblem"]  # Not an option: it is how SciPy's trust regions share their code.

    assert adde.minimize(bowl, **options).nit == 30


def stop_by_result(intermediate_result):
    if intermediate_result.fun < 1:
        raise StopIteration


def test_each_kind_of_callback_stops_at_the_same_point_for_any_workers():
    callbacks = [stop_by_result, lambda x, convergence: bowl(x) < 1 + convergence, lambda xk: bowl(xk) < 1]
    fun = Recorded()

    first = adde.minimize(fun, BOX, seed=2, callback=callbacks[0], algorithm="a-dde")
    others = [adde.minimize(bowl, BOX, seed=2, callback=each, algorithm="a-dde", workers=4) for each in callbacks[1:]]

    assert min(fun.values[:-1]) >= 1 > fun.values[-1] == first.fun
    assert first.best_found_at == first.nfev == len(fun.values)
    assert [(other.fun, other.nit) for other in others] == [(first.fun, first.nit)] * 2


def test_a_callback_is_heard_when_nothing_improves():
    counts = []

    def callback(intermediate_result):
        counts.append(intermediate_result.nit)
        return len(counts) == 4

    assert adde.minimize(lambda x: 7, BOX, seed=1, callback=callback).stop_reason == "interrupted"
    assert counts == [1, 101, 201, 301]


def test_a_result_works_by_attribute_and_by_key():
    result = adde.Result(fun=1.5, x=np.zeros(2))
    result.note = "mine"

    assert pickle.loads(pickle.dumps(result)).fun == result["fun"] == 1.5
    assert result["note"] == "mine"
    assert "fun: 1.5" in repr(result)
    with pytest.raises(AttributeError, match="no field 'jac'"):
        _ = result.jac
