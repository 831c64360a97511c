"""Natural periods: where restoring and inertia cancel, det[C + K - ω²(M + A(ω))] = 0.

The added mass changes with frequency, so this is not an ordinary eigenvalue problem (Maeda and
Kinoshita 1979, section 3-2). Each root is found between two of the flow's periods.
"""

from dataclasses import dataclass

import numpy as np

from labsolver._arrays import FloatArray
from labsolver._errors import InputError
from labsolver.motion._equation import EquationOfMotion, checked_equation


@dataclass(frozen=True, eq=False, kw_only=True)
class Resonance:
    """One undamped free oscillation.

    Attributes:
        period: In s.
        mode: The mode that holds most of its kinetic energy.
        shape: The amplitude in each mode, with 1 in that one.
        damping_ratio: Its damping, radiation included, as a share of the critical.
    """

    period: float
    mode: str
    shape: FloatArray
    damping_ratio: float


def natural_periods(equation: EquationOfMotion) -> list[Resonance]:
    """The resonances within the range of the flow's periods, shortest first.

    The coefficients are interpolated, so the periods must be close enough to follow them.
    """
    from scipy.interpolate import CubicSpline
    from scipy.optimize import brentq

    flow, basis = checked_equation(equation).flow, equation.basis
    omega, order = np.unique(flow.omega, return_index=True)
    if len(omega) < 4:
        raise InputError(f"the flow has {len(omega)} period(s); natural periods need 4 or more")
    restoring = equation.restoring + equation.stiffness
    terms = [restoring, equation.mass + flow.added_mass, flow.radiation_damping + equation.damping]
    stacked = np.stack(terms, axis=1)[order]
    spline = CubicSpline(omega, (stacked + stacked.swapaxes(2, 3)) / 2)

    def balance(frequency: float | FloatArray) -> tuple[FloatArray, FloatArray]:
        stiffness, inertia, _ = np.moveaxis(spline(frequency), -3, 0)
        squared = np.square(frequency)[..., None, None]
        return np.linalg.eigh(basis.T @ (stiffness - squared * inertia) @ basis)

    signs = balance(omega)[0] > 0
    found = []
    for step, branch in np.argwhere(signs[1:] != signs[:-1]):
        root = brentq(lambda w, i: balance(w)[0][i], *omega[step : step + 2], args=(branch,))
        _, inertia, damping = spline(root)
        shape = basis @ balance(root)[1][:, branch]
        main = int(np.argmax(np.abs(shape * (inertia @ shape))))
        found.append(
            Resonance(
                period=2 * np.pi / root,
                mode=flow.modes[main],
                shape=shape / shape[main],
                damping_ratio=float(shape @ damping @ shape / (2 * root * shape @ inertia @ shape)),
            )
        )
    return sorted(found, key=lambda resonance: resonance.period)
