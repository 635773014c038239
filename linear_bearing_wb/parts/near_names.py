"""The error for a belt, screw or motor that the catalogue does not have."""

from __future__ import annotations

from typing import Iterable

from ..errors import InputError
from .names import name_key, nearest_names


def unknown_name(kind: str, name: str, known: Iterable[str], advice: str = "") -> InputError:
    """Return an error that offers the known names which are most like the one given."""
    names = list(known)
    near = nearest_names(name_key(name), names)
    offer = f"The nearest are {', '.join(near)}." if near else f"It has, for example, {', '.join(names[:5])}."
    return InputError(f"The catalogue has no {kind} called {name[:80]!r}. {offer} {advice}".rstrip())
