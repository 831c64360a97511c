"""The water under one body: its terms, summed. Nothing here depends on the period."""

from dataclasses import dataclass

import numpy as np

from labsolver._arrays import BoolArray, FloatArray
from labsolver.hydro._prisms.basin import Basin
from labsolver.hydro._prisms.mesh import Mesh
from labsolver.hydro._prisms.mirrors import Mirrors
from labsolver.hydro._prisms.vertical import Rim, Terms


@dataclass(frozen=True, eq=False)
class Under:
    """The potential under a body, apart from a constant, for given velocities.

    Each name reads "where the potential is weighed, what moves". A gap has the axes (node, gap
    function), and the bottom has the three functions of `Waterplane`. `flux` is each gap
    function's integral over the gap. The largest part, gap_gap, is left as a sum: of `maps`, (map,
    node, node), times `mixture`, (map, gap function, gap function).
    """

    maps: FloatArray
    mixture: FloatArray
    gap_bottom: FloatArray
    bottom_gap: FloatArray
    bottom_bottom: FloatArray
    flux: FloatArray

    def folded(self, mesh: Mesh, mirrors: Mirrors, body: int, area: float) -> "FoldedUnder":
        """This as it acts on each parity, when it is the water under that body of the mesh."""
        places = np.flatnonzero(mesh.body[mirrors.kept] == body)
        own = slice(places[0], places[-1] + 1)
        # The mirrors that pass through this body take its kept nodes to the rest of its outline.
        through = mesh.body[mirrors.images[:, own.start]] == body
        images = mirrors.images[through, own] - np.argmax(mesh.body == body)
        signs, weights = mirrors.signs[:, through], mesh.weights[mirrors.kept[own]]
        maps = np.tensordot(self.maps[:, images[0]][:, :, images], signs, axes=(2, 1))
        return FoldedUnder(
            nodes=own,
            gap_gap=np.tensordot(maps, self.mixture, axes=(0, 0)).transpose(2, 0, 3, 1, 4).copy(),
            even=np.all(signs > 0, axis=1),
            by_constant=np.tile(self.flux, len(places)),
            outflow=np.outer(weights, self.flux).ravel() * len(images) / area,
        )


@dataclass(frozen=True, eq=False)
class FoldedUnder:
    """A body's part of the matching system.

    Attributes:
        nodes: The body's place among the kept nodes.
        gap_gap: As (parity, node, gap function, node, gap function).
        even: The parities that have a constant and a net outflow. One that is odd in a mirror
            through the body has neither.
        by_constant: A unit constant, weighed by each gap function at each node.
        outflow: What each of those lets out, per unit of the bottom's area.
    """

    nodes: slice
    gap_gap: FloatArray
    even: BoolArray
    by_constant: FloatArray
    outflow: FloatArray


def sum_under(basin: Basin, rim: Rim, terms: Terms) -> Under:
    """Sum the terms' maps, each weighed by how much the profiles and the bottom excite it."""
    rates = np.pi * terms.numbers / rim.gap
    flux = rim.on_cosines(np.zeros(1))[0]
    level = np.append(flux, 1) / np.sqrt(rim.gap)
    shares = np.column_stack([rim.on_cosines(rates), (-1) ** terms.numbers]) * np.sqrt(2 / rim.gap)
    maps, ladder = basin.maps, basin.ladder

    def mixtures(power: int) -> FloatArray:
        """How much of each map joins each pair of profiles, as (map, profile, profile)."""
        parts = np.column_stack([rates**-2, ladder.shares(rates, power)]) * terms.weights[:, None]
        return np.array([np.outer(level, level), *(shares.T * parts.T[:, None] @ shares)])

    first, second, n = mixtures(1)[:, :-1, :-1], mixtures(2), maps.shape[1] - 3
    # As in the paper, a series that is cut short still has the bottom's particular solution whole.
    particular = np.eye(3) * basin.area * 2 * rim.gap / np.pi**2 * terms.left_out
    return Under(
        maps=maps[:, :n, :n],
        mixture=first,
        gap_bottom=np.einsum("mib,mp->ipb", maps[:, :n, n:], second[:, :-1, -1]),
        bottom_gap=np.einsum("mbi,mp->bip", maps[:, n:, :n], second[:, -1, :-1]),
        bottom_bottom=np.einsum("mab,m->ab", maps[:, n:, n:], second[:, -1, -1]) + particular,
        flux=flux,
    )
