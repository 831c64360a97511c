"""From the pressure head on the boundary to the waves anywhere on the surface.

Near the bodies the surface is part of the boundary, and is read off. Beyond it, Green's identity
with the free-surface Green function gives an outgoing wave and a local disturbance. Both follow
from one transform of the hull's data,

    T(μ) = ∫ (ψ ∂χ/∂n - χ ∂ψ/∂n) ds,    χ = exp(∓iμx) cosh μ(z + h) / cosh μh.

The wave has the amplitude T(k) g / (2iω c_g). The local part is an integral of
T(μ) exp(±iμx) / (μ tanh μh - K) over μ, which decays quickly along the rays arg μ = ±45°.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from labsolver import waves
from labsolver._arrays import ComplexArray, FloatArray, IntArray
from labsolver._water import Water
from labsolver.hydro._profile import depth_profile
from labsolver.hydro._sections.influence import TO_LEGENDRE
from labsolver.hydro._sections.layout import Layout
from labsolver.hydro._sections.mesh import NODES_PER_PANEL, SURFACE, Mesh

# The trapezoid rule in log μ is right to six digits with this step.
_LOG_STEP = 0.35


def _plane_waves(
    wavenumbers: ComplexArray | FloatArray,
    sign: float,
    points: FloatArray,
    normals: FloatArray,
    layout: Layout,
    origin: float,
) -> ComplexArray:
    """χ and ∂χ/∂n as (2, μ, point), with the image in the wall if there is one.

    χ = exp(i sign μ (x - origin)) cosh μ(z + h) / cosh μh.
    """
    mu, (x, z), (across, up) = wavenumbers[:, None], points.T, normals.T
    profile, slope = depth_profile(mu, z, layout.depth)
    direct, mirrored = np.exp(1j * sign * mu * (x - origin)), np.zeros(1)
    if layout.wall is not None:
        mirrored = np.exp(1j * sign * mu * (2 * layout.wall - x - origin))
    along_x = 1j * sign * mu * (direct - mirrored) * profile
    along_z = (direct + mirrored) * slope
    return np.stack([(direct + mirrored) * profile, along_x * across + along_z * up])


def incident_waves(
    wavenumber: FloatArray,
    direction_deg: FloatArray,
    points: FloatArray,
    normals: FloatArray,
    layout: Layout,
) -> ComplexArray:
    """ψ and ∂ψ/∂n with no body in the water, as (2, period, point, direction)."""
    signs = np.cos(np.radians(direction_deg))
    return np.stack([_plane_waves(wavenumber, s, points, normals, layout, 0.0) for s in signs], -1)


@dataclass(frozen=True, eq=False)
class Field:
    """The disturbance of each problem: every mode's radiation, then every direction's scattering.

    Attributes:
        head: ψ at the nodes, as (period, node, problem).
        given: ∂ψ/∂n on the hulls, and ∂ψ/∂n - Kψ on the surface, laid out the same way.
    """

    layout: Layout
    mesh: Mesh
    water: Water
    period: FloatArray
    head: ComplexArray
    given: ComplexArray

    @cached_property
    def wavenumber(self) -> FloatArray:
        return waves.wavenumber(self.period, self.water)

    @cached_property
    def deep_wavenumber(self) -> FloatArray:
        return waves.angular_frequency(self.period) ** 2 / self.water.gravity

    @cached_property
    def node_elevation(self) -> ComplexArray:
        """η = (∂ψ/∂z) / K, which means something only at the surface's nodes."""
        return self.head + self.given / self.deep_wavenumber[:, None, None]

    @cached_property
    def outgoing(self) -> ComplexArray:
        """Amplitudes of the waves toward +x and -x, referred to x = 0: (period, side, problem)."""
        omega = waves.angular_frequency(self.period)
        scale = self.water.gravity / (2j * omega * waves.group_velocity(self.period, self.water))
        amplitudes = np.zeros((len(self.period), 2, self.head.shape[-1]), dtype=complex)
        for side in self._open_sides:
            on_head, on_given = self._transform(self.wavenumber, side, origin=0.0)
            total = on_head[:, None] @ self.head - on_given[:, None] @ self.given
            amplitudes[:, int(side < 0)] = scale[:, None] * total[:, 0]
        return amplitudes

    def elevation(self, x: FloatArray, weights: ComplexArray) -> ComplexArray:
        """η as (period, point, sum), for `weights` of (period, problem, sum).

        It is NaN inside a hull and behind the wall.
        """
        result = np.full((len(self.period), len(x), weights.shape[-1]), np.nan, dtype=complex)
        surface = np.flatnonzero(self.mesh.owner == SURFACE)
        starts, ends = self.mesh.corners[surface, 0].real, self.mesh.corners[surface + 1, 0].real
        place = np.minimum(np.searchsorted(ends, x), len(surface) - 1)
        left, right = self.mesh.reach
        near = (starts[place] <= x) & (left < x) & (x <= right)
        result[:, near] = self._read_off(x[near], surface[place[near]], weights)
        for side in self._open_sides:
            beyond = x > right if side > 0 else x <= left
            if beyond.any():
                result[:, beyond] = self._carry(x[beyond], side, weights)
        return result

    @property
    def _open_sides(self) -> tuple[int, ...]:
        return (1, -1) if self.layout.wall is None else (-1,)

    def _read_off(self, x: FloatArray, panels: IntArray, weights: ComplexArray) -> ComplexArray:
        along = ((x - self.mesh.centers[panels, 0]) / self.mesh.halves[panels, 0]).real
        shares = np.polynomial.legendre.legvander(along, NODES_PER_PANEL - 1) @ TO_LEGENDRE
        nodes = NODES_PER_PANEL * panels[:, None] + np.arange(NODES_PER_PANEL)
        at_nodes = (self.node_elevation @ weights)[:, nodes]
        values: ComplexArray = np.einsum("xn,pxnc->pxc", shares, at_nodes)
        return values

    def _carry(self, x: FloatArray, side: int, weights: ComplexArray) -> ComplexArray:
        travelling = np.exp(1j * side * np.outer(self.wavenumber, x))
        wave = travelling[..., None] * (self.outgoing @ weights)[:, None, int(side < 0)]
        lowest = 1e-6 * min(self.deep_wavenumber.min(), 1 / self.layout.size)
        logs = np.arange(np.log(lowest), np.log(30 / self.mesh.margin), _LOG_STEP)
        mu = np.exp(logs + 0.25j * np.pi)
        edge = self.mesh.reach[int(side > 0)]
        on_head, on_given = self._transform(mu, side, origin=edge)
        tanh = np.tanh(mu * self.water.depth) if np.isfinite(self.water.depth) else 1
        steps = -_LOG_STEP * mu / (2 * np.pi * (mu * tanh - self.deep_wavenumber[:, None]))
        decay = _without_underflow(np.exp(1j * np.outer(np.abs(x - edge), mu)))
        head, given = (np.hstack(list(values @ weights)) for values in (self.head, self.given))
        steps = np.repeat(steps.T, wave.shape[-1], axis=1)
        for ray in (np.asarray, np.conj):
            local = ray(decay) @ (ray(steps) * (ray(on_head) @ head - ray(on_given) @ given))
            wave += local.reshape(len(x), len(wave), -1).swapaxes(0, 1)
        return np.asarray(wave)

    def _transform(
        self, mu: ComplexArray | FloatArray, side: int, origin: float
    ) -> tuple[ComplexArray, ComplexArray]:
        """The weights of `head` and of `given` in T(μ), each as (μ, node)."""
        mesh = self.mesh
        sources = mesh.on_hull.copy()
        for chamber in self.layout.chambers:
            sources |= mesh.on_surface_between(*chamber)
        points, normals = mesh.nodes[sources].real, mesh.normals[sources]
        both = np.zeros((2, len(mu), len(sources)), dtype=complex)
        both[..., sources] = _plane_waves(mu, -side, points, normals, self.layout, origin)
        value, slope = _without_underflow(both) * mesh.weights
        return slope * mesh.on_hull, value


def _without_underflow(values: ComplexArray) -> ComplexArray:
    """Zero for what is far too small to count. Products that underflow are very slow."""
    return np.where(np.abs(values) < 1e-60, 0, values)
