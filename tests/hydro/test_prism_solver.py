"""The prism solver against other solvers, exact solutions and the laws that it must obey."""

import math

import numpy as np
import pytest

from labsolver import Water, hydro, motion, waves
from labsolver.validation._cylinder import cylinder_radiation
from tests.hydro.plans import force_gap, matrix_gap, polygon, random_motion, random_prism
from tests.reference import cases, force_error, matrix_error

SEA = Water(depth=25, density=1030)
BOX = hydro.Prism.box(50, 10, 5, rotation_center=(0, 0, -2.5))
ELL = np.array([(0, 0), (24, 0), (24, 8), (8, 8), (8, 18), (0, 18)])


def solve(*arguments, **options):
    return hydro.solve_prisms(*arguments, progress=False, **options)


def assert_identities(flow, size, tolerance):
    """Symmetry, damping from the radiated flux, Haskind's relation and the energy balance."""
    assert matrix_gap(flow.added_mass, flow.added_mass.mT) < tolerance
    k, omega = flow.wavenumber[:, None, None], flow.omega[:, None, None]
    flux = flow.water.unit_weight / 2 * waves.group_velocity(flow.period, flow.water)[:, None, None]
    pattern = flow.kochin(np.arange(0, 360, 2))
    radiated = 8 * flux / (k * omega**2) * (pattern.conj().mT @ pattern).real / 180
    assert matrix_gap(flow.radiation_damping, radiated) < tolerance
    haskind = -8j * flux / (k * omega) * flow.kochin(flow.direction_deg + 180)
    assert force_gap(flow.excitation, haskind) < tolerance
    moving = random_motion(np.random.default_rng(0), flow, size)
    lost = flow.hull_power(moving) - flow.far_field_power(moving)
    assert np.abs(lost / flux[..., 0]).max() < tolerance * size


@pytest.mark.parametrize("case", cases("prisms"), ids=lambda case: case["name"])
def test_meets_the_reference(case):
    prism = hydro.Prism(case["outline"], case["draft"], case["rotation_center"])
    water = Water(case["depth"], case["density"])
    flow = solve([prism], case["period"], water, case["direction_deg"])
    assert matrix_error(flow.added_mass, np.array(case["added_mass"])) < 0.01
    assert matrix_error(flow.radiation_damping, np.array(case["radiation_damping"])) < 0.01
    assert force_error(flow.excitation[:, 0], case["excitation"]) < 0.01
    assert np.abs(flow.elevation(case["points"])[:, 0] - case["elevation_fixed"]).max() < 0.01


@pytest.mark.parametrize("depth", [0.55, 2, 25])
def test_cylinder_matches_its_series_from_1_1_to_50_drafts(depth):
    periods, water = [1.18, 2, 5], Water(depth)
    radius = math.sqrt(2 * np.pi / 96 / math.sin(2 * np.pi / 96))
    flow = solve(hydro.Prism(polygon(96, radius), 0.5), periods, water)
    for mode in ("surge", "heave", "pitch"):
        i = flow.mode_index(mode)
        exact = np.array([cylinder_radiation(mode, 1, 0.5, t, water, 400) for t in periods])
        ours = np.column_stack([flow.added_mass[:, i, i], flow.radiation_damping[:, i, i]])
        assert (np.abs(ours - exact) / exact.max(axis=0)).max() < 0.005


def test_hams_cylinder_differs_from_ours_by_its_own_mesh_error(shared_data):
    rows = (shared_data / "benchmarks/hams_cylinder/Buoy.1").read_text().splitlines()
    table = np.array([row.split() for row in rows if len(row.split()) == 5], dtype=float)
    table = table.reshape(30, 6, 6, 5)[4::10]
    periods, water = table[:, 0, 0, 0], Water(10)
    flow = solve(hydro.Prism(polygon(96, 1), 0.5), periods, water)
    for mode, i in (("surge", 0), ("heave", 2)):
        hams = water.density * table[:, i, i, 3:] * np.column_stack([periods**0, flow.omega])
        exact = np.array([cylinder_radiation(mode, 1, 0.5, t, water, 200) for t in periods])
        ours = np.column_stack([flow.added_mass[:, i, i], flow.radiation_damping[:, i, i]])
        mesh_error = np.abs(hams / exact - 1).max(axis=0)
        assert (np.abs(hams / ours - 1).max(axis=0) < mesh_error + 0.005).all()
        assert (np.abs(hams - ours) / ours.max(axis=0)).max() < 0.1


def test_capytaine_approaches_two_boxes_of_different_drafts():
    pytest.importorskip("capytaine")
    from benchmarks.peers import TWO_BOXES, capytaine_run

    ours = solve(TWO_BOXES, 5, SEA, 60)
    errors = []
    for spacing in (2, 1):
        theirs = capytaine_run(TWO_BOXES, [5], SEA, 60, spacing=spacing)
        errors.append(
            [
                matrix_gap(theirs.added_mass, ours.added_mass),
                matrix_gap(theirs.radiation_damping, ours.radiation_damping),
                force_gap(theirs.excitation, ours.excitation),
            ]
        )
    coarse, fine = np.array(errors)
    assert (fine < 0.6 * coarse).all()
    assert fine.max() < 0.08


@pytest.mark.parametrize("seed", range(5))
def test_identities_hold_on_random_plans(seed):
    rng = np.random.default_rng(seed)
    prisms = [random_prism(rng, (21 * place, 3 * place)) for place in range(1 + seed % 2)]
    depth = max(prism.draft for prism in prisms) * [1.1, 3, 50, 6, math.inf][seed]
    flow = solve(prisms, [4.5, 9], Water(depth), rng.uniform(0, 360, 2))
    assert_identities(flow, 10, 0.002)


@pytest.mark.parametrize(
    ("prisms", "periods", "depth"),
    [
        pytest.param([hydro.Prism.box(100, 1, 2)], [4, 10], 20, id="slender"),
        pytest.param([hydro.Prism.box(1, 1, 20)], [4, 30], math.inf, id="spar"),
        pytest.param([hydro.Prism.box(20, 15, 0.1)], [4, 10], 10, id="raft"),
        pytest.param([hydro.Prism([(0, 0), (30, -1), (30, 1)], 3)], [4, 10], 20, id="sliver"),
        pytest.param([hydro.Prism.box(20, 10, 1)], [1.6, 1.7], 20, id="short waves"),
        pytest.param([hydro.Prism.box(2, 2, 1)], [60, 600], math.inf, id="long waves"),
        pytest.param(
            [hydro.Prism.box(20, 8, 4), hydro.Prism.box(14, 8, 2, center=(0, 8.3))],
            [4.2],
            20,
            id="narrow channel",
        ),
    ],
)
def test_identities_hold_at_the_extremes(prisms, periods, depth):
    assert_identities(solve(prisms, periods, Water(depth), 35), 10, 0.005)


def test_sweep_is_smooth_through_an_irregular_period():
    # Without inner points, the reference's 50 × 30 box has a spike at 5.75 s.
    flow = solve(hydro.Prism.box(50, 30, 5), np.linspace(5.7, 5.8, 21), SEA)
    for values in (flow.added_mass, flow.radiation_damping):
        assert matrix_gap((values[2:] + values[:-2]) / 2, values[1:-1]) < 1e-4


def test_moving_turning_and_scaling_the_problem_changes_nothing():
    scale, angle, shift = 0.01, 0.7, np.array([4.2e3, -3.9e4])
    turn = np.array([[np.cos(angle), -np.sin(angle)], [np.sin(angle), np.cos(angle)]])
    points = np.array([(12.0, 12.0), (-30.0, 5.0)])
    flow = solve(hydro.Prism(ELL, 3, (0, 0, -1)), 6, Water(20), 25)
    model = hydro.Prism(scale * ELL[::-1] @ turn.T + shift, 3 * scale, (*shift, -scale))
    other = solve(model, 6 * scale**0.5, Water(20 * scale), 25 + np.degrees(angle))

    spin = np.eye(3)
    spin[:2, :2] = turn
    back = np.kron(np.diag([1, 1 / scale]), spin.T)
    heading = np.radians(other.direction_deg[0])
    phase = np.exp(-1j * other.wavenumber[0] * shift @ [np.cos(heading), np.sin(heading)])
    assert matrix_gap(back @ other.added_mass @ back.T / scale**3, flow.added_mass) < 1e-5
    assert force_gap(phase * other.excitation @ back.T / scale**2, flow.excitation) < 1e-5
    moved = other.elevation(scale * points @ turn.T + shift)
    np.testing.assert_allclose(phase * moved, flow.elevation(points), atol=1e-5)
    np.testing.assert_allclose(other.drift_force() @ turn / scale, flow.drift_force(), rtol=1e-4)


def test_breaking_the_symmetry_by_a_hair_changes_nothing():
    def pair(nudge):
        boxes = [hydro.Prism.box(12, 6, 3, center=(x, y)) for x, y in ((-8, 0), (8, nudge))]
        return solve(boxes, 5, SEA, 40)

    mirrored, plain = pair(0), pair(1e-4)
    footprints = [flow._solutions[0].model.footprint for flow in (mirrored, plain)]
    assert [len(footprint.mirrors.lines) for footprint in footprints] == [2, 0]
    assert matrix_gap(mirrored.added_mass, plain.added_mass) < 1e-4
    assert force_gap(mirrored.excitation, plain.excitation) < 1e-4


def test_a_period_does_not_depend_on_the_rest_of_the_sweep():
    alone, among = solve(BOX, 8, SEA), solve(BOX, [3, 8, 30], SEA)
    np.testing.assert_array_equal(alone.added_mass[0], among.added_mass[1])


def test_deep_water_is_the_limit_of_great_depth():
    deep, finite = (solve(BOX, [5, 9], Water(depth), 70) for depth in (math.inf, 150))
    assert matrix_gap(deep.added_mass, finite.added_mass) < 0.002
    assert force_gap(deep.excitation, finite.excitation) < 0.002


def test_long_prism_tends_to_its_section():
    flow = solve(hydro.Prism.box(10, 600, 5), 7, SEA)
    section = hydro.solve_section(hydro.Section.rectangle(10, 5), 7, SEA)
    same = [0, 2, 4]
    np.testing.assert_allclose(flow.excitation[..., same] / 600, section.excitation, rtol=0.04)
    damping = flow.radiation_damping[:, same, same] / 600
    np.testing.assert_allclose(damping[0], np.diag(section.radiation_damping[0]), rtol=0.06)


def test_froude_krylov_force_on_a_box_is_its_closed_form():
    flow = solve(BOX, 7, SEA, 90)
    k = flow.wavenumber[0]
    heave = 2 * np.sin(5 * k) / k * np.cosh(20 * k)
    sway = -2j * np.sin(5 * k) * (np.sinh(25 * k) - np.sinh(20 * k)) / k
    expected = SEA.unit_weight * 50 * np.array([sway, heave]) / np.cosh(25 * k)
    np.testing.assert_allclose(flow.froude_krylov[0, 0, 1:3], expected, rtol=1e-6)


def test_free_body_rides_very_long_waves():
    prism = hydro.Prism(ELL, 3)
    body = motion.floating_body(prism, SEA, center_of_gravity=-1.5, radius_of_gyration=5)
    flow = solve(prism, 200, SEA)
    moving = np.asarray(motion.respond(flow, body))[0, 0]
    k = flow.wavenumber[0]
    np.testing.assert_allclose(moving[[0, 2, 4]], [1j / np.tanh(25 * k), 1, -1j * k], rtol=0.03)


def test_drift_force_in_short_waves_is_that_of_a_wall():
    flow = solve(hydro.Prism.box(60, 4, 6), 2, SEA, 90)
    np.testing.assert_allclose(flow.drift_force()[0, 0] / (SEA.unit_weight * 30), [0, 1], atol=0.03)


def test_both_kinds_of_gap_function_converge_to_one_answer():
    def added_mass(**options):
        return solve(BOX, 6, SEA, series=hydro.Series(**options), refinement=0.5).added_mass

    whole = added_mass(gap_functions=6)
    plain = [matrix_gap(added_mass(terms=n, edge_singularity=False), whole) for n in (4, 9, 39)]
    assert plain[0] > plain[1] > 2 * plain[2]
    assert plain[2] < 0.01
    assert matrix_gap(added_mass(gap_functions=12), whole) < 0.001


def test_with_no_decaying_terms_a_raft_on_a_thin_layer_is_still_right():
    # The water under it is squeezed out evenly, which the bottom's particular solution describes.
    raft, shallow = hydro.Prism.box(100, 100, 0.05), Water(2)
    cut = solve(raft, 20, shallow, series=hydro.Series(terms=0, edge_singularity=False))
    assert cut.added_mass[0, 2, 2] == pytest.approx(
        solve(raft, 20, shallow).added_mass[0, 2, 2], rel=0.01
    )


def test_front_reflection_meets_the_reference():
    case, kr = cases("breakwater")[0], "0.1"
    lines = [
        motion.Spring((25 * x, 5 * y, 0), (50 * x, 30 * y, -25), stiffness=1994.2e3)
        for x in (1, -1)
        for y in (1, -1)
    ]
    radii = np.sqrt(np.array([149, 2549, 2600]) / 12)
    body = motion.floating_body(
        BOX, SEA, center_of_gravity=-2.5, radius_of_gyration=radii, lines=lines
    )
    cells = np.arange(20) * 2.5 + 1.25
    lee = [(x - 25, y + 25) for x in cells for y in cells]
    flow = solve(BOX, case["period"], SEA, 90).with_front_reflection(float(kr))
    mean = np.abs(flow.elevation(lee, motion.respond(flow, body))).mean(axis=-1)
    np.testing.assert_allclose(mean[:, 0], case["mean_kd_wire_by_front_reflection"][kr], atol=0.005)
