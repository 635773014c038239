"""The elastic method's JSON gives one tool displacement and one stiffness, wherever it gives them."""

from pytest import approx
from support.bench import Bench, G

from linear_bearing_wb import api


def test_the_detail_includes_the_drive_and_the_overshoot_as_the_result_does(doc):
    duty = {"stroke": 200, "speed": 0.3, "acceleration": 5, "drive_stiffness": 50, "tool_at": (0, 0, 60)}
    axis = Bench(doc).rails("LM20UU", span=400).axis(gravity=(0, 0, -G), method="elastic", **duty)
    api.add_mass(axis, 4, (0, 0, 0))
    result = api.check(axis)
    whole, stretch = result.as_dict(), result.moving_mass * 5 / 50
    detail = whole["elastic"]
    assert whole["displacement_mm"] == approx(2 * stretch, rel=0.01)
    assert detail["tool"]["displacement_mm"] == max(detail["tool"]["displacements_mm"]) == whole["displacement_mm"]
    assert detail["tool"]["stiffnesses_N_um"] == approx(list(result.stiffness.tool.stiffnesses))
    assert detail["comparisons"][0]["displacement_mm"] == approx(2 * stretch, rel=0.01)
    assert not any("The tool point moves" in reason for reason in detail["reasons"])
