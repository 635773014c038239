import pytest
from PySide import QtCore, QtGui
from support.driving import IMPERIAL_DECIMAL, cancel, choose, click, ok, user_format
from support.panels import click_cell, enter, pause, rows, small_slide, text, widget

from linear_bearing_wb import api, kinds
from linear_bearing_wb.gui import progress
from linear_bearing_wb.gui.panels import base
from linear_bearing_wb.gui.panels.sizing import open_panel


def parts(doc):
    return {obj.PartNumber for kind in (kinds.BUSHING, kinds.SUPPORT) for obj in kinds.objects_of_kind(doc, kind)}


def test_which_rod_keeps_the_sag_under_a_limit(doc, screenshot):
    axis = small_slide(doc, part="LM16UU")
    panel = open_panel(axis)
    enter(max_deflection="0.05")
    assert text("verdict") == "Fail: now LM16UU, deflection too large"
    assert rows("candidates")[0][:2] == ["LM25UU\nTHK", "25 mm\nSK25"]
    assert text("reasons").startswith("Why not LM20UU? Shaft deflects")
    assert panel.form.minimumSizeHint().width() < 370
    screenshot("sizing-panel")
    promised = rows("candidates")[0][3]
    ok()
    assert parts(doc) == {"LM25UU", "SK25"}
    assert promised == f"{axis.Deflection:.3g} mm\nPass"
    assert axis.Deflection < 0.05
    assert doc.UndoNames == ["Size axis"]
    doc.undo()
    assert (parts(doc), axis.MaxDeflection.Value) == ({"LM16UU", "SK16"}, 0)


def test_another_series_and_row_in_inches_with_a_decimal_comma(doc):
    axis = small_slide(doc)
    with user_format(IMPERIAL_DECIMAL, "de_DE"):
        open_panel(axis)
        enter(max_deflection="0,004", series="LME")
        click_cell("candidates", 1)
        name = rows("candidates")[1][0].split()[0]
        assert text("outcome").startswith(f"OK fits {name} on 0,98425 in shafts")
        ok()
    assert axis.MaxDeflection.Value == pytest.approx(0.1016)
    assert (parts(doc), axis.Verdict) == ({name, "SK25"}, "pass")


def test_cancel_takes_the_requirements_back(doc):
    axis = small_slide(doc)
    open_panel(axis)
    enter(max_deflection="0.00001")
    assert rows("candidates") == []
    assert text("count").startswith("None of the")
    assert "changes no part" in text("outcome")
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
    assert len({row[0].split("\n")[1] for row in rows("candidates")}) > 3
    enter(min_static_safety="3")
    assert rows("candidates") == []
    assert widget("search").isVisible()
    assert base.current() is not None
