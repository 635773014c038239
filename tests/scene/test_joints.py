import FreeCAD as App
import pytest
from support.containers import V, assembly, at, box, container, ground, join, link, names, recomputed
from support.workbenches import needs_assembly

from linear_bearing_wb import api
from linear_bearing_wb.errors import InputError
from linear_bearing_wb.objects.joining import active_assembly, add_slider, insert_into_assembly
from linear_bearing_wb.scene.joints import fixed_to, slider_stroke


def slide(doc, bushing_turn=(0, 0, 0)):
    """Base - shaft = bushing - plate - motor, where = slides."""
    shaft, bushing = api.add_shaft(doc, 8, 300), api.add_bushing(doc, "LM8UU", at(z=100, turn=bushing_turn))
    shaft.Label, bushing.Label = "Shaft", "Bushing"
    others = [box(doc, name, at(20 * i + 20, 0, 90)) for i, name in enumerate(["Base", "Plate", "Motor"])]
    parent = assembly(doc, [shaft, bushing, *others])
    doc.recompute()
    ground(parent, doc.Base)
    for pair in (doc.Base, shaft), (bushing, doc.Plate), (doc.Motor, doc.Plate):
        join(parent, "Fixed", *pair)
    return parent, shaft, bushing, add_slider(parent, bushing, shaft)


def limit(joint, low, high):
    joint.EnableLengthMin, joint.LengthMin, joint.EnableLengthMax, joint.LengthMax = True, low, True, high


def read(doc, *pick):
    scene = recomputed(doc)
    bushings = [each for each in scene.under(*pick) if each.kind == "Bushing"]
    assert bushings
    return names(fixed_to(scene, bushings)), slider_stroke(scene, bushings)


def test_with_no_assembly_there_is_nothing(doc):
    bushing = api.add_bushing(doc, "LM8UU")
    assert read(doc, bushing) == ([], None)
    assert active_assembly(doc) is None
    with pytest.raises(InputError, match="not an Assembly"):
        insert_into_assembly(container(doc, []), bushing)


@needs_assembly
def test_fixed_parts_are_the_carriage_and_limits_the_stroke(doc):
    _, _, bushing, slider = slide(doc)
    assert read(doc, bushing) == (["Motor", "Plate"], None)
    limit(slider, 40, 220)
    assert read(doc, bushing) == (["Motor", "Plate"], 180)
    doc.Fixed002.Activated = slider.EnableLengthMax = False
    assert read(doc, bushing) == (["Plate"], None)


@needs_assembly
def test_solving_again_is_no_change_but_a_new_limit_is(doc):
    parent, _, _, slider = slide(doc)
    revision = recomputed(doc).revision
    parent.touch()
    assert recomputed(doc).revision == revision
    limit(slider, 40, 220)
    assert recomputed(doc).changes_since(revision) is None


@needs_assembly
def test_a_pulley_travels_but_a_lead_screw_and_the_ground_do_not(doc):
    parent, _, bushing, _ = slide(doc)
    parent.addObjects([box(doc, "Pulley", at(0, 50, 0)), box(doc, "Screw", at(0, 90, 0))])
    join(parent, "Revolute", doc.Plate, doc.Pulley)
    join(parent, "Revolute", doc.Base, doc.Screw)
    join(parent, "Parallel", doc.Plate, doc.Screw)
    assert read(doc, bushing)[0] == ["Motor", "Plate", "Pulley"]


@needs_assembly
def test_the_slider_of_a_cross_slide_is_not_this_stroke(doc):
    parent, _, bushing, slider = slide(doc)
    across = at(0, 50, 100, turn=(0, 90, 0))
    rider, rail = api.add_bushing(doc, "LM8UU", across * at(z=30)), api.add_shaft(doc, 8, 100, across)
    rail.Label = "Rail"
    parent.addObjects([rider, rail])
    join(parent, "Fixed", doc.Plate, rail)
    limit(add_slider(parent, rider, rail), 20, 70)
    limit(slider, 40, 220)
    assert read(doc, bushing) == (["Motor", "Plate", "Rail"], 180)
    assert read(doc, rider) == ([], 50)


@needs_assembly
@pytest.mark.parametrize("rigid", [True, False])
def test_each_copy_of_a_sub_assembly_has_its_own_carriage(doc, rigid):
    source, _, _, slider = slide(doc)
    limit(slider, 40, 220)
    machine = assembly(doc, [box(doc, "Tool", at(0, 300, 0))], "Machine")
    copies = [machine.newObject("Assembly::AssemblyLink", name) for name in ("Left", "Right")]
    for i, copy in enumerate(copies):
        copy.LinkedObject = source
        copy.Placement = at(0, 100 * i + 100, 0)
        doc.recompute()
        copy.Rigid = rigid
    scene = recomputed(doc)
    assert len(scene.of_kind("Bushing")) == 2
    plate = next(each for each in scene.under(copies[0]) if each.source is doc.Plate)
    join(machine, "Fixed", plate.subname, doc.Tool)
    scene = recomputed(doc)
    for copy, expected in zip(copies, (["Motor", "Plate", "Tool"], ["Motor", "Plate"])):
        bushings = [each for each in scene.under(copy) if each.kind == "Bushing"]
        carriage = fixed_to(scene, bushings)
        assert sorted(each.source.Name for each in carriage) == expected
        assert all(copy in each.path or each.name == "Tool" for each in carriage)
        assert slider_stroke(scene, bushings) == 180


@needs_assembly
@pytest.mark.parametrize("turn", [(0, 0, 0), (35, 0, 0), (35, 180, 0)])
def test_a_slider_moves_nothing_and_outlives_resizing_and_reloading(doc, tmp_path, turn):
    parent, shaft, bushing, _ = slide(doc, turn)
    placement, names_before = bushing.Placement, (parent.Name, bushing.Name)
    doc.recompute()
    assert parent.solve() == 0
    assert bushing.Placement.isSame(placement, 1e-6)
    bushing.PartNumber, shaft.Diameter = "SC12UU", 12
    doc.recompute()
    doc.saveAs(str(tmp_path / "slide.FCStd"))
    App.closeDocument(doc.Name)
    doc = App.openDocument(str(tmp_path / "slide.FCStd"))
    parent, bushing = (doc.getObject(name) for name in names_before)
    bushing.Placement = at(3, 2, 0) * bushing.Placement
    assert parent.solve() == 0
    assert bushing.Placement.Base.isEqual(V(0, 0, 100), 1e-4)
    assert bushing.Placement.Rotation.isSame(placement.Rotation, 1e-6)


@needs_assembly
def test_inserting_keeps_a_part_where_it_is_and_links_can_be_joined(doc):
    parent = assembly(doc, [])
    parent.Placement = at(10, 20, 30, turn=(90, 0, 0))
    shaft, bushing = (
        api.add_shaft(doc, 8, 300, at(5, 0, 0)),
        link(doc, api.add_bushing(doc, "LM8UU"), placement=at(5, 0, 70)),
    )
    with pytest.raises(InputError, match="must be one (shaft|bushing) inside Assembly"):
        add_slider(parent, bushing, shaft)
    for obj in shaft, bushing:
        insert_into_assembly(parent, obj)
    ground(parent, shaft)
    add_slider(parent, bushing, shaft)
    scene = recomputed(doc)
    assert parent.solve() == 0
    assert [tuple(each.placement.Base) for each in scene.under(parent)] == [pytest.approx((5, 0, z)) for z in (0, 70)]
