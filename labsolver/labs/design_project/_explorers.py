"""Three design questions, tried on a first guess at the row."""

from functools import lru_cache

import numpy as np

from labsolver import Water, breakwater, hydro, motion, power, waves
from labsolver._arrays import FloatArray
from labsolver.labs import Choice, Explorer, Slider
from labsolver.labs.design_project._record import synthetic_record
from labsolver.plots import design_project as plots

_BAY = Water(depth=20)
_PERIODS = np.geomspace(1.3, 7, 48)
_GAMMA, _ALLOWED, _UNITS = 3.3, 0.025, 10
_ROPES = {"fibre": breakwater.FIBRE, "wire": breakwater.WIRE}
_DECIDING = waves.SeaState(height=0.79, period=3.45, period_kind="peak", peak_enhancement=_GAMMA)
_STRENGTHS = np.geomspace(0.2e6, 20e6, 21)
_STEADY, _SAFETY, _STORM_SECONDS = 50e3, 3, 3 * 3600


@lru_cache(maxsize=12)
def _site(fetch: float) -> waves.SeaSeries:
    return synthetic_record(fetch=1000 * fetch)


def _closures(transmission: float, limit: float, fetch: float) -> plots._Downtime:
    return plots._Downtime(_site(fetch), transmission, limit, _ALLOWED)


downtime = Explorer(
    title="How much shelter is enough? (synthetic record)",
    alt="The share of the time above each significant height, outside and at the berths, on a "
    "logarithmic scale. Less transmission slides the berths' curve left, under the requirement.",
    controls=[
        Slider("transmission", "Transmission", "", 0.2, 1, 0.05, 0.6),
        Slider("limit", "Berth limit", "m", 0.2, 0.5, 0.1, 0.3),
        Slider("fetch", "Fetch", "km", 4, 20, 4, 12),
    ],
    compute=_closures,
    stage=plots._stage_downtime,
    draw=plots._draw_downtime,
    readout=lambda found: {
        "Berths closed": f"{100 * found.closed:.1f} % of the time",
        "In a year": f"{365.25 * found.closed:.0f} days",
        "Requirement": "met" if found.closed <= found.allowed else "missed",
    },
    book_stops={"transmission": 17, "limit": 4},
    height=3.7,
)


@lru_cache(maxsize=1)
def _row() -> tuple[breakwater.Hull, hydro.RowFlow]:
    layout = breakwater.RowLayout(length=20, width=12, draft=2, gap=2)
    (hull,) = layout.hulls
    return hull, hydro.solve_row(hull.prism, layout.pitch, _PERIODS, _BAY, progress=False)


def _respond(body: motion.Body, damping: float, arm: float) -> motion.Response:
    dampers = {"heave": 2e3 * damping, "pitch": 2e3 * damping * arm**2}
    return motion.respond(_row()[1], body, damping=dampers)


def _shares(damping: float, arm: float, rope: str) -> plots._Balance:
    hull, flow = _row()
    lines = breakwater.Mooring(rope=_ROPES[rope], reach=40).lines(hull, _BAY)
    response = _respond(hull.body(_BAY, lines), damping, arm)
    far = flow.scattering(response)
    lee = motion.sea_response(flow, breakwater.sea_transmission(response), _DECIDING)
    return plots._Balance(
        period=_PERIODS,
        transmitted=far.transmitted_flux[:, 0],
        absorbed=power.efficiency(response, width=flow.pitch)[:, 0],
        reflected=far.reflected_flux[:, 0],
        sea=_DECIDING,
        lee_height=2 * float(lee.significant_amplitude),
        power=_UNITS * power.sea_power(response, _DECIDING).mean_power,
    )


balance = Explorer(
    title="Where the power goes",
    alt="The transmitted, absorbed and reflected shares of the power stacked against period, "
    "above the spectrum of the deciding sea divided in the same way. The shares add to one.",
    controls=[
        Slider("damping", "Each damper, Bₚ", "kN s/m", 100, 2100, 200, 500),
        Slider("arm", "Arm, r", "m", 2, 6, 1, 2),
        Choice("rope", "Lines", tuple(_ROPES), "fibre"),
    ],
    compute=_shares,
    stage=plots._stage_balance,
    draw=plots._draw_balance,
    readout=lambda found: {
        "Hs in the lee": f"{found.lee_height:.2f} m",
        "Transmission": f"{found.lee_height / found.sea.height:.2f}",
        "Absorbed by the row": f"{found.power / 1e3:.0f} kW",
    },
    book_stops={"damping": 11, "arm": 3, "rope": 2},
    height=4.6,
)


@lru_cache(maxsize=32)
def _tensions(rope: str, reach: float) -> FloatArray:
    """Per metre of wave amplitude, as (period, direction, strength, line)."""
    hull, make = _row()[0], _ROPES[rope]
    lines = breakwater.Mooring(rope=make, ropes_per_line=1, reach=reach).lines(hull, _BAY)
    one, ropes = hull.body(_BAY, lines), _STRENGTHS / make.strength
    # Lines without pretension stiffen, and pull, in proportion to their ropes.
    bodies = (
        motion.Body(one.mass, one.stiffness, n * one.mooring, shapes=one.shapes) for n in ropes
    )
    motions = np.stack([_respond(body, 500, 4).motion for body in bodies], axis=2)
    return np.abs(motion.line_tensions(hull.prism, lines, motions * ropes[:, None]))


def _needs(height: float, period: float, reach: float) -> plots._Sizing:
    storm = waves.SeaState(
        height=height, period=period, period_kind="peak", peak_enhancement=_GAMMA
    )
    curves = {}
    for rope in _ROPES:
        swing = motion.sea_response(_row()[1], _tensions(rope, reach), storm)
        peak = 2 * (_STEADY + swing.greatest(_STORM_SECONDS).max(axis=-1))
        curves[rope] = _STRENGTHS, _SAFETY * peak
    return plots._Sizing(curves)


def _enough(fitted: FloatArray, needed: FloatArray) -> str:
    """The strength above which every line is strong enough."""
    margin = np.log(fitted / needed)
    last = np.flatnonzero(margin < 0)[-1]
    if last == len(fitted) - 1:
        return f"over {fitted[-1] / 1e6:.0f} MN"
    return f"{np.interp(0, margin[last : last + 2], fitted[last : last + 2]) / 1e6:.1f} MN"


sizing = Explorer(
    title="How strong must a line be?",
    alt="The breaking load that a line needs against the one that it has, for fibre and wire. "
    "Both curves rise, and fibre crosses into the safe region at a far smaller strength.",
    controls=[
        Slider("height", "Storm's Hs", "m", 1, 2, 0.2, 1.6),
        Slider("period", "Storm's Tp", "s", 4, 5.6, 0.4, 4.4),
        Slider("reach", "Anchors' reach", "m", 20, 60, 20, 40),
    ],
    compute=_needs,
    stage=plots._stage_sizing,
    draw=plots._draw_sizing,
    readout=lambda found: {
        f"Enough in {rope}": _enough(*curve) for rope, curve in found.curves.items()
    },
    book_stops={"height": 6, "period": 5, "reach": 3},
    height=4.0,
)
