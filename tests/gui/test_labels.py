"""The labels as FreeCAD draws them. Their rectangles are measured in rendered pixels."""

import itertools
import runpy
from contextlib import contextmanager
from pathlib import Path

import FreeCAD as App
import FreeCADGui as Gui
import numpy as np
import pytest
from PySide import QtCore, QtGui
from support.bench import Bench
from support.gantry import gantry
from support.rendering import look, render, silhouette, view_of, where
from support.window import settle

from linear_bearing_wb import api
from linear_bearing_wb.gui import overlay, preferences
from linear_bearing_wb.objects.base.undo import transaction

V = App.Vector
EXAMPLE = Path(__file__).resolve().parents[2] / "examples" / "slide.py"
FRAME = "#00007f"  # FreeCAD's, round every label


@pytest.fixture(autouse=True)
def every_part_in_full():
    preferences.put("LabelEveryPart", True)
    yield
    preferences.put("LabelEveryPart", False)


def labels(doc):
    return doc.findObjects("App::AnnotationLabel")


@contextmanager
def hidden(objects):
    shown = [obj for obj in objects if obj.Visibility]
    for obj in shown:
        obj.Visibility = False
    yield shown
    for obj in shown:
        obj.Visibility = True


def rectangles(doc):
    """Each visible label's rows and columns, from a picture of it alone."""
    found, together = {}, render(doc)
    with hidden(doc.findObjects("Part::Feature")), hidden(labels(doc)) as shown:
        for label in shown:
            label.Visibility = True
            alone = render(doc)
            frame = where(alone, FRAME, tolerance=30)
            label.Visibility = False
            rows, columns = np.flatnonzero(frame.any(axis=1)), np.flatnonzero(frame.any(axis=0))
            assert len(rows), f"{label.LabelText} is out of sight"
            assert not (frame[[0, -1]].any() or frame[:, [0, -1]].any()), f"{label.LabelText} is cut off"
            found[label.Name] = slice(rows[0], rows[-1] + 1), slice(columns[0], columns[-1] + 1)
            text = slice(rows[0] + 4, rows[-1] - 3), slice(columns[0] + 4, columns[-1] - 3)
            assert (together[text] == alone[text]).all(), f"Something is drawn over {label.LabelText}"
    return found


def assert_legible(doc, machine_covered=0.02):
    found = rectangles(doc)
    for (one, first), (other, second) in itertools.combinations(found.items(), 2):
        assert not all(a.start < b.stop and b.start < a.stop for a, b in zip(first, second)), f"{one} covers {other}"
    with hidden(labels(doc)):
        machine = silhouette(doc)
    assert sum(machine[rectangle].sum() for rectangle in found.values()) <= machine_covered * machine.sum()
    return found


def drag(widget, start, end):
    kinds, left, none = QtCore.QEvent, QtCore.Qt.LeftButton, QtCore.Qt.NoButton
    for kind, at, button, held in (
        (kinds.MouseButtonPress, start, left, left),
        (kinds.MouseMove, (start + end) / 2, none, left),
        (kinds.MouseMove, end, none, left),
        (kinds.MouseButtonRelease, end, left, none),
    ):
        here, on_screen = QtCore.QPointF(at), QtCore.QPointF(widget.mapToGlobal(at))
        QtGui.QApplication.sendEvent(
            widget, QtGui.QMouseEvent(kind, here, on_screen, button, held, QtCore.Qt.NoModifier)
        )
        settle()


def example(doc):
    return runpy.run_path(str(EXAMPLE))["build"](doc)


def contrast(one, other):
    """WCAG 2's ratio."""
    rgb = np.array([one[:3], other[:3]])
    light = np.where(rgb <= 0.04045, rgb / 12.92, ((rgb + 0.055) / 1.055) ** 2.4) @ (0.2126, 0.7152, 0.0722) + 0.05
    return light.max() / light.min()


def test_the_example_is_legible_as_saved_and_after_fit_all(doc, tmp_path, monkeypatch, screenshot):
    path = str(tmp_path / "slide.FCStd")
    monkeypatch.setattr("sys.argv", ["slide.py", path])
    script = {"__name__": "__main__"}
    exec(EXAMPLE.read_text(), script)  # runpy would take FreeCAD's own __main__ away
    App.closeDocument(script["document"].Name)
    opened = App.openDocument(path)
    settle(0.1)
    screenshot("labels-example")
    saved = assert_legible(opened)
    assert len(saved) == 7
    height = view_of(opened).getCameraNode().height.getValue()
    assert look(opened).getCameraNode().height.getValue() == pytest.approx(height, rel=0.02)


@pytest.mark.parametrize(("direction", "camera"), [("Top", "Orthographic"), ("Dimetric", "Perspective")])
def test_arranging_uses_the_camera_and_the_font(doc, direction, camera):
    example(doc)
    for label in labels(doc):
        label.ViewObject.FontSize = 11
    view_of(doc).setCameraType(camera)
    look(doc, direction)
    overlay.arrange_labels(doc)
    assert len(assert_legible(doc)) == 7


def test_a_three_axis_machine_shows_its_failures_whole_and_shortens_the_rest(doc, large_window, screenshot):
    axes = gantry(doc)
    api.set_axis(axes[1], max_deflection=0.15)
    for axis in axes:
        api.annotate(axis)
    look(doc)
    overlay.arrange_labels(doc)
    screenshot("labels-three-axes")
    assert len(assert_legible(doc, machine_covered=0.05)) == 21
    assert {label.Verdict for label in labels(doc)} == {"pass", "warning", "fail"}
    for label in labels(doc):
        assert label.Verdict.upper() in label.LabelText[0]
        assert (len(label.LabelText) == 1) == (label.Verdict == "pass" and label.Target != "axis")


def test_brief_labels_of_a_three_axis_machine_are_few_and_legible(doc):
    preferences.put("LabelEveryPart", False)
    axes = gantry(doc)
    api.set_axis(axes[1], max_deflection=0.15)
    for axis in axes:
        api.annotate(axis)
    look(doc)
    overlay.arrange_labels(doc)
    shown = [doc.getObject(name) for name in assert_legible(doc)]
    assert sum(label.Target == "axis" for label in shown) == 3 < len(shown) < 12
    assert all(label.Verdict != "pass" and len(label.LabelText) == 2 for label in shown if label.Target != "axis")


def test_colours_follow_the_verdict_and_read_on_any_background(doc):
    bench = Bench(doc).rails("LM20UU", span=400)
    plate = bench.plate()
    axis = bench.axis([plate], gravity=(0, 0, -9.81), cycles_per_minute=10, required_life_h=1000)
    label = api.annotate(axis)[0]
    label.ViewObject.FontSize = 12
    look(doc)
    overlay.arrange_labels(doc)
    colours = {}
    for change in (
        lambda: None,
        lambda: plate.removeProperty("LinearBearingDensity"),
        lambda: api.set_axis(axis, stroke=900),
    ):
        change()
        doc.recompute()
        colours[label.Verdict] = fill = label.ViewObject.BackgroundColor
        assert contrast(fill, label.ViewObject.TextColor) >= 4.5
        assert min(contrast(fill, (0, 0, 0)), contrast(fill, (1, 1, 1))) >= 1.8  # the line has the same colour
        for background in ("White", "Black"):
            assert where(render(doc, background=background), fill).sum() > 5000
    assert list(colours) == ["pass", "warning", "fail"]
    assert len(set(colours.values())) == 3
    assert contrast(colours["pass"], colours["fail"]) > 2  # for those who cannot tell red from green
    assert label.ViewObject.FontSize == 12


def test_labels_stay_put_until_they_grow_into_each_other(doc):
    axis = example(doc)
    look(doc)
    overlay.arrange_labels(doc)
    before = [label.TextPosition for label in labels(doc)]
    doc.Mass.Mass = 9
    doc.recompute()
    assert [label.TextPosition for label in labels(doc)] == before

    doc.Mass.Mass = 400
    axis.Label = "A slide with a name that is a good deal longer than any other line of its label"
    doc.recompute()
    assert {label.Verdict for label in labels(doc)} == {"fail"}
    assert len(assert_legible(doc, machine_covered=0.1)) == 7


@pytest.mark.skipif(App.Version()[0] == "0", reason="FreeCAD 0.20 does not drag a label by its text")
def test_the_line_follows_a_label_that_is_dragged_with_the_mouse(doc):
    example(doc)
    view = look(doc, "Top")
    overlay.arrange_labels(doc)
    label = labels(doc)[0]
    before = label.TextPosition
    settle()
    window = Gui.getMainWindow().findChild(QtGui.QMdiArea).activeSubWindow().findChild(QtGui.QGraphicsView).viewport()
    x, y = view.getPointOnScreen(label.BasePosition + before)
    start = QtCore.QPoint(x + 20, window.height() - y - 20)
    drag(window, start, start + QtCore.QPoint(40, 0))
    put = label.TextPosition
    assert view.getPointOnScreen(label.BasePosition + put) == pytest.approx((x + 40, y), abs=3)
    overlay.arrange_labels(doc)
    assert label.TextPosition == put
    column, row = view.getPointOnScreen(label.BasePosition + put / 2)
    with hidden([obj for obj in doc.Objects if obj != label]):
        assert silhouette(doc)[::-1][row - 2 : row + 3, column - 2 : column + 3].any()


def test_a_dragged_label_stays_and_the_others_make_way(doc):
    example(doc)
    look(doc)
    overlay.arrange_labels(doc)
    dragged, other = labels(doc)[1:3]
    arranged = dragged.TextPosition
    dragged.TextPosition = put = other.BasePosition + other.TextPosition - dragged.BasePosition
    doc.Mass.Mass = 7.9  # other figures, in labels of the same size
    doc.recompute()
    overlay.arrange_labels(doc)
    assert dragged.TextPosition == put
    assert_legible(doc)

    with transaction(doc, "Arrange labels"):
        overlay.arrange_labels(doc, dragged_too=True)
    assert dragged.TextPosition.isEqual(arranged, 1e-6)
    doc.undo()
    overlay.arrange_labels(doc)
    assert dragged.TextPosition == put
