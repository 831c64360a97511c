"""The bodies as seen from above, checked and moved so that their middle is the origin."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from labsolver._arrays import BoolArray, ComplexArray, FloatArray
from labsolver._errors import InputError
from labsolver.hydro._prisms.geometry import distance_to_sides, from_xy, sides, turns
from labsolver.hydro._shapes import Prism, body_names

# Bodies closer than this share of their size count as touching.
_TOUCHING = 1e-6
# The series need about depth / clearance terms to see the gap under a keel.
_LEAST_CLEARANCE = 1e-3


@dataclass(frozen=True)
class Plan:
    """One or more prisms. With a `pitch`, they repeat along y without end."""

    prisms: tuple[Prism, ...]
    pitch: float | None = None

    @cached_property
    def origin(self) -> complex:
        """The middle of the bodies. Working from here keeps the digits of far-off coordinates."""
        points = np.vstack([prism.vertices for prism in self.prisms])
        return complex(*(points.min(axis=0) + points.max(axis=0)) / 2)

    @cached_property
    def outlines(self) -> tuple[ComplexArray, ...]:
        """Each body's corners, anticlockwise, measured from `origin`."""
        return tuple(_corners(from_xy(prism.vertices) - self.origin) for prism in self.prisms)

    @cached_property
    def polygons(self) -> tuple[shapely.Polygon, ...]:
        """The outlines, for shapely."""
        return tuple(shapely.Polygon(np.column_stack([z.real, z.imag])) for z in self.outlines)

    @cached_property
    def drafts(self) -> FloatArray:
        """Each body's draft."""
        return np.array([prism.draft for prism in self.prisms])

    @cached_property
    def breadths(self) -> FloatArray:
        """Area over half the perimeter: a circle's radius, or the width of a long strip."""
        return np.array([2 * polygon.area / polygon.length for polygon in self.polygons])

    @cached_property
    def circles(self) -> tuple[tuple[complex, float], ...]:
        """The centre and radius of a circle round each body."""
        centers = from_xy(shapely.get_coordinates(shapely.centroid(self.polygons)))
        pairs = zip(centers, self.outlines, strict=True)
        return tuple((center, float(np.abs(z - center).max())) for center, z in pairs)

    @cached_property
    def diameter(self) -> float:
        """The diameter of the largest of those circles."""
        return 2 * max(radius for _, radius in self.circles)

    @cached_property
    def reach(self) -> int:
        """How many cells to either side have bodies that may lie beside the home cell's."""
        length = np.ptp(np.concatenate(self.outlines).imag)
        return 0 if self.pitch is None else math.ceil(length / self.pitch + 1e-3)

    @cached_property
    def shifts(self) -> ComplexArray:
        """The offsets of those cells and of the home cell."""
        return np.arange(-self.reach, self.reach + 1, dtype=complex) * complex(0, self.pitch or 0)

    @cached_property
    def walls(self) -> tuple[ComplexArray, ComplexArray]:
        """Where each straight wall starts, in the cells of `shifts`, and its run from there."""
        starts = (np.concatenate(self.outlines) + self.shifts[:, None]).ravel()
        return starts, np.tile(np.concatenate([sides(z) for z in self.outlines]), len(self.shifts))

    @cached_property
    def clearances(self) -> tuple[FloatArray, ...]:
        """For each body, how far each corner is from the nearest wall that it faces."""
        found, first = [], self.reach * sum(map(len, self.outlines))
        for outline in self.outlines:
            distance = distance_to_sides(outline, *self.walls)
            # Its own wall counts only where the way round is much longer than the way across.
            lengths = np.abs(sides(outline))
            arc, perimeter = np.cumsum(lengths) - lengths, lengths.sum()
            ahead = (arc - arc[:, None]) % perimeter
            round_about = np.minimum(ahead, perimeter - ahead - lengths)
            own = distance[:, first : first + len(outline)]
            own[round_about < 1.7 * own + 1e-9 * perimeter] = np.inf
            found.append(distance.min(axis=1))
            first += len(outline)
        return tuple(found)

    def in_home_cell(self, points: ComplexArray) -> ComplexArray:
        """The points, moved along a row by whole cells to within half a pitch of the origin."""
        if self.pitch is None:
            return points
        return np.asarray(points - 1j * self.pitch * np.round(points.imag / self.pitch))

    def covers(self, points: ComplexArray) -> BoolArray:
        """Whether each point, in the home cell, lies inside a body. A wall counts as water."""
        inside = np.zeros(len(points), dtype=bool)
        for polygon, shift in itertools.product(self.polygons, self.shifts):
            x, y, (left, bottom, right, top) = points.real, points.imag - shift.imag, polygon.bounds
            boxed = (x > left) & (x < right) & (y > bottom) & (y < top)
            core = polygon.buffer(-1e-9 * polygon.length, join_style="mitre")
            inside[boxed] |= shapely.contains_xy(core, x[boxed], y[boxed])
        return inside

    def distance_to_walls(self, points: ComplexArray) -> FloatArray:
        """From each point, in the home cell, to the nearest wall."""
        pieces = np.array_split(points, len(points) * len(self.walls[0]) // 10**5 + 1)
        return np.concatenate([distance_to_sides(z, *self.walls).min(axis=1) for z in pieces])

    def off_the_walls(self, points: ComplexArray, hair: float) -> ComplexArray:
        """The points, with those on a wall moved into the water by about `hair`."""
        runs = self.walls[1]
        touching = distance_to_sides(points, *self.walls) < hair / 2
        outward = touching @ (-1j * runs / np.abs(runs))
        moved: ComplexArray = points + hair * outward / np.maximum(np.abs(outward), 1e-6)
        return moved


def checked_plan(prisms: Prism | Sequence[Prism], depth: float, pitch: float | None) -> Plan:
    """The plan of bodies that float clear of the bed and of each other."""
    bodies = tuple(prisms) if isinstance(prisms, Sequence) else (prisms,)
    if not bodies:
        raise InputError("prisms is empty; give a Prism or a list of them")
    for body in bodies:
        if not isinstance(body, Prism):
            raise InputError(
                f"prisms holds a {type(body).__name__}; give a Prism or a list of them"
            )
    names = body_names(bodies)
    for name, body in zip(names, bodies, strict=True):
        if body.draft > (1 - _LEAST_CLEARANCE) * depth:
            raise InputError(
                f"the draft of {name} is {body.draft:g} m and the depth is {depth:g} m; "
                f"the keel must clear the bed by at least {_LEAST_CLEARANCE:.1%} of the depth"
            )
    plan = Plan(bodies, pitch)
    _require_apart(plan, names)
    return plan


def _require_apart(plan: Plan, names: Sequence[str]) -> None:
    tree, touching = shapely.STRtree(plan.polygons), _TOUCHING * plan.diameter
    for one, other in tree.query(plan.polygons, "dwithin", touching).T:
        if one < other:
            raise InputError(
                f"{names[one]} and {names[other]} touch or overlap; "
                "leave water between them, or join them into one outline"
            )
    for cell in range(1, plan.reach + 1):
        shift = np.array([0, cell * (plan.pitch or 0)])
        copies = shapely.transform(plan.polygons, shift.__add__)
        for one, other in tree.query(copies, "dwithin", touching).T:
            raise InputError(
                f"pitch is {plan.pitch:g} m, so {names[other]} touches or overlaps the copy of "
                f"{names[one]} {shift[1]:g} m along the row; the row repeats along y and needs "
                "gaps (for a hull without gaps, use solve_section)"
            )


def _corners(points: ComplexArray) -> ComplexArray:
    """The points without those that lie along a straight side."""
    return points[np.abs(turns(points)) > 1e-7]
