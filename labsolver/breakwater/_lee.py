"""A site's waves as they would be behind an endless row or a section.

Each component passes with its own transmission, so the spectrum in the lee is K_T²(f) S(f).
"""

import numpy as np

from labsolver import motion, waves
from labsolver._errors import InputError
from labsolver.breakwater._transmission import endless_flow, sea_transmission
from labsolver.motion._seas import on_bands, one_direction

# The ratios of height and period change slowly, and are interpolated between this many periods.
_KNOTS = 100


def lee_site(
    response: motion.Response,
    site: waves.SeaSeries,
    *,
    peak_enhancement: float = 1.0,
    direction_deg: float | None = None,
) -> waves.SeaSeries:
    """The same record behind the breakwater, with the energy period of what gets through.

    A height without a period becomes unknown. Nothing is reflected from the shore behind.
    K_T is that of `sea_transmission`.

    Args:
        response: The motion of a row or of sections, at periods that cover the site's seas.
        site: The waves that arrive. Each sea is long-crested, with a JONSWAP spectrum.
        peak_enhancement: γ of those spectra.
        direction_deg: Which of the flow's directions, if it has several. All seas travel that way.
    """
    flow = endless_flow(response)
    if not isinstance(site, waves.SeaSeries):
        raise InputError(f"site is a {type(site).__name__}; give a waves.SeaSeries")
    waving = (site.height > 0) & (site.period > 0)
    if not waving.any():
        raise InputError(f"none of the {len(site)} rows has both a height above 0 and a period")

    heights, periods = site.height[waving], site.period[waving]
    knots = np.geomspace(periods.min() / 1.001, periods.max() * 1.001, _KNOTS)
    kind = site.period_kind
    seas = [
        waves.SeaState(height=1, period=knot, period_kind=kind, peak_enhancement=peak_enhancement)
        for knot in knots
    ]
    shortest, longest = seas[0].period_as("peak"), seas[-1].period_as("peak")
    frequency = np.geomspace(0.4 / longest, 20 / shortest, 1500)
    densities = np.array([sea.density(frequency) for sea in seas])
    # The site's total spectrum decides whether the solved periods are enough.
    weights = np.bincount(np.searchsorted(knots, periods), heights**2, _KNOTS)
    total = waves.Spectrum(frequency, weights @ densities)
    squares = one_direction(flow, "K_T", sea_transmission(response), direction_deg) ** 2
    passed = waves.Spectrum(frequency, densities * on_bands(flow, squares, total))

    height, period = np.where(site.height == 0, 0.0, np.nan), np.full(len(site), np.nan)
    height[waving] = heights * np.interp(periods, knots, passed.height)
    period[waving] = np.interp(periods, knots, passed.period("energy"))
    return waves.SeaSeries(height=height, period=period, period_kind="energy", time=site.time)
