"""A field of values as a smooth picture, drawn quickly enough to follow a slider."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.colors import Normalize
from matplotlib.image import AxesImage
from PIL import Image

from labsolver._arrays import FloatArray

_SHADES = 256
_MOST_PIXELS = 4e6


class _Raster(AxesImage):
    """Pillow enlarges 8-bit shades several times faster than matplotlib does its floats."""

    def make_image(self, renderer: Any, magnification: float = 1, unsampled: bool = False) -> Any:
        left, right, bottom, top = self.get_extent()
        corners = self.get_transform().transform([(left, bottom), (right, top)])
        (x, y), (width, height) = corners[0].round(), np.diff(corners.round(), axis=0)[0]
        plain = magnification == 1 and not unsampled and self.get_transform().is_affine
        if not (plain and width > 0 and height > 0 and width * height < _MOST_PIXELS):
            return super().make_image(renderer, magnification, unsampled)
        scaled = np.asarray(self.norm(np.asarray(self.get_array())))
        shades = Image.fromarray(np.clip(_SHADES * scaled, 0, _SHADES - 1).astype(np.uint8))
        shades = shades.resize((int(width), int(height)), Image.Resampling.BILINEAR)
        shades.putpalette(
            self.cmap((np.arange(_SHADES) + 0.5) / _SHADES, bytes=True)[:, :3].tobytes()
        )
        return np.array(shades.convert("RGBA")), x, y, None


def raster(
    axes: Axes,
    values: FloatArray,
    extent: tuple[float, float, float, float],
    colors: ScalarMappable,
) -> None:
    """Show values given as (y, x), from the bottom left. `extent` is (left, right, bottom, top).

    NaN marks a place that a hull will cover.
    """
    image = _Raster(
        axes,
        cmap=colors.get_cmap(),
        norm=Normalize(*colors.get_clim()),
        origin="lower",
        interpolation="bilinear",
        extent=extent,
    )
    image.set_data(_under_hulls(values))
    image.set_clip_path(axes.patch)
    axes.add_image(image)


def _under_hulls(values: FloatArray) -> FloatArray:
    """Carry the water's values one cell in, so that no smear shows round a hull's edge."""
    padded = np.pad(values, 1, mode="edge")
    for shifted in (padded[:-2, 1:-1], padded[2:, 1:-1], padded[1:-1, :-2], padded[1:-1, 2:]):
        values = np.where(np.isnan(values), shifted, values)
    return np.nan_to_num(values)
