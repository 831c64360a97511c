"""Small motions of a rigid body. A section is the same body with three of its six modes."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from labsolver._arrays import FloatArray
from labsolver._checks import point as checked_point
from labsolver._errors import InputError
from labsolver.hydro import Prism, Section


def one_shape(shape: object) -> Section | Prism:
    """Catch the slip of passing a body or a list where one shape belongs."""
    if not isinstance(shape, Section | Prism):
        raise InputError(
            f"shape is a {type(shape).__name__}; give one hydro.Section or hydro.Prism"
        )
    return shape


def kept_modes(shape: Section | Prism) -> list[int]:
    """Which of the motions along and about x, y and z the shape has."""
    return [0, 2, 4] if isinstance(shape, Section) else list(range(6))


def restricted(shape: Section | Prism, matrix: FloatArray) -> FloatArray:
    """The rows and columns of a 6 × 6 matrix that belong to the shape's modes."""
    return matrix[np.ix_(kept_modes(shape), kept_modes(shape))]


def in_space(coordinates: Sequence[float]) -> FloatArray:
    """(x, y, z) from itself or from a section's (x, z)."""
    return np.array((coordinates[0], 0, coordinates[1]) if len(coordinates) == 2 else coordinates)


def arm(shape: Section | Prism, name: str, point: ArrayLike) -> FloatArray:
    """From the shape's rotation centre to a point given in the shape's own axes."""
    axes = "xz" if isinstance(shape, Section) else "xyz"
    return in_space(checked_point(name, point, axes)) - in_space(shape.rotation_center)


def cross_matrix(vector: FloatArray) -> FloatArray:
    """The matrix that multiplies like `vector` × …"""
    x, y, z = vector
    return np.array([[0, -z, y], [z, 0, -x], [-y, x, 0]], dtype=float)


def transfer(offset: FloatArray) -> FloatArray:
    """From the six motions at one point of a body to the six at `offset` from it."""
    matrix = np.eye(6)
    matrix[:3, 3:] = -cross_matrix(offset)
    return matrix


def point_motion(shape: Section | Prism, point: ArrayLike) -> FloatArray:
    """The matrix that takes a shape's modes to the same modes at `point`.

    Its first rows are the point's displacement: (x, z) for a section, (x, y, z) for a prism.
    """
    return restricted(shape, transfer(arm(one_shape(shape), "point", point)))
