"""Constants and signs in the formulas, each against a closed form or a maker's table."""

import math
from dataclasses import replace

import pytest
from pytest import approx
from support.elastic_axes import WEIGHTLESS, axis, shaft, slide, stiff_slide, with_bushings

from linear_bearing_wb.calc.check import check
from linear_bearing_wb.calc.contact.hertz import sleeve_stress
from linear_bearing_wb.calc.model import (
    AxisModel,
    Bushing,
    Carrier,
    Drivetrain,
    Duty,
    Force,
    Mass,
    Rail,
)
from linear_bearing_wb.calc.rules.rail_alignment import misalignment
from linear_bearing_wb.parts.catalogue import find_part, rail_for

G = 9.80665


def checked(model):
    return check(model.by_catalogue(), second_opinion=False, stiffness=False)


def block(name="HGH20CA", force=(0, 0, 0), at=(0, 0, 0), duty=None, **fields):
    """One weightless block on its rail, with its top toward +z."""
    part = find_part(name)
    return AxisModel(
        "Axis",
        (Bushing("Block", part, (0, 0, 0), None, rail=0),),
        (),
        rails=(Rail("Rail", rail_for(part), -300, 300, 0, 0),),
        forces=(Force("Load", force, at),),
        duty=Duty(**{"stroke": 100, **(duty or {})}),
        **{"gravity": WEIGHTLESS, **fields},
    )


def test_a_roll_moment_presses_both_sides_of_the_rail():
    """100 N at 50 mm from a rail that is 20 mm wide is a couple of two forces of 250 N."""
    model = block(force=(0, 0, -100), at=(0, 50, 0), duty={"friction": 0.1, "seal_drag": 0})
    assert checked(model).drive.friction == approx(0.1 * (100 + 2 * 250))


def test_a_preloaded_block_has_friction_without_a_load():
    """HIWIN's class ZA is up to 0.07 C, and C is 27,100 N."""
    model = block("HGH20CA-ZA", duty={"friction": 0.004, "seal_drag": 0})
    assert checked(model).drive.friction == approx(0.004 * 0.07 * 27_100)


@pytest.mark.parametrize(("metres_a_minute", "factor"), [(15, 1.2), (60, 1.5), (120, 2.0), (121, 3.5)])
def test_the_load_factors_of_hiwin_s_blocks_and_thk_s_screws(metres_a_minute, factor):
    """Both makers' tables have the same ranges. SFU1605 is checked by the ratings that are entered here."""
    screw = Drivetrain(screw="SFU1605", screw_dynamic_rating=8000)
    duty = {"speed": metres_a_minute / 60, "friction": 1e-12, "seal_drag": 0}
    result = checked(block(force=(100, 0, 0), duty=duty, drivetrain=screw))
    assert result.bushings[0].factors.load == factor
    assert result.drive.part("screw").value("life_revolutions") == approx(1e6 * (8000 / (factor * 100)) ** 3)


@pytest.mark.parametrize(("degrees", "factor"), [(100, 1.0), (125, 0.92), (150, 0.85), (175, 0.77), (200, 0.70)])
def test_rexroth_s_temperature_factors_lower_both_ratings(degrees, factor):
    part, result = find_part("LM20UU"), checked(stiff_slide(duty=Duty(temperature=degrees, load_factor=1)))
    assert result.life_km == approx(50 * (factor * part.dynamic_rating / 100) ** 3)
    assert result.static_safety == approx(factor * part.static_rating / 100)


@pytest.mark.parametrize(("stroke", "frets"), [(9.3, True), (9.5, False)])
def test_a_ball_turns_half_round_in_a_stroke_of_its_circumference(stroke, frets):
    result = checked(with_bushings(stiff_slide(duty=Duty(stroke=stroke)), ball_diameter=3.0))
    assert any(finding.code == "fretting" for finding in result.findings) == frets


def test_the_axis_below_adds_its_acceleration_to_gravity():
    model = slide(masses=(Mass("Load", 4, (0, 0, 0)),), carriers=(Carrier("Lift", (0, 0, 5), 0.1),))
    kg = 1 + find_part("LM12UU").mass_kg
    assert checked(model).bushings[0].peak_load == approx(kg * (G + 5))


def test_two_touching_bushings_without_a_coefficient_get_thk_s():
    """THK's coefficient for a touching pair is about 3 / L. Each pair here carries 1000 N mm."""
    part = replace(find_part("LM12UU"), moment_coefficients=None)
    model = with_bushings(stiff_slide("LM12UU", (-20, 0, 0), (0, 0, 100), pitch=part.length), part=part)
    assert checked(model).bushings[0].peak_load == approx(3 / part.length * 1000)


def test_a_couple_bends_a_shaft_in_the_same_sense_as_a_force_off_centre():
    """A force P at e beyond a bushing that is a from the clamp bends the shaft by P a^2 (2 a + 3 e) / 6 E I there."""
    rods = [shaft(12, y, span=200, held="one end") for y in (-50, 50)]
    forces = (Force("Load", (0, 0, -20), (30, 0, 0)),)
    model = axis("LM12UU", rods, [(0, 0), (1, 0)], forces=forces, gravity=WEIGHTLESS)
    result = checked(replace(model, duty=Duty(stroke=1e-6, stroke_start=85)))
    rigidity = 206_000 * math.pi * 12**4 / 64
    expected = -10 * 100**2 * (2 * 100 + 3 * 30) / (6 * rigidity)
    assert result.shafts[0].bending.at_bushings[0, 0, 0, 1] == approx(expected)


def test_a_gear_divides_the_screw_s_inertia_by_its_square_and_the_screw_twists_by_its_shear_modulus():
    drive = Drivetrain(screw="T12x3", screw_length=500, gear_ratio=3, motor_torque=1, rotor_inertia=50)
    result = checked(block(duty={"speed": 0.01}, drivetrain=drive))
    screw_kg = 7850e-9 * math.pi * 6**2 * 500
    kg_mm2 = screw_kg * 6**2 / 2 / 3**2 + 0.3 * (1 / (2 * math.pi)) ** 2  # The block weighs 0.3 kg.
    assert result.drive.part("motor").value("load_inertia_g_cm2") == approx(10 * kg_mm2)
    torsion = 206_000 / (2 * 1.3) * math.pi * 8.5**4 / 32 / 500  # N mm per radian; ISO 2904 gives a root of 8.5 mm.
    assert result.drive.part("screw").value("twist_stiffness_N_um") == approx(torsion * (2 * math.pi / 3) ** 2 / 1000)


def test_the_sleeve_s_raceway_curves_with_the_ball():
    """Hertz: p = 3 F / (2 pi a^2) and a^3 = 3 F R / 4 E*. The sleeve is straight along the shaft and hollow across."""
    radius, modulus = 2 / (2 / 1.5 - 1 / 9), 206_000 / (2 * (1 - 0.3**2))
    contact_radius = (3 * 20 * radius / (4 * modulus)) ** (1 / 3)
    assert sleeve_stress(20, 3, 12) == approx(3 * 20 / (2 * math.pi * contact_radius**2))


def test_a_sloping_rail_is_highest_at_its_end():
    """The rail is 0.1 mm higher in the middle, and rises by 0.04 mm over its length."""
    level = Rail("Level", find_part("HGR20"), -200, 200, 0, 0)
    assert misalignment(replace(level, y=150, z=0.1, skew=(0, 1e-4)), level).step == approx(0.12)


def test_the_stiffness_along_the_travel_does_not_depend_on_how_the_axis_is_turned():
    """Three bushings are stiffer in yaw than in pitch, so a wrong sign of either shows when the layout is turned."""

    def stiffness(angle):
        y, z = 100 * math.cos(angle), 100 * math.sin(angle)
        rods = [shaft(12), shaft(12, y, z)]
        places = [(0, -30), (0, 30), (1, 90)]
        model = axis("LM12UU", rods, places, gravity=WEIGHTLESS, drive_at=(0, 0, 0), tool_at=(0, y, z))
        return check(with_bushings(model, row_angle=angle)).elastic.tool.stiffnesses[0]

    assert stiffness(math.pi / 4) == approx(stiffness(0.0), rel=1e-3)
