"""Solves the examples that need a real program, and compares each answer with the optimum from algebra."""

import itertools
import json
import math
import os
import subprocess
import tempfile


def best_amplifier():
    """A square-law transistor has gm = sqrt(2 kp W/L Id), and the gain is gm / |1/R + jwC|.

    The least current therefore goes with the largest load that the area allows.
    """
    devices = {"fast": (200e-6, 6e-12), "plain": (120e-6, 1e-12), "rugged": (60e-6, 0.2e-12)}
    designs = []
    for (device, (kp, cbd)), width in itertools.product(devices.items(), [10, 20, 40, 60, 80]):
        load = (100 - width) * 1000
        gm = 10 * math.hypot(1 / load, 2 * math.pi * 1e6 * (2e-12 + cbd))
        bias = gm**2 / (2 * kp * width)
        designs.append((2 * 3.3 * bias * 1e6, {"bias": bias, "load": load, "width": width, "device": device}))
    power, design = min(designs, key=lambda pair: pair[0])
    assert 3.3 - design["bias"] * design["load"] > 1.5, "the drain's bound binds, which this algebra leaves out"
    return power, design


def best_cantilever():
    """By Euler and Bernoulli, the tip sags by 4 F L^3 / (E b h^3)."""
    materials = {"steel": (210000, 7.85e-6), "aluminium": (70000, 2.7e-6), "titanium": (114000, 4.43e-6)}
    designs = []
    for (material, (modulus, density)), width in itertools.product(materials.items(), [8, 10, 12, 15, 20, 25]):
        height = (4 * 500 * 1000**3 / (modulus * width * 5)) ** (1 / 3)
        if height <= 6 * width:
            designs.append((density * 1000 * width * height, {"height": height, "width": width, "material": material}))
    return min(designs, key=lambda pair: pair[0])


def check(example, evaluations, optimum, tolerance):
    objective, design = optimum
    before = sorted(os.listdir(os.path.dirname(example)))
    with tempfile.TemporaryDirectory() as scratch:
        command = ["./adde", "solve", example, "--seed=1", "--threads=2", f"--max-evaluations={evaluations}", "--json"]
        options = f"{os.environ.get('ADDE_JAVA_OPTS', '')} -Djava.io.tmpdir={scratch}"
        result = json.loads(subprocess.check_output(command, env={**os.environ, "ADDE_JAVA_OPTS": options}))
        assert not os.listdir(scratch), f"folders were left behind: {os.listdir(scratch)}"
    print(f"{example}: {result['objective']} at {result['variables']}; algebra gives {objective} at {design}")
    assert result["feasible"]
    assert math.isclose(result["objective"], objective, rel_tol=tolerance)
    for name, expected in design.items():
        found = result["variables"][name]
        assert found == expected if isinstance(expected, str) else math.isclose(found, expected, rel_tol=tolerance), name
    assert sorted(os.listdir(os.path.dirname(example))) == before, "the program wrote beside the example"


check("examples/ngspice/amp.toml", 600, best_amplifier(), 1e-3)
# The elements are solids, which the clamp stiffens by about 2%. The height makes up for that with a third of it.
check("examples/calculix/cantilever.toml", 700, best_cantilever(), 1e-2)
