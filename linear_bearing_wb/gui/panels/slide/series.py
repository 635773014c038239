"""The catalogue's series, as a list to choose from."""

from __future__ import annotations

from typing import Callable

from ....parts.catalogue import series_names, series_parts
from ....parts.part import Part
from ...qt import translate


def series_options(has_parts: Callable[[str], object]) -> list[tuple[str | None, str]]:
    """Return (name, title) for each series: ball bushings first, then inch sizes, plain bushes and rails."""
    firsts = [series_parts(name)[0] for name in series_names() if has_parts(name)]
    firsts.sort(key=lambda part: (part.is_guide_block, part.is_plain, part.is_inch))
    traits = ((part.series, ", ".join(filter(None, (part.maker, _style_of(part))))) for part in firsts)
    return [(name, f"{name} ({text})" if text else name) for name, text in traits]


def _style_of(part: Part) -> str:
    if part.is_plain:
        return translate("Sizing", "plain bush")
    if part.is_inch:
        return translate("Sizing", "inch")
    if part.style.endswith("_flange"):
        return translate("Sizing", "flanged")
    return {
        "block": translate("Sizing", "pillow block"),
        "open_block": translate("Sizing", "open block"),
        "guide_block": translate("Sizing", "profile rail"),
    }.get(part.style, translate("Sizing", "open") * part.is_open)
