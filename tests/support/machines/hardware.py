"""Bought parts as people sketch them, along X. The makers' sizes are typed here, not read from the catalogue."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

import Part

from ..drawn import V, X, box, rod, tube

Y, Z = V(0, 1, 0), V(0, 0, 1)
SLEEVE, BLOCK, OPEN_BLOCK, PROFILE = "sleeve", "block", "open block", "profile"


class Guide(NamedTuple):
    kind: str
    parts: tuple  # the first is its name
    size: float  # the rod's diameter or the rail's width
    width: float  # outside
    length: float
    above: float  # from the rod's centre or the rail's foot to the face that the carriage lies on
    below: float = 0.0  # from there down to a block's other face; negative on a profile rail
    rail: float = 0.0  # the height of a profile rail, or of the rod over a supporting rail's foot
    is_name_needed: bool = False


SMALL_RODS = (
    *[Guide(SLEEVE, ("LM8UU",), 8, 15, 24, 11)] * 3,
    Guide(SLEEVE, ("LM8LUU",), 8, 15, 45, 11),
    Guide(SLEEVE, ("LME8UU",), 8, 16, 25, 12),
    Guide(SLEEVE, ("LM10UU",), 10, 19, 29, 13),
    Guide(SLEEVE, ("LM12UU",), 12, 21, 30, 14),
    Guide(BLOCK, ("SC8UU",), 8, 34, 30, 11, 11),
    Guide(BLOCK, ("SC12UU",), 12, 42, 36, 15, 13),
    Guide(SLEEVE, ("SW8", "LMB81420", "SW8UU"), 12.7, 22.225, 31.75, 15),
    Guide(SLEEVE, ("RJ4JP-01-08",), 8, 15, 24, 11, is_name_needed=True),
)
SMALL_RAILS = (
    Guide(PROFILE, ("MGN12H",), 12, 27, 45.4, 13, -3, 8),
    Guide(PROFILE, ("MGN9C",), 9, 20, 28.9, 10, -2, 6.5),
)
LARGE_RODS = (
    Guide(SLEEVE, ("LM16UU",), 16, 28, 37, 18),
    Guide(BLOCK, ("SC16UU",), 16, 50, 44, 19, 19.5),
    Guide(BLOCK, ("SC20UU",), 20, 54, 50, 21, 20),
)
LARGE_RAILS = (
    Guide(OPEN_BLOCK, ("SBR16UU",), 16, 45, 45, 20, 13, 25),
    Guide(OPEN_BLOCK, ("SBR20UU",), 20, 48, 50, 23, 16, 27),
    Guide(PROFILE, ("HGH20CA",), 20, 44, 77.5, 30, -4.6, 17.5),
)


# The bushing in each block: its name, outer diameter and length.
INSIDE = {
    "SC8UU": ("LM8UU", 15, 24),
    "SC12UU": ("LM12UU", 21, 30),
    "SC16UU": ("LM16UU", 28, 37),
    "SC20UU": ("LM20UU", 32, 42),
}


def about(half):
    return -half, half


def pin(diameter, start, length, along=Z):
    return Part.makeCylinder(diameter / 2, length, V(*start), along)


def prism(corners, start, end, holes=()):
    """A section in (y, z) with round holes (diameter, y, z), drawn out along X. Far quicker than cutting."""
    outline = Part.makePolygon([V(start, y, z) for y, z in (*corners, corners[0])])
    circles = [Part.Wire(Part.makeCircle(diameter / 2, V(start, y, z), X)) for diameter, y, z in holes]
    return Part.makeFace([outline, *circles], "Part::FaceMakerBullseye").Faces[0].extrude(X * (end - start))


def plate(xs, ys, zs, holes=()):
    return prism([(ys[0], zs[0]), (ys[1], zs[0]), (ys[1], zs[1]), (ys[0], zs[1])], *xs, holes)


@lru_cache(maxsize=None)
def slotted_extrusion(length, size=20):
    """With an undercut slot in each side, as the real ones have, from 0 to `length`."""
    half = [(-3, -10), (-3, -8.2), (-6, -8.2), (-6, -7), (-3, -4)]
    side, corners = [(-10, -10), *half, *((-y, z) for y, z in reversed(half))], []
    for _ in range(4):
        corners += [(y * size / 20, z * size / 20) for y, z in side]
        side = [(-z, y) for y, z in side]
    return prism(corners, 0, length, [(4.2, 0, 0)])


def extrusion(length, size=20):
    """With a slot in each side, from 0 to `length`."""
    half, corners = size / 2, []
    slot = 0.15 * size
    side = [(-half, -half), (-slot, -half), (-slot, -half / 2), (slot, -half / 2), (slot, -half)]
    for _ in range(4):
        corners += side
        side = [(-z, y) for y, z in side]
    return prism(corners, 0, length, [(4.2, 0, 0)])


@lru_cache(maxsize=None)
def bearing(guide, has_grooves=False):
    xs, ys = about(guide.length / 2), about(guide.width / 2)
    if guide.kind == SLEEVE:
        shape = tube(guide.size, guide.width, guide.length)
        places = about(0.34 * guide.length) if has_grooves else ()
        grooves = [tube(guide.width - 0.7, guide.width + 1, 1.1, x) for x in places]
        return shape.cut(grooves).Solids[0] if grooves else shape
    if guide.kind == BLOCK:
        return plate(xs, ys, (-guide.below, guide.above), [(guide.size, 0, 0)])
    shape = box(xs, ys, (-guide.below, guide.above))
    if guide.kind == OPEN_BLOCK:
        return shape.cut([rod(guide.size, -99, 99), box((-99, 99), (-5.5, 5.5), (-99, 0))]).Solids[0]
    return shape.cut(box((-99, 99), about(guide.size / 2), (-1, guide.rail))).Solids[0]


@lru_cache(maxsize=None)
def detailed_block(guide):
    """A housing and the bushing in it, or a steel body and its end caps."""
    half = guide.length / 2
    if guide.kind == BLOCK:
        outside, length = INSIDE[guide.parts[0]][1:]
        housing = plate(about(half), about(guide.width / 2), (-guide.below, guide.above), [(outside, 0, 0)])
        return housing, tube(guide.size, outside, length)
    steel = {"MGN12H": 32.4, "MGN9C": 18.9, "HGH20CA": 50.5}[guide.parts[0]] / 2
    cap = bearing(guide._replace(length=half - steel, width=guide.width - 0.4, above=guide.above - 0.3))
    return bearing(guide._replace(length=2 * steel)), *(cap.translated(X * x) for x in about((half + steel) / 2))


@lru_cache(maxsize=None)
def downloaded_block(name):
    """Nine solids, as makers publish a block: a steel body, two end caps, two seals and the seals' four screws."""
    guide = next(guide for guide in (*SMALL_RAILS, *LARGE_RAILS) if guide.parts[0] == name)
    half, seal = guide.length / 2, 1.5
    body, *caps = detailed_block(guide)
    ends = [box(xs, about(50), about(50)) for xs in ((-half, seal - half), (half - seal, half))]
    places = [
        (xs, y) for xs in ((-half - 0.1, seal - half), (half - seal, half + 0.1)) for y in about(guide.size / 2 + 2)
    ]
    screws = [rod(2.5, *xs, y, guide.above - 2.5) for xs, y in places]
    seals = [cap.common(end).cut(screws).Solids[0] for cap, end in zip(caps, ends)]
    return body, *(cap.cut(end).Solids[0] for cap, end in zip(caps, ends)), *seals, *screws


def slotted_table(length, width, thickness):
    """With a T-slot every 40 mm, from x = 0 and z = 0."""
    corners = [(width / 2, 0), (-width / 2, 0), (-width / 2, thickness)]
    for middle in range(20 - int(width) // 2, int(width) // 2 - 10, 40):
        side = [(4, 0), (4, 2), (9, 2), (9, 11)]
        slot = [*((-y, z) for y, z in side), *reversed(side)]
        corners += [(middle + y, thickness - z) for y, z in slot]
    return prism([*corners, (width / 2, thickness)], 0, length)


def spindle_motor():
    """A housing from x = 0 to 60, its two caps, and its shaft."""
    return [tube(46, 52, 60, 30), tube(8, 64, 12, -6), tube(8, 64, 12, 66), rod(8, -12, 110)]


@lru_cache(maxsize=None)
def helical_coupler(screw):
    """From x = 0 to 25, with slits and a clamping screw that stands out of it."""
    outside = screw + 11
    slits = [box((x, x + 0.6), about(outside), sorted((0, side * outside))) for x, side in ((9, 1), (11, -1))]
    head = pin(3, (21, 0, screw / 2 + 1), outside / 2 - screw / 2)
    return rod(outside, 0, 25).fuse(head).cut([rod(5, 0, 13), rod(screw, 13, 25), *slits]).Solids[0]


def shaft_support(guide, length, has_holes):
    """The rail under a rod."""
    foot, neck = -guide.rail, -0.3 * guide.size
    half = [(20, foot), (20, foot + 5), (4, foot + 5), (4, neck)]
    web = prism([*half, *((-y, z) for y, z in reversed(half))], *about(length / 2))
    if has_holes:
        web = web.cut([pin(5.5, (x, 0, foot - 1), guide.rail) for x in _hole_places(length, 150)])
    return web


def profile_rail(guide, length, is_detailed):
    half, top = guide.size / 2, guide.rail
    groove = [(half, 0.55 * top), (half - 0.1 * top, 0.68 * top), (half, 0.81 * top)] if is_detailed else []
    side = [(half, 0), *groove, (half, top)]
    shape = prism([*side, *((-y, z) for y, z in reversed(side))], *about(length / 2))
    holes = [pin(3.5, (x, 0, -1), top + 2) for x in _hole_places(length, 80)] if is_detailed else []
    return shape.cut(holes).Solids[0] if holes else shape


def _hole_places(length, pitch):
    return [x - length / 2 for x in range(pitch // 2, int(length) - 10, pitch)]


@lru_cache(maxsize=None)
def stepper(face, length):
    """Its face is at x = 0, and its shaft points along +X."""
    half, cut = face / 2, face / 2 - 4
    corners = [(half, -cut), (half, cut), (cut, half), (-cut, half)]
    body = prism([*corners, *((-y, -z) for y, z in corners)], -length, 0)
    return body.fuse([rod(22, 0, 2), rod(5, 0, 20)]).Solids[0]


@lru_cache(maxsize=None)
def nut(screw):
    """Its flange ends at x = 0."""
    body, flange, length, thick = (10.2, 22, 11, 3.5) if screw == 8 else (28, 39, 32, 10)
    return rod(body, 0, length).fuse(rod(flange, -thick, 0)).cut(rod(screw, -20, 50)).Solids[0]


@lru_cache(maxsize=None)
def bolt(length):
    """Down from z = 0."""
    return pin(3, (0, 0, -length), length).fuse(pin(5.5, (0, 0, 0), 0.8)).Solids[0]


def belt(start, end, radius):
    """A loop round two pulleys whose axes run along Y."""

    def outline(r):
        a, b, c, d = V(start, -3, r), V(end, -3, r), V(end, -3, -r), V(start, -3, -r)
        arcs = Part.Arc(b, V(end + r, -3, 0), c).toShape(), Part.Arc(d, V(start - r, -3, 0), a).toShape()
        return Part.Wire([Part.makeLine(a, b), arcs[0], Part.makeLine(c, d), arcs[1]])

    return Part.makeFace([outline(radius + 1.4), outline(radius)], "Part::FaceMakerBullseye").Faces[0].extrude(Y * 6)
