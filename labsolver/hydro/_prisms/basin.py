"""The maps of the water under one body (Yoneyama and Kashima 2021, eq. 3).

With φ = Σ gₛ(x, y) Yₛ(z), a bottom that rises at w acts on each term as a source:

    (∇² - λₛ²) gₛ = -Yₛ(-d) w in the plan,    ∂gₛ/∂n = qₛ on the outline,

or, as an integral equation, (½ + K) g = S q + ∫ G w dA. A term's *map* takes q at the nodes and
the three coefficients of w to g at the nodes and the three moments ∫ g w' dA.

The mean of g is (inflow) / (λ² × area), which is huge in deep water and free at s = 0. It is kept
apart from the maps, in exact form, so that it cannot magnify their errors.
"""

from dataclasses import dataclass

import numpy as np

from labsolver._arrays import FloatArray
from labsolver.hydro._prisms.kernels import Kernel, green
from labsolver.hydro._prisms.ladder import Ladder
from labsolver.hydro._prisms.layers import Quadrature
from labsolver.hydro._prisms.matrices import Array, batches
from labsolver.hydro._prisms.mesh import Mesh
from labsolver.hydro._prisms.mirrors import find_mirrors
from labsolver.hydro._prisms.waterplane import Waterplane, area_rule


@dataclass(frozen=True, eq=False)
class Basin:
    """The map at λ = 0, that of the mean, and then one at each rung of `ladder`.

    `maps` is (map, nodes and 3 moments, nodes and 3 coefficients).
    """

    maps: FloatArray
    ladder: Ladder
    area: float


def solve_basin(mesh: Mesh, plane: Waterplane, ladder: Ladder) -> Basin:
    """The maps inside one body's mesh."""
    inside = _Inside(mesh, plane)
    stacks = batches(len(ladder.rungs), len(mesh.nodes) ** 2)
    decaying = (inside.decaying_maps(ladder.rungs[some]) for some in stacks)
    return Basin(
        np.concatenate([[inside.level_map, inside.mean_map], *decaying]), ladder, plane.area
    )


class _Inside:
    """The integral equations inside one outline."""

    def __init__(self, mesh: Mesh, plane: Waterplane) -> None:
        self._mesh, self._plane, self._mirrors = mesh, plane, find_mirrors(mesh, np.zeros(1))
        self._quadrature = Quadrature(mesh.nodes[self._mirrors.kept], mesh)
        self._values, self._slopes = plane.values(mesh.nodes), plane.slopes(mesh.normals)
        self._size = float(np.abs(mesh.nodes - plane.centroid).max())
        self._inflow = np.append(mesh.weights, [plane.area, 0, 0])
        uniform = np.append(np.ones(len(mesh.nodes)), [plane.area, 0, 0])
        self.mean_map = np.outer(uniform, self._inflow) / plane.area

        (single, *_), (double, *_) = both = self._layers(self._laplace)
        # In place of ½ stands whatever lets a constant solve Laplace's equation exactly.
        self._half = -np.diag(double.sum(axis=1))
        self._laplace_sources, sources = self._by_green(*both)
        mean = mesh.weights / mesh.weights.sum()
        inverse = np.linalg.inv(self._half + double + mean)
        given = self._without_inflow(single, -sources)
        # The panels leak a little. Measure that here, where the flow must conserve mass exactly.
        self._leak = mean @ inverse @ given
        potential = inverse @ (given - self._leak)
        self._residue = self._green_moments(potential)
        self.level_map = self._with_level_moments(potential)

    def decaying_maps(self, rates: FloatArray) -> FloatArray:
        """The maps at λ = rates, without the mean."""
        (single, double), squares = self._layers(green(rates)), rates[:, None, None] ** 2
        sources = (self._laplace_sources - self._by_green(single, double)) / squares
        # What Laplace's equation showed to be error is taken off, as long as λ is small.
        fade = 1 / (1 + squares * self._size**2)
        given = self._without_inflow(single, sources) - fade * self._leak
        potential = self._solve(self._half + double, given)
        moments = (self._green_moments(potential) - fade * self._residue) / squares
        return np.concatenate([potential, moments], axis=1)

    def _solve(self, matrices: FloatArray, given: FloatArray) -> FloatArray:
        """Solve parity by parity, and for q only at the kept nodes: the rest are their images."""
        mirrors, nodes = self._mirrors, len(self._mesh.nodes)
        given = np.concatenate([given.take(mirrors.kept, axis=2), given[..., nodes:]], axis=2)
        folded = mirrors.fold(matrices.take(mirrors.kept, axis=1))
        solved = mirrors.join(np.linalg.solve(folded, mirrors.split(given, 1)), 1)
        by_q, by_w = np.split(solved, [len(mirrors.kept)], axis=2)
        return np.concatenate([mirrors.complete(by_q.T).mT, by_w], axis=2)

    def _laplace(self, r: FloatArray) -> tuple[Array, Array]:
        """Laplace's G, and the kernel whose Laplacian is G, which puts ∫ G w dA on the outline."""
        log = np.log(self._size / r)
        values, slopes = [log, r**2 * (log + 1) / 4], [-1 / r**2, (2 * log + 1) / 4]
        return np.column_stack(values) / (2 * np.pi), np.column_stack(slopes) / (2 * np.pi)

    def _layers(self, kernel: Kernel) -> tuple[Array, Array]:
        single, double = map(self._mirrors.complete, self._quadrature.layers(kernel))
        return single, double

    def _by_green(self, single: FloatArray, double: FloatArray) -> FloatArray:
        """∮ (G ∂w/∂n - w ∂G/∂n) ds, which is -∫ w ∇²G dA."""
        return single @ self._slopes - double @ self._values

    def _without_inflow(self, single: FloatArray, sources: FloatArray) -> FloatArray:
        """The integral equation's right side, with an even sink that takes up the inflow."""
        sink = sources[..., :1] * (self._inflow / self._plane.area)
        return np.concatenate([single, sources], axis=-1) - sink

    def _green_moments(self, potential: FloatArray) -> FloatArray:
        """λ² ∫ g w' dA = ∮ (w' q - g ∂w'/∂n) ds + ∫ w w' dA."""
        weights = self._mesh.weights
        given = np.hstack([self._values.T * weights, self._plane.area * np.eye(3)])
        moments: FloatArray = given - self._slopes.T * weights @ potential
        moments[..., 0, :] = 0
        return moments

    def _with_level_moments(self, potential: FloatArray) -> FloatArray:
        """At λ = 0, ∫ g w' dA = ∮ (χ q - g ∂χ/∂n) ds + ∫ χ w dA, where ∇²χ = -w'."""
        mesh, plane = self._mesh, self._plane
        bowls, bowl_slopes = plane.bowls(mesh.nodes, mesh.normals)
        points, areas = area_rule(mesh)
        overlap = plane.bowls(points, points)[0].T * areas @ plane.values(points)
        moments = self._without_inflow(bowls.T * mesh.weights, overlap)
        return np.vstack([potential, moments - bowl_slopes.T * mesh.weights @ potential])
