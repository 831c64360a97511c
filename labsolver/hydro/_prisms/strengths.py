"""From f and q on the outlines to the waves (Yoneyama and Kashima 2021, eq. 6), in three ways.

Each term at a point is K f - S q. The elevation is the sum of the travelling term and the rungs.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

import numpy as np

from labsolver._arrays import ComplexArray, FloatArray
from labsolver.hydro._prisms.footprint import Footprint
from labsolver.hydro._prisms.kernels import Kernel
from labsolver.hydro._prisms.lattice import Sources, order_waves
from labsolver.hydro._prisms.matrices import times
from labsolver.hydro._prisms.mesh import Mesh
from labsolver.hydro._prisms.multipole import CLEAR, Multipoles
from labsolver.hydro._prisms.tables import for_maps, stacked

FADED = 8.0  # κr beyond which a term no longer shows in a map
_AT_ONCE = 30_000  # pairs of a point and a node or an order; more would fall out of the cache


@dataclass(frozen=True, eq=False)
class Strengths:
    """f and q on a mesh, as `terms`: (2, the travelling term and then each rung, node, sum).

    Every method returns the elevation as (point, sum). A `rough` one is good enough for a map.
    """

    footprint: Footprint
    mesh: Mesh
    wavenumber: float
    along: float
    terms: ComplexArray

    def of_body(self, body: int) -> "Strengths":
        """Those on one body's outline."""
        own = self.terms.compress(self.mesh.body == body, axis=2)
        return replace(self, mesh=self.mesh.of_body(body), terms=own)

    def with_images(self) -> "Strengths":
        """Each mirror image of these as further sums, image by image."""
        images = self.terms.take(self.footprint.mirrors.partners.T, axis=2)
        return replace(self, terms=images.reshape(*images.shape[:3], -1))

    @property
    def hair(self) -> float:
        """The double layer jumps at a wall, so a point on one is read this far out in the water."""
        return 1e-3 * float(self.footprint.mesh.lengths.min())

    def kernel(self, rough: bool, longest: float) -> Kernel:
        """What `by_layers` needs, for points up to `longest` from any node."""
        rungs = self.footprint.ladder.rungs
        if rough:
            return for_maps(self.wavenumber, tuple(rungs), self.hair / 4, longest)
        return stacked(self.wavenumber, rungs)

    def blank(self, points: ComplexArray) -> ComplexArray:
        """No waves."""
        return np.zeros((len(points), self.terms.shape[-1]), dtype=complex)

    def by_layers(self, points: ComplexArray, kernel: Kernel, rough: bool) -> ComplexArray:
        """By integrals along the panels, which hold anywhere."""
        plan, (travelling, decaying) = self.footprint.plan, np.split(self.terms, [1], axis=1)
        # In the order of `stacked`, as (node and kernel, sum).
        both = np.hstack([travelling, 1j * travelling, decaying], dtype="F" if rough else "D")
        all_f, all_q = both.swapaxes(1, 2).reshape(2, -1, both.shape[-1])

        def evaluate(piece: ComplexArray) -> ComplexArray:
            piece = plan.off_the_walls(piece, self.hair)
            sources = Sources(piece, self.mesh, plan.pitch, self.wavenumber, rough=rough)
            single, double = sources.near_layers(kernel, self.along)
            values = times(double.reshape(len(piece), -1), all_f)
            values -= times(single.reshape(len(piece), -1), all_q)
            for kappa, f, q in self._each_term() if plan.pitch else ():
                to_points, single, double = sources.plane_waves(kappa, self.along)
                values += to_points @ (double @ f - single @ q)
            return values

        return self._in_pieces(evaluate, points, len(self.mesh.nodes))

    def by_multipoles(self, points: ComplexArray, center: complex, radius: float) -> ComplexArray:
        """By multipoles, which hold beyond `CLEAR` radii of a circle round the mesh."""
        if not len(points):
            return self.blank(points)
        multipoles, r = Multipoles(self.mesh, center, self.wavenumber), np.abs(points - center)
        series = [
            (kappa, multipoles.coefficients(kappa, f, q))
            for kappa, f, q in self._each_term()
            if kappa.real * (r.min() - radius) < FADED
        ]

        def evaluate(arms: ComplexArray) -> ComplexArray:
            values, distance = self.blank(arms), np.abs(arms)
            # Further out, the last few orders have died away.
            turns = multipoles.turns(arms, fewer=8 if distance[0] > CLEAR**2 * radius else 0)
            for kappa, coefficients in series:
                if felt := np.count_nonzero(kappa.real * (distance - radius) < FADED):
                    values[:felt] += multipoles.sum(kappa, coefficients, distance[:felt], turns)
            return values

        values, outward = self.blank(points), np.argsort(r)
        values[outward] = self._in_pieces(evaluate, points[outward] - center, 32)
        return values

    def by_orders(
        self, points: ComplexArray, along: FloatArray, pitch: float, side: int, edge: float
    ) -> ComplexArray:
        """By a row's orders, whose wavenumbers in y are `along`. They hold beyond its `edge`."""
        if not len(points):
            return self.blank(points)
        nearest, orders = (side * points.real).min() - edge, []
        for kappa, f, q in self._each_term():
            if kappa.real * nearest < FADED:
                decay, single, double = order_waves(
                    kappa, along, self.mesh, pitch, side, side * edge
                )
                orders.append((kappa, decay, double @ f - single @ q))

        def evaluate(piece: ComplexArray) -> ComplexArray:
            # A map repeats its x and y, so the exponentials are taken once for each.
            distance, column = np.unique(side * piece.real - edge, return_inverse=True)
            y, row = np.unique(piece.imag, return_inverse=True)
            amplitudes = np.zeros((len(distance), len(along), self.terms.shape[-1]), dtype=complex)
            for kappa, decay, at_edge in orders:
                felt = kappa.real * distance < FADED
                amplitudes[felt] += np.exp(-distance[felt, None] * decay)[..., None] * at_edge
            in_y = np.exp(1j * y[:, None] * along)
            if len(y) * len(distance) < 4 * len(piece):
                return np.asarray(in_y @ amplitudes)[column, row]
            return np.asarray(np.einsum("po,pos->ps", in_y[row], amplitudes[column]))

        return self._in_pieces(evaluate, points, len(along) // 16 + 1)

    def _each_term(self) -> Iterator[tuple[complex, ComplexArray, ComplexArray]]:
        """κ, f and q."""
        rates = [-1j * self.wavenumber, *self.footprint.ladder.rungs]
        return zip(rates, self.terms[0], self.terms[1], strict=True)

    def _in_pieces(
        self, evaluate: Callable[[ComplexArray], ComplexArray], points: ComplexArray, width: int
    ) -> ComplexArray:
        values, size = self.blank(points), _AT_ONCE // width + 1
        for start in range(0, len(points), size):
            values[start : start + size] = evaluate(points[start : start + size])
        return values
