"""Kernels read from tables, so that few Bessel functions serve many distances.

A kernel goes as log r near its source and as a wave far from it. So it is smooth in

    u = log kr + kr,

where k is the largest wavenumber, and a table takes even steps in u.
"""

from functools import lru_cache

import numpy as np
from scipy import special

from labsolver._arrays import FloatArray
from labsolver.hydro._prisms.kernels import Kernel, green
from labsolver.hydro._prisms.matrices import STENCIL, Array, cubic_weights, sparse_rows, times

_STEP = 0.07  # with cubics between the steps, good to about a part in 10⁶
_MAP_STEP = 0.003  # with the nearest step taken as it is
_BETWEEN = np.arange(8, dtype=np.float32)[:, None] / 8


class Readings:
    """Fixed distances at which many kernels are wanted, with a factor for each value and slope.

    Where a distance falls in the table is found once. Each kernel is then one sparse product.
    """

    def __init__(
        self, distances: FloatArray, factors: tuple[FloatArray, FloatArray], wavenumber: float
    ) -> None:
        place = _stretched(distances, wavenumber) / _STEP
        first = np.floor(place.min()) - 1
        steps = int(place.max() - first) + 3
        if steps > len(distances):
            # Between bodies very far apart, the table would be the longer of the two.
            self._grid, rows = distances, np.arange(len(distances))[:, None]
            weights = np.ones(rows.shape)
        else:
            self._grid = _unstretched(_STEP * (first + np.arange(steps)), wavenumber)
            below = np.floor(place)
            weights, row = cubic_weights(place - below), (below - first).astype(np.int32)
            rows = np.stack([row + line for line in STENCIL], axis=1)
        # The slope is tabled times r², which leaves it finite at the source.
        self._of_values, self._of_slopes = (
            sparse_rows(rows, weights * factor[:, None], len(self._grid))
            for factor in (factors[0], factors[1] / distances**2)
        )

    def of(self, kernel: Kernel) -> tuple[Array, Array]:
        """The kernel's values and slopes times their factors, as (distance, term)."""
        values, slopes = kernel(self._grid)
        slopes *= self._grid[:, None] ** 2
        return times(self._of_values, values), times(self._of_slopes, slopes)


def stacked(wavenumber: float, rates: FloatArray) -> Kernel:
    """All the terms as real ones: the travelling term's two parts, then the decaying terms."""

    def kernel(r: FloatArray) -> tuple[Array, Array]:
        pairs = zip(green(np.array([-1j * wavenumber]))(r), green(rates)(r), strict=True)
        values, slopes = (np.hstack([wave.view(float), decay]) for wave, decay in pairs)
        return values, slopes

    return kernel


@lru_cache(maxsize=2)
def for_maps(
    wavenumber: float, rates: tuple[float, ...], shortest: float, longest: float
) -> Kernel:
    """`stacked` in single precision, from the nearest row: quick, and good enough for a map."""
    first, last = _stretched(np.array([shortest, longest]), wavenumber)
    step = _MAP_STEP * len(_BETWEEN)
    distances = _unstretched(np.arange(first, last + 2 * step, step), wavenumber)
    values, slopes = map(_filled_in, stacked(wavenumber, np.array(rates))(distances))

    def look_up(r: FloatArray) -> tuple[Array, Array]:
        place = ((_stretched(r, wavenumber) - first) / _MAP_STEP + 0.5).astype(np.intp)
        return values.take(place, axis=0, mode="clip"), slopes.take(place, axis=0, mode="clip")

    return look_up


def _filled_in(table: FloatArray) -> Array:
    """A table with more rows, on straight lines between those that it has."""
    rows = table.astype(np.float32)[:, None]
    return np.asarray(rows[:-1] + np.diff(rows, axis=0) * _BETWEEN).reshape(-1, table.shape[1])


def _stretched(r: FloatArray, wavenumber: float) -> FloatArray:
    x = wavenumber * r
    return np.log(x) + x


def _unstretched(u: FloatArray, wavenumber: float) -> FloatArray:
    return np.asarray(special.wrightomega(u) / wavenumber)
