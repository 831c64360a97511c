"""The Green function of one term, in plan.

G = K₀(κr)/2π solves (∇² - κ²)G = -δ. A travelling wave has κ = -ik, and G = (i/4)H₀(kr).
"""

from collections.abc import Callable
from typing import TypeAlias

import numpy as np
from scipy import special

from labsolver._arrays import FloatArray
from labsolver.hydro._prisms.matrices import Array

Kernel: TypeAlias = Callable[[FloatArray], tuple[Array, Array]]
"""Takes a list of r to G and (dG/dr)/r, each as (r, term)."""

DECAYED = 18.0  # exp(-κr) is negligible beyond this κr

# K₀ and xK₁ with their steps. Both end in zeros, and below the table both are straight in log x.
_LOG_STEP = 0.004
_LOG_X = np.arange(-16, np.log(DECAYED), _LOG_STEP)
_X = np.exp(_LOG_X)
_BESSELS = [
    (values, np.diff(values))
    for values in np.pad([special.k0(_X[:-2]), _X[:-2] * special.k1(_X[:-2])], ((0, 0), (0, 2)))
]


def green(kappa: Array) -> Kernel:
    """The kernel of a list of waves, which either all decay (κ > 0) or all travel (κ = -ik)."""

    def decaying(r: FloatArray) -> tuple[Array, Array]:
        k0, x_k1 = _modified_bessels(np.log(r)[:, None] + np.log(kappa.real))
        return k0 / (2 * np.pi), x_k1 / (-2 * np.pi * r * r)[:, None]

    def travelling(r: FloatArray) -> tuple[Array, Array]:
        x = -kappa.imag * r[:, None]
        value = (1j * special.j0(x) - special.y0(x)) / 4
        return value, (special.y1(x) - 1j * special.j1(x)) * (kappa.imag**2 / 4 / x)

    return travelling if kappa.imag.any() else decaying


def _modified_bessels(log_x: FloatArray) -> tuple[FloatArray, FloatArray]:
    """K₀(x) and xK₁(x), interpolated in log x: good to a few parts in 10⁶, and quick."""
    place = (log_x - _LOG_X[0]) / _LOG_STEP
    below = np.clip(place, 0, len(_LOG_X) - 2).astype(np.intp)
    place -= below
    k0, x_k1 = (value.take(below) + place * rise.take(below) for value, rise in _BESSELS)
    return k0, x_k1
