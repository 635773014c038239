"""The elastic method rates no bushing above its maker."""

import numpy as np
import pytest
from pytest import approx
from support.elastic_axes import RIGID, WEIGHTLESS, axis, shaft, slide, with_bushings

from linear_bearing_wb.calc.check import check
from linear_bearing_wb.calc.contact.equilibrium import ElasticAxis
from linear_bearing_wb.calc.contact.hertz import sleeve_stress
from linear_bearing_wb.calc.model import Force
from linear_bearing_wb.parts.catalogue import find_part

MOMENT = 500.0


def lift(name, count, moment=MOMENT):
    part = find_part(name)
    places = [(0, (i - (count - 1) / 2) * part.length) for i in range(count)]
    couple = (Force("Load", (-moment / 50, 0, 0), (0, 0, 50)),)
    return axis(name, [shaft(part.bore, modulus=RIGID)], places, forces=couple, gravity=WEIGHTLESS)


@pytest.mark.parametrize(
    ("name", "count", "coefficient"), [("LM8LUU", 1, 0.302), ("LM20LUU", 1, 0.164), ("LM8UU", 2, 0.128)]
)
def test_a_moment_gives_thks_load_and_shows_it(name, count, coefficient):
    result = check(lift(name, count))
    assert [b.peak_load for b in result.bushings] == approx([coefficient * MOMENT] * count)
    assert result.life_km == approx(result.catalogue.life_km)
    assert any("maker's coefficient" in reason for reason in result.elastic.reasons)


@pytest.mark.parametrize(("name", "coefficient"), [("LM8UU", 0.128), ("LM12UU", 0.097), ("LM20UU", 0.071)])
def test_thks_coefficient_for_a_pair_is_that_of_a_running_clearance(name, coefficient):
    moment = 0.1 * find_part(name).dynamic_rating / coefficient

    def over_thks(clearance):
        model = with_bushings(lift(name, 2, moment), clearance=clearance)
        states = ElasticAxis(model, check(model).cycle).over_cycle(np.full(2, np.pi / 2))
        return states.solution.static.max() / moment / coefficient

    ratios = [over_thks(gap) for gap in (0.0, 0.005, 0.01, 0.02)]
    print(name, np.round(ratios, 2))
    assert ratios == sorted(ratios) and ratios[0] < 0.65 and ratios[-1] > 1


@pytest.mark.parametrize("name", ["SBR20UU", "LM20UU-OP", "LM16UU-OP", "L1742.020"])
@pytest.mark.parametrize("load", [(0, 0, -400), (0, 150, -400)])
def test_an_open_bushing_gains_nothing_on_its_table(name, load):
    part = find_part(name)
    result = check(slide(name, held="rail", forces=(Force("Load", load, (0, 0, 0)),), gravity=WEIGHTLESS))
    each = np.linalg.norm(load) / 4
    assert result.life_km <= 1.001 * 50 * (part.dynamic_rating / 1.5 / each) ** 3
    assert result.static_safety <= 1.001 * part.static_rating / each


def test_a_bushing_that_only_has_preload_shows_what_its_balls_carry():
    result = check(with_bushings(slide(gravity=WEIGHTLESS), clearance=-0.002))
    assert result.bushings[0].peak_load == approx(find_part("LM12UU").static_rating / result.static_safety)


def test_the_stress_in_the_sleeve_is_prax_formula_3():
    ball, rod, kgf = 1.5, 10.0, 4.0  # radii
    expected = 186 * (2 / ball - 1 / (rod + 2 * ball)) ** (2 / 3) * kgf ** (1 / 3)
    assert sleeve_stress(kgf * 9.80665, 2 * ball, 2 * rod) / 9.80665 == approx(expected, rel=3e-3)
    detail = check(lift("LM8UU", 1)).as_dict()["elastic"]["bushings"][0]
    assert 0.8 * detail["hertz_stress_MPa"] < detail["sleeve_stress_MPa"] < detail["hertz_stress_MPa"]
