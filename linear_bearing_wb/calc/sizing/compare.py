"""An axis under the changes that a designer would try, one at a time."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import partial
from typing import Iterator, List

from ...errors import InputError
from ...freecad_types import Json
from ...parts.catalogue import all_parts
from ...parts.part import BUSHING, Part
from ...parts.shafts import standard_size
from ..check import check
from ..drive.changes import drive_changes
from ..findings import FAIL
from ..model import AxisModel, Shaft, Support
from ..model.choices import CATALOGUE
from ..model.layout import is_cantilever
from ..result import AxisResult
from ..rounding import figure
from ..structure.changes import frame_changes
from .change import ChangeSource, DesignChange
from .fitting import facing, of_series, run_between_supports
from .obstacles import obstacle_in
from .preference import present_part
from .refitter import Refitter
from .search import require_sizable
from .spacing import bushing_spacing, guide_length

WIDER = 1.5  # times the spacing
LONG = 1.5  # times the length, at least
OTHER_STROKE = 0.05  # a change by this share is named, where the stroke is all of the free travel
WIDER_SPACING = "Wider spacing"
SUPPORTED_RAIL, ITS_BLOCKS = "SBR-RAIL", "SBR"

# The changes that other packages propose, after those of the guides
OTHER_CHANGES: tuple[ChangeSource, ...] = (frame_changes, drive_changes)


@dataclass(frozen=True)
class Variant:
    """One row of Compare: a change to the axis, and the result with it."""

    title: str
    result: AxisResult | None  # None where the change cannot be made
    obstacle: str | None = None  # why not, or why the axis then fails
    change: str = ""  # the start of the title, by which `apply_change` finds the change again

    def as_dict(self) -> dict[str, Json]:
        """Return the row as plain JSON."""
        return {"title": self.title, "obstacle": self.obstacle, "result": self.result and self.result.as_dict()}


class Comparison(List[Variant]):
    """The rows of Compare. The first is the axis as it is."""

    def as_dict(self) -> dict[str, Json]:
        """Return the axis's name and all rows as plain JSON."""
        return {"name": self[0].result and self[0].result.name, "variants": [variant.as_dict() for variant in self]}


def compare(current: AxisResult, fit: Refitter | None = None) -> Comparison:
    """Check the axis that has the `current` result under each change, and return all the results."""
    model = require_sizable(current, "compared")
    variants = Comparison([_variant("As it is", current)])
    for change in changes_of(model, fit or Refitter()):
        try:
            result = check(change.changed_model())
            variants.append(_variant(change.title + _side_effects(change, current, result), result, change.title))
        except InputError as error:
            variants.append(Variant(change.title, None, str(error), change.title))
    return variants


def changes_of(model: AxisModel, fit: Refitter) -> list[DesignChange]:
    """Return the changes that a designer would try, in the order of Compare's rows."""
    others = (change for source in OTHER_CHANGES for change in source(model))
    return [*_sizes(model, fit), *_layouts(model, fit), *_kinds(model, fit), *others]


def _side_effects(change: DesignChange, current: AxisResult, result: AxisResult) -> str:
    """Return the rest of a row's title: all that changes besides what the title's start says."""
    assert current.model is not None and result.model is not None
    effects, spacing = [], bushing_spacing(result.model)
    if abs(spacing - bushing_spacing(current.model)) > 0.01 and not change.title.startswith(WIDER_SPACING):
        effects.append(f"{figure(spacing, 4)} mm apart")
    growth = guide_length(result.model) - guide_length(current.model)
    if abs(growth) > 0.5:
        effects.append(f"guides {figure(abs(growth), 4)} mm {'longer' if growth > 0 else 'shorter'}")
    if result.stroke and current.stroke and abs(result.stroke / current.stroke - 1) > OTHER_STROKE:
        effects.append(f"stroke {figure(result.stroke)} mm")
    return "".join(f", {effect}" for effect in effects)


def _variant(title: str, result: AxisResult, change: str = "") -> Variant:
    return Variant(title, result, obstacle_in(result) if result.verdict == FAIL else None, change)


def _with(title: str, model: AxisModel, part: Part | None, fit: Refitter, lacking: str) -> DesignChange:
    def refuse() -> AxisModel:
        raise InputError(f"The catalogue has no {lacking}.")

    if part is None:
        return DesignChange(title, refuse)
    size = standard_size(part.bore)
    on = "" if part.runs_on_rail else f" on {size.name if size else f'{part.bore:g} mm'}"
    on += " throughout" if len({bushing.part for bushing in model.bushings}) > 1 else ""
    # The elastic method is for round shafts only.
    settings = {"method": CATALOGUE} if part.runs_on_rail and model.method != CATALOGUE else {}
    changed = partial(fit.with_part, model.by_catalogue() if settings else model, part)
    return DesignChange(f"{title}: {part.name}{on}", changed, settings)


def _similar_parts(present: Part) -> list[Part]:
    """Return the parts that could replace this one, with those of its own series first."""
    kind = present.family, present.style, present.is_open, present.is_inch
    parts = (p for p in all_parts() if p.kind == BUSHING and (p.family, p.style, p.is_open, p.is_inch) == kind)
    usable = (part for part in parts if part.is_rated or not present.is_rated)
    return sorted(usable, key=lambda p: (p.series != present.series, not p.is_everyday, p.maker != present.maker))


def _has_wide_rail(part: Part) -> bool:
    """Return whether a block is for a wide, flat rail. The width of such a rail says little about the block's size."""
    return part.is_guide_block and part.bore > 2 * part.dimensions["rail_height_mm"]


def _next_size(present: Part, similar: list[Part], sign: int) -> Part | None:
    """Return the part with the next larger bore, or for a `sign` of -1 the next smaller, and similar proportions."""
    slenderness = (present.length or 1.0) / present.bore
    beyond = [part for part in similar if sign * (part.bore - present.bore) > 0.01]
    beyond = [part for part in beyond if _has_wide_rail(part) == _has_wide_rail(present)] or beyond
    beyond = [part for part in beyond if part.series == present.series] or beyond
    bore = sign * min((sign * part.bore for part in beyond), default=0.0)
    sized = [part for part in beyond if part.bore == bore]
    sized = [part for part in sized if part.series == sized[0].series]
    return min(sized, key=lambda p: abs(math.log((p.length or 1.0) / p.bore / slenderness)), default=None)


def _sizes(model: AxisModel, fit: Refitter) -> Iterator[DesignChange]:
    present = present_part(model)
    similar = _similar_parts(present)
    for title, sign, word in (("Next size up", 1, "larger"), ("Next size down", -1, "smaller")):
        yield _with(title, model, _next_size(present, similar, sign), fit, f"{word} part like {present.name}")
    times = 1.15 if present.runs_on_rail else LONG
    longer = [p for p in similar if p.bore == present.bore and (p.length or 0.0) >= times * (present.length or 0.0)]
    longer = [part for part in longer if part.rail == present.rail]
    longer.sort(key=lambda part: part.outer_diameter != present.outer_diameter)
    title = "Long blocks" if present.runs_on_rail else "Long bushings"
    yield _with(title, model, longer[0] if longer else None, fit, f"long type of {present.name}")


def _layouts(model: AxisModel, fit: Refitter) -> Iterator[DesignChange]:
    supports = [support for shaft in model.shafts for support in shaft.supports]
    if supports and not is_cantilever(model) and not any(support.is_rail for support in supports):
        clamped = not all(support.clamped for support in supports)
        by_hand = "Nothing in the model holds the shafts. Add their supports first." * any(s.assumed for s in supports)
        title = "Clamped ends" if clamped else "Pinned ends"
        yield DesignChange(title, partial(_with_ends, model, clamped), by_hand=by_hand)
    spacing = bushing_spacing(model)
    if spacing >= 1:
        more = math.ceil((WIDER - 1) * spacing - 1e-6)
        yield DesignChange(f"{WIDER_SPACING}: {figure(spacing + more, 4)} mm", partial(fit.with_spacing, model, more))


def _with_ends(model: AxisModel, clamped: bool) -> AxisModel:
    def held(shaft: Shaft) -> Shaft:
        return replace(shaft, supports=tuple(replace(support, clamped=clamped) for support in shaft.supports))

    return replace(model, shafts=tuple(map(held, model.shafts)))


def _kinds(model: AxisModel, fit: Refitter) -> Iterator[DesignChange]:
    if not model.shafts:
        return
    bore, bushings = present_part(model).bore, [part for part in all_parts() if part.kind == BUSHING]
    if not any(support.is_rail for shaft in model.shafts for support in shaft.supports):
        blocks = [p for p in bushings if p.series == ITS_BLOCKS and of_series(p.bore, SUPPORTED_RAIL)]
        block = min(blocks, key=lambda part: (max(bore - part.bore, 0.0), part.bore, part.length))
        yield DesignChange(f"Supported rail: {block.name}", partial(_on_supported_rails, model, block, fit))
    blocks = [p for p in bushings if p.is_guide_block and p.series in ("MGN", "HG")]
    block = min(blocks, key=lambda p: (max(bore - p.bore, 0.0), p.bore, p.series != "MGN", p.length))
    yield _with("Profile rail", model, block, fit, "profile rail")


def _on_supported_rails(model: AxisModel, block: Part, fit: Refitter) -> AxisModel:
    rail, up = of_series(block.bore, SUPPORTED_RAIL)[0], facing(model)
    if fit.can_change_kind:
        return fit.with_part(model, block)

    def supported(shaft: Shaft) -> Shaft:
        start, end = run_between_supports(model, shaft)
        return replace(shaft, start=start, end=end, supports=(Support(rail.name, start, end, is_rail=True, part=rail),))

    changed = fit.with_part(model, block)
    bushings = tuple(replace(bushing, orientation=up, row_angle=None) for bushing in changed.bushings)
    return fit.weighed(changed, replace(changed, shafts=tuple(map(supported, changed.shafts)), bushings=bushings))
