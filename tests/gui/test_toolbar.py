"""The toolbar has a few buttons, and reaches every command for daily work."""

import FreeCADGui as Gui
from PySide import QtGui
from support.driving import cancel, panel
from support.window import settle

from linear_bearing_wb.gui.commands.table import COMMANDS


def toolbar_buttons():
    Gui.activateWorkbench("LinearBearingWorkbench")
    settle(0.3)  # FreeCAD enables the commands from a timer
    toolbar = Gui.getMainWindow().findChild(QtGui.QToolBar, "Linear Bearing")
    return toolbar, [toolbar.widgetForAction(action) for action in toolbar.actions() if not action.isSeparator()]


def test_nine_buttons_begin_with_scan_and_new_slide_and_reach_all_but_the_upkeep(doc, screenshot):
    toolbar, buttons = toolbar_buttons()
    screenshot("toolbar", toolbar)
    assert len(buttons) == 9 and not any(button.icon().isNull() for button in buttons)
    assert [button.defaultAction().text() for button in buttons[:2]] == ["Scan model...", "New slide..."]
    actions = [a for b in buttons for a in (b.menu().actions() if b.menu() else b.actions())]
    assert {command.text for command in COMMANDS} - {action.text() for action in actions} == {"Update parts", "Repair"}


def test_an_entry_of_a_drop_down_opens_its_panel(doc):
    Gui.activateWorkbench("LinearBearingWorkbench")
    Gui.runCommand("LinearBearing_PartCommands", 1)
    assert type(panel()).__name__ == "InsertPartPanel"
    cancel()
    assert not doc.Objects and not doc.UndoNames
