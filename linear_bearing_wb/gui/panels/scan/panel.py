"""Shows what a scan found, doubts first, for the user to confirm or correct, and makes the axes."""

from __future__ import annotations

from contextlib import suppress
from functools import partial
from typing import Callable, Iterator

import FreeCAD as App
import FreeCADGui as Gui

from .... import api
from ....calc.findings import INFO, WARNING
from ....errors import InputError
from ....freecad_types import Document, Widget
from ....objects.adoption import wanted_axes
from ....objects.missing_parts import place_missing
from ....objects.upkeep import checked_once
from ....rescan.scanning import DocumentScan
from ....scan.found import Doubt, ProposedAxis
from ....scan.machine import Link
from ....scan.recognition.incomplete_guides import IncompleteGuide
from ....scene.bodies import bodies_in, by_key
from ....scene.instances import Instance
from ....scene.masses import weigh
from ....scene.members import Reference
from ....scene.scene import scene_of
from ....scene.schema import is_imperial_schema
from ... import overlay
from ...messages import problems_told
from ...progress import progress
from ...qt import QtCore, QtGui, translate
from ...recompute import hold_back_what_waits
from ...widgets import Choice, form_layout, plain_label
from .. import overview
from ..axis.fields import Settings
from ..axis.findings import Findings, Notice
from ..axis.tabs import Tabs
from ..axis.widgets import Notes, column
from ..base import Panel
from .duty import DutyPage
from .masses import MassesPage
from .moving import Mover
from .parts import PartsPage
from .tree import ScanTree
from .use import UsePage

_UPS = [
    (tuple(sign * float(i == k) for k in range(3)), f"{'+' if sign > 0 else '−'}{name}")
    for i, name in ((2, "Z"), (1, "Y"), (0, "X"))
    for sign in (1, -1)
]


class ScanPanel(Panel):
    """Scans the document, lets the user correct what was found, and makes the axes on OK."""

    RECOMPUTES = False  # a newer FreeCAD may fail to rebuild an old file's own features

    def __init__(self, doc: Document) -> None:
        super().__init__(doc, translate("Scan", "Scan model"), "scan")
        self._as_bushings: list[Reference] = []
        self._moved: dict[str, str] = {}  # a body's key: its link's name. A new scan must not lose these.
        self._summary, self._doubts, self._tree = plain_label(name="summary"), Findings(), ScanTree()
        self._up = Choice(_UPS, name="up", tooltip=translate("Scan", "Gravity acts in the opposite direction"))
        self._mover = Mover(self, self._tree, self._move, self._mark_as_bushings, self._mark)
        self._parts, self._masses = PartsPage(self), MassesPage(doc)
        self._assumptions = Notes(translate("Scan", "What is assumed"), "assumptions")
        self._settings = Settings(lambda: None)
        self._use, self._duty = UsePage(doc, self._settings, self._masses), DutyPage(self._settings)
        links = self._links_page = QtGui.QWidget()
        self._choices = form_layout()
        self._choices.addRow(translate("Scan", "Up is"), self._up)
        self._choices.addRow(translate("Scan", "A click on a body"), self._mover.target)
        layout = column(links)
        layout.addLayout(self._choices)
        for widget in (self._tree, self._mover.button, self._assumptions):
            layout.addWidget(widget)
        pages = (
            (translate("Scan", "Use"), self._use),
            (translate("Scan", "Machine"), links),
            (translate("Scan", "Bearings"), self._parts),
            (translate("Scan", "Masses"), self._masses),
            (translate("Scan", "Duty and limits"), self._duty),
        )
        self._tabs = Tabs(pages, self.form)
        for widget in (self._summary, self._doubts, self._tabs):
            self.layout.addWidget(widget)
        hold_back_what_waits(doc)
        self.found = self._scan()
        self._duty.fill(self.found)
        self._view = overlay.links(doc, self._click)
        self._up.changed.connect(lambda: self._change(partial(self.found.set_up, self._up.value())))
        self._tree.side_chosen.connect(self._choose_side)
        self._tree.itemSelectionChanged.connect(lambda: self._mark(self._tree.marked_bodies()))
        self._parts.changed.connect(self._show_the_lists)
        self._masses.marked.connect(self._mark)
        self._doubts.picked.connect(self._go_to)
        self._use.marked.connect(self._mark)
        if self._view is not None:
            self._use.tool_moved.connect(self._view.show_tool)
            self._use.pick_toggled.connect(self._await_the_tool)
        if not self.found.axes:
            self._tabs.turn_to(links)

    def start(self) -> None:
        """Show what the scan found."""
        self._show()

    def closed(self) -> None:
        """Remove the scan's colours from the 3D view."""
        if self._view is not None:
            self._view.close()

    def apply(self) -> None:
        """Make or update the ticked axes, and give them the duty, limits, masses and tool point."""
        if not wanted_axes(self.found):
            raise InputError(translate("Scan", "No axis is ticked. Tick one, mark a bushing, or cancel."))
        earlier = [old.axis for old in self.found.earlier.axes.values()]
        # Half an adoption cannot be left standing, so this cannot be cancelled.
        with progress(translate("Scan", "Checking the axes…"), can_cancel=False) as report:
            with checked_once(self.doc, report):
                axes = dict.fromkeys(api.adopt(self.doc, self.found, progress=report))
                axes.update(dict.fromkeys(self.found.adopted_as.values()))
                self._masses.write(list(axes))
                for axis in axes:
                    self._duty.write(axis, self._use.kind, is_new=axis not in earlier)
                    axis.Annotated = axis.Annotated or axis not in earlier
                self._use.write(self.found)
            if not earlier:
                api.add_bom_sheet(self.doc, imperial=is_imperial_schema())
            report(1, 1)
            overlay.arrange_labels(self.doc)

    def accept(self) -> bool:
        """Close the panel as OK does, and go on to the overview of the results."""
        if not super().accept():
            return False
        Gui.Selection.clearSelection()
        overlay.show_colours(self.doc)
        QtCore.QTimer.singleShot(0, partial(_show_the_results, self.doc.Name))
        return True

    def _scan(self) -> DocumentScan:
        with progress(translate("Scan", "Looking for bearings, shafts and rails…")) as report:
            found = api.scan(self.doc, bushings=self._as_bushings, again=True, progress=report)
            found.axes.sort(key=lambda axis: axis.name)
            links = {link.name: link for link in found.links}
            moving = bodies_in(part for axis in found.axes for part in axis.carriage)
            for done, each in enumerate(moving):  # the pages need their volumes
                report(done, len(moving))
                weigh(scene_of(self.doc), each)
        for key, name in self._moved.items():
            body = by_key(scene_of(self.doc), key)
            if body is not None and name in links:
                with suppress(InputError):  # it has become a guide
                    found.move([body], links[name])
        return found

    def _scan_again(self) -> None:
        before, self.found = self.found, self._scan()
        if before.machine.is_up_given:
            self.found.set_up(before.up)
        self._show()

    def _show(self) -> None:
        found = self.found
        self._summary.setText(_summary(found))
        is_listed = any(found.up == up for up, _ in _UPS)
        self._up.set_options([*_UPS, *[(found.up, translate("Scan", "as found"))] * (not is_listed)], found.up)
        self._mover.show_scan(found)
        self._parts.show_scan(found)
        self._masses.show_scan(found)
        self._show_the_lists()
        self._use.show_scan(found)
        if self._view is not None:
            self._view.show_scan(found)

    def _show_the_lists(self) -> None:
        self._tree.show_scan(self.found)
        self._doubts.show_notices(self._notices())
        self._assumptions.set_lines(self.found.as_dict(axes=True)["assumptions"])

    def _notices(self) -> Iterator[Notice]:
        found, right = self.found, translate("Scan", "This is right")
        for change in found.changes:
            yield Notice(INFO, change.message, tuple(body.key for body in change.bodies), "change")
        alike: dict[str, list[Doubt]] = {}
        for doubt in found.doubts:
            alike.setdefault(doubt.message, []).append(doubt)
        for message, doubts in alike.items():
            keys = tuple(body.key for body in doubts[0].bodies)
            yield Notice(
                WARNING, message, keys, doubts[0].code, right, partial(self._change, partial(self._confirm, doubts))
            )
        for axis in (axis for axis in found.axes if not axis.carriage):
            text = translate("Scan", "{axis} has no carriage. Click the bodies that move with it, or add a mass later.")
            yield Notice(WARNING, text.format(axis=axis.name), tuple(bushing.body.key for bushing in axis.bushings))
        sightings = {each.message: each for each in found.sightings if isinstance(each, IncompleteGuide)}
        for message in found.problems:
            seen = sightings.get(message)
            if seen is None:
                yield Notice(INFO, message)
            else:
                place = partial(self.attempt, partial(self._place, seen)) if seen.offer else None
                yield Notice(INFO if found.axes else WARNING, message, seen.keys, seen.code, seen.offer, place)

    def _change(self, action: Callable[[], object]) -> None:
        if self.is_open and self.attempt(action):
            self._show()

    def _confirm(self, doubts: list[Doubt]) -> None:
        for doubt in doubts:
            self.found.confirm(doubt)

    def _choose_side(self, axis: ProposedAxis, shafts_move: bool) -> None:
        self._change(partial(self.found.set_shafts_move, axis, shafts_move))

    def _move(self, bodies: list[Instance], link: Link) -> None:
        self.found.move(bodies, link)
        self._moved.update({body.key: link.name for body in bodies})
        self._show()

    def _mark_as_bushings(self, bodies: list[Instance]) -> None:
        self._as_bushings += [(body.root, body.subname) for body in bodies]
        self._scan_again()
        if not any(bushing.body in bodies_in(bodies) for shaft in self.found.shafts for bushing in shaft.bushings):
            del self._as_bushings[-len(bodies) :]
            raise InputError(
                translate("Scan", "Choose a solid with a bore that sits on a rod of a catalogue diameter.")
            )

    def _place(self, sighting: IncompleteGuide) -> None:
        place_missing(self.doc, sighting)
        self._scan_again()

    def _click(self, body: Instance, at: Widget) -> None:
        self._tabs.turn_to(self._links_page)
        self._mover.clicked(body, at)

    def _await_the_tool(self, is_awaited: bool) -> None:
        if self._view is not None:
            self._view.point_picked = self._use.take_pick if is_awaited else None

    def _mark(self, bodies: list[Instance]) -> None:
        if self._view is not None:
            self._view.mark(bodies_in(body for body in bodies if body.host is None))

    def _go_to(self, index: int) -> None:
        keys = self._doubts.notices[index].keys
        self._mark([body for body in (by_key(scene_of(self.doc), key) for key in keys) if body is not None])
        overlay.zoom_to(self.doc, *keys)


def _summary(found: DocumentScan) -> str:
    if found.changes:
        return translate(
            "Scan", "The model has changed since the last scan. Pressing OK updates the axes. Your settings stay."
        )
    if found.doubts or not all(axis.carriage for axis in found.axes):
        return translate("Scan", "These guesses could change the figures. Correct or confirm each:")
    if found.earlier.axes:
        return translate("Scan", "Every part moves as it did at the last scan. Your settings stay.")
    if found.axes:
        return translate(
            "Scan", "Nothing is in doubt about what moves. The verdict also depends on your answers below."
        )
    if found.shafts or found.rails:
        return translate("Scan", "Every bearing that was found is in an axis already.")
    return translate("Scan", "No bearing on a shaft or rail was found. If there is a bushing, click it in the 3D view.")


def _show_the_results(name: str) -> None:
    doc = App.listDocuments().get(name)
    if doc is not None and not Gui.Control.activeDialog():
        with problems_told():
            overview.open_panel(doc)


def open_panel() -> ScanPanel:
    """Scan the active document, and return the open panel."""
    panel = ScanPanel(App.ActiveDocument)
    panel.show()
    return panel
