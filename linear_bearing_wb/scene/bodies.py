"""Splits an object into its bodies. A body is one solid or closed shell, however it was imported.

An object with one body is that body. An object with several is split into pieces, which are instances in the same
coordinate system as the object.
"""

from __future__ import annotations

import re
from dataclasses import dataclass, fields
from typing import TYPE_CHECKING, Collection, Iterable

from .. import kinds
from ..freecad_types import Vector
from ..shapes.boxes import Box, BoxIndex
from ..shapes.pieces import PieceGeometry, pieces_of
from .instances import Instance

if TYPE_CHECKING:
    from typing import Mapping, Protocol

    class SceneLookup(Protocol):
        """This is the part of `Scene` that is needed here. Importing that class would be circular."""

        @property
        def by_key(self) -> Mapping[str, Instance]:
            """Return all instances by their keys."""

        def near(self, box: Box, margin: float = 0.0) -> list[Instance]:
            """Return the parts within `margin` mm of the box."""

        def near_segment(self, start: Vector, end: Vector, radius: float) -> list[Instance]:
            """Return the parts within `radius` mm of the line from `start` to `end`."""

        def adopted_from(self, host: Instance) -> list[Instance]:
            """Return the adopted parts that stand for geometry of this one."""

        def adopted_keys(self, host: Instance) -> frozenset[str]:
            """Return the keys of the part's bodies that have been adopted."""


# In a subname it ends in a dot, as an object does: FreeCAD 1.0 renames the elements that it knows, and drops others.
# The count shows when the object has been drawn anew.
_PIECE = re.compile(r"(?:^|(?<=\.))Piece(\d+)of(\d+)\.?$")


@dataclass(frozen=True, eq=False)
class BodyPiece(Instance):
    """This is one body of an object that has several. `whole` is the instance of that object."""

    geometry: PieceGeometry
    whole: Instance | None = None


class _Split:
    def __init__(self, whole: Instance) -> None:
        found = whole.geometry.measure(pieces_of)
        matrix = whole.placement.toMatrix()
        shared = {each.name: getattr(whole, each.name) for each in fields(Instance)}
        self.pieces: list[Instance] = []
        self.by_shell: dict[int, Instance] = {}
        self.index = BoxIndex()
        for number, geometry in enumerate(found, 1):
            step = f"Piece{number}of{len(found)}"
            names = {"key": whole.key + step, "subname": f"{whole.subname}{step}.", "name": f"{whole.name} #{number}"}
            box = Box.of(geometry.bounds.transformed(matrix))
            self.pieces.append(BodyPiece(**{**shared, **names, "geometry": geometry, "box": box}, whole=whole))
            self.by_shell.update(dict.fromkeys(geometry.shells, self.pieces[-1]))
            self.index.put(str(number - 1), box)

    def numbered(self, keys: list[str]) -> list[Instance]:
        return [self.pieces[number] for number in sorted(map(int, keys))]


def _split(instance: Instance) -> _Split | None:
    if instance.kind is not None or isinstance(instance, BodyPiece) or not instance.geometry.measure(pieces_of):
        return None
    # Kept on the instance, so that it goes when that does: the pieces refer back to it.
    found: _Split = vars(instance).get("_split") or vars(instance).setdefault("_split", _Split(instance))
    return found


def split(instance: Instance) -> list[Instance]:
    """Return the bodies of an instance. One of the workbench's own parts is one body, and so is a marker."""
    found = _split(instance)
    return [instance] if found is None else list(found.pieces)


def whole_of(instance: Instance) -> Instance:
    """Return the instance of the whole object that a body belongs to."""
    return instance.whole if isinstance(instance, BodyPiece) and instance.whole else instance


def whole_key(key: str) -> str:
    """Return the key of the whole object, given the key of one of its bodies."""
    return _PIECE.sub("", key)


def bodies_in(instances: Iterable[Instance]) -> list[Instance]:
    """Return all the bodies of these instances."""
    return [body for instance in instances for body in split(instance)]


def bodies_near(scene: SceneLookup, box: Box, margin: float = 0.0) -> list[Instance]:
    """Return the bodies whose bounding boxes come within `margin` mm of the box."""
    splits = ((each, _split(each)) for each in scene.near(box, margin))
    reach = box.grown(margin)
    return [body for each, s in splits for body in ([each] if s is None else s.numbered(s.index.overlapping(reach)))]


def bodies_along(scene: SceneLookup, start: Vector, end: Vector, radius: float) -> list[Instance]:
    """Return the bodies whose bounding boxes come within `radius` mm of the line from `start` to `end`."""
    splits = ((each, _split(each)) for each in scene.near_segment(start, end, radius))
    return [b for each, s in splits for b in ([each] if s is None else s.numbered(s.index.along(start, end, radius)))]


def body_of(instance: Instance, shell: int) -> Instance:
    """Return the body that one of the instance's shells belongs to."""
    found = _split(instance)
    return instance if found is None else found.by_shell.get(shell, found.pieces[-1])


def shells_of(body: Instance) -> tuple[int, ...]:
    """Return the indices of the body's shells in the shape of the whole object."""
    if isinstance(body, BodyPiece):
        return body.geometry.shells
    return () if body.local_shape.isNull() else tuple(range(body.local_shape.countElement("Shell")))


def body_at(instance: Instance, element: str) -> Instance:
    """Return the body that an element such as "Face12" belongs to, or the instance itself if that is unclear."""
    kind = element.rstrip("0123456789")
    if _split(instance) is None or kind not in ("Face", "Edge", "Vertex"):
        return instance
    shape = instance.local_shape
    if not 0 < int(element[len(kind) :] or 0) <= shape.countElement(kind):
        return instance
    picked = shape.getElement(element)
    owners = (i for i, shell in enumerate(shape.Shells) if shell.BoundBox.intersect(picked.BoundBox))
    listed = {"Face": "Faces", "Edge": "Edges", "Vertex": "Vertexes"}[kind]
    shells = shape.Shells
    return body_of(instance, next((i for i in owners if any(map(picked.isSame, getattr(shells[i], listed)))), -1))


def names_a_piece(subname: str) -> bool:
    """Return whether a subname refers to one body of an object that has several."""
    return _PIECE.search(subname) is not None


def picked(instance: Instance, subname: str) -> Instance | None:
    """Return the body that a subname or key names, or the instance if it names none.

    Return None if the object has been redrawn with another number of bodies.
    """
    match = _PIECE.search(subname)
    if match is None:
        return instance
    bodies = split(instance)
    number, count = map(int, match.groups())
    return bodies[number - 1] if count == len(bodies) and 0 < number <= count else None


def by_key(scene: SceneLookup, key: str) -> Instance | None:
    """Return the instance or body with this key, or None if the scene no longer has it."""
    whole = scene.by_key.get(whole_key(key))
    return None if whole is None else picked(whole, key)


def bodies_of_marker(marker: Instance) -> list[Instance]:
    """Return the user's bodies that an adopted part consists of. A body that also contains other parts is left out."""
    if marker.host is None:
        return []
    shells = getattr(marker.source, "SourceBodies", ())
    own = [body_of(marker.host, shell) for shell in shells]
    return list(dict.fromkeys(own)) or bodies_with_solids(marker.host, marker.source.SourceSolids)


def bodies_with_solids(instance: Instance, solids: Collection[int]) -> list[Instance]:
    """Return the instance's bodies that are the solids with these indices."""
    bodies = split(instance) if solids else []
    if len(bodies) == 1:
        return bodies
    return [body for body in bodies if isinstance(body, BodyPiece) and body.geometry.solid in solids]


def adopted_bodies(scene: SceneLookup, instance: Instance) -> frozenset[str]:
    """Return the keys of the bodies of the instance's whole object that a marker stands for."""
    return scene.adopted_keys(whole_of(instance))


def is_adopted(scene: SceneLookup, body: Instance) -> bool:
    """Return whether the body has been adopted as a bushing, shaft or rail."""
    return body.key in adopted_bodies(scene, body)


def is_among(body: Instance, keys: Collection[str]) -> bool:
    """Return whether the keys include that of the body, or that of its whole object."""
    return body.key in keys or whole_of(body).key in keys


def not_among(instance: Instance, keys: Collection[str]) -> list[Instance]:
    """Return the instance, or those of its bodies that the keys do not cover already."""
    if is_among(instance, keys):
        return []
    found = vars(instance).get("_split")  # no piece of it can have a key otherwise
    if found is None or not any(piece.key in keys for piece in found.pieces):
        return [instance]
    return [piece for piece in found.pieces if piece.key not in keys]


def is_only_adopted(scene: SceneLookup, instance: Instance) -> bool:
    """Return whether all the bodies of the instance have been adopted as bushings, shafts or rails."""
    adopted = adopted_bodies(scene, instance)
    return bool(adopted) and all(body.key in adopted for body in split(instance))


def gathered(bodies: Iterable[Instance]) -> list[Instance]:
    """Return the bodies, with an object in place of its pieces where all of them are there."""
    by_whole: dict[Instance, dict[Instance, None]] = {}
    for body in bodies:
        by_whole.setdefault(whole_of(body), {})[body] = None
    return [
        each
        for whole, own in by_whole.items()
        for each in ([whole] if whole in own or len(own) == len(split(whole)) else own)
    ]


def is_replaced(scene: SceneLookup, body: Instance) -> bool:
    """Say whether a catalogue part has taken the place of this body, so that it is no longer in the machine."""
    markers = (marker for marker in scene.adopted_from(whole_of(body)) if marker.kind == kinds.REPLACED)
    return any(body.key == each.key for marker in markers for each in bodies_of_marker(marker))
