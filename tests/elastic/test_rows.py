"""The ball-row factors against PRAX's Fig. 4, NSK's section 7 and Fig. 7, and statics."""

import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from linear_bearing_wb.calc.contact.rows import Ring, direction_factors, row_factors, rows_are_assumed
from linear_bearing_wb.errors import InputError
from linear_bearing_wb.parts.catalogue import find_part


@pytest.mark.parametrize(
    "rows, on_row, between, static, dynamic, deflection",
    [(4, 1.0, 1.414, 1.414, 1.15, 1.122), (5, 1.106, 1.618, 1.463, 1.19, 0.959), (6, 1.354, 1.732, 1.280, 1.06, 0.98)],
)
def test_the_makers_factors(rows, on_row, between, static, dynamic, deflection):
    factors = row_factors(rows, 180 / rows)
    assert Ring(rows).on_row[0] == approx(on_row, abs=5e-4)
    assert Ring(rows).on_row[0] * factors.static == approx(between, abs=5e-4)
    assert factors.static == approx(static, abs=5e-4)
    assert factors.dynamic == approx(dynamic, abs=5e-3)
    assert factors.deflection == approx(deflection, abs=5e-4)


@pytest.mark.parametrize("angle", [0.01, 1, 10, 30, 44])
def test_four_rows_are_statically_determinate(angle):
    near, far = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    factors = row_factors(4, angle)
    assert factors.static == approx(1 / near)
    assert factors.dynamic == approx((near ** (10 / 3) + far ** (10 / 3)) ** -0.3)
    assert factors.deflection == approx(near ** (5 / 3) + far ** (5 / 3))


def test_three_rows_gain_nothing_between_them():
    factors = row_factors(3, 60)
    assert (factors.static, factors.dynamic, factors.deflection) == approx((1, 2**-0.3, 2))


@pytest.mark.parametrize("rows", [3, 4, 5, 6, 7, 8, 12])
def test_factors_are_one_on_a_row_and_repeat(rows):
    step = 360 / rows
    for angle in (0, step, -720):
        assert tuple(vars(row_factors(rows, angle)).values()) == approx((1, 1, 1))
    for angle in (-11, step + 11, step - 11):
        assert vars(row_factors(rows, angle)) == approx(vars(row_factors(rows, 11)))


@pytest.mark.parametrize(
    "rows, angle", [(2, 0), (-4, 0), (4.5, 0), ("4", 0), (True, 0), (10**9, 0), (4, math.nan), (4, math.inf), (4, None)]
)
def test_bad_input(rows, angle):
    with pytest.raises(InputError):
        row_factors(rows, angle)


@pytest.mark.parametrize(
    "part, toward_opening",
    [("LM12UU-OP", 0.0), ("LB20NKY", 2 * math.cos(math.radians(72)) / 1.106), ("LB25NKY", 1 / 1.354)],
)
def test_an_open_type_has_its_rating_only_away_from_the_opening(part, toward_opening):
    static, dynamic, _ = direction_factors(find_part(part), np.array([0.0, math.pi / 2, math.pi, -math.pi]))
    assert static == approx([1, 1, toward_opening, toward_opening], abs=1e-3)
    assert dynamic[:2] == approx(1)
    assert dynamic[2] <= static[2]


@pytest.mark.parametrize("name, counts", [("SC8UU", (4, 5)), ("SC25UU", (5, 6)), ("SBR20UU", (4, 5))])
def test_an_unknown_row_count_takes_the_worst(name, counts):
    part, angles = find_part(name), np.linspace(-4, 4, 60).reshape(3, 20)
    known = [replace(part, ball_rows=count) for count in counts]
    assert rows_are_assumed(part) and not rows_are_assumed(known[0])
    least = np.minimum(*(direction_factors(other, angles)[1] for other in known))
    assert direction_factors(part, angles)[1] == approx(least)
