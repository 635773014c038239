"""Sections against closed forms and makers' tables."""

import math

import numpy as np
import Part
import pytest
from pytest import approx
from support.solid_frames import V

from linear_bearing_wb.calc.structure.frame.outlines import circle, rectangle
from linear_bearing_wb.calc.structure.frame.sections import Region, section_of
from linear_bearing_wb.calc.structure.frame.solids import BarForm, PlateForm
from linear_bearing_wb.errors import InputError
from linear_bearing_wb.parts.beds import find_bed
from linear_bearing_wb.parts.block_stiffness import estimated_stiffness, listed_stiffness
from linear_bearing_wb.parts.catalogue import all_parts, find_part
from linear_bearing_wb.parts.frame_materials import FrameMaterial
from linear_bearing_wb.shapes.prisms import prism_of

UNIT = FrameMaterial("unit", 1.0, 1.0, poisson_ratio=-0.5)  # E = G = 1


def section(outline):
    return section_of((Region(outline, UNIT),))


def polygon(*corners):
    points = np.array(corners, dtype=float)
    return np.stack([points, np.roll(points, -1, axis=0)], axis=1)


@pytest.mark.parametrize(("ratio", "factor"), [(1, 0.1406), (2, 0.229), (4, 0.281), (10, 0.312)])
def test_a_rectangle_has_saint_venant_s_torsion_constant(ratio, factor):
    found = section(rectangle(10 * ratio, 10))
    assert found.torsion == approx(factor * ratio * 1e4, rel=0.015)
    assert np.diag(found.bending) == approx([1e4 * ratio**3 / 12, 1e4 * ratio / 12])
    assert found.shear == approx([100 * ratio * 5 / 6] * 2, rel=0.02)


def test_a_round_tube_has_its_polar_moment():
    assert section(circle(30, 24)).torsion == approx(math.pi * (30**4 - 24**4) / 32, rel=0.02)


def test_a_thin_tube_follows_bredt_and_loses_all_that_when_it_is_slit():
    assert section(rectangle(60, 40, 1)).torsion == approx(4 * (59 * 39) ** 2 / (2 * (59 + 39)), rel=0.02)
    slit = polygon(
        (0.3, 20),
        (30, 20),
        (30, -20),
        (-30, -20),
        (-30, 20),
        (-0.3, 20),
        (-0.3, 19),
        (-29, 19),
        (-29, -19),
        (29, -19),
        (29, 19),
        (0.3, 19),
    )
    assert section(slit).torsion == approx(196 / 3, rel=0.05)


def test_a_channel_has_its_shear_centre_behind_its_web():
    found = section(
        polygon(
            (-0.5, -40.5), (40, -40.5), (40, -39.5), (0.5, -39.5), (0.5, 39.5), (40, 39.5), (40, 40.5), (-0.5, 40.5)
        )
    )
    flange, web = 40, 80
    assert found.shear_centre == approx((-3 * flange**2 / (6 * flange + web), 0), abs=0.15)
    assert found.warping == approx(flange**3 * web**2 * (3 * flange + 2 * web) / (12 * (6 * flange + web)), rel=0.02)


def t_slot(length):
    """A 20 mm extrusion with 6 mm slots, 1.8 mm lips, 1.5 mm diagonal ribs and a 4.2 mm bore."""
    corners = [
        (-3, 10),
        (-3, 8.2),
        (-6, 8.2),
        (-6, 7.06),
        (-2.84, 3.9),
        (2.84, 3.9),
        (6, 7.06),
        (6, 8.2),
        (3, 8.2),
        (3, 10),
    ]
    slot = Part.Face(Part.makePolygon([V(y, z, 0) for y, z in (*corners, corners[0])])).extrude(V(0, 0, length))
    cutters = [slot.copy().rotate(V(), V(0, 0, 1), 90 * quarter) for quarter in range(4)]
    return Part.makeBox(20, 20, length, V(-10, -10, 0)).cut([*cutters, Part.makeCylinder(2.1, length)])


def test_a_drawn_extrusion_has_the_makers_figures_and_not_its_polar_moment():
    drilled = t_slot(400).cut([Part.makeCylinder(3, 30, V(-15, 0, z), V(1, 0, 0)) for z in (10, 200, 390)])
    found = section(prism_of(drilled.rotate(V(), V(1, 2, 3), 40)).form.outline)
    # Bosch, item, MISUMI and V-Slot have 160 to 183 mm2, 6,989 to 7,420 mm4, and a J of 700 to 800 mm4.
    assert 160 <= found.area <= 183
    assert all(0.95 * 6989 <= moment <= 1.05 * 7420 for moment in np.diag(found.bending))
    assert 0.85 * 700 <= found.torsion <= 1.15 * 800
    assert found.shear / found.area == approx([0.3, 0.3], abs=0.1)  # as listed extrusions are taken to have


def test_a_section_in_two_pieces_still_carries_shear():
    pieces = np.concatenate([rectangle(5, 4) + (side * 10, 0) for side in (-1, 1)])
    assert (section(pieces).shear > 1).all()


@pytest.mark.parametrize(
    ("shape", "form"),
    [
        (lambda: Part.makeCylinder(5, 300), BarForm),
        (lambda: Part.makeBox(300, 40, 40).cut(Part.makeBox(20, 40, 15, V(100, 0, 0))), BarForm),
        (lambda: Part.makeBox(370, 370, 6).cut(Part.makeBox(270, 280, 6, V(50, 50, 0))), PlateForm),
        (lambda: Part.makeBox(300, 20, 20).fuse(Part.makeBox(20, 20, 300)).fuse(Part.makeBox(20, 300, 20)), type(None)),
        (lambda: Part.makeBox(40, 40, 40), type(None)),
    ],
)
def test_what_is_a_bar_and_what_is_a_plate(shape, form):
    assert type(prism_of(shape().rotate(V(), V(3, -1, 2), 25)).form) is form


@pytest.mark.parametrize(
    ("name", "n_per_um"), [("MGN12H", 63), ("MGN9C-Z1", 48), ("HGW20CC", 232), ("HGH25CA-ZB", 705)]
)
def test_a_hiwin_block_has_the_softer_edition_s_stiffness(name, n_per_um):
    assert listed_stiffness(find_part(name)) == 1000 * n_per_um


def test_the_estimate_for_other_blocks_fits_those_that_are_listed():
    blocks = [part for part in all_parts() if part.is_guide_block]
    assert all(estimated_stiffness(part) for part in blocks)
    ratios = [estimated_stiffness(part) / listed_stiffness(part) for part in blocks if listed_stiffness(part)]
    assert len(ratios) >= 16 and min(ratios) > 0.7 and max(ratios) < 1.3


@pytest.mark.parametrize(
    ("name", "sides"),
    [("2040", (20, 40)), ("40 x 20", (40, 20)), ("v-slot 20x60", (20, 60)), ("Steel tube 50x30x2,5", (50, 30))],
)
def test_a_bed_s_name(name, sides):
    assert (find_bed(name).width, find_bed(name).depth) == sides


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("2041", "No bed is called"),
        ("tube 20x20", "three sizes"),
        ("tube 20x20x10", "half a side"),
        ("cheese bar 20x20", "material"),
    ],
)
def test_a_bad_name_for_a_bed_is_refused_with_its_cause(name, cause):
    with pytest.raises(InputError, match=cause):
        find_bed(name)
