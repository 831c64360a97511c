"""How many threads the linear algebra uses."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache

from threadpoolctl import ThreadpoolController

LARGE_SYSTEM = 1200  # unknowns, from which more threads help
# Finding the libraries takes milliseconds, so do it once.
_controller = cache(ThreadpoolController)


@contextmanager
def one_blas_thread(*, unless: bool = False) -> Iterator[None]:
    """Small matrices run faster on one thread than shared between several."""
    with _controller().limit(limits=None if unless else 1, user_api="blas"):
        yield
