"""Loads, bent shafts and the running carriage in the 3D view."""

import math
import zipfile

import FreeCAD as App
import FreeCADGui as Gui
import numpy as np
import Part
import pytest
from pivy import coin
from PySide import QtCore, QtGui
from pytest import approx
from support import containers
from support.bench import Bench, G
from support.driving import IMPERIAL_DECIMAL, choose, click, press, user_format
from support.gantry import gantry
from support.rendering import look, render, silhouette, view_of, where
from support.window import settle

from linear_bearing_wb import api
from linear_bearing_wb.gui import overlay
from linear_bearing_wb.gui.overlay import signs
from linear_bearing_wb.gui.overlay.showing import NODE_NAME, overlay_of
from linear_bearing_wb.objects.base.undo import transaction
from linear_bearing_wb.scene.scene import scene_of

V = App.Vector
START, END = QtCore.Qt.Key_PageDown, QtCore.Qt.Key_PageUp
SMALL = (640, 480)
TURNED = containers.at(30, -40, 20, turn=(35, 20, -15))


class Panel:
    """The controls in FreeCAD's task view."""

    def __init__(self, axis):
        self.form = overlay.controls(axis)
        self.box, self.cases = self.form.findChild(QtGui.QCheckBox), self.form.findChild(QtGui.QComboBox)
        self.slider = self.form.findChild(QtGui.QSlider)
        self.readout = self.form.findChild(QtGui.QLabel, "strokeReadout")
        Gui.Control.showDialog(self)
        settle()

    def run_to(self, key):
        for _ in range(10):
            press(self.slider, key)
        settle()

    def close(self):
        Gui.Control.closeDialog()
        settle(0.05)


def slide(doc, pose=None, **settings):
    """400 N, 40 mm ahead of the middle of bushings that are 160 mm apart: 150 N on each in front, 50 N behind."""
    bench = Bench(doc, pose).rails("LM20UU")
    return bench, bench.axis([bench.plate()], force=(0, 0, -400), at=(40, 0, 45), stroke=400, **settings)


def overlay_nodes(doc):
    graph = view_of(doc).getSceneGraph()
    return [node for node in graph.getChildren() if node.getName() == NODE_NAME]


def legend(axis):
    return "\n".join(text for _, text in overlay_of(axis).legend)


def shows(doc, colour):
    return where(render(doc, SMALL), colour).sum() > 20


def drawn_points(doc, kind, point_of):
    """Where the overlay's shapes of one kind stand in the world, as Coin itself places them."""
    search = coin.SoSearchAction()
    search.setType(kind.getClassTypeId())
    search.setInterest(coin.SoSearchAction.ALL)
    search.apply(overlay_nodes(doc)[0])
    points = []
    for path in search.getPaths():
        action = coin.SoGetMatrixAction(coin.SbViewportRegion())
        action.apply(path)
        points.append(action.getMatrix().multVecMatrix(coin.SbVec3f(*point_of(path.getTail()))).getValue())
    return np.array(points)


def arrow_tips(doc):
    return drawn_points(doc, coin.SoCone, lambda cone: (0, cone.height.getValue() / 2, 0))


def assert_drawn_as(doc, shift_of):
    """The machine's outline is that of a second document whose parts are really moved."""
    view = look(doc)
    for root in overlay_nodes(doc):
        for node in [node for node in root.getChildren() if node.getTypeId().getName() == "SoSkipBoundingGroup"]:
            node.removeAllChildren()
    drawn = silhouette(doc, SMALL)
    parts = [part for part in scene_of(doc).by_key.values() if part.visible and not part.local_shape.isNull()]
    reference = App.newDocument()
    containers.feature(reference, Part.Compound([part.world_shape().translated(shift_of(part)) for part in parts]))
    view_of(reference).setCamera(view.getCamera())
    expected = silhouette(reference, SMALL)
    App.closeDocument(reference.Name)
    wrong = drawn ^ expected
    # Edges may differ by a pixel; a misplaced part differs by whole patches.
    assert expected.sum() > 5000
    assert (wrong[:-2, :-2] & wrong[2:, :-2] & wrong[:-2, 2:] & wrong[2:, 2:] & wrong[1:-1, 1:-1]).sum() <= 3


def moves(part):
    return part.source.Name.startswith(("Bushing", "Plate"))


def test_arrows_stand_at_the_bushings_with_the_loads_of_statics(doc, screenshot):
    bench, axis = slide(doc, TURNED, drive_at=tuple(TURNED.multVec(V(0, 30, -20))))
    look(doc)
    panel = Panel(axis)
    assert overlay_nodes(doc) == []
    for key, shift, name in ((START, -200, "start"), (END, 200, "end")):
        panel.run_to(key)
        assert panel.box.isChecked()
        assert panel.readout.text() == f"{shift + 200} mm"
        instant = overlay_of(axis).instant
        forces = [bench.vector(0, 0, -newtons) for newtons in (50, 150, 50, 150)]
        assert np.array([arrow.force for arrow in instant.bushings]) == approx(np.array(forces))
        points = [(40, 0, 45), *((x, y, 0) for y in (-100, 100) for x in (-80, 80))]
        assert arrow_tips(doc) == approx(np.array([bench.point(x + shift, y, z) for x, y, z in points]), abs=0.01)
        assert instant.drive.at == approx(np.array(bench.point(shift, 30, -20)))
        bushings_kg = 4 * api.find_part("LM20UU").mass_kg
        assert instant.center_of_gravity == approx(np.array(bench.point(shift, 0, 40 * 1.08 / (1.08 + bushings_kg))))
        screenshot(f"overlay-{name}")
    pixels = render(doc)
    assert all(where(pixels, colour).sum() > 500 for colour in (signs.BUSHING, signs.FORCE, signs.SHAFT))
    with user_format(IMPERIAL_DECIMAL):
        panel.run_to(START)
        assert "at 0 in of 15.75 in" in legend(axis)


def test_the_bent_shaft_is_the_beam_formula_times_the_stated_factor(doc):
    bench = Bench(doc).rails("LM20UU")
    axis = bench.axis(force=(0, 0, -400), stroke=400)
    assert overlay.toggle(axis)
    # Two loads of 100 N, each 260 mm from a pin
    sag = 100 * 260 * (3 * 680**2 - 4 * 260**2) / (24 * 206_000 * math.pi * 20**4 / 64)
    assert f"Deflection: {sag:.3g} mm here, drawn × 50" in legend(axis)
    search = coin.SoSearchAction()
    search.setType(coin.SoCoordinate3.getClassTypeId())
    search.apply(overlay_nodes(doc)[0])
    curve = np.array([point.getValue() for point in search.getPath().getTail().point.getValues()])
    assert curve[:, 2].min() == approx(-50 * sag, rel=1e-3)
    assert set(curve[:, 1].round(3)) == {-100, 100}
    assert not overlay.toggle(axis)
    assert not overlay.is_shown(axis)
    assert overlay_nodes(doc) == []


def test_choosing_a_load_case(doc):
    bench = Bench(doc).rails("LM20UU")
    axis = bench.axis(gravity=(0, 0, -G), stroke=400, speed=1, acceleration=5)
    api.add_mass(axis, 16, (0, 0, 100))
    cut = api.add_load(axis, (0, 0, -800), (0, 0, 0))
    cut.Label, cut.Start, cut.End = "<b>Cut", 40, 60
    doc.recompute()
    panel = Panel(axis)

    def loads():
        weight = (16 / 4 + api.find_part("LM20UU").mass_kg) * G
        return [-arrow.force[2] - weight for arrow in overlay_of(axis).instant.bushings]

    click(panel.box)
    assert loads() == approx([200] * 4)
    panel.run_to(START)
    assert np.abs(loads()) == approx([16 * 5 * 100 / 160 / 2] * 4)
    choose(panel.cases, "out, accelerate")
    assert loads() == approx([25, -25, 25, -25])
    choose(panel.cases, next(t for t in map(panel.cases.itemText, range(panel.cases.count())) if "<b>Cut" in t))
    assert "does not occur" in legend(axis)
    assert not shows(doc, signs.BUSHING)

    chosen = panel.cases.currentText()
    cut.Start = 0
    doc.recompute()
    settle()
    assert panel.cases.currentText() == chosen
    assert loads() == approx([200] * 4)


def test_values_at_one_point_do_not_cover_each_other(doc):
    bench = Bench(doc).rails("LM20UU")
    axis = bench.axis(force=(0, 0, -400), at=(80, 100, 0), stroke=400)
    look(doc)
    overlay.toggle(axis)
    # The force and the most loaded bushing have the same arrow, and the bushing's is drawn last.
    force = signs.tag("Load: 400 N", signs.FORCE)
    assert where(render(doc), signs.FORCE).sum() > 0.5 * force.width() * force.height()


def test_the_carriage_keeps_its_place_when_the_method_changes(doc):
    _, axis = slide(doc)
    panel = Panel(axis)
    panel.run_to(END)
    api.set_axis(axis, method="elastic")
    doc.recompute()
    settle()
    assert panel.slider.value() == panel.slider.maximum()
    assert arrow_tips(doc)[0] == approx([240, 0, 45], abs=0.01)
    assert sum(arrow.force for arrow in overlay_of(axis).instant.bushings) == approx([0, 0, -400], abs=0.01)


def loose(doc, bench, plate):
    return bench.bushings, [plate]


def in_a_turned_container(doc, bench, plate):
    folder = containers.container(doc, [plate, *bench.shafts], "Folder", type_id="App::DocumentObjectGroup")
    carriage = containers.container(doc, bench.bushings, "Carriage")
    containers.container(doc, [folder, carriage, *bench.supports], placement=TURNED)
    return [carriage], [plate]


def with_a_link_that_stays(doc, bench, plate):
    containers.link(doc, plate, "Spare", containers.at(0, 250, 0))
    return bench.bushings, [plate]


def an_original_and_its_links(doc, bench, plate):
    original, *others = bench.bushings
    links = [containers.link(doc, original, "Link", bushing.Placement) for bushing in others]
    for bushing in others:
        doc.removeObject(bushing.Name)
    return [original, *links], [plate]


def in_a_container_that_is_also_linked(doc, bench, plate):
    machine = containers.container(doc, [plate, *bench.bushings, *bench.shafts, *bench.supports])
    containers.link(doc, machine, "Spare", containers.at(0, 400, 0))
    return bench.bushings, [plate]


def inside_one_of_two_links(doc, bench, plate):
    machine = containers.container(doc, [plate, *bench.bushings, *bench.shafts, *bench.supports])
    machine.Visibility = False
    containers.link(doc, machine, "Spare", containers.at(0, 400, 0))
    copy = containers.link(doc, machine, "Copy", TURNED)
    return [(copy, f"{bushing.Name}.") for bushing in bench.bushings], [(copy, f"{plate.Name}.")]


def in_an_array_and_a_compound(doc, bench, plate):
    array = containers.link_array(doc, bench.bushings[0], [bushing.Placement for bushing in bench.bushings])
    for bushing in bench.bushings[1:]:
        doc.removeObject(bushing.Name)
    bench.bushings[0].Visibility = False
    doc.addObject("Part::Compound", "Compound").Links = [plate, *bench.supports]
    return [array], [plate]


@pytest.mark.parametrize(
    "arrange",
    [
        loose,
        in_a_turned_container,
        with_a_link_that_stays,
        an_original_and_its_links,
        in_a_container_that_is_also_linked,
        inside_one_of_two_links,
        in_an_array_and_a_compound,
    ],
)
def test_the_slider_moves_the_carriage_and_nothing_else(doc, arrange):
    bench = Bench(doc).rails("LM20UU")
    bushings, carriage = arrange(doc, bench, bench.plate(size=(120, 120, 10)))
    doc.recompute()
    axis = api.add_axis(doc, bushings, carriage, stroke=400)
    doc.recompute()
    is_turned = arrange in (in_a_turned_container, inside_one_of_two_links)
    shift = (TURNED if is_turned else App.Placement()).Rotation.multVec(V(200, 0, 0))
    panel = Panel(axis)
    panel.run_to(END)
    assert_drawn_as(doc, lambda part: shift if moves(part) and part.root.Name != "Spare" else V())
    panel.close()
    assert_drawn_as(doc, lambda part: V())


def test_moving_shafts_run_through_standing_bushings(doc):
    _, axis = slide(doc, shafts_move=True)
    Panel(axis).run_to(END)
    assert arrow_tips(doc)[:, 0] == approx([240, -80, 80, -80, 80], abs=0.01)
    assert [points[[0, -1], 0] for points, _ in overlay_of(axis).instant.shafts] == [approx([-150, 550])] * 2
    assert_drawn_as(doc, lambda part: V() if part.kind == "Bushing" else V(200, 0, 0))


def test_carried_axes_ride_along_and_stand_where_the_case_has_them(doc, screenshot):
    x, y, z = gantry(doc)
    look(doc)
    overlay.toggle(z)
    panel = Panel(x)
    choose(panel.cases, "out, accelerate, Y at its start, Z at its end")
    panel.run_to(END)
    assert not overlay.is_shown(z)
    screenshot("overlay-three-axes")

    def shift_of(part):
        number = int(part.source.Name[-3:]) if part.source.Name[-1].isdigit() else 0
        # The gantry makes Z's parts first and X's last.
        carriers = {"Bushing": 3 - number // 4, "Shaft": 2 - number // 2, "Support": 2 - number // 4}
        carriers.update(Head=3, Column=2, Saddle=2, Bridge=1)
        return V(*(mm * (i < carriers[part.kind or part.name]) for i, mm in enumerate((250, -150, 60))))

    assert_drawn_as(doc, shift_of)


def test_the_document_does_not_change_and_saves_unmoved(doc, tmp_path):
    _, axis = slide(doc)
    api.annotate(axis)
    look(doc)
    before, after = str(tmp_path / "before.FCStd"), str(tmp_path / "after.FCStd")
    doc.saveAs(before)
    changes = []

    class Listener:
        def slotChangedObject(self, obj, name):  # noqa: N802
            changes.append(name)

    listener = Listener()
    for owner in (App, Gui):
        owner.addDocumentObserver(listener)
    try:
        panel = Panel(axis)
        picture = render(doc, SMALL)
        panel.run_to(END)
        settle(0.05)
    finally:
        for owner in (App, Gui):
            owner.removeDocumentObserver(listener)
    assert (changes, doc.UndoCount, doc.isTouched()) == ([], 0, False)
    assert not shows(doc, doc.Result.ViewObject.BackgroundColor)

    doc.saveCopy(after)
    settle()
    assert arrow_tips(doc)[0] == approx([240, 0, 45], abs=0.01)
    with zipfile.ZipFile(before) as first, zipfile.ZipFile(after) as second:
        objects = [file.read("Document.xml").partition(b"<ObjectData")[2] for file in (first, second)]
    assert objects[0] == objects[1] != b""

    click(panel.box)
    assert overlay_nodes(doc) == []
    assert (render(doc, SMALL) == picture).all()


def test_it_follows_the_document_and_shows_nothing_stale(doc):
    bench, axis = slide(doc)
    look(doc)
    panel = Panel(axis)
    panel.run_to(END)
    doc.Load.Force = "800 N"
    doc.recompute()
    settle()
    assert [arrow.newtons for arrow in overlay_of(axis).instant.bushings] == approx([100, 300, 100, 300])

    with transaction(doc, "Move a bushing off its shaft"):
        bench.bushings[0].Placement.Base.z = 15
        doc.recompute()
    settle()
    assert "cannot be checked" in legend(axis)
    assert not shows(doc, signs.BUSHING)
    assert not panel.slider.isEnabled()
    assert_drawn_as(doc, lambda part: V())

    doc.undo()
    settle()
    assert panel.slider.isEnabled()
    assert arrow_tips(doc)[0] == approx([240, 0, 45], abs=0.01)


def test_closing_the_panel_keeps_only_what_showed_before(doc):
    _, axis = slide(doc)
    for was_shown in (False, True):
        if was_shown:
            overlay.toggle(axis)
        panel = Panel(axis)
        assert panel.box.isChecked() == was_shown
        panel.run_to(END)
        panel.close()
        assert overlay.is_shown(axis) == was_shown == bool(overlay_nodes(doc))
    assert arrow_tips(doc)[0] == approx([40, 0, 45], abs=0.01)


def test_deleting_the_axis_or_closing_the_document_cleans_up(doc):
    _, axis = slide(doc)
    panel = Panel(axis)
    panel.run_to(END)
    with transaction(doc, "Delete"):
        doc.removeObject(axis.Name)
    settle()
    assert overlay_nodes(doc) == []
    assert not panel.form.isEnabled()
    assert_drawn_as(doc, lambda part: V())
    panel.close()

    doc.undo()
    App.setActiveDocument(doc.Name)
    panel = Panel(doc.Axis)
    panel.run_to(END)
    shown = overlay_of(doc.Axis)
    doc.recompute(None, True)
    App.closeDocument(doc.Name)
    settle()
    assert shown.is_closed
    assert not shown.is_shown
