"""The kinds of guide that New slide offers, each with the catalogue's series of that kind."""

from __future__ import annotations

from typing import Callable, NamedTuple

from ....objects.slide.design import sizes_in
from ....parts.catalogue import series_names, series_parts
from ....parts.part import Part
from ...qt import translate


class GuideKind(NamedTuple):
    """A kind of guide as a machine builder thinks of it."""

    title: str
    usual_series: str  # taken unless the user chooses another
    usual_bed: str | None
    includes: Callable[[Part], bool]  # asked of the smallest part of a series


def guide_kinds() -> dict[str, GuideKind]:
    """Return the kinds by a short name, in the order in which they are listed."""
    rows: dict[str, tuple[str, str, str | None, Callable[[Part], bool]]] = {
        "bushing": (translate("Slide", "Ball bushings on shafts"), "LM", None, lambda p: _is_ball(p, "sleeve")),
        "block": (translate("Slide", "Pillow blocks on shafts"), "SC", None, lambda p: _is_ball(p, "block")),
        "flanged": (translate("Slide", "Flanged bushings on shafts"), "LMF", None, lambda p: _is_ball(p, "_flange")),
        "inch": (
            translate("Slide", "Ball bushings on inch shafts"),
            "LMB",
            None,
            lambda p: p.is_inch and not p.is_plain,
        ),
        "plain": (translate("Slide", "Plain bushes on shafts"), "RJ4JP", None, lambda p: p.is_plain),
        "supported": (translate("Slide", "Supported round rails"), "SBR", None, lambda p: p.style == "open_block"),
        "miniature": (translate("Slide", "Miniature profile rails"), "MGN", "2040", lambda p: _is_block(p, True)),
        "profile": (translate("Slide", "Heavy profile rails"), "HG", "4080", lambda p: _is_block(p, False)),
        "other": (translate("Slide", "Stroke and rotary bushes"), "SR", None, lambda p: True),
    }
    return {name: GuideKind(*row) for name, row in rows.items()}


def _is_ball(part: Part, style: str) -> bool:
    is_metric_ball = part.traits.has_ball_rows and not part.is_inch
    return is_metric_ball and part.style.endswith(style) and part.style != "open_block"


def _is_block(part: Part, is_miniature: bool) -> bool:
    """The miniature series begin with rails under 15 mm wide, and the wide ones of them with 14 mm."""
    return part.is_guide_block and (part.bore < 15) == is_miniature


def series_by_kind() -> dict[str, list[str]]:
    """Return the names of the series that a slide can be built with, by their kind, the usual one first."""
    kinds = guide_kinds()
    found: dict[str, list[str]] = {name: [] for name in kinds}
    for series in filter(sizes_in, series_names()):
        smallest = min(series_parts(series), key=lambda part: part.bore)
        found[next(name for name, kind in kinds.items() if kind.includes(smallest))].append(series)
    return {name: sorted(own, key=kinds[name].usual_series.__ne__) for name, own in found.items() if own}
