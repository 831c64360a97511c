"""The public calls: radiation and diffraction by prisms, alone or in an endless row."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from labsolver import _checks, waves
from labsolver._arrays import FloatArray
from labsolver._errors import InputError
from labsolver._water import Water, checked_water
from labsolver.hydro._prisms.angles import RowAtSeveralAngles
from labsolver.hydro._prisms.flow import PrismFlow
from labsolver.hydro._prisms.footprint import Footprint, band
from labsolver.hydro._prisms.geometry import dot, headings
from labsolver.hydro._prisms.lattice import off_grazing
from labsolver.hydro._prisms.memory import shared
from labsolver.hydro._prisms.model import Model
from labsolver.hydro._prisms.plan import Plan, checked_plan
from labsolver.hydro._prisms.rows import RowFlow
from labsolver.hydro._prisms.schedule import solve_each
from labsolver.hydro._prisms.vertical import Series
from labsolver.hydro._shapes import Prism, mode_names

_WHOLE_SERIES = Series()
_WIDEST_PITCH = 500


def solve_prisms(
    prisms: Prism | Sequence[Prism],
    period: ArrayLike,
    water: Water,
    direction_deg: ArrayLike = 0.0,
    *,
    refinement: float = 1.0,
    series: Series = _WHOLE_SERIES,
    progress: bool = True,
) -> PrismFlow:
    """Solve for one prism, or several with their full interaction, in finite or infinite depth.

    Args:
        prisms: One prism or a list. Each has its own draft and moves in its own six modes.
        period: One wave period or a list, in s.
        water: The depth, density and gravity.
        direction_deg: Where the waves travel to, anticlockwise from +x: one angle or a list.
        refinement: Divides the size of the panels, and refines the series in z to match.
        series: Cuts the series in z short, for a study of their convergence.
        progress: Whether a run of more than a few seconds shows a progress bar.
    """
    plan = checked_plan(prisms, checked_water(water).depth, None)
    directions = _checks.series("direction_deg", direction_deg)
    if not isinstance(series, Series):
        raise InputError(f"series is {series!r}; it must be a hydro.Series, as in Series(terms=5)")
    return PrismFlow(**_sweep(plan, period, water, directions, refinement, series, progress))


def solve_row(
    prisms: Prism | Sequence[Prism],
    pitch: float,
    period: ArrayLike,
    water: Water,
    direction_deg: ArrayLike = 0.0,
    *,
    refinement: float = 1.0,
    progress: bool = True,
) -> RowFlow:
    """Solve for a cell of one or more prisms that repeats along y without end.

    Args:
        prisms: One prism or a list. They may reach past the ends of the cell.
        pitch: The distance along y from one cell to the next, in m.
        period: One wave period or a list, in s.
        water: The depth, density and gravity.
        direction_deg: Where the waves travel to; 0 and 180 meet the row square on. The angle sets
            the lag from cell to cell, and with it the added mass and damping. So a list of angles
            gives the waves and the excitation, but to find a motion, solve one angle at a time.
        refinement: Divides the size of the panels, and refines the series in z to match.
        progress: Whether a run of more than a few seconds shows a progress bar.
    """
    pitch = _checks.number("pitch", pitch, above=0)
    plan = checked_plan(prisms, checked_water(water).depth, pitch)
    directions = _checks.series("direction_deg", direction_deg)
    toward = headings(directions)
    for direction, heading in zip(directions, toward, strict=True):
        if abs(heading.real) < 1e-3:
            raise InputError(
                f"direction_deg is {direction:g}, along the row, which repeats along y; "
                "the waves must cross it (0 meets it square on)"
            )

    def solve(angles: FloatArray) -> RowFlow:
        solved = _sweep(plan, period, water, angles, refinement, _WHOLE_SERIES, progress)
        return RowFlow(pitch=pitch, **solved)

    if np.ptp(toward.imag) < 1e-12:
        return solve(directions)
    return RowAtSeveralAngles.of([solve(angle) for angle in directions[:, None]])


def _sweep(
    plan: Plan,
    period: ArrayLike,
    water: Water,
    directions: FloatArray,
    refinement: float,
    series: Series,
    progress: bool,
) -> dict[str, Any]:
    """Solve every period, and return the fields that both kinds of flow have."""
    periods = _checks.series("period", period, above=0)
    refinement = _checks.number("refinement", refinement, at_least=0.25)
    toward, wavenumbers = headings(directions), waves.wavenumber(periods, water)
    sine = 0.0
    if plan.pitch is not None:
        _require_near_neighbours(plan.pitch, min(plan.diameter, 2 * np.pi / wavenumbers.max()))
        sine = float(toward[0].imag)
        wavenumbers = np.array([off_grazing(k, sine, plan.pitch) for k in wavenumbers])
    bands = [band(plan, k, water.depth) for k in wavenumbers]
    models = {
        key: shared(Model(Footprint(plan, *key, refinement, bool(sine)), series))
        for key in set(bands)
    }
    solutions = solve_each([models[key] for key in bands], wavenumbers, toward, sine, progress)
    undisturbed = np.array([solution.undisturbed for solution in solutions])

    modes = mode_names(plan.prisms)
    forces = np.array([solution.forces for solution in solutions])
    radiation, excitation, absorbed = np.split(forces, [len(modes), -len(toward)], axis=-1)
    # The pressure is ρg times the elevation's potential; the waves' phase goes back to x = y = 0.
    per_wave = water.unit_weight * np.exp(1j * np.outer(wavenumbers, dot(toward, plan.origin)))
    omega = waves.angular_frequency(periods)[:, None, None]
    return {
        "period": periods,
        "direction_deg": directions,
        "water": water,
        "modes": modes,
        "added_mass": water.density * radiation.real,
        "radiation_damping": water.density * omega * radiation.imag,
        "excitation": per_wave[..., None] * excitation.mT,
        "froude_krylov": per_wave[..., None] * undisturbed.mT,
        "shapes": plan.prisms,
        "_plan": plan,
        "_solutions": solutions,
        "_absorbed_excitation": per_wave[..., None] * absorbed.mT,
    }


def _require_near_neighbours(pitch: float, length: float) -> None:
    """A row's orders, and the terms of its field, grow in number with the pitch."""
    if pitch > _WIDEST_PITCH * length:
        raise InputError(
            f"pitch is {pitch:g} m; it must be at most {_WIDEST_PITCH} times the shortest "
            f"wavelength and the largest body, or {_WIDEST_PITCH * length:.3g} m "
            "(for a body on its own, use solve_prisms)"
        )
