"""A row of Compare is what the check finds once that change is built, by hand or by `apply_change`."""

import FreeCAD as App
import pytest
from pytest import approx
from support.bench import Bench, G, V

from linear_bearing_wb import api
from linear_bearing_wb.objects.base.attachment import attach
from linear_bearing_wb.objects.following import ALONG_ITS_SHAFT, keep_at

DUTY = {"speed": 0.2, "acceleration": 2, "cycles_per_minute": 10}
POSE = App.Placement(V(100, -50, 30), App.Rotation(20, 35, -10))


def figures(result):
    return [
        *(result.moving_mass, result.stroke, result.life_km, result.static_safety, result.max_deflection),
        *(result.displacement, result.natural_frequency, result.drive.peak_thrust),
    ]


def loaded(bench, carriage=(), **settings):
    axis = bench.axis(carriage, gravity=(0, 0, -G), **DUTY, **settings)
    api.add_mass(axis, 2, bench.point(10, 5, 40))
    return axis


def on_rails(doc, part, **settings):
    bench = Bench(doc)
    for y in (-50, 50):
        api.add_support(doc, api.find_part(part).rail, bench.placed(0, y), length=300)
        for x in (-40, 40):
            bench.bushing(part, x, y)
    return loaded(bench, **settings)


def in_housings(doc):
    bench = Bench(doc).rails("LM12UU", xs=(-30, 30), ys=(-50, 50), span=400)
    return loaded(bench, [api.add_housing(doc, bushing, density=2700) for bushing in bench.bushings], stroke=200)


def attached(doc):
    """As the window inserts them: all follows its shaft."""
    bench = Bench(doc).rails("LM10UU", xs=(-15, 15), ys=(-30, 30), span=300)
    for i, part in enumerate((*bench.bushings, *bench.supports)):
        shaft = bench.shafts[i // 2 % 2]
        attach(part, shaft)
        if i % 2:
            keep_at(part, ALONG_ITS_SHAFT, part.AttachmentOffset.Base.z, shaft, 0.5 if i < 4 else 1)
    return loaded(bench)


AXES = {
    "close bushings": lambda doc: loaded(Bench(doc, POSE).rails("LM10UU", xs=(-15, 15), ys=(-30, 30), span=300)),
    "a stiffness of one's own": lambda doc: loaded(Bench(doc).rails("LM12UU"), stroke=300, bushing_stiffness=20_000),
    "attached parts": attached,
    "housings": in_housings,
    "moving shafts": lambda doc: loaded(Bench(doc).rails("LM12UU", xs=(-30, 30), span=300), shafts_move=True),
    "rails": lambda doc: on_rails(doc, "MGN12C"),
    "moving rails with no mass in their table": lambda doc: on_rails(doc, "SRS12M", shafts_move=True, stroke=100),
    "a slide": lambda doc: api.add_slide(doc, stroke=200, payload_kg=2, part="SC12UU", bushing_spacing=50, **DUTY),
}


@pytest.mark.parametrize("name", AXES)
def test_each_row_is_applied_in_one_undo_step_and_gives_what_it_showed(doc, name):
    axis = AXES[name](doc)
    doc.recompute()
    doc.UndoMode, rows, applied = 1, api.compare(axis), []
    for row in (row for row in rows[1:] if row.result is not None):
        refusal = api.plan_change(axis, row).refusal
        if refusal is not None:
            assert "mounted another way" in refusal and " rail: " in row.title and name != "a slide"
            continue
        api.apply_change(axis, row)
        assert figures(api.check(axis)) == approx(figures(row.result), rel=5e-3), row.title
        assert doc.UndoCount == 1
        doc.undo()
        doc.recompute()
        assert figures(api.check(axis)) == approx(figures(rows[0].result)), row.title
        applied.append(row.title.split(":")[0])
    assert {"Next size up", "Next size down", "Wider spacing"} <= set(applied)


def row(axis, start):
    return next(variant for variant in api.compare(axis) if variant.title.startswith(start))


def test_long_bushings_keep_the_rods_and_a_wider_spacing_says_that_it_does_not(doc):
    axis = loaded(Bench(doc).rails("LM10UU", xs=(-15, 15), ys=(-30, 30), span=300))
    by_hand = loaded(Bench(App.newDocument()).rails("LM10LUU", xs=(-27.5, 27.5), ys=(-30, 30), span=300))
    long = row(axis, "Long")
    assert long.title == "Long bushings: LM10LUU on 10 mm, 55 mm apart, stroke 176 mm"
    assert figures(long.result) == approx(figures(api.check(by_hand)))
    assert row(axis, "Wider spacing").title == "Wider spacing: 45 mm, guides 15 mm longer"


def test_supported_rails_that_move_are_weighed(doc):
    axis = loaded(Bench(doc).rails("LM16UU", xs=(-40, 40), span=416), shafts_move=True, stroke=100)
    bench = Bench(App.newDocument())
    for y in (-100, 100):
        bench.shaft(16, -200, 200, y)
        api.add_support(bench.doc, "SBR16", bench.placed(0, y), length=400)
        for x in (-40, 40):
            bench.bushing("SBR16UU", x, y)
    by_hand = api.check(loaded(bench, shafts_move=True, stroke=100))
    assert row(axis, "Supported rail").result.moving_mass == approx(by_hand.moving_mass, rel=1e-6)


def test_a_change_is_found_by_its_title_and_a_wrong_one_changes_nothing(doc):
    bench = Bench(doc).rails("LM12UU")
    axis, other = loaded(bench), loaded(Bench(doc, App.Placement(V(0, 900, 0), App.Rotation())).rails("LM12UU"))
    stale = row(axis, "Next size up")
    for wrong, words in (("Bigger", "Next size up: LM13UU"), (7, "not 7"), (row(other, "Wider"), "compared for")):
        with pytest.raises(api.InputError, match=words):
            api.apply_change(axis, wrong)
    api.apply_change(axis, "Clamped ends")
    assert all(support.Clamped for support in bench.supports)
    api.apply_change(axis, stale)
    assert "as it is now" in api.plan_change(axis, stale).refusal


def test_a_second_carriage_on_the_same_guides_gets_the_new_size_too(doc):
    bench = Bench(doc).rails("LM12UU", xs=(-200, -140, 140, 200))
    left, right = (
        api.add_axis(doc, [b for b in bench.bushings if side * b.Placement.Base.x > 0], stroke=50) for side in (-1, 1)
    )
    doc.recompute()
    doc.UndoMode = 1
    assert f"{right.Label} runs on the same guides" in api.plan_size(left, "LM16UU").changes[-1]
    api.apply_size(left, "LM16UU")
    assert {bushing.PartNumber for bushing in bench.bushings} == {"LM16UU"}
    assert "fail" not in (left.Verdict, right.Verdict) and doc.UndoCount == 1


def test_a_longer_bushing_meets_a_stop_sooner(doc):
    bench = Bench(doc).rails("LM12UU", xs=(-60, 60), ys=(-50, 50), span=500)
    for side in (-1, 1):
        bench.plate((10, 10, 60), (side * 200, 62, 0))  # clear of the shaft, but in the way of its bushings
    axis = loaded(bench)
    assert (api.check(axis).free_travel, row(axis, "Long").result.free_travel) == approx((390 - 150, 390 - 177))


def test_where_the_carriage_is_parked_changes_no_row(doc):
    def parked_at(x):
        return loaded(Bench(App.newDocument()).rails("LM12UU", xs=(x - 60, x + 60), span=500), stroke=200)

    middle, end = (row(parked_at(x), "Wider spacing").result for x in (0, 168))
    assert (end.free_travel, end.shafts[0].spans) == (approx(middle.free_travel), approx(middle.shafts[0].spans))
    assert "toward the middle" in api.plan_change(parked_at(168), "Wider spacing").refusal
