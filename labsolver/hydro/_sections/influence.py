"""Green's identity on the panels: ½ψ - Dψ + S ∂ψ/∂n = 0.

S and D integrate G = log(r) / 2π and ∂G/∂n along the boundary. Images in the bed and the wall make
both impermeable without panels of their own. Nothing here depends on the period.

On a panel with parameter t from -1 to 1, r² is a multiple of (t - a)(t - b). The integral of a
Legendre polynomial against either kernel is then a sum of Legendre functions Qₙ(a) and Qₙ(b),
which stays exact however close the point is. Far from a panel, Gauss's rule is as good.
"""

import numpy as np

from labsolver._arrays import BoolArray, ComplexArray, IntArray
from labsolver.hydro._sections.layout import Layout
from labsolver.hydro._sections.mesh import GAUSS_POINTS, GAUSS_WEIGHTS, NODES_PER_PANEL, Mesh

# From values at a panel's nodes to the coefficients of its Legendre series.
TO_LEGENDRE = np.linalg.inv(np.polynomial.legendre.legvander(GAUSS_POINTS, NODES_PER_PANEL - 1))

# In half lengths of a panel: beyond this, Gauss's rule is right to eight digits.
_NEAR = 5.0
# Blocks of this many rows keep the temporary arrays small.
_BLOCK = 64


def influence_matrices(mesh: Mesh, layout: Layout) -> tuple[ComplexArray, ComplexArray]:
    """S and D, as (node where the identity is written, node of the density)."""
    images = [mesh.nodes]
    if np.isfinite(layout.depth):
        images += [points * (1, -1) - (0, 2 * layout.depth) for points in images]
    if layout.wall is not None:
        images += [points * (-1, 1) + (2 * layout.wall, 0) for points in images]
    count = len(mesh.nodes)
    layers = np.zeros((2, count, count), dtype=complex)
    home = np.arange(count) // NODES_PER_PANEL
    for points in images:
        for start in range(0, count, _BLOCK):
            rows = slice(start, start + _BLOCK)
            own_panel = home[rows] if points is mesh.nodes else None
            single, double = _layers(points[rows], own_panel, mesh, layout.size)
            layers[0, rows] += single
            layers[1, rows] += double
    return layers[0], layers[1]


def _layers(
    points: ComplexArray, own_panel: IntArray | None, mesh: Mesh, scale: float
) -> tuple[ComplexArray, ComplexArray]:
    """Both integrals at some points, each as (point, node). r is in units of `scale`."""
    x, z = (points[:, None] - mesh.centers).transpose(2, 0, 1)
    run, rise = mesh.halves.T
    a, b = (x + 1j * z) / (run + 1j * rise), (x - 1j * z) / (run - 1j * rise)
    near = np.minimum(np.abs(a), np.abs(b)) < _NEAR
    stretch = (mesh.half_lengths / scale) ** 2

    product = (GAUSS_POINTS - a[..., None]) * (GAUSS_POINTS - b[..., None])
    product[near] = 1
    single = _log(product * stretch[:, None]) * GAUSS_WEIGHTS
    double = (a - b)[..., None] / product * GAUSS_WEIGHTS

    point, panel = np.nonzero(near)
    own = np.zeros(len(panel), bool) if own_panel is None else own_panel[point] == panel
    single[near], double[near] = _exact(a[near], b[near], stretch[panel], own)
    single *= mesh.half_lengths[:, None] / (4 * np.pi)
    double *= 1j / (4 * np.pi)
    return single.reshape(len(points), -1), double.reshape(len(points), -1)


def _exact(
    a: ComplexArray, b: ComplexArray, stretch: ComplexArray, own: BoolArray
) -> tuple[ComplexArray, ComplexArray]:
    """∫ log r² dt and ∫ [1/(t - a) - 1/(t - b)] dt, against each node's polynomial."""
    at_a, at_b = _legendre_second_kind(a, own), _legendre_second_kind(b, own)
    both = at_a + at_b
    single = np.empty((len(a), NODES_PER_PANEL), dtype=complex)
    single[:, 0] = 2 * (_log(stretch * (1 - a) * (1 - b)) + both[:, 0] + both[:, 1])
    single[:, 1:] = 2 * (both[:, 2:] - both[:, :-2]) / (2 * np.arange(1, NODES_PER_PANEL) + 1)
    return single @ TO_LEGENDRE, 2 * (at_b - at_a)[:, :-1] @ TO_LEGENDRE


def _legendre_second_kind(argument: ComplexArray, on_panel: BoolArray) -> ComplexArray:
    """Q₀, Q₁, … along a new last axis; principal values where the point lies on the panel."""
    zeroth = _log(np.where(on_panel, -1, 1) * (argument + 1) / (argument - 1)) / 2
    terms = [zeroth, argument * zeroth - 1]
    for n in range(1, NODES_PER_PANEL):
        terms.append(((2 * n + 1) * argument * terms[n] - n * terms[n - 1]) / (n + 1))
    return np.stack(terms, axis=-1)


def _log(value: ComplexArray) -> ComplexArray:
    # Several times faster than NumPy's complex logarithm.
    logarithm: ComplexArray = np.log(np.abs(value)) + 1j * np.angle(value)
    return logarithm
