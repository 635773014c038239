"""Moving solids from one rigid group of a scanned machine to another, by a click or from a selection."""

from __future__ import annotations

from functools import partial
from typing import Callable

import FreeCADGui as Gui

from ....errors import InputError
from ....freecad_types import Widget
from ....report.text.plain import printable
from ....report.wording import counted
from ....scan.machine import LEFT_OUT, Link, Scan
from ....scene.instances import Instance
from ... import selection
from ...overlay.palette import colour_of
from ...qt import QtCore, QtGui, translate
from ...widgets import Choice
from ..axis.widgets import button
from ..base import Panel
from .tree import ScanTree, swatch


class Mover:
    """The list, the button and the menu with which the user says where a solid belongs."""

    def __init__(
        self,
        panel: Panel,
        tree: ScanTree,
        move: Callable[[list[Instance], Link], None],
        mark_as_bushings: Callable[[list[Instance]], None],
        highlight: Callable[[list[Instance]], None],
    ) -> None:
        self._highlight = highlight
        self._panel, self._tree, self._move, self._mark_as_bushings = panel, tree, move, mark_as_bushings
        self._found: Scan | None = None
        self._links: list[Link] = []
        self.target = Choice(
            name="target",
            tooltip=translate("Scan", "To move many solids, choose their group here and then click each one"),
        )
        tooltip = translate("Scan", "Moves the solids that are selected in the model, or else in the list above")
        self.button = button(translate("Scan", "Move the selection to…"), "move", tooltip, self._ask_for_the_selection)

    def show_scan(self, found: Scan) -> None:
        """List this scan's groups as the places to move a solid to."""
        self._found, self._links = found, found.links
        if not any(link.role == LEFT_OUT for link in self._links):
            self._links.append(Link(translate("Scan", "Left out"), LEFT_OUT, []))
        moves = translate("Scan", "moves it to: {link}")
        options: list[tuple[Link | None, str]] = [(None, translate("Scan", "asks where it belongs"))]
        options += [(link, moves.format(link=link.name)) for link in self._links]
        self.target.set_options(options, self.target.value())

    def clicked(self, body: Instance, at: Widget) -> None:
        """Move a clicked body to the chosen group, or ask where it belongs. `at` is a point on the screen."""
        Gui.Selection.clearSelection()
        if self.target.value() is None:
            self._ask([body], at)
        else:
            self._panel.attempt(partial(self._move, [body], self.target.value()))

    def _ask_for_the_selection(self) -> None:
        bodies = selection.instances(self._panel.doc) or self._tree.marked_bodies()
        if bodies:
            self._ask(bodies, self.button.mapToGlobal(self.button.rect().bottomLeft()))
        else:
            self._panel.show_problem(translate("Scan", "First select parts in the list or in the model."))

    def _ask(self, bodies: list[Instance], at: Widget) -> None:
        if self._found is None:
            return
        try:
            present = [self._found.link_of(bodies[0])] if len(bodies) == 1 else []
        except InputError as error:
            self._panel.show_problem(str(error))
            return
        menu = QtGui.QMenu(self._panel.form)
        menu.setAttribute(QtCore.Qt.WA_DeleteOnClose)
        name = printable(bodies[0].name).replace("&", "&&") if len(bodies) == 1 else counted(len(bodies), "part")
        menu.setDefaultAction(menu.addAction(name))  # bold, as a title
        menu.addSeparator()
        self._highlight(bodies)
        menu.aboutToHide.connect(lambda: self._highlight([]))
        for link in self._links:
            text = translate("Scan", "{link} (it is here now)").format(link=link.name) if link in present else link.name
            action = menu.addAction(swatch(colour_of(self._found, link)), text)
            action.triggered.connect(partial(self._do, partial(self._move, bodies, link)))
        menu.addSeparator()
        action = menu.addAction(translate("Scan", "It is a bushing"))
        action.triggered.connect(partial(self._do, partial(self._mark_as_bushings, bodies)))
        menu.popup(at)

    def _do(self, action: Callable[[], None], *_: object) -> None:
        Gui.Selection.clearSelection()
        self._panel.attempt(action)
