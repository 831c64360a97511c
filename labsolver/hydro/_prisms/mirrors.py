"""Mirror symmetry. Two mirror lines turn one system into four, each a quarter of the size.

Any function on the outlines is a sum of parts that are even or odd in each mirror, and the parts
do not interact. Each part, or *parity*, is known from its values on one side of the mirrors.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import TypeAlias

import numpy as np

from labsolver._arrays import ComplexArray, FloatArray, IntArray
from labsolver.hydro._prisms.geometry import dot
from labsolver.hydro._prisms.matrices import Array, times
from labsolver.hydro._prisms.mesh import Mesh

Line: TypeAlias = tuple[complex, complex, complex]
"""A point on a mirror line, its unit normal, and how far an image slides along it."""


@dataclass(frozen=True, eq=False)
class Mirrors:
    """Up to two mirror lines at right angles.

    `images` is (image, kept node): where each combination of mirrors takes the nodes that are
    kept. Its first row is those nodes themselves.
    """

    lines: tuple[Line, ...]
    images: IntArray

    @property
    def kept(self) -> IntArray:
        """The nodes that stand for all the others."""
        kept: IntArray = self.images[0]
        return kept

    @cached_property
    def signs(self) -> FloatArray:
        """±1 as (parity, image)."""
        signs = np.ones((1, 1))
        for _ in self.lines:
            signs = np.block([[signs, signs], [signs, -signs]])
        return signs

    @cached_property
    def partners(self) -> IntArray:
        """Where each combination of mirrors takes every node, as (image, node)."""
        image, kept = np.divmod(self._places, len(self.kept))
        # One mirror image after another is the exclusive-or of their numbers.
        partners: IntArray = self.images[np.arange(len(self.images))[:, None] ^ image, kept]
        return partners

    def reflect(self, points: ComplexArray) -> ComplexArray:
        """Points and their images, as (image, point)."""
        images = points[None]
        for line in self.lines:
            images = np.vstack([images, _reflected(images, line)])
        return images

    def fold(self, rows: Array) -> Array:
        """Matrices, (…, row, node), as they act on each parity: (…, parity, row, kept node)."""
        if not self.lines:
            return rows[..., None, :, :]
        return self._signed_sums(rows.take(self.images, axis=-1).swapaxes(-2, -3), rows.ndim - 2)

    def parities(self, at_images: Array, axis: int = 0) -> Array:
        """Values with an `axis` for the image, split into parities along it."""
        return self._signed_sums(at_images, axis) / len(self.signs)

    def split(self, values: Array, axis: int = 0) -> Array:
        """Values with an `axis` for the node, which becomes two: (parity, kept node)."""
        return self.parities(values.take(self.images, axis=axis), axis)

    def join(self, parts: Array, axis: int = 0) -> Array:
        """The inverse of `split`."""
        sums = self._signed_sums(parts, axis)
        sums = sums.reshape(*parts.shape[:axis], self.images.size, *parts.shape[axis + 2 :])
        return sums.take(self._places, axis=axis)

    def complete(self, rows: Array) -> Array:
        """Whole matrices, (term, node, node), from their rows as (kept node, node, term)."""
        return rows.reshape(-1, rows.shape[-1]).T.take(self._entries, axis=1)

    def _signed_sums(self, values: Array, axis: int) -> Array:
        if not self.lines:
            return values
        flat = values.reshape(*values.shape[: axis + 1], -1)
        return times(self.signs, flat).reshape(values.shape)

    @cached_property
    def _places(self) -> IntArray:
        """Where each node stands in `images`."""
        return np.argsort(self.images, axis=None)

    @cached_property
    def _entries(self) -> IntArray:
        """Where each entry of a whole matrix stands among the kept rows."""
        image, kept = np.divmod(self._places, len(self.kept))
        entries: IntArray = kept[:, None] * self.images.size + self.partners[image]
        return entries


def find_mirrors(mesh: Mesh, drafts: FloatArray) -> Mirrors:
    """The mirrors of a group of bodies with these drafts."""
    center = complex(np.average(mesh.nodes, weights=mesh.weights))
    principal = np.exp(0.5j * np.angle(mesh.weights @ (mesh.nodes - center) ** 2))
    best: dict[Line, IntArray] = {}
    for axis in (1, mesh.tangents[mesh.lengths.argmax()], principal):
        lines = [(center, axis, 0j), (center, 1j * axis, 0j)]
        partners = {line: _partners(mesh, drafts, _reflected(mesh.nodes, line)) for line in lines}
        found = {line: nodes for line, nodes in partners.items() if nodes is not None}
        best = max(best, found, key=len)
    return _combined(best, len(mesh.nodes))


def find_row_mirrors(mesh: Mesh, drafts: FloatArray, pitch: float, oblique: bool) -> Mirrors:
    """The mirrors of a row. Oblique waves leave only the one along it.

    Otherwise every cell has the same flow. Then an image may fall in the next cell, and the mirror
    along the row may slide by half a pitch as it reflects, as in a staggered row.
    """
    middles = np.bincount(mesh.body, mesh.nodes.imag) / np.bincount(mesh.body)
    along: list[Line] = [(0, 1, 0), (0, 1, 0.5j * pitch)]
    across: list[Line] = [(0.5j * (middles[0] + y), 1j, 0) for y in middles]
    found = {}
    for candidates in [along[:1]] if oblique else [along, across]:
        for line in candidates:
            images = _reflected(mesh.nodes, line)
            partners = _partners(mesh, drafts, images, None if oblique else pitch)
            if partners is not None:
                found[line] = partners
                break
    return _combined(found, len(mesh.nodes))


def _reflected(points: ComplexArray, line: Line) -> ComplexArray:
    center, normal, slide = line
    return points - 2 * normal * dot(points - center, normal) + slide


def _partners(
    mesh: Mesh, drafts: FloatArray, images: ComplexArray, pitch: float | None = None
) -> IntArray | None:
    """Which node stands at each node's image, or None if the mesh has no such symmetry."""
    places = np.array([[z.real, z.imag, 0 * z.imag] for z in (mesh.nodes, images)])
    if pitch is not None:
        # Rolled into a cylinder, all the cells lie on top of each other.
        angle = 2 * np.pi * places[:, 1] / pitch
        places[:, 1], places[:, 2] = pitch * np.cos(angle), pitch * np.sin(angle)
    # Sorting along an arbitrary slant puts two equal sets of points in the same order.
    of_nodes, of_images = np.argsort(np.array([0.7311, 0.5573, 0.3938]) @ places)
    partners = np.empty(len(images), dtype=np.intp)
    partners[of_images] = of_nodes
    apart = np.abs(places[0][:, partners] - places[1]).max()
    alike = np.array_equal(drafts[mesh.body[partners]], drafts[mesh.body])
    return partners if alike and apart < 1e-7 * mesh.lengths.max() else None


def _combined(partners: dict[Line, IntArray], nodes: int) -> Mirrors:
    """Of each node and its images, keep the first."""
    images = np.arange(nodes)[None]
    for partner in partners.values():
        images = np.vstack([images, partner[images]])
    return Mirrors(tuple(partners), images[:, images[0] == images.min(axis=0)])
