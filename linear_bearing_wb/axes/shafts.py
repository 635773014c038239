"""Finds the supports and the bushings on a shaft."""

from __future__ import annotations

from dataclasses import dataclass, replace

from .. import kinds
from ..calc.findings import FAIL, INVALID_INPUT, WARNING, Finding
from ..calc.rounding import figure
from ..errors import InputError
from ..parts.part import RAIL, Part
from ..scene.bodies import is_among
from ..scene.instances import Instance
from ..scene.saved_parts import part_of
from ..scene.scene import Scene
from ..shapes.lines import Line
from .new_bores import holders_of_shaft, seat_findings
from .supports import SLIGHT, SUPPORT_DOUBTFUL

OFFSET_TOLERANCE = 0.1  # mm between two centre lines
ADOPTED_OFFSET_TOLERANCE = 2.5  # other people's models are drawn less exactly
TILT_TOLERANCE, ADOPTED_TILT_TOLERANCE = 0.5, 2.0  # degrees


@dataclass(frozen=True)
class ShaftSupport:
    """This is where a support grips a shaft, from `start` to `end` in mm from the shaft's origin."""

    instance: Instance
    start: float
    end: float
    clamped: bool
    is_rail: bool
    part: Part | None = None
    others: tuple[Instance, ...] = ()  # the rest of a split clamp


@dataclass(frozen=True)
class Track:
    """This is a shaft in the world, with its supports and the bushings on it. Its sizes are in mm."""

    shaft: Instance
    line: Line
    length: float
    diameter: float
    supports: tuple[ShaftSupport, ...]
    bushings: tuple[Instance, ...]
    beside: frozenset[str]  # the keys of all that was near enough to matter

    def near(self, scene: Scene) -> set[str]:
        """Return the keys of the parts that were beside the shaft when it was read, or are beside it now."""
        return {*self.beside, *(instance.key for instance in _near(scene, self.line, self.length, self.diameter))}

    def without(self, keys: set[str]) -> Track:
        """Return the track without the supports that are the user's solids with these keys."""
        return replace(
            self,
            supports=tuple(
                support for support in self.supports if support.part or not is_among(support.instance, keys)
            ),
        )


def offset_tolerance(*instances: Instance) -> float:
    """Return how far, in mm, the centre lines of these parts may be apart. Adopted parts are allowed more."""
    return ADOPTED_OFFSET_TOLERANCE if any(i.host is not None for i in instances) else OFFSET_TOLERANCE


def tilt_tolerance(*instances: Instance) -> float:
    """Return how far, in degrees, these parts may be tilted against each other. Adopted parts are allowed more."""
    return ADOPTED_TILT_TOLERANCE if any(i.host is not None for i in instances) else TILT_TOLERANCE


def errors_in(instances: list[Instance]) -> list[Finding]:
    """Return a failing finding for each part that failed to recompute, since it still has its old figures."""
    return [
        Finding(INVALID_INPUT, FAIL, i.name, f"{i.name} failed to recompute: {i.source.getStatusString()}", i.key)
        for i in instances
        if not i.source.isValid()
    ]


def _near(scene: Scene, line: Line, length: float, diameter: float) -> list[Instance]:
    return scene.near_segment(line.origin, line.at(length), diameter / 2 + ADOPTED_OFFSET_TOLERANCE)


def track_of(scene: Scene, shaft: Instance, findings: list[Finding]) -> Track:
    """Return the shaft with its supports and bushings, and add what is wrong with them to `findings`."""
    line, source = Line.of(shaft.placement), shaft.source
    length, diameter = source.Length.Value, source.Diameter.Value
    near = _near(scene, line, length, diameter)
    ours = [
        instance
        for instance in near
        if instance.kind in (kinds.BUSHING, kinds.SUPPORT) and line.offset(instance.placement.Base) <= diameter / 2
    ]
    bushings = tuple(i for i in ours if i.kind == kinds.BUSHING and 0 <= line.along(i.placement.Base) <= length)
    supports = [_catalogue_support(shaft, line, length, i, findings) for i in ours if i.kind == kinds.SUPPORT]
    is_on_rail = getattr(source, "OnRail", False)
    if is_on_rail:
        supports.append(ShaftSupport(shaft, 0.0, length, True, True))
    findings += seat_findings(scene, bushings)
    for holder in holders_of_shaft(scene, shaft, findings):
        clamped = source.ClampedInHolders
        supports.append(
            ShaftSupport(holder.instance, holder.start, holder.end, clamped, holder.is_rail, others=holder.others)
        )
        # The scan has told of the doubts on a drawn shaft. On one of ours, a slight support is the user's choice.
        if shaft.host is None and holder.doubt not in ("", SLIGHT):
            message = holder.doubt_on(shaft.name)
            findings.append(Finding(SUPPORT_DOUBTFUL, WARNING, shaft.name, message, holder.instance.key))
    in_order = tuple(sorted(filter(None, supports), key=lambda support: support.start))
    return Track(shaft, line, length, diameter, in_order, bushings, frozenset(instance.key for instance in near))


def overlaps_of(scene: Scene, track: Track) -> list[Finding]:
    """Return a warning for each shaft that lies inside this one. The two look like one, but both would be ordered."""
    findings, shaft, line = [], track.shaft, track.line
    for other in (scene.by_key[key] for key in sorted(track.beside - {shaft.key})):
        if other.kind == kinds.SHAFT:
            ends = other.placement.Base, Line.of(other.placement).at(other.source.Length.Value)
            start, end = sorted(map(line.along, ends))
            shared = min(end, track.length) - max(start, 0.0)
            if shared > OFFSET_TOLERANCE and max(map(line.offset, ends)) <= offset_tolerance(shaft, other):
                message = (
                    f"{other.name} lies in {shaft.name} over {figure(shared)} mm. Only {shaft.name} is checked, but "
                    "the BOM lists both. Delete or move one of them."
                )
                findings.append(Finding("shafts_overlap", WARNING, shaft.name, message, other.key))
    return findings


def _catalogue_support(
    shaft: Instance, line: Line, length: float, support: Instance, findings: list[Finding]
) -> ShaftSupport | None:
    try:
        part = part_of(support.source)
    except InputError as error:
        findings.append(Finding(INVALID_INPUT, FAIL, support.name, f"{support.name}: {error}", support.key))
        return None
    own = Line.of(support.placement)
    half = (support.source.Length.Value if part.kind == RAIL else part.length or 0.0) / 2
    middle = line.along(own.origin)
    if middle + half <= 0 or middle - half >= length:
        return None
    offset, tilt, allowed = line.offset(own.origin), line.degrees_to(own), offset_tolerance(shaft)
    if offset > allowed or tilt > TILT_TOLERANCE:
        message = (
            f"{support.name} is {figure(offset)} mm and {figure(tilt)}° off {shaft.name} (limits {allowed:g} mm and "
            f"{TILT_TOLERANCE:g}°), so it does not count as a support. Move it onto the shaft."
        )
        findings.append(Finding("support_off_shaft", WARNING, shaft.name, message, support.key))
        return None
    return ShaftSupport(support, middle - half, middle + half, support.source.Clamped, part.kind == RAIL, part)
