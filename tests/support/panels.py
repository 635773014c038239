"""Reading and working the task panel that is open."""

import re

from PySide import QtCore, QtGui
from support import driving
from support.window import settle

from linear_bearing_wb import api
from linear_bearing_wb.gui.panels import base


def widget(name):
    found = base.current().form.findChild(QtGui.QWidget, name)
    assert found is not None, f"The panel has no {name}"
    return found


def pause():
    """As long as a panel waits before it takes what was typed."""
    settle(base.PREVIEW_DELAY_MS / 1000 + 0.05)
    driving.panel()


def enter(**values):
    """Type into fields, or choose from lists, by their names."""
    for name, value in values.items():
        field = widget(name)
        (driving.choose if isinstance(field, QtGui.QComboBox) else driving.type_into)(field, value)
    pause()


def text(name):
    """What a label reads as."""
    label = widget(name)
    if not name.endswith("Figure"):
        return label.text()
    return QtGui.QTextDocumentFragment.fromHtml(label.text()).toPlainText()


def number(name):
    return float(re.sub(r"[^\d.]", "", text(name)))


def rows(name):
    table = widget(name)
    return [[table.item(r, c).text() for c in range(table.columnCount())] for r in range(table.rowCount())]


def findings():
    listed = widget("findings")
    return [listed.item(row).text() for row in range(listed.count())]


def click_cell(name, row, column=0):
    table = widget(name)
    driving.click(table.viewport(), table.visualItemRect(table.item(row, column)).center())


def turn_to(title):
    bar = widget("tabs")
    index = [bar.tabText(i) for i in range(bar.count())].index(title)
    driving.click(bar, bar.tabRect(index).center())
    assert bar.currentIndex() == index


def small_slide(doc, **changes):
    """5 kg on four SC16UU, made before the undo steps that a test counts."""
    settings = {"stroke": 300, "payload_kg": 5, "part": "SC16UU", "speed": 0.2, "acceleration": 2, **changes}
    return api.add_slide(doc, **settings)


def click_finding(row):
    listed = widget("findings")
    driving.click(listed.viewport(), listed.visualItemRect(listed.item(row)).topLeft() + QtCore.QPoint(40, 8))
