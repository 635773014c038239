"""From somebody's machine to colours, labels and BOM, with the corrections that the scan panel offers."""

import shutil

import FreeCAD as App
import Part
import pytest
from PySide import QtCore, QtGui
from pytest import approx
from support import pointing
from support.drawn import box, show, show_all, slide, tube
from support.driving import cancel, choose, click, ok, press, run, select, touched
from support.other_models import MODELS, NO_MODELS, WHY_SKIPPED
from support.panels import click_cell, click_finding, enter, findings, rows, text, turn_to, widget
from support.pointing import colour_at, pixel_of
from support.rendering import look, render
from support.window import settle, wait_until

from linear_bearing_wb import api, kinds
from linear_bearing_wb.gui.overlay import palette
from linear_bearing_wb.gui.overlay.colours import colours_of
from linear_bearing_wb.gui.panels import base

TOOL = box((0, 20), (80, 100), (40, 50))  # touches nothing


def finish():
    """OK leads on to the overview."""
    ok()
    wait_until(lambda: base.current() and base.current().title == "Machine")
    ok()


def row(text):
    *_, item = widget("found").findItems(text, QtCore.Qt.MatchEndsWith | QtCore.Qt.MatchRecursive)
    widget("found").setCurrentItem(item)
    return item


def take_from_the_menu(start):
    menu = QtGui.QApplication.activePopupWidget()
    action = next(action for action in menu.actions() if action.text().startswith(start))
    menu.setActiveAction(action)
    press(menu, QtCore.Qt.Key_Return)
    settle()


def answer(start):
    buttons = base.current().form.findChildren(QtGui.QPushButton, "answer")
    click(next(button for button in buttons if button.text().startswith(start) and button.isVisible()))
    settle()


def is_in(doc, point, colour):
    return abs(colour_at(doc, render(doc), point) - QtGui.QColor(colour).getRgb()[:3]).max() < 14


def test_accept_is_one_undo_step_and_leads_to_the_results(doc, screenshot):
    show_all(doc, slide())
    look(doc)
    before = len(doc.Objects)
    run("Scan")
    assert text("summary").startswith("Nothing is in doubt") and findings() == []
    screenshot("scan-panel")
    turn_to("Masses")
    enter(density="2700")
    turn_to("Duty and limits")
    enter(cycles_per_minute="30")
    finish()
    assert (doc.Axis.Verdict, doc.Axis.CyclesPerMinute) == ("pass", 30)
    assert doc.Axis.MovingMass == approx(2700e-9 * (doc.Block.Shape.Volume + doc.Plate.Shape.Volume) + 4 * 0.0315)
    assert [len(kinds.objects_of_kind(doc, kind)) for kind in (kinds.LABEL, kinds.BOM)] == [7, 1]
    assert (touched(doc), len(colours_of(doc).guides)) == ([], 6)
    doc.undo()
    assert len(doc.Objects) == before and not hasattr(doc.Plate, "LinearBearingDensity")


def test_cancel_leaves_nothing(doc):
    show_all(doc, slide())
    look(doc, "Top")
    before, plain = (len(doc.Objects), doc.UndoCount), render(doc, (500, 400))
    run("Scan")
    assert is_in(doc, (-45, 10, 25), palette.CARRIAGE_COLOURS[0]) and is_in(doc, (100, 42, 6), palette.GUIDE_COLOUR)
    row("Plate")
    assert is_in(doc, (-45, 10, 25), palette.MARKED_COLOUR)
    cancel()
    assert (len(doc.Objects), doc.UndoCount) == before and (render(doc, (500, 400)) == plain).all()


@pytest.mark.parametrize("in_one_object", [False, True])
def test_a_click_moves_a_body_to_another_link(doc, in_one_object):
    shapes = {**slide(), "Tool": [TOOL]}
    show_all(doc, {"All": [Part.Compound(sum(shapes.values(), []))]} if in_one_object else shapes)
    look(doc, "Top")
    run("Scan")
    pointing.click_at(doc, pixel_of(doc, (10, 90, 50)))
    take_from_the_menu("X axis carriage")
    assert is_in(doc, (10, 90, 50), palette.CARRIAGE_COLOURS[0])
    enter(target="moves it to: Frame")
    pointing.click_at(doc, pixel_of(doc, (-45, 10, 25)))
    assert not is_in(doc, (-45, 10, 25), palette.CARRIAGE_COLOURS[0])
    pointing.click_at(doc, pixel_of(doc, (100, 40, 6)))
    assert "is a guide" in text("problem")
    turn_to("Masses")
    enter(density="1000")
    finish()
    assert doc.Axis.MovingMass == approx(1e-6 * (shapes["Block"][0].Volume + TOOL.Volume) + 4 * 0.0315)


def test_a_missed_bushing_is_marked_and_its_maker_chosen(doc):
    shapes = slide()
    shapes["Sleeve"][0] = tube(12, 21, 26, -25, -40)
    show_all(doc, shapes)
    (tool,) = show(doc, TOOL, name="Tool")
    tool.Label = "<b>Tool</b>"
    run("Scan")
    for obj, choice in ((tool, "X axis carriage"), (doc.Sleeve, "It is a bushing")):
        select(obj)
        click(widget("move"))
        take_from_the_menu(choice)
    assert row("<b>Tool</b>").parent().text(0).startswith("Carriage")
    turn_to("Bearings")
    for combo in base.current().form.findChildren(QtGui.QComboBox, "part"):
        choose(combo, "LB12NY (NSK, C 265 N)")
    finish()
    assert [bushing.part.name for bushing in api.check(doc.Axis).bushings] == ["LB12NY"] * 4
    assert tool in [obj for obj, _ in doc.Axis.Carriage]


def test_what_is_unticked_is_left_out_and_one_click_makes_the_rest_plain_bushes(doc):
    show_all(doc, slide())
    run("Scan")
    row("Sleeve003")
    press(widget("found"), QtCore.Qt.Key_Select)
    turn_to("Bearings")
    click(widget("plain"))
    finish()
    assert [bushing.part.is_plain for bushing in api.check(doc.Axis).bushings] == [True] * 3


def test_doubts_come_first_and_one_control_sets_the_way_up(doc):
    show_all(doc, {**slide(), "Load": [box((-50, 50), (-60, 60), (55, 105))]})
    run("Scan")
    codes = [notice.code for notice in widget("findings").notices]
    assert "carriage_doubtful" in codes and widget("findings").y() < widget("tabs").parentWidget().y()
    enter(up="+Y")
    assert "gravity_doubtful" not in [notice.code for notice in widget("findings").notices]
    ok()
    wait_until(lambda: base.current() and base.current().title == "Machine")
    assert api.check(doc.Axis).gravity == approx((0, -9.80665, 0))
    assert "carriage_doubtful" in [finding.code for finding in api.check(doc.Axis).findings]
    wait_until(widget("findings").isVisible)
    while any(notice.action for notice in widget("findings").notices):
        answer("This is right")
    assert "carriage_doubtful" not in [finding.code for finding in api.check(doc.Axis).findings]


def test_a_doubt_is_shown_on_its_part_and_confirmed_before_ok(doc):
    show_all(doc, {**slide(), "Load": [box((-50, 50), (-60, 60), (55, 105))]})
    look(doc, "Top")
    run("Scan")
    click_finding(0)
    assert is_in(doc, (-40, 50, 105), palette.MARKED_COLOUR)
    answer("This is right")
    finish()
    assert "carriage_doubtful" not in [finding.code for finding in api.check(doc.Axis).findings]


def test_one_tick_makes_the_shafts_the_moving_side(doc):
    show_all(doc, slide())
    run("Scan")
    row("The shafts move, not the bushings")
    press(widget("found"), QtCore.Qt.Key_Select)
    settle(0.05)
    finish()
    assert doc.Axis.ShaftsMove and doc.Base in [obj for obj, _ in doc.Axis.Carriage]


def test_the_heaviest_part_comes_first_and_can_be_given_its_weight(doc):
    shapes = slide()
    show_all(doc, shapes)
    run("Scan")
    turn_to("Masses")
    kg = [float(cells[2].split()[1]) for cells in rows("masses")]
    assert len(kg) == 2 and kg == sorted(kg, reverse=True) and all(cells[2][0] == "≈" for cells in rows("masses"))
    click_cell("masses", 0)
    enter(weighed="750 g")
    assert rows("masses")[0][2] == "0.75 kg"
    finish()
    assert doc.Axis.MovingMass == approx(0.75 + kg[1] + 4 * 0.0315, abs=2e-3)
    run("Check")
    turn_to("Parts")
    assert [cells[2] for cells in rows("carriage")[:2]] == ["0.75 kg", f"≈ {kg[1]:g} kg"]


def test_missing_rods_are_placed_from_the_panel(doc):
    shapes = slide()
    del shapes["Rod"]
    show_all(doc, shapes)
    before = len(doc.Objects)
    run("Scan")
    ok()
    assert "No axis is ticked" in text("problem")
    answer("Place 2 shafts of 12 mm")
    assert widget("found").topLevelItem(0).text(0) == "X axis: 4 × LM12UU on 2 shafts"
    cancel()
    assert len(doc.Objects) == before


@pytest.mark.skipif(NO_MODELS, reason=WHY_SKIPPED)
@pytest.mark.parametrize(("name", "axes", "bushings"), [("reprap_xy", 3, 12), ("stage3", 2, 8)])
def test_other_people_s_machines(doc, screenshot, tmp_path, name, axes, bushings):
    machine = App.openDocument(shutil.copy(MODELS / f"{name}.FCStd", str(tmp_path)))
    App.setActiveDocument(machine.Name)
    look(machine)
    run("Scan")
    enter(cycles_per_minute="20")
    screenshot(f"scan-{name}-found")
    finish()
    screenshot(f"scan-{name}")
    made, labels = kinds.objects_of_kind(machine, kinds.AXIS), kinds.objects_of_kind(machine, kinds.LABEL)
    assert len(made) == axes and all(axis.LifeHours > 0 for axis in made)
    assert len(labels) == axes + 2 * axes + bushings
    assert all(label.Target == "axis" or label.Verdict != "pass" for label in labels if label.Visibility)
    assert sum(row.quantity for row in api.bom(machine) if row.dynamic_rating) == bushings


def test_a_scan_starts_from_limits_and_its_tabs_stay_put(doc):
    show_all(doc, slide())
    run("Scan")
    places = set()
    for title in ("Machine", "Bearings", "Masses", "Duty and limits"):
        turn_to(title)
        settle(0.05)
        places.add(widget("tabs").mapToGlobal(QtCore.QPoint()).y())
    assert len(places) == 1 and widget("limits").currentText() == "General machine"
    finish()
    assert doc.Axis.MaxDeflection.Value == 0.5 and any("own starting values" in line for line in doc.Axis.Assumptions)
