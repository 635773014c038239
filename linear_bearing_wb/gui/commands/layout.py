"""The commands that complete an axis that was laid out by hand."""

from __future__ import annotations

import FreeCADGui as Gui

from ... import kinds
from ...errors import InputError
from ...freecad_types import Document
from ...objects.adding_to_carriage import add_to_carriage as carry
from ...objects.assembly.draggable import fix_carriage_to_bushings
from ...objects.assembly.draggable import make_draggable as join_axis
from ...objects.joining import active_assembly
from .. import placing, selection
from ..messages import tell
from ..panels.base import undo_step
from ..qt import translate
from ..recompute import recompute
from .axes import _one_axis

_STATUS_MS = 12_000


def add_to_carriage(doc: Document) -> None:
    """Add the selected solids to the nearest carriage, or to that of the selected axis."""
    axes = selection.objects(doc, kinds.AXIS)
    references = selection.references(doc)
    labels = {reference: selection.Pick(*reference, "", None).obj.Label for reference in references}
    with undo_step(translate("Command", "Add to carriage")):
        added = carry(doc, references, axes[0] if len(axes) == 1 else None)
        if not added:
            raise InputError(
                translate(
                    "Command",
                    "Select solids or bearings that are not on a carriage yet. Then try again. "
                    "To put them on an axis that is not the nearest, select that axis too.",
                )
            )
        for axis in added:
            fix_carriage_to_bushings(axis)
        recompute(doc)
    text = translate("Command", "On the carriage of {axis}: {parts}.")
    said = (text.format(axis=axis.Label, parts=", ".join(labels[ref] for ref in added[axis])) for axis in added)
    Gui.getMainWindow().statusBar().showMessage(" ".join(said), _STATUS_MS)


def make_draggable(doc: Document) -> None:
    """Put an axis into an Assembly with one slider joint, and open that for dragging."""
    axis = _one_axis(doc)
    Gui.Selection.clearSelection()
    with undo_step(translate("Command", "Make draggable")):
        joined = join_axis(axis, active_assembly(doc))
    placing.open_for_dragging(joined.assembly)
    if joined.removed:
        text = translate("Command", "A carriage works with only one slider joint. These were removed: {joints}.")
        tell(text.format(joints=", ".join(joined.removed)))
