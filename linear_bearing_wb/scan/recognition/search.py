"""Find the guides in a scene: shafts and rails, with what runs on them."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field

from ... import kinds
from ...axes.shafts import OFFSET_TOLERANCE
from ...calc.rounding import figure
from ...calc.sizing.search import Progress
from ...parts.catalogue import all_parts
from ...parts.part import BUSHING
from ...scene.scene import Scene
from ..found import Found, FoundShaft
from .bushings import Search
from .rods import as_shaft, rods_in
from .sightings import Sighting

STEEL_SHAFT = "Scanned shafts are taken as steel of 60 HRC. Set the hardness of any that is not hardened."


@dataclass
class Recognised:
    shafts: list[FoundShaft]  # those that carry a bushing
    swallowed: set[str]  # keys of objects that are only pieces or copies of a bushing
    problems: list[str]
    sightings: list[Sighting] = field(default_factory=list)


def recognise(scene: Scene, marked: set[str], report: Progress) -> Recognised:
    """`marked` are the keys of objects that are to count as bushings although no part has their size."""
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
    return Recognised(shafts, search.swallowed, search.problems)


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


def _name_apart(found: list[Found]) -> None:
    counts = Counter(each.name for each in found)
    seen: Counter[str] = Counter()
    for each in found:
        if counts[each.name] > 1:
            seen[each.name] += 1
            each.name = f"{each.name} #{seen[each.name]}"
