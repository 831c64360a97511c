"""Rows of height and period, as in NDBC's standard files, hindcasts and spreadsheets."""

from dataclasses import replace

import numpy as np

from labsolver._arrays import BoolArray, FloatArray
from labsolver._errors import InputError
from labsolver.io._sites.part import (
    HIGHEST,
    LONGEST,
    STAND_IN,
    Part,
    SiteOptions,
    as_dates,
    metres_per_unit,
    settle_kind,
)
from labsolver.io._tables.cells import Column, is_word, listing
from labsolver.io._tables.table import Table
from labsolver.io._tables.times import row_times
from labsolver.waves import ScatterTable, SeaSeries

# The nearer a period is to the energy period, the less the power depends on the spectrum's shape.
_PERIODS = ("energy", "peak", "zero-crossing", "mean", "significant", "period")
_MARKERS = (66.66, 77.77, 99, 99.9, 99.99, 666.6, 777.7, 999, 999.9, 999.99, 9999, 9999.9, 99999)
_MOST_BINS = 1000
# So few rows without a date are totals or remarks, and not a spelling that was not understood.
_STRAY_ROWS = 5


def read_series(table: Table, options: SiteOptions) -> Part:
    """The sea states of a table that has a column of heights."""
    notes: list[str] = []
    heights = _height_column(table, options.height_column)
    periods = _period_column(table, options, heights)
    kind = settle_kind(_written_kind(table, periods, options, notes), options.period_kind, notes)
    kept, time = dated_rows(table, options.date_order, notes)
    kept &= table.widths >= heights.place if _is_cut_short(table, heights) else True
    scale = metres_per_unit(heights.unit or table.unit, options.unit, notes, heights.heading)
    bearings = table.meaning("direction")
    series = SeaSeries(
        time=as_dates(time[kept]),
        height=_heights(heights, kept, scale, notes),
        period=_periods(periods, kept, notes) if periods else None,
        period_kind=kind or STAND_IN,
        direction_deg=_directions(bearings[0].numbers[kept]) if bearings else None,
    )
    unknown = (
        periods and not kind and f"the column {periods.name!r} does not say which period it is"
    )
    part = Part(
        site=series,
        layout="series",
        skipped=table.skipped + int(np.count_nonzero(~kept)),
        height_column=heights.name,
        period_column=periods.name if periods else None,
        open_period=unknown or None,
        notes=notes,
    )
    weights = table.meaning("occurrence")
    if weights and np.isnan(time).all():
        return replace(
            part, site=_listed_cells(series, weights[0].numbers[kept]), layout="scatter table"
        )
    return part


def dated_rows(table: Table, order: str | None, notes: list[str]) -> tuple[BoolArray, FloatArray]:
    """Which rows are data, and their times. Among dated rows, one without a date is not data."""
    time = row_times(table, order)
    if time is not None and 2 * np.isfinite(time).sum() >= len(time):
        undated = table.lines[np.isnan(time)]
        if len(undated) > max(_STRAY_ROWS, 0.02 * len(time)):
            notes.append(
                f"{len(undated):,} rows were left out because their dates could not be read, the "
                f"first at line {undated[0]}; write them like 2024-01-31 06:00"
            )
        return np.isfinite(time), time
    if time is not None or any(not column.is_numeric for column in table.meaning("time")):
        notes.append("the dates could not be read; write them like 2024-01-31 06:00")
    return np.ones(len(table.lines), bool), np.full(len(table.lines), np.nan)


def _is_cut_short(table: Table, heights: Column) -> bool:
    """Whether a row that ends before the height is a fragment, and not a row of missing values."""
    return any(column.meaning and column.place > heights.place for column in table.columns)


def _height_column(table: Table, choice: str | int | None) -> Column:
    if choice is not None:
        return table.column(choice, "--height-column")
    for meaning in ("significant height", "height"):
        if found := table.meaning(meaning):
            return _only(found, "heights", "--height-column")
    if not any(column.heading for column in table.columns):
        raise InputError(
            "the columns have no names, so no wave height can be found; "
            "give their numbers with --height-column and --period-column"
        )
    raise InputError(
        f"there are no waves: no wave height is among the columns {table.names}; "
        "if one of them is the significant height, name it with --height-column"
    )


def _period_column(table: Table, options: SiteOptions, heights: Column) -> Column | None:
    if options.period_column is not None:
        return table.column(options.period_column, "--period-column")
    order = (options.period_kind, "period", *_PERIODS) if options.period_kind else _PERIODS
    for meaning in order:
        found = [
            column
            for column in table.meaning(meaning)
            if column is not heights and column.unit in (None, "s") and _mostly_periods(column)
        ]
        if found:
            return _only(found, "periods", "--period-column")
    return None


def _mostly_periods(column: Column) -> bool:
    """Rules out a column of missing markers, and a column "t" that is the time."""
    values = column.numbers[np.isfinite(column.numbers)]
    if column.name == "t" and column.place == 1 and len(values) > 5 and (np.diff(values) > 0).all():
        return False
    return bool(((values > 0) & (values <= LONGEST)).any())


def _only(found: list[Column], what: str, option: str) -> Column:
    filled = [column for column in found if column.sample] or found[:1]
    if len(filled) > 1:
        names = listing(column.name for column in filled)
        raise InputError(f"the columns {names} all hold {what}; choose one with {option}")
    return filled[0]


def _written_kind(
    table: Table, periods: Column | None, options: SiteOptions, notes: list[str]
) -> str | None:
    if periods is None or periods.meaning != "period":
        return periods.meaning if periods else None
    titles = " ".join(table.titles).lower()
    if not options.period_kind and "location id" in titles and "energy period" in titles:
        notes.append(
            f"{periods.name!r} is taken as the energy period, since the file has the layout of "
            "NREL's System Advisor Model; --period-kind changes that"
        )
        return "energy"
    return None


def _heights(column: Column, kept: BoolArray, scale: float, notes: list[str]) -> FloatArray:
    written = column.numbers[kept]
    if len(np.unique(written[written < 0])) > max(3, 0.05 * len(np.unique(written))):
        raise InputError(
            f"the column {column.name!r} is often negative, so it holds no significant heights; "
            "`labsolver record` reads records of the surface"
        )
    marked = np.isin(written, _MARKERS) | (written < 0)
    # 99 cm is a real height, and 999 cm is one only among others nearly as high.
    believable = min(HIGHEST / scale, 1.5 * written[~marked & np.isfinite(written)].max(initial=0))
    missing = marked & ((written < 0) | (written > believable))
    height = np.where(missing, np.nan, written * scale)
    if np.count_nonzero(height > HIGHEST) > max(1, 0.05 * np.isfinite(height).sum()):
        raise InputError(
            f"the column {column.name!r} reaches {np.nanmax(height):g} m, which no sea does; "
            "set --unit if it is not in metres, or choose another with --height-column"
        )
    _note_doubtful(column, kept, height > HIGHEST, f"over {HIGHEST:g} m", notes)
    return np.where(height > HIGHEST, np.nan, height)


def _periods(column: Column, kept: BoolArray, notes: list[str]) -> FloatArray:
    period = column.numbers[kept]
    too_long = (period > LONGEST) & ~np.isin(period, _MARKERS)
    _note_doubtful(column, kept, too_long, f"over {LONGEST:g} s", notes)
    # Periods under a millisecond are a logger's way of writing zero.
    return np.where((period >= 0) & (period <= LONGEST), period * (period > 1e-3), np.nan)


def _note_doubtful(
    column: Column, kept: BoolArray, too_large: BoolArray, limit: str, notes: list[str]
) -> None:
    if count := np.count_nonzero(too_large):
        notes.append(f"{count} value(s) of {column.name!r} {limit} count as missing")
    unread = kept & np.isnan(column.numbers)
    if unread.any():
        cells = {cell for cell, wrong in zip(column.cells(), unread, strict=True) if wrong}
        if words := sorted(filter(is_word, cells)):
            notes.append(f"text in {column.name!r} counts as missing: {listing(words[:3])}")


def _directions(bearing: FloatArray) -> FloatArray:
    """From where waves come, clockwise from north, to where they go, anticlockwise from east."""
    return np.where((bearing >= 0) & (bearing <= 360), (270 - bearing) % 360, np.nan)


def _listed_cells(series: SeaSeries, weight: FloatArray) -> ScatterTable:
    """A scatter table written as a list: a height, a period and an occurrence in each row."""
    known = np.isfinite(series.height + series.period + weight)
    heights, rows = np.unique(series.height[known], return_inverse=True)
    periods, columns = np.unique(series.period[known], return_inverse=True)
    if not 0 < max(len(heights), len(periods)) <= _MOST_BINS:
        raise InputError(
            f"a list of occurrences needs 1 to {_MOST_BINS} heights and periods; "
            f"this has {len(heights)} and {len(periods)}"
        )
    cells = np.zeros((len(heights), len(periods)))
    np.add.at(cells, (rows, columns), weight[known])
    return ScatterTable(
        height=heights, period=periods, occurrence=cells, period_kind=series.period_kind
    )
