"""Explorers and exercises for chapter 6, three dimensions."""

from functools import lru_cache

import numpy as np

from labsolver import hydro, waves
from labsolver._arrays import ComplexArray, FloatArray
from labsolver.labs import Answer, Choice, Explorer, Slider
from labsolver.labs.radiation_diffraction import _SEA
from labsolver.plots import three_dimensions as plots

_PARTS = ("total", "scattered", "radiated by heave", "radiated by sway", "radiated by yaw")
_BEHIND = 80.0


def _box(length: float = 50.0, draft: float = 5.0, y: float = 0.0) -> hydro.Prism:
    return hydro.Prism.box(length, 10, draft, center=(0, y), rotation_center=(0, y, -draft / 2))


@lru_cache(maxsize=8)
def _waves(part: str, period: float, heading: float) -> tuple[hydro.PrismFlow, ComplexArray]:
    flow = hydro.solve_prisms(_box(), period, _SEA, heading, progress=False)
    grid = plots._FIELD.points(2.0)
    points, mode = grid.reshape(-1, 2), part.split()[-1]
    if mode in flow.modes:
        elevation = flow.elevation(points, np.eye(6)[flow.mode_index(mode)], part="radiated")
        # The stroke is whatever fills the colour scale, or long waves would be too faint to see.
        elevation = 2 * elevation / np.nanmax(np.abs(elevation))
    else:
        elevation = flow.elevation(points, part="total" if part == "total" else "scattered")
    return flow, elevation.reshape(grid.shape[:2])


def _instant(phase: float, part: str, heading: float, period: float) -> plots._Map:
    flow, elevation = _waves(part, period, heading)
    now = (elevation * np.exp(-1j * np.radians(phase))).real
    return plots._Map(flow, now, arrow=not part.startswith("radiated"))


def _field_numbers(found: plots._Map) -> dict[str, str]:
    flow, angle = found.flow, np.radians(found.flow.direction_deg[0])
    numbers = {"Wavelength": f"{2 * np.pi / flow.wavenumber.item():.0f} m"}
    if not found.arrow:
        return numbers | {"Stroke": "enough for waves of ±2 m"}
    behind = flow.elevation([(_BEHIND * np.cos(angle), _BEHIND * np.sin(angle))])
    return numbers | {f"Total height {_BEHIND:.0f} m behind": f"{abs(behind.item()):.0%}"}


field = Explorer(
    title="Waves round a box 50 m long",
    alt="A plan view of crests and troughs round a long box. The total field has a standing wave "
    "in front and a shadow behind that fills in with distance. The other parts spread in rings.",
    controls=[
        Slider("phase", "Time, ωt", "°", 0, 330, 30, 0, cycle=True),
        Choice("part", "Wave", _PARTS, "total"),
        Slider("heading", "Heading, β", "°", 0, 90, 15, 90),
        Slider("period", "Period", "s", 4, 10, 0.5, 5),
    ],
    compute=_instant,
    stage=plots._FIELD.stage,
    draw=plots._FIELD.draw,
    readout=_field_numbers,
    book_stops={"phase": 6, "part": 5, "heading": 3},
    height=4.0,
)


def _pair(period: float | FloatArray, gap: float) -> hydro.PrismFlow:
    boxes = [_box(y=side * (5 + gap / 2)) for side in (-1, 1)]
    return hydro.solve_prisms(boxes, period, _SEA, 90, progress=False)


def _gap(period: float, gap: float) -> plots._Map:
    flow, grid = _pair(period, gap), plots._GAP.points(1.0)
    return plots._Map(flow, np.abs(flow.elevation(grid.reshape(-1, 2))).reshape(grid.shape[:2]))


gap = Explorer(
    title="Two boxes side by side",
    alt="A plan view of wave height round two fixed boxes, one behind the other. Near one period "
    "the water in the gap between them rises to several times the incident height.",
    controls=[
        Slider("period", "Period", "s", 4, 9, 0.25, 6),
        Slider("gap", "Gap", "m", 4, 16, 2, 6),
    ],
    compute=_gap,
    stage=plots._GAP.stage,
    draw=plots._GAP.draw,
    readout=lambda found: {
        "Height in mid-gap": f"{abs(found.flow.elevation((0, 0)).item()):.1f} × incident"
    },
    book_stops={"period": 21, "gap": (4, 6, 12)},
    height=4.0,
)


@lru_cache(maxsize=4)
def _both(length: float) -> tuple[hydro.Flow, hydro.Flow]:
    box, periods = _box(length), np.geomspace(4, 14, 18)
    whole = hydro.solve_prisms(box, periods, _SEA, 90, progress=False)
    return whole, hydro.solve_strips(box, periods, _SEA, 90)


def _compared(length: float, mode: str) -> plots._Compared:
    whole, strips = _both(length)
    return plots._Compared(whole, strips, whole.mode_index(mode), length)


strips = Explorer(
    title="Strip theory beside three dimensions",
    alt="Added mass, damping and excitation per metre of length against period. The two theories "
    "agree in short waves and part in long ones, and the sooner the shorter the box is.",
    controls=[
        Slider("length", "Length", "m", 20, 200, 10, 50),
        Choice("mode", "Mode", ("heave", "sway"), "heave"),
    ],
    compute=_compared,
    stage=plots._stage_strips,
    draw=plots._draw_strips,
    book_stops={"length": 7, "mode": 2},
    height=4.8,
)


@lru_cache(maxsize=16)
def _errors(draft: float) -> tuple[dict[int, FloatArray], dict[int, FloatArray]]:
    def added_mass(series: hydro.Series) -> FloatArray:
        flow = hydro.solve_prisms(_box(draft=draft), 6, _SEA, 90, series=series, progress=False)
        return np.diag(flow.added_mass[0])

    # All share one mesh in plan, so that only the series' error is left.
    converged = added_mass(hydro.Series(gap_functions=10))
    cosines = {n: hydro.Series(terms=n - 1, edge_singularity=False) for n in (2, 3, 4, 6, 10, 20)}
    singular = {n: hydro.Series(gap_functions=n) for n in (1, 2, 3, 4, 6)}
    return (
        {n: added_mass(series) / converged - 1 for n, series in cosines.items()},
        {n: added_mass(series) / converged - 1 for n, series in singular.items()},
    )


def _convergence(mode: str, draft: float) -> plots._Convergence:
    index = hydro.Prism.modes.index(mode)
    cosines, singular = ({n: float(e[index]) for n, e in kind.items()} for kind in _errors(draft))
    return plots._Convergence(cosines, singular)


series = Explorer(
    title="How many terms?",
    alt="Error in added mass against the number of functions, on logarithmic axes. With cosines "
    "it falls slowly. With functions that are singular at the keel's edge it falls steeply.",
    controls=[
        Choice("mode", "Mode", ("roll", "sway", "heave"), "roll"),
        Slider("draft", "Draft", "m", 2.5, 10, 2.5, 5),
    ],
    compute=_convergence,
    stage=plots._stage_series,
    draw=plots._draw_series,
    readout=lambda found: {
        "Error with six cosines": f"{abs(found.cosines[6]):.1%}",
        "With twenty": f"{abs(found.cosines[20]):.1%}",
        "With four singular functions": f"{abs(found.singular[4]):.2%}",
    },
    book_stops={"mode": 3, "draft": 4},
    height=3.6,
)


def _heave_force_kn(amplitude: float = 1.0, heading: float = 60.0) -> float:
    flow = hydro.solve_prisms(_box(), 7, _SEA, heading)
    return amplitude * float(abs(flow.excitation[0, 0, 2])) / 1000


exercise_1 = Answer(
    value=_heave_force_kn,
    unit="kN",
    slips={
        "You used the height where the amplitude belongs.": lambda: _heave_force_kn(amplitude=2),
        "The heading is measured from the box's length.": lambda: _heave_force_kn(heading=30),
        "direction_deg takes degrees.": lambda: _heave_force_kn(heading=np.pi / 3),
    },
)


def _cancelling_heading() -> float:
    wavelength = waves.wavelength(5, _SEA)
    return float(np.arccos(wavelength / 50))


exercise_2 = Answer(
    value=lambda: float(np.degrees(_cancelling_heading())),
    unit="°",
    slips={
        "That is in radians.": _cancelling_heading,
        "That is measured from the beam; β is measured from the length.": (
            lambda: 90 - float(np.degrees(_cancelling_heading()))
        ),
    },
)


def _drift_kn(amplitude: float = 0.75) -> float:
    return (
        amplitude**2
        * float(hydro.solve_prisms(_box(40), 5, _SEA, 90).drift_force()[0, 0, 1])
        / 1000
    )


exercise_3 = Answer(
    value=_drift_kn,
    unit="kN",
    slips={
        "You used the height where the amplitude belongs.": lambda: _drift_kn(1.5),
        "The drift force goes as the square of the amplitude.": lambda: _drift_kn() / 0.75,
    },
)
