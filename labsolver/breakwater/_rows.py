"""The plan of a long row of boxes, straight or staggered (Nakamura et al., section 4)."""

from dataclasses import dataclass
from functools import cached_property

from numpy.typing import ArrayLike

from labsolver import hydro, motion
from labsolver._checks import number
from labsolver._errors import InputError
from labsolver._water import Water
from labsolver.breakwater._hull import Hull
from labsolver.breakwater._mooring import Mooring, lines_by_hull


@dataclass(frozen=True, kw_only=True)
class RowLayout:
    """Equal boxes that repeat along y without end, for waves that travel toward +x. Sizes are in m.

    Attributes:
        length: Of one unit, along the row.
        width: Of one unit, across the row.
        gap: The opening between one unit and the next, as the waves see it. In a staggered row it
            may be 0, or negative where the units overlap.
        stagger: How far every second unit is set back, centre to centre. 0 is a straight row.
    """

    length: float
    width: float
    draft: float
    gap: float
    stagger: float = 0.0

    def __post_init__(self) -> None:
        for name in ("length", "width", "draft"):
            object.__setattr__(self, name, number(name, getattr(self, name), above=0))
        object.__setattr__(self, "gap", number("gap", self.gap, above=-self.length / 2))
        object.__setattr__(self, "stagger", number("stagger", self.stagger, at_least=0))
        if units_touch(self.width, self.gap, self.stagger):
            raise InputError(
                f"gap is {self.gap:g} m and stagger is {self.stagger:g} m, so the units touch; "
                f"give a gap above 0, or a stagger above the width of {self.width:g} m"
            )

    @property
    def opening(self) -> float:
        """The share of the row's frontage that is gap."""
        return self.gap / (self.length + self.gap)

    @property
    def pitch(self) -> float:
        """The distance after which the row repeats: one unit and gap, or two if it is staggered."""
        return (self.length + self.gap) * (2 if self.stagger else 1)

    @cached_property
    def hulls(self) -> tuple[Hull, ...]:
        """The units of one cell, the front one first."""
        back = self.stagger / 2
        centers = [(-back, 0.0), (back, self.pitch / 2)] if back else [(0.0, 0.0)]
        return tuple(Hull.box(self.width, self.length, self.draft, center=at) for at in centers)

    def respond(
        self,
        period: ArrayLike,
        water: Water,
        direction_deg: float = 0.0,
        *,
        mooring: str | Mooring,
        front_reflection: float = 1.0,
    ) -> motion.Response:
        """Solve the row on a mooring. The flow is the result's `.equation.flow`.

        `mooring` and `front_reflection` are as in `shelter`.
        """
        hulls = self.hulls
        lines = lines_by_hull(mooring, hulls, water)
        afloat = () if mooring == "fixed" else zip(hulls, lines, strict=True)
        bodies = [hull.body(water, own) for hull, own in afloat]
        prisms, direction = [hull.prism for hull in hulls], number("direction_deg", direction_deg)
        flow = hydro.solve_row(prisms, self.pitch, period, water, direction, progress=False)
        return motion.respond(flow.with_front_reflection(front_reflection), bodies)


def units_touch(width: float, gap: float, stagger: float) -> bool:
    """Whether no water is left between one unit and the next."""
    return gap <= 0 and stagger <= width
