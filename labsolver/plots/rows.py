"""The drawings of chapter 11, rows and gaps."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.colors import Normalize
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch, Rectangle
from matplotlib.patheffects import withStroke

from labsolver._arrays import FloatArray
from labsolver._errors import InputError
from labsolver.breakwater import RankedRow, RowLayout, nakamura
from labsolver.plots import _sketch as sketch
from labsolver.plots._raster import raster
from labsolver.plots._style import (
    BLACK,
    BLUE,
    GREY,
    HULL,
    ORANGE,
    RED,
    SKY,
    WATER,
    new_figure,
    styled,
)

_DECK = "#cbd2d9"
_SECTION = "endless box (2D)"


@styled()
def set_up() -> Figure:
    """A straight row, a staggered one, and a model on its rods."""
    figure = new_figure(3.3)
    straight, staggered, side = figure.subplots(1, 3, width_ratios=(1, 1, 1.15))
    for axes, name, row in (
        (straight, "Straight", nakamura.layout(4)),
        (staggered, "Staggered", nakamura.layout(4, 0, staggered=True)),
    ):
        sketch.blank(axes, (-1.2, 1.2), (-1.5, 2.3)).set_title(name)
        axes.add_artist(Rectangle((-1.2, -1.5), 2.4, 3.8, color=WATER))
        _units(axes, row, HULL)
        sketch.arrow(axes, (-1.1, -1.2), (-0.5, -1.2), color=BLUE)
        sketch.label(axes, (-0.8, -1.15), "waves", side="above", color=BLUE, size=9)
    sketch.dimension(straight, (-0.35, -0.6), (-0.35, 0.6), "$L$", side="left")
    sketch.dimension(straight, (0.4, -0.6), (0.4, 0.9), "$p$")
    sketch.callout(straight, (0, 0.75), (-0.5, 1.1), "gap", side="left")
    sketch.dimension(staggered, (0.75, -0.6), (0.75, 1.8), "$p$")
    sketch.dimension(staggered, (-0.3, 0.3), (0.3, 0.3), "", color=ORANGE)
    sketch.callout(staggered, (0, 0.3), (-0.4, 1.0), "stagger", side="above")
    for axes, levels in ((straight, (-0.6, 0.9)), (staggered, (-0.6, 1.8))):
        for y in levels:
            sketch.guide(axes, (0, y), (0.85, y))
    sketch.guide(staggered, (0.3, 0.2), (0.3, 0.6))

    sketch.blank(side, (-0.3, 0.3), (-0.5, 0.32)).set_title("From the side")
    sketch.water(side, [-0.3, 0.3], depth=0.4)
    sketch.body(side, [(-0.15, -0.14), (0.15, -0.14), (0.15, 0.06), (-0.15, 0.06)])
    side.plot([0, 0], [-0.4, -0.14], color=BLACK, lw=3)
    sketch.callout(side, (0, -0.28), (-0.08, -0.3), "rods", side="left")
    sketch.dimension(side, (-0.15, 0.11), (0.15, 0.11), "$b$")
    sketch.dimension(side, (-0.19, 0), (-0.19, -0.14), "$d$", side="left")
    sketch.dimension(side, (0.21, 0), (0.21, -0.4), "$h$")
    return figure


@styled()
def ranking_figure(ranked: Sequence[RankedRow]) -> Figure:
    """Bars of the energy that each layout of `breakwater.rank_rows` lets in, and by which way."""
    if not ranked or not all(isinstance(row, RankedRow) for row in ranked):
        raise InputError("ranked must hold one or more results of breakwater.rank_rows")
    figure = new_figure(1.2 + 0.48 * len(ranked))
    axes, places = figure.subplots(), np.arange(len(ranked))
    total = np.array([100 * row.transmitted_share for row in ranked])
    beside = np.array([100 * max(1 - row.reach / row.frontage, 0) for row in ranked])
    axes.barh(places, total - beside, 0.65, color=BLUE, label="through the row")
    bars = axes.barh(places, beside, 0.65, total - beside, color=SKY, label="past its end")
    axes.bar_label(bars, [f"{share:.0f} %" for share in total], padding=4)
    axes.set_yticks(places, [_described(row) for row in ranked])
    axes.set(xlim=(0, max(100, total.max() + 12)), ylim=(len(ranked) - 0.5, -0.5))
    axes.set_xlabel(f"Energy let in over {ranked[0].frontage:.4g} m of frontage (%)")
    axes.grid(visible=False, axis="y")
    figure.legend(loc="outside upper right", ncols=2)
    return figure


def _described(row: RankedRow) -> str:
    layout = row.layout
    line = f"staggered {layout.stagger:g} m" if layout.stagger else "straight"
    return f"{row.units} × {layout.length:g} m, gaps {layout.gap:g} m\n{line}"


def _units(axes: Axes, row: RowLayout, color: str = _DECK) -> None:
    low, high = np.array(axes.get_ylim()) / row.pitch
    for cell in np.arange(np.floor(low) - 1, np.ceil(high) + 1):
        for hull in row.hulls:
            sketch.body(axes, hull.prism.vertices + np.array([0, cell * row.pitch]), color=color)


@dataclass(frozen=True)
class _Plan:
    """A plan view: its limits in m, the size of its square cells, and its colours."""

    x: tuple[float, float]
    y: tuple[float, float]
    step: float
    colors: ScalarMappable

    @property
    def points(self) -> FloatArray:
        """The cells' centres, as (y, x, 2)."""
        x, y = (np.arange(low + self.step / 2, high, self.step) for low, high in (self.x, self.y))
        return np.stack(np.meshgrid(x, y), axis=-1)

    def stage(self, axes: Axes) -> None:
        axes.set(xlim=self.x, ylim=self.y, aspect="equal", xlabel="x (m)")

    def draw(self, axes: Axes, row: RowLayout, values: FloatArray) -> None:
        raster(axes, values, (*self.x, *self.y), self.colors)
        _units(axes, row)


_WAVES = _Plan((-1.5, 4.5), (-2.25, 2.25), 0.05, ScalarMappable(Normalize(-1.5, 1.5), "RdBu_r"))
_HEIGHTS = _Plan((-1.2, 2.8), (-1.5, 1.5), 0.05, ScalarMappable(Normalize(0, 2), "RdBu_r"))


@dataclass(frozen=True)
class _Orders:
    """The surface at one instant, and the transmitted orders that travel."""

    trial: nakamura.Trial
    row: RowLayout
    elevation: FloatArray


def _stage_orders(figure: Figure) -> Sequence[Axes]:
    axes = figure.subplots()
    _WAVES.stage(axes)
    axes.set_ylabel("y (m)")
    label = "Elevation / incident amplitude"
    figure.colorbar(_WAVES.colors, ax=axes, label=label, shrink=0.85, extend="both")
    return [axes]


def _draw_orders(found: _Orders, panels: Sequence[Axes]) -> None:
    (axes,), far, hub = panels, found.trial.row, 1.2
    _WAVES.draw(axes, found.row, found.elevation)
    sketch.arrow(axes, (-1.4, 0), (-0.4, 0), width=3)
    angles, sizes = np.radians(far.transmitted_angle_deg[0, 0]), abs(far.transmitted_orders[0, 0])
    for order, angle, size in zip(far.orders, angles, sizes, strict=True):
        if np.isfinite(angle):
            x, y = np.cos(angle), np.sin(angle)
            sketch.arrow(axes, (hub, 0), (hub + 1.5 * x, 1.5 * y), width=0.7 + 5 * size)
            axes.text(
                hub + 1.5 * x + 0.08,
                1.75 * y,
                f"n = {order}: {size:.2f}".replace("-", "−"),
                va="center",
                path_effects=[withStroke(linewidth=3.5, foreground="white")],
                zorder=6,
            )


def _stage_curves(figure: Figure) -> Sequence[Axes]:
    heights, energy = figure.subplots(2, sharex=True, height_ratios=(1.3, 1))
    heights.set(xlim=(0.6, 1.65), ylim=(0, 1.5), ylabel="Height behind, $K_T$")
    energy.set(ylim=(0, 105), ylabel="Power passed (%)", xlabel="Period (s)")
    keys = [
        Line2D([], [], color=BLUE, label="row"),
        Line2D([], [], color=BLACK, ls="--", label=_SECTION),
        Patch(color=SKY, label="straight on"),
        Patch(color=ORANGE, label="oblique"),
    ]
    figure.legend(handles=keys, loc="outside upper center", ncols=4)
    return heights, energy


def _draw_curves(trial: nakamura.Trial, panels: Sequence[Axes]) -> None:
    (heights, energy), period, far = panels, trial.flow.period, trial.row
    flat, straight = trial.section.transmission[:, 0], 100 * abs(far.transmitted[:, 0]) ** 2
    heights.plot(period, far.transmission[:, 0], color=BLUE)
    heights.plot(period, flat, color=BLACK, ls="--")
    energy.fill_between(period, straight, color=SKY, lw=0)
    energy.fill_between(period, straight, 100 * far.transmitted_flux[:, 0], color=ORANGE, lw=0)
    energy.plot(period, 100 * flat**2, color=BLACK, ls="--")
    # The sweep has a period just short of each order's birth.
    for order in far.orders[far.orders > 0]:
        travels = np.isfinite(far.transmitted_angle_deg[:, 0, far.orders == order].ravel())
        birth = period[travels].max()
        heights.plot([birth, birth], [0, 1.5], color=GREY, lw=1, ls=":")
        text = f"$p = {order if order > 1 else ''}λ$"
        sketch.label(heights, (birth, 1.4), text, side="right", size=9)


@dataclass(frozen=True)
class _Pair:
    """A straight row and a staggered one: maps at one period, and curves over all."""

    rows: Sequence[RowLayout]
    heights: Sequence[FloatArray]
    now: Sequence[nakamura.Trial]
    sweeps: Sequence[nakamura.Trial]


def _stage_pair(figure: Figure) -> Sequence[Axes]:
    cells = figure.add_gridspec(2, height_ratios=(1, 0.95))
    above, below = figure.add_subfigure(cells[0]), figure.add_subfigure(cells[1])
    maps = above.subplots(1, 2, sharey=True)
    for axes, name in zip(maps, ("Straight", "Staggered"), strict=True):
        _HEIGHTS.stage(axes)
        axes.set_title(name)
    maps[0].set_ylabel("y (m)")
    above.colorbar(
        _HEIGHTS.colors, ax=maps, label="$K_d$: height / incident", shrink=0.8, extend="max"
    )
    curves = below.subplots()
    curves.set(xlim=(0.6, 1.65), ylim=(0, 1.5), xlabel="Period (s)", ylabel="Height behind, $K_T$")
    keys = [
        Line2D([], [], color=BLUE, label="straight, 20 % open"),
        Line2D([], [], color=RED, label="staggered"),
        Line2D([], [], color=BLACK, ls="--", label=_SECTION),
    ]
    below.legend(handles=keys, loc="outside upper center", ncols=3)
    return [*maps, curves]


def _draw_pair(pair: _Pair, panels: Sequence[Axes]) -> None:
    *maps, curves = panels
    for axes, row, values in zip(maps, pair.rows, pair.heights, strict=True):
        _HEIGHTS.draw(axes, row, values)
    for sweep, now, color in zip(pair.sweeps, pair.now, (BLUE, RED), strict=True):
        curves.plot(sweep.flow.period, sweep.row.transmission[:, 0], color=color)
        curves.plot(now.flow.period, now.row.transmission[0], "o", color=color, mec="white", ms=9)
    first = pair.sweeps[0]
    curves.plot(first.flow.period, first.section.transmission[:, 0], color=BLACK, ls="--")
