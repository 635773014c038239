"""An axis under the changes that a designer would try, one at a time."""

from __future__ import annotations

import itertools
import math
from dataclasses import dataclass, replace
from functools import partial
from typing import Callable, Iterator, List, Tuple

from ...errors import InputError
from ...freecad_types import Json
from ...parts.belts import belt_rigidities
from ...parts.catalogue import all_parts
from ...parts.part import BUSHING, Part
from ...parts.shafts import standard_size
from ..check import check
from ..choices import CATALOGUE
from ..drive.spring import driving_belts
from ..findings import FAIL
from ..layout import gap, is_cantilever, on_same_track
from ..model import AxisModel, Shaft, Support
from ..result import AxisResult
from ..rounding import figure
from .change import ChangeSource
from .fitting import facing, of_series
from .obstacles import obstacle_in
from .remedies import bushing_spacing, spread_by
from .search import Fit, fitted, require_sizable

WIDER = 1.5  # times the spacing
LONG = 1.5  # times the length, at least
OTHER_STROKE = 0.05  # a change by this share is named, where the stroke is all of the free travel
SUPPORTED_RAIL, ITS_BLOCKS = "SBR-RAIL", "SBR"

Change = Tuple[str, Callable[[], AxisModel]]
# The changes that other packages propose, after those of the guides
OTHER_CHANGES: tuple[ChangeSource, ...] = ()


@dataclass(frozen=True)
class Variant:
    title: str
    result: AxisResult | None  # None where the change cannot be made
    obstacle: str | None = None  # why not, or why the axis then fails

    def as_dict(self) -> dict[str, Json]:
        return {"title": self.title, "obstacle": self.obstacle, "result": self.result and self.result.as_dict()}


class Comparison(List[Variant]):
    """The axis as it is comes first."""

    def as_dict(self) -> dict[str, Json]:
        return {"name": self[0].result and self[0].result.name, "variants": [variant.as_dict() for variant in self]}


def compare(current: AxisResult, fit: Fit | None = None) -> Comparison:
    model = require_sizable(current, "compared")
    variants = Comparison([_variant("As it is", current)])
    others = ((change.title, change.changed_model) for source in OTHER_CHANGES for change in source(model))
    for title, change in (*_sizes(model, fit), *_layouts(model), *_kinds(model, fit), *_belts(model), *others):
        try:
            changed = change()
            more = _lacking(changed) if not _lacking(model) else 0
            if more:
                changed = spread_by(changed, more)
                title += f", {figure(bushing_spacing(changed), 4)} mm apart"
            result = check(changed)
            if result.stroke and current.stroke and abs(result.stroke / current.stroke - 1) > OTHER_STROKE:
                title += f", stroke {figure(result.stroke)} mm"
            variants.append(_variant(title, result))
        except InputError as error:
            variants.append(Variant(title, None, str(error)))
    return variants


def _lacking(model: AxisModel) -> int:
    """How many mm further apart the outer bushings must stand, so that none overlap."""
    pairs = [(a, b) for a, b in itertools.combinations(model.bushings, 2) if on_same_track(a, b) and gap(a, b) < -1e-6]
    times = max((-gap(a, b) / max(abs(a.center[0] - b.center[0]), 1.0) for a, b in pairs), default=0.0)
    return math.ceil(times * bushing_spacing(model))


def _variant(title: str, result: AxisResult) -> Variant:
    return Variant(title, result, obstacle_in(result) if result.verdict == FAIL else None)


def _with(title: str, model: AxisModel, part: Part | None, fit: Fit | None, lacking: str) -> Change:
    def refuse() -> AxisModel:
        raise InputError(f"The catalogue has no {lacking}.")

    if part is None:
        return title, refuse
    if part.runs_on_rail:
        model, on = replace(model, method=CATALOGUE), ""
    else:
        size = standard_size(part.bore)
        on = f" on {size.name if size else f'{part.bore:g} mm'}"
    on += " throughout" if len({bushing.part for bushing in model.bushings}) > 1 else ""
    return f"{title}: {part.name}{on}", partial(fitted, model, part, fit)


def _likes(present: Part) -> list[Part]:
    """Parts that could stand in for it, those of its own series first."""
    kind = present.family, present.style, present.is_open, present.is_inch
    parts = (p for p in all_parts() if p.kind == BUSHING and (p.family, p.style, p.is_open, p.is_inch) == kind)
    usable = (part for part in parts if part.is_rated or not present.is_rated)
    return sorted(usable, key=lambda p: (p.series != present.series, not p.is_everyday, p.maker != present.maker))


def _sizes(model: AxisModel, fit: Fit | None) -> Iterator[Change]:
    present = model.bushings[0].part
    likes, slenderness = _likes(present), (present.length or 1.0) / present.bore
    for title, sign, word in (("Next size up", 1, "larger"), ("Next size down", -1, "smaller")):
        beyond = [part for part in likes if sign * (part.bore - present.bore) > 0.01]
        beyond = [part for part in beyond if part.series == present.series] or beyond
        bore = sign * min((sign * part.bore for part in beyond), default=0.0)
        sized = [part for part in beyond if part.bore == bore]
        sized = [part for part in sized if part.series == sized[0].series]
        nearest = min(sized, key=lambda p: abs(math.log((p.length or 1.0) / p.bore / slenderness)), default=None)
        yield _with(title, model, nearest, fit, f"{word} part like {present.name}")
    times = 1.15 if present.runs_on_rail else LONG
    longer = [p for p in likes if p.bore == present.bore and (p.length or 0.0) >= times * (present.length or 0.0)]
    longer = [part for part in longer if part.rail == present.rail]
    longer.sort(key=lambda part: part.outer_diameter != present.outer_diameter)
    title = "Long blocks" if present.runs_on_rail else "Long bushings"
    yield _with(title, model, longer[0] if longer else None, fit, f"long type of {present.name}")


def _layouts(model: AxisModel) -> Iterator[Change]:
    holds = [support for shaft in model.shafts for support in shaft.supports]
    if holds and not is_cantilever(model) and not any(support.is_rail for support in holds):
        clamped = not all(support.clamped for support in holds)
        yield "Clamped ends" if clamped else "Pinned ends", partial(_with_ends, model, clamped)
    spacing = bushing_spacing(model)
    if spacing >= 1:
        more = math.ceil((WIDER - 1) * spacing)
        spread = spread_by(model, more)
        grown = _guide_length(spread) - _guide_length(model)
        longer = f", guides {figure(grown, 4)} mm longer" if grown > 0.5 else ""
        yield f"Wider spacing: {figure(spacing + more, 4)} mm{longer}", lambda: spread


def _guide_length(model: AxisModel) -> float:
    return model.shafts[0].length if model.shafts else model.rails[0].length if model.rails else 0.0


def _with_ends(model: AxisModel, clamped: bool) -> AxisModel:
    def held(shaft: Shaft) -> Shaft:
        return replace(shaft, supports=tuple(replace(support, clamped=clamped) for support in shaft.supports))

    return replace(model, shafts=tuple(map(held, model.shafts)))


def _belts(model: AxisModel) -> Iterator[Change]:
    present = driving_belts(model)
    stiffer = [
        (ea, name) for name, ea in belt_rigidities().items() if all(ea > (b.axial_rigidity or 0) for b in present)
    ]
    if present and stiffer:
        rigidity, name = min(stiffer)
        belts = tuple(replace(belt, axial_rigidity=rigidity) if belt in present else belt for belt in model.belts)
        yield f"Wider belt: {name}", partial(replace, model, belts=belts)


def _kinds(model: AxisModel, fit: Fit | None) -> Iterator[Change]:
    if not model.shafts:
        return
    bore, bushings = model.bushings[0].part.bore, [part for part in all_parts() if part.kind == BUSHING]
    if not any(support.is_rail for shaft in model.shafts for support in shaft.supports):
        blocks = [p for p in bushings if p.series == ITS_BLOCKS and of_series(p.bore, SUPPORTED_RAIL)]
        block = min(blocks, key=lambda part: (max(bore - part.bore, 0.0), part.bore, part.length))
        yield f"Supported rail: {block.name}", partial(_on_supported_rails, model, block, fit)
    blocks = [p for p in bushings if p.is_guide_block and p.series in ("MGN", "HG")]
    block = min(blocks, key=lambda p: (max(bore - p.bore, 0.0), p.bore, p.series != "MGN", p.length))
    yield _with("Profile rail", model, block, fit, "profile rail")


def _on_supported_rails(model: AxisModel, block: Part, fit: Fit | None) -> AxisModel:
    rail, up, changed = of_series(block.bore, SUPPORTED_RAIL)[0], facing(model), fitted(model, block, fit)
    if any(support.is_rail for shaft in changed.shafts for support in shaft.supports):
        return changed

    def supported(shaft: Shaft) -> Shaft:
        """Between where the end supports stood, which keeps the travel."""
        stops = [s for s in shaft.supports if not s.assumed]
        start = max([shaft.start, *(s.end for s in stops if s.center < model.centroid[0])])
        end = min([shaft.end, *(s.start for s in stops if s.center > model.centroid[0])])
        return replace(shaft, start=start, end=end, supports=(Support(rail.name, start, end, is_rail=True, part=rail),))

    bushings = tuple(replace(bushing, orientation=up, row_angle=None) for bushing in changed.bushings)
    return replace(changed, shafts=tuple(map(supported, changed.shafts)), bushings=bushings)
