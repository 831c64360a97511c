"""Explorers and exercises for chapter 11, rows and gaps."""

from dataclasses import replace
from functools import lru_cache

import numpy as np

from labsolver import Water, breakwater, hydro, waves
from labsolver._arrays import ComplexArray, FloatArray
from labsolver.breakwater import RowLayout, nakamura
from labsolver.labs import Answer, Choice, Explorer, Slider
from labsolver.plots import rows as plots

_MODEL_I = nakamura.LAYOUTS["model I"]
_LENGTHS = {"4 (model I)": 4, "2.7": 8 / 3, "2": 2, "1.33 (model II)": 4 / 3, "1": 1}
_RODS = Slider("rods", "Rod diameter", "mm", 4, 16, 1, 10)
_PERIODS = 1 / np.linspace(1 / 1.65, 1 / 0.6, 33)


def _period_of(wavelength: FloatArray | float) -> FloatArray:
    k, tank = 2 * np.pi / np.asarray(wavelength), nakamura.WATER
    return np.asarray(2 * np.pi / np.sqrt(tank.gravity * k * np.tanh(k * tank.depth)))


def _elevation(trial: nakamura.Trial, plan: plots._Plan) -> ComplexArray:
    """The rows and their waves are symmetric about y = 0, so half of the map is enough."""
    _, grid = np.split(plan.points, 2)
    half = trial.flow.elevation(grid.reshape(-1, 2), trial.response).reshape(grid.shape[:2])
    return np.vstack([half[::-1], half])


@lru_cache(maxsize=8)
def _surface(ratio: float) -> tuple[nakamura.Trial, ComplexArray]:
    trial = nakamura.trial(_MODEL_I, _period_of(_MODEL_I.pitch / ratio))
    return trial, _elevation(trial, plots._WAVES)


def _instant(ratio: float, phase: float) -> plots._Orders:
    trial, elevation = _surface(ratio)
    return plots._Orders(trial, _MODEL_I, (elevation * np.exp(-1j * np.radians(phase))).real)


orders = Explorer(
    title="The waves behind a row",
    alt="A plan view of crests and troughs on both sides of a row of boxes, with an arrow for each "
    "transmitted order and its amplitude. Crests are straight while the pitch is under one "
    "wavelength. Beyond that, pairs of oblique arrows appear and the crests break into patches.",
    controls=[
        Slider("ratio", "Pitch / wavelength", "", 0.5, 2.6, 0.05, 1.5),
        Slider("phase", "Time, ωt", "°", 0, 330, 30, 0, cycle=True),
    ],
    compute=_instant,
    stage=plots._stage_orders,
    draw=plots._draw_orders,
    readout=lambda found: {
        "Period": f"{found.trial.flow.period.item():.2f} s",
        "Height behind, rms": f"{found.trial.row.transmission.item():.2f}",
        "Share straight on": f"{found.trial.row.straight_share.item():.0%}",
    },
    book_stops={"ratio": 22, "phase": 4},
    height=4.1,
)


def _trial(row: RowLayout, period: FloatArray | float, rods: float) -> nakamura.Trial:
    """A staggered row's wide channels need only half the nodes: its curves stay within 0.005."""
    refinement = 0.5 if row.stagger else 1
    return nakamura.trial(row, period, rod_diameter=rods / 1000, refinement=refinement)


@lru_cache(maxsize=4)
def _sweep(row: RowLayout, rods: float) -> nakamura.Trial:
    """Both sides of the first orders' births are among the periods, so that its jump is drawn."""
    births = _period_of(row.pitch / np.arange(1, 4))
    periods = np.union1d(_PERIODS, np.outer(births[births > 0.6], [0.985, 0.998, 1.002]))
    return _trial(row, periods, rods)


def _curves(length: str, rods: float, opening: float) -> nakamura.Trial:
    return _sweep(nakamura.layout(_LENGTHS[length], opening / 100), rods)


transmission = Explorer(
    title="A row beside the endless box",
    alt="Transmitted height and power against period, for a row and for an endless box of the "
    "same section. In short waves the row passes far more, much of it in oblique orders.",
    controls=[
        Choice("length", "Length / width", tuple(_LENGTHS), "4 (model I)"),
        _RODS,
        Slider("opening", "Opening", "%", 5, 35, 5, 20),
    ],
    compute=_curves,
    stage=plots._stage_curves,
    draw=plots._draw_curves,
    book_stops={"length": 5, "rods": 7, "opening": 3},
    height=4.6,
)


@lru_cache(maxsize=4)
def _heights(row: RowLayout, period: float, rods: float) -> tuple[nakamura.Trial, FloatArray]:
    trial = _trial(row, period, rods)
    return trial, np.abs(_elevation(trial, plots._HEIGHTS))


def _pair(period: float, opening: float, stagger: float, rods: float) -> plots._Pair:
    rows = _MODEL_I, replace(nakamura.layout(4, opening / 100, staggered=True), stagger=stagger)
    now, heights = zip(*(_heights(row, period, rods) for row in rows), strict=True)
    return plots._Pair(rows, heights, now, [_sweep(row, rods) for row in rows])


stagger = Explorer(
    title="Straight against staggered",
    alt="Maps of wave height round a straight row and a staggered one, above their transmission "
    "against period. With its gaps covered, the staggered row leaves the calmer water behind it.",
    controls=[
        Slider("period", "Period", "s", 0.6, 1.6, 0.05, 0.8),
        Slider("opening", "Opening when staggered", "%", 0, 20, 5, 0),
        Slider("stagger", "Stagger", "m", 0.4, 0.9, 0.1, 0.6),
        _RODS,
    ],
    compute=_pair,
    stage=plots._stage_pair,
    draw=plots._draw_pair,
    readout=lambda found: {
        f"Power passed, {name}": f"{trial.row.transmitted_flux.item():.0%}"
        for name, trial in zip(("straight", "staggered"), found.now, strict=True)
    },
    book_stops={"period": 11, "opening": 3},
    height=5.2,
)

_SEA = Water(depth=25)


def _first_angle_deg(pitch: float = 50) -> float:
    return float(np.degrees(np.arcsin(waves.wavelength(5, _SEA) / pitch)))


exercise_1 = Answer(
    value=_first_angle_deg,
    unit="°",
    slips={
        "The pitch is a unit's length plus its gap.": lambda: _first_angle_deg(40),
        "That is measured from the row, not from its normal.": lambda: 90 - _first_angle_deg(),
        "That is in radians.": lambda: float(np.radians(_first_angle_deg())),
    },
)


def _oblique() -> hydro.RowScattering:
    return hydro.solve_row(hydro.Prism.box(10, 40, 5), 50, 5, _SEA, 30).scattering()


exercise_2 = Answer(
    value=lambda: 100 * _oblique().transmitted_flux.item(),
    unit="%",
    slips={
        "That is the ratio of heights.": lambda: 100 * _oblique().transmission.item(),
        "That is energy per area of sea. Each order crosses the row at its own speed.": (
            lambda: 100 * _oblique().transmission.item() ** 2
        ),
        "That is order 0 alone.": lambda: 100 * abs(_oblique().transmitted.item()) ** 2,
    },
)


@lru_cache(maxsize=2)
def _design(mooring: str = "wire") -> breakwater.RankedRow:
    sea = waves.SeaState(height=1.5, period=6, period_kind="peak", peak_enhancement=3.3)
    return breakwater.rank_rows(
        sea,
        _SEA,
        total_length=400,
        width=10,
        draft=5,
        lengths=50,
        gaps=5,
        mooring=mooring,
        frontage=500,
        progress=False,
    )[0]


exercise_3 = Answer(
    value=lambda: 100 * _design().transmitted_share,
    unit="%",
    slips={
        "That leaves out the frontage that the row does not reach.": (
            lambda: 100 * _design().row_share
        ),
        "That is a ratio of heights.": lambda: 100 * _design().transmission,
        "That is for fixed units.": lambda: 100 * _design("fixed").transmitted_share,
    },
)
