import datetime

import numpy as np
import pytest

from labsolver import InputError, ValidityWarning, Water, io
from tests.io.saving import WAYS, csv, text, workbook

TIMES = [datetime.datetime(2021, 1, 12, 5, 30) + datetime.timedelta(hours=7 * n) for n in range(8)]
HEIGHTS = [1.25, 0.99, 2.5, 3.0, 0.75, 1.5, 2.25, 4.0]
PERIODS = [7.5, 6.0, 9.25, 10.0, 5.5, 8.0, 9.0, 12.5]
ROWS = [
    [f"{time:%Y-%m-%d %H:%M}", str(height), str(period)]
    for time, height, period in zip(TIMES, HEIGHTS, PERIODS, strict=True)
]
TABLE = [["time", "Hs (m)", "Tp (s)"], *ROWS]


def assert_clean(site, kind="peak", times=TIMES):
    assert site.height == pytest.approx(HEIGHTS)
    assert site.period == pytest.approx(PERIODS)
    assert site.period_kind == kind
    assert site.time.tolist() == times


def with_heights(heading, cells):
    return csv(
        [
            ["time", heading, "Tp"],
            *([t, str(c), p] for (t, _, p), c in zip(ROWS, cells, strict=True)),
        ]
    )


@pytest.mark.parametrize("way", WAYS)
def test_a_series_is_the_same_however_it_was_saved(way):
    assert_clean(io.read_site(WAYS[way](TABLE)))


@pytest.mark.parametrize("separator", [",", " "])
@pytest.mark.parametrize(
    ("height", "period", "kind"),
    [
        ("Hm0", "Te", "energy"),
        ("H_s", "T_z", "zero-crossing"),
        ("H1/3 [m]", "T1/3 [s]", "significant"),
        ("hs_m", "tm01_s", "mean"),
        ("Significant Wave Height", "Peak Period", "peak"),
        ("Sig. wave height (m)", "Energy period Te (s)", "energy"),
        ("Wave height (Hs)", "Period (Tp)", "peak"),
        ("swh", "pp1d", "peak"),
        ("VHM0", "VTM10", "energy"),
        (
            "sea_surface_wave_significant_height",
            "sea_surface_wave_zero_upcrossing_period",
            "zero-crossing",
        ),
        ("有義波高（ｍ）", "有義波周期（秒）", "significant"),
        ("有義波高H1/3", "ピーク周期", "peak"),
    ],
)
def test_usual_names_give_the_columns_and_the_kind_of_period(height, period, kind, separator):
    saved = text([["Date", height, period], *ROWS], separator).encode("cp932")
    assert_clean(io.read_site(saved), kind)


def test_a_header_of_two_rows_tells_the_significant_wave_from_the_highest():
    header = [
        ["日時", "最高波", "", "有義波", ""],
        ["", "波高", "周期", "波高", "周期"],
        ["", "m", "s", "m", "s"],
    ]
    rows = [[time, "9.0", "9.5", height, period] for time, height, period in ROWS]
    assert_clean(io.read_site(csv(header + rows)), "significant")


def test_a_heading_may_hold_a_line_break():
    assert_clean(io.read_site(b'time,"Hs\n(m)","Peak\nperiod"\n' + csv(ROWS)))


@pytest.mark.parametrize(
    "spelling",
    [
        "%Y-%m-%dT%H:%M:%SZ",
        "%Y-%m-%dT%H:%M:%S.%f+00:00",
        "%Y/%m/%d %H:%M",
        "%Y%m%d%H%M",
        "%Y%m%dT%H%M%S",
        "%Y年%m月%d日 %H時%M分",
        "%d/%m/%Y %H:%M",
        "%m/%d/%Y %I:%M %p",
        "%d.%m.%Y %H.%M",
        "%d-%b-%y %H:%M",
        "%d %B %Y %H:%M",
        '"%a, %b %d, %Y %H:%M"',
    ],
)
def test_usual_spellings_of_dates(spelling):
    rows = [[time.strftime(spelling), *row[1:]] for time, row in zip(TIMES, ROWS, strict=True)]
    assert_clean(io.read_site(csv([TABLE[0], *rows])))


@pytest.mark.parametrize(
    ("heading", "spell"),
    [
        ("date,time", "{:%Y-%m-%d,%H:%M}".format),
        ("time,date", "{:%H%M,%Y%m%d}".format),
        ("年,月,日,時,分", "{:%Y,%m,%d,%H,%M}".format),
        ("yy,mm,dd,hh,mm", "{:%y,%m,%d,%H,%M}".format),
        ("MM,HH,DD,MM,YYYY", "{:%M,%H,%d,%m,%Y}".format),
        ("time", lambda time: f"{time + datetime.timedelta(hours=5.5):%Y-%m-%d %H:%M}+05:30"),
        ("time", lambda time: f"{time - datetime.timedelta(hours=4):%Y-%m-%d %H:%M} -0400"),
        ("time", lambda time: f"{time.replace(tzinfo=datetime.UTC).timestamp():.0f}"),
        (
            "time",
            lambda time: f"{(time - datetime.datetime(1899, 12, 30)) / datetime.timedelta(1):.7f}",
        ),
    ],
)
def test_dates_in_several_columns_with_offsets_or_as_counts(heading, spell):
    rows = [[spell(time), *row[1:]] for time, row in zip(TIMES, ROWS, strict=True)]
    assert_clean(io.read_site(csv([[heading, "Hs", "Tp"], *rows])))


def test_a_workbook_may_hold_real_dates_and_times():
    rows = [[time.date(), time.time(), *row[1:]] for time, row in zip(TIMES, ROWS, strict=True)]
    assert_clean(io.read_site(workbook({"Data": [["Date", "Time", "Hs", "Tp"], *rows]})))


def test_open_order_of_day_and_month_is_asked_for():
    saved = b"date,Hs,Tp\n01/02/2024,1,8\n03/02/2024,2,9\n"
    with pytest.raises(InputError, match=r"01/02/2024.*--date-order"):
        io.read_site(saved)
    assert str(io.read_site(saved, date_order="dmy").time[1]) == "2024-02-03T00:00:00"
    assert str(io.read_site(saved, date_order="mdy").time[1]) == "2024-03-02T00:00:00"


@pytest.mark.parametrize(("unit", "size"), [("cm", 0.01), ("ft", 0.3048)])
def test_heights_convert_wherever_the_unit_is_written(unit, size):
    cells = [round(height / size, 9) for height in HEIGHTS]
    for heading in (f"Hs ({unit})", f"Hs [{unit}]", f"hs_{unit}", f"Wave height in {unit}"):
        assert_clean(io.read_site(with_heights(heading, cells)))
    assert_clean(io.read_site(with_heights("Hs", [f"{cell} {unit}" for cell in cells])))
    assert_clean(io.read_site(with_heights("Hs", cells), unit=unit))
    for title in (f"Unit: {unit}\n", f"波浪観測（単位：{unit}）\n"):
        assert_clean(io.read_site(title.encode() + with_heights("Hs", cells)))
    header, rest = with_heights("Hs", cells).split(b"\n", 1)
    for units in (f",{unit},s", f"UTC,({unit}),(sec)", f"yyyy-mm-dd hh:mm,{unit},-"):
        assert_clean(io.read_site(b"\n".join([header, units.encode(), rest])))


def test_centimetres_without_a_unit_are_not_taken_for_metres():
    with pytest.raises(InputError, match="--unit"):
        io.read_site(with_heights("Hs", [100 * height for height in HEIGHTS]))


@pytest.mark.parametrize(
    "marker", ["", "NaN", "MM", "n/a", "-", "#DIV/0!", "99.00", "-999", "9999", "inf", "欠測"]
)
@pytest.mark.parametrize("row", [0, 3])
def test_a_missing_height_stays_a_row(marker, row):
    cells = [marker if place == row else height for place, height in enumerate(HEIGHTS)]
    site = io.read_site(with_heights("Hs", cells))
    assert np.flatnonzero(np.isnan(site.height)).tolist() == [row]
    assert site.period == pytest.approx(PERIODS)


def test_markers_go_by_column():
    site = io.read_site(
        b"#YY  MM DD hh mm  WVHT   DPD MWD\n#yr  mo dy hr mn     m   sec deg\n"
        b"2008 01 01 00 00 99.00  9.09  99\n2008 01 01 01 00  2.05 99.00 999\n"
    )
    np.testing.assert_equal(site.height, [np.nan, 2.05])
    np.testing.assert_equal(site.period, [9.09, np.nan])
    # Waves from 99°, just south of east, travel just north of west.
    np.testing.assert_equal(site.direction_deg, [171, np.nan])


def test_text_among_the_heights_is_reported():
    with pytest.warns(ValidityWarning, match="about 1.25"):
        site = io.read_site(with_heights("Hs", ["about 1.25", *HEIGHTS[1:]]))
    assert (len(site), site.valid_rows) == (8, 7)


@pytest.mark.parametrize(
    "stray",
    [
        "Total,16.24,67.75",
        "sensor serviced",
        "time,Hs (m),Tp (s)",
        "2021-01-1",
        "2021-01-20 00:00,1,5,8,5",
    ],
)
@pytest.mark.parametrize("place", [3, 9])
def test_a_row_that_is_not_data_is_skipped_and_counted(stray, place):
    with pytest.warns(ValidityWarning, match="1 row"):
        assert_clean(io.read_site(csv([*TABLE[:place], [stray], *TABLE[place:]])))


def test_short_rows_keep_their_cells_in_the_right_columns():
    site = io.read_site(
        b"YYYY MM DD hh  WVHT   DPD  VIS  TIDE\n"
        b"2000 01 01 00  1.50  9.00 99.0\n"
        b"2000 01 01 01        8.00 99.0\n"
        b"2000 01 01 02  2.50 10.00 99.0\n"
        b"2000 01 01 03  3.50 11.00 99.0 99.00\n"
        b"2000 01 01 04  4.50 1\n"
    )
    np.testing.assert_equal(site.height, [1.5, np.nan, 2.5, 3.5, 4.5])
    np.testing.assert_equal(site.period, [9, 8, 10, 11, np.nan])


@pytest.mark.parametrize(
    ("header", "option", "settled"),
    [
        ("time,Hs,Period", "--period-kind", {"period_kind": "peak"}),
        ("time,Hs,Mean period", "--period-kind", {"period_kind": "peak"}),
        (
            "time,Hs_1,Hs_2",
            "--height-column",
            {"height_column": "hs_1", "period_column": 3, "period_kind": "peak"},
        ),
        ("time,Wellenhöhe,Tp", "--height-column", {"height_column": "Wellenhöhe"}),
        ("", "--height-column", {"height_column": 2, "period_column": "3", "period_kind": "peak"}),
    ],
)
def test_what_is_open_names_the_option_that_settles_it(header, option, settled):
    saved = text([[header], *ROWS]).encode("cp1252")
    with pytest.raises(InputError, match=option):
        io.read_site(saved)
    assert_clean(io.read_site(saved, **settled))


def test_decimal_commas_between_commas_are_refused():
    with pytest.raises(InputError, match="decimal"):
        io.read_site(text(TABLE).replace(".", ",").encode())


def test_two_sheets_of_numbers_need_a_choice():
    saved = workbook({"North": TABLE[:5], "South": TABLE})
    with pytest.raises(InputError, match=r"'North', 'South'.*--sheet"):
        io.read_site(saved)
    assert_clean(io.read_site(saved, sheet="south"))


@pytest.mark.parametrize("saved", [b"time,wind\n2021-01-01,5\n", with_heights("Hs", ["MM"] * 8)])
def test_a_file_without_waves_says_so(saved):
    with pytest.raises(InputError, match="no waves"):
        io.read_site(saved)


def test_several_files_make_one_series_in_the_order_of_time(tmp_path):
    (tmp_path / "late.csv").write_bytes(csv([TABLE[0], *ROWS[:3:-1]]))
    assert_clean(io.read_site([tmp_path / "late.csv", WAYS["xlsx"](TABLE[:5])]))


def test_joining_different_periods_keeps_the_power():
    peak, crossing = csv(TABLE), csv([["time", "Hs", "Tz"], *ROWS])
    with pytest.warns(ValidityWarning, match="converted to energy periods"):
        both = io.read_site({"a": peak, "b": crossing})
    each = [io.read_site(saved).mean_power(Water()) for saved in (peak, crossing)]
    assert both.mean_power(Water()) == pytest.approx(np.mean(each))


@pytest.mark.parametrize("minute", ["", " 0", "20"])
def test_nowphas_rows_are_cut_by_width(minute):
    def row(month, day, hour, flag, height, period, direction):
        pairs = [(0.5, 4.0), (height, period), (7.0, 9.0), (9.0, 9.5)]
        waves = "".join(f"{h:6.2f}{t:6.1f}" for h, t in pairs)
        return f"1995{month:2d}{day:2d}{hour:2d}{minute}{flag:6d}{120:6d}{waves}{direction:6d}\r\n"

    rows = [
        row(1, 1, 0, 0, 1.31, 8.2, 99),
        row(1, 11, 2, 9999, 99.99, 999.9, 9999),
        row(11, 1, 4, 66, 66.66, 666.6, 6666),
        row(11, 11, 10, 77, 2.5, 777.7, 9999),
        row(12, 31, 22, 0, 10.25, 14.0, 6666),
    ]
    site = io.read_site(("207 鹿島 1995\r\n" + "".join(rows)).encode("cp932"))
    np.testing.assert_equal(site.height, [1.31, np.nan, np.nan, 2.5, 10.25])
    np.testing.assert_equal(site.period, [8.2, np.nan, np.nan, np.nan, 14])
    np.testing.assert_equal(site.direction_deg, [171, *[np.nan] * 4])
    assert site.period_kind == "significant"
    assert site.time[2] == np.datetime64("1995-11-01T04:00") + np.timedelta64(int(minute or 0), "m")


SPECTRA = [
    ["YYYY", "MM", "DD", "hh", ".050", ".100", ".200", ".300"],
    ["2001", "01", "01", "00", "0.00", "2.50", "0.50", "0.00"],
    ["2001", "01", "01", "01", "999.00", "999.00", "999.00", "999.00"],
    ["2001", "01", "01", "02", "0.00", "10.00", "2.00", "0.00"],
]
# By the trapezoid rule the two inner bands are 0.075 and 0.1 Hz wide.
VARIANCE = 2.5 * 0.075 + 0.5 * 0.1


@pytest.mark.parametrize("way", WAYS)
def test_spectra_give_hm0_and_te_however_they_were_saved(way):
    site = io.read_site(WAYS[way](SPECTRA))
    np.testing.assert_allclose(site.height, np.array([4, np.nan, 8]) * VARIANCE**0.5)
    assert site.mean_period == pytest.approx((2.5 * 0.075 / 0.1 + 0.5 * 0.1 / 0.2) / VARIANCE)


def test_real_time_spectra_carry_their_frequencies_in_brackets():
    header = b"#YY  MM DD hh mm Sep_Freq  < spec_1 (freq_1) spec_2 (freq_2) spec_3 (freq_3) ... >\n"
    row = b"2024 05 01 %02d 50 9.999 0.000 (0.050) 2.500 (0.100) 0.500 (0.200) 0.000 (0.300) \n"
    site = io.read_site(header + row % 13 + row % 12)
    assert site.height == pytest.approx([4 * VARIANCE**0.5] * 2)
    assert str(site.time[0]) == "2024-05-01T12:50:00"


def test_directional_files_are_not_taken_for_spectra():
    with pytest.raises(InputError, match="directions"):
        io.read_site(csv([SPECTRA[0], ["2001", "01", "01", "00", "270", "265", "281", "12"]]))


def test_names_that_stand_over_no_column_are_not_guessed():
    rows = b"2008 01 01 00  1.83  9.09\n2008 01 01 01  2.05  5.26\n"
    with pytest.raises(InputError, match="--height-column"):
        io.read_site(b"at pier YY MM DD hh WVHT DPD\n" + rows)
    assert io.read_site(b"YY MM DD hh WVHT DPD TIDE\n" + rows).period.tolist() == [9.09, 5.26]


def test_a_record_of_the_surface_is_not_taken_for_sea_states():
    with pytest.raises(InputError, match="labsolver record"):
        io.read_site(csv([["t", "h"], *([str(t), f"{np.sin(t):.3f}"] for t in range(30))]))


@pytest.mark.parametrize(("first", "height"), [("MM,MM", np.nan), ("NaN,NaN", np.nan), ("2", 2)])
def test_a_poor_first_row_is_still_a_row(first, height):
    site = io.read_site(f"Hs,Tp\n{first}\n1,8\n3,9\n".encode())
    np.testing.assert_equal(site.height, [height, 1, 3])


@pytest.mark.parametrize(
    "saved",
    [
        b"time\t\tHs\tTp\n" + text(ROWS, "\t").encode(),
        b"time\tHs\tTp\n" + text(ROWS, "\t\t").encode(),
        (
            "                      Hs    Tp\n" + "".join(f"{t}  {h:>6}{p:>6}\n" for t, h, p in ROWS)
        ).encode(),
        b'"TOA5","pier"\n"TIMESTAMP","Hs","Tp"\n"TS","m","s"\n"","Smp","Smp"\n' + csv(ROWS),
    ],
)
def test_headers_as_editors_pandas_and_loggers_write_them(saved):
    assert_clean(io.read_site(saved))


@pytest.mark.parametrize(
    ("unit", "metres"), [("(yd)", 0.9144), ("[fathoms]", 1.8288), ("_km", 1e3)]
)
def test_rarer_units_of_length_are_converted(unit, metres):
    cells = [f"{height / metres:.12f}" for height in HEIGHTS]
    assert_clean(io.read_site(with_heights(f"Hs{unit}", cells)))


def test_a_unit_that_is_not_known_is_not_taken_for_metres_in_silence():
    saved = with_heights("Hs (shaku)", map(str, HEIGHTS))
    with pytest.warns(ValidityWarning, match="'shaku' is not a known unit"):
        io.read_site(saved)
    assert_clean(io.read_site(saved, unit="m"))
