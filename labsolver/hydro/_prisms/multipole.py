"""A body's waves outside a circle round it, as a short series in the angle.

Graf's theorem parts a source at (ρ, α) from a point further out at (r, θ):

    K₀(κ|x - y|) = Σ Iₘ(κρ) exp(-imα) × Kₘ(κr) exp(imθ).
"""

import math

import numpy as np
from scipy import special

from labsolver._arrays import ComplexArray, FloatArray
from labsolver.hydro._prisms.kernels import green
from labsolver.hydro._prisms.matrices import Array
from labsolver.hydro._prisms.mesh import Mesh

CLEAR = 1.5  # the series serves beyond this many of the circle's radii
_SPARE_ORDERS = 14  # beyond the kR that the wavelength asks for


class Multipoles:
    """The series about a `center`, for a mesh. Its orders m run from -M to M."""

    def __init__(self, mesh: Mesh, center: complex, wavenumber: float) -> None:
        arms, self._normals = mesh.nodes - center, mesh.normals
        self._most = math.ceil(wavenumber * np.abs(arms).max()) + _SPARE_ORDERS
        # A symmetric body repeats its radii.
        radii, self._radius = np.unique(np.abs(arms).astype(np.float32), return_inverse=True)
        self._radii = radii.astype(float)
        self._turns = _powers(np.exp(-1j * np.angle(arms)), self._most + 1) * mesh.weights

    def coefficients(self, kappa: complex, f: ComplexArray, q: ComplexArray) -> ComplexArray:
        """K f - S q as multiples of Kₘ(κr) exp(imθ) / 2π: (m, sum)."""
        most = self._most if kappa.imag else _SPARE_ORDERS
        upward = np.arange(most + 2)[:, None]
        if kappa.imag:
            bessel = (-1j) ** upward * special.jv(upward, -kappa.imag * self._radii)
        else:
            bessel = special.iv(upward, kappa.real * self._radii)
        regular = _both_ways(bessel)[:, self._radius] * _middle(self._turns, most + 1)
        slopes = kappa / 2 * (regular[:-2] * self._normals.conj() + regular[2:] * self._normals)
        coefficients: ComplexArray = slopes @ f - regular[1:-1] @ q
        return coefficients

    def turns(self, arms: ComplexArray, fewer: int) -> ComplexArray:
        """exp(imθ) as (m, point), for points measured from the centre. M is less by `fewer`."""
        return _powers(arms / np.abs(arms), self._most - fewer)

    def sum(
        self, kappa: complex, coefficients: ComplexArray, r: FloatArray, turns: ComplexArray
    ) -> ComplexArray:
        """The series as (point, sum), at the first points of `turns`, whose distances are r."""
        most = len(coefficients) // 2 - (self._most - len(turns) // 2)
        value, slope = (part[:, 0] for part in green(np.array([kappa]))(r))
        radial, step = [value, -slope * r / kappa], 2 / (kappa * r)
        for m in range(1, most):
            radial.append(radial[m - 1] + m * step * radial[m])
        waves = _both_ways(np.array(radial)) * _middle(turns, most)[:, : len(r)]
        values: ComplexArray = waves.T @ _middle(coefficients, most)
        return values


def _powers(units: ComplexArray, most: int) -> ComplexArray:
    """Powers of numbers of size 1, from -most to most."""
    powers = np.ones((2 * most + 1, len(units)), dtype=complex)
    for row in range(most, 2 * most):
        powers[row + 1] = powers[row] * units
    powers[:most] = powers[:most:-1].conj()
    return powers


def _both_ways(upward: Array) -> Array:
    """Rows for m ≥ 0, extended evenly to the negative orders."""
    return np.concatenate([upward[:0:-1], upward])


def _middle(rows: Array, most: int) -> Array:
    """The rows of the orders from -most to most."""
    return rows[len(rows) // 2 - most : len(rows) // 2 + most + 1]
