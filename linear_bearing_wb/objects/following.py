"""Expressions that keep a layout whole when a shaft changes. The user can see them, and end them."""

from __future__ import annotations

import re

from ..freecad_types import DocumentObject

ALONG_ITS_SHAFT = "AttachmentOffset.Base.z"


def keep_like(obj: DocumentObject, leader: DocumentObject, *names: str) -> None:
    for name in names:
        obj.setExpression(name, f"{leader.Name}.{name}")


def leader_of(obj: DocumentObject, name: str) -> DocumentObject | None:
    """The object whose property of that name an expression merely copies, as the second shaft of a pair does."""
    name = name.lstrip(".")
    expression = next((text for path, text in obj.ExpressionEngine if path.lstrip(".") == name), "")
    found = re.fullmatch(rf"(\w+)\.{re.escape(name)}", expression)
    return obj.Document.getObject(found[1]) if found else None


def keep_at(obj: DocumentObject, path: str, now: float, shaft: DocumentObject, share: float) -> None:
    """Keep a distance along the shaft, `now` mm, the same from its far end (a `share` of 1) or its middle (0.5)."""
    offset = round(now - share * shaft.Length.Value, 6)
    length = f"{shaft.Name}.Length" if share == 1 else f"{shaft.Name}.Length * {share}"
    obj.setExpression(path, f"{length} {'-' if offset < 0 else '+'} {abs(offset):.6f} mm" if offset else length)


def let_go(obj: DocumentObject, *starts: str) -> None:
    """End the expressions on the properties that start so."""
    for path, _ in obj.ExpressionEngine:
        if path.lstrip(".").startswith(starts):
            obj.setExpression(path, None)
