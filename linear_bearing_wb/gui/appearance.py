"""Gives the document's objects their view providers, and labels their style. Each is imported on first use."""

from __future__ import annotations

from typing import Sequence

from ..freecad_types import DocumentObject
from ..objects import window


class _Appearance:
    def attach_view(self, obj: DocumentObject) -> None:
        from .view_providers import attach

        attach(obj)

    def style_label(self, label: DocumentObject) -> None:
        from .label_style import style_label

        style_label(label)

    def text_size(self, label: DocumentObject, lines: Sequence[str]) -> tuple[int, int]:
        from .label_style import text_size

        return text_size(label, lines)


def register() -> None:
    """Tell the document's objects how to get their view providers and label styles."""
    window.register(_Appearance())
