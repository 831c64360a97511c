"""The results of the prism solver: coefficients, and the waves behind them."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Self, get_args

import numpy as np
from numpy.typing import ArrayLike

from labsolver import waves
from labsolver._arrays import ComplexArray, FloatArray
from labsolver._checks import number, numbers, one_of, series
from labsolver._errors import InputError
from labsolver.hydro._blas import one_blas_thread
from labsolver.hydro._flow import Flow, Part
from labsolver.hydro._prisms.field import Field
from labsolver.hydro._prisms.geometry import dot, from_xy, headings
from labsolver.hydro._prisms.matching import Solution
from labsolver.hydro._prisms.plan import Plan


@dataclass(frozen=True, eq=False, kw_only=True)
class ElevationParts:
    """A wave field in parts, to be summed for any motion and absorption at almost no cost.

    Attributes:
        incident: The undisturbed wave, as complex (period, direction, point).
        scattered: What the fixed bodies add when their fronts reflect fully, likewise.
        absorbed: What is added to that when their fronts reflect nothing, likewise.
        radiated: The wave of a unit motion, as complex (period, mode, point).
    """

    incident: ComplexArray = field(repr=False)
    scattered: ComplexArray = field(repr=False)
    absorbed: ComplexArray = field(repr=False)
    radiated: ComplexArray = field(repr=False)
    _flow: "_MatchedFlow" = field(repr=False)

    def total(
        self, motion: ArrayLike | None = None, *, front_reflection: float | None = None
    ) -> ComplexArray:
        """What `elevation` gives. `front_reflection` is the flow's own unless told.

        The excitation changes with it, so take `motion` from `flow.with_front_reflection(…)`.
        """
        flow = self._flow
        if front_reflection is not None:
            flow = flow.with_front_reflection(front_reflection)
        fixed = self.incident + self.scattered + (1 - flow.front_reflection) * self.absorbed
        return fixed + flow._amplitudes(motion) @ self.radiated


@dataclass(frozen=True, eq=False, kw_only=True)
class _MatchedFlow(Flow):
    """What a group of prisms and a row of them have in common."""

    front_reflection: float = 1.0
    _plan: Plan = field(repr=False)
    _solutions: tuple[Solution, ...] = field(repr=False)
    _absorbed_excitation: ComplexArray = field(repr=False)

    def with_front_reflection(self, front_reflection: float) -> Self:
        """This flow with fronts that absorb, by Yoneyama and Kashima's rule, with no new solve.

        On every side that faces the waves, the incident wave's normal velocity is multiplied by
        `front_reflection`, Kr, and its potential is left alone. That changes the excitation and the
        scattered wave. The nominal absorption is 1 - Kr², but the rule does not conserve energy.
        """
        kr = number("front_reflection", front_reflection, at_least=0, at_most=1)
        change = (self.front_reflection - kr) * self._absorbed_excitation
        return replace(self, front_reflection=kr, excitation=self.excitation + change)

    @one_blas_thread()
    def elevation(
        self, points: ArrayLike, motion: ArrayLike | None = None, *, part: Part = "total"
    ) -> ComplexArray:
        """The surface elevation at (x, y) points: complex (period, direction, point).

        It is NaN inside a body. `part` picks the "incident" wave, the wave "scattered" by the fixed
        bodies, the wave "radiated" by their motion, or the "total".
        """
        places = _checked_points(points)
        fields = self._fields(motion, part)
        total = np.array([field.elevation(places - self._plan.origin).T for field in fields])
        return total + self._incident(places) if part in ("total", "incident") else total

    @one_blas_thread()
    def elevation_parts(self, points: ArrayLike) -> ElevationParts:
        """The elevation at (x, y) points, kept in parts so that a map need be made only once."""
        places = _checked_points(points)
        sizes = np.hstack([self._per_motion, self._per_wave, self._per_wave])
        parts = np.array(
            [
                Field(solution, np.diag(size)).elevation(places - self._plan.origin).T
                for solution, size in zip(self._solutions, sizes, strict=True)
            ]
        )
        radiated, scattered, absorbed = np.split(parts, [len(self.modes), -len(self._headings)], 1)
        return ElevationParts(
            incident=self._incident(places) + 0 * scattered,
            scattered=scattered,
            absorbed=absorbed,
            radiated=radiated,
            _flow=self,
        )

    def hull_power(self, motion: ArrayLike | None = None) -> FloatArray:
        """The mean power that the pressure delivers to the moving hulls: (period, direction).

        It is in W per m² of amplitude squared, and per cell for a row.
        """
        amplitudes, omega = self._amplitudes(motion), self.omega[:, None, None]
        radiation = omega**2 * self.added_mass + 1j * omega * self.radiation_damping
        force = self.excitation + amplitudes @ radiation.mT
        power: FloatArray = (force * np.conj(-1j * omega * amplitudes)).real.sum(axis=-1) / 2
        return power

    @property
    def _headings(self) -> ComplexArray:
        return headings(self.direction_deg)

    @property
    def _per_motion(self) -> FloatArray:
        """The elevation is iωφ/g and a motion's velocity is -iωξ: (period, mode)."""
        return np.outer(self.omega**2 / self.water.gravity, np.ones(len(self.modes)))

    @property
    def _per_wave(self) -> ComplexArray:
        """The incident waves at the plan's origin, as (period, direction)."""
        return self._incident(np.array([self._plan.origin]))[..., 0]

    @property
    def _incident_power(self) -> FloatArray:
        """J, per metre of crest and per amplitude squared, as (period, 1)."""
        return self.water.unit_weight / 2 * waves.group_velocity(self.period, self.water)[:, None]

    def _incident(self, points: ComplexArray) -> ComplexArray:
        return np.exp(1j * self.wavenumber[:, None, None] * dot(self._headings[:, None], points))

    def _fields(self, motion: ArrayLike | None, part: Part = "total") -> Iterator[Field]:
        """At each period, the disturbance for each direction."""
        one_of("part", part, get_args(Part))
        moving = (
            self._amplitudes(motion) * self._per_motion[:, None] * (part in ("total", "radiated"))
        )
        fixed = (
            self._per_wave[:, None] * np.eye(len(self._headings)) * (part in ("total", "scattered"))
        )
        weights = np.dstack([moving, fixed, (1 - self.front_reflection) * fixed])
        return map(Field, self._solutions, weights.mT)


@dataclass(frozen=True, eq=False, kw_only=True)
class PrismFlow(_MatchedFlow):
    """The flow round one or more prisms.

    Wherever a method takes `motion`, it is complex (period, direction, mode), and None holds the
    bodies fixed. Far away, a disturbance with the Kochin function H has the elevation
    H(θ) √(2/πkr) exp(i(kr - π/4)), where r and θ are measured from the origin.

    Attributes:
        front_reflection: Kr of the sides that face the waves; see `with_front_reflection`.
    """

    def kochin(self, angle_deg: ArrayLike) -> ComplexArray:
        """H of a unit motion in each mode, as complex (period, angle, mode)."""
        pairs = zip(self._solutions, self._per_motion, strict=True)
        problems = self._solutions[0].forces.shape[1]
        fields = (Field(one, np.eye(problems, len(size)) * size) for one, size in pairs)
        return self._kochin(fields, angle_deg)

    def far_field(self, angle_deg: ArrayLike, motion: ArrayLike | None = None) -> ComplexArray:
        """H of the scattered and radiated waves together, as complex (period, direction, angle)."""
        return self._kochin(self._fields(motion), angle_deg).mT

    def far_field_power(self, motion: ArrayLike | None = None) -> FloatArray:
        """The mean power that flows in through a distant circle, as (period, direction).

        It is in W per m² of amplitude squared. Where energy is conserved, it equals `hull_power`.
        """
        power: FloatArray = self._lost_flux(motion, 0).real
        return power

    def drift_force(self, motion: ArrayLike | None = None) -> FloatArray:
        """The mean force on all the bodies together, as (period, direction, x or y).

        It is the momentum that the waves lose (Maruo's formula), in N per m² of amplitude squared.
        """
        force = self._lost_flux(motion, 1) * (self.wavenumber / self.omega)[:, None]
        return np.stack([force.real, force.imag], axis=-1)

    def _kochin(self, fields: Iterator[Field], angle_deg: ArrayLike) -> ComplexArray:
        toward = headings(series("angle_deg", angle_deg))
        phase = np.exp(-1j * self.wavenumber[:, None] * dot(toward, self._plan.origin))
        kochin: ComplexArray = phase[..., None] * [field.kochin(toward) for field in fields]
        return kochin

    def _lost_flux(self, motion: ArrayLike | None, power: int) -> ComplexArray:
        """-(4J/k) (mean of |H|² eⁱᵐᶿ + Re H(β) eⁱᵐᵝ): energy for m = 0, and with its way for 1."""
        radius = np.abs(np.concatenate(self._plan.outlines)).max()
        count = 4 * math.ceil(self.wavenumber.max() * radius + 8)
        angles = np.arange(count) * 360 / count
        pattern = self.far_field(np.append(angles, self.direction_deg), motion)
        spread = np.abs(pattern[..., :count]) ** 2 @ headings(angles) ** power / count
        shadow = np.einsum("pdd->pd", pattern[..., count:]).real * self._headings**power
        flux: ComplexArray = (
            -4 * self._incident_power / self.wavenumber[:, None] * (spread + shadow)
        )
        return flux


def _checked_points(points: ArrayLike) -> ComplexArray:
    xy = numbers("points", points)
    if xy.ndim not in (1, 2) or xy.shape[-1] != 2:
        raise InputError(f"points has shape {xy.shape}; give a list of (x, y)")
    return from_xy(np.atleast_2d(xy))
