"""Shapeless markers that make geometry of the user's a bushing, shaft or rail, and follow it when it changes."""

from __future__ import annotations

import FreeCAD as App

from .. import kinds
from ..errors import InputError
from ..freecad_types import DocumentObject, Placement, Vector
from ..scan.recognition.bushings import centre_in
from ..scan.recognition.profile_rails import rail_again
from ..scan.recognition.rail_blocks import block_again
from ..scan.recognition.rods import rods_in
from ..scan.recognition.search import STEEL_SHAFT
from ..scene.bodies import body_of, shells_of, whole_of
from ..scene.instances import Instance
from ..scene.scene import scene_of
from ..shapes import tolerances as tol
from ..shapes.geometry import Geometry
from ..shapes.lines import Line
from ..shapes.outlines import bodies_of, line_of
from .base.catalogue_part import PART_PROPERTIES, carry_current
from .base.properties import HIDDEN, READ_ONLY, Property, assign, output
from .bushing import BALL_PROPERTIES
from .proxy import Proxy
from .shaft import SHAFT_PROPERTIES, take_material

_MEASURED = ("Diameter", "Length", "Bore")
_SOURCE = (
    Property("Source", "LinkSubGlobal", "Adopted", "The geometry that this stands for", mode=READ_ONLY),
    Property("SourcePlacement", "Placement", "Adopted", "Where the part lies in that geometry", mode=HIDDEN),
    output("SourceSolids", "IntegerList", "Adopted", "Which of its solids are this part", mode=HIDDEN),
    output("SourceBodies", "IntegerList", "Adopted", "Which of its shells are this part", mode=HIDDEN),
    output("SourceShell", "Integer", "Adopted", "Which of its shells was measured", mode=HIDDEN),
    output("SourceShells", "Integer", "Adopted", "How many shells it had then", mode=HIDDEN),
    output("Assumptions", "StringList", "Adopted", "The scan's assumptions about this part"),
)


def _drawn(marker: DocumentObject) -> tuple[Instance, int]:
    """Return the body that the marker was measured on, and the index of the measured shell within that body."""
    found = scene_of(marker.Document).under(marker)
    if not found or found[0].host is None:
        raise InputError(f"The geometry that {marker.Label} stands for is gone. Scan the model again.")
    host = found[0].host
    marker.Proxy.measured = host.geometry
    if host.local_shape.countElement("Shell") != marker.SourceShells:
        raise InputError(
            f"{host.name} now has different solids from {marker.Label} was made for. Scan the model again."
        )
    body = body_of(host, marker.SourceShell)
    shells = shells_of(body)
    return body, shells.index(marker.SourceShell) if marker.SourceShell in shells else -1


def _move(marker: DocumentObject, placement: Placement) -> None:
    change = marker.SourcePlacement.inverse().multiply(placement)
    if change.Base.Length > 1e-7 or abs(change.Rotation.Q[3]) < 1 - 1e-14:
        marker.SourcePlacement = placement


def _onto(placement: Placement, origin: Vector, direction: Vector) -> Placement:
    """Return the placement moved to `origin`, and turned the shortest way onto `direction`."""
    return App.Placement(origin, App.Rotation(Line.of(placement).direction, direction).multiply(placement.Rotation))


def _follow_block(marker: DocumentObject, body: Instance) -> None:
    middle, length = block_again(body, marker.SourcePlacement)
    if not marker.SourceLength:
        assign(marker, SourceLength=length, SourceMiddle=middle)
    if abs(length - marker.SourceLength) > 0.5:
        raise InputError(f"{body.name} has changed its size. Scan the model again.")
    _move(marker, marker.SourcePlacement.multiply(App.Placement(middle - marker.SourceMiddle, App.Rotation())))


class Marker(Proxy):
    """This is an object without a shape that marks some of the user's geometry as a bushing, shaft or rail."""

    measured: Geometry | None = None  # the geometry that it last followed; never saved


class AdoptedBushing(Marker):
    """This marks some of the user's geometry as a bushing or guide block from the catalogue."""

    KIND = kinds.BUSHING
    PROPERTIES = (
        *PART_PROPERTIES,
        *BALL_PROPERTIES,
        *_SOURCE,
        output("SourceShare", "IntegerList", "Adopted", "Which it is, of how many in one body", [0, 1], HIDDEN),
        output("SourceLength", "Float", "Adopted", "How long that body was", mode=HIDDEN),
        output("SourceMiddle", "Vector", "Adopted", "Where a guide block's body lay about it", mode=HIDDEN),
        output("ProposedPart", "String", "Adopted", "The part that the scan chose", mode=HIDDEN),
    )

    def execute(self, obj: DocumentObject) -> None:
        """Move the marker to where its geometry is now. Raises InputError if the geometry has changed size."""
        part = carry_current(obj)
        if part.name != obj.ProposedPart:
            assign(obj, Assumptions=[])
        (host, shell), was = _drawn(obj), Line.of(obj.SourcePlacement)
        if part.is_guide_block:
            _follow_block(obj, host)
            return
        body = next((body for body in bodies_of(host) if body.shell == shell), None)
        around = [c for c in (body.cylinders if body else ()) if 2 * c.radius >= part.bore - tol.SHAFT_SIZE]
        if body is None or not around:
            raise InputError(f"{host.name} no longer has the bore of {part.name}. Scan the model again.")
        line = line_of(max(around, key=lambda cylinder: cylinder.length * cylinder.coverage))
        start, end = body.span(line)
        if obj.SourceLength and abs(end - start - obj.SourceLength) > 0.5:
            raise InputError(f"{host.name} has changed its size. Scan the model again.")
        direction = line.direction * (1 if line.direction.dot(was.direction) >= 0 else -1)
        assign(obj, SourceLength=end - start)
        _move(obj, _onto(obj.SourcePlacement, centre_in(body, line, tuple(obj.SourceShare)), direction))


class AdoptedShaft(Marker):
    """This marks some of the user's geometry as a shaft."""

    KIND = kinds.SHAFT
    PROPERTIES = (
        *SHAFT_PROPERTIES,
        *_SOURCE,
        Property("OnRail", "Bool", "Shaft", "It is drawn in one piece with a rail that supports it all along"),
    )

    def prepare(self, obj: DocumentObject) -> None:
        """Add the missing properties, and make the measured ones read-only."""
        super().prepare(obj)
        for name in _MEASURED:
            obj.setEditorMode(name, READ_ONLY)

    def execute(self, obj: DocumentObject) -> None:
        """Measure the rod again, and move the marker onto it. Raises InputError if it is no longer a rod."""
        (host, shell), was = _drawn(obj), Line.of(obj.SourcePlacement)
        rods = [rod for rod in rods_in(host) if rod.body.shell == shell]
        if not rods:
            raise InputError(f"{host.name} is no longer a rod. Scan the model again.")
        rod = min(rods, key=lambda each: was.offset(Line.of(each.placement).at(each.length / 2)))
        _move(obj, rod.placement)
        assign(obj, Length=rod.length, Bore=rod.bore)
        if abs(rod.diameter - obj.Diameter.Value) > tol.SHAFT_SIZE:
            obj.Diameter = rod.diameter
        take_material(obj, whole_of(host))
        if obj.Hardness != 60:
            assign(obj, Assumptions=[text for text in obj.Assumptions if text != STEEL_SHAFT])


class AdoptedRail(Marker):
    """This marks some of the user's geometry as a profile rail from the catalogue."""

    KIND = kinds.SUPPORT
    PROPERTIES = (
        *PART_PROPERTIES,
        *_SOURCE,
        Property("Length", "Length", "Support", "The length of the rail as it is drawn", mode=READ_ONLY),
        Property("Clamped", "Bool", "Support", "This is not used for a profile rail", mode=HIDDEN),
    )

    def execute(self, obj: DocumentObject) -> None:
        """Measure the rail again, and move the marker onto it. Raises InputError if its section has changed."""
        part, (body, _) = carry_current(obj), _drawn(obj)
        found = rail_again(body, part, obj.SourcePlacement) if part.is_guide_rail else None
        if found is None:
            raise InputError(f"{body.name} has not the section of {part.name}. Choose another rail, or scan again.")
        _move(obj, found[0])
        assign(obj, Length=found[1])
