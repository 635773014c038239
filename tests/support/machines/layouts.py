"""The kinds of machine. Each stands on z = 0 or near it, with +Z up."""

import random

import FreeCAD as App
import Part

from linear_bearing_wb import api

from ..drawn import V, X, box, rod, tube
from .hardware import (
    LARGE_RAILS,
    LARGE_RODS,
    SMALL_RAILS,
    SMALL_RODS,
    Y,
    Z,
    about,
    bearing,
    downloaded_block,
    extrusion,
    pin,
    profile_rail,
    slotted_extrusion,
    slotted_table,
    stepper,
)
from .model import FRAME, ODDITIES, Axis, Machine
from .stage import Stage, half_width, top_of


def machine(seed, layout=None, oddities=None):
    """The same seed gives the same machine. `layout` and `oddities` overrule what it would choose."""
    chance = random.Random(seed)
    wanted = {oddity for oddity, share in ODDITIES.items() if chance.random() < share}
    layout = layout or list(LAYOUTS)[seed % len(LAYOUTS)]
    made = Machine(seed, layout, chance, wanted if oddities is None else set(oddities))
    LAYOUTS[layout](made)
    _untidy(made)
    return made


def _untidy(made):
    chance = made.chance
    for piece in made.pieces if made.has("sloppy places") else ():
        if piece.kg is None:
            piece.placement.move(V(*(chance.uniform(-0.1, 0.1) for _ in range(3))))
    if made.has("rod clamp"):
        clamp = box(about(10), about(15), about(15)).cut([rod(8, -10, 10), box(about(10), about(0.5), (0, 15))])
        for name, shape in (("Spool rod", rod(8, -120, 120)), ("Rod clamp", clamp.Solids[0])):
            made.add(name, shape, placement=App.Placement(V(0, 1200, 100), App.Rotation()))
    for y in (700, 760) if made.has("hidden spare guides") else ():
        for name, shape in (("Spare rod", rod(8, -400, 400)), ("Spare bushing", tube(8, 15, 24))):
            made.add(name, shape, None, App.Placement(V(-800, y, 0), App.Rotation(X, Z)), visible=False)
    if made.has("things lying about"):
        made.add("Power supply", box((700, 815), (0, 215), (0, 50)))
        made.add("Spool", pin(200, (0, 900, chance.choice((100, 700))), 60, X))
        made.add("Spare bracket", box((-900, -860), (0, 40), (-200, -180)))


def _frame(origin, along, normal):
    return App.Placement(V(*origin), App.Rotation(along, normal.cross(along), normal, "ZXY"))


def _beam(made, start, along, length, size=20, link=FRAME):
    shape = (slotted_extrusion if made.has("slotted extrusions") else extrusion)(length, size)
    made.add("Extrusion", shape, link, App.Placement(V(*start), App.Rotation(X, along)), link)


def _base(made, length, spacing, size=20):
    """For a stage along Y: a beam under each end, and two between those. Its top is z = 0."""
    for y in about(length / 2 - size / 2 + 6):
        _beam(made, (-spacing / 2 - size / 2, y, -size / 2), X, spacing + size, size)
    for x in about(spacing / 2):
        _beam(made, (x, size - length / 2 - 6, -size / 2), Y, length + 12 - 2 * size, size)


def _small(made):
    return made.chance.choice((*SMALL_RODS, *SMALL_RAILS))


def _drive(made):
    return made.chance.choice(("belt", "belt", "screw", None))


def _nozzle(made, tip, top):
    """A hot end from `top` down to its `tip`."""
    x, y, z = tip
    made.add("Hot end", pin(16, (x, y, z + 5), top - z - 5), "x", group="x")
    made.add("Nozzle", pin(4, tip, 5), "x", group="x")


def _nozzle_gap(made):
    return made.chance.choice((0, 0, -0.5)) if made.has("nozzle on the bed") else made.chance.choice((4, 25))


def bed_slinger(made):
    chance = made.chance
    deep, wide, high = chance.randrange(380, 480, 10), chance.randrange(420, 500, 10), chance.randrange(400, 480, 10)
    _base(made, deep, wide)
    y = Stage(made, "y", FRAME, _frame((0, 0, 0), Y, Z), _small(made), deep, chance.randrange(110, 170, 10))
    y.drive(_drive(made)).untidy()
    made.add("Bed", box(about(110), (y.at - 110, y.at + 110), (y.top, y.top + 6)), "y", group="y")
    posts = 150
    for x in about(wide / 2):
        _beam(made, (x, posts + 10, 0), Z, high + 80)
    _beam(made, (-wide / 2 - 10, posts + 10, high + 90), X, wide + 20)
    z = Stage(
        made, "z", FRAME, _frame((0, posts, 70 + high / 2), Z, -Y), chance.choice(SMALL_RODS), high, wide, is_split=True
    )
    z.drive("screw")
    level, face = 70 + high / 2 + z.at, posts - z.top
    guide = _small(made)
    x = Stage(made, "x", "z", _frame((0, face, level), X, -Y), guide, wide, 2 * half_width(guide) + 28)
    x.drive(_drive(made))
    front = face - x.top
    made.add("Extruder", box((x.at - 22, x.at + 22), (front - 30, front), (level - 25, level + 20)), "x", group="x")
    made.add("Motor", stepper(42.3, 34), "x", _frame((x.at, front - 15, level + 20), -Z, X), "x")
    _nozzle(made, (x.at, front - 15, y.top + 6 + _nozzle_gap(made)), level - 25)


def core_xy(made):
    chance = made.chance
    deep, wide, high = chance.randrange(380, 460, 10), chance.randrange(380, 460, 10), chance.randrange(460, 540, 10)
    _base(made, deep, wide)
    back = deep / 2 - 4
    for x in about(wide / 2):
        _beam(made, (x, -deep / 2 - 6, high - 10), Y, deep + 12)
        for y in about(back):
            _beam(made, (x, y, 0), Z, high - 20)
    y = Stage(made, "y", FRAME, _frame((0, 0, high), Y, Z), _small(made), deep, wide, is_split=True).drive(None)
    guide = _small(made)
    x = Stage(made, "x", "y", _frame((0, y.at, high + y.top), X, Z), guide, wide, 2 * half_width(guide) + 28)
    top = high + y.top + x.top
    front = y.at - x.sides[1] - x.half - 25
    made.add("Head", box((x.at - 15, x.at + 15), (front - 12, y.at + 10), (top, top + 14)), "x", group="x")
    _core_xy_belts(made, x.at, y.at, top, wide, deep, high + y.top - 1)
    length = high - 130
    made.add("Back panel", box(about(wide / 2 - 10), (back, back + 5), (0, high - 20)))
    z = Stage(made, "z", FRAME, _frame((0, back, 70 + length / 2), Z, -Y), chance.choice(SMALL_RODS), length, 170)
    z.drive("screw").untidy()
    level, face = 70 + length / 2 + z.at, back - z.top
    for side in about(60):
        made.add("Bed arm", box((side - 5, side + 5), (face - 290, face), (level - 20, level)), "z", group="z")
    made.add("Bed", box(about(110), (face - 300, face - 20), (level, level + 6)), "z", group="z")
    _nozzle(made, (x.at, front, level + 6 + _nozzle_gap(made)), top)


def _core_xy_belts(made, x, y, top, wide, deep, ledge):
    """Each runs from the head, round an idler on the gantry, to a motor on the frame: it touches three links."""
    for side in (-1, 1):
        edge, end = side * (wide / 2 - 10), deep / 2 + 3
        made.add("Idler post", pin(10, (edge, y + 7, top - 60), 74), "y", group="y")
        made.add("Motor", stepper(42.3, 40), FRAME, _frame((edge, end, ledge + 40), Z, X))
        made.add("Pulley", pin(10, (edge, end, ledge + 45), top + 14 - ledge - 45), may_move_with=(FRAME,))
        outside, zs = edge + side * 5, (top + 4, top + 10)
        across = box(sorted((x + side * 15, outside + side * 1.4)), (y + 0.6, y + 2), zs)
        along = box(sorted((outside, outside + side * 1.4)), (y + 0.6, end), zs)
        made.add("Belt", across.fuse(along).Solids[0], may_move_with=(FRAME, "x", "y"))


def gantry_router(made):
    chance = made.chance
    deep, wide = chance.randrange(700, 1100, 50), chance.randrange(600, 800, 50)
    _base(made, deep, wide, 40)
    made.add("Spoilboard", box(about(wide / 2 - 130), about(deep / 2), (0, 18)))
    guide = chance.choice((*LARGE_RODS, *LARGE_RAILS, *LARGE_RAILS))
    y = Stage(made, "y", FRAME, _frame((0, 0, 0), Y, Z), guide, deep, wide, is_split=True).drive("screw").untidy()
    level = y.top + 300
    for side in about(wide / 2 - 6):
        made.add("Upright", box((side - 6, side + 6), (y.at - 20, y.at + 60), (y.top, level + 110)), "y", group="y")
    made.add("Gantry", box(about(wide / 2), (y.at - 32, y.at - 20), (level - 110, level + 110)), "y", group="y")
    guide = chance.choice((*LARGE_RODS, *LARGE_RAILS))
    x = Stage(made, "x", "y", _frame((0, y.at - 32, level), X, -Y), guide, wide, 150).drive("screw")
    face = y.at - 32 - x.top
    made.add("Z plate", box((x.at - 75, x.at + 75), (face - 10, face), (level - 160, level + 160)), "x", group="x")
    z = Stage(made, "z", "x", _frame((x.at, face - 10, level), Z, -Y), _small(made), 300, 100).drive("screw")
    front, middle = face - 10 - z.top, level + z.at
    mount = box((x.at - 40, x.at + 40), (front - 80, front), (middle - 20, middle + 20))
    spindle = pin(65, (x.at, front - 42, middle - 120), 190)
    made.add("Spindle mount", mount.cut(spindle).Solids[0], "z", group="z")
    made.add("Spindle", spindle, "z", group="z")


def lift(made):
    """Drawn alone, it lies flat, and nothing joins its two ends but the guides."""
    chance = made.chance
    guide = chance.choice((*SMALL_RODS, *SMALL_RAILS, *LARGE_RODS))
    high, spacing = chance.randrange(320, 600, 20), chance.randrange(130, 200, 10)
    if made.has("drawn alone"):
        x = Stage(made, "x", FRAME, _frame((0, 0, 0), X, Z), guide, high, spacing).drive(_drive(made)).untidy()
        made.add("Tool", box((x.at - 25, x.at + 25), about(30), (x.top, x.top + 40)), "x", group="x")
        return
    made.add("Foot", box(about(170), (-260, 60), (-12, 0)))
    made.add("Column", box(about(spacing / 2 + 35), (0, 10), (0, high + 100)))
    z = Stage(made, "z", FRAME, _frame((0, 0, 80 + high / 2), Z, -Y), guide, high, spacing).drive("screw").untidy()
    level = 80 + high / 2 + z.at
    made.add("Platform", box(about(90), (-z.top - 170, -z.top), (level, level + 10)), "z", group="z")
    made.add("Load", pin(70, (0, -z.top - 100, level + 10), chance.randrange(20, 90, 10)), "z", group="z")


def moving_shafts(made):
    """The bushings stand on the base, and the table runs on its rods."""
    chance = made.chance
    guide = chance.choice((*SMALL_RODS, *LARGE_RODS))
    length, spacing, top = chance.randrange(320, 480, 20), chance.randrange(130, 200, 10), top_of(guide)
    made.add("Base", box(about(length / 2 + 120), about(spacing / 2 + 90), (-20, 0)))
    x = Stage(made, "x", FRAME, _frame((0, 0, top), X, -Z), guide, length, spacing, shafts_move=True)
    x.drive(chance.choice(("screw", None))).untidy()
    table = box(about(length / 2), about(spacing / 2 + 20), (top, top + 8))
    if made.has("slotted table"):
        table = slotted_table(length, spacing + 40, 15).translated(V(-length / 2, 0, top))
    made.add("Table", table, "x", group="x")


def lathe(made):
    """A saddle and a tailstock share one pair of guides, on a frame of extrusions with legs."""
    chance = made.chance
    length, spacing = chance.randrange(900, 1300, 50), chance.randrange(160, 220, 10)
    for y in about(spacing / 2):
        _beam(made, (-length / 2 - 6, y, -20), X, length + 12, 40)
        for x in about(length / 2 - 14):
            _beam(made, (x, y, -340), Z, 300, 40)
    for x in about(length / 2 - 14):
        _beam(made, (x, 20 - spacing / 2, -20), Y, spacing - 40, 40)
    saddle = Stage(made, "saddle", FRAME, _frame((0, 0, 0), X, Z), chance.choice(LARGE_RAILS), length, spacing)
    tailstock = saddle.drive(None).second_carriage("tailstock", length / 2 - 110)
    for stage, high in ((saddle, 40), (tailstock, 70)):
        shape = box((stage.at - 30, stage.at + 30), about(30), (stage.top, stage.top + high))
        made.add("Tool post", shape, stage.link, group=stage.link)


def delta(made):
    """Three towers of extrusion with a rail on each. The arms are often drawn a little off their carriages."""
    chance, guide = made.chance, made.chance.choice(SMALL_RAILS)
    radius, high = chance.randrange(160, 240, 10), chance.randrange(600, 800, 20)
    level, rail = 0.6 * high, profile_rail(guide, high - 100, made.has("screw holes"))
    for z in (-8, high):
        made.add("End plate", pin(2 * radius + 60, (0, 0, z), 8))
    made.add("Effector", pin(70, (0, 0, 96), 8))
    for number, angle in enumerate((90, 210, 330)):
        link, outward = f"tower{number}", App.Rotation(Z, angle).multVec(X)
        _beam(made, tuple(outward * (radius + 10)), Z, high)
        made.pieces[-1].placement = _frame(outward * (radius + 10), Z, outward)
        made.add("Rail", rail, FRAME, _frame(outward * radius + Z * high / 2, Z, -outward))
        foot = _frame(outward * radius + Z * level, Z, -outward)
        body, *others = downloaded_block(guide.parts[0]) if made.has("downloaded blocks") else [bearing(guide)]
        made.add(guide.parts[0], body, link, foot, link, kg=api.find_part(guide.parts[0]).mass_kg)
        for shape in others:
            made.add("Insert", shape, link, foot, link, kg=0.0)
        made.add("Slider", box(about(16), about(25), (guide.above, guide.above + 15)), link, foot, link)
        short = chance.choice((0, 3, 6)) if made.has("drawing slip") else 0
        for y in about(18):
            start = outward * 26 + Z.cross(outward) * y + Z * 102
            arm = outward * (radius - guide.above - 15 - 26) + Z * (level - 102)
            made.add("Arm", Part.makeCylinder(3, arm.Length - short, start, arm), link, group=link)
        made.axes.append(Axis(link, FRAME, Z, guide.parts, [foot.Base], 0, None))


LAYOUTS = {
    "bed-slinger": bed_slinger,
    "CoreXY": core_xy,
    "gantry router": gantry_router,
    "lift": lift,
    "moving shafts": moving_shafts,
    "lathe": lathe,
    "delta": delta,
}
