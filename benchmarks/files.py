"""How long the commands take on large files, start-up included.

    ./lab run python -m benchmarks.files

The files are synthetic, and are written to a temporary folder. Each time is the median of three.
"""

import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

SAMPLES, ROWS = 1_000_000, 520_000
NDBC = "#YY MM DD hh mm WDIR WSPD GST WVHT DPD APD MWD PRES ATMP WTMP DEWP VIS TIDE"


def files():
    """Each file's description, command, options and lines."""
    random, seconds = np.random.default_rng(0), np.arange(SAMPLES) / 10
    level = np.sin(seconds) + 0.4 * np.sin(1.7 * seconds) + 0.01 * random.normal(size=SAMPLES)
    short = [f"{value:.4f}" for value in level]
    yield "a million samples, one column", "record", ["--time-step", "0.1"], ["eta", *short]
    dates = np.datetime64("2024-01-01") + np.arange(SAMPLES) * np.timedelta64(100, "ms")
    for name, times, values in (
        ("a column of seconds", [f"{t:.1f}" for t in seconds], short),
        ("19 digits in each number", [f"{t:.18e}" for t in seconds], [f"{x:.18e}" for x in level]),
        ("ISO dates and times", dates.astype(str), short),
    ):
        rows = map(",".join, zip(times, values, strict=True))
        yield f"the same with {name}", "record", [], ["time,eta", *rows]
    dates = np.datetime64("1990-01-01") + np.arange(ROWS) * np.timedelta64(30, "m")
    rows = [
        f"{date:%Y %m %d %H %M} 270 8.1 9.9 {hs:.2f} 9.09 6.50 280 1013.2 9.1 10.2 7.0 99.0 99.00"
        for date, hs in zip(dates.tolist(), random.gamma(4, 0.5, ROWS), strict=True)
    ]
    for count in (ROWS // 10, ROWS):
        yield f"{count:,} rows in NDBC's standard layout", "resource", [], [NDBC, *rows[:count]]


def elapsed(*words):
    start = time.perf_counter()
    subprocess.run([sys.executable, "-m", "labsolver", *words], check=True, capture_output=True)
    return time.perf_counter() - start


def main():
    print("| Input | Time (s) |\n| --- | --- |")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "waves.txt")
        for name, command, options, lines in files():
            path.write_text("\n".join(lines), encoding="utf-8")
            seconds = statistics.median(elapsed(command, path, *options) for _ in range(3))
            print(f"| {name} | {seconds:.1f} |", flush=True)


if __name__ == "__main__":
    main()
