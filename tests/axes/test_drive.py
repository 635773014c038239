"""The drive's settings, and the axes below, as they reach the model."""

import FreeCAD as App
import pytest
from pytest import approx
from support.bench import Bench, G, message
from support.gantry import gantry

from linear_bearing_wb import api


@pytest.fixture
def bench(doc):
    return Bench(doc).rails("LM12UU", xs=(-40, 40), ys=(-50, 50), span=400)


def in_world(model, points):
    return [approx(model.frame.world_point(point), abs=1e-9) for point in points]


def test_one_drive_or_several(bench):
    axis = bench.axis(drive_at=[(0, -70, 10), App.Vector(0, 70, 10)])
    model = api.check(axis).model
    assert in_world(model, (drive.at for drive in model.drive_points)) == [(0, -70, 10), (0, 70, 10)]
    assert [drive.is_screw for drive in model.drive_points] == [True, True]
    api.set_axis(axis, belt="GT2 9 mm")
    model = api.check(axis).model
    assert ([drive.is_screw for drive in model.drive_points], model.belts[0].axial_rigidity) == ([False, False], 25400)
    api.set_axis(axis, drive_at=(0, 5, 10), belt=None, drive_stiffness=80)
    model = api.check(axis).model
    assert in_world(model, (drive.at for drive in model.drive_points)) == [(0, 5, 10)]
    assert (model.belts, model.drive_stiffness) == ((), 80)


def test_pulleys_stay_with_the_frame_unless_they_are_on_the_carriage(doc, bench):
    axis = bench.axis(belt_tension=20, belt_pulleys=[(-220, 0, 0), ((0, 0, 30), "carriage"), (220, 0, 0)])
    for bushing in bench.bushings:
        bushing.Placement.Base.x += 50
    doc.recompute()
    for part in (*bench.bushings, *bench.shafts, *bench.supports):
        part.Placement.Base.z += 100
    model = api.check(axis).model
    (belt,) = model.belts
    assert in_world(model, (pulley.at for pulley in belt.pulleys)) == [(-220, 0, 100), (50, 0, 130), (220, 0, 100)]
    assert ([pulley.on_carriage for pulley in belt.pulleys], belt.tension) == ([False, True, False], approx(20))
    axis.Pulleys = axis.Pulleys[:1]
    assert "only one pulley" in message(api.check(axis), "invalid_input")


def test_a_carried_axis_is_given_the_acceleration_of_all_below_it(doc):
    x, y, z = gantry(doc)
    api.set_axis(x, acceleration=3, deceleration=5)

    def felt(axis):
        model = api.check(axis).model
        return {
            c.name: approx([abs(part) for part in model.frame.world_vector(c.acceleration)], abs=1e-9)
            for c in model.carriers
        }

    assert felt(x) == {}
    assert felt(y) == {"X": [5, 0, 0]}
    assert felt(z) == {"X": [5, 0, 0], "Y": [0, 2, 0]}


def test_a_carried_axis_is_checked_again_when_its_carrier_accelerates_harder(doc):
    x, _, z = gantry(doc)
    before = z.StaticSafety
    api.set_axis(x, acceleration=3 * G)
    doc.recompute()
    assert z.StaticSafety == approx(api.check(z).static_safety)
    assert z.StaticSafety < before
