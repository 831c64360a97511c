"""Interpolation between decay rates.

A term of the series feels the period only through its decay rate κ, and its map from velocity to
potential is smooth in log κ. So maps are built at a dozen rates, the *rungs*, and these serve
hundreds of terms at every period.
"""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.polynomial.chebyshev import chebvander

from labsolver._arrays import FloatArray


@dataclass(frozen=True, eq=False)
class Ladder:
    """Rungs at Chebyshev points in log κ. A map levels off below κ = `knee`, and falls above it."""

    rungs: FloatArray
    knee: float

    @classmethod
    def spanning(cls, lowest: float, highest: float, knee: float, refinement: float) -> "Ladder":
        """Enough rungs that the interpolation is not what limits the accuracy."""
        span = math.log(max(highest / lowest, 4))
        count = math.ceil((1.7 * span + 3) * math.sqrt(refinement))
        return cls(lowest * np.exp(span * (1 - np.cos(np.linspace(0, np.pi, count))) / 2), knee)

    def shares(self, rates: FloatArray, power: int = 1) -> FloatArray:
        """Each rung's share in the map at each rate, as (…, rate, rung), for a map ∝ κ^(-power).

        Above the top rung the map is local, and only that fall remains.
        """
        fall = ((self.rungs + self.knee) / (rates[..., None] + self.knee)) ** power
        shares: FloatArray = self._chebyshev(rates) @ self._to_lagrange * fall
        return shares

    @cached_property
    def _to_lagrange(self) -> FloatArray:
        return np.asarray(np.linalg.inv(self._chebyshev(self.rungs)), dtype=float)

    def _chebyshev(self, rates: FloatArray) -> FloatArray:
        place = np.interp(np.log(rates), np.log(self.rungs[[0, -1]]), [-1, 1])
        return np.ascontiguousarray(chebvander(place, len(self.rungs) - 1), dtype=float)
