"""Looking after memory: refusing a problem that would not fit, and keeping few models."""

import os
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

import numpy as np

from labsolver._errors import InputError
from labsolver.hydro._prisms.footprint import Footprint
from labsolver.hydro._prisms.lattice import near_cells
from labsolver.hydro._prisms.matrices import STACK_ENTRIES
from labsolver.hydro._prisms.model import Model

_ASSUMED_BYTES = 8e9  # where the system does not say
_SHARE = 0.6  # of the machine's memory
_CACHED_MODELS, _CACHED_BYTES = 8, 40e6
_recent: dict[Model, Model] = {}


def shared(model: Model) -> Model:
    """An equal model from a recent call if there is one, so that a slider finds its maps built.

    One that differs only in its series lends its footprint. Only a few small models are kept.
    """
    footprints = {known.footprint: known.footprint for known in list(_recent)}
    footprint = footprints.get(model.footprint, model.footprint)
    known = _recent.pop(model, Model(footprint, model.series))
    if footprint.fewest_nodes < 1000 and _lasting_bytes(known) < _CACHED_BYTES:
        _recent[known] = known
    for oldest in list(_recent)[:-_CACHED_MODELS]:
        _recent.pop(oldest, None)
    return known


def require_room(models: Sequence[Model], directions: int) -> None:
    """Check the models, one for each period, and the solutions that will be kept."""
    allowed, distinct = _SHARE * machine_bytes(), set(models)
    footprints = {model.footprint for model in distinct}
    # Even to mesh a hopeless problem would take too long, so first count its nodes roughly.
    nodes = max(footprint.fewest_nodes for footprint in footprints)
    needed = 200.0 * nodes**2
    if needed < allowed:
        for footprint in footprints:
            _require_proportion(footprint)
        nodes = max(len(footprint.mesh.nodes) for footprint in footprints)
        problems = 6 * len(models[0].footprint.plan.prisms) + 2 * directions
        kept = [problems * _bytes_per_problem(model) for model in models]
        working = 3 * max(kept) + max(map(_working_bytes, distinct))
        needed = sum(kept) + sum(map(_lasting_bytes, distinct)) + working
    if needed > allowed:
        raise InputError(
            f"this problem has at least {nodes:,} nodes on its outlines and needs about "
            f"{needed / 1e9:,.1f} GB of memory, where {allowed / 1e9:.1f} GB can be spared; use "
            "fewer bodies, corners, periods or directions, longer periods, or a lower refinement"
        )


def _lasting_bytes(model: Model) -> float:
    """About how much memory the shared maps and tables take."""
    footprint, functions = model.footprint, model.rims[0].functions
    mesh, rungs = footprint.mesh, len(footprint.ladder.rungs)
    nodes = np.bincount(mesh.body)
    cells = near_cells(mesh.nodes, mesh, footprint.plan.pitch, footprint.wavenumber)
    outside = (rungs + 11 * len(cells)) * nodes.sum() ** 2 / len(footprint.mirrors.images)
    kept = np.bincount(mesh.body[footprint.mirrors.kept])
    under = (rungs + 2) * (nodes**2).sum() + functions**2 * len(footprint.mirrors.images) * (
        kept**2
    ).sum()
    return float(8 * (outside + under))


def _working_bytes(model: Model) -> float:
    """About how much more it takes to solve one stack of periods."""
    footprint, functions = model.footprint, model.rims[0].functions
    nodes = np.bincount(footprint.mesh.body)
    entries = max(nodes.sum() ** 2 / len(footprint.mirrors.images), STACK_ENTRIES / functions**2)
    system = (2 * functions**2 + 5 * functions + 16) * entries
    under = (functions**2 + 2 * len(footprint.ladder.rungs)) * nodes.max() ** 2
    return float(8 * ((1 + footprint.oblique) * system + under + 3 * model.series_entries))


def _bytes_per_problem(model: Model) -> int:
    """What a solution keeps: its velocity, and f and q of the travelling term and of each rung."""
    arrays = model.rims[0].functions + 2 + 2 * (1 + len(model.footprint.ladder.rungs))
    return 16 * arrays * len(model.footprint.mesh.nodes)


def _require_proportion(footprint: Footprint) -> None:
    """The number of terms in z grows with the draft, and the digits they need with the depth."""
    for name, length, most in (
        ("the deepest draft", footprint.plan.drafts.max(), 5e3),
        ("the depth to which the longest wave reaches", footprint.depth, 1e8),
    ):
        if length > most * footprint.smallest:
            raise InputError(
                f"{name} is {length:.3g} m, and the smallest draft, breadth or clearance is "
                f"{footprint.smallest:.3g} m; the solver cannot span more than a factor of "
                f"{most:,.0f}"
            )


def machine_bytes() -> float:
    """The machine's memory, or a container's share of it."""
    total = _ASSUMED_BYTES
    with suppress(AttributeError, ValueError, OSError):
        total = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    with suppress(ValueError, OSError):
        total = min(total, int(Path("/sys/fs/cgroup/memory.max").read_text()))
    return total
