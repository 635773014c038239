"""The axis panel's Drive tab."""

from PySide import QtCore
from support.driving import cancel, click, press
from support.panels import enter, findings, pause, rows, small_slide, turn_to, widget

from linear_bearing_wb.gui.panels.axis.panel import open_panel


def type_name(name, text):
    field = widget(name)
    field.setFocus()
    field.setEditText(text)
    press(field.lineEdit(), QtCore.Qt.Key_Return)
    pause()


def bars():
    return {bar.title: bar.text for bar in widget("driveBars").bars}


def test_a_belt_and_its_motor_are_chosen_and_checked(doc, screenshot):
    open_panel(small_slide(doc))
    turn_to("Drive")
    assert (widget("screw").isVisible(), widget("pulley_teeth").isVisible(), bars()) == (True, False, {})
    screenshot("drive-tab-empty")
    enter(belt="GT2 6")
    enter(belt_tension="10", pulley_teeth="20", motor="NEMA 17 48")
    assert not widget("screw").isVisible()
    assert set(bars()) == {"Belt tension needed", "Highest pull in the belt", "Peak torque of the motor"}
    assert ["Speed of the motor", "300 rpm"] in rows("driveFigures")
    assert widget("torqueAtSpeed").isVisible()
    assert any("goes slack" in text for text in findings())
    screenshot("drive-tab-belt", widget("sheet"))
    cancel()


def test_a_typed_screw_is_taken_and_a_mistyped_one_gets_the_near_names(doc, screenshot):
    axis = small_slide(doc)
    panel = open_panel(axis)
    turn_to("Drive")
    type_name("screw", "sfu1606")
    assert (axis.Screw, bars(), widget("screw").value()) == ("", {}, "sfu1606")
    assert any("SFU1605" in label.text() for label in panel.form.findChildren(type(widget("torqueAtSpeed"))))
    screenshot("drive-tab-unknown")
    type_name("screw", "sfu1605")
    assert axis.Screw == "SFU1605"
    assert bars()["Speed of the screw"].startswith("2400 of")
    enter(motor="NEMA 23 56")
    click(widget("ownScrew"))
    screenshot("drive-tab-screw", widget("sheet"))
    cancel()
    assert axis.Screw == ""
