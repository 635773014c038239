"""Put catalogue parts in the place of the rods, rails and bushings that a user has drawn. Those are only hidden."""

from __future__ import annotations

from typing import Sequence

from ... import kinds
from ...freecad_types import DocumentObject
from ...scene.bodies import bodies_in, bodies_of_marker, is_replaced
from ...scene.instances import Instance
from ...scene.members import references_in
from ...scene.originals import is_assembly
from ...scene.placements import world_placement
from ...scene.roles import Form, form_of
from ...scene.scene import Scene, scene_of
from ..assembly.rigid import Joints
from ..base.properties import assign
from ..replaced import SOURCE_PROPERTIES, ReplacedPart
from ..shaft import SHAFT_PROPERTIES
from ..slide.pieces import PlannedPart

# The properties that the user may have set on the drawn part. The new part keeps them.
_KEPT = {
    kinds.BUSHING: ("RowsFixed", "RowAngle", "Clearance"),
    kinds.SHAFT: tuple(each.name for each in SHAFT_PROPERTIES if each.name not in ("Diameter", "Length", "Bore")),
    kinds.SUPPORT: (),
}


def objects_to_hide(scene: Scene, markers: Sequence[Instance]) -> tuple[list[DocumentObject], list[str]]:
    """Return the objects that contain only replaced parts, and the names of those that contain other solids too."""
    going = {body.key for marker in markers for body in bodies_of_marker(marker)}
    hidden, staying = [], []
    for host in dict.fromkeys(marker.host for marker in markers if marker.host and bodies_of_marker(marker)):
        # Behind a link the geometry is shared, so the link is what can be hidden.
        shown = next((obj for obj in host.path if form_of(obj) not in (Form.FOLDER, Form.FRAME)), host.source)
        occurrences = [part for node in scene.tree.nodes_of(shown) for part in scene.inside(node)]
        if all(body.key in going or is_replaced(scene, body) for body in bodies_in(occurrences)):
            hidden.append(shown)
        else:
            staying.append(shown.Label)
    return list(dict.fromkeys(hidden)), list(dict.fromkeys(staying))


def replace_drawn(axis: DocumentObject, pairs: Sequence[tuple[Instance, PlannedPart]]) -> list[DocumentObject]:
    """Make a catalogue part for each adopted one, put it on the axis, hide the drawn one, and return the new parts."""
    doc = axis.Document
    scene = scene_of(doc)
    hidden, _ = objects_to_hide(scene, [marker for marker, _ in pairs])
    homes = [_container_of(scene, marker) for marker, _ in pairs]
    made = {marker.source: _new_part(marker, piece, home) for (marker, piece), home in zip(pairs, homes)}
    axis.Bushings = [(made[obj], "") if obj in made else (obj, sub) for obj, sub in references_in(axis.Bushings)]
    for marker, _ in pairs:
        _retire(marker, made[marker.source])
    for name in [marker.Name for marker in made]:
        doc.removeObject(name)
    for (marker, _), new, home in zip(pairs, made.values(), homes):
        if home is not None and is_assembly(home) and marker.host is not None:
            _join(home, scene_of(doc).by_key[marker.host.key], new)
    for obj in hidden:
        obj.Visibility = False
    return list(made.values())


def _join(assembly: DocumentObject, drawn: Instance, new: DocumentObject) -> None:
    """Fix a new part to the drawn one that it replaces, if the user's joints constrain that one.

    Where the user's joints hold the drawn part, the new one is fixed to that. A loose part gets no joint.
    """
    joints = Joints(assembly)
    if joints.has_ground and (len(joints.rigid_with([drawn])) > 1 or joints.slides(drawn)):
        joints.fix_together([drawn, *scene_of(assembly.Document).under(new)])


def _container_of(scene: Scene, marker: Instance) -> DocumentObject | None:
    """Return the innermost container that moves the drawn part and is not copied by a link, or None."""
    home = None
    for obj in marker.host.path[:-1] if marker.host else ():
        is_own = obj.TypeId == "App::Part" or obj.TypeId == "Assembly::AssemblyObject"
        if is_own and len(scene.tree.nodes_of(obj)) == 1:
            home = obj
        elif form_of(obj) is not Form.FOLDER:
            break
    return home


def _new_part(marker: Instance, piece: PlannedPart, home: DocumentObject | None) -> DocumentObject:
    obj = piece.add(marker.source.Document)
    assign(obj, **{name: _plain(getattr(marker.source, name)) for name in _KEPT[piece.kind]})
    obj.Label = f"{piece.part.name if piece.part else 'Shaft'} for {marker.host.name if marker.host else ''}"
    if home is not None:
        home.addObject(obj)
        obj.Placement = world_placement(home).inverse().multiply(piece.placement)
    return obj


def _plain(value: object) -> object:
    return getattr(value, "Value", value)


def _retire(marker: Instance, replacement: DocumentObject) -> None:
    old = marker.source
    record = ReplacedPart.create(old.Document)
    record.Label = f"Replaced {marker.host.name if marker.host else ''}"
    for each in SOURCE_PROPERTIES:
        setattr(record, each.name, getattr(old, each.name, []))
    record.Replacement = replacement
    group = old.getParentGroup()
    if group is not None:
        group.addObject(record)
