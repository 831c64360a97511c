import numpy as np
import pytest
from pytest import approx

from labsolver import InputError, ValidityWarning, Water, breakwater, hydro, motion, waves

BOX = hydro.Section([(-3, 0), (-3, -2), (3, -2), (3, 0)])


@pytest.fixture(scope="module")
def fixed():
    return motion.respond(hydro.solve_section(BOX, np.geomspace(1.2, 16, 80), Water(depth=20)))


def series(height, period, kind="peak", **more):
    return waves.SeaSeries(height=height, period=period, period_kind=kind, **more)


@pytest.mark.parametrize("kind", ["peak", "zero-crossing"])
def test_the_lee_is_as_high_as_a_record_passed_through_the_breakwater(fixed, kind):
    site = series([1, 0.5, 2], [3, 4.3, 6], kind)
    lee, flow = breakwater.lee_site(fixed, site), fixed.equation.flow
    for row in range(3):
        sea = waves.SeaState(height=site.height[row], period=site.period[row], period_kind=kind)
        record = waves.synthesize(sea, duration=3600, time_step=0.1, seed=row)
        passed = np.interp(1 / record.frequency, flow.period, flow.scattering().transmission[:, 0])
        assert lee.height[row] == approx(4 * record.response(passed).std(), rel=0.01)
        assert lee.period[row] > sea.period_as("energy")


def test_calms_stay_calm_and_unknown_rows_stay_unknown(fixed):
    time = np.datetime64("2001-01-01") + np.arange(4)
    site = series([0, np.nan, 1, 1], [np.nan, 4, np.nan, 4], time=time)
    lee = breakwater.lee_site(fixed, site)
    assert lee.height[0] == 0
    assert np.isnan(lee.height).tolist() == [False, True, True, False]
    assert (lee.time == site.time).all()


def test_a_swell_beyond_the_solved_periods_is_warned_of(fixed):
    with pytest.warns(ValidityWarning, match="outside"):
        breakwater.lee_site(fixed, series([1], [18]))


def test_bad_input_is_named(fixed):
    for named, response, site in [
        ("response must", fixed.equation.flow, series([1], [4])),
        ("site is a ScatterTable", fixed, waves.example_site()),
        ("none of the 1 rows", fixed, series([1], None)),
    ]:
        with pytest.raises(InputError, match=named):
            breakwater.lee_site(response, site)


def heights_behind_a_row(periods, direction_deg):
    """In a sea: by `sea_transmission`, and by interpolating K_T as it is."""
    row, water = hydro.Prism.box(8, 20, 2), Water(depth=20)
    flow = hydro.solve_row(row, 22, periods, water, direction_deg, refinement=0.5, progress=False)
    sea = waves.SeaState(height=1, period=3.45, period_kind="peak", peak_enhancement=3.3)
    frequency, order = np.linspace(1 / 6, 1 / 2.3, 100_000), np.argsort(-flow.period)
    density = sea.density(frequency)
    both = breakwater.sea_transmission(motion.respond(flow)), flow.scattering().transmission
    squares = (np.interp(frequency, 1 / flow.period[order], k[order, 0] ** 2) for k in both)
    return np.sqrt([np.average(each, weights=density) for each in squares])


@pytest.mark.parametrize("direction_deg", [0, 160])
def test_a_period_on_an_orders_spike_does_not_sway_the_height_in_a_sea(direction_deg):
    def period_of(k):
        return 2 * np.pi / np.sqrt(9.81 * k * np.tanh(20 * k))

    sine = np.sin(np.radians(direction_deg))
    births = np.outer(2 * np.pi / 22 * np.arange(1, 4), [1 / (1 + sine), 1 / (1 - sine)])
    births = np.unique(births[period_of(births) > 2.3])
    few = np.geomspace(2.3, 6, 30)
    crowded = period_of(np.outer(births, 1 + np.append(np.geomspace(1e-7, 0.03, 24), -1e-7)))
    _, exact = heights_behind_a_row(np.append(np.geomspace(2.3, 6, 80), crowded), direction_deg)
    missing, _ = heights_behind_a_row(few, direction_deg)
    hitting, plain = heights_behind_a_row(np.append(few, period_of(1.0001 * births)), direction_deg)
    assert [missing, hitting] == approx([exact, exact], rel=0.03)
    assert plain != approx(exact, rel=0.03)


def test_without_oblique_orders_a_sea_takes_the_usual_transmission(fixed):
    row = hydro.solve_row(hydro.Prism.box(8, 9, 2), 10, [6, 4, 5, 4], Water(20), refinement=0.5)
    for response in (fixed, motion.respond(row)):
        usual = response.equation.flow.scattering().transmission
        assert breakwater.sea_transmission(response) == approx(usual)
