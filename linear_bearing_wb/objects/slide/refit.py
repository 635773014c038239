"""Another size on a slide. Its plate stays where it is, with all that is on it; the rest changes to suit.

Housings come and go, the shafts move to the new centre height, and they grow or shrink to keep the travel.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Any

import FreeCAD as App

from ... import kinds
from ...axes.datum import carriage_placement
from ...axes.guideway import Guideway, guideway_of
from ...calc.layout import travel_of
from ...calc.model import AxisModel, Frame, Shaft
from ...calc.sizing.search import with_part
from ...parts.part import Part
from ...scene.instances import Instance
from ...scene.masses import density_of
from ...scene.members import references_in
from ...scene.saved_parts import part_of
from ...shapes.lines import as_tuple
from ...solids.housing import HousingSpec
from ...solids.primitives import SMALLEST, X, Y, Z
from ..base.properties import assign
from ..housing import add_housing, spec_of
from .design import OVERRUN, Carriage
from .mount import mount_of, needs_housing


@dataclass(frozen=True)
class Slide:
    """An axis that still has the make-up that `add_slide` gave it."""

    axis: Any
    way: Guideway
    plate: Instance
    housings: list[Instance]
    carriage: Carriage
    frame: Frame  # the slide's own, in the world

    def with_part(self, model: AxisModel, part: Part) -> AxisModel:
        """The model that the check will read once `part` is fitted."""
        swapped, old, new = with_part(model, part), self.carriage, replace(self.carriage, part=part)
        for support in (support.part for shaft in swapped.shafts for support in shaft.supports if support.part):
            new.require_room(support)
        _, up_y, up_z = model.frame.local_vector(self.frame.z)
        rise = old.top - new.top
        face = math.copysign(1.0, mount_of(part, new.housing).face_y)
        bushings = tuple(
            replace(
                b,
                center=(b.center[0], b.center[1] + rise * up_y, b.center[2] + rise * up_z),
                orientation=(turned := math.atan2(face * up_z, face * up_y)),
                row_angle=None if b.row_angle is None else b.row_angle + turned - b.orientation,
            )
            for b in swapped.bushings
        )
        travel = travel_of(model)
        lacking = travel.stroke - (travel.free or 0.0)
        growth = (part.length or 0.0) - (old.part.length or 0.0)
        growth += math.ceil(lacking + 2 * OVERRUN) if lacking > 1e-6 else 0
        shafts = tuple(
            replace(_stretched(was, now, growth), y=now.y + rise * up_y, z=now.z + rise * up_z)
            for was, now in zip(model.shafts, swapped.shafts)
        )
        masses = list(model.masses)
        for instance in (self.plate, *self.housings):
            masses.remove(next(mass for mass in masses if mass.name == instance.name))
        for mass in new.masses:
            x, y, z = mass.at
            masses.append(replace(mass, at=model.frame.local_point(self.frame.world_point((x, y, z + rise)))))
        return replace(swapped, bushings=bushings, shafts=shafts, masses=tuple(masses))

    def refit(self, model: AxisModel) -> None:
        """Move and stretch the parts, which have their new sizes already, to where `with_part` put them."""
        axis, part, frame = self.axis, model.bushings[0].part, model.frame
        # The carriage has not moved, though most of its parts are about to.
        assign(axis, CarriagePlacement=carriage_placement(axis, self.way), Datum="")
        turn = self.plate.placement.Rotation.multiply(mount_of(part, self.carriage.housing).turn)
        for instance, bushing in zip(self.way.bushings, model.bushings):
            _put(instance, frame.world_point(bushing.center), turn)
        for track, shaft in zip(self.way.tracks, model.shafts):
            runs_along = frame.local_vector(as_tuple(track.line.direction))[0] > 0
            _put(track.shaft, frame.world_point((shaft.start if runs_along else shaft.end, shaft.y, shaft.z)))
            assign(track.shaft.source, Length=round(shaft.length, 6))
            holds = {hold.instance.key: hold.instance for hold in track.holds}
            for support in shaft.supports:
                _put(holds[support.key], frame.world_point((support.center, shaft.y, shaft.z)))
                if support.is_rail:
                    assign(holds[support.key].source, Length=round(support.end - support.start, 6))
        if needs_housing(part) != bool(self.housings):
            self._swap_housings()

    def _swap_housings(self) -> None:
        doc, bushings = self.axis.Document, [instance.source for instance in self.way.bushings]
        old = [instance.source for instance in self.housings]
        new = [] if old else [add_housing(doc, b, density=self.carriage.housing_density) for b in bushings]
        self.plate.source.Mounts = new or bushings
        kept = [(obj, subname) for obj, subname in references_in(self.axis.Carriage) if obj not in old]
        self.axis.Carriage = [*kept, *((housing, "") for housing in new)]
        for housing in old:
            doc.removeObject(housing.Name)


def _stretched(was: Shaft, now: Shaft, growth: float) -> Shaft:
    """`growth` more between the supports' inner faces, half at each end."""
    middle, supports, shifts = (was.start + was.end) / 2, [], []
    for old, new in zip(was.supports, now.supports):
        thicker = (new.end - new.start) - (old.end - old.start)
        outward = (growth + thicker) / 2 * (1 if old.center > middle else -1)
        start, end = (-growth / 2, growth / 2) if new.is_rail else (outward, outward)
        supports.append(replace(new, start=new.start + start, end=new.end + end))
        shifts.append(growth / 2 + thicker)
    return replace(now, start=now.start - shifts[0], end=now.end + shifts[-1], supports=tuple(supports))


def _put(instance: Instance, point: Any, turn: Any = None) -> None:
    obj = instance.source
    wanted = App.Placement(App.Vector(*point), instance.placement.Rotation if turn is None else turn)
    obj.Placement = obj.Placement.multiply(instance.placement.inverse()).multiply(wanted)


def slide_of(axis: Any) -> Slide | None:
    """None for any other axis, and for a slide that has been rebuilt too far to know what should follow."""
    way = guideway_of(axis)
    plates = [instance for instance in way.carriage if instance.kind == kinds.PLATE]
    if len(plates) != 1 or way.shafts_move or way.findings or (len(way.guides), len(way.tracks)) != (4, 2):
        return None
    plate, part = plates[0], way.guides[0].part
    housings = [instance for instance in way.carriage if instance.source in plate.source.Mounts]
    held = [b for housing in housings for b in getattr(housing.source, "Bushings", ())] or plate.source.Mounts
    styles = {(spec_of(h.source), density_of(h)) for h in housings if h.kind == kinds.HOUSING}
    density = density_of(plate)
    spec, housing_density = next(iter(styles), (HousingSpec(), density))
    if (
        sorted(obj.Name for obj in held) != sorted(instance.source.Name for instance in way.bushings)
        or len(housings) != (4 if needs_housing(part) else 0)
        or len(styles) > 1
        or any(part_of(obj) != part for obj in held)
        or not all(map(_has_end_supports_or_a_rail, way.tracks))
        or not all(map(_can_be_moved, (*way.bushings, *way.shafts, *way.supports)))
        or density is None
        or housing_density is None
    ):
        return None
    centres = [instance.placement.Base for instance in way.bushings]
    units = (as_tuple(plate.placement.Rotation.multVec(unit)) for unit in (X, Y, Z))
    frame = Frame(as_tuple(sum(centres, App.Vector()) / 4), *units)
    found = [App.Vector(*frame.local_point(as_tuple(centre))) for centre in centres]
    along, across, thickness = 2 * abs(found[0].x), 2 * abs(found[0].y), plate.source.Thickness.Value
    carriage = Carriage(part, along, across, thickness, density, housing_density, spec)
    is_rectangle = all(any((App.Vector(*at) - centre).Length < SMALLEST for centre in found) for at in carriage.centres)
    return Slide(axis, way, plate, housings, carriage, frame) if is_rectangle else None


def _has_end_supports_or_a_rail(track: Any) -> bool:
    return [hold.is_rail for hold in track.holds if hold.part] in ([True], [False, False])


def _can_be_moved(instance: Instance) -> bool:
    """One of our own, placed by nothing but its Placement."""
    obj = instance.source
    is_linked = any(step.hasExtension("App::LinkBaseExtension") for step in instance.path)
    is_bound = any(path.lstrip(".").startswith(("Placement", "Length")) for path, _ in obj.ExpressionEngine)
    is_attached = getattr(obj, "MapMode", "Deactivated") != "Deactivated"
    return bool(instance.kind) and instance.host is None and not (is_linked or is_bound or is_attached)
