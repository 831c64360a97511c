"""A plan view of K_d: blue where the waves are lower than those that arrive, red where higher."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.colors import Normalize
from matplotlib.figure import Figure
from matplotlib.patches import Polygon
from numpy.typing import ArrayLike

from labsolver import breakwater, motion
from labsolver._arrays import FloatArray
from labsolver.plots import _sketch as sketch
from labsolver.plots._raster import raster
from labsolver.plots._style import BLACK, HULL

_COLORS = ScalarMappable(Normalize(0, 2), "RdBu_r")


@dataclass(frozen=True, eq=False)
class Map:
    """K_d as (y, x), with the way that the waves travel and the area to outline, if any."""

    shelter: breakwater.Shelter
    x: FloatArray
    y: FloatArray
    values: FloatArray
    direction_deg: float | None
    area: ArrayLike | None


def points(x: FloatArray, y: FloatArray) -> FloatArray:
    """A grid's points as a list of (x, y), row by row."""
    return np.dstack(np.meshgrid(x, y)).reshape(-1, 2)


def stage(axes: Axes, x: FloatArray, y: FloatArray) -> Axes:
    """Set the axes to the grid, true to scale."""
    axes.set(xlim=x[[0, -1]], ylim=y[[0, -1]], xlabel="$x$ (m)", ylabel="$y$ (m)", aspect="equal")
    axes.grid(visible=False)
    return axes


def color_bar(figure: Figure, axes: Axes | Sequence[Axes], *, location: str = "right") -> None:
    """The scale, beside or below the axes."""
    bar = figure.colorbar(_COLORS, ax=axes, extend="max", location=location, shrink=0.8, aspect=30)
    bar.set_ticks([0, 0.5, 1, 1.5, 2])
    bar.set_label("$K_d$: local height / incident height")


def draw(axes: Axes, kd: Map) -> None:
    """The map, with its hulls, lines and area, and an arrow for the waves."""
    half_x, half_y = (kd.x[1] - kd.x[0]) / 2, (kd.y[1] - kd.y[0]) / 2
    extent = kd.x[0] - half_x, kd.x[-1] + half_x, kd.y[0] - half_y, kd.y[-1] + half_y
    raster(axes, kd.values, extent, _COLORS)
    for hull, lines in zip(kd.shelter.hulls, kd.shelter.lines, strict=True):
        sketch.body(axes, hull.prism.vertices)
        draw_lines(axes, lines)
    if kd.area is not None:
        corners = np.asarray(kd.area, dtype=float)
        axes.add_artist(Polygon(corners, fill=False, linestyle="--", edgecolor=BLACK, zorder=3))
    if kd.direction_deg is not None:
        size, angle = np.ptp(kd.x) / 24, np.radians(kd.direction_deg)
        x, y = kd.x[0] + 1.4 * size, kd.y[0] + 1.4 * size
        across, up = size * np.cos(angle), size * np.sin(angle)
        sketch.arrow(axes, (x - across, y - up), (x + across, y + up), width=2.5)


def draw_lines(axes: Axes, lines: Sequence[motion.Line]) -> None:
    """Mooring lines from above, with a dot on each anchor."""
    ends = np.reshape(
        [[*line.anchor[:2], *line.fairlead[:2], np.nan, np.nan] for line in lines], -1
    )
    style = {"color": HULL, "linewidth": 0.8, "marker": "o", "markersize": 2.5}
    axes.plot(ends[::2], ends[1::2], markevery=3, zorder=1.5)[0].set(**style)
