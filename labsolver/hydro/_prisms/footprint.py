"""What a band of periods shares in plan: the mesh, and the maps from velocity to potential."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from labsolver._arrays import FloatArray
from labsolver.hydro._prisms.basin import Basin, solve_basin
from labsolver.hydro._prisms.ladder import Ladder
from labsolver.hydro._prisms.matrices import Array
from labsolver.hydro._prisms.mesh import Mesh, build_mesh, longest_panels
from labsolver.hydro._prisms.mirrors import Mirrors, find_mirrors, find_row_mirrors
from labsolver.hydro._prisms.motions import bottom_velocities, wall_velocities
from labsolver.hydro._prisms.outside import Outside
from labsolver.hydro._prisms.plan import Plan
from labsolver.hydro._prisms.waterplane import Waterplane

_PANEL_PHASE = 2.8  # k × the longest panel, at most
_TOP_RUNG = 24.0  # κ × the body's smallest scale, above which the maps are local


@dataclass(frozen=True)
class Footprint:
    """A plan, resolved for wavenumbers up to `wavenumber`. Its parts are built when first needed.

    `oblique` marks a row whose cells are out of phase, so that y has no mirror.
    """

    plan: Plan
    depth: float
    wavenumber: float
    refinement: float
    oblique: bool

    @cached_property
    def mesh(self) -> Mesh:
        """The panels."""
        return build_mesh(self.plan, _PANEL_PHASE / self.wavenumber, self.refinement)

    @cached_property
    def mirrors(self) -> Mirrors:
        """The mesh's symmetry."""
        if self.plan.pitch is None:
            return find_mirrors(self.mesh, self.plan.drafts)
        return find_row_mirrors(self.mesh, self.plan.drafts, self.plan.pitch, self.oblique)

    @cached_property
    def smallest(self) -> float:
        """The smallest length that shapes the flow round a keel."""
        plan = self.plan
        gaps = np.concatenate(plan.clearances).min()
        body = min(plan.drafts.min(), plan.breadths.min(), self.depth - plan.drafts.max())
        return float(min(body, max(2 * gaps, body / 8)))

    @cached_property
    def ladder(self) -> Ladder:
        """The rungs for the terms outside, of which the first has κh between π/2 and π."""
        return self._ladder(np.pi / 2 / self.depth)

    @cached_property
    def outside(self) -> Outside:
        """The integral equations outside."""
        return Outside(self.plan, self.mesh, self.mirrors, self.wavenumber)

    def decaying_maps(self, along: float) -> Array:
        """The maps outside at the rungs. Only in an oblique row do they change with the period."""
        return self.outside.decaying_maps(self.ladder.rungs, along) if along else self._maps

    @cached_property
    def planes(self) -> tuple[Waterplane, ...]:
        """Each body's waterplane."""
        return tuple(
            Waterplane.of(self.mesh.of_body(body)) for body in range(len(self.plan.prisms))
        )

    @cached_property
    def basins(self) -> tuple[Basin, ...]:
        """The maps under each body. Bodies that are copies of each other share theirs."""
        solved: dict[tuple[float, bytes], Basin] = {}
        basins = []
        for body, (draft, plane) in enumerate(zip(self.plan.drafts, self.planes, strict=True)):
            mesh = self.mesh.of_body(body)
            shape = np.append(mesh.nodes - plane.centroid, plane.gradients * plane.area)
            key = draft, (np.round(shape / self.smallest, 8) + 0.0).tobytes()
            if key not in solved:
                # Below this rate the maps have levelled off, and rounding would swamp them.
                lowest = max(np.pi / (self.depth - draft), 0.01 / self.plan.circles[body][1])
                solved[key] = solve_basin(mesh, plane, self._ladder(lowest))
            basins.append(solved[key])
        return tuple(basins)

    @cached_property
    def walls(self) -> FloatArray:
        """The walls' velocity, as (node, profile, mode)."""
        return wall_velocities(self.plan, self.mesh)

    @cached_property
    def bottoms(self) -> FloatArray:
        """The bottoms' velocity, as (body, function, mode)."""
        return bottom_velocities(self.plan, self.planes)

    @property
    def fewest_nodes(self) -> int:
        """A lower bound on the mesh's nodes, found without building it."""
        plan = self.plan
        longest = np.minimum(_PANEL_PHASE / self.wavenumber, longest_panels(plan))
        panels = self.refinement * np.array([polygon.length for polygon in plan.polygons]) / longest
        return int(np.maximum(4 * panels, [2 * len(outline) for outline in plan.outlines]).sum())

    @cached_property
    def _maps(self) -> Array:
        return self.outside.decaying_maps(self.ladder.rungs, 0.0)

    def _ladder(self, lowest: float) -> Ladder:
        highest = _TOP_RUNG / self.smallest * self.refinement
        return Ladder.spanning(lowest, highest, 1 / self.plan.breadths.max(), self.refinement)


def band(plan: Plan, wavenumber: float, depth: float) -> tuple[float, float]:
    """The depth and the largest wavenumber of the footprint that serves this wave.

    Both come in steps, so that neighbouring periods share one, and a period's result does not
    depend on which others are asked for. A bed too deep to be felt is raised until it nearly is.
    """
    lowest = _PANEL_PHASE / longest_panels(plan).max()
    steps = max(0, math.ceil(math.log2(wavenumber / lowest)))
    unfelt = 4 * max(plan.diameter, plan.pitch or 0, plan.drafts.max())
    unfelt *= 4 ** max(0, math.ceil(math.log(2 * np.pi / wavenumber / unfelt, 4)))
    return min(depth, float(plan.drafts.max() + unfelt)), float(lowest * 2**steps)
