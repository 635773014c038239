"""Which axes ride on another axis's carriage."""

from __future__ import annotations

import math
from typing import Callable

from .. import kinds
from ..calc.findings import WARNING, Finding
from ..freecad_types import Document, DocumentObject, Vector
from ..scene.bodies import is_among
from ..scene.instances import Instance
from ..scene.scene import scene_of
from ..scene.tree import is_alive
from ..scene.watch import observer
from ..shapes.boxes import Box
from .contact import touches
from .guideway import Guideway, guideway_of
from .scan_record import record_of
from .shafts import ADOPTED_OFFSET_TOLERANCE

_SAME_WAY_UP = 0.5  # degrees


def axes_of(doc: Document) -> list[DocumentObject]:
    """Return the axes of the document."""
    known = {} if doc.Restoring or doc.Importing else observer().axes  # objects that are being loaded send no signals
    if doc not in known:
        known[doc] = [obj for obj in doc.findObjects("App::FeaturePython") if kinds.kind_of(obj) == kinds.AXIS]
    return [axis for axis in known[doc] if is_alive(axis)]


def riders_of(axis: DocumentObject) -> list[DocumentObject]:
    """Return the axes that ride on this one's carriage directly, and not by way of another that does."""
    carried = _carried(axis)
    indirect: set[str] = set()
    for rider in carried:
        if rider.Name not in indirect:
            indirect |= _all_carried(rider, {axis.Name, rider.Name})
    return [rider for rider in carried if rider.Name not in indirect]


def carriers_of(
    axis: DocumentObject, matters: Callable[[DocumentObject], bool] = lambda other: True
) -> list[DocumentObject]:
    """Return the axes that this one rides on, directly or by way of others."""
    others = [other for other in axes_of(axis.Document) if other != axis and matters(other)]
    return [other for other in others if axis.Name in _all_carried(other, {other.Name})]


def same_machine(axis: DocumentObject) -> list[DocumentObject]:
    """Return the other axes that are stacked with this one, or were scanned as one machine with it."""
    others = [other for other in axes_of(axis.Document) if other != axis] if axis.Bushings else []
    if not others:
        return []
    carried = {each: _carried(each) for each in (axis, *others)}
    scanned = {each: _scanned_machine(each) for each in carried}
    found = [axis]
    for one in found:
        found += [
            other
            for other in others
            if other not in found and (other in carried[one] or one in carried[other] or scanned[one] == scanned[other])
        ]
    return found[1:]


def gravity_findings(axis: DocumentObject) -> list[Finding]:
    """Return a warning if another axis of the same machine has its gravity in another direction."""
    others = [other for other in axes_of(axis.Document) if _degrees_between(axis.Gravity, other.Gravity) > _SAME_WAY_UP]
    machine = same_machine(axis) if others else []
    names = ", ".join(other.Label for other in others if other in machine)
    message = (
        f"Gravity acts in another direction on {axis.Label} than on {names}, although they are one machine. Set it "
        "once, in Scan model or in the axis's panel."
    )
    return [Finding("gravity_disagrees", WARNING, axis.Label, message, axis.Name)] if names else []


def _degrees_between(one: Vector, other: Vector) -> float:
    return math.degrees(one.getAngle(other)) if one.Length and other.Length else 0.0


def _scanned_machine(axis: DocumentObject) -> int | str:
    """Return a key that is the same for axes that were scanned as one machine.

    A pasted axis has its original's record, but belongs to another machine.
    """
    record = record_of(axis)
    return record.machine if record is not None and record.axis_id == axis.ID else str(axis.Name)


def _all_carried(axis: DocumentObject, seen: set[str]) -> set[str]:
    names: set[str] = set()
    for rider in _carried(axis):
        if rider.Name not in seen | names:
            names |= {rider.Name} | _all_carried(rider, seen | names | {rider.Name})
    return names


def _carried(axis: DocumentObject) -> list[DocumentObject]:
    guideway = guideway_of(axis)
    if not guideway.carried_axes and not has_neighbours(axis, guideway):
        return []
    keys = {instance.key for instance in guideway.moving}
    carriage = {instance.key for instance in guideway.carriage}
    standing = {instance.key for instance in guideway.standing}

    def rides(other: DocumentObject) -> bool:
        theirs = guideway_of(other)
        if any(instance.key in standing for instance in theirs.standing if instance.kind):
            return False
        return (
            any(is_among(instance, keys) for instance in theirs.standing)
            or any(instance.key in carriage for instance in theirs.bushings)
            or any(stands_on(guideway, base) for base in theirs.standing)
        )

    return [
        other for other in axes_of(axis.Document) if other != axis and (other in guideway.carried_axes or rides(other))
    ]


def has_neighbours(axis: DocumentObject, guideway: Guideway) -> bool:
    """Return whether any shaft, support or bushing but its own is near the carriage; most axes need look no further."""
    corners = [corner for part in guideway.moving for corner in (part.box[:3], part.box[3:])]
    near = scene_of(axis.Document).near(Box.around(*corners), ADOPTED_OFFSET_TOLERANCE) if corners else []
    own = {part.key for part in (*guideway.bushings, *guideway.shafts, *guideway.supports)}
    return any(part.kind in (kinds.BUSHING, kinds.SHAFT, kinds.SUPPORT) and part.key not in own for part in near)


def stands_on(guideway: Guideway, base: Instance) -> bool:
    """Return whether a support or bearing touches the carriage, and so rides on it even if it is not listed there."""
    if not base.kind or base.kind == kinds.SHAFT:
        return False
    if base.key not in guideway.touched_by:
        guideway.touched_by[base.key] = base.host is None and any(
            part.host is None and touches(base, part) for part in guideway.moving
        )
    return guideway.touched_by[base.key]
