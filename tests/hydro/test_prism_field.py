"""The waves round prisms, and what the solver refuses."""

import gc
import tracemalloc

import numpy as np
import pytest

from labsolver import InputError, Water, hydro
from labsolver.hydro._prisms import memory, schedule, solve
from tests.hydro.plans import random_motion

SEA = Water(depth=25)
BOX = hydro.Prism.box(50, 10, 5)
ELL = hydro.Prism([(5, 20), (29, 20), (29, 28), (13, 28), (13, 38), (5, 38)], 3, (12, 27, 0))


@pytest.fixture(scope="module")
def flow():
    return hydro.solve_prisms([BOX, ELL], 5, SEA, [90, 200], progress=False)


@pytest.fixture(scope="module")
def moving(flow):
    return random_motion(np.random.default_rng(1), flow, 20)


def grid(half, count):
    x = np.linspace(-half, half, count)
    return np.stack(np.meshgrid(x, x + 0.01), axis=-1).reshape(-1, 2)


def test_elevation_is_nan_inside_the_bodies_only(flow):
    inside, outside = [(0, 0), (24.99, 4.99), (8, 30)], [(20, 33), (25, 0), (25, 5), (13, 28)]
    assert np.isnan(flow.elevation(inside)).all()
    assert np.isfinite(flow.elevation(outside)).all()
    assert np.isnan(flow.elevation_parts(inside).incident).all()
    assert flow.elevation(np.zeros((0, 2))).shape == (1, 2, 0)


def test_surface_meets_a_moving_wall_at_the_walls_own_speed():
    # At z = 0, g ∂η/∂y = ω² ξ. The travelling term alone does not obey this.
    flow = hydro.solve_prisms(BOX, 8, SEA)
    near = flow.elevation([(3, 5), (3, 5.1), (3, 5.2)], np.eye(6)[1], part="radiated")[0, 0]
    slope = near @ [-1.5, 2, -0.5] / 0.1
    assert slope == pytest.approx(flow.omega[0] ** 2 / SEA.gravity, rel=0.02)


@pytest.mark.parametrize("half", [45, 400])
def test_a_map_agrees_with_its_points_taken_alone(flow, moving, half):
    points = grid(half, 150)
    chosen = np.random.default_rng(2).choice(len(points), (4, 90))
    whole = flow.elevation(points, moving)
    for few in chosen:
        np.testing.assert_allclose(whole[..., few], flow.elevation(points[few], moving), atol=0.003)


def test_far_away_the_waves_are_the_kochin_functions(flow, moving):
    angles, r = np.array([10.0, 130.0, 250.0]), 1e6
    points = r * np.column_stack([np.cos(np.radians(angles)), np.sin(np.radians(angles))])
    made = flow.elevation(points, moving) - flow.elevation(points, part="incident")
    kr = flow.wavenumber[0] * r
    spreading = np.sqrt(2 / (np.pi * kr)) * np.exp(1j * (kr - np.pi / 4))
    np.testing.assert_allclose(made / spreading, flow.far_field(angles, moving), atol=0.002)


def test_parts_add_up_for_any_motion_and_absorption(flow, moving):
    points, absorbing = grid(60, 8), flow.with_front_reflection(0.3)
    parts, total = flow.elevation_parts(points), absorbing.elevation(points, moving)
    np.testing.assert_allclose(parts.total(moving, front_reflection=0.3), total, atol=1e-9)
    names = ("incident", "scattered", "radiated")
    pieces = [absorbing.elevation(points, moving, part=name) for name in names]
    np.testing.assert_allclose(sum(pieces)[np.isfinite(total)], total[np.isfinite(total)])
    np.testing.assert_allclose(absorbing.with_front_reflection(1).excitation, flow.excitation)


def test_the_front_is_the_side_that_faces_the_waves():
    flow = hydro.solve_prisms(BOX, 6, SEA, [70, -70]).with_front_reflection(0.5)
    up, down = flow.elevation([(7, 30), (7, -30)])[0]
    np.testing.assert_allclose(up, down[::-1], atol=1e-6)
    assert (flow.far_field_power() > 0).all()


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"prisms": []}, "prisms is empty"),
        ({"prisms": hydro.Section.rectangle(10, 5)}, "holds a Section"),
        ({"prisms": [BOX, hydro.Prism.box(4, 4, 1, name="buoy")]}, "body1 and buoy touch or"),
        ({"prisms": [ELL, BOX, hydro.Prism.box(9, 2, 1, center=(0, -6))]}, "body2 and body3 touch"),
        ({"water": Water(5)}, "draft of body1 is 5 m and the depth is 5 m"),
        ({"water": 25}, "must be a labsolver.Water"),
        ({"period": [6, 0]}, "period is 0"),
        ({"period": 0.01}, "nodes on its outlines and needs .* GB"),
        ({"period": 1e5, "water": Water()}, "cannot span more than a factor"),
        ({"direction_deg": np.nan}, "direction_deg is nan"),
        ({"refinement": 0}, "refinement is 0"),
        ({"series": 5}, "series is 5"),
    ],
)
def test_bad_input_is_refused_by_name(arguments, message):
    with pytest.raises(InputError, match=message):
        hydro.solve_prisms(**{"prisms": BOX, "period": 6, "water": SEA} | arguments)


def test_bad_questions_are_refused(flow):
    with pytest.raises(InputError, match="points has shape"):
        flow.elevation([(0, 30, 0)])
    with pytest.raises(InputError, match=r"front_reflection is 1\.2"):
        flow.with_front_reflection(1.2)
    with pytest.raises(InputError, match="at most terms \\+ 1"):
        hydro.Series(terms=2, gap_functions=5)


def test_the_memory_estimate_covers_what_is_used(monkeypatch):
    prisms = [hydro.Prism.box(20, 10, 4, center=(30 * n, n * n)) for n in range(3)]
    tracemalloc.start()
    hydro.solve_prisms(prisms, 7, SEA, progress=False)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    monkeypatch.setattr(memory, "machine_bytes", lambda: peak / 0.6)
    with pytest.raises(InputError, match="GB"):
        hydro.solve_prisms(prisms, 7, SEA)


def test_dragging_a_slider_leaves_only_a_few_models_behind():
    for draft in np.linspace(1, 2, 14):
        hydro.solve_prisms(hydro.Prism.box(4, 4, draft), 8, SEA, refinement=0.25)
    gc.collect()
    models = [item for item in gc.get_objects() if type(item) is solve.Model]
    assert sum(model.footprint.refinement == 0.25 for model in models) <= 8


def test_only_long_runs_show_progress(monkeypatch):
    def bar(*arguments, **options):
        raise InterruptedError

    monkeypatch.setattr(schedule, "tqdm", bar)
    hydro.solve_prisms(BOX, [6, 8], SEA)
    with pytest.raises(InterruptedError):
        hydro.solve_prisms(BOX, np.linspace(6, 9, 500), SEA)
