"""A slide fits together, its preview is its check, and both stay true when it takes another size."""

import itertools
import math

import FreeCAD as App
import pytest

from linear_bearing_wb import api, kinds
from linear_bearing_wb.calc.check import check
from linear_bearing_wb.objects.resizing import plan_size
from linear_bearing_wb.objects.slide.design import ORIENTATIONS, SlideDesign, choose, sizes_in, try_part

V = App.Vector
DUTY = {"cycles_per_minute": 20, "speed": 0.4, "acceleration": 2}
ONE_OF_EACH_STYLE = ["LM8UU", "LM20UU-AJ", "LM16UU-OP", "LMF12UU", "LMH20UU", "SC8UU", "SBR20UU", "FRA20", "LB25NY"]
ONE_OF_EACH_STYLE += ["MGN12H", "HGH20CA", "SW8", "RJ4JP-01-08"]


def of_kind(doc, kind):
    return kinds.objects_of_kind(doc, kind)


def assert_fits_together(axis):
    """At both ends of the stroke nothing overlaps, and the plate lies on each mount with its holes in line."""
    doc = axis.Document
    assert all(obj.isValid() for obj in doc.Objects)
    (plate,) = of_kind(doc, "Plate")
    moving = [plate, *of_kind(doc, kinds.BUSHING), *of_kind(doc, kinds.HOUSING)]
    standing = [*of_kind(doc, kinds.SHAFT), *of_kind(doc, kinds.SUPPORT)]
    pairs = [(a.Label, a.Shape, b) for group in (moving, standing) for a, b in itertools.combinations(group, 2)]
    for side, (a, b) in itertools.product((-1, 1), itertools.product(moving, standing)):
        pairs.append((a.Label, a.Shape.translated(V(side * axis.Stroke.Value / 2, 0, 0)), b))
    for name, shape, other in pairs:
        # The slide is symmetric about its travel, so one side will do.
        if min(shape.BoundBox.Center.y, other.Shape.BoundBox.Center.y) > -1 and shape.BoundBox.intersect(
            other.Shape.BoundBox
        ):
            assert shape.common(other.Shape).Volume < 1e-3, f"{name} runs into {other.Label}"
    underside = plate.Shape.BoundBox.ZMin
    holes = hole_centres(plate.Shape, underside)
    for mount in plate.Mounts:
        assert max(vertex.Z for vertex in mount.Shape.Vertexes) == pytest.approx(underside)
        theirs = hole_centres(mount.Shape, underside)
        assert sum(any((a - b).Length < 1e-6 for b in theirs) for a in holes) == len(holes) / len(plate.Mounts) >= 2


def hole_centres(shape, z):
    circles = (edge.Curve for edge in shape.Edges if edge.Curve.TypeId == "Part::GeomCircle" and edge.isClosed())
    return [circle.Center for circle in circles if abs(circle.Center.z - z) < 1e-6]


def assert_same_figures(found, expected):
    assert found.has_figures
    # A part with no mass in its table is weighed by its outline beforehand, and by its solid once it is built.
    tolerance = 1e-6 if found.bushings[0].part.mass_kg else 1e-2
    assert {f.code for f in found.findings} == {f.code for f in expected.findings}
    for name in (
        "moving_mass",
        "free_travel",
        "life_km",
        "life_h",
        "static_safety",
        "max_deflection",
        "natural_frequency",
    ):
        assert getattr(found, name) == pytest.approx(getattr(expected, name), rel=tolerance), name
    assert found.center_of_gravity == pytest.approx(expected.center_of_gravity, abs=100 * tolerance)


@pytest.mark.parametrize(("part", "orientation"), list(zip(ONE_OF_EACH_STYLE, itertools.cycle(ORIENTATIONS))))
def test_a_slide_fits_together_and_checks_as_its_preview(doc, part, orientation):
    axis = api.add_slide(
        doc, stroke=250, payload_kg=6, payload_at=(15, -20, 40), orientation=orientation, part=part, **DUTY
    )
    assert_fits_together(axis)
    design = SlideDesign(250, 6, (15, -20, 40), orientation, settings=DUTY)
    assert_same_figures(api.check(axis), check(design.model(api.find_part(part))))


def test_one_block_on_one_rail(doc):
    layout = {"guides": 1, "bushings_per_guide": 1}
    axis = api.add_slide(doc, stroke=200, payload_kg=1, payload_at=(0, 20, 10), part="MGN12H", **layout, **DUTY)
    assert_fits_together(axis)
    result = api.check(axis)
    assert_same_figures(
        result, check(SlideDesign(200, 1, (0, 20, 10), settings=DUTY, **layout).model(result.bushings[0].part))
    )
    # The block is 45.4 mm long, and 5 mm are left at each end.
    assert ([rail.length for rail in result.rails], len(result.bushings), result.shafts) == ([256], 1, ())
    assert result.life_km > 0
    api.apply_size(axis, "MGN15H")
    assert_fits_together(axis)
    assert "two shafts" in plan_size(axis, "LM12UU").refusal


def test_an_inch_slide_says_that_its_supports_are_to_be_made(doc):
    api.add_slide(doc, stroke=200, payload_kg=1, part="SW10")
    assert [shaft.Diameter.Value for shaft in of_kind(doc, kinds.SHAFT)] == [15.875] * 2
    assert {(s.PartNumber, s.Notes[0][:17]) for s in of_kind(doc, kinds.SUPPORT)} == {
        ("Own support, 5/8 in", "No catalogue part")
    }


def test_the_figures_of_a_plain_slide_by_hand(doc):
    axis = api.add_slide(doc, stroke=300, payload_kg=10, part="SC20UU", bushing_spacing=100, shaft_spacing=120)
    result = api.check(axis)
    # The blocks are 50 x 54 mm and 0.237 kg, with four M6 threads each.
    plate_kg = (150 * 174 - 16 * math.pi * 3.3**2) * 10 * 2700e-9
    assert result.moving_mass == pytest.approx(10 + 4 * 0.237 + plate_kg)
    assert [b.peak_load for b in result.bushings] == pytest.approx([result.moving_mass * 9.80665 / 4] * 4)
    assert result.free_travel == pytest.approx(310)
    assert [shaft.length for shaft in result.shafts] == pytest.approx([310 + 150 + 2 * 20] * 2)


@pytest.mark.parametrize(
    ("orientation", "travel", "payload"),
    [("horizontal", 0, (0, 0, 1)), ("wall", 0, (0, -1, 0)), ("vertical", 2, (0, -1, 0)), ("ceiling", 0, (0, 0, -1))],
)
def test_orientations(doc, orientation, travel, payload):
    at = V(100, 200, 300)
    placement = App.Placement(at, App.Rotation())
    axis = api.add_slide(doc, stroke=100, payload_kg=1, orientation=orientation, part="SC8UU", placement=placement)
    assert api.check(axis).shafts[0].direction[travel] == pytest.approx(1)
    assert tuple(axis.Loads[0].Position) == pytest.approx(tuple(at + V(*payload) * (11 + 10)))


def test_a_series_gives_its_smallest_size_that_passes(doc):
    needs = {**DUTY, "required_life_h": 20_000, "max_deflection": 0.1}
    result = api.check(api.add_slide(doc, stroke=300, payload_kg=10, series="LM", **needs))
    assert result.verdict == "pass"
    smaller = [part for part in sizes_in("LM") if part.bore < result.shafts[0].diameter]
    assert smaller
    assert {try_part(SlideDesign(300, 10, settings=needs), part).result.verdict for part in smaller} == {"fail"}


def test_hardness_and_method_reach_the_preview_and_the_slide(doc):
    hard = check(SlideDesign(250, 6, settings=DUTY).model(api.find_part("LM16UU")))
    soft = check(SlideDesign(250, 6, settings=DUTY, hardness=50).model(api.find_part("LM16UU")))
    assert soft.life_km == pytest.approx(hard.life_km * 0.5**3)
    choices = {"hardness": 50, "method": "elastic"}
    result = api.check(api.add_slide(doc, stroke=250, payload_kg=6, part="LM16UU", **choices, **DUTY))
    assert result.method == "elastic"
    assert_same_figures(result, check(SlideDesign(250, 6, settings=DUTY, **choices).model(api.find_part("LM16UU"))))


def test_a_size_up_is_taken_to_be_rid_of_a_warning():
    design = SlideDesign(400, 5)
    assert try_part(design, api.find_part("LM8UU")).result.verdict == "warning"
    assert choose(design, "LM").result.verdict == "pass"


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"stroke": 0}, "stroke"),
        ({"hardness": 600}, "HRC scale"),
        ({"method": "exact"}, "method"),
        ({"payload_kg": math.nan}, "payload"),
        ({"payload_at": (1, 2)}, "payload's place"),
        ({"orientation": "sideways"}, "orientation"),
        ({"series": "SK"}, "no bushings"),
        ({"series": "nothing"}, "no series"),
        ({"part": "SK8"}, "SK8"),
        ({"part": "LM4UU"}, "no support"),
        ({"part": "LM20UU", "bushing_spacing": 30}, "at least 42 mm apart"),
        ({"part": "SC20UU", "shaft_spacing": 55}, "at least 60 mm apart"),
        ({"payload_kg": 1e5, "series": "SC"}, "No size of SC"),
        ({"guides": 1}, "two shafts"),
        ({"guides": 3}, "1 or 2 guides"),
        ({"assembly": "yes"}, "Assembly"),
        ({"sped": 1}, "no setting called 'sped'"),
        ({"machine": "lathe"}, "machine"),
        ({"lubricant": "butter"}, "lubricant"),
        ({"speed": 0.01, "cycles_per_minute": 100}, "impossible"),
        ({"placement": (0, 0, 0)}, "placement"),
    ],
)
def test_bad_input_leaves_nothing_behind(doc, changes, cause):
    with pytest.raises(api.InputError, match=cause):
        api.add_slide(doc, **{"stroke": 200, "payload_kg": 2, **changes})
    assert doc.Objects == []


def test_the_plate_follows_its_thickness_and_its_mounts(doc):
    axis = api.add_slide(doc, stroke=200, payload_kg=0, part="LM12UU", bushing_spacing=80)
    (plate,) = of_kind(doc, "Plate")
    before, volume = axis.MovingMass, plate.Shape.Volume
    plate.Thickness = 20
    doc.recompute()
    assert axis.MovingMass - before == pytest.approx(volume * 2700e-9)
    for bushing in of_kind(doc, kinds.BUSHING):
        bushing.Placement.Base.x *= 1.1
    doc.recompute()
    assert plate.Length.Value == pytest.approx(88 + 30)
    assert_fits_together(axis)


@pytest.mark.parametrize(
    ("first", "then"),
    [
        ("LM12UU", "LM25UU"),
        ("LM20UU", "SC10UU"),
        ("SC16UU", "LMK20UU"),
        ("LM16UU", "SBR20UU"),
        ("SBR16UU", "SBR25UU"),
        ("SBR20UU", "LM20UU-OP"),
        ("SBR16UU", "SC16UU"),
        ("LM12UU", "MGN12H"),
        ("MGN12H", "HGH15CA"),
        ("HGH15CA", "LM12UU"),
        ("LM12UU", "SW8"),
        ("LM10UU", "RJ4JP-01-08"),
    ],
)
def test_another_size_fits_together_and_checks_as_sizing_said(doc, first, then):
    placement = App.Placement(V(10, 20, 30), App.Rotation(V(1, 2, 3), 25))
    axis = api.add_slide(
        doc, stroke=250, payload_kg=6, payload_at=(15, -20, 40), part=first, placement=placement, **DUTY
    )
    (plate,) = of_kind(doc, "Plate")
    top = plate.Shape.BoundBox.ZMax
    part = api.find_part(then)
    sizing = api.size(axis, part.series)
    (promised,) = (c.result for c in (*sizing, *sizing.ruled_out) if c.data == part)
    api.apply_size(axis, then)
    assert_fits_together(axis)
    assert_same_figures(api.check(axis), promised)
    # Guides are cut to whole millimetres, each time.
    spare = sum(api.find_part(name).length % 1 > 0 for name in (first, then))
    assert 260 - 1e-6 < api.check(axis).free_travel < 260 + spare + 1e-6
    assert plate.Shape.BoundBox.ZMax == pytest.approx(top)


def test_resizing_makes_room_for_a_longer_stroke_and_is_one_undo_step(doc):
    axis = api.add_slide(doc, stroke=200, payload_kg=2, part="LM16UU", **DUTY)
    api.set_axis(axis, stroke=300)
    doc.recompute()
    before = api.check(axis)
    doc.UndoMode = 1
    api.apply_size(axis, "SC16UU")
    assert api.check(axis).free_travel == pytest.approx(310)
    doc.undo()
    doc.recompute()
    assert len(of_kind(doc, kinds.HOUSING)) == 4
    assert_same_figures(api.check(axis), before)


def test_a_size_that_has_no_room_is_refused(doc):
    axis = api.add_slide(doc, stroke=200, payload_kg=2, part="LM8UU")
    with pytest.raises(api.InputError, match="apart"):
        api.apply_size(axis, "LM40UU")
    assert {bushing.PartNumber for bushing in of_kind(doc, kinds.BUSHING)} == {"LM8UU"}


def test_a_saved_slide_can_still_be_resized(doc, tmp_path):
    api.add_slide(doc, stroke=200, payload_kg=2, part="LM12UU")
    doc.saveCopy(str(tmp_path / "slide.FCStd"))
    opened = App.openDocument(str(tmp_path / "slide.FCStd"))
    try:
        (axis,) = of_kind(opened, kinds.AXIS)
        api.apply_size(axis, "LM20UU")
        assert_fits_together(axis)
    finally:
        App.closeDocument(opened.Name)


def test_a_load_stays_on_its_face_when_the_plate_gets_other_holes(doc):
    axis = api.add_slide(doc, stroke=200, payload_kg=2, part="LM8UU", shaft_spacing=100)
    (plate,) = of_kind(doc, "Plate")
    for housing in plate.Mounts:
        housing.TwoHoles = True
    doc.recompute()
    faces = len(plate.Shape.Faces)
    normals = [face.normalAt(0, 0) for face in plate.Shape.Faces[:6]]
    api.apply_size(axis, "SC12UU")
    assert len(plate.Shape.Faces) > faces
    assert all(face.normalAt(0, 0).isEqual(normal, 1e-9) for face, normal in zip(plate.Shape.Faces, normals))
    assert plate.Shape.isValid()
