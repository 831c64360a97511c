"""What a reader waits for: the import, each chapter's Run All, and a slider's new picture.

    ./lab run python -m benchmarks.interface [WORD...]

Words choose the chapters whose names hold them. A slider's time runs, in Chromium, from a key press
to the first screen refresh after the new picture has loaded. Every step is to a setting that the
kernel has not seen, so a cache helps only as it would help a reader.
"""

import os
import platform
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from playwright.sync_api import sync_playwright

from labsolver._course.sources import chapters
from tests.book.contents import explorer_calls
from tests.browser import driver

STEPS = 5
TARGET, TARGET_IN_3D = 100, 250  # ms
# The sliders that solve a three-dimensional problem anew, by explorer.
IN_3D = {
    "Waves round a box 50 m long": {"Heading, β", "Period"},
    "Strip theory beside three dimensions": {"Length"},
    "How many terms?": {"Draft"},
    "Two boxes side by side": {"Period", "Gap"},
    "A round buoy in waves of 1 m amplitude": {"Radius and draft"},
    "The waves round a floating breakwater": {"Period", "Heading", "Length", "Width", "Draft"},
    "One long hull, or units with gaps": {"Gap", "Period", "Heading", "Units"},
    "The waves behind a row": {"Pitch / wavelength"},
    "A row beside the endless box": {"Opening"},
    "Straight against staggered": {"Period", "Opening when staggered", "Stagger"},
}
TIME_ONE_STEP = """(handle, key) => new Promise(resolve => {
  const picture = handle.closest(".ls-live").querySelector("img"), start = performance.now();
  const done = () => requestAnimationFrame(() => resolve(performance.now() - start));
  picture.addEventListener("load", done, {once: true});
  setTimeout(() => resolve(null), 3000);  // This step left the picture as it was.
  handle.dispatchEvent(new KeyboardEvent("keydown", {key}));
})"""


def import_seconds(module):
    script = (
        f"import time; t = time.perf_counter(); import {module}; print(time.perf_counter() - t)"
    )
    runs = [subprocess.check_output([sys.executable, "-c", script]) for _ in range(5)]
    return statistics.median(map(float, runs))


def slider_milliseconds(handle):
    now, last = (float(handle.get_attribute(f"aria-value{end}")) for end in ("now", "max"))
    key, room = ("ArrowRight", last - now) if last - now >= now else ("ArrowLeft", now)
    # A locator would search the whole page again at each step, on the cores that are being timed.
    element = handle.element_handle()
    element.focus()
    times = [element.evaluate(TIME_ONE_STEP, key) for _ in range(min(STEPS, round(room)))]
    return [milliseconds for milliseconds in times if milliseconds is not None]


def explorer_times(page, chapter):
    """Each explorer's title, and the times of each of its sliders by label."""
    for call in explorer_calls(chapter):
        explorer = driver.go_to_cell(page, call).locator(".ls-live").first
        driver.shown(explorer)
        sliders = {
            row.locator(".widget-label").text_content(): slider_milliseconds(
                row.locator(".noUi-handle")
            )
            for row in explorer.locator(".widget-hslider").all()
        }
        title = explorer.locator(".ls-title").text_content()
        yield title, {label: times for label, times in sliders.items() if times}


def time_chapter(page, server, chapter):
    """Print a chapter's rows, and return each slider's times by explorer and label."""
    every = {}
    with driver.open_notebook(page, server, f"{chapter.stem}.ipynb"):
        start = time.perf_counter()
        driver.run_all(page)
        print(f"| {chapter.stem} | {time.perf_counter() - start:.1f} | | | |", flush=True)
        for title, sliders in explorer_times(page, chapter):
            if steps := [step for times in sliders.values() for step in times]:
                slowest, label = max((statistics.median(t), name) for name, t in sliders.items())
                print(f"| | | {title} | {statistics.median(steps):.0f} | {label}: {slowest:.0f} |")
                every |= {(title, name): times for name, times in sliders.items()}
    return every


def summarise(sliders):
    """The median of each kind of slider, and those whose own median is over its target."""
    for target, kind in ((TARGET, "Other sliders"), (TARGET_IN_3D, "Sliders that solve in 3D")):
        own = {
            (title, label): times
            for (title, label), times in sliders.items()
            if (label in IN_3D.get(title, ())) == (target == TARGET_IN_3D)
        }
        if not own:
            continue
        steps = [step for times in own.values() for step in times]
        over = {name: ms for name, t in own.items() if (ms := statistics.median(t)) > target}
        print(f"\n{kind}: median {statistics.median(steps):.0f} ms in {len(steps)} steps.")
        print(f"{len(over)} of {len(own)} are over {target} ms.")
        for (title, label), milliseconds in sorted(over.items(), key=lambda item: -item[1]):
            print(f"- {title}, {label}: {milliseconds:.0f}")


def main(words):
    print(f"{platform.platform()}, {os.cpu_count()} cores, Python {platform.python_version()}\n")
    for module in ("labsolver", "labsolver.labs"):
        print(f"import {module}: {import_seconds(module):.2f} s")
    print("\n| chapter | Run All (s) | explorer | median (ms) | slowest slider (ms) |")
    print("| --- | --- | --- | --- | --- |")
    chosen = [path for path in chapters() if not words or any(word in path.stem for word in words)]
    with (
        tempfile.TemporaryDirectory() as folder,
        driver.jupyter_server(Path(folder)) as server,
        sync_playwright() as playwright,
    ):
        browser = playwright.chromium.launch(executable_path=driver.find_chromium(playwright))
        page = browser.new_page(viewport={"width": 1400, "height": 1200})
        page.set_default_timeout(driver.PATIENCE_MILLISECONDS)
        sliders = {}
        for chapter in chosen:
            sliders |= time_chapter(page, server, chapter)
    summarise(sliders)


if __name__ == "__main__":
    main(sys.argv[1:])
