"""Potential matching for bodies with upright sides (Yoneyama and Kashima 2021, section 4.2).

An upright cut along each outline parts the water *outside* the bodies from the water *under*
them. In both, the potential is a series in z whose terms obey a 2D equation in plan. The unknown
is the velocity through the gap between keel and bed, and the two potentials must agree there.

Points in plan are complex numbers x + iy, and normals point out of the bodies. In reading order:

    geometry, plan         the outlines
    mesh, mirrors          their panels, and their symmetry
    waterplane, motions    how the bottoms and walls move
    vertical               the series in z, and the functions that span the gap
    kernels, tables        the 2D Green function
    layers, lattice        its integrals along the panels, for some bodies and for an endless row
    ladder                 interpolation between decay rates
    basin, outside         each region's map from velocity to potential
    footprint              what the periods share in plan
    under, model           what they share with the series in z
    decaying, matching     the system at each period
    strengths, field       the waves, with multipole and sampling for large maps
    flow, rows, angles     what users get
    solve                  the public calls
    schedule               the order of work, with memory and matrices to look after the machine
"""
