"""A bought part is one thing, however it is drawn."""

import FreeCAD as App
import Part
import pytest
from pytest import approx
from support.drawn import V, box, rod, show, show_all, slide, tube, upright_rod
from support.machines.hardware import downloaded_block, prism, slotted_table, spindle_motor, stepper
from support.scanned import ASKEW, adopted, carriages

from linear_bearing_wb import api
from linear_bearing_wb.scene.bodies import bodies_in
from linear_bearing_wb.scene.materials import proposed_density
from linear_bearing_wb.scene.scene import scene_of

POSES = pytest.mark.parametrize("pose", [None, ASKEW], ids=["square", "turned"])
RAIL = box((-150, 150), (-6, 6), (0, 8))
MGN12H_KG, MGN12H_LENGTH = 0.054, 45.4  # HIWIN's table


def plain_block(x=0):
    return box((x - 22.7, x + 22.7), (-13.5, 13.5), (3, 13)).cut(RAIL)


def on_a_rail(blocks, **more):
    head = box((-15, 15), (-30, 30), (13, 33))
    return {"Beam": [box((-170, 170), (-10, 10), (-20, 0))], "Rail": [RAIL], "Block": blocks, "Head": [head], **more}


def blocks_of(doc):
    return [block.part.name for rail in api.scan(doc).rails for block in rail.bushings]


@POSES
@pytest.mark.parametrize("is_one_object", [False, True])
def test_a_block_of_nine_solids_has_its_catalogue_mass_and_the_whole_travel(doc, is_one_object, pose):
    solids = list(downloaded_block("MGN12H"))
    assert len(solids) == 9
    show_all(doc, on_a_rail([Part.Compound(solids)] if is_one_object else solids), pose)
    (axis,) = adopted(doc)
    result = api.check(axis)
    assert result.free_travel == approx(300 - MGN12H_LENGTH)
    assert result.moving_mass == approx(30 * 60 * 20 * 2700e-9 + MGN12H_KG)


def test_a_stop_on_the_rail_meets_the_seal_and_not_the_steel_body(doc):
    show_all(doc, on_a_rail(list(downloaded_block("MGN12H")), Stop=[box((100, 110), (-10, 10), (0, 9)).cut(RAIL)]))
    assert api.check(*adopted(doc)).free_travel == approx(250 - MGN12H_LENGTH)


@POSES
def test_a_long_block_with_no_rail_is_told_by_its_caps(doc, pose):
    show(doc, *downloaded_block("MGN12H"), pose=pose)
    (seen,) = api.scan(doc).sightings
    assert (seen.code, "block MGN12H," in seen.message) == ("no_rail", True)


PROUD = {
    "seal screws": lambda: [rod(4, *xs, y, 9) for xs in ((22, 25), (-25, -22)) for y in (-9, 9)],
    "mounting screws": lambda: [upright_rod(5.5, x, y, 12, 19) for x in (-10, 10) for y in (-10, 10)],
    "a nipple on its side": lambda: [box((16, 20), (13, 19), (7, 11))],
}


@POSES
@pytest.mark.parametrize("has_rail", [True, False])
@pytest.mark.parametrize("what", PROUD)
def test_a_block_in_one_piece_with_what_stands_out_of_it(doc, what, has_rail, pose):
    show(doc, plain_block().fuse(PROUD[what]()), *[RAIL] * has_rail, pose=pose)
    assert blocks_of(doc) == ["MGN12H"] if has_rail else "block MGN12H," in api.scan(doc).problems[0]


def test_a_rail_and_block_that_are_all_splines(doc):
    show(doc, RAIL.toNurbs(), plain_block().toNurbs())
    assert blocks_of(doc) == ["MGN12H"]


@POSES
def test_blocks_in_one_piece_with_their_carriage(doc, pose):
    fused = box((-70, 70), (-30, 30), (13, 23)).fuse([plain_block(-40), plain_block(40)]).removeSplitter()
    show_all(doc, {**on_a_rail([]), "Head": [fused]}, pose)
    assert (blocks_of(doc), carriages(doc), api.scan(doc).problems) == (["MGN12H"] * 2, [["Head"]], [])
    result = api.check(*adopted(doc))
    assert result.free_travel == approx(300 - 80 - MGN12H_LENGTH)
    assert result.moving_mass == approx(fused.Volume * 2700e-9 + 2 * MGN12H_KG)


VOIDS = {
    "the balls' room": (lambda: tube(8, 15, 24).cut(tube(9, 13, 20)), "LM8UU"),
    "a void whose inner wall looks like a rod": (lambda: tube(8, 15, 45).cut(tube(8.4, 13, 41)), "LM8LUU"),
    "a bore that its seals close": (lambda: rod(15.3, -12, 12).cut(rod(8, -11, 11)), "LM8UU"),
}


@POSES
@pytest.mark.parametrize("void", VOIDS)
def test_a_bushing_with_a_closed_void(doc, void, pose):
    sleeve, name = VOIDS[void]
    housing = box((-15, 15), (-17, 17), (-11, 11)).cut(rod(15, -15, 15))
    show(doc, sleeve(), housing, rod(8, -150, 150), pose=pose)
    (shaft,) = api.scan(doc).shafts
    assert (shaft.length, [bushing.part.name for bushing in shaft.bushings]) == (approx(300), [name])
    assert len(api.check(*api.adopt(doc)).bushings) == 1


def test_the_void_in_a_bushing_is_not_taken_for_its_shaft(doc):
    show(doc, tube(8, 15, 24).cut(tube(8.6, 13, 20)))
    assert [seen.code for seen in api.scan(doc).sightings] == ["no_shaft"]


@pytest.mark.parametrize("is_lettered", [False, True])
def test_supports_whose_bores_are_splines_beside_a_true_hole(doc, is_lettered):
    shapes, slots = slide(), [box((-200, 200), (y, y + 3), (-24, -14)) for y in range(-49, 49, 7)]
    cradles = [bracket.cut([box((-200, 200), (-60, 60), (0, 20)), *slots]).toNurbs() for bracket in shapes["Bracket"]]
    true_faces = [rod(3, -200, 200, 0, -7), *[box((-200, 200), (y, y + 2), (-9, -7)) for y in (9, 19) if is_lettered]]
    show_all(doc, {**shapes, "Bracket": [cradle.cut(true_faces) for cradle in cradles]})
    assert [shaft.spans for shaft in api.check(*adopted(doc)).shafts] == [approx((380,))] * 2


def test_a_body_that_is_no_real_shape_does_not_stop_the_scan(doc):
    show_all(doc, {**slide(), "Endless": [Part.Plane(V(0, 0, -41), V(0, 0, 1)).toShape()]})
    assert carriages(doc) == [["Block", "Plate"]]


def proposed(doc):
    scene = scene_of(doc)
    return [proposed_density(scene, body)[1] for body in bodies_in(scene.instances)]


def lump():
    return box((0, 60), (0, 40), (0, 30))


TAKEN_FOR = {
    "a plain barrel": (lambda: [rod(42, 0, 84)], "Solid", "a motor"),
    "a spindle of several solids": (lambda: [Part.Compound(spindle_motor()[:3])], "Solid", "a motor"),
    "a tube with no shaft in it": (lambda: [tube(46, 52, 60)], "Solid", "printed"),
    "a stepper that is all splines": (lambda: [stepper(42, 42).toNurbs()], "Solid", "NEMA 17 motor, 42 mm"),
    "a stepper of a size with no table": (lambda: [stepper(35.2, 28)], "Solid", "NEMA 14 motor, 28 mm"),
    "a large one": (lambda: [stepper(86, 118)], "Solid", "NEMA 34 motor, 118 mm"),
    "a plain cube of that size": (lambda: [box((0, 35), (0, 35), (0, 35))], "Solid", "printed"),
    "a part number": (lambda: [lump()], "M_17HS4401", "a motor"),
    "several bodies with a motor's name": (
        lambda: [Part.Compound([lump(), lump().translated(V(60))])],
        "Servo",
        "a motor",
    ),
    "an extruded table": (lambda: [slotted_table(300, 180, 15)], "Solid", "aluminium"),
    "a machined table": (lambda: [slotted_table(400, 120, 40)], "Solid", "a slotted table"),
    "a plate with many corners": (
        lambda: [prism([(y, 90 + y % 20) for y in range(0, 200, 10)] + [(190, 0), (0, 0)], 0, 6)],
        "Solid",
        "printed",
    ),
}


@POSES
@pytest.mark.parametrize("what", TAKEN_FOR)
def test_motors_and_tables_are_not_weighed_as_plastic(doc, what, pose):
    shapes, name, expected = TAKEN_FOR[what]
    show(doc, *shapes(), name=name, pose=pose)
    if what == "a spindle of several solids":
        show(doc, spindle_motor()[3], pose=pose)
    assert set(proposed(doc)) - {"steel"} == {expected}


def test_the_clamp_round_a_spindle_is_no_motor(doc):
    show(doc, box((10, 50), (-45, 45), (-33, 33)).cut(rod(52, 0, 60)), *spindle_motor())
    assert proposed(doc) == ["printed", "a motor", "a motor", "a motor", "steel"]


def test_a_motor_is_told_by_its_own_label_and_not_by_its_carriage_s(doc):
    carriage = doc.addObject("App::Part", "Carriage")
    carriage.addObjects(show(doc, lump(), name="Motor"))
    link = doc.addObject("App::Link", "X_carriage")
    link.LinkedObject, link.Placement = carriage, App.Placement(V(0, 200, 0), App.Rotation())
    doc.recompute()
    assert set(proposed(doc)) == {"a motor"}


def coupled_screw(proud):
    coupler = rod(20, 280, 305).fuse(box((291, 293), (-1, 1), (8, 10 + proud)))
    motor = stepper(42.3, 40).mirror(V(156, 0, 0), V(1, 0, 0))
    nut = box((100, 120), (-17, 17), (-6, 6)).cut(rod(8, 0, 290))
    return [rod(8, 0, 290), nut, coupler.cut([rod(8, 279, 292), rod(5, 291, 306)]), motor]


@pytest.mark.parametrize("proud", [0.08, 1.2])
def test_a_lead_screw_whose_coupler_is_not_quite_round_is_offered_no_bushing(doc, proud):
    show(doc, *coupled_screw(proud))
    assert api.scan(doc).problems == []


CLAMP = box((-10, 10), (-15, 15), (-15, 15)).cut(rod(8, -10, 10))
CLAMPS = {
    "slit": (lambda: [CLAMP.cut(box((-10, 10), (-0.5, 0.5), (0, 15)))], True, []),
    "set screw": (lambda: [CLAMP.cut(upright_rod(4, 0, 0, 0, 15))], True, []),
    "all that holds the rod": (lambda: [CLAMP], False, []),
    "a slider between two ends": (lambda: [CLAMP], True, ["bare_bore"]),
}


@pytest.mark.parametrize("kind", CLAMPS)
def test_a_clamp_on_a_rod_is_offered_no_bushing(doc, kind):
    shapes, has_ends, expected = CLAMPS[kind]
    show(doc, rod(8, -100, 100), *shapes(), *(CLAMP.translated(V(x, 0, 0)) for x in (-90, 90) if has_ends))
    assert [seen.code for seen in api.scan(doc).sightings] == expected


def test_a_strap_with_screw_holes_is_no_belt_and_ends_the_travel(doc):
    show_all(doc, slide())
    (axis,) = adopted(doc)
    show(doc, box((100, 102), (-6, 6), (-30, 90)).cut(rod(3, 99, 103, 0, -25)))
    assert api.check(axis).free_travel == approx(190)
