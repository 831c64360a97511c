"""Radiation and diffraction by sections (Maeda and Kinoshita 1979, section 3-1).

The unknown is the pressure head ψ = p/ρg = iωφ/g. With K = ω²/g and n out of the water:

    ∇²ψ = 0 in the water, and the waves that the bodies make travel outward;
    ∂ψ/∂z = K(ψ - P) on the surface, where P is the head of the air above it;
    ∂ψ/∂n = K nⱼ on the hulls for a unit motion in mode j, or -∂ψ_incident/∂n when held fixed.

The force in mode i is ρg ∫ ψ nᵢ ds.
"""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from labsolver import waves
from labsolver._arrays import ComplexArray, FloatArray
from labsolver._checks import number, series
from labsolver._errors import InputError
from labsolver._water import Water, checked_water
from labsolver.hydro._blas import LARGE_SYSTEM, one_blas_thread
from labsolver.hydro._sections.field import Field, incident_waves
from labsolver.hydro._sections.flow import SectionFlow
from labsolver.hydro._sections.layout import Layout, checked_layout
from labsolver.hydro._sections.mesh import Mesh, build_mesh
from labsolver.hydro._sections.system import boundary_heads
from labsolver.hydro._shapes import Section


def solve_section(
    section: Section | Sequence[Section],
    period: ArrayLike,
    water: Water,
    direction_deg: ArrayLike = 0.0,
    *,
    chambers: Sequence[float] = (),
    wall: float | None = None,
    refinement: float = 1.0,
) -> SectionFlow:
    """Solve for one section, or several side by side, in finite or infinite depth.

    Args:
        section: One section or a list. Each moves in its own sway, heave and roll.
        period: One wave period or a list, in s.
        water: The depth, density and gravity.
        direction_deg: 0 for waves toward +x, 180 for waves toward -x, or a list of both.
        chambers: For each air chamber, any x on its surface, which lies between two hulls or a
            hull and the wall. It adds a mode named "chamber" ("chamber1", … if there are several):
            the mean rise of that surface. The surface keeps its own shape under a uniform air
            pressure. With that mode held fixed, the chamber is sealed.
        wall: The x of an upright wall, from the surface to the bed, to the right of all bodies.
        refinement: Divides the size of the panels. The default is right to about 0.1 %.
    """
    periods = series("period", period, above=0)
    layout = checked_layout(section, checked_water(water).depth, chambers, wall)
    directions = _checked_directions(direction_deg, layout)
    wavenumber = waves.wavenumber(periods, water)
    mesh = build_mesh(layout, wavenumber, number("refinement", refinement, at_least=0.25))
    omega = waves.angular_frequency(periods)
    deep = omega**2 / water.gravity

    normals = _mode_normals(mesh, layout)
    loaded = normals.any(axis=1)
    incident = np.zeros((2, len(periods), len(normals), len(directions)), dtype=np.complex128)
    incident[:, :, loaded] = incident_waves(
        wavenumber, directions, mesh.nodes[loaded].real, mesh.normals[loaded], layout
    )
    incident_head, incident_slope = incident
    # A chamber's column starts as a unit suction, P = -1, which has the same form as a motion.
    moving, fixed = deep[:, None, None] * normals, -incident_slope * mesh.on_hull[:, None]
    given = np.dstack([moving, fixed]).astype(np.complex128)
    with one_blas_thread(unless=len(mesh.nodes) > LARGE_SYSTEM):
        heads = boundary_heads(mesh, layout, deep, given)
    field = Field(layout, mesh, water, periods, heads, given)
    integrate = normals.T * mesh.weights.real
    field = _prescribe_chamber_volumes(field, integrate, incident_head)

    forces = water.unit_weight * integrate @ field.head
    radiation, diffraction = np.split(forces, [len(layout.modes)], axis=-1)
    froude_krylov = water.unit_weight * integrate @ incident_head
    return SectionFlow(
        period=periods,
        direction_deg=directions,
        water=water,
        modes=layout.modes,
        added_mass=radiation.real / omega[:, None, None] ** 2,
        radiation_damping=radiation.imag / omega[:, None, None],
        excitation=(froude_krylov + diffraction).swapaxes(1, 2),
        froude_krylov=froude_krylov.swapaxes(1, 2),
        shapes=layout.sections,
        per_metre=True,
        _field=field,
        _mode_normals=normals,
    )


def _checked_directions(direction_deg: ArrayLike, layout: Layout) -> FloatArray:
    directions = series("direction_deg", direction_deg)
    for direction in directions:
        if direction % 180:
            raise InputError(f"direction_deg is {direction:g}; a section takes only 0 or 180")
        if direction % 360 and layout.wall is not None:
            raise InputError(f"direction_deg is {direction:g}; with a wall it must be 0")
    return directions


def _mode_normals(mesh: Mesh, layout: Layout) -> FloatArray:
    """nⱼ as (node, mode): how far each node moves out of the water for a unit motion."""
    columns = []
    across, up = mesh.normals.T
    for index, section in enumerate(layout.sections):
        x, z = (mesh.nodes.real - section.rotation_center).T
        columns += [(mesh.node_owner == index) * n for n in (across, up, z * across - x * up)]
    columns += [mesh.on_surface_between(*chamber) for chamber in layout.chambers]
    return np.column_stack(columns)


def _prescribe_chamber_volumes(
    field: Field, integrate: FloatArray, incident_head: ComplexArray
) -> Field:
    """Add air pressure until each chamber's mean rise is 1 in its own mode and 0 in all else."""
    modes, count = len(integrate), len(field.layout.chambers)
    if not count:
        return field
    own = slice(modes - count, modes)
    mean = integrate[own] / integrate[own].sum(axis=1, keepdims=True)
    rise = mean @ field.node_elevation
    rise[..., modes:] += mean @ incident_head
    wanted = np.eye(rise.shape[-1])[own]
    suction = np.linalg.solve(rise[..., own], wanted - rise)
    head, given = (values + values[..., own] @ suction for values in (field.head, field.given))
    return Field(field.layout, field.mesh, field.water, field.period, head, given)
