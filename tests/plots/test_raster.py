import io

import matplotlib
import numpy as np
import pytest
from matplotlib.cm import ScalarMappable
from matplotlib.colors import Normalize
from PIL import Image

from labsolver.plots import new_figure, styled
from labsolver.plots._raster import raster

X, Y = np.meshgrid(np.linspace(0, 4, 60), np.linspace(0, 2, 30))
VALUES, EXTENT = 1 + np.sin(X + Y**2) * X / 4, (0, 4, 0, 2)


def by_matplotlib(axes):
    options = {"origin": "lower", "interpolation": "bilinear", "aspect": "auto"}
    axes.imshow(VALUES, "RdBu_r", vmin=0, vmax=2, extent=EXTENT, **options)


def by_raster(axes):
    raster(axes, VALUES, EXTENT, ScalarMappable(Normalize(0, 2), "RdBu_r"))


def pixels(draw, limits, dpi):
    figure, png = new_figure(), io.BytesIO()
    axes = figure.subplots()
    draw(axes)
    axes.set(xlim=limits, ylim=(0, 2))
    figure.savefig(png, dpi=dpi)
    return np.asarray(Image.open(png).convert("RGB"), dtype=float)


@pytest.mark.parametrize("dpi", [120, 200])
@pytest.mark.parametrize("limits", [(0, 4), (1, 3), (4, 0), (2, 2.01)])
def test_a_raster_looks_as_matplotlib_draws_it_however_the_axes_are_set(limits, dpi):
    ours, theirs = (pixels(draw, limits, dpi) for draw in (by_raster, by_matplotlib))
    assert np.abs(ours - theirs).mean() < 1


def test_the_books_style_leaves_the_users_settings_alone():
    with matplotlib.rc_context({"font.size": 23}):
        with pytest.raises(KeyError), styled():
            assert matplotlib.rcParams["font.size"] == 11
            raise KeyError
        assert matplotlib.rcParams["font.size"] == 23
