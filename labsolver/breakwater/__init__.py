"""Shelter behind floating hulls and rows of them, and the moorings that hold them."""

from labsolver.breakwater import nakamura, pari
from labsolver.breakwater._area import LEE_SQUARE
from labsolver.breakwater._hull import Hull
from labsolver.breakwater._lee import lee_site
from labsolver.breakwater._mooring import FIBRE, MOORING_NAMES, WIRE, Mooring, Rope
from labsolver.breakwater._rows import RowLayout
from labsolver.breakwater._rows_ranking import RankedRow, rank_rows
from labsolver.breakwater._seas import mean_sea_disturbance, sea_disturbance
from labsolver.breakwater._selection import LineLoad, line_load
from labsolver.breakwater._shelter import Shelter, shelter
from labsolver.breakwater._transmission import sea_transmission

__all__ = [
    "FIBRE",
    "LEE_SQUARE",
    "MOORING_NAMES",
    "WIRE",
    "Hull",
    "LineLoad",
    "Mooring",
    "RankedRow",
    "Rope",
    "RowLayout",
    "Shelter",
    "lee_site",
    "line_load",
    "mean_sea_disturbance",
    "nakamura",
    "pari",
    "rank_rows",
    "sea_disturbance",
    "sea_transmission",
    "shelter",
]
