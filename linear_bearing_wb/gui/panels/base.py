"""What every task panel does: one undo step on OK, nothing left on Cancel, and bad input explained in place."""

from __future__ import annotations

from contextlib import contextmanager
from typing import Callable, Iterator

import FreeCAD as App
import FreeCADGui as Gui

from ...errors import InputError
from ...freecad_types import Document, Event, Widget
from ...objects.base.undo import open_step
from .. import quantity_field
from ..progress import Cancelled
from ..qt import QtCore, QtGui, icon, translate
from ..recompute import recompute
from ..sketch import Sketch
from ..widgets import make_hints_readable
from .problem_line import ProblemLine, docks_of

OK, CANCEL = 0x400, 0x400000  # of QDialogButtonBox, whose flags are no integers in Qt6
PREVIEW_DELAY_MS = 150
_PANE_WIDTH = 56  # digits

_open: list[Panel] = []
_command_steps: list[int] = []


def current() -> Panel | None:
    """Return the workbench's panel that is open, if there is one."""
    return _open[-1] if _open else None


@contextmanager
def undo_step(name: str) -> Iterator[None]:
    """Make one undo step of a command, and take it back after an error.

    A panel that is shown inside this context continues the same step.
    """
    _command_steps.append(_open_step(name))
    is_done = False
    try:
        yield
        is_done = True
    finally:
        _command_steps.pop()
        if current() is None:
            App.closeActiveTransaction(not is_done)


def _open_step(name: str) -> int:
    # Persistent, or FreeCAD would close it with the running command. After 1.1 only this call gives its number.
    return int(App.setActiveTransaction(name, True))


class Panel:
    """The base class of the task panels.

    A subclass fills `layout`, overrides `preview` and `apply`, connects its fields to `schedule`, and calls `show`.
    Whatever changes in the document from `show` until OK is one undo step, named after the title.
    """

    BUTTONS = OK | CANCEL
    RECOMPUTES = True  # on OK

    def __init__(self, doc: Document, title: str, icon_name: str) -> None:
        if Gui.Control.activeDialog():
            raise InputError(translate("Panel", "Another task panel is open. Finish or cancel it first."))
        self.doc, self.title = doc, title
        self.is_open = False
        self.sketch = Sketch(doc)
        self.form = _Form(windowTitle=title, windowIcon=icon(icon_name))
        self.problem = ProblemLine(self.form)
        self.layout = QtGui.QVBoxLayout(self.form)
        self.layout.addWidget(self.problem)
        self._timer = QtCore.QTimer(singleShot=True, interval=PREVIEW_DELAY_MS)
        self._timer.timeout.connect(self.preview_now)
        self._watcher = _Watcher(self)
        self._is_refused = False  # the preview that a refused OK sets off must not wipe the reason

    def start(self) -> None:
        """Prepare the panel inside its undo step, before it appears. After an InputError it does not appear."""

    def preview(self) -> None:
        """Write the fields to the document. May raise InputError."""

    def apply(self) -> None:
        """Write the fields to the document for OK. An InputError keeps the panel open."""
        self.preview()

    def closed(self) -> None:
        """Clean up once, however the panel ends. The widgets and the document may be gone by then."""

    def show(self) -> None:
        """Open the undo step, show the panel in FreeCAD's task pane, and run the first preview."""
        self.is_open = True
        _open.append(self)
        self._watcher.step = _command_steps[-1] if _command_steps else 0
        self._begin_step()
        App.addDocumentObserver(self._watcher)
        quantity_field.listeners.append(self.problem.follow_fields)
        try:
            self.start()
        except BaseException:
            self._end(keep=False, has_form=False)
            raise
        self.form.destroyed.connect(self._watcher.form_destroyed)
        Gui.Control.showDialog(self)
        _widen_pane(self.form)
        make_hints_readable(self.form)
        if self.form.focusProxy() is not None:
            self.form.setFocus()
        self.preview_now()

    @property
    def is_behind(self) -> bool:
        """Whether a preview is still to come."""
        return bool(self._timer.isActive())

    def schedule(self, *_: object) -> None:
        """Preview once the user pauses."""
        self._timer.start()

    def preview_now(self, *_: object) -> None:
        """Run the preview at once, or after FreeCAD's recompute if one is running."""
        self._timer.stop()
        if self.is_open and self.doc.Recomputing:  # FreeCAD's progress bar lets timers through
            self.schedule()
        elif self.is_open:
            refusal, self._is_refused = self.problem.refusal * self._is_refused, False
            if self.attempt(self.preview) and refusal:
                self.show_problem(refusal)

    def attempt(self, action: Callable[[], object]) -> bool:
        """Run an action that may refuse its input, show the reason if it does, and return whether it succeeded."""
        self._begin_step()
        try:
            action()
        except Cancelled:
            return False
        except InputError as error:
            self.show_problem(str(error))
            return False
        if self.is_open:
            self.show_problem("")
        return True

    def show_problem(self, text: str) -> None:
        """Show a message in red at the top of the panel. An empty text removes it."""
        self.problem.refusal = text
        self.problem.refresh()

    def accept(self) -> bool:
        """Apply the fields and close the panel, as OK does. Returns False if the panel stays open."""
        if self.problem.blocks_ok:
            self.problem.follow_fields(True)
            return False
        self._timer.stop()
        if not self.attempt(self.apply):
            self._is_refused = self.is_behind
            return False
        if self.RECOMPUTES:
            recompute(self.doc)
        self._end(keep=True)
        return True

    def reject(self) -> bool:
        """Close the panel and take back all its changes, as Cancel does."""
        self._end(keep=False)
        return True

    def getStandardButtons(self) -> int:
        """Tell FreeCAD which buttons to show above the panel."""
        return self.BUTTONS

    def isAllowedAlterSelection(self) -> bool:
        """Tell FreeCAD that the user may select while the panel is open."""
        return True

    def isAllowedAlterView(self) -> bool:
        """Tell FreeCAD that the user may change the view while the panel is open."""
        return True

    def isAllowedAlterDocument(self) -> bool:
        """Tell FreeCAD that no other command may change the document while the panel is open."""
        return False

    def _begin_step(self) -> None:
        if self.is_open and not self._watcher.is_in_step():
            self._watcher.step = _open_step(self.title)

    def _end(self, *, keep: bool, has_form: bool = True, has_document: bool = True) -> None:
        if not self.is_open:
            return
        self.is_open = False
        _open.remove(self)
        self._timer.stop()
        self.sketch.clear()
        quantity_field.listeners.remove(self.problem.follow_fields)
        App.removeDocumentObserver(self._watcher)
        had_changes = has_document and self.doc.HasPendingTransaction
        App.closeActiveTransaction(not keep and has_document)
        if has_document and not keep:
            # An edit in the property view meanwhile closes our step early.
            for _ in range(min(self._watcher.steps_closed, self.doc.UndoCount)):
                self.doc.undo()
            if had_changes or self._watcher.steps_closed:
                recompute(self.doc)  # taking changes back leaves their objects touched
        self.closed()
        if has_form:
            Gui.Control.closeDialog()


def _widen_pane(form: Widget) -> None:
    """FreeCAD's default task pane is so narrow that it would cut figures off."""
    window, wanted = Gui.getMainWindow(), _PANE_WIDTH * form.fontMetrics().horizontalAdvance("0")
    for dock in docks_of(form):
        if dock.width() < wanted:
            window.resizeDocks([dock], [wanted], QtCore.Qt.Horizontal)


class _Form(QtGui.QWidget):  # type: ignore[misc]
    def keyPressEvent(self, event: Event) -> None:
        """Enter ends the typing in a field. Passed on, it would press OK."""
        if event.key() not in (QtCore.Qt.Key_Return, QtCore.Qt.Key_Enter):
            event.ignore()


class _Watcher:
    """Closes the panel when its document is closed, or when the user undoes a step."""

    def __init__(self, panel: Panel) -> None:
        self._panel, self._name = panel, panel.doc.Name
        self.step = self.steps_closed = 0

    def is_in_step(self) -> bool:
        return bool(self.step) and open_step(self._panel.doc) == self.step

    def form_destroyed(self, *_: object) -> None:
        self._panel._end(keep=False, has_form=False)

    def slotCommitTransaction(self, doc: Document) -> None:
        self.steps_closed += doc.Name == self._name

    def slotDeletedDocument(self, doc: Document) -> None:
        if doc.Name == self._name:
            self._panel._end(keep=False, has_document=False)

    def slotUndoDocument(self, doc: Document) -> None:
        if doc.Name == self._name:
            self._panel._end(keep=True)

    slotRedoDocument = slotUndoDocument
