"""The equation with memory, against closed forms, the frequency domain and energy."""

from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from scipy.integrate import solve_ivp

from labsolver import InputError, ValidityWarning, Water, hydro, motion, waves

DEEP, SHALLOW = Water(), Water(20)
BOX = hydro.Section.rectangle(10, 4)
SKEW = hydro.Section([(194, 0), (199, -3), (204, -2), (205, 0)], rotation_center=(200, 0))
PAIR = (hydro.Section.rectangle(10, 1, x=-5.25), hydro.Section.rectangle(10, 1, x=5.25))
HINGE = motion.Hinge(0, 1, (0, 0), damping=1e6)
LIP, BUOY = hydro.Section.rectangle(0.5, 3), hydro.Prism.box(10, 8, 3)
SEA = waves.SeaState(height=2, period=8, period_kind="peak")
RECORD = waves.synthesize(SEA, duration=200, time_step=0.25, seed=3)
# Shapes, water, the solver's options and the equation's.
CASES = {
    "heave": ([BOX], DEEP, {}, {"damping": {"heave": 2e4}, "free": "heave"}),
    "skew, far from the origin": ([SKEW], SHALLOW, {}, {"damping": {"roll": 1e5}}),
    "hinged raft": (PAIR, SHALLOW, {}, {"hinges": [HINGE]}),
    "water column": ([LIP], SHALLOW, {"chambers": [3], "wall": 5}, {"damping": {"chamber": 3e4}}),
    "prism": ([BUOY], SHALLOW, {"direction_deg": 30}, {"damping": np.eye(6) * 1e5}),
}


def assemble(name, periods):
    shapes, water, solver, options = CASES[name]
    if name == "prism":
        flow = hydro.solve_prisms(shapes, periods, water, progress=False, **solver)
    else:
        flow = hydro.solve_section(shapes, periods, water, **solver)
    bodies = [
        motion.floating_body(shape, water, center_of_gravity=-2, radius_of_gyration=3)
        for shape in shapes
        if shape != LIP
    ]
    return motion.equation_of_motion(flow, bodies, **options)


@cache
def equation(name="heave"):
    return assemble(name, motion.memory_periods(*CASES[name][:2]))


def made_up(impedance, periods):
    """One mode whose B - iω(A - A∞) is given, with A∞ = 2, M = 1, C = 3 and X = 1."""
    omega = 2 * np.pi / periods
    flow = hydro.Flow(
        period=periods,
        direction_deg=np.zeros(1),
        water=DEEP,
        modes=("heave",),
        added_mass=(2 - impedance(omega).imag / omega)[:, None, None],
        radiation_damping=impedance(omega).real[:, None, None],
        excitation=np.ones((len(omega), 1, 1), dtype=complex),
    )
    return motion.equation_of_motion(flow, motion.Body(1, 3), damping={"heave": 0.2})


def resonator(omega, decay=0.5, natural=1.2):
    return -1j * omega / (natural**2 - omega**2 - 2j * decay * omega)


FINE = 2 * np.pi / np.linspace(0.02, 12, 240)


def test_retardation_of_a_resonator_is_its_free_oscillation():
    memory = motion.retardation(made_up(resonator, FINE).flow)
    time, damped = memory.time, np.sqrt(1.2**2 - 0.25)
    exact = np.exp(-time / 2) * (np.cos(damped * time) - np.sin(damped * time) / (2 * damped))
    # The cusp at 0 comes from frequencies beyond any table.
    assert memory.kernel[time > 0.5, 0, 0] == pytest.approx(exact[time > 0.5], abs=0.003)
    assert memory.infinite_added_mass[0, 0] == pytest.approx(2, rel=1e-3)


def test_resonance_that_falls_between_the_periods_is_found():
    flow = made_up(lambda w: resonator(w) + resonator(w, 1e-3, 3.03), FINE).flow
    memory = motion.retardation(flow)
    late = memory.time > 15
    exact = np.exp(-1e-3 * memory.time) * np.cos(3.03 * memory.time)
    assert late.any()
    assert memory.kernel[late, 0, 0] == pytest.approx(exact[late], abs=0.003)


def test_release_with_drag_follows_an_ordinary_differential_equation():
    run = motion.release(made_up(resonator, FINE), {"heave": 1}, duration=30, drag={"heave": 2})

    def rates(_, state):
        x, v, z, force = state
        return v, (-3 * x - 0.2 * v - 2 * abs(v) * v - force) / 3, force, v - force - 1.44 * z

    exact = solve_ivp(rates, (0, 31), [1, 0, 0, 0], t_eval=run.time, rtol=1e-9, atol=1e-9).y[0]
    assert run.trace("heave") == pytest.approx(exact, abs=0.002)


@pytest.mark.parametrize("name", CASES)
def test_regular_waves_match_the_frequency_domain_in_size_and_phase(name):
    periods = np.array([4.3, 6.1, 9.7])
    for period, exact in zip(periods, assemble(name, periods).solve().motion[:, 0], strict=True):
        run = motion.simulate(equation(name), waves.RegularWave(height=2, period=period))
        found = 2 * np.exp(2j * np.pi * run.time / period) @ run.velocity / len(run.time)
        assert found * 1j * period / (2 * np.pi) == pytest.approx(exact, rel=0.01, abs=1e-9)


@pytest.mark.parametrize("name", CASES)
def test_mean_power_matches_the_frequency_domain_at_every_component(name):
    kept = (RECORD.frequency > 0.06) & (RECORD.frequency < 0.36)
    record = replace(RECORD, amplitude=RECORD.amplitude * kept)
    absorbed = assemble(name, 1 / RECORD.frequency[kept]).solve().absorbed_power[:, 0]
    exact = absorbed @ np.abs(RECORD.amplitude[kept]) ** 2
    assert motion.simulate(equation(name), record).mean_power == pytest.approx(exact, rel=0.02)


@pytest.mark.parametrize(
    ("name", "mode", "drag", "limit"),
    [("heave", "heave", 2e4, 0.4), ("hinged raft", HINGE, 2e7, 0.012)],
)
def test_work_of_the_waves_is_absorbed_radiated_or_lost(name, mode, drag, limit):
    system = equation(name)
    options = {"drag": {mode: drag}, "end_stops": {mode: limit}, "time_step": 0.025}
    run = motion.simulate(system, RECORD, **options)
    speeds = 2 * np.fft.rfft(run.velocity, axis=0)[1:90] / len(run.time)
    damping = assemble(name, 1 / RECORD.frequency[:89]).flow.radiation_damping
    radiated = np.einsum("fi,fij,fj", speeds.conj(), damping, speeds).real / 2
    spent = run.mean_power + radiated + run.drag_loss + run.impact_loss
    assert spent == pytest.approx((run.excitation * run.velocity).sum(axis=1).mean(), rel=0.01)
    assert min(run.drag_loss, run.impact_loss) > 0.02 * run.mean_power
    assert np.abs(run.trace(mode)).max() == pytest.approx(limit, rel=1e-9)


def test_stops_on_coupled_modes_hold_together_and_only_push():
    run = motion.simulate(
        equation("skew, far from the origin"), RECORD, end_stops={"heave": 0.3, "roll": 0.03}
    )
    assert np.abs(run.position[:, 1:]).max(axis=0) == pytest.approx([0.3, 0.03], rel=1e-9)
    assert (run.holding_force * run.position).mean(axis=0)[1:].max() < 0
    assert not run.holding_force[:, 0].any()


def test_stiff_springs_dampers_and_drag_need_no_shorter_step():
    flow, wave = equation().flow, waves.RegularWave(height=1, period=equation().flow.period[35])
    body = motion.floating_body(BOX, DEEP, center_of_gravity=-2, radius_of_gyration=3)
    for stiff in ({"stiffness": {"heave": 1e10}}, {"damping": {"heave": 1e9}}):
        system = motion.equation_of_motion(flow, body, free="heave", **stiff)
        swing = np.ptp(motion.simulate(system, wave).trace("heave"))
        assert swing == pytest.approx(system.solve().amplitude("heave")[35, 0], rel=0.01)
    assert np.ptp(motion.simulate(equation(), wave, drag={"heave": 1e12}).position) < 1e-3


def test_calm_leaves_the_body_at_rest():
    calm = replace(RECORD, amplitude=0 * RECORD.amplitude)
    assert not motion.simulate(equation(), calm, latches={"heave": 1}).position.any()


@pytest.mark.parametrize("periods", [np.linspace(5, 12, 20), np.linspace(2, 30, 9)])
def test_narrow_or_sparse_periods_are_warned_of(periods):
    with pytest.warns(ValidityWarning, match="too few, too narrow"):
        motion.retardation(hydro.solve_section(BOX, periods, DEEP))


def test_waves_beyond_the_flow_are_warned_of():
    with pytest.warns(ValidityWarning) as caught:
        motion.simulate(equation(), waves.RegularWave(height=0.1, period=1.2))
    assert any("100% of the waves' variance" in str(each.message) for each in caught)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"drag": {"heave": -1}}, "at least 0"),
        ({"drag": 5}, "by mode"),
        ({"end_stops": {"roll": 1}}, "holds fixed"),
        ({"end_stops": {"yaw": 1}}, "must be one of"),
        ({"direction_deg": 180}, "one of the flow's: 0"),
        ({"time_step": 1e-6}, "steps"),
        ({"sea": SEA}, "waves.synthesize"),
    ],
)
def test_bad_options_are_named(options, words):
    with pytest.raises(InputError, match=words):
        motion.simulate(equation(), **{"sea": RECORD} | options)


def test_equations_that_cannot_be_stepped_are_refused():
    system = equation()
    for wrong, words in (
        (replace(system, stiffness=system.stiffness - 2 * system.restoring), "grow for ever"),
        (replace(system, damping=system.damping * system.flow.omega[:, None, None]), "changes"),
        (assemble("heave", np.array([5.0, 6.0])), "at least 8"),
        (system.solve(), "equation_of_motion"),
    ):
        with pytest.raises(InputError, match=words):
            motion.simulate(wrong, RECORD)
    with pytest.raises(InputError, match="do not allow"):
        motion.release(system, {"heave": 2}, duration=10, end_stops={"heave": 1})


def test_a_row_in_oblique_waves_is_said_to_have_no_memory_function():
    periods, box = np.geomspace(2, 20, 8), hydro.Prism.box(6, 9, 1.5)
    flow = hydro.solve_row(box, 10, periods, Water(depth=20), 30, refinement=0.5)
    with pytest.warns(ValidityWarning, match="in oblique waves a row's cells lag"):
        motion.retardation(flow, modes="heave")
