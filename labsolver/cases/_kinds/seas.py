"""[sea] and [site]: the irregular waves that an absorber works in."""

import re
from typing import Annotated, Any, Literal, Self

import numpy as np
import pydantic
from pydantic import BeforeValidator, Field

from labsolver import hydro, io, waves
from labsolver._errors import InputError
from labsolver.cases._schema import File, Positive, Table, listed
from labsolver.motion._directions import main_direction, turns

_READING = ("period_kind", "height_column", "period_column", "unit", "date_order", "sheet")


class _Seas(Table):
    peak_enhancement: Annotated[float, Field(ge=1)] = 1.0
    direction_deg: float | None = None
    short_crested: bool = False

    def options(self) -> dict[str, Any]:
        """The shape and direction of the spectra, for `power`."""
        return self.given("peak_enhancement", "direction_deg", "short_crested")

    def tuning_direction(self, flow: hydro.Flow) -> float | None:
        """The direction for which a take-off is tuned: for a spread sea, the nearest solved."""
        if not self.short_crested:
            return self.direction_deg
        away = np.abs(turns(flow, main_direction(flow, self.direction_deg)))
        return float(flow.direction_deg[away.argmin()])


class SeaTable(_Seas):
    """[sea]"""

    height: Positive
    period: Positive
    period_kind: waves.PeriodKind

    def sea_state(self) -> waves.SeaState:
        """The sea itself."""
        return waves.SeaState(**self.given("height", "period", "period_kind", "peak_enhancement"))


class SiteTable(_Seas):
    """[site]: the user's files, or the buoy that comes with the package."""

    file: Annotated[list[File], Field(min_length=1), BeforeValidator(listed)] | None = None
    example: Literal[True] | None = None
    period_kind: waves.PeriodKind | None = None
    height_column: Any = None
    period_column: Any = None
    unit: Literal["m", "dm", "cm", "mm", "ft", "in", "km", "yd", "fathom"] | None = None
    date_order: Literal["dmy", "mdy", "ymd"] | None = None
    sheet: str | None = None

    @pydantic.field_validator("height_column", "period_column")
    @classmethod
    def _name_or_number(cls, column: object) -> object:
        if type(column) not in (str, int):
            raise InputError(f"is {column!r}; it must be a column's name or its number")
        return column

    @pydantic.model_validator(mode="after")
    def _one_source(self) -> Self:
        self.require_either("file", "example")
        if self.example and (keys := self.given(*_READING)):
            raise InputError(f"has {next(iter(keys))}, which applies only to a file")
        return self

    def site(self) -> waves.SeaSeries | waves.ScatterTable:
        """The site's waves."""
        if self.file is None:
            return waves.example_site()
        try:
            return io.read_site(self.file, **self.given(*_READING))
        except InputError as error:
            # The reader's messages spell these keys as a command's options.
            options = "|".join(f"--{key.replace('_', '-')}" for key in _READING)
            message = re.sub(options, lambda found: found[0][2:].replace("-", "_"), str(error))
            raise InputError(message) from None
