"""Measures what an evaluation costs beyond the function itself. Install the package, then: python benchmark.py"""

import argparse
import statistics
import time
from collections.abc import Callable
from typing import Any

import numpy as np

import adde


def rosenbrock(x: Any) -> float:
    return float(np.sum(100 * (x[1:] - x[:-1] ** 2) ** 2 + (1 - x[:-1]) ** 2))


def rastrigin(x: Any) -> float:
    return float(np.sum(x**2 + 10 - 10 * np.cos(2 * np.pi * x)))


def in_a_ball(x: Any) -> tuple[float, float]:
    return rosenbrock(x), x @ x


CASES: dict[str, tuple[Callable[[Any], Any], int, dict[str, Any]]] = {
    "Rosenbrock, 2 variables": (rosenbrock, 2, {}),
    "Rosenbrock, 10 variables": (rosenbrock, 10, {}),
    "the same with a constraint": (in_a_ball, 10, {"outputs": [(None, 4)]}),
    "with that and a callback": (in_a_ball, 10, {"outputs": [(None, 4)], "callback": lambda x: None}),
    "with that and 4 workers": (in_a_ball, 10, {"outputs": [(None, 4)], "workers": 4}),
    "Rastrigin, 30 variables": (rastrigin, 30, {}),
    "Rastrigin, 5 reals and 5 integers": (rastrigin, 10, {"integrality": [0, 1] * 5}),
}


def overhead(fun: Callable[[Any], Any], variables: int, **options: Any) -> float:
    """The seconds of a whole call of `minimize`, Java's start included, less the function's, for each call of that."""
    began = time.perf_counter()
    result = adde.minimize(fun, [(-5, 4)] * variables, **options)
    searched = time.perf_counter()
    for _ in range(result.nfev):
        fun(result.x)
    return ((searched - began) - (time.perf_counter() - searched)) / result.nfev


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.ArgumentDefaultsHelpFormatter)
    parser.add_argument("--evaluations", type=int, default=50_000, help="the budget of each run")
    parser.add_argument("--rounds", type=int, default=3, help="runs of each case, of which the median is shown")
    parser.add_argument("--only", default="", help="run the cases whose names hold this text")
    arguments = parser.parse_args()
    seeds = range(1, arguments.rounds + 1)

    start = statistics.median(overhead(rosenbrock, 2, seed=seed, max_evaluations=1) for seed in seeds)
    print(f"A run of one evaluation takes {start:.2f} s.\n\n| problem | ms beyond the function |\n|---|---|")
    for name, (fun, variables, options) in CASES.items():
        if arguments.only not in name:
            continue
        costs = [
            overhead(fun, variables, seed=seed, max_evaluations=arguments.evaluations, **options) for seed in seeds
        ]
        print(f"| {name} | {1e3 * statistics.median(costs):.3f} |", flush=True)


if __name__ == "__main__":
    main()
