import FreeCAD as App
import pytest
from support.driving import IMPERIAL_DECIMAL, cancel, click, ok, select, user_format
from support.panels import enter, findings, number, text, widget

from linear_bearing_wb import api, kinds
from linear_bearing_wb.axes.stacking import riders_of
from linear_bearing_wb.gui import preferences
from linear_bearing_wb.gui.panels import base
from linear_bearing_wb.gui.panels.slide import panel as slide
from linear_bearing_wb.scene.scene import scene_of


def the_axis(doc):
    (axis,) = kinds.objects_of_kind(doc, kinds.AXIS)
    return axis


def test_ok_alone_gives_a_slide_that_passes_with_labels_and_bom_in_one_undo_step(doc, screenshot, report_errors):
    panel = slide.open_panel()
    assert panel.form.minimumSizeHint().width() < 370
    verdict, deflection, mass = text("verdict"), number("deflectionFigure"), number("massFigure")
    screenshot("slide-panel")
    ok()
    result = api.check(the_axis(doc))
    assert verdict == f"Pass: {result.bushings[0].part.name}"
    assert (result.verdict, result.stroke) == ("pass", 300)
    assert (deflection, mass) == pytest.approx((result.max_deflection, result.moving_mass), rel=5e-3)
    assert len(kinds.objects_of_kind(doc, kinds.LABEL)) == 7
    assert len(kinds.objects_of_kind(doc, kinds.BOM)) == 1
    assert doc.UndoNames == ["New slide"]
    assert report_errors() == []
    doc.undo()
    assert doc.Objects == []
    doc.redo()
    # FreeCAD 1.0 complains so whenever the making of an App::Part is undone.
    assert [line for line in report_errors() if "Origin" not in line] == []
    assert api.check(the_axis(doc)).verdict == "pass"


def test_the_size_follows_what_is_typed_and_cancel_leaves_nothing(doc):
    slide.open_panel()
    light = text("verdict")
    enter(payload_kg="40")
    assert text("verdict").startswith("Pass")
    assert api.find_part(text("verdict")[6:]).bore > api.find_part(light[6:]).bore
    enter(part="LM8UU")
    assert text("verdict").startswith("Fail: LM8UU")
    assert any("deflects" in finding for finding in findings())
    enter(part="The smallest", stroke="3000")
    assert text("verdict").startswith("Fail: even with LM60UU")
    enter(kind="Supported")
    assert "on SBR" in text("parts")
    cancel()
    assert (doc.Objects, doc.UndoCount) == ([], 0)


def test_the_preferred_hardness_and_method_are_taken(doc):
    preferences.put("ShaftHardness", 55)
    preferences.put("Method", "elastic")
    try:
        slide.open_panel()
        ok()
    finally:
        for name in ("ShaftHardness", "Method"):
            preferences.put(name, preferences.DEFAULTS[name])
    assert [shaft.Hardness for shaft in kinds.objects_of_kind(doc, kinds.SHAFT)] == [55, 55]
    assert the_axis(doc).Method == "elastic"


def test_bad_input_clears_the_figures_and_keeps_the_panel_open(doc):
    slide.open_panel()
    enter(bushing_spacing="5")
    assert "apart" in text("problem")
    assert (text("verdict"), text("lifeFigure")) == ("Not checked", "\N{EN DASH}")
    ok()
    assert base.current() is not None
    assert doc.Objects == []
    enter(bushing_spacing="")
    assert text("verdict").startswith("Pass")
    assert not widget("problem").isVisible()


def test_every_field_reaches_the_slide_in_inches_and_pounds(doc):
    with user_format(IMPERIAL_DECIMAL):
        slide.open_panel()
        click(widget("more"))
        enter(stroke="10", payload_kg="10", height="2", along="1", across="-1", orientation="Vertical", kind="Pillow")
        enter(bushing_spacing="4", shaft_spacing="5", plate_thickness="0.5", density="Steel", cycles_per_minute="10")
        assert text("deflectionFigure").endswith(" in")
        ok()
    axis = the_axis(doc)
    result, (plate,) = api.check(axis), kinds.objects_of_kind(doc, "Plate")
    assert (result.stroke, result.cycles_per_minute, axis.Loads[0].Mass) == pytest.approx((254, 10, 4.5359237))
    assert [abs(value) for value in result.bushings[0].center] == pytest.approx([63.5, 0, 50.8])
    assert (plate.Thickness.Value, plate.LinearBearingDensity) == pytest.approx((12.7, 7900))
    height = result.bushings[0].part.dimensions["centre_height_mm"]
    assert tuple(axis.Loads[0].Position) == pytest.approx((25.4, -(height + 12.7 + 50.8), 25.4))


def test_a_decimal_comma_and_a_second_slide_beside_the_first(doc):
    api.add_slide(doc, stroke=100, payload_kg=1, part="SC20UU")
    with user_format(locale="de_DE"):
        slide.open_panel()
        enter(payload_kg="2,5", max_deflection="0,15")
        assert text("deflectionFigure").startswith("0,")
        ok()
    _, axis = kinds.objects_of_kind(doc, kinds.AXIS)
    assert (axis.Loads[0].Mass, axis.MaxDeflection.Value) == pytest.approx((2.5, 0.15))
    first, second = (part.Shape.BoundBox for part in doc.findObjects("App::Part"))
    assert first.YMax < second.YMin


def test_it_makes_a_document_where_there_is_none(doc):
    App.closeDocument(doc.Name)
    slide.open_panel()
    ok()
    assert the_axis(App.ActiveDocument).Verdict == "pass"


def test_its_bom_follows_an_imperial_schema(doc):
    with user_format(IMPERIAL_DECIMAL):
        slide.open_panel()
        assert text("parts").startswith("Two shafts 16 mm × 19.")
        ok()
    assert (doc.BOM.E1, doc.BOM.D2) == ("Mass each (oz)", "16 x 28 x 37 mm [0.6299 x 1.102 x 1.457 in]")


def options(name):
    return [widget(name).itemText(i) for i in range(widget(name).count())]


def test_it_offers_a_few_kinds_of_guide_and_each_can_be_checked(doc):
    slide.open_panel()
    assert 6 <= len(options("kind")) <= 10 and not widget("carrier").isVisible()
    for kind in options("kind")[:-1]:
        enter(kind=kind)
        assert text("verdict") != "Not checked", kind
        assert widget("bed").isVisible() == ("profile" in kind)
    enter(kind="Miniature")
    click(widget("more"))
    assert [option.split()[0] for option in options("series")] == ["MGN", "MGW", "SRS"]


def test_rails_get_the_bed_that_is_offered(doc, screenshot):
    slide.open_panel()
    enter(kind="Miniature")
    screenshot("slide-on-a-bed")
    ok()
    assert (the_axis(doc).Bed, [bed.Section for bed in kinds.objects_of_kind(doc, kinds.BED)]) == ("2040", ["2040"] * 2)
    assert "Bed 2040" in [doc.BOM.getContents(f"A{row}").lstrip("'") for row in range(1, 8)]


def test_it_stacks_on_the_selected_carriage_as_drawn_in_one_undo_step(doc, screenshot, report_errors):
    lower = api.add_slide(doc, stroke=300, payload_kg=0, part="HGH15CA", bed="4040")
    select((doc.Slide, "Plate."))
    panel = slide.open_panel()
    assert widget("carrier").currentText() == "The carriage of Axis" and not widget("orientation").isVisible()
    enter(kind="Pillow", stroke="150")
    drawn = {round(shape.BoundBox.ZMin, 3) for shape, _ in panel.sketch.solids}
    screenshot("slide-stacking")
    ok()
    screenshot("slide-stacked")
    assert drawn == {round(part.box.z_min, 3) for part in scene_of(doc).under(doc.Slide001)}
    assert (riders_of(lower), doc.UndoNames) == ([doc.Axis001], ["New slide"])
    doc.undo()
    assert (riders_of(lower), [obj for obj, _ in lower.Carriage]) == ([], [doc.Plate])
    assert [line for line in report_errors() if "Origin" not in line] == []
