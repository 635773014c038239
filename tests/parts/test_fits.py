from dataclasses import replace

import pytest

from linear_bearing_wb.parts.catalogue import all_parts, find_part
from linear_bearing_wb.parts.fits import (
    HOUSING_CLASSES,
    circlips,
    limits,
    perpendicularity,
    recommended_fits,
    stroke_bush_preload_limit,
)
from linear_bearing_wb.parts.shafts import TOLERANCE_CLASSES, hollow_sizes, standard_size, standard_sizes


@pytest.mark.parametrize(
    ("tolerance", "diameter", "expected"),
    [
        ("h6", 10, (-9, 0)),  # Automotion
        ("h6", 12, (-11, 0)),
        ("h6", 30, (-13, 0)),
        ("h6", 50, (-16, 0)),
        ("H7", 19, (0, 21)),
        ("H7", 45, (0, 25)),  # NB, Table E-6
        ("H7", 80, (0, 30)),
        ("g6", 8, (-14, -5)),  # Dynamic Systems
        ("g6", 35, (-25, -9)),
        ("g6", 100, (-34, -12)),
        ("J7", 32, (-11, 14)),  # ISO 286
        ("p6", 20, (22, 35)),
        ("h6", 3, (None, None)),
        ("h6", 251, (None, None)),
        ("z9", 20, (None, None)),
    ],
)
def test_limits(tolerance, diameter, expected):
    fit = limits(tolerance, diameter)
    assert (fit.lower, fit.upper) == expected


def test_every_offered_class_has_limits():
    assert all(limits(name, 250).upper is not None for name in TOLERANCE_CLASSES + HOUSING_CLASSES)
    assert (str(limits("H7", 32)), str(limits("h6", 3))) == ("32 H7 (0 to +25 µm)", "3 h6")


def classes(part, **options):
    fits = recommended_fits(part, **options)
    return [fit.tolerance for fit in fits.shaft], [fit.tolerance for fit in fits.housing], fits.general


def test_recommended_fits_say_whose_advice_they_are():
    assert classes(find_part("L1740.020")) == (["h6"], ["H7"], False)
    assert classes(find_part("LM8UU")) == (["h6"], ["H7"], True)
    assert classes(find_part("LM8UU"), tight=True) == (["k6"], ["K6", "J6"], True)
    assert classes(find_part("SC8UU")) == (["h6"], [], True)
    assert classes(find_part("FR30")) == ([], ["H7", "H6"], False)
    assert recommended_fits(find_part("SK8")) is recommended_fits(find_part("FRA30")) is None
    assert recommended_fits(replace(find_part("LM8UU"), family="slide_guide")) is None


def test_a_part_s_own_fit_comes_first():
    own = replace(find_part("LM8UU"), shaft_fit="g6")
    assert classes(own) == (["g6"], ["H7"], True)
    assert classes(replace(own, housing_fit="J7")) == (["g6"], ["J7"], False)


def test_stroke_bush_tables_e1_and_e2():
    bush = replace(find_part("LM8UU"), family="stroke_bush")
    assert classes(bush) == (["k5", "m5"], ["H6", "H7"], False)
    assert classes(bush, tight=True) == (["n5", "p6"], ["J6", "J7"], False)
    expected = {5: None, 6: -2, 10: -3, 12: -4, 18: None, 30: -5, 35: -6, 80: -8, 100: -10}
    assert {bore: stroke_bush_preload_limit(bore) for bore in expected} == expected


def test_shaft_sizes():
    assert (len(hollow_sizes()), hollow_sizes()[3]) == (9, (25, 15.6))
    assert (standard_size(31.75).name, standard_size(31.75).inch) == ("1-1/4 in", True)
    assert (standard_size(25).case_depth, standard_size(6).case_depth, standard_size(7)) == (1.8, None, None)
    assert sum(size.inch for size in standard_sizes()) == 18
    assert all(standard_size(part.bore) for part in all_parts() if part.family != "profile_guide")


def test_automotion_s_looser_fits_circlips_and_perpendicularity():
    loose = replace(find_part("LME20UU"), name="L1706.020-1")
    assert classes(loose) == (["f6", "g6"], ["H7"], False)
    assert classes(loose, tight=True) == (["h6"], ["J7"], False)
    assert circlips(find_part("LME30UU")) == {"external": "P0380.048-A2", "internal": "P0381.047-A2"}
    assert circlips(find_part("LM8UU")) == circlips(find_part("FM30")) == {}
    assert (perpendicularity(find_part("L1742.020")), perpendicularity(find_part("TK20"))) == (15, None)
