"""A wide carriage on plain bushes: which guide takes the couple, and what a stagger does."""

import pytest
from pytest import approx
from support.bench import Bench, codes, message

FRICTION = 0.25


def gantry(doc, bores, gauge, stations, **settings):
    bench = Bench(doc)
    for side, bore, xs in zip((-1, 1), bores, stations):
        bench.shaft(bore, -210, 210, side * gauge / 2, supports=(-200, 200))
        for x in xs:
            bench.bushing(f"LPAR{bore}", x, side * gauge / 2)
    return bench.check(force=(-30, 0, 0), at=(0, 10, 0), stroke=200, **{"drive_at": (0, 0, 0), **settings})


def test_the_stiffer_shaft_takes_more_of_the_couple_and_locks_the_carriage(doc):
    result = gantry(doc, (20, 12), 500, [(-25, 25)] * 2)
    share = 20**4 / (20**4 + 12**4)
    assert result.drive.binding_ratio == approx(2 * FRICTION * 250 / 50 * (2 * share - 1), rel=0.01)
    assert codes(result)["binding"] == "fail"


@pytest.mark.parametrize(("gauge", "severity"), [(190, None), (210, "warning"), (500, "warning")])
def test_on_equal_shafts_the_2_to_1_rule_is_measured_from_either_guide(doc, gauge, severity):
    result = gantry(doc, (12, 12), gauge, [(-25, 25)] * 2)
    assert codes(result).get("binding") == severity
    if severity:
        assert f"is {gauge / 2 / 50 / 2:g} times as far" in message(result, "binding")


def test_a_printer_s_bed_on_three_bushes_and_a_gantry_on_twin_screws_do_not_rack(doc):
    assert "binding" not in codes(gantry(doc, (12, 12), 170, [(-35, 35), (0,)]))
    screws = {"drive_at": [(0, -280, 0), (0, 280, 0)], "drive_kind": "screw"}
    assert "binding" not in codes(gantry(doc, (12, 12), 600, [(-25, 25)] * 2, **screws))


@pytest.mark.parametrize("stagger", [0, 4, 16, 32, 100])
def test_a_stagger_lowers_the_binding_of_two_lone_bushes(doc, stagger):
    """Each bears on its ends, so there are four equal springs at +-stagger / 2 +-length / 2, in the guides' plane."""
    result = gantry(doc, (12, 12), 40, [(-stagger / 2,), (stagger / 2,)], drive_at=(0, 60, 0))
    length = result.model.bushings[0].length
    pressing = 2 * max(length, stagger) / (length**2 + stagger**2)
    assert result.drive.binding_ratio == approx(FRICTION * 60 * pressing, rel=1e-3)
