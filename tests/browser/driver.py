"""Drives Chromium and a private JupyterLab, for the browser tests and the benchmark."""

import json
import os
import shutil
import subprocess
import sys
import time
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread
from urllib.parse import urlsplit

from playwright.sync_api import expect

PATIENCE_MILLISECONDS = 120_000
expect.set_options(timeout=PATIENCE_MILLISECONDS / 2)
_NOTEBOOK = "jupyterapp.shell.currentWidget"


def find_chromium(playwright):
    """The system's Chromium or Chrome, else Playwright's own, else None."""
    names = ["chromium", "chromium-browser", "google-chrome", playwright.chromium.executable_path]
    return next(filter(None, map(shutil.which, names)), None)


def outside_requests(page):
    """A list that collects the page's requests to other hosts."""
    found = []

    def note(request):
        address = urlsplit(request.url)
        if address.scheme in ("http", "https") and address.hostname != "127.0.0.1":
            found.append(request.url)

    page.on("request", note)
    return found


@contextmanager
def jupyter_server(folder):
    """Run `labsolver lab` on folder/notebooks with fresh settings; yield its url and token."""
    homes = ("CONFIG", "DATA", "RUNTIME")
    environment = os.environ | {f"JUPYTER_{name}_DIR": str(folder / name) for name in homes}
    # JupyterLab's offer of news would cover a corner of the notebook.
    settings = folder / "CONFIG" / "lab" / "user-settings" / "@jupyterlab" / "apputils-extension"
    settings.mkdir(parents=True)
    (settings / "notification.jupyterlab-settings").write_text('{"fetchNews": "false"}')
    options = ["--no-browser", "--expose-app-in-browser"]
    command = [sys.executable, "-m", "labsolver", "lab", folder / "notebooks", *options]
    with (folder / "server.log").open("w") as log:
        process = subprocess.Popen(command, env=environment, stdout=log, stderr=log)
    try:
        yield _wait_until_serving(process, folder)
    finally:
        process.terminate()
        process.wait(60)


def _wait_until_serving(process, folder):
    deadline = time.monotonic() + PATIENCE_MILLISECONDS / 1000
    while process.poll() is None and time.monotonic() < deadline:
        if "is running at" in (folder / "server.log").read_text():
            return json.loads(next(folder.glob("RUNTIME/jpserver-*.json")).read_text())
        time.sleep(0.2)
    raise RuntimeError(f"JupyterLab did not start:\n{(folder / 'server.log').read_text()}")


@contextmanager
def open_notebook(page, server, name):
    """Show one notebook with its kernel ready, and shut the kernel down afterwards."""
    page.goto(f"{server['url']}lab/tree/{name}?reset&token={server['token']}")
    page.wait_for_function(
        f"window.jupyterapp && {_NOTEBOOK}?.sessionContext?.kernelDisplayStatus === 'idle'"
    )
    try:
        yield
    finally:
        page.evaluate(f"{_NOTEBOOK}.sessionContext.shutdown()")


def run_all(page):
    """Run every cell, and return the outputs as the notebook's file would hold them."""
    page.evaluate("jupyterapp.commands.execute('notebook:run-all-cells').then(() => null)")
    cells = page.evaluate(f"{_NOTEBOOK}.model.toJSON().cells")
    return [output for cell in cells for output in cell.get("outputs", [])]


def go_to_cell(page, words):
    """Make the first cell whose source holds `words` the active one, and return it."""
    page.evaluate(
        f"""async words => {{
          const notebook = {_NOTEBOOK}.content;
          const place = notebook.widgets.findIndex(
            cell => cell.model.sharedModel.getSource().includes(words));
          notebook.deselectAll();
          notebook.activeCellIndex = place;
          await notebook.scrollToItem(place, "start");
          notebook.widgets[place].node.dataset.sought = words;
        }}""",
        words,
    )
    return page.locator(f".jp-Cell[data-sought={json.dumps(words, ensure_ascii=False)}]")


def run_active_cell(page):
    page.evaluate("jupyterapp.commands.execute('notebook:run-cell').then(() => null)")


# A digest of the pixels on show, or the reason that stands in their place.
_SHOWN = """box => {
  const problem = box.querySelector(".ls-problem"), image = box.querySelector("img.ls-picture");
  if (problem) return problem.textContent;
  if (!image?.complete || !image.naturalWidth || !image.checkVisibility()) return null;
  const context = new OffscreenCanvas(image.naturalWidth, image.naturalHeight).getContext("2d");
  context.drawImage(image, 0, 0);
  const {data} = context.getImageData(0, 0, image.naturalWidth, image.naturalHeight);
  return "pixels " + data.reduce((sum, value) => (Math.imul(sum, 31) + value) | 0, 0);
}"""


def shown(explorer, until=lambda _: True):
    """Wait until an explorer shows something that satisfies `until`, and return that."""
    deadline = time.monotonic() + PATIENCE_MILLISECONDS / 2000
    while not ((now := explorer.evaluate(_SHOWN)) and until(now)):
        assert time.monotonic() < deadline, f"the explorer still shows {now}"
        time.sleep(0.05)
    return now


def drag(slider, fraction, steps=3):
    """Drag a live slider's handle to a fraction of its track, and do not let go."""
    slider.scroll_into_view_if_needed()
    slider.locator(".noUi-handle").hover()
    track, mouse = slider.bounding_box(), slider.page.mouse
    mouse.down()
    mouse.move(
        track["x"] + fraction * track["width"], track["y"] + track["height"] / 2, steps=steps
    )


@contextmanager
def file_server(folder):
    """Serve a folder on loopback. Pixels of file:// pictures cannot be read from a page."""
    handler = partial(SimpleHTTPRequestHandler, directory=folder)
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}"
        finally:
            server.shutdown()
