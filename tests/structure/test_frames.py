"""Drawn frames and named beds, against closed forms, and what is said of those that cannot be read."""

import json
import math
import re
import runpy
from dataclasses import replace
from pathlib import Path

import FreeCAD as App
import numpy as np
import Part
import pytest
from pytest import approx
from support import solid_frames
from support.gantry import guides
from support.solid_frames import Piece, RailAxis, SolidMachine, V, X, Y, Z, add_piece, add_rails, build

from linear_bearing_wb import api

E, G, STEEL = 69_000, 69_000 / 2.6, "unhardened steel"
RIGID = 1e9  # N/mm
ON_TOP = RailAxis("X", "MGN12H", X, Z, [(0, 0, 100)], 400, (0,), RIGID)
RAIL_EI = 210_000 * 0.65 / (7800e-6 * 12 * 8) * 12 * 8**3 / 12  # a rectangle of its outer size, with its table's mass


def posts(span=400, top=100):
    """Too stout to be members."""
    return [
        Piece("Post", [(*x, -40, 40, 0, top)], STEEL) for x in ((-span / 2 - 80, -span / 2), (span / 2, span / 2 + 80))
    ]


def bridge(beam=(-200, 200, -11, 11, 78, 100), material="aluminium", more=()):
    return SolidMachine([Piece("Beam", [beam], material), *posts(), *more], [ON_TOP], 1.0, (0, 0, 104), (0, 0, 104))


def checked(doc, machine, **settings):
    return api.check(build(doc, machine, **settings)[-1])


def along(result, direction):
    """The stiffness in N/mm."""
    tool = result.stiffness.tool
    return 1000 * tool.stiffnesses[int(np.abs(np.array(tool.directions) @ direction).argmax())]


def codes(result):
    return {finding.code: finding.severity for finding in result.findings}


def composite(modulus, area, moment, depth):
    """E I of a bed with the rail on it, by the parallel axis theorem."""
    bed, rail = modulus * area, RAIL_EI * 12 / 8**2
    return modulus * moment + RAIL_EI + bed * rail / (bed + rail) * (depth / 2 + 4) ** 2


def test_a_rail_and_its_beam_bend_as_one_section(doc):
    result = checked(doc, bridge())
    bending = 400**3 / (192 * composite(E, 22**2, 22**4 / 12, 22))
    shear = 400 / (4 * 5 / 6 * (G * 22**2 + 70_000 * 96))
    assert 1 / along(result, Z) == approx(bending + shear, rel=0.04)
    assert [member.name for member in result.stiffness.members if member.form == "beam"] == ["Beam"]
    assert result.stiffness.tool.shares[0].name == "Beam"
    assert result.verdict == "pass"


def test_a_rail_with_nothing_behind_it_bends_and_so_does_its_overhang(doc):
    feet = [Piece("Foot", [(*x, -20, 20, 60, 100)], STEEL) for x in ((-200, -160), (160, 200))]
    spanning = checked(doc, SolidMachine(feet, [ON_TOP], 0.1, (0, 0, 104), (0, 0, 104)))
    # A joint takes hold about 5 mm inside its edge.
    assert 1 / along(spanning, Z) == approx(330**3 / (192 * RAIL_EI), rel=0.03)
    foot = Piece("Foot", [(-200, -100, -40, 40, 20, 100)], STEEL)
    overhanging = checked(App.newDocument(), SolidMachine([foot], [ON_TOP], 0.1, (0, 0, 104), (0, 0, 104)))
    reach = 305 - api.find_part("MGN12H").length / 2
    assert 1 / along(overhanging, Z) == approx(reach**3 / (3 * RAIL_EI), rel=0.02)


@pytest.mark.parametrize("is_tall", [True, False])
def test_a_plate_bends_whichever_of_its_sides_is_the_longer(doc, is_tall):
    width, height = (120, 200) if is_tall else (400, 200)
    plate = Piece("Plate", [(-width / 2, width / 2, -5, 5, 0, height)])
    cap = Piece("Cap", [(-width / 2, width / 2, -25, 25, height, height + 50)], STEEL)
    axis = replace(ON_TOP, feet=[(0, 0, height + 50)], length=width)
    result = checked(doc, SolidMachine([plate, cap], [axis], 0.1, (0, 0, height), (0, 0, height)), stroke=1)
    assert 1 / along(result, Y) == approx(height**3 / (3 * E * width * 10**3 / 12), rel=0.08)


def test_a_named_bed_is_a_clamped_beam_of_the_table_s_section(doc):
    machine = SolidMachine([], [ON_TOP], 1.0, (0, 0, 104), (0, 0, 104))
    (axis,) = build(doc, machine, max_displacement=0.1)
    assert codes(api.check(axis))["displacement_not_checked"] == "warning"
    assert api.check(axis).as_dict()["structure"]["blocks_alone"]
    for span, settings in ((400, {}), (800, {"bed_span": 800})):
        api.set_axis(axis, bed="2040", **settings)
        result = api.check(axis)
        # Bosch's 20x40. On the longer span the rail stiffens only the middle, and the ends turn by M L / E I.
        middle, ends = composite(70_000, 290, 46_000, 40), 70_000 * 46_000
        x = (np.arange(1000) + 0.5) * span / 2000
        weights = span / 2000 / np.where(x > span / 2 - 200, middle, ends)
        bending = 2 * (((x - (x * weights).sum() / weights.sum()) / 2) ** 2 * weights).sum()
        assert bending < 1 / along(result, Z) < bending + span / (4 * 26_000 * 0.3 * 290)
        assert result.verdict == "pass"
    assert any("clamps the 2040 bed" in note and "800 mm" in note for note in result.assumptions)


def test_an_unknown_bed_is_refused_and_nothing_changes(doc):
    (axis,) = build(doc, SolidMachine([], [ON_TOP], 1.0, (0, 0, 104), (0, 0, 104)), bed="2020")
    with pytest.raises(api.InputError, match="No bed is called '2041'"):
        api.set_axis(axis, bed="2041")
    assert axis.Bed == "2020"


def test_a_rigid_frame_gives_the_blocks_alone(doc):
    machine = replace(bridge(), axes=[replace(ON_TOP, n_per_mm=None)])
    result = checked(doc, machine, rigid_frame=True, max_displacement=0.01)
    assert (along(result, Z), result.verdict) == (approx(63_000), "pass")


def test_a_lone_beam_on_the_floor_is_in_doubt_until_its_span_is_set(doc):
    (axis,) = build(doc, replace(bridge(), frame=bridge().frame[:1]), max_displacement=0.01)
    api.set_axis(axis, bushing_stiffness=None)
    assert codes(api.check(axis))["bed_on_floor"] == "warning"
    api.set_axis(axis, bed_span=400, bushing_stiffness=RIGID)
    assert "bed_on_floor" not in codes(api.check(axis))
    assert along(api.check(axis), Z) == approx(along(checked(App.newDocument(), bridge()), Z), rel=0.03)


def test_a_limit_that_is_barely_met_is_in_doubt_and_one_with_room_is_not(doc):
    (axis,) = build(doc, bridge())
    moved, lowest = api.check(axis).displacement, api.check(axis).stiffness.ringing.lowest
    for times, severities in ((0.9, ["fail"] * 2), (1.2, ["warning"] * 2), (2.5, [])):
        api.set_axis(axis, max_displacement=times * moved, min_frequency=lowest / times)
        findings = [finding for finding in api.check(axis).findings if finding.severity != "info"]
        assert [finding.severity for finding in findings] == severities
        assert all(("Beam" if times < 1 else "all joints and the carriage") in finding.message for finding in findings)


def test_the_material_is_set_inherited_or_guessed_and_a_guess_says_so(doc):
    (axis,) = build(doc, bridge(material=None))
    beam, guessed = doc.getObjectsByLabel("Beam")[0], api.check(axis)
    assert any("guess" in note and "Beam" in note for note in guessed.assumptions)
    api.set_axis(axis, max_displacement=4 * guessed.displacement)
    assert "Set its material" in api.check(axis).findings[0].message
    folder = doc.addObject("App::Part")
    folder.addObject(beam)
    for obj, name, modulus in ((folder, "MDF", 4000), (beam, "Aluminum", 69_000), (beam, None, 4000)):
        api.set_material(obj, name)
        member = next(each for each in api.check(axis).stiffness.members if each.form == "beam")
        assert (member.modulus, member.is_guessed) == (modulus, False)
    with pytest.raises(api.InputError, match="one of"):
        api.set_material(beam, "cheese")


def test_a_plain_bar_of_an_extrusion_s_size_is_asked_about(doc):
    (axis,) = build(doc, bridge((-200, 200, -10, 10, 80, 100), None))
    for name, torsion_constant, is_asked in ((None, 800, True), ("aluminium", 22_500, True), ("extrusion", 800, False)):
        api.set_material(doc.getObjectsByLabel("Beam")[0], name)
        result = api.check(axis)
        member = next(each for each in result.stiffness.members if each.form == "beam")
        assert member.torsion_constant == approx(torsion_constant, rel=0.02)
        assert ("plain_bar" in codes(result)) == is_asked


def test_a_frame_in_one_solid_is_named_and_never_silently_rigid(doc):
    boxes = [(-240, 240, -11, 11, 78, 100), *(box for post in posts() for box in post.boxes)]
    result = checked(
        doc,
        replace(bridge(), frame=[Piece("Casting", boxes)], axes=[replace(ON_TOP, n_per_mm=None)]),
        max_displacement=0.005,
    )
    finding = next(finding for finding in result.findings if finding.code == "member_not_read")
    assert finding.severity == "warning" and "Casting" in finding.message


def test_a_slight_gap_is_a_joint_and_a_wide_one_is_named(doc):
    touching = checked(doc, bridge())
    slight = checked(App.newDocument(), bridge((-199, 199, -11, 11, 78, 100)))
    assert along(slight, Z) == approx(along(touching, Z), rel=0.05) and "member_gap" in codes(slight)
    one_end = checked(
        App.newDocument(), bridge((-200, 199, -11, 11, 78, 100), more=[Piece("Tie", [(-200, 200, -20, 20, 0, 20)])])
    )
    assert along(one_end, Z) == approx(along(touching, Z), rel=0.05)
    machine = replace(bridge((-190, 190, -11, 11, 78, 100)), axes=[replace(ON_TOP, length=380, n_per_mm=None)])
    wide = checked(App.newDocument(), machine, max_displacement=0.005)
    assert (codes(wide)["member_not_joined"], wide.findings[0].object) == ("warning", "Beam")


def test_bars_that_are_drawn_into_each_other_are_joined(doc):
    sunk = checked(doc, bridge((-215, 215, -11, 11, 78, 100.0)))
    assert along(sunk, Z) == approx(along(checked(App.newDocument(), bridge()), Z), rel=0.15)


def test_a_part_that_only_hangs_on_a_beam_weighs_but_does_not_stiffen_it(doc):
    box = Piece("Power supply", [(-100, 100, 11, 61, 50, 95)], STEEL)
    bare, loaded = checked(doc, bridge()), checked(App.newDocument(), bridge(more=[box]))
    assert along(loaded, Z) == approx(along(bare, Z), rel=1e-3)
    assert loaded.stiffness.ringing.lowest < 0.8 * bare.stiffness.ringing.lowest


def test_no_figure_depends_on_where_the_machine_stands_or_which_way_is_up(doc):
    pose = App.Placement(V(120, -700, 45), App.Rotation(35, -60, 110))
    upright, turned = (build(d, solid_frames.router(), p)[-1] for d, p in ((doc, None), (App.newDocument(), pose)))
    ours, theirs = (api.check(axis).stiffness for axis in (upright, turned))
    assert theirs.tool.stiffnesses == approx(ours.tool.stiffnesses, rel=0.02)
    assert (theirs.tool.total, theirs.ringing.lowest) == approx((ours.tool.total, ours.ringing.lowest), rel=0.02)


def test_a_router_s_axes_share_its_lowest_mode_and_the_map_agrees_with_the_top_axis(doc):
    y, x, z = build(doc, solid_frames.router(), speed=0.1)
    results = [api.check(axis) for axis in (y, x, z)]
    assert [r.stiffness.ringing.lowest for r in results] == approx([results[2].stiffness.ringing.lowest] * 3, rel=0.03)
    excited = results[1].stiffness.ringing
    assert [mode.frequency for mode in excited.modes if mode.is_excited].count(excited.excited) == 1
    errors = api.error_map(z)
    assert errors.worst == approx(results[2].stiffness.tool.sag, rel=0.02)
    assert set(errors.shares) == {"Frame", "X", "Y", "Z"} and sum(errors.shares.values()) == approx(1)
    assert np.sum(list(errors.worst_parts.values()), axis=0) == approx(errors.worst_vector)
    json.dumps([result.as_dict() for result in results], allow_nan=False)


def test_the_bent_machine_moves_the_tool_by_one_mm_and_keeps_the_beam_on_its_posts(doc):
    tool = checked(doc, bridge()).stiffness.tool
    (carriage,), (beam,) = tool.shape.carriages, tool.shape.members
    at_tool = carriage.translation + np.cross(carriage.rotation, np.add(tool.point, carriage.offset) - carriage.center)
    assert np.linalg.norm(at_tool) == approx(1, abs=0.01)
    sizes = np.linalg.norm(beam.movements, axis=-1).mean(axis=1)
    assert sizes[[0, -1]] == approx([0, 0], abs=1e-9) and 0.5 < sizes.max() < 1


@pytest.mark.parametrize("settings", [{"bed": "2020"}, {}])
def test_the_advice_and_compare_equal_the_stiffer_beam_built_by_hand(doc, settings):
    def machine(beam):
        return replace(bridge(beam), frame=[] if settings else bridge(beam).frame, tool_at=(0, -30, 40))

    (axis,) = build(doc, machine((-200, 200, -11, 11, 78, 100)), **settings)
    row = next(variant for variant in api.compare(axis) if variant.title.startswith("Stiffer beam"))
    by_hand = checked(App.newDocument(), machine((-200, 200, -14, 14, 72, 100)), **dict.fromkeys(settings, "2040"))
    assert row.result.stiffness.tool.stiffnesses[1:] == approx(by_hand.stiffness.tool.stiffnesses[1:], rel=0.03)
    now = api.check(axis).stiffness
    softest = int(np.argmin([k or math.inf for k in now.tool.stiffnesses]))
    cut = 100 * (1 - now.tool.stiffnesses[softest] / by_hand.stiffness.tool.stiffnesses[softest])
    said = 50 if "halve" in now.advice else int(now.advice.split()[-2])
    assert said == approx(cut, abs=3.5)
    assert ("2020 bed" if settings else "Beam") in now.advice and ("a 2040" if settings else "28 × 28") in now.advice


def test_shafts_move_with_the_uprights_that_hold_them(doc):
    for x in (-190, 190):
        add_piece(doc, Piece("Upright", [(x - 7, x + 7, -21, 21, 0, 200)]))
    bushings = guides(
        doc, 20, V(0, 0, 200 + api.find_part("SK20").dimensions["centre_height_mm"]), V(*X), V(*Z), 400, 0, 80
    )
    axis = api.add_axis(doc, bushings[:2], stroke=1, bushing_stiffness=RIGID)
    rigid = api.add_axis(doc, bushings[:2], stroke=1, bushing_stiffness=RIGID, rigid_frame=True)
    height = 200 + api.find_part("SK20").dimensions["centre_height_mm"]
    added = 1 / along(api.check(axis), Y) - 1 / along(api.check(rigid), Y)
    assert added == approx((height**3 - (height - 200) ** 3) / (2 * 3 * E * 14 * 42**3 / 12), rel=0.06)


def test_an_end_piece_that_only_the_shafts_hold_makes_them_cantilevers(doc):
    lower = add_rails(doc, RailAxis("Y", "HGH20CA", Y, Z, [(-250, 0, -90)], 300, (0,), RIGID))
    ends = [add_piece(doc, Piece("End", [(x - 25, x + 25, -50, 50, -60, -20)], STEEL)) for x in (-250, 250)]
    bushings = guides(doc, 8, V(0, 0, 0), V(*X), V(*Z), 520, 50, 30)
    upper = api.add_axis(doc, bushings, bushing_stiffness=RIGID)
    api.add_axis(doc, lower, [*ends, upper], bushing_stiffness=1e12)
    result = api.check(upper)
    reach = 500 - 7 - 12 - 15  # to the carriage's middle, when its outer bushing meets the far support
    cantilevers = reach**3 / (2 * 3 * 206_000 * math.pi * 8**4 / 64)
    assert 0.9 * cantilevers < 1 / along(result, Z) < 1.25 * cantilevers
    assert result.stiffness.tool.shares[0].kind == "shaft"


def test_a_change_to_the_frame_or_to_the_axis_below_reaches_the_recomputed_figures(doc):
    y, x, z = build(doc, solid_frames.router(), stroke=50)
    doc.recompute()
    for change in (
        lambda: api.set_material(doc.getObjectsByLabel("Side beam")[0], "aluminium"),
        lambda: api.set_axis(y, bushing_stiffness=20_000),
        lambda: setattr(doc.getObjectsByLabel("X beam")[0], "Shape", Part.makeBox(680, 12, 120, V(-340, 0, 260))),
    ):
        before = z.Displacement
        change()
        doc.recompute()
        assert z.Displacement == approx(api.check(z).displacement) and z.Displacement > 1.02 * before


def test_a_stacked_slide_stands_on_its_own_bed(doc):
    lower = api.add_slide(doc, stroke=400, payload_kg=0, series="HG", orientation="wall", bed="4080")
    upper = api.add_slide(doc, stroke=100, payload_kg=3, series="MGN", on=lower, max_displacement=0.2)
    assert api.check(upper).verdict == "pass"


@pytest.mark.parametrize("screw", ["SFU1605", "SFU1610"])
def test_a_gantry_s_sway_is_excited_whatever_the_inertia_of_its_drive(doc, screw):
    y, _, _ = build(doc, solid_frames.router(), speed=0.1)
    swaying = api.check(y).stiffness.ringing.excited
    api.set_axis(y, screw=screw, screw_mounting="fixed-fixed", motor="NEMA 23 56 mm", drive_stiffness=0)
    ringing = api.check(y).stiffness.ringing
    assert ringing.excited <= swaying * 1.001
    assert next(mode for mode in ringing.modes if mode.frequency == ringing.excited).mass_share > 0.1


def test_the_blocks_of_the_axes_below_are_not_called_rigid(doc):
    stiffness = checked(doc, solid_frames.router()).stiffness
    blocks = {share.name for share in stiffness.tool.shares if share.kind == "bushing"}
    assert len(blocks) > 4 and blocks.isdisjoint(stiffness.rigid)


def test_a_missed_limit_says_when_one_step_may_not_be_enough(doc):
    (axis,) = build(doc, bridge())
    api.add_load(axis, (0, 0, -1000), (0, 0, 104))
    result = api.check(axis)
    api.set_axis(axis, max_displacement=result.displacement * 0.9)
    assert "not be enough" not in failure_of(axis)
    api.set_axis(axis, max_displacement=result.displacement / 4)
    assert "one step may not be enough" in failure_of(axis)


def failure_of(axis):
    return next(finding.message for finding in api.check(axis).findings if finding.code == "displacement")


def example_router(doc):
    return runpy.run_path(str(Path(__file__).parents[2] / "examples" / "router.py"))["build"](doc)


def test_clamping_the_shafts_on_a_soft_plate_makes_nothing_softer(doc):
    """By Rayleigh's theorem, a constraint that is added lowers no frequency and no stiffness."""
    x, _, _ = example_router(doc)
    pinned = api.check(x).stiffness
    before = [pinned.ringing.lowest, *filter(None, pinned.tool.stiffnesses)]
    api.apply_change(x, "Clamped ends")
    clamped = api.check(x).stiffness
    after = [clamped.ringing.lowest, *filter(None, clamped.tool.stiffnesses)]
    assert (np.array(after) >= 0.999 * np.array(before)).all()


def test_a_wide_gantry_on_one_drive_is_said_to_skew(doc):
    _, y, _ = example_router(doc)
    api.set_axis(y, min_frequency=100)
    result = api.check(y)
    assert result.stiffness.ringing.mode.description.startswith("skews about the vertical")
    assert "a drive on each side" in next(f.message for f in result.findings if f.code == "frequency")


def test_a_guessed_material_that_decides_a_failure_is_a_finding(doc):
    (axis,) = build(doc, bridge())
    lowest = api.check(axis).stiffness.ringing.lowest
    api.set_axis(axis, min_frequency=1.1 * lowest)
    assert "material_decides" not in codes(api.check(axis))
    api.set_material(doc.getObjectsByLabel("Beam")[0], None)
    assert codes(api.check(axis))["material_decides"] == "warning"


def test_thin_walls_are_told_from_twisting_and_get_a_thicker_wall(doc):
    example = runpy.run_path(str(Path(__file__).parents[2] / "examples" / "router_on_rails.py"))
    _, _, z = example["build"](doc)

    def with_wall(wall):
        doc.GantryBeam.Shape = example["tube"]((-440, 440), (0, 60), (260, 380), wall)
        result = api.check(z)
        return result.stiffness, 1 / along(result, Y)

    stiffness, compliance = with_wall(4)
    beam = stiffness.tool.shares[0]
    # Bredt's torsion at the middle of a tube with both ends held, under a push 170 mm below it
    torsion_constant = 4 * (116 * 56) ** 2 * 4 / (2 * (116 + 56))
    assert beam.share * beam.twisting * compliance == approx(170**2 * 880 / (4 * G * torsion_constant), rel=0.35)
    assert beam.distorting > beam.twisting
    assert "the walls of Gantry beam bending" in stiffness.advice
    cut = int(re.search(r"a wall of 6 mm would cut the deflection by (\d+) %", stiffness.advice)[1])
    assert 100 * (1 - with_wall(6)[1] / compliance) == approx(cut, abs=2)
