"""What a band of periods shares: a footprint, the series in z, and the water under the bodies."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from labsolver.hydro._prisms.footprint import Footprint
from labsolver.hydro._prisms.under import FoldedUnder, Under, sum_under
from labsolver.hydro._prisms.vertical import Rim, Series, Terms, steepest

_FINEST = 0.1  # the gap functions' finest scale, as a share of the body's smallest
_RATIO = 3.2  # between the gap functions' rates
_LAST_TERM = 10.0  # κ of the last term outside × the finest scale


@dataclass(frozen=True)
class Model:
    """A footprint with a series in z. Its parts are built when first needed."""

    footprint: Footprint
    series: Series

    @cached_property
    def rims(self) -> tuple[Rim, ...]:
        """Each body's profiles. Bodies of one draft share theirs."""
        footprint = self.footprint
        plan, depth, refinement = footprint.plan, footprint.depth, footprint.refinement
        finest, gap = _FINEST * footprint.smallest / refinement, depth - plan.drafts.min()
        span = math.log(steepest(gap, finest) / 2)
        # Close beside a deeper hull, the gap must also show the flow round that hull's keel.
        crowded = 3 * np.concatenate(plan.clearances).min() < np.ptp(plan.drafts)
        step = math.log(_RATIO) * (2 / 3 if crowded else 1) / math.sqrt(refinement)
        # Functions whose rates are closer than double differ only in terms that the series omit.
        functions = self.series.function_count(2 + math.ceil(span / max(step, math.log(2))))
        singular = self.series.edge_singularity
        if singular:
            finest = min(finest, gap / 2 ** (functions - 1))
        rims = {draft: Rim(draft, depth, finest, functions, singular) for draft in plan.drafts}
        return tuple(rims[draft] for draft in plan.drafts)

    @cached_property
    def terms(self) -> Terms:
        """The decaying terms outside. Their phase at the keel limits how many may be skipped."""
        if self.series.terms is not None:
            return Terms.first(self.series.terms)
        depth, deepest = self.footprint.depth, self.footprint.plan.drafts.max()
        last = self._last_rate * depth / np.pi
        return Terms.endless(last, depth / deepest / 4, self.footprint.refinement)

    @cached_property
    def unders(self) -> tuple[Under, ...]:
        """The water under each body. Bodies that are copies of each other are summed once."""
        basins = self.footprint.basins
        rims = dict(zip(basins, self.rims, strict=True))
        unders = {
            basin: sum_under(basin, rim, self._terms_under(rim)) for basin, rim in rims.items()
        }
        return tuple(unders[basin] for basin in basins)

    @cached_property
    def folded_unders(self) -> dict[int, FoldedUnder]:
        """The same on the kept nodes, for each body that has some."""
        mesh, mirrors, planes = self.footprint.mesh, self.footprint.mirrors, self.footprint.planes
        return {
            body: self.unders[body].folded(mesh, mirrors, body, planes[body].area)
            for body in np.unique(mesh.body[mirrors.kept])
        }

    @property
    def unknowns(self) -> int:
        """The number of gap velocities in each parity."""
        return len(self.footprint.mirrors.kept) * self.rims[0].functions

    @property
    def series_entries(self) -> int:
        """How many products of two profiles the series outside sums at each period."""
        return len(self.terms.numbers) * (self.rims[0].functions + 2) ** 2

    @property
    def _last_rate(self) -> float:
        rim = max(self.rims, key=lambda rim: rim.draft)
        cosines = 0 if rim.singular else np.pi * rim.functions
        return _LAST_TERM * max(steepest(rim.gap, rim.finest), cosines) / rim.gap

    def _terms_under(self, rim: Rim) -> Terms:
        """Under a body the terms thin out freely, so they can go much further."""
        if self.series.terms is not None:
            return Terms.first(self.series.terms)
        return Terms.endless(100 * self._last_rate * rim.gap, math.inf, self.footprint.refinement)
