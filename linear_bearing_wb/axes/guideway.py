"""Finds an axis's guideway in the world: which bushing is on which shaft, what supports the shafts, and what moves."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TypeVar
from weakref import WeakKeyDictionary

from .. import kinds
from ..calc.findings import FAIL, INFO, INVALID_INPUT, WARNING, Finding
from ..calc.rounding import figure
from ..errors import InputError
from ..freecad_types import DocumentObject
from ..parts.part import Part
from ..parts.plausibility import doubt_about_rating
from ..scene.bodies import bodies_in, is_only_adopted
from ..scene.instances import Instance
from ..scene.joints import fixed_to
from ..scene.members import Reference, instances_of, references_in
from ..scene.saved_parts import catalogue_change, part_of
from ..scene.scene import Scene, scene_of
from ..shapes.boxes import Box
from ..shapes.lines import Line
from .beds import beds_under
from .rails import RailTrack, rail_of, rails_in
from .shafts import ADOPTED_OFFSET_TOLERANCE, Track, errors_in, offset_tolerance, overlaps_of, tilt_tolerance, track_of

_Item = TypeVar("_Item")


@dataclass(frozen=True)
class GuidedBearing:
    """This is a bushing or block of the axis, with the index of its shaft (`track`) or of its rail."""

    instance: Instance
    part: Part
    line: Line
    track: int | None
    rail: int | None = None

    @property
    def is_known_by_size(self) -> bool:
        """Return whether the maker is unknown: a scan took the part by its size, or its table names no maker."""
        is_guessed = self.instance.host is not None and bool(getattr(self.instance.source, "Assumptions", ()))
        return not self.part.rating_is_chosen and (is_guessed or self.part.maker is None)


@dataclass
class Guideway:
    """This is the geometry of one axis in the world: its bearings, shafts, rails, supports and carriage."""

    guides: list[GuidedBearing] = field(default_factory=list)
    tracks: list[Track] = field(default_factory=list)
    rails: list[RailTrack] = field(default_factory=list)
    carriage: list[Instance] = field(default_factory=list)  # without the axis's own bushings, shafts and supports
    carried_axes: list[DocumentObject] = field(default_factory=list)  # those named in the carriage
    shafts_move: bool = False
    beds: list[Instance] = field(default_factory=list)  # the beams and base plates that New slide puts under the guides
    findings: list[Finding] = field(default_factory=list)
    assumptions: list[str] = field(default_factory=list)
    touched_by: dict[str, bool] = field(default_factory=dict)  # what has been measured, by the other part's key

    @property
    def shafts(self) -> list[Instance]:
        """Return the round shafts."""
        return [track.shaft for track in self.tracks]

    @property
    def shafts_and_rails(self) -> list[Instance]:
        """Return the round shafts, and then the profile rails."""
        return [*self.shafts, *(rail.instance for rail in self.rails)]

    @property
    def bushings(self) -> list[Instance]:
        """Return the bushings and guide blocks."""
        return [guide.instance for guide in self.guides]

    @property
    def supports(self) -> list[Instance]:
        """Return the shafts' supports, whether from the catalogue or drawn by the user, and the profile rails."""
        on_shafts = (support for track in self.tracks for support in track.supports)
        holders = {part.key: part for support in on_shafts for part in (support.instance, *support.others)}
        return [*holders.values(), *(rail.instance for rail in self.rails)]

    @property
    def moving(self) -> list[Instance]:
        """Return the parts that move: the carriage, and the moving side of the guides."""
        return [*self.carriage, *([*self.shafts, *self.supports] if self.shafts_move else self.bushings)]

    @property
    def standing(self) -> list[Instance]:
        """Return the side of the guides that stands still, with any beds under it."""
        return self.bushings if self.shafts_move else [*self.shafts, *self.supports, *self.beds]

    def dependencies(self, axis: DocumentObject) -> list[DocumentObject]:
        """Return the workbench's shafts and supports, which FreeCAD must recompute before the axis."""
        ours = (instance.source for instance in (*self.shafts, *self.supports) if instance.kind)
        return list(dict.fromkeys(obj for obj in ours if obj.Document == axis.Document))


_known: WeakKeyDictionary[Scene, dict[str, tuple[object, Guideway]]] = WeakKeyDictionary()


def guideway_of(axis: DocumentObject) -> Guideway:
    """Return the axis's guideway, with any faults as findings. It is cached until the scene changes."""
    scene = scene_of(axis.Document)
    bushings, carriage = references_in(axis.Bushings), references_in(axis.Carriage)
    state = (scene.revision, bushings, carriage, axis.ShaftsMove, axis.Label)
    known = _known.setdefault(scene, {})
    if axis.Name not in known or known[axis.Name][0] != state:
        known[axis.Name] = state, _resolve(scene, axis, bushings, carriage)
    return known[axis.Name][1]


def catalogue_findings(guideway: Guideway) -> list[Finding]:
    """Return findings for parts whose ratings are doubtful, or whose stored figures differ from the catalogue's."""
    parts = {guide.part.name: (guide.part, guide.instance) for guide in guideway.guides}
    parts.update({h.part.name: (h.part, h.instance) for track in guideway.tracks for h in track.supports if h.part})
    parts.update({rail.part.name: (rail.part, rail.instance) for rail in guideway.rails})
    doubts = ((doubt_about_rating(part), instance) for part, instance in parts.values())
    changes = ((catalogue_change(part), instance) for part, instance in parts.values() if part.series != "custom")
    return [
        *(Finding("rating_doubtful", WARNING, i.name, doubt, i.key) for doubt, i in doubts if doubt),
        *(Finding("catalogue_differs", INFO, i.name, change, i.key) for change, i in changes if change),
    ]


def _resolve(scene: Scene, axis: DocumentObject, bushings: list[Reference], carriage: list[Reference]) -> Guideway:
    guideway = Guideway()
    guideway.carried_axes = [obj for obj, _ in carriage if kinds.kind_of(obj) == kinds.AXIS]
    bearings = [instance for instance in instances_of(scene, bushings) if instance.kind == kinds.BUSHING]
    listed = instances_of(scene, (ref for ref in carriage if ref[0] not in guideway.carried_axes))
    _find_shafts_and_rails(scene, guideway, bearings)
    _find_moving_side(axis, guideway, bearings, listed)
    if not guideway.shafts_move:
        # A close bore in the carriage itself is no support.
        in_carriage = {body.key for body in (*listed, *bodies_in(listed))}
        guideway.tracks = [track.without(in_carriage) for track in guideway.tracks]
    guideway.beds = beds_under(scene, guideway.supports)
    guideway.carriage = _carriage_parts(scene, guideway, bearings, listed)
    guideway.findings += errors_in(
        [*(bushing for bushing in guideway.bushings if bushing.host), *guideway.shafts_and_rails]
    )
    guideway.findings += [finding for track in guideway.tracks for finding in overlaps_of(scene, track)]
    return guideway


def _find_shafts_and_rails(scene: Scene, guideway: Guideway, bearings: list[Instance]) -> None:
    """Fill in the guideway's bearings, and the shaft or rail that each one runs on."""
    if not bearings:
        return
    around = scene.near(Box.around(*(bearing.placement.Base for bearing in bearings)), ADOPTED_OFFSET_TOLERANCE)
    near = [instance for instance in around if instance.kind == kinds.SHAFT]
    shafts: list[Instance] = []
    rails: list[RailTrack] = []
    for instance in bearings:
        try:
            part = part_of(instance.source)
        except InputError as error:
            guideway.findings.append(
                Finding(INVALID_INPUT, FAIL, instance.name, f"{instance.name}: {error}", instance.key)
            )
            continue
        line = Line.of(instance.placement)
        if part.runs_on_rail:
            rails = rails or rails_in(scene)
            rail = rail_of(rails, instance, part, guideway.findings)
            guideway.guides.append(GuidedBearing(instance, part, line, None, _index_in(guideway.rails, rail)))
        else:
            shaft = _shaft_of(scene, near, instance, part, line, guideway.findings)
            guideway.guides.append(GuidedBearing(instance, part, line, _index_in(shafts, shaft)))
    guideway.tracks = [track_of(scene, shaft, guideway.findings) for shaft in shafts]


def _index_in(items: list[_Item], item: _Item | None) -> int | None:
    """Return the item's index in the list, after appending it if it is new. None has no index."""
    if item is None:
        return None
    if item not in items:
        items.append(item)
    return items.index(item)


def _find_moving_side(
    axis: DocumentObject, guideway: Guideway, bearings: list[Instance], listed: list[Instance]
) -> None:
    """Decide whether the shafts move. They do if the setting says so, or if the carriage lists them alone."""
    listed_keys = {instance.key for instance in listed}
    lists_shafts = any(part.key in listed_keys for part in (*guideway.shafts, *guideway.supports) if part.kind)
    lists_bushings = any(instance.key in listed_keys for instance in bearings)
    guideway.shafts_move = axis.ShaftsMove or (lists_shafts and not lists_bushings)
    if guideway.shafts_move and not axis.ShaftsMove:
        moving, standing = ("shafts", "bushings") if guideway.tracks else ("rails", "blocks")
        guideway.assumptions.append(
            f"The {moving} are part of the carriage, so they move and the {standing} stand still."
        )
    if lists_shafts and lists_bushings:
        message = (
            "The carriage lists both the bushings and their shafts or supports, so it may also list other parts that "
            "stand still. List only the parts that move."
        )
        guideway.findings.append(Finding("carriage_holds_shafts", WARNING, axis.Label, message, axis.Name))


def _carriage_parts(
    scene: Scene, guideway: Guideway, bearings: list[Instance], listed: list[Instance]
) -> list[Instance]:
    """Return the listed parts, and those that joints or moving shafts take along, without the guides themselves."""
    joined = fixed_to(scene, guideway.shafts_and_rails if guideway.shafts_move else bearings)
    members = [*listed, *(part for part in joined if not is_only_adopted(scene, part))]
    if guideway.shafts_move:
        members += [*guideway.supports, *guideway.beds]
    own = {
        part.key for part in (*bearings, *guideway.shafts, *(support for support in guideway.supports if support.kind))
    }
    return list({part.key: part for part in members if part.key not in own}.values())


def _shaft_of(
    scene: Scene, near: list[Instance], bushing: Instance, part: Part, line: Line, findings: list[Finding]
) -> Instance | None:
    """Return the shaft that passes through the bushing or close to it, or None. Add a finding if it is misaligned."""

    def miss(shaft: Instance) -> float:
        centre_line = Line.of(shaft.placement)
        along = min(max(centre_line.along(line.origin), 0.0), shaft.source.Length.Value)
        # Rounded, so that noise does not choose between two shafts in one place.
        return round(float((centre_line.at(along) - line.origin).Length), 6)

    reach = part.bore + offset_tolerance(bushing)
    shaft = min(near, key=miss, default=None)
    if shaft is None or miss(shaft) > reach:
        shaft = min(scene.of_kind(kinds.SHAFT), key=miss, default=None)
    if shaft is None:
        fault = "is on no shaft. Insert a shaft through it."
    else:
        distance, tilt = miss(shaft), Line.of(shaft.placement).degrees_to(line)
        allowed, steepest = offset_tolerance(bushing, shaft), tilt_tolerance(bushing, shaft)
        if distance > allowed:
            fault = f"is {figure(distance)} mm off {shaft.name} (limit {allowed:g} mm). Move it onto the shaft."
        elif tilt > steepest:
            fault = f"is tilted by {figure(tilt)}° against {shaft.name} (limit {steepest:g}°). Align it."
        else:
            return shaft
    findings.append(Finding("bushing_off_shaft", FAIL, bushing.name, f"{bushing.name} {fault}", bushing.key))
    return shaft if shaft is not None and miss(shaft) <= reach else None
