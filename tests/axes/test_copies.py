"""Pasting, merging, linking or renaming an axis changes no figure. Seeded, over every family and layout."""

import itertools
import random
import shutil
from pathlib import Path

import FreeCAD as App
import pytest
from pytest import approx
from support.bench import Bench, G, codes, message
from support.containers import assembly, at, container, link, link_array
from support.gantry import gantry
from support.workbenches import needs_assembly

from linear_bearing_wb import api, kinds

V = App.Vector
# Family: the part, and what it runs on (a shaft's diameter, or a rail)
FAMILIES = {
    "ball bushing": ("LM12UU", 12),
    "block": ("SC16UU", 16),
    "open block": ("SBR16UU", "SBR16"),
    "slide rotary": ("FR20", 20),
    "plain bush": ("RJ4JP-01-12", 12),
    "profile rail": ("MGN12H", "MGNR12"),
    "custom guide": (None, None),
}
LAYOUTS = {"2 x 2": (2, 2), "2 + 1": (2, 1), "1 + 1": (1, 1), "3 x 2": (3, 3), "moving guides": (2, 2)}
FIGURES = ("life_km", "life_h", "static_safety", "moving_mass", "stroke", "displacement", "natural_frequency")
CASES = list(itertools.product(FAMILIES, LAYOUTS))


def build(doc, family, layout, rng):
    """An axis in a container, somewhere in the world, with an off-centre payload, a force and its own points."""
    bench, (part, track) = Bench(doc), FAMILIES[family]
    gauge, spacing = rng.uniform(90, 160), rng.uniform(70, 90)
    for y, count in zip((-gauge / 2, gauge / 2), LAYOUTS[layout]):
        if isinstance(track, int):
            bench.shaft(track, -310, 310, y, supports=(-295, 295))
        elif track is not None:
            api.add_support(doc, track, bench.placed(0, y), length=620)
            if track.startswith("SBR"):
                bench.shaft(16, -310, 310, y)
        for x in (spacing * (i - (count - 1) / 2) for i in range(count)):
            if part is None:
                figures = {"length": 40, "width": 34, "height": 24, "dynamic_rating": 4000, "static_rating": 6000}
                more = {"coefficients": "SEBS15B", "mass": 0.1, **figures}
                bench.bushings.append(api.add_custom_bearing(doc, "Block", "slide_guide", bench.placed(x, y), **more))
            else:
                bench.bushing(part, x, y)
    carriage = [bench.plate((120, 100, 8), (10, 5, 60))] if rng.random() < 0.6 else []
    frame = container(doc, list(doc.Objects), "Slide", at(rng.uniform(-99, 99), 30, 7, (rng.uniform(0, 360), 0, 0)))
    bench.pose = frame.Placement
    doc.recompute()

    def somewhere():
        return bench.point(rng.uniform(-40, 40), rng.uniform(-30, 30), rng.uniform(20, 90))

    duty = {"stroke": 150, "cycles_per_minute": 12, "speed": 0.3, "acceleration": 2, "required_life_h": 9000}
    moves = layout == "moving guides" and part is not None
    axis = api.add_axis(doc, bench.bushings, carriage, shafts_move=moves, drive_at=somewhere(), **duty)
    api.set_axis(axis, tool_at=somewhere(), belt="GT2 6 mm", reversed=rng.random() < 0.5)
    api.add_mass(axis, rng.uniform(1, 5), somewhere())
    api.add_load(axis, bench.vector(20, rng.uniform(5, 30), -10), somewhere(), when="out", start=10, end=60)
    doc.recompute()
    return frame, axis


def figures(axis):
    result = api.check(axis)
    assert result.has_figures, result.findings
    loads = sorted(bushing.peak_load or 0.0 for bushing in result.bushings)
    return [*(getattr(result, name) or 0.0 for name in FIGURES), *loads], result.verdict, set(codes(result))


def assert_same(axis, expected):
    numbers, *words = figures(axis)
    assert (numbers, *words) == (approx(expected[0], rel=1e-5), *expected[1:])


def shifted(placement, rng):
    return at(rng.uniform(-500, 500), 1500, 40, (rng.uniform(0, 360), 0, 0)).multiply(placement)


def with_its_names_taken(doc, rng):
    for i in range(rng.randint(1, 3)):
        api.add_bushing(doc, "LM8UU", at(0, -2000 - 50 * i))
        doc.addObject("Part::Box", rng.choice(["Plate", "Shaft", "Axis", "Slide"])).Placement = at(0, -3000 - 50 * i)
    return doc


@pytest.mark.parametrize(("family", "layout"), CASES)
def test_no_figure_changes(doc, tmp_path, family, layout):
    rng = random.Random(family + layout)
    frame, axis = build(doc, family, layout, rng)
    expected, path = figures(axis), str(tmp_path / "slide.FCStd")
    doc.saveAs(path)

    merged = with_its_names_taken(App.newDocument(), rng)
    merged.mergeProject(path)
    merged.recompute()
    assert_same(*kinds.objects_of_kind(merged, kinds.AXIS), expected)

    top = with_its_names_taken(App.newDocument(), rng)
    top.saveAs(str(tmp_path / "top.FCStd"))
    link(top, frame, placement=shifted(frame.Placement, rng))
    top.recompute()
    (linked,) = api.adopt(top)
    assert_same(linked, expected)

    copied_frame, pasted = doc.copyObject([frame, axis], True)
    copied_frame.Placement = shifted(frame.Placement, rng)
    doc.recompute()
    assert_same(pasted, expected)

    for obj in doc.Objects:
        obj.Label = f"Teil {rng.randrange(10**6)}"
    doc.recompute()
    assert_same(axis, expected)
    assert_same(pasted, expected)
    assert_same(linked, expected)


def saved_slide(doc, tmp_path, **more):
    axis = api.add_slide(doc, stroke=300, payload_kg=8, payload_at=(30, 10, 40), cycles_per_minute=20, part="LM16UU")
    api.set_axis(axis, **more)
    doc.recompute()
    doc.saveAs(str(tmp_path / "slide.FCStd"))
    top = App.newDocument()
    top.saveAs(str(tmp_path / "top.FCStd"))
    return axis, top


def test_a_linked_axis_follows_its_original_and_adds_its_own(doc, tmp_path):
    axis, top = saved_slide(doc, tmp_path)
    link(top, doc.Slide, "Left"), link(top, doc.Slide, "Right", at(0, 900))
    top.Right.ScaleVector = V(1, -1, 1)
    top.recompute()
    left, right = sorted(api.adopt(top), key=lambda each: each.Label)
    assert (left.LifeKm, right.LifeKm) == approx((axis.LifeKm, axis.LifeKm))
    bare = axis.MovingMass - 8
    axis.Loads[0].Mass = 20
    api.set_axis(axis, stroke=100)
    doc.recompute()
    api.add_mass(left, 1, (0, 0, 50))
    api.set_axis(right, stroke=50)
    top.recompute()
    assert (left.MovingMass, right.MovingMass) == approx((bare + 21, bare + 20))
    assert (api.check(left).stroke, api.check(right).stroke) == (100, 50)

    doc.removeObject(axis.Name)
    assert "linked copy of an axis that is missing" in message(api.check(left), "invalid_input")


def test_the_axis_of_a_file_that_freecad_loaded_only_in_part(doc, tmp_path):
    axis, top = saved_slide(doc, tmp_path)
    mass, path = axis.MovingMass, top.FileName
    link(top, doc.Slide)
    top.recompute()
    top.save()

    def reopened():
        for name in list(App.listDocuments()):
            App.closeDocument(name)
        return App.openDocument(path)

    top = reopened()
    by_hand = api.add_axis(top, [top.Link])
    assert codes(api.check(by_hand))["linked_axis"] == "warning"
    top = reopened()
    assert [each.MovingMass for each in api.adopt(top)] == approx([mass])
    top.save()
    assert api.check(reopened().Axis).moving_mass == approx(mass)


def test_a_carriage_that_holds_a_linked_slide_is_told_of_its_payload(doc, tmp_path):
    axis, top = saved_slide(doc, tmp_path)
    bench = Bench(top).rails("LM20UU")
    upper = link(top, doc.Slide, placement=at(0, 0, 200, (90, 0, 0)))
    top.recompute()
    lower = bench.axis([upper], gravity=(0, 0, -G))
    assert "whose loads are left out" in message(api.check(lower), "linked_axis")
    without = api.check(lower).moving_mass
    api.add_axis(top, [upper], original=axis)
    assert (api.check(lower).moving_mass, "linked_axis" in codes(api.check(lower))) == (approx(without + 8), False)


def test_links_to_one_master_are_no_copies_of_an_axis(doc):
    master, bench = api.add_bushing(doc, "LM12UU"), Bench(doc)
    master.Visibility = False
    sides = []
    for y in (-200, 200):
        bench.shaft(12, -200, 200, y, supports=(-190, 190))
        sides.append([link(doc, master, placement=bench.placed(x, y)) for x in (-30, 30)])
    doc.recompute()
    api.add_mass(api.add_axis(doc, sides[0]), 5, (0, -200, 0))
    (other,) = api.adopt(doc)
    assert (other.Original, other.MovingMass < 1, "linked_axis" in codes(api.check(other))) == (None, True, False)


def test_a_whole_gantry_linked_and_pasted(doc, tmp_path):
    axes = gantry(doc)
    frame = container(doc, [obj for obj in doc.Objects if obj.isDerivedFrom("Part::Feature")], "Machine")
    doc.recompute()
    expected = [figures(axis) for axis in axes]
    doc.saveAs(str(tmp_path / "gantry.FCStd"))
    top = App.newDocument()
    top.saveAs(str(tmp_path / "top.FCStd"))
    link(top, frame, placement=at(100, 50, 0, (30, 0, 0)))
    top.recompute()
    linked = {axis.Original: axis for axis in api.adopt(top)}
    copied, *pasted = doc.copyObject([frame, *axes], True)
    copied.Placement = at(0, 3000)
    doc.recompute()
    for axis, copy, numbers in zip(axes, pasted, expected):
        assert_same(linked[axis], numbers)
        assert_same(copy, numbers)


def test_replacing_a_bushing_in_the_list_leaves_the_loads_where_they_are(doc):
    bench = Bench(doc).rails("LM12UU", xs=(-60, 0, 60), ys=(0,))
    axis = bench.axis(force=(0, 0, -10), at=(5, 0, 0))
    axis.Bushings = [(obj, "") for obj in (*bench.bushings[1:], bench.bushing("LM12UU", 120))]
    doc.removeObject(bench.bushings[0].Name)
    model = api.check(axis).model
    assert model.frame.world_point(model.forces[0].at) == approx((5, 0, 0))


def test_an_adopted_machine_linked_and_pasted(doc, tmp_path):
    saved = Path(__file__).parents[1] / "documents" / "adopted-1-freecad-0.20.FCStd"
    old = App.openDocument(shutil.copy(str(saved), str(tmp_path)))
    frame = container(old, [old.Rods, old.End, old.End001, old.Sleeves, old.Table], "Machine")
    old.Shaft.Hardness, old.Shaft.ElasticModulus = 52, "190 GPa"
    old.recompute()
    expected = figures(old.Axis)
    doc.saveAs(str(tmp_path / "top.FCStd"))
    link(doc, frame, placement=at(50, 70, 0, (40, 0, 0)))
    doc.recompute()
    assert_same(*api.adopt(doc), expected)
    doc.Shaft.ClampedInHolders = True
    assert "in ClampedInHolders" in message(api.check(doc.Axis), "linked_axis")
    shafts = [obj for obj in old.Objects if kinds.kind_of(obj) == kinds.SHAFT and obj.Label != "Capped"]
    copied, pasted, *_ = old.copyObject([frame, old.Axis, *shafts], True)
    copied.Placement = at(0, 900)
    old.recompute()
    assert_same(pasted, expected)


@pytest.mark.parametrize(
    "how", ["array", "mirror", "link to a link", pytest.param("sub-assembly", marks=needs_assembly)]
)
def test_each_copy_of_a_slide_in_its_own_file(doc, how):
    axis = api.add_slide(doc, stroke=200, payload_kg=4, payload_at=(30, 10, 40), cycles_per_minute=20, part="LM12UU")
    expected, copies = figures(axis), 1
    if how == "array":
        link_array(doc, doc.Slide, [at(0, 500), at(0, 1000, 0, (90, 0, 0))])
        copies = 2
    elif how == "mirror":
        mirror = doc.addObject("Part::Mirroring")
        mirror.Source, mirror.Base, mirror.Normal = doc.Slide, V(0, 400, 0), V(0, 1, 0)
    elif how == "link to a link":
        link(doc, link(doc, doc.Slide, placement=at(0, 500)), placement=at(0, 1000))
        copies = 2
    else:
        source, top = assembly(doc, [doc.Slide]), assembly(doc, [], "Top")
        top.Placement = at(0, 500)
        top.newObject("Assembly::AssemblyLink", "Sub").LinkedObject = source
    doc.recompute()
    found = api.adopt(doc)
    assert len(found) == copies
    for each in (axis, *found):
        assert_same(each, expected)
