"""Layers for an endless row of cells, each lagging the last by the phase `along` × pitch.

The row's Green function is Σ exp(i·along·mL) G(x, y - mL) (Nakamura et al., eq. 5), a sum that
hardly converges. The nearest cells are integrated directly. For the rest, write each source as
plane waves,

    K₀(κr) = ∫ exp(-(κ + u²)|y| - ixu√(u² + 2κ)) du / √(u² + 2κ),

and the sum over cells becomes a geometric series under an integral that falls like a Gaussian.
Each plane wave is a function of the target times a function of the source, so it costs little.
"""

import cmath
import math

import numpy as np

from labsolver._arrays import ComplexArray, FloatArray
from labsolver.hydro._prisms.kernels import DECAYED, Kernel, green
from labsolver.hydro._prisms.layers import Quadrature
from labsolver.hydro._prisms.matrices import Array
from labsolver.hydro._prisms.mesh import Mesh

_STEP = 0.25  # of the trapezium rule, in asinh u
# An order this close to running along the row, as a share of k, is set a hair short of it.
_GRAZING, _HAIR = 1e-10, 2e-12


class Sources:
    """The layers from a mesh to some targets: of one cell if `pitch` is None, else of the row.

    `wavenumber` is the largest that they serve. `rough` ones are for a map, and `tabled` ones
    for many kernels; see `Quadrature`.
    """

    def __init__(
        self,
        targets: ComplexArray,
        mesh: Mesh,
        pitch: float | None,
        wavenumber: float,
        *,
        rough: bool = False,
        tabled: bool = False,
    ) -> None:
        self._targets, self._mesh, self._pitch = targets, mesh, pitch
        both = np.append(targets, mesh.nodes)
        self._offsets = near_cells(both, mesh, pitch, wavenumber)
        self._length = float(np.ptp(both.imag))
        self._cells = [
            Quadrature(
                targets - 1j * y, mesh, rough=rough, wavenumber=wavenumber if tabled else None
            )
            for y in self._offsets
        ]

    def layers(self, kappa: Array, along: float) -> tuple[Array, Array]:
        """S and K as (κ, target, node). They are real if the waves decay and `along` is 0."""
        single, double = (
            np.ascontiguousarray(layer.transpose(2, 0, 1))
            for layer in self.near_layers(green(kappa), along)
        )
        for term, rate in enumerate(kappa if self._pitch else ()):
            to_targets, *from_nodes = self.plane_waves(rate, along)
            for layer, factor in zip((single, double), from_nodes, strict=True):
                far = to_targets @ factor
                layer[term] += far if layer.dtype.kind == "c" else far.real
        return single, double

    def near_layers(self, kernel: Kernel, along: float) -> tuple[Array, Array]:
        """The part of the layers that is integrated directly, as (target, node, term)."""
        middle = len(self._cells) // 2
        single, double = self._cells[middle].layers(kernel)
        if along:
            single, double = single + 0j, double + 0j
        for offset, cell in zip(self._offsets, self._cells, strict=True):
            if offset:
                phase = cmath.exp(1j * along * offset)
                for layer, more in zip((single, double), cell.layers(kernel), strict=True):
                    layer += phase * more if along else more
        return single, double

    def plane_waves(self, kappa: complex, along: float) -> tuple[Array, Array, Array]:
        """The rest, as factors: (target, wave), and (wave, node) for S and for K."""
        pitch = self._pitch
        first = math.inf if pitch is None else self._offsets[-1] + pitch
        if pitch is None or kappa.real * (first - self._length) > DECAYED:
            empty = np.zeros((0, len(self._mesh.nodes)))
            return np.zeros((len(self._targets), 0)), empty, empty
        side = np.array([[1], [-1]])
        # The series' ratio is exp(-lag - u²L). Where lag is small, a pole lies close to u = 0.
        lag = (kappa - 1j * side * along) * pitch
        lag -= 2j * np.pi * np.round(lag.imag / (2 * np.pi))
        scale = math.sqrt(min(np.abs(lag).min() / pitch, abs(kappa), 1 / (first + self._length)))
        count = math.ceil(math.asinh(math.sqrt(DECAYED / (first - self._length)) / scale) / _STEP)
        t = _STEP * np.arange(-count, count + 1)
        u, du = scale * np.sinh(t), scale * np.cosh(t) * _STEP
        root = np.sqrt(u**2 + 2 * complex(kappa))
        exponent = lag + u**2 * pitch
        first_phase = np.exp(-1j * lag.imag * first / pitch)
        strength = du / (2 * np.pi * root) * first_phase / -np.expm1(-exponent)
        # Half of the first cell's decay goes with each factor, so that neither overflows.
        half, in_x, in_y = exponent.real * first / pitch / 2, -1j * u * root, side * (kappa + u**2)
        # A source is a target at minus its place. Only the factor in x takes a complex exponential
        # for every wave, and both sides of the row share it.
        points = np.append(self._targets, -self._mesh.nodes)
        sizes = np.exp(in_y.real[..., None] * points.imag - half[..., None])
        phases = np.exp(1j * side * kappa.imag * points.imag)[:, None]
        waves = (np.exp(in_x[:, None] * points.real) * phases * sizes).reshape(-1, len(points))
        to_targets, single = np.split(waves, [len(self._targets)], axis=1)
        single, normals = single * self._mesh.weights, self._mesh.normals
        slopes = np.tile(in_x, 2)[:, None] * normals.real + in_y.reshape(-1, 1) * normals.imag
        return to_targets.T * strength.ravel(), single, -single * slopes


def near_cells(
    points: ComplexArray, mesh: Mesh, pitch: float | None, wavenumber: float
) -> FloatArray:
    """y of the cells that lie too near these targets and sources for plane waves to converge."""
    if pitch is None:
        return np.zeros(1)
    width, length = np.ptp(points.real), np.ptp(points.imag)
    clear = max(1.5 * width, wavenumber * width**2 / 8, mesh.lengths.max())
    reach = math.ceil((length + clear) / pitch) - 1
    return pitch * np.arange(-reach, reach + 1.0)


def off_grazing(wavenumber: float, sine: float, pitch: float) -> float:
    """k, or if an order runs along the row, the k at which it has just ceased to travel.

    The Green function is infinite there but the flow has a limit, which it nears as the square
    root of the distance.
    """
    for side in (1 - sine, 1 + sine):
        orders = wavenumber * side * pitch / (2 * np.pi)
        if abs(orders - round(orders)) < _GRAZING * orders:
            return wavenumber * round(orders) / orders * (1 - _HAIR)
    return wavenumber


def order_waves(
    kappa: complex, along: FloatArray, mesh: Mesh, pitch: float, side: int, x: float
) -> tuple[ComplexArray, ComplexArray, ComplexArray]:
    """The row's field beyond `x` on one `side` (±1), as orders (Nakamura et al., eqs. 10 and 11).

    An order has the wavenumber `along` in y and decays as exp(-γ|x|), with γ² = along² + κ².
    Returns γ, and what S and K give to each order's amplitude at (x, 0), as (order, node).
    """
    if kappa.imag:
        decay = -1j * np.sqrt((-kappa.imag - along) * (-kappa.imag + along) + 0j)
    else:
        decay = np.hypot(along, kappa.real) + 0j
    in_x, in_y = side * decay[:, None], -1j * along[:, None]
    single = np.exp(in_x * (mesh.nodes.real - x) + in_y * mesh.nodes.imag) * mesh.weights
    single /= 2 * pitch * decay[:, None]
    return decay, single, single * (in_x * mesh.normals.real + in_y * mesh.normals.imag)
