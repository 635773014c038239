"""Natural frequencies against closed forms, and the solids' inertia as it is read from a document."""

import math
from dataclasses import replace

import FreeCAD as App
import numpy as np
import Part
import pytest
from pytest import approx
from support.bench import Bench
from support.elastic_axes import axis, shaft, slide, with_rigid_bushings

from linear_bearing_wb import api
from linear_bearing_wb.calc.check import check
from linear_bearing_wb.calc.model import AxisModel, Belt, Bushing, Duty, Frame, Mass, Pulley, Requirements, Rider

V = App.Vector
EI = 206_000 * math.pi * 12**4 / 64
BOUNCE = 4 * 6 * EI / (160**2 * (3 * 400 - 4 * 160))  # N/mm: two shafts of 400 mm, each with two bushings 80 apart


def hertz(stiffness, kg):
    return math.sqrt(1000 * stiffness / kg) / (2 * math.pi)


def pins(*masses, **fields):
    model = with_rigid_bushings(slide(method="catalogue", shaft_fields={"density": 1e-6}, masses=masses, **fields))
    return replace(model, bushings=tuple(replace(b, part=replace(b.part, mass_kg=0.0)) for b in model.bushings))


def codes(result):
    return {finding.code: finding.severity for finding in result.findings}


def test_a_mass_on_light_shafts_bounces_at_mid_span():
    result = check(pins(Mass("Head", 5, (0, 0, 0))))
    mode = result.stiffness.ringing.mode
    assert result.natural_frequency == result.as_dict()["natural_frequency_Hz"] == approx(hertz(BOUNCE, 5))
    assert mode.position == approx(result.stroke / 2)
    assert mode.rotation == approx((0, 0, 0), abs=1e-6)


def test_a_flywheel_rocks():
    wheel = Mass("Wheel", 1, (0, 0, 0), inertia=((40_000, 0, 0), (0, 0, 0), (0, 0, 0)))
    ringing = check(pins(wheel)).stiffness.ringing
    assert ringing.across == approx(hertz(BOUNCE * 50**2, 40_000))
    assert ringing.mode.description == "rocks about the line of travel"


@pytest.mark.parametrize(("held", "root"), [("pinned", math.pi), ("clamped", 4.7300), ("one end", 1.8751)])
def test_bare_shafts_ring_as_the_textbook_beam(held, root):
    rods = [replace(shaft(12, y, held=held), end=200.0) for y in (-50, 50)]
    model = axis("LM12UU", rods, [(0, 0), (1, 0)], method="catalogue")
    weightless = tuple(replace(b, part=replace(b.part, mass_kg=0.0)) for b in model.bushings)
    expected = root**2 / 400**2 * math.sqrt(1000 * EI / rods[0].mass_per_length) / (2 * math.pi)
    assert check(replace(model, bushings=weightless)).natural_frequency == approx(expected, rel=0.004)


def test_a_carried_axis_is_taken_at_its_worse_end():
    rider = Rider("Z", ((0, 0, -20), (0, 0, 90)))
    riding = check(pins(Mass("Spindle", 3, (0, 0, 30), (0,)), riders=(rider,)))
    assert riding.natural_frequency == approx(check(pins(Mass("Spindle", 3, (0, 0, 120)))).natural_frequency)


def test_a_belt_is_softest_with_half_of_it_on_each_side():
    pulleys = (Pulley((-250, 0, 0)), Pulley((250, 0, 0)))
    result = check(pins(Mass("Head", 0.5, (0, 0, 0)), belts=(Belt("Belt", 0, pulleys, axial_rigidity=16_900),)))
    ringing = result.stiffness.ringing
    assert ringing.lowest == approx(ringing.along)
    assert ringing.along == approx(hertz(2 * 16_900 / 500, 0.5))
    assert result.natural_frequency == approx(hertz(BOUNCE, 0.5))
    assert ringing.mode.description == "surges along the travel on its drive"


def test_the_limit_covers_the_drive_too():
    model = pins(Mass("Head", 5, (0, 0, 0)))

    def judged(least, **fields):
        return check(replace(model, requirements=Requirements(min_frequency=least), **fields))

    assert "frequency" not in codes(judged(0.9 * hertz(BOUNCE, 5)))
    assert codes(judged(1.01 * hertz(BOUNCE, 5)))["frequency"] == "fail"
    soft = judged(0.9 * hertz(BOUNCE, 5), drive_stiffness=BOUNCE / 4)
    assert "100 % of the deflection in that mode is the drive" in soft.findings[0].message
    assert soft.utilisation == approx(1.8)


def test_the_bushing_s_own_stiffness_is_in_series():
    result = check(pins(Mass("Head", 5, (0, 0, 0)), duty=Duty(bushing_stiffness=100.0)))
    assert result.natural_frequency == approx(hertz(1 / (1 / BOUNCE + 1 / 400), 5))


@pytest.mark.parametrize("shafts_move", [False, True])
def test_in_the_mode_each_shaft_stays_in_its_bushings(shafts_move):
    turned = Frame((5, 6, 7), (0, 0, 1), (1, 0, 0), (0, 1, 0))
    model = slide(method="catalogue", masses=(Mass("Head", 2, (30, 20, 60)),), shafts_move=shafts_move, frame=turned)
    result = check(with_rigid_bushings(model))
    mode = result.stiffness.ringing.mode
    for bushing, figures in zip(model.bushings, result.bushings):
        curve, at = mode.shafts[bushing.shaft], np.add(figures.center, 0 if shafts_move else mode.offset)
        on_shaft = [np.interp(at[2], np.array(curve.points)[:, 2], column) for column in np.array(curve.movements).T]
        on_bushing = np.zeros(3) if shafts_move else mode.translation + np.cross(mode.rotation, at - mode.center)
        assert on_shaft[:2] == approx(on_bushing[:2], abs=0.005)
    assert 0.2 < max(np.linalg.norm(curve.movements, axis=1).max() for curve in mode.shafts) < 1 + 1e-9


def inertia_read(doc, shape, placement):
    solid = doc.addObject("Part::Feature")
    solid.Shape, solid.Placement = shape, placement
    api.set_density(solid, 1000)
    model = api.check(Bench(doc).rails("LM12UU").axis([solid])).model
    to_world = np.array([model.frame.x, model.frame.y, model.frame.z])
    return to_world.T @ np.array(model.masses[0].inertia) @ to_world


BRICK = 0.024 / 12 * np.diag([30**2 + 40**2, 20**2 + 40**2, 20**2 + 30**2])


@pytest.mark.parametrize("make", [lambda box: box, lambda box: box.reversed(), lambda box: box.Shells[0]])
def test_a_turned_solid_s_inertia_turns_with_it(doc, make):
    turn = App.Rotation(20, 35, -50)
    matrix = np.reshape(turn.toMatrix().A, (4, 4))[:3, :3]
    found = inertia_read(doc, make(Part.makeBox(20, 30, 40)), App.Placement(V(0, 0, 90), turn))
    assert found == approx(matrix @ BRICK @ matrix.T, abs=1e-6)


def test_solids_of_one_object_count_where_each_stands(doc):
    pair = Part.Compound([Part.makeBox(20, 30, 40, V(x, 0, 60)) for x in (-100, 100)])
    assert inertia_read(doc, pair, App.Placement()) == approx(2 * BRICK + np.diag([0, 480, 480]), abs=1e-6)


def test_a_lone_shaft_is_taken_as_held_against_turning_and_says_so():
    pair = pins(Mass("Head", 5, (0, 0, 0)))
    result = check(
        replace(pair, shafts=pair.shafts[:1], bushings=pair.bushings[:2], masses=(Mass("", 5, (0, -50, 0)),))
    )
    assert result.natural_frequency == approx(hertz(BOUNCE / 2, 5))
    assert any("held against turning" in note for note in result.assumptions)


def test_one_block_rolls_on_its_rail_with_the_stiffness_that_is_set():
    block = Bushing("Block", replace(api.find_part("MGW15C"), mass_kg=0.0), (0, 0, 0), None)
    wheel = Mass("Wheel", 0.01, (0, 0, 0), inertia=((5000, 0, 0), (0, 0, 0), (0, 0, 0)))
    model = AxisModel("Axis", (block,), (), (wheel,), duty=Duty(stroke=100, bushing_stiffness=60_000.0))
    assert check(model).natural_frequency == approx(hertz(60_000 * (42 / 2) ** 2, 5000))
