"""What the 3D view shows of an axis beyond its document: loads, bent shafts, and the carriage along its stroke.

Nothing is imported until it is used, so that the toolbar loads without numpy, and works without pivy.
"""

from __future__ import annotations

from functools import lru_cache
from typing import Any

from ...errors import InputError

NO_COIN = "Showing loads needs pivy, FreeCAD's link to its 3D view. Install it (Debian: python3-pivy) and restart."


@lru_cache(maxsize=None)
def has_coin() -> bool:
    try:
        from pivy import coin  # noqa: F401
    except ImportError:
        return False
    return True


def is_shown(axis: Any) -> bool:
    if not has_coin():
        return False
    from .showing import shown_in

    overlay = shown_in(axis.Document)
    return overlay is not None and bool(overlay.axis == axis)


def toggle(axis: Any) -> bool:
    """Show or hide the axis's loads, and say whether they now show. A document shows one axis at a time."""
    if not has_coin():
        raise InputError(NO_COIN)
    from .showing import overlay_of

    overlay = overlay_of(axis)
    overlay.set_shown(not overlay.is_shown)
    return overlay.is_shown


def controls(axis: Any, parent: Any = None) -> Any:
    """A widget to show the loads, choose a load case and run the carriage. Destroying it puts the view back."""
    if not has_coin():
        from ..widgets import plain_label

        return plain_label(NO_COIN)
    from .showing import overlay_of
    from .widget import Controls

    return Controls(overlay_of(axis), parent)


def arrange_labels(doc: Any, *, dragged_too: bool = False) -> None:
    """Lay out the document's labels for its 3D view as that stands. The caller opens the transaction."""
    from ...objects.labels.annotations import all_labels
    from ...objects.labels.places import arrange
    from .camera import current_view

    arrange(all_labels(doc), current_view(doc) if has_coin() else None, dragged_too=dragged_too)
