"""A pass by the catalogue method is never an unremarked fail by the elastic one, and a sound machine raises nothing."""

from dataclasses import replace

import pytest
from pytest import approx
from support.bench import Bench, G, codes, message
from support.elastic_axes import axis, shaft, slide
from support.layouts import BALL_BUSHINGS, layout

from linear_bearing_wb import api
from linear_bearing_wb.calc.check import check
from linear_bearing_wb.calc.model import Carrier, Duty, Mass, Requirements


@pytest.mark.parametrize("seed", range(6 * len(BALL_BUSHINGS)))
def test_a_limit_that_the_elastic_method_just_misses_is_remarked(seed):
    model = layout(seed, BALL_BUSHINGS)
    elastic = check(replace(model, method="elastic"))
    limits = [Requirements()]
    if elastic.life_h:
        limits = [Requirements(required_life_h=1.01 * elastic.life_h)]
        limits.append(Requirements(min_static_safety=1.01 * elastic.static_safety))
    elif elastic.verdict != "fail":
        return
    if elastic.max_deflection and seed % 3 == 0:
        limits.append(Requirements(max_deflection=0.99 * elastic.max_deflection))
    if elastic.displacement and seed % 3 == 1:
        limits.append(Requirements(max_displacement=0.99 * elastic.displacement))
    if seed % 3 == 2 and elastic.natural_frequency:
        limits.append(Requirements(min_frequency=1.01 * elastic.natural_frequency))
    for requirements in limits:
        result = check(replace(model, requirements=requirements))
        assert result.verdict == "fail" or codes(result).get("method_premise") == "warning", requirements


def three_on_a_shaft(part="LM20UU", **fields):
    shafts = [shaft(20, y, span=760, held="clamped") for y in (-80, 80)]
    places = [(on, x) for on in (0, 1) for x in (-100, 0, 100)]
    loads = {"masses": (Mass("Load", 20, (0, 0, 0)),), "duty": Duty(cycles_per_minute=20)}
    return axis(part, shafts, places, **{"method": "catalogue", **loads, **fields})


@pytest.mark.parametrize("hours", [None, 20_000])
def test_three_on_a_shaft_get_the_elastic_figure_beside_theirs(hours):
    model = three_on_a_shaft(requirements=Requirements(required_life_h=hours))
    result, elastic = check(model), check(replace(model, method="elastic"))
    assert codes(result) == {"method_premise": "warning"}
    assert result.as_dict()["second_opinion"]["life_h"] == approx(elastic.life_h)
    assert "3 bushings share" in message(result, "method_premise")
    assert result.verdict_of("B0") == "warning"


def test_bearings_that_the_elastic_method_does_not_cover_get_a_bound():
    result = check(three_on_a_shaft("FR20", requirements=Requirements(required_life_h=100)))
    assert "does not cover" in message(result, "method_premise")


def test_a_comfortable_slide_is_not_solved_twice():
    model = slide("LM20UU", masses=(Mass("Load", 4, (0, 0, 30)),), duty=Duty(cycles_per_minute=20), method="catalogue")
    result = check(replace(model, requirements=Requirements(required_life_h=20_000)))
    assert (result.verdict, result.second_opinion) == ("pass", None)


PRINTING = {"speed": 0.15, "acceleration": 1.5, "required_life_h": 10_000}
LIFTING = {"speed": 0.01, "acceleration": 0.2, "required_life_h": 10_000, "gravity": (-G, 0, 0)}
MILLING = {"speed": 0.015, "acceleration": 0.2, "required_life_h": 5000}
# Part, span, each shaft's (y, z, bushings' x), kg and where, a cutting force, settings
ORDINARY = {
    "printer X": ("LM8UU", 350, [(0, 22.5, (-12.5, 12.5)), (0, -22.5, (0,))], 0.5, (0, 25, 0), 0, PRINTING),
    "printer X, long": ("LM8LUU", 350, [(0, 22.5, (0,)), (0, -22.5, (0,))], 0.5, (3, 25, 0), 0, PRINTING),
    "printer Y": ("LM8UU", 320, [(-85, 0, (-35, 35)), (85, 0, (0,))], 1.2, (0, 0, 20), 0, PRINTING),
    "printer Y, blocks": ("SC8UU", 380, [(-75, 0, (-35, 35)), (75, 0, (-35, 35))], 1.2, (0, 0, 25), 0, PRINTING),
    "printer Z": (
        *("LM8UU", 300, [(-180, 0, (-15, 15)), (180, 0, (-15, 15))], 1.6, (0, -60, 20), 0),
        {**LIFTING, "drive_at": [(0, -163, 0), (0, 163, 0)]},
    ),
    "3018 X": ("LM10UU", 360, [(0, 25, (-18, 18)), (0, -25, (-18, 18))], 1.3, (0, 45, 0), 10, MILLING),
    "3018 Y": ("SC10UU", 290, [(-80, 0, (-45, 45)), (80, 0, (-45, 45))], 2.0, (0, 0, 25), 10, MILLING),
    "3018 Z": ("LM8UU", 105, [(-20, 0, (-12, 12)), (20, 0, (-12, 12))], 0.5, (0, 0, 35), 10, {**LIFTING, **MILLING}),
}


@pytest.mark.parametrize("name", ORDINARY)
@pytest.mark.parametrize("with_a_life", [True, False])
def test_an_ordinary_machine_raises_no_warning(doc, name, with_a_life):
    part, span, shafts, kg, at, cut, settings = ORDINARY[name]
    bench, bore = Bench(doc), int(api.find_part(part).bore)
    for y, z, places in shafts:
        bench.shaft(bore, -span / 2 - 8, span / 2 + 8, y, z, supports=(-span / 2, span / 2))
        for x in places:
            bench.bushing(part, x, y, z)
    settings = {"gravity": (0, 0, -G), **settings, **({} if with_a_life else {"required_life_h": None})}
    machine = bench.axis(force=(0, cut, 0) if cut else None, at=(at[0] - 50, *at[1:]), **settings)
    api.add_mass(machine, kg, at)
    assert [f.message for f in api.check(machine).findings if f.severity != "info"] == []


def test_with_many_load_cases_a_plain_failure_is_solved_roughly_and_says_so():
    duty = Duty(cycles_per_minute=20, acceleration=3.0)
    carriers = (Carrier("Below", (0.0, 2.0, 0.0), 0.2),)
    model = three_on_a_shaft(requirements=Requirements(required_life_h=10_000), duty=duty, carriers=carriers)
    result, elastic = check(model), check(replace(model, method="elastic"))
    assert "solved roughly" in message(result, "method_premise")
    assert result.second_opinion.life_h == approx(elastic.life_h, rel=0.5)
