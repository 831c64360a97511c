"""A design aid: which layout of a given length of hull lets the least of a sea through?

Every layout defends the same frontage F. Its units and gaps cover a length W of that, and pass the
share τ of the energy flux that an endless row would. The rest of the frontage is open, so

    transmitted share = (τ W + F - W) / F,    τ = ∫ τ(f) c_g S df / ∫ c_g S df.
"""

import itertools
import math
from dataclasses import dataclass
from typing import cast

import numpy as np
from numpy.typing import ArrayLike
from tqdm import tqdm

from labsolver import hydro, waves
from labsolver._arrays import FloatArray
from labsolver._checks import count, number, numbers, series
from labsolver._errors import InputError, warn_validity
from labsolver._water import Water, checked_water
from labsolver.breakwater._mooring import Mooring
from labsolver.breakwater._rows import RowLayout, units_touch
from labsolver.breakwater._transmission import sea_transmission
from labsolver.waves._sea_state import one_spectrum

_FEWEST_WAVELENGTHS = 2  # along a row that is treated as endless


@dataclass(frozen=True, kw_only=True)
class RankedRow:
    """One layout, and what it lets through.

    Attributes:
        units: How many whole units the length of hull makes.
        reach: The length of those units with a gap each, in m.
        frontage: The length that every layout had to defend, in m.
        transmitted_share: Of the energy that comes to that frontage. This sets the rank.
        transmitted_power: The same, in W.
        row_share: Of the energy that comes to the row itself.
        transmission: The significant height behind the row, over that of the incident sea. It
            comes out high if a band falls where a new order appears; the shares of energy do not.
    """

    layout: RowLayout
    units: int
    reach: float
    frontage: float
    transmitted_share: float
    transmitted_power: float
    row_share: float
    transmission: float


def rank_rows(
    sea: waves.SeaState | waves.Spectrum,
    water: Water,
    *,
    total_length: float,
    width: float,
    draft: float,
    lengths: ArrayLike,
    gaps: ArrayLike,
    staggers: ArrayLike = 0.0,
    mooring: str | Mooring,
    frontage: float | None = None,
    direction_deg: float = 0.0,
    front_reflection: float = 1.0,
    bands: int = 24,
    progress: bool = True,
) -> tuple[RankedRow, ...]:
    """Rank every combination of length, gap and stagger, the best first. Sizes are in m.

    Combinations whose units would touch are left out. Each row is treated as part of an endless
    one, so the waves that bend round its two ends are not counted.

    Args:
        sea: A long-crested sea state or a measured spectrum.
        water: The depth, density and gravity.
        total_length: Of all the hull that there is to lay out.
        width: Of every unit.
        draft: Of every unit.
        lengths: The units' lengths to try.
        gaps: The gaps to try; see `RowLayout`.
        staggers: The staggers to try; see `RowLayout`.
        mooring: "fixed", "free", a name that `Mooring.named` knows, or a `Mooring`.
        frontage: The length to be sheltered; by default, that of the longest row tried. What a
            row leaves of it passes everything, and what a row covers beyond it earns nothing.
        direction_deg: Where the sea travels to; 0 meets the row square on.
        front_reflection: Kr of the sides that face the waves. 1 absorbs nothing.
        bands: How many periods are solved. Each stands for an equal share of the sea's power.
        progress: Whether a run of more than a few seconds shows a progress bar.
    """
    total = number("total_length", total_length, above=0)
    numbers("lengths", lengths, at_most=total)
    layouts = _layouts(number("width", width, above=0), draft, lengths, gaps, staggers)
    units = [math.floor(total / layout.length + 1e-9) for layout in layouts]
    reaches = [n * (one.length + one.gap) for n, one in zip(units, layouts, strict=True)]
    front = max(reaches) if frontage is None else number("frontage", frontage, above=0)
    periods, power = _equal_power_periods(sea, checked_water(water), count("bands", bands))
    power *= front * abs(math.cos(math.radians(number("direction_deg", direction_deg))))
    _warn_if_short(min(reaches), float(waves.wavelength(np.median(periods), water)))
    # Bands of equal power hold variance in proportion to 1 / c_g.
    variance = 1 / waves.group_velocity(periods, water)

    ranked = []
    bar = tqdm(layouts, "ranking", unit="layout", delay=2, leave=False, disable=not progress)
    for layout, number_of_units, reach in zip(bar, units, reaches, strict=True):
        response = layout.respond(
            periods, water, direction_deg, mooring=mooring, front_reflection=front_reflection
        )
        far = cast(hydro.RowFlow, response.equation.flow).scattering(response)
        passed, heights = float(far.transmitted_flux.mean()), sea_transmission(response)[:, 0]
        share = 1 - (1 - passed) * min(reach / front, 1)
        ranked.append(
            RankedRow(
                layout=layout,
                units=number_of_units,
                reach=reach,
                frontage=front,
                transmitted_share=share,
                transmitted_power=share * power,
                row_share=passed,
                transmission=math.sqrt(np.average(heights**2, weights=variance)),
            )
        )
    return tuple(sorted(ranked, key=lambda row: row.transmitted_share))


def _layouts(
    width: float, draft: float, lengths: ArrayLike, gaps: ArrayLike, staggers: ArrayLike
) -> list[RowLayout]:
    tried = series("lengths", lengths, above=0), series("gaps", gaps), series("staggers", staggers)
    layouts = [
        RowLayout(length=length, width=width, draft=draft, gap=gap, stagger=stagger)
        for length, gap, stagger in itertools.product(*map(np.unique, tried))
        if not units_touch(width, gap, number("staggers", stagger, at_least=0))
    ]
    if not layouts:
        raise InputError(
            "the units touch in every combination; "
            f"give a gap above 0, or a stagger above the width of {width:g} m"
        )
    return layouts


def _equal_power_periods(
    sea: waves.SeaState | waves.Spectrum, water: Water, bands: int
) -> tuple[FloatArray, float]:
    """The middles of bands that carry equal shares of the sea's power, and that power in W/m."""
    spectrum = one_spectrum(sea)
    order = np.argsort(spectrum.frequency)
    order = order[(spectrum.frequency * spectrum.variance)[order] > 0]
    if not order.size:
        raise InputError("the sea has no waves to shelter from; give it a height above 0")
    frequency = spectrum.frequency[order]
    flux = spectrum.variance[order] * waves.group_velocity(1 / frequency, water)
    below, middles = np.cumsum(flux) / flux.sum(), (np.arange(bands) + 0.5) / bands
    # Take the spectrum's own frequencies: between two of its peaks there may be no waves at all.
    return 1 / frequency[np.searchsorted(below, middles)], float(sea.power(water))


def _warn_if_short(reach: float, wavelength: float) -> None:
    if reach < _FEWEST_WAVELENGTHS * wavelength:
        warn_validity(
            f"the shortest row is {reach:.3g} m long and the sea's middle wavelength is "
            f"{wavelength:.3g} m; so short a row is not like an endless one, and much bends round "
            "its ends: check the best layouts with breakwater.shelter"
        )
