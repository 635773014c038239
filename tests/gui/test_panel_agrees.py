"""The axis panel shows the figures of the JSON, cuts no number short, and can be used in a low window."""

import FreeCADGui as Gui
import pytest
from PySide import QtCore, QtGui
from support.driving import cancel
from support.panels import enter, rows, small_slide, text, turn_to, widget
from support.shown import agrees
from support.window import settle

from linear_bearing_wb import api
from linear_bearing_wb.gui.panels.axis.panel import open_panel

TILTED = {"part": "SC8UU", "stroke": 400, "payload_kg": 3, "max_deflection": 0.1, "min_frequency": 40}
ON_A_SOFT_DRIVE = {"drive_stiffness": 80, "min_frequency": 150}


def cut_short(table):
    """The cells with a figure that is wider than its column, or lies beyond the table's edge."""
    cut, metrics = [], table.fontMetrics()
    for row, cells in enumerate(rows(table.objectName())):
        for column, cell in enumerate(cells[1:], 1):
            is_inside = table.columnViewportPosition(column) + table.columnWidth(column) <= table.viewport().width()
            if not is_inside or max(map(metrics.horizontalAdvance, cell.split("\n"))) > table.columnWidth(column):
                cut.append((row, cell))
    return cut


@pytest.mark.parametrize("changes", [TILTED, ON_A_SOFT_DRIVE, {"part": "MGN12H"}, {"part": "RJ4JP-01-08"}])
def test_the_panel_gives_the_figures_of_the_json(doc, changes):
    axis = small_slide(doc, **{key: value for key, value in changes.items() if key != "drive_stiffness"})
    api.set_axis(axis, drive_stiffness=changes.get("drive_stiffness"))
    doc.recompute()
    data = api.check(axis).as_dict()
    open_panel(axis)
    assert text("verdict").lower().startswith(data["verdict"])
    for name, value in (
        ("life", data["life_h"]),
        ("safety", data["static_safety"]),
        ("mass", data["moving_mass_kg"]),
        ("movement", data["displacement_mm"]),
        ("frequency", data["ringing"]["lowest_Hz"]),
    ):
        assert agrees(text(f"{name}Figure"), value), name
    turn_to("Results")
    settle()
    for cells, bushing in zip(rows("bushings"), data["bushings"]):
        assert agrees(cells[1], bushing["peak_load_N"]) and agrees(cells[2], bushing["life_h"])
    for cells, shaft in zip(rows("shafts"), data["shafts"]):
        assert agrees(cells[1], shaft["max_deflection_mm"])
    if changes is TILTED:
        for shown in (text("lifeFigure"), min((cells[2] for cells in rows("bushings")), key=len)):
            assert agrees(shown.split("elastic ")[1], data["second_opinion"]["life_h"])
    tables = [widget(name) for name in ("bushings", "shafts", "rails", "overall")]
    assert [cut_short(table) for table in tables] == [[]] * len(tables)
    cancel()


def test_a_window_at_150_percent_has_one_scroll_bar_and_keeps_the_verdict_in_sight(doc, low_window, screenshot):
    low_window.setGeometry(0, 0, 1066, 600)  # 1600 x 900 at that scaling
    panel = open_panel(small_slide(doc, **TILTED))
    settle(0.2)
    (pane,) = (area for area in Gui.getMainWindow().findChildren(QtGui.QScrollArea) if area.isAncestorOf(panel.form))
    assert [bar for bar in pane.findChildren(QtGui.QScrollBar) if bar.isVisible()] == [pane.verticalScrollBar()]
    assert not widget("pinnedVerdict").isVisible()

    def top_of(name):
        return widget(name).mapTo(pane, QtCore.QPoint()).y()

    pane.verticalScrollBar().setValue(top_of("stroke") - widget("verdict").height())
    settle()
    kinds = (QtGui.QAbstractSpinBox, QtGui.QComboBox)
    fields = [f for kind in kinds for f in panel.form.findChildren(kind) if not f.visibleRegion().isEmpty()]
    assert len(fields) >= 9 and top_of("verdict") < 0 <= top_of("pinnedVerdict") < 5
    assert text("pinnedVerdict") == text("verdict") and text("verdict").startswith("Fail")
    enter(max_deflection="", min_frequency="")
    assert text("pinnedVerdict").startswith("Warning")
    screenshot("axis-at-150-percent")
    cancel()
