"""The water's memory: the radiation force on a body that moves in any way at all.

    F(t) = -A∞ ξ''(t) - ∫₀^∞ K(τ) ξ'(t - τ) dτ,
    K(t) = (2/π) ∫₀^∞ B(ω) cos ωt dω,        A∞ = A(ω) + (1/ω) ∫₀^∞ K(t) sin ωt dt.

This is the convolution that Maeda and Kinoshita (1979, section 3-2) mention, in Cummins's form
with Ogilvie's relations. The last must give the same A∞ at every frequency, which tests the data.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from labsolver._arrays import ComplexArray, FloatArray
from labsolver._checks import count as checked_count
from labsolver._checks import number
from labsolver._errors import InputError, warn_validity
from labsolver._water import Water, checked_water
from labsolver.hydro import Flow, Prism, Section
from labsolver.hydro._flow import checked_flow
from labsolver.motion._hydrostatics import as_shapes
from labsolver.motion._interpolation import damping_at, rising, spline
from labsolver.motion._ringing import Ringing, find_ringing
from labsolver.waves import SyntheticRecord

STEPS_PER_SHORTEST_PERIOD = 16
# The memory ends where it has fallen to this share of its start, or at this many shortest periods.
_FORGOTTEN = 2e-4
_LONGEST_MEMORY = 150
_MOST_LAGS = 200_000
_MISMATCH = 0.02


@dataclass(frozen=True, eq=False, kw_only=True)
class Retardation:
    """The radiation force in the time domain.

    Attributes:
        time: The lag, in s, from 0 until the memory has faded. A narrow resonance of the water
            between hulls may still be ringing then.
        kernel: The retardation function K, as (time, mode, mode).
        infinite_added_mass: A∞, as (mode, mode).
        mismatch: How well these two give back the flow's A + iB/ω: the rms difference over its
            periods, as a share of the mode's own A + iB/ω, for the worst pair of modes.
    """

    time: FloatArray = field(repr=False)
    kernel: FloatArray = field(repr=False)
    infinite_added_mass: FloatArray
    mismatch: float


@dataclass(frozen=True, eq=False, kw_only=True)
class Memory:
    """K in two parts: what fades, at lags of 0, 1, 2, … steps, and what rings on."""

    step: float
    fading: FloatArray
    ringing: Ringing
    infinite_added_mass: FloatArray
    mismatch: float


def memory_periods(
    shape: Section | Prism | Sequence[Section | Prism], water: Water, *, count: int | None = None
) -> FloatArray:
    """Periods at which to solve these shapes for a simulation, in s, shortest first.

    They run from waves that hardly reach the keel to waves that hardly notice the body. By default
    there are 60 for one hull, and 150 for several, since the water between hulls resonates. A
    chamber against a wall needs 150 too.
    """
    hulls = as_shapes(shape)
    wavenumber = max(_shortest_wave(hull) for hull in hulls)
    highest = np.sqrt(checked_water(water).gravity * wavenumber * np.tanh(wavenumber * water.depth))
    count = (60 if len(hulls) == 1 else 150) if count is None else count
    share = np.linspace(1, 0.02, checked_count("count", count, at_least=8))
    return np.asarray(2 * np.pi / (highest * share * (0.35 + 0.65 * share)))


def retardation(
    flow: Flow, *, modes: str | Sequence[str] | None = None, time_step: float | None = None
) -> Retardation:
    """The retardation function and infinite-frequency added mass of some modes; by default, all.

    It warns when the flow's periods are too few or too narrow a range to fix them.
    """
    checked_flow(flow)
    if not (places := flow.mode_indices(modes)):
        raise InputError(f"modes is empty; name one or more of {flow.modes}")
    found = memory(flow, np.eye(len(flow.modes))[:, places], time_step)
    time = found.step * np.arange(len(found.fading), dtype=float)
    return Retardation(
        time=time,
        kernel=found.fading + found.ringing.kernel(time),
        infinite_added_mass=found.infinite_added_mass,
        mismatch=found.mismatch,
    )


def memory(
    flow: Flow, basis: FloatArray, time_step: float | None, record: SyntheticRecord | None = None
) -> Memory:
    """The memory of the motions in the columns of `basis`.

    Given a record, the mismatch counts each period by the record's variance there.
    """
    omega, order = rising(flow)
    shortest, rate = 2 * np.pi / omega[-1], omega[:, None, None]
    step = shortest / STEPS_PER_SHORTEST_PERIOD
    if time_step is not None:
        least = _LONGEST_MEMORY * shortest / _MOST_LAGS
        step = number("time_step", time_step, at_least=least, at_most=shortest / 4)
    damping = basis.T @ flow.radiation_damping[order] @ basis
    inertia = np.asarray(basis.T @ flow.added_mass[order] @ basis + 1j * damping / rate, complex)
    size = _sizes(inertia)
    usual = np.median(size, axis=0)
    ringing = Ringing(np.zeros(0, dtype=complex), inertia[:0])
    if _roughness(omega, inertia, size) > _MISMATCH:
        ringing = find_ringing(omega, inertia, usual)
    fading, ringing = _kernel(omega, damping, ringing, step, usual), ringing.decaying()

    turns = np.exp(1j * np.outer(omega, step * np.arange(len(fading))))
    transform = step * (np.tensordot(turns, fading, 1) - fading[0] / 2) + ringing.impedance(omega)
    estimates = inertia - 1j * transform / rate + trapezoid_mass(fading, step)
    infinite = np.median(estimates.real, axis=0)
    errors = (np.abs(estimates - infinite) / size) ** 2
    mismatch = float(np.sqrt(np.average(errors, axis=0, weights=_weights(omega, record))).max())
    if flow.pitch is not None and np.any(flow.direction_deg % 180):
        warn_validity(
            "in oblique waves a row's cells lag each other by a phase that depends on the period, "
            f"so no retardation function gives back its coefficients (this one is {mismatch:.0%} "
            "out); use motion.respond, or waves that meet the row square on"
        )
    elif mismatch > _MISMATCH:
        warn_validity(
            f"the retardation function gives back the flow's added mass and damping only within "
            f"{mismatch:.1%}: its {len(omega)} periods from {shortest:.3g} to "
            f"{flow.period.max():.3g} s are too few, too narrow a range or not accurate; solve at "
            "motion.memory_periods, with a higher count if there are narrow resonances"
        )
    return Memory(
        step=step,
        fading=fading,
        ringing=ringing,
        infinite_added_mass=(infinite + infinite.T) / 2,
        mismatch=mismatch,
    )


def trapezoid_mass(kernel: FloatArray, step: float) -> FloatArray:
    """The error of the trapezoid rule in the convolution, which acts as a little extra mass."""
    return np.asarray(step**2 / 12 * kernel[0])


def _kernel(
    omega: FloatArray, damping: FloatArray, ringing: Ringing, step: float, mass: FloatArray
) -> FloatArray:
    """The cosine transform of B less the ringing, faded out once it is small beside `mass`."""
    lags = int(_LONGEST_MEMORY * 2 * np.pi / omega[-1] / step)
    samples = 1 << (2 * lags).bit_length()
    grid = 2 * np.pi * np.fft.rfftfreq(samples, step)
    grid = grid[grid < 8 * omega[-1]]
    values = damping_at(omega, damping, grid)
    if ringing.poles.size:
        inside = (grid > omega[0]) & (grid < omega[-1])
        values[~inside] -= ringing.impedance(grid[~inside]).real
        values[inside] = spline(omega, damping - ringing.impedance(omega).real, grid[inside])
    kernel = 2 / step * np.fft.irfft(values, samples, axis=0)[:lags]
    start = np.sqrt(np.maximum(np.diag(kernel[0]), 1e-3 * np.diag(mass) * omega[-1] ** 2))
    strength = np.abs(kernel / np.outer(start, start)).max(axis=(1, 2))
    length = min(lags, 2 * np.flatnonzero(strength > _FORGOTTEN).max(initial=8))
    fade = np.sin(np.pi / 2 * np.minimum(np.linspace(2, 0, length), 1)) ** 2
    return np.asarray(kernel[:length] * fade[:, None, None])


def _weights(omega: FloatArray, record: SyntheticRecord | None) -> FloatArray:
    """The record's variance near each frequency, or equal weights where there are no waves."""
    if record is None or not record.amplitude.any():
        return np.ones(len(omega))
    nearest = np.searchsorted((omega[1:] + omega[:-1]) / 2, 2 * np.pi * record.frequency)
    return np.asarray(np.bincount(nearest, np.abs(record.amplitude) ** 2, len(omega)))


def _sizes(inertia: ComplexArray) -> FloatArray:
    """What an error in each term of A + iB/ω is measured against: its two modes' own terms."""
    own = np.abs(np.einsum("fii->fi", inertia))
    # A mode that moves no water, such as a round body's yaw, holds only the solver's noise.
    root = np.sqrt(np.maximum(own, 1e-4 * own.max(axis=1, keepdims=True) + np.finfo(float).tiny))
    return np.asarray(root[:, None] * root[:, :, None])


def _roughness(omega: FloatArray, inertia: ComplexArray, size: FloatArray) -> float:
    """The most by which a spline through every other period misses the rest."""
    guess = spline(omega[::2], inertia[::2], omega)
    return float((np.abs(guess - inertia) / size)[3:-1].max())


def _shortest_wave(shape: Section | Prism) -> float:
    """The highest wavenumber that one hull calls for."""
    extent = np.ptp(shape.vertices, axis=0)
    if isinstance(shape, Section):
        return min(6 / shape.draft, 80 / float(extent[0]))
    width = float(extent.min())
    return min(6 / min(shape.draft, width / 2), 20 / width)
