"""The numbers and trends that chapter 15 and its worked solution state."""

import re
from types import SimpleNamespace

import numpy as np
import pytest
from pytest import approx
from scipy.stats import norm

from labsolver import breakwater, hydro, io, motion, power, waves
from labsolver._course.cells import cells
from labsolver._course.sources import chapters
from labsolver.labs import design_project as lab

(PAGE,) = (page for page in chapters() if page.stem == "15-design-project")


@pytest.fixture(scope="module")
def worked():
    names = {}
    for cell in cells(PAGE, solutions=True):
        if cell["cell_type"] == "code" and not re.search(r"\.show\(|validation\.", cell["source"]):
            exec(cell["source"], names)
    return SimpleNamespace(**names)


def compute(explorer, **values):
    return explorer.compute(**{c.name: c.default for c in explorer.controls} | values)


def test_the_record_follows_its_recipe():
    site = lab.synthetic_record()
    assert len(site) == 8 * 7305
    spread = 6 * (1 + 0.25 * np.cos(np.linspace(0, 2 * np.pi, 100, endpoint=False)))
    for height in (0, 0.3, 0.8):
        wind = height / (0.0016 * np.sqrt(12e3 / 9.81))
        assert site.height_exceedance(height) == approx(norm.sf(wind, 2, spread).mean(), rel=0.1)
    seasons = site.by_season()
    assert seasons["Dec-Feb"].mean_height > 1.2 * seasons["Jun-Aug"].mean_height
    assert lab.synthetic_record(seed=1).max_height != site.max_height


def test_a_file_can_stand_in_for_the_record(tmp_path):
    site, path = lab.synthetic_record(years=1), tmp_path / "my-harbour.csv"
    io.write_csv(path, {"time": site.time.astype(str), "Hs": site.height, "Tp": site.period})
    read = io.read_site(path)
    assert read.height == approx(site.height)
    assert (read.time == site.time).all()
    assert read.period_kind == "peak"


def test_the_handout_keeps_the_brief_and_the_marking_guide_only():
    handout = "\n".join(cell["source"] for cell in cells(PAGE, solutions=False))
    assert "## The brief" in handout
    assert sum(map(int, re.findall(r"^\| \w+ \| (\d+) \|", handout, re.M))) == 100
    assert "row B" not in handout
    assert "fit_tail" not in handout


def test_the_site_and_the_requirement(worked):
    assert worked.site.mean_power(worked.bay, peak_enhancement=3.3) == approx(130, abs=5)
    shown = compute(lab.balance).sea
    for sea in (worked.deciding, shown):
        assert (sea.height, sea.period) == approx((0.79, 3.45), abs=0.005)
    assert 0.3 / shown.height == approx(0.38, abs=0.005)
    assert (shown.height / 0.3) ** 2 == approx(7, abs=0.1)
    closed = {k: 100 * compute(lab.downtime, transmission=k).closed for k in (1, 0.5, 0.4, 0.35)}
    assert closed[1] == approx(28, abs=0.5)
    assert closed[0.5] == approx(7.5, abs=0.05)
    assert closed[0.4] / closed[0.35] == approx(2, abs=0.1)


def test_most_power_is_not_best_shelter_and_the_shares_add_up():
    greedy, calm = compute(lab.balance), compute(lab.balance, damping=300, arm=4)
    assert (greedy.power, calm.power) == approx((89e3, 81e3), abs=500)
    assert calm.lee_height < greedy.lee_height
    peak = np.abs(calm.period - 3.45).argmin()
    assert calm.reflected[peak] > greedy.reflected[peak]
    assert calm.transmitted + calm.absorbed + calm.reflected == approx(1, abs=0.005)
    assert greedy.transmitted[greedy.period < 2].mean() > 0.05
    dampings, arms, ropes = (control.stops for control in lab.balance.controls)
    heights = [
        lab.balance.compute(b, r, c).lee_height for b in dampings for r in arms for c in ropes
    ]
    assert 0.3 < min(heights) < 0.33


def test_a_stronger_line_draws_a_greater_load():
    found = compute(lab.sizing)
    first, second = np.interp([0.5e6, 2.5e6], *found.curves["wire"])
    assert first == approx(2.5e6, abs=0.05e6)
    assert second > 1.5 * 2.5e6
    enough = [float(text.split()[0]) for text in lab.sizing.readout(found).values()]
    assert enough == [0.4, approx(7, abs=0.5)]
    assert breakwater.FIBRE.breaking_strain / breakwater.WIRE.breaking_strain == approx(13, abs=0.5)


def test_extremes_in_the_text_and_the_questions(worked):
    assert np.sqrt(2 * np.log(2700)) == approx(4, abs=0.03)
    assert 1 - np.power(1 - 1 / 2700, 2700) == approx(0.63, abs=0.005)
    assert np.sqrt(np.log(5400) / np.log(2700)) == approx(1.04, abs=0.005)
    surface = np.ones((len(worked.periods), 1))
    assert 2 * worked.greatest(surface) == approx(3, abs=0.25)


def test_only_b_passes_even_with_more_periods(worked):
    assert [lee.height_exceedance(0.3) <= 0.025 for lee in worked.lees.values()] == [0, 1, 0]
    taken = [
        power.sea_power(one[-1], worked.deciding).mean_power for one in worked.designs.values()
    ]
    assert taken[2] > taken[1]
    for width, gap, closed in (12, 2, 5.7), (12, 1, 1.6), (8, 1, 4.0):
        response = worked.design(width, gap, np.geomspace(1.3, 7, 160))[-1]
        lee = breakwater.lee_site(response, worked.site, peak_enhancement=3.3)
        assert 100 * lee.height_exceedance(0.3) == approx(closed, abs=0.05)


def test_two_dampers_take_what_the_two_dampings_do(worked):
    speeds = worked.flow.omega[:, None, None] * np.abs(worked.stroke)
    assert worked.damper / 2 * (speeds**2).sum(axis=-1) == approx(worked.response.absorbed_power)
    assert worked.arm < 6


def test_storm_loads(worked):
    assert worked.mooring.strength / worked.peak > 2 * 3
    assert 3 < worked.force / worked.peak < 6
    assert 1 < 6 * worked.tilt < 2


def test_most_of_a_swell_passes(worked):
    swell = waves.SeaState(height=1, period=10, period_kind="peak", peak_enhancement=3.3)
    flow = hydro.solve_row(worked.hull.prism, 22, np.geomspace(3.9, 20, 20), worked.bay)
    dampers = {"heave": worked.heave.damping, "pitch": worked.pitch.damping}
    response = motion.respond(flow, worked.hull.body(worked.bay, worked.lines), damping=dampers)
    behind = motion.sea_response(flow, flow.scattering(response).transmission, swell)
    assert 2 * behind.significant_amplitude > 0.8


def test_the_island(worked):
    def loads(sea, heading):
        period = sea.period_as("significant")
        blow = worked.pv.Weather(
            height=sea.height, period=period, wind_speed=25, direction_deg=heading
        )
        return worked.pv.design_loads(worked.island, worked.ropes, blow, worked.bay)

    lee = worked.lee_storm
    assert loads(lee, 30).weather_tension == approx(8.6e3, abs=50)
    assert loads(lee, 0).wave_force < 0.2 * worked.loads.wave_force < worked.loads.wind_force
    assert "steep" in str(worked.doubts[0].message)
    assert lee.height > 0.4
    assert lee.height / lee.period_as("significant") ** 2 < 0.3 * 0.4 / 1.7**2


def test_the_advice(worked):
    assert 10 * worked.hull.volume == approx(5000, abs=50)
    assert worked.wall_volume + worked.mound_volume == approx(77e3, abs=500)
    assert 10 * worked.year.energy_kwh == approx(40e3, abs=500)
    assert 10 * worked.year.mean_power < 5e3
    assert 3 * 10 * worked.year.energy_kwh < 300 * 0.4 * 1100
    designed, higher, swell, undamped = worked.trials.values()
    assert designed < 0.025 < higher < 0.03
    assert min(swell, undamped) > 0.06
