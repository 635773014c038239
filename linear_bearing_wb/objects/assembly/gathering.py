"""Moves parts that are in no Assembly into one, each rigid group of them in a container of its own."""

from __future__ import annotations

from typing import Sequence

from ...axes.stacking import axes_of
from ...errors import InputError
from ...freecad_types import Document, DocumentObject
from ...scene.instances import Instance
from ...scene.members import Reference, references_in
from ...scene.placements import world_placement

_FOLDER, CONTAINER = "App::DocumentObjectGroup", "App::Part"


def movable_objects(
    groups: Sequence[Sequence[Instance]], others: Sequence[Instance] = ()
) -> list[list[DocumentObject]]:
    """Return for each group the outermost objects that contain its parts, and none of another group or of `others`."""
    holders: dict[DocumentObject, set[int]] = {}
    for index, group in enumerate((*groups, others)):
        for part in group:
            for obj in (part.host or part).path:
                holders.setdefault(obj, set()).add(index)

    def outermost(part: Instance) -> DocumentObject:
        for obj in (part.host or part).path:
            if obj.TypeId != _FOLDER and len(holders[obj]) == 1:
                return obj
            if obj.TypeId not in (_FOLDER, CONTAINER):
                break
        raise InputError(
            f"{obj.Label} contains parts that move relative to each other. Split it into one object for each."
        )

    return [list(dict.fromkeys(map(outermost, group))) for group in groups]


def gather(assembly: DocumentObject, label: str, objects: Sequence[DocumentObject]) -> DocumentObject:
    """Put the objects into a new container in the assembly."""
    container = assembly.newObject(CONTAINER, "Part")
    container.Label = label
    move_into(container, objects)
    return container


def move_into(container: DocumentObject, objects: Sequence[DocumentObject]) -> None:
    """Move the objects into the container, keeping their places in the world. Delete containers that become empty."""
    doc, inward = container.Document, world_placement(container).inverse()
    _reroot_references(doc, objects)
    parents = [obj.getParentGeoFeatureGroup() for obj in objects]
    changes = [inward if parent is None else inward.multiply(world_placement(parent)) for parent in parents]
    for obj, change in zip(objects, changes):
        container.addObject(obj)
        if not change.isIdentity():
            obj.Placement = change.multiply(obj.Placement)
    for parent in dict.fromkeys(parents):
        if parent is not None and not parent.Group and not parent.InList:
            doc.removeObject(parent.Name)


def _reroot_references(doc: Document, objects: Sequence[DocumentObject]) -> None:
    """Make the axes' and loads' references start at the objects, as paths through their old containers will break."""

    for axis in axes_of(doc):
        for name in ("Bushings", "Carriage"):
            old = references_in(getattr(axis, name))
            new = [each for reference in old for each in _rerooted(reference, objects)]
            if new != old:
                setattr(axis, name, new)
        for load in axis.Loads:
            if getattr(load, "Reference", None):
                (reference,) = references_in([load.Reference])[:1]
                if (moved := _rerooted(reference, objects)[0]) != reference:
                    load.Reference = moved


def _rerooted(reference: Reference, objects: Sequence[DocumentObject]) -> list[Reference]:
    """Return the references that stand for the same parts once the objects have left their containers."""
    root, subname = reference
    steps = subname.split(".")
    chain = root.getSubObjectList(subname) if subname else [root]
    for depth, obj in enumerate(chain):
        if obj in objects:
            return [(obj, ".".join(steps[depth:]))]
    if chain and chain[-1].TypeId in (_FOLDER, CONTAINER) and any(obj in chain[-1].OutListRecursive for obj in objects):
        return [each for child in chain[-1].Group for each in _rerooted((child, ""), objects)]
    return [reference]
