"""Finds what sits on a shaft without supporting it: switch clips, cable ties, wipers and drawing errors."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import Callable, Sequence

from ...scene.bodies import bodies_near
from ...scene.instances import Instance
from ...scene.scene import Scene
from ...shapes import tolerances as tol
from ...shapes.cylinders import cylinders_of
from ...shapes.oriented_box import upright
from ...shapes.outlines import line_of
from ..contact import touches
from .holder import Holder, ShaftInBody, SupportedShaft

SLIGHT = "is much smaller than the other supports"
_CLIP_NAME = re.compile(r"end.?stop|switch|sensor|(?<![a-z])clip|(zip|cable).?tie", re.IGNORECASE)


def without_clips(
    scene: Scene, rod: SupportedShaft, found: list[Holder], ours: Sequence[Holder], is_guide: Callable[[Instance], bool]
) -> list[Holder]:
    """Return the supports in `found` that are not clips.

    `ours` are the catalogue supports on the shaft, and `is_guide` says whether a body is a shaft or a bushing.
    """
    kept = [holder for holder in found if not _is_a_clip(holder, rod)]
    kept = kept if kept or ours else found
    everyone = sorted((*kept, *ours), key=lambda holder: holder.start)
    if len(everyone) < 3:
        return kept
    # Many models leave out the frame. But where two holders do stand on something, one in mid-air is a clip.
    standing = [holder for holder in everyone if _stands(scene, holder, everyone, rod, is_guide)]
    outermost = standing if len(standing) >= 2 else everyone
    judged = (_judged(holder, standing, outermost[0], outermost[-1]) for holder in kept)
    return [holder for holder in judged if holder is not None]


def _judged(holder: Holder, standing: list[Holder], first: Holder, last: Holder) -> Holder | None:
    """Return the support with any doubt about it, or None if it is a clip."""
    is_alike = holder.is_rail or any(_are_alike(holder, other) for other in (first, last))
    if holder in standing or (len(standing) < 2 and (is_alike or not _is_slight(holder, first, last))):
        is_odd = not is_alike and not holder.doubt and _is_slight(holder, first, last)
        return replace(holder, doubt=SLIGHT) if is_odd else holder
    return replace(holder, doubt="stands on nothing, although the supports like it do") if is_alike else None


def may_be_a_clip(scene: Scene, holder: Holder, rod: SupportedShaft, is_guide: Callable[[Instance], bool]) -> bool:
    """Return whether the support is named as a clip, or is short and stands on nothing."""
    if _is_named_a_clip(holder):
        return True
    return holder.length <= rod.diameter + 0.01 and not _stands(scene, holder, [holder], rod, is_guide)


def _is_named_a_clip(holder: Holder) -> bool:
    return all(_CLIP_NAME.search(body.name) for body in holder.bodies)


def _is_a_clip(holder: Holder, rod: SupportedShaft) -> bool:
    if holder.is_rail or rod.from_an_end(holder) <= tol.AT_THE_END * rod.diameter:
        return False
    if holder.length < tol.SLIVER * rod.diameter or _is_named_a_clip(holder):
        return True
    if holder.others or holder.length > rod.diameter or holder.coverage > tol.SNAPS_ON:
        return False
    line = ShaftInBody(holder.instance, rod).line
    outsides = (
        each
        for each in cylinders_of(holder.instance)
        if not each.inner and 2 * each.radius < tol.THICKEST_SLEEVE * rod.diameter + tol.MISPLACED
    )
    return any(
        line.offset(each.center) < tol.MISPLACED and line.degrees_to(line_of(each)) < tol.TILT for each in outsides
    )


def _sides(body: Instance) -> list[float]:
    bounds = upright(body).bounds
    return sorted((bounds.XLength, bounds.YLength, bounds.ZLength))


def _are_alike(one: Holder, other: Holder) -> bool:
    return one.instance is other.instance or all(
        abs(a - b) <= tol.PILLOW_BLOCK_LENGTH_SHARE * b for a, b in zip(_sides(one.instance), _sides(other.instance))
    )


def _is_slight(holder: Holder, first: Holder, last: Holder) -> bool:
    def bulk(each: Holder) -> float:
        return sum(a * b * c for a, b, c in map(_sides, each.bodies))

    return bulk(holder) < tol.SLIGHT_SUPPORT * min(bulk(first), bulk(last))


def _stands(
    scene: Scene, holder: Holder, everyone: list[Holder], rod: SupportedShaft, is_guide: Callable[[Instance], bool]
) -> bool:
    """Return whether the support is large, or rests on a large body, directly or through a spacer."""
    if holder.is_rail or is_guide(holder.instance):
        return True
    if any(other is not holder and other.instance in holder.bodies for other in everyone):  # it is the frame
        return True
    large = min(tol.END_SHARE * rod.length, tol.LARGE_MEMBER * rod.diameter)
    reached = list(holder.bodies)
    if any(_sides(body)[2] >= large for body in reached):
        return True
    for _ in ("directly", "through a spacer"):
        for body in list(reached):
            for other in bodies_near(scene, body.box, tol.SCREW_PLAY):
                is_new = other not in reached and other.host is None and not is_guide(other)
                if is_new and not _is_parked_at(other, holder, rod) and touches(body, other):
                    if _sides(other)[2] >= large:
                        return True
                    reached.append(other)
    return False


def _is_parked_at(body: Instance, holder: Holder, rod: SupportedShaft) -> bool:
    """Return whether the body is a carriage that is parked against this support."""
    stood = upright(body)
    corners = (stood.placement.multVec(stood.bounds.getPoint(number)) for number in range(8))
    places = [rod.line.along(corner) for corner in corners]
    start, end = min(places), max(places)
    if abs(end - holder.start) <= tol.MISPLACED:
        return any(start - tol.PARKED * rod.diameter <= at <= end for at in rod.bushings)
    is_after = abs(start - holder.end) <= tol.MISPLACED
    return is_after and any(start <= at <= end + tol.PARKED * rod.diameter for at in rod.bushings)
