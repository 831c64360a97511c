"""Panels on the outlines. Each carries a polynomial, known by its values at Gauss points.

The flow is singular at a corner, so panels start small there and grow with distance from it.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from labsolver._arrays import BoolArray, ComplexArray, FloatArray, IntArray
from labsolver.hydro._prisms.geometry import distance_to_sides, dot, sides, turns
from labsolver.hydro._prisms.plan import Plan

# Only even numbers of nodes, so that no node lies on a mirror line.
ORDERS = (2, 4)
_RULES = {order: np.polynomial.legendre.leggauss(order) for order in ORDERS}

_CORNER_PANEL = 0.1  # at a right angle, as a share of the body's breadth
_GROWTH = 1.5  # of a panel's length with its distance from a corner
_THIN = 10.0  # the longest panel, in breadths of its body
_NARROW = 25.0  # the longest panel, in widths of the channel that it lines
# A side gets the lower order if it needs this little of a panel and its corners turn this little.
_SHORT_SIDE, _GENTLE_TURN = 0.35, 0.08


@dataclass(frozen=True, eq=False)
class Mesh:
    """Straight panels from `start` to `end`, anticlockwise round each body in turn."""

    start: ComplexArray
    end: ComplexArray
    order: IntArray
    panel_body: IntArray

    @cached_property
    def lengths(self) -> FloatArray:
        """Each panel's length."""
        return np.abs(self.end - self.start)

    @cached_property
    def tangents(self) -> ComplexArray:
        """Each panel's direction."""
        return (self.end - self.start) / self.lengths

    @cached_property
    def panel(self) -> IntArray:
        """Each node's panel."""
        return np.repeat(np.arange(len(self.order)), self.order)

    @cached_property
    def body(self) -> IntArray:
        """Each node's body."""
        return self.panel_body[self.panel]

    @cached_property
    def nodes(self) -> ComplexArray:
        """The Gauss points."""
        along = np.concatenate([_RULES[order][0] for order in self.order])
        return self.start[self.panel] + (self.end - self.start)[self.panel] * (along + 1) / 2

    @cached_property
    def weights(self) -> FloatArray:
        """The length that each node stands for."""
        shares = np.concatenate([_RULES[order][1] for order in self.order]) / 2
        return self.lengths[self.panel] * shares

    @cached_property
    def normals(self) -> ComplexArray:
        """The unit normal at each node, out of the body."""
        return -1j * self.tangents[self.panel]

    def of_body(self, body: int) -> "Mesh":
        """The panels of one body."""
        own = self.panel_body == body
        return Mesh(self.start[own], self.end[own], self.order[own], 0 * self.order[own])


def build_mesh(plan: Plan, longest: float, refinement: float) -> Mesh:
    """Panels no longer than `longest`, all divided by `refinement`."""
    corners = plan.walls[0]
    smallest = np.tile(np.concatenate(_corner_panels(plan)), len(plan.shifts))
    corners, smallest = corners[smallest < longest], smallest[smallest < longest]

    counts = [len(outline) for outline in plan.outlines]
    body = np.repeat(np.arange(len(counts)), counts)
    starts, runs = np.concatenate(plan.outlines), np.concatenate([*map(sides, plan.outlines)])
    limits = np.minimum(longest, longest_panels(plan))[body]
    narrow = _NARROW * np.concatenate(plan.clearances).min() < limits.max()
    facing = _facing_walls(plan, starts, runs) if narrow else None

    def panels_per_side(side: IntArray, place: FloatArray) -> FloatArray:
        """How many panels each side would need, if all were as long as is wanted at that place."""
        points, limit = starts[side] + runs[side] * place, limits[side]
        near = smallest + _GROWTH * np.abs(points[:, None] - corners)
        lengths = np.minimum(near.min(axis=1, initial=np.inf), limit)
        if facing is not None:
            gaps = distance_to_sides(points, *plan.walls)
            gap = gaps.min(axis=1, where=facing[side], initial=np.inf)
            lengths = np.minimum(lengths, np.maximum(_NARROW * gap, limit / 4))
        return np.asarray(np.abs(runs[side]) / lengths * refinement)

    cuts, needed = zip(*_divide(len(starts), panels_per_side), strict=True)
    side = np.repeat(np.arange(len(starts)), [len(own) for own in cuts])
    gentle = [np.abs(turns(outline)) < _GENTLE_TURN for outline in plan.outlines]
    smooth = np.concatenate([own & np.roll(own, -1) for own in gentle])
    orders = np.where(smooth & (np.array(needed) < _SHORT_SIDE), min(ORDERS), max(ORDERS))
    first, owner = starts[side] + runs[side] * np.concatenate(cuts), body[side]
    last = np.concatenate([np.roll(first[owner == one], -1) for one in range(len(counts))])
    return Mesh(first, last, orders[side], owner)


def longest_panels(plan: Plan) -> FloatArray:
    """The longest panel that each body's shape allows, however long the waves are."""
    radii = np.array([radius for _, radius in plan.circles])
    return np.clip(_THIN * plan.breadths, radii / 12, 0.9 * radii)


def _facing_walls(plan: Plan, starts: ComplexArray, runs: ComplexArray) -> BoolArray:
    """Which walls stand across the water from each side, roughly parallel to it: (side, wall)."""
    start, side, (wall_starts, walls) = starts[:, None], runs[:, None], plan.walls
    opposed = dot(walls, side) < -0.9 * np.abs(walls * side)
    return opposed & (dot(wall_starts + walls / 2 - start, -1j * side) > 1e-9 * abs(side) ** 2)


def _divide(
    count: int, panels_per_side: Callable[[IntArray, FloatArray], FloatArray]
) -> Iterator[tuple[FloatArray, float]]:
    """For each side, where its panels start, from 0 to 1, and ∫ ds / wanted length.

    Each panel has an equal share of that integral, which is found by halving all sides together.
    """
    side, low, width, pieces = np.arange(count), np.zeros(count), 1.0, []
    while len(side):
        parts = np.array_split(np.arange(len(side)), len(side) * count // 10**5 + 1)
        needed = width * np.hstack([panels_per_side(side[n], low[n] + width / 2) for n in parts])
        # The limit is no round number, so that rounding cannot treat mirror images differently.
        coarse = needed > 0.2718
        pieces.append(np.stack([side, low + width, needed])[:, ~coarse])
        width /= 2
        side, low = np.tile(side[coarse], 2), np.append(low[coarse], low[coarse] + width)
    owner, ends, shares = np.hstack(pieces)
    for own in np.split(np.lexsort([ends, owner]), np.bincount(owner.astype(int)).cumsum()[:-1]):
        total = np.append(0, shares[own].cumsum())
        panels = math.ceil(total[-1] * (1 - 1e-6))
        steps = np.arange(panels) * total[-1] / panels
        yield np.interp(steps, total, np.append(0, ends[own])), total[-1]


def _corner_panels(plan: Plan) -> list[FloatArray]:
    """The length of panel that each corner asks for."""
    sizes = []
    for outline, breadth, clear in zip(plan.outlines, plan.breadths, plan.clearances, strict=True):
        sharp = np.minimum(_CORNER_PANEL * breadth, clear)
        bluntness = np.maximum(np.pi / 2 / np.abs(turns(outline)), 1)
        # A rounded corner is many blunt ones, and shows itself by its short sides.
        lengths = np.abs(sides(outline))
        rounded = np.maximum(sharp, 4 * np.minimum(lengths, np.roll(lengths, 1)))
        sizes.append(np.minimum(sharp * bluntness, rounded))
    return sizes
