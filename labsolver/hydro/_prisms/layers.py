"""Single and double layers: integrals of a Green function G(r) along the panels.

    (S q)(x) = ∮ G q ds,    (K f)(x) = ∮ f ∂G/∂n ds.

A distant panel is summed at its own nodes. On a near one, points crowd toward the target.
"""

import math
from functools import partial

import numpy as np

from labsolver._arrays import ComplexArray, FloatArray
from labsolver.hydro._prisms.kernels import Kernel
from labsolver.hydro._prisms.matrices import Array, times
from labsolver.hydro._prisms.mesh import ORDERS, Mesh
from labsolver.hydro._prisms.tables import Readings

_NEAR = {2: 2.5, 4: 1.0}  # in panel lengths, by the panel's order
_ON_PANEL = 1e-8  # likewise
# Row m takes the values at a panel's nodes to the coefficient of the m-th power.
_TO_POWERS = {
    order: np.linalg.inv(np.vander(np.polynomial.legendre.leggauss(order)[0], increasing=True))
    for order in ORDERS
}
_FINE, _ROUGH = np.polynomial.legendre.leggauss(12), np.polynomial.legendre.leggauss(6)


class Quadrature:
    """The geometry of the integrals from a mesh to some targets, ready for any kernel.

    A `rough` one is good enough for a map. One that will serve many kernels is told their largest
    `wavenumber`, and reads them from tables.
    """

    def __init__(
        self,
        targets: ComplexArray,
        mesh: Mesh,
        *,
        rough: bool = False,
        wavenumber: float | None = None,
    ) -> None:
        # In each panel's own frame, the real part runs along it and the imaginary part inward.
        local = (targets[:, None] - mesh.start) * mesh.tangents.conj()
        along, height = local.real, local.imag
        nearest = np.clip(along, 0, mesh.lengths)
        distance = np.abs(local - nearest)
        on_panel = distance < _ON_PANEL * mesh.lengths
        height = np.where(on_panel, 0, height)
        near = distance < np.array([_NEAR[order] for order in mesh.order]) * mesh.lengths

        target, panel = np.nonzero(near)
        lengths, near_height = mesh.lengths[panel, None], height[near][:, None]
        steps, weights = _crowded_rule(
            nearest[near], distance[near], on_panel[near], lengths[:, 0], rough
        )
        gap = steps + (nearest - along)[near][:, None]
        near_distance = np.maximum(np.abs(gap + 1j * near_height), 1e-14 * lengths)
        position = 2 * (nearest[near][:, None] + steps) / lengths - 1
        precision = np.float32 if rough else float
        self._shapes = _shape_functions(position, mesh.order[panel], weights).astype(precision)
        self._used = np.arange(max(ORDERS)) < mesh.order[panel, None]
        first = np.cumsum(mesh.order) - mesh.order
        pair, place = np.nonzero(self._used)
        self._entries = target[pair], first[panel[pair]] + place

        far_distance = np.abs(targets[:, None] - mesh.nodes)
        # These entries are replaced, so any distance but 0 will do.
        far_distance[self._entries] = mesh.lengths.max()
        self._size = far_distance.shape

        def joined(far: FloatArray, close: FloatArray | float) -> FloatArray:
            """One list of every target's nodes, and then of every near panel's points."""
            parts = np.broadcast_to(far, self._size), np.broadcast_to(close, steps.shape)
            return np.concatenate(parts, axis=None, dtype=precision)

        distances = joined(far_distance, near_distance)
        factors = joined(mesh.weights, 1), joined(height[:, mesh.panel] * mesh.weights, near_height)
        self._read = (
            partial(_weighted, distances, factors)
            if wavenumber is None
            else Readings(distances, factors, wavenumber).of
        )

    def layers(self, kernel: Kernel) -> tuple[Array, Array]:
        """S and K, as (target, node, term)."""
        single, double = map(self._integrate, self._read(kernel))
        return single, double

    def _integrate(self, values: Array) -> Array:
        entries, terms = math.prod(self._size), values.shape[-1]
        layer = values[:entries].reshape(*self._size, terms)
        near = values[entries:].reshape(-1, self._shapes.shape[-1], terms)
        layer[self._entries] = times(self._shapes, near)[self._used]
        return layer


def _weighted(
    distances: FloatArray, factors: tuple[FloatArray, FloatArray], kernel: Kernel
) -> tuple[Array, Array]:
    values, slopes = kernel(distances)
    values *= factors[0][:, None]
    slopes *= factors[1][:, None]
    return values, slopes


def _crowded_rule(
    nearest: FloatArray, distance: FloatArray, on_panel: Array, lengths: FloatArray, rough: bool
) -> tuple[FloatArray, FloatArray]:
    """Steps from a panel's nearest point, to either side, and their weights: (pair, point).

    The step is distance × sinh t, which makes the kernel smooth in t. On the panel itself it is
    t⁴, which tames the logarithm.
    """
    t, dt = _ROUGH if rough else _FINE
    t, dt = (t + 1) / 2, dt / 2
    sides = np.column_stack([-nearest, lengths - nearest])[..., None]
    scale = np.where(on_panel, lengths, distance)[:, None, None]
    span = np.arcsinh(sides / scale)
    growth = np.exp(span * t)
    steps = scale / 2 * (growth - 1 / growth)
    weights = scale / 2 * np.abs(span) * (growth + 1 / growth) * dt
    steps[on_panel] = sides[on_panel] * t**4
    weights[on_panel] = np.abs(sides[on_panel]) * 4 * t**3 * dt
    return steps.reshape(-1, 2 * len(t)), weights.reshape(-1, 2 * len(t))


def _shape_functions(position: FloatArray, orders: Array, weights: FloatArray) -> FloatArray:
    """Each node's Lagrange polynomial times the weights, as (pair, node of the panel, point)."""
    most = max(ORDERS)
    tables = np.zeros((most + 1, most, most))
    for order, table in _TO_POWERS.items():
        tables[order, :order, :order] = table.T
    powers = [weights]
    for _ in range(most - 1):
        powers.append(powers[-1] * position)
    shapes: FloatArray = tables[orders] @ np.stack(powers, axis=1)
    return shapes
