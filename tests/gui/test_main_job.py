"""The toolbar's commands, from an empty document to labels, BOM and report."""

import base64
import math
import re

import FreeCAD as App
import FreeCADGui as Gui
import pytest
from PySide import QtCore, QtGui
from support.bench import G
from support.driving import answering, cancel, ok, panel, press, run, select, touched, type_into
from support.panels import enter, small_slide
from support.window import settle

from linear_bearing_wb import api, kinds
from linear_bearing_wb.gui import preferences
from linear_bearing_wb.gui.commands.table import COMMANDS
from linear_bearing_wb.gui.preferences_page import PreferencesPage


def of_kind(doc, kind):
    return kinds.objects_of_kind(doc, kind)


def test_from_an_empty_document_to_labels_and_bom(doc, screenshot, tmp_path):
    for y in (0, 100):
        select()
        run("InsertShaft")
        type_into(panel().shaft.fields["Diameter"], "12")
        type_into(panel().shaft.fields["Length"], "400")
        ok()
        of_kind(doc, kinds.SHAFT)[-1].Placement = App.Placement(App.Vector(0, y, 0), App.Rotation(0, 90, 0))
    doc.recompute()
    shafts = of_kind(doc, kinds.SHAFT)
    select(*shafts)
    run("InsertSupport")
    ok()
    select(*((shaft, "Face1", (200, shaft.Placement.Base.y, 6)) for shaft in shafts))
    run("InsertBushing")
    press(panel().placing.count, QtCore.Qt.Key_Up)
    assert panel().placing.spacing.isEnabled()
    type_into(panel().placing.spacing, "80")
    ok()
    plate = doc.addObject("Part::Box", "Plate")
    plate.Length, plate.Width, plate.Height, plate.Placement.Base = 120, 130, 8, App.Vector(140, -15, 10.5)
    doc.recompute()
    select(plate)
    run("SetDensity")
    enter(density="2700")
    ok()

    select(*of_kind(doc, kinds.BUSHING), plate)
    steps = doc.UndoCount
    run("MakeAxis")
    enter(cycles_per_minute="30", load_factor="1.2")
    ok()
    select((plate, "Face6"))
    run("AddMass")
    enter(loadSize="2")
    ok()
    Gui.ActiveDocument.ActiveView.viewIsometric()
    Gui.ActiveDocument.ActiveView.fitAll()
    select()
    run("Check")
    ok()
    screenshot("main-job")
    run("BomSheet")
    assert doc.UndoNames[: doc.UndoCount - steps] == ["Bill of materials", "Check", "Add mass", "Make axis"]

    load = (2700e-9 * 120 * 130 * 8 + 4 * 0.0315 + 2) * G / 4
    assert doc.Axis.LifeKm == pytest.approx(50 * (412 / 1.2 / load) ** 3)
    span, a, rigidity = 386, 153, 206_000 * math.pi * 12**4 / 64
    own_weight = 5 * 7850e-9 * math.pi * 36 * G * span**4 / 384
    assert doc.Axis.Deflection == pytest.approx(
        (load * a * (3 * span**2 - 4 * a**2) / 24 + own_weight) / rigidity, 0.01
    )
    assert len(of_kind(doc, kinds.LABEL)) == 7 and touched(doc) == []
    assert "LM12UU" in of_kind(doc, kinds.BOM)[0].Content

    with answering(tmp_path / "bom.csv"):
        run("ExportCsv")
    assert "LM12UU" in (tmp_path / "bom.csv").read_text(encoding="utf-8-sig")
    with answering(tmp_path / "report.html"):
        run("Report")
    picture = re.search(r"data:image/png;base64,([^\"]+)", (tmp_path / "report.html").read_text(encoding="utf-8"))
    assert QtGui.QImage.fromData(base64.b64decode(picture[1])).width() >= 1000
    run("BomOnPage")
    settle(0.5)
    assert len(doc.findObjects("TechDraw::DrawViewSpreadsheet")) == 1


@pytest.mark.parametrize("command", COMMANDS, ids=lambda command: command.name)
def test_in_an_empty_document_each_command_opens_its_panel_or_says_what_to_do(doc, command):
    with answering() as messages:
        run(command.name)
    assert bool(messages) != bool(panel())
    if panel():
        cancel()
    assert (doc.Objects, doc.UndoCount) == ([], 0)
    resources = command.GetResources()
    assert len(resources["ToolTip"]) > 20 and not QtGui.QPixmap(resources["Pixmap"]).isNull()


def test_every_property_has_a_tooltip(doc):
    small_slide(doc, part="LM16UU")
    proxies = {type(obj.Proxy) for obj in doc.Objects if kinds.kind_of(obj)}
    everything = {cls for base in proxies for cls in base.__mro__[-2].__subclasses__()}
    everything |= {cls for base in everything for cls in base.__subclasses__()}
    assert len(everything) >= 12
    assert [prop.name for cls in everything for prop in cls.PROPERTIES if len(prop.tooltip) < 5] == []
    assert "free travel" in doc.Axis.getDocumentationOfProperty("Stroke")


def test_preferences_are_the_defaults_of_a_new_axis(doc, screenshot):
    page = PreferencesPage()
    page.loadSettings()
    page.form.show()
    try:
        type_into(page.fields["RequiredLife"], "12000")
        page.annotate.setChecked(False)
        screenshot("preferences", page.form)
        page.saveSettings()
        select(api.add_bushing(doc, "LM8UU"))
        run("MakeAxis")
        ok()
        assert (doc.Axis.RequiredLife, of_kind(doc, kinds.LABEL)) == (12000, [])
    finally:
        page.form.close()
        for name, value in preferences.DEFAULTS.items():
            preferences.put(name, value)


class Shouting(QtCore.QTranslator):
    def isEmpty(self):
        return False

    def translate(self, context, text, *_):
        return text.upper() if context in ("Axis", "Slide", "Sizing", "Panel") and "{" not in text else text


def test_a_translation_shows_and_is_not_stored(doc):
    translator = Shouting()
    QtCore.QCoreApplication.installTranslator(translator)
    try:
        run("NewSlide")
        assert panel().title == "NEW SLIDE"
        ok()
    finally:
        QtCore.QCoreApplication.removeTranslator(translator)
    assert (doc.Axis.Verdict, doc.Axis.Method, doc.Axis.Lubricant) == ("pass", "catalogue", "grease")
