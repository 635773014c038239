"""The bodies of a link, and each of them as a solid of the structural model."""

from __future__ import annotations

from dataclasses import replace
from weakref import WeakKeyDictionary

import FreeCAD as App
import numpy as np
import Part

from ... import kinds
from ...calc.arrays import Array
from ...calc.structure.frame.outlines import circle
from ...calc.structure.frame.solids import BarForm, OrientedBox, Solid
from ...calc.structure.rail_beds import bed_form, rail_solid
from ...freecad_types import Placement
from ...parts.beds import extrusion_of_size
from ...parts.frame_materials import EXTRUSION_ALLOY, PLAIN_ALUMINIUM, PLAIN_STEEL, find_frame_material
from ...scene.bodies import bodies_in, bodies_of_marker, whole_of
from ...scene.frame_material import member_material
from ...scene.instances import Instance
from ...scene.masses import density_of
from ...shapes.boxes import Box
from ...shapes.geometry import Geometry
from ...shapes.oriented_box import upright
from ...shapes.prisms import FLAT, SHORTEST_MEMBER, Prism, prism_of
from ..guideway import Guideway
from ..rails import RailTrack
from ..shafts import Track

FASTENER_WIDTH, FASTENER_LENGTH, SMALLEST_PART = 10.5, 45.0, 16.0  # mm: a screw's head and length, and a nut
PLAIN_BAR = 0.95  # the least share of its box that a bar with no slots fills
USUAL_FILL = 0.6  # the share of its box that a bracket or a motor fills, which serves to weigh one that is rigid

_boxes: WeakKeyDictionary[Instance, OrientedBox] = WeakKeyDictionary()
_rail_boxes: WeakKeyDictionary[Instance, Instance] = WeakKeyDictionary()


def rail_body(rail: RailTrack) -> Instance:
    """Return a rail as a plain box, whose contacts are quick to find however the rail is drawn."""
    if rail.instance not in _rail_boxes:
        size = App.Vector(rail.part.bore, rail.part.drawn_dimensions["rail_height_mm"], rail.length)
        geometry = Geometry(Part.makeBox(*size, size / -2))
        box = Box.of(geometry.bounds.transformed(rail.instance.placement.toMatrix()))
        _rail_boxes[rail.instance] = replace(rail.instance, geometry=geometry, box=box, host=None)
    return _rail_boxes[rail.instance]


def guide_bodies(guideway: Guideway, is_moving: bool) -> list[Instance]:
    """Return the bodies through which an axis bears on its moving link, or on its standing one."""
    if is_moving == guideway.shafts_move:
        holders = (
            part
            for track in guideway.tracks
            for support in track.supports
            for part in (support.instance, *support.others)
        )
        parts, rails = list(dict.fromkeys(holders)), [rail_body(rail) for rail in guideway.rails]
    else:
        parts, rails = guideway.bushings, []
    return [*(body for part in parts for body in (bodies_of_marker(part) if part.host else bodies_in([part]))), *rails]


def is_fastener(body: Instance) -> bool:
    """Say whether a body is too small to matter, as a screw or a nut is."""
    bounds = body.geometry.bounds
    _, width, length = sorted((bounds.XLength, bounds.YLength, bounds.ZLength))
    return bool(length < SMALLEST_PART or (width <= FASTENER_WIDTH and length <= FASTENER_LENGTH))


def box_of(body: Instance) -> OrientedBox:
    """Return a body's box in the directions of its own faces, in the world."""
    if body not in _boxes:
        placement, bounds = upright(body)
        size = np.array([bounds.XLength, bounds.YLength, bounds.ZLength])
        _boxes[body] = _placed(OrientedBox(np.array(tuple(bounds.Center)), np.eye(3), size), placement)
    return _boxes[body]


def _placed(box: OrientedBox, placement: Placement) -> OrientedBox:
    matrix: Array = np.reshape(placement.toMatrix().A, (4, 4))
    return OrientedBox(matrix[:3, :3] @ box.centre + matrix[:3, 3], box.axes @ matrix[:3, :3].T, box.size)


def rigid_solid(body: Instance) -> Solid:
    """Return a body as a rigid solid. Its mass counts only where no axis has weighed it."""
    box, material = box_of(body), find_frame_material(PLAIN_ALUMINIUM)
    kg = USUAL_FILL * float(box.size.prod()) * (density_of(body) or material.density or 0.0) * 1e-9
    return Solid(body.name, body.key, box, material, kg, mass_key=whole_of(body).key)


def solid_of(body: Instance, rail: RailTrack | None, is_supporting_rail: bool) -> Solid:
    """Return a body as a member if it is a rail, a bar or a plate, and otherwise as a rigid solid."""
    if rail is not None:
        x, y, z = np.reshape(body.placement.toMatrix().A, (4, 4))[:3, :3].T
        return rail_solid(
            body.name, body.key, rail.part, np.array(tuple(body.placement.Base)), np.array([z, x, y]), rail.length
        )
    size = box_of(body).size
    is_bought = body.kind in (kinds.BUSHING, kinds.SUPPORT) and not is_supporting_rail
    may_bend = size.max() >= max(SHORTEST_MEMBER, FLAT * size.min()) and not is_bought
    prism = body.geometry.measure(prism_of) if may_bend else None
    if prism is None or prism.form is None:
        return rigid_solid(body)
    member = _member(body, prism)
    return (
        replace(member, rail="a supporting rail") if is_supporting_rail and isinstance(member.form, BarForm) else member
    )


def shaft_solid(track: Track) -> Solid:
    """Return a guide shaft as a member. Its mass is next to none, because its own axis accounts for that."""
    x, y, z = np.reshape(track.shaft.placement.toMatrix().A, (4, 4))[:3, :3].T
    size = np.array([track.length, track.diameter, track.diameter])
    box = OrientedBox(np.array(tuple(track.line.at(track.length / 2))), np.array([z, x, y]), size)
    steel = find_frame_material(PLAIN_STEEL)
    return Solid(track.shaft.name, track.shaft.key, box, steel, 1e-9, BarForm(circle(track.diameter)), is_shaft=True)


def _member(body: Instance, prism: Prism) -> Solid:
    length, width, thickness = prism.box.size.tolist()
    material, is_guess, softest = member_material(body, length)
    kg, guess = prism.volume * (material.density or 0.0) * 1e-9, material.name * is_guess
    box, whole = _placed(prism.box, body.placement), whole_of(body).key
    member = Solid(body.name, body.key, box, material, kg, prism.form, whole, guess=guess, softest=softest)
    is_plain = isinstance(prism.form, BarForm) and prism.volume >= PLAIN_BAR * length * width * thickness
    extrusion = extrusion_of_size(width, thickness) if is_plain else None
    if extrusion is None or extrusion.listed is None:
        return member
    size = f"{min(width, thickness):.0f}{max(width, thickness):.0f}"
    # People draw an extrusion as a plain bar. It is taken for one unless it is known to be of another material.
    if material.name == EXTRUSION_ALLOY or (is_guess and (density_of(body) or 0.0) < 2600):
        name = f"a slotted {size} extrusion"
        slotted = replace(member, form=bed_form(extrusion), material=extrusion.material, softest=1.0)
        kg = extrusion.mass_per_length * length
        return replace(slotted, kg=kg, guess=name * is_guess, stands_for=size * is_guess)
    is_aluminium = abs(material.modulus / extrusion.material.modulus - 1) < 0.1
    solid_torsion = 0.14 * width * thickness**3  # at least, by Saint-Venant's factor for a square
    softest = solid_torsion / extrusion.listed.torsion_constant
    return replace(member, softest=softest, stands_for=size) if is_aluminium else member
