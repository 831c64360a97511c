"""The series in z (Yoneyama and Kashima 2021, eqs. 2 to 4), and the velocity profiles at the rim.

Outside, the terms are cosh k(z + h) and cos κₙ(z + h). Under a body they are cos λₛ(z + h), with
λₛ = sπ/(h - d). All are scaled here to unit mean square times depth.

The velocity out through the rim is a sum of *profiles*: gap functions below the keel, whose sizes
are unknown, then 1 and z on the wall, whose sizes the motion gives. Round the keel's edge the
velocity grows as r^(-1/3), so with ζ = (z + h)/(h - d) the gap functions are

    (1 - ζ²)^(-1/3) cosh μζ.

The first factor is Evans and Porter's. The rates μ rise geometrically, so a few functions span
every scale from the whole gap down to the body's own, however deep the water is.
"""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.polynomial.polynomial import polyval
from scipy import special

from labsolver._arrays import FloatArray
from labsolver._checks import count
from labsolver._errors import InputError

# Which of the profiles.
GAP, WALL, ALL = slice(-2), slice(-2, None), slice(None)
# The coefficients of Hankel's series (DLMF 10.17.1), which give 13 digits from this |z| on.
_HANKEL = np.cumprod([1, *((1 / 9 - (2 * n - 1) ** 2) / (8 * n) for n in range(1, 12))])
_LARGE_ARGUMENT = 30.0


@dataclass(frozen=True, kw_only=True)
class Series:
    """How the series in z are cut short, for a study of their convergence.

    Attributes:
        terms: The number of decaying terms in each region (the paper's n* and s*). None sums them
            all.
        gap_functions: The number of functions for the velocity under the rim. None takes as many
            as the shape needs or, without `edge_singularity`, one for each term under the body.
        edge_singularity: Whether those functions carry the singularity at the keel's edge. If not,
            they are cosines: `Series(terms=5, edge_singularity=False)` is the paper's matching.
    """

    terms: int | None = None
    gap_functions: int | None = None
    edge_singularity: bool = True

    def __post_init__(self) -> None:
        if self.terms is not None:
            object.__setattr__(self, "terms", count("terms", self.terms, at_least=0, at_most=10**5))
        if self.gap_functions is not None:
            most = 12 if self.edge_singularity else math.inf
            functions = count("gap_functions", self.gap_functions, at_most=most)
            object.__setattr__(self, "gap_functions", functions)
            if self.terms is not None and functions > self.terms + 1:
                raise InputError(
                    f"gap_functions is {functions} and terms is {self.terms}; "
                    "the terms can tell apart at most terms + 1 functions"
                )
        elif self.terms is None and not self.edge_singularity:
            raise InputError("without edge_singularity, give terms or gap_functions")

    def function_count(self, needed: int) -> int:
        """The number of gap functions, when the shape asks for `needed` singular ones."""
        if self.gap_functions is not None:
            return self.gap_functions
        if self.terms is None:
            return needed
        return min(needed, self.terms + 1) if self.edge_singularity else self.terms + 1


@dataclass(frozen=True, eq=False)
class Terms:
    """Term numbers, and weights with which a sum over them equals the sum over all terms.

    If the series is cut short instead, `left_out` is Σ 1/n² over the terms that it lacks.
    """

    numbers: FloatArray
    weights: FloatArray
    left_out: float = 0.0

    @classmethod
    def first(cls, terms: int) -> "Terms":
        """A series that is simply cut short."""
        return cls(np.arange(1.0, terms + 1), np.ones(terms), float(special.zeta(2, terms + 1)))

    @classmethod
    def endless(cls, last: float, longest_stride: float, refinement: float) -> "Terms":
        """A whole series, from terms up to number `last`.

        High terms change slowly, so one stands for several neighbours. They fall as n^(-7/3), so
        those beyond the last are allowed for by giving more weight to the upper ones.
        """
        chosen = [1]
        while chosen[-1] < last:
            stride = min(chosen[-1] / 16, longest_stride) / refinement
            chosen.append(chosen[-1] + max(int(stride), 1))
        numbers = np.array(chosen, dtype=float)
        weights = np.gradient(numbers)
        x = numbers / numbers[-1]
        fade = np.sin(np.pi / 2 * np.clip((1 - x) / 0.7, 0, 1)) ** 2
        bump, fall = fade * (1 - fade), weights * numbers ** (-7 / 3)
        missing = fall @ (1 - fade) + 0.75 * (numbers[-1] + weights[-1] / 2) ** (-4 / 3)
        return cls(numbers, weights * (fade + bump * missing / (fall @ bump)))


def decay_rates(numbers: FloatArray, wavenumbers: FloatArray, depth: float) -> FloatArray:
    """The roots κₙ of -κ tan κh = k tanh kh (eq. 4), for any term numbers n: (period, term)."""
    target, whole = (wavenumbers * depth * np.tanh(wavenumbers * depth))[:, None], np.pi * numbers
    root = whole - np.arctan(target / whole)
    for _ in range(4):
        root -= (root - whole + np.arctan(target / root)) / (1 - target / (root**2 + target**2))
    return root / depth


def decaying_scale(rates: FloatArray, depth: float) -> FloatArray:
    """The factor that normalises cos κ(z + h)."""
    return 1 / np.sqrt(depth / 2 + np.sin(2 * rates * depth) / (4 * rates))


def travelling_scale(k: FloatArray, depth: float) -> FloatArray:
    """The factor that normalises cosh k(z + h) / cosh kh."""
    bed = np.exp(-2 * k * depth)
    return np.asarray((np.tanh(k * depth) / (2 * k) + 2 * depth * bed / (1 + bed) ** 2) ** -0.5)


@dataclass(frozen=True)
class Rim:
    """The profiles on the rim of a body, whose flow has no detail finer than `finest`."""

    draft: float
    depth: float
    finest: float
    functions: int
    singular: bool

    @property
    def gap(self) -> float:
        """The height of the water under the keel."""
        return self.depth - self.draft

    def on_cosines(self, rates: FloatArray) -> FloatArray:
        """∫ profile × cos κ(z + h) dz over the gap, as (…, rate, gap function)."""
        return self._raw_cosines(rates * self.gap) @ self._mixing

    def on_decaying(self, rates: FloatArray) -> FloatArray:
        """Each profile's share in the decaying terms outside, as (period, term, profile)."""
        top, keel = rates * self.depth, rates * self.gap
        uniform = (np.sin(top) - np.sin(keel)) / rates
        linear = self.draft * np.sin(keel) / rates + (np.cos(top) - np.cos(keel)) / rates**2
        shares = np.dstack([self.on_cosines(rates), uniform, linear])
        scaled: FloatArray = shares * decaying_scale(rates, self.depth)[..., None]
        return scaled

    def on_travelling(self, wavenumbers: FloatArray) -> FloatArray:
        """∫ profile × cosh k(z + h) / cosh kh dz, as (period, profile).

        Only decaying exponentials appear.
        """
        k = wavenumbers[:, None]
        d, x = self.draft, k * self.gap
        if self.singular:
            rising, falling = (_cosh_transform(np.abs(x + sign * self._rates)) for sign in (1, -1))
            gap = (rising + falling * np.exp(-2 * np.minimum(x, self._rates))) / 2
        else:
            s = np.arange(self.functions)
            gap = (-1.0) ** s * x * -np.expm1(-2 * x) / 2 / (x**2 + (np.pi * s) ** 2)
        gap = 2 * np.exp(-k * d) * (gap[:, None] @ self._mixing)[:, 0]
        # The wall feels exp(kz) and its image in the bed. gammainc keeps its digits as kd -> 0.
        mean, moment = (special.gammainc(n, k * d) / k**n for n in (1, 2))
        image = np.exp(-k * (2 * self.depth - d))
        wall = mean * (1 + image), image * (moment - d * mean) - moment
        shares: FloatArray = np.hstack([gap, *wall]) / (1 + np.exp(-2 * k * self.depth))
        return shares

    @cached_property
    def _rates(self) -> FloatArray:
        """μ for each gap function."""
        return np.append(0, np.geomspace(steepest(self.gap, self.finest), 2, self.functions - 1))

    @cached_property
    def _mixing(self) -> FloatArray:
        """Combinations of the gap functions that are nearly orthogonal, to keep the digits."""
        if not self.singular:
            return np.eye(self.functions)
        x = np.append(0, np.geomspace(1, 30 * self._rates.max(initial=1), 60))
        return np.linalg.inv(np.linalg.qr(self._raw_cosines(np.pi * x.round()), mode="r"))

    def _raw_cosines(self, x: FloatArray) -> FloatArray:
        """∫ gap function × cos xζ dζ from 0 to 1, each to a constant factor."""
        if not self.singular:
            turns, s = x[..., None] / np.pi, np.arange(self.functions)
            return (np.sinc(turns - s) + np.sinc(turns + s)) / 2
        return _cosine_transform(np.maximum(x, 1e-30)[..., None], self._rates)


def steepest(gap: float, finest: float) -> float:
    """The largest μ."""
    return max(gap / finest, 6.0)


def _cosine_transform(x: FloatArray, mu: FloatArray) -> FloatArray:
    """exp(-μ) ∫ (1 - ζ²)^(-1/3) cosh μζ cos xζ dζ, which goes as Re J(z) / z^(1/6), z = x + iμ.

    J is the Bessel function of order 1/6. For large z, Hankel's series is the quicker way to it.
    """
    z = x + 1j * mu
    small, turn = np.abs(z) < _LARGE_ARGUMENT, np.exp(1j * (x - np.pi / 3))
    large = np.where(small, _LARGE_ARGUMENT, z)
    ratio = 1j / large
    even, odd = (polyval(ratio * ratio, _HANKEL[first::2]) for first in (0, 1))
    waves = turn * np.exp(-2 * mu) * (even + ratio * odd) + turn.conj() * (even - ratio * odd)
    angle = 2 / 3 * np.angle(large)
    transform: FloatArray = waves.real * np.cos(angle) + waves.imag * np.sin(angle)
    transform /= np.sqrt(2 * np.pi) * np.abs(large) ** (2 / 3)
    transform[small] = (special.jve(1 / 6, z[small]) / z[small] ** (1 / 6)).real
    return transform


def _cosh_transform(x: FloatArray) -> FloatArray:
    """exp(-x) ∫ (1 - ζ²)^(-1/3) cosh xζ dζ, to the same factor as the cosine transform."""
    x = np.maximum(x, 1e-30)
    transform: FloatArray = special.ive(1 / 6, x) / x ** (1 / 6)
    return transform
