"""Which profile rail a guide block runs on."""

from __future__ import annotations

import math
from dataclasses import dataclass

import FreeCAD as App

from .. import kinds
from ..calc.findings import FAIL, WARNING, Finding
from ..calc.model import Frame, Rail
from ..calc.rounding import figure
from ..errors import InputError
from ..freecad_types import Vector
from ..parts.catalogue import runs_on
from ..parts.part import Part
from ..scene.instances import Instance
from ..scene.saved_parts import part_of
from ..scene.scene import Scene
from ..shapes.lines import Line, as_tuple
from .shafts import offset_tolerance, tilt_tolerance


@dataclass(frozen=True)
class RailTrack:
    """This is a profile rail in the world, with its length in mm."""

    instance: Instance
    part: Part
    line: Line  # from the middle of the rail
    length: float

    def miss(self, point: Vector) -> float:
        """Return the distance in mm from a point to the rail's centre line, between its two ends."""
        along = min(max(self.line.along(point), -self.length / 2), self.length / 2)
        # Rounded, so that noise does not choose between two rails in one place.
        return round(float((self.line.at(along) - point).Length), 6)

    def in_frame(self, frame: Frame) -> Rail:
        """Return the rail in the calculation's frame."""
        x, y, z = frame.local_point(as_tuple(self.line.origin))
        dx, dy, dz = frame.local_vector(as_tuple(self.line.direction))
        run = math.copysign(max(abs(dx), 1e-6), dx)
        _, up_y, up_z = frame.local_vector(as_tuple(_up(self.instance)))
        return Rail(
            self.instance.name,
            self.part,
            start=x - self.length / 2,
            end=x + self.length / 2,
            y=y - dy / run * x,
            z=z - dz / run * x,
            orientation=math.atan2(up_z, up_y),
            skew=(dy / run, dz / run),
            key=self.instance.key,
        )


def _up(instance: Instance) -> Vector:
    return instance.placement.Rotation.multVec(App.Vector(0, 1, 0))


def rails_in(scene: Scene) -> list[RailTrack]:
    """Return all profile rails of the scene."""
    rails = []
    for instance in scene.of_kind(kinds.SUPPORT):
        try:
            part = part_of(instance.source)
        except InputError:  # a block that needed it then says that it has no rail
            continue
        if part.is_guide_rail:
            rails.append(RailTrack(instance, part, Line.of(instance.placement), instance.source.Length.Value))
    return rails


def rail_of(rails: list[RailTrack], block: Instance, part: Part, findings: list[Finding]) -> RailTrack | None:
    """Return the rail that passes through the block or close to it, or None. Add a finding if it does not fit."""
    centre = block.placement.Base
    rail = min(rails, key=lambda rail: rail.miss(centre), default=None)
    reach = part.bore + offset_tolerance(block)
    if rail is None or rail.line.offset(centre) > reach:
        if part.is_guide_block:
            message = (
                f"{block.name} is on no rail. It is checked as if on a rigid one of any length, so the free travel is "
                f"unknown. Insert {part.rail or 'its rail'} under it."
            )
            findings.append(Finding("no_rail", WARNING, block.name, message, block.key))
        return None
    code, fault = _misfit(rail, block, part)
    if fault:
        findings.append(Finding(code, FAIL, block.name, f"{block.name} {fault}", block.key))
    return rail


def _misfit(rail: RailTrack, block: Instance, part: Part) -> tuple[str, str]:
    name = rail.instance.name
    # A block that names no rail runs on any of its width.
    if not (runs_on(part, rail.part) if part.rail else part.bore in (0, rail.part.bore)):
        own = part.rail or f"a rail {part.bore:g} mm wide"
        return "rail_mismatch", f"runs on {own}, but {name} is {rail.part.name}. Change one to match the other."
    distance, allowed = rail.miss(block.placement.Base), offset_tolerance(block, rail.instance)
    # A custom guide's origin is the centre of its envelope, which may lie above the rail's.
    if distance > allowed and part.is_guide_block:
        return "block_off_rail", f"is {figure(distance)} mm off {name} (limit {allowed:g} mm). Move it onto the rail."
    tilt = max(rail.line.degrees_to(Line.of(block.placement)), math.degrees(_up(block).getAngle(_up(rail.instance))))
    steepest = tilt_tolerance(block, rail.instance)
    if tilt > steepest:
        return "block_off_rail", f"is turned by {figure(tilt)}° against {name} (limit {steepest:g}°). Align it."
    return "", ""
