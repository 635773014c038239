"""The panels on real PySide6, as FreeCAD 1.1 has it, and on real documents.

No FreeCAD here is built on Qt6, so a plain Qt window takes the place of FreeCAD's own. It has no 3D view.
"""

import os
import sys
import traceback
import types

import FreeCAD as App
import pytest

os.environ["QT_QPA_PLATFORM"] = "offscreen"

from PySide6 import QtCore, QtGui, QtSvg, QtSvgWidgets, QtTest, QtWidgets  # noqa: E402

APPLICATION = QtWidgets.QApplication([])
WINDOW = QtWidgets.QMainWindow()
DOCK = QtWidgets.QDockWidget()
WINDOW.addDockWidget(QtCore.Qt.LeftDockWidgetArea, DOCK)


def merged(name, *sources, **more):
    module = sys.modules[name] = types.ModuleType(name)
    for source in sources:
        vars(module).update({key: getattr(source, key) for key in dir(source) if not key.startswith("_")})
    vars(module).update(more)
    return module


class TaskPane:
    panel = None

    def activeDialog(self):
        return self.panel is not None

    def showDialog(self, panel):
        self.panel, self.pane = panel, QtWidgets.QWidget()
        self.buttons = QtWidgets.QDialogButtonBox(QtWidgets.QDialogButtonBox.StandardButton(panel.getStandardButtons()))
        layout = QtWidgets.QVBoxLayout(self.pane)
        layout.addWidget(self.buttons)
        layout.addWidget(panel.form)
        DOCK.setWidget(self.pane)
        WINDOW.show()

    def closeDialog(self):
        self.panel = None


class Selection:
    objects = ()

    def getSelectionEx(self, *_):
        nothing = dict.fromkeys(("SubElementNames", "SubObjects", "PickedPoints"), ())
        return [
            types.SimpleNamespace(Object=o, Document=o.Document, ObjectName=o.Name, **nothing) for o in self.objects
        ]

    def getPreselection(self):
        return types.SimpleNamespace(ObjectName="")

    def hasSelection(self, *_):
        return bool(self.objects)

    def __getattr__(self, name):
        return lambda *_: None


def no_view(name):
    return types.SimpleNamespace(
        ActiveView=None, mdiViewsOfType=lambda _: [], activeView=lambda: None, getObject=lambda _: None
    )


# FreeCAD's own PySide package joins the modules in the same way.
merged(
    "PySide",
    QtCore=QtCore,
    QtGui=merged("PySide.QtGui", QtGui, QtWidgets),
    QtSvg=merged("PySide.QtSvg", QtSvg, QtSvgWidgets),
    QtTest=QtTest,
)
Gui = merged("FreeCADGui", Control=TaskPane(), Selection=Selection(), getMainWindow=lambda: WINDOW, getDocument=no_view)
Gui.addDocumentObserver = Gui.removeDocumentObserver = lambda observer: None
Gui.updateGui = APPLICATION.processEvents
Gui.UiLoader = lambda: types.SimpleNamespace(createWidget=lambda name: QtWidgets.QAbstractSpinBox())
Gui.ExpressionBinding = lambda box: types.SimpleNamespace(bind=lambda *_: None)


@pytest.fixture(autouse=True)
def dialogs():
    """The titles of the modal dialogs that came up. Each is closed."""
    titles = []

    def close():
        dialog = APPLICATION.activeModalWidget()
        if dialog and not isinstance(dialog, QtWidgets.QProgressDialog):
            titles.append(dialog.windowTitle())
            dialog.close()

    timer = QtCore.QTimer(interval=20)
    timer.timeout.connect(close)
    timer.start()
    yield titles
    timer.stop()


@pytest.fixture(autouse=True)
def nothing_uncaught(monkeypatch):
    """An exception in a slot or a paint event does not reach the test by itself."""
    uncaught = []
    monkeypatch.setattr(sys, "excepthook", lambda *error: uncaught.append("".join(traceback.format_exception(*error))))
    yield
    if Gui.Control.panel is not None:
        Gui.Control.panel.reject()
    Gui.Selection.objects = ()
    APPLICATION.processEvents()
    for name in list(App.listDocuments()):
        App.closeDocument(name)
    assert not uncaught, "\n".join(uncaught)


def _without_a_3d_view():
    """FreeCAD's own scene-graph nodes exist only with its window."""
    from linear_bearing_wb.gui import overlay

    overlay.has_coin = lambda: False


_without_a_3d_view()
