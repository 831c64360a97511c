"""Large maps from few samples.

Away from the walls a wave field is smooth, so it is computed on a square grid and interpolated.
The grid halves its spacing toward the walls, and points too close for any grid are computed alone.
"""

from collections.abc import Callable

import numpy as np
from scipy import sparse

from labsolver._arrays import ComplexArray, FloatArray, IntArray
from labsolver.hydro._prisms.matrices import STENCIL, cubic_weights, sparse_rows, times

_CLEAR = 2.8  # spacings from a square's middle to the nearest wall, so that no sample is in a body
_FEWEST = 500  # points worth a grid
_LEVELS = 24
_LARGEST = 4e6  # squares in a grid


def sampled(
    evaluate: Callable[[ComplexArray], ComplexArray],
    distance_to_walls: Callable[[ComplexArray], FloatArray],
    points: ComplexArray,
    spacing: float,
) -> ComplexArray:
    """`evaluate(points)`, to about 0.001, from grids no coarser than `spacing`."""
    left, grids = np.arange(len(points)), []
    for _ in range(_LEVELS):
        if len(left) < _FEWEST:
            break
        scaled = points[left] / spacing
        i, j = np.floor(scaled.real), np.floor(scaled.imag)
        # Grid points are numbered column by column, from a corner that leaves room for the stencil.
        corner, height = complex(i.min() - 1, j.min() - 1), int(np.ptp(j)) + len(STENCIL)
        if height * (np.ptp(i) + len(STENCIL)) > _LARGEST:
            break
        squares, square = _distinct(((i - corner.real) * height + j - corner.imag).astype(np.intp))
        if len(squares) > len(left) / 2:
            break
        middles = corner + squares // height + 1j * (squares % height) + (0.5 + 0.5j)
        clear = distance_to_walls(middles * spacing) > _CLEAR * spacing
        stencil = (STENCIL[:, None] * height + STENCIL).ravel()
        samples, sample = _distinct(squares[clear, None] + stencil)
        served = clear[square]
        if len(samples) < served.sum():
            columns = sample.take((clear.cumsum() - 1)[square[served]], axis=0)
            places = (corner + samples // height + 1j * (samples % height)) * spacing
            grids.append(
                (left[served], places, _interpolation(scaled[served], columns, len(places)))
            )
            left = left[~served]
        spacing /= 2

    wanted = [points[left], *(places for _, places, _ in grids)]
    alone, *on_grids = np.split(
        evaluate(np.concatenate(wanted)), np.cumsum([len(part) for part in wanted[:-1]], dtype=int)
    )
    values = np.empty((len(points), alone.shape[1]), dtype=complex)
    values[left] = alone
    for (chosen, _, matrix), on_grid in zip(grids, on_grids, strict=True):
        values[chosen] = times(matrix, on_grid)
    return values


def _distinct(numbers: IntArray) -> tuple[IntArray, IntArray]:
    """np.unique with its inverse, without the sorting."""
    present = np.zeros(numbers.max(initial=0) + 1, dtype=bool)
    present[numbers] = True
    return np.flatnonzero(present), (present.cumsum(dtype=np.int32) - 1)[numbers]


def _interpolation(scaled: ComplexArray, columns: IntArray, samples: int) -> sparse.csr_array:
    """Lagrange's weights in x times those in y, as a sparse matrix of (point, sample)."""
    in_x, in_y = (cubic_weights(part - np.floor(part)) for part in (scaled.real, scaled.imag))
    weights = np.einsum("pi,pj->pij", in_x, in_y).reshape(columns.shape)
    return sparse_rows(columns, weights, samples)
