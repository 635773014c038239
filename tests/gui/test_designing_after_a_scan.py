"""A working day on other people's machines, with the pointer: scan, fail, cure, redraw, scan again, reopen, report."""

import shutil
from pathlib import Path

import FreeCAD as App
import Part
import pytest
from PySide import QtGui
from pytest import approx
from support import pointing
from support.drawn import V, box, show, show_all
from support.driving import answering, click, ok, run, select
from support.other_models import MODELS, NO_MODELS, WHY_SKIPPED
from support.panels import enter, findings, text, turn_to, widget
from support.rendering import look
from support.scanned import mill
from support.window import tidy_the_window, wait_until

from linear_bearing_wb import api
from linear_bearing_wb.axes.guideway import guideway_of
from linear_bearing_wb.axes.stacking import axes_of
from linear_bearing_wb.gui import progress
from linear_bearing_wb.gui.panels import base
from linear_bearing_wb.gui.recompute import recompute
from linear_bearing_wb.objects.machine_setup import tool_axis_among, tool_point_of


def accept_the_scan():
    """OK leads on to the overview."""
    ok()
    wait_until(lambda: base.current() and base.current().title == "Machine", 60)


def pick_the_tool(doc, point):
    click(widget("pickTool"))
    pointing.click_at(doc, pointing.pixel_of(doc, point))
    assert not widget("pickTool").isChecked()


def codes(axis):
    return [finding.code for finding in api.check(axis).findings]


def test_the_first_page_asks_for_what_decides_the_verdict(doc):
    show_all(doc, mill())
    look(doc, "Right")
    run("Scan")
    assert text("toolWhere") == "Tool point, proposed on Y axis:"
    enter(kind="Router", head="800 g", guess1="2 kg")
    assert (widget("cuttingForce").value(), widget("speed").value()) == (30, 0.03)
    enter(cuttingForce="45")
    pick_the_tool(doc, (14, 10, 105))
    click(widget("right"))
    accept_the_scan()
    head = tool_axis_among(axes_of(doc))
    assert head.Label == "Y axis" and tuple(tool_point_of(head)) == approx((14, 10, 105), abs=2)
    assert [load.Label for load in head.Loads] == ["Head that is not drawn", "Cutting force"] and head.Loads[
        0
    ].Mass == approx(0.8)
    assert (head.Loads[1].Force.getValueAs("N"), head.MaxDisplacement.Value) == (approx(45), 0.1)
    assert any(mass.kg == approx(2) for axis in axes_of(doc) for mass in api.check(axis).model.masses)
    assert all(api.check(axis).provisional == () for axis in axes_of(doc))
    ok()


def test_scanning_again_shows_the_change_and_writes_only_what_is_edited(doc):
    show_all(doc, mill())
    table, head = sorted(api.adopt(doc), key=lambda axis: axis.Label)
    api.set_axis(table, speed=0.2, max_deflection=0.3)
    api.set_axis(head, speed=0.4)
    show(doc, box((-20, 20), (-20, 20), (31, 51)), name="Vice")
    mass = table.MovingMass
    select(table)
    run("Check")
    buttons = base.current().form.findChildren(QtGui.QPushButton, "answer")
    click(next(button for button in buttons if button.text() == "Scan again…"))
    wait_until(lambda: base.current() and base.current().title == "Scan model")
    steps = doc.UndoCount
    assert findings() == ["X axis: now on the carriage: Vice."]
    enter(acceleration="3 m/s^2")
    accept_the_scan()
    ok()
    assert [(api.check(axis).speed, axis.Acceleration.Value) for axis in (table, head)] == [(0.2, 3000), (0.4, 3000)]
    assert (table.MaxDeflection.Value, head.MaxDeflection.Value, head.UseToolPoint) == (0.3, 0, False)
    assert table.MovingMass > mass and doc.UndoCount == steps + 1


def test_accepting_shows_its_progress_and_cannot_be_cancelled_half_way(doc, monkeypatch):
    show_all(doc, mill())
    run("Scan")
    seen, set_value = [], QtGui.QProgressDialog.setValue

    class Watched(QtGui.QProgressDialog):
        def setValue(self, value):
            seen.append((self.isVisible(), self.findChild(QtGui.QPushButton) is None))
            set_value(self, value)

    monkeypatch.setattr(progress, "SHOWN_AFTER_S", 0)
    monkeypatch.setattr(progress.QtGui, "QProgressDialog", Watched)
    accept_the_scan()
    ok()
    assert len(seen) > 4 and set(seen) == {(True, True)}


@pytest.mark.skipif(NO_MODELS, reason=WHY_SKIPPED)
@pytest.mark.parametrize(
    ("file", "kind", "view", "part", "limit"),
    [
        ("hephestos.fcstd", "3D printer", "Front", "x-carriage-final", {"max_deflection": "0.03", "min_frequency": ""}),
        (
            "modulathe/Assembly.FCStd",
            "Small lathe",
            "Top",
            "Tool",
            {"min_static_safety": "75", "max_displacement": "", "min_frequency": ""},
        ),
    ],
)
def test_a_working_day(doc, screenshot, report_errors, tmp_path, file, kind, view, part, limit):
    name, source = Path(file).parts[0].split(".")[0], MODELS / file
    if name == "modulathe" and App.Version()[0] == "0":
        pytest.skip("it is an Assembly, which needs FreeCAD 1.0")
    for each in source.parent.iterdir() if name == "modulathe" else [source]:
        shutil.copyfile(each, tmp_path / each.name)
    if name == "modulathe":  # or FreeCAD would load too little of it to save an edit
        App.openDocument(str(tmp_path / "TopPlate.FCStd"))
    machine = App.openDocument(str(tmp_path / source.name))
    App.setActiveDocument(machine.Name)
    screen = QtGui.QApplication.primaryScreen().availableGeometry()  # smaller under QT_SCALE_FACTOR
    tidy_the_window(min(screen.width(), 1440), min(screen.height(), 940))
    look(machine, view)

    run("Scan")
    enter(kind=kind, **({"head": "450 g"} if name == "hephestos" else {}))
    proposed = V(*(widget(f"tool{letter}").value() for letter in "XYZ"))
    held = next(b for link in base.current().found.links for b in link.bodies if part in b.name and link.axis)
    pick_the_tool(machine, tuple(proposed + (V(*held.box[:3]) / 2 + V(*held.box[3:]) / 2 - proposed) * 0.15))
    screenshot(f"day-{name}-1-scan")
    turn_to("Duty and limits")
    enter(**limit)
    accept_the_scan()
    screenshot(f"day-{name}-2-verdict")
    ok()
    tool = tool_axis_among(axes_of(machine))
    assert held.key in {each.key for each in guideway_of(tool).carriage}
    assert tool.Verdict == "fail"

    select(tool)
    run("Size")
    screenshot(f"day-{name}-3-size")
    ok()
    wait_until(lambda: base.current() is None, 60)
    screenshot(f"day-{name}-4-cured")
    assert tool.Verdict != "fail" and "scan_out_of_date" not in codes(tool)
    fitted, mass = [bushing.part.name for bushing in api.check(tool).bushings], tool.MovingMass

    # A part is drawn again with a rib, which the check follows. A new boss on it needs a scan.
    drawn = next(each for each in guideway_of(tool).carriage if each.name.startswith(("x-carriage-f", "TopPlate")))
    shape = drawn.world_shape()
    machine.openTransaction("Redraw")
    own = drawn.local_shape
    ribbed = Part.Compound(own.fuse(Part.makeBox(8, 8, 8, own.Vertexes[0].Point - V(4, 4, 4))).Solids)
    ribbed.Placement = drawn.source.Placement
    drawn.source.Shape = ribbed
    drawn.source.purgeTouched()
    recompute(machine)
    assert mass < tool.MovingMass < mass + 7850 * 0.008**3
    mass = tool.MovingMass
    boss = machine.addObject("Part::Feature", "Boss")
    corner = max((vertex.Point for vertex in shape.Vertexes), key=lambda point: -point.dot(tool.Gravity))
    boss.Shape = Part.makeBox(20, 20, 20, corner - V(10, 10, 10))
    api.set_density(boss, 7850)
    boss.purgeTouched()
    recompute(machine)
    machine.commitTransaction()
    assert any("Boss" in line for line in tool.Findings)

    run("Scan")
    screenshot(f"day-{name}-5-again")
    assert any("Boss" in line for line in findings()) and any("redrawn" in line for line in findings())
    accept_the_scan()
    ok()
    assert tool.MovingMass == approx(mass + 7850 * 0.02**3) and len(axes_of(machine)) == 3
    assert [bushing.part.name for bushing in api.check(tool).bushings] == fitted

    before = {axis.Label: (axis.Verdict, approx(axis.MovingMass), approx(axis.LifeKm)) for axis in axes_of(machine)}
    drawn.source.Document.save()
    machine.save()
    for each in dict.fromkeys((machine.Name, drawn.source.Document.Name)):
        App.closeDocument(each)
    machine = App.openDocument(str(tmp_path / source.name))
    App.setActiveDocument(machine.Name)
    # FreeCAD 0.20 says this of the printer's four OpenSCAD features after any save, also without the workbench.
    assert [line for line in report_errors() if "setAttr failed" not in line] == []
    results = [api.check(axis) for axis in axes_of(machine)]
    assert {result.name: (result.verdict, result.moving_mass, result.life_km) for result in results} == before
    assert not any("scan_out_of_date" in codes(axis) for axis in axes_of(machine))
    select(tool_axis_among(axes_of(machine)))
    run("Check")
    screenshot(f"day-{name}-6-reopened")
    assert {axis.Label: (axis.Verdict, axis.MovingMass, axis.LifeKm) for axis in axes_of(machine)} == before
    ok()
    with answering(tmp_path / "report.html"):
        run("Report")
    assert fitted[0] in (tmp_path / "report.html").read_text(encoding="utf-8")
