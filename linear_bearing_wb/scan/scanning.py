"""Scan a document."""

from __future__ import annotations

from collections import Counter
from typing import Any, Iterable

from .. import kinds
from ..axes.guideway import guideway_of
from ..axes.shafts import OFFSET_TOLERANCE
from ..axes.stacking import axes_of
from ..axes.supports import holders
from ..calc.rounding import figure
from ..calc.sizing.search import Progress
from ..parts.catalogue import all_parts
from ..parts.part import BUSHING
from ..scene.instances import Instance
from ..scene.members import as_references, instances_of
from ..scene.scene import Scene, scene_of
from .contact import Contacts
from .found import Found, FoundShaft, ProposedAxis, Scan
from .proposals import propose_axes
from .recognition.bushings import Search
from .recognition.rods import as_shaft, rods_in
from .spread import Spread, solid_of

STEEL_SHAFT = "Scanned shafts are taken as steel of 60 HRC. Set the hardness of any that is not hardened."


def scan(doc: Any, *, bushings: Iterable[Any] = (), progress: Progress | None = None) -> Scan:
    """Find the shafts that carry a bushing, and propose axes for them. Changes nothing.

    `bushings` are objects that are to count as bushings although no part has their size.
    """
    report = progress or (lambda done, total: None)
    scene = scene_of(doc)
    marked = {instance.key for instance in instances_of(scene, as_references(doc, bushings))}
    search = Search(scene, [part for part in all_parts() if part.kind == BUSHING], marked)
    shafts: list[FoundShaft] = []
    for rod in _rods(scene, {round(part.bore) for part in search.parts}, report):
        rod.bushings = search.bushings_on(rod)
        if rod.bushings and not any(_is_the_same(rod, shaft) for shaft in shafts):
            shafts.append(rod)
    shafts = _without_false_shafts(shafts)
    _name_apart([*shafts, *(bushing for shaft in shafts for bushing in shaft.bushings)])
    for shaft in shafts:
        _note_assumptions(shaft)

    def propose() -> list[ProposedAxis]:
        for shaft in shafts:
            shaft.holders = _holders(scene, shaft)
        taken = {bushing.key for axis in axes_of(doc) for bushing in guideway_of(axis).bushings}
        spread = Spread(scene, Contacts(scene), shafts, search.swallowed | _nothing_but_bushings(shafts))
        return propose_axes(spread, taken, report)

    problems = [*(problem.message for problem in scene.problems), *search.problems]
    return Scan(shafts, list(dict.fromkeys(problems)), propose)


def _rods(scene: Scene, bores: set[int], report: Progress) -> list[FoundShaft]:
    """Ours first and hidden ones last, since of two in one place the first is kept."""
    ours = [
        FoundShaft(
            each,
            each.name,
            each.placement,
            getattr(each.source, "SourceShell", -1),
            diameter=each.source.Diameter.Value,
            length=each.source.Length.Value,
        )
        for each in scene.of_kind(kinds.SHAFT)
    ]
    foreign, drawn = [each for each in scene.instances if each.kind is None], []
    for done, each in enumerate(foreign):
        report(done, len(foreign))
        drawn += [as_shaft(each, rod) for rod in rods_in(each) if round(rod.diameter) in bores]
    return ours + sorted(drawn, key=lambda rod: not rod.instance.visible)


def _is_the_same(rod: FoundShaft, shaft: FoundShaft) -> bool:
    line = shaft.line
    is_in_line = line.offset(rod.center) < shaft.diameter / 4 and line.degrees_to(rod.line) < 1
    return is_in_line and abs(line.along(rod.center) - shaft.length / 2) < max(rod.length, shaft.length) / 2


def _without_false_shafts(shafts: list[FoundShaft]) -> list[FoundShaft]:
    """The outside of a long bushing is a rod too, and its housing may have a block's size."""
    bushings = {(b.instance.key, b.shell) for shaft in shafts for b in shaft.bushings}
    return [shaft for shaft in shafts if (shaft.instance.key, shaft.shell) not in bushings]


def _note_assumptions(shaft: FoundShaft) -> None:
    if not shaft.is_ours:
        nominal = shaft.bushings[0].part.bore
        if abs(nominal - shaft.diameter) > 0.005:
            drawn = figure(shaft.diameter, 4)
            shaft.assumptions.append(f"{shaft.name} is drawn {drawn} mm, and taken as {nominal:g} mm.")
        shaft.diameter = nominal
        shaft.assumptions.append(STEEL_SHAFT)
    for bushing in shaft.bushings:
        offset = shaft.line.offset(bushing.placement.Base)
        if offset > OFFSET_TOLERANCE and not bushing.is_ours:
            shaft.assumptions.append(f"{bushing.name} is {figure(offset, 2)} mm off {shaft.name}, and taken as on it.")


def _holders(scene: Scene, shaft: FoundShaft) -> list[Instance]:
    line, host = shaft.line, solid_of(shaft.instance)
    places = [line.along(bushing.placement.Base) for bushing in shaft.bushings]
    is_only_a_shaft = shaft.is_ours or host.local_shape.countElement("Solid") == len(shaft.solids)
    itself = [shaft.instance.key] if is_only_a_shaft else []
    drawn = holders(scene, line.origin, line.direction, shaft.length, shaft.diameter, itself, places)
    near = scene.near_segment(line.origin, line.at(shaft.length), shaft.diameter / 2)
    found = [part for holder in drawn for part in (holder.instance, *holder.others)]
    found += [each for each in near if each.kind == kinds.SUPPORT and line.offset(each.placement.Base) < shaft.diameter]
    not_holders = {host, *(solid_of(bushing.instance) for bushing in shaft.bushings)}
    return [part for part in dict.fromkeys(found) if part not in not_holders]


def _nothing_but_bushings(shafts: list[FoundShaft]) -> set[str]:
    solids: dict[Any, set[int]] = {}
    for bushing in (bushing for shaft in shafts for bushing in shaft.bushings):
        own = getattr(bushing.instance.source, "SourceSolids", bushing.solids)
        solids.setdefault(solid_of(bushing.instance), set()).update(own)
    return {host.key for host, own in solids.items() if host.kind or len(own) >= len(host.local_shape.Solids)}


def _name_apart(found: list[Found]) -> None:
    counts = Counter(each.name for each in found)
    seen: Counter[str] = Counter()
    for each in found:
        if counts[each.name] > 1:
            seen[each.name] += 1
            each.name = f"{each.name} #{seen[each.name]}"
