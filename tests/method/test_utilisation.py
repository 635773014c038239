"""Each figure against its limit."""

import json

import pytest
from pytest import approx
from support.bench import Bench
from support.layouts import BALL_BUSHINGS, OTHERS, layout

from linear_bearing_wb.calc.check import check
from linear_bearing_wb.calc.limit import Limit


def test_the_worst_ratio_stands_on_the_axis_and_on_each_part(doc):
    bench = Bench(doc).rails("LM20UU", span=300)
    settings = {"stroke": 50, "cycles_per_minute": 100, "load_factor": 1, "min_static_safety": 5}
    result = bench.check(force=(0, 0, -400), at=(0, 50, 0), required_life_h=20_000, max_deflection=1, **settings)
    hours = 50 * (863 / 150) ** 3 / 0.6
    assert [b.utilisation for b in result.bushings] == approx([5 * 50 / 1370] * 2 + [20_000 / hours] * 2)
    assert result.utilisation == max(part.utilisation for part in (*result.bushings, *result.shafts))
    ratios = [limit["ratio"] for limit in result.as_dict()["limits"]]
    assert ratios == sorted(ratios, reverse=True)
    assert len({limit.figure for limit in result.governing_limits}) == len(result.governing_limits)


@pytest.mark.parametrize("seed", range(46))
def test_a_limit_is_over_exactly_where_its_finding_is_raised(seed):
    result = check(layout(seed, (*BALL_BUSHINGS, *OTHERS)), second_opinion=False)
    found = {(finding.code, finding.object) for finding in result.findings if finding.severity != "info"}
    for limit in result.limits:
        assert limit.ratio <= 1 or (limit.figure, limit.object) in found, limit
        assert (
            limit.ratio > 1
            or limit.figure not in ("life", "static_safety")
            or (limit.figure, limit.object) not in found
        )
    json.dumps(result.as_dict(), allow_nan=False)


def test_a_near_miss_never_reads_100_per_cent():
    assert Limit("deflection", "Shaft deflection", 0.195, 0.2, "mm", "Shaft").text == "0.195 of 0.2 mm, 98 %"
    assert Limit("deflection", "Shaft deflection", 0.2001, 0.2, "mm", "Shaft").text == "0.2001 of 0.2 mm, 101 %"
