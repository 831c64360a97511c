"""An explorer as ipywidgets, for JupyterLab.

Drawing happens inside the widget's message handler on purpose. The browser sends a control's next
value only when the last has been handled, and then only the newest, so stale settings are dropped
and no queue builds up behind a slow solver.
"""

import base64
import io
from html import escape
from typing import TYPE_CHECKING, Any

import ipywidgets as widgets
from threadpoolctl import ThreadpoolController
from traitlets import Unicode

from labsolver.labs._canvas import Canvas
from labsolver.labs._caption import caption
from labsolver.labs._controls import Control, Slider
from labsolver.labs._display import style
from labsolver.labs._frame import Frame

if TYPE_CHECKING:
    from labsolver.labs._explorer import Explorer

_TICKS = 1_000_000
_CYCLE_MILLISECONDS = 2400
_SHORTEST_TICK_MILLISECONDS = 80


class _Picture(widgets.Image):  # type: ignore[misc]
    """An Image has no alt text, so its tooltip names it. That needs an empty description."""

    description = Unicode("").tag(sync=True)


class Live:
    """One display of an explorer, with a figure and controls of its own."""

    def __init__(self, explorer: "Explorer[Any]") -> None:
        self._explorer = explorer
        self._canvas = Canvas(explorer.stage, explorer.height)
        self._resetting = False
        self._players: list[widgets.Play] = []
        self.inputs = {control.name: _input(control) for control in explorer.controls}
        self.picture = _Picture(format="url", tooltip=explorer.alt)
        self.picture.add_class("ls-picture")
        self.caption = widgets.HTML()
        self.reset = widgets.Button(description="Reset", icon="undo", layout={"width": "auto"})
        title = widgets.HTML(f'{style()}<span class="ls-title">{escape(explorer.title)}</span>')
        header = widgets.HBox([title, self.reset], layout={"justify_content": "space-between"})
        rows = [self._row(control) for control in explorer.controls]
        self.widget = widgets.VBox([header, *rows, self.picture, self.caption])
        self.widget.add_class("ls-explorer").add_class("ls-live")

        self._show(explorer._frame(self._canvas, {}))
        # Made after the first frame, which loads the libraries that it must find.
        self._threads = ThreadpoolController()
        self.reset.on_click(self._reset)
        for field in self.inputs.values():
            field.observe(self._redraw, "value")

    def _row(self, control: Control) -> widgets.Widget:
        field = self.inputs[control.name]
        if not (isinstance(control, Slider) and control.cycle):
            return widgets.HBox([field])
        count = len(control.stops)
        player = widgets.Play(
            max=_TICKS,
            interval=max(_CYCLE_MILLISECONDS // count, _SHORTEST_TICK_MILLISECONDS),
            repeat=True,
            show_repeat=False,
        )

        def advance(_change: object) -> None:
            # The player is only a clock: ticks that were on their way at a reset must not count.
            if player.playing:
                field.index = (field.index + 1) % count

        player.observe(advance, "value")
        self._players.append(player)
        return widgets.HBox([field, player])

    def _reset(self, _button: object) -> None:
        self._resetting = True
        for player in self._players:
            player.playing = False
        for control in self._explorer.controls:
            self.inputs[control.name].index = control.stops.index(control.default)
        self._resetting = False
        self._redraw()

    def _redraw(self, _change: object = None) -> None:
        if self._resetting:
            return
        setting = {name: field.value for name, field in self.inputs.items()}
        try:
            # Waking more threads costs more than these small systems take to solve.
            with self._threads.limit(limits=1):
                frame = self._explorer._frame(self._canvas, setting)
        except Exception as error:
            # Jupyter would only log it, and leave the last picture under the new setting.
            frame = Frame(None, problem=f"{type(error).__name__}: {error}")
        self._show(frame)

    def _show(self, frame: Frame) -> None:
        if frame.picture is not None:
            jpeg = io.BytesIO()
            frame.picture.save(jpeg, "JPEG", quality=92, subsampling=0)
            # As bytes, the picture would take a detour through the browser's store of files.
            self.picture.value = b"data:image/jpeg;base64," + base64.b64encode(jpeg.getvalue())
        self.picture.layout.display = "none" if frame.picture is None else None
        self.caption.value = caption(frame, self._canvas.size)


def _input(control: Control) -> widgets.Widget:
    shared = {
        "options": [(control.text(stop), stop) for stop in control.stops],
        "index": control.stops.index(control.default),
        "description": control.label,
        "layout": {"flex": "1 1 auto", "width": "auto", "height": "auto", "min_height": "28px"},
    }
    label = {"description_width": "13em"}
    if isinstance(control, Slider):
        return widgets.SelectionSlider(**shared, continuous_update=True, style=label)
    return widgets.ToggleButtons(**shared, style={**label, "button_width": "auto"})
