"""What the 3D view shows beyond the document: colours by utilisation, loads, the mode shape, and a scan's links.

Nothing is imported until it is used, so that the toolbar loads without numpy, and works without pivy.
"""

from __future__ import annotations

from functools import lru_cache
from typing import TYPE_CHECKING, Callable

from ...errors import InputError
from ...freecad_types import Document, DocumentObject, Widget

if TYPE_CHECKING:
    from ...scene.instances import Instance
    from .deformed import BentMachine, ModeShape
    from .error_map import ErrorSheet
    from .scanned_links import Links

NO_COIN = "Drawing in the 3D view needs the Python package pivy. Install it (Debian: python3-pivy) and restart."


@lru_cache(maxsize=None)
def has_coin() -> bool:
    """Return whether pivy is installed, which all drawing in the 3D view needs."""
    try:
        from pivy import coin  # noqa: F401
    except ImportError:
        return False
    return True


def is_shown(axis: DocumentObject) -> bool:
    """Return whether the 3D view shows this axis's loads."""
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
    """Return a widget that shows the loads, chooses a load case and moves the carriage.

    Destroying it resets the view.
    """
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
    """Show or hide the colours of utilisation. Raises InputError without pivy."""
    if not has_coin():
        raise InputError(NO_COIN)
    from .colours import Colours, colours_of

    colours = colours_of(doc) or Colours(doc)
    if colours.is_in_front:
        colours.close()
    else:
        colours.set_shown(True)


def picture(doc: Document) -> bytes | None:
    """Return the coloured machine with its legend as a PNG, or None where the window cannot make one."""
    if not has_coin():
        return None
    from .picture_file import picture_of

    return picture_of(doc)


def links(doc: Document, clicked: Callable[[Instance, Widget], None]) -> Links | None:
    """Return what draws a scan's rigid groups. `clicked` gets a body, and the point on the screen that was clicked."""
    if not has_coin():
        return None
    from .scanned_links import Links

    return Links(doc, clicked)


def mode_shape(axis: DocumentObject) -> ModeShape | None:
    """Return what animates the axis's modes of vibration, or None without pivy."""
    if not has_coin():
        return None
    from .deformed import ModeShape

    return ModeShape(axis)


def bent_machine(axis: DocumentObject) -> BentMachine | None:
    """Return what draws the axis's machine under a push at the tool, or None without pivy."""
    if not has_coin():
        return None
    from .deformed import BentMachine

    return BentMachine(axis)


def error_sheet(doc: Document) -> ErrorSheet | None:
    """Return what draws the tool's error over the working area, or None without pivy."""
    if not has_coin():
        return None
    from .error_map import ErrorSheet

    return ErrorSheet(doc)


def go_to(doc: Document, *keys: str) -> None:
    """Select the parts that a finding names, and zoom to the first."""
    from ...scene.bodies import split, whole_key
    from ...scene.scene import scene_of
    from .. import selection

    def selectable(key: str) -> str:
        """FreeCAD can select only the whole of an object of many bodies, so an adopted part's marker stands in."""
        part = scene_of(doc).by_key.get(key)
        return str(part.source.Name) if part and part.host and len(split(part.host)) > 1 else whole_key(key)

    selection.select(doc, *map(selectable, keys))
    zoom_to(doc, *keys[:1])


def zoom_to(doc: Document, *keys: str) -> None:
    """Zoom to the parts with these keys. An axis's key stands for all its guides."""
    if has_coin():
        from . import camera
        from .guides import box_about

        box = box_about(doc, keys)
        if box is not None:
            camera.zoom_to(doc, box)


def arrange_labels(doc: Document, *, dragged_too: bool = False) -> None:
    """Lay out the document's labels for its 3D view as that stands. The caller opens the transaction."""
    from ...objects.labels.annotations import all_labels
    from ...objects.labels.places import arrange
    from .. import preferences
    from .camera import current_view

    # Without pivy nothing comes on hover.
    is_brief = has_coin() and not preferences.get("LabelEveryPart")
    arrange(all_labels(doc), current_view(doc) if has_coin() else None, dragged_too=dragged_too, brief=is_brief)
    if is_brief:
        from .hidden_labels import hidden_labels_of

        hidden_labels_of(doc)
