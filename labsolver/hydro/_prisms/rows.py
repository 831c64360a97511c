"""The result of the row solver (Nakamura et al., section 3).

Far from a row of pitch L, the waves are a few plane ones, the *orders*. Order n has the wavenumber
k sin β + 2πn/L along the row, and travels if that is less than k (eqs. 7 and 11).
"""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from labsolver._arrays import ComplexArray, FloatArray, IntArray
from labsolver.hydro._flow import Scattering
from labsolver.hydro._prisms.field import Field
from labsolver.hydro._prisms.flow import _MatchedFlow
from labsolver.hydro._prisms.lattice import order_waves


@dataclass(frozen=True, eq=False, kw_only=True)
class RowScattering(Scattering):
    """The waves far from a row, order by order.

    Arrays are (period, direction, order) unless told. Where an order does not travel, its angle is
    NaN and its amplitude and share are 0. One that runs exactly along the row never leaves
    it, and is not counted.

    Attributes:
        orders: n for each place on the order axis, from -N to N.
        transmitted_angle_deg: Where each transmitted order travels to, anticlockwise from +x.
        reflected_angle_deg: The same for the reflected orders.
        transmitted_orders: Complex amplitudes, referred to the origin.
        reflected_orders: Likewise.
        shares: Tₙ of eq. 13, as (period, direction, n) for n = 0 to N: the share of orders n and -n
            together in the transmitted energy density.
        transmitted_flux: The share of the incident energy flux that passes, (period, direction).
        reflected_flux: The share that returns. The two add to 1 unless the row absorbs.
    """

    orders: IntArray
    transmitted_angle_deg: FloatArray
    reflected_angle_deg: FloatArray
    transmitted_orders: ComplexArray
    reflected_orders: ComplexArray
    shares: FloatArray
    transmitted_flux: FloatArray
    reflected_flux: FloatArray


@dataclass(frozen=True, eq=False, kw_only=True)
class RowFlow(_MatchedFlow):
    """The flow round an endless row of prisms along y. Forces and powers are those of one cell.

    Wherever a method takes `motion`, it is complex (period, direction, mode), and None holds the
    bodies fixed. Every cell moves alike, with the lag of the incident wave along the row. In
    oblique waves that lag makes `added_mass` and `radiation_damping` unsymmetric.

    Attributes:
        pitch: The length of a cell, in m.
        front_reflection: Kr of the sides that face the waves; see `with_front_reflection`.
    """

    pitch: float

    def scattering(self, motion: ArrayLike | None = None) -> RowScattering:
        """The reflected and transmitted waves."""
        reach = max(one.wavenumber + abs(one.along) for one in self._solutions)
        return self._scattering(motion, math.floor(reach * self.pitch / (2 * np.pi)))

    def _scattering(self, motion: ArrayLike | None, most: int) -> RowScattering:
        orders = np.arange(-most, most + 1)
        found = [self._orders(field, orders) for field in self._fields(motion)]
        ways, rightward, leftward = (np.array(part) for part in zip(*found, strict=True))

        forward = self._headings.real[:, None] > 0
        transmitted = np.where(forward, rightward, leftward) + (orders == 0)
        reflected = np.where(forward, leftward, rightward)
        onward, back = np.where(forward, ways, -ways.conj()), np.where(forward, -ways.conj(), ways)
        energy = np.abs(transmitted) ** 2
        paired = energy[..., most:] + (orders[most:] > 0) * energy[..., most::-1]
        total = energy.sum(axis=-1)
        shares = paired / total[..., None]
        crossing = np.nan_to_num(ways.real) / np.abs(self._headings.real)[:, None]
        return RowScattering(
            reflection=np.linalg.norm(reflected, axis=-1),
            transmission=np.sqrt(total),
            reflected=reflected[..., most],
            transmitted=transmitted[..., most],
            straight_share=shares[..., 0],
            orders=orders,
            transmitted_angle_deg=np.angle(onward + 0j, deg=True),
            reflected_angle_deg=np.angle(back + 0j, deg=True),
            transmitted_orders=transmitted,
            reflected_orders=reflected,
            shares=shares,
            transmitted_flux=(energy * crossing).sum(axis=-1),
            reflected_flux=(np.abs(reflected) ** 2 * crossing).sum(axis=-1),
        )

    def far_field_power(self, motion: ArrayLike | None = None) -> FloatArray:
        """The mean power that the waves lose to one cell, as (period, direction).

        It is in W per m² of amplitude squared. Where energy is conserved, it equals `hull_power`.
        """
        far = self.scattering(motion)
        return self._power_on_cell * (1 - far.reflected_flux - far.transmitted_flux)

    def drift_force(self, motion: ArrayLike | None = None) -> FloatArray:
        """The mean force on one cell, as (period, direction, x or y).

        It is the momentum that the waves lose, in N per m² of amplitude squared.
        """
        far = self.scattering(motion)
        lost = self._headings * np.abs(self._headings.real)
        for amplitudes, angles in (
            (far.transmitted_orders, far.transmitted_angle_deg),
            (far.reflected_orders, far.reflected_angle_deg),
        ):
            ways = np.exp(1j * np.radians(np.nan_to_num(angles)))
            lost = lost - (np.abs(amplitudes) ** 2 * ways * np.abs(ways.real)).sum(axis=-1)
        force = lost * self.pitch * self._incident_power * (self.wavenumber / self.omega)[:, None]
        return np.stack([force.real, force.imag], axis=-1)

    @property
    def _power_on_cell(self) -> FloatArray:
        return self._incident_power * self.pitch * np.abs(self._headings.real)

    def _orders(self, field: Field, orders: IntArray) -> tuple[ComplexArray, ...]:
        """The orders' unit vectors toward +x, and their amplitudes toward +x and toward -x."""
        k, origin, (f, q) = field.solution.wavenumber, self._plan.origin, field.travelling
        along = field.solution.along + 2 * np.pi / self.pitch * orders
        travels = np.abs(along) < k
        along = along[travels]
        ways = np.full((1, len(orders)), complex(np.nan, np.nan))
        amplitudes = np.zeros((2, f.shape[-1], len(orders)), dtype=complex)
        for side, found in zip((1, -1), amplitudes, strict=True):
            mesh = field.footprint.mesh
            decay, single, double = order_waves(
                -1j * k, along, mesh, self.pitch, side, -origin.real
            )
            found[:, travels] = (double @ f - single @ q).T * np.exp(-1j * along * origin.imag)
            ways[:, travels] = (-decay.imag + 1j * along) / k
        return ways, *amplitudes
