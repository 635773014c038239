import FreeCAD as App
import FreeCADGui as Gui
import pytest
from PySide import QtCore
from support.driving import IMPERIAL_DECIMAL, cancel, click, ok, select, user_format
from support.panels import click_cell, enter, findings, number, pause, rows, small_slide, text, turn_to, widget
from support.window import settle

from linear_bearing_wb import api
from linear_bearing_wb.gui import selection
from linear_bearing_wb.gui.panels import base
from linear_bearing_wb.gui.panels.axis.panel import open_panel

DASH = "\N{EN DASH}"
TABS = ("Duty", "Drive", "Parts", "Loads", "Results", "Tool", "Plots", "Formulas")


@pytest.fixture
def axis(doc):
    return small_slide(doc)


def test_every_tab_fits_a_narrow_pane_and_looking_changes_nothing(doc, axis, screenshot):
    panel = open_panel(axis)
    for title in TABS:
        widget("tabs").setCurrentIndex(TABS.index(title))
        screenshot(f"axis-{title.lower()}", panel.form)
        assert panel.form.minimumSizeHint().width() < 370
    assert widget("tabs").sizeHint().width() < 350
    ok()
    assert doc.UndoCount == 0


def test_the_verdict_follows_and_ok_is_one_undo_step(doc, axis):
    open_panel(axis)
    assert text("verdict") == "Pass: Axis"
    enter(max_deflection="0.01", required_life_h="5000")
    assert text("verdict") == "Fail: Axis, deflection too large"
    listed = widget("findings")
    click(listed.viewport(), listed.visualItemRect(listed.item(0)).center())
    assert [obj.Name for obj in selection.objects(doc)] == ["Shaft", "Shaft001"]
    ok()
    assert (axis.Verdict, axis.RequiredLife, doc.UndoCount) == ("fail", 5000, 1)
    doc.undo()
    assert (axis.Verdict, axis.RequiredLife, axis.MaxDeflection.Value) == ("pass", 0, 0)


def test_assumed_values_are_marked(axis):
    open_panel(axis)
    assert widget("load_factor").edit.placeholderText() == "assumed: 1.5"  # NB's band up to 15 m/min
    enter(stroke="")
    assert widget("stroke").edit.placeholderText() == "assumed: 310 mm"
    assert "all of the free travel" in text("assumptions")
    assert "SC16UU" in text("dataNotes")


@pytest.mark.parametrize(
    ("field", "typed", "cause"), [("load_factor", "0.5", "at least 1"), ("cycles_per_minute", "900", "impossible")]
)
def test_no_figure_stays_up_after_bad_input(axis, field, typed, cause):
    open_panel(axis)
    enter(**{field: typed})
    assert cause in text("problem") + "".join(findings())
    assert text("verdict").startswith("Not checked")
    assert {text(f"{name}Figure") for name in ("life", "safety", "deflection", "mass")} == {DASH}
    assert rows("bushings") == rows("shafts") == rows("overall") == []
    for index in range(len(TABS)):
        widget("tabs").setCurrentIndex(index)
        settle()
    assert (widget("plot").svg, widget("formulas").toPlainText()) == (None, "")
    widget("tabs").setCurrentIndex(0)
    enter(**{field: ""})
    assert text("verdict") == "Pass: Axis"


def test_an_expression_stays_bound(doc, axis):
    axis.setExpression("Speed", "100 mm/s * 3")
    axis.setExpression("RequiredLife", "4000 * 2")
    doc.recompute()
    open_panel(axis)
    assert widget("speed").value() == pytest.approx(0.3)
    enter(speed="100", stroke="250")
    ok()
    assert (axis.Speed.Value, axis.RequiredLife, axis.Stroke.Value) == (300, 8000, 250)
    assert len(axis.ExpressionEngine) == 2


def test_it_follows_a_change_made_elsewhere(doc, axis):
    open_panel(axis)
    before = number("massFigure")
    axis.Loads[0].Mass, axis.Stroke = 7.0, 123
    doc.recompute()
    pause()
    assert number("massFigure") == pytest.approx(before + 2, abs=0.011)
    assert widget("stroke").value() == 123


def test_parts_are_added_weighed_and_removed(doc, axis):
    block = doc.addObject("Part::Box", "Block")
    block.Length = block.Width = block.Height = 100
    block.Placement.Base = App.Vector(-50, -50, 40)
    block.Label = "<b>=1+1"
    doc.recompute()
    before = api.check(axis).moving_mass
    open_panel(axis)
    turn_to("Parts")
    click(widget("addMembers"))
    assert "Select" in text("problem")
    select(block)
    click(widget("addMembers"))
    assert ["<b>=1+1", "unknown", DASH] in rows("carriage")
    assert "some mass is left out" in text("verdict")
    assert any(finding.startswith("<b>=1+1 has no density") for finding in findings())
    enter(material="PLA")
    click(widget("setDensity"))
    assert axis.MovingMass == pytest.approx(before + 1.24)
    click_cell("carriage", rows("carriage").index(["<b>=1+1", "1240 kg/m³", "1.24 kg"]))
    click(widget("removeMembers"))
    assert axis.MovingMass == pytest.approx(before)


def test_one_part_of_a_listed_container_is_removed(doc, axis):
    container = doc.addObject("App::Part", "Tools")
    container.addObjects([doc.addObject("Part::Box", name) for name in ("Kept", "Dropped")])
    container.Placement.Base.z = 50
    api.set_density(container, 1e6)
    doc.recompute()
    before = axis.MovingMass
    open_panel(axis)
    turn_to("Parts")
    select(container)
    click(widget("addMembers"))
    assert axis.MovingMass == pytest.approx(before + 2)
    click_cell("carriage", next(i for i, row in enumerate(rows("carriage")) if "Dropped" in row[0]))
    click(widget("removeMembers"))
    assert axis.MovingMass == pytest.approx(before + 1)


def test_loads_are_added_edited_and_deleted(doc, axis):
    weight = api.check(axis).moving_mass * 9.80665
    api.set_axis(axis, acceleration=None)
    open_panel(axis)
    turn_to("Loads")
    click(widget("addForce"))
    enter(loadSize="40", loadName="Cut")
    assert rows("loads") == [["Payload", "5 kg"], ["Cut", "40 N"]]
    assert api.check(axis).bushings[0].peak_load == pytest.approx((weight + 40) / 4)
    click_cell("loads", 0)
    pause()
    click(widget("deleteLoad"))
    ok()
    assert [load.Label for load in axis.Loads] == ["Cut"]
    doc.undo()
    assert [load.Label for load in axis.Loads] == ["Payload"]


def marked_formula():
    block = widget("formulas").document().begin()
    while block.isValid() and block.blockFormat().background().style() == QtCore.Qt.NoBrush:
        block = block.next()
    return block.text()


def test_each_figure_leads_to_its_formula(doc, axis):
    axis.Bushings[0][0].Label = "<i>left"
    doc.recompute()
    open_panel(axis)
    titles = [title for title, _ in rows("overall")]
    expected = {
        "bushings": [(0, 1, "Peak load"), (0, 2, "Life in hours"), (1, 3, "Static safety")],
        "shafts": [(1, 1, "deflection"), (0, 2, "tilt"), (0, 3, "Bending stress")],
        "overall": [(titles.index(title), 1, title) for title in ("Free travel", "Peak thrust", "RMS thrust")],
    }
    for table, cells in expected.items():
        for row, column, title in cells:
            turn_to("Results")
            click_cell(table, row, column)
            assert widget("formulas").isVisible()
            assert title.lower() in marked_formula().lower()
    assert rows("bushings")[0][0] == "Front left"
    assert "&lt;i&gt;left" in widget("bushings").item(0, 0).toolTip()
    for name, title in (
        ("life", "Life in hours"),
        ("safety", "Static safety"),
        ("mass", "Moving mass"),
        ("movement", "Displacement of the tool"),
        ("frequency", "Natural frequency"),
    ):
        label = widget(f"{name}Figure")
        click(label, QtCore.QPoint(6, label.height() // 2))
        assert marked_formula().startswith(title)


def test_the_elastic_method_stands_beside_the_catalogue(axis, screenshot):
    panel = open_panel(axis)
    catalogue = text("lifeFigure")
    turn_to("Plots")
    assert "Load (N)" in widget("plot").svg
    enter(plotChoice="Bent shaft")
    assert "Deflection (mm)" in widget("plot").svg
    turn_to("Duty")
    enter(method="Elastic")
    turn_to("Results")
    assert [cell.replace("\xa0", " ") for cell in rows("methods")[0]] == ["Life", text("lifeFigure"), catalogue]
    assert "catalogue method" in text("reasons")
    turn_to("Plots")
    enter(plotChoice="Ball loads")
    assert "Ball load (N)" in widget("plot").svg
    screenshot("axis-ball-loads", panel.form)


def test_imperial_units_and_a_decimal_comma(axis):
    result = api.check(axis)
    with user_format(IMPERIAL_DECIMAL, "de_DE"):
        open_panel(axis)
        assert text("deflectionFigure") == f"{result.max_deflection / 25.4:.3g} in".replace(".", ",")
        assert rows("bushings")[0][1] == f"{result.bushings[0].peak_load / 4.4482216:.3g} lbf".replace(".", ",")
        enter(stroke="7,5", required_life_h="50000000")
        assert "50\xa0000\xa0000 h" in findings()[0]
        ok()
    assert axis.Stroke.Value == pytest.approx(190.5)


def test_the_button_to_sizing_keeps_the_changes(doc, axis):
    open_panel(axis)
    enter(max_deflection="0.05")
    click(widget("toSizing"))
    pause()
    assert base.current().title == "Size axis"
    cancel()
    assert (axis.MaxDeflection.Value, doc.UndoCount) == (0.05, 1)
    assert not Gui.Control.activeDialog()


def test_a_deleted_axis_leaves_no_figures(doc, axis):
    open_panel(axis)
    doc.removeObject(axis.Name)
    doc.recompute()
    pause()
    assert (text("verdict"), text("problem")) == ("Not checked", "The axis has been deleted.")
    cancel()
