"""Utilisation on the parts: what is drawn is read back from rendered pixels."""

import re
import zipfile

import FreeCAD as App
import FreeCADGui as Gui
import numpy as np
import pytest
from PySide import QtCore, QtGui
from support import pointing
from support.bench import Bench, G
from support.driving import IMPERIAL_DECIMAL, cancel, click, ok, run, select, touched, user_format
from support.panels import widget
from support.pointing import colour_at, pixel_of
from support.rendering import look, render, view_of
from support.window import settle, wait_until

from linear_bearing_wb import api
from linear_bearing_wb.gui import overlay
from linear_bearing_wb.gui.overlay.colours import SELECTED, colours_of
from linear_bearing_wb.gui.overlay.hidden_labels import hidden_labels_of
from linear_bearing_wb.report.colour_scale import colour_of

HALF_RATING = 863 / 2  # N: 0.5 C of LM20UU, in THK's table
# On the rigid plate, 1,200 N at x = 40 of +-80 and y = 20 of +-100 is shared as 300 (1 +- 0.5 +- 0.2)
LOADS = {(-80, -100): 90, (-80, 100): 210, (80, -100): 390, (80, 100): 510}


@pytest.fixture
def axis(doc):
    """The plate hides the bushings from above."""
    bench = Bench(doc).rails("LM20UU", span=240)
    axis = bench.axis([bench.plate((220, 260, 10))], force=(0, 0, -1200), at=(40, 20, 45), stroke=10)
    look(doc, "Top")
    return axis


def shown_labels(doc):
    return {
        label.LabelText[0]: label.LabelText[1:] for label in doc.findObjects("App::AnnotationLabel") if label.Visibility
    }


def is_near(pixel, colour):
    return abs(pixel - QtGui.QColor(colour).getRgb()[:3]).max() <= 14


def card(doc):
    return [text for _, text in colours_of(doc).card]


def saved(doc, path):
    doc.saveCopy(str(path))
    with zipfile.ZipFile(path) as archive:
        return [
            re.sub(rb"\d{4}-\d\d-\d\dT[\d:]+Z|<Camera [^>]*>", b"", archive.read(name))
            for name in ("Document.xml", "GuiDocument.xml")
        ]


def test_each_bushing_shows_through_the_plate_in_the_colour_of_its_load(doc, axis, tmp_path):
    plain, before = render(doc), saved(doc, tmp_path / "a.FCStd")
    run("ShowColours")
    pixels, top = render(doc), colours_of(doc).top
    for (x, y), load in LOADS.items():
        assert is_near(colour_at(doc, pixels, (x, y, 0)), colour_of(load / HALF_RATING, top)), (x, y)
    assert colour_at(doc, pixels, (0, 0, 45)).min() > 200  # the plate is a ghost
    legend = pixels[:90, :260].reshape(-1, 3).astype(int)
    assert all(any(is_near(pixel, colour_of(share)) for pixel in legend[::3]) for share in (0.1, 0.9, 1.8))
    assert (touched(doc), doc.UndoCount, saved(doc, tmp_path / "a.FCStd")) == ([], 0, before)
    settle()
    run("ShowColours")
    assert (render(doc) == plain).all()


def test_the_cross_on_the_legend_closes_it(doc, axis):
    run("ShowColours")
    is_drawn = render(doc, background="Black").max(axis=2) > 0
    right = np.flatnonzero(~is_drawn[10:60, 10:].any(axis=0))[0] + 10
    pointing.click_at(doc, pointing.on_screen(doc, right - 60, 15))
    assert colours_of(doc) is not None
    pointing.click_at(doc, pointing.on_screen(doc, right - 10, 15))
    assert colours_of(doc) is None


def test_only_the_axis_and_what_is_amiss_keep_a_label_and_the_rest_come_on_hover(doc, axis, screenshot):
    assert len(api.annotate(axis)) == len(shown_labels(doc)) == 7  # as a script has them
    run("Check")
    ok()
    labels = shown_labels(doc)
    assert labels["Rear right bushing: WARNING"] == ["Peak load 510 of 432 N, 118 %"]
    assert not [title for title in labels if "bushing" in title and "Rear right" not in title]
    assert "Axis: WARNING" in labels and len(doc.findObjects("App::AnnotationLabel")) == 7

    before = render(doc)
    pointing.move(doc, pixel_of(doc, (-80, 100, 0)))
    assert card(doc)[0].startswith("Axis, rear left bushing") and "Peak load 210 of 432 N, 49 %" in card(doc)
    assert (render(doc) != before).any(axis=2).sum() > 10_000
    screenshot("colours-hover")
    pointing.move(doc, pixel_of(doc, (0, 0, 0)))
    assert card(doc) == []
    select(doc.Bushing)
    assert card(doc)[0].startswith("Axis, front left bushing")
    select(doc.Plate)
    assert is_near(colour_at(doc, render(doc), (0, 0, 45)), SELECTED)

    axis.Loads[0].Position = App.Vector(-40, -20, 45)
    doc.recompute()
    assert [title for title in shown_labels(doc) if "bushing" in title] == ["Front left bushing: WARNING"]


def test_a_hidden_label_comes_on_hover_without_the_colours_too(doc, axis):
    run("Check")
    ok()
    run("ShowColours")
    doc.Plate.Visibility = False
    settle()
    pointing.move(doc, pixel_of(doc, (-80, -100, 16)))
    assert hidden_labels_of(doc).lines[0].startswith("Bushing (LM20UU)")
    pointing.move(doc, pixel_of(doc, (0, 0, 0)))
    assert hidden_labels_of(doc).lines == []
    select(doc.Bushing001)
    assert "load 390 N" in hidden_labels_of(doc).lines[2]


def test_the_shafts_that_make_an_axis_ring_too_low_show_it(doc):
    axis = api.add_slide(doc, stroke=300, payload_kg=5, part="SC16UU")
    api.set_axis(axis, min_frequency=2 * api.check(axis).natural_frequency)
    look(doc, "Top")
    run("Check")
    assert widget("bars").bars[0].title.endswith(" shaft") and widget("bars").bars[0].text.endswith("200 %")
    ok()
    assert shown_labels(doc)["Axis: FAIL"][1].startswith("most of all from the ")
    guide = colours_of(doc).guides[0]
    assert guide.figures in api.check(axis).shafts and guide.utilisation == pytest.approx(2)
    select(guide.instance.source)
    assert card(doc)[0].endswith("shaft: FAIL") and card(doc)[1].startswith("Contributes to: ")


def test_labels_follow_an_imperial_schema(doc, axis):
    with user_format(IMPERIAL_DECIMAL):
        run("Check")
        ok()
        assert shown_labels(doc)["Rear right bushing: WARNING"] == ["Peak load 115 of 97 lbf, 118 %"]
        assert not any(re.search(r"\d (mm|N|kg|km)\b", line) for label in api.annotate(axis) for line in label.FullText)


@pytest.mark.parametrize(("part", "said"), [("MGN12H", "rail"), ("RJ4JP-01-08", "plain bush")])
def test_rails_and_plain_bushes_have_colours_and_labels(doc, part, said):
    axis = api.add_slide(doc, stroke=200, payload_kg=1, part=part, speed=0.1)
    look(doc, "Top")
    run("Check")
    cancel()
    result, pixels, colours = api.check(axis), render(doc), colours_of(doc)
    assert len(colours.guides) == len(result.bushings) + 2
    for track in (*result.rails, *result.shafts):
        points = (np.add(track.center, np.multiply(track.direction, at * track.length)) for at in (0.33, 0.36, 0.39))
        assert any(is_near(colour_at(doc, pixels, p), colour_of(track.utilisation, colours.top)) for p in points)
    assert sum(said in " ".join(label.FullText).lower() for label in api.annotate(axis)) >= 2


def test_the_colours_follow_the_transform_tool_before_the_button_is_let_go(doc, axis, screenshot):
    run("Check")
    ok()
    bushing = doc.Bushing003  # rear right
    select(bushing)
    Gui.runCommand("Std_TransformManip")
    settle(0.2)
    centre, back = pixel_of(doc, (80, 100, 0)), pixel_of(doc, (20, 100, 0)) - pixel_of(doc, (80, 100, 0))
    for reach in range(210, 60, -12):  # in along its arrow, until the press takes hold
        grip = centre + QtCore.QPoint(reach, 0)
        pointing.press(doc, grip)
        pointing.drag_to(doc, grip + back / 2)
        pointing.drag_to(doc, grip + back)
        if bushing.ViewObject.RootNode.getChild(1).translation.getValue()[0] < 79:
            break
        pointing.release(doc, grip + back)
    wait_until(lambda: colours_of(doc).results[0].bushings[3].center[0] < 25)
    moved = colours_of(doc).results[0].bushings[3]
    assert moved.center == pytest.approx((20, 100, 0), abs=2)
    # The loads on a rigid plate lie in a plane, a + b x + c y, and balance the force
    places = np.array([(1, -80, -100), (1, 80, -100), (1, -80, 100), (1, moved.center[0], 100)])
    expected = places[3] @ np.linalg.solve(places.T @ places, 1200 * np.array([1, 40, 20]))
    assert moved.peak_load == pytest.approx(expected, rel=1e-3)
    assert is_near(
        colour_at(doc, render(doc), moved.center + np.array([-12, 0, 0])),
        colour_of(expected / HALF_RATING, colours_of(doc).top),
    )
    assert any(text.startswith("Axis: ") for _, text in colours_of(doc).legend)
    screenshot("colours-dragging")
    pointing.release(doc, grip + back)
    ok()
    assert bushing.Placement.Base.x == pytest.approx(moved.center[0], abs=1e-3)


def test_the_colours_follow_placements_that_change_with_no_recompute(doc):
    """As they do during a drag in an Assembly."""
    bench = Bench(doc).rails("LM20UU", span=400)
    axis = bench.axis([bench.plate()], gravity=(0, 0, -G), max_deflection=1)
    run("ShowColours")
    before = colours_of(doc).results[0].free_travel
    for support in bench.supports[1::2]:
        support.Placement = bench.placed(170, support.Placement.Base.y)
    wait_until(lambda: colours_of(doc).results[0].free_travel != before)
    assert colours_of(doc).results[0].free_travel == pytest.approx(before - 30)
    assert axis.Proxy.reading.result.free_travel == before


@pytest.mark.skipif(App.Version()[0] == "0", reason="FreeCAD 0.20 has no Assembly")
@pytest.mark.parametrize("is_coloured", [True, False])
def test_a_carriage_that_is_dragged_in_an_assembly_takes_its_results_along(doc, is_coloured):
    run("NewSlide")
    click(widget("assembly"))
    ok()
    run("Check")
    ok()
    if not is_coloured:
        run("ShowColours")
    (assembly,) = doc.findObjects("Assembly::AssemblyObject")
    Gui.ActiveDocument.setEdit(assembly)
    look(doc, "Top")

    def stands_in_for_the_labels():
        lines = [line for _, line in colours_of(doc).legend] if is_coloured else hidden_labels_of(doc).lines
        return any(line.startswith("Axis: ") for line in lines)

    settle(0.15)
    assert not stands_in_for_the_labels()
    start, end = pixel_of(doc, (0, 0, 40)), pixel_of(doc, (80, 0, 40))
    before = api.check(doc.Axis).bushings[0].center[0]
    pointing.press(doc, start)
    for step in range(1, 6):
        pointing.drag_to(doc, start + (end - start) * step / 5)
    moved = api.check(doc.Axis).bushings[0].center[0]
    assert moved > before + 40
    if is_coloured:
        wait_until(lambda: colours_of(doc).results[0].bushings[0].center[0] == pytest.approx(moved))
    else:
        wait_until(lambda: hidden_labels_of(doc).lines[:1] == [f"Axis: {doc.Axis.Verdict.upper()}"])
    pointing.release(doc, end)
    settle(0.15)
    assert stands_in_for_the_labels()  # which are still those from before the drag
    doc.recompute()
    settle(0.15)
    assert not stands_in_for_the_labels()
    Gui.ActiveDocument.resetEdit()


def test_a_sketch_is_edited_without_the_ghost(doc, axis):
    run("ShowColours")
    sketch = doc.addObject("Sketcher::SketchObject")
    doc.recompute()
    Gui.ActiveDocument.setEdit(sketch)
    settle(0.05)
    assert colours_of(doc).legend == []
    Gui.ActiveDocument.resetEdit()
    settle(0.05)
    assert colours_of(doc).legend != []


def test_the_report_s_picture_is_coloured_and_leaves_the_view_as_it_was(doc, axis):
    before, camera = render(doc), view_of(doc).getCameraNode().position.getValue().getValue()
    image = QtGui.QImage.fromData(overlay.picture(doc))
    pixels = [np.array(image.pixelColor(x, y).getRgb()[:3]) for x in range(300, 900, 10) for y in range(0, 620, 10)]
    assert any(is_near(pixel, colour_of(90 / HALF_RATING)) for pixel in pixels)
    settle()
    assert view_of(doc).getCameraNode().position.getValue().getValue() == pytest.approx(camera)
    assert (render(doc) == before).all() and colours_of(doc) is None
