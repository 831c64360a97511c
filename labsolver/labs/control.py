"""Explorers and exercises for chapter 9, irregular seas and control."""

from functools import lru_cache

import numpy as np

from labsolver import hydro, motion, power, waves
from labsolver._arrays import FloatArray
from labsolver._water import Water
from labsolver.labs import Answer, Explorer, Slider
from labsolver.motion._interpolation import resampled
from labsolver.plots import control as plots

_DEEP = Water()
_RADIUS = 4.0
_HEADINGS = np.arange(0, 91, 15.0)


def _heaving(shape: hydro.Prism, flow: hydro.Flow) -> motion.EquationOfMotion:
    body = motion.floating_body(shape, _DEEP, center_of_gravity=-2.5, radius_of_gyration=3)
    return motion.equation_of_motion(flow, body, free="heave")


@lru_cache(maxsize=1)
def _buoy() -> motion.EquationOfMotion:
    angle = np.linspace(0, 2 * np.pi, 16, endpoint=False)
    shape = hydro.Prism(_RADIUS * np.column_stack([np.cos(angle), np.sin(angle)]), draft=4)
    periods = motion.memory_periods(shape, _DEEP)
    return _heaving(shape, hydro.solve_prisms([shape], period=periods, water=_DEEP, progress=False))


def _damped(damping: float, stiffness: float = 0) -> motion.EquationOfMotion:
    """The buoy with a take-off in kN s/m and kN/m."""
    take_off = power.PowerTakeOff(mode="heave", damping=1e3 * damping, stiffness=1e3 * stiffness)
    return take_off.attach(_buoy())


def _sea(height: float = 2, period: float = 9, kind: waves.PeriodKind = "peak") -> waves.SeaState:
    return waves.SeaState(height=height, period=period, period_kind=kind)


def _record(height: float = 2) -> waves.SyntheticRecord:
    return waves.synthesize(_sea(height), duration=200, time_step=0.25, seed=1)


def _kilowatts(watts: float) -> str:
    return f"{watts / 1000:.1f} kW"


def _filter(period: float, damping: float) -> plots._Filter:
    sea, frequency = _sea(period=period), np.linspace(0.04, 0.3, 261)
    equation = _damped(damping)
    absorbed = resampled(equation, 2 * np.pi * frequency, None).solve().absorbed_power[:, 0]
    result = power.sea_power(equation.solve(), sea)
    return plots._Filter(frequency, sea.density(frequency), absorbed, result)


spectrum = Explorer(
    title="The buoy in a 2 m sea",
    alt="The sea's spectrum, the buoy's power in regular waves, and their product, all against "
    "frequency. The buoy's peak lies at a higher frequency than that of a long sea.",
    controls=[
        Slider("period", "Peak period", "s", 5, 14, 0.5, 9),
        Slider("damping", "Damper", "kN s/m", 25, 625, 25, 25),
    ],
    compute=_filter,
    stage=plots._stage_filter,
    draw=plots._draw_filter,
    readout=lambda case: {
        "Mean power": _kilowatts(case.result.mean_power),
        "The sea brings": f"{case.result.wave_power / 1000:.1f} kW/m",
        "Efficiency": f"{case.result.efficiency(2 * _RADIUS):.0%}",
    },
    book_stops={"period": (5, 6, 7, 9, 11, 14), "damping": (25, 50, 100, 200, 325, 475, 625)},
    height=4.8,
)


@lru_cache(maxsize=1)
def _barge() -> motion.Response:
    shape = hydro.Prism.box(48, 8, 4)
    periods, directions = 1 / np.linspace(0.03, 0.35, 33), np.arange(-90, 181, 15)
    flow = hydro.solve_prisms([shape], periods, _DEEP, directions, progress=False)
    return power.PowerTakeOff(mode="heave", damping=1e6).respond(_heaving(shape, flow))


@lru_cache(maxsize=16)
def _by_heading(period: float, spread: bool) -> FloatArray:
    barge, sea = _barge(), _sea(period=period)
    means = [power.sea_power(barge, sea, direction_deg=d, short_crested=spread) for d in _HEADINGS]
    return np.array([each.mean_power for each in means])


def _headings(direction: float, period: float) -> plots._Headings:
    outline = _barge().equation.flow.shapes[0].vertices
    curves = _by_heading(period, False), _by_heading(period, True)
    return plots._Headings(outline, _HEADINGS, *curves, int(np.abs(_HEADINGS - direction).argmin()))


headings = Explorer(
    title="A heaving barge, 48 m by 8 m, in a 2 m sea",
    alt="The barge from above with a fan of wave directions, beside its mean power against the "
    "sea's direction. The curve for short crests is flatter than that for long crests.",
    controls=[
        Slider("direction", "Mean direction", "°", 0, 90, 15, 90),
        Slider("period", "Peak period", "s", 6, 12, 1, 7),
    ],
    compute=_headings,
    stage=plots._stage_headings,
    draw=plots._draw_headings,
    readout=lambda case: {
        "Long-crested": _kilowatts(case.long_crested[case.chosen]),
        "Short-crested": _kilowatts(case.short_crested[case.chosen]),
    },
    book_stops={"direction": 7, "period": 4},
    height=3.3,
)


def _year(rating: float, damping: float) -> power.AnnualYield:
    return power.annual_yield(_damped(damping).solve(), waves.example_site(), rating=1e3 * rating)


year = Explorer(
    title="The buoy's year in the Bering Sea",
    alt="Two tables of height against period. The power matrix is darkest in the highest seas, "
    "but the year's energy comes from moderate ones, which are far more common.",
    controls=[
        Slider("rating", "Rating", "kW", 25, 300, 25, 300),
        Slider("damping", "Damper", "kN s/m", 50, 650, 50, 350),
    ],
    compute=_year,
    stage=plots._stage_year,
    draw=plots._draw_year,
    readout=lambda result: {
        "Annual energy": f"{result.energy_kwh / 1000:.0f} MWh",
        "Capacity factor": f"{result.capacity_factor:.0%}",
        "Spilled": f"{1 - result.mean_power / result.absorbed_power:.0%}",
    },
    book_stops={"rating": 12, "damping": 3},
    height=5,
)


@lru_cache(maxsize=8)
def _linear(damping: float) -> motion.Simulation:
    return motion.simulate(_damped(damping), _record(3), lead_in=60)


def _stopped(stroke: float, drag: float, damping: float) -> plots._Stopped:
    coefficient = _DEEP.density / 2 * drag * np.pi * _RADIUS**2
    run = motion.simulate(
        _damped(damping),
        _record(3),
        drag={"heave": coefficient},
        end_stops={"heave": stroke},
        lead_in=60,
    )
    return plots._Stopped(run, _linear(damping), stroke)


stops = Explorer(
    title="Drag and end stops in a 3 m sea",
    alt="The buoy's heave over 80 seconds, with and without drag and end stops, above bars of the "
    "power that is absorbed and lost. Tight stops cut the tops off the motion.",
    controls=[
        Slider("stroke", "End stops at", "m", 0.5, 3, 0.25, 1),
        Slider("drag", "Drag coefficient", "", 0, 2, 0.25, 1),
        Slider("damping", "Damper", "kN s/m", 50, 350, 50, 50),
    ],
    compute=_stopped,
    stage=plots._stage_stops,
    draw=plots._draw_stops,
    readout=lambda case: {
        "Absorbed": _kilowatts(case.run.mean_power),
        "Of the linear prediction": f"{case.run.mean_power / case.linear.mean_power:.0%}",
    },
    book_stops={"stroke": 6, "drag": 3, "damping": 2},
    height=4.4,
)


@lru_cache(maxsize=1)
def _rivals() -> dict[str, power.ControlRun]:
    return power.compare_controllers(_buoy(), _record(), mode="heave")


@lru_cache(maxsize=1)
def _best_damper() -> power.ControlRun:
    return power.constant_control(_buoy(), _record(), mode="heave")


def _latched(lead: float, damping: float) -> plots._Contest:
    run = power.latching_control(_buoy(), _record(), mode="heave", damping=1e3 * damping, lead=lead)
    return plots._Contest(run, {"damper": _best_damper()})


latching = Explorer(
    title="Hold the buoy, then let it go",
    alt="The wave force, and the buoy's velocity and heave, over 80 seconds. With the brake let go "
    "at the right moment, each burst of velocity falls under a peak of the force.",
    controls=[
        Slider("lead", "Release before the force's peak", "s", 0, 2.5, 0.25, 0.5),
        Slider("damping", "Damper", "kN s/m", 25, 225, 25, 75),
    ],
    compute=_latched,
    stage=plots._stage_latching,
    draw=plots._draw_latching,
    readout=lambda case: {
        "Latching": _kilowatts(case.run.mean_power),
        "Best damper": _kilowatts(case.runs["damper"].mean_power),
        "Greatest travel": f"{case.run.peak_stroke:.1f} m",
        "Greatest force": f"{case.run.peak_force / 1e6:.2f} MN",
    },
    book_stops={"lead": 11, "damping": 3},
    height=4.6,
)


def _limited(stroke: float, force: float) -> plots._Contest:
    run = power.optimal_control(_buoy(), _record(), mode="heave", stroke=stroke, force=1e6 * force)
    return plots._Contest(run, _rivals())


limits = Explorer(
    title="The best that can be done within limits",
    alt="The optimal heave and take-off force over 80 seconds, each flattened against its limit, "
    "above bars of the mean power of four controllers and of the bound.",
    controls=[
        Slider("stroke", "Stroke limit", "m", 0.5, 4, 0.5, 2),
        Slider("force", "Force limit", "MN", 0.5, 1.5, 0.25, 1),
    ],
    compute=_limited,
    stage=plots._stage_limits,
    draw=plots._draw_limits,
    readout=lambda case: {
        "Mean power": _kilowatts(case.run.mean_power),
        "Of the bound": f"{case.run.mean_power / case.runs['bound'].mean_power:.0%}",
        "Put back into the buoy": _kilowatts(case.run.returned_power),
    },
    book_stops={"stroke": 8, "force": 5},
    height=5.4,
)


def _mean_kilowatts(sea: waves.SeaState) -> float:
    return power.sea_power(_damped(200).solve(), sea).mean_power / 1000


exercise_1 = Answer(
    value=lambda: _mean_kilowatts(_sea(3, 6, "zero-crossing")),
    unit="kW",
    slips={
        "That takes Tz for Tp.": lambda: _mean_kilowatts(_sea(3, 6)),
        "A band of variance S Δf has the amplitude squared 2 S Δf.": lambda: (
            _mean_kilowatts(_sea(3, 6, "zero-crossing")) / 2
        ),
    },
)


def _megawatt_hours(rating: float | None, conversion: float, availability: float) -> float:
    response, site = _damped(350).solve(), waves.example_site()
    result = power.annual_yield(
        response, site, rating=rating, conversion=conversion, availability=availability
    )
    return result.energy_kwh / 1000


exercise_2 = Answer(
    value=lambda: _megawatt_hours(60e3, 0.75, 0.9),
    unit="MWh",
    slips={
        "The generator cannot deliver more than its rating.": lambda: _megawatt_hours(
            None, 0.75, 0.9
        ),
        "The plant is out of service for part of the year.": lambda: _megawatt_hours(60e3, 0.75, 1),
        "The rating limits the electricity, so convert first and cap afterwards.": lambda: (
            0.75 * _megawatt_hours(60e3, 1, 0.9)
        ),
    },
)


def _optimum_kilowatts(stroke: float) -> float:
    return power.optimal_control(_buoy(), _record(), mode="heave", stroke=stroke).mean_power / 1000


exercise_3 = Answer(
    value=lambda: _optimum_kilowatts(1.5),
    unit="kW",
    slips={
        "The stroke limit is the travel either way: half of the whole.": lambda: _optimum_kilowatts(
            3
        ),
        "That is the bound, with no limit.": lambda: _optimum_kilowatts(np.inf),
    },
)
