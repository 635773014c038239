"""Housings and seats."""

import math
import random

import FreeCAD as App
import Part as Shapes
import pytest
from support.measure import cylinders, extent, is_solid_at

from linear_bearing_wb.errors import InputError
from linear_bearing_wb.parts.catalogue import all_parts, find_part
from linear_bearing_wb.solids.build import part_shape
from linear_bearing_wb.solids.housing import STYLES, HousingSpec, housing_layout, housing_shape
from linear_bearing_wb.solids.seat import SeatSpec, seat_diameter, seat_shape

ROUND = [part for part in all_parts() if part.outer_diameter]
EACH_KIND = ["LB3Y", "LM8UU", "LM150UU", "LB20NTY", "LB25NKY", "L1742.012", "FR30Z", "LMF8UU", "LMK20LUU", "LMH16UU"]
RINGS = SeatSpec(ring_grooves=True)


def plate(size, z):
    return Shapes.makeBox(size, size, z[1] - z[0], App.Vector(-size / 2, -size / 2, z[0]))


def test_every_round_bushing_has_a_default_housing_of_every_kind():
    for part in ROUND:
        flanged = "flange" in part.style
        for style in STYLES[: 1 if flanged else 3]:
            for count in (1, 2):
                layout = housing_layout(part, HousingSpec(style, count, seat=SeatSpec(ring_grooves=not flanged)))
                assert 0 < layout.seat_diameter - part.outer_diameter < 0.025
                assert len(layout.bushing_centres) == count
                assert count == 1 or 2 * layout.bushing_centres[1] > 1.1 * part.length  # not in contact


@pytest.mark.parametrize("count", [1, 2])
@pytest.mark.parametrize("name", EACH_KIND)
def test_bushings_fit_their_housing(name, count):
    part, spec = find_part(name), HousingSpec(bushings=count)
    shape, layout = housing_shape(part, spec), housing_layout(part, spec)
    assert shape.isValid() and 2 * shape.Face1.Surface.Radius == pytest.approx(layout.seat_diameter)
    assert extent(shape, "Y")[part.is_open] == pytest.approx(layout.mounting_face_y)
    assert extent(shape, "Z")[1] == pytest.approx(layout.length / 2)
    for index, centre in enumerate(layout.bushing_centres):
        bushing = part_shape(part)
        bushing.Placement = App.Placement(App.Vector(0, 0, centre), App.Rotation(App.Vector(0, 1, 0), 180 * index))
        assert shape.common(bushing).Volume < 1e-6
        assert shape.distToShape(bushing)[0] < (1e-6 if "flange" in part.style else 0.02)


def test_a_housing_has_the_dimensions_asked_for():
    seat = SeatSpec(clearance=0.2, ring_grooves=True, ring_groove_diameter=33.7, ring_groove_width=1.3)
    spec = HousingSpec("closed", 2, 60, 112, 5, 25, 8, 6, 56, 80, seat)
    shape = housing_shape(find_part("LM20UU"), spec)
    holes = sorted((face.CenterOfMass.x, face.CenterOfMass.z) for face in cylinders(shape, 6))
    assert [value for hole in holes for value in map(abs, hole)] == pytest.approx([28, 40] * 4)
    grooves = sorted(face.CenterOfMass.z for face in cylinders(shape, 33.7))
    assert grooves == pytest.approx([-51.65, -8.35, 8.35, 51.65])
    section = 68 * 8 + 42 * (25 + 21 - 8) - math.pi / 4 * 32.2**2
    assert shape.Volume == pytest.approx(section * 112 - math.pi * (4 * 9 * 8 + (33.7**2 - 32.2**2) * 1.3))


def test_the_clamp_slit_is_at_right_angles_to_the_bushing_s():
    part = find_part("LB20NTY")
    assert not is_solid_at(part_shape(part), (0, -13, 0))
    for shape in (housing_shape(part), plate(60, (-21, 21)).cut(seat_shape(part))):
        around = [(18, 0, 5), (0, 18, 5), (-18, 0, 5), (0, -18, 5)]
        assert [is_solid_at(shape, point) for point in around] == [False, True, True, True]


@pytest.mark.parametrize("size", [16, 20, 25, 30, 40, 50])
def test_an_open_housing_and_block_clear_their_rail(size):
    rail = part_shape(find_part(f"SBR{size}"), 200)
    for rider in (housing_shape(find_part(f"LM{size}UU-OP")), part_shape(find_part(f"SBR{size}UU"))):
        assert rider.common(rail).Volume < 1e-6


@pytest.mark.parametrize(
    ("size", "bore", "radius", "centre"), [(20, 32, 1.75, 16), (30, 45, 2.25, 22.5), (50, 80, 4, 40)]
)
def test_the_tab_groove_of_table_e6(size, bore, radius, centre):
    part = find_part(f"FR{size}Z")
    for shape in (housing_shape(part), seat_shape(part)):
        assert cylinders(shape, 2 * radius + 0.1)[0].Surface.Center.y == pytest.approx(centre)
    assert seat_diameter(part) == pytest.approx(bore + (0.0125 if size < 40 else 0.015))


@pytest.mark.parametrize("name", EACH_KIND)
def test_a_bushing_fits_its_pocket(name):
    part = find_part(name)
    tool = seat_shape(part, SeatSpec(ring_grooves="flange" not in part.style))
    pocketed = plate(2.6 * part.outer_diameter, (-part.length, part.length)).cut(tool)
    assert tool.isValid() and pocketed.isValid()
    assert pocketed.common(part_shape(part)).Volume < 1e-6
    assert pocketed.distToShape(part_shape(part))[0] < 0.02


def test_seat_diameters():
    part = find_part("LM8UU")
    specs = (None, SeatSpec(fit="K6"), SeatSpec(clearance=0.3), SeatSpec(clearance=0))
    assert [seat_diameter(part, spec) for spec in specs] == pytest.approx([15.009, 14.9965, 15.3, 15])


def test_a_blind_seat_lets_only_the_shaft_through():
    part = find_part("LM8UU")
    tool = seat_shape(part, RINGS, depth=24)
    probes = [(7, 0, 11.9), (7, 0, 12.1), (4.5, 0, 30), (7.7, 0, -12.5), (7.7, 0, 12.5)]
    assert [is_solid_at(tool, point) for point in probes] == [True, False, True, True, False]


def test_a_flange_gets_its_recess_and_bolt_holes():
    tool = seat_shape(find_part("LMK8UU"), hole_diameter=2.5)
    assert [math.hypot(*face.Surface.Center[:2]) for face in cylinders(tool, 2.5)] == pytest.approx([12] * 4)
    probes = [(12.6, 0, -7.1), (12.6, 0, -6.9), (13, 0, -7.1)]
    assert [is_solid_at(tool, point) for point in probes] == [True, False, False]


@pytest.mark.parametrize(
    ("name", "diameter", "centres"),
    [
        ("SC8UU", 4.4, (12, -16, 9)),
        ("SBR16UU", 5.5, (16, 25, 15)),
        ("SK8", 5.5, (16, -25, 0)),
        ("SHF8", 5.5, (16, 0, 10)),
    ],
)
def test_a_block_or_support_gets_bolt_holes(name, diameter, centres):
    holes = [face.CenterOfMass for face in cylinders(seat_shape(find_part(name), depth=10), diameter)]
    assert [(abs(x), y, abs(z)) for x, y, z in holes] == [pytest.approx(centres)] * (4 if "UU" in name else 2)


@pytest.mark.parametrize(
    ("name", "spec", "message"),
    [
        ("SC8UU", HousingSpec(), "not a round bushing"),
        ("LM8UU", HousingSpec(style="round"), "style must be"),
        ("LM8UU", HousingSpec(bushings=3), "1 or 2"),
        ("LM8UU", HousingSpec(bushings=2, spacing=20), "at least 24"),
        ("LM8UU", HousingSpec(wall=0.1), "wall"),
        ("LM8UU", HousingSpec(wall=math.inf), "finite"),
        ("LM8UU", HousingSpec(centre_height=7), "centre height"),
        ("LM8UU", HousingSpec(hole_pitch_x=16), "across the shaft"),
        ("LM8UU", HousingSpec(hole_pitch_z=24), "at most"),
        ("LM8UU", HousingSpec(length=24, seat=RINGS), "length"),
        ("LM8UU", HousingSpec(seat=SeatSpec(clearance=-0.1)), "negative"),
        ("LM8UU", HousingSpec(seat=SeatSpec(fit="H7", clearance=0.1)), "not both"),
        ("LM8UU", HousingSpec(seat=SeatSpec(fit="h6")), "must be one of"),
        ("LM8UU", HousingSpec(seat=SeatSpec(ring_grooves=True, ring_groove_diameter=15)), "more than the seat"),
        ("LMF8UU", HousingSpec(style="open"), "must be closed"),
        ("LMF8UU", HousingSpec(seat=RINGS), "no ring grooves"),
    ],
)
def test_impossible_housings(name, spec, message):
    with pytest.raises(InputError, match=message):
        housing_shape(find_part(name), spec)


def test_any_housing_is_sound_or_refused():
    rng, built = random.Random(1), 0
    for _ in range(100):
        part = rng.choice(ROUND)
        lengths = [
            rng.uniform(0, most) * part.outer_diameter if rng.random() < 0.3 else None
            for most in (4, 5, 0.5, 1.5, 0.5, 0.4, 4, 2)
        ]
        seat = SeatSpec(ring_grooves=rng.random() < 0.3)
        try:
            shape = housing_shape(part, HousingSpec(rng.choice([None, *STYLES]), rng.choice([1, 2]), *lengths, seat))
        except InputError:
            continue
        built += 1
        assert shape.isValid() and shape.Volume > 0
    assert built > 20
