"""What makes the solvers quick must not change their answers."""

import numpy as np
import pytest
from scipy import integrate, special

from labsolver import Water, hydro
from labsolver.hydro._prisms.kernels import green
from labsolver.hydro._prisms.tables import Readings
from labsolver.hydro._prisms.vertical import _cosine_transform
from tests.hydro.plans import force_gap, matrix_gap, polygon, random_motion

SEA = Water(depth=25)
TURN = np.array([[0.8, 0.6], [-0.6, 0.8]])


def box(x=0, y=0, draft=3):
    return hydro.Prism.box(8, 18, draft, center=(x, y))


SYMMETRIC = {
    "box": lambda t: hydro.solve_prisms(box(7, -3), t, SEA, [20, 90]),
    "turned": lambda t: hydro.solve_prisms(hydro.Prism(box().vertices @ TURN, 3), t, SEA, 50),
    "triangle": lambda t: hydro.solve_prisms(hydro.Prism(polygon(3, 9), 2), t, SEA, 70),
    "two drafts": lambda t: hydro.solve_prisms([box(-12), box(0, 0, 5), box(12)], t, SEA, 30),
    "row": lambda t: hydro.solve_row(box(), 22, t, SEA),
    "oblique row": lambda t: hydro.solve_row(box(), 22, t, SEA, 155),
    "staggered": lambda t: hydro.solve_row([box(-7), box(7, 20)], 40, t, SEA, refinement=0.7),
}


@pytest.mark.parametrize("farthest", [50, 1e5])
def test_tabled_kernels_are_the_bessel_functions(farthest):
    r = np.geomspace(1e-9, farthest, 5000)
    readings, k = Readings(r, (np.ones(len(r)), r**2), wavenumber=2), np.array([0.01, 0.7, 2])
    x = np.outer(r, k)
    exact = {
        -1j: (0.25j * special.hankel1(0, x), -0.25j * x * special.hankel1(1, x)),
        1: (special.k0(x) / (2 * np.pi), -x * special.k1(x) / (2 * np.pi)),
    }
    for kind, expected in exact.items():
        np.testing.assert_allclose(readings.of(green(kind * k)), expected, rtol=1e-5, atol=1e-6)


@pytest.mark.parametrize("mu", [0, 2, 29, 80])
@pytest.mark.parametrize("x", [0.3, 8, 29.9, 30.1, 200])
def test_a_gap_functions_transform_is_its_integral(x, mu):
    def smooth_part(zeta):
        return np.exp(mu * (zeta - 1)) * np.cos(x * zeta)

    whole, _ = integrate.quad(smooth_part, -1, 1, weight="alg", wvar=(-1 / 3, -1 / 3), limit=500)
    factor = 2 ** (1 / 6) * np.sqrt(np.pi) * special.gamma(2 / 3)
    found = _cosine_transform(np.array([[x]]), np.array([mu]))
    assert factor * found.item() == pytest.approx(whole, abs=1e-8)


@pytest.mark.parametrize("name", SYMMETRIC)
def test_a_map_of_mirror_images_agrees_with_its_points_taken_alone(name):
    flow, rng = SYMMETRIC[name](4.5), np.random.default_rng(0)
    moving, x = random_motion(rng, flow), np.arange(-29.75, 30, 0.5)
    points = np.stack(np.meshgrid(x, x), axis=-1).reshape(-1, 2)
    points = points @ TURN if name == "turned" else points
    whole = flow.elevation(points, moving)
    for few in rng.choice(len(points), (3, 90)):
        np.testing.assert_allclose(whole[..., few], flow.elevation(points[few], moving), atol=0.003)


@pytest.mark.parametrize("name", SYMMETRIC)
def test_a_period_in_a_stack_is_the_period_alone(name):
    periods = [7.2, 4.4, 7, 4.5, 7.1, 7]
    among = SYMMETRIC[name](periods)
    for place in (1, 2, 4):
        alone, same = SYMMETRIC[name](periods[place]), [place]
        assert matrix_gap(among.added_mass[same], alone.added_mass) < 1e-10
        assert force_gap(among.excitation[same], alone.excitation) < 1e-10
        assert force_gap(among.froude_krylov[same], alone.froude_krylov) < 1e-10
        np.testing.assert_allclose(among.elevation((20, 1))[same], alone.elevation((20, 1)))


@pytest.mark.parametrize("depth", [6, np.inf])
def test_a_long_sweep_of_a_section_is_its_periods_solved_directly(depth):
    # The ends of the sweep set the mesh, so both have the same one.
    hulls = [hydro.Section.rectangle(1, 2, x=-4), hydro.Section.rectangle(3, 5, x=2)]
    periods, few = np.geomspace(1.5, 200, 61), slice(None, None, 6)
    many, direct = (
        hydro.solve_section(hulls, some, Water(depth), chambers=[-1])
        for some in (periods, periods[few])
    )
    for name in ("added_mass", "radiation_damping", "excitation"):
        expected = getattr(direct, name)
        np.testing.assert_allclose(
            getattr(many, name)[few], expected, rtol=1e-6, atol=1e-8 * np.abs(expected).max()
        )
