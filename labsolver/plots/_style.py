"""The look that all figures share."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import matplotlib
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.rcsetup import cycler

# Okabe and Ito's colours, which readers with any common colour blindness can tell apart.
BLUE = "#0072b2"
RED = "#d55e00"
GREEN = "#009e73"
ORANGE = "#e69f00"
PINK = "#cc79a7"
SKY = "#56b4e9"
BLACK = "#1f2933"
GREY = "#7b8794"

WATER = "#d6ebf7"
HULL = "#52606d"
SAND = "#e3d5b8"

# Narrow figures with large type stay legible when a phone shrinks them.
_WIDTH_INCHES = 6.4
_DOTS_PER_INCH = 120

_SETTINGS: dict[Any, Any] = {
    "font.size": 11,
    "text.color": BLACK,
    "axes.edgecolor": GREY,
    "axes.labelcolor": BLACK,
    "axes.titlesize": 11,
    "axes.titleweight": "bold",
    "axes.titlelocation": "left",
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.grid": True,
    "axes.axisbelow": True,
    "axes.prop_cycle": cycler(color=[BLUE, RED, GREEN, ORANGE, PINK, SKY, BLACK]),
    "grid.color": "#e4e7eb",
    "xtick.color": GREY,
    "ytick.color": GREY,
    "xtick.labelcolor": BLACK,
    "ytick.labelcolor": BLACK,
    "xtick.labelsize": 10,
    "ytick.labelsize": 10,
    "lines.linewidth": 2,
    "legend.frameon": False,
    "legend.fontsize": 10,
    "figure.facecolor": "white",
    "image.cmap": "viridis",
}


# The settings are global, and Jupyter answers sliders on a thread of its own.
_DRAWING = threading.RLock()


@contextmanager
def styled() -> Iterator[None]:
    """Draw in the book's style, leaving the user's own settings alone. Also a decorator."""
    # rc_context would copy every setting there is, for each picture of a slider.
    with _DRAWING:
        before = {name: matplotlib.rcParams[name] for name in _SETTINGS}
        matplotlib.rcParams.update(_SETTINGS)
        try:
            yield
        finally:
            matplotlib.rcParams.update(before)


def new_figure(height: float = 3.6) -> Figure:
    """An empty figure of the book's width and the given height in inches, unknown to pyplot."""
    figure = Figure(figsize=(_WIDTH_INCHES, height), dpi=_DOTS_PER_INCH, layout="constrained")
    FigureCanvasAgg(figure)
    return figure
