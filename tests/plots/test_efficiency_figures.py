"""The radiated pattern fits its panel, and heave beyond its axis is noted."""

import pytest

from labsolver.labs import maximum_efficiency as lab
from labsolver.plots import new_figure


def drawn(explorer, **setting):
    panels = explorer.stage(new_figure(explorer.height))
    explorer.draw(explorer.compute(**setting), panels)
    return panels


@pytest.mark.parametrize("modes", ["heave", "surge", "heave + surge"])
def test_radiated_pattern_is_whole(modes):
    _, plan = drawn(lab.round_body, modes=modes, stroke=2, radius=5)
    x, (left, right) = plan.lines[-1].get_xdata(), plan.get_xlim()
    assert left < x.min() < x.max() < right


@pytest.mark.parametrize(("spring", "notes"), [(-80, 1), (0, 0)])
def test_heave_beyond_the_axis_is_noted(spring, notes):
    _, heave = drawn(lab.tuning, damper=2, spring=spring)
    assert len(heave.texts) == notes
