"""What an Assembly's joints say about an axis: the parts of its carriage, and its stroke."""

from __future__ import annotations

from typing import Callable, Iterable, Sequence
from weakref import WeakKeyDictionary

import FreeCAD as App

from .. import kinds
from ..freecad_types import DocumentObject
from .instances import Instance
from .mechanism import FIXED, Joint, Mechanism, is_assembly_node
from .scene import Scene
from .tree import Node

_SLIDING = ("Slider", "Cylindrical")
_DRIVES = ("RackPinion", "Screw", "Gears", "Belt")
_PARALLEL = 0.999

_known: WeakKeyDictionary[Scene, tuple[int, dict[Node, Mechanism]]] = WeakKeyDictionary()


def fixed_to(scene: Scene, guides: Sequence[Instance]) -> list[Instance]:
    """Return the other parts that joints make travel with these bushings (or moving shafts)."""
    own = {guide.key for guide in guides}
    parts: list[Instance] = []
    for mechanism, pieces in _by_mechanism(scene, guides).items():
        carriage = _rigid_with(mechanism, pieces)
        for piece in sorted(carriage | _hung_on(mechanism, carriage), key=lambda node: node.order):
            parts += [part for part in scene.inside(piece) if part.key not in own]
    return parts


def slider_stroke(scene: Scene, bushings: Sequence[Instance]) -> float | None:
    """Return the shortest range among the carriage's sliders that have both limits, in mm."""
    strokes = []
    for mechanism, pieces in _by_mechanism(scene, bushings).items():
        carriage = _reach(mechanism, pieces, lambda joint: joint.kind == FIXED, set())
        travel = bushings[0].placement.Rotation.multVec(App.Vector(0, 0, 1))
        for joint in {joint.obj: joint for piece in carriage for joint in mechanism.joints_at.get(piece, ())}.values():
            if joint.kind not in _SLIDING or carriage.issuperset(joint.ends):
                continue
            limits = joint.obj
            if abs(joint.direction.dot(travel)) > _PARALLEL and limits.EnableLengthMin and limits.EnableLengthMax:
                strokes.append(abs(float(limits.LengthMax) - float(limits.LengthMin)))
    return min(strokes, default=None)


def broken_joints(scene: Scene, guides: Sequence[Instance]) -> list[DocumentObject]:
    """Return the joints of the carriage that have an error or have lost a part. They constrain nothing."""
    broken = []
    for mechanism, pieces in _by_mechanism(scene, guides).items():
        if mechanism.broken:
            carriage = _hung_on(mechanism, _rigid_with(mechanism, pieces))
            broken += [joint for joint, ends in mechanism.broken if ends & carriage]
    return list(dict.fromkeys(broken))


def _by_mechanism(scene: Scene, guides: Sequence[Instance]) -> dict[Mechanism, set[Node]]:
    if scene not in _known or _known[scene][0] != scene.revision:
        _known[scene] = scene.revision, {}
    mechanisms = _known[scene][1]
    pieces: dict[Mechanism, set[Node]] = {}
    for guide in guides:
        node = scene.tree.leaves[(guide.host or guide).key]
        assemblies = [above for above in node.ancestry() if is_assembly_node(above)]
        if assemblies:
            top = assemblies[-1]
            if top not in mechanisms:
                mechanisms[top] = Mechanism(scene.tree, top)
            piece = mechanisms[top].piece_of(node)
            if not _contains_both_sides(scene, piece, guide):
                pieces.setdefault(mechanisms[top], set()).add(piece)
    return pieces


def _contains_both_sides(scene: Scene, piece: Node, guide: Instance) -> bool:
    """Return whether one rigid piece contains both a shaft and its bushing. Its joints then do not show what moves."""
    inside = [part for each in scene.inside(piece) for part in (each, *scene.adopted_from(each))]
    for other in inside:
        if {other.kind, guide.kind} == {kinds.BUSHING, kinds.SHAFT}:
            shaft, bushing = (guide, other) if guide.kind == kinds.SHAFT else (other, guide)
            centre = shaft.placement.inverse().multVec(bushing.placement.Base)
            if (centre.x**2 + centre.y**2) ** 0.5 < float(shaft.source.Diameter) / 2:
                return True
    return False


def _rigid_with(mechanism: Mechanism, pieces: set[Node]) -> set[Node]:
    return _reach(mechanism, pieces, lambda joint: joint.kind == FIXED, mechanism.grounded)


def _hung_on(mechanism: Mechanism, carriage: set[Node]) -> set[Node]:
    """Return the carriage with the parts that are hinged to it, such as a pulley, unless they also join the frame."""
    joints = [joint for piece in carriage for joint in mechanism.joints_at.get(piece, ())]
    guides = {end for joint in joints if joint.kind in _SLIDING for end in joint.ends}
    staying = _reach(mechanism, mechanism.grounded | guides, lambda joint: True, carriage)
    return _reach(mechanism, carriage, lambda joint: joint.kind not in (*_SLIDING, *_DRIVES), staying)


def _reach(
    mechanism: Mechanism, start: Iterable[Node], follows: Callable[[Joint], bool], barred: set[Node]
) -> set[Node]:
    reached = set(start) - barred
    pending = list(reached)
    while pending:
        for joint in mechanism.joints_at.get(pending.pop(), ()):
            if follows(joint):
                new = set(joint.ends) - reached - barred
                reached |= new
                pending += new
    return reached
