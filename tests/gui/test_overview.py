"""A whole machine's results: bars, merged findings, the mode shape and the error map."""

import runpy
from pathlib import Path

import FreeCAD as App
import FreeCADGui as Gui
import numpy as np
import pytest
from PySide import QtCore, QtGui
from support.driving import answering, cancel, click, ok, run, select, touched
from support.panels import click_finding, enter, findings, pause, rows, small_slide, text, turn_to, widget
from support.pointing import colour_at, pixel_of, viewport
from support.rendering import look, render, view_of
from support.window import settle, wait_until

from linear_bearing_wb import api, kinds
from linear_bearing_wb.gui import selection
from linear_bearing_wb.gui.overlay.colours import colours_of
from linear_bearing_wb.gui.overlay.deformed import ModeShape
from linear_bearing_wb.gui.overlay.error_map import ErrorSheet
from linear_bearing_wb.gui.overlay.stage import shows_in
from linear_bearing_wb.gui.panels import base

ROUTER = Path(__file__).resolve().parents[2] / "examples" / "router.py"


@pytest.fixture
def router(doc):
    axes = runpy.run_path(str(ROUTER))["build"](doc)
    look(doc)
    return axes


def each(name):
    return base.current().form.findChildren(QtGui.QWidget, name)


def is_in_the_middle(doc, point):
    return (pixel_of(doc, point) - viewport(doc).rect().center()).manhattanLength() < 6


def is_in_sight(found):
    return (
        found.isVisible() and found.visibleRegion().boundingRect().height() >= found.height() - 2 * found.frameWidth()
    )


def test_the_overview_leads_from_the_worst_axis_to_its_weak_part(doc, router, low_window, screenshot):
    result = api.check(router[0])
    lower = min(result.shafts, key=lambda shaft: shaft.center[2])
    run("Check")
    pause()
    assert [banner.text() for banner in each("verdict")][0] == "Fail: X axis, deflection too large"
    assert [banner.text()[:4] for banner in each("verdict")[1:]] == ["Pass", "Pass"]
    worst = each("bars")[0].bars[0]
    assert worst.title == "Shaft deflection, lower shaft"
    assert worst.text == f"{lower.max_deflection:.3g} of 0.1 mm, {1000 * lower.max_deflection:.0f} %"
    assert worst.length > worst.mark > each("bars")[1].bars[0].length
    assert findings()[0].startswith("X axis: The lower shaft deflects") and "Likewise the upper shaft" in findings()[0]
    assert is_in_sight(widget("findings"))
    screenshot("overview")

    height = view_of(doc).getCameraNode().height.getValue()
    click_finding(0)
    assert is_in_the_middle(doc, lower.center) and view_of(doc).getCameraNode().height.getValue() < height
    assert {obj.Name for obj in selection.objects(doc)} == {shaft.key.rstrip(".") for shaft in result.shafts}
    assert colours_of(doc).card[0][1] == "X axis, lower shaft: FAIL"

    click(each("openAxis")[0])
    wait_until(lambda: base.current() and base.current().title == "Edit axis")
    pause()
    bars = widget("bars")
    assert bars.isVisible() and [bar.length for bar in bars.bars] == sorted((b.length for b in bars.bars), reverse=True)
    row = next(i for i, bar in enumerate(bars.bars) if bar.title.startswith("Peak load"))
    click(bars, QtCore.QPoint(20, int((row + 0.5) * bars.height() / len(bars.bars))))
    assert any(is_in_the_middle(doc, b.center) for b in result.bushings if b.key == bars.bars[row].key)
    for title in ("Duty", "Parts", "Results", "Tool", "Formulas"):
        turn_to(title)
        settle(0.05)
        assert is_in_sight(widget("findings")), title


def test_the_error_map_is_drawn_where_the_tool_runs(doc, router, screenshot):
    run("Check")
    turn_to("Tool error")
    look(doc, "Top")
    errors = api.error_map(router[2])
    assert (widget("toolAxis").currentText(), widget("workAxis").currentText()) == ("Z axis", "the frame")
    assert widget("errors").rows[0] == ("Worst error", f"{errors.worst:.3g} mm") and widget("map").svg
    pixels = render(doc)
    # The X shafts sag most under the middle of their span
    (red, _, blue), (red_at_the_end, _, blue_at_the_end) = (colour_at(doc, pixels, (x, -150, 50)) for x in (-12, -190))
    assert red > blue + 80 and blue_at_the_end > red_at_the_end + 80
    screenshot("error-map")
    enter(workAxis="Z axis")
    assert "both on Z axis" in text("noMap") and not shows_in(doc, ErrorSheet)[0].legend
    turn_to("Axes")
    assert colours_of(doc).legend
    ok()
    assert shows_in(doc, ErrorSheet) == []


def test_the_mode_shape_swings_and_the_document_stays(doc, screenshot):
    axis = small_slide(doc, payload_kg=0.1)
    look(doc, "Top")
    run("Check")
    steps = doc.UndoCount
    turn_to("Tool")
    assert widget("ringing").rows[0][1].startswith(text("frequencyFigure"))
    assert {"Sag of the tool under the weights", "Play", "Change of its height over the stroke"} <= {
        title for title, _ in widget("tool").rows
    }
    assert sum(bar.length for bar in widget("shares").bars) == pytest.approx(1, abs=0.02)
    click(widget("animate"))
    (shape,) = shows_in(doc, ModeShape)
    assert "sways sideways" in shape.legend[1][1]

    def row_of_the_carriage():
        pixels = render(doc)[120:].astype(int)
        return np.nonzero(pixels[..., 1] - pixels[..., [0, 2]].max(axis=-1) > 30)[0].max()

    places = []
    shape._clock.stop()
    for share in (-1, 1):
        shape.swing_to(share)
        settle(0.2)  # a saved picture has the clipping planes of the last frame on the screen
        places.append(row_of_the_carriage())
    shape._clock.start()
    swing = (pixel_of(doc, (0, 0, 0)) - pixel_of(doc, (0, 2 * shape.amplitude, 0))).y()
    # It rolls as well, so its edge moves further than its centre, and less than the point that moves most
    assert abs(shape.mode.translation[1]) * swing - 1 <= abs(places[0] - places[1]) <= swing + 1
    wait_until(lambda: abs(row_of_the_carriage() - places[1]) > 5)  # by itself
    screenshot("mode-shape")
    ok()
    settle()
    assert (shows_in(doc, ModeShape), doc.UndoCount, touched(doc)) == ([], steps, [])
    assert colours_of(doc).legend and axis.Verdict == "pass"


def test_a_carriage_that_locks_shows_no_thrust(doc):
    axis = api.add_slide(doc, stroke=200, payload_kg=1, part="RJ4JP-01-08", speed=0.1)
    run("Check")
    assert {"Peak thrust", "Deflection, pinned ends (used)", "Deflection, clamped ends"} <= dict(rows("overall")).keys()
    assert {own.title for own in api.check(axis).bushings[0].figures} < dict(rows("overall")).keys()
    assert len(api.check(axis).bushings[0].figures) > 1 and "meets" in text("travelEnds")
    api.set_axis(axis, drive_at=(0, 2000, 0))
    doc.recompute()
    pause()
    figures = dict(rows("overall"))
    assert figures["Thrust"] == "it locks" and "Peak thrust" not in figures
    assert float(figures["Margin to locking"].split()[0]) < 1


def test_the_bill_of_materials_leaves_the_workbench_as_it_is(doc):
    small_slide(doc)
    run("BomSheet")
    assert Gui.activeWorkbench().name() == "LinearBearingWorkbench"
    assert Gui.getMainWindow().findChild(QtGui.QMdiArea).activeSubWindow().windowTitle().startswith("BOM")


def test_a_check_does_not_repeat_the_errors_of_the_document_s_own_features(doc, report_errors, tmp_path):
    axis = small_slide(doc)
    broken = doc.addObject("Part::Box", "Broken")
    broken.Length, broken.Placement.Base = 0, App.Vector(0, 900, 0)
    doc.addObject("Part::Mirroring", "Behind").Source = broken
    doc.recompute()
    assert report_errors()
    select(axis)
    run("Check")
    enter(max_deflection="0.01")
    ok()
    run("Size")
    cancel()
    run("BomSheet")
    with answering(tmp_path / "report.html"):
        run("Report")
    assert (report_errors(), axis.Verdict) == ([], "fail")
    broken.Length = 5
    doc.recompute()
    assert touched(doc) == [] and doc.Behind.Shape.Volume == pytest.approx(500)


def test_hints_read_in_a_dark_theme(doc):
    small_slide(doc)
    window = Gui.getMainWindow()
    window.setStyleSheet("QWidget {color: #f0f0f0; background: #252525}")
    try:
        run("Check")
        turn_to("Duty")
        edit = widget("cycles_per_minute").edit
        assert edit.placeholderText() and not edit.text()
        image = edit.grab().toImage()
        cancel()
    finally:
        window.setStyleSheet("")
    assert max(image.pixelColor(x, y).lightness() for x in range(4, 90) for y in range(image.height())) > 160


def test_a_shaft_is_not_zoomed_away_from_and_rings_as_the_panel_says(doc):
    small_slide(doc)
    look(doc)
    run("Check")
    camera = view_of(doc).getCameraNode()
    height = camera.height.getValue()
    assert widget("bars").bars[0].title.endswith(" shaft")
    click(widget("bars"), QtCore.QPoint(20, 8))
    assert camera.height.getValue() < height
    for load in (5.0, 5.02, 5.04):  # one of these rounds up
        kinds.objects_of_kind(doc, kinds.MASS)[0].Mass = load
        doc.recompute()
        pause()
        mode = ModeShape(doc.Axis)
        mode.set_shown(True)
        assert f" {text('frequencyFigure')}," in mode.legend[0][1]
        mode.close()
