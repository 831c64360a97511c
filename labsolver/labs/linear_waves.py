"""Explorers and exercises for chapter 1, linear waves and their power."""

import numpy as np

from labsolver import waves
from labsolver._arrays import FloatArray
from labsolver._water import Water
from labsolver.labs import Answer, Explorer, Slider
from labsolver.plots import linear_waves as plots

_GROUP_PERIOD = 8.0
# The group's half-width, and where its centre and the marked crest start, in wavelengths.
_GROUP_WIDTH, _GROUP_START, _CREST_START = 1.4, 4.0, 2.0


def _instant(phase: float, period: float, depth: float, height: float) -> plots._Instant:
    wave = waves.RegularWave(height=height, period=period, water=Water(depth))
    return plots._Instant(wave, phase / 360 * period)


def _orbit_numbers(instant: plots._Instant) -> dict[str, str]:
    wave = instant.wave
    top_speed = 2 * np.pi / wave.period * wave.orbit(0).horizontal
    return {
        "Wavelength": f"{wave.wavelength:.0f} m",
        "Speed of a crest": f"{wave.wavelength / wave.period:.1f} m/s",
        "Fastest water": f"{top_speed:.1f} m/s",
        "Pressure on the bed": f"±{wave.pressure(0, -wave.water.depth, 0) / 1000:.1f} kPa",
    }


orbits = Explorer(
    title="Under a wave",
    alt="A side view of a wave moving to the right. Dots of water go round orbits that shrink "
    "with depth, and shading shows high pressure under the crests and low under the troughs.",
    controls=[
        Slider("phase", "Time, ωt", "°", 0, 345, 15, 0, cycle=True),
        Slider("period", "Period", "s", 5, 11, 0.5, 6),
        Slider("depth", "Depth", "m", 8, 20, 1, 20),
        Slider("height", "Height", "m", 0.5, 4, 0.5, 3),
    ],
    compute=_instant,
    stage=plots._stage_orbits,
    draw=plots._draw_orbits,
    readout=_orbit_numbers,
    book_stops={"phase": 12, "period": (5, 6, 8, 11), "depth": 3},
    height=4.2,
)


def _small_wave(period: float, depth: float) -> waves.RegularWave:
    return waves.RegularWave(height=0.1, period=period, water=Water(depth))


def _dispersion_numbers(wave: waves.RegularWave) -> dict[str, str]:
    ratio = wave.water.depth / wave.wavelength
    regime = "deep" if ratio > 1 / 2 else "shallow" if ratio < 1 / 20 else "intermediate"
    return {
        "Depth over wavelength": f"{ratio:.3f} ({regime})",
        "Speed of the crests": f"{waves.phase_velocity(wave.period, wave.water):.1f} m/s",
        "Speed of the energy": f"{waves.group_velocity(wave.period, wave.water):.1f} m/s",
    }


dispersion = Explorer(
    title="Period, depth and speed",
    alt="Above, the wave beside one of the same period in deep water. Below, the speeds of crests "
    "and of energy against period: both rise, then level off at the square root of g times depth.",
    controls=[
        Slider("period", "Period", "s", 4, 16, 0.5, 10),
        Slider("depth", "Depth", "m", 2, 62, 1, 20),
    ],
    compute=_small_wave,
    stage=plots._stage_dispersion,
    draw=plots._draw_dispersion,
    readout=_dispersion_numbers,
    book_stops={"period": 7, "depth": 11},
    height=4.6,
)


def _group(time: float, depth: float) -> plots._Group:
    """Regular waves of neighbouring frequencies, each moving at its own speed, added up."""
    water = Water(depth)
    length = float(waves.wavelength(_GROUP_PERIOD, water))
    speed = float(waves.group_velocity(_GROUP_PERIOD, water))
    offset = np.linspace(-3.5, 3.5, 41)
    omega = 2 * np.pi / _GROUP_PERIOD + offset * speed / (_GROUP_WIDTH * length)
    amplitude = np.exp(-(offset**2) / 2)
    x = np.linspace(0, 16, 640)
    phase = np.outer((x - _GROUP_START) * length, waves.wavenumber(2 * np.pi / omega, water))
    total = np.exp(1j * (phase - omega * time)) @ amplitude / amplitude.sum()
    energy = water.unit_weight * np.abs(total) ** 2 / 2
    return plots._Group(
        x=x,
        surface=total.real,
        envelope=np.abs(total),
        energy=energy,
        crest_path=(_CREST_START, _CREST_START + time / _GROUP_PERIOD),
        energy_path=(_GROUP_START, float(np.average(x, weights=energy))),
    )


def _group_numbers(group: plots._Group) -> dict[str, str]:
    return {
        name: f"{abs(end - start):.1f} wavelengths"
        for name, (start, end) in (
            ("The crest has gone", group.crest_path),
            ("The energy has gone", group.energy_path),
        )
    }


group = Explorer(
    title="A group of 8 s waves",
    alt="A group of waves moves to the right above a hump that shows its energy. A marked crest "
    "starts at the back, overtakes the centre of the group and fades at the front.",
    controls=[
        Slider("time", "Time", "s", 0, 64, 1, 16, cycle=True),
        Slider("depth", "Depth", "m", 4, 60, 2, 60),
    ],
    compute=_group,
    stage=plots._stage_group,
    draw=plots._draw_group,
    readout=_group_numbers,
    book_stops={"time": 33, "depth": 3},
    height=4.0,
)


def _slope(period: float, height: float) -> plots._Slope:
    """A wave on a bed that rises from 30 m to the shore, with the same power at every depth."""
    x = np.linspace(0, 995, 200)
    depth = 30 - 0.03 * x
    # By Froude's law, each place is like water 1 m deep with a wave of another period.
    scaled, unit = period / np.sqrt(depth), Water(depth=1)
    speed = waves.group_velocity(scaled, unit) * np.sqrt(depth)
    k, limit = waves.wavenumber(scaled, unit) / depth, waves.breaking_height(scaled, unit) * depth
    grown = height * np.sqrt(speed[0] / speed)
    fine = np.linspace(0, x[grown < limit][-1], 1200)

    def along(values: FloatArray) -> FloatArray:
        return np.interp(fine, x, values)

    return plots._Slope(
        x=fine,
        depth=30 - 0.03 * fine,
        surface=along(grown) / 2 * np.cos(np.cumsum(along(k)) * fine[1]),
        height=along(grown),
        group_velocity=along(speed),
        power=along(Water().unit_weight * grown**2 / 8 * speed),
    )


def _slope_numbers(slope: plots._Slope) -> dict[str, str]:
    return {
        "Power": f"{slope.power[0] / 1000:.1f} kW/m",
        "Breaks at a depth of": f"{slope.depth[-1]:.1f} m",
        "Height there": f"{slope.height[-1]:.1f} m",
    }


shoaling = Explorer(
    title="Up the beach",
    alt="A wave runs up a slope and grows shorter and taller. A chart shows the group velocity "
    "falling and the height rising near the shore, while the power stays the same.",
    controls=[
        Slider("period", "Period", "s", 5, 16, 1, 12),
        Slider("height", "Height at 30 m depth", "m", 1, 4, 0.5, 2),
    ],
    compute=_slope,
    stage=plots._stage_shoaling,
    draw=plots._draw_shoaling,
    readout=_slope_numbers,
    book_stops={"period": 12, "height": 4},
    height=4.4,
)

_DEEP = Water()


def _bed_pressure(height: float, water: Water) -> float:
    return float(waves.RegularWave(height=height, period=8, water=water).pressure(0, -15, 0))


exercise_1 = Answer(
    value=lambda: float(3e6 / waves.group_velocity(15, _DEEP) / 3600),
    unit="h",
    slips={
        "That uses the speed of the crests. The swell arrives with its energy.": lambda: float(
            3e6 / waves.phase_velocity(15, _DEEP) / 3600
        ),
    },
)

exercise_2 = Answer(
    value=lambda: 9000 / _bed_pressure(1, Water(15)),
    unit="m",
    slips={
        "That is the amplitude. The height is twice as much.": lambda: (
            4500 / _bed_pressure(1, Water(15))
        ),
        "That treats the pressure as hydrostatic, but it fades with depth.": lambda: (
            2 * 9000 / _DEEP.unit_weight
        ),
        "That is the deep-water decay, and this wave feels the bed.": lambda: (
            9000 / _bed_pressure(1, _DEEP)
        ),
    },
)


def _harbour_power(height: float, water: Water) -> float:
    return 50 * waves.RegularWave(height=height, period=9, water=water).power / 1000


exercise_3 = Answer(
    value=lambda: _harbour_power(1.5, Water(12)),
    unit="kW",
    slips={
        "That takes the height for the amplitude.": lambda: _harbour_power(3, Water(12)),
        "0.98 H²T holds in deep water only.": lambda: _harbour_power(1.5, _DEEP),
        "That is for one metre of crest.": lambda: _harbour_power(1.5, Water(12)) / 50,
        "Energy travels at the group velocity, not with the crests.": lambda: float(
            50 * _DEEP.unit_weight * 1.5**2 / 8 * waves.phase_velocity(9, Water(12)) / 1000
        ),
    },
)
