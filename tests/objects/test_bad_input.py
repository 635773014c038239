"""Bad input names its cause, and leaves the document as it was."""

import json
import math
import random

import FreeCAD as App
import pytest
from support.bench import Bench, G, message

from linear_bearing_wb import api

NAN, INF = math.nan, math.inf
BAD = [0, -1, NAN, INF, "8", None]


@pytest.fixture
def bench(doc):
    bench = Bench(doc).rails("LM8UU", span=300)
    bench.made = bench.axis([bench.plate()], gravity=(0, 0, -G))
    return bench


def refused(doc, cause, call, *arguments, **keywords):
    before = [obj.Name for obj in doc.Objects]
    with pytest.raises(ValueError, match=cause):
        call(*arguments, **keywords)
    assert [obj.Name for obj in doc.Objects] == before


@pytest.mark.parametrize("value", BAD)
def test_sizes_masses_and_densities(doc, bench, value):
    refused(doc, "diameter", api.add_shaft, doc, value, 100)
    refused(doc, "length", api.add_shaft, doc, 8, value)
    refused(doc, "hardness", api.add_shaft, doc, 8, 100, hardness=value)
    refused(doc, "mass", api.add_mass, bench.made, value, (0, 0, 0))
    refused(doc, "density", api.set_density, doc.Plate, value)
    refused(doc, "length", api.add_support, doc, "SBR16", length=value)


@pytest.mark.parametrize("value", BAD[:-1])
@pytest.mark.parametrize(
    "keyword",
    [
        "stroke",
        "cycles_per_minute",
        "speed",
        "acceleration",
        "deceleration",
        "load_factor",
        "required_life_h",
        "min_static_safety",
        "max_deflection",
        "reliability",
    ],
)
def test_settings(doc, bench, keyword, value):
    refused(doc, keyword.split("_")[0], api.add_axis, doc, bench.bushings, **{keyword: value})


@pytest.mark.parametrize("vector", [(0, 0), (0, NAN, 0), (INF, 0, 0), "abc", 5])
def test_vectors(doc, bench, vector):
    refused(doc, "force", api.add_load, bench.made, vector, (0, 0, 0))
    refused(doc, "point", api.add_load, bench.made, (0, 0, 1), vector)
    refused(doc, "Gravity", api.add_axis, doc, bench.bushings, gravity=vector)
    refused(doc, "drive_at", api.add_axis, doc, bench.bushings, drive_at=vector)


def test_the_wrong_thing(doc, bench):
    refused(doc, "bore .* smaller than its diameter", api.add_shaft, doc, 8, 100, bore=9)
    refused(doc, "nearest names are .*LM8UU", api.add_bushing, doc, "LN8UU")
    refused(doc, "SK8 is a support", api.add_bushing, doc, "SK8")
    refused(doc, "LM8UU is a bushing", api.add_support, doc, "LM8UU")
    refused(doc, "Placement", api.add_bushing, doc, "LM8UU", (0, 0, 0))
    refused(doc, "finite", api.add_bushing, doc, "LM8UU", App.Placement(App.Vector(NAN, 0, 0), App.Rotation()))
    refused(doc, "document", api.add_bushing, None, "LM8UU")
    refused(doc, "at least one bushing", api.add_axis, doc, [])
    refused(doc, "Plate is not a bushing", api.add_axis, doc, [doc.Plate])
    refused(doc, "method", api.add_axis, doc, bench.bushings, method="guess")
    refused(doc, "no setting called 'strok'", api.add_axis, doc, bench.bushings, strok=5)
    refused(doc, "An axis is needed", api.check, doc.Plate)
    refused(doc, "start must lie before", api.add_load, bench.made, (0, 0, 1), (0, 0, 0), start=60, end=40)
    refused(doc, "another document", api.add_axis, App.newDocument(), bench.bushings)


def test_bad_settings_change_nothing(bench):
    with pytest.raises(ValueError, match="speed"):
        api.set_axis(bench.made, stroke=50, speed=-1)
    assert bench.made.Stroke.Value == 0


@pytest.mark.parametrize(
    ("name", "prop", "value", "cause"),
    [
        ("Axis", "Stroke", -5, "stroke"),
        ("Axis", "CyclesPerMinute", NAN, "cycles per minute"),
        ("Axis", "LoadFactor", INF, "load factor"),
        ("Axis", "Gravity", App.Vector(0, 0, NAN), "Gravity"),
        ("Shaft", "Hardness", -1.0, "hardness"),
        ("Shaft", "Bore", 9, "bore"),
        ("Shaft", "Length", 0, "Shaft"),
        ("Shaft", "Diameter", 0, "diameter"),
        ("Bushing", "PartData", "{", "damaged"),
        ("Bushing", "FormatVersion", 99, "newer version"),
    ],
)
def test_a_bad_property_is_a_finding(doc, bench, name, prop, value, cause):
    setattr(doc.getObject(name), prop, value)
    doc.recompute()
    result = api.check(bench.made)
    assert (result.verdict, bench.made.Verdict, result.life_km) == ("fail", "fail", None)
    assert cause in message(result, result.findings[0].code)


@pytest.mark.parametrize("value", [NAN, INF, -1.0, 0.0])
def test_a_bad_density_is_an_unknown_one(doc, bench, value):
    doc.Plate.LinearBearingDensity = value
    assert "Plate has no density" in message(api.check(bench.made), "unknown_density")


@pytest.mark.parametrize("seed", range(40))
def test_any_duty_gives_finite_figures_or_a_reason(bench, seed):
    rng = random.Random(seed)
    keywords = ["stroke", "cycles_per_minute", "speed", "acceleration", "deceleration", "dwell", "required_life_h"]
    exponent = rng.choice([2, 8, 200])
    settings = {keyword: 10 ** rng.uniform(-exponent, exponent) for keyword in rng.sample(keywords, rng.randint(1, 5))}
    try:
        api.set_axis(bench.made, **settings)
        api.add_load(bench.made, (0, 0, 10 ** rng.uniform(-exponent, exponent)), (0, 0, 0))
    except api.InputError as error:
        assert "between" in str(error)
        return
    result = api.check(bench.made)
    json.dumps(result.as_dict(), allow_nan=False)
    assert result.life_km > 0 if result.has_figures else result.findings[0].severity == "fail"
