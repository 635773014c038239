"""The commands that bring a document up to date."""

from __future__ import annotations

from ...freecad_types import Document, DocumentObject
from ...objects.upkeep import repair as repairs
from ..messages import tell
from ..panels.base import undo_step
from ..qt import translate

_NAMES_SHOWN = 12


def update_parts(doc: Document) -> None:
    """Give the document's parts the catalogue's present figures, and list those that changed."""
    with undo_step(translate("Command", "Update parts")):
        updated = repairs.update_parts(doc)
    if updated:
        tell(translate("Command", "These now have the catalogue's figures:") + _listed(updated))
    else:
        tell(translate("Command", "No part differs from the catalogue."))


def repair(doc: Document) -> None:
    """Restore the objects of a document that was saved without the workbench, and list them."""
    with undo_step(translate("Command", "Repair")):
        repaired = repairs.repair(doc)
    if repaired:
        tell(translate("Command", "These objects are repaired:") + _listed(repaired))
    else:
        tell(translate("Command", "Nothing needed repair."))


def _listed(objects: list[DocumentObject]) -> str:
    names = [obj.Label for obj in objects[:_NAMES_SHOWN]]
    if len(objects) > _NAMES_SHOWN:
        names.append(translate("Command", "and {count} more").format(count=len(objects) - _NAMES_SHOWN))
    return "".join(f"\n{name}" for name in names)
