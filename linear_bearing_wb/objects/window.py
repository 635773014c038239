"""What the objects need from FreeCAD's window. The gui package provides it; without a window, nothing is drawn."""

from __future__ import annotations

from typing import Protocol, Sequence

from ..freecad_types import DocumentObject

# Without a window to measure in: 9 points of a wide font, at 100 dots to the inch
CHARACTER_WIDTH, LINE_HEIGHT = 7.0, 16


class Appearance(Protocol):
    """This is the interface through which the gui package draws the workbench's objects."""

    def attach_view(self, obj: DocumentObject) -> None:
        """Give the object its view provider, if there is a window."""

    def style_label(self, label: DocumentObject) -> None:
        """Give the label its colours and font, if there is a window."""

    def text_size(self, label: DocumentObject, lines: Sequence[str]) -> tuple[int, int]:
        """Return the width and height of these lines in a label, in pixels and without the label's frame."""


_registered: list[Appearance] = []


def register(appearance: Appearance) -> None:
    """Use this implementation to draw the workbench's objects from now on."""
    _registered[:] = [appearance]


def attach_view(obj: DocumentObject) -> None:
    """Give the object its view provider, if there is a window."""
    if _registered and obj.ViewObject is not None:
        _registered[0].attach_view(obj)


def style_label(label: DocumentObject) -> None:
    """Give the label its colours and font, if there is a window."""
    if _registered and label.ViewObject is not None:
        _registered[0].style_label(label)


def text_size(label: DocumentObject, lines: Sequence[str]) -> tuple[int, int]:
    """Return the width and height of these lines in a label, in pixels and without the label's frame."""
    if _registered and label.ViewObject is not None:
        return _registered[0].text_size(label, lines)
    return round(CHARACTER_WIDTH * max(map(len, lines), default=0)), LINE_HEIGHT * len(lines)
