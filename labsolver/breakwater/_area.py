"""Points and weights for a mean over the water inside a polygon."""

import math

import numpy as np
import shapely
from numpy.typing import ArrayLike, NDArray

from labsolver._arrays import FloatArray
from labsolver._errors import InputError, warn_validity
from labsolver.hydro import Flow, Prism

# Where Yoneyama and Kashima (2021, section 4.3) take their mean, for waves toward +y.
LEE_SQUARE = ((-25.0, 25.0), (25.0, 25.0), (25.0, 75.0), (-25.0, 75.0))

_FEWEST_CELLS, _MOST_CELLS = 20, 200  # along a side
_CELLS_PER_WAVELENGTH = 6


def wet_cells(area: ArrayLike, flow: Flow) -> tuple[FloatArray, FloatArray]:
    """A point in each cell of a grid cut to the water in `area`, and each cell's share of it."""
    try:
        polygon = shapely.Polygon(Prism(area, draft=1).outline)
    except InputError as error:
        raise InputError(str(error).replace("outline", "area")) from None
    wet = polygon.difference(shapely.union_all(_plans(flow, polygon)))
    if wet.area <= 1e-9 * polygon.area:
        raise InputError("the area holds no water: it lies wholly inside a hull")
    left, bottom, right, top = wet.bounds
    wavelength = 2 * np.pi / flow.wavenumber.max()
    x, y = _edges(left, right, wavelength), _edges(bottom, top, wavelength)
    points = np.dstack(np.meshgrid((x[1:] + x[:-1]) / 2, (y[1:] + y[:-1]) / 2))
    steps = np.array([x[1] - x[0], y[1] - y[0]])
    sizes = np.full(points.shape[:2], steps.prod())
    # Only a cell near the water's edge, or beyond it, needs a closer look.
    edge = ~shapely.contains_xy(wet.buffer(-0.51 * math.hypot(*steps)), *points.transpose(2, 0, 1))
    row, column = np.nonzero(edge)
    points[edge], sizes[edge] = _cut(shapely.box(x[column], y[row], x[column + 1], y[row + 1]), wet)
    kept = sizes > 1e-12 * wet.area
    return points[kept], sizes[kept] / sizes[kept].sum()


def _cut(cells: NDArray[np.object_], wet: shapely.Geometry) -> tuple[FloatArray, FloatArray]:
    """A point in the wet part of each cell, and that part's area."""
    shapely.prepare(wet)
    cut = ~shapely.covers(wet, cells)
    cells[cut] = shapely.intersection(cells[cut], wet)
    points, sizes = np.zeros((len(cells), 2)), shapely.area(cells)
    some = cells[sizes > 0]
    # A cell that wraps round a hull's corner may have its centroid inside the hull.
    middles = shapely.centroid(some)
    dry = ~shapely.contains(wet, middles)
    middles[dry] = shapely.point_on_surface(some[dry])
    points[sizes > 0] = shapely.get_coordinates(middles)
    return points, sizes


def _plans(flow: Flow, polygon: shapely.Polygon) -> list[shapely.Polygon]:
    """The bodies' outlines, and in a row those of every cell that may reach into the polygon."""
    outlines = [shape.vertices for shape in flow.shapes]
    shifts = np.zeros(1)
    if flow.pitch is not None:
        y, (_, bottom, _, top) = np.vstack(outlines)[:, 1], polygon.bounds
        first, last = (bottom - y.max()) // flow.pitch, (top - y.min()) // flow.pitch
        shifts = flow.pitch * np.arange(first, last + 1)
    return [shapely.Polygon(one + np.array([0, shift])) for one in outlines for shift in shifts]


def _edges(low: float, high: float, wavelength: float) -> FloatArray:
    wavelengths = (high - low) / wavelength
    if 2 * wavelengths > _MOST_CELLS:
        warn_validity(
            f"the area is {wavelengths:.0f} wavelengths across, which {_MOST_CELLS} cells sample "
            "only coarsely; take the mean over smaller parts of it"
        )
    cells = np.clip(math.ceil(_CELLS_PER_WAVELENGTH * wavelengths), _FEWEST_CELLS, _MOST_CELLS)
    return np.linspace(low, high, cells + 1)
