"""Quantity fields and the task panel that holds them."""

import FreeCAD as App
import FreeCADGui as Gui
import pytest
from PySide import QtCore, QtGui
from support.driving import IMPERIAL_DECIMAL, answering, cancel, click, ok, press, task_button, type_into, user_format
from support.window import settle

from linear_bearing_wb.errors import InputError, positive
from linear_bearing_wb.gui import progress, units
from linear_bearing_wb.gui.panels.base import Panel, current
from linear_bearing_wb.gui.widgets import QuantityField, shown

LBF = 4.4482216


class BoxPanel(Panel):
    def __init__(self, doc, unit="mm", value=10.0, **options):
        super().__init__(doc, "Box", "workbench")
        self.field, self.other, self.box = QuantityField(unit, value, **options), QtGui.QLineEdit(), None
        self.layout.addWidget(self.field)
        self.layout.addWidget(self.other)
        self.field.changed.connect(self.preview_now)
        self.show()
        Gui.getMainWindow().activateWindow()
        settle()

    def preview(self):
        self.box = self.box or self.doc.addObject("Part::Box", "Box")
        self.box.Length = positive("The <b>length</b>", self.field.value())
        self.doc.recompute()


def leave(field):
    QtGui.QApplication.sendEvent(field.box, QtGui.QFocusEvent(QtCore.QEvent.FocusOut))


@pytest.mark.parametrize("schema", range(len(App.Units.listSchemas())))
def test_an_untouched_value_stays_exact_and_what_is_shown_reads_back(schema):
    with user_format(schema):
        for unit in (*units.CONVERTED, "h"):
            field = QuantityField(unit, 1234.56789012)
            QtGui.QApplication.sendEvent(field.box, QtGui.QShowEvent())
            QtGui.QApplication.sendEvent(field.box, QtGui.QFocusEvent(QtCore.QEvent.FocusIn))
            press(field.box, QtCore.Qt.Key_Return)
            leave(field)
            assert (field.value(), field.is_touched) == (1234.56789012, False), unit
            assert units.typed(field.edit.text(), unit) == pytest.approx(1234.56789012, rel=1e-5), unit


@pytest.mark.parametrize(
    ("schema", "locale", "unit", "text", "value", "on_show"),
    [
        (0, "C", "mm", "0.005", 0.005, "0.005 mm"),
        (0, "C", "mm", "1,5", 1.5, "1.5 mm"),
        (0, "en_US", "N", "1,500", 1500, "1500 N"),
        (0, "C", "N", "2 kN", 2000, "2000 N"),
        (0, "C", "mm", "3/8 in", 9.525, "9.525 mm"),
        (0, "C", "N", "30 kgf", 294.1995, "294.2 N"),
        (0, "C", "m/s^2", "2 m/s2", 2, "2000 mm/s^2"),
        (0, "C", "m/s^2", "0.5 g", 4.903325, "4903.32 mm/s^2"),
        (0, "C", "kg", "500 g", 0.5, "0.5 kg"),
        (0, "C", "mm", "1 1/2 in", 38.1, "38.1 mm"),
        (0, "C", "m/s", "3000 mm/min", 0.05, "50 mm/s"),
        (0, "C", "°C", "212 °F", 100, "100"),
        (0, "de_DE", "mm", "12,5", 12.5, "12,5 mm"),
        (0, "de_DE", "mm", "0.125", 0.125, "0,125 mm"),
        (0, "de_DE", "mm", "1.200,5", 1200.5, "1200,5 mm"),
        (0, "de_DE", "h", "1,125", 1.125, "1,125"),
        (IMPERIAL_DECIMAL, "C", "mm", "2", 50.8, "2 in"),
        (IMPERIAL_DECIMAL, "C", "N", "100", 100 * LBF, "100 lbf"),
        (IMPERIAL_DECIMAL, "de_DE", "kg", "2,5", 2.5 * 0.45359237, "2,5 lb"),
    ],
)
def test_typing(schema, locale, unit, text, value, on_show):
    with user_format(schema, locale):
        field = QuantityField(unit, 10.0)
        type_into(field, text, enter=False)
        leave(field)
        assert field.value() == pytest.approx(value, rel=1e-5)
        assert field.edit.text() == on_show


def test_an_arrow_key_steps_by_the_unit_on_show(doc):
    panel = BoxPanel(doc, "N", 0.0)
    press(panel.field.box, QtCore.Qt.Key_Up)
    press(panel.field.box, QtCore.Qt.Key_Up)
    assert (panel.field.value(), panel.field.edit.text()) == (pytest.approx(2), "2 N")
    click(panel.field.box, QtCore.QPoint(panel.field.box.width() - 6, 5))
    assert panel.field.value() == pytest.approx(3)
    for _ in range(4):
        press(panel.field.box, QtCore.Qt.Key_Down)
    assert panel.field.value() == 0


@pytest.mark.parametrize(
    ("schema", "start", "up", "down_twice"),
    [(0, 300, 310, 290), (0, 0.2, 0.21, 0.19), (0, 100, 110, 90), (IMPERIAL_DECIMAL, 12.7, 12.954, 12.446)],
)
def test_an_arrow_steps_the_second_digit_and_down_undoes_up(schema, start, up, down_twice):
    with user_format(schema):
        field = QuantityField("mm", start)
        press(field.box, QtCore.Qt.Key_Up)
        assert field.value() == pytest.approx(up)
        press(field.box, QtCore.Qt.Key_Down), press(field.box, QtCore.Qt.Key_Down)
        assert field.value() == pytest.approx(down_twice)


def test_arrows_start_from_what_an_empty_field_stands_for_and_take_a_coordinate_through_zero():
    field, coordinate = QuantityField("", automatic=""), QuantityField("mm", 0.5, minimum=None)
    field.set_automatic("assumed: 1.5", 1.5)
    press(field.box, QtCore.Qt.Key_Up), press(coordinate.box, QtCore.Qt.Key_Down)
    assert (field.value(), coordinate.value()) == (1.6, -0.5)


@pytest.mark.parametrize("text", ["25 inn", "25 N", "1 1/", "2..5", "2 m+3 s", "<b>", ""])
def test_what_cannot_be_read_stays_red_and_blocks_ok(doc, text):
    panel = BoxPanel(doc)
    type_into(panel.field, text)
    leave(panel.field)
    settle()
    assert (panel.field.edit.text(), panel.field.value(), doc.Box.Length.Value) == (text, 10, 10)
    assert "color" in panel.field.edit.styleSheet()
    assert panel.problem.isVisible()
    assert panel.problem.text() == f"{panel.field.problem} Until you correct it, the results are for 10 mm."
    assert not task_button(QtGui.QDialogButtonBox.Ok).isEnabled()
    assert (panel.accept(), current()) == (False, panel)
    type_into(panel.field, "1 in")
    assert (panel.field.edit.styleSheet(), panel.problem.isVisible()) == ("", False)
    ok()
    assert (doc.Box.Length.Value, current()) == (25.4, None)


def test_a_red_field_that_no_longer_applies_does_not_block_ok(doc):
    panel = BoxPanel(doc)
    type_into(panel.field, "x")
    panel.field.hide()
    panel.preview_now()
    ok()
    assert current() is None


def test_the_preview_that_a_refused_ok_sets_off_leaves_the_reason_up(doc):
    class Refusing(BoxPanel):
        def apply(self):
            self.schedule()
            raise InputError("Not this one.")

    panel = Refusing(doc)
    ok()
    settle(0.3)
    assert panel.problem.text() == "Not this one."
    type_into(panel.field, "12")
    assert not panel.problem.isVisible()


def test_an_empty_field_is_automatic(doc):
    panel = BoxPanel(doc, automatic="automatic")
    type_into(panel.field, "")
    leave(panel.field)
    assert (panel.field.value(), panel.field.edit.text()) == (None, "")


def test_a_bound_field_follows_an_expression(doc):
    panel = BoxPanel(doc)
    panel.field.bind(panel.box, "Length")
    press(panel.field.box, QtCore.Qt.Key_Equal, "=")
    settle()
    (editor,) = [w for w in QtGui.QApplication.allWidgets() if w.objectName() == "expression" and w.isVisible()]
    type_into(editor, "Width / 3", enter=False)
    editor.window().accept()
    settle()
    assert panel.field.has_expression
    assert panel.field.value() == pytest.approx(10 / 3, rel=1e-12)
    ok()
    assert doc.Box.ExpressionEngine == [("Length", "Width / 3")]


def test_figures_follow_the_schema_and_the_decimal_sign():
    assert (shown(0.05934, "mm"), shown(13417, "km"), shown(None)) == ("0.0593 mm", "13\xa0400 km", "\N{EN DASH}")
    with user_format(IMPERIAL_DECIMAL, "de_DE"):
        assert (shown(12.7, "mm"), shown(10 * LBF, "N")) == ("0,5 in", "10 lbf")


def test_ok_is_one_undo_step_and_enter_is_not_ok(doc):
    panel = BoxPanel(doc)
    type_into(panel.field, "25")
    type_into(panel.other, "x")
    settle(0.2)
    assert current() is panel
    ok()
    assert (doc.Box.Length.Value, doc.UndoNames, current()) == (25, ["Box"], None)
    doc.undo()
    assert doc.Objects == []


@pytest.mark.parametrize("end", [cancel, Gui.Control.closeDialog, lambda: Gui.runCommand("Std_Undo")])
def test_any_other_end_leaves_nothing(doc, end):
    type_into(BoxPanel(doc).field, "25")
    end()
    settle()
    assert (doc.Objects, doc.UndoCount, current(), bool(Gui.Control.activeDialog())) == ([], 0, None, False)
    assert not App.getActiveTransaction()


def test_cancel_also_takes_back_a_step_that_was_closed_early(doc):
    panel = BoxPanel(doc)
    App.closeActiveTransaction()
    type_into(panel.field, "25")
    cancel()
    assert (doc.Objects, doc.UndoCount) == ([], 0)


def test_bad_input_keeps_the_panel_open_and_says_why_in_plain_text(doc):
    panel = BoxPanel(doc)
    type_into(panel.field, "0")
    ok()
    assert current() is panel
    assert panel.problem.isVisible()
    assert panel.problem.text().startswith("The <b>length</b> must be greater than zero")
    assert panel.problem.textFormat() == QtCore.Qt.PlainText


def test_a_panel_closes_with_its_document(doc):
    BoxPanel(doc)
    with answering():
        App.closeDocument(doc.Name)
    settle()
    assert (current(), bool(Gui.Control.activeDialog()), App.getActiveTransaction()) == (None, False, None)


def test_progress_can_be_cancelled(doc, monkeypatch):
    monkeypatch.setattr(progress, "SHOWN_AFTER_S", 0)
    with progress.progress("Working") as report:
        report(1, 3)
        click(QtGui.QApplication.activeModalWidget().findChild(QtGui.QPushButton))
        with pytest.raises(progress.Cancelled):
            report(2, 3)
    assert QtGui.QApplication.activeModalWidget() is None


@pytest.mark.parametrize("schema", range(len(App.Units.listSchemas())))
def test_an_acceleration_is_by_the_second_and_a_shaft_keeps_its_size(schema):
    with user_format(schema):
        assert units.user_unit("m/s^2")[0].endswith("/s^2")
        assert units.shaft_size(25) == "25 mm" and "1/2" in units.shaft_size(12.7)
