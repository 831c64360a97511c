"""The options for reading a site, and what one file gives."""

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from labsolver._arrays import FloatArray
from labsolver._checks import one_of
from labsolver._errors import InputError
from labsolver.io._tables import dates, names
from labsolver.waves import PERIOD_KINDS, PeriodKind, ScatterTable, SeaSeries

# Above any significant height or period ever measured, and below the usual missing markers.
HIGHEST = 30.0
LONGEST = 40.0
# A site's type needs some kind of period. This one fills the place while the kind is open, and
# nothing that depends on it is reported.
STAND_IN: PeriodKind = "energy"


@dataclass(frozen=True, kw_only=True)
class SiteOptions:
    """What a file may leave open. `io.read_site` describes each."""

    period_kind: PeriodKind | None = None
    height_column: str | int | None = None
    period_column: str | int | None = None
    unit: str | None = None
    date_order: str | None = None
    sheet: str | None = None

    def __post_init__(self) -> None:
        for name, allowed in (
            ("period_kind", PERIOD_KINDS),
            ("unit", names.LENGTHS),
            ("date_order", dates.ORDERS),
        ):
            if getattr(self, name) is not None:
                one_of(name, getattr(self, name), allowed)


@dataclass(frozen=True, kw_only=True)
class Part:
    """The waves in one file, or in several joined.

    Attributes:
        layout: "series", "spectra" or "scatter table".
        open_period: Why the kind of period is not known, if it is not.
        notes: What was assumed, converted or left out.
    """

    site: SeaSeries | ScatterTable
    layout: str
    skipped: int
    height_column: str | None = None
    period_column: str | None = None
    open_period: str | None = None
    notes: list[str] = field(default_factory=list)


def metres_per_unit(
    written: str | None, chosen: str | None, notes: list[str], heading: str = ""
) -> float:
    """The size of a file's unit of length. Metres are understood where none is named."""
    if written and chosen and written != chosen:
        notes.append(f"the file gives lengths in {written}, but --unit {chosen} was used")
    if not (written or chosen) and (word := names.unread_bracket(heading)):
        notes.append(f"{word!r} is not a known unit, so {heading!r} was read in metres; see --unit")
    unit = chosen or written or "m"
    if unit not in names.LENGTHS:
        raise InputError(f"the unit {unit} is not a length; set the right one with --unit")
    return names.LENGTHS[unit]


def settle_kind(
    written: str | None, chosen: PeriodKind | None, notes: list[str]
) -> PeriodKind | None:
    """The kind of period that the option or else the file names."""
    named = next((kind for kind in PERIOD_KINDS if kind == written), None)
    if named and chosen and named != chosen:
        notes.append(f"the file names a {named} period, but --period-kind {chosen} was used")
    return chosen or named


def as_dates(seconds: FloatArray) -> NDArray[np.datetime64]:
    """Seconds since 1970 as dates, with NaT for NaN."""
    whole = np.round(np.nan_to_num(seconds)).astype(np.int64).astype("datetime64[s]")
    return np.where(np.isnan(seconds), np.datetime64("NaT", "s"), whole)
