"""The sum of all the decaying terms outside the bodies.

Term n takes the share cₙ of each profile's velocity, maps it to a potential with Λ(κₙ), and gives
it back in the same shares. Λ(κₙ) is a mixture Σ ℓⱼ(κₙ) Λⱼ of the maps at the rungs, so

    Σₙ cₙ cₙᵀ Λ(κₙ) = Σⱼ (Σₙ ℓⱼ(κₙ) cₙ cₙᵀ) Λⱼ.

The long sum over n is thus one of tiny matrices.
"""

from itertools import pairwise

import numpy as np

from labsolver._arrays import ComplexArray, FloatArray
from labsolver.hydro._prisms.matrices import Array, times
from labsolver.hydro._prisms.model import Model
from labsolver.hydro._prisms.vertical import ALL, GAP, decay_rates, decaying_scale


class Decaying:
    """Velocities and potentials here are (period, parity, kept node, profile, problem)."""

    def __init__(self, model: Model, k: FloatArray, along: float) -> None:
        self._footprint = footprint = model.footprint
        self._maps = footprint.decaying_maps(along)
        self._rates = rates = decay_rates(model.terms.numbers, k, footprint.depth)
        body = footprint.mesh.body[footprint.mirrors.kept]
        shares = {rim: rim.on_decaying(rates) for rim in set(model.rims)}
        # Runs of kept nodes whose bodies have one draft, and so the same profiles.
        cuts = [0, *np.flatnonzero(np.diff(footprint.plan.drafts[body])) + 1, len(body)]
        self._runs = [
            (slice(start, stop), shares[model.rims[body[start]]]) for start, stop in pairwise(cuts)
        ]
        self._parts = footprint.ladder.shares(rates).mT * model.terms.weights

    def subtract_gap_matrix(self, matrix: Array) -> None:
        """Take the terms off matrices of (period, parity, node, function, node, function)."""
        for rows, weighing in self._runs:
            for columns, moving in self._runs:
                mixture = self._mixture(weighing[..., GAP], moving[..., GAP])
                maps = self._maps[:, rows, columns]
                flat = maps.reshape(-1, maps.shape[-1])
                for function in range(mixture.shape[2]):
                    block = (flat @ mixture[:, :, function]).reshape(
                        len(matrix), *maps.shape[:3], -1
                    )
                    matrix[:, :, rows, function, columns] -= block

    def potential(self, velocity: Array, weighed: slice, moving: slice) -> Array:
        """∫ φ × profile dz for the `weighed` profiles, from the velocity of the `moving` ones."""
        parities, count, _, rungs = self._maps.shape
        parts = []
        for rows, weighing in self._runs:
            q = self._slopes(weighing[..., weighed], velocity, moving)
            maps = self._maps[:, rows].reshape(parities, -1, count * rungs)
            f = times(maps, q.reshape(len(q), parities, count * rungs, -1))
            parts.append(f.reshape(*f.shape[:3], -1, velocity.shape[-1]))
        return np.concatenate(parts, axis=2)

    def at_surface(self, velocity: Array) -> ComplexArray:
        """f and q as they add up at z = 0, on all the nodes: (period, 2, rung, node, problem)."""
        depth = self._footprint.depth
        surface = np.cos(self._rates * depth) * decaying_scale(self._rates, depth)
        q = np.moveaxis(self._slopes(surface[..., None], velocity, ALL), 3, 1)
        f = times(np.ascontiguousarray(np.moveaxis(self._maps, 3, 0)), q)
        return self._footprint.mirrors.join(np.stack([f, q], axis=1), axis=3)

    def _slopes(self, weighing: FloatArray, velocity: Array, moving: slice) -> Array:
        """q for each rung's map: (period, parity, node, rung and column of `weighing`, problem)."""
        parts = []
        for nodes, shares in self._runs:
            mixture = self._mixture(weighing, shares[..., moving])
            flat = mixture.reshape(len(mixture), 1, 1, -1, mixture.shape[-1])
            parts.append(times(flat, velocity[:, :, nodes]))
        return parts[0] if len(parts) == 1 else np.concatenate(parts, axis=2)

    def _mixture(self, weighing: FloatArray, moving: FloatArray) -> FloatArray:
        """Σₙ ℓⱼ(κₙ) cₙ cₙᵀ, as (period, rung, column of `weighing`, column of `moving`)."""
        periods, terms, columns = *moving.shape[:2], weighing.shape[-1] * moving.shape[-1]
        products = np.einsum("tna,tnb->tnab", weighing, moving, order="C")
        sums = self._parts @ products.reshape(periods, terms, columns)
        return np.asarray(sums.reshape(*sums.shape[:2], *products.shape[2:]))
