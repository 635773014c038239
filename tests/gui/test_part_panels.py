"""The panels for housings, pockets, custom bearings and density."""

import math

import FreeCADGui as Gui
import pytest
from support import containers
from support.bench import Bench
from support.containers import at
from support.driving import answering, cancel, choose, click, ok, panel, run, select, touched, type_into

from linear_bearing_wb import api, kinds
from linear_bearing_wb.parts.coefficients import find_coefficients


def look():
    Gui.ActiveDocument.ActiveView.viewIsometric()
    Gui.ActiveDocument.ActiveView.fitAll()


def test_a_housing_for_a_pair_is_weighed_with_their_axis(doc, screenshot):
    bench = Bench(doc).rails("LM8UU", xs=(-15, 15))
    axis = bench.axis(force=(0, 0, -10))
    before = axis.MovingMass
    select(*bench.bushings[:2])
    run("InsertHousing")
    click(panel().shared)
    assert len(panel().objects) == 2
    click(panel().shared)
    type_into(panel().housing.fields["Wall"], "0.1")
    ok()
    assert "wall" in panel().problem.text()
    type_into(panel().housing.fields["Wall"], "5")
    choose(panel().density.material, "Aluminium")
    look()
    screenshot("housing-panel")
    ok()
    (housing,) = kinds.objects_of_kind(doc, kinds.HOUSING)
    assert (housing.Wall.Value, housing.Count, doc.UndoNames, touched(doc)) == (5, 2, ["Insert housing"], [])
    assert axis.MovingMass - before == pytest.approx(housing.Shape.Volume * 2700e-9)
    housing.ViewObject.doubleClicked()
    type_into(panel().housing.fields["Wall"], "7")
    panel().reject()
    assert housing.Wall.Value == 5
    doc.undo()
    doc.recompute()
    assert (kinds.objects_of_kind(doc, kinds.HOUSING), axis.MovingMass) == ([], before)


def test_a_block_takes_no_housing_and_nothing_is_left(doc):
    select(api.add_bushing(doc, "SC8UU"))
    doc.recompute()
    with answering() as texts:
        run("InsertHousing")
    assert "SC8UU" in texts[0]
    assert (len(doc.Objects), doc.UndoCount, panel()) == (1, 0, None)


@pytest.mark.parametrize("is_kept", [True, False])
def test_a_pocket_takes_its_solids_place_and_gives_it_back(doc, screenshot, is_kept):
    block, bushing = containers.box(doc, size=(40, 40, 24)), api.add_bushing(doc, "LM8UU", at(20, 20, 12))
    doc.recompute()
    select(block, bushing)
    run("InsertPocket")
    choose(panel().seat.fields["Fit"], "3D printed")
    type_into(panel().seat.fields["Clearance"], "0.3")
    if is_kept:
        look()
        screenshot("pocket-panel")
        ok()
        assert doc.Pocket.Shape.Volume == pytest.approx(24 * (40 * 40 - math.pi * 15.3**2 / 4))
        assert (doc.Pocket.ViewObject.claimChildren(), block.Visibility, doc.UndoCount) == ([block], False, 1)
        select(doc.Pocket)
        Gui.runCommand("Std_Delete")
    else:
        cancel()
    assert (doc.Objects, block.ViewObject.Visibility, touched(doc)) == ([block, bushing], True, [])


def test_a_custom_guide_takes_its_coefficients_by_name(doc, screenshot):
    run("InsertCustomBearing")
    forms = panel().bearing
    ok()
    assert panel().problem.text() == "Still to enter: Bore, Length, Outer diameter."
    type_into(forms.moments.fields["CoefficientsOf"], "SGL15X")
    assert "nearest" in panel().problem.text()
    forms.moments.fields["CoefficientsOf"].setText("SGL15F")
    assert panel().bearing.part.value("Family") == "slide_guide"
    for name, text in {"PartNumber": "<b>=1+1", "Length": "40", "Width": "34", "Height": "24"}.items():
        type_into(forms.part.fields[name], text)
    type_into(forms.ratings.fields["DynamicRating"], "7.29 kN")
    type_into(forms.moments.fields["RollCoefficient"], "0.125")
    screenshot("custom-bearing-panel")
    ok()
    bearing, pitch = doc.Bearing, find_coefficients("SGL15F").pitch
    assert (bearing.PartNumber, bearing.DynamicRating.getValueAs("N").Value) == ("<b>=1+1", 7290)
    assert (bearing.PitchCoefficient, bearing.RollCoefficient) == (pitch, 0.125)
    assert bearing.Shape.Volume == pytest.approx(40 * 34 * 24)
    bearing.ViewObject.doubleClicked()
    type_into(panel().bearing.ratings.fields["StaticRating"], "9000")
    ok()
    assert (bearing.RollCoefficient, bearing.StaticRating.getValueAs("N").Value, doc.UndoCount) == (0.125, 9000, 2)


def test_a_custom_bearing_shows_the_selected_solid_where_it_is(doc):
    solid = containers.box(doc, placement=at(5, 6, 7, turn=(90, 0, 0)), size=(50, 30, 20))
    doc.recompute()
    select(solid)
    run("InsertCustomBearing")
    choose(panel().travel, "X")
    choose(panel().bearing.part.fields["Family"], "Slide guide")
    type_into(panel().bearing.part.fields["PartNumber"], "Guide")
    ok()
    bearing = doc.Bearing
    assert (bearing.Length.Value, bearing.ViewObject.claimChildren(), solid.Visibility) == (50, [solid], False)
    assert bearing.Shape.common(solid.Shape).Volume == pytest.approx(50 * 30 * 20)
    assert tuple(bearing.Placement.multVec(containers.V(0, 0, 25))) == pytest.approx((-10, 56, 17))
    doc.undo()
    assert (doc.Objects, solid.Visibility) == ([solid], True)


def test_density_from_a_material_or_typed(doc, screenshot):
    block = containers.box(doc, size=(100, 100, 100))
    doc.recompute()
    select((block, "Face1"))
    run("SetDensity")
    ok()
    assert "Choose a material" in panel().problem.text()
    choose(panel().box.material, "Unhardened steel")
    assert panel().mass.text() == "Mass: 7.8 kg"
    screenshot("density-panel")
    cancel()
    assert not hasattr(block, "LinearBearingDensity")
    run("SetDensity")
    type_into(panel().box.field, "1.25 g/cm^3")
    ok()
    assert (block.LinearBearingDensity, doc.UndoNames) == (pytest.approx(1250), ["Set material"])
