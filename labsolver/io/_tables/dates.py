"""Dates and times of day, in their usual spellings, as seconds since 1970.

Cells that differ only in their digits share a shape ("0000-00-00 00:00"). Each shape is matched
once, and the digits of all its cells are then read together.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import lru_cache

import numpy as np

from labsolver._arrays import FloatArray, IntArray
from labsolver._errors import InputError

ORDERS = ("dmy", "mdy", "ymd")
# For a continuous record: whichever order makes it last the shortest time.
BRIEFEST = "briefest"

# How each month's name begins, in English and in the languages of western Europe.
_MONTHS = (
    "jan|jän|ene|gen",
    "feb|f[eé]v",
    "mar|mär|mrz|mrt|maa",
    "apr|avr|abr",
    "may|ma[ijg]|mei",
    "jun|juin|giu",
    "jul|juil|lug",
    "aug|ao[uû]|ago",
    "sep|set",
    "oct|okt|ott|out",
    "nov",
    "d[eé]c|de[sz]|dic",
)
_NAME = rf"(?P<name>{'|'.join(_MONTHS)})[a-z]{{0,7}}\.?"
# The year before the first of each Japanese era.
_ERAS = {"r": 2018, "令和": 2018, "h": 1988, "平成": 1988, "s": 1925, "昭和": 1925}
_DATES = (
    r"(?P<year>0000)[-/.年 ] ?(?P<month>00?)[-/.月 ] ?(?P<day>00?)日?",
    r"(?P<year>0000)(?P<month>00)(?P<day>00)",
    r"(?P<day>00?)\.(?P<month>00?)\.(?P<year>0000)",
    r"(?P<first>00?)[-/.](?P<middle>00?)[-/.](?P<last>0000|00)",
    rf"(?P<day>00?)(?:st|nd|rd|th|\.)?[- /]?{_NAME}[- /,]{{0,2}}(?P<year>0000|00)",
    rf"{_NAME}[- /](?P<day>00?)(?:st|nd|rd|th)?[- /,]{{1,2}}(?P<year>0000|00)",
    rf"(?P<year>0000)[- /]{_NAME}[- /](?P<day>00?)",
    rf"(?P<era>{'|'.join(_ERAS)})(?P<year>00?)[./年](?P<month>00?)[./月](?P<day>00?)日?",
    r"(?P<year>0000)[-/年](?P<month>00)月?$",
)
_SECONDS = r"(?P<second>00)(?:[.,](?P<fraction>0{1,9}))?秒?"
_ENDING = (
    r" ?(?P<half>[ap]m)? ?(?:z|utc|gmt|jst)? ?"
    r"(?:(?P<sign>[-+])(?P<zone_hour>00?):?(?P<zone_minute>00)?)?"
)
_CLOCK = (
    rf"(?P<hour>00?)(?:[:時h.-]?(?P<minute>00|(?<=[:時])0)分?(?:[:.-]?{_SECONDS})?|[時h])?{_ENDING}"
)
_WEEKDAY = r"(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6},? )?"
_FORMS = [
    *(re.compile(rf"{_WEEKDAY}{date}(?: ?\(.\))?(?:[t _,:/-]{{0,3}}{_CLOCK})?") for date in _DATES),
    re.compile(rf"(?P<minute>00?):(?=00[.,]){_SECONDS}"),
    re.compile(rf"(?P<hour>00?)[:時](?:(?P<minute>00?)分?(?::?{_SECONDS})?)?{_ENDING}"),
]
_ZEROS = str.maketrans(
    "123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ", "0" * 9 + "abcdefghijklmnopqrstuvwxyz"
)
_FIELDS = ("year", "month", "day", "first", "middle", "last", "hour", "minute", "second")
_LONGEST = 48
_DAY = 86400.0


def is_stamp(cell: str) -> bool:
    """Whether the cell is spelled like a date, a time of day or both."""
    return _form(cell) is not None


def is_clock(cell: str) -> bool:
    """Whether the cell is a time of day alone."""
    form = _form(cell)
    return form is not None and form.re in _FORMS[len(_DATES) :]


def parse(blocks: list[str], order: str | None) -> FloatArray:
    """Seconds since 1970 (since midnight for a time of day), in UTC where an offset is written.

    A cell that is no date gives NaN.
    """
    parts = [_read_block(block) for block in blocks]
    seconds = {key: np.concatenate([part[key] for part in parts]) for key in ORDERS}
    readable = {key: np.isfinite(values).sum() for key, values in seconds.items()}
    best = [key for key in ORDERS if readable[key] == max(readable.values())]
    if order == BRIEFEST:
        known = {key: seconds[key][np.isfinite(seconds[key])] for key in best}
        return seconds[min(best, key=lambda key: np.ptp(known[key]) if readable[key] else 0)]
    if order is not None:
        if order not in best:
            raise InputError(f"not all dates fit --date-order {order}; they fit {best[0]}")
        return seconds[order]
    for other in best[1:]:
        if not np.array_equal(seconds[best[0]], seconds[other], equal_nan=True):
            example = next(cell for block in blocks for cell in block.split("\n") if _form(cell))
            raise InputError(
                f"dates such as {example.strip()!r} do not show whether the day or the month "
                f"comes first; set --date-order to {' or '.join(best)}"
            )
    return seconds[best[0]]


def midnight(year: FloatArray, month: FloatArray, day: FloatArray) -> FloatArray:
    """Seconds since 1970 at the start of each day, and NaN where the calendar has no such day."""
    year = np.where((year >= 0) & (year < 100), year + np.where(year < 50, 2000, 1900), year)
    real = (year >= 1700) & (year <= 2250) & np.isin(month, range(1, 13))
    real &= (year % 1 == 0) & np.isin(day, range(1, 32))
    months = np.where(real, (year - 1970) * 12 + month - 1, 0).astype(np.int64)
    start, end = ((months + step).astype("M8[M]").astype("M8[D]").astype(int) for step in (0, 1))
    return np.where(real & (day <= end - start), (start + day - 1) * _DAY, np.nan)


def clock(hour: FloatArray, minute: FloatArray, second: FloatArray) -> FloatArray:
    """Seconds since midnight, and NaN where a clock shows no such time. 24:00 ends the day."""
    real = (np.minimum(np.minimum(hour, minute), second) >= 0) & (hour <= 24) & (minute < 60)
    return np.where(real & (second < 61), hour * 3600 + minute * 60 + second, np.nan)


def _form(cell: str) -> re.Match[str] | None:
    return _match(cell.strip().translate(_ZEROS)) if len(cell) <= _LONGEST else None


@lru_cache(maxsize=512)
def _match(shape: str) -> re.Match[str] | None:
    return next(filter(None, (form.fullmatch(shape) for form in _FORMS)), None)


def _read_block(block: str) -> dict[str, FloatArray]:
    """The block's times under each order of day, month and year."""
    count = block.count("\n") + 1
    seconds = {order: np.full(count, np.nan) for order in ORDERS}
    for form, members, text in _by_form(block, count):
        codes = np.frombuffer(text.encode("ascii", "replace"), np.uint8).reshape(len(members), -1)
        fields = _fields(form, codes.astype(float) - ord("0"))
        time = _time_of_day(form, fields)
        for order, day in _days(form, fields).items():
            seconds[order][members] = day + time
    return seconds


def _by_form(block: str, count: int) -> Iterator[tuple[re.Match[str], IntArray, str]]:
    """The rows that are written alike, and their cells end to end."""
    shapes = block.translate(_ZEROS) + "\n"
    first = shapes[: shapes.index("\n") + 1]
    # A logger writes every row alike, and then the cells need not be looked at one by one.
    if shapes == first * count and (form := _form(first[:-1])):
        yield form, np.arange(count), block[len(first) - len(first.lstrip()) :].ljust(len(shapes))
        return
    cells, rows = block.split("\n"), defaultdict(list)
    for row, shape in enumerate(shapes.split("\n")[:-1]):
        rows[shape].append(row)
    for shape, members in rows.items():
        if form := _form(shape):
            yield form, np.array(members), "".join([cells[row].strip() for row in members])


def _fields(form: re.Match[str], digits: FloatArray) -> dict[str, FloatArray]:
    fields = {}
    for key in (*_FIELDS, "fraction", "zone_hour", "zone_minute"):
        start, end = form.span(key) if form.groupdict().get(key) else (0, 0)
        fields[key] = digits[:, start:end] @ 10.0 ** np.arange(end - start)[::-1]
    return fields


def _days(form: re.Match[str], fields: Mapping[str, FloatArray]) -> dict[str, FloatArray]:
    written = form.groupdict()
    year, month, day, first, middle, last = (fields[key] for key in _FIELDS[:6])
    if written.get("last"):
        return {
            "dmy": midnight(last, middle, first),
            "mdy": midnight(last, first, middle),
            "ymd": midnight(first, middle, last),
        }
    if not written.get("year"):
        return dict.fromkeys(ORDERS, np.zeros_like(day))
    if written.get("name"):
        named = [bool(re.fullmatch(names, written["name"])) for names in _MONTHS]
        month = month + named.index(True) + 1
    year = year + _ERAS.get(written.get("era") or "", 0)
    return dict.fromkeys(ORDERS, midnight(year, month, day if written.get("day") else day + 1))


def _time_of_day(form: re.Match[str], fields: Mapping[str, FloatArray]) -> FloatArray:
    written = form.groupdict()
    hour = fields["hour"]
    if written.get("half"):
        hour = hour % 12 + (12 if written["half"] == "pm" else 0)
    second = fields["second"] + fields["fraction"] / 10 ** len(written.get("fraction") or "")
    offset = fields["zone_hour"] * 3600 + fields["zone_minute"] * 60
    return clock(hour, fields["minute"], second) + (
        offset if written.get("sign") == "-" else -offset
    )
