"""One bushing under the solver: the makers' factors, and what PRAX says of the load build-up k."""

import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from support.elastic_axes import lone_bushing

from linear_bearing_wb.calc.check import check
from linear_bearing_wb.calc.contact.hertz import contact_constant

# PRAX's example has six rows of nine balls.
BALL, PER_ROW, LOAD = 4.0, 9, 300.0
HALF_ROW = BALL * PER_ROW / 2


def prax_bushing(eccentricity, clearance=0.0):
    model = lone_bushing(
        "LM30UU", LOAD, eccentricity * HALF_ROW, clearance=clearance, ball_diameter=BALL, balls_per_row=PER_ROW
    )
    return check(model).elastic.bushings[0]


@pytest.mark.parametrize("part, life_km", [("LM8UU", 50 * (265 / 150) ** 3), ("LB20NY", 50 * (610 / 150) ** 3)])
def test_a_centred_load_on_a_row_gives_the_catalogue_life(part, life_km):
    result = check(lone_bushing(part, 100.0))  # fW is 1.5
    assert result.life_km == approx(life_km, rel=1e-4)
    assert result.static_safety == approx(result.catalogue.static_safety, rel=1e-4)
    assert result.elastic.bushings[0].slope_factor == approx(1, rel=1e-4)


@pytest.mark.parametrize(
    "part, rows, static, dynamic, deflection",
    [("LM8UU", 4, 1.414, 1.15, 1.122), ("LM20UU", 5, 1.463, 1.19, 0.959), ("LM30UU", 6, 1.280, 1.06, 0.98)],
)
def test_the_solver_gives_the_makers_row_factors(part, rows, static, dynamic, deflection):
    on_row = check(lone_bushing(part, 100.0))
    between = check(lone_bushing(part, 100.0, row_angle=math.pi / 2 + math.pi / rows))
    assert between.static_safety / on_row.static_safety == approx(static, abs=1e-3)
    assert between.elastic.bushings[0].row_factor == approx(dynamic, abs=5e-3)
    assert between.displacement / on_row.displacement == approx(deflection, abs=1e-3)
    assert on_row.elastic.bushings[0].best_row_offset == approx(180 / rows, abs=0.01)
    assert on_row.elastic.bushings[0].best_life_km == approx(between.life_km, rel=1e-4)


def test_k_rises_with_eccentricity():
    build_ups = [prax_bushing(e).build_up for e in (0, 0.25, 0.5, 1, 2)]
    assert build_ups[0] == approx(1 / 1.354, abs=1e-3)
    assert np.all(np.diff(build_ups) > 0)


@pytest.mark.parametrize("eccentricity", [0, 0.5, 1])
def test_k_rises_with_clearance(eccentricity):
    assert np.all(np.diff([prax_bushing(eccentricity, gap).build_up for gap in (0, 0.001, 0.002)]) > 0)


@pytest.mark.parametrize("eccentricity", [0, 0.25, 0.5])
def test_moderate_preload_lowers_k_and_heavy_preload_raises_it(eccentricity):
    none, moderate, heavy = (prax_bushing(eccentricity, gap).build_up for gap in (0, -0.001, -0.01))
    assert moderate < none < heavy


def test_k_is_least_where_prax_recommends():
    """Its a, the preload over the shaft's offset, should be 0.6 to 0.8."""
    gaps = -np.array([0.5, 1.0, 1.3, 1.5, 1.6, 1.7, 1.8, 1.9, 2.1, 2.5, 3.0]) / 1000
    results = [
        check(lone_bushing("LM30UU", LOAD, clearance=g, ball_diameter=BALL, balls_per_row=PER_ROW)) for g in gaps
    ]
    best = np.argmin([result.elastic.bushings[0].build_up for result in results])
    print(f"a = {-gaps[best] / results[best].displacement:.2f}")
    assert 0.6 <= -gaps[best] / results[best].displacement <= 0.8


def test_preload_alone_loads_every_ball_alike():
    result = check(lone_bushing("LM8UU", 0.0, clearance=-0.002, ball_diameter=2.0, balls_per_row=6))
    detail = result.elastic.bushings[0]
    ball_load = contact_constant(2.0, 8.0) * 0.002**1.5
    assert np.array(detail.ball_loads) == approx(np.full((4, 6), ball_load))
    assert detail.preload == approx(6 * ball_load)
    assert detail.build_up is None
    assert result.life_km == approx(50 * (265 / (1.5 * 6 * ball_load * 4**0.3)) ** 3)
    assert "preload" in [finding.code for finding in result.findings]


def test_clearance_adds_to_the_displacement_of_four_rows():
    tight, loose = (check(lone_bushing("LM8UU", 50.0, clearance=gap)) for gap in (0.0, 0.02))
    assert loose.displacement - tight.displacement == approx(0.02, rel=1e-3)
    assert loose.life_km == approx(tight.life_km, rel=1e-4)


def test_plates_rock_by_half_a_degree_before_they_carry_a_moment():
    detail = check(lone_bushing("L1740.020", 100.0, arm=2.0)).elastic.bushings[0]
    assert detail.moment == approx(200, rel=1e-4)
    assert math.radians(0.5) < detail.tilt < math.radians(0.52)


def test_an_open_type_pulled_toward_its_opening():
    model = lone_bushing("LB25NKY", 100.0, orientation=-math.pi / 2)
    result = check(model)
    assert result.static_safety == approx(1960 / 1.354 / 100, rel=1e-3)
    assert result.elastic.bushings[0].best_row_angle is None
    assert "load_toward_opening" in [finding.code for finding in result.findings]
    turned = replace(model, bushings=(replace(model.bushings[0], orientation=math.pi / 2),))
    assert check(turned).static_safety == approx(1960 / 100, rel=1e-4)
