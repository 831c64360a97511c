"""The models of Nakamura et al.'s study of rows, at the scale of their tank (their table 1).

Each box stands on two steel rods, and can only sway and roll. A rod of length l, clamped at both
ends, resists a shift u and a turn θ of its top with

    (force, moment) = EI/l³ [[12, -6l], [-6l, 4l²]] (u, θ).

The paper gives neither the rods nor the boxes' mass. We assume that the rods reach from the bed to
the keel, and that a box weighs what it displaces, with its centre of gravity at half the draft and
the radius of gyration of a uniform block that stands 6 cm out of the water. As in the paper, every
length of box has the same dynamics per metre.
"""

import math
from dataclasses import dataclass
from functools import lru_cache
from types import MappingProxyType

import numpy as np
from numpy.typing import ArrayLike

from labsolver import hydro, motion
from labsolver._arrays import FloatArray
from labsolver._checks import number, series
from labsolver._errors import InputError
from labsolver._water import Water
from labsolver.breakwater._rows import RowLayout

__all__ = ["DRAFT", "LAYOUTS", "ROD_DIAMETER", "WATER", "WIDTH", "Trial", "layout", "trial"]

WATER = Water(depth=0.4, density=1000)
WIDTH, DRAFT = 0.3, 0.14
ROD_DIAMETER = 0.010  # assumed

_STEEL = 205e9  # Young's modulus, in Pa
_RODS_PER_METRE = 2 / 1.2
_GYRATION = math.hypot(WIDTH, DRAFT + 0.06) / math.sqrt(12)


def layout(length_ratio: float, opening: float = 0.2, *, staggered: bool = False) -> RowLayout:
    """A row of the study's section, with units `length_ratio` widths long.

    `opening` is the share of the frontage that is gap. A staggered row has one width of water
    between its two lines.
    """
    length = WIDTH * number("length_ratio", length_ratio, above=0)
    gap = length * number("opening", opening, below=1) / (1 - opening)
    return RowLayout(
        length=length, width=WIDTH, draft=DRAFT, gap=gap, stagger=2 * WIDTH if staggered else 0
    )


LAYOUTS = MappingProxyType(
    {
        "model I": layout(4),
        "2.7 widths": layout(8 / 3),
        "2 widths": layout(2),
        "model II": layout(4 / 3),
        "1 width": layout(1),
        "staggered, 20 %": layout(4, staggered=True),
        "staggered, 0 %": layout(4, 0, staggered=True),
    }
)


@dataclass(frozen=True, eq=False, kw_only=True)
class Trial:
    """A row and the endless box of the same section, on the same rods, in the same waves.

    Attributes:
        flow: The row's hydrodynamics.
        response: Its motions. The row runs along y, so the paper's sway and roll are "surge" and
            "pitch".
        row: Its far waves.
        section_response: The endless box's motions.
        section: Its far waves, whose `transmission` is the paper's C_T.
    """

    flow: hydro.RowFlow
    response: motion.Response
    row: hydro.RowScattering
    section_response: motion.Response
    section: hydro.Scattering


def trial(
    row: RowLayout,
    period: ArrayLike,
    *,
    rod_diameter: float = ROD_DIAMETER,
    refinement: float = 1.0,
) -> Trial:
    """Solve a row in the tank, square on to the waves.

    `rod_diameter` is that of model I's two rods, in m; `math.inf` holds the boxes fixed.
    `refinement` is that of `hydro.solve_row`.
    """
    if not isinstance(row, RowLayout) or (row.width, row.draft) != (WIDTH, DRAFT):
        raise InputError(f"row is {row!r}; give one of nakamura.LAYOUTS, or use nakamura.layout")
    diameter = number("rod_diameter", rod_diameter, at_least=0, infinite=True)
    periods = tuple(series("period", period, above=0).tolist())
    flow = _row_flow(row, periods, number("refinement", refinement))
    flat = _section_flow(periods)
    response, flat_response = _on_rods(flow, row.length, diameter), _on_rods(flat, 1, diameter)
    return Trial(
        flow=flow,
        response=response,
        row=flow.scattering(response),
        section_response=flat_response,
        section=flat.scattering(flat_response),
    )


@lru_cache(maxsize=16)
def _row_flow(row: RowLayout, periods: tuple[float, ...], refinement: float) -> hydro.RowFlow:
    prisms = [hull.prism for hull in row.hulls]
    return hydro.solve_row(prisms, row.pitch, periods, WATER, refinement=refinement, progress=False)


@lru_cache(maxsize=16)
def _section_flow(periods: tuple[float, ...]) -> hydro.SectionFlow:
    section = hydro.Section.rectangle(WIDTH, DRAFT, rotation_center=(0, -DRAFT / 2))
    return hydro.solve_section(section, periods, WATER)


def _on_rods(flow: hydro.Flow, length: float, diameter: float) -> motion.Response:
    if diameter == math.inf:
        return motion.respond(flow)
    moving = ("sway", "roll") if isinstance(flow, hydro.SectionFlow) else ("surge", "pitch")
    free = [mode for mode in flow.modes if mode.endswith(moving)]
    places, stiffness = flow.mode_indices(free), np.zeros((len(flow.modes), len(flow.modes)))
    stiffness[np.ix_(places, places)] = np.kron(np.eye(len(flow.shapes)), length * _rods(diameter))
    bodies = [
        motion.floating_body(
            shape, WATER, center_of_gravity=-DRAFT / 2, radius_of_gyration=_GYRATION, supported=True
        )
        for shape in flow.shapes
    ]
    return motion.respond(flow, bodies, stiffness=stiffness, free=free)


def _rods(diameter: float) -> FloatArray:
    """The stiffness in sway and roll about the centre of gravity, per metre of box."""
    rod = WATER.depth - DRAFT
    bending = _RODS_PER_METRE * _STEEL * math.pi * diameter**4 / 64 / rod**3
    at_keel = bending * np.array([[12, -6 * rod], [-6 * rod, 4 * rod**2]])
    to_keel = np.array([[1, -DRAFT / 2], [0, 1]])
    return np.asarray(to_keel.T @ at_keel @ to_keel)
