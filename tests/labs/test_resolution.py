"""Explorers that solve at a lower refinement draw what the default one would."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from labsolver import hydro, power
from labsolver.breakwater import nakamura, pari
from labsolver.labs import breakwater, devices, rows


@pytest.mark.parametrize(("opening", "stagger", "rods"), [(0, 0.4, 7), (20, 0.9, 16), (5, 0.6, 4)])
def test_the_staggered_row(opening, stagger, rods):
    found = rows.stagger.compute(period=0.8, opening=opening, stagger=stagger, rods=rods)
    row = replace(nakamura.layout(4, opening / 100, staggered=True), stagger=stagger)
    drawn = found.sweeps[1]
    usual = nakamura.trial(row, drawn.flow.period, rod_diameter=rods / 1000)
    # The spikes above 1.5 are off the chart.
    shown, expected = (np.minimum(trial.row.transmission, 1.5) for trial in (drawn, usual))
    assert shown == approx(expected, abs=0.005)


@pytest.mark.parametrize(("width", "lip"), [(3, 0.5), (7, 2.5)])
def test_the_breakwaters_chamber(width, lip):
    found = breakwater.column.compute(mooring="fixed", width=width, lip=lip)
    flow = found.chamber.solve(np.linspace(3, 12, 91), pari.WATER)
    usual = power.water_column(flow, None, air_height=2)
    assert found.absorbed == approx(usual.efficiency[:, 0], abs=0.005)


@pytest.mark.parametrize("lip", [1, 4])
@pytest.mark.parametrize("back", ["like the lip", "wall to the bed", "10 m box"])
def test_the_water_column(back, lip):
    found = devices.water_column.compute(back, 600, lip, 2, 5, 0)
    drawn = found.response.equation.flow
    flow = found.chamber.solve(drawn.period, drawn.water)
    usual = power.water_column(flow, None, air_height=2, turbine=600)
    assert found.efficiency == approx(usual.efficiency, abs=0.005)


@pytest.mark.parametrize(("source", "doublet"), [(0.3, 0), (-0.1, 0.1)])
def test_the_traced_hull(source, doublet):
    found = devices.shape_design.compute(source=source, doublet=doublet)
    usual = hydro.solve_section(found.shape.section, found.flow.period, found.shape.water)
    shown, expected = (power.maximum_efficiency(flow, "heave") for flow in (found.flow, usual))
    assert shown == approx(expected, abs=0.005)
