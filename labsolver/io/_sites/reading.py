"""One site from one or more files."""

from dataclasses import replace
from typing import Literal

import numpy as np

from labsolver._errors import InputError, about, warn_validity
from labsolver.io._sites import nowphas
from labsolver.io._sites.part import Part, SiteOptions
from labsolver.io._sites.scatter import find_grid, read_scatter
from labsolver.io._sites.series import read_series
from labsolver.io._sites.spectra import find_bands, read_spectra
from labsolver.io._tables.source import File, Sources, files
from labsolver.io._tables.table import parse_table, text_of
from labsolver.waves import PERIOD_KINDS, PeriodKind, ScatterTable, SeaSeries, SeaState

SETTLE_PERIOD = f"set --period-kind to {', '.join(PERIOD_KINDS[:-1])} or {PERIOD_KINDS[-1]}"


def read_site(
    source: Sources,
    *,
    period_kind: PeriodKind | None = None,
    height_column: str | int | None = None,
    period_column: str | int | None = None,
    unit: Literal["m", "dm", "cm", "mm", "ft", "in", "km", "yd", "fathom"] | None = None,
    date_order: Literal["dmy", "mdy", "ymd"] | None = None,
    sheet: str | None = None,
) -> SeaSeries | ScatterTable:
    """A site's waves from NDBC or NOWPHAS files, series of height and period, or a scatter table.

    Missing values become NaN, and repeated times are kept. Rows that were skipped, and anything
    assumed, come as warnings. Messages spell the options as `labsolver resource` does, so that
    `--period-kind` stands for `period_kind`.

    Args:
        source: A path or a file's bytes, a list of them, or a mapping from names to bytes.
            Several series are joined in the order of time.
        period_kind: Which period the file has, where it does not say.
        height_column: The name of the significant height's column, or its number from 1.
        period_column: Likewise for the period.
        unit: The unit of the heights, where the file names none and it is not metres.
        date_order: The order of day, month and year, where the dates leave it open.
        sheet: Which sheet of a workbook to read, where several hold tables.
    """
    options = SiteOptions(
        period_kind=period_kind,
        height_column=height_column,
        period_column=period_column,
        unit=unit,
        date_order=date_order,
        sheet=sheet,
    )
    part = read_parts(source, options)
    if part.open_period:
        raise InputError(f"{part.open_period}; {SETTLE_PERIOD}")
    if part.skipped:
        warn_validity(f"{part.skipped} row(s) that held no sea state were skipped")
    for note in part.notes:
        warn_validity(note)
    return part.site


def read_parts(source: Sources, options: SiteOptions) -> Part:
    """All the files as one part, whose kind of period may still be open."""
    named = []
    for file in files(source):
        with about(file.name):
            named.append((file.name, _read_file(file, options)))
    part = named[0][1] if len(named) == 1 else _joined(named)
    if isinstance(part.site, ScatterTable):
        return part
    if not part.site.valid_rows:
        raise InputError(
            f"{', '.join(name for name, _ in named)}: there are no waves: "
            f"the wave height is missing in all {len(part.site):,} rows"
        )
    time = part.site.time
    if np.isnat(time).any() or (time[1:] >= time[:-1]).all():
        return part
    return replace(part, site=part.site[np.argsort(time, kind="stable")])


def _read_file(file: File, options: SiteOptions) -> Part:
    text, separator = text_of(file, options.sheet)
    converted = nowphas.as_csv(text)
    table = parse_table(converted, ",") if converted else parse_table(text, separator)
    if options.height_column is None:
        if bands := find_bands(table):
            return read_spectra(table, bands, options)
        if grid := find_grid(table):
            return read_scatter(table, grid, options)
    return read_series(table, options)


def _joined(named: list[tuple[str, Part]]) -> Part:
    series = []
    for name, part in named:
        if isinstance(part.site, ScatterTable):
            raise InputError(
                f"{name}: a scatter table cannot be joined to other files; give it alone"
            )
        series.append(part.site)
    notes = [f"{name}: {note}" for name, part in named for note in part.notes]
    open_period = next((f"{name}: {p.open_period}" for name, p in named if p.open_period), None)
    kinds = {site.period_kind for site in series if np.isfinite(site.period).any()}
    if len(kinds) > 1 and not open_period:
        notes.append(
            f"the files have different periods ({', '.join(sorted(kinds))}); all were converted "
            "to energy periods, as for a Pierson-Moskowitz spectrum"
        )
    kind: PeriodKind = kinds.pop() if len(kinds) == 1 else "energy"

    def each(attribute: str) -> str:
        return ", ".join(dict.fromkeys(filter(None, (getattr(p, attribute) for _, p in named))))

    return Part(
        site=SeaSeries.join([_with_kind(site, kind) for site in series]),
        layout=each("layout"),
        skipped=sum(part.skipped for _, part in named),
        height_column=each("height_column") or None,
        period_column=each("period_column") or None,
        open_period=open_period,
        notes=notes,
    )


def _with_kind(site: SeaSeries, kind: PeriodKind) -> SeaSeries:
    if site.period_kind == kind:
        return site
    ratio = SeaState(height=1, period=10, period_kind=site.period_kind).period_as(kind) / 10
    return SeaSeries(
        time=site.time,
        height=site.height,
        period=site.period * ratio,
        period_kind=kind,
        direction_deg=site.direction_deg,
    )
