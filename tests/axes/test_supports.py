import math

import FreeCAD as App
import Part
import pytest
from support.containers import V, at, container, feature, recomputed
from support.other_models import MODELS, NO_MODELS, WHY_SKIPPED

from linear_bearing_wb import api
from linear_bearing_wb.axes.supports import holders
from linear_bearing_wb.scene.scene import scene_of
from linear_bearing_wb.shapes.cylinders import cylinders_of, find_cylinders


def block(start, end):
    return Part.makeBox(40, 40, end - start, V(-20, -30, start))


def rod(diameter, start=-50, end=350):
    return Part.makeCylinder(diameter / 2, end - start, V(0, 0, start))


def prism(sides, across_flats, start=-50, end=350):
    radius = across_flats / 2 / math.cos(math.pi / sides)
    corners = [V(math.cos(2 * math.pi * i / sides), math.sin(2 * math.pi * i / sides), 0) for i in range(sides + 1)]
    return Part.Face(Part.makePolygon([c * radius + V(0, 0, start) for c in corners])).extrude(V(0, 0, end - start))


def half(sign):
    return Part.makeBox(60, 40, 400, V(-30, 0.2 if sign > 0 else -40.2, -50))


def bracket(start, end):
    return block(start, end).cut(rod(8))


def loose(start, end):
    return block(start, end).cut(rod(9))


def set_screw(at):
    return Part.makeCylinder(2, 8, V(0, 4, at), V(0, 1, 0))


def snap_clip(at):
    ring = rod(14, at, at + 6).fuse(Part.makeBox(4, 25, 6, V(-2, 5, at)))
    return ring.cut([rod(8.2), Part.makeBox(5, 10, 6, V(-2.5, -10, at))])


CASES = {
    "bracket": (lambda: [bracket(10, 30)], [(10, 30)]),
    "oversize": (lambda: [block(10, 30).cut(rod(8.5))], [(10, 30)]),
    "clearance hole": (lambda: [block(10, 30).cut(rod(9))], []),
    "longer than the shaft": (lambda: [bracket(-10, 15), bracket(290, 320)], [(0, 15), (290, 300)]),
    "blind hole": (lambda: [block(-10, 20).cut(rod(8, 0))], [(0, 20)]),
    "counterbore": (lambda: [bracket(10, 30).cut(rod(14, 22))], [(10, 22)]),
    "split clamp": (lambda: [bracket(10, 30).common(half(1)), bracket(10, 30).common(half(-1))], [(10, 30)]),
    "slit across": (lambda: [bracket(10, 30).cut(Part.makeBox(60, 30, 2, V(-30, -10, 19)))], [(10, 30)]),
    "frame": (lambda: [bracket(0, 300).cut(Part.makeBox(60, 40, 260, V(-30, -20, 20)))], [(0, 20), (280, 300)]),
    "polygonal hole": (lambda: [block(10, 30).cut(prism(12, 8.1))], [(10, 30)]),
    "blind hexagon": (lambda: [block(-10, 20).cut(prism(6, 8, 0))], [(0, 20)]),
    "wide polygon": (lambda: [block(10, 30).cut(prism(12, 10))], []),
    "spline faces": (lambda: [bracket(10, 30).toNurbs()], [(10, 30)]),
    "end plate with no hole": (lambda: [block(-5, 10)], [(0, 10)]),
    "clash in mid span": (lambda: [block(140, 160)], []),
    "collar": (lambda: [rod(16, 50, 58).cut(rod(8))], []),
    "nut": (lambda: [prism(6, 13, 50, 56).cut(rod(8))], []),
    "round flange": (
        lambda: [rod(26, 0, 10).cut([rod(8), *(rod(3).translated(V(x, 0, 0)) for x in (-9, 9))])],
        [(0, 10)],
    ),
    "ball bearing": (lambda: [rod(22, 50, 57).cut(rod(8))], []),
    "small square block": (lambda: [prism(4, 16, 50, 60).cut(rod(8))], [(50, 60)]),
    "clip beside brackets on a base": (
        lambda: [
            bracket(0, 20),
            bracket(280, 300),
            Part.makeBox(40, 5, 300, V(-20, -35, 0)),
            prism(4, 16, 50, 60).cut(rod(8)),
        ],
        [(0, 20), (280, 300)],
    ),
    "loose, with a set screw": (lambda: [loose(140, 160), set_screw(150)], [(140, 160)]),
    "loose, tapped for one": (lambda: [loose(10, 30).cut(set_screw(20))], [(10, 30)]),
    "loose and slit": (lambda: [loose(10, 30).cut(Part.makeBox(1.5, 20, 40, V(-0.75, 0, 0)))], [(10, 30)]),
    "loose and tapped in mid span": (lambda: [loose(140, 160).cut(set_screw(150))], []),
    "a loose collar": (lambda: [rod(16, 10, 18).cut(rod(9)), set_screw(14)], []),
    "screwed on by its ends": (lambda: [block(z, z + 6).cut(rod(4.5)) for z in (-6, 300)], [(0, 0), (300, 300)]),
    "screwed on with no hole": (lambda: [block(-6, 0), rod(4, -6, 10)], [(0, 0)]),
    "a washer on its end": (lambda: [rod(12, -1, 0).cut(rod(4.3)), rod(4, -3, 10)], []),
    "a plate behind a bracket": (lambda: [block(-6, 0).cut(rod(4.5)), bracket(10, 30)], [(10, 30)]),
    "a clip beside an end that is screwed on": (
        lambda: [*(block(z, z + 6).cut(rod(4.5)) for z in (-6, 300)), prism(4, 16, 8, 14).cut(rod(8))],
        [(0, 0), (300, 300)],
    ),
    "a clip that snaps on": (lambda: [bracket(0, 20), bracket(280, 300), snap_clip(40)], [(0, 20), (280, 300)]),
    "a clip on a shaft held at one end": (lambda: [bracket(0, 20), snap_clip(200)], [(0, 20)]),
    "a wiper": (lambda: [bracket(0, 20), bracket(280, 300), bracket(100, 101)], [(0, 20), (280, 300)]),
    "a slight clip with no base": (
        lambda: [bracket(0, 20), bracket(280, 300), prism(4, 16, 50, 60).cut(rod(8))],
        [(0, 20), (280, 300)],
    ),
    "a third on a spacer": (
        lambda: [
            *(bracket(z, z + 20) for z in (0, 140, 280)),
            *(Part.makeBox(40, 5, 20, V(-20, -35, z)) for z in (0, 140, 280)),
            Part.makeBox(40, 5, 300, V(-20, -40, 0)),
        ],
        [(0, 20), (140, 160), (280, 300)],
    ),
    "three with no base": (
        lambda: [bracket(0, 20), bracket(140, 160), bracket(280, 300)],
        [(0, 20), (140, 160), (280, 300)],
    ),
}


def found(doc, shapes, pose):
    container(doc, [feature(doc, shape) for shape in shapes], placement=pose)
    return holders(recomputed(doc), pose.Base, pose.Rotation.multVec(V(0, 0, 1)), 300, 8)


@pytest.mark.parametrize("pose", [at(), at(5, -70, 20, turn=(30, 140, 75))], ids=["upright", "turned"])
@pytest.mark.parametrize("case", CASES)
def test_what_holds_a_shaft(doc, case, pose):
    make, expected = CASES[case]
    result = found(doc, make(), pose)
    assert [(round(each.start, 2), round(each.end, 2)) for each in result] == expected
    assert not any(each.is_rail or each.doubt for each in result)


DOUBTFUL = {
    "wider than the shaft": lambda: [loose(280, 300)],
    "only touches": lambda: [block(300, 306)],
    "stands on nothing": lambda: [
        bracket(280, 300),
        bracket(60, 80),
        *(Part.makeBox(200, 5, 20, V(-100, -35, z)) for z in (0, 280)),
    ],
    "smaller": lambda: [
        bracket(280, 300),
        Part.makeBox(40, 5, 300, V(-20, -35, 0)),
        Part.makeBox(14, 40, 10, V(-7, -30, 60)).cut(rod(8)),
    ],
}


@pytest.mark.parametrize("words", DOUBTFUL)
def test_a_doubtful_support_is_a_finding_until_confirmed(doc, words):
    for shape in (rod(8, 0, 300), bracket(0, 20), *(rod(15, z, z + 24).cut(rod(8)) for z in (150, 190))):
        feature(doc, shape)
    for shape in DOUBTFUL[words]():
        feature(doc, shape)
    recomputed(doc)
    (axis,) = api.adopt(doc)
    (finding,) = (each for each in api.check(axis).findings if each.code == "support_doubtful")
    assert words in finding.message and len(api.check(axis).shafts[0].spans) == 1 + (
        words in ("smaller", "stands on nothing")
    )
    api.confirm(axis)
    assert all(each.code != "support_doubtful" for each in api.check(axis).findings)


def test_a_doubtful_support_on_a_shaft_of_ours(doc):
    api.add_shaft(doc, 8, 300)
    bushings = [api.add_bushing(doc, "LM8UU", at(z=z)) for z in (130, 170)]
    feature(doc, bracket(0, 20))
    feature(doc, loose(280, 300))
    recomputed(doc)
    assert "support_doubtful" in {each.code for each in api.check(api.add_axis(doc, bushings)).findings}


def test_a_rail_in_short_lengths(doc):
    result = found(doc, [Part.makeBox(5, 20, 90, V(-2.5, -22, z)).cut(rod(8)) for z in (0, 105, 210)], at())
    assert [(round(each.start), each.is_rail) for each in result] == [(0, True), (105, True), (210, True)]


def test_a_shaft_that_points_the_other_way(doc):
    feature(doc, bracket(10, 30))
    (holder,) = holders(recomputed(doc), V(0, 0, 300), V(0, 0, -1), 300, 8)
    assert (holder.start, holder.end) == pytest.approx((270, 290))


@pytest.mark.parametrize("groove", [lambda: rod(8), lambda: prism(4, 8)], ids=["round", "V"])
def test_a_rail_under_the_shaft(doc, groove):
    (holder,) = found(doc, [Part.makeBox(7, 20, 280, V(-3.5, -22, 10)).cut(groove())], at())
    assert (holder.start, holder.end, holder.is_rail) == (pytest.approx(10), pytest.approx(290), True)


def test_the_lips_of_a_bushing_seat_are_no_support(doc):
    api.add_bushing(doc, "LM8UU", at(z=100))
    assert found(doc, [bracket(80, 120).cut(rod(15, 88, 112))], at()) == []


def test_split_faces_make_one_cylinder():
    halves = [Part.makeCylinder(5, 10, V(0, 0, z), V(0, 0, 1), 180) for z in (0, 10)]
    halves += [each.rotated(V(), V(0, 0, 1), 180) for each in halves]
    tube = halves[0].fuse(halves[1:]).cut(rod(4, -1, 12))
    for shape in tube, tube.reversed():
        rows = sorted((c.inner, c.radius, c.start, c.end, c.coverage, c.solid) for c in find_cylinders(shape))
        assert rows == [pytest.approx((False, 5, 0, 20, 360, 0)), pytest.approx((True, 2, 0, 12, 360, 0))]
    assert find_cylinders(Part.makeCylinder(5, 10, V(), V(1, 0, 0), 100))[0].coverage == pytest.approx(100)


@pytest.mark.skipif(NO_MODELS, reason=WHY_SKIPPED)
@pytest.mark.parametrize(("name", "prefix", "count"), [("reprap_xy", "smooth-bar", 6), ("stage3", "rod", 4)])
def test_every_shaft_of_a_real_machine_is_held_near_both_ends(doc, name, prefix, count):
    scene = scene_of(App.openDocument(str(MODELS / f"{name}.FCStd")))
    shafts = [each for each in scene.instances if each.name.startswith(prefix)]
    assert len(shafts) == count
    for shaft in shafts:
        (c,) = cylinders_of(shaft)
        origin = shaft.placement.multVec(c.origin + c.direction * c.start)
        direction = shaft.placement.Rotation.multVec(c.direction)
        first, last = holders(scene, origin, direction, c.length, 2 * c.radius, {shaft.key})
        assert first.end < 35 and last.start > c.length - 35
