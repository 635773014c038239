"""One axis: two guides, a carriage and a drive, in a frame whose x is the travel and whose z = 0 it stands on."""

from __future__ import annotations

import math
from copy import copy
from dataclasses import replace

import FreeCAD as App

from linear_bearing_wb import api

from ..drawn import V, X, box, rod, tube
from . import hardware
from .hardware import BLOCK, OPEN_BLOCK, PROFILE, SLEEVE, Y, about, pin, plate
from .model import Axis

GRIP = 20  # mm of rod in a bracket
WALL = 6


def top_of(guide):
    """Nothing of a stage is higher than the top of its carriage."""
    return 72 if guide.size >= 16 else 52


def half_width(guide):
    return max(guide.width / 2 + 4 * (guide.kind == SLEEVE), 20)


class Stage:
    """A split carriage is two pads, which only what is built on them joins."""

    def __init__(self, machine, link, parent, placement, guide, length, spacing, *, is_split=False, shafts_move=False):
        self.machine, self.link, self.placement, self.guide = machine, link, placement, guide
        self.length, self.sides, self.is_split = length, about(spacing / 2), is_split
        self.bed, self.rider = (link, parent) if shafts_move else (parent, link)
        self.is_large = guide.size >= 16
        self.top, self.half = top_of(guide), half_width(guide)
        self.under = self.top - (12 if self.is_large else 8)  # of the carriage's plate
        self.height = self.under - guide.above
        chance = machine.chance
        self.at = round(chance.uniform(-0.08, 0.08) * length, 1)
        pitch = guide.length + chance.choice((1, 12, 30))
        rows = [about(pitch / 2)] * 2
        if not is_split and not shafts_move and guide.kind == SLEEVE and chance.random() < 0.25:
            rows[1] = (0,)
        if guide.kind == PROFILE and not is_split and not self.is_large and machine.has("one rail"):
            rows = [chance.choice((rows[0], (0,))), ()]
        self.is_detailed = guide.kind in (BLOCK, PROFILE) and machine.has("detailed blocks")
        self.reach = max((pitch + guide.length) / 2, 30)
        self.places = [(self.at + x, y) for row, y in zip(rows, self.sides) for x in row]
        self.is_on_rods = guide.kind in (SLEEVE, BLOCK)
        span = self._rods() if self.is_on_rods else self._rails()
        self._carriage()
        centres = [self.point(x, y, self.height) for x, y in self.places]
        along, shafts = placement.Rotation.multVec(X), 0 if guide.kind == PROFILE else 2
        parts = hardware.INSIDE[guide.parts[0]][:1] if self.is_detailed and guide.kind == BLOCK else guide.parts
        machine.axes.append(Axis(link, parent, along, parts, centres, shafts, span, shafts_move))

    def point(self, x, y, z):
        return self.placement.multVec(V(x, y, z))

    def add(self, name, shape, link, at=(0, 0, 0), turn=None, **more):
        placement = self.placement.multiply(App.Placement(V(*at), turn or App.Rotation()))
        return self.machine.add(name, shape, link, placement, self.link, **more)

    def _rods(self):
        machine, size, end = self.machine, self.guide.size, self.length / 2
        is_screwed = machine.chance.random() < 0.6 and machine.has("screwed on by its ends")
        is_loose = not is_screwed and machine.chance.random() < 0.6 and machine.has("loose clamp")
        tip = end - GRIP if is_screwed else end
        shape = rod(size - 0.1 * machine.has("undersize rods"), -tip, tip)
        if is_screwed:
            shape = shape.cut([rod(4, -tip, 12 - tip), rod(4, tip - 12, tip)]).Solids[0]
        play = machine.chance.choice((0, 0, 0.2, 0.4))
        outline = about(GRIP / 2), about(self.half), (-self.height, size / 2 + 5)
        tight = plate(*outline, [(4.5 if is_screwed else size + play, 0, 0)])
        loose = plate(*outline, [(size + 1, 0, 0)]).cut(pin(4, (0, 0, 0), 30)).Solids[0] if is_loose else tight
        halves = [("Bracket", tight)]
        if machine.has("spline brackets"):
            halves = [("Bracket", tight.toNurbs().cut(rod(3, -GRIP, GRIP, self.half - 4, 0)).Solids[0])]
        elif not is_screwed and machine.has("split clamps"):
            bolts = [hardware.bolt(12).translated(V(0, y, size / 2 + 5)) for y in about(size / 2 + 4)]
            low, high = (tight.common(box(*outline[:2], zs)).Solids[0] for zs in ((-99, -0.5), (0.5, 99)))
            halves = [("Bracket", low), ("Cap", high), *(("Bolt", bolt) for bolt in bolts)]
        for y in self.sides:
            self.add("Rod", shape, self.bed, (0, y, self.height), kg=math.pi / 4 * size**2 * 2 * tip * 7850e-9)
            for name, half in halves:
                self.add(name, half, self.bed, (GRIP / 2 - end, y, self.height))
            self.add("Bracket", loose, self.bed, (end - GRIP / 2, y, self.height))
            if is_loose:
                self.add("Set screw", pin(4, (end - GRIP / 2, y, self.height + size / 2), 5), self.bed)
            for start in (-end, tip - 10) if is_screwed else ():
                self.add("Screw", rod(4, start, start + GRIP + 10, y, self.height), self.bed)
        self._on_the_rod(end - GRIP)
        return 2 * tip if is_screwed else self.length - GRIP

    def _on_the_rod(self, end):
        size, y, z = self.guide.size, self.sides[0], self.height
        either = {"may_move_with": (self.bed,)}
        if self.machine.has("switch clip"):
            xs = -end + 8, -end + 16
            clip = plate(xs, (y - size / 2 - 3, y + size), (z - size / 2 - 10, z + size / 2 + 3), [(size, y, z)])
            self.add("Switch clip", clip, self.bed, **either)
            self.add("Switch", box((xs[1], xs[1] + 6), (y - 5, y + 5), (z - size / 2 - 10, z - size / 2 - 3)), self.bed)
        if self.machine.chance.random() < 0.5 and self.machine.has("drawing slip"):
            self.add("Cable tie", box((end - 14, end - 11), (y - 2, y + 12), (z - 9, z + 9)), self.bed, **either)

    def _rails(self):
        guide, has_holes, apart = self.guide, self.machine.has("screw holes"), None
        if guide.kind == OPEN_BLOCK:
            web, foot = hardware.shaft_support(guide, self.length, has_holes), self.height - guide.rail
            shaft = rod(guide.size, *about(self.length / 2))
            if self.machine.has("shaft apart from its rail"):
                shape, apart = shaft, web.cut(shaft).Solids[0]
            else:
                shape = shaft.fuse(web).Solids[0]
            more = {"kg": shaft.Volume * 7850e-9 + (shape.Volume - shaft.Volume) * 1250e-9}
        else:
            shape, foot = hardware.profile_rail(guide, self.length, has_holes), self.height
            more = {"kg": {9: 0.38, 12: 0.65, 20: 2.21}[guide.size] * self.length / 1000}
        bearer = plate(about(self.length / 2), about(self.half), (0, foot), [(min(6, foot / 2), 0, foot / 2)])
        for y in dict.fromkeys(y for _, y in self.places):
            self.add("Rail", shape, self.bed, (0, y, self.height), **more)
            if apart:
                self.add("Rail support", apart, self.bed, (0, y, self.height))
            self.add("Bearer", bearer, self.bed, (0, y, 0))

    def second_carriage(self, link, at):
        """Another carriage on the same guides, with its middle at `at`. Returns it as a stage of its own."""
        other = copy(self)
        other.link = other.rider = link
        other.at, other.places = at, [(x - self.at + at, y) for x, y in self.places]
        other._carriage()
        first = next(axis for axis in self.machine.axes if axis.link == self.link)
        centres = [self.point(x, y, self.height) for x, y in other.places]
        self.machine.axes.append(replace(first, link=link, centres=centres))
        return other

    def _carriage(self):
        machine, guide, chance = self.machine, self.guide, self.machine.chance
        shape = hardware.bearing(guide, chance.random() < 0.4)
        listed, has_seals = api.find_part(guide.parts[0]).mass_kg, guide.kind == SLEEVE and machine.has("seals")
        if has_seals:
            shape = shape.cut([rod(guide.width - 3, x - 1.5, x + 1.5) for x in about(guide.length / 2)]).Solids[0]
        if guide.kind == SLEEVE and machine.has("closed voids"):
            shape = shape.cut(tube(guide.size + 0.6, guide.width - 2, guide.length - 5)).Solids[0]
        if guide.kind == PROFILE and not self.is_detailed and machine.has("proud screws"):
            ends = (-guide.length / 2 - 2, -guide.length / 2), (guide.length / 2, guide.length / 2 + 2)
            heads = [rod(3, *xs, y, guide.above - 3) for xs in ends for y in about(guide.size / 2 + 2)]
            shape = shape.fuse(heads).Solids[0]
        seal = tube(guide.size, guide.width - 3, 1.5) if has_seals else None
        for x, y in self.places:
            at = x, y, self.height
            if self.is_detailed:
                self._detailed_block(at, listed)
                continue
            self.add(guide.parts[0], shape, self.rider, at, kg=listed, is_name_needed=guide.is_name_needed)
            for shift in about(guide.length / 2 - 0.75) if has_seals else ():
                self.add("Seal", seal, self.rider, (x + shift, y, self.height), kg=0.0)
        if guide.kind == SLEEVE:
            if machine.has("pasted twice"):
                self.add(guide.parts[0], shape, self.rider, at, kg=0.0, is_name_needed=guide.is_name_needed)
            bore = guide.width + chance.choice((0, 0.1, 0.2, 0.4))
            seat = plate(about(self.reach), about(guide.width / 2 + 4), about(guide.above), [(bore, 0, 0)])
            for y in self.sides:
                self.add("Seat", seat, self.rider, (self.at, y, self.height))
        xs, (left, right) = (self.at - self.reach, self.at + self.reach), self.sides
        inner = self.half + 60
        pads = [(left - self.half, left + inner), (right - inner, right + self.half)]
        for ys in pads if self.is_split else [(left - self.half, right + self.half)]:
            self.plate = self.add("Carriage plate", box(xs, ys, (self.under, self.top)), self.rider)
        for x, y in self.places if machine.has("bolts") else ():
            self.add("Bolt", hardware.bolt(self.top - self.under + 1.5), self.rider, (x, y + 6, self.top - 0.8))

    def _detailed_block(self, at, listed):
        name, (body, *others) = self.guide.parts[0], hardware.detailed_block(self.guide)
        is_housing = self.guide.kind == BLOCK
        if not is_housing and self.machine.has("downloaded blocks"):
            body, *others = hardware.downloaded_block(name)
        self.add(name, body, self.rider, at, kg=None if is_housing else listed)
        for shape in others:
            kg = api.find_part(hardware.INSIDE[name][0]).mass_kg if is_housing else 0.0
            self.add("Insert", shape, self.rider, at, kg=kg)

    def drive(self, kind):
        """A "screw" or a "belt": one in the middle, or one beside each pad. With None, only the end plates."""
        (left, right), end = self.sides, self.length / 2
        z, beside = self.under - (20 if self.is_large else 14), self.half + 30
        lines = [(left + beside, -1), (right - beside, 1)] if self.is_split else [(0, 1)]
        for y, outward in lines:
            ys = (
                sorted((y - outward * 30, outward * (right + self.half))) if self.is_split else about(right + self.half)
            )
            for xs in ((-end - WALL, -end), (end, end + WALL)):
                self.add("End plate", plate(xs, ys, (0, self.top - 1), [(22, y, z)]), self.bed)
            if kind is not None:
                (self._screw if kind == "screw" else self._belt)(y, z, outward)
        return self

    def _screw(self, y, z, _):
        end, size = self.length / 2, 16 if self.is_large else 8
        either = {"may_move_with": (self.bed,)}
        motor = (
            hardware.stepper(57, 56) if self.is_large else hardware.stepper(42.3, self.machine.chance.choice((34, 40)))
        )
        self.add("Motor", motor, self.bed, (-end - WALL, y, z))
        coupler = rod(size + 11, 2 - end, 27 - end).cut([rod(5, -end, 15 - end), rod(size, 15 - end, 30 - end)])
        if self.machine.has("helical coupler"):
            coupler = hardware.helical_coupler(size).translated(V(2 - end, 0, 0))
        self.add("Coupler", coupler.Solids[0], self.bed, (0, y, z), **either)
        has_knob = self.machine.has("knob")
        self.add("Lead screw", rod(size, 15 - end, end + WALL + 22 * has_knob), self.bed, (0, y, z), **either)
        self.add("Bearing", tube(size, 22, WALL), self.bed, (end + WALL / 2, y, z), **either)
        if has_knob:
            self.add("Knob", tube(size, 2 * size + 4, 18), self.bed, (end + WALL + 13, y, z), **either)
        # The large one has the outside of an SC16UU, within 2 mm.
        long, wide, high, bore = (20, 26, 20, 28) if self.is_large else (8, 13, 14, 10.2)
        housing = plate(about(long), about(wide), about(high), [(bore, 0, 0)])
        self.add("Nut housing", housing, self.rider, (self.at, y, z))
        self.add("Nut", hardware.nut(size), self.rider, (self.at - long, y, z), may_move_with=(self.rider, self.bed))

    def _belt(self, y, z, outward):
        first, last = -self.length / 2 - WALL - 21.15, self.length / 2 + WALL + 12
        inward = App.Rotation(X, Y * -outward)
        either = {"may_move_with": (self.bed,)}
        self.add("Motor", hardware.stepper(42.3, 40), self.bed, (first, y + outward * 12, z), inward)
        for x in (first, last):
            self.add("Pulley", tube(5, 12, 8), self.bed, (x, y, z), inward, **either)
        self.add("Idler pin", pin(5, (last, y - 5, z), 25, Y), self.bed, **either)
        self.add("Idler lug", box((last - 12, last + 6), (y + 12, y + 20), (z - 8, z + 8)), self.bed)
        self.add("Belt", hardware.belt(first, last, 6), self.bed, (0, y, z), may_move_with=(self.bed, self.rider))
        bite = self.machine.chance.choice((0, 0.7))
        clamp = box((self.at - 10, self.at + 10), (y - 6, y + 6), (z + 7.4 - bite, self.under))
        self.add("Belt clamp", clamp, self.rider)

    def untidy(self):
        """What is drawn round a stage that has 40 mm of room on either side."""
        machine, end, edge = self.machine, self.length / 2 + WALL, self.sides[1] + self.half
        if machine.has("level faces"):
            zs = self.under - 2, self.under
            guard = box((-end, end + 4), about(edge + 36), zs).cut(box((-end, end), about(edge + 28), zs))
            self.add("Guard", guard.Solids[0], self.bed)
        if machine.has("cable chain"):
            link, either = box((0, 12), (0, 8), (0, 6)), {"may_move_with": (self.bed, self.rider)}
            self.add("Chain lug", box((self.at, self.at + 12), (edge, edge + 18), (self.under, self.top)), self.rider)
            starts = [self.at + 12 + 11 * i for i in range(math.ceil((end - WALL - self.at - 12) / 11))]
            for x in starts:
                self.add("Chain link", link, self.bed, (x, edge + 10, self.under + 1), **either)
            self.add("Chain foot", box((end - WALL, end), (edge, edge + 18), (20, self.top - 1)), self.bed)
        if not self.is_split and machine.has("tie rods"):
            nut = hardware.prism(
                [(7.5 * math.cos(k * math.pi / 3), 7.5 * math.sin(k * math.pi / 3)) for k in range(6)],
                0,
                6,
                [(8, 0, 0)],
            )
            for y in about(self.sides[1] - self.half - 10):
                self.add("Tie rod", rod(8, -end - 12, end + 12), self.bed, (0, y, 9))
                for x in (-end - 6, end):
                    self.add("Tie nut", nut, self.bed, (x, y, 9))
        if machine.has("hidden draft"):
            draft = box((self.at - 10, end), about(edge - 5), (self.height - 4, self.top - 2))
            self.add("Old carriage", draft, None, visible=False)
        if machine.has("hidden real part"):
            self.plate.visible = False
        return self
