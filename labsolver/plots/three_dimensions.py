"""The drawings of chapter 6, three dimensions."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.colors import Normalize
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Rectangle

from labsolver._arrays import FloatArray
from labsolver.hydro import Flow, PrismFlow, Section
from labsolver.plots import _sketch as sketch
from labsolver.plots._raster import raster
from labsolver.plots._scene import with_deck
from labsolver.plots._style import BLUE, GREEN, GREY, ORANGE, RED, WATER, new_figure, styled


@styled()
def set_up() -> Figure:
    """The plan with its six modes' axes, and the two regions that are matched."""
    figure = new_figure(3.0)
    plan, side = figure.subplots(1, 2, width_ratios=(1, 1.25))
    sketch.blank(plan, (-20, 20), (-22, 16)).set_title("From above")
    plan.add_artist(Rectangle((-20, -22), 40, 38, color=WATER))
    sketch.body(plan, [(-12, -4), (12, -4), (12, 4), (-12, 4)])
    sketch.arrow(plan, (0, 0), (18, 0), color=ORANGE)
    sketch.arrow(plan, (0, 0), (0, 11), color=ORANGE)
    sketch.label(plan, (12, 4), "$x$: surge, roll", side="above", size=9)
    sketch.label(plan, (0, 11), "$y$: sway, pitch", side="above", size=9)
    sketch.label(plan, (-6, 0), "$z$: heave,\nyaw", color="white", size=8)
    sketch.arrow(plan, (-10, -19), (-3, -8), color=BLUE)
    sketch.label(plan, (-3, -10), "waves", side="right", color=BLUE)
    sketch.guide(plan, (-10, -19), (2, -19))
    sketch.label(plan, (-6, -17), r"$\beta$")

    sketch.blank(side, (-25, 25), (-29, 9)).set_title("From the side")
    sketch.water(side, [-25, 25], depth=25)
    side.add_artist(Rectangle((-8, -25), 16, 18, color=GREEN, alpha=0.2, lw=0))
    sketch.body(side, with_deck(Section.rectangle(16, 7), 3))
    for x in (-8, 8):
        side.plot([x, x], [-7, -25], color=RED, ls="--", lw=1.5)
    sketch.label(side, (0, -16), "under")
    sketch.label(side, (-16.5, -9), "outside")
    sketch.callout(side, (-8, -17), (-13, -19), "the cut", side="left")
    sketch.dimension(side, (11, 0), (11, -7), "$d$")
    sketch.dimension(side, (20, 0), (20, -25), "$h$")
    return figure


@dataclass(frozen=True)
class _Map:
    """Values on a grid of (y, x) that fills the axes, round a flow's bodies."""

    flow: PrismFlow
    values: FloatArray
    arrow: bool = True


@dataclass(frozen=True)
class _Plan:
    """A plan view: half its width and height in m, and its colours."""

    reach: tuple[float, float]
    colors: ScalarMappable
    label: str
    extend: str
    arrow_color: str

    def points(self, step: float) -> FloatArray:
        """The centres of square cells of this size, as (y, x, 2)."""
        x, y = (np.arange(step / 2 - half, half, step) for half in self.reach)
        return np.stack(np.meshgrid(x, y), axis=-1)

    def stage(self, figure: Figure) -> Sequence[Axes]:
        axes, (across, along) = figure.subplots(), self.reach
        axes.set(xlim=(-across, across), ylim=(-along, along), aspect="equal")
        axes.set(xlabel="x (m)", ylabel="y (m)")
        figure.colorbar(self.colors, ax=axes, label=self.label, shrink=0.85, extend=self.extend)
        return [axes]

    def draw(self, found: _Map, panels: Sequence[Axes]) -> None:
        (axes,), (across, along) = panels, self.reach
        raster(axes, found.values, (-across, across, -along, along), self.colors)
        for prism in found.flow.shapes:
            sketch.body(axes, prism.vertices, color="#cbd2d9")
        if found.arrow:
            angle = np.radians(found.flow.direction_deg[0])
            heading = along * np.array([np.cos(angle), np.sin(angle)])
            sketch.arrow(
                axes, tuple(-0.93 * heading), tuple(-0.68 * heading), color=self.arrow_color
            )


_FIELD = _Plan(
    (110, 80), ScalarMappable(Normalize(-2, 2), "RdBu_r"), "Elevation (m)", "both", "black"
)
_GAP = _Plan(
    (55, 40), ScalarMappable(Normalize(0, 4), "viridis"), "Height / incident height", "max", "white"
)


@dataclass(frozen=True)
class _Compared:
    """One mode of a box, by both theories."""

    whole: Flow
    strips: Flow
    mode: int
    length: float


def _stage_strips(figure: Figure) -> Sequence[Axes]:
    added, damping, force = figure.subplots(3, sharex=True)
    added.set(xlim=(4, 14), ylim=(0, 90), ylabel="Added mass\n(t/m)")
    damping.set(ylim=(0, 80), ylabel="Damping\n(kN s/m per m)")
    force.set(ylim=(0, 100), ylabel="Excitation\n(kN/m per m)", xlabel="Period (s)")
    keys = [Line2D([], [], color=BLUE), Line2D([], [], color=RED, ls="--")]
    figure.legend(keys, ("three dimensions", "strip theory"), loc="outside upper center", ncols=2)
    return added, damping, force


def _draw_strips(compared: _Compared, axes: Sequence[Axes]) -> None:
    mode = compared.mode
    for flow, color, line in ((compared.whole, BLUE, "-"), (compared.strips, RED, "--")):
        curves = (
            flow.added_mass[:, mode, mode],
            flow.radiation_damping[:, mode, mode],
            np.abs(flow.excitation[:, 0, mode]),
        )
        for panel, values in zip(axes, curves, strict=True):
            panel.plot(flow.period, values / compared.length / 1000, color=color, ls=line)


@dataclass(frozen=True)
class _Convergence:
    """Relative errors against the number of functions in the cut, for both kinds of them."""

    cosines: dict[int, float]
    singular: dict[int, float]


def _stage_series(figure: Figure) -> Sequence[Axes]:
    axes = figure.subplots()
    axes.set(xscale="log", yscale="log", xlim=(0.9, 24), ylim=(0.01, 150))
    axes.set(xlabel="Functions for the velocity through the cut", ylabel="Error in added mass (%)")
    ticks = (1, 2, 3, 4, 6, 10, 20)
    axes.set_xticks(ticks, [str(tick) for tick in ticks])
    axes.set_yticks((0.01, 0.1, 1, 10, 100), ("≤ 0.01", "0.1", "1", "10", "100"))
    axes.minorticks_off()
    axes.axvline(6, color=GREY, lw=1, ls=":")
    sketch.label(axes, (6, 100), "the paper's choice", side="right", size=10)
    keys = [Line2D([], [], color=RED, marker="o"), Line2D([], [], color=BLUE, marker="s")]
    names = ("cosines, term by term", "singular at the keel's edge")
    figure.legend(keys, names, loc="outside upper center", ncols=2)
    return [axes]


def _draw_series(found: _Convergence, axes: Sequence[Axes]) -> None:
    for errors, color, marker in ((found.cosines, RED, "o"), (found.singular, BLUE, "s")):
        percent = np.maximum(100 * np.abs(list(errors.values())), 0.01)
        axes[0].plot(list(errors), percent, color=color, marker=marker, clip_on=False)
