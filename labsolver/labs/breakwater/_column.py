"""A real oscillating water column in the breakwater's 10 m by 5 m section."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, lru_cache

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from labsolver import breakwater, hydro, motion, power
from labsolver._arrays import FloatArray
from labsolver.breakwater import pari
from labsolver.labs import Choice, Explorer, Slider
from labsolver.plots import BLUE, GREY, RED, SAND
from labsolver.plots import _sketch as sketch
from labsolver.plots.devices import draw_chamber

_PERIODS = np.linspace(3, 12, 91)
_NEEDED = (0.75, 0.99)
_QUICK = 0.5  # a refinement that keeps the shares within 0.005


@dataclass(frozen=True, eq=False)
class _Column:
    chamber: power.Chamber
    absorbed: FloatArray
    transmission: FloatArray


@lru_cache(maxsize=8)
def _solved(chamber: power.Chamber) -> hydro.SectionFlow:
    return chamber.solve(_PERIODS, pari.WATER, refinement=_QUICK)


def _body(chamber: power.Chamber, mooring: str) -> motion.Body:
    """Case A's centre of gravity, roll radius and lines, the last as the section sees them."""
    hull, lines = pari.HULLS["A"], []
    if mooring != "free":
        for line in breakwater.Mooring.named(mooring, hull).lines(hull, pari.WATER):
            top, foot = line.fairlead[1:], line.anchor[1:]
            in_plane = (math.dist(top, foot) / math.dist(line.fairlead, line.anchor)) ** 2
            lines.append(motion.Spring(top, foot, stiffness=line.stiffness * in_plane))
    return motion.floating_body(
        chamber.sections,
        pari.WATER,
        center_of_gravity=hull.prism.rotation_center[2],
        radius_of_gyration=hull.radius_of_gyration[0],
        lines=lines,
        line_spacing=hull.length,
    )


def _working(mooring: str, width: float, lip: float) -> _Column:
    chamber = power.Chamber(
        width=width, lip_draft=lip, back_draft=5, back_width=9.5 - width, floor=0.5
    )
    flow, body = _solved(chamber), None if mooring == "fixed" else _body(chamber, mooring)
    device = power.water_column(flow, body, air_height=2)
    passed = flow.scattering(device.response).transmission
    return _Column(chamber, device.efficiency[:, 0], passed[:, 0])


@cache
def _plain_box() -> FloatArray:
    flow = hydro.solve_section(hydro.Section.rectangle(10, 5), _PERIODS, pari.WATER)
    return flow.scattering().transmission[:, 0]


def _stage(figure: Figure) -> Sequence[Axes]:
    section, shares = figure.subplots(2, 1, height_ratios=[1, 1.7])
    sketch.blank(section, (-17, 17), (-6.5, 3.5))
    sketch.water(section, [-17, 17])
    sketch.arrow(section, (-15, 1.2), (-9, 1.2), "waves", color=BLUE)
    shares.set(xlim=(3, 12), ylim=(0, 1.02), xlabel="Period (s)", ylabel="Share")
    shares.axhspan(*_NEEDED, color=SAND, alpha=0.6, linewidth=0)
    shares.plot(_PERIODS, _plain_box(), color=GREY, linestyle=":")
    keys = {
        "power absorbed": Line2D([], [], color=RED),
        "75 to 99 %": Patch(color=SAND, alpha=0.6),
        "height transmitted": Line2D([], [], color=BLUE, linestyle="--"),
        "the same for a plain, fixed box": Line2D([], [], color=GREY, linestyle=":"),
    }
    figure.legend(keys.values(), keys.keys(), loc="outside lower center", ncols=2)
    return section, shares


def _draw(device: _Column, panels: Sequence[Axes]) -> None:
    draw_chamber(panels[0], device.chamber)
    sketch.water(panels[0], device.chamber.surface)
    panels[1].plot(_PERIODS, device.absorbed, color=RED, linewidth=2.5)
    panels[1].plot(_PERIODS, device.transmission, color=BLUE, linestyle="--")


def _numbers(device: _Column) -> dict[str, str]:
    enough = np.concatenate([[0], device.absorbed >= _NEEDED[0], [0]])
    runs = np.flatnonzero(np.diff(enough)).reshape(-1, 2)
    bands = [f"{_PERIODS[first]:.1f} to {_PERIODS[after - 1]:.1f} s" for first, after in runs]
    best = device.absorbed.argmax()
    return {
        "Most absorbed": f"{device.absorbed[best]:.0%} at {_PERIODS[best]:.1f} s",
        "75 % or more": ", ".join(bands) or "at no period",
    }


column = Explorer(
    title="What a water column can absorb",
    alt="A section of the breakwater with an air chamber open to the front. Below, the share of "
    "power absorbed against period, beside the band of 75 to 99 % that the study asks for.",
    controls=[
        Choice("mooring", "Mooring", ("fixed", "wire", "fibre", "free"), "fixed"),
        Slider("width", "Chamber width", "m", 3, 7, 0.5, 6),
        Slider("lip", "Lip draft", "m", 0.5, 2.5, 0.25, 1),
    ],
    compute=_working,
    stage=_stage,
    draw=_draw,
    readout=_numbers,
    book_stops={"mooring": 4, "width": 3, "lip": 5},
    height=5.0,
)
