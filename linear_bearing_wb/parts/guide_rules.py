"""What each maker says of its profile rails: ratings by direction, preload classes and mounting tolerances."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Mapping, NamedTuple, Tuple

from ..errors import InputError
from .names import name_key
from .part import Part
from .tables import table

GENERAL = "general"
USUAL_PRELOAD = "Z0"
Pair = Tuple[float, float]


@dataclass(frozen=True)
class GuideRules:
    """One entry of catalog/tables/guide-rules.yaml, which explains the fields."""

    name: str
    source: str
    mounting: str
    smaller_share: float = 1.0
    reverse: Pair = (1.0, 1.0)
    lateral: Pair = (1.0, 1.0)
    as_reverse: Pair = (1.0, 1.0)
    as_lateral: Pair = (1.0, 1.0)
    preloads: Mapping[str, float] = field(default_factory=dict, hash=False)
    play_um: Mapping[str, float] = field(default_factory=dict, hash=False)
    borrowed: Mapping[str, str] = field(default_factory=dict, hash=False)


class MountingTolerances(NamedTuple):
    """How accurately a block's rails must be mounted. The tolerances are in micrometres."""

    size: str  # whose row this is, such as HG20 Z0
    parallelism: float
    height_error: float  # between two rails
    at_spacing: float  # mm between them
    flatness: float | None  # over 200 mm
    seal_drag: float | None  # N for one of the two end seals


@lru_cache(maxsize=None)
def _by_name() -> dict[str, GuideRules]:
    entries = table("guide-rules")["rules"].items()
    return {name_key(name): GuideRules(name, **entry) for name, entry in entries}


@lru_cache(maxsize=64)
def _named(name: str) -> GuideRules:
    if name_key(name) not in _by_name():
        raise InputError(f"rules must be one of {'; '.join(r.name for r in _by_name().values())}; not {name!r}.")
    return _by_name()[name_key(name)]


def rules_for(block: Part) -> GuideRules:
    """Return the rules of the block's maker. Raises InputError if the block names rules that are not known."""
    return _named(block.rules or GENERAL)


def with_preload(block: Part, code: str) -> Part:
    """Return the block with a preload class such as ZA. Raises InputError if its maker has no such class."""
    classes = rules_for(block).preloads
    if code not in classes:
        known = f"Its classes are {', '.join(classes)}." if classes else "None of its maker's classes is known."
        raise InputError(f"{block.name} has no preload class {code}. {known}")
    play = rules_for(block).play_um.get(code)
    return replace(block, name=f"{block.name}-{code}", preload=code, max_play=play / 1000 if play else None)


def preload_of(block: Part) -> float:
    """Return the block's preload in N, which is the highest of its class."""
    return rules_for(block).preloads.get(block.preload or USUAL_PRELOAD, 0.0) * (block.dynamic_rating or 0.0)


def mounting_of(block: Part) -> MountingTolerances:
    """Return HIWIN's tolerances for the block's size and preload, or else for the next smaller size."""
    rules = rules_for(block)
    series = table("guide-rules")["mounting"][rules.mounting]
    sizes = series["sizes"]
    width = series.get("wide", {}).get(block.bore) or block.bore
    size = max((size for size in sizes if sizes[size]["rail_width"] <= width), default=min(sizes))
    row = sizes[size]
    # A class that the size is not listed in has the tolerances of its tightest.
    code = block.preload or USUAL_PRELOAD
    code = code if code in row["by_class"] else list(row["by_class"])[-1]
    parallelism, height = row["by_class"][code]
    name = f"{rules.mounting}{size} {code}"
    return MountingTolerances(
        name, parallelism, height, series["spacing_mm"], row.get("flatness"), row.get("seal_drag_N")
    )
