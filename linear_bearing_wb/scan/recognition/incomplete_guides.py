"""Incomplete guides, which the scan found but cannot check, and the parts that would complete them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Sequence

from ...freecad_types import Json, Placement
from ...parts.part import Part
from ...scene.instances import Instance

NO_SHAFT = "no_shaft"
BARE_BORE = "bare_bore"
UNKNOWN_SIZE = "unknown_size"
NO_BLOCK = "no_block"
NO_RAIL = "no_rail"
NO_CARRIAGE = "no_carriage"

_NAMES_SHOWN = 4


@dataclass(frozen=True)
class MissingPart:
    """This is a part that would complete a guide, with the placement at which to add it. Sizes are in mm."""

    placement: Placement
    part: Part | None = None  # None for a shaft
    diameter: float = 0.0  # of a shaft
    length: float = 0.0  # of a shaft or rail


@dataclass(frozen=True)
class IncompleteGuide:
    """This is an incomplete guide, which is only partly drawn or has a size that is in no table."""

    code: str
    message: str
    names: tuple[str, ...]
    keys: tuple[str, ...]
    missing: tuple[MissingPart, ...] = ()

    @property
    def offer(self) -> str:
        """Return the text of the offer to place the missing parts, or "" if there are none."""
        if not self.missing:
            return ""
        first, count = self.missing[0], len(self.missing)
        what = first.part.name if first.part else f"shaft{'s' * (count > 1)} of {first.diameter:g} mm"
        return f"Place {count} {what}"

    def as_dict(self) -> dict[str, Json]:
        """Return the values that go into the scan's JSON."""
        return {"code": self.code, "message": self.message, "parts": list(self.names), "offer": self.offer or None}


def incomplete_guide(
    code: str, message: str, bodies: Sequence[Instance], missing: Sequence[MissingPart] = ()
) -> IncompleteGuide:
    """Return an incomplete guide that consists of these bodies."""
    return IncompleteGuide(code, message, tuple(b.name for b in bodies), tuple(b.key for b in bodies), tuple(missing))


def listed(bodies: Sequence[Instance]) -> str:
    """Return the names of the first few bodies, as part of a sentence."""
    *first, last = names = [body.name for body in bodies]
    if len(names) > _NAMES_SHOWN + 1:
        first, last = names[:_NAMES_SHOWN], f"{len(names) - _NAMES_SHOWN} more"
    return f"{', '.join(first)} and {last}" if first else last
