"""Parts named by place, like findings merged, and the colour scale."""

from dataclasses import replace

import numpy as np
import pytest

from linear_bearing_wb.calc.check import check
from linear_bearing_wb.calc.findings import WARNING, Finding
from linear_bearing_wb.calc.model import AxisModel, Bushing, Duty, Frame, Mass, Requirements, Shaft, Support
from linear_bearing_wb.calc.result import AxisResult
from linear_bearing_wb.parts.catalogue import find_part
from linear_bearing_wb.report.colour_scale import UNKNOWN, colour_of, percent, scale_top
from linear_bearing_wb.report.like_findings import merged_findings
from linear_bearing_wb.report.part_names import part_names, renamed

SQUARE = ((0, -40), (0, 40), (1, -40), (1, 40))
# Machado, Oliveira and Fernandes (2009), at full severity, for linear RGB
SIGHTS = {
    "normal": np.eye(3),
    "protanopia": [[0.152, 1.053, -0.205], [0.115, 0.786, 0.099], [-0.004, -0.048, 1.052]],
    "deuteranopia": [[0.367, 0.861, -0.228], [0.280, 0.673, 0.047], [-0.012, 0.043, 0.969]],
    "tritanopia": [[1.256, -0.077, -0.179], [-0.078, 0.931, 0.148], [0.005, 0.691, 0.304]],
}


def axis(pattern=SQUARE, lines=((-50, 0), (50, 0)), **fields):
    supports = (Support("A", -200, -200), Support("B", 200, 200))
    shafts = tuple(Shaft(f"Shaft{i or ''}", 8, -200, 200, *at, supports, key=f"s{i}") for i, at in enumerate(lines))
    bushings = tuple(
        Bushing(f"Bushing{i or ''}", find_part("LM8UU"), (x, *lines[on]), on, key=f"b{i}")
        for i, (on, x) in enumerate(pattern)
    )
    return AxisModel("X axis", bushings, shafts, **fields)


def names(model):
    named = part_names(AxisResult(model.name, model=model))
    return [named[part.key] for part in (*model.bushings, *model.shafts)]


def test_a_flat_slide_is_named_as_the_front_view_shows_it():
    assert names(axis()) == [
        *("front left bushing", "front right bushing", "rear left bushing", "rear right bushing"),
        *("front shaft", "rear shaft"),
    ]
    assert part_names(check(axis()), with_axis=True)["s1"] == "X axis, rear shaft"


def test_names_follow_the_world_and_its_gravity_not_the_order_of_the_parts():
    downward = Frame(x=(0, 0, -1), y=(1, 0, 0), z=(0, -1, 0))
    assert names(axis(frame=downward, gravity=(9.81, 0, 0)))[::5] == ["upper left bushing", "right shaft"]
    assert names(axis(gravity=(0, -9.81, 0)))[::5] == ["lower left bushing", "upper shaft"]


def test_odd_layouts_have_a_name_of_its_own_for_each_part():
    assert names(axis(((0, -40), (0, 40), (1, 0))))[:3] == ["front left bushing", "front right bushing", "rear bushing"]
    assert names(axis(((0, 0),), ((0, 0),))) == ["bushing", "shaft"]
    assert names(axis([(0, x) for x in (-90, -30, 30, 90)], ((0, 0),)))[1:3] == ["middle bushing 1", "middle bushing 2"]
    four = names(axis([(i, 0) for i in range(4)], ((-50, 0), (50, 0), (-50, 80), (50, 80))))
    assert four[4:] == ["lower front shaft", "lower rear shaft", "upper front shaft", "upper rear shaft"]


def test_a_message_is_renamed_by_whole_names():
    result = check(axis())
    assert renamed("Bushing1 (LM8UU) overlaps Bushing on Shaft1. Use a thicker shaft, as Bushing12 has.", result) == (
        "The front right bushing overlaps the front left bushing on the rear shaft. "
        "Use a thicker shaft, as Bushing12 has."
    )


def test_like_findings_are_one_that_starts_with_the_worst_part():
    load = (Mass("Load", 20, (10, 12, 30)),)
    limits = Requirements(required_life_h=1e7, max_deflection=0.01)
    result = check(axis(masses=load, duty=Duty(stroke=200, cycles_per_minute=30), requirements=limits))
    merged = {finding.code: finding for finding in merged_findings(result)}
    assert merged["life"].keys[0] == "b3" and len(merged["life"].keys) == 4
    assert merged["life"].message.startswith("The rear right bushing lasts")
    assert " are required. Likewise the other 3. Use " in merged["life"].message
    assert merged["deflection"].keys == ("s1", "s0")
    assert "Likewise the front shaft." in merged["deflection"].message
    assert sum(len(finding.findings) for finding in merged_findings(result)) == len(result.findings)


def test_findings_of_one_code_with_another_cause_stay_apart():
    found = [Finding("unknown_density", WARNING, name, f"{name} has no density.", name) for name in "VWXYZ"]
    found.append(Finding("unknown_density", WARNING, "Q", "Q is a mesh.", "Q"))
    merged = merged_findings(replace(check(axis()), findings=tuple(found)))
    assert [each.message for each in merged] == ["V has no density. Likewise W, X and 2 more.", "Q is a mesh."]


@pytest.mark.parametrize("sight", SIGHTS)
def test_the_scale_s_steps_differ_for_every_kind_of_sight(sight):
    def seen(colour):
        linear = (np.array([int(colour[i : i + 2], 16) for i in (1, 3, 5)]) / 255) ** 2.2
        return np.clip(np.array(SIGHTS[sight]) @ linear, 0, 1) ** (1 / 2.2)

    colours = [seen(colour_of(each, 10)) for each in (0.0, 0.5, 1.0, 1.01, 3.2, 10)] + [seen(UNKNOWN)]
    assert min(np.linalg.norm(a - b) for i, a in enumerate(colours) for b in colours[:i]) > 0.2


def test_the_scale_stretches_to_the_worst_part_and_a_miss_never_reads_100_percent():
    assert [scale_top(each) for each in ([None, 0.3], [3.3, 21], [1e6])] == [2, 50, 100]
    assert [percent(each) for each in (0.975, 1.0, 1.001, 0.001, 21.05)] == [
        "98 %",
        "100 %",
        "101 %",
        "< 1 %",
        "2105 %",
    ]
