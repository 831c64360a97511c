"""The duck, the raft, the water column and the traced hull."""

from dataclasses import replace
from functools import lru_cache
from typing import cast

import numpy as np

from labsolver import hydro, motion, power
from labsolver._arrays import FloatArray
from labsolver._errors import warn_validity
from labsolver._water import Water
from labsolver.labs import Choice, Explorer, Slider
from labsolver.labs.maximum_efficiency._box import _percent
from labsolver.plots import devices as plots
from labsolver.plots._absorber import Snapshot, snapshot

_SEA = Water(depth=25)
_QUICK = 0.5  # a refinement that keeps the efficiencies within 0.005
_PHASE = Slider("phase", "Time through the cycle", "°", 0, 345, 15, 0, cycle=True)


def _row(flow: hydro.Flow, period: float) -> int:
    return int(np.abs(flow.period - period).argmin())


def _band(period: FloatArray, efficiency: FloatArray, level: float) -> str:
    """The periods round the peak at which the efficiency is at least `level`."""
    peak = int(efficiency.argmax())
    if efficiency[peak] < level:
        return "none"
    low = np.flatnonzero(efficiency < level)
    ends = []
    for outside, step in ((low[low < peak][-1:], 1), (low[low > peak][:1], -1)):
        pair = np.append(outside, outside + step)
        if len(pair):
            ends.append(f"{np.interp(level, efficiency[pair], period[pair]):.1f}")
        else:
            ends.append(f"under {period[0]:g}" if step > 0 else f"over {period[-1]:g}")
    return f"{ends[0]} to {ends[1]} s"


@lru_cache(maxsize=32)
def _tuned_duck(radius: float, beak: float) -> motion.Response:
    equation = power.Duck(radius=radius, design_period=8, beak=beak).equation(
        np.linspace(4, 14, 41)
    )
    # The design period is in the sweep, so the duck's own take-off need not be solved for again.
    best, row = power.best_take_off(equation, "roll"), _row(equation.flow, 8)
    damping, stiffness = (np.ravel(part)[row] for part in (best.damping, best.stiffness))
    return replace(best, damping=damping, stiffness=stiffness).respond(equation)


def _duck(period: float, radius: float, beak: float, phase: float) -> plots._Working:
    response = _tuned_duck(radius, beak)
    flow = cast(hydro.SectionFlow, response.equation.flow)
    row = _row(flow, period)
    if np.degrees(response.amplitude("roll")[row, 0]) > 30:
        warn_validity("the duck nods by more than 30°, so linear theory holds only in lower waves")
    return plots._Working(
        response=response,
        efficiency=power.efficiency(response),
        ceiling=power.maximum_efficiency(flow, "roll"),
        row=row,
        shot=snapshot(flow, response.motion, np.linspace(-50, 50, 201), row, phase),
    )


def _duck_numbers(duck: plots._Working) -> dict[str, str]:
    flow, row = cast(hydro.SectionFlow, duck.response.equation.flow), duck.row
    return {
        "Efficiency": _percent(duck.efficiency[row, 0]),
        "Transmitted height": f"{flow.scattering(duck.response).transmission[row, 0]:.2f}",
        "Nod": f"±{np.degrees(duck.response.amplitude('roll')[row, 0]):.0f}°",
        "Above 50 %": _band(flow.period, duck.efficiency[:, 0], 0.5),
    }


duck = Explorer(
    title="A duck tuned to 8 s, in waves of 1 m amplitude",
    alt="A duck nodding in waves, with calm water behind it. Below, the shares of power that it "
    "absorbs, reflects and transmits at each period, under the best that retuning could do.",
    controls=[
        Slider("period", "Period", "s", 4, 14, 0.25, 8),
        Slider("radius", "Radius of the back", "m", 3, 9, 0.5, 6),
        Slider("beak", "Beak", "radii", 1.2, 2.8, 0.1, 2),
        _PHASE,
    ],
    compute=_duck,
    stage=plots._stage_duck,
    draw=plots._draw_duck,
    readout=_duck_numbers,
    book_stops={"period": 6, "radius": 5, "beak": 3},
    height=4.7,
)

_RAFTS = {
    "endless (2D)": power.Raft(lengths=(12, 12, 24), draft=1.5, gap=1),
    "16 m (3D)": power.Raft(lengths=(12, 12, 24), draft=1.5, gap=1, width=16),
}
_RAFT_X = np.linspace(-45, 45, 181)


@lru_cache(maxsize=2)
def _free_raft(
    width: str,
) -> tuple[motion.EquationOfMotion, FloatArray, hydro.ElevationParts | None]:
    """Its equation, its efficiency with the best dampers and, in 3D, the waves along its side."""
    raft = _RAFTS[width]
    equation = raft.equation(np.linspace(4, 10, 25), refinement=0.5, progress=False)
    best = power.efficiency(power.damp_hinges(equation), width=raft.width)
    if not isinstance(equation.flow, hydro.PrismFlow):
        return equation, best, None
    return equation, best, equation.flow.elevation_parts([(x, 9) for x in _RAFT_X])


def _raft(
    damper: float, width: str, period: float, phase: float
) -> tuple[plots._Working, FloatArray]:
    (equation, best, side), raft = _free_raft(width), _RAFTS[width]
    flow, row, metres = equation.flow, _row(equation.flow, period), raft.width or 1
    response = power.damp_hinges(equation, 1e6 * damper * metres)
    # Seen from the side, a prism's surge, heave and pitch are a section's three modes.
    in_plane = slice(None, None, 1 if side is None else 2)
    elevation = flow.elevation(_RAFT_X, response) if side is None else side.total(response)
    shot = Snapshot(
        x=_RAFT_X,
        elevation=elevation[row, 0],
        sections=cast("list[hydro.Section]", _RAFTS["endless (2D)"].shapes),
        motions=response.motion[row, 0, in_plane].reshape(-1, 3),
        phase_deg=phase,
    )
    efficiency = power.efficiency(response, width=raft.width)
    loads = np.abs(response.hinge_forces[:, 0, :, in_plane][..., 1]) / metres
    working = plots._Working(
        response=response, efficiency=efficiency, ceiling=best, row=row, shot=shot
    )
    return working, loads


def _raft_numbers(raft: tuple[plots._Working, FloatArray]) -> dict[str, str]:
    device, loads = raft
    angles = np.degrees(np.abs(device.response.hinge_angles[device.row, 0]))
    return {
        "Efficiency": _percent(device.efficiency[device.row, 0]),
        "Hinges turn": ", ".join(f"±{angle:.1f}°" for angle in angles),
        "Vertical loads": ", ".join(f"±{load / 1000:.0f}" for load in loads[device.row]) + " kN/m",
    }


raft = Explorer(
    title="Three hinged pontoons, in waves of 1 m amplitude",
    alt="A raft of two short pontoons and a long one bending over the waves. Below are its "
    "efficiency and the vertical load on each hinge, per metre of width, against period.",
    controls=[
        Slider("damper", "Damper in each hinge", "MN m s per m", 0, 8, 0.25, 2),
        Choice("width", "Width", list(_RAFTS), "endless (2D)"),
        Slider("period", "Period", "s", 4, 10, 0.25, 5),
        _PHASE,
    ],
    compute=_raft,
    stage=plots._stage_raft,
    draw=plots._draw_raft,
    readout=_raft_numbers,
    book_stops={"damper": (0, 0.5, 1, 2, 3, 5, 8), "width": 2, "period": (4.5, 5, 6, 8, 10)},
    height=5.0,
)

_BREAKWATER = {"back_draft": 5, "back_width": 3.5, "floor": 0.5}


@lru_cache(maxsize=32)
def _chamber(back: str, lip: float) -> tuple[power.Chamber, hydro.SectionFlow]:
    backs: dict[str, dict[str, float]] = {
        "like the lip": {"back_draft": lip},
        "wall to the bed": {},
    }
    chamber = power.Chamber(width=6, lip_draft=lip, **backs.get(back, _BREAKWATER))
    return chamber, chamber.solve(np.linspace(3.5, 12, 69), _SEA, refinement=_QUICK)


def _column(
    back: str, turbine: float, lip: float, air_height: float, period: float, phase: float
) -> plots._Column:
    chamber, flow = _chamber(back.removesuffix(", afloat"), lip)
    body = None
    if back.endswith("afloat"):
        body = motion.floating_body(
            chamber.sections, _SEA, center_of_gravity=-2.5, radius_of_gyration=3.5
        )
    column = power.water_column(flow, body, air_height=air_height, turbine=turbine)
    row = _row(flow, period)
    return plots._Column(
        response=column.response,
        efficiency=column.efficiency,
        ceiling=power.water_column(flow, body, air_height=air_height).efficiency,
        row=row,
        shot=snapshot(flow, column.response.motion, np.linspace(-26, 26, 209), row, phase),
        chamber=chamber,
        column=column,
        air_height=air_height,
    )


def _column_numbers(device: plots._Column) -> dict[str, str]:
    row, period = device.row, device.response.equation.flow.period
    return {
        "Efficiency": _percent(device.efficiency[row, 0]),
        "Rise": f"±{abs(device.column.rise[row, 0]):.2f} m",
        "Air pressure": f"±{abs(device.column.pressure[row, 0]) / 1000:.1f} kPa",
        "Above 75 %": _band(period, device.efficiency[:, 0], 0.75),
    }


water_column = Explorer(
    title="A chamber 6 m wide, in waves of 1 m amplitude",
    alt="A chamber with water rising inside it and a turbine in its roof. Below, the shares of "
    "power absorbed, reflected and transmitted, under the most that any turbine could take.",
    controls=[
        Choice(
            "back",
            "Back",
            ["like the lip", "wall to the bed", "10 m box", "10 m box, afloat"],
            "like the lip",
        ),
        Slider("turbine", "Turbine", "Pa s/m²", 300, 2100, 100, 600),
        Slider("lip", "Lip's draft", "m", 1, 4, 0.5, 2),
        Slider("air_height", "Height of the air", "m", 2, 7, 0.5, 2),
        Slider("period", "Period", "s", 3.5, 12, 0.25, 5),
        _PHASE,
    ],
    compute=_column,
    stage=plots._stage_column,
    draw=plots._draw_column,
    readout=_column_numbers,
    book_stops={"back": 4, "turbine": (300, 600, 1200, 2100), "lip": (1, 2, 4), "air_height": 2},
    height=4.9,
)


_WAVE_FREE = power.OneSidedShape(period=6, half_width=5, source=0, doublet=0)


def _traced(source: float, doublet: float) -> plots._Traced:
    shape = replace(_WAVE_FREE, source=source, doublet=doublet)
    flow = hydro.solve_section(
        shape.section, np.linspace(4, 10, 25), shape.water, refinement=_QUICK
    )
    return plots._Traced(shape, _WAVE_FREE.section, flow, _row(flow, shape.period))


def _traced_numbers(traced: plots._Traced) -> dict[str, str]:
    right, left = np.abs(traced.flow.radiated_waves[traced.row, :, 1])
    best = power.maximum_efficiency(traced.flow, "heave")[traced.row, 0]
    return {
        "Wave to the left, per metre of heave": f"{left:.2f} m",
        "To the right": f"{right:.2f} m",
        "Most absorbed at 6 s": _percent(best),
    }


shape_design = Explorer(
    title="Trace a hull that heaves one-sidedly at 6 s",
    alt="Streamlines parting round a lopsided bulb, with the symmetric wave-free hull dashed over "
    "it. Below, the most that the traced hull can absorb in heave at each period.",
    controls=[
        Slider("source", "Source", "", -0.3, 0.3, 0.025, 0),
        Slider("doublet", "Doublet", "", -0.2, 0.2, 0.025, 0),
    ],
    compute=_traced,
    stage=plots._stage_traced,
    draw=plots._draw_traced,
    readout=_traced_numbers,
    book_stops={"source": 25, "doublet": 3},
    height=4.7,
)
