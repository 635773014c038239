"""Each of the scan's tolerances, with one drawing just inside it and one just outside.

The figures are those of shapes/tolerances.py and the manual, typed again here, so that a change to one is noticed.
"""

import math

import FreeCAD as App
import numpy as np
import Part
import pytest
from pytest import approx
from support import limits as ask
from support.bench import Bench
from support.drawn import V, X, box, rod, show, slide, tube, upright_rod
from support.scanned import mill, moved, named, on_legs, turned_about_z

from linear_bearing_wb import api
from linear_bearing_wb.scan.frame_scores import FrameScores
from linear_bearing_wb.scan.graph.contacts import strength_of
from linear_bearing_wb.scan.orientation import SidesUp
from linear_bearing_wb.shapes import tolerances
from linear_bearing_wb.shapes.cylinders import find_cylinders
from linear_bearing_wb.shapes.faces import Faces
from linear_bearing_wb.shapes.gaps import facing
from linear_bearing_wb.shapes.slender import is_belt, is_cord, long_rod
from linear_bearing_wb.shapes.touching import Evidence, Touch

CUBE, RAIL = box((0, 20), (0, 20), (0, 20)), box((-150, 150), (-6, 6), (0, 8))
ROD8, ROD10, ROD12 = (rod(diameter, -200, 200) for diameter in (8, 10, 12))


def about(half):
    return -half, half


def drilled(zs, radius):
    return box((0, 20), (0, 20), zs).cut(upright_rod(2 * radius, 10, 10, *zs))


def strength(evidence, area=0.0, gap=0.0):
    return strength_of(Touch(evidence, np.zeros(3), area, gap))


def lettered_plate(thickness):
    slots = [box((y, y + 3), (20, 30), (-1, 9)) for y in range(0, 98, 7)]
    splines = box((-9, 110), (-20, 40), (0, thickness)).cut([upright_rod(5, 50, 0, -1, 9), *slots]).toNurbs()
    return splines.cut([box((x, x + 3), (-9, 9), (-1, 9)) for x in (10, 20)])


def square_tube(side):
    return box((0, 300), (0, side), (0, side)).cut(box((0, 300), (1, side - 1), (1, side - 1)))


def oval_bar(ratio):
    return Part.Face(Part.Wire(Part.Ellipse(V(), 4 * ratio, 4).toShape())).extrude(V(0, 0, 200))


def has_toothed_belt(pitch, count):
    teeth = [box((i * pitch, (i + 1) * pitch), (100, 112), (0, 1.5)) for i in range(count)]
    return ask.graph_of(ask.document({**slide(), "Tooth": teeth})).flexible.toothed


def is_free(*obstacles):
    return ask.checked_with(*obstacles).free_travel == approx(280)


def cube_ahead(diagonal, x):
    side = diagonal / math.sqrt(3)
    return box((x, x + side), (0, side), (0, side))


def chain(count, length):
    return [box((100 + 10 * i, 110 + 10 * i), (0, 10), (-20, length - 20)) for i in range(count)]


def is_blocked(room):
    posts = [box((x, x + 10), (-5, 5), (-30, 40)) for x in (-70, 40 + room)]
    return "travel_blocked" in {finding.code for finding in ask.checked_with(*posts).findings}


def lever_on_a_tie_rod(area):
    tie, side = rod(8, -200, 200, 0, -22), math.sqrt(area)
    switch = box((55, 65), (-8, 8), (-28, 2)).fuse(box((40, 55), (0, side), (-6, side - 6))).cut(tie)
    return not ask.on_the_slide(switch, Tie=[tie], Bracket=[bracket.cut(tie) for bracket in slide()["Bracket"]])


def head_lets_go(diameter=6, count=1, bed=180, work=None):
    """The bed is drawn 0.5 mm over its carriage, so that the nozzles are all that it touches."""
    nozzles = [upright_rod(diameter, 0, 14 * i - 14, 41.5 if work else 31.5, 100) for i in range(count)]
    shapes = {**mill(), "Nozzle": nozzles, "Bed": [box(about(bed / 2), about(bed / 2), (25.5, 31.5))]}
    shapes["Work"] = [box(about(work / 2), (-14 - work / 2, work / 2 - 14), (31.5, 41.5))] if work else []
    return "Bed" in named(ask.scanned(shapes).axes[0].carriage)


def delta(slant=25, drop=0):
    """Arms of 400 mm hang from `drop` mm under the middle of each block."""
    rail = box((193.5, 200), (-4.5, 4.5), (0, 700))
    down = V(-math.sin(math.radians(slant)), 0, -math.cos(math.radians(slant)))
    tower = {
        "Post": [box((200, 220), (-10, 10), (0, 700))],
        "Rail": [rail],
        "Runner": [box((190, 198), (-10, 10), (585.5, 614.4)).cut(rail)],
        "Slider": [box((175, 190), (-25, 25), (590 - drop, 615))],
        "Arm": [Part.makeCylinder(3, 400, V(178, 0, 600 - drop), down)],
    }
    return {**turned_about_z(tower, 0, 120, 240), "Floor": [upright_rod(500, 0, 0, -10, 0)]}


def load(gap, height=50):
    return box((-50, 50), (-50, 50), (25 + gap, 25 + gap + height))


def is_on_spacers(gap):
    holes = [upright_rod(3.4, x, 0, 15, 200) for x in (-40, 40)]
    return ask.on_the_slide(load(gap).cut(holes), Plate=[slide()["Plate"][0].cut(holes)])


def bed(length, width, gap=25):
    return box(about(length / 2), about(width / 2), (25 + gap, 28 + gap))


def stacked(gap, width=100):
    over = App.Placement(V(0, 0, 65 + gap), App.Rotation(V(0, 0, 1), 90))
    upper = {**slide(), "Base": [box((-200, 200), about(width / 2), (-40, -30))]}
    lower = {**slide(), "Base": [box((-250, 250), (-250, 250), (-40, -30))]}
    return {**lower, **{f"Upper{name}": moved(own, over) for name, own in upper.items()}}


def rides_on_a_ledge(area):
    ledges = [box((-20, 20), (-20, 20), (25, 40)), box((-25, 25), (20 - area / 40, 45), (40, 45))]
    return "a weak contact" in ask.doubted({**stacked(20), "Ledge": ledges})


def is_one_axis(along=0, shift=0, spacing=100):
    shapes = [ROD12, tube(12, 21, 30), rod(12, shift - 200, shift + 200, spacing), tube(12, 21, 30, along, spacing)]
    return len(ask.scanned({"Solid": shapes}).axes) == 1


def only_houses(wall):
    seats = [(x, y) for x in (-25, 25) for y in (-40, 40)]
    blocks = [box((x - 15, x + 15), (y - 14, y + 14), (-14, 10.5 + wall)).cut(rod(21, -50, 50, y)) for x, y in seats]
    return "only houses" in ask.doubted({**slide(), "Plate": [], "Block": blocks})


def is_mostly_hidden(height):
    doc = ask.document({**slide(), "Cover": [box((-50, 50), (-60, 60), (25, 25 + height))]})
    doc.Cover.Visibility = False
    return any("hidden" in doubt.message for doubt in api.scan(doc).doubts)


def scores(shapes):
    tree = ask.tree_of(ask.document(shapes))
    return FrameScores(tree, tree.links.members()), tree.nodes


def stands_on_its_base(screw):
    frame_scores, (frame, *_) = scores({**mill(), "Screw": [upright_rod(10, 150, 100, -40 - screw, -40)]})
    return frame_scores.standing(frame, 2, 1) > 2


def has_a_table(width):
    frame_scores, (frame, *_) = scores(
        {**mill(), "Bed": [], "Plate": [box(about(width / 2), about(width / 2), (15, 25))]}
    )
    return frame_scores.work(frame)[0] > 2


def is_up_in_doubt(y=0.0, x=0.0):
    """Z has 3 points for the machine's shape."""
    return SidesUp(ask.graph_of(ask.document(mill())), np.array([3, 0, y, 0, x, 0]), False).ups(0)[1] is not None


def along_y_with_a_mast(height):
    return turned_about_z({**slide(), "Mast": [upright_rod(8, 150, 0, -30, 10.5 + height)]}, 90)


def block(length=45.4, width=27, top=13):
    return box(about(length / 2), about(width / 2), (3, top))


def has_a_block(block_shape=None, rail=RAIL):
    return bool(ask.bearings(rail, block_shape or block()))


def is_in_the_block(nipple):
    shapes = {"Rail": [RAIL], "Runner": [block()], "Nipple": [rod(3, 22.7, 22.7 + nipple, 0, 10.5)]}
    return ask.scanned(shapes).rails[0].bushings[0].pieces


def pillow_block(longer=0, higher=0):
    return box((-18, 18 + longer), (-21, 21), (-15, 13 + higher)).cut(ROD12)


def flanged(bore, barrel, length, flange, thickness, x=150):
    return tube(bore, barrel, length, x).fuse(tube(bore, flange, thickness, x + (length - thickness) / 2))


def is_named_by_its_container(count):
    doc = ask.document({"Rod": [ROD8]})
    others = [CUBE.translated(V(30 * i, 100, 0)) for i in range(count - 1)]
    doc.addObject("App::Part", "drylin").addObjects(show(doc, tube(8, 15, 24), *others))
    doc.recompute()
    return api.scan(doc).shafts[0].bushings[0].part.is_plain


def bare_rods(diameter=8, xs=(-20, 20), z=0, bore=None):
    bars = [rod(diameter, -200, 200, y, z) for y in (-30, 30)]
    return [
        *bars,
        box(xs, (-50, 50), (z - 15, z + 15)).cut([rod(bore or diameter, -200, 200, y, z) for y in (-30, 30)]),
    ]


def tilted_bushings(degrees):
    second = tube(12, 21, 30, 100)
    second.rotate(V(100, 0, 0), V(0, 0, 1), degrees)
    return tube(12, 21, 30), second


def bracket(start, end, bore=8, side=40, top=None):
    return box((start, end), about(side / 2), (-side / 2, top or side / 2)).cut(rod(bore, start, end))


def on_a_base(length):
    return bracket(0, 20), bracket(length - 20, length), box((0, length), (-20, 20), (-30, -20))


def is_parked(reach):
    carriage = box((70, 150), (-15, 15), (-15, 15)).cut(rod(20, 0, 300))
    return len(ask.held(*on_a_base(300), carriage, bracket(150, 162, side=24), bushings_at=[70 - reach])) == 2


def grooved_table(count):
    return box((0, 200), (0, 150), (0, 20)).cut(
        [box((0, 200), (20 + 30 * i, 28 + 30 * i), (10, 20)) for i in range(count)]
    )


# Each tolerance, with a value inside it, a value outside it, and what is true only for the first.
LIMITS = {
    "SAME_SIZE": (0.08, 0.12, lambda x: "21 mm seats" in ask.seen(*bare_rods(12, bore=21 - x))),
    "TOUCHING": (0.35, 0.45, lambda x: ask.evidence(CUBE, CUBE.translated(V(0, 0, 20 + x)))),
    "MISPLACED": (0.9, 1.1, lambda x: has_a_block(block(width=27.5, top=13 + x))),
    "TILT": (0.8, 1.2, lambda x: "Place 1 shaft" in ask.seen(*tilted_bushings(x))),
    "SCREW_PLAY": (0.6, 0.7, lambda x: ask.evidence(drilled((0, 9), 2 + x), upright_rod(4, 10, 10, -5, 15)) == "PIN"),
    "SCREW_RADIUS": (3.2, 3.6, lambda x: ask.evidence(drilled((0, 9), x), drilled((9, 18), x)) == "SCREW"),
    "LEAST_AREA": (1.2, 0.8, lambda x: ask.evidence(CUBE, box((5, 6), (5, 5 + x), (20, 30))) == "OVERLAP"),
    "LEAST_WRAP": (110, 90, lambda x: ask.evidence(Part.makeCylinder(10, 20, V(), X, x).cut(ROD8), ROD8) == "PIN"),
    "SHALLOWEST_BORE": (1.8, 1.2, lambda x: find_cylinders(lettered_plate(x))),
    "LONG_PART": (70, 50, lambda x: long_rod(Faces(rod(5, 0, x)))),
    "WIDEST_BELT": (25, 30, lambda x: is_belt(*ask.placed(box((0, 300), (0, x), (0, 1.4))))),
    "THICKEST_BELT": (2.5, 3.5, lambda x: is_belt(*ask.placed(box((0, 300), (0, 20), (0, x))))),
    "BELT_GIRTH": (12, 16, lambda x: is_belt(*ask.placed(square_tube(x)))),
    "LARGEST_TOOTH": (5, 7, lambda x: has_toothed_belt(x, 35)),
    "FEWEST_TEETH": (35, 25, lambda x: has_toothed_belt(4, x)),
    "THICKEST_CORD": (1.75, 2.5, lambda x: is_cord(*ask.placed(rod(x, 0, 300)))),
    "THINNEST_SCREW": (4, 3, lambda x: long_rod(Faces(rod(x, 0, 300)))),
    "THICKEST_SCREW": (40, 50, lambda x: long_rod(Faces(rod(x, 0, 500)))),
    "THREAD_OVALITY": (1.2, 1.4, lambda x: long_rod(Faces(oval_bar(x)))),
    "SCREW_SLENDERNESS": (8, 6, lambda x: long_rod(Faces(rod(20, 0, 20 * x)))),
    "DRAWN_APART": (0.15, 0.25, lambda x: strength(Evidence.OVERLAP, 400, x) == strength(Evidence.OVERLAP, 400)),
    "LEVER_AREA": (16, 25, lever_on_a_tie_rod),
    "WIDEST_TIP": (11, 14, lambda x: head_lets_go(diameter=x)),
    "NARROWEST_TABLE": (90, 70, lambda x: head_lets_go(bed=x)),
    "SMALL_PART": (35, 25, lambda x: head_lets_go(work=x)),
    "MOST_TIPS": (2, 3, lambda x: head_lets_go(count=x)),
    "LEAST_ARM_SLANT": (8, 5, lambda x: "effector" in ask.doubted(delta(slant=x))),
    "ARM_REACH": (105, 160, lambda x: "effector" in ask.doubted(delta(drop=x))),
    "NEAR": (13, 17, lambda x: ask.on_the_slide(load(x))),
    "FAR": (45, 55, lambda x: "Nothing in the model is attached to" in ask.doubted({**slide(), "Load": [load(x)]})),
    "LONGEST_SPACER": (35, 45, is_on_spacers),
    "LONGEST_SPRING": (27, 33, lambda x: ask.on_the_slide(bed(200, 200, x))),
    "LEAST_COVER": (0.07, 0.05, lambda x: ask.on_the_slide(bed(330, 100 * 120 / x / 330))),
    "CLEAR_COVER": (0.3, 0.2, lambda x: ask.on_the_slide(bed(200, 60 / x), Wall=[box((101, 111), (-9, 9), (-30, 60))])),
    "ALOFT": (
        7,
        4,
        lambda x: (
            "Nothing in the model is attached to"
            in ask.doubted(
                {
                    **slide(),
                    "Plate": [box((-50, 50), (-60, 200), (15, 25))],
                    "Load": [box((-50, 50), (220, 280), (x - 40, 25))],
                }
            )
        ),
    ),
    "LONGEST_RIDER": (220, 260, lambda x: ask.scanned(stacked(8, x)).axes[1].rides_on),
    "ABREAST": (2.2, 2.8, lambda x: is_one_axis(along=30 * x)),
    "LEVEL_GUIDES": (80, 120, lambda x: is_one_axis(shift=x)),
    "WIDEST_AXIS": (700, 900, lambda x: is_one_axis(spacing=x)),
    "THINNEST_ENVELOPE": (
        90,
        70,
        lambda x: "plain block" in ask.doubted({**slide(), "Box": [box(about(100), about(100), (25, 25 + x))]}),
    ),
    "SMALLEST_ENVELOPE": (240, 160, lambda x: "plain block" in ask.doubted({**slide(), "Box": [load(0, x)]})),
    "CLEAR_LEAD": (4.25, 4.15, lambda x: is_up_in_doubt(x=x)),
    "COULD_STAND": (2.6, 2.4, lambda x: is_up_in_doubt(y=x)),
    "FOOT_HEIGHT": (8, 12, stands_on_its_base),
    "TABLE_SHARE": (70, 55, has_a_table),
    "DRAWN_ALONE": (80, 120, lambda x: "way is up" in ask.doubted(along_y_with_a_mast(x))),
    "SHARE_THAT_MATTERS": (60, 40, lambda x: ask.doubted({**slide(), "Load": [box((0, 50), (0, 50), (33, 33 + x))]})),
    "MOSTLY_HIDDEN": (55, 40, is_mostly_hidden),
    "HOUSING_WALL": (16, 20, only_houses),
    "BROAD_FACE": (120, 80, lambda x: facing(Faces(CUBE), Faces(box((0, 10), (0, x / 10), (21, 30))), 2, 2)[0]),
    "SLIGHT_CONTACT": (40, 80, rides_on_a_ledge),
    "TRAPPED_SHARE": (60, 80, is_blocked),
    "LARGEST_TIE": (35, 45, lambda x: is_free(cube_ahead(x, 60))),
    "TINY_PART": (6, 8, lambda x: is_free(cube_ahead(x, 150))),
    "FEWEST_CHAIN_LINKS": (4, 3, lambda x: is_free(*chain(x, 50))),
    "LARGEST_CHAIN_LINK": (80, 100, lambda x: is_free(*chain(4, x))),
    "RAIL_WIDTH": (0.3, 0.4, lambda x: has_a_block(rail=box((-150, 150), about(6 + x / 2), (0, 8)))),
    "RAIL_TOO_LOW": (1, 1.25, lambda x: ask.bearings(box((-150, 150), (-6, 6), (0, 8 - x)), block()) == ["MGN12H"]),
    "RAIL_TOO_HIGH": (0.5, 0.7, lambda x: has_a_block(rail=box((-150, 150), (-6, 6), (0, 8 + x)))),
    "BLOCK_SIDE": (0.7, 0.9, lambda x: has_a_block(block(width=27 + 2 * x))),
    "BLOCK_LENGTH_SHARE": (2.8, 3.6, lambda x: ask.bearings(RAIL, block(45.4 - x), name="MGN12H") == ["MGN12H"]),
    "BODY_ALONE": (32.5, 31.5, lambda x: ask.bearings(RAIL, block(x)) == ["MGN12C"]),
    "MAIN_FACE_SHARE": (9, 13, lambda x: has_a_block(block().fuse(box((0, x), about(x / 2), (13, 16))))),
    "NIPPLE_LENGTH": (7, 10, is_in_the_block),
    "LARGEST_BEARING": (
        350,
        450,
        lambda x: ask.material(Part.Compound([CUBE, CUBE.translated(V(x - 20))]), name="Motor") == "a motor",
    ),
    "THINNEST_SHAFT": (3, 2.4, lambda x: ask.rods(rod(x, 0, 100))),
    "SHAFT_SLENDERNESS": (3.5, 2.5, lambda x: ask.rods(rod(10, 0, 10 * x))),
    "SHAFT_SIZE": (0.25, 0.35, lambda x: ask.bearings(rod(10 - x, -200, 200), tube(10, 19, 29))),
    "PIN_SLENDERNESS": (10, 14, lambda x: ask.rods(rod(5, 0, 5 * x).fuse(rod(9, -4, 0)))[0].is_a_pin),
    "WEB_SHARE": (
        3.5,
        2,
        lambda x: ask.rods(rod(16, 0, 300).fuse(box((0, 300), about(x / 2), (-25, 0))).removeSplitter())[0].is_on_rail,
    ),
    "BUSHING_DIAMETER": (0.5, 0.7, lambda x: ask.bearings(ROD10, tube(10, 19 + x, 29))),
    "BUSHING_LENGTH": (1.5, 1.8, lambda x: ask.bearings(ROD8, tube(8, 15, 24 - x)) == ["LM8UU"]),
    "OVERSIZE_BORE": (1, 1.4, lambda x: ask.bearings(ROD10, tube(10 + x, 19.3, 29))),
    "FLANGE_SIZE": (1.7, 2.4, lambda x: ask.bearings(ROD12, flanged(12, 21, 30, 42 + x, 6))),
    "PILLOW_BLOCK_SECTION": (2.2, 2.8, lambda x: ask.bearings(ROD12, pillow_block(higher=-x)) == ["SC12UU"]),
    "PILLOW_BLOCK_LENGTH_SHARE": (4, 4.8, lambda x: ask.bearings(ROD12, pillow_block(longer=-x)) == ["SC12UU"]),
    "MOST_IN_ONE_BODY": (3, 4, lambda x: ask.bearings(ROD10, tube(10, 19, 29 * x)) == ["LM10UU"] * x),
    "TRUE_TO_SIZE": (0.12, 0.18, lambda x: ask.bearings(ROD10, rod(19 + x, 0, 29))),
    "CLOSE_TO_SIZE": (0.4, 0.6, lambda x: ask.seen(tube(10, 19, 29 + 2 * x))),
    "AS_GOOD": (0.2, 0.3, lambda x: ask.bearings(ROD8, tube(8, 15.5, 24.5 + x)) == ["LM8UU"]),
    "NAMED_MISFIT": (15.595, 16, lambda x: ask.bearings(tube(8, x, 25.2), ROD8, name="SM8") == ["SM8"]),
    "SMALL_CONTAINER": (4, 5, is_named_by_its_container),
    "LARGEST_NUT": (40, 50, lambda x: ask.is_a_screw(8, flanged(8, 10.2, x, 22, 3.5))),
    "BUSHING_FLANGE_SHARE": (11.5, 9, lambda x: ask.is_a_screw(25, flanged(25, 40, 80, 62, x))),
    "COUPLER_OVERLAP": (6, 4, lambda x: ask.is_a_screw(8, tube(8, 19, 25, 312.5 - x))),
    "THINNEST_BARE_ROD": (5, 4, lambda x: ask.seen(*bare_rods(x))),
    "ROD_END_SHARE": (36, 28, lambda x: ask.seen(*bare_rods(xs=(160 - x, 200 - x)))),
    "SHORTEST_SLEEVE": (12.5, 10, lambda x: "unknown_size" in ask.seen(ROD8, tube(8, 13, x))),
    "GUIDING_BORE": (28, 20, lambda x: ask.scanned({**slide(), "Other": bare_rods(xs=(0, x), z=200)}).sightings),
    "RAIL_SHARE": (170, 130, lambda x: any(h.is_rail for h in ask.held(bracket(50, 50 + x, top=-1)))),
    "LOOSE_BORE": (1.4, 1.8, lambda x: ask.held(bracket(0, 20, 8 + x))),
    "END_SHARE": (65, 85, lambda x: ask.held(box((0, x), (-20, 20), (-20, 1)))[0].length),
    "CLAMP_END_SHARE": (40, 50, lambda x: ask.held(bracket(x, x + 20, 9).cut(box((0, 99), (-0.5, 0.5), (0, 20))))),
    "END_GAP": (0.5, 0.7, lambda x: ask.held(bracket(-10, -x, 4))),
    "AT_THE_END": (10, 14, lambda x: ask.held(bracket(-30, -x))),
    "LONGEST_SPIGOT": (28, 36, lambda x: ask.held(bracket(x - 8, x, 5))),
    "SLIVER": (2.4, 1.6, lambda x: len(ask.held(bracket(0, 20), bracket(150, 150 + x))) == 2),
    "PARKED": (20, 28, is_parked),
    "SLIGHT_SUPPORT": (
        31,
        25,
        lambda x: len(ask.held(bracket(0, 20), bracket(140, 160, side=x), bracket(280, 300))) == 3,
    ),
    "LARGE_MEMBER": (
        90,
        70,
        lambda x: len(ask.held(*on_a_base(600), bracket(290, 310, side=24, top=x - 12), length=600)) == 3,
    ),
    "THICKEST_MOTOR": (100, 120, lambda x: ask.material(rod(x, 0, 250)) == "a motor"),
    "MOTOR_SHAFT_SHARE": (16, 20, lambda x: ask.material(tube(46, 52, 60), rod(x, -40, 70)) == "a motor"),
    "FEWEST_SLOT_FACES": (4, 2, lambda x: ask.material(grooved_table(x)) == "a slotted table"),
}


@pytest.mark.parametrize("name", LIMITS)
def test_just_inside_and_just_outside(doc, name):
    inside, outside, holds = LIMITS[name]
    assert hasattr(tolerances, name)
    assert (bool(holds(inside)), bool(holds(outside))) == (True, False)


def test_the_kinds_of_contact_rank_as_the_manual_says():
    large, small = 100.0**2, 1.0
    order = [
        strength(Evidence.JOINT),
        strength(Evidence.GRIP),
        strength(Evidence.SCREW),
        strength(Evidence.PIN, large),
        strength(Evidence.PIN, small),
        strength(Evidence.OVERLAP, large),
        tolerances.SEAT_STRENGTH,
        strength(Evidence.OVERLAP, 20.0**2),
        3 * strength(Evidence.GRAZE),
        strength(Evidence.OVERLAP, small, gap=0.3),
        strength(Evidence.CLASH),
        2 * strength(Evidence.GRAZE),
    ]
    assert order == sorted(order, reverse=True)


def test_the_points_of_a_mill_that_stands_on_its_base(doc):
    frame_scores, (frame, *_) = scores(mill())
    # Its feet are as wide as it is, and are one plate. Its bed is level, over its guides and under the head.
    assert frame_scores.standing(frame, 2, 1) == approx(2 + 0.6)
    assert frame_scores.work(frame)[0] == approx(1.2 + 0.5 + 1.6 + 0.6)


def test_the_points_for_legs_and_for_towers(doc):
    frame_scores, (frame, *_) = scores(on_legs())
    assert frame_scores.standing(frame, 2, 1) == approx(2 + 1 + 0.6 * 20**2 / 360**2)
    frame_scores, (frame, *_) = scores(delta())
    assert frame_scores.work(frame) == approx([3.5, 3.5, 0, 0, 0, 0])


def test_the_points_of_a_carriage_as_the_frame(doc):
    tree = ask.tree_of(ask.document({**slide(), "Bracket": [], "Base": []}))
    frame_scores, (rods, carriage) = FrameScores(tree, tree.links.members()), tree.nodes
    halvings = math.log2(math.hypot(400, 92, 12) / math.hypot(100, 120, 40))
    assert (frame_scores.as_frame(rods), frame_scores.as_frame(carriage)) == approx((0, -1.5 * halvings - 1.5 - 3))
    tree.links.graph.grounded.add(rods)
    assert frame_scores.as_frame(rods) == approx(1.5)


def test_the_priors_for_the_way_up(doc):
    def priors(document):
        return SidesUp(ask.graph_of(document), np.zeros(6), False).priors

    upright = App.Placement(V(), App.Rotation(V(0, 1, 0), 90))
    Bench(doc).rails("LM12UU", span=300)
    assert priors(ask.document(slide())) == approx([1.5, -1, 0.7, -1, 0, 0])
    assert priors(ask.document({name: moved(own, upright) for name, own in slide().items()}))[0] == approx(1.5 - 0.5)
    assert priors(doc)[0] == approx(1.5 + 3)
