"""Drawings for the design project: the harbour, its shelter, and the row's power and lines."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from labsolver import waves
from labsolver._arrays import FloatArray
from labsolver.plots import _sketch as sketch
from labsolver.plots._absorber import SHARES
from labsolver.plots._style import (
    BLACK,
    BLUE,
    GREEN,
    GREY,
    ORANGE,
    RED,
    SAND,
    SKY,
    WATER,
    new_figure,
    styled,
)

_LEVELS = np.linspace(0, 2, 201)
_ROPE_COLORS = {"fibre": BLUE, "wire": RED}


@styled()
def set_up_sketch() -> Figure:
    """The cove from above, and one unit of the row from the side. Neither is to scale."""
    figure = new_figure(5.4)
    plan, side = figure.subplots(2, height_ratios=[1.1, 1])
    _plan(sketch.blank(plan, (0, 100), (0, 44)))
    _side(sketch.blank(side, (-30, 30), (-17, 7)))
    return figure


def _box(left: float, bottom: float, right: float, top: float) -> list[sketch.Point]:
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


def _plan(axes: Axes) -> None:
    axes.fill_between([0, 100], 0, 44, color=WATER, linewidth=0)
    cove = [(26, 44), (29, 39), (90, 39), (90, 5), (29, 5), (26, 0), (100, 0), (100, 44)]
    sketch.body(axes, cove, color=SAND)
    for bottom in 5.3 + 3.4 * np.arange(10):
        sketch.body(axes, _box(42, bottom, 45, bottom + 2.8))
    for x in (4, 10, 16):
        axes.plot([x, x], [11, 33], color=SKY)
    sketch.arrow(axes, (3, 7), (18, 7), "waves", side="below", color=BLUE)
    sketch.dimension(axes, (38, 5), (38, 39), "mouth", side="left")
    sketch.body(axes, _box(58, 9, 65, 17), color=ORANGE)
    sketch.label(axes, (61.5, 17), "PV island", side="above")
    sketch.label(axes, (45, 33), "row or caisson", side="right")
    for y in (11, 16, 21, 26):
        boat = [(80, y), (83, y + 1.3), (89, y + 1.3), (89, y - 1.3), (83, y - 1.3)]
        sketch.body(axes, boat, color="white")
    sketch.label(axes, (84, 28), "berths", side="above")


def _side(axes: Axes) -> None:
    x = np.linspace(-30, 30, 300)
    sketch.water(axes, x, np.where(x < 0, 1.0, 0.35) * np.sin((x + 6) * 0.48), depth=14)
    sketch.body(axes, _box(-6, -2, 6, 1.8))
    for way in (-1, 1):
        axes.plot([6 * way, 28 * way], [0, -14], color=BLACK, linewidth=1.3)
        axes.plot([2.5 * way] * 2, [-2, -14], color=GREEN)
        sketch.body(axes, _box(2.5 * way - 0.7, -11.5, 2.5 * way + 0.7, -8.5), color=GREEN)
    sketch.dimension(axes, (-6, 3), (6, 3), "width $b$")
    sketch.dimension(axes, (-2.5, -5.8), (2.5, -5.8), "$2r$")
    sketch.label(axes, (3.3, -10), "damper $B_p$", side="right", color=GREEN)
    sketch.label(axes, (-18, -6.5), "line", side="left")
    sketch.dimension(axes, (6, -15.5), (28, -15.5), "")
    sketch.label(axes, (6, -15.5), "reach", side="left")
    sketch.label(axes, (-19, 1.5), "$H_s$", side="above", color=BLUE)
    sketch.label(axes, (19, 1.5), "$K_T H_s$", side="above", color=BLUE)


@dataclass(frozen=True)
class _Downtime:
    site: waves.SeaSeries
    transmission: float
    limit: float
    allowed: float

    @cached_property
    def closed(self) -> float:
        return float(self.site.height_exceedance(self.limit / self.transmission))


def _exceedance_axes(figure: Figure) -> Axes:
    axes = figure.subplots()
    axes.set(xlim=(0, 1.6), ylim=(0.05, 100), yscale="log")
    axes.set(xlabel="Significant height (m)", ylabel="Time above that height (%)")
    axes.set_yticks([0.1, 1, 10, 100], ["0.1", "1", "10", "100"])
    axes.minorticks_off()
    return axes


@styled()
def downtime_figure(
    sites: Mapping[str, waves.Site], *, limit: float, allowed_share: float
) -> Figure:
    """How often each site's waves pass each height. A curve must run under the cross."""
    figure = new_figure()
    axes = _exceedance_axes(figure)
    top = 4 * limit
    for name, site in sites.items():
        levels = np.linspace(0, top, 200)
        axes.plot(levels, 100 * site.height_exceedance(levels), label=name)
    axes.plot(limit, 100 * allowed_share, "P", color=BLACK, markersize=10, label="requirement")
    axes.set_xlim(0, top)
    axes.legend(loc="upper right", ncols=2)
    return figure


def _stage_downtime(figure: Figure) -> Sequence[Axes]:
    handles = [
        Line2D([], [], color=GREY, label="outside"),
        Line2D([], [], color=BLUE, label="at the berths"),
        Line2D([], [], color=RED, marker="P", markersize=10, linestyle="", label="requirement"),
    ]
    figure.legend(handles=handles, loc="outside upper center", ncols=3)
    return [_exceedance_axes(figure)]


def _draw_downtime(found: _Downtime, panels: Sequence[Axes]) -> None:
    (axes,) = panels
    shares = 100 * found.site.height_exceedance(_LEVELS)
    axes.plot(_LEVELS, shares, color=GREY)
    axes.plot(found.transmission * _LEVELS, shares, color=BLUE)
    axes.fill_between(found.transmission * _LEVELS, shares, color=WATER, zorder=0.4)
    axes.plot([found.limit] * 2, [0.05, 100], color=RED, linewidth=1, linestyle="--")
    axes.plot(found.limit, 100 * found.closed, "o", color=BLUE)
    axes.plot(found.limit, 100 * found.allowed, "P", color=RED, markersize=10)


@dataclass(frozen=True)
class _Balance:
    """The shares of the power at each period, and what they come to in one sea."""

    period: FloatArray
    transmitted: FloatArray
    absorbed: FloatArray
    reflected: FloatArray
    sea: waves.SeaState
    lee_height: float
    power: float


_FROM_BELOW = ("transmitted", "absorbed", "reflected")


def _stage_balance(figure: Figure) -> Sequence[Axes]:
    shares, spectrum = figure.subplots(2, sharex=True, height_ratios=[2.2, 1])
    shares.set(xlim=(1.5, 7), ylim=(0, 100), ylabel="Share of the power (%)")
    spectrum.set(ylim=(0, 0.45), xlabel="Wave period (s)", ylabel="$S$ (m²/Hz)")
    handles = [
        *(Patch(color=SHARES[name], alpha=0.55, label=name) for name in _FROM_BELOW),
        Line2D([], [], color=BLACK, label="arriving sea"),
    ]
    figure.legend(handles=handles, loc="outside upper center", ncols=4, columnspacing=1.2)
    return shares, spectrum


def _draw_balance(found: _Balance, panels: Sequence[Axes]) -> None:
    shares, spectrum = panels
    period = np.linspace(1.5, 7, 200)
    density, below = found.sea.density(1 / period), np.zeros(len(period))
    for name in _FROM_BELOW:
        above = below + np.interp(period, found.period, getattr(found, name))
        style: dict[str, Any] = {"color": SHARES[name], "alpha": 0.55, "linewidth": 0}
        shares.fill_between(period, 100 * below, 100 * above, **style)
        spectrum.fill_between(period, density * below, density * above, **style)
        below = above
    spectrum.plot(period, density, color=BLACK, linewidth=1.3)


@dataclass(frozen=True)
class _Sizing:
    """For each make of rope, lines' breaking loads and the loads that they then need, in N."""

    curves: Mapping[str, tuple[FloatArray, FloatArray]]


def _stage_sizing(figure: Figure) -> Sequence[Axes]:
    axes = figure.subplots()
    axes.set(xscale="log", yscale="log", xlim=(0.2, 20), ylim=(0.1, 20))
    axes.set(xlabel="Breaking load of the line fitted (MN)", ylabel="Breaking load needed (MN)")
    ticks = [0.2, 0.5, 1, 2, 5, 10, 20]
    axes.set_xticks(ticks, map(str, ticks))
    axes.set_yticks(ticks, map(str, ticks))
    axes.minorticks_off()
    axes.fill_between([0.1, 20], [0.1, 20], 0.1, color=GREEN, alpha=0.12, linewidth=0)
    axes.plot([0.1, 20], [0.1, 20], color=GREEN, linewidth=1)
    axes.text(18, 0.12, "strong enough", color=GREEN, horizontalalignment="right")
    axes.text(0.22, 14, "too weak", color=GREY)
    handles = [Line2D([], [], color=color, label=name) for name, color in _ROPE_COLORS.items()]
    figure.legend(handles=handles, loc="outside upper center", ncols=2)
    return [axes]


def _draw_sizing(found: _Sizing, panels: Sequence[Axes]) -> None:
    for name, (fitted, needed) in found.curves.items():
        panels[0].plot(fitted / 1e6, needed / 1e6, color=_ROPE_COLORS[name])
