"""The commands that insert and change parts."""

from __future__ import annotations

from ... import kinds
from ...errors import InputError
from ...freecad_types import Document, DocumentObject
from ...scene.custom_part import is_custom
from .. import selection
from ..panels import density
from ..panels.parts import custom_bearing, part_picker, seat, shaft
from ..qt import translate


def new_slide(doc: Document) -> None:
    """Open the panel that builds a whole slide."""
    from ..panels.slide import panel as slide

    slide.open_panel()


def insert_shaft(doc: Document) -> None:
    """Open the panel that inserts shafts."""
    shaft.InsertShaftPanel(doc).show()


def insert_bushing(doc: Document) -> None:
    """Open the catalogue to insert bushings or blocks."""
    part_picker.InsertPartPanel(doc, kinds.BUSHING).show()


def insert_support(doc: Document) -> None:
    """Open the catalogue to insert supports or rails."""
    part_picker.InsertPartPanel(doc, kinds.SUPPORT).show()


def insert_custom_bearing(doc: Document) -> None:
    """Open the panel that inserts a bearing with the user's own figures."""
    custom_bearing.InsertBearingPanel(doc).show()


def insert_housing(doc: Document) -> None:
    """Open the panel that draws housings around the selected bushings."""
    bushings = selection.objects(doc, kinds.BUSHING)
    if not bushings:
        raise InputError(translate("Command", "Select the bushings to draw housings around, then try again."))
    seat.HousingPanel(doc, bushings=bushings).show()


def insert_pocket(doc: Document) -> None:
    """Open the panel that cuts seats or bolt holes into the selected solid."""
    parts = selection.objects(doc, kinds.BUSHING, kinds.SUPPORT)
    solids = [obj for obj in selection.objects(doc) if obj not in parts]
    if not parts or len(solids) != 1:
        raise InputError(
            translate(
                "Command", "Select one solid, and with Ctrl the bearings or supports to cut it for. Then try again."
            )
        )
    seat.PocketPanel(doc, solid=solids[0], parts=parts).show()


def change_part(doc: Document) -> None:
    """Open the panel that changes the selected parts, which must all be of one kind."""
    chosen = list(dict.fromkeys(obj.getLinkedObject(True) for obj in selection.objects(doc)))
    if not chosen or len({(kinds.kind_of(obj), is_custom(obj)) for obj in chosen}) > 1 or not edit_parts(doc, chosen):
        raise InputError(
            translate("Command", "Select bearings, supports, rails, shafts, housings or pockets, all of one kind.")
        )


def edit_parts(doc: Document, parts: list[DocumentObject]) -> bool:
    """Open the panel that changes parts of one kind, and return False if that kind has none."""
    kind = kinds.kind_of(parts[0])
    for obj in parts:
        if kinds.kind_of(obj) is not None:
            _require_editable(doc, obj)
    if kind == kinds.BUSHING and is_custom(parts[0]):
        custom_bearing.EditBearingPanel(doc, parts).show()
    elif kind in (kinds.BUSHING, kinds.SUPPORT):
        part_picker.ChangePartPanel(doc, parts).show()
    elif kind == kinds.SHAFT:
        shaft.EditShaftPanel(doc, parts).show()
    elif kind == kinds.HOUSING:
        seat.HousingPanel(doc, parts).show()
    elif kind == kinds.POCKET:
        seat.PocketPanel(doc, parts).show()
    else:
        return False
    return True


def _require_editable(doc: Document, obj: DocumentObject) -> None:
    if obj.Document != doc:
        text = translate("Command", "{part} is linked from {document}. Change it in that document.")
        raise InputError(text.format(part=obj.Label, document=obj.Document.Label))
    if obj.isDerivedFrom("Part::Feature") and not hasattr(obj.Proxy, "KIND"):
        text = translate("Command", "{part} was saved without this workbench. Use Linear Bearing > Repair first.")
        raise InputError(text.format(part=obj.Label))


def set_density(doc: Document) -> None:
    """Open the panel that sets the material and the density of the selected solids."""
    density.DensityPanel(doc).show()
