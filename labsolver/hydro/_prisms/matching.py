"""The matching, for a stack of periods at once.

Weighed by each gap function, the potentials outside and under the bodies must agree:

    c f + (decaying terms outside) v = (terms under the body) (u, w) + constant.

Here u is the velocity through the gap, v is u together with the walls' velocity, w is the bottom's
velocity, f is the travelling term and c is each profile's share in it. Each body's constant is set
by its mass balance. All but f is real, so u is first eliminated in favour of f. That leaves a small
complex system: the travelling term's integral equation, with q = (a known part) + (a matrix) f.

The problems solved, in order, are a unit velocity in each mode, each incident wave, and what each
wave adds when the bodies' fronts reflect nothing.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from labsolver._arrays import ComplexArray, FloatArray
from labsolver.hydro._prisms.decaying import Decaying
from labsolver.hydro._prisms.footprint import Footprint
from labsolver.hydro._prisms.geometry import dot
from labsolver.hydro._prisms.matrices import Array, least_squares, times
from labsolver.hydro._prisms.model import Model
from labsolver.hydro._prisms.vertical import ALL, GAP, WALL, travelling_scale


@dataclass(frozen=True, eq=False)
class Solution:
    """Potentials at one period. The last axis of each array is the problem.

    The incident potential is exp(ik·x) at the surface, with x measured from the plan's origin.

    Attributes:
        along: The wavenumber along a row.
        travelling: f and ∂f/∂n at the surface, as (2, node, problem).
        velocity: v, as (parity, kept node, profile, problem).
        forces: ∫ φ n dS over the hulls with n into them, as (mode, problem).
        undisturbed: The same for the incident waves alone, as (mode, heading).
    """

    model: Model
    wavenumber: float
    along: float
    travelling: ComplexArray
    velocity: ComplexArray
    forces: ComplexArray
    undisturbed: ComplexArray

    @cached_property
    def decaying(self) -> ComplexArray:
        """f and ∂f/∂n of the decaying terms, gathered on the rungs: (2, rung, node, problem).

        Only the waves near a body need them.
        """
        terms = Decaying(self.model, np.array([self.wavenumber]), self.along)
        return np.asarray(terms.at_surface(self.velocity[None])[0])


def solve_periods(
    model: Model, k: FloatArray, headings: ComplexArray, along: float
) -> list[Solution]:
    """Solve every problem at each wavenumber k. `headings` are the waves' unit vectors."""
    footprint = model.footprint
    mesh, mirrors = footprint.mesh, footprint.mirrors
    decaying = Decaying(model, k, along)
    by_rim = {rim: rim.on_travelling(k) for rim in set(model.rims)}
    shares = np.stack([by_rim[rim] for rim in model.rims], axis=1)
    kept = shares[:, None, mesh.body[mirrors.kept]]
    walls = mirrors.split(footprint.walls)[None]
    count, modes = len(mirrors.kept), walls.shape[-1]

    # The gap velocity and the constants, for a unit f at each node and then for each mode.
    gap, constants = _eliminate(model, decaying, kept[:, 0, :, GAP], walls)
    scaled = (kept * travelling_scale(k, footprint.depth)[:, None, None, None] ** 2)[..., None, :]
    slope = (scaled[..., GAP] @ gap)[..., 0, :]
    slope[..., count:] += (scaled[..., WALL] @ walls)[..., 0, :]
    f, q = _travelling(footprint, k, headings, along, slope[..., :count], slope[..., count:])

    stack, problems = f.shape[:2], f.shape[-1]
    own_mode = np.broadcast_to(np.eye(modes, problems), (*stack, modes, problems))
    causes = np.concatenate([f, own_mode], axis=2)
    in_gap = times(gap.reshape(*stack, -1, count + modes), causes).reshape(*gap.shape[:4], -1)
    velocity = np.concatenate([in_gap, walls @ own_mode[:, :, None]], axis=3)
    on_walls = decaying.potential(velocity, WALL, ALL) + kept[..., WALL, None] * f[..., None, :]
    pushed = (footprint.walls * mesh.weights[:, None, None]).reshape(-1, modes).T
    forces = _bottom_forces(
        model, mirrors.join(in_gap, 1), mirrors.join(times(constants, causes), 1)
    )
    forces -= times(pushed, mirrors.join(on_walls, 1).reshape(len(k), -1, problems))
    travelling = mirrors.join(np.stack([f, q], axis=1), 2)
    undisturbed = _froude_krylov(model, k, headings, shares[..., WALL])
    each = zip(k.tolist(), travelling, velocity, forces, undisturbed, strict=True)
    return [Solution(model, wavenumber, along, *arrays) for wavenumber, *arrays in each]


def _eliminate(
    model: Model, decaying: Decaying, shares: FloatArray, walls: FloatArray
) -> tuple[Array, Array]:
    """u as (period, parity, node, gap function, cause), and the constant at each node likewise.

    The unknowns are u, node by node, and then one constant for each body that has kept nodes.
    """
    footprint = model.footprint
    mesh, mirrors = footprint.mesh, footprint.mirrors
    (periods, count, functions), modes = shares.shape, walls.shape[-1]
    bodies, owner = np.unique(mesh.body[mirrors.kept], return_inverse=True)
    stack, size = (periods, len(mirrors.images)), count * functions

    by_walls = decaying.potential(walls, GAP, WALL)
    pairs = zip(model.unders, footprint.bottoms, strict=True)
    by_bottoms = mirrors.split(np.concatenate([under.gap_bottom @ w for under, w in pairs]))
    given = np.zeros((*stack, size + len(bodies), count + modes), dtype=by_walls.dtype)
    given[..., np.arange(size), np.arange(size) // functions] = shares.reshape(periods, 1, size)
    given[..., :size, count:] = (by_walls - by_bottoms).reshape(*stack, size, modes)

    matrix = np.zeros((*stack, size + len(bodies), size + len(bodies)), dtype=by_walls.dtype)
    gaps = matrix[..., :size, :size].reshape(*stack, count, functions, count, functions)
    decaying.subtract_gap_matrix(gaps)
    rising = mirrors.split(footprint.bottoms[mesh.body, 0])
    for border, body in enumerate(bodies, start=size):
        folded = model.folded_unders[body]
        own, even = folded.nodes, folded.even
        span = slice(own.start * functions, own.stop * functions)
        gaps[:, :, own, :, own] += folded.gap_gap
        matrix[:, even, span, border] = folded.by_constant
        # The mass balance: what leaves through the gap is what the bottom pushes down.
        matrix[:, even, border, span] = folded.outflow
        given[:, even, border, count:] = -rising[even, own.start]
        matrix[:, ~even, border, border] = 1

    solved = np.linalg.solve(matrix, given)
    gap = solved[:, :, :size].reshape(*stack, count, functions, -1)
    return gap, solved.take(size + owner, axis=2)


def _travelling(
    footprint: Footprint,
    k: FloatArray,
    headings: ComplexArray,
    along: float,
    by_f: Array,
    by_modes: Array,
) -> tuple[ComplexArray, ComplexArray]:
    """f and q as (period, parity, node, problem), given that q = by_f @ f + by_modes."""
    mesh, mirrors, outside = footprint.mesh, footprint.mirrors, footprint.outside
    ik = 1j * k[:, None, None]
    # A front faces the waves. Scaling the incident wave's normal velocity there by Kr leaves
    # (1 - Kr) of it passing through, on top of the velocity of the hull and the gap.
    facing = np.minimum(dot(mesh.normals[:, None], headings), 0)
    absorbed = mirrors.split(ik * facing * np.exp(ik * dot(mesh.nodes[:, None], headings)), 1)
    known = np.concatenate([by_modes, 0 * absorbed, absorbed], axis=-1)

    of_f, of_q = outside.equation(-1j * k, along)
    given = -of_q @ known
    incident = np.exp(ik[..., None] * dot(mirrors.reflect(outside.targets)[..., None], headings))
    given[..., by_modes.shape[-1] : -len(headings)] = mirrors.parities(incident, 1)
    matrix = of_f + times(by_f.mT, of_q.mT).mT
    f = least_squares(matrix, given)
    return f, times(by_f, f) + known


def _bottom_forces(model: Model, gap: ComplexArray, constants: ComplexArray) -> ComplexArray:
    """∫ φ w dA over the bottoms, as (period, mode, problem)."""
    footprint, periods, problems = model.footprint, len(gap), gap.shape[-1]
    forces = np.zeros((periods, footprint.bottoms.shape[-1], problems), dtype=complex)
    for body, (under, w) in enumerate(zip(model.unders, footprint.bottoms, strict=True)):
        own = np.flatnonzero(footprint.mesh.body == body)
        through = gap.take(own, axis=1).reshape(periods, -1, problems)
        moments = times(under.bottom_gap.reshape(len(w), -1), through)
        moments[..., : w.shape[1]] += under.bottom_bottom @ w
        moments[:, 0] += footprint.planes[body].area * constants[:, own[0]]
        forces += times(w.T, moments)
    return forces


def _froude_krylov(
    model: Model, wavenumbers: FloatArray, headings: ComplexArray, on_walls: FloatArray
) -> ComplexArray:
    """∫ φ n dS for the incident waves alone. `on_walls` is their share in each body's wall."""
    footprint, k = model.footprint, wavenumbers[:, None, None]
    mesh = footprint.mesh
    wave = np.exp(1j * k * dot(mesh.nodes[:, None], headings)) * mesh.weights[:, None]
    slope = 1j * k * dot(mesh.normals[:, None], headings) * wave
    walls = (on_walls[:, mesh.body, None] @ footprint.walls)[:, :, 0]
    forces = -times(walls.mT, wave)
    for body, (rim, plane) in enumerate(zip(model.rims, footprint.planes, strict=True)):
        own = mesh.body == body
        # Green's identity turns the integral over the bottom into one round its edge.
        moments = times(plane.slopes(mesh.normals[own]).T, wave[:, own])
        moments -= times(plane.values(mesh.nodes[own]).T, slope[:, own])
        keel = np.exp(-k * rim.draft) * (1 + np.exp(-2 * k * rim.gap))
        keel /= (1 + np.exp(-2 * k * rim.depth)) * k**2
        forces += times(footprint.bottoms[body].T, moments) * keel
    return forces
