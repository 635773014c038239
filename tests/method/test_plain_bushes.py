"""Plain bushes: what is checked, and that the rest is said not to be."""

import math

import pytest
from pytest import approx
from support.bench import Bench, codes, message
from support.formulas import assert_adds_up_to

from linear_bearing_wb.report.formulas.working import bushing_formulas


def checked(doc, part, load, xs=(-50, 50), at=(0, 0, 0), hardness=60, **settings):
    """Each of four bushes carries `load`."""
    bench = Bench(doc).rails(part, xs=xs, span=180, clamped=True, hardness=hardness)
    result = bench.check(force=(0, 0, -4 * load), at=at, **settings)
    assert_adds_up_to(bushing_formulas(result, 0))
    return result


def test_pressure_pv_and_friction_of_bronze(doc):
    result = checked(doc, "BRONZE-12x16x20", 120, speed=0.5, hardness=30)
    bush = result.as_dict()["bushings"][0]
    assert (bush["pressure_MPa"], bush["pv_MPa_m_s"], bush["static_safety"]) == approx((0.5, 0.25, 20))
    assert (result.life_km, result.relubrication_km, result.drive.friction) == (None, None, approx(0.12 * 480))
    assert codes(result) == {"no_wear_life": "info"}
    assert result.moving_mass == approx(4 * 6.8e-6 * math.pi / 4 * (16**2 - 12**2) * 20, rel=1e-4)


def test_rotation_adds_to_the_sliding_speed(doc):
    bush = checked(doc, "BRONZE-12x16x20", 120, speed=0.3, rpm=600).as_dict()["bushings"][0]
    assert bush["sliding_speed_m_s"] == approx(math.hypot(0.3, math.pi * 0.012 * 10))


@pytest.mark.parametrize(
    ("load", "speed", "failed"),
    [(2390, 0.1, []), (2410, 0.05, ["pressure"]), (59, 4, []), (61, 4, ["pv"]), (1, 4.1, ["speed"])],
)
def test_skf_s_printed_ratings_are_the_limits(doc, load, speed, failed):
    result = checked(doc, "LPAR20", load, speed=speed)
    assert [code for code, severity in codes(result).items() if severity == "fail"] == failed
    assert result.static_safety == approx(8300 / load)
    assert (result.bushings[0].utilisation > 1) == bool(failed)


def test_a_moment_on_one_bush_presses_its_end(doc):
    result = checked(doc, "BRONZE-12x16x20", 10, xs=(0,), at=(15, 0, 0), speed=0.1)
    assert result.as_dict()["bushings"][0]["pressure_MPa"] == approx(20 / 240 + 6 * 300 / (12 * 20**2))


@pytest.mark.parametrize(
    ("part", "unchecked"),
    [("RJ4JP-01-08", "static load, pressure, pv or speed"), ("FM12", "its pressure, pv or speed")],
)
def test_a_bush_without_limits_never_passes(doc, part, unchecked):
    result = checked(doc, part, 2, speed=0.1)
    assert (result.verdict, result.life_km) == ("warning", None)
    assert unchecked in message(result, "not_rated") and "plain bush" in message(result, "not_rated")
    assert ("borrowed" in " ".join(result.assumptions)) == (part == "FM12")


@pytest.mark.parametrize(
    ("settings", "code"),
    [
        ({}, "pv_not_checked"),
        ({"speed": 0.1, "required_life_h": 100}, "no_wear_life"),
        ({"speed": 0.1, "temperature": 85}, "temperature"),
    ],
)
def test_what_cannot_be_checked_is_a_warning(doc, settings, code):
    assert codes(checked(doc, "LPAR20", 10, **settings))[code] == "warning"


def test_a_user_s_row_gives_a_bush_its_limits(doc, tmp_path, monkeypatch):
    monkeypatch.setenv("LINEAR_BEARING_CATALOG", str(tmp_path))
    (tmp_path / "mine.csv").write_text(
        "name,family,d,D,L,max pressure (MPa),max static pressure (psi),max pv (MPa m/s),sliding friction,MA,density\n"
        "RJ4JP-01-08,plain_bush,8,15,24,5,1450.38,0.3,0.2,M4,low\n"
    )
    result = checked(doc, "RJ4JP-01-08", 19.2, speed=0.1)
    assert (result.static_safety, result.drive.friction) == approx((100, 0.2 * 4 * 19.2), rel=1e-4)
    assert "not_rated" not in codes(result)
