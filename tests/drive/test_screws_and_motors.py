"""Screws and motors by name, their findings, and what stays unknown."""

import json
import math

import pytest
from pytest import approx
from support.driven_axes import LIFT, G, as_json, doubts, driven, severities
from support.formulas import assert_adds_up_to

from linear_bearing_wb import api
from linear_bearing_wb.calc.check import check
from linear_bearing_wb.calc.drive.changes import drive_changes
from linear_bearing_wb.calc.drive.results import FIGURE_KEYS
from linear_bearing_wb.calc.drive.spring import drive_spring
from linear_bearing_wb.parts.belts import timing_belts
from linear_bearing_wb.parts.motors import find_motor, motor_names
from linear_bearing_wb.parts.screws import catalogue_screws, find_screw
from linear_bearing_wb.report.formulas.drive import drive_part_formulas

MOTOR = "17HS19-2004S1"  # 0.59 N m at 2 A, 82 g cm2


@pytest.mark.parametrize(
    ("typed", "name", "lead", "root"),
    [
        ("sfu 1605", "SFU1605", 5, 16 - 3.175),
        ("SFU1605-4", "SFU1605", 5, 16 - 3.175),
        ("RM1204", "SFU1204", 4, 9.5),
        ("Tr8×8 (P2)", "T8x8", 8, 5.5),
        ("T8-2", "T8x2", 2, 5.5),
        ("Tr16x3", "T16x3", 3, 12.5),  # as THK's CS16
        ("T12x8(P2)", "T12x8(P2)", 8, 9.5),
        ("T8", "T8", None, 5.5),
        ("HIWIN R16-05T3", "R16-05T3", 5, 12.8),
    ],
)
def test_screws_as_people_type_them(typed, name, lead, root):
    screw = find_screw(typed)
    assert (screw.name, screw.lead, screw.root_diameter) == (name, lead, approx(root))


def test_every_listed_name_finds_its_own_part():
    assert [find_screw(screw.name) for screw in catalogue_screws()] == list(catalogue_screws())
    assert [find_motor(name).name for name in motor_names()] == motor_names()
    assert [belt.name for belt in timing_belts()[:2]] == ["GT2 6 mm", "GT2 9 mm"]


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ({"screw": "SFU1606"}, "nearest are.*SFU1605"),
        ({"screw": "T10x8"}, r"T12x8\(P2\)"),
        ({"screw": "T0"}, "thread of T0 is not known"),
        ({"screw": "???"}, "no screw called"),
        ({"screw": 1605}, "must be a name"),
        ({"screw_support": "BF12"}, "nearest are.*BK12.*fixed end"),
        ({"motor": "17HS19-2004"}, "nearest are 17HS19-2004S1"),
        ({"motor": "NEMA 34"}, "enter its holding torque"),
        ({"pulley_teeth": 16.5}, "whole number"),
        ({"motor_current": -1}, "must not be negative"),
        ({"screw": "T8x8", "screw_root_diameter": 9}, "cannot exceed"),
        ({"screw_mounting": "glued"}, "fixed-free"),
    ],
)
def test_bad_input_names_its_cause_and_changes_nothing(doc, settings, cause):
    axis = driven(doc, 2, screw="SFU1204", motor=MOTOR)
    before = as_json(axis)
    with pytest.raises(api.InputError, match=cause):
        api.set_axis(axis, **settings)
    assert as_json(axis) == before


def test_a_name_mistyped_in_the_property_view_is_a_finding(doc):
    axis = driven(doc, 2)
    axis.Screw = "SFU1606"
    doc.recompute()
    assert axis.Verdict == "fail"
    assert "SFU1605" in axis.Findings[0]


@pytest.mark.parametrize(("screw", "runs_down"), [("T8x2", False), ("T8x4", None), ("T8x8", True), ("SFU1605", True)])
def test_whether_a_lift_runs_down(doc, screw, runs_down):
    """The lead angles are 5.2, 10.3 and 20 degrees; a friction of 0.1 to 0.2 holds up to 5.7 to 11.3."""
    result = as_json(driven(doc, 3, gravity=LIFT, speed=0.01, screw=screw))
    assert result["screw"]["runs_down"] is runs_down
    assert ("runs_down" in severities(result), doubts(result)) == (runs_down is not False, {})


def test_the_range_of_a_ball_nut_s_life(doc):
    axis = driven(doc, 100, gravity=LIFT, stroke=200, speed=0.05, screw="SFU1605")
    result = as_json(axis)
    km = [5 * (rating / (1.2 * 100 * G)) ** 3 for rating in (7800, 13530)]
    assert (result["screw"]["life_range_km"], doubts(result)) == (approx(km), {})
    between = sum(km) / 2 / 0.18
    assert doubts(as_json(axis, required_life_h=between)) == {"screw_rating_decides": "warning"}
    assert doubts(as_json(axis, screw="VFI1605")) == {"screw_life": "fail"}


@pytest.mark.parametrize(
    ("kg", "settings", "code", "severity"),
    [
        (20, {"screw": "T8x2", "screw_mounting": "fixed-free"}, "screw_buckling", "fail"),
        (20, {"screw": "T8x2"}, "screw_mounting_unknown", "warning"),
        (400, {"screw": "SFU2005", "screw_support": "BK12"}, "screw_support_load", "fail"),
        (400, {"screw": "SFU1204", "min_static_safety": 5}, "screw_static_safety", "fail"),
        (2, {"screw": "SFU1605", "speed": 0.3, "screw_mounting": "fixed-fixed"}, "screw_nut_speed", "fail"),
        (2, {"screw": "T8", "speed": 0.01}, "screw_lead_unknown", "info"),
        (2, {"screw": "T8", "speed": 0.3}, "screw_lead_unknown", "warning"),
        (2, {"screw_diameter": 5, "screw_lead": 0.8}, "screw_root_unknown", "warning"),
        (30, {"screw": "T8x2"}, "screw_not_rated", "info"),
        (50, {"screw": "T8x2"}, "screw_not_rated", "warning"),
        (2, {"screw": "T8x2", "speed": 0.04, "motor": MOTOR}, "motor_fast", "warning"),
        (2, {"screw": "T8x2", "speed": 0.04, "motor": MOTOR, "max_motor_speed": 1500}, "motor_fast", None),
        (2, {"screw_lead": 5}, "screw_not_checked", "warning"),
        (2, {"screw": "T8x2", "screw_length": 100}, "screw_too_short", "warning"),
        (2, {"screw": "T8x2", "belt": "GT2 6 mm"}, "drive_unused", "warning"),
        (50, {"screw": "SFU1605", "max_displacement": 0.03}, "screw_stiffness_unknown", "warning"),
        (2, {"belt": "GT2 6 mm", "motor": MOTOR}, "motor_not_checked", "warning"),
        (2, {"screw": "T8x2", "motor": MOTOR, "motor_current": 3}, "motor_current", "warning"),
        (2, {"screw": "T8x2", "motor": "17HS4401", "acceleration": 1}, "motor_rotor_unknown", "warning"),
        (2, {"screw": "T8x2", "speed": 0.02, "max_motor_speed": 500}, "motor_speed", "fail"),
        (9, {"belt": "T5 10 mm", "pulley_teeth": 20, "motor": MOTOR, "max_inertia_ratio": 10}, "motor_inertia", "fail"),
        (4, {"belt": "GT2 6 mm", "pulley_teeth": 20, "motor": "NEMA 17"}, "motor_size_decides", "warning"),
    ],
)
def test_each_finding(doc, kg, settings, code, severity):
    axis = driven(doc, kg, gravity=LIFT, stroke=200, **settings)
    result = api.check(axis)
    assert severities(json.loads(json.dumps(result.as_dict(), allow_nan=False))).get(code) == severity
    assert all(figure.key in FIGURE_KEYS[part.kind] for part in result.drive.parts for figure in part.figures)
    assert_adds_up_to(list(drive_part_formulas(result.drive)))


def test_an_ordinary_router_axis_raises_no_warning(doc):
    duty = {"stroke": 400, "speed": 0.08, "acceleration": 0.5, "required_life_h": 5000, "seal_drag": None}
    drive = {"screw": "SFU1605", "screw_mounting": "fixed-supported", "screw_support": "BK12", "motor": "NEMA 23 56 mm"}
    assert doubts(as_json(driven(doc, 20, 600, **duty, **drive))) == {}


def test_the_torque_on_a_belt_counts_the_rotor_and_the_current(doc):
    axis = driven(doc, 2, stroke=200, speed=0.5, acceleration=10, belt="GT2 6 mm", pulley_teeth=20, motor=MOTOR)
    radius = 0.040 / (2 * math.pi)
    torque = (2 * radius**2 + 82e-7) * 10 / radius
    motor = as_json(axis)["motor"]
    assert (motor["peak_torque_Nm"], motor["speed_rpm"]) == approx((torque, 750))
    assert motor["rms_torque_Nm"] == approx(torque * math.sqrt(0.1 / 0.45))
    assert motor["inertia_ratio"] == approx(2 * radius**2 / 82e-7)
    just_enough = 2 * torque / 0.59
    assert doubts(as_json(axis, motor_current=1.01 * just_enough)) == {"motor_margin": "warning"}
    result = as_json(axis, motor_current=0.99 * just_enough)
    assert doubts(result) == {"motor_torque": "fail"}
    assert "torque at speed is lower" in result["findings"][0]["message"]


def test_the_torque_on_a_lead_screw_takes_all_of_the_thrust_through_its_losses(doc):
    axis = driven(doc, 10, gravity=LIFT, stroke=200, speed=0.02, acceleration=1, screw="T8x2", motor=MOTOR)
    radius, angle = 0.002 / (2 * math.pi), math.atan(2 / (7 * math.pi))
    raising = 10 * (G + 1) * 0.0035 * math.tan(angle + math.atan(0.2))
    turning = (82e-7 + math.pi / 32 * 0.008**4 * 0.4 * 7850) / radius
    assert as_json(axis)["motor"]["peak_torque_Nm"] == approx(raising + turning)
    twin = {"drive_at": [(0, -60, 0), (0, 60, 0)], "acceleration": None, "speed": 0.001}
    of_two = as_json(axis, **twin)["motor"]["peak_torque_Nm"]
    assert of_two == approx(raising * G / (G + 1) / 2)
    assert as_json(axis, motor_count=1, gear_ratio=4)["motor"]["peak_torque_Nm"] == approx(2 * of_two / 4)


@pytest.mark.parametrize(
    ("drive", "turn"),
    [({"belt": "GT2 6 mm", "pulley_teeth": 20}, 40), ({"screw": "T8x8"}, 8), ({"screw": "SFU1605"}, 5)],
)
def test_a_stepper_is_a_spring(doc, drive, turn):
    """0.59 N m on 50 teeth are 29.5 N m/rad."""
    spring = drive_spring(api.check(driven(doc, 2, motor=MOTOR, **drive)).model, 200)
    assert spring.motor == approx(29_500 * (2 * math.pi / turn) ** 2)


@pytest.mark.parametrize(
    ("settings", "titles"),
    [
        ({"belt": "GT2 6 mm"}, ["Wider belt: GT2 9 mm"]),
        ({"belt": "GT2 9 mm"}, ["Stiffer belt: GT2 9 mm steel"]),
        ({"belt": "T5 25 mm"}, []),
        ({"screw": "SFU1605"}, ["Next screw: SFU2005", "Larger lead: SFU1610", "Smaller lead: SFU1604"]),
        ({"screw": "T8", "screw_lead": 8}, ["Next screw: T10x8(P2)", "Smaller lead: T8x4"]),
    ],
)
def test_compare_s_changes_are_those_of_their_settings(doc, settings, titles):
    axis = driven(doc, 5, gravity=LIFT, stroke=200, speed=0.05, **settings)
    changes = list(drive_changes(api.check(axis).model))
    assert [change.title for change in changes] == titles
    for change in changes:
        assert as_json(axis, **change.settings) == check(change.changed_model()).as_dict()
