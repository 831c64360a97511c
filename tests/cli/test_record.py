import json
import subprocess
import sys

import numpy as np
import pytest

from labsolver.cli import main
from tests.cli.test_resource import assert_as_printed

JSCE = "--time-step 0.1 --positions 0 0.15 --depth 0.3"
NTNU = "--channel WP_2 --channel WP_3 --channel WP_4 --positions 4.95 5.2 5.5 --depth 1"
TIME = 0.05 * np.arange(410)


@pytest.fixture
def record(capsys):
    def run(path, options=""):
        assert main(["record", str(path), "--json", *options.split()]) == 0
        return json.loads(capsys.readouterr().out, parse_constant=pytest.fail)

    return run


@pytest.fixture
def save(tmp_path):
    def run(header, *channels):
        path = tmp_path / "run.csv"
        np.savetxt(path, np.column_stack([TIME, *channels]), delimiter=",", header=header)
        return path

    return run


@pytest.mark.parametrize(
    ("name", "options", "printed"),
    [
        (
            "records/901.txt",
            "",
            "waves=210 t_1_3=7.6130 t_mean=5.7047 hm0=2.7723 mean_level=15.0295",
        ),
        ("records/901.txt", "", "h_max=4.3644 h_1_10=3.360 h_1_3=2.623 h_mean=1.621"),
        (
            "records/901.txt",
            "--peaks samples",
            "h_max=4.3300 h_1_10=3.3205 h_1_3=2.5861 h_mean=1.5900",
        ),
        (
            "records/sea.dat",
            "--peaks samples",
            "h_max=2.9300 h_1_10=2.2057 h_1_3=1.7715 h_mean=1.1040",
        ),
        ("records/sea.dat", "--peaks samples", "waves=534 t_1_3=5.8386 t_mean=4.4488 hm0=1.8918"),
        ("flume/Data_W-1_a", JSCE, "reflection=0.092"),
        ("flume/Data_W-1_s", JSCE, "reflection=0.761"),
        ("flume/Data_W-1_a", f"{JSCE} --window 70.4 480", "incident_hm0=3.251 reflected_hm0=0.295"),
        (
            "flume/Data_W-1_s",
            f"{JSCE} --window 70.4 480 --unit cm",
            "incident_hm0=0.03418 reflection=0.780",
        ),
        (
            "flume/ntnu_1042_1.csv",
            f"{NTNU} --period 1.21 --window 30 34.84",
            "incident_amplitude=0.0199 reflection=0.007",
        ),
        (
            "flume/ntnu_1112_1.csv",
            f"{NTNU} --period 0.802 --window 36 44.02",
            "incident_amplitude=0.0196 reflection=0.012",
        ),
    ],
)
def test_real_records(record, shared_data, name, options, printed):
    result = record(shared_data / name, options)
    assert_as_printed(result, **dict(pair.split("=") for pair in printed.split()))


def test_the_only_gauge_is_chosen_and_several_are_asked_about(record, save, capsys):
    wave = np.sin(np.pi * TIME - 0.2)
    result = record(save("time,force (N),eta (cm)", 7 * wave, 5 * wave))
    assert (result["channel"], result["unit"], result["waves"]) == ("eta", "m", 10)
    assert (result["h_1_3"], result["t_mean"]) == pytest.approx((0.1, 2), rel=1e-4)

    path = save("time,WG1,WG2", wave, 2 * wave)
    assert main(["record", str(path)]) == 2
    assert "'WG1', 'WG2'; choose one or more, or all, with --channel" in capsys.readouterr().err
    assert record(path, "--channel all")["channels"]["WG2"]["h_max"] == pytest.approx(4, rel=1e-4)
    assert main(["record", str(path), "--channel", "2", "--crossing", "down"]) == 0
    assert "Waves (zero-down-crossing) 9 Hmax 4.000" in " ".join(capsys.readouterr().out.split())


def test_bridged_and_dropped_rows_are_counted(record, save):
    path = save("time,eta", np.where(TIME == 5, np.nan, np.sin(np.pi * TIME)))
    lines = path.read_text().splitlines()
    path.write_text("\n".join([*lines[:50], lines[49], "paused", *lines[50:200], *lines[202:]]))
    result = record(path, "--interpolate")
    keys = (
        "rows",
        "missing_rows",
        "duplicate_rows",
        "skipped_rows",
        "interpolated_samples",
        "samples",
    )
    assert [result[key] for key in keys] == [409, 1, 1, 1, 3, 410]


def test_line_tensions_give_the_concentration_factor(record, save):
    pull = np.exp(-((TIME - 6) ** 2))
    result = record(
        save("time,eta (m),A (kN),B (N),C (N)", pull, 0.4 * pull, 100 * pull, 100 * pull),
        "--tensions",
    )
    assert (result["peak_line"], result["unit"]) == ("A", "N")
    values = [
        result[key]
        for key in ("total_tension", "mean_tension", "peak_tension", "concentration", "time")
    ]
    assert values == pytest.approx([600, 200, 400, 2, 6])


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ("--positions 0 1", "--depth"),
        ("--period 2", "--positions"),
        ("--window 9 3", "a start and a later end"),
        ("--window 90 99", "runs from 0 to 20.45 s"),
        ("--time-step 0", "time_step is 0"),
        ("--unit furlong", "furlong"),
    ],
)
def test_a_wrong_option_gets_one_line(save, capsys, options, cause):
    assert main(["record", str(save("time,eta", np.sin(TIME))), *options.split()]) == 2
    (line,) = capsys.readouterr().err.splitlines()
    assert cause in line


def test_the_command_loads_no_slow_library(save):
    script = (
        "import sys; from labsolver.cli import main; assert main(sys.argv[1:]) == 0; "
        "assert not {'pandas', 'scipy', 'matplotlib', 'openpyxl', 'xarray'} & sys.modules.keys()"
    )
    path = save("time,eta", np.sin(TIME))
    subprocess.run([sys.executable, "-c", script, "record", path], check=True, capture_output=True)
