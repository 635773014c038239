"""Axes whose parts are linked into a machine. Their loads and duty are not: they stay with the axis object."""

from __future__ import annotations

from typing import Iterator

from .. import kinds
from ..calc.findings import WARNING, Finding
from ..freecad_types import Document, DocumentObject, UserValue
from ..scene.bodies import whole_of
from ..scene.copies import Copy, copy_by, is_copy_of, original_of
from ..scene.instances import Instance
from ..scene.scene import scene_of
from ..scene.unloaded import may_hide_axes
from .guideway import Guideway, guideway_of
from .origins import Origin, copy_of
from .stacking import axes_of, riders_of

LINKED_AXIS = "linked_axis"
# The properties that a user sets on an adopted part. A link to its geometry does not carry them.
_STATED = (
    *("PartNumber", "RowsFixed", "RowAngle", "Clearance", "BallDiameter", "BallsPerRow", "Tolerance"),
    *("ShaftMaterial", "MaterialTaken", "CardTaken", "Hardness", "HardnessFactor", "ElasticModulus", "Density"),
    *("YieldStrength", "ClampedInHolders", "OnRail"),
)


def find_original(axis: DocumentObject) -> tuple[DocumentObject, Copy] | None:
    """Return the axis whose bushings this one's are linked copies of, with the transformation, or None."""
    guideway = guideway_of(axis)
    drawn = _drawn(guideway)
    for other in _axes_behind(drawn):
        theirs = guideway_of(other)
        if other != axis and all(any(is_copy_of(part, each) for each in _drawn(theirs)) for part in drawn):
            copy = copy_of(other, theirs, axis, guideway)
            if copy is not None:
                return other, copy
    return None


def copies_without_axis(doc: Document) -> Iterator[list[Instance]]:
    """Yield the bushings of each linked copy of an axis, if they are in no axis of this document."""
    scene = scene_of(doc)
    linked = [part for part in scene.of_kind(kinds.BUSHING) if scene.tree.leaves[part.key].in_copy]
    for other in _axes_behind(linked):
        theirs, source = guideway_of(other).bushings, scene_of(other.Document)
        for first in (part for part in linked if theirs and is_copy_of(part, theirs[0])):
            copy = copy_by(source, theirs[0], scene, first)
            bushings = [part for part in map(copy.counterpart, theirs) if part is not None]
            taken = {part.key for axis in axes_of(doc) for part in guideway_of(axis).bushings}
            if len(bushings) == len(theirs) and taken.isdisjoint(part.key for part in bushings):
                yield bushings


def adopted_pairs(guideway: Guideway, theirs: Guideway, copy: Copy) -> Iterator[tuple[Instance, Instance]]:
    """Yield each adopted bushing and shaft of a copy, with the matching one of the original."""
    for own, models in ((guideway.bushings, theirs.bushings), (guideway.shafts, theirs.shafts)):
        for model in (model for model in models if model.host is not None):
            at, host = copy.point(model.placement.Base), copy.counterpart(model.host or model)
            markers = [marker for marker in own if marker.host is not None and marker.host is host]
            if markers:
                yield min(markers, key=lambda marker: (marker.placement.Base - at).Length), model


def stated_on(marker: Instance) -> dict[str, UserValue]:
    """Return the properties that the user can set on an adopted part, by name."""
    values = {name: getattr(marker.source, name) for name in _STATED if hasattr(marker.source, name)}
    return {name: getattr(value, "Value", value) for name, value in values.items()}


def loads_left_behind(origins: list[Origin]) -> Iterator[Finding]:
    """Yield a warning wherever a linked axis is checked or carried without something that its original has."""
    axis = origins[0].axis
    messages = [*_differences_from_original(*origins[:2])] if len(origins) > 1 else []
    for message in (*messages, *_loads_of_linked_parts(axis, origins[0].guideway)):
        yield Finding(LINKED_AXIS, WARNING, axis.Label, message, axis.Name)


def _differences_from_original(own: Origin, original: Origin) -> Iterator[str]:
    """Yield a message for each carried axis that the copy lacks, and for each adopted part that is set differently."""
    followed = [original_of(rider) for rider in riders_of(own.axis)]
    for rider in riders_of(original.axis):
        if rider not in followed:
            yield (
                f"{rider.Label} rides on the original of {own.axis.Label}, but no copy of it rides here, so it is left "
                "out. Link it too and scan the model, or list its axis in the carriage."
            )
    for marker, model in adopted_pairs(own.guideway, original.guideway, original.copy) if original.copy else ():
        ours = stated_on(marker)
        differing = [name for name, value in stated_on(model).items() if ours.get(name, value) != value]
        if differing:
            yield f"{marker.name} differs from its original, {model.name}, in {differing[0]}. Give both the same value."


def _loads_of_linked_parts(axis: DocumentObject, guideway: Guideway) -> Iterator[str]:
    """Yield a message for each axis whose parts are linked into this one without its loads."""
    linked = _linked_without_loads(axis, guideway)
    for other in _axes_behind(linked):
        if other.Loads and any(is_copy_of(part, each) for each in _drawn(guideway_of(other)) for part in linked):
            yield (
                f"{axis.Label} contains a linked copy of {other.Label} in {other.Document.Label}, whose loads are left "
                "out here. Scan the model, or give the copy an axis with that one as its Original."
            )
    for doc in dict.fromkeys(part.source.Document for part in linked if part.kind):
        if may_hide_axes(doc):
            yield (
                f"{axis.Label} contains bushings or shafts of {doc.Label}, whose own axes and loads FreeCAD has not "
                "loaded. Open that file, or scan the model."
            )


def _linked_without_loads(axis: DocumentObject, guideway: Guideway) -> list[Instance]:
    """Return the axis's linked parts, except the bushings of axes that follow an original or have loads."""
    leaves = scene_of(axis.Document).tree.leaves
    linked = [part for part in (*_drawn(guideway), *map(whole_of, guideway.carriage)) if leaves[part.key].in_copy]
    if not linked:
        return []
    loaded = [each for each in axes_of(axis.Document) if each.Loads or original_of(each) is not None]
    covered = {part.key for each in loaded for part in _drawn(guideway_of(each))}
    return [part for part in linked if part.key not in covered]


def _drawn(guideway: Guideway) -> list[Instance]:
    return [bushing.host or bushing for bushing in guideway.bushings]


def _axes_behind(parts: list[Instance]) -> list[DocumentObject]:
    documents = dict.fromkeys(obj.Document for part in parts for obj in part.path)
    return [axis for doc in documents for axis in axes_of(doc)]
