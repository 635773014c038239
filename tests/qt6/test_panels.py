import importlib
import pkgutil

import FreeCAD as App
import FreeCADGui as Gui
import numpy
import Part
import pytest
from PySide import QtCore, QtGui, QtTest

from linear_bearing_wb import api, gui
from linear_bearing_wb.gui.commands import table
from linear_bearing_wb.gui.overlay import signs
from linear_bearing_wb.gui.preferences_page import PreferencesPage
from linear_bearing_wb.gui.progress import Cancelled
from linear_bearing_wb.gui.quantity_field import QuantityField
from linear_bearing_wb.report import colour_scale

pytestmark = pytest.mark.filterwarnings("error:.*(Qt|Q[A-Z]).*deprecated:DeprecationWarning")
COMMANDS = {command.name: command for command in table.COMMANDS}


def run(name, doc):
    module, function = COMMANDS[name].action.split(".")
    getattr(importlib.import_module(f"{gui.__name__}.commands.{module}"), function)(doc)
    QtTest.QTest.qWait(20)
    return Gui.Control.panel


@pytest.fixture
def slide():
    doc = App.newDocument()
    doc.UndoMode = 1
    axis = api.add_slide(doc, stroke=200, payload_kg=2, part="LM12UU")
    doc.recompute()
    return axis


def test_this_is_qt6_and_numpy_2():
    assert QtCore.qVersion().startswith("6.") and int(numpy.__version__.split(".")[0]) >= 2


def test_every_module_imports():
    names = [
        m.name for m in pkgutil.walk_packages(gui.__path__, f"{gui.__name__}.") if not m.name.endswith("workbench")
    ]
    assert len(list(map(importlib.import_module, names))) > 50


def on_something_it_takes(name, axis):
    doc, refusal = axis.Document, None
    block = doc.addObject("Part::Feature")
    block.Shape = Part.makeBox(40, 40, 40, doc.Bushing.Placement.Base - App.Vector(20, 20, 20))
    doc.recompute()
    for selected in ([], [axis], [doc.Bushing], [doc.Plate], [block, doc.Bushing]):
        Gui.Selection.objects = selected
        try:
            return run(name, doc)
        except Cancelled:
            return None
        except api.InputError as error:
            refusal = error
    raise refusal


@pytest.mark.parametrize("name", [name for name, command in COMMANDS.items() if command.text.endswith("...")])
def test_every_panel_opens_draws_and_takes_clicks(slide, dialogs, name):
    panel = on_something_it_takes(name, slide)
    if panel is None:
        assert dialogs
        return
    for tabs in panel.form.findChildren(QtGui.QTabWidget):
        for index in range(tabs.count()):
            tabs.setCurrentIndex(index)
            assert not panel.form.grab().isNull()
    for view in panel.form.findChildren(QtGui.QAbstractItemView):
        QtTest.QTest.mouseClick(view.viewport(), QtCore.Qt.LeftButton, pos=QtCore.QPoint(8, 8))
    assert not panel.form.grab().isNull()
    panel.accept()


def test_a_slide_is_typed_in_and_built():
    doc = App.newDocument()
    panel = run("NewSlide", doc)
    field = panel.form.findChild(QuantityField, "stroke")
    ok = Gui.Control.buttons.button(QtGui.QDialogButtonBox.Ok)
    field.edit.selectAll()
    QtTest.QTest.keyClicks(field.edit, "10 1/")
    assert not ok.isEnabled()
    QtTest.QTest.keyClicks(field.edit, "2 in")
    assert ok.isEnabled() and panel.accept()
    assert api.check(doc.Axis).stroke == pytest.approx(266.7)


def test_the_arrows_step():
    field = QuantityField("mm", 300.0)
    field.show()
    QtTest.QTest.mouseClick(field.box, QtCore.Qt.LeftButton, pos=QtCore.QPoint(field.box.width() - 5, 4))
    up = field.value()
    QtTest.QTest.keyClick(field.box, QtCore.Qt.Key_Down)
    assert up > 300 == field.value()


def test_the_preferences_page():
    page = PreferencesPage()
    page.loadSettings()
    assert not page.form.grab().isNull()


def test_the_3d_view_s_signs_are_painted():
    scale = signs.Scale(colour_scale.legend_colours(), colour_scale.legend_ticks())
    legend = signs.legend([(None, "Utilisation"), ("#ff0000", "X axis")], scale, closes=True)
    assert all(image.width() > 10 for image in (legend, signs.tag("12 N", "#ff0000")))
