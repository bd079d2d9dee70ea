"""Bad input is refused with its place and its cause."""

import re

import numpy as np
import pytest
from scipy.optimize import Bounds, LinearConstraint, NonlinearConstraint

import adde
from support import BOX, bowl

CASES = [
    ({"fun": 3}, TypeError, "fun must be callable"),
    ({"bounds": None}, ValueError, "give bounds, x0 or both"),
    ({"bounds": []}, ValueError, "bounds is empty"),
    ({"bounds": [1.0, 2.0]}, ValueError, "a start point is given as x0"),
    ({"bounds": [(0, 1), (2, 1)]}, ValueError, "bounds[1]: no value lies between"),
    ({"bounds": [(0, 1), (0, np.nan)]}, ValueError, "bounds[1]: no value lies between"),
    ({"bounds": [(0, 1, 2)]}, ValueError, "bounds[0] must be a pair"),
    ({"bounds": [("0", 1)]}, TypeError, "the lower bound of bounds[0] must be one real number, not '0'"),
    ({"bounds": [adde.log(0, 1)]}, ValueError, "'x[0]': a logarithmic scale needs two finite bounds above 0"),
    ({"x0": [1, 2, 3]}, ValueError, "x0 has length 3, but the bounds have length 2"),
    ({"x0": [1, 6]}, ValueError, "x0[1] is 6.0, outside its bounds"),
    ({"x0": [1, np.nan]}, ValueError, "x0[1] must be finite"),
    ({"bounds": [adde.choices("a", "b")], "x0": ["c"]}, ValueError, "x0[0] is 'c', which is none of the choices"),
    ({"integrality": [1, 0, 1]}, ValueError, "integrality has length 3, where 2 is needed"),
    ({"constraints": bowl}, TypeError, "constraints[0] must be a NonlinearConstraint"),
    ({"constraints": {"type": "le", "fun": bowl}}, ValueError, "constraints[0]: 'type' must be 'eq' or 'ineq'"),
    ({"constraints": {"type": "eq"}}, ValueError, "constraints[0] has no 'fun'"),
    ({"constraints": LinearConstraint([1, 2, 3], 0)}, ValueError, "constraints[0].A has shape (1, 3)"),
    ({"constraints": LinearConstraint([1, np.inf], 0)}, ValueError, "a coefficient that is not finite"),
    ({"constraints": NonlinearConstraint(bowl, [0, 3], 2)}, ValueError, "constraints[0][1]: no value lies between"),
    ({"constraints": NonlinearConstraint(np.abs, [0, 0, 0], 2)}, ValueError, "length 2, where 3 is expected"),
    ({"bounds": [adde.choices(1, 2)], "constraints": Bounds(0, 1)}, ValueError, "linear in x[0], which is a choice"),
    ({"known": [([1, 1],)]}, ValueError, "known[0] must hold x, the objective"),
    ({"known": [([1], 2)]}, ValueError, "known[0]: x has length 1"),
    ({"max_evaluation": 5}, TypeError, "unknown option 'max_evaluation'; did you mean 'max_evaluations'?"),
    ({"options": {"maxitr": 5}}, TypeError, "did you mean 'maxiter'?"),
    ({"seed": 1, "rng": 2}, TypeError, "give seed or rng, not both"),
    ({"max_evaluations": 2.5}, ValueError, "max_evaluations must be a whole number"),
    ({"max_evaluations": 0}, ValueError, "max_evaluations: the budget must be at least 1"),
    ({"target": np.nan}, ValueError, "target must be finite"),
    ({"workers": 0}, ValueError, "workers must be at least 1"),
    ({"callback": lambda: None}, TypeError, "callback must take"),
    ({"algorithm": "atuo"}, ValueError, "unknown algorithm 'atuo'"),
    ({"fun": lambda x: None}, TypeError, "the objective of fun's result must be one real number, not None"),
    ({"fun": lambda x: x}, ValueError, "if the others are constraints, give their bounds as outputs"),
]


@pytest.mark.parametrize(("arguments", "kind", "message"), CASES, ids=[case[2] for case in CASES])
def test_is_refused(arguments, kind, message):
    with pytest.raises(kind, match=re.escape(message)):
        adde.minimize(**{"fun": bowl, "bounds": BOX} | arguments)
