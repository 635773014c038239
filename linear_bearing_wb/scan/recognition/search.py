"""Find the guides in a scene: shafts and rails, with what runs on them."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from typing import Iterator, Sequence

from ... import kinds
from ...axes.shafts import OFFSET_TOLERANCE
from ...axes.supports import SUPPORT_DOUBTFUL, holders
from ...calc.rounding import figure
from ...calc.sizing.search import Progress
from ...parts.catalogue import all_parts
from ...parts.part import BUSHING, Part
from ...scene.bodies import bodies_in, bodies_near, is_replaced
from ...scene.instances import Instance
from ...scene.saved_parts import part_of
from ...scene.scene import Scene
from ...shapes import tolerances as tol
from ...shapes.bars import bar_of
from ...shapes.faces import faces_of
from ..found import Doubt, Found, FoundRail, FoundShaft
from .bushings import Search
from .incomplete_guides import IncompleteGuide
from .profile_rails import has_section
from .rail_blocks import RailSearch
from .rods import as_shaft, may_have_cylinder, rods_in
from .sizes import is_inch_size
from .unchecked import unchecked

STEEL_SHAFT = "Scanned shafts are taken as steel of 60 HRC. Set the hardness of any that is not hardened."
_SHORTEST = 15.0  # mm across the box of the shortest rod


@dataclass
class Recognised:
    """This has the guides that were found in a scene, and the incomplete ones."""

    scene: Scene
    shafts: list[FoundShaft]  # those that carry a bushing
    rails: list[FoundRail]
    problems: list[str]
    sightings: list[IncompleteGuide]

    def find_holders(self) -> None:
        """Find the supports of each shaft, and the doubts about them."""
        guides = [each for guide in (*self.shafts, *self.rails) for each in (guide, *guide.bushings)]
        own = {body.key for each in guides for body in each.own_bodies}
        for shaft in self.shafts:
            _find_holders(self.scene, shaft, own)


def _find_holders(scene: Scene, shaft: FoundShaft, guide_keys: set[str]) -> None:
    line = shaft.line
    places = [line.along(bushing.placement.Base) for bushing in shaft.bushings]
    drawn = holders(
        scene, line.origin, line.direction, shaft.length, shaft.diameter, guide_keys, places, shaft.is_on_rail
    )
    near = scene.near_segment(line.origin, line.at(shaft.length), shaft.diameter / 2)
    found = [body for holder in drawn for body in holder.bodies if body is not shaft.body]
    found += [each for each in near if each.kind == kinds.SUPPORT and line.offset(each.placement.Base) < shaft.diameter]
    shaft.holders = list(dict.fromkeys(found))
    doubtful = (holder for holder in drawn if holder.doubt and not shaft.is_ours)
    shaft.doubts = [Doubt(SUPPORT_DOUBTFUL, each.doubt_on(shaft.name), each.bodies) for each in doubtful]


def recognise(scene: Scene, marked: set[str], report: Progress) -> Recognised:
    """Find the shafts and rails that carry a bearing, and the guides that are incomplete.

    `marked` are the keys of objects that are to count as bushings although no part has their size.
    """
    parts = all_parts()
    search = Search(scene, [part for part in parts if part.kind == BUSHING and not part.runs_on_rail], marked)
    bodies = _candidates(scene)
    attached = [body for body in bodies if len(bodies_near(scene, body.box, tol.TOUCHING)) > 1]
    rods = _rods(search, attached, report)
    rails = [rail for rail in _once(list(_rails(scene, attached, parts, marked))) if isinstance(rail, FoundRail)]
    shafts, others = _shafts_among(search, rods, rails)
    guides = [*shafts, *rails]
    _name_apart([*guides, *(bushing for guide in guides for bushing in guide.bushings)])
    for shaft in shafts:
        _note_assumptions(shaft)
    # In a machine that has complete guides, a bearing that touches nothing is a spare.
    incomplete = unchecked(search, guides, others, attached if guides else bodies)
    return Recognised(scene, shafts, rails, [*search.problems, *(each.message for each in incomplete)], incomplete)


def _candidates(scene: Scene) -> list[Instance]:
    """Return the user's bodies that could be in a guide.

    Hidden ones come last: of two in one place, the first is kept.
    """
    bodies = bodies_in(each for each in scene.instances if each.kind is None)
    large = (body for body in bodies if body.geometry.bounds.DiagonalLength >= _SHORTEST)
    return sorted((body for body in large if not is_replaced(scene, body)), key=lambda body: not body.visible)


def _shafts_among(
    search: Search, rods: list[FoundShaft], rails: list[FoundRail]
) -> tuple[list[FoundShaft], list[FoundShaft]]:
    """Return the rods that carry a bushing, and the other rods."""
    for rod in rods:
        rod.bushings = search.bushings_on(rod)
    shafts = _once(_without_false_shafts([rod for rod in rods if rod.bushings]))
    shafts = [shaft for shaft in shafts if not search.is_a_drive(shaft, [*shafts, *rails])]
    return shafts, [rod for rod in rods if not any(rod is shaft or _is_the_same(rod, shaft) for shaft in shafts)]


def _rods(search: Search, bodies: list[Instance], report: Progress) -> list[FoundShaft]:
    found = [
        FoundShaft(
            each, each.name, each.placement, diameter=each.source.Diameter.Value, length=each.source.Length.Value
        )
        for each in search.scene.of_kind(kinds.SHAFT)
    ]
    for done, body in enumerate(bodies):
        report(done, len(bodies))
        if not faces_of(body.geometry, body.placement).faces and body.local_shape.countElement("Face"):
            search.problems.append(f"The faces of {body.name} cannot be measured, so it is left out. Repair its shape.")
        elif may_have_cylinder(body, tol.THINNEST_SHAFT, is_inner=False):
            found += [as_shaft(body, rod) for rod in rods_in(body) if not rod.is_a_pin]
    return found


def _rails(scene: Scene, bodies: list[Instance], parts: Sequence[Part], marked: set[str]) -> Iterator[FoundShaft]:
    search = RailSearch(scene, [part for part in parts if part.is_guide_block], marked)
    for ours in scene.of_kind(kinds.SUPPORT):
        try:
            part = part_of(ours.source)
        except ValueError:
            continue  # the axis that runs on it says why
        yield from filter(None, [search.our_rail(ours, part)] if part.is_guide_rail else ())
    rails = [part for part in parts if part.is_guide_rail]
    for body in bodies:
        yield from _as_a_rail(search, body, rails)


def _as_a_rail(search: RailSearch, body: Instance, rails: list[Part]) -> list[FoundRail]:
    """Return a list of the rail that the body is, or an empty one. Any of its four sides may be its top."""
    bar = bar_of(body)
    sides = ((each, [rail for rail in rails if has_section(each, rail)]) for each in (bar.turned() if bar else ()))
    found = filter(None, (search.drawn_rail(body, each, fitting) for each, fitting in sides if fitting))
    return sorted(found, key=lambda rail: rail.bushings[0].misfit)[:1]


def _once(guides: list[FoundShaft]) -> list[FoundShaft]:
    kept: list[FoundShaft] = []
    for guide in guides:
        first = next((other for other in kept if _is_the_same(guide, other)), None)
        if first is None:
            kept.append(guide)
        elif not guide.is_ours and guide.body is not first.body and abs(guide.length - first.length) < tol.MISPLACED:
            first.pieces += guide.own_bodies
    return kept


def _is_the_same(rod: FoundShaft, shaft: FoundShaft) -> bool:
    if abs(rod.diameter - shaft.diameter) > tol.MISPLACED or not rod.instance.box.overlaps(shaft.instance.box):
        return False
    line = shaft.line
    is_in_line = line.offset(rod.center) < shaft.diameter / 4 and line.degrees_to(rod.line) < tol.TILT
    return is_in_line and abs(line.along(rod.center) - shaft.length / 2) < max(rod.length, shaft.length) / 2


def _without_false_shafts(shafts: list[FoundShaft]) -> list[FoundShaft]:
    """Return the shafts without those that are bushings. The outside of a long bushing looks like a rod."""
    bushings = {bushing.body for shaft in shafts for bushing in shaft.bushings}
    return [shaft for shaft in shafts if shaft.body not in bushings]


def _note_assumptions(shaft: FoundShaft) -> None:
    if not shaft.is_ours:
        part = shaft.bushings[0].part
        # An inch rod in a metric bushing keeps its size, and the check tells of the difference.
        nominal = round(shaft.diameter, 4) if is_inch_size(shaft.diameter) and not part.is_inch else part.bore
        if abs(nominal - shaft.diameter) > 0.011:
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
