"""How the figures depend on slope and on the estimated balls. With -s these print the manual's tables."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from support.elastic_axes import lone_bushing, slide, with_bushings

from linear_bearing_wb.calc.check import check
from linear_bearing_wb.calc.contact import method
from linear_bearing_wb.calc.contact.balls import estimate_balls
from linear_bearing_wb.calc.contact.hertz import contact_constant
from linear_bearing_wb.calc.life.factors import slope_limit
from linear_bearing_wb.calc.model import Mass
from linear_bearing_wb.parts.catalogue import find_part


def table(span):
    return slide("LM12UU", span, masses=(Mass("Table", 10.0, (0.0, 0.0, 40.0)),))


def figures(model):
    result = check(model)
    stress = max(bushing.hertz_stress for bushing in result.elastic.bushings)
    return np.array([result.life_km, result.static_safety, stress, result.displacement])


def tilted_by_hand(part, load, tilt):
    """The slope factor and the moment of a bushing that is held at this tilt, by bisection on its offset."""
    balls = estimate_balls(part)
    cosines = np.cos(2 * np.pi * np.arange(part.ball_rows) / part.ball_rows)[:, None]

    def ball_loads(tilt):
        low, high = 0.0, 1.0
        for _ in range(60):
            offset = (low + high) / 2
            approach = np.maximum((offset + tilt * balls.stations) * cosines, 0)
            loads = contact_constant(balls.diameter, part.bore) * approach**1.5
            low, high = (offset, high) if (loads * cosines).sum() < load else (low, offset)
        return loads

    square, tilted = ball_loads(0.0), ball_loads(tilt)
    return ((square ** (10 / 3)).sum() / (tilted ** (10 / 3)).sum()) ** 0.3, (tilted * cosines * balls.stations).sum()


@pytest.mark.parametrize("name", ["LM8UU", "LM12UU", "LM20UU", "LM30UU", "LM50UU", "LM12LUU"])
def test_the_slope_factor_at_prax_limit(name):
    part, found = find_part(name), []
    for share in (0.1, 0.25, 0.5, 1.0):
        load = share * part.dynamic_rating
        factor, moment = tilted_by_hand(part, load, slope_limit(part))
        detail = check(lone_bushing(name, load, moment / load)).elastic.bushings[0]
        assert (detail.slope_factor, detail.tilt) == approx((factor, slope_limit(part)), rel=1e-3)
        found.append(detail.slope_factor)
    print(name, np.round(found, 2))
    assert found == sorted(found)


def test_life_falls_as_the_span_grows():
    lives = []
    for span in (150, 200, 300, 400, 600):
        result = check(table(span))
        slope = max(shaft.max_slope / shaft.slope_limit for shaft in result.catalogue.shafts)
        factor = min(bushing.slope_factor for bushing in result.elastic.bushings)
        lives.append(result.life_km / result.catalogue.life_km)
        print(f"span {span}: slope / limit {slope:.2f}, slope factor {factor:.2f}, life ratio {lives[-1]:.3f}")
    assert [1, *lives] == sorted([1, *lives], reverse=True)


@pytest.mark.parametrize("span", [200, 400])
def test_the_loaded_length_matters_more_than_how_it_is_divided(span):
    model, balls = table(span), estimate_balls(find_part("LM12UU"))
    reference, change = figures(model), {}
    for size, count in ((5 / 6, 6), (5 / 4, 4), (0.8, 5), (1.2, 5), (1, 4), (1, 6)):
        changed = with_bushings(model, ball_diameter=size * balls.diameter, balls_per_row=count)
        change[size, count] = figures(changed) / reference
        print(f"span {span}, size x {size:.2f}, {count} balls:", np.round(100 * (change[size, count] - 1)))
    for gap in (0.005, -0.001):
        print(
            f"span {span}, clearance {gap}:",
            np.round(100 * (figures(with_bushings(model, clearance=gap)) / reference - 1)),
        )
    assert change[1, 6][0] < change[5 / 6, 6][0] < 1 < change[5 / 4, 4][0] < change[1, 4][0]
    assert all(ratios[3] == approx(1, abs=0.04) for ratios in change.values())


def test_without_tilt_the_life_does_not_depend_on_the_balls():
    lives = [
        check(lone_bushing("LM20UU", 99.0, ball_diameter=d, balls_per_row=n)).life_km for d, n in ((2, 12), (5, 3))
    ]
    assert lives[0] == approx(lives[1], rel=1e-4)


def test_the_sweep_is_fine_enough(monkeypatch):
    model = replace(table(400), masses=(Mass("Table", 10.0, (20.0, 15.0, 40.0)),))
    usual = figures(model)
    monkeypatch.setattr(method, "STEPS_PER_SPAN", 100)
    assert usual == approx(figures(model), rel=0.005)
