"""Checks what Pyomo makes of adde's answers. adde must be on the PATH."""

import logging
import sys

import pyomo.environ as pyo

BRIEF = {"max_evaluations": 300}
CLOCK = {"algorithm": "de", "max_evaluations": 10**15, "max_time": "1s"}


def disc(squared_radius=2, lowest=-5):
    """The least x + y in a disc of radius sqrt(2) is at (-1, -1)."""
    model = pyo.ConcreteModel()
    model.x = pyo.Var(bounds=(lowest, 5))
    model.y = pyo.Var(bounds=(-5, 5))
    model.total = pyo.Objective(expr=model.x + model.y)
    model.disc = pyo.Constraint(
        expr=model.x**2 + model.y**2 <= squared_radius
    )
    return model


def switches(least):
    """Two switches, of which at least so many must be on."""
    model = pyo.ConcreteModel()
    model.x = pyo.Var(domain=pyo.Binary)
    model.y = pyo.Var(domain=pyo.Binary)
    model.total = pyo.Objective(expr=model.x + 2 * model.y)
    model.enough = pyo.Constraint(expr=model.x + model.y >= least)
    return model


def wedge():
    """Nothing bounds x from above."""
    model = pyo.ConcreteModel()
    model.x = pyo.Var(bounds=(0, None))
    model.y = pyo.Var(bounds=(0, None))
    model.total = pyo.Objective(expr=-model.x - model.y)
    model.slope = pyo.Constraint(expr=2 * model.y - model.x <= 400)
    return model


def plan():
    """At the optimum (2, 6), the gradient (3, 5) is 1.5 (0, 2) + (3, 2)."""
    model = pyo.ConcreteModel()
    model.x = pyo.Var(bounds=(0, None))
    model.y = pyo.Var(bounds=(0, None))
    model.profit = pyo.Objective(
        expr=3 * model.x + 5 * model.y, sense=pyo.maximize
    )
    model.limits = pyo.ConstraintList()
    model.limits.add(model.x <= 4)
    model.limits.add(2 * model.y <= 12)
    model.limits.add(3 * model.x + 2 * model.y <= 18)
    return model


def parabola():
    """The least square above a bound b is b^2, whose slope at 2 is 4."""
    model = pyo.ConcreteModel()
    model.x = pyo.Var()
    model.cost = pyo.Objective(expr=model.x**2)
    model.limits = pyo.ConstraintList()
    model.limits.add(model.x >= 2)
    return model


def duals(model, options):
    model.dual = pyo.Suffix(direction=pyo.Suffix.IMPORT)
    solve(model, options, load=True)
    return [round(model.dual[limit], 4) for limit in model.limits.values()]


def solve(model, options, load=False):
    return pyo.SolverFactory("asl:adde").solve(
        model, options={"seed": 1, **options}, load_solutions=load
    )


def check(what, found, expected):
    if found != expected:
        sys.exit(f"Pyomo: {what} is {found}, not {expected}")


def main():
    logging.getLogger("pyomo").setLevel(logging.ERROR)
    for model, options, code, condition in [
        (disc(), {}, 0, "optimal"),
        (disc(), {"target": -1.9}, 1, "optimal"),
        (disc(squared_radius=-1), BRIEF, 200, "infeasible"),
        (disc(lowest=6), {}, 201, "infeasible"),
        (switches(1), {"black_box": True}, 2, "optimal"),
        (plan(), {}, 3, "optimal"),
        (plan(), {"black_box": 1}, 0, "optimal"),
        (switches(3), {}, 202, "infeasible"),
        (wedge(), {}, 300, "unbounded"),
        (disc(), {"algorithm": "de", **BRIEF}, 400, "maxIterations"),
        (disc(), CLOCK, 401, "maxIterations"),
        (disc(squared_radius=-1), CLOCK, 471, "maxIterations"),
    ]:
        solver = solve(model, options).solver
        found = (solver.id, str(solver.termination_condition))
        check("the status", found, (code, condition))
        print(f"Pyomo: code {code} is {condition}")

    model = disc()
    solve(model, {"max_time": "1h 30m"}, load=True)
    point = (round(model.x.value, 2), round(model.y.value, 2))
    check("the point", point, (-1, -1))

    for options in [{}, {"black_box": True}]:
        check("the dual", duals(parabola(), options), [4])
        check("the duals", duals(plan(), options), [0, 1.5, 1])
    print("Pyomo: the dual values are right")


if __name__ == "__main__":
    main()
