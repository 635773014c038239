"""Every public function, with each argument wrong in turn: it works or raises InputError, and then changes nothing."""

import inspect

import FreeCAD as App
import numpy as np
import pytest
from pytest import approx
from support.bench import Bench, G, codes, message

from linear_bearing_wb import api
from linear_bearing_wb.axes.settings import SETTINGS, settings_of

Q, V = App.Units.Quantity, App.Vector
FUNCTIONS = [name for name in api.__all__ if inspect.isfunction(getattr(api, name))]
MORE = {  # what the functions with ** take there
    "add_axis": ["tool_at", "belt_pulleys", "original", "machine"],
    "set_axis": [*SETTINGS, "gravity", "drive_at", "tool_at", "belt_pulleys", "original"],
    "add_slide": ["speed", "machine", "lubricant"],
    "add_housing": ["wall", "fit", "ring_grooves", "clearance"],
    "add_pocket": ["fit", "ring_grooves", "clearance"],
    "add_custom_bearing": ["length", "ball_rows", "min_temperature"],
}


@pytest.fixture
def bench(doc):
    bench = Bench(doc).rails("LM12UU", xs=(-40, 40), ys=(-50, 50), span=300)
    bench.made = bench.axis([bench.plate()], gravity=(0, 0, -G), stroke=100, cycles_per_minute=10)
    return bench


def good_arguments(name, bench, tmp_path):
    """By the arguments' names, so that a new function is swept too. One that is unknown is given None."""
    doc, plate = bench.doc, bench.doc.Plate
    known = {
        **dict.fromkeys(("axis", "tool"), bench.made),
        **dict.fromkeys(("obj", "solid", "base", "target", "body"), plate),
        **dict.fromkeys(("part", "name", "choice"), "SK12" if name == "add_support" else "LM12UU"),
        **dict.fromkeys(("diameter", "length", "stroke", "span", "kg_per_m3"), 100),
        **dict.fromkeys(("kg", "payload_kg", "load", "rows", "angle"), 4),
        **dict.fromkeys(("at", "force"), (0, 0, 10)),
        "doc": doc,
        "bushings": bench.bushings[:1],
        "parts": bench.bushings[:1],
        "bushing": bench.bushings[0],
        "shaft": bench.shafts[0],
        "material": "steel",
        "family": "ball_bushing",
        "path": str(tmp_path / "out"),
    }
    parameters = inspect.signature(getattr(api, name)).parameters.values()
    given = {p.name: known.get(p.name) for p in parameters if p.default is p.empty and p.kind is not p.VAR_KEYWORD}
    extra = {
        "add_custom_bearing": {"bore": 8, "length": 20, "outer_diameter": 15},
        "add_slide": {"part": "LM8UU"},
        "size": {"series": "KH"},
    }
    return {**given, **extra.get(name, {})}, [p.name for p in parameters if p.kind is not p.VAR_KEYWORD]


def wrong_values(doc):
    deleted, other, closed = doc.addObject("Part::Box"), App.newDocument(), App.newDocument()
    doc.removeObject(deleted.Name)
    in_closed = closed.addObject("Part::Box")
    App.closeDocument(closed.Name)
    group, foreign = doc.addObject("App::Part"), api.add_bushing(other, "LM8UU")
    plain = [None, "x", -1, float("nan"), True, b"x", [None], [], {"a": 1}, (1, 2), object(), np.ones((2, 2)), 1e300]
    return [*plain, Q("3 A"), deleted, in_closed, closed, doc, group, foreign, [foreign], [deleted], (group, "Face9")]


@pytest.mark.parametrize("name", FUNCTIONS)
def test_each_wrong_argument_is_refused_or_harmless(doc, bench, tmp_path, monkeypatch, name):
    monkeypatch.chdir(tmp_path)
    given, keywords = good_arguments(name, bench, tmp_path)
    values, faults = wrong_values(doc), []
    doc.UndoMode = 1
    for keyword in (*keywords, *MORE.get(name, ())):
        for i, value in enumerate(values):
            before = [obj.Name for obj in doc.Objects], settings_of(bench.made)
            doc.openTransaction("Trial")
            try:
                getattr(api, name)(**{**given, keyword: value})
            except api.InputError:
                if before != ([obj.Name for obj in doc.Objects], settings_of(bench.made)):
                    faults.append(f"{keyword}=values[{i}] was refused, but changed the document")
            except Exception as error:
                faults.append(f"{keyword}=values[{i}]: {error!r:.90}")
            doc.abortTransaction()
    assert not faults, "\n".join(faults)


@pytest.mark.parametrize("name", FUNCTIONS)
def test_a_call_with_the_wrong_arguments_is_an_input_error_and_still_a_type_error(name):
    with pytest.raises(api.InputError, match=name) as raised:
        getattr(api, name)(*[1] * 30)
    assert isinstance(raised.value, TypeError)


def test_none_unsets_every_setting(doc, bench):
    names = {"bed": "2040", "screw": "SFU1605", "screw_support": "BK12", "motor": "NEMA 17"}
    fresh = settings_of(api.add_axis(doc, bench.bushings))
    for keyword, row in SETTINGS.items():
        value = row.choices[-1] if row.choices else True if row.type == "Bool" else names.get(keyword, 95)
        api.set_axis(bench.made, **{keyword: value})
        assert settings_of(bench.made)[keyword] == value != fresh[keyword]
        api.set_axis(bench.made, **{keyword: None})
        assert settings_of(bench.made)[keyword] == fresh[keyword]


def test_a_stroke_may_start_at_zero(bench):
    api.set_axis(bench.made, stroke_start=0)
    assert api.check(bench.made).model.duty.stroke_start == 0


@pytest.mark.parametrize(
    ("keyword", "text", "number"),
    [
        ("stroke", "2 in", 50.8),
        ("speed", "30 m/min", 0.5),
        ("acceleration", "3000 mm/s^2", 3),
        ("cycles_per_minute", "0.5/s", 30),
        ("dwell", "1 min", 60),
        ("required_life_h", "7200 s", 2),
        ("seal_drag", "1 lbf", 4.44822),
        ("temperature", "313.15 K", 40),
        ("min_frequency", "50/s", 50),
        ("drive_stiffness", "40000 N/m", 40),
        ("load_factor", "2", 2),
    ],
)
def test_a_quantity_is_converted(bench, keyword, text, number):
    api.set_axis(bench.made, **{keyword: Q(text)})
    assert settings_of(bench.made)[keyword] == approx(number, rel=1e-5)
    with pytest.raises(api.InputError, match=keyword[:3]):
        api.set_axis(bench.made, **{keyword: Q("3 kg")})


def test_quantities_in_loads_parts_and_slides(doc, bench):
    axis = bench.made
    api.set_density(doc.Plate, Q("7.85 g/cm^3"))
    api.set_axis(axis, gravity=(0, 0, Q("-9.81 m/s^2")))
    api.add_mass(axis, Q("500 g"), (0, 0, Q("1 in")))
    api.add_load(axis, (0, 0, Q("-100 N")), (0, 0, 0))
    model = api.check(axis).model
    assert [mass.kg for mass in model.masses] == approx([7850e-9 * 200 * 200 * 10, 0.5])
    assert (model.masses[1].at[2], model.forces[0].vector[2], model.gravity[2]) == approx((25.4, -100, -9.81))
    assert api.add_shaft(doc, Q("0.5 in"), Q("1 m")).Length.Value == 1000
    figures = {"bore": 8, "length": 20, "outer_diameter": 15, "dynamic_rating": Q("2 kN"), "mass": Q("20 g")}
    bearing = api.add_custom_bearing(doc, "X", "ball_bushing", static_pitch_moment=Q("3000 N*mm"), **figures)
    assert (bearing.DynamicRating.getValueAs("N").Value, bearing.Mass, bearing.StaticPitchMoment) == approx(
        (2000, 0.02, 3)
    )
    slide = api.add_slide(doc, stroke=Q("0.2 m"), payload_kg=Q("2000 g"), speed=Q("100 mm/s"), part="LM12UU")
    assert (api.check(slide).stroke, api.check(slide).speed, slide.Loads[0].Mass) == approx((200, 0.1, 2))


@pytest.mark.parametrize(("density", "meant"), [(2.7, "set 2700"), (7.85e-6, "set 7850"), (78500, "Correct it")])
def test_a_density_that_nothing_has_is_questioned(doc, bench, density, meant):
    api.set_density(doc.Plate, density)
    assert meant in message(api.check(bench.made), "implausible_value")


@pytest.mark.parametrize(
    "setting",
    [
        {"speed": 150},
        {"acceleration": 3000},
        {"gravity": (0, 0, -9810)},
        {"gravity": (0, -1, 0)},
        {"friction": 15},
        {"max_displacement": 50},
    ],
    ids=str,
)
def test_a_setting_that_no_machine_has_is_questioned(bench, setting):
    api.set_axis(bench.made, speed=2, acceleration=100, friction=0.3, max_displacement=2)
    assert "implausible_value" not in codes(api.check(bench.made))
    api.set_axis(bench.made, **setting)
    assert codes(api.check(bench.made))["implausible_value"] == "warning"
