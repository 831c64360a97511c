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
    """Print a chapter's rows, and return the times of all its steps."""
    every = []
    with driver.open_notebook(page, server, f"{chapter.stem}.ipynb"):
        start = time.perf_counter()
        driver.run_all(page)
        print(f"| {chapter.stem} | {time.perf_counter() - start:.1f} | | | |", flush=True)
        for title, sliders in explorer_times(page, chapter):
            if steps := [step for times in sliders.values() for step in times]:
                slowest, label = max((statistics.median(t), name) for name, t in sliders.items())
                print(f"| | | {title} | {statistics.median(steps):.0f} | {label}: {slowest:.0f} |")
                every += steps
    return every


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
        steps = [step for chapter in chosen for step in time_chapter(page, server, chapter)]
    print(f"\nSlider to picture, median of {len(steps)} steps: {statistics.median(steps):.0f} ms")


if __name__ == "__main__":
    main(sys.argv[1:])
