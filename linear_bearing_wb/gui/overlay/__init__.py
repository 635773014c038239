"""What the 3D view shows beyond the document: colours by utilisation, loads, the mode shape, and a scan's links.

Nothing is imported until it is used, so that the toolbar loads without numpy, and works without pivy.
"""

from __future__ import annotations

from functools import lru_cache

from ...errors import InputError
from ...freecad_types import Document, DocumentObject, Widget

NO_COIN = "Drawing in the 3D view needs pivy, FreeCAD's link to it. Install it (Debian: python3-pivy) and restart."


@lru_cache(maxsize=None)
def has_coin() -> bool:
    try:
        from pivy import coin  # noqa: F401
    except ImportError:
        return False
    return True


def is_shown(axis: DocumentObject) -> bool:
    if not has_coin():
        return False
    from .showing import shown_in

    overlay = shown_in(axis.Document)
    return overlay is not None and bool(overlay.axis == axis)


def toggle(axis: DocumentObject) -> bool:
    """Show or hide the axis's loads, and say whether they now show. A document shows one axis at a time."""
    if not has_coin():
        raise InputError(NO_COIN)
    from .showing import overlay_of

    overlay = overlay_of(axis)
    overlay.set_shown(not overlay.is_shown)
    return overlay.is_shown


def controls(axis: DocumentObject, parent: Widget = None) -> Widget:
    """A widget to show the loads, choose a load case and run the carriage. Destroying it puts the view back."""
    if not has_coin():
        from ..widgets import plain_label

        return plain_label(NO_COIN)
    from .showing import overlay_of
    from .widget import Controls

    return Controls(overlay_of(axis), parent)


def show_colours(doc: Document) -> None:
    """Colour the guides by utilisation. The loads of an axis, while they show, stay in front."""
    if has_coin():
        from .colours import Colours, colours_of
        from .showing import shown_in

        if colours_of(doc) is None:
            loads = shown_in(doc)
            Colours(doc).set_shown(True)
            if loads is not None:
                loads.set_shown(True)


def toggle_colours(doc: Document) -> None:
    if not has_coin():
        raise InputError(NO_COIN)
    from .colours import Colours, colours_of

    colours = colours_of(doc) or Colours(doc)
    if colours.is_in_front:
        colours.close()
    else:
        colours.set_shown(True)


def picture(doc: Document) -> bytes | None:
    """The coloured machine with its legend, as a PNG. None where the window cannot make one."""
    if not has_coin():
        return None
    from .picture_file import picture_of

    return picture_of(doc)


def go_to(doc: Document, *keys: str) -> None:
    """Select the parts that findings name, and zoom to the first."""
    from ...scene.bodies import by_key
    from ...scene.scene import scene_of
    from ...shapes.boxes import Box
    from .. import selection

    parts = [part for part in (by_key(scene_of(doc), key) for key in keys) if part is not None]
    selection.select(doc, *keys)
    if parts and has_coin():
        from .camera import zoom_to
        from .guides import bodies_of

        boxes = [body.box for body in bodies_of(parts[0]) or parts[:1]]
        zoom_to(doc, Box.around(*(corner for box in boxes for corner in (box[:3], box[3:]))))


def arrange_labels(doc: Document, *, dragged_too: bool = False) -> None:
    """Lay out the document's labels for its 3D view as that stands. The caller opens the transaction."""
    from ...objects.labels.annotations import all_labels
    from ...objects.labels.places import arrange
    from .. import preferences
    from .camera import current_view

    # Without pivy nothing comes on hover.
    is_brief = has_coin() and not preferences.get("LabelEveryPart")
    arrange(all_labels(doc), current_view(doc) if has_coin() else None, dragged_too=dragged_too, brief=is_brief)
