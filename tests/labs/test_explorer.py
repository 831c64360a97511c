import base64
import dataclasses
import io
import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image

from labsolver import InputError, labs
from labsolver.labs._grid import grid
from labsolver.labs._live import Live
from tests.labs import sample


def counting(compute=sample.wave):
    asked = []

    def noted(**setting):
        asked.append(setting)
        return compute(**setting)

    return dataclasses.replace(sample.explorer, compute=noted), asked


def test_frame_has_a_picture_and_warnings_or_else_a_reason():
    steep, unsolved = sample.explorer.frame(period=4), sample.explorer.frame(period=12)
    assert (steep.readout, steep.warnings) == ({"Period used": "4 s"}, ("the wave is steep",))
    assert unsolved.picture is None
    assert unsolved.problem.startswith("period is 12 s")


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"book_stops": {"periode": 3}}, "periode"),
        ({"book_stops": {"period": 0}}, "at least 1"),
        ({"book_stops": {"period": (5, 5.1)}}, r"\[5.1\], where the control cannot stop"),
        ({"controls": sample.explorer.controls[:1] * 2}, "share a name"),
    ],
)
def test_a_mistaken_definition_is_refused(change, message):
    with pytest.raises(InputError, match=message):
        dataclasses.replace(sample.explorer, **change)


def test_draw_may_not_move_the_limits():
    moving = dataclasses.replace(sample.explorer, draw=lambda _, axes: axes[0].set_xlim(0, 1))
    with pytest.raises(RuntimeError, match="stage"):
        moving.frame()


def test_live_picture_is_the_frame_of_its_setting():
    live = Live(sample.explorer)
    live.inputs["period"].value = 6
    jpeg = base64.b64decode(bytes(live.picture.value).removeprefix(b"data:image/jpeg;base64,"))
    shown = np.asarray(Image.open(io.BytesIO(jpeg)), float)
    right, stale = (np.asarray(sample.explorer.frame(period=t).picture) for t in (6, 8))
    assert np.abs(shown - right).mean() < np.abs(shown - stale).mean() / 3
    assert live.inputs["period"].label == "6 s"


def test_reset_restores_every_control_with_one_computation():
    explorer, asked = counting()
    live = Live(explorer)
    start = live.picture.value
    live.inputs["period"].value, live.inputs["kind"].value = 12, "cosine"
    asked.clear()
    live.reset.click()
    assert asked == [{"period": 8, "phase_deg": 0, "kind": "sine", "amplitude": 1}]
    assert (live.picture.value, live.picture.layout.display) == (start, None)


def test_play_loops_and_a_tick_that_arrives_after_a_reset_is_ignored():
    live = Live(sample.explorer)
    (player,), phase = live._players, live.inputs["phase_deg"]
    phase.value, player.playing = 300, True
    for expected in (330, 0, 30):
        player.value += 5
        assert phase.value == expected
    live.reset.click()
    player.value += 1
    assert phase.value == 0


def test_an_unforeseen_error_replaces_the_picture_too():
    explorer, _ = counting(lambda period, **rest: sample.wave(8 / (period > 5), **rest))
    live = Live(explorer)
    live.inputs["period"].value = 4
    assert live.picture.layout.display == "none"
    assert "ZeroDivisionError" in live.caption.value


@given(st.integers(1, 60), st.integers(0, 60), st.integers(1, 70), st.booleans())
def test_book_stops_are_real_stops_in_order_and_hold_the_default(high, default, count, cycle):
    slider = labs.Slider("x", "x", "", 0, high, 1, min(default, high), cycle=cycle)
    stops = grid([slider], {"x": count})["x"]
    assert slider.default in stops
    assert list(stops) == sorted(set(stops) & set(slider.stops))
    # Two stops cannot be both ends and a default between them.
    assert len(stops) == min(count, high + 1) or (count, len(stops)) == (2, 3)
    assert cycle or count == 1 or (stops[0], stops[-1]) == (0, high)


def test_named_book_stops_are_sorted_and_joined_by_the_default():
    assert grid(sample.explorer.controls, {"period": (11, 4.5)})["period"] == (4.5, 8, 11)


@pytest.mark.parametrize("high", [345, 360])
def test_a_cycle_is_stored_in_even_steps(high):
    phase = labs.Slider("phase", "Phase", "°", 0, high, 15, 0, cycle=True)
    assert grid([phase], {"phase": 8})["phase"] == tuple(range(0, 360, 45))


def test_automatic_grid_moves_the_first_controls_and_fixes_the_rest():
    sliders = [labs.Slider(name, name, "", 0, 20, 1, 7) for name in "abcdef"]
    counts = [len(stops) for stops in grid(sliders, None).values()]
    assert [count > 1 for count in counts] == [True] * 4 + [False] * 2
    assert math.prod(counts) <= 100
    assert [len(stops) for stops in grid(sliders[:2], None).values()] == [10, 10]
