"""Fits another part to a slide. The plate stays where it is, with all that is on it, and the rest changes to suit.

Housings come and go, shafts give way to profile rails and back, and the guides grow or shrink to keep the travel.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import zip_longest

import FreeCAD as App

from ... import kinds
from ...axes.beds import beds_under
from ...axes.datum import base_placement, carriage_placement
from ...axes.guideway import Guideway, guideway_of
from ...calc.model import AxisModel, Bushing, Frame, Mass, Rail, Shaft, choices
from ...calc.model.layout import travel_of
from ...calc.sizing.fitting import with_part
from ...freecad_types import DocumentObject, Placement, Vector
from ...parts.beds import Bed, find_bed
from ...parts.part import RAIL, Part
from ...scene.instances import Instance
from ...scene.masses import density_of
from ...scene.members import references_in
from ...scene.originals import is_assembly
from ...scene.placements import world_placement
from ...scene.saved_parts import part_of
from ...scene.scene import scene_of
from ...shapes.lines import as_tuple
from ...solids.housing import HousingSpec
from ...solids.primitives import SMALLEST, X, Y, Z
from ..base.properties import assign
from ..housing import add_housing, spec_of
from ..slide_bed import lay_beds
from .bed_layout import require_bed_fits
from .carriage_design import SlideCarriage, unlisted_masses
from .guides import OVERRUN, on_supports, run_of, stretched, support_for
from .mount import needs_housing
from .pieces import PlannedPart, bed_pieces, bushing_pieces, guide_pieces


@dataclass(frozen=True)
class Slide:
    """This is an axis that still consists of the parts that `add_slide` gave it."""

    axis: DocumentObject
    guideway: Guideway
    plate: Instance
    housings: list[Instance]
    carriage: SlideCarriage
    frame: Frame  # the slide's own, in the world

    @cached_property
    def guides(self) -> list[list[Instance]]:
        """Return for each guide its shaft and supports, or its rail."""
        shafts = [
            [track.shaft, *(support.instance for support in track.supports if support.part)]
            for track in self.guideway.tracks
        ]
        return shafts or [[rail.instance] for rail in self.guideway.rails]

    @cached_property
    def support(self) -> Part:
        """Return the part of the slide's rails or shaft supports."""
        return part_of(self.guides[0][-1].source)

    @cached_property
    def beds(self) -> list[Instance]:
        """Return the beds under its rails, or its base plate."""
        return beds_under(scene_of(self.axis.Document), self.guideway.supports)

    def _bed_in(self, model: AxisModel) -> Bed | None:
        """Return the section of the beds that the slide has drawn, as they will be in `model`."""
        drawn = next((bed.source.Section for bed in self.beds), "")
        return find_bed(model.duty.bed or drawn) if drawn and model.rails else None

    @property
    def _base_thickness(self) -> float:
        return next((float(bed.source.Thickness) for bed in self.beds if not bed.source.Section), 0.0)

    def with_part(self, model: AxisModel, part: Part) -> AxisModel:
        """Return the model that the check will read once `part` is fitted."""
        old, new, support = self.carriage, replace(self.carriage, part=part), support_for(part, self.support)
        new.require_room(support)
        if not part.is_guide_block:
            model = replace(model, duty=replace(model.duty, bed=None, bed_span=None))
        elif bed := self._bed_in(model):
            require_bed_fits(bed, support, new.shaft_spacing)
        _, up_y, up_z = model.frame.local_vector(self.frame.z)
        rise, up = old.top - new.top, math.atan2(up_z, up_y)
        face = math.copysign(1.0, new.mount.face_y)
        turned = math.atan2(face * up_z, face * up_y)
        bushings = tuple(_as_part(b, part, rise * up_y, rise * up_z, turned) for b in model.bushings)

        own = {instance.key for guide in (*self.guides, self.beds) for instance in guide}
        stops = tuple(stop for stop in model.stops if stop.key not in own)
        growth = (part.length or 0.0) - (old.part.length or 0.0) + _missing_travel(model)
        guides = [
            replace(guide, y=guide.y + rise * up_y, z=guide.z + rise * up_z)
            for guide in self._guides_for(model, part, support, growth, up)
        ]

        masses = self._masses_with(model, new, bushings)
        shafts = tuple(guide for guide in guides if isinstance(guide, Shaft))
        rails = tuple(guide for guide in guides if isinstance(guide, Rail))
        return replace(model, bushings=bushings, shafts=shafts, rails=rails, masses=tuple(masses), stops=stops)

    def _masses_with(self, model: AxisModel, carriage: SlideCarriage, bushings: tuple[Bushing, ...]) -> list[Mass]:
        """Return the model's masses with those of a new carriage and its bushings in place of the present ones."""
        keys = {bushing.key for bushing in bushings}
        masses = [*(mass for mass in model.masses if mass.key not in keys), *unlisted_masses(bushings)]
        for instance in (self.plate, *self.housings):
            masses.remove(next(mass for mass in masses if mass.name == instance.name))
        origin = self.frame.world_point((0.0, 0.0, self.carriage.top - carriage.top))
        return masses + carriage.masses(replace(self.frame, origin=origin), model.frame)

    def _guides_for(self, model: AxisModel, part: Part, support: Part, growth: float, up: float) -> list[Shaft | Rail]:
        runs = [(*run_of(s), s.y, s.z) for s in model.shafts] + [(r.start, r.end, r.y, r.z) for r in model.rails]
        length = runs[0][1] - runs[0][0] + growth
        growth += math.ceil(length - 1e-6) - length  # guides are cut to whole millimetres
        spans = [(start - growth / 2, end + growth / 2, y, z) for start, end, y, z in runs]
        if part.is_guide_block:
            keys = [rail.key for rail in model.rails] or [f"Rail{i + 1}" for i in range(len(spans))]
            return [Rail(f"Rail {i + 1}", support, *span, up, key=keys[i]) for i, span in enumerate(spans)]
        if not model.shafts:
            strength = choices.SHAFT_YIELD_STRENGTH
            shafts = [Shaft(f"Shaft {i + 1}", part.bore, *s, (), yield_strength=strength) for i, s in enumerate(spans)]
        else:
            bare = replace(model, shafts=tuple(replace(shaft, supports=()) for shaft in model.shafts))
            shafts = list(with_part(bare, part).shafts)
            if (support.kind == RAIL) == (self.support.kind == RAIL):
                held = (replace(now, supports=was.supports) for was, now in zip(model.shafts, shafts))
                return [stretched(shaft, support, growth) for shaft in held]
        return [on_supports(shaft, support, *span[:2], up) for shaft, span in zip(shafts, spans)]

    def pieces(self, model: AxisModel, shift: Vector) -> list[tuple[Instance | None, PlannedPart | None]]:
        """Return each bushing, guide, support and bed with what it becomes. None marks one that is added or removed."""
        turn, moved = self.plate.placement.Rotation, App.Placement(shift, App.Rotation())
        pairs: list[tuple[Instance | None, PlannedPart | None]] = [
            *zip(self.guideway.bushings, bushing_pieces(model, turn))
        ]
        for present, wanted in zip(self.guides, guide_pieces(model, turn)):
            left = list(present)
            for piece in wanted:
                alike = [instance for instance in left if instance.kind == piece.kind]
                old = min(alike, key=lambda i: (i.placement.Base - piece.placement.Base).Length, default=None)
                if old is not None:
                    left.remove(old)
                    if piece.part is not None and piece.part.style == part_of(old.source).style:
                        piece = replace(piece, placement=App.Placement(piece.placement.Base, old.placement.Rotation))
                pairs.append((old, piece))
            pairs += [(instance, None) for instance in left]
        guides = [new for _, new in pairs if new is not None]
        pairs += zip_longest(self.beds, bed_pieces(guides, self._bed_in(model), self._base_thickness))
        return [(old, new and replace(new, placement=moved.multiply(new.placement))) for old, new in pairs]

    def refit(self, model: AxisModel, shift: Vector) -> None:
        """Change the document's parts to those of `model`, and move the whole slide by `shift` in mm."""
        axis, doc = self.axis, self.axis.Document
        pairs = [pair for pair in self.pieces(model, shift) if kinds.BED not in (each and each.kind for each in pair)]
        beds, bed, supports = [each.source for each in self.beds], self._bed_in(model), []
        home = self.guides[0][0].source.getParentGeoFeatureGroup()
        # The carriage has moved by no more than the shift, whatever its parts are about to do.
        carriage, base = (
            App.Placement(shift, App.Rotation()).multiply(now(axis, self.guideway))
            for now in (carriage_placement, base_placement)
        )
        assign(axis, CarriagePlacement=carriage, BasePlacement=base, Datum="")
        for old, new in pairs:
            if new is not None:
                obj = new.add(doc) if old is None else old.source
                if old is None and home is not None:
                    home.addObject(obj)
                new.resize(obj)
                _put(obj, new.placement)
                supports += [obj] if new.kind == kinds.SUPPORT else []
        self._refit_beds(beds, bed, supports)
        if not model.rails:
            assign(axis, Bed="", BedSpan=0.0)
        for name in [old.source.Name for old, new in pairs if old is not None and new is None]:
            doc.removeObject(name)
        if needs_housing(model.bushings[0].part) != bool(self.housings):
            self._swap_housings()

    def _refit_beds(self, beds: list[DocumentObject], bed: Bed | None, supports: list[DocumentObject]) -> None:
        """Update the beds or the base plate for the new supports.

        A base plate stays under whatever the guides become. A bed goes with the profile rails.
        """
        if bed is not None:
            lay_beds(supports, bed, beds)
            return
        for obj in beds:
            if obj.Section:
                obj.Document.removeObject(obj.Name)
            else:
                assign(obj, Supports=supports)

    def _swap_housings(self) -> None:
        doc, bushings = self.axis.Document, [instance.source for instance in self.guideway.bushings]
        old = [instance.source for instance in self.housings]
        new = [] if old else [add_housing(doc, b, density=self.carriage.housing_density) for b in bushings]
        self.plate.source.Mounts = new or bushings
        kept = [(obj, subname) for obj, subname in references_in(self.axis.Carriage) if obj not in old]
        self.axis.Carriage = [*kept, *((housing, "") for housing in new)]
        for housing in old:
            doc.removeObject(housing.Name)


def _missing_travel(model: AxisModel) -> int:
    """Return by how many whole mm the guides must grow to give the stroke and its overrun, or 0 if they give it."""
    travel = travel_of(replace(model, stops=()) if model.stops else model)
    lacking = travel.stroke - (travel.free or 0.0)
    return math.ceil(lacking + 2 * OVERRUN) if lacking > 1e-6 else 0


def _as_part(bushing: Bushing, part: Part, dy: float, dz: float, orientation: float) -> Bushing:
    guide, (x, y, z) = bushing.rail if bushing.shaft is None else bushing.shaft, bushing.center
    if bushing.part != part:
        name = bushing.name.replace(bushing.part.name, part.name)
        bushing = replace(bushing, name=name, part=part, ball_diameter=None, balls_per_row=None)
    return replace(
        bushing,
        center=(x, y + dy, z + dz),
        shaft=None if part.is_guide_block else guide,
        rail=guide if part.is_guide_block else None,
        orientation=orientation,
        row_angle=None if bushing.row_angle is None else bushing.row_angle + orientation - bushing.orientation,
    )


def _put(obj: DocumentObject, world: Placement) -> None:
    obj.Placement = obj.Placement.multiply(world_placement(obj).inverse()).multiply(world)


def slide_of(axis: DocumentObject) -> Slide | None:
    """Return the axis as a slide. Return None if it is not one, or has been changed too much to be refitted."""
    guideway = guideway_of(axis)
    plates = [instance for instance in guideway.carriage if instance.kind == kinds.PLATE]
    if len(plates) != 1 or not _has_movable_guides(guideway):
        return None
    plate, part = plates[0], guideway.guides[0].part
    housings = [instance for instance in guideway.carriage if instance.source in plate.source.Mounts]
    styles = {(spec_of(h.source), density_of(h)) for h in housings if h.kind == kinds.HOUSING}
    density = density_of(plate)
    spec, housing_density = next(iter(styles), (HousingSpec(), density))
    if (
        len(styles) > 1
        or density is None
        or housing_density is None
        or not _is_on_all_bushings(plate, housings, guideway)
    ):
        return None
    frame, centres = _frame_and_centres(plate, guideway)
    along, across = (2 * abs(half) * (abs(half) > SMALLEST) for half in (centres[0].x, centres[0].y))
    carriage = SlideCarriage(part, along, across, plate.source.Thickness.Value, density, housing_density, spec)
    return Slide(axis, guideway, plate, housings, carriage, frame) if _is_regular(carriage, centres, guideway) else None


def _has_movable_guides(guideway: Guideway) -> bool:
    """Return whether each bushing runs on a rail, or on a shaft with a slide's supports, and all can be moved."""
    is_guided = guideway.guides and all(guide.track is not None or guide.rail is not None for guide in guideway.guides)
    if guideway.shafts_move or guideway.findings or not is_guided:
        return False
    one_rail_or_two_ends = ([True], [False, False])
    if any([h.is_rail for h in track.supports if h.part] not in one_rail_or_two_ends for track in guideway.tracks):
        return False
    return all(map(_can_be_moved, (*guideway.bushings, *guideway.shafts, *guideway.supports)))


def _is_on_all_bushings(plate: Instance, housings: list[Instance], guideway: Guideway) -> bool:
    """Return whether the plate lies on exactly the axis's bushings, which are all the same part."""
    part = guideway.guides[0].part
    under = [b for housing in housings for b in getattr(housing.source, "Bushings", ())] or plate.source.Mounts
    return (
        sorted(obj.Name for obj in under) == sorted(instance.source.Name for instance in guideway.bushings)
        and len(housings) == len(under) * needs_housing(part)
        and all(part_of(obj) == part for obj in under)
    )


def _frame_and_centres(plate: Instance, guideway: Guideway) -> tuple[Frame, list[Vector]]:
    """Return the slide's frame in the world, and the centres of its bushings in that frame, in mm."""
    centres = [instance.placement.Base for instance in guideway.bushings]
    units = (as_tuple(plate.placement.Rotation.multVec(unit)) for unit in (X, Y, Z))
    frame = Frame(as_tuple(sum(centres, App.Vector()) / len(centres)), *units)
    return frame, [App.Vector(*frame.local_point(as_tuple(centre))) for centre in centres]


def _is_regular(carriage: SlideCarriage, centres: list[Vector], guideway: Guideway) -> bool:
    """Return whether the bushings and guides are exactly where this carriage would have them."""
    if len(carriage.centres) != len(centres) or len(carriage.guides) != len(guideway.shafts_and_rails):
        return False
    return all(any((App.Vector(*at) - centre).Length < SMALLEST for centre in centres) for at in carriage.centres)


def _can_be_moved(instance: Instance) -> bool:
    """Return whether this is one of the workbench's parts, and only its own Placement positions it."""
    obj = instance.source
    is_linked = any(step.hasExtension("App::LinkBaseExtension") for step in instance.path)
    is_bound = any(path.lstrip(".").startswith(("Placement", "Length")) for path, _ in obj.ExpressionEngine)
    is_attached = getattr(obj, "MapMode", "Deactivated") != "Deactivated"
    is_jointed = len(instance.path) > 1 and is_assembly(instance.path[-2])
    return bool(instance.kind) and instance.host is None and not (is_linked or is_bound or is_attached or is_jointed)
