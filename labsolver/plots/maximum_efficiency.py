"""Drawings of the limits of absorption: waves that cancel, tuning, and capture width."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle
from matplotlib.ticker import NullFormatter, StrMethodFormatter

from labsolver._arrays import ComplexArray, FloatArray
from labsolver.hydro import SectionFlow
from labsolver.plots import _absorber as absorber
from labsolver.plots import _sketch as sketch
from labsolver.plots._absorber import SHARES, Snapshot
from labsolver.plots._scene import stage_sea
from labsolver.plots._style import BLACK, BLUE, GREEN, GREY, ORANGE, PINK, RED, new_figure, styled

_RULES = {
    "any spring": (BLACK, "--"),
    "no negative spring": (ORANGE, "-"),
    "damper alone": (PINK, ":"),
    "your setting": (GREEN, "-"),
}


@dataclass(frozen=True, eq=False)
class _Driven:
    """A section at one period, and its motion."""

    flow: SectionFlow
    motion: ComplexArray
    shot: Snapshot


@dataclass(frozen=True, eq=False)
class _Tuning:
    """Efficiency and heave against period, for each of the rules in `_RULES`."""

    period: FloatArray
    efficiency: dict[str, FloatArray]
    heave: dict[str, FloatArray]


@dataclass(frozen=True, eq=False)
class _Optimum:
    flow: SectionFlow
    motion: ComplexArray
    efficiency: FloatArray
    row: int
    shot: Snapshot
    drawn_amplitude: float


@dataclass(frozen=True, eq=False)
class _Capture:
    """Capture widths against period, and the height of the radiated wave round the compass."""

    period: FloatArray
    wavelength: FloatArray
    free: FloatArray
    limited: FloatArray
    radius: float
    pattern: FloatArray


@dataclass(frozen=True, eq=False)
class _Reversal:
    forward: Snapshot
    backward: Snapshot


@styled()
def three_routes() -> Figure:
    """An absorber inside a control surface, with the three places where its power is counted."""
    figure = new_figure(3.3)
    axes = sketch.blank(figure.subplots(), (-30, 30), (-17, 12.5))
    x = np.linspace(-30, 30, 300)
    sketch.water(axes, x, np.where(x < 0, 1.1, 0.5) * np.sin(0.42 * x), depth=15)
    sketch.body(axes, [(-5, 2.5), (-5, -4), (5, -4), (5, 2.5)])
    axes.add_artist(Rectangle((-27, -15), 54, 24, fill=False, color=RED, ls="--", zorder=3))
    sketch.label(axes, (-27, 9), "1. far waves", side="above", color=RED)
    axes.texts[-1].set_horizontalalignment("left")
    sketch.arrow(axes, (-24, 5.4), (-13, 5.4), "incident, 1", color=BLUE)
    sketch.arrow(axes, (-13, -5), (-24, -5), "reflected, $R$", side="below", color=BLUE)
    sketch.arrow(axes, (13, 5.4), (24, 5.4), "transmitted, $T_c$", color=BLUE)
    sketch.arrow(axes, (0, 2.5), (0, 7.5), "$ξ$", side="right")
    for place in (-4.3, 4.3):
        sketch.arrow(axes, (place, -7), (place, -4), color=RED, width=1.2)
    for side in (-1, 1):
        sketch.arrow(axes, (8 * side, -2.5), (5 * side, -2.5), color=RED, width=1.2)
    sketch.label(axes, (8, -3.5), "2. hull pressure", side="right", color=RED)
    coil = -2 + np.array([0, 0, *([-0.9, 0.9] * 4), 0, 0])
    axes.plot(coil, [-4, -7, *np.linspace(-7.4, -12.1, 8), -12.5, -15], color=BLACK, lw=1.3)
    for run, rise in (([2, 2], [-4, -10]), ([1.3, 2.7], [-10, -10]), ([2, 2], [-11.5, -15])):
        axes.plot(run, rise, color=BLACK, lw=1.3)
    axes.plot([1, 1, 3, 3], [-8.3, -11.5, -11.5, -8.3], color=BLACK, lw=1.3)
    sketch.label(axes, (-3, -10.3), "$K_p$", side="left")
    sketch.label(axes, (3, -10.3), "$B_p$", side="right")
    sketch.label(axes, (8, -10.3), "3. take-off", side="right", color=RED)
    return figure


def _stage_driven(figure: Figure) -> Sequence[Axes]:
    grid = figure.add_gridspec(3, 2, height_ratios=[1.1, 2.2, 0.3])
    sea, bar = figure.add_subplot(grid[0, :]), figure.add_subplot(grid[2, :])
    stage_sea(sea, "", 45, (-8, 6))
    planes = [figure.add_subplot(grid[1, place]) for place in (0, 1)]
    for plane, title in zip(planes, ("Reflected, $R$", "Transmitted, $T_c$"), strict=True):
        plane.set(xlim=(-1.6, 1.6), ylim=(-1.9, 1.1), aspect="equal", title=title)
        plane.set(xlabel="Real part", ylabel="Imaginary part", xticks=[-1, 0, 1], yticks=[-1, 0, 1])
        circle = np.exp(1j * np.linspace(0, 2 * np.pi, 100))
        plane.plot(circle.real, circle.imag, color=GREY, lw=0.7)
    bar.set(xlim=(0, 100), ylim=(0, 1), yticks=[], xlabel="Share of the incident power (%)")
    waves = {"body held fixed": (GREY, "-"), "radiated": (RED, "-"), "sum": (BLUE, "-")}
    absorber.legend(figure, lines=waves, columns=3)
    return [sea, *planes, bar]


def _draw_driven(driven: _Driven, panels: Sequence[Axes]) -> None:
    sea, front, back, bar = panels
    absorber.draw_sea(sea, driven.shot)
    absorber.draw_hulls(sea, driven.shot, 3)
    fixed, far = driven.flow.scattering(), driven.flow.scattering(driven.motion)
    for plane, held, total in (
        (front, fixed.reflected.item(), far.reflected.item()),
        (back, fixed.transmitted.item(), far.transmitted.item()),
    ):
        for start, end, color in ((0j, held, GREY), (held, total, RED), (0j, total, BLUE)):
            if abs(end - start) > 0.02:
                sketch.arrow(plane, (start.real, start.imag), (end.real, end.imag), color=color)
    _draw_budget(bar, 100 * far.reflection.item() ** 2, 100 * far.transmission.item() ** 2)


def _draw_budget(bar: Axes, reflected: float, transmitted: float) -> None:
    absorbed, start = 100 - reflected - transmitted, 0.0
    if absorbed < -0.5:
        bar.axvspan(0, 100, color=RED, alpha=0.25, lw=0)
        text = f"{100 - absorbed:.0f} % leaves: your drive supplies {-absorbed:.0f} %"
        sketch.label(bar, (50, 0.45), text, size=10)
        return
    shares = max(absorbed, 0), reflected, transmitted
    for (name, color), share in zip(SHARES.items(), shares, strict=True):
        bar.axvspan(start, start + share, color=color, alpha=0.55, lw=0)
        if share > 15:
            sketch.label(bar, (start + share / 2, 0.45), name, size=10)
        start += share


def _stage_tuning(figure: Figure) -> Sequence[Axes]:
    share, heave = figure.subplots(2, sharex=True, height_ratios=[1.4, 1])
    share.set(xlim=(3, 12), ylim=(0, 54), ylabel="Efficiency (%)")
    heave.set(ylim=(0, 3), xlabel="Period (s)", ylabel="Heave (m)")
    absorber.legend(figure, lines=_RULES, columns=2)
    return [share, heave]


def _draw_tuning(tuning: _Tuning, panels: Sequence[Axes]) -> None:
    share, heave = panels
    yours = 100 * tuning.efficiency["your setting"]
    share.fill_between(tuning.period, yours, color=GREEN, alpha=0.25, lw=0)
    for name, (color, style) in _RULES.items():
        layer = 3 if style != "-" else 2
        share.plot(tuning.period, 100 * tuning.efficiency[name], style, color=color, zorder=layer)
        heave.plot(tuning.period, tuning.heave[name], style, color=color, zorder=layer)
    if (largest := tuning.heave["your setting"].max()) > heave.get_ylim()[1]:
        note = f"yours runs off the top, to {largest:.1f} m"
        sketch.label(heave, (3, 2.6), note, side="right", size=9)


def _stage_optimum(figure: Figure) -> Sequence[Axes]:
    sea, share, drift = figure.subplots(3, height_ratios=[1, 1.25, 1])
    stage_sea(sea, "", 45, (-8, 6))
    absorber.stage_shares(share, (3, 9))
    share.set(xlabel="", ylabel="Power (%)")
    drift.set(xlim=(3, 9), ylim=(0, 5.5), xlabel="Period (s)", ylabel="Drift (kN/m)")
    lines = {"drift, held fixed": (GREY, "--"), "drift, absorbing": (RED, "-")}
    absorber.legend(figure, areas=SHARES, lines=lines, columns=3)
    return [sea, share, drift]


def _draw_optimum(optimum: _Optimum, panels: Sequence[Axes]) -> None:
    (sea, share, drift), flow, row = panels, optimum.flow, optimum.row
    absorber.draw_sea(sea, optimum.shot)
    absorber.draw_hulls(sea, optimum.shot, 3)
    if optimum.drawn_amplitude < 1:
        note = f"drawn for an amplitude of {optimum.drawn_amplitude:.2g} m"
        sketch.label(sea, (45, -6), note, side="left", size=9)
    absorber.draw_shares(share, flow, optimum.motion, optimum.efficiency)
    absorber.mark(share, flow.period[row], 100 * optimum.efficiency[row, 0])
    drift.plot(flow.period, flow.drift_force()[:, 0] / 1000, "--", color=GREY)
    drift.plot(flow.period, flow.drift_force(optimum.motion)[:, 0] / 1000, color=RED)


def _stage_capture(figure: Figure) -> Sequence[Axes]:
    grid = figure.add_gridspec(1, 2, width_ratios=[2.3, 1], wspace=0.15)
    width = figure.add_subplot(grid[0])
    width.set(xlim=(4, 14), ylim=(0.5, 200), yscale="log")
    width.set(xlabel="Period (s)", ylabel="Capture width (m)", yticks=[1, 3, 10, 30, 100])
    width.yaxis.set_major_formatter(StrMethodFormatter("{x:g}"))
    width.yaxis.set_minor_formatter(NullFormatter())
    plan = sketch.blank(figure.add_subplot(grid[1]), (-2.2, 3.2), (-3.6, 3.6))
    plan.set_title("Radiated height,\nseen from above", loc="center")
    sketch.arrow(plan, (-1.2, -3.1), (2.6, -3.1), "waves", color=BLUE)
    lines = {"no limit": (BLACK, "--"), "with the stroke limit": (GREEN, "-")}
    absorber.legend(figure, lines=lines | {"diameter": (RED, ":")})
    return [width, plan]


def _draw_capture(capture: _Capture, panels: Sequence[Axes]) -> None:
    width, plan = panels
    for count, name in enumerate(("λ/2π", "λ/π", "3λ/2π"), start=1):
        guide = count * capture.wavelength / (2 * np.pi)
        width.plot(capture.period, guide, color=GREY, lw=0.8)
        sketch.label(width, (14, guide[-1]), name, side="right", size=9)
    width.fill_between(capture.period, capture.limited, 0.5, color=GREEN, alpha=0.2, lw=0)
    width.plot(capture.period, capture.limited, color=GREEN)
    width.plot(capture.period, capture.free, "--", color=BLACK)
    width.axhline(2 * capture.radius, color=RED, ls=":")
    compass = np.exp(1j * np.linspace(0, 2 * np.pi, len(capture.pattern)))
    lobes, hull = capture.pattern * compass, capture.radius / 20 * compass
    plan.fill(lobes.real, lobes.imag, facecolor=RED, alpha=0.25, lw=0)
    plan.plot(lobes.real, lobes.imag, color=RED)
    sketch.body(plan, np.column_stack([hull.real, hull.imag]))


def _stage_reversal(figure: Figure) -> Sequence[Axes]:
    forward, backward = figure.subplots(2)
    stage_sea(forward, "Driven in still water", 32, (-7, 5))
    stage_sea(backward, "The same motion, with those waves sent back in", 32, (-7, 5))
    forward.set_xlabel("")
    lines = {"incident + scattered + radiated": (BLUE, "-"), "top film, backwards": (RED, ":")}
    absorber.legend(figure, lines=lines)
    return [forward, backward]


def _draw_reversal(reversal: _Reversal, panels: Sequence[Axes]) -> None:
    forward = reversal.forward
    for axes, shot in zip(panels, (forward, reversal.backward), strict=True):
        absorber.draw_sea(axes, shot)
        absorber.draw_hulls(axes, shot, 2.5)
    rewound = forward.now(forward.elevation.conj())
    panels[1].plot(forward.x[::5], rewound[::5], "o", color=RED, markersize=3.5, zorder=1.5)
