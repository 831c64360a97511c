"""Linear algebra that suits many small matrices."""

import math
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from labsolver._arrays import FloatArray, IntArray

Array: TypeAlias = NDArray[Any]
"""Real where the problem allows it, and otherwise complex."""

STACK_ENTRIES = 200_000
STENCIL = np.arange(-1, 3, dtype=np.int32)
"""The grid lines that a cubic passes through, counted from the one below a point."""
_TO_POWERS = np.linalg.inv(np.vander(STENCIL, increasing=True))


def times(matrix: Array, values: Array) -> Array:
    """A matrix product that does not copy a large real matrix into a complex one."""
    if matrix.dtype.kind == "c" or values.dtype.kind != "c":
        return np.asarray(matrix @ values)
    product: Array = matrix @ np.ascontiguousarray(values).view(values.real.dtype)
    return product.view(np.result_type(product, values))


def least_squares(matrices: Array, given: Array) -> Array:
    """Solve a stack of systems, each with at least as many equations as unknowns."""
    rows, count = matrices.shape[-2:]
    if rows > count:
        reduced = np.asarray(np.linalg.qr(np.concatenate([matrices, given], axis=-1), mode="r"))
        matrices, given = reduced[..., :count, :count], reduced[..., :count, count:]
    return np.linalg.solve(matrices, given)


def batches(count: int, entries: int) -> list[slice]:
    """`count` matrices of so many entries, in even stacks that stay in the processor's cache."""
    stacks = min(math.ceil(count * entries / STACK_ENTRIES), count)
    return [slice(count * n // stacks, count * (n + 1) // stacks) for n in range(stacks)]


def cubic_weights(fractions: FloatArray) -> FloatArray:
    """Lagrange's weights for the lines of `STENCIL`, at places from 0 to 1: (place, line)."""
    return np.asarray(np.polynomial.polynomial.polyvander(fractions, len(STENCIL) - 1) @ _TO_POWERS)


def sparse_rows(columns: IntArray, values: FloatArray, width: int) -> sparse.csr_array:
    """A sparse matrix with equally many entries in each row, both given as (row, entry)."""
    starts = np.arange(0, values.size + 1, values.shape[1], dtype=columns.dtype)
    return sparse.csr_array((values.ravel(), columns.ravel(), starts), shape=(len(values), width))
