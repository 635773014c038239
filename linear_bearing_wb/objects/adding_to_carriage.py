"""Adding solids to the carriage that they are nearest to."""

from __future__ import annotations

import math
from typing import Mapping, Sequence, TypeVar

from .. import kinds
from ..axes.guideway import guideway_of
from ..axes.size_faults import gap
from ..axes.stacking import axes_of
from ..errors import InputError
from ..freecad_types import Document, DocumentObject
from ..scene.instances import Instance
from ..scene.members import Reference, references_in
from ..scene.scene import scene_of
from ..shapes.boxes import Box
from ..shapes.touching import LEAST_GAP
from .axis import set_members

_Key = TypeVar("_Key")
_GUIDES = (kinds.SHAFT, kinds.SUPPORT)


def nearest(parts: Sequence[Instance], carriages: Mapping[_Key, Sequence[Instance]]) -> _Key:
    """Return the key of the carriage that is nearest to any of the parts. Boxes are compared first, and then solids."""
    by_boxes = {
        key: min((_between(part.box, other.box) for part in parts for other in moving), default=math.inf)
        for key, moving in carriages.items()
    }
    likeliest = min(by_boxes, key=by_boxes.__getitem__)
    if len(carriages) == 1:
        return likeliest
    best = _gap(parts, carriages[likeliest], math.inf)
    for key in sorted(carriages, key=by_boxes.__getitem__)[1:]:
        if by_boxes[key] < best - LEAST_GAP and (distance := _gap(parts, carriages[key], best)) < best - LEAST_GAP:
            likeliest, best = key, distance
    return likeliest


def _between(one: Box, other: Box) -> float:
    return math.hypot(*(max(one[i] - other[i + 3], other[i] - one[i + 3], 0.0) for i in range(3)))


def _gap(parts: Sequence[Instance], others: Sequence[Instance], within: float) -> float:
    for part in parts:
        near = sorted(others, key=lambda other: _between(part.box, other.box))
        shapes = ((other.host or other).world_shape() for other in near)
        found = gap(shapes, (part.host or part).world_shape(), min(within, 1e6))
        within = within if found is None else found
    return within


def add_to_carriage(
    doc: Document, references: Sequence[Reference], axis: DocumentObject | None = None
) -> dict[DocumentObject, list[Reference]]:
    """Add each reference to `axis`, or else to the nearest carriage. Return the references added to each axis.

    What rides on another carriage is moved from there.
    """
    scene, axes = scene_of(doc), axes_of(doc)
    if not axes:
        raise InputError("There is no axis yet. Use New slide, Make axis or Scan model, then try again.")
    moving = {each: guideway_of(each).moving for each in axes}
    added: dict[DocumentObject, list[Reference]] = {}
    for reference in references:
        home = _axis_to_join(scene.under(*reference), moving, axis)
        if home is not None:
            added.setdefault(home, []).append(reference)
    for each in axes:
        taken = [reference for other in added if other != each for reference in added[other]]
        _change_members(each, added.get(each, []), taken)
    return added


def _axis_to_join(
    parts: list[Instance], moving: dict[DocumentObject, list[Instance]], chosen: DocumentObject | None
) -> DocumentObject | None:
    """Return the axis that these parts are to be added to, or None if they are guides or are on it already."""
    if not parts or all(part.kind in _GUIDES for part in parts):
        return None
    if chosen is None and any(part in carried for part in parts for carried in moving.values()):
        return None
    home = chosen or nearest(parts, moving)
    return home if any(part not in moving[home] for part in parts) else None


def _change_members(axis: DocumentObject, new: list[Reference], taken: list[Reference]) -> None:
    """Add the `new` references to the axis's bushings or carriage, and remove those that other axes have `taken`."""
    scene = scene_of(axis.Document)
    bushings = [ref for ref in new if all(part.kind == kinds.BUSHING for part in scene.under(*ref))]
    old = references_in(axis.Carriage)
    carriage = [*(ref for ref in old if ref not in taken), *(ref for ref in new if ref not in bushings)]
    if bushings or carriage != old:
        set_members(axis, [*references_in(axis.Bushings), *bushings], carriage)
