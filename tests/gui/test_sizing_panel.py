import time

import FreeCADGui as Gui
import pytest
from PySide import QtCore, QtGui
from support.drawn import show_all, slide
from support.driving import IMPERIAL_DECIMAL, cancel, choose, click, ok, run, user_format
from support.panels import click_cell, enter, findings, pause, rows, small_slide, text, widget
from support.window import settle, wait_until

from linear_bearing_wb import api, kinds
from linear_bearing_wb.gui import progress
from linear_bearing_wb.gui.panels import base
from linear_bearing_wb.gui.panels.sizing import open_panel


def parts(doc):
    return {obj.PartNumber for kind in (kinds.BUSHING, kinds.SUPPORT) for obj in kinds.objects_of_kind(doc, kind)}


def lines(name="candidates"):
    return [": ".join(version.lines) for version in widget(name).versions]


def row_of(start, name="candidates"):
    index = next(i for i, line in enumerate(lines(name)) if line.startswith(start))
    widget(name).scrollToItem(widget(name).item(index, 0))
    return index


def figures(start, name="candidates"):
    return [cell.strip() for cell in rows(name)[row_of(start, name)]]


def test_which_rod_keeps_the_sag_under_a_limit(doc, screenshot):
    axis = small_slide(doc, part="LM16UU")
    panel = open_panel(axis)
    enter(max_deflection="0.05")
    assert text("verdict") == "Fail: now LM16UU, deflection too large"
    chosen = widget("candidates").chosen()
    assert lines()[chosen - 1 : chosen + 1] == ["LM20UU, ⌀20 mm: deflection too large", "LM25UU, ⌀25 mm"]
    assert text("outcome") == "Pressing OK installs LM25UU." and "SK25" in findings()[0]
    assert panel.form.minimumSizeHint().width() < 370
    screenshot("sizing-panel")
    promised = figures("LM25UU")
    click_cell("candidates", row_of("LM20UU"))
    assert text("outcome") == "Pressing OK installs LM20UU, although it does not meet the requirements."
    assert findings()[0].startswith("The front shaft deflects") or findings()[0].startswith("The rear shaft deflects")
    click_cell("candidates", row_of("LM25UU"))
    ok()
    assert parts(doc) == {"LM25UU", "SK25"}
    assert (promised[2], promised[5]) == (f"{axis.Deflection:.3g}", f"{100 * axis.Deflection / 0.05:.0f} %")
    assert doc.UndoNames == ["Size axis"]
    doc.undo()
    assert (parts(doc), axis.MaxDeflection.Value) == ({"LM16UU", "SK16"}, 0)


def test_a_size_that_passes_only_with_a_warning_is_not_preselected(doc):
    open_panel(small_slide(doc, part="LM16UU", payload_kg=12))
    table = widget("candidates")
    verdicts = [version.verdict for version in table.versions]
    assert "warning" in verdicts[: table.chosen()] and "pass" not in verdicts[: table.chosen()]
    assert verdicts[table.chosen()] == "pass"


def test_on_a_scanned_machine_ok_fits_catalogue_parts_and_lists_the_new_bores(doc, screenshot):
    show_all(doc, slide())
    (axis,) = api.adopt(doc)
    open_panel(axis)
    assert text("outcome").startswith("The axis already uses LM12UU")
    enter(max_deflection="0.02")
    assert text("outcome") == "Pressing OK installs LM16UU." and any(
        "needs a new bore of 16 mm" in f for f in findings()
    )
    screenshot("sizing-scanned")
    ok()
    assert base.current() is None and (axis.MaxDeflection.Value, parts(doc)) == (0.02, {"LM16UU"})
    assert not (doc.Rod.ViewObject.Visibility or doc.Sleeve.ViewObject.Visibility)
    Gui.SendMsgToActiveView("ViewFit")
    screenshot("sizing-scanned-applied")
    doc.undo()
    settle()
    assert parts(doc) == {"LM12UU"} and doc.Rod.ViewObject.Visibility and doc.Sleeve.ViewObject.Visibility
    doc.redo()
    doc.recompute()
    assert parts(doc) == {"LM16UU"} and not doc.Rod.ViewObject.Visibility and axis.Deflection < 0.02


def test_another_series_and_row_in_inches_with_a_decimal_comma(doc):
    axis = small_slide(doc)
    with user_format(IMPERIAL_DECIMAL, "de_DE"):
        open_panel(axis)
        enter(max_deflection="0,004", series="LME")
        click_cell("candidates", row_of("LME25UU, ⌀25 mm"))
        assert (
            figures("LME25UU")[2].startswith("0,00")
            and widget("candidates").horizontalHeaderItem(2).text() == "Shaft, in"
        )
        ok()
    assert axis.MaxDeflection.Value == pytest.approx(0.1016)
    assert (parts(doc), axis.Verdict) == ({"LME25UU", "SK25"}, "pass")


def test_cancel_takes_the_requirements_back(doc):
    axis = small_slide(doc)
    open_panel(axis)
    enter(max_deflection="0.00001")
    assert lines() and all("deflection too large" in line for line in lines())
    assert text("count").startswith("None of the") and "changes no part" in text("outcome")
    cancel()
    assert (axis.MaxDeflection.Value, doc.UndoCount, parts(doc)) == (0, 0, {"SC16UU", "SK16"})


def test_it_gives_the_span_that_would_pass(doc):
    axis = small_slide(doc, stroke=600)
    api.set_axis(axis, stroke=200, max_deflection=0.1)
    open_panel(axis)
    assert "It passes with the supports" in text("reasons")


def test_an_axis_that_cannot_be_checked_says_why(doc):
    axis = small_slide(doc)
    open_panel(axis)
    kinds.objects_of_kind(doc, kinds.BUSHING)[0].Placement.Base.x += 1000
    doc.recompute()
    pause()
    assert "cannot be sized" in text("problem")
    assert rows("candidates") == []


def test_an_idle_panel_lays_nothing_out_whatever_its_findings(doc):
    class Counter(QtCore.QObject):
        count = 0

        def eventFilter(self, watched, event):
            self.count += event.type() in (QtCore.QEvent.Resize, QtCore.QEvent.LayoutRequest)
            return False

    panel, counter = open_panel(small_slide(doc)), Counter()
    listed = widget("findings")
    for each in (panel.form, listed, listed.viewport(), widget("page")):
        each.installEventFilter(counter)
    for words in range(20, 75, 3):  # across the height at which the scroll bar comes
        listed.show_notices([listed.notices[0]._replace(message="word " * words)])
        for _ in range(8):
            time.sleep(0.002)
            settle()
        counter.count = 0
        settle(0.02)
        assert counter.count == 0, words


def test_the_whole_catalogue_can_be_cancelled_and_searched_again(doc, monkeypatch):
    open_panel(small_slide(doc))
    monkeypatch.setattr(progress, "SHOWN_AFTER_S", 0)

    def press_cancel():
        dialog = QtGui.QApplication.activeModalWidget()
        if isinstance(dialog, QtGui.QProgressDialog):
            dialog.findChild(QtGui.QPushButton).click()

    timer = QtCore.QTimer(interval=5)
    timer.timeout.connect(press_cancel)
    timer.start()
    choose(widget("series"), "The whole")
    pause()
    timer.stop()
    assert rows("candidates") == []
    assert text("verdict").startswith("Pass")
    click(widget("search"))
    assert {line[:2] for line in lines()} >= {"LM", "LB", "MG"}
    enter(min_static_safety="3")
    assert rows("candidates") == []
    assert widget("search").isVisible()
    assert base.current() is not None


def test_compare_shows_what_each_change_would_do_and_changes_nothing(doc, screenshot):
    axis = small_slide(doc, part="LM16UU", max_deflection=0.05)
    run("Check")
    steps = doc.UndoCount
    click(widget("toCompare"))
    wait_until(lambda: base.current() and base.current().title == "Compare changes")
    assert lines("variants")[0] == "As it is: deflection too large"
    click_cell("variants", row_of("Next size down", "variants"))
    assert "deflects" in findings()[0]
    clamped = figures("Clamped ends", "variants")
    screenshot("compare-panel")
    ok()
    assert (doc.UndoCount, parts(doc)) == (steps, {"LM16UU", "SK16"})
    for support in kinds.objects_of_kind(doc, kinds.SUPPORT):
        support.Clamped = True
    assert clamped[2] == f"{api.check(axis).max_deflection:.3g}"


@pytest.mark.parametrize("is_kept", [True, False])
def test_compare_applies_rows_as_one_undo_step(doc, screenshot, is_kept):
    axis = small_slide(doc, part="LM16UU", max_deflection=0.05)
    run("Compare")
    steps = doc.UndoCount
    assert not widget("applyChange").isEnabled()
    for title in ("Next size up", "Clamped ends"):
        click_cell("variants", row_of(title, "variants"))
        promised = figures(title, "variants")
        screenshot("compare-apply")
        click(widget("applyChange"))
        pause()
        assert figures("As it is", "variants") == promised
    (ok if is_kept else cancel)()
    assert doc.UndoCount == steps + is_kept
    assert parts(doc) == ({"LM20UU", "SK20"} if is_kept else {"LM16UU", "SK16"})
    assert (api.check(axis).shafts[0].ends == "clamped") == is_kept


def test_compare_leads_to_size_with_the_marked_row_in_sight_in_a_low_window(doc, low_window):
    small_slide(doc, part="LM16UU", payload_kg=8, max_deflection=0.2)
    run("Compare")
    click(widget("toSizing"))
    wait_until(lambda: base.current() and base.current().title == "Size axis")
    pause()
    table = widget("candidates")
    assert table.rowAt(0) == table.chosen() - 1
    row = table.visualItemRect(table.item(table.chosen(), 1)).adjusted(0, 0, 0, -2)
    wait_until(lambda: table.viewport().visibleRegion().boundingRect().contains(row))


def test_size_and_bom_are_undone_with_no_cell_left_pending(doc):
    axis = small_slide(doc, part="LM16UU")
    sheet = api.add_bom_sheet(doc)
    doc.recompute()

    def cells():
        return {
            f"{column}{row}": getattr(sheet, f"{column}{row}", None) for column in "ABCDEFGHIJKLM" for row in "12345"
        }

    before = cells()
    open_panel(axis)
    enter(max_deflection="0.03")
    ok()
    run("BomSheet")
    assert cells() != before
    while doc.UndoCount:
        doc.undo()
    settle()
    assert cells() == before
