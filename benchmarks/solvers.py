"""The solvers' speed and accuracy, beside Capytaine's and pyHAMS's.

    ./lab run python -m benchmarks.solvers [--hams PYTHON] [--only PART...] [--output FOLDER]

Each run has a new process, so every cache is cold. Its clock starts after the imports. Our own
times are the median of three such runs. The tables and plots are those of the manual's page.
"""

import argparse
import multiprocessing
import os
import platform
import resource
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from importlib.metadata import version
from pathlib import Path

import numpy as np

from benchmarks.peers import TWO_BOXES, Run, capytaine_run, hams_run
from labsolver import Water, hydro
from tests.hydro.plans import force_gap, matrix_gap
from tests.reference import cases

SEA = Water(depth=25, density=1030)
BOX = hydro.Prism.box(50, 10, 5, rotation_center=(0, 0, -2.5))
ELL = hydro.Prism([(0, 0), (40, 0), (40, 10), (10, 10), (10, 30), (0, 30)], 5, (15, 10, -2.5))
FIVE, TWENTY = [4, 6, 8, 10, 12], np.linspace(4, 12, 20)
REFINEMENTS = (0.25, 0.5, 1, 2)


def cold(function, *arguments, **options):
    """A function's result from a new process."""
    with ProcessPoolExecutor(1, mp_context=multiprocessing.get_context("spawn")) as pool:
        return pool.submit(function, *arguments, **options).result()


def typical(function, *arguments, **options):
    """The middle one of three cold runs."""
    runs = [cold(function, *arguments, **options) for _ in range(3)]
    return sorted(runs, key=lambda run: run.seconds)[1]


def peak_bytes():
    # On Linux, getrusage would count the parent's memory too.
    if sys.platform == "linux":
        return 1024 * int(Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0])
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss


def timed(solve, *arguments, **options):
    start = time.perf_counter()
    flow = solve(*arguments, **options)
    seconds = time.perf_counter() - start
    meshes = [one.model.footprint.mesh for one in getattr(flow, "_solutions", ())]
    nodes = max((len(mesh.nodes) for mesh in meshes), default=0)
    return Run(
        flow.added_mass, flow.radiation_damping, flow.excitation, nodes, seconds, peak_bytes()
    )


def ours(prisms, periods, direction_deg, refinement=1):
    options = {"refinement": refinement, "progress": False}
    return timed(hydro.solve_prisms, prisms, periods, SEA, direction_deg, **options)


def errors(run, exact):
    return (
        matrix_gap(run.added_mass, exact.added_mass),
        matrix_gap(run.radiation_damping, exact.radiation_damping),
        force_gap(run.excitation, exact.excitation),
    )


def reference(name):
    case = cases(name)[0]
    matrices = (np.array(case[key]) for key in ("added_mass", "radiation_damping"))
    return case, Run(*matrices, case["excitation"][:, None], 0, 0)


def percent(value):
    return f"{100 * value:.2g} %" if value < 0.1 else f"{100 * value:.0f} %"


def against_capytaine(name, target, run, error, peer, peer_error):
    return [
        f"{name}: {len(run.added_mass)} periods, within 1 %",
        f"{target} times Capytaine's speed",
        f"{peer.seconds / run.seconds:.0f} times: {run.seconds:.2f} s against {peer.seconds:.0f} s "
        f"at {peer.size:,} panels",
        f"{percent(error)}; Capytaine {percent(peer_error)}",
    ]


def case_a(hams):
    """The row of the table, and each solver's runs as (seconds a period, error, size)."""
    exact = reference("prisms")[1]
    runs = {
        "labsolver": [typical(ours, [BOX], FIVE, 90, refinement) for refinement in REFINEMENTS],
        "Capytaine": [
            cold(capytaine_run, [BOX], FIVE, SEA, 90, spacing=size) for size in (2.5, 1.25, 0.625)
        ],
    }
    if hams:
        runs["pyHAMS"] = [
            hams_run(hams, BOX, FIVE, SEA, 90, spacing=size) for size in (2.5, 5 / 3, 1.25)
        ]
    curves = {
        name: [(run.seconds / len(FIVE), max(errors(run, exact)), run.size) for run in own]
        for name, own in runs.items()
    }
    run = typical(ours, [BOX], TWENTY, 90)
    peer = cold(capytaine_run, [BOX], TWENTY, SEA, 90, spacing=0.625)
    error, peer_error = curves["labsolver"][REFINEMENTS.index(1)][1], curves["Capytaine"][-1][1]
    return against_capytaine("case A", 200, run, error, peer, peer_error), curves


def l_shape():
    run, exact = typical(ours, [ELL], FIVE, 30), cold(ours, [ELL], FIVE, 30, 3)
    peer = cold(capytaine_run, [ELL], FIVE, SEA, 30, spacing=5 / 7)
    both = max(errors(run, exact)), peer, max(errors(peer, exact))
    return against_capytaine("an L-shaped plan", 50, run, *both)


def section():
    case, exact = reference("sections")
    shape, water = (
        hydro.Section(case["points"], case["rotation_center"]),
        Water(case["depth"], case["density"]),
    )
    known = np.array(case["period"], dtype=float)
    periods = np.append(known, np.linspace(known.min(), known.max(), 100 - len(known)))
    run = typical(timed, hydro.solve_section, shape, periods, water)
    first = (part[: len(known)] for part in (run.added_mass, run.radiation_damping, run.excitation))
    error = max(errors(Run(*first, 0, 0), exact))
    return ["a section: 100 periods, within 0.5 %", "0.2 s", f"{run.seconds:.2f} s", percent(error)]


def row():
    case = cases("rows")[0]
    problem = hydro.Prism(case["outlines"][0], case["draft"]), case["pitch"]
    water = Water(case["depth"])
    sweep, alone = (
        typical(timed, hydro.solve_row, *problem, periods, water).seconds
        for periods in (case["period"], 0.9)
    )
    far = hydro.solve_row(*problem, case["period"], water).scattering()
    error = max(
        np.abs(getattr(far, key)[:, 0] - case[key]).max() for key in ("transmission", "reflection")
    )
    measured = f"{1000 * sweep / 5:.0f} ms each in a sweep; {1000 * alone:.0f} ms for one alone"
    return ["a row, model I", "30 ms a period", measured, f"{error:.4f}"]


def one_map(period, half_width):
    """The seconds for a map of 200 × 200 points, and its error against a finer flow's points."""
    x = np.linspace(-half_width, half_width, 200)
    points = np.stack(np.meshgrid(x, x), axis=-1).reshape(-1, 2)
    flow = hydro.solve_prisms(BOX, period, SEA, 90)
    start = time.perf_counter()
    kd = np.abs(flow.elevation(points))
    seconds = time.perf_counter() - start
    finer = hydro.solve_prisms(BOX, period, SEA, 90, refinement=2)
    chosen = np.random.default_rng(0).choice(len(points), (20, 100))
    gaps = [kd[..., few] - np.abs(finer.elevation(points[few])) for few in chosen]
    return seconds, np.nanmax(np.abs(gaps))


def maps():
    parts, error = [], 0
    for half_width in (50, 100, 500):
        seconds, gaps = zip(
            *(cold(one_map, period, half_width) for period in (4, 8, 12)), strict=True
        )
        parts.append(f"{max(seconds):.2f} s over {2 * half_width} m")
        error = max(error, *gaps)
    name = "a 200 × 200 map of $K_d$ round case A, within 0.01: the slowest of 4, 8 and 12 s"
    return [name, "0.1 s", ", ".join(parts), f"{error:.4f}"]


def hulls(count, *, straight=True):
    """Case A's hulls with gaps of 10 m, on a line or on a curve that has no symmetry."""
    centers = [(60 * place, 0 if straight else place**2 / 5) for place in range(count)]
    return [hydro.Prism.box(50, 10, 5, center=center) for center in centers]


def ten_hulls():
    run, curved = (typical(ours, hulls(10, straight=way), [6], 90) for way in (True, False))
    error = max(errors(run, cold(ours, hulls(10), [6], 90, 2)))
    measured = "{:.2f} s, {:.2f} GB; on a curve {:.2f} s, {:.2f} GB".format(
        *(value for one in (run, curved) for value in (one.seconds, one.peak_bytes / 1e9))
    )
    return ["ten of case A's hulls in a line: one period", "2 s, 2 GB", measured, percent(error)]


def two_boxes():
    periods = [5, 7]
    exact = cold(ours, TWO_BOXES, periods, 60)
    runs = [cold(capytaine_run, TWO_BOXES, periods, SEA, 60, spacing=size) for size in (2, 1, 0.5)]
    return [[f"{run.size:,}", *map(percent, errors(run, exact))] for run in runs]


def growth():
    """Runs of one period as (nodes or bodies, seconds, GB)."""

    def curve(runs, counts=None):
        counts = counts or [run.size for run in runs]
        return [(n, run.seconds, run.peak_bytes / 1e9) for n, run in zip(counts, runs, strict=True)]

    by_nodes = {
        name: curve([cold(ours, [prism], [8], 30, refinement) for refinement in steps])
        for name, prism, steps in (
            ("case A", BOX, (1, 2, 4, 7, 12)),
            ("L-shaped plan", ELL, (1, 2, 4, 7)),
        )
    }
    by_bodies = {
        name: curve([cold(ours, hulls(n, straight=way), [6], 90) for n in counts], counts)
        for name, way, counts in (
            ("in a line", True, (1, 3, 10, 20, 30)),
            ("on a curve", False, (3, 10, 20)),
        )
    }
    return by_nodes, by_bodies


def hardware():
    name = platform.processor() or platform.machine()
    if Path("/proc/cpuinfo").exists():
        lines = Path("/proc/cpuinfo").read_text().splitlines()
        name = next((line.partition(": ")[2] for line in lines if "model name" in line), name)
    packages = ", ".join(f"{p} {version(p)}" for p in ("NumPy", "SciPy", "Capytaine"))
    software = f"Python {platform.python_version()}, {packages}"
    return f"Elapsed times on {os.cpu_count()} cores ({name}), with {software}."


def write_table(path, columns, rows, note=""):
    lines = [columns, ["---"] * len(columns), *rows]
    text = "\n".join(f"| {' | '.join(line)} |" for line in lines) + f"\n\n{note}"
    path.write_text(text.rstrip() + "\n", encoding="utf-8")
    print(text, flush=True)


def main():
    parts = ("targets", "boxes", "growth")
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("--hams", metavar="PYTHON", help="an interpreter that can import pyhams")
    parser.add_argument("--only", nargs="+", choices=parts, default=parts)
    parser.add_argument("--output", type=Path, default=Path("book/reference/_speed"))
    options = parser.parse_args()
    folder = options.output
    folder.mkdir(parents=True, exist_ok=True)

    # Imported here, so that matplotlib stays out of the runs whose memory is measured.
    from benchmarks import solver_plots

    if "targets" in options.only:
        first, curves = case_a(options.hams)
        rows = [first, l_shape(), section(), row(), maps(), ten_hulls()]
        write_table(
            folder / "targets.md", ["work", "target", "measured", "error"], rows, hardware()
        )
        solver_plots.error_against_time(curves).savefig(folder / "error-against-time.png")
    if "boxes" in options.only:
        columns = ["Capytaine's panels", "added mass", "damping", "excitation"]
        write_table(folder / "two-boxes.md", columns, two_boxes())
    if "growth" in options.only:
        solver_plots.growth(*growth()).savefig(folder / "growth.png")


if __name__ == "__main__":
    main()
