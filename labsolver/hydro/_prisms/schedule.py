"""Working through a sweep. Periods that share a model are solved in stacks, which saves calls."""

from collections.abc import Iterable, Iterator, Sequence

import numpy as np
from tqdm import tqdm

from labsolver._arrays import ComplexArray, FloatArray, IntArray
from labsolver.hydro._blas import LARGE_SYSTEM, one_blas_thread
from labsolver.hydro._prisms.matching import Solution, solve_periods
from labsolver.hydro._prisms.matrices import STACK_ENTRIES, batches
from labsolver.hydro._prisms.memory import require_room
from labsolver.hydro._prisms.model import Model


def solve_each(
    models: Sequence[Model],
    wavenumbers: FloatArray,
    headings: ComplexArray,
    sine: float,
    progress: bool,
) -> tuple[Solution, ...]:
    """The solution at each wavenumber, with its model. `sine` is that of the angle to a row."""
    require_room(models, len(headings))

    def solved() -> Iterator[tuple[int, Solution]]:
        for model, places in _stacks(models, len(headings)):
            k = wavenumbers[places]
            yield from zip(places, solve_periods(model, k, headings, k[0] * sine), strict=True)

    each: Iterable[tuple[int, Solution]] = solved()
    sizes = np.array([model.unknowns for model in models])
    # A rough guess at the seconds. Making even a bar that never shows would slow a slider down.
    guess = np.sum((sizes / LARGE_SYSTEM) ** 2 / 4 + 0.002)
    if progress and guess > 0.5:
        delay = 0 if guess > 5 else 3
        each = tqdm(each, "solving", len(models), unit="period", delay=delay, leave=False)
    with one_blas_thread(unless=sizes.max() > LARGE_SYSTEM):
        solutions = dict(each)
    return tuple(solutions[place] for place in range(len(models)))


def _stacks(models: Sequence[Model], directions: int) -> Iterator[tuple[Model, IntArray]]:
    """Each stack's model, and the places of its periods in the sweep."""
    places: dict[Model, list[int]] = {}
    for place, model in enumerate(models):
        places.setdefault(model, []).append(place)
    for model, own in places.items():
        footprint = model.footprint
        columns = model.unknowns + 6 * len(footprint.plan.prisms) + 2 * directions
        entries = len(footprint.mirrors.images) * model.unknowns * columns + model.series_entries
        # In an oblique row each period has maps of its own, and goes alone.
        for some in batches(len(own), STACK_ENTRIES if footprint.oblique else entries):
            yield model, np.array(own[some])
