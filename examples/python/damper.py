"""Tunes a mass damper for a footbridge, from a simulation that is a plain Python function.

Install the package (docs/install.md), and then: python examples/python/damper.py
"""

import numpy as np

import adde

BRIDGE_MASS = 20_000  # kg
BRIDGE_STIFFNESS = 3.2e6  # N/m
BRIDGE_DAMPING = 2_500  # N s/m
FORCE = 280  # N, of one walker
PACES = 2 * np.pi * np.linspace(1.5, 2.5, 401)  # rad/s

# For each kind of dashpot, its price and the stroke that it allows, in metres.
DASHPOTS = {"oil": (900, 0.010), "eddy current": (1_500, 0.030)}


def simulate(x):
    """Returns the price, the deck's greatest acceleration, and the share of the allowed stroke that is used."""
    mass, stiffness, damping, dashpot = x
    link = stiffness + 1j * PACES * damping
    transmission = link / (link - mass * PACES**2)
    deck = FORCE / (BRIDGE_STIFFNESS + 1j * PACES * BRIDGE_DAMPING - PACES**2 * (BRIDGE_MASS + mass * transmission))
    price, stroke = DASHPOTS[dashpot]
    return (
        price + 4 * mass + damping / 10,
        np.max(PACES**2 * abs(deck)),
        np.max(abs(deck * (transmission - 1))) / stroke,
    )


result = adde.minimize(
    simulate,
    bounds=[adde.values(100, 200, 400, 800), adde.log(1e3, 1e6), adde.log(10, 1e4), adde.choices(*DASHPOTS)],
    outputs=[(None, 0.2), (None, 1)],
    seed=1,
    max_evaluations=1000,
)

mass, stiffness, damping, dashpot = result.x
print(result.message)
print(f"{mass:.0f} kg on {stiffness:.0f} N/m, with an {dashpot} dashpot of {damping:.0f} N s/m")
print(f"price {result.fun:.0f}, acceleration {result.outputs[0]:.3f} m/s^2, {result.outputs[1]:.0%} of the stroke")
