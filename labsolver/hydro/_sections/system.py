"""The linear system for the pressure head ψ = p/ρg on the boundary.

On a hull ∂ψ/∂n is given. On the surface ∂ψ/∂n = Kψ + (a given part), with K = ω²/g. Green's
identity becomes (½ - D + K S_surface) ψ = -S × given. It is solved by Galerkin's method with
continuous cubics. Only the surface's columns hold K, so the hulls' unknowns are eliminated once.
The kernel knows nothing of waves, so there are no irregular frequencies.
"""

import numpy as np
from scipy import linalg, sparse

from labsolver._arrays import ComplexArray, FloatArray
from labsolver.hydro._sections.influence import influence_matrices
from labsolver.hydro._sections.layout import Layout
from labsolver.hydro._sections.mesh import GAUSS_POINTS, NODES_PER_PANEL, Mesh

_MANY_PERIODS = 20


def boundary_heads(
    mesh: Mesh, layout: Layout, deep_wavenumbers: FloatArray, given: ComplexArray
) -> ComplexArray:
    """ψ as (period, node, problem), from the given part of ∂ψ/∂n laid out the same way."""
    single, double = influence_matrices(mesh, layout)
    basis = _continuous_basis(len(mesh.owner))
    test = basis.T * mesh.weights
    test = sparse.diags_array(1 / abs(test).sum(axis=1)) @ test
    forcing = -(test @ single)
    matrix = (test @ basis / 2).toarray() - test @ double @ basis
    surface = -(forcing * ~mesh.on_hull) @ basis

    wet = abs(basis).T @ ~mesh.on_hull > 0
    dry = ~wet
    # The hulls' rows give their unknowns in terms of the surface's and of the forcing.
    columns = np.hstack([matrix[:, wet], surface[:, wet], forcing])
    hull_rows = np.linalg.solve(matrix[np.ix_(dry, dry)], columns[dry])
    surface_rows = columns[wet] - matrix[np.ix_(wet, dry)] @ hull_rows
    splits = [wet.sum(), 2 * wet.sum()]
    hull_fixed, hull_varying, hull_forcing = np.hsplit(hull_rows, splits)
    fixed, varying, surface_forcing = np.hsplit(surface_rows, splits)

    # With the node first, one product serves every period and problem.
    periods, nodes, problems = given.shape
    flat, deep = given.swapaxes(0, 1).reshape(nodes, -1), np.repeat(deep_wavenumbers, problems)
    forced = (surface_forcing @ flat).reshape(-1, periods, problems)
    on_surface = _solve_each(fixed, varying, deep_wavenumbers, forced).reshape(len(fixed), -1)
    unknowns = np.empty((len(wet), flat.shape[1]), dtype=complex)
    unknowns[wet] = on_surface
    unknowns[dry] = hull_forcing @ flat - hull_fixed @ on_surface - hull_varying @ on_surface * deep
    return np.ascontiguousarray((basis @ unknowns).reshape(nodes, periods, -1).swapaxes(0, 1))


def _solve_each(
    fixed: ComplexArray, varying: ComplexArray, deep: FloatArray, given: ComplexArray
) -> ComplexArray:
    """Solve (F + KV) x = b at each K, with b and x as (unknown, period, problem).

    For many periods, write it as (1 + (K - σ)M) x = (F + σV)⁻¹b, with M = (F + σV)⁻¹V. One change
    of basis leaves M with a single diagonal below the main one, and then a period costs n², not n³.
    """
    if len(deep) < _MANY_PERIODS:
        each = (np.linalg.solve(fixed + k * varying, given[:, n]) for n, k in enumerate(deep))
        return np.stack(list(each), axis=1)
    # Every resonance lies on or below the real axis, so this σ is clear of them all.
    shift, size = 1j * np.sqrt(deep.min() * deep.max()), len(fixed)
    inverse = np.linalg.inv(fixed + shift * varying)
    hessenberg, turn = linalg.hessenberg(inverse @ varying, calc_q=True)
    solved = (turn.conj().T @ inverse @ given.reshape(size, -1)).reshape(given.shape)
    # LAPACK keeps a banded matrix by its diagonals, with one spare row for pivoting.
    row, column = np.triu_indices(size, -1)
    bands = np.zeros((size + 2, size), dtype=complex, order="F")
    bands[size + row - column, column] = hessenberg[row, column]
    for n, k in enumerate(deep):
        matrix = (k - shift) * bands
        matrix[size] += 1
        solved[:, n] = linalg.lapack.zgbsv(1, size - 1, matrix, solved[:, n], overwrite_ab=True)[2]
    return np.asarray((turn @ solved.reshape(size, -1)).reshape(given.shape))


def _continuous_basis(panels: int) -> sparse.csr_array:
    """Values at the nodes of piecewise polynomials that neighbouring panels share at their ends."""
    degree = NODES_PER_PANEL - 1
    knots = -np.cos(np.linspace(0, np.pi, NODES_PER_PANEL))
    local = np.vander(GAUSS_POINTS) @ np.linalg.inv(np.vander(knots))
    panel, node, knot = np.indices((panels, *local.shape)).reshape(3, -1)
    return sparse.csr_array(
        (local[node, knot], (panel * NODES_PER_PANEL + node, panel * degree + knot))
    )
