"""Linear functions over a body's plan. A rigid bottom's upward velocity w is always one of them."""

from dataclasses import dataclass

import numpy as np

from labsolver._arrays import ComplexArray, FloatArray
from labsolver.hydro._prisms.geometry import dot
from labsolver.hydro._prisms.mesh import Mesh

_GAUSS = np.polynomial.legendre.leggauss(3)


@dataclass(frozen=True, eq=False)
class Waterplane:
    """The functions 1, ξ and η along the principal axes, each with a mean square of 1.

    `gradients` holds their three gradients.
    """

    area: float
    centroid: complex
    gradients: ComplexArray

    @classmethod
    def of(cls, mesh: Mesh) -> "Waterplane":
        """The waterplane inside one body's mesh."""
        points, areas = area_rule(mesh)
        centroid = complex(np.average(points, weights=areas))
        axes = np.exp(0.5j * np.angle(areas @ (points - centroid) ** 2)) * np.array([1, 1j])
        radii = np.sqrt(areas @ dot(points[:, None] - centroid, axes) ** 2 / areas.sum())
        return cls(float(areas.sum()), centroid, np.append(0, axes / radii))

    def values(self, points: ComplexArray) -> FloatArray:
        """The three functions, as (point, function)."""
        values = dot(points[:, None] - self.centroid, self.gradients)
        values[:, 0] = 1
        return values

    def slopes(self, normals: ComplexArray) -> FloatArray:
        """Their derivatives along the normals, likewise."""
        return dot(normals[:, None], self.gradients)

    def coefficients(self, level: FloatArray, gradient: ComplexArray) -> FloatArray:
        """Linear functions in this basis, from their values at the centroid and their gradients."""
        return np.vstack([level, dot(1 / self.gradients[1:, None].conj(), gradient)])

    def bowls(self, points: ComplexArray, normals: ComplexArray) -> tuple[FloatArray, FloatArray]:
        """Cubics χ with ∇²χ = -(1, ξ, η), and their derivatives along the normals.

        They vanish on the ellipse that is most like the plan, so they stay small on a long body.
        """
        linear, slopes = self.values(points), self.slopes(normals)
        ellipse = 4 - (linear[:, 1:] ** 2).sum(axis=1, keepdims=True)
        ellipse_slope = -2 * (linear * slopes).sum(axis=1, keepdims=True)
        curvatures = np.abs(self.gradients) ** 2
        scale = 2 * curvatures.sum() + 4 * curvatures
        return linear * ellipse / scale, (slopes * ellipse + linear * ellipse_slope) / scale


def area_rule(mesh: Mesh) -> tuple[ComplexArray, FloatArray]:
    """Points and weights that integrate polynomials over the plan: a fan of signed triangles."""
    hub = mesh.start.mean()
    t, dt = (_GAUSS[0] + 1) / 2, _GAUSS[1] / 2
    rim = mesh.start[:, None] + (mesh.end - mesh.start)[:, None] * t - hub
    doubled = ((mesh.start - hub).conj() * (mesh.end - hub)).imag
    return (hub + rim[..., None] * t).ravel(), (
        doubled[:, None, None] * np.outer(dt, t * dt)
    ).ravel()
