"""A row's transmission as it counts in a sea.

K_T² is the sum of |Tₙ|² over the orders, and spikes just after each order's birth, where the order
runs almost along the row. A solved period on a spike counts for too much, and a spike between two
is missed. But an order's flux Fₙ = |Tₙ|² cos θₙ has no spike, and its angle is known everywhere:

    sin θₙ = sin β + 2πn/kL.

So Fₙ is interpolated between the solved periods, and 1/cos θₙ is integrated.
"""

import numpy as np

from labsolver import hydro, motion, waves
from labsolver._arrays import FloatArray, IntArray
from labsolver._errors import InputError

_PIECES = 32  # between one solved period and the next


def sea_transmission(response: motion.Response) -> FloatArray:
    """K_T for an integral over a spectrum, such as `motion.sea_response`: (period, direction).

    The oblique orders of a row are averaged between each period and its neighbours, so the integral
    depends little on which periods were solved. For sections it is the usual K_T.
    """
    flow = endless_flow(response)
    far = flow.scattering(response)
    omega, first, place = np.unique(flow.omega, return_index=True, return_inverse=True)
    if not isinstance(far, hydro.RowScattering) or len(omega) < 2:
        return far.transmission
    oblique, squares = far.orders != 0, np.abs(far.transmitted) ** 2
    cosines = np.nan_to_num(np.abs(np.cos(np.radians(far.transmitted_angle_deg))))
    fluxes = (np.abs(far.transmitted_orders) ** 2 * cosines)[first][..., oblique]
    for column, direction in enumerate(flow.direction_deg):
        sine = np.sin(np.radians(direction))
        squares[:, column] += _averaged(flow, omega, sine, far.orders[oblique], fluxes[:, column])[
            place
        ]
    return np.asarray(np.sqrt(squares))


def endless_flow(response: motion.Response) -> hydro.RowFlow | hydro.SectionFlow:
    """The flow behind a response, which must be one that has a transmission."""
    flow = response.equation.flow if isinstance(response, motion.Response) else None
    if not isinstance(flow, hydro.RowFlow | hydro.SectionFlow):
        raise InputError(
            "response must be the motion.Response of a row or of sections; "
            "for hulls that stand alone, use breakwater.sea_disturbance"
        )
    return flow


def _averaged(
    flow: hydro.Flow, omega: FloatArray, sine: float, orders: IntArray, fluxes: FloatArray
) -> FloatArray:
    """Σ Fₙ/cos θₙ, weighed by the triangle that each solved frequency has in an interpolation."""
    ends = np.linspace(omega[:-1], omega[1:], _PIECES + 1, axis=1)
    middles, k = (ends[:, 1:] + ends[:, :-1]) / 2, waves.wavenumber(2 * np.pi / ends, flow.water)
    squares = np.zeros(middles.shape)
    for order, flux in zip(orders, fluxes.T, strict=True):
        if (travels := flux > 0).any():
            secant = _mean_secant(1 - (sine + 2 * np.pi * order / (k * (flow.pitch or 0))) ** 2)
            squares += np.interp(middles, omega[travels], flux[travels]) * secant
    upper, widths = (np.arange(_PIECES) + 0.5) / _PIECES, np.diff(omega)
    below, above = (widths * (squares * part).mean(axis=1) for part in (upper, 1 - upper))
    return np.asarray((np.append(0, below) + np.append(above, 0)) / np.convolve(widths, [0.5, 0.5]))


def _mean_secant(cosine_squared: FloatArray) -> FloatArray:
    """The mean of 1/cos θ over each piece, where cos²θ rises linearly. Before its birth it is 0."""
    low, high = cosine_squared[:, :-1], cosine_squared[:, 1:]
    born = np.where(low < 0, np.maximum(high, 0) / np.maximum(high - low, 1e-300), 1)
    cosines = np.sqrt(np.maximum(low, 0)) + np.sqrt(np.maximum(high, 0))
    return np.asarray(2 * born / np.maximum(cosines, 1e-300))
