"""The waves round moored hulls: K_d = |η| / a (Yoneyama and Kashima 2021, eq. 6).

η is the sum of the incident, scattered and radiated waves. Mooring and absorption change only the
weights in that sum, so neither needs the flow to be solved again.
"""

from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache

import numpy as np
import shapely
from numpy.typing import ArrayLike

from labsolver import hydro, motion, waves
from labsolver._arrays import FloatArray
from labsolver._checks import number, numbers, series
from labsolver._errors import InputError
from labsolver._water import Water
from labsolver.breakwater._area import wet_cells
from labsolver.breakwater._hull import Hull, checked_hull
from labsolver.breakwater._mooring import AnyMooring, lines_by_hull

_MOST_KEPT = 3_000_000  # complex numbers in a wave field that is kept for reuse
_SETS_KEPT = 3


class _Fields:
    """A flow's waves at the last few sets of points, which every mooring and Kr can share."""

    def __init__(self, flow: hydro.PrismFlow) -> None:
        self._flow = flow
        self._asked: deque[int] = deque(maxlen=_SETS_KEPT)
        self.at = lru_cache(maxsize=_SETS_KEPT)(
            lambda points: flow.elevation_parts(np.frombuffer(points).reshape(-1, 2))
        )

    def worth_keeping(self, points: FloatArray) -> bool:
        """Whether to find the waves in parts, which takes longer than one sum of them."""
        periods, directions, modes = self._flow.excitation.shape
        if periods * (modes + 3 * directions) * len(points) > _MOST_KEPT:
            return False
        # Several hulls have many parts, and a single period is often looked at only once.
        mark = hash(points.tobytes())
        if periods > 1 or len(self._flow.shapes) == 1 or mark in self._asked:
            return True
        self._asked.append(mark)
        return False

    def __reduce__(self) -> tuple[type, tuple[hydro.PrismFlow]]:
        # A cache cannot be pickled, and a copy can fill its own.
        return _Fields, (self._flow,)


@dataclass(frozen=True, eq=False, kw_only=True)
class Shelter:
    """Moored hulls in regular waves, per metre of wave amplitude. `shelter` makes one.

    Attributes:
        flow: The hydrodynamics, with the fronts' reflection applied.
        response: The hulls' motions.
        lines: The mooring lines, hull by hull.
    """

    hulls: tuple[Hull, ...]
    mooring: AnyMooring
    flow: hydro.PrismFlow = field(repr=False)
    response: motion.Response = field(repr=False)
    lines: tuple[tuple[motion.Line, ...], ...] = field(repr=False)
    _fields: _Fields = field(repr=False)

    def with_mooring(self, mooring: AnyMooring) -> "Shelter":
        """The same hulls on another mooring. Nothing is solved anew."""
        return _moored(self.hulls, self.flow, mooring, self._fields)

    def with_front_reflection(self, front_reflection: float) -> "Shelter":
        """The same hulls with another Kr; see `hydro.PrismFlow.with_front_reflection`."""
        flow = self.flow.with_front_reflection(front_reflection)
        return _moored(self.hulls, flow, self.mooring, self._fields)

    def disturbance(self, points: ArrayLike) -> FloatArray:
        """K_d at (x, y) points, as (period, direction, point). It is NaN inside a hull."""
        places = np.atleast_2d(numbers("points", points))
        if places.shape[1:] != (2,):
            raise InputError(f"points has shape {np.shape(points)}; give a list of (x, y)")
        if not self._fields.worth_keeping(places):
            return np.abs(self.flow.elevation(places, self.response))
        parts = self._fields.at(places.tobytes())
        return np.abs(parts.total(self.response, front_reflection=self.flow.front_reflection))

    def disturbance_map(self, x: ArrayLike, y: ArrayLike) -> FloatArray:
        """K_d on a grid, as (period, direction, y, x). A single x or y gives a profile."""
        grid = np.dstack(np.meshgrid(series("x", x), series("y", y)))
        values = self.disturbance(grid.reshape(-1, 2))
        return values.reshape(*values.shape[:2], *grid.shape[:2])

    def mean_disturbance(self, area: ArrayLike) -> FloatArray:
        """The mean K_d of the water in a polygon, such as `LEE_SQUARE`: (period, direction)."""
        points, shares = self._cells(area)
        return self.disturbance(points) @ shares

    @property
    def tensions(self) -> FloatArray:
        """The amplitude of each line's tension, in N per m, as (period, direction, line)."""
        motions = np.split(self.response.motion, len(self.hulls), axis=-1)
        each = map(motion.line_tensions, (hull.prism for hull in self.hulls), self.lines, motions)
        return np.asarray(np.abs(np.concatenate(list(each), axis=-1)))

    @property
    def removed_share(self) -> FloatArray:
        """The power that the waves lose, over what the hulls' frontage meets: (period, direction).

        It would be 1 - Kr² if the rule for absorption removed what it claims to.
        """
        flow, angles = self.flow, np.radians(self.flow.direction_deg)
        frontage = [self._frontage(np.array([-np.sin(angle), np.cos(angle)])) for angle in angles]
        incident = flow.water.unit_weight / 2 * waves.group_velocity(flow.period, flow.water)
        return flow.far_field_power(self.response) / np.outer(incident, frontage)

    def _frontage(self, crest: FloatArray) -> float:
        """The length of crest that runs into a hull, counting an overlap once."""
        spans = [hull.prism.vertices @ crest for hull in self.hulls]
        return float(shapely.union_all([shapely.box(s.min(), 0, s.max(), 1) for s in spans]).area)

    def _cells(self, area: ArrayLike) -> tuple[FloatArray, FloatArray]:
        return wet_cells(area, self.flow)


def shelter(
    hulls: Hull | Sequence[Hull],
    period: ArrayLike,
    water: Water,
    direction_deg: ArrayLike = 90.0,
    *,
    mooring: AnyMooring,
    front_reflection: float = 1.0,
    refinement: float = 1.0,
    progress: bool = True,
) -> Shelter:
    """Solve for one hull, or for several that move independently, on a mooring.

    Args:
        hulls: One hull or a list.
        period: One wave period or a list, in s.
        water: The depth, density and gravity.
        direction_deg: Where the waves travel to; 90 meets a box broadside. One angle or a list.
        mooring: "free", "fixed", a name that `Mooring.named` knows, a `Mooring`, or a list of
            your own `motion.Spring` and `motion.Catenary` lines.
        front_reflection: Kr of the sides that face the waves. 1 absorbs nothing.
        refinement: As in `hydro.solve_prisms`.
        progress: Whether a run of more than a few seconds shows a progress bar.
    """
    group = tuple(map(checked_hull, hulls if isinstance(hulls, Sequence) else [hulls]))
    # A slip in these should not wait for the end of a long solve.
    lines_by_hull(mooring, group, water)
    number("front_reflection", front_reflection, at_least=0, at_most=1)
    prisms = [hull.prism for hull in group]
    flow = hydro.solve_prisms(
        prisms, period, water, direction_deg, refinement=refinement, progress=progress
    )

    return _moored(group, flow.with_front_reflection(front_reflection), mooring, _Fields(flow))


def _moored(
    hulls: tuple[Hull, ...],
    flow: hydro.PrismFlow,
    mooring: AnyMooring,
    fields: _Fields,
) -> Shelter:
    lines = tuple(lines_by_hull(mooring, hulls, flow.water))
    afloat = () if mooring == "fixed" else zip(hulls, lines, strict=True)
    response = motion.respond(flow, [hull.body(flow.water, own) for hull, own in afloat])
    return Shelter(
        hulls=hulls, mooring=mooring, flow=flow, response=response, lines=lines, _fields=fields
    )
