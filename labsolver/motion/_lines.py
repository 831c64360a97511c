"""Mooring lines: their pull at rest, and their stiffness for small motions about it.

An elastic catenary of length L, submerged weight w and axial stiffness EA, pulled at its top by H
across and V up, has s = min(L, V/w) off a level, frictionless bed. With V₀ = V - ws it spans

    X = L - s + (H/w) [asinh(V/H) - asinh(V₀/H)] + HL/EA,
    Z = [√(H² + V²) - √(H² + V₀²)] / w + (V + V₀) s / 2EA.

The stiffness is the inverse of ∂(X, Z)/∂(H, V): the g of Maeda and Kinoshita's (1979) eq. 3-5.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from labsolver._arrays import FloatArray
from labsolver._checks import count, number, numbers, point
from labsolver._errors import InputError
from labsolver.motion._rigid import in_space


@dataclass(frozen=True, init=False)
class Line:
    """What all lines have: a fairlead on the body and a fixed anchor, as (x, z) or (x, y, z)."""

    fairlead: tuple[float, ...]
    anchor: tuple[float, ...]

    def __init__(self, fairlead: ArrayLike, anchor: ArrayLike) -> None:
        axes = "xz" if numbers("fairlead", fairlead).shape == (2,) else "xyz"
        object.__setattr__(self, "fairlead", point("fairlead", fairlead, axes))
        object.__setattr__(self, "anchor", point("anchor", anchor, axes))
        if self.fairlead == self.anchor:
            raise InputError(f"fairlead and anchor are both at {self.anchor}; they must differ")

    @property
    def force(self) -> FloatArray:
        """The pull on the body at rest, as (x, y, z) in N."""
        raise NotImplementedError

    @property
    def stiffness_matrix(self) -> FloatArray:
        """Minus the change of that pull per metre that the fairlead moves, as 3 × 3."""
        raise NotImplementedError

    @property
    def tension(self) -> float:
        """The tension at the fairlead at rest, in N."""
        return float(np.linalg.norm(self.force))

    @cached_property
    def _chord(self) -> FloatArray:
        """From the anchor to the fairlead."""
        return in_space(self.fairlead) - in_space(self.anchor)


@dataclass(frozen=True, init=False)
class Spring(Line):
    """A straight, weightless line of axial `stiffness` (N/m) under `pretension` (N).

    It is linear: it pushes as readily as it pulls.
    """

    stiffness: float
    pretension: float

    def __init__(
        self, fairlead: ArrayLike, anchor: ArrayLike, *, stiffness: float, pretension: float = 0.0
    ) -> None:
        super().__init__(fairlead, anchor)
        object.__setattr__(self, "stiffness", number("stiffness", stiffness, at_least=0))
        object.__setattr__(self, "pretension", number("pretension", pretension, at_least=0))

    @property
    def force(self) -> FloatArray:
        """The pull on the body at rest, as (x, y, z) in N."""
        return -self.pretension * self._chord / math.hypot(*self._chord)

    @property
    def stiffness_matrix(self) -> FloatArray:
        """Minus the change of that pull per metre that the fairlead moves, as 3 × 3."""
        length = math.hypot(*self._chord)
        along = np.outer(self._chord, self._chord) / length**2
        return self.stiffness * along + self.pretension / length * (np.eye(3) - along)


@dataclass(frozen=True, init=False)
class Catenary(Line):
    """A heavy elastic line whose anchor lies on a level bed.

    Args:
        length: Unstretched, in m.
        weight: In water, in N/m.
        axial_stiffness: EA, in N.
    """

    length: float
    weight: float
    axial_stiffness: float

    def __init__(
        self,
        fairlead: ArrayLike,
        anchor: ArrayLike,
        *,
        length: float,
        weight: float,
        axial_stiffness: float,
    ) -> None:
        super().__init__(fairlead, anchor)
        sizes = {"length": length, "weight": weight, "axial_stiffness": axial_stiffness}
        for name, size in sizes.items():
            object.__setattr__(self, name, number(name, size, above=0))
        if self._chord[2] <= 0:
            raise InputError(
                f"the fairlead is at z = {self.fairlead[-1]:g} m; "
                f"it must be above the anchor, at z = {self.anchor[-1]:g} m"
            )

    @cached_property
    def horizontal_tension(self) -> float:
        """H, in N, which is the same all along the line. It is 0 when the line lies slack."""
        span = math.hypot(*self._chord[:2])
        # A vanishing pull, since the shape of a line hanging straight down is a limit.
        least = 1e-12 * self.weight * self.length

        def excess(across: float) -> float:
            return float(self._reach(across, self._lift(across), self.length)[0]) - span

        return 0.0 if excess(least) >= 0 else _rising_root(excess, least)

    @cached_property
    def vertical_tension(self) -> float:
        """V at the fairlead, in N."""
        return self._lift(self._across)

    @property
    def grounded_length(self) -> float:
        """The unstretched length that lies on the bed, in m. At 0 the line lifts its anchor."""
        return max(0.0, self.length - self.vertical_tension / self.weight)

    @property
    def force(self) -> FloatArray:
        """The pull on the body at rest, as (x, y, z) in N."""
        return -np.append(self.horizontal_tension * self._heading, self.vertical_tension)

    @property
    def stiffness_matrix(self) -> FloatArray:
        """Minus the change of that pull per metre that the fairlead moves, as 3 × 3."""
        across, span = self._across, math.hypot(*self._chord[:2])
        hanging = self.length - self.grounded_length
        ups = self.vertical_tension - np.array([0, self.weight * hanging])
        ups[1] *= not self.grounded_length
        tensions = np.hypot(across, ups)
        terms = np.array([np.arcsinh(ups / across), ups / tensions, across / tensions])
        angle, sine, cosine = (terms[:, 0] - terms[:, 1]) / self.weight
        stretch = np.diag([self.length, hanging]) / self.axial_stiffness
        compliance = np.array([[angle - sine, cosine], [cosine, sine]]) + stretch
        if not self.horizontal_tension:
            sideways = 0.0 if self.grounded_length else 1 / compliance[0, 0]
            return np.diag([sideways, sideways, 1 / compliance[1, 1]])
        plane = np.array([[*self._heading, 0], [0, 0, 1]])
        swing = across / span * (np.eye(3) - plane.T @ plane)
        return np.asarray(plane.T @ np.linalg.inv(compliance) @ plane + swing)

    def profile(self, points: int = 100) -> FloatArray:
        """Points along the line from the anchor to the fairlead, in the axes that they have."""
        along = np.linspace(0, self.length, count("points", points, at_least=2))
        ups = np.maximum(self.vertical_tension - self.weight * (self.length - along), 0)
        x, z = self._reach(self._across, ups, along)
        # A slack line piles up under its fairlead.
        x = np.minimum(x, math.hypot(*self._chord[:2]))
        places = in_space(self.anchor) + np.column_stack([np.outer(x, self._heading), z])
        return np.asarray(places[:, ::2] if len(self.anchor) == 2 else places)

    @property
    def _across(self) -> float:
        return max(self.horizontal_tension, 1e-12 * self.weight * self.length)

    @property
    def _heading(self) -> FloatArray:
        return self._chord[:2] / (math.hypot(*self._chord[:2]) or 1.0)

    def _reach(
        self, across: float, up: float | FloatArray, length: float | FloatArray
    ) -> tuple[FloatArray, FloatArray]:
        """X and Z of the first `length` of the line, under these pulls at its top."""
        foot = np.maximum(up - self.weight * length, 0)
        hanging = (up - foot) / self.weight
        bend = np.arcsinh(up / across) - np.arcsinh(foot / across)
        x = length - hanging + across * (bend / self.weight + length / self.axial_stiffness)
        # The difference of the two tensions, in a form that does not cancel when they are large.
        mean_tension = (np.hypot(across, up) + np.hypot(across, foot)) / 2
        return x, hanging * (up + foot) / 2 * (1 / mean_tension + 1 / self.axial_stiffness)

    def _lift(self, across: float) -> float:
        """The V that holds the fairlead at its height under a given H."""
        height = self._chord[2]
        return _rising_root(
            lambda up: float(self._reach(across, up, self.length)[1] - height),
            1e-12 * self.weight * height,
        )


def _rising_root(function: Callable[[float], float], low: float) -> float:
    """The root of a rising function that is negative at `low`, which may be decades below it."""
    # SciPy's optimisers take longer to import than all the rest of this package.
    from scipy.optimize import brentq

    high = 1e12 * low
    while function(high) < 0:
        low, high = high, 10 * high
    return float(brentq(function, low, high, xtol=1e-13 * low, rtol=1e-13))
