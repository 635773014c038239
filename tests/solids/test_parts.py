"""Every row is built and measured against its table."""

import math
from dataclasses import replace

import FreeCAD as App
import Part as Shapes
import pytest
from support.measure import cylinders, extent, is_solid_at

from linear_bearing_wb.errors import InputError
from linear_bearing_wb.parts.catalogue import all_parts, find_part, series_names, series_parts
from linear_bearing_wb.solids.build import envelope_shape, part_shape, shaft_shape

RAIL_LENGTH = 400


def check_sleeve(part, shape, size):
    radius, ring = part.outer_diameter / 2, math.pi / 4 * (part.outer_diameter**2 - part.bore**2)
    assert extent(shape, "X") == pytest.approx((-radius, radius))
    removed = 0
    if "groove_width_mm" in size:
        span = size.get("groove_span_mm")
        width, bottom = size["groove_width_mm"], size["groove_diameter_mm"]
        grooves = sorted(z for face in cylinders(shape, bottom) for z in extent(face, "Z"))
        assert grooves == pytest.approx([-span / 2, width - span / 2, span / 2 - width, span / 2])
        removed = 2 * width * math.pi / 4 * (part.outer_diameter**2 - bottom**2)
    gap = size.get("opening_width_mm", size.get("slit_width_mm"))
    if gap is None:
        assert shape.Volume == pytest.approx(ring * part.length - removed)
    else:
        check_gap(part, shape, gap)


def check_gap(part, shape, width):
    lips = [vertex.Point for vertex in shape.Face1.Vertexes]
    assert [abs(lip.x) for lip in lips] == pytest.approx([width / 2] * 4) and all(lip.y < 0 for lip in lips)
    flanks = [face for face in shape.Faces if isinstance(face.Surface, Shapes.Plane)]
    flanks = [face for face in flanks if abs(face.Surface.Axis.z) < 0.5 and face.distToShape(shape.Face1)[0] < 1e-6]
    flare = sum(math.degrees(math.asin(abs(face.Surface.Axis.y))) for face in flanks)
    assert (len(flanks), flare) == (2, pytest.approx(part.opening_angle or 0, abs=1e-6))


def check_flanged(part, shape, size):
    start, across = -part.length / 2, size.get("flange_width_mm", size["flange_diameter_mm"])
    assert extent(shape, "Y") == pytest.approx((-across / 2, across / 2))
    assert extent(shape, "X")[1] * 2 == pytest.approx(across if "square" in part.style else size["flange_diameter_mm"])
    for rim in cylinders(shape, size["flange_diameter_mm"]):
        assert extent(rim, "Z") == pytest.approx((start, start + size["flange_thickness_mm"]))
    assert len(cylinders(shape, part.outer_diameter)) == 1
    holes, heads = (cylinders(shape, size[key]) for key in ("hole_diameter_mm", "counterbore_diameter_mm"))
    heads = [head for head in heads if not head.isSame(shape.Face1)]
    assert len(holes) == len(heads) == (4 if "bolt_circle_mm" in size or "hole_pitch_y_mm" in size else 2)
    for hole, head in zip(holes, heads):
        x, y, _ = map(abs, hole.Surface.Center)
        if "bolt_circle_mm" in size:
            assert 2 * math.hypot(x, y) == pytest.approx(size["bolt_circle_mm"])
        else:
            assert (2 * x, 2 * y) == pytest.approx((size["hole_pitch_x_mm"], size.get("hole_pitch_y_mm", 0)))
        assert head.Area == pytest.approx(math.pi * size["counterbore_diameter_mm"] * size["counterbore_depth_mm"])


def check_mounted(part, shape, size):
    low = -size.get("centre_height_mm", size.get("boss_width_mm", 0) / 2)
    if part.style == "open_block":
        low = size["centre_height_mm"] - size["height_mm"]
        check_gap(part, shape, size["opening_width_mm"])
    assert extent(shape, "X") == pytest.approx((-size["width_mm"] / 2, size["width_mm"] / 2))
    # A rail's top is the edge of its seat, which the table rounds.
    assert extent(shape, "Y") == pytest.approx((low, low + size["height_mm"]), abs=0.3 if part.kind == "rail" else 1e-5)
    diameter = size.get("hole_diameter_mm") or float(part.designations["thread"][1:])
    centres = sorted(
        (round(face.CenterOfMass.x, 5), round(face.CenterOfMass.z, 5)) for face in cylinders(shape, diameter)
    )
    pitch = size.get("hole_pitch_z_mm", 0)
    along = [-pitch / 2, pitch / 2] if pitch else [0]
    if part.kind == "rail":
        along = [-pitch, 0, pitch] if pitch else []
    elif part.style == "flange_support":
        along = [(size["flange_thickness_mm"] - part.length) / 2]
    assert centres == [(x * size["hole_pitch_x_mm"], z) for x in (-0.5, 0.5) for z in along]


def hole_centres(shape, diameter):
    return sorted((round(f.Surface.Center.x, 5), round(f.Surface.Center.z, 5)) for f in cylinders(shape, diameter))


def check_guide_block(part, shape, size):
    bed = -size["rail_height_mm"] / 2
    assert extent(shape, "X") == pytest.approx((-size["width_mm"] / 2, size["width_mm"] / 2))
    assert extent(shape, "Y") == pytest.approx((bed + size["gap_mm"], bed + size["total_height_mm"]))
    assert shape.Face1.CenterOfMass.y == pytest.approx(bed + size["total_height_mm"])
    assert extent(shape.Face1, "Z")[1] == pytest.approx(size["body_length_mm"] / 2)
    along = {side * size.get("hole_pitch_z_mm", 0) for side in (-0.5, 0.5)}
    holes = sorted((side * size["hole_pitch_x_mm"], z) for side in (-0.5, 0.5) for z in along)
    assert sorted(set(hole_centres(shape, float(part.designations["thread"][1:])))) == holes
    assert not is_solid_at(shape, (part.bore / 2, -bed, 0))


def check_guide_rail(part, shape, size):
    assert extent(shape, "X") == pytest.approx((-part.bore / 2, part.bore / 2))
    assert extent(shape, "Y") == pytest.approx((-size["height_mm"] / 2, size["height_mm"] / 2))
    assert shape.Face1.CenterOfMass.y == pytest.approx(-size["height_mm"] / 2)
    holes, pitch = hole_centres(shape, size["hole_diameter_mm"]), size["hole_pitch_z_mm"]
    assert holes == hole_centres(shape, size["counterbore_diameter_mm"])
    assert {2 * abs(x) for x, _ in holes} == {size.get("hole_pitch_x_mm", 0)}
    along = sorted({z for _, z in holes})
    assert {b - a for a, b in zip(along, along[1:])} == {pitch} and along[0] == -along[-1]
    assert size["counterbore_diameter_mm"] / 2 < RAIL_LENGTH / 2 - along[-1] < 0.7 * pitch
    head = cylinders(shape, size["counterbore_diameter_mm"])[0]
    assert extent(head, "Y") == pytest.approx(
        (size["height_mm"] / 2 - size["counterbore_depth_mm"], size["height_mm"] / 2)
    )
    assert 0.9 < 7.85e-6 * shape.Volume / part.mass_of(RAIL_LENGTH) < 1.25


@pytest.mark.parametrize("part", all_parts(), ids=lambda part: part.name)
def test_every_row_measures_as_its_table_says(part):
    shape, half = part_shape(part, RAIL_LENGTH), (part.length or RAIL_LENGTH) / 2
    assert shape.ShapeType == "Solid" and shape.isValid() and shape.Volume > 0
    assert extent(shape, "Z") == pytest.approx((-half, half))
    assert (shape.Face2.CenterOfMass.z, shape.Face3.CenterOfMass.z) == pytest.approx((-half, half))
    if part.is_guide_block or part.is_guide_rail:
        (check_guide_block if part.is_guide_block else check_guide_rail)(part, shape, part.dimensions)
        return
    assert 2 * shape.Face1.Surface.Radius == pytest.approx(part.bore)
    assert extent(shape.Face1, "Z") == pytest.approx((-half, half))
    check = check_sleeve if part.style == "sleeve" else check_flanged if part.outer_diameter else check_mounted
    check(part, shape, part.drawn_dimensions)


def layout(shape):
    """For each face, edge and vertex in order, what it is and on which side of each axis it lies."""

    def side(point):
        return tuple(value > 1e-4 for value in point)

    faces = [(type(face.Surface), side(face.CenterOfMass)[::2]) for face in shape.Faces]
    edges = [(type(edge.Curve), side(edge.CenterOfMass)[::2]) for edge in shape.Edges]
    return (*faces, *edges, *(side(vertex.Point)[::2] for vertex in shape.Vertexes))


# A profile rail's faces go by its number of holes.
@pytest.mark.parametrize("series", [name for name in series_names() if not series_parts(name)[0].is_guide_rail])
def test_sizes_with_the_same_features_number_their_elements_alike(series):
    layouts = {}
    for part in series_parts(series):
        found = layout(part_shape(part, RAIL_LENGTH))
        size = part.drawn_dimensions
        is_mostly_flange = part.style == "flange_support" and size["flange_thickness_mm"] > part.length / 2
        assert layouts.setdefault((frozenset(size), is_mostly_flange), found) == found, part.name


def test_only_the_z_option_has_a_tab():
    in_tab = (0, 22.5 + 2.2, -21 + 2.4)
    shape = part_shape(find_part("FR30Z"))
    assert shape.isValid() and is_solid_at(shape, in_tab) and extent(shape, "Y")[1] == pytest.approx(24.75)
    assert not is_solid_at(part_shape(find_part("FR30")), in_tab)


def test_a_caller_cannot_spoil_the_next_one_s_shape():
    for build in (lambda: part_shape(find_part("LM8UU")), lambda: shaft_shape(8, 100)):
        first = build()
        before = first.Volume, first.CenterOfMass
        first.scale(2)
        first.translate(App.Vector(5, 0, 0))
        assert (build().Volume, build().CenterOfMass) == before


@pytest.mark.parametrize("bore", [0, 12])
def test_shafts(bore):
    shape = shaft_shape(20, 300, bore)
    assert shape.isValid() and shape.Volume == pytest.approx(math.pi / 4 * (400 - bore**2) * 300)
    assert (shape.Face1.Surface.Radius, shape.Face2.CenterOfMass.z, shape.Face3.CenterOfMass.z) == pytest.approx(
        (10, 0, 300)
    )


def resized(name, **dimensions):
    return replace(find_part(name), dimensions={**find_part(name).dimensions, **dimensions})


def test_a_square_flange_whose_corners_are_within_its_diameter():
    holes = math.pi * (6.5**2 * 3.3 + 3.4**2 * 1.7)
    expected = 25**2 * 5 + math.pi / 4 * (15**2 * 19 - 8**2 * 24) - holes
    assert part_shape(resized("LMK8UU", flange_diameter_mm=40)).Volume == pytest.approx(expected)


def test_envelopes():
    assert envelope_shape(8, 20, outer_diameter=16).Volume == pytest.approx(math.pi * 48 * 20)
    assert envelope_shape(8, 20, width=30, height=10).Volume == pytest.approx((300 - math.pi * 16) * 20)
    assert envelope_shape(0, 20, width=30, height=10).Volume == pytest.approx(6000)


@pytest.mark.parametrize(
    ("build", "message"),
    [
        (lambda: shaft_shape(8, 100, 8), "less than its diameter"),
        (lambda: shaft_shape(8, 100, -1), "negative"),
        (lambda: shaft_shape(0, 100), "greater than zero"),
        (lambda: shaft_shape(8, math.nan), "finite"),
        (lambda: shaft_shape(8, 1e-9), "between"),
        (lambda: part_shape(find_part("SBR16")), "length of SBR16"),
        (lambda: part_shape(replace(find_part("LM8UU"), bore=16)), "LM8UU cannot be drawn: bore"),
        (lambda: part_shape(resized("LMF8UU", bolt_circle_mm=30)), "do not fit on its flange"),
        (lambda: part_shape(resized("LMK8UU", bolt_circle_mm=16)), "do not fit on its flange"),
        (lambda: envelope_shape(12, 20, width=30, height=10), "less than its outside"),
        (lambda: envelope_shape(8, 20, outer_diameter=16, width=30), "not both"),
        (lambda: envelope_shape(8, 20), "width"),
    ],
)
def test_impossible_dimensions(build, message):
    with pytest.raises(InputError, match=message):
        build()
