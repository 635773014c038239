"""A machine as its designer knows it: pieces, the rigid link of each, and the axes between the links."""

from __future__ import annotations

import random
from dataclasses import dataclass, field

import FreeCAD as App

FRAME = "frame"
DENSITY = 1250  # kg/m3, of whatever has no catalogue mass

# Each with the share of machines that have it, where the layout has a place for it.
ODDITIES = {
    "loose clamp": 0.2,
    "screwed on by its ends": 0.15,
    "switch clip": 0.3,
    "drawing slip": 0.15,
    "level faces": 0.3,
    "nozzle on the bed": 0.4,
    "hidden draft": 0.25,
    "hidden real part": 0.15,
    "screw holes": 0.6,
    "drawn alone": 0.3,
    "knob": 0.3,
    "bolts": 0.5,
    "cable chain": 0.2,
    "seals": 0.2,
    "pasted twice": 0.1,
    "undersize rods": 0.1,
    "no names": 0.4,
    "split clamps": 0.3,
    "detailed blocks": 0.5,
    "shaft apart from its rail": 0.4,
    "one rail": 0.5,
    "tie rods": 0.25,
    "sloppy places": 0.25,
    "things lying about": 0.3,
    "downloaded blocks": 0.5,
    "proud screws": 0.3,
    "closed voids": 0.25,
    "spline brackets": 0.15,
    "helical coupler": 0.4,
    "hidden spare guides": 0.2,
    "rod clamp": 0.2,
    "slotted extrusions": 0.5,
    "slotted table": 0.5,
}


@dataclass(eq=False)
class Piece:
    name: str
    shape: object  # shared by pieces that are alike
    placement: object
    link: str | None  # None for a draft, which is no part of the machine
    group: str  # the sub-assembly that it is drawn in
    kg: float | None = None  # where a catalogue or its being a shaft decides
    may_move_with: tuple = ()  # a nut, belt or chain can fairly be counted with any of these links, or with none
    visible: bool = True
    is_name_needed: bool = False

    @property
    def mass(self):
        return self.shape.Volume * DENSITY * 1e-9 if self.kg is None else self.kg

    def world_shape(self):
        shape = self.shape.translated(App.Vector())
        shape.Placement = self.placement.multiply(self.shape.Placement)
        return shape


@dataclass
class Axis:
    link: str
    parent: str
    direction: object
    parts: tuple  # the part numbers that are right
    centres: list  # of its bushings or blocks
    shafts: int  # round ones
    span: float | None  # None on a rail
    shafts_move: bool = False


@dataclass
class Machine:
    seed: int
    layout: str
    chance: random.Random
    wanted: set  # of the oddities
    oddities: set = field(default_factory=set)  # those that found a place
    pieces: list = field(default_factory=list)
    axes: list = field(default_factory=list)

    def has(self, oddity):
        """Ask where the oddity would be drawn."""
        if oddity in self.wanted:
            self.oddities.add(oddity)
        return oddity in self.wanted

    def add(self, name, shape, link=FRAME, placement=None, group=FRAME, **more):
        self.pieces.append(Piece(name, shape, placement or App.Placement(), link, group, **more))
        return self.pieces[-1]

    def links_on(self, link):
        """The link, and all that ride on it."""
        return {link}.union(*(self.links_on(axis.link) for axis in self.axes if axis.parent == link))

    def moving_mass(self, axis):
        """The least and the most that is right, in kg."""
        links = self.links_on(axis.link)
        sure = sum(piece.mass for piece in self.pieces if piece.link in links and not piece.may_move_with)
        return sure, sure + sum(piece.mass for piece in self.pieces if links.intersection(piece.may_move_with))
