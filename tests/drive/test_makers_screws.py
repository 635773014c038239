"""The worked examples of THK and HIWIN, from built documents. Expected values are as the makers print them."""

import math

import pytest
from pytest import approx
from support.driven_axes import G, as_json, doubts, driven
from support.formulas import assert_adds_up_to

from linear_bearing_wb import api
from linear_bearing_wb.report.formulas.drive import drive_part_formulas


@pytest.fixture
def thk_axis(doc):
    """THK's general catalogue (2006), pages A-722 to A-735."""
    motion = {"stroke": 1000, "speed": 1, "acceleration": 1 / 0.15, "cycles_per_minute": 8}
    screw = {"screw": "WTF2040-2", "screw_length": 1100, "screw_overall_length": 1200}
    guides = {"friction": 0.003, "seal_drag": 15 / 4, "min_static_safety": 2.5}
    return driven(doc, 80, 1300, **motion, **screw, **guides, screw_mounting="fixed-supported", rotor_inertia=1e4)


def test_thk_s_horizontal_ball_screw(thk_axis):
    result = as_json(thk_axis)
    screw, motor = result["screw"], result["motor"]
    assert [step["thrust_N"] for step in result["steps"][:3]] == approx([550, 17, -516], abs=1)
    assert [step["distance_mm"] for step in result["steps"][:3]] == approx([75, 850, 75])
    printed = {"guided_buckling_load_N": 15500, "permissible_speed_rpm": 2180, "speed_rpm": 1500, "mean_load_N": 225}
    printed.update(life_revolutions=4.1e9, life_h=171_000, life_km=164_000, efficiency=0.9)
    assert {key: screw[key] for key in printed} == approx(printed, rel=0.005)
    limits = {limit["figure"]: limit for limit in result["limits"]}
    assert screw["thrust_N"] / limits["screw_stress"]["ratio"] == approx(35500, rel=0.005)
    assert screw["speed_rpm"] / limits["screw_nut_speed"]["ratio"] == approx(3370, rel=0.005)
    assert screw["thrust_N"] / limits["screw_static_safety"]["ratio"] == approx(5440)
    printed = {"load_inertia_g_cm2": 33_900, "peak_torque_Nm": 4.73, "rms_torque_Nm": 1.305}
    assert {key: motor[key] for key in printed} == approx(printed, rel=0.005)
    assert doubts(result) == {}
    assert_adds_up_to(list(drive_part_formulas(api.check(thk_axis).drive)))


def test_thk_s_steady_torque(thk_axis):
    assert as_json(thk_axis, acceleration=None)["motor"]["peak_torque_Nm"] == approx(
        0.120, rel=0.025
    )  # of 17 N, rounded


def test_thk_rejects_a_lead_of_20_mm(thk_axis):
    result = as_json(thk_axis, screw_lead=20)
    assert (result["verdict"], doubts(result)["screw_critical_speed"]) == ("fail", "fail")
    assert "3,000 rpm; the limit is 2,180 rpm" in result["findings"][0]["message"]
    assert result["screw"]["life_km"] is None  # the ratings of the 40 mm lead do not hold


def test_hiwin_s_stiffness_and_lost_motion(doc):
    """Example 4.5-5. HIWIN takes steel as 2 % stiffer than THK and we do, and rounds 14.18 to 14."""
    pitch_diameter = 10 / (math.pi * math.tan(math.radians(4.396)))
    axis = driven(doc, 10, 1000, stroke=500, speed=0.1, screw_mounting="fixed-supported", screw_length=1000)
    api.set_axis(axis, screw_diameter=pitch_diameter, screw_root_diameter=34.91, screw_lead=10)
    api.set_axis(axis, screw_dynamic_rating=5370 * G, nut_stiffness=74 * G, nut_preload=250 * G)
    api.set_axis(axis, screw_support_stiffness=105 * G, screw_friction=math.tan(math.radians(0.286)))
    api.add_load(axis, (700 * G, 0, 0), api.check(axis).drive_point)
    result = as_json(axis)
    printed = {"buckling_load_N": 15120 * G, "permissible_speed_rpm": 5213, "efficiency": 0.938}
    printed.update(back_efficiency=0.934, nut_stiffness_N_um=46 * G, stiffness_N_um=12.35 * G)
    assert {key: result["screw"][key] for key in printed} == approx(printed, rel=0.012)
    assert result["screw"]["shaft_stiffness_N_um"] == approx(20.5 * G, rel=0.02)
    assert result["screw"]["deflection_um"] == approx(56, rel=0.02)
    assert result["ringing"]["drive_stiffness_N_mm"] == approx(12.35 * G * 1000, rel=0.012)
    assert as_json(axis, screw_mounting="fixed-fixed")["screw"]["stiffness_N_um"] == approx(23 * G, rel=0.01)
    assert_adds_up_to(list(drive_part_formulas(api.check(axis).drive)))


def test_thk_s_sliding_screws(doc):
    """Pages A-835 and A-836. For the thrust THK rounds the efficiency of 0.257 to 0.25."""
    axis = driven(doc, 10, stroke=100, speed=0.05, screw="DCM32")
    api.add_load(axis, (1080, 0, 0), api.check(axis).drive_point)
    screw = as_json(axis)["screw"]
    printed = {"flank_pressure_MPa": 0.5, "speed_rpm": 500, "sliding_speed_m_min": 45.6, "static_safety": 19.5}
    assert {key: screw[key] for key in printed} == approx(printed, rel=0.005)
    result = as_json(axis, screw="DCM20", screw_friction=0.2, motor_torque=19.6)
    assert result["screw"]["efficiency"] == approx(0.257, rel=0.005)
    assert result["motor"]["stall_thrust_N"] == approx(7700 * 0.257 / 0.25, rel=0.005)
    assert_adds_up_to(list(drive_part_formulas(api.check(axis).drive)))


@pytest.mark.parametrize(
    ("mounting", "speed", "buckling"),
    [
        ("fixed-free", 3.4, 1.3),
        ("supported-supported", 9.7, 5.1),
        ("fixed-supported", 15.1, 10),
        ("fixed-fixed", 21.9, 20),
    ],
)
def test_the_makers_constants_for_each_mounting(doc, mounting, speed, buckling):
    """THK's, but for buckling between two supports, which is half of NBS's critical load."""
    screw = as_json(driven(doc, 10, screw="BTK1605", screw_length=800, screw_mounting=mounting))["screw"]
    assert screw["permissible_speed_rpm"] == approx(speed * 1e7 * 13.5 / 800**2, rel=0.012)
    assert screw["buckling_load_N"] == approx(buckling * 1e4 * 13.5**4 / 800**2, rel=0.042)
