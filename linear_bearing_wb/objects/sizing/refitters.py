"""Refitters that know a document's solids, so that what Size and Compare show is what the check finds afterwards."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property, lru_cache
from typing import Iterator

from ... import kinds
from ...axes.guideway import Guideway, guideway_of
from ...axes.supports.holder import ShaftInBody, SupportedShaft
from ...calc.model import AxisModel, Mass, Stop, Vec
from ...calc.model.layout import travel_of
from ...calc.sizing.fitting import with_part
from ...calc.sizing.refitter import Refitter
from ...calc.sizing.spacing import bushing_spacing, moved_apart, spread_by
from ...freecad_types import DocumentObject
from ...parts.part import RAIL, Part
from ...scene.bodies import bodies_in, bodies_of_marker, is_adopted
from ...scene.materials import material_of_part
from ...scene.scene import scene_of
from ...shapes.lines import as_tuple
from ...solids.build import part_shape
from ..housing import spec_of
from ..slide.carriage_design import unlisted_masses
from ..slide.mount import bulk_in_slide, mount_of, needs_housing
from ..slide.refit import Slide, slide_of

_MM3_PER_M3 = 1e9
_SAME_POSITION = 0.01  # mm


def refitter_of(axis: DocumentObject) -> Refitter:
    """Return the refitter that suits the axis."""
    slide = slide_of(axis)
    return SlideRefitter(slide) if slide else LayoutRefitter(guideway_of(axis))


def slide_for(slide: Slide, model: AxisModel) -> Slide:
    """Return the slide with the spacing of the model's bushings."""
    spacing = bushing_spacing(model)
    is_same = abs(spacing - slide.carriage.bushing_spacing) < 1e-6
    return slide if is_same else replace(slide, carriage=replace(slide.carriage, bushing_spacing=spacing))


class SlideRefitter(Refitter):
    """This refits a slide, whose plate, housings and guide lengths change with the bearings."""

    can_change_kind = True

    def __init__(self, slide: Slide) -> None:
        self._slide = slide

    def with_spacing(self, model: AxisModel, mm: float) -> AxisModel:
        """Return the model with its bushings `mm` further apart, under a longer plate."""
        return self._fit(spread_by(model, mm), self._slide.carriage.part)

    def _fit(self, model: AxisModel, part: Part) -> AxisModel:
        length = max(part.length or 0.0, replace(self._slide.carriage, part=part).mount.length)
        more = bushing_spacing(moved_apart(model, length)) - bushing_spacing(model)
        roomy = spread_by(model, more) if more > 0 else model
        return slide_for(self._slide, roomy).with_part(roomy, part)


class LayoutRefitter(Refitter):
    """This refits any axis that is not a slide. Housings follow, and parts with no listed mass are weighed."""

    def __init__(self, guideway: Guideway) -> None:
        self._guideway = guideway
        keys = {bushing.source: bushing.key for bushing in guideway.bushings}
        housings = (each for each in guideway.carriage if each.kind == kinds.HOUSING)
        self._housings = {
            each.key: (each.source, [keys[held] for held in each.source.Bushings])
            for each in housings
            if each.source.Bushings and set(each.source.Bushings) <= keys.keys()
        }

    def _fit(self, model: AxisModel, part: Part) -> AxisModel:
        lengths = [part.length or 0.0]
        if needs_housing(part):
            lengths += [mount_of(part, spec_of(obj)).length for obj, held in self._housings.values() if len(held) == 1]
        if any(lengths[0] < bushing.length for bushing in model.bushings):
            model = replace(model, stops=(*model.stops, *self._stops_beyond_the_travel(model)))
        return self.weighed(model, with_part(moved_apart(model, max(lengths)), part))

    def _stops_beyond_the_travel(self, model: AxisModel) -> Iterator[Stop]:
        """Yield the stops where the solids around the bushings meet the supports.

        They limit the gain of a short bushing.
        """
        ends = travel_of(model).stops
        for index, name, start, end in self._seats if ends and not model.shafts_move else ():
            line = self._guideway.tracks[index].line
            near, far = sorted(model.frame.local_point(as_tuple(line.at(each)))[0] for each in (start, end))
            for support in (each for each in model.shafts[index].supports if not (each.is_rail or each.assumed)):
                side = 1 if support.center > model.centroid[0] else -1
                position = support.start - far if side > 0 else support.end - near
                if side * (position - ends[side > 0].position) > -_SAME_POSITION:
                    yield Stop(f"{name} meets {support.name}", position, side, support.key)

    @cached_property
    def _seats(self) -> list[tuple[int, str, float, float]]:
        """Return the carriage's bores on its shafts: the shaft's index, the solid's name, and the two ends in mm."""
        bodies = bodies_in(each for each in self._guideway.carriage if each.kind in (None, kinds.POCKET))
        return [
            (index, body.name, grip.start, grip.end)
            for index, track in enumerate(self._guideway.tracks)
            for body in bodies
            if any(body.box.overlaps(bushing.box) for bushing in track.bushings)
            if not is_adopted(scene_of(track.shaft.root.Document), body)
            for _, _, grip in ShaftInBody(body, SupportedShaft(track.line, track.length, track.diameter, ())).bores()
        ]

    def weighed(self, before: AxisModel, after: AxisModel) -> AxisModel:
        """Return `after` with the masses of its housings, and of the parts whose tables give none."""
        masses = [self._followed(mass, before, after) for mass in after.masses]
        if after.shafts_move:
            # A support that was weighed by its solid is weighed anew, as it may have changed or moved.
            if (after.shafts, after.rails) != (before.shafts, before.rails):
                old = {key or name for key, name, *_ in _guide_parts(before)}
                masses = [*(mass for mass in masses if mass.key not in old), *_unlisted_guides(after)]
        else:
            changed = (new for old, new in zip(before.bushings, after.bushings) if old.part != new.part)
            masses += unlisted_masses(changed)
        return replace(
            after, masses=tuple(masses), stops=tuple(self._moved(each, before, after) for each in after.stops)
        )

    def _moved(self, stop: Stop, before: AxisModel, after: AxisModel) -> Stop:
        """Return the stop at its position after the change.

        Where a bushing's own solid meets another part, a longer one or one that has moved out meets it sooner.
        """
        for bushing, old, new in zip(self._guideway.bushings, before.bushings, after.bushings):
            bodies = bodies_of_marker(bushing) or [bushing]
            if any(stop.key == body.key or stop.name.startswith(f"{body.name} meets ") for body in bodies):
                shift = before.sense * (new.center[0] - old.center[0])
                return replace(stop, position=stop.position - shift - stop.direction * (new.length - old.length) / 2)
        return stop

    def _followed(self, mass: Mass, before: AxisModel, after: AxisModel) -> Mass:
        if mass.key not in self._housings:
            return mass
        housing, held = self._housings[mass.key]
        pairs = [(old, new) for old, new in zip(before.bushings, after.bushings) if old.key in held]
        part, spec = pairs[0][1].part, spec_of(housing)
        if not (needs_housing(part) and needs_housing(pairs[0][0].part)):
            return mass
        old = pairs[0][0].part
        ratio = bulk_in_slide(part, spec)[0] / bulk_in_slide(old, spec)[0]
        shift = sum(new.center[0] - old.center[0] for old, new in pairs) / len(pairs)
        return replace(mass, kg=mass.kg * ratio, at=(mass.at[0] + shift, *mass.at[1:]))


def _guide_parts(model: AxisModel) -> Iterator[tuple[str, str, Part, float, Vec]]:
    """Yield the key, name, part, length and centre of each catalogue support and rail."""
    for shaft in model.shafts:
        for each in shaft.supports:
            if each.part is not None:
                yield each.key, each.name, each.part, each.end - each.start, (each.center, shaft.y, shaft.z)
    for rail in model.rails:
        yield rail.key, rail.name, rail.part, rail.length, rail.center


def _unlisted_guides(model: AxisModel) -> Iterator[Mass]:
    for key, name, part, length, centre in _guide_parts(model):
        if part.mass_of(length) is None:
            material = material_of_part(part)
            kg = _volume(part, round(length, 3) if part.kind == RAIL else None) * material.density / _MM3_PER_M3
            yield Mass(name, kg, centre, key=key or name, estimate=material.taken_as)


@lru_cache(maxsize=256)
def _volume(part: Part, length: float | None) -> float:
    return float(part_shape(part, length).Volume)
