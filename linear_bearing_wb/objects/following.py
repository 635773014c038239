"""Expressions that make the parts on a shaft follow it when it changes. The user can see and remove them."""

from __future__ import annotations

import re

from ..freecad_types import DocumentObject

ALONG_ITS_SHAFT = "AttachmentOffset.Base.z"


def keep_like(obj: DocumentObject, leader: DocumentObject, *names: str) -> None:
    """Set expressions that make these properties of `obj` copy those of `leader`."""
    for name in names:
        obj.setExpression(name, f"{leader.Name}.{name}")


def leader_of(obj: DocumentObject, name: str) -> DocumentObject | None:
    """Return the object whose property of this name `obj` copies by an expression, or None."""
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
    """Remove the expressions from the properties whose names begin with any of `starts`."""
    for path, _ in obj.ExpressionEngine:
        if path.lstrip(".").startswith(starts):
            obj.setExpression(path, None)
