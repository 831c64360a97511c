"""The water outside the bodies (Yoneyama and Kashima 2021, eq. 2).

With φ = Σ fₙ(x, y) Zₙ(z), each term obeys (∇² - κₙ²) fₙ = 0 in plan. If q = ∂f/∂n on the outlines,

    (½ - K) f + S q = the incident wave, at the nodes;
         -K f + S q = the incident wave, inside a body.

The first fails for the travelling term at the *irregular* periods, those of a basin shaped like
the body. A few points of the second kind (the CHIEF method) remove them.
"""

import math

import numpy as np
import shapely

from labsolver._arrays import ComplexArray, FloatArray
from labsolver.hydro._prisms.geometry import from_xy
from labsolver.hydro._prisms.lattice import Sources
from labsolver.hydro._prisms.matrices import Array, batches
from labsolver.hydro._prisms.mesh import Mesh
from labsolver.hydro._prisms.mirrors import Mirrors
from labsolver.hydro._prisms.plan import Plan

_FIRST_BESSEL_ZERO = 2.405


class Outside:
    """The integral equations on the kept nodes, for wavenumbers up to `wavenumber`."""

    def __init__(self, plan: Plan, mesh: Mesh, mirrors: Mirrors, wavenumber: float) -> None:
        self._mirrors = mirrors
        inner = np.concatenate([_inner_points(polygon, wavenumber) for polygon in plan.polygons])
        inner = inner[np.isin(np.abs(inner[:, None] - mesh.nodes).argmin(axis=1), mirrors.kept)]
        self.targets = np.append(mesh.nodes[mirrors.kept], inner)
        self._sources = Sources(self.targets, mesh, plan.pitch, wavenumber, tabled=True)
        self._half = np.eye(len(self.targets), len(mirrors.kept)) / 2

    def equation(self, kappa: Array, along: float) -> tuple[Array, Array]:
        """The matrices of f and of q, as (κ, parity, target, kept node)."""
        single, double = self._sources.layers(kappa, along)
        return self._half - self._mirrors.fold(double), self._mirrors.fold(single)

    def decaying_maps(self, rates: FloatArray, along: float) -> Array:
        """The maps from q to f, as (parity, kept node, kept node, rate)."""
        parities, count = self._mirrors.images.shape
        maps = np.empty((parities, count, count, len(rates)), dtype=complex if along else float)
        for some in batches(len(rates), parities * count**2):
            f, q = self.equation(rates[some], along)
            maps[..., some] = np.moveaxis(np.linalg.solve(f[:, :, :count], -q[:, :, :count]), 0, -1)
        return maps


def _inner_points(polygon: shapely.Polygon, wavenumber: float) -> ComplexArray:
    """Points scattered inside a body, or none if the waves are too long to resonate in it."""
    # No basin resonates sooner than the circle of its area, or at k × inner radius below 1.
    radius = shapely.maximum_inscribed_circle(polygon, polygon.length / 1e3).length
    lowest = max(_FIRST_BESSEL_ZERO * math.sqrt(math.pi / polygon.area), 1 / radius)
    if wavenumber < 0.8 * lowest:
        return np.zeros(0, dtype=complex)
    # About two points to a wavelength, stepped in from the wall by uneven amounts.
    count = 12 + math.ceil(polygon.length * wavenumber / math.pi)
    steps = np.arange(count)
    on_wall = shapely.line_interpolate_point(
        polygon.exterior, (steps + 0.5) / count, normalized=True
    )
    rim = from_xy(shapely.get_coordinates(on_wall))
    inward = 1j * (np.roll(rim, -1) - np.roll(rim, 1))
    reach = min(radius, 2.5 / wavenumber) * (0.3 + 0.7 * (steps * 0.618034 % 1))
    points = rim + reach * inward / np.abs(inward)
    core = polygon.buffer(-0.2 * reach.min())
    inside: ComplexArray = points[shapely.contains_xy(core, points.real, points.imag)]
    return inside
