import math
import pickle

import numpy as np
import pytest

from labsolver import InputError, ValidityWarning, Water, breakwater, hydro, motion, waves
from labsolver.breakwater import LEE_SQUARE, Hull, Mooring, pari
from labsolver.plots.breakwater import disturbance_figure
from tests.reference import cases

A, SEA = pari.HULLS["A"], pari.WATER


@pytest.mark.parametrize("case", cases("breakwater"), ids=lambda case: case["name"])
def test_means_match_the_reference(case):
    runs = [(name, 1, means) for name, means in case["mean_kd"].items()]
    runs += [("wire", float(k), v) for k, v in case["mean_kd_wire_by_front_reflection"].items()]
    for mooring, kr, means in runs:
        shelter = pari.case(case["name"], mooring=mooring, front_reflection=kr)
        assert shelter.mean_disturbance(LEE_SQUARE)[:, 0] == pytest.approx(means, abs=0.02)


@pytest.mark.parametrize(
    ("name", "tonnes", "gm", "fibre", "wire"),
    [
        ("A", 2575, 1.67, 148.6, 1994.2),
        ("A'", 3863, 1.11, 222.9, 2991.3),
        ("A''", 5150, 0.83, 297.2, 3988.3),
        ("B", 5150, 6.67, 297.2, 3988.3),
        ("C", 7725, 15.0, 445.8, 5982.5),
        ("A2", 5150, 1.67, 148.6, 1994.2),
        ("A3", 7725, 1.67, 148.6, 1994.2),
    ],
)
def test_dimensions_give_the_printed_tables(name, tonnes, gm, fibre, wire):
    hull = pari.HULLS[name]
    assert hull.mass(SEA) / 1000 == pytest.approx(tonnes, abs=0.5)
    assert hull.metacentric_height == pytest.approx(gm, abs=0.005)
    for rope, printed, stretch in (("fibre", fibre, 9.96), ("wire", wire, 0.75)):
        lines = Mooring.named(rope, hull).lines(hull, SEA)
        assert len(lines) == 4 * hull.length / 50
        assert lines[0].stiffness / 1000 == pytest.approx(printed, rel=0.005 / stretch)


def test_radii_of_gyration_are_those_of_a_block():
    assert A.radius_of_gyration**2 * 12 == pytest.approx([149, 2549, 2600])


def test_turning_and_moving_the_whole_problem_changes_nothing():
    def moved(points):
        z = np.asarray(points) @ [1, 1j] * np.exp(0.6j) + (300 - 70j)
        return np.column_stack([z.real, z.imag])

    here = breakwater.shelter(A, 7, SEA, 60, mooring="wire")
    hull = Hull(moved(A.prism.outline), 5)
    there = breakwater.shelter(hull, 7, SEA, 60 + math.degrees(0.6), mooring="wire")
    mean = there.mean_disturbance(moved(LEE_SQUARE))
    assert mean == pytest.approx(here.mean_disturbance(LEE_SQUARE), abs=0.003)
    assert np.sort(there.tensions) == pytest.approx(np.sort(here.tensions), rel=0.01)


def test_units_on_springs_conserve_energy_and_mirror_each_other():
    hulls = A.in_line(2, gap=8)
    own = [line for hull in hulls for line in Mooring.named("wire", hull).lines(hull, SEA)]
    shelter = breakwater.shelter(hulls, 6, SEA, mooring=own[::-1])
    assert abs(shelter.removed_share.item()) < 0.005
    left, right = np.sort(shelter.tensions.reshape(2, 4))
    assert left == pytest.approx(right, rel=1e-6)
    assert np.sort(shelter.with_mooring("wire").tensions.ravel()[:4]) == pytest.approx(left)


def test_mooring_and_absorption_solve_nothing_anew(monkeypatch):
    shelter = breakwater.shelter(A, 6, SEA, mooring="free")
    shelter.disturbance([0, 40])
    monkeypatch.setattr(hydro, "solve_prisms", None)
    monkeypatch.setattr(hydro.PrismFlow, "elevation_parts", None)
    other = shelter.with_mooring("fibre").with_front_reflection(0.3)
    direct = abs(other.flow.elevation([0, 40], other.response))
    assert other.disturbance([0, 40]) == pytest.approx(direct)


def test_mean_over_a_polygon_leaves_out_the_hull():
    shelter, x = pari.case("A"), np.arange(-59.75, 60, 0.5)
    inside = np.abs(x) + np.abs(x[:, None] + 0.01) < 60
    dense = np.nanmean(shelter.disturbance_map(x, x)[2, 0][inside])
    mean = shelter.mean_disturbance([(60, 0), (0, 60), (-60, 0), (0, -60)])
    assert mean[2, 0] == pytest.approx(dense, abs=0.003)


def test_variances_add_over_periods_and_directions():
    spread = waves.spread_directions(5, mean_direction_deg=10)
    shelter = breakwater.shelter(A, [8, 8.2], SEA, spread.direction_deg % 360, mooring="fixed")
    sea = waves.Spectrum([1 / 8.2, 1 / 8], [3, 1])
    squares = [0.25, 0.75] @ shelter.disturbance([40, 9])[..., 0] ** 2
    short = breakwater.sea_disturbance(shelter, sea, [40, 9], short_crested=True)
    assert short**2 == pytest.approx(squares @ np.array([1, 3, 4, 3, 1]) / 12)
    assert breakwater.sea_disturbance(shelter, sea, [40, 9]) ** 2 == pytest.approx(squares[2])


def test_too_few_periods_or_directions_are_reported():
    sea = waves.SeaState(height=1, period=4, period_kind="peak")
    with pytest.warns(ValidityWarning) as caught:
        breakwater.mean_sea_disturbance(pari.case("A"), sea, LEE_SQUARE)
    assert "outside the solved periods" in str(caught[0].message)
    with pytest.warns(ValidityWarning), pytest.raises(InputError, match="every 30°"):
        breakwater.mean_sea_disturbance(pari.case("A"), sea, LEE_SQUARE, short_crested=True)


def test_selected_line_holds_the_design_force_by_statics():
    load = breakwater.line_load(A, SEA, reach=60)
    assert load.design_force == pytest.approx(3 * 0.6 * (1.225 * 45**2 * 100 + 1030 * 250))
    line = Mooring(rope=breakwater.WIRE, reach=60).lines(A, SEA)[0]
    pull = motion.Spring(line.fairlead, line.anchor, stiffness=0, pretension=load.tension).force
    assert 2 * abs(pull[1]) == pytest.approx(load.design_force)
    assert breakwater.WIRE.sized_for(1490e3).diameter == 0.053
    assert breakwater.WIRE.sized_for(1491e3).diameter == 0.054


def test_figure_states_the_mean_of_the_period_asked_for():
    figure = disturbance_figure(pari.case("A"), period=8, area=LEE_SQUARE, margin=10)
    assert "8 s waves toward 90°: mean 0.93" in figure.axes[0].get_title("left")


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: breakwater.shelter(A.prism, 6, SEA, mooring="wire"), "breakwater.Hull"),
        (lambda: breakwater.shelter(A, 6, SEA, mooring="chain"), "mooring is 'chain'"),
        (lambda: breakwater.shelter(A, 6, Water(), mooring="wire"), "need a bed"),
        (lambda: pari.case("A", front_reflection=75), "at most 1"),
        (lambda: pari.case("A").mean_disturbance([(0, 0), (1, 0), (0, 1)]), "holds no water"),
        (lambda: pari.case("A").mean_disturbance([(0, 0), (1, 0)]), "area has shape"),
        (lambda: Hull.box(50, 10, 5, center_of_gravity=0).body(SEA), "capsize"),
        (lambda: A.in_line(2, gap=0), "gap is 0"),
    ],
)
def test_bad_input_is_named(call, words):
    with pytest.raises(InputError, match=words):
        call()


def test_a_shelter_can_be_sent_to_another_process():
    shelter = pari.case("A", front_reflection=0.5)
    copy = pickle.loads(pickle.dumps(shelter))
    assert copy.mean_disturbance(LEE_SQUARE) == pytest.approx(shelter.mean_disturbance(LEE_SQUARE))


def test_the_current_pushes_with_its_dynamic_pressure_on_the_wetted_side():
    load = breakwater.line_load(A, SEA, current_speed=2, drag_coefficient=1)
    assert load.current_force == pytest.approx(1030 * 2**2 / 2 * 50 * 5)


def test_a_map_of_several_hulls_is_the_same_before_and_after_it_is_kept():
    hulls, x = pari.HULLS["A"].in_line(2, gap=8), np.linspace(-80, 80, 41)
    found = breakwater.shelter(hulls, 6, pari.WATER, 70, mooring="wire", front_reflection=0.5)
    first, kept = found.disturbance_map(x, x), found.disturbance_map(x, x)
    np.testing.assert_allclose(first, kept, atol=1e-4)
