"""NB's Tables 1-4 to 1-6. P1 to P4 stand at (-X/2, Y/2), (X/2, Y/2), (-X/2, -Y/2) and (X/2, -Y/2)."""

import math

import pytest
from pytest import approx
from support.bench import Bench, G, codes, peaks

from linear_bearing_wb import api

W, X, Y = 200.0, 160.0, 200.0
SIGNS = [(-1, 1), (1, 1), (-1, -1), (1, -1)]
# THK's coefficients for LM20, in 1/mm
E1, E2 = 0.257, 0.071


def four(doc):
    return Bench(doc).rails("LM20UU", xs=(-X / 2, X / 2), ys=(Y / 2, -Y / 2))


def components(result, index):
    return [bushing.peak_force[index] for bushing in result.bushings]


@pytest.mark.parametrize(("x0", "y0"), [(30, 20), (150, 130)], ids=["inside", "overhung"])
def test_table_1_4_horizontal(doc, x0, y0):
    result = four(doc).check(force=(0, 0, -W), at=(x0, y0, 50))
    expected = [W / 4 + sx * x0 * W / (2 * X) + sy * y0 * W / (2 * Y) for sx, sy in SIGNS]
    assert components(result, 2) == approx([-load for load in expected])
    assert peaks(result) == approx([abs(load) for load in expected])


def test_table_1_4_moving_rails(doc):
    bench = four(doc)
    result = bench.check(force=(0, 0, -W), at=(330, 0, 0), stroke=300, shafts_move=True)
    # The load stands 330 mm from the middle of the shafts, which goes 150 mm each way.
    near, far = 180, 480
    assert peaks(result) == approx([abs(W / 4 + sx * far * W / (2 * X)) for sx, _ in SIGNS])
    least, most = (W / 4 + x0 * W / (2 * X) for x0 in (near, far))
    cubic_mean = ((most**4 - least**4) / (4 * (most - least))) ** (1 / 3)
    assert result.bushings[1].mean_load == approx(cubic_mean, rel=1e-4)


def test_table_1_5_side_mounted(doc):
    x0, l1 = 40, 90
    result = four(doc).check(force=(0, -W, 0), at=(x0, 0, l1))
    assert components(result, 2) == approx([sy * l1 * W / (2 * Y) for _, sy in SIGNS])
    assert components(result, 1) == approx([-(W / 4 + sx * x0 * W / (2 * X)) for sx, _ in SIGNS])
    assert peaks(result)[1] == approx(math.hypot(l1 * W / (2 * Y), W / 4 + x0 * W / (2 * X)))


def test_table_1_5_vertical(doc):
    l1, l2 = 110, 35
    result = four(doc).check(force=(-W, 0, 0), at=(0, l2, l1 + 20), drive_at=(0, 0, 20))
    assert [abs(p) for p in components(result, 2)] == approx([l1 * W / (2 * X)] * 4)
    assert [abs(p) for p in components(result, 1)] == approx([l2 * W / (2 * X)] * 4)


def test_table_1_5_acceleration(doc):
    kg, l1, speed, t1, t3 = 20, 60, 0.5, 0.1, 0.25
    axis = four(doc).axis(gravity=(0, 0, -G), stroke=400, speed=speed, acceleration=speed / t1, deceleration=speed / t3)
    api.add_mass(axis, kg, (0, 0, l1))
    rear = api.check(axis).bushings[0]
    own = 0.087 * G
    accelerating = kg * G / 4 * (1 + 2 * speed * l1 / (G * t1 * X)) + own
    braking = kg * G / 4 * (1 - 2 * speed * l1 / (G * t3 * X)) + own
    assert rear.step_loads[:3] == approx((accelerating, kg * G / 4 + own, braking))
    distances = [25, 312.5, 62.5] * 2
    mean = (sum(p**3 * s for p, s in zip(rear.step_loads, distances)) / 800) ** (1 / 3)
    assert (rear.mean_load, rear.peak_load) == approx((mean, accelerating))


def test_table_1_6_two_horizontal_axes_with_one_bushing_each(doc):
    l1, l2 = 12, 30
    result = Bench(doc).rails("LM20UU", xs=(0,), ys=(Y / 2, -Y / 2)).check(force=(0, 0, -W), at=(l1, l2, 0))
    assert peaks(result)[0] == approx(W / 2 + W * l2 / Y + E1 * W * l1 / 2)


@pytest.mark.parametrize(("l1", "l2"), [(0, 15), (40, 15)])
def test_table_1_6_two_sideways_axes(doc, l1, l2):
    result = Bench(doc).rails("LM20UU", xs=(0,), ys=(Y / 2, -Y / 2)).check(force=(0, -W, 0), at=(l2, 0, l1))
    # NB adds the two radial parts; on a round shaft they add as vectors.
    assert peaks(result) == approx([math.hypot(W / 2, W * l1 / Y) + E1 * W * l2 / 2] * 2)


def test_table_1_6_two_vertical_axes(doc):
    l1, l2 = 25, 10
    result = Bench(doc).rails("LM20UU", xs=(0,), ys=(Y / 2, -Y / 2)).check(force=(-W, 0, 0), at=(0, l2, l1))
    assert peaks(result) == approx([E1 * W * l1 / 2 + E1 * W * l2 / 2] * 2)


def test_table_1_6_one_horizontal_axis(doc):
    result = Bench(doc).rails("LM20UU", xs=(0,), ys=(0,)).check(force=(0, 0, -W), at=(10, 0, 0))
    assert peaks(result) == approx([W + E1 * W * 10])
    assert codes(result)["free_to_turn"] == "warning"


def test_table_1_6_one_vertical_axis(doc):
    result = Bench(doc).rails("LM20UU", xs=(0,), ys=(0,)).check(force=(-W, 0, 0), at=(0, 4, 9))
    assert peaks(result) == approx([E1 * W * 9 + E1 * W * 4])


def test_a_touching_pair_takes_e2_and_the_contact_factor(doc):
    result = Bench(doc).rails("LM20UU", xs=(-21, 21), ys=(0,)).check(force=(0, 0, -W), at=(30, 0, 0), load_factor=1)
    load = W / 2 + E2 * W * 30
    assert peaks(result) == approx([load] * 2)
    assert result.life_km == approx(50 * (0.81 * 863 / load) ** 3)
    assert result.static_safety == approx(0.81 * 1370 / load)


def test_a_touching_pair_on_each_shaft_shares_the_moment(doc):
    result = Bench(doc).rails("LM20UU", xs=(-22, 22)).check(force=(0, 0, -W), at=(30, 0, 0))
    assert peaks(result) == approx([W / 4 + E2 * W * 30 / 2] * 4)


def test_bushings_a_tenth_of_their_length_apart_are_not_in_contact(doc):
    result = Bench(doc).rails("LM20UU", xs=(-23.2, 23.2)).check(force=(0, 0, -W), at=(30, 0, 0))
    assert result.bushings[0].factors.contact == 1
    assert peaks(result)[1] == approx(W / 4 + E2 * W * 30 / 2)


def test_bushings_a_third_of_their_length_apart_are_a_lever(doc):
    result = Bench(doc).rails("LM20UU", xs=(-28, 28)).check(force=(0, 0, -W), at=(30, 0, 0))
    assert peaks(result)[1] == approx(W / 4 + 30 * W / (2 * 56))


@pytest.mark.parametrize(("count", "factor"), [(3, 0.72), (4, 0.66), (5, 0.61), (6, 0.60), (7, 0.60)])
def test_contact_factor(doc, count, factor):
    result = Bench(doc).rails("LM8UU", xs=[24 * i for i in range(count)]).check(force=(0, 0, -W))
    assert {bushing.factors.contact for bushing in result.bushings} == {factor}


def test_a_slight_stagger_is_no_lever(doc):
    bench = Bench(doc).rails("LM20UU", xs=(-0.5,), ys=(-100,)).rails("LM20UU", xs=(0.5,), ys=(100,))
    assert peaks(bench.check(force=(0, -W, 0), at=(15, 0, 0))) == approx([W / 2 + E1 * W * 15 / 2] * 2)


def test_torque_on_a_lone_shaft_fails(doc):
    result = Bench(doc).rails("LM20UU", ys=(0,)).check(force=(0, 0, -W), at=(0, 25, 0))
    assert codes(result)["free_to_turn"] == "fail"
    assert "5 N m" in result.findings[0].message


def test_a_self_aligning_bushing_gives_no_life_under_a_moment(doc):
    result = Bench(doc).rails("L1740.020", xs=(0,)).check(force=(0, 0, -W), at=(20, 0, 0))
    assert codes(result)["moment_not_rated"] == "warning"
    assert (result.life_km, result.static_safety, peaks(result)) == (None, None, [None, None])


def test_a_borrowed_coefficient_is_marked(doc):
    result = Bench(doc).rails("LB20NY", xs=(0,)).check(force=(0, 0, -W), at=(5, 0, 0))
    assert codes(result)["moment_estimated"] == "warning"
    assert peaks(result) == approx([W / 2 + 0.307 * W * 5 / 2] * 2)  # NB's SM20


def test_an_unloaded_bushing_has_no_life(doc):
    result = four(doc).check(force=(0, 0, -W), at=(0, Y / 2, 0), load_factor=1).as_dict()
    assert [row["life_km"] for row in result["bushings"]] == [approx(50 * 8.63**3)] * 2 + [None] * 2
    assert result["life_km"] == approx(50 * 8.63**3)
