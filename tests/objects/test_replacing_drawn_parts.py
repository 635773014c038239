"""On a scanned machine, catalogue parts take the place of the user's own, which are hidden and never changed."""

import FreeCAD as App
import Part
import pytest
from pytest import approx
from support.drawn import box, rod, show, show_all, slide

from linear_bearing_wb import api, kinds
from linear_bearing_wb.objects.joining import add_fixed, add_ground, has_assemblies, new_assembly


def scanned(doc, layout="loose"):
    shapes = slide()
    if layout == "one compound":
        show(doc, Part.makeCompound([shape for group in shapes.values() for shape in group]), name="Machine")
    else:
        show_all(doc, shapes)
    if layout in ("container", "assembly"):
        parts = list(doc.Objects)
        home = doc.addObject("App::Part", "Machine") if layout == "container" else new_assembly(doc, "Machine")
        home.addObjects(parts)
        home.Placement = App.Placement(App.Vector(300, 20, 5), App.Rotation(30, 0, 0))
        doc.recompute()
    (axis,) = api.adopt(doc)
    api.set_axis(axis, stroke=200, speed=0.1)
    api.add_mass(axis, 3, api.check(axis).center_of_gravity)
    doc.recompute()
    return axis


def drawn(doc):
    own = (obj for obj in doc.Objects if obj.TypeId == "Part::Feature")
    return {obj.Name: (round(obj.Shape.Volume, 6), str(obj.Shape.BoundBox)) for obj in own}


def needing_a_bore(axis):
    return sorted({finding.object for finding in api.check(axis).findings if finding.code == "size_needs_bore"})


def figures(result):
    return result.moving_mass, result.max_deflection, result.life_km, result.free_travel, *result.shafts[0].spans


@pytest.mark.parametrize("part", ["LM16UU", "LM8UU"])
@pytest.mark.parametrize("layout", ["loose", "container", "one compound", "assembly"])
def test_the_new_parts_give_what_size_showed_in_one_undo_step(doc, layout, part):
    if layout == "assembly" and not has_assemblies():
        pytest.skip("needs FreeCAD 1.0")
    axis = scanned(doc, layout)
    before, solids, doc.UndoMode = api.check(axis), drawn(doc), 1
    choice = next(candidate for candidate in api.size(axis, "LM").tried if candidate.part == part)
    plan = api.plan_size(axis, choice)
    api.apply_size(axis, choice)
    assert figures(api.check(axis)) == approx(figures(choice.result))
    assert drawn(doc) == solids
    assert needing_a_bore(axis) == sorted({bore.holder for bore in plan.new_bores})
    assert len(needing_a_bore(axis)) == 3  # both brackets and the block
    assert {f.code for f in api.check(axis).findings} - {f.code for f in choice.result.findings} <= {
        harm.code for harm in plan.harms
    }
    hidden = sorted(name.rstrip("0123456789") for name in solids if not doc.getObject(name).Visibility)
    assert hidden == ([] if layout == "one compound" else ["Rod"] * 2 + ["Sleeve"] * 4)
    assert ("stay visible" in " ".join(plan.changes)) == (layout == "one compound")
    assert sorted(row.quantity for row in api.bom(doc)) == [2, 4]
    assert doc.UndoCount == 1
    doc.undo()
    doc.recompute()
    assert figures(api.check(axis)) == approx(figures(before))
    assert all(doc.getObject(name).Visibility for name in solids)


def test_each_holder_is_listed_until_it_is_redrawn(doc, tmp_path):
    axis = scanned(doc)
    bores = {(bore.holder, bore.old_diameter, bore.new_diameter) for bore in api.plan_size(axis, "LM16UU").new_bores}
    assert bores == {("Bracket", 12, 16), ("Bracket001", 12, 16), ("Block", 21, 28)}
    api.apply_size(axis, "LM16UU")
    sag = axis.Deflection
    doc.Bracket.Shape = doc.Bracket.Shape.cut([rod(16, -200, 200, y) for y in (-40, 40)])
    doc.recompute()
    doc.saveCopy(str(tmp_path / "resized.FCStd"))
    opened = App.openDocument(str(tmp_path / "resized.FCStd"))
    assert needing_a_bore(opened.getObject(axis.Name)) == ["Block", "Bracket001"]
    App.closeDocument(opened.Name)
    api.apply_size(axis, "LM20UU")
    assert "bored for 16 mm" in next(f.message for f in api.check(axis).findings if f.object == "Bracket")
    api.apply_size(axis, "LM16UU")
    doc.Bracket001.Shape = doc.Bracket001.Shape.cut([rod(16, -200, 200, y) for y in (-40, 40)])
    doc.Block.Shape = box((-40, 40), (-60, 60), (-15, 15)).cut([rod(28.2, -40, 40, y) for y in (-40, 40)])
    doc.recompute()
    assert (needing_a_bore(axis), axis.Deflection) == ([], approx(sag, rel=0.05))


def test_the_new_parts_move_with_the_container_of_the_old(doc):
    axis = scanned(doc, "container")
    api.apply_size(axis, "LM16UU")
    before = figures(api.check(axis))
    doc.Machine.Placement.Base.x += 500
    doc.recompute()
    assert figures(api.check(axis)) == approx(before)


@pytest.mark.skipif(not has_assemblies(), reason="needs FreeCAD 1.0")
@pytest.mark.parametrize("is_jointed", [True, False])
def test_in_an_assembly_a_new_part_gets_a_joint_only_where_the_drawn_one_had_one(doc, is_jointed):
    def count():
        return sum(hasattr(obj, "JointType") for obj in doc.Objects)

    axis = scanned(doc, "assembly")
    (assembly,) = doc.findObjects("Assembly::AssemblyObject")
    if is_jointed:
        add_ground(assembly, ["Base"])
        add_fixed(assembly, ["Base"], ["Rod"])
        doc.recompute()
    before = count()
    api.apply_size(axis, "LM16UU")
    assert count() == before + is_jointed and axis.Verdict == "warning"


def test_a_part_with_the_same_outline_only_changes_its_name(doc):
    axis = scanned(doc)
    count = len(doc.Objects)
    api.apply_size(axis, "RJ4JP-01-12")
    assert len(doc.Objects) == count and api.check(axis).bushings[0].part.name == "RJ4JP-01-12"


@pytest.mark.parametrize("title", ["Long bushings", "Clamped ends", "Wider spacing"])
def test_compare_s_rows_apply_and_leave_the_drawn_rods(doc, title):
    axis = scanned(doc)
    row = next(variant for variant in api.compare(axis) if variant.title.startswith(title))
    api.apply_change(axis, row)
    assert figures(api.check(axis)) == approx(figures(row.result))
    assert doc.Rod.Visibility and doc.Sleeve.Visibility == (title == "Clamped ends")


def test_a_feature_that_waits_to_be_rebuilt_is_left_waiting(doc):
    axis = scanned(doc)
    foot = doc.addObject("Part::Box", "Foot")
    foot.Placement.Base.z = -200
    doc.recompute()
    cut = doc.addObject("Part::Cut", "Old")  # as in a file from an older FreeCAD, rebuilding it would fail
    cut.Base = foot
    api.apply_size(axis, "LM16UU")
    assert cut.isValid() and "Touched" in cut.State and axis.Verdict == "warning"


def test_a_new_scan_passes_over_the_replaced_parts(doc):
    axis = scanned(doc, "one compound")
    api.apply_size(axis, "LM16UU")
    before = figures(api.check(axis))
    api.adopt(doc)
    assert kinds.objects_of_kind(doc, kinds.AXIS) == [axis]
    assert figures(api.check(axis)) == approx(before)
