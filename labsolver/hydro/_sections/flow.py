"""The result of the section solver: coefficients, and the waves and pressures behind them."""

from dataclasses import dataclass, field
from typing import get_args

import numpy as np
from numpy.typing import ArrayLike

from labsolver import waves
from labsolver._arrays import ComplexArray, FloatArray, IntArray
from labsolver._checks import numbers, one_of
from labsolver._errors import InputError
from labsolver.hydro._flow import Flow, Part, Scattering
from labsolver.hydro._sections.field import Field, incident_waves


@dataclass(frozen=True, eq=False, kw_only=True)
class HullPressure:
    """The wave pressure at points along the hulls, from left to right.

    Attributes:
        pressure: In Pa per metre of wave amplitude, as complex (period, direction, point). The
            still water's pressure, and its change as a hull moves, are left out.
        points: (x, z) of each point.
        normals: Unit vectors out of the water, into the hull.
        lengths: The length of hull that each point stands for, so that a sum is an integral.
        body: The place of each point's section in the list that was solved.
        mode_normals: How far each point moves along its normal for a unit motion: (point, mode).
    """

    pressure: ComplexArray
    points: FloatArray
    normals: FloatArray
    lengths: FloatArray
    body: IntArray
    mode_normals: FloatArray


@dataclass(frozen=True, eq=False, kw_only=True)
class SectionFlow(Flow):
    """The flow round one or more sections, per metre of their length.

    Wherever a method takes `motion`, it is complex (period, direction, mode), and None holds the
    bodies fixed. `part` picks the "incident" wave (with the wall's reflection of it), the wave
    "scattered" by the fixed bodies, the wave "radiated" by their motion, or the "total".
    """

    _field: Field = field(repr=False)
    _mode_normals: FloatArray = field(repr=False)

    @property
    def chambers(self) -> tuple[tuple[float, float], ...]:
        """x at the left and right ends of each chamber's surface, in m."""
        return self._field.layout.chambers

    @property
    def wall(self) -> float | None:
        """x at the wall, in m, if there is one."""
        return self._field.layout.wall

    @property
    def radiated_waves(self) -> ComplexArray:
        """The far waves made by a unit motion, as (period, side, mode), referred to x = 0.

        Side 0 travels toward +x and side 1 toward -x.
        """
        return self._field.outgoing[..., : len(self.modes)].copy()

    def kochin(self) -> ComplexArray:
        """H, laid out like `radiated_waves`, which equal i(ω²/g) H (Maeda and Kinoshita, 3-17)."""
        return self.radiated_waves / (1j * self._field.deep_wavenumber[:, None, None])

    def elevation(
        self, points: ArrayLike, motion: ArrayLike | None = None, *, part: Part = "total"
    ) -> ComplexArray:
        """The surface elevation as complex (period, direction, point), NaN inside a body.

        `points` are x positions, or (x, y) points in plan; nothing changes along y.
        """
        x = np.atleast_1d(numbers("points", points))
        if x.ndim > 2 or (x.ndim == 2 and x.shape[1] not in (1, 2)):
            raise InputError(f"points has shape {x.shape}; give a list of x, or of (x, y)")
        x = x if x.ndim == 1 else x[:, 0]
        disturbance = self._field.elevation(x, self._weights(motion, part).mT).mT
        return self._with_incident(disturbance, np.column_stack([x, 0 * x]), part)

    def hull_pressure(
        self, motion: ArrayLike | None = None, *, part: Part = "total"
    ) -> HullPressure:
        """The pressure along the hulls."""
        mesh = self._field.mesh
        hull = mesh.on_hull
        disturbance = self._weights(motion, part) @ self._field.head[:, hull].mT
        head = self._with_incident(disturbance, mesh.nodes[hull].real, part)
        return HullPressure(
            pressure=self.water.unit_weight * head,
            points=mesh.nodes[hull].real,
            normals=mesh.normals[hull],
            lengths=mesh.weights[hull].real,
            body=mesh.node_owner[hull],
            mode_normals=self._mode_normals[hull],
        )

    def chamber_pressure(self, motion: ArrayLike | None = None) -> ComplexArray:
        """The air pressure in each chamber, in Pa, as complex (period, direction, chamber)."""
        nodes = [self._field.mesh.on_surface_between(*ends).argmax() for ends in self.chambers]
        head = -self._field.given[:, nodes] / self._field.deep_wavenumber[:, None, None]
        return self.water.unit_weight * self._weights(motion, "total") @ head.swapaxes(1, 2)

    def scattering(self, motion: ArrayLike | None = None) -> Scattering:
        """The reflected and transmitted waves."""
        rightward, leftward = self._field.outgoing.swapaxes(0, 1)[:, :, None]
        weights = self._weights(motion, "total")
        forward = (self.direction_deg % 360 == 0)[:, None]
        reflected = (weights * np.where(forward, leftward, rightward)).sum(axis=-1)
        transmitted = (weights * np.where(forward, rightward, leftward)).sum(axis=-1)
        if self.wall is None:
            transmitted += 1
        else:
            reflected += np.exp(2j * self.wavenumber * self.wall)[:, None]
        return Scattering(
            reflection=np.abs(reflected),
            transmission=np.abs(transmitted),
            reflected=reflected,
            transmitted=transmitted,
            straight_share=np.ones(reflected.shape),
        )

    def drift_force(self, motion: ArrayLike | None = None) -> FloatArray:
        """The mean force along +x on all the bodies, in N/m per m² of amplitude squared.

        It is the momentum that the waves lose, ½ρg (c_g/c)(1 + K_R² - K_T²), as (period,
        direction): Maeda and Kinoshita's 3-24 at any depth.
        """
        if self.wall is not None:
            raise InputError("the far waves cannot tell the bodies' drift force from the wall's")
        far = self.scattering(motion)
        speeds = waves.group_velocity(self.period, self.water) * self.wavenumber / self.omega
        lost = (1 + far.reflection**2 - far.transmission**2) * speeds[:, None]
        force: FloatArray = self.water.unit_weight / 2 * lost
        return force * np.cos(np.radians(self.direction_deg))

    def _weights(self, motion: ArrayLike | None, part: Part) -> ComplexArray:
        """How much of each solved problem is in the sum, as (period, direction, problem)."""
        one_of("part", part, get_args(Part))
        amplitudes = self._amplitudes(motion) * (part in ("total", "radiated"))
        own = np.eye(len(self.direction_deg)) * (part in ("total", "scattered"))
        return np.dstack([amplitudes, np.broadcast_to(own, (len(self.period), *own.shape))])

    def _with_incident(
        self, disturbance: ComplexArray, points: FloatArray, part: Part
    ) -> ComplexArray:
        if part not in ("total", "incident"):
            return disturbance
        layout = self._field.layout
        head = incident_waves(self.wavenumber, self.direction_deg, points, 0 * points, layout)
        return np.asarray(disturbance + head[0].mT)
