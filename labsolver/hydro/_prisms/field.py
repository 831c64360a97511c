"""The waves that the bodies make, anywhere outside them.

Each point is reached in the cheapest way that holds there. Close to a wall that is the integral
along it. Clear of a body it is a series of multipoles, and clear of a row a series of orders.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from labsolver._arrays import ComplexArray
from labsolver.hydro._prisms.footprint import Footprint
from labsolver.hydro._prisms.geometry import dot
from labsolver.hydro._prisms.lattice import near_cells
from labsolver.hydro._prisms.matching import Solution
from labsolver.hydro._prisms.matrices import Array
from labsolver.hydro._prisms.multipole import CLEAR
from labsolver.hydro._prisms.sampling import sampled
from labsolver.hydro._prisms.strengths import FADED, Strengths

_GRID_PHASE = 0.4  # k × the coarsest grid's spacing
_MANY = 100  # points that make a map, and repay multipoles and tables


@dataclass(frozen=True, eq=False)
class Field:
    """Sums of the problems solved at one period. `weights` is (problem, sum)."""

    solution: Solution
    weights: Array

    @property
    def footprint(self) -> Footprint:
        """The bodies and their mesh."""
        return self.solution.model.footprint

    @cached_property
    def travelling(self) -> ComplexArray:
        """f and q of the travelling term, as (2, node, sum)."""
        return self.solution.travelling @ self.weights

    def elevation(self, points: ComplexArray) -> ComplexArray:
        """The disturbance as (point, sum), NaN inside a body."""
        plan, along = self.footprint.plan, self.solution.along
        home = plan.in_home_cell(points)
        wet = ~plan.covers(home)
        values = np.full((len(points), self.weights.shape[1]), complex(np.nan, np.nan))
        if plan.pitch is None:
            values[wet] = self._mapped(_of_bodies, home[wet])
        else:
            values[wet] = self._of_row(home[wet], plan.pitch)
        return values * np.exp(along * (points - home))[:, None] if along else values

    def kochin(self, headings: ComplexArray) -> ComplexArray:
        """H as (heading, sum). Far away, the disturbance is H √(2/πkr) exp(i(kr - π/4))."""
        mesh, k, (f, q) = self.footprint.mesh, self.solution.wavenumber, self.travelling
        wave = np.exp(-1j * k * dot(headings[:, None], mesh.nodes)) * mesh.weights
        slope = -1j * k * dot(headings[:, None], mesh.normals) * wave
        kochin: ComplexArray = 0.25j * (slope @ f - wave @ q)
        return kochin

    @cached_property
    def _strengths(self) -> Strengths:
        solution, footprint = self.solution, self.footprint
        terms = np.hstack([self.travelling[:, None], solution.decaying @ self.weights])
        return Strengths(footprint, footprint.mesh, solution.wavenumber, solution.along, terms)

    def _of_row(self, points: ComplexArray, pitch: float) -> ComplexArray:
        strengths, mesh = self._strengths, self.footprint.mesh
        values = strengths.blank(points)
        edge = np.abs(mesh.start.real).max()
        margin = max(mesh.lengths.max() / 2, pitch / 50)
        most = math.ceil((2 * strengths.wavenumber + FADED / margin) * pitch / (2 * np.pi))
        along = strengths.along + 2 * np.pi / pitch * np.arange(-most, most + 1)
        near = np.abs(points.real) < edge + margin
        values[near] = self._mapped(_beside_row, points[near])
        for side in (1, -1):
            beyond = ~near & (side * points.real > 0)
            values[beyond] = strengths.by_orders(points[beyond], along, pitch, side, edge)
        return values

    def _mapped(
        self,
        evaluate: Callable[[Strengths, ComplexArray, bool], ComplexArray],
        points: ComplexArray,
    ) -> ComplexArray:
        """`evaluate` at the points: for a large map, by way of grids and of mirror images."""
        if len(points) <= _MANY:
            return evaluate(self._strengths, points, False)
        walls, spacing = (
            self.footprint.plan.distance_to_walls,
            _GRID_PHASE / self.solution.wavenumber,
        )
        return sampled(partial(self._mirrored, evaluate), walls, points, spacing)

    def _mirrored(
        self,
        evaluate: Callable[[Strengths, ComplexArray, bool], ComplexArray],
        points: ComplexArray,
    ) -> ComplexArray:
        """The field at a point's image is the mirrored field at the point, so images share work."""
        strengths, mirrors = self._strengths, self.footprint.mirrors
        images = mirrors.reflect(points)
        if not strengths.along:
            images = self.footprint.plan.in_home_cell(images)
        rounded = np.round(images / (1e-3 * strengths.hair))
        image, each = rounded.argmin(axis=0), np.arange(len(points))
        _, first, place = np.unique(rounded[image, each], return_index=True, return_inverse=True)
        if len(first) > 0.7 * len(points):
            return evaluate(strengths, points, True)
        values = evaluate(strengths.with_images(), images[image[first], first], True)
        return np.asarray(values.reshape(len(first), len(images), -1)[place, image])


def _of_bodies(strengths: Strengths, points: ComplexArray, rough: bool) -> ComplexArray:
    values, plan = strengths.blank(points), strengths.footprint.plan
    kernel = strengths.kernel(rough, (1 + CLEAR) * plan.diameter / 2)
    for body, (center, radius) in enumerate(plan.circles):
        own = strengths.of_body(body)
        far = (np.abs(points - center) > CLEAR * radius) & rough
        values[far] += own.by_multipoles(points[far], center, radius)
        values[~far] += own.by_layers(points[~far], kernel, rough)
    return values


def _beside_row(strengths: Strengths, points: ComplexArray, rough: bool) -> ComplexArray:
    mesh, pitch = strengths.mesh, strengths.footprint.plan.pitch
    both = np.append(points, mesh.start)
    offsets = near_cells(both, mesh, pitch, strengths.wavenumber)
    kernel = strengths.kernel(rough, 2 * np.abs(both).max() + offsets[-1])
    return strengths.by_layers(points, kernel, rough)
