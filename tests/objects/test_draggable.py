"""The joints that an axis gets: nothing moves in the making, and no figure changes."""

import FreeCAD as App
import pytest
from support import containers
from support.bench import Bench
from support.workbenches import needs_assembly

from linear_bearing_wb import api, kinds
from linear_bearing_wb.objects.assembly.draggable import fix_carriage_to_bushings, make_draggable
from linear_bearing_wb.objects.base.attachment import attach
from linear_bearing_wb.objects.joining import has_assemblies, reference_to
from linear_bearing_wb.scene.scene import scene_of

V = App.Vector


def state(doc):
    places = sorted((part.name, *(round(value, 6) for value in part.box)) for part in scene_of(doc).instances)
    results = map(api.check, kinds.objects_of_kind(doc, kinds.AXIS))
    return places, [(r.verdict, round(r.moving_mass, 9), round(r.life_km), round(r.stroke, 6)) for r in results]


def joints(doc):
    return sorted(obj.JointType for obj in doc.Objects if hasattr(obj, "JointType"))


def stack(doc):
    """A rail slide, turned a quarter, on the plate of a slide on shafts."""
    lower = api.add_slide(doc, stroke=200, payload_kg=0, part="SC16UU", shaft_spacing=200)
    on_top = App.Placement(V(0, 0, 19 + 10 + 4), App.Rotation(V(0, 0, 1), 90))
    return lower, api.add_slide(doc, stroke=80, payload_kg=2, part="MGN12H", placement=on_top)


@needs_assembly
def test_a_stack_gets_one_slider_for_each_axis_and_its_rider_goes_along(doc, tmp_path):
    lower, upper = stack(doc)
    before = state(doc)
    assert api.check(lower).moving_mass > api.check(upper).moving_mass
    joined = make_draggable(upper)
    assert (state(doc), joints(doc)) == (before, ["Slider"] * 2)
    assert make_draggable(lower).added == []
    carriage = lower.Bushings[0][0].getParentGeoFeatureGroup()
    assert {kinds.kind_of(obj) for obj in carriage.Group} == {kinds.BUSHING, kinds.PLATE, kinds.SUPPORT}
    for part in (carriage, upper.Bushings[0][0].getParentGeoFeatureGroup()):
        part.Placement.Base = V(40, 0, 0)
    assert joined.assembly.solve() == 0
    doc.recompute()
    assert (state(doc)[1], api.check(upper).center_of_gravity[0]) == (before[1], pytest.approx(40))
    doc.saveCopy(str(tmp_path / "stack.FCStd"))
    opened = App.openDocument(str(tmp_path / "stack.FCStd"))
    try:
        assert state(opened) == state(doc)
    finally:
        App.closeDocument(opened.Name)


@needs_assembly
def test_moving_shafts_slide_in_grounded_bushings(doc):
    bench = Bench(doc).rails("LM12UU", xs=(-40, 40), ys=(-50, 50), span=400)
    axis = bench.axis([bench.plate()], gravity=(0, 0, -9.81), shafts_move=True)
    before = state(doc)
    ground = make_draggable(axis).added[0].ObjectToGround
    assert (state(doc), ground.Group) == (before, bench.bushings)


@needs_assembly
def test_a_solid_that_joins_the_carriage_later_is_dragged_with_it(doc):
    axis = api.add_slide(doc, stroke=100, payload_kg=1, part="SC8UU", assembly=True)
    carriage = doc.Plate.getParentGeoFeatureGroup()
    carriage.Placement.Base = V(20, 0, 0)
    motor = Bench(doc).plate(size=(10, 10, 10), centre=(20, 0, 26))
    axis.Carriage = [*((obj, "") for obj, _ in axis.Carriage), (motor, "")]
    doc.recompute()
    before = state(doc)
    fix_carriage_to_bushings(axis)
    doc.recompute()
    assert (state(doc), motor in carriage.Group) == (before, True)


@needs_assembly
@pytest.mark.parametrize("attached", ["bushings to shafts", "shafts to bushings", "bushings to the frame"])
def test_attached_parts_stay_in_a_dragged_carriage_when_the_file_is_reopened(doc, tmp_path, attached):
    bench = Bench(doc).rails("LM12UU", xs=(-40, 40), ys=(-50, 50), span=400)
    plate, frame = bench.plate(), containers.box(doc, "Frame", placement=containers.at(0, 0, -200))
    for i, bushing in enumerate(bench.bushings):
        shaft = bench.shafts[i // 2]
        attach(
            *{"bushings to shafts": (bushing, shaft), "shafts to bushings": (shaft, bushing)}.get(
                attached, (bushing, frame)
            )
        )
    assembly = containers.assembly(doc, [*bench.shafts, *bench.supports, *bench.bushings, plate, frame])
    make_draggable(bench.axis([plate], gravity=(0, 0, -9.81)))
    for obj in (plate, *bench.bushings):
        obj.Placement = containers.at(46, 0, 0).multiply(obj.Placement)
    assembly.solve()
    dragged = state(doc)[0]
    assert sorted(bushing.Placement.Base.x for bushing in bench.bushings) == pytest.approx([6, 6, 86, 86])
    doc.saveCopy(str(tmp_path / "dragged.FCStd"))
    opened = App.openDocument(str(tmp_path / "dragged.FCStd"))
    opened.recompute()
    assert state(opened)[0] == dragged


@needs_assembly
def test_a_solid_of_the_user_s_that_is_attached_to_the_guides_is_named(doc):
    bench = Bench(doc).rails("LM12UU", xs=(-40, 40), ys=(-50, 50), span=400)
    plate = bench.plate()
    place = plate.Placement
    plate.AttachmentSupport, plate.MapMode = [(bench.shafts[0], "")], "ObjectXY"
    plate.AttachmentOffset = bench.shafts[0].Placement.inverse().multiply(place)
    containers.assembly(doc, [*bench.shafts, *bench.supports, *bench.bushings, plate])
    with pytest.raises(api.InputError, match="Plate is attached to Shaft"):
        make_draggable(bench.axis([plate], gravity=(0, 0, -9.81)))
    assert (joints(doc), plate.MapMode) == ([], "ObjectXY")


@needs_assembly
def test_a_carriage_that_is_grounded_is_refused(doc):
    bench = Bench(doc).rails("LM12UU")
    assembly = containers.assembly(doc, [*bench.shafts, *bench.supports, *bench.bushings])
    for obj in (bench.shafts[0], bench.bushings[2]):
        containers.ground(assembly, obj)
    with pytest.raises(api.InputError, match="cannot slide"):
        make_draggable(bench.axis(gravity=(0, 0, -9.81)))
    assert joints(doc) == []


@needs_assembly
def test_from_1_1_a_reference_is_rooted_at_what_the_solver_moves(doc):
    """FreeCAD's getMovingPartFromSel looks into folders and link arrays, and stops at anything else."""
    loose, boxed, copied = (api.add_bushing(doc, "LM8UU") for _ in range(3))
    folder, array = doc.addObject("App::DocumentObjectGroup", "Folder"), doc.addObject("App::Link", "Array")
    array.LinkedObject, array.ElementCount = copied, 2
    part = containers.container(doc, [boxed], "Part")
    assembly = containers.assembly(doc, [folder, array, part])
    folder.addObject(loose)
    doc.recompute()
    for path, root, subname in (
        (["Folder", loose.Name], loose, ""),
        (["Array", "1"], array.ElementList[1], ""),
        (["Part", boxed.Name], part, f"{boxed.Name}."),
    ):
        assert reference_to(assembly, path, is_rooted_at_part=True) == (root, [subname] * 2)
        assert reference_to(assembly, path, is_rooted_at_part=False) == (assembly, [".".join(path) + "."] * 2)


@pytest.mark.skipif(has_assemblies(), reason="this FreeCAD has the Assembly workbench")
def test_before_1_0_it_is_refused_and_nothing_is_left(doc):
    with pytest.raises(api.InputError, match="needs FreeCAD 1.0"):
        api.add_slide(doc, stroke=100, payload_kg=1, part="SC8UU", assembly=True)
    assert doc.Objects == []


@needs_assembly
def test_a_draggable_stack_is_scanned_again_once_its_axes_are_deleted(doc):
    lower, upper = stack(doc)
    make_draggable(upper)
    masses = sorted(api.check(axis).moving_mass - 2 for axis in (lower, upper))  # less the added payload
    for axis in (upper, lower):
        doc.removeObject(axis.Name)
    doc.recompute()
    assert sorted(api.check(axis).moving_mass for axis in api.adopt(doc)) == pytest.approx(masses)
