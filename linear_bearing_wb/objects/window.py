"""What the objects ask of FreeCAD's window. The gui package answers once it has registered; until then nothing does."""

from __future__ import annotations

from typing import Protocol, Sequence

from ..freecad_types import DocumentObject

# Without a window to measure in: 9 points of a wide font, at 100 dots to the inch
CHARACTER_WIDTH, LINE_HEIGHT = 7.0, 16


class Appearance(Protocol):
    def attach_view(self, obj: DocumentObject) -> None: ...

    def style_label(self, label: DocumentObject) -> None: ...

    def text_size(self, label: DocumentObject, lines: Sequence[str]) -> tuple[int, int]: ...


_registered: list[Appearance] = []


def register(appearance: Appearance) -> None:
    _registered[:] = [appearance]


def attach_view(obj: DocumentObject) -> None:
    if _registered and obj.ViewObject is not None:
        _registered[0].attach_view(obj)


def style_label(label: DocumentObject) -> None:
    if _registered and label.ViewObject is not None:
        _registered[0].style_label(label)


def text_size(label: DocumentObject, lines: Sequence[str]) -> tuple[int, int]:
    """In pixels, without the label's frame."""
    if _registered and label.ViewObject is not None:
        return _registered[0].text_size(label, lines)
    return round(CHARACTER_WIDTH * max(map(len, lines), default=0)), LINE_HEIGHT * len(lines)
