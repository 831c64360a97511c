"""An outline or a wetted contour from a list of points."""

import re
from typing import Literal

import numpy as np

from labsolver._arrays import FloatArray
from labsolver._checks import one_of
from labsolver._errors import InputError, about, warn_validity
from labsolver.io._sites.part import metres_per_unit
from labsolver.io._tables import names
from labsolver.io._tables.cells import Column
from labsolver.io._tables.source import Sources, files
from labsolver.io._tables.table import Table, parse_table, text_of

_NUMBER = r"\s*([-+]?[\d.]{1,30}(?:[eE][-+]?\d{1,3})?)\s*"
_PAIR = re.compile(rf"[(\[]{_NUMBER},{_NUMBER}[)\]]")


def read_outline(
    source: Sources,
    *,
    columns: tuple[str | int, str | int] | None = None,
    unit: Literal["m", "dm", "cm", "mm", "ft", "in", "km", "yd", "fathom"] | None = None,
    sheet: str | None = None,
) -> FloatArray:
    """Points as (point, 2) in m, for `hydro.Prism` or `hydro.Section`, which check the shape.

    Args:
        source: A path or a file's bytes: a table with a point in each row, or pairs in brackets.
        columns: The names of the two coordinates' columns, or their numbers from 1.
        unit: Their unit, where the file names none and it is not metres.
        sheet: Which sheet of a workbook to read, where several hold tables.
    """
    if unit is not None:
        one_of("unit", unit, names.LENGTHS)
    file, *others = files(source)
    if others:
        raise InputError(f"{len(others) + 1} files were given; an outline comes from one")
    notes: list[str] = []
    with about(file.name):
        text, separator = text_of(file, sheet)
        if len(pairs := _PAIR.findall(text)) >= 3:
            text, separator = _as_rows(text, pairs), ";"
        table = parse_table(text, separator)
        axes = _coordinates(table, columns)
        written = [axis.unit or axes[0].unit or axes[1].unit or table.unit for axis in axes]
        scales = [
            metres_per_unit(name, unit, notes, axis.heading)
            for name, axis in zip(written, axes, strict=True)
        ]
        points = np.column_stack([axis.numbers for axis in axes]) * scales
        if (broken := np.isnan(points).any(axis=1)).any():
            raise InputError(f"line {table.lines[broken][0]} does not hold both coordinates")
        if len(points) < 3:
            raise InputError(f"there are {len(points)} point(s); an outline needs three or more")
    if table.skipped:
        notes.append(f"{table.skipped} line(s) among the points were not points, and were skipped")
    for note in dict.fromkeys(notes):
        warn_validity(note)
    return points


def _as_rows(text: str, pairs: list[tuple[str, str]]) -> str:
    if broken := re.search(r"[(\[]\s*[-+.\d][^()\[\]]{0,80}[)\]]", _PAIR.sub("pair", text)):
        raise InputError(f"{broken[0]!r} is not a pair of numbers")
    return "\n".join(";".join(pair) for pair in pairs)


def _coordinates(table: Table, chosen: tuple[str | int, str | int] | None) -> list[Column]:
    if chosen is not None:
        if np.shape(chosen) != (2,):
            raise InputError(f"columns is {chosen!r}; it must name two columns")
        return [table.column(choice, "columns") for choice in chosen]
    found = [column for column in table.columns if column.is_numeric]
    lettered = sorted(filter(_axis, found), key=_axis)
    if len(lettered) >= 2:
        found = lettered
    if len(found) > 2 and (np.diff(found[0].numbers) == 1).all() and not _axis(found[0]):
        found = found[1:]
    if len(found) > 2:  # a drawing program also writes the third, constant, coordinate
        found = [column for column in found if len(column.sample) > 1]
    if len(found) != 2:
        raise InputError(
            f"a point needs two coordinates, and the columns are {table.names}; "
            "choose two with `columns`"
        )
    return found


def _axis(column: Column) -> str:
    found = re.match(r"([xyz])(?![a-z])", column.heading.lower())
    return found[1] if found else ""
