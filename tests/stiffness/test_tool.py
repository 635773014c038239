"""The tool's movement and its causes, against closed forms."""

import json
import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from support.elastic_axes import RIGID, WEIGHTLESS, axis, random_axis, shaft, slide, with_bushings, with_rigid_bushings

from linear_bearing_wb.calc.check import check
from linear_bearing_wb.calc.model import AxisModel, Belt, Bushing, Carrier, Duty, Force, Mass, Pulley, Requirements
from linear_bearing_wb.calc.sizing.search import with_part
from linear_bearing_wb.calc.structure.bearings import springs_of
from linear_bearing_wb.parts.catalogue import all_parts, find_part

G, SPAN, PITCH, GAUGE = 9.80665, 400.0, 80.0, 100.0
EI = 206_000 * math.pi * 12**4 / 64
A = (SPAN - PITCH) / 2
# Of one shaft at its two bushings, in mm for each N on each, with the carriage at mid-span
PAIR = A**2 * (3 * SPAN - 4 * A) / (6 * EI)
NO_WEIGHT = {"density": 1e-6}
BUSHINGS_KG = 4 * find_part("LM12UU").mass_kg


def pins(**fields):
    return with_rigid_bushings(slide(method="catalogue", shaft_fields=fields.pop("shaft_fields", NO_WEIGHT), **fields))


def codes(result):
    return {finding.code: finding.severity for finding in result.findings}


def influence(a, b):
    a, b = sorted((a, b))
    return a * (SPAN - b) * (SPAN**2 - a**2 - (SPAN - b) ** 2) / (6 * EI * SPAN)


def at_bushings(x):
    """A rigid carriage whose middle is x from a support, in mm for each N on each bushing."""
    places = x - PITCH / 2, x + PITCH / 2
    return sum(influence(a, b) for a in places for b in places) / 2


def test_sag_its_change_and_the_give_are_told_apart():
    cut = Force("Cut", (0, 60, 0), (0, 0, 0), when="out")
    result = check(pins(masses=(Mass("Head", 5, (0, 0, 0)),), forces=(cut,), duty=Duty(stroke=200)))
    tool, weight = result.stiffness.tool, (5 + BUSHINGS_KG) * G / 4
    assert tool.sag == approx(weight * PAIR)
    assert tool.sag_change == approx(weight * (PAIR - at_bushings(100)))
    assert tool.give == approx(15 * PAIR)
    assert result.displacement == tool.total == approx(math.hypot(weight, 15) * PAIR)
    assert tool.stiffnesses == (None, approx(4e-3 / PAIR), approx(4e-3 / PAIR))
    assert (tool.play, tool.swing) == (0, None)


def test_the_softer_shaft_has_the_larger_share():
    rods = [shaft(12, -50, **NO_WEIGHT), shaft(12, 50, modulus=206_000 / 3, **NO_WEIGHT)]
    model = axis("LM12UU", rods, [(on, x) for on in (0, 1) for x in (-40, 40)], method="catalogue")
    shares = check(with_rigid_bushings(model)).stiffness.tool.shares
    assert [(share.name, share.by_direction[2]) for share in shares] == [
        (rods[1].name, approx(0.75)),
        (rods[0].name, approx(0.25)),
    ]


def test_the_swing_is_the_drive_s_stretch_under_the_inertia():
    model = pins(masses=(Mass("Head", 1, (0, 0, 0)),), duty=Duty(speed=0.2, acceleration=3, deceleration=5))
    tool = check(replace(model, drive_stiffness=40.0)).stiffness.tool
    assert tool.swing == approx((1 + BUSHINGS_KG) * 5 / 40)
    assert tool.stiffnesses[0] == approx(0.04)
    assert (tool.shares[0].kind, tool.shares[0].share) == ("drive", approx(1))


def test_a_carrier_s_acceleration_swings_the_tool_sideways():
    model = pins(masses=(Mass("Head", 1, (0, 0, 0)),), carriers=(Carrier("Y", (0.0, 4.0, 0.0)),))
    assert check(model).stiffness.tool.swing == approx((1 + BUSHINGS_KG) * PAIR)


def test_the_drive_holds_its_own_point_not_the_centroid():
    push = Force("Push", (0, 0, -100), (60, 0, 0))
    model = pins(forces=(push,), gravity=WEIGHTLESS, tool_at=(0, 0, 70), drive_at=(0, 0, 70))
    assert check(model).stiffness.tool.vector[0] == approx(0, abs=1e-9)


def test_a_cantilever_is_worst_at_full_reach():
    rods = [shaft(12, y, held="one end", **NO_WEIGHT) for y in (-50, 50)]
    load = Force("Load", (0, 0, -20), (0, 0, 0))
    model = axis("LM12UU", rods, [(0, 0), (1, 0)], method="catalogue", forces=(load,), gravity=WEIGHTLESS)
    assert check(with_rigid_bushings(model)).displacement == approx(10 * (SPAN + 10 - 15) ** 3 / (3 * EI))


@pytest.mark.parametrize(
    ("tool", "times"),
    [((0, 0, 0), 1), ((120, 0, 0), 2 * 120 / PITCH), ((0, 200, 0), None), ((0, 0, 300), None)],
)
def test_play_grows_with_the_tool_s_overhang(tool, times):
    model = with_bushings(pins(tool_at=tool, gravity=WEIGHTLESS), clearance=0.01)
    result = check(model)
    # Pitch or yaw moves a far tool along the travel by 2 r / pitch; roll moves it across by about 2 r / gauge.
    assert result.stiffness.tool.play == approx(0.02 * (times or 2 * max(tool) / PITCH), rel=0.01 if times else 0.06)
    assert result.displacement == approx(result.stiffness.tool.play / 2)


def test_play_is_found_in_the_loosest_direction_whichever_that_is():
    # A tool above and ahead of a lone shaft's bushings: pitch moves it along and up at once.
    model = axis("LM12UU", [shaft(12, 0)], [(0, -PITCH / 2), (0, PITCH / 2)], method="catalogue")
    tool = check(with_bushings(replace(model, tool_at=(300, 0, 125)), clearance=0.01)).stiffness.tool
    assert tool.play == approx(0.02 * 2 * math.hypot(300, 125) / PITCH, rel=0.01)


def test_a_lone_bush_on_each_shaft_rocks_between_its_ends():
    model = axis("RJ4JP-01-12", [shaft(12, -50), shaft(12, 50)], [(0, 0), (1, 0)], method="catalogue")
    tool = check(with_bushings(replace(model, tool_at=(90, 0, 0)), clearance=0.02)).stiffness.tool
    assert tool.play == approx(0.04 * 90 / 15, rel=0.01)


def test_an_undersize_rod_is_play_and_a_warning():
    model = pins()
    result = check(replace(model, shafts=tuple(replace(s, diameter=11.97) for s in model.shafts)))
    assert result.stiffness.tool.play == approx(0.03, rel=0.01)
    assert codes(result)["undersize_shaft"] == "warning"
    # ISO 286 at 12 mm: h6 goes down to -11 um, and f6 to -27
    assert check(pins(shaft_fields={"tolerance": "f6"})).stiffness.tool.play == approx(0.016, rel=0.01)
    assert check(pins(shaft_fields={"tolerance": "h6"})).stiffness.tool.play == 0


@pytest.mark.parametrize("method", ["catalogue", "elastic"])
def test_the_limit_is_on_the_tool_not_on_the_shaft(method):
    model = replace(pins(forces=(Force("Cut", (0, 20, 0), (0, 0, 200)),), tool_at=(0, 0, 200)), method=method)
    moved = 5 * PAIR + 20 * 200 / GAUGE / 2 * PAIR * 200 / (GAUGE / 2)

    def judged(limit):
        return check(replace(model, requirements=Requirements(max_deflection=0.3, max_displacement=limit)))

    assert judged(0.9 * moved).displacement == approx(moved, rel=0.04)
    assert codes(judged(0.9 * moved))["displacement"] == "fail"
    assert judged(0.9 * moved).limits[0].figure in ("displacement", "shaft_slope")
    assert not {"deflection", "displacement", "method_premise"} & set(codes(judged(1.1 * moved)))


@pytest.mark.parametrize("method", ["catalogue", "elastic"])
def test_a_limit_that_only_rigid_bushings_would_meet_is_missed(method):
    rigid = pins(span=120, pitch=45, held="clamped", forces=(Force("Cut", (0, 0, -200), (0, 0, 0)),))
    limit = Requirements(max_displacement=1.2 * check(rigid).displacement)
    assert codes(check(replace(rigid, duty=Duty(), requirements=limit, method=method)))["displacement"] == "fail"


def test_unknown_play_is_a_doubt_until_the_clearance_is_set():
    model = with_part(pins(requirements=Requirements(max_displacement=1)), find_part("RJ4JP-01-12"))
    assert codes(check(model))["displacement_doubtful"] == "warning"
    assert "displacement_doubtful" not in codes(check(with_bushings(model, clearance=0.02)))


def test_rails_with_no_bed_give_the_blocks_figures_and_no_pass():
    limits = Requirements(max_displacement=0.1, min_frequency=50)
    load = Force("Cut", (0, 0, -400), (0, 0, 0))
    model = with_part(pins(forces=(load,), gravity=WEIGHTLESS, requirements=limits), find_part("MGN12H"))
    not_checked = {"displacement_not_checked", "frequency_not_checked"}
    for typed, n_per_mm in ((None, 63_000), (50_000.0, 50_000)):  # HIWIN GmbH's table, and a figure of the user's
        result = check(replace(model, duty=Duty(bushing_stiffness=typed)))
        assert result.displacement == approx(100 / n_per_mm)
        assert not_checked <= set(codes(result))
        assert any("those of the blocks alone" in note for note in result.assumptions)
    assert not not_checked & set(codes(check(replace(model, duty=Duty(rigid_frame=True)))))


def test_on_supported_rails_the_balls_give_is_estimated_as_the_elastic_method_finds_it():
    model = slide("SBR20UU", held="rail", masses=(Mass("Table", 40, (0, 0, 30)),))
    elastic = check(model)
    assert elastic.catalogue.displacement == approx(elastic.displacement, rel=0.1)
    assert elastic.catalogue.natural_frequency == approx(elastic.natural_frequency, rel=0.1)
    assert any("SBR20UU is an estimate" in note for note in elastic.catalogue.assumptions)


def test_by_the_elastic_method_sag_and_give_include_the_balls():
    cut = Force("Cut", (0, 0, -300), (0, 0, 0))
    model = slide("LM20UU", shaft_fields={"modulus": RIGID}, masses=(Mass("Table", 10, (0, 0, 0)),), forces=(cut,))
    result = check(with_bushings(model, row_angle=math.pi / 2))
    tool, weight = result.stiffness.tool, result.moving_mass * G
    assert tool.sag + tool.give == approx(tool.total)
    assert tool.sag / tool.total == approx((weight / (weight + 300)) ** (2 / 3), rel=1e-3)


@pytest.mark.parametrize("seed", range(40))
def test_any_layout_has_sound_figures(seed):
    result = check(replace(random_axis(seed), method="elastic" if seed % 8 == 0 else "catalogue"))
    json.dumps(result.as_dict(), allow_nan=False)
    if result.stiffness is None:
        return
    tool = result.stiffness.tool
    assert result.natural_frequency > 0
    assert sum(share.share for share in tool.shares) == approx(1, abs=1e-4)
    assert tool.sag_change <= 2 * tool.sag + 1e-9
    if result.elastic:
        assert result.displacement == approx(result.elastic.tool.displacement, abs=1e-9)


def test_a_belt_that_pulls_unequal_shafts_together_moves_the_tool():
    rods = [shaft(12, -50, **NO_WEIGHT), shaft(12, 50, modulus=206_000 / 3, **NO_WEIGHT)]
    belt = Belt("Belt", 20.0, (Pulley((0, -50, 0), True), Pulley((0, 50, 0), True)), drives=False)
    places = [(on, x) for on in (0, 1) for x in (-40, 40)]
    model = axis("LM12UU", rods, places, method="catalogue", belts=(belt,), gravity=WEIGHTLESS)
    result = check(with_rigid_bushings(model))
    assert result.stiffness.tool.vector == approx((0, (20 - 3 * 20) * PAIR / 2, 0), abs=1e-9)


def test_the_parts_that_cause_a_miss_carry_its_utilisation():
    rods = [shaft(12, -50, **NO_WEIGHT), shaft(12, 50, modulus=206_000 / 3, **NO_WEIGHT)]
    places = [(on, x) for on in (0, 1) for x in (-40, 40)]
    model = axis("LM12UU", rods, places, method="catalogue", masses=(Mass("Head", 9, (0, 0, 0)),))
    model = with_rigid_bushings(replace(model, requirements=Requirements(max_displacement=0.05)))
    result = check(model)
    stiff, soft = (figures.utilisation for figures in result.shafts)
    assert soft == result.utilisation == approx(3 * stiff) and stiff > 1
    assert all(bushing.utilisation < 1 for bushing in result.bushings)
    on_a_soft_drive = replace(model, masses=(), drive_stiffness=1.0, requirements=Requirements(min_frequency=5000))
    assert all(figures.utilisation < 1 for figures in check(on_a_soft_drive).shafts)


def test_the_tool_overshoots_to_twice_the_deflection_under_the_acceleration():
    model = pins(masses=(Mass("Head", 1, (0, 0, 0)),), duty=Duty(speed=0.2, acceleration=5), gravity=WEIGHTLESS)
    tool = check(replace(model, drive_stiffness=40.0)).stiffness.tool
    assert (tool.total, tool.overshoot) == approx((2 * tool.swing, tool.swing))
    assert tool.swing == approx((1 + BUSHINGS_KG) * 5 / 40)


def test_the_change_of_sag_is_that_of_the_height_alone():
    # A mass beside the shafts rolls the carriage, which swings a tool that hangs under their middle only sideways.
    model = pins(
        masses=(Mass("Head", 5, (0, 100, 0)),), tool_at=(0, 0, -80), drive_at=(0, 0, -80), duty=Duty(stroke=200)
    )
    tool, change = check(model).stiffness.tool, PAIR - at_bushings(100)
    assert tool.sag_change == approx((5 + BUSHINGS_KG) * G / 4 * change)
    # In a roll, both bushings of a shaft deflect alike.
    at_the_end = 2 / np.linalg.inv([[influence(a, b) for a in (60, 140)] for b in (60, 140)]).sum()
    assert tool.sideways_change == approx(5 * G * 100 / (4 * 50**2) * (PAIR - at_the_end) * 80, rel=1e-3)


def test_long_bushings_are_stiffer_against_tilt_where_each_shaft_has_one():
    rods = [shaft(20, y, span=200, held="clamped") for y in (-40, 40)]
    short, long = (
        check(axis(part, rods, [(0, 0), (1, 0)], method="catalogue", tool_at=(100, 0, 0))).stiffness.tool.stiffnesses[2]
        for part in ("LM20UU", "LM20LUU")
    )
    assert long > 3 * short


def test_every_catalogue_bearing_has_a_stiffness():
    bearings = [Bushing("", part, (0, 0, 0), None) for part in all_parts() if part.kind == "bushing"]
    springs = springs_of(AxisModel("Axis", tuple(bearings), ()))
    assert [spring.bushing.part.name for spring in springs if not spring.at_one_newton] == []


def test_a_custom_block_with_no_rail_takes_the_stiffness_that_is_set():
    part = replace(find_part("MGN12H"), bore=0.0, series="custom")
    blocks = tuple(Bushing(f"B{x}{y}", part, (x, y, 0), None) for x in (-40, 40) for y in (-40, 40))
    load, duty = Force("Load", (0, 0, -1000), (0, 0, 0)), Duty(stroke=300, bushing_stiffness=50_000.0)
    assert check(AxisModel("Axis", blocks, (), forces=(load,), duty=duty)).stiffness.tool.give == approx(1000 / 200_000)
