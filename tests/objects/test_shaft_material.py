"""One choice sets a shaft's modulus, density and hardness, and so does FreeCAD's material card."""

import math

import FreeCAD as App
import Part
import pytest
from pytest import approx
from support.bench import Bench, G, codes, message
from support.workbenches import needs_assembly, workbench

from linear_bearing_wb import api
from linear_bearing_wb.parts.shaft_materials import find_material, shaft_materials

needs_cards = needs_assembly  # both came with FreeCAD 1.0


def tubes(doc, **more):
    """Two tubes of 10 x 8 mm on pins 360 mm apart, each with 0.15 kg and an LM10UU of 0.03 kg in its middle."""
    bench = Bench(doc).rails("LM10UU", xs=(0,), ys=(-25, 25), span=360, bore=8, **more)
    axis = bench.axis(gravity=(0, 0, -G), stroke=50, cycles_per_minute=10)
    api.add_mass(axis, 0.3, (0, 0, 0))
    return bench, axis


def sag(modulus, density):
    rigidity, weight = modulus * math.pi * (10**4 - 8**4) / 64, density * 1e-9 * G * math.pi * (10**2 - 8**2) / 4
    return approx((0.18 * G * 360**3 / 48 + 5 * weight * 360**4 / 384) / rigidity, rel=0.03)


def held(shaft):
    return round(shaft.ElasticModulus.Value / 1e6), round(shaft.Density), shaft.Hardness


def card(name):
    return next(each for each in workbench("Materials").MaterialManager().Materials.values() if each.Name == name)


def test_names_are_found_however_they_are_spelt():
    assert [find_material(name).name for name in ("Aluminum", "440-c", "STEEL")] == [
        "aluminium",
        "hardened stainless 440C",
        "hardened steel",
    ]
    assert all(material.source for material in shaft_materials().values())
    with pytest.raises(api.InputError, match="'carbon fibre'"):
        find_material("wood")


def test_an_aluminium_tube_bends_as_aluminium_and_is_too_soft_for_balls(doc):
    _, axis = tubes(doc, material="aluminium")
    result = api.check(axis)
    assert result.max_deflection == sag(69e3, 2700)
    assert result.verdict != "pass" and "soft_shaft" in codes(result) and "implausible_value" not in codes(result)
    api.set_material(axis, None)
    assert api.check(axis).max_deflection == sag(206e3, 7850)


def test_the_choice_counts_at_once_and_each_figure_can_then_be_changed(doc):
    bench, axis = tubes(doc)
    doc.UndoMode = 1
    doc.openTransaction("Choose")
    for shaft in bench.shafts:
        shaft.ShaftMaterial = "carbon fibre"
    assert api.check(axis).max_deflection == sag(127e3, 1500)
    doc.recompute()
    doc.commitTransaction()
    assert held(shaft) == (127, 1500, 0)
    doc.undo()
    assert (held(shaft), api.check(axis).max_deflection) == ((206, 7850, 60), sag(206e3, 7850))
    doc.redo()
    for shaft in bench.shafts:
        shaft.ElasticModulus = "90 GPa"
    doc.recompute()
    assert (held(shaft), api.check(axis).max_deflection) == ((90, 1500, 0), sag(90e3, 1500))


def test_a_hardness_that_is_given_beats_the_materials(doc):
    assert held(api.add_shaft(doc, 8, 100, material="440C")) == (200, 7650, 56)
    assert held(api.add_shaft(doc, 8, 100, material="440C", hardness=60)) == (200, 7650, 60)


@pytest.mark.parametrize(
    ("name", "value", "words"),
    [
        ("Density", 2700, "bends as steel"),
        ("ElasticModulus", "69 GPa", "rated as steel"),
        ("ElasticModulus", 206e3, "206 MPa"),
    ],
)
def test_figures_that_belong_to_no_one_material_are_questioned(doc, name, value, words):
    bench, axis = tubes(doc)
    setattr(bench.shafts[0], name, value)
    assert words in message(api.check(axis), "implausible_value")


@needs_cards
def test_a_card_counts_until_it_is_taken_off_or_overruled(doc):
    bench, axis = tubes(doc)
    default = bench.shafts[0].getPropertyByName("ShapeMaterial")
    for shaft in bench.shafts:
        shaft.ShapeMaterial = card("Aluminum-6061-T6")
    assert api.check(axis).max_deflection == sag(69e3, 2700)
    doc.recompute()
    assert (held(shaft), axis.Deflection) == ((69, 2700, 0), sag(69e3, 2700))
    shaft.ShapeMaterial = default
    doc.recompute()
    assert held(shaft) == (206, 7850, 60)
    api.set_material(axis, "stainless 304")
    doc.recompute()
    assert [held(shaft) for shaft in bench.shafts] == [(200, 7800, 0)] * 2


@needs_cards
@pytest.mark.parametrize(("name", "hardness"), [("Steel-Generic", 60), ("Steel-X5CrNi18-10", 0)])
def test_a_steel_keeps_its_hardness_unless_it_cannot_be_hardened(doc, name, hardness):
    shaft = api.add_shaft(doc, 8, 100)
    shaft.ShapeMaterial = card(name)
    doc.recompute()
    assert shaft.Hardness == hardness


@needs_cards
def test_a_card_leaves_the_figures_that_the_user_changed(doc):
    shaft = api.add_shaft(doc, 8, 100, hardness=52)
    shaft.ShapeMaterial = card("Steel-Generic")
    doc.recompute()
    assert held(shaft) == (200, 7900, 52)


@needs_cards
def test_the_card_of_an_adopted_rod_counts(doc):
    rod = doc.addObject("Part::Feature", "Rod")
    rod.Shape = Part.makeCylinder(4, 300)
    api.add_bushing(doc, "LM8UU", App.Placement(App.Vector(0, 0, 100), App.Rotation()))
    doc.recompute()
    (axis,) = api.adopt(doc)
    rod.ShapeMaterial = card("Aluminum-6061-T6")
    doc.recompute()
    assert (round(api.check(axis).model.shafts[0].modulus, -3), held(doc.Shaft)) == (69e3, (69, 2700, 0))
