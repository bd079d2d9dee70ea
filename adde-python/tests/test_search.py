"""What adde offers beyond SciPy."""

import copy
import csv
import logging
import math
import pickle
import threading
import time

import numpy as np
import pytest
from pytest import approx  # noqa: PT013
from scipy.optimize import LinearConstraint, NonlinearConstraint

import adde
from support import BOX, Recorded, bowl


def can(x):
    return 2 * math.pi * x[0] * (x[0] + x[1]), math.pi * x[0] ** 2 * x[1]


CAN = {"bounds": [(0.1, 5), (0.1, 10)], "outputs": [(10, None)], "seed": 1, "max_evaluations": 300}


def test_one_call_gives_all_values_and_workers_or_ask_and_tell_change_nothing():
    threads = set()

    def closure(x):
        threads.add(threading.get_ident())
        time.sleep(0.001)
        area, volume = can(x)
        return area, [volume]

    result = adde.minimize(can, **CAN)
    with adde.AskAndTell(**CAN) as search:
        while not search.is_over():
            for candidate in reversed(search.ask(3)):
                search.tell(candidate, *can(candidate.x))

    # The least can is as high as it is wide.
    radius = (10 / (2 * math.pi)) ** (1 / 3)
    assert result.x == approx([radius, 2 * radius], rel=1e-4)
    assert result.outputs == approx([10])
    np.testing.assert_equal(search.result(), result)
    np.testing.assert_equal(adde.minimize(closure, workers=4, **CAN), result)
    assert 1 < len(threads) <= 4


def test_ask_and_tell_refuses_wrong_values_and_goes_on():
    with adde.AskAndTell(x0=[1, 4], **CAN) as search:
        (start,) = search.ask(5)
        assert search.ask() == []
        with pytest.raises(ValueError, match="candidate 1 has 0 values after the objective, but outputs has length 1"):
            search.tell(start, 1.0)
        search.tell(start, *can(start.x))
        with pytest.raises(ValueError, match="candidate 1 has been told already"):
            search.tell(start, math.nan)
        search.tell(search.ask()[0], math.nan)
        assert search.result().nit == 2

    assert (search.is_over(), search.ask()) == (True, [])
    assert (list(search.result().x), search.result().nfev, search.result().stop_reason) == ([1, 4], 2, "interrupted")


def test_the_function_the_result_and_the_journal_have_the_users_own_values(tmp_path):
    walls = [1.5, 0.5, 1.0, 0.8]
    prices = {"6061": 2, "steel, cast": 1, None: 3}
    fun = Recorded(lambda x: (math.log10(x[0]) - 3) ** 2 + (x[1] - 0.85) ** 2 + prices[x[2]] + x[3](0))
    bounds = [adde.log(1e-2, 1e6), adde.values(walls), adde.choices(*prices), adde.choices([math.cos, math.sin])]

    result = adde.minimize(
        fun, bounds, x0=[7, 1.5, None, math.cos], seed=1, max_evaluations=1000, journal=tmp_path / "run"
    )

    assert list(result.x) == [approx(1e3, rel=1e-3), 0.8, "steel, cast", math.sin]
    assert fun.points[0] == (7, 1.5, None, math.cos)
    assert {point[1] for point in fun.points} == set(walls)
    with (tmp_path / "run").open() as file:
        row = next(row for row in csv.DictReader(file) if row["evaluation"] == str(result.best_found_at))
    assert [row[f"x[{j}]"] for j in (1, 2, 3)] == ["0.8", "steel, cast", "sin"]


def test_integers_arrive_as_integers_in_an_array_that_numpy_computes_with():
    def fun(x):
        layers, large, rate = x
        assert large in (2**60 + 1, 3)
        assert type(x * 2) is np.ndarray
        assert np.exp(-x)[2] == approx(math.exp(-rate))
        return len(range(layers)) + len(range(x[:2][0])) + (large == 3) + rate

    bounds = [adde.values(np.array([64, 16, 32])), adde.choices(2**60 + 1, 3), (0, 1)]
    result = adde.minimize(fun, bounds, x0=[32, 2**60 + 1, 1], seed=1, max_evaluations=200)

    x = pickle.loads(pickle.dumps(copy.deepcopy(result.x)))
    assert [(type(item), item) for item in x.tolist()] == [(int, 16), (int, 2**60 + 1), (float, approx(0, abs=1e-6))]
    x[0] = 2.5
    assert (x[0], isinstance(x[:1].sum(), float)) == (2.5, True)


def test_a_point_that_breaks_a_formula_is_never_evaluated():
    disc = adde.formula({"type": "ineq", "fun": lambda x: [1 - x @ x, x[0] + 1]})
    lower_half = NonlinearConstraint(lambda x: x[1], -np.inf, 0, keep_feasible=True)
    fun = Recorded()

    result = adde.minimize(fun, BOX, constraints=[disc, lower_half], seed=1, max_evaluations=200)

    # The point of the disc that is nearest to (1, -2).
    assert result.x == approx(np.array([1, -2]) / math.sqrt(5), abs=1e-4)
    assert all(np.array(x) @ x <= 1 and x[1] <= 0 for x in fun.points)
    assert result.nfev == len(fun.points)


def test_the_best_known_point_is_evaluated_again_first():
    right_half = {"type": "ineq", "fun": lambda x: [x[0], x[0] + 1]}
    known = [([4, 4], 45, [4, 5]), ([1.1, -2], 0.0, [1.1, 2.1]), ([-1, -2], -9, [-1, 0])]

    result = adde.minimize(bowl, BOX, constraints=right_half, known=known, seed=1, max_evaluations=1)

    assert (list(result.x), result.fun, result.nfev) == ([1.1, -2], bowl([1.1, -2]), 1)


@pytest.mark.parametrize("algorithm", ["auto", "a-dde"])
def test_the_size_of_a_constraint_costs_no_call_and_a_journal_resumes_for_nothing(algorithm, tmp_path, caplog):
    def run(budget):
        fun, limit = Recorded(), Recorded(lambda x: [x[0], x[1], x[0] + x[1]])
        constraints = NonlinearConstraint(limit, -np.inf, 0.5)
        journal = tmp_path / "résumé.journal"
        result = adde.minimize(
            fun, BOX, constraints=constraints, algorithm=algorithm, max_evaluations=budget, journal=journal
        )
        assert limit.points == fun.points
        return result, fun.points

    caplog.set_level(logging.INFO, "adde")
    first, first_points = run(40)
    longer, later_points = run(1500)

    assert (first.nit, first.nfev) == (40, len(first_points))
    assert (longer.nit, longer.nfev, longer.seed) == (1500, len(first_points + later_points), first.seed)
    assert not set(first_points) & set(later_points)
    assert caplog.messages == [f"{tmp_path / 'résumé.journal'}: resuming with 40 recorded evaluations"]


def test_the_journal_of_another_problem_is_refused(tmp_path):
    def run(constraints):
        adde.minimize(bowl, BOX, constraints=constraints, max_evaluations=5, journal=tmp_path / "run")

    run(LinearConstraint([1, 1], ub=1))

    for other in LinearConstraint([1, 2], ub=1), [LinearConstraint([1, 1], ub=1), {"type": "eq", "fun": bowl}]:
        with pytest.raises(ValueError, match="the journal of another problem"):
            run(other)


def test_a_journal_that_cannot_be_written_is_refused_before_any_call(tmp_path):
    fun = Recorded()

    with pytest.raises(ValueError, match="its folder does not exist"):
        adde.minimize(fun, BOX, constraints={"type": "eq", "fun": fun}, journal=tmp_path / "missing/run")

    assert fun.points == []


def test_nan_is_a_failed_point_even_before_the_size_of_a_constraint_is_known():
    fun = Recorded(lambda x: bowl(x) if x[0] < 2 else math.nan)
    at_least_0 = {"type": "ineq", "fun": lambda x: x if x[1] < 3 else math.nan}

    result = adde.minimize(fun, BOX, constraints=at_least_0, x0=[4, 4], seed=1, max_evaluations=400)

    assert result.x == approx([1, 0], abs=1e-4)
    assert result.nfev == len(fun.points) == len(set(fun.points))


def test_success_needs_a_feasible_point():
    infeasible = adde.minimize(
        lambda x: (0, x[0], x[0]), BOX, outputs=[(7, None), (5.5, 9)], max_evaluations=200, seed=1
    )
    hopeless = adde.minimize(lambda x: math.nan, BOX, max_evaluations=30)

    assert (infeasible.success, infeasible.status, infeasible.maxcv) == (False, 1, approx(2))
    assert "No feasible point" in infeasible.message
    assert (hopeless.success, hopeless.best_found_at, hopeless.nit) == (False, None, 30)


def test_formulas_that_allow_nothing_leave_the_nearest_miss():
    fun = Recorded()

    result = adde.minimize(fun, BOX, constraints=LinearConstraint([1, 1], 20), integrality=True, seed=1)

    assert (result.success, list(result.x), result.maxcv, fun.points) == (False, [5, 5], 10, [])
    assert math.isnan(result.fun)


def test_a_search_that_evaluates_nothing_has_not_converged():
    result = adde.minimize(bowl, BOX, constraints=LinearConstraint([1, 1], 20), algorithm="de", seed=1)

    assert (result.stop_reason, result.nfev) == ("converged", 0)
    assert result.message.startswith("Nothing was evaluated: the formulas")


def test_the_time_limit_ends_a_batch():
    result = adde.minimize(
        lambda x: time.sleep(0.1) or 1, BOX, algorithm="de", settings={"population": 50}, max_time=0.3
    )

    assert result.stop_reason == "max-time"
    assert result.nfev <= 4


@pytest.mark.parametrize("declared", [True, False])
def test_a_random_function_gives_the_mean_at_its_answer(declared):
    random = np.random.default_rng(1)
    calls = []

    def fun(x):
        calls.append((x[0], (x[0] - 2) ** 2 + 0.1 * random.normal()))
        return calls[-1][1]

    result = adde.minimize(fun, [(0, 5)], seed=1, max_evaluations=1200, noisy=declared)
    there = [value for x, value in calls if x == result.x[0]]
    assert abs(result.x[0] - 2) < 0.05
    assert result.nfev == len(calls)
    assert result.fun == pytest.approx(np.mean(there))
    assert result.standard_error == pytest.approx(np.std(there, ddof=1) / len(there) ** 0.5)
