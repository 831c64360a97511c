"""Plan views of K_d: one hull, units with gaps, and an irregular sea."""

from collections.abc import Sequence
from functools import cache, lru_cache

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from labsolver import breakwater, waves
from labsolver._arrays import FloatArray
from labsolver._errors import warn_validity
from labsolver.breakwater import LEE_SQUARE, Hull, pari
from labsolver.labs import Choice, Explorer, Slider
from labsolver.labs.breakwater._settings import ABSORPTION, MOORING, fitted
from labsolver.plots import BLUE, GREY, HULL, WATER
from labsolver.plots import _kd_map as kd_map

_PERIOD = Slider("period", "Period", "s", 4, 12, 0.25, 4)
_HEADING = Slider("heading", "Heading", "°", 30, 90, 5, 90)
_X, _Y = np.linspace(-100, 100, 101), np.linspace(-70, 110, 91)
_WIDE_X, _WIDE_Y = np.linspace(-130, 130, 105), np.linspace(-40, 90, 53)
_SEA_X, _SEA_Y = np.linspace(-90, 90, 41), np.linspace(-45, 99, 33)
_CENTER_LINE = np.linspace(_Y[0], _Y[-1], 241)
_LARGE_ROLL_DEG = 20


@lru_cache(maxsize=6)
def _solved(hulls: tuple[Hull, ...], period: float, heading: float) -> breakwater.Shelter:
    return breakwater.shelter(hulls, period, pari.WATER, heading, mooring="fixed", progress=False)


def _mapped(shelter: breakwater.Shelter, x: FloatArray, y: FloatArray) -> kd_map.Map:
    values, heading = shelter.disturbance_map(x, y)[0, 0], shelter.flow.direction_deg[0]
    return kd_map.Map(shelter, x, y, values, heading, LEE_SQUARE)


def _mean(kd: kd_map.Map) -> str:
    return f"{kd.shelter.mean_disturbance(LEE_SQUARE).item():.2f}"


def _one_hull(
    period: float, mooring: str, absorption: float, heading: float, **size: float
) -> kd_map.Map:
    spans = max(1, round(size["length"] / 50))
    hull = Hull.box(size["length"], size["width"], size["draft"], spans=spans)
    shelter = fitted(_solved((hull,), period, heading), mooring, absorption)
    roll = np.degrees(shelter.response.amplitude("roll").item())
    if roll > _LARGE_ROLL_DEG:
        warn_validity(f"a roll of ±{roll:.0f}° is beyond linear theory; eddies would damp it")
    return _mapped(shelter, _X, _Y)


def _stage_plan(figure: Figure) -> Sequence[Axes]:
    above, profile = figure.subplots(1, 2, width_ratios=[4, 1], sharey=True)
    kd_map.stage(above, _X, _Y).set_title("From above")
    profile.set(xlim=(0, 2.6), xticks=[0, 1, 2], xlabel="$K_d$", title="On $x$ = 0")
    profile.set_box_aspect(4 * np.ptp(_Y) / np.ptp(_X))
    profile.axvline(1, color=GREY, linewidth=1)
    kd_map.color_bar(figure, [above, profile], location="bottom")
    return above, profile


def _draw_plan(kd: kd_map.Map, panels: Sequence[Axes]) -> None:
    kd_map.draw(panels[0], kd)
    middle = kd.shelter.disturbance_map(0, _CENTER_LINE).ravel()
    sides = kd.shelter.hulls[0].prism.vertices[:, 1]
    panels[1].fill_betweenx(_CENTER_LINE, middle, color=WATER, alpha=0.7, linewidth=0)
    panels[1].plot(middle, _CENTER_LINE, color=BLUE, linewidth=1.5)
    panels[1].fill_between([0, 2.6], sides.min(), sides.max(), color=HULL, linewidth=0)


def _plan_numbers(kd: kd_map.Map) -> dict[str, str]:
    shelter = kd.shelter
    sway, heave, roll = (shelter.response.amplitude(m).item() for m in ("sway", "heave", "roll"))
    return {
        "Mean Kd in the square": _mean(kd),
        "Wavelength": f"{2 * np.pi / shelter.flow.wavenumber.item():.0f} m",
        "Sway, heave, roll in waves 2 m high": (
            f"±{sway:.2f} m, ±{heave:.2f} m, ±{np.degrees(roll):.1f}°"
        ),
        "Line tension": f"±{shelter.tensions.max() / 1e3:,.0f} kN" if shelter.lines[0] else "none",
    }


plan = Explorer(
    title="The waves round a floating breakwater",
    alt="A plan view of wave height round a moored hull: bands of high and low waves in front, "
    "and a shadow behind that covers a dashed square. Beside it, the height on the centre line.",
    controls=[
        _PERIOD,
        MOORING,
        ABSORPTION,
        _HEADING,
        Slider("length", "Length", "m", 30, 150, 10, 50),
        Slider("width", "Width", "m", 6, 30, 2, 10),
        Slider("draft", "Draft", "m", 2, 10, 0.5, 5),
    ],
    compute=_one_hull,
    stage=_stage_plan,
    draw=_draw_plan,
    readout=_plan_numbers,
    book_stops={
        "period": (4, 6, 8, 12),
        "mooring": 5,
        "absorption": (0, 75, 99),
        "heading": (60, 90),
    },
    height=5.5,
)


@lru_cache(maxsize=2)
def _wide_map(
    hulls: tuple[Hull, ...], period: float, heading: float, mooring: str, absorption: float
) -> kd_map.Map:
    return _mapped(fitted(_solved(hulls, period, heading), mooring, absorption), _WIDE_X, _WIDE_Y)


def _joined_and_apart(
    gap: float, period: float, heading: float, units: int, mooring: str, absorption: float
) -> list[kd_map.Map]:
    layouts = (pari.HULLS[f"A{units}"],), pari.HULLS["A"].in_line(units, gap=gap)
    return [_wide_map(hulls, period, heading, mooring, absorption) for hulls in layouts]


def _stage_gaps(figure: Figure) -> Sequence[Axes]:
    joined, apart = figure.subplots(2, 1, sharex=True)
    kd_map.stage(joined, _WIDE_X, _WIDE_Y).set(title="One long hull", xlabel="")
    kd_map.stage(apart, _WIDE_X, _WIDE_Y).set_title("Separate units")
    kd_map.color_bar(figure, [joined, apart])
    return joined, apart


def _draw_gaps(maps: list[kd_map.Map], panels: Sequence[Axes]) -> None:
    for axes, kd in zip(panels, maps, strict=True):
        kd_map.draw(axes, kd)


gaps = Explorer(
    title="One long hull, or units with gaps",
    alt="Two plan views of wave height. Behind one long hull is a broad shadow. Behind separate "
    "units, beams of higher waves come through the gaps.",
    controls=[
        Slider("gap", "Gap", "m", 2, 20, 1, 11),
        Slider("period", "Period", "s", 4, 8, 0.25, 4),
        _HEADING,
        Slider("units", "Units", "", 2, 3, 1, 3),
        MOORING,
        ABSORPTION,
    ],
    compute=_joined_and_apart,
    stage=_stage_gaps,
    draw=_draw_gaps,
    readout=lambda maps: {"Mean Kd, long hull": _mean(maps[0]), "Mean Kd, units": _mean(maps[1])},
    book_stops={"gap": 3, "period": 3, "heading": 3},
    height=5.5,
)


@cache
def _in_all_waves() -> breakwater.Shelter:
    # Close steps where the resonances are.
    periods = [*np.geomspace(2.2, 6.6, 38), 7, 7.5, 8, 9, 10, 12, 14]
    directions = waves.spread_directions(9, mean_direction_deg=90).direction_deg
    return breakwater.shelter(
        pari.HULLS["A"], periods, pari.WATER, directions, mooring="fixed", progress=False
    )


def _in_a_sea(
    peak: float, crests: str, mooring: str, absorption: float
) -> tuple[kd_map.Map, float]:
    shelter, spread = fitted(_in_all_waves(), mooring, absorption), crests == "short"
    sea = waves.SeaState(height=1, period=peak, period_kind="peak", peak_enhancement=3.3)
    points = kd_map.points(_SEA_X, _SEA_Y)
    values = breakwater.sea_disturbance(shelter, sea, points, short_crested=spread)
    mean = breakwater.mean_sea_disturbance(shelter, sea, LEE_SQUARE, short_crested=spread)
    grid = values.reshape(len(_SEA_Y), len(_SEA_X))
    return kd_map.Map(shelter, _SEA_X, _SEA_Y, grid, 90, LEE_SQUARE), mean


def _stage_sea(figure: Figure) -> Sequence[Axes]:
    axes = kd_map.stage(figure.subplots(), _SEA_X, _SEA_Y)
    kd_map.color_bar(figure, axes)
    return [axes]


real_sea = Explorer(
    title="Shelter in an irregular sea",
    alt="A plan view of significant wave height round the hull. The shadow is a long streak in a "
    "long-crested sea, and a short pool close behind the hull in a short-crested one.",
    controls=[
        Slider("peak", "Peak period", "s", 4, 8, 0.25, 4),
        Choice("crests", "Crests", ("long", "short"), "long"),
        MOORING,
        ABSORPTION,
    ],
    compute=_in_a_sea,
    stage=_stage_sea,
    draw=lambda result, panels: kd_map.draw(panels[0], result[0]),
    readout=lambda result: {"Mean Kd in the square": f"{result[1]:.2f}"},
    book_stops={"peak": 3, "crests": 2, "mooring": 5, "absorption": 2},
    height=4.3,
)
