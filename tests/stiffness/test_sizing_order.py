"""Which parts sizing lists, in what order, and what it says of the rest."""

import random
from dataclasses import replace

import pytest
from pytest import approx
from support.elastic_axes import axis, shaft, slide

from linear_bearing_wb.calc.check import check
from linear_bearing_wb.calc.model import Duty, Force, Mass, Requirements
from linear_bearing_wb.calc.model.layout import travel_of
from linear_bearing_wb.calc.sizing.compare import changes_of, compare
from linear_bearing_wb.calc.sizing.obstacles import obstacle_in
from linear_bearing_wb.calc.sizing.ranked import RankedList
from linear_bearing_wb.calc.sizing.refitter import Refitter
from linear_bearing_wb.calc.sizing.search import size, with_part
from linear_bearing_wb.parts.catalogue import find_part
from linear_bearing_wb.report.text.comparison import comparison_text
from linear_bearing_wb.report.text.sizing import sizing_text

RUNNING = Duty(stroke=200, speed=0.2, acceleration=1)


def table(kg=5.0, part="LM12UU", duty=RUNNING, layout=None, **required):
    masses = (Mass("Load", kg, (0, 0, 30)),)
    fields = {"span": 600, "pitch": 100, **(layout or {})}
    return slide(part, method="catalogue", masses=masses, duty=duty, requirements=Requirements(**required), **fields)


def test_clean_passes_come_first():
    sizing = size(check(table(required_life_h=10_000)), ["LM", "LM-L"])
    verdicts = [candidate.result.verdict for candidate in sizing]
    assert verdicts == sorted(verdicts) and set(verdicts) == {"pass", "warning"}
    assert min(c.shaft_diameter for c in sizing) < sizing[0].shaft_diameter


def test_where_every_part_warns_those_within_their_tilt_come_first():
    sizing = size(check(table(layout={"shaft_fields": {"hardness": 56}})), "LM")
    tilted = ["shaft_slope" in candidate.warnings for candidate in sizing]
    assert tilted == sorted(tilted) and set(tilted) == {False, True}


def test_the_first_choice_is_of_the_present_kind_where_only_another_is_clean():
    sizing = size(check(table(layout={"shaft_fields": {"hardness": 56}})), ["LM", "MGN"])
    assert sizing[0].data.series == "LM" and any(candidate.verdict == "pass" for candidate in sizing)


def test_the_nearest_miss_is_named_where_nothing_passes():
    # LM10UU is 29 mm long, so it moves 1.7 mm apart, and the free travel is then 1 mm short of the stroke.
    model = table(0.5, "LM8UU", Duty(speed=0.1), {"span": 314, "pitch": 27.3}, max_deflection=0.04)
    free = travel_of(model).free
    model = replace(model, duty=replace(model.duty, stroke=free - 1.7 - 5 + 1))
    sizing = size(check(model), "LM")
    assert (len(sizing), sizing.next_smaller.part) == (0, "LM10UU")
    assert "exceeds the free travel" in sizing.next_smaller.obstacle


def test_the_reason_is_the_worst_bushing_s():
    model = replace(table(required_life_h=3000), forces=(Force("Cut", (0, 200, 0), (80, 0, 150)),))
    missed = size(check(model), "LM").next_smaller
    worst = min(missed.result.bushings, key=lambda bushing: bushing.life_h)
    assert worst is not missed.result.bushings[0]
    assert missed.obstacle.startswith(worst.name)


def test_a_cause_that_no_size_cures_is_named():
    soft = table(0.7, layout={"shaft_fields": {"hardness": 20}}, required_life_h=5000)
    assert "20 HRC" in size(check(soft), "LM").next_smaller.obstacle
    lone = axis("LM12UU", [shaft(12)], [(0, -40), (0, 40)], method="catalogue", masses=(Mass("Arm", 1, (0, 50, 0)),))
    assert "free to turn" in size(check(lone), "LM").next_smaller.obstacle


@pytest.mark.parametrize(
    ("required", "word"), [({"max_displacement": 0.05}, "tool moves"), ({"min_frequency": 70}, "natural frequency is")]
)
def test_the_tool_s_limits_are_honoured(required, word):
    # Four pins on two 20 mm shafts give 832 N/mm, and on 25 mm 2,030: 0.09 and 0.05 mm, or 55 and 80 Hz.
    sizing = size(check(table(4.5, **required)), ["LM", "MGN"])
    assert min(candidate.shaft_diameter for candidate in sizing) == 25
    assert word in next(c for c in sizing.ruled_out if c.part == "LM20UU").obstacle
    assert "no bed is drawn" in next(c for c in sizing.ruled_out if c.part == "MGN12H").obstacle


@pytest.mark.parametrize("present", ["LM12UU", "MGN12H"])
def test_every_kind_of_guide_is_offered(present):
    model = with_part(table(), find_part(present))
    sizing = size(check(model), ["LM", "SW", "LPAR", "MGN"])
    assert {c.data.series for c in sizing} == {c.data.series for c in sizing.table} == {"LM", "SW", "LPAR", "MGN"}
    assert sizing[0].data.runs_on_rail == (present == "MGN12H")
    assert next(c for c in sizing if c.part == "MGN12H").supports == ("MGNR12",)
    assert "parts meet the requirements" in sizing_text(sizing)


def test_a_plain_bush_cannot_show_a_life():
    sizing = size(check(table(required_life_h=1000)), "LPAR")
    assert not sizing and "required life is not checked" in sizing.next_smaller.obstacle


def random_table(seed):
    rng = random.Random(seed)
    places = rng.choice([(-60, 60), (-60, 60), (0,), (-22, 22), (-70, 0, 70)])
    rods = [shaft(12, y, 0, rng.choice([400, 700]), rng.choice(["pinned", "clamped"])) for y in (-60, 60)]
    limits = {"required_life_h": 5000, "min_static_safety": 4, "max_deflection": 0.2}
    limits.update(max_displacement=0.1, min_frequency=50)
    return axis(
        "LM12UU",
        rods,
        [(on, x) for on in (0, 1) for x in places],
        method="catalogue",
        masses=(Mass("Load", rng.choice([0.3, 3, 30]), tuple(rng.uniform(-60, 60) for _ in range(3))),),
        forces=rng.choice([(), (Force("Cut", (50, 80, 40), (20, 0, 90), when="out"),)]),
        gravity=rng.choice([(0, 0, -9.81), (-9.81, 0, 0), (0, 9.81, 0)]),
        duty=Duty(stroke=rng.choice([None, 100]), speed=rng.choice([0.1, 1.2]), acceleration=20),
        requirements=Requirements(**dict(rng.sample(sorted(limits.items()), rng.choice([0, 1, 2])))),
    )


@pytest.mark.parametrize("seed", range(4))
def test_a_part_that_is_judged_from_a_like_one_gets_the_verdict_of_its_own_check(seed):
    for candidate in size(check(random_table(seed)), ["LM", "SC", "TK", "LB-NY", "MGN"]).tried:
        if candidate.result is not None:
            own = "fail" if obstacle_in(candidate.result) else candidate.result.verdict
            assert candidate.verdict == own, candidate


def on_rails(bed, **required):
    model = with_part(table(8, "LM12UU", **required), find_part("MGN12H"))
    return replace(model, duty=replace(model.duty, bed=bed), tool_at=(40, 120, -150))


def test_blocks_on_a_bed_are_judged_by_their_stiffness():
    limit = 0.8 * check(on_rails("4080")).displacement
    sizing = size(check(on_rails("4080", max_displacement=limit)), ["MGN", "MGW", "HG"])
    assert sizing and "tool moves" in next(c for c in sizing.ruled_out if c.part == "MGN12H").obstacle
    assert all(c.is_ruled_out == (c.result.displacement > limit) for c in sizing.tried if c.result.has_figures)


def test_a_limit_that_cannot_be_checked_on_the_layout_rules_no_part_out():
    best = size(check(on_rails(None, max_displacement=0.5)), "MGN")[0]
    assert (best.part, best.verdict, best.warnings) == ("MGN12H", "warning", {"displacement_not_checked"})


def test_compare_changes_one_thing_at_a_time():
    # Shafts this soft leave the balls' own deflection, which the closed forms lack, under a ten-thousandth.
    model = table(layout={"shaft_fields": {"density": 1e-6, "modulus": 2060.0}, "pitch": 60})
    comparison = compare(check(model))
    rows = {variant.title.split(":")[0]: variant for variant in comparison}

    def stiffer(title):
        return rows[title].result.stiffness.tool.stiffnesses[2] / comparison[0].result.stiffness.tool.stiffnesses[2]

    def pair(pitch):
        return (600 - pitch) ** 2 * (600 + 2 * pitch)

    assert stiffer("Next size up") == approx((13 / 12) ** 4, rel=1e-3)
    assert stiffer("Next size down") == approx((10 / 12) ** 4, rel=1e-3)
    assert stiffer("Wider spacing") == approx(pair(60) / pair(90), rel=1e-3)
    # The clamps' faces are 10 mm inside the pins.
    pinned, clamped = 270**2 * (3 * 600 - 4 * 270), 260**3 * (2 * 580 - 3 * 260) / 580
    assert stiffer("Clamped ends") == approx(pinned / clamped, rel=1e-3)
    assert rows["Long bushings"].title == "Long bushings: LM12LUU on 12 mm"
    assert rows["Supported rail"].result.max_deflection == approx(0, abs=1e-9)
    assert {variant.result.stroke for variant in comparison} == {200}
    assert "Profile rail: MGN12" in comparison_text(comparison)


def test_compare_says_why_a_change_cannot_be_made():
    rows = {v.title.split(":")[0]: v for v in compare(check(table(1, "LM8UU", layout={"pitch": 30})))}
    assert rows["Long bushings"].title == "Long bushings: LM8LUU on 8 mm, 45 mm apart"
    on_rails = {v.title.split(":")[0]: v for v in compare(check(with_part(table(), find_part("MGN15H"))))}
    assert (on_rails["Long blocks"].result, on_rails["Next size down"].title) == (None, "Next size down: MGN12H")


@pytest.mark.parametrize(
    "read", [list, lambda s: s[:], lambda s: s + [], lambda s: s.copy(), lambda s: list(reversed(s))[::-1]]
)
def test_the_order_is_the_same_however_the_list_is_read(read):
    asked = []
    ranked = RankedList([3, 1, 4, 5, 9, 2], lambda n: (n - 1,), lambda n: asked.append(n) or (n,))
    assert (ranked[0], len(ranked), 9 in asked) == (1, 6, False)
    assert read(ranked) == [1, 2, 3, 4, 5, 9]


def test_a_part_with_a_stated_stiffness_is_not_judged_from_a_rigid_one():
    rods = [shaft(12, y, span=150, held="clamped") for y in (-60, 60)]
    head = (Mass("Head", 5, (30, 0, 120)),)
    model = axis("LM12UU", rods, [(0, 0), (1, 0)], method="catalogue", masses=head, duty=Duty(stroke=20))
    sizing = size(check(replace(model, requirements=Requirements(min_frequency=45))), ["KH", "LM", "LB-NY"])
    assert {c.data.series for c in sizing} >= {"LM", "LB-NY"}
    assert all(candidate.result.natural_frequency >= 45 for candidate in sizing)


@pytest.mark.parametrize(
    ("present", "title", "size"),
    [
        ("HGH15CA", "Next size down", "MGN12"),
        ("MGW12H", "Next size down", "MGW9"),
        ("SRS12M", "Next size up", "SRS15M"),
    ],
)
def test_the_next_size_of_a_block_keeps_the_proportions_of_its_rail(present, title, size):
    changes = changes_of(with_part(table(8, "LM12UU"), find_part(present)), Refitter())
    assert any(change.title.startswith(f"{title}: {size}") for change in changes)
