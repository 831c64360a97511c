"""Drawings of an irregular sea: its components, its spectrum, its directions and its power."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.colors import LinearSegmentedColormap, Normalize
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from labsolver import waves
from labsolver._arrays import FloatArray
from labsolver._water import Water
from labsolver.plots import _sketch as sketch
from labsolver.plots._raster import raster
from labsolver.plots._style import BLACK, BLUE, GREEN, GREY, ORANGE, RED, SKY, new_figure, styled

_FREQUENCY = np.linspace(0.002, 0.35, 350)
_PERIOD_COLOURS: dict[waves.PeriodKind, str] = {
    "peak": BLACK,
    "energy": RED,
    "mean": GREEN,
    "zero-crossing": ORANGE,
}
_ELEVATION = Normalize(-1.5, 1.5)
_SEA_COLOURS = LinearSegmentedColormap.from_list("sea", ["#06304f", BLUE, SKY, "#ffffff"])


@dataclass(frozen=True)
class _Sample:
    """A sea, the bands that stand for it, and the record that they make."""

    sea: waves.SeaState
    bands: waves.Spectrum
    time: FloatArray
    elevation: FloatArray


@dataclass(frozen=True)
class _Surface:
    directions: waves.Directions
    elevation: FloatArray


@dataclass(frozen=True)
class _SeaAtDepth:
    """A sea at one depth, and its power at others over its power in deep water."""

    sea: waves.SeaState
    water: Water
    depths: FloatArray
    ratios: FloatArray


@styled()
def superposition() -> Figure:
    """Four regular waves and their sum, beside the spectrum that lists them."""
    figure = new_figure(3.3)
    axes = sketch.blank(figure.subplots(), (-6, 112), (-3.4, 12.2), equal=False)
    time = np.linspace(0, 70, 400)
    parts = [(0.07, 0.55, 1.0), (0.1, 0.95, 4.0), (0.14, 0.7, 2.4), (0.2, 0.35, 0.3)]
    total = np.zeros_like(time)
    for row, (frequency, amplitude, phase) in enumerate(parts):
        level, color = 10.6 - 2.2 * row, [GREEN, RED, ORANGE, SKY][row]
        wave = amplitude * np.cos(2 * np.pi * frequency * time - phase)
        total += wave
        axes.plot(time, level + wave, color=color, linewidth=1.6)
        axes.plot(
            [82, 82 + 26 * amplitude**2],
            [level, level],
            color=color,
            linewidth=13,
            solid_capstyle="butt",
        )
        sketch.label(axes, (-3, level), "+" if row else "", size=14)
    sketch.water(axes, time, total, still=False)
    sketch.label(axes, (-3, 0), "=", size=14)
    sketch.label(axes, (35, -2.8), "time →", size=10)
    sketch.arrow(axes, (82, 11.6), (82, 1.6), width=1)
    sketch.label(axes, (82, 1.6), "frequency", side="below", size=10)
    sketch.arrow(axes, (82, 11.6), (110, 11.6), "variance $a^2/2$", width=1)
    sketch.label(axes, (95, -1.2), "the spectrum")
    return figure


def _stage_sample(figure: Figure, top: float) -> Sequence[Axes]:
    spectrum, record = figure.subplots(2)
    spectrum.set(xlim=(0, 0.35), ylim=(0, top), xlabel="Frequency $f$ (Hz)", ylabel="$S$ (m²/Hz)")
    record.set(xlim=(0, 240), ylim=(-2, 2), xlabel="Time (s)", ylabel="Elevation (m)")
    record.set_title("Synthetic record")
    record.grid(False)
    return [spectrum, record]


def _stage_components(figure: Figure) -> Sequence[Axes]:
    keys = [Line2D([], [], color=BLUE, label="spectrum"), Patch(color=SKY, label="one wave each")]
    figure.legend(handles=keys, loc="outside upper center", ncols=2)
    return _stage_sample(figure, 4)


def _draw_components(sample: _Sample, panels: Sequence[Axes]) -> None:
    (spectrum, record), bands = panels, sample.bands
    half = bands.band_width / 2
    edges = np.append(bands.frequency - half, (bands.frequency + half)[-1])
    spectrum.stairs(bands.density, edges, fill=True, color=SKY, alpha=0.7)
    spectrum.vlines(edges[1:-1], 0, bands.density[1:], color="white", linewidth=0.8)
    spectrum.plot(_FREQUENCY, sample.sea.density(_FREQUENCY), color=BLUE)
    sketch.water(record, sample.time, sample.elevation, still=False)


def _stage_spectrum(figure: Figure) -> Sequence[Axes]:
    keys = [Line2D([], [], color=color, label=kind) for kind, color in _PERIOD_COLOURS.items()]
    figure.legend(handles=keys, loc="outside upper center", ncols=4, title="1 / period")
    return _stage_sample(figure, 14)


def _draw_spectrum(sample: _Sample, panels: Sequence[Axes]) -> None:
    (spectrum, record), sea = panels, sample.sea
    density = sea.density(_FREQUENCY)
    spectrum.fill_between(_FREQUENCY, density, color=SKY, alpha=0.4, linewidth=0)
    spectrum.plot(_FREQUENCY, density, color=BLUE)
    marks = [1 / sea.period_as(kind) for kind in _PERIOD_COLOURS]
    spectrum.vlines(marks, 0, 14, colors=list(_PERIOD_COLOURS.values()), linewidth=1.2)
    sketch.water(record, sample.time, sample.elevation, still=False)
    half = sea.height / 2
    record.hlines([-half, half], 0, 240, color=GREY, linewidth=0.8, linestyle="--")
    sketch.label(record, (226, half), "$H_{m0}/2$", side="above", size=10)


def _stage_surface(figure: Figure) -> Sequence[Axes]:
    grid = figure.add_gridspec(1, 2, width_ratios=[1, 3.3])
    fan = sketch.blank(figure.add_subplot(grid[0]), (-0.05, 1.1), (-1.1, 1.1))
    angle = np.linspace(-90, 90, 100)
    lobe = waves.spreading(angle) / waves.spreading(0) * np.exp(1j * np.radians(angle))
    fan.fill(lobe.real, lobe.imag, color=SKY, alpha=0.3, linewidth=0)
    fan.set_title("Directions", loc="center")
    plan = figure.add_subplot(grid[1])
    plan.set(xlim=(0, 800), ylim=(-300, 300), aspect="equal", xlabel="$x$ (m)", ylabel="$y$ (m)")
    scale = ScalarMappable(_ELEVATION, _SEA_COLOURS)
    figure.colorbar(
        scale, ax=plan, location="top", shrink=0.7, aspect=30, label="Synthetic elevation (m)"
    )
    return [fan, plan]


def _draw_surface(surface: _Surface, panels: Sequence[Axes]) -> None:
    (fan, plan), directions = panels, surface.directions
    reach = directions.weight / directions.weight.max()
    for tip in reach * np.exp(1j * np.radians(directions.direction_deg)):
        fan.plot([0, tip.real], [0, tip.imag], color=BLUE, linewidth=1.2, marker="o", markersize=3)
    raster(plan, surface.elevation, (0, 800, -300, 300), ScalarMappable(_ELEVATION, _SEA_COLOURS))


def _stage_power(figure: Figure) -> Sequence[Axes]:
    axes, ratio = figure.subplots(2, height_ratios=[1.4, 1])
    axes.set(xlim=(0, 0.3), ylim=(0, 700), xlabel="Frequency $f$ (Hz)")
    axes.set(ylabel="$ρ g c_g S$\n(kW/m per Hz)")
    ratio.set(
        xlim=(0, 102), ylim=(0.6, 1.25), xlabel="Depth (m)", ylabel="Power over its\ndeep value"
    )
    ratio.axhline(1, color=GREY, linestyle="--")
    keys = [
        Patch(color=GREEN, alpha=0.5, label="at this depth"),
        Line2D([], [], color=GREY, linestyle="--", label="in deep water"),
    ]
    figure.legend(handles=keys, loc="outside upper center", ncols=2)
    return [axes, ratio]


def _draw_power(case: _SeaAtDepth, panels: Sequence[Axes]) -> None:
    axes, ratio = panels
    energy = case.water.unit_weight * case.sea.density(_FREQUENCY) / 1000
    here, deep = (
        energy * waves.group_velocity(1 / _FREQUENCY, water) for water in (case.water, Water())
    )
    axes.fill_between(_FREQUENCY, here, color=GREEN, alpha=0.35, linewidth=0)
    axes.plot(_FREQUENCY, here, color=GREEN)
    axes.plot(_FREQUENCY, deep, "--", color=GREY)
    ratio.plot(case.depths, case.ratios, color=GREEN)
    chosen = np.interp(case.water.depth, case.depths, case.ratios)
    ratio.plot(case.water.depth, chosen, "o", color=GREEN, markersize=9, mec="white")
