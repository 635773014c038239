"""Belt tension, several drives, and the acceleration of the axis below."""

import pytest
from pytest import approx
from support.bench import Bench, peaks

from linear_bearing_wb import api
from linear_bearing_wb.calc.model import Belt, Pulley

T = 20.0


def uprights(doc, part="LM8UU"):
    return Bench(doc).rails(part, xs=(-20, 20), ys=(-170, 170), span=300)


def across(doc, bench, **settings):
    """A second axis along Y, on the first one's carriage."""
    upper = Bench(doc, bench.pose.multiply(type(bench.pose)(bench.point(0, 0, 0), bench.vector(0, 0, 1), 90)))
    return upper, upper.rails("LM8UU", xs=(-20, 20), ys=(-20, 20), span=280).axis(**settings)


def test_a_pulley_takes_the_sum_of_its_two_spans():
    corner = Belt("B", T, (Pulley((0, 0, 0)), Pulley((100, 0, 0), True), Pulley((100, 50, 0), True)), is_loop=False)
    assert [pull.vector for pull in corner.pulls] == [approx((-T, T, 0)), approx((0, -T, 0))]


@pytest.mark.parametrize("method", ["catalogue", "elastic"])
def test_a_belt_across_the_carriage_pulls_each_side_in_with_twice_its_tension(doc, method):
    pulleys = [((0, -190, 0), "carriage"), ((0, 190, 0), "carriage")]
    result = uprights(doc).check(belt_tension=T, belt_pulleys=pulleys, method=method, stroke=0.01)
    assert [b.peak_force[1] for b in result.bushings] == approx([T, T, -T, -T], rel=1e-3)
    assert result.max_deflection > 0.1


def test_pulleys_on_the_frame_load_nothing(doc):
    assert peaks(uprights(doc).check(belt_tension=T)) == [0] * 4


def test_the_belt_of_a_carried_axis_loads_the_axis_below(doc):
    bench = uprights(doc)
    _, upper = across(doc, bench, belt_tension=T)
    assert peaks(bench.check([upper])) == approx([T] * 4)
    assert peaks(api.check(upper)) == [0] * 4


@pytest.mark.parametrize("method", ["catalogue", "elastic"])
def test_two_screws_in_step_take_the_moment_between_them(doc, method):
    screws = [(0, -150, 0), (0, 150, 0)]
    result = uprights(doc).check(force=(-60, 0, 0), at=(0, 100, 0), drive_at=screws, seal_drag=1e-9, method=method)
    assert peaks(result) == approx([0] * 4, abs=1e-6)
    assert [thrust for _, _, thrust in result.drive.each] == approx([10, 50])


def test_two_screws_leave_the_other_moment_to_the_guides(doc):
    result = uprights(doc).check(force=(-60, 0, 0), at=(0, 100, 30), drive_at=[(0, -150, 0), (0, 150, 0)])
    assert peaks(result) == approx([60 * 30 / 40 / 2] * 4)


def test_two_belts_only_share_the_thrust(doc):
    belts = {"drive_at": [(0, -150, 0), (0, 150, 0)], "drive_kind": "belt"}
    assert peaks(uprights(doc).check(force=(-60, 0, 0), at=(0, 100, 0), **belts)) == approx([60 * 100 / 40 / 2] * 4)


def test_a_carried_axis_feels_the_acceleration_of_its_carrier(doc):
    bench = uprights(doc)
    _, upper = across(doc, bench)
    api.add_mass(upper, 2.0, (0, 0, 0))
    # 0.1 s to speed up, as long to brake, and 0.1 s between.
    bench.axis([upper], stroke=100, speed=0.5, acceleration=5)
    result = api.check(upper)
    load = result.moving_mass * 5 / 4
    assert peaks(result) == approx([load] * 4)
    assert result.bushings[0].mean_load == approx(load * (2 / 3) ** (1 / 3))
    assert any("5 m/s²" in text for text in result.assumptions)
