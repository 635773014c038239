"""A belt's stiffness, slack and working load, against closed forms."""

import pytest
from pytest import approx
from support.driven_axes import LIFT, G, as_json, doubts, driven, severities

from linear_bearing_wb import api

EA = 16_900


@pytest.mark.parametrize(
    ("settings", "stiffness"),
    [
        ({}, 4 * EA / 800),
        ({"belt_length": 1000}, 4 * EA / 1000),
        ({"open_belt": True}, 2 * EA / 200),
        ({"belt_pulleys": [(-300, 0, 0), (300, 0, 0)]}, 4 * EA / 1200),
        ({"belt_pulleys": [(-300, 0, 0), (300, 0, 0)], "open_belt": True}, 2 * EA / 300),
        ({"drive_at": [(0, -60, 0), (0, 60, 0)]}, 2 * 4 * EA / 800),
        ({"corexy": True, "belt_length": 1870}, 2 * 4 * EA / 1870),
        ({"corexy": True, "belt_length": 1870, "drive_at": [(0, -60, 0), (0, 60, 0)]}, 2 * 4 * EA / 1870),
        ({"belt": "gt2 9mm steel"}, 4 * 56_300 / 800),
        ({"belt": "HTD5M-15"}, 4 * 330_000 / 800),
    ],
)
def test_the_stiffness_of_each_arrangement(doc, settings, stiffness):
    result = as_json(driven(doc, 2, **{"belt": "GT2 6 mm", **settings}))
    assert (result["belt"]["stiffness_N_mm"], result["ringing"]["drive_stiffness_N_mm"]) == approx((stiffness,) * 2)
    assert not any("Belt of" in text for text in result["assumptions"])


@pytest.mark.parametrize("motor", [None, "NEMA 17 48 mm"])
def test_an_unknown_stiffness_stays_unknown(doc, motor):
    result = as_json(driven(doc, 2, belt="GT3 6 mm", pulley_teeth=20, motor=motor, min_frequency=10))
    assert (result["belt"]["stiffness_N_mm"], result["verdict"]) == (None, "warning")
    assert any("belt" in finding["message"] for finding in result["findings"] if finding["severity"] == "warning")
    assert any("stiffness of GT3 6 mm is not known" in text for text in result["assumptions"])


@pytest.mark.parametrize(("kg", "found"), [(2, {}), (3, {"belt_slack": "warning"}), (4, {"belt_slack": "fail"})])
def test_slack(doc, kg, found):
    """At the end of the stroke the spans are 100 and 700 mm, and the short one takes 7/8 of the thrust."""
    result = as_json(driven(doc, kg, gravity=LIFT, stroke=200, belt="GT2 6 mm", belt_tension=18))
    assert result["belt"]["tension_needed_N"] == approx(kg * G * 7 / 8)
    assert result["belt"]["highest_pull_N"] == approx(max(18 + kg * G * 7 / 8, kg * G))
    assert (doubts(result), severities(result)["runs_down"]) == (found, "info")


@pytest.mark.parametrize(
    ("kg", "settings", "severity"),
    [
        (150, {}, "fail"),
        (15, {}, "warning"),
        (15, {"belt_tension": 130}, "fail"),
        (15, {"drive_at": [(0, -60, 0), (0, 60, 0)]}, None),
        (15, {"belt": "T5 10 mm"}, None),
    ],
)
def test_the_working_load(doc, kg, settings, severity):
    result = as_json(driven(doc, kg, gravity=LIFT, stroke=200, **{"belt": "GT2 6 mm", **settings}))
    assert doubts(result).get("belt_overload") == severity
    assert (result["utilisation"] > 1) == bool(severity)


@pytest.mark.parametrize("settings", [{"belt": "GT2 9 mm steel"}, {"belt_length": 800}])
def test_a_belt_without_a_rating_warns_only_under_a_large_load(doc, settings):
    assert doubts(as_json(driven(doc, 3, gravity=LIFT, **settings))) == {}
    assert doubts(as_json(driven(doc, 150, gravity=LIFT, **settings)))["belt_not_rated"] == "warning"


def test_a_corexy_shares_its_thrust_and_asks_for_its_length(doc):
    axis = driven(doc, 2, stroke=200, acceleration=10, belt="GT2 6 mm", corexy=True)
    assert doubts(as_json(axis)) == {"belt_length_unknown": "warning"}
    result = as_json(axis, belt_length=2000, belt_tension=15)
    assert (result["belt"]["tension_needed_N"], doubts(result)) == (approx(10 * 0.8), {})
    assert doubts(as_json(axis, belt_tension=9)) == {"corexy_diagonal": "warning"}


def test_an_unknown_belt_gets_the_near_names(doc):
    axis = driven(doc, 2, belt="GT2 6 mm")
    with pytest.raises(api.InputError, match="nearest are.*HTD5M 15 mm"):
        api.set_axis(axis, belt="HTD 15")
    assert axis.Belt == "GT2 6 mm"
