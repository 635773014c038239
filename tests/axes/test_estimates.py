"""Proposed densities, and parts that are weighed from their solids."""

import math

import FreeCAD as App
import Part
import pytest
from pytest import approx
from support.bench import ALONG_X
from support.drawn import V, box, rod, show, show_all, slide, tube
from support.machines.hardware import bolt, extrusion, prism, stepper

from linear_bearing_wb import api
from linear_bearing_wb.axes.estimates import estimated_masses
from linear_bearing_wb.objects.loads import set_density_of_part, set_missing_densities
from linear_bearing_wb.scene.bodies import bodies_in, by_key
from linear_bearing_wb.scene.materials import proposed_density
from linear_bearing_wb.scene.scene import scene_of

POSES = [None, App.Placement(V(300, -20, 90), App.Rotation(25, -50, 110))]


def detailed_motor():
    corners = [(21, -17), (21, 17), (17, 21), (-17, 21)]
    corners += [(-y, -z) for y, z in corners]
    parts = [prism(corners, *ends, [(bore, 0, 0)]) for ends, bore in (((0, 9), 16), ((9, 31), 30), ((31, 40), 16))]
    return [*parts, rod(29, 10, 30), tube(5, 16, 5, 4)]


def proposed(doc, shapes, pose=None, name="Solid"):
    show(doc, *shapes, pose=pose, name=name)
    scene = scene_of(doc)
    return [(*proposed_density(scene, body), body.local_shape.Volume) for body in bodies_in(scene.instances)]


@pytest.mark.parametrize("pose", POSES, ids=["square", "turned"])
@pytest.mark.parametrize(
    ("shapes", "taken_as", "data_sheets"),
    [
        (lambda: [stepper(42.3, 34)], "NEMA 17 motor, 34 mm", (200, 220)),
        (lambda: [stepper(42, 48)], "NEMA 17 motor, 48 mm", (318, 400)),
        (lambda: [stepper(57, 56)], "NEMA 23 motor, 56 mm", (699, 701)),
        (lambda: [box((0, 40), (-21, 21), (-21, 21)).fuse(rod(5, 40, 62))], "NEMA 17 motor, 40 mm", (254, 285)),
        (detailed_motor, "NEMA 17 motor, 40 mm", (254, 285)),
    ],
)
def test_a_stepper_weighs_what_its_data_sheets_say(doc, shapes, taken_as, data_sheets, pose):
    found = proposed(doc, shapes(), pose)
    assert {words for _, words, _ in found} == {taken_as}
    assert data_sheets[0] <= sum(density * volume * 1e-6 for density, _, volume in found) <= data_sheets[1]


@pytest.mark.parametrize("pose", POSES, ids=["square", "turned"])
@pytest.mark.parametrize(
    ("shape", "name", "expected"),
    [
        (lambda: rod(8, 0, 300), "Solid", "steel"),
        (lambda: bolt(12), "Solid", "steel"),
        (lambda: tube(8, 22, 7), "Solid", "steel"),
        (lambda: tube(25, 52, 15), "Solid", "steel"),
        (lambda: extrusion(300), "Solid", "aluminium"),
        (lambda: extrusion(400, 40), "Solid", "aluminium"),
        (lambda: box((0, 60), (0, 30), (0, 10)), "Solid", "printed"),
        (lambda: rod(80, 0, 10), "Solid", "printed"),
        (lambda: box((0, 5), (-21, 21), (-21, 21)).cut(rod(22, 0, 5)), "Motor_mount", "printed"),
        (lambda: box((0, 60), (0, 30), (0, 30)), "Z_nut", "printed"),
        (lambda: box((0, 200), (0, 200), (0, 3)), "Bed_aluminium", "aluminium"),
        (lambda: tube(8, 16, 20), "Spacer_PETG", "printed"),
        (lambda: box((0, 200), (0, 200), (0, 3)), "bed_glass", "glass"),
        (lambda: box((0, 200), (0, 200), (0, 3)), "acrylic_glass", "acrylic"),
        (lambda: rod(65, 0, 190).fuse(rod(19, 190, 220)), "Solid", "a motor"),
        (lambda: rod(52, 0, 100), "Spindle", "a motor"),
    ],
)
def test_what_a_body_is_taken_for(doc, shape, name, expected, pose):
    assert proposed(doc, [shape()], pose, name)[0][1] == expected


def machine(doc, is_fused=False):
    motor = stepper(42.3, 40).translated(V(20, 0, 46.15))
    shapes = {**slide(), "Motor": [motor]}
    if is_fused:
        shapes = {"All": [Part.Compound([shape for group in shapes.values() for shape in group])]}
    show_all(doc, shapes)
    return api.adopt(doc)[0], (slide()["Block"][0].Volume + slide()["Plate"][0].Volume) * 1e-9, motor.Volume * 1e-9


BUSHINGS = 4 * api.find_part("LM12UU").mass_kg


@pytest.mark.parametrize("is_fused", [False, True])
def test_a_scanned_machine_is_estimated_and_passes(doc, is_fused):
    axis, printed, _ = machine(doc, is_fused)
    result = api.check(axis)
    assert (result.verdict, result.findings) == ("pass", ())
    assert result.moving_mass == approx(printed * 1240 + 0.275 + BUSHINGS, abs=0.011)
    listed = result.as_dict()["masses"]
    assert [row["taken_as"] for row in listed[:3]] == ["printed", "NEMA 17 motor, 40 mm", "printed"]
    assert all(row["kg"] > 0 for row in listed)
    assert result.as_dict()["moving_mass_is_estimated"] and any("Heaviest first" in t for t in result.assumptions)


@pytest.mark.parametrize("is_fused", [False, True])
def test_one_part_is_corrected_and_a_density_covers_the_rest(doc, is_fused):
    axis, printed, motor = machine(doc, is_fused)
    (key,) = (mass.key for mass in estimated_masses(api.check(axis)) if "NEMA" in mass.estimate)
    set_density_of_part(doc, by_key(scene_of(doc), key), 5000)
    assert api.check(axis).moving_mass == approx(printed * 1240 + motor * 5000 + BUSHINGS)
    set_missing_densities([axis], 2000)
    result = api.check(axis)
    assert result.moving_mass == approx(printed * 2000 + motor * 5000 + BUSHINGS) and not estimated_masses(result)


@pytest.mark.parametrize(
    ("share", "verdict", "is_told"),
    [(0.2, "pass", False), (0.8, "warning", True), (1.2, "fail", True), (9, "fail", False)],
)
def test_an_estimate_that_could_change_the_verdict_is_a_finding(doc, share, verdict, is_told):
    axis, _, _ = machine(doc)
    api.set_axis(axis, min_static_safety=share * api.check(axis).static_safety)
    result = api.check(axis)
    assert (result.verdict, "mass_estimated" in {finding.code for finding in result.findings}) == (verdict, is_told)


def test_without_estimates_a_missing_density_is_a_warning(doc):
    axis, _, _ = machine(doc)
    api.set_axis(axis, estimate_masses=False)
    assert {finding.code for finding in api.check(axis).findings} == {"unknown_density"}


def at(x, y):
    return App.Placement(V(x, y, 0), ALONG_X)


def test_a_bush_with_no_mass_in_its_table(doc):
    for y in (-30, 30):
        api.add_shaft(doc, 8, 200, at(-100, y))
    bushings = [api.add_bushing(doc, "RJ4JP-01-08", at(x, y)) for x in (-20, 20) for y in (-30, 30)]
    result = api.check(api.add_axis(doc, bushings))
    assert result.moving_mass == approx(4 * math.pi / 4 * (15**2 - 8**2) * 24 * 1240e-9, rel=0.03)
    assert [mass.estimate for mass in result.model.masses] == ["polymer"] * 4
    assert "unknown_mass" not in {finding.code for finding in result.findings}


@pytest.mark.parametrize("density", [None, 7850])
def test_moving_rails_with_no_mass_in_their_table(doc, density):
    rails = [api.add_support(doc, "SBR20", at(0, y), length=1000) for y in (-100, 100)]
    for y in (-100, 100):
        api.add_shaft(doc, 20, 1000, at(-500, y))
    bushings = [api.add_bushing(doc, "SBR20UU", at(x, y)) for x in (-100, 100) for y in (-100, 100)]
    for rail in rails if density else ():
        api.set_density(rail, density)
    result = api.check(api.add_axis(doc, bushings, rails))
    shafts = 2 * math.pi * 100 * 1000 * 7850e-9
    assert result.moving_mass == approx(shafts + 2 * rails[0].Shape.Volume * (density or 2700) * 1e-9)
    assert len(estimated_masses(result)) == (0 if density else 2)


@pytest.mark.parametrize(("side", "is_told"), [(8, False), (60, True)])
def test_a_faulty_shape_is_a_warning_only_if_it_could_matter(doc, side, is_told):
    axis, _, _ = machine(doc)
    (lid,) = show(doc, Part.Shell(box((-50, side - 50), (0, side), (25, 33)).Faces[:5]), name="Lid")
    axis.Carriage = [*axis.Carriage, (lid, "")]
    result = api.check(axis)
    assert ("unreadable_part" in {finding.code for finding in result.findings}) == is_told
    assert any("Lid" in text for text in result.assumptions) != is_told
