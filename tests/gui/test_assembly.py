"""Axes in an Assembly, dragged with the mouse: the carriage moves along its guides, and nothing else moves."""

import FreeCAD as App
import FreeCADGui as Gui
import pytest
from support import containers
from support.bench import Bench
from support.driving import answering, click, drag_in_view, look_at_everything, ok, panel, press, run, select, touched
from support.panels import enter, widget
from support.window import settle
from support.workbenches import needs_assembly

from linear_bearing_wb import api, kinds
from linear_bearing_wb.gui import overlay
from linear_bearing_wb.gui.qt import QtCore
from linear_bearing_wb.objects.base.attachment import attach
from linear_bearing_wb.objects.joining import active_assembly, add_slider
from linear_bearing_wb.scene.placements import world_placement

pytestmark = needs_assembly
V = App.Vector
STANDING, MOVING = (kinds.SHAFT, kinds.SUPPORT), (kinds.BUSHING, kinds.HOUSING, kinds.PLATE)


@pytest.fixture(autouse=True)
def no_edit_left_open(doc):
    yield
    Gui.getDocument(doc.Name).resetEdit()


def joints(doc, kind):
    return [obj for obj in doc.Objects if getattr(obj, "JointType", None) == kind]


def places(doc, wanted):
    return [world_placement(obj) for obj in doc.Objects if kinds.kind_of(obj) in wanted]


def dragged(doc, start, by):
    """Drag, askew, and return how far every moving part went along X."""
    Gui.Selection.clearSelection()
    look_at_everything()
    standing, moving = places(doc, STANDING), places(doc, MOVING)
    drag_in_view(start, V(*start) + V(by, 12, 9))
    doc.recompute()
    assert all(was.isSame(now, 1e-6) for was, now in zip(standing, places(doc, STANDING)))
    shift = places(doc, MOVING)[0].Base.x - moving[0].Base.x
    along = App.Placement(V(shift, 0, 0), App.Rotation())
    assert all(along.multiply(was).isSame(now, 1e-6) for was, now in zip(moving, places(doc, MOVING)))
    return shift


def open_assembly(doc, members=()):
    Gui.activateWorkbench("AssemblyWorkbench")
    assembly = containers.assembly(doc, list(members))
    doc.recompute()
    Gui.getDocument(doc.Name).setEdit(assembly)
    return assembly


def test_a_new_slide_can_be_dragged_to_its_ends_and_resized(doc, screenshot):
    run("NewSlide")
    enter(kind="Pillow", part="SC16UU")
    click(widget("assembly"))
    ok()
    settle(0.1)
    (axis,) = kinds.objects_of_kind(doc, kinds.AXIS)
    assert (len(joints(doc, "Slider")), joints(doc, "Fixed"), doc.UndoNames) == (1, [], ["New slide"])
    assert active_assembly(doc) is not None
    before = api.check(axis)
    shift = dragged(doc, (30, -30, 29), 80)
    assert shift == pytest.approx(80, abs=25)
    screenshot("assembly-dragged")
    after = api.check(axis)
    assert (after.verdict, after.life_km, after.max_deflection) == pytest.approx(
        ("pass", before.life_km, before.max_deflection)
    )
    assert after.center_of_gravity[0] == pytest.approx(shift)
    assert shift + dragged(doc, (30 + shift, -30, 29), 200) == pytest.approx(155, abs=0.01)  # half the free travel
    api.apply_size(axis, "MGN15H")
    assert dragged(doc, (185, -30, 29), -100) < -50
    assert (api.check(axis).free_travel, touched(doc)) == (pytest.approx(310.2), [])  # rails in whole mm


def test_parts_inserted_into_an_assembly_make_one_carriage_on_one_slider(doc):
    assembly = open_assembly(doc)
    run("InsertShaft")
    enter(standardSize="12 mm", Length="400")
    click(widget("pair"))
    ok()
    shafts = [(assembly, f"{shaft.Name}.") for shaft in kinds.objects_of_kind(doc, kinds.SHAFT)]
    select(*shafts)
    run("InsertSupport")
    ok()
    for shaft in shafts:  # the second two join the first two
        select(shaft)
        run("InsertBushing")
        enter(search="SC12UU")
        press(widget("count"), QtCore.Qt.Key_Up)
        assert widget("sameCarriage").isVisible() == (shaft is shafts[1])
        panel()
        ok()
    assert (len(joints(doc, "Slider")), len(joints(doc, "Fixed"))) == (1, 1 + 4 + 3)
    assert dragged(doc, (254, 0, 15), -70) == pytest.approx(-70, abs=25)
    doc.Shaft.Length = 500
    doc.recompute()
    assert sorted(round(place.Base.x, 6) for place in places(doc, [kinds.SUPPORT])) == [7, 7, 493, 493]


def test_make_draggable_takes_a_layout_into_an_assembly(doc):
    bench = Bench(doc).rails("LM12UU", xs=(-40, 40), ys=(-50, 50), span=400)
    plate = bench.plate(centre=(0, 0, 20), size=(120, 140, 10))
    machine = containers.container(doc, [*bench.shafts, *bench.bushings, plate])
    doc.recompute()
    axis = api.add_axis(doc, [machine], [(machine, "Plate.")], stroke=100)
    api.add_mass(axis, 2, (machine, "Plate.Face6"))
    doc.recompute()
    before = api.check(axis)
    run("MakeDraggable")
    shift = dragged(doc, (20, -20, 25), 60)
    after = api.check(axis)
    assert (after.moving_mass, after.center_of_gravity[0], shift > 30) == pytest.approx(
        (before.moving_mass, shift, True)
    )
    assert (after.verdict, world_placement(plate).Base.x) == (before.verdict, pytest.approx(shift - 60))


def test_make_draggable_mends_a_slider_on_every_bushing(doc):
    bench = Bench(doc).rails("LM12UU", xs=(-40, 40), ys=(-50, 50), span=400)
    plate = bench.plate(centre=(0, 0, 20), size=(120, 140, 10))
    assembly = open_assembly(doc, [*bench.shafts, *bench.supports, *bench.bushings, plate])
    for i, bushing in enumerate(bench.bushings):
        add_slider(assembly, bushing, bench.shafts[i // 2])
    for shaft in bench.shafts:
        containers.ground(assembly, shaft)
    api.add_axis(doc, bench.bushings, [plate], stroke=100)
    doc.recompute()
    with answering() as said:
        run("MakeDraggable")
    assert len(joints(doc, "Slider")) == 1
    assert "Slider001, Slider002, Slider003" in said[0]
    assert dragged(doc, (20, -20, 25), 60) > 30


class Changes:
    def __init__(self):
        self.names = []

    def slotChangedObject(self, obj, name):
        self.names.append(name)


def test_an_idle_assembly_changes_nothing_and_stays_saved(doc, tmp_path):
    run("NewSlide")
    ok()
    run("MakeDraggable")
    assert dragged(doc, (20, -20, 28), 60) > 30
    drag_in_view((80, -20, 28), (40, -20, 28))  # and this time with no recompute after it
    doc.saveAs(str(tmp_path / "idle.FCStd"))
    settle(0.5)
    Gui.getDocument(doc.Name).Modified = False  # as the Save command leaves it
    changes = Changes()
    App.addDocumentObserver(changes)
    try:
        settle(1.0)
    finally:
        App.removeDocumentObserver(changes)
    assert (changes.names, Gui.getDocument(doc.Name).Modified) == ([], False)


def test_undoing_and_redoing_the_making_of_attached_parts_raises_nothing(doc, report_errors):
    """No joint is undone here, since FreeCAD 1.0 crashes on closing such a document, also without this workbench."""
    api.annotate(api.add_slide(doc, stroke=100, payload_kg=1, part="SC12UU"))
    overlay.show_colours(doc)
    doc.openTransaction("Insert")
    shaft = api.add_shaft(doc, 8, 100, containers.at(0, 200, 0))
    attach(api.add_bushing(doc, "LM8UU", containers.at(0, 200, 50)), shaft)
    doc.recompute()
    doc.commitTransaction()
    for step in (doc.undo, doc.redo) * 2:
        step()
        settle(0.1)
    assert report_errors() == []
