"""Size chooses as an engineer would: it keeps what passes, prefers everyday parts, and makes room for them."""

import pytest
from pytest import approx
from support.bench import Bench, G

from linear_bearing_wb import api

PRINTER = {"speed": 0.15, "acceleration": 1.5, "gravity": (0, 0, -G)}


def printer_x(doc, kg, **limits):
    """As on an i3: two LM8UU close together on one rod, and one on the other."""
    bench = Bench(doc)
    for z, xs in ((45, (-12.5, 12.5)), (0, (0,))):
        bench.shaft(8, -185, 185, 0, z, supports=(-175, 175))
        for x in xs:
            bench.bushing("LM8UU", x, 0, z)
    axis = bench.axis(stroke=210, **PRINTER, **limits)
    api.add_mass(axis, kg, (0, 20, 20))
    return bench, axis


def test_a_part_that_passes_is_kept(doc):
    axis = api.add_slide(doc, stroke=200, payload_kg=0.5, part="LM12UU", speed=0.15)
    sizing = api.size(axis)
    assert sizing[0].part == sizing.table[0].part == "LM12UU"
    assert any(candidate.shaft_diameter < 12 for candidate in sizing)


def test_bushings_move_apart_for_the_next_everyday_size(doc):
    bench, axis = printer_x(doc, 0.8)
    sag = api.check(axis).max_deflection
    api.set_axis(axis, max_deflection=0.55 * sag)  # 3/8 inch rods leave half of the sag, and 10 mm rods 41 %
    best = api.size(axis)[0]
    assert best.part == "LM10UU"
    assert "move by up to 2 mm" in " ".join(api.plan_size(axis, best).changes)
    api.apply_size(axis, best)
    assert [bushing.Placement.Base.x for bushing in bench.bushings] == approx([-14.5, 14.5, 0])
    assert (axis.Verdict, axis.Deflection) == (best.verdict, approx(best.result.max_deflection))


@pytest.mark.parametrize("series", [None, ["SRS", "HSR", "MGN", "HG"]])
def test_a_router_gets_no_miniature_rail(doc, series):
    axis = api.add_slide(doc, stroke=600, payload_kg=15, payload_at=(0, 0, 80), part="SC16UU", speed=0.05)
    api.add_load(axis, (150, 150, 100), (0, 100, -50))
    api.set_axis(axis, max_deflection=0.05)
    sizing = api.size(axis, series)
    rail = next(candidate for candidate in sizing.table if candidate.data.runs_on_rail)
    assert sizing[0].data.series in ("SC", "SBR", "MGN", "HG")
    assert (rail.data.maker, rail.shaft_diameter) == ("HIWIN", 15) and rail.result.static_safety >= 5


def test_where_no_safety_is_asked_for_the_choice_has_the_makers_margin(doc):
    bench = Bench(doc)
    api.add_support(doc, "MGNR7", bench.placed(0), length=400)
    for x in (-50, 50):
        bench.bushing("MGN7C", x)
    axis = bench.axis(force=(0, 0, -3000), stroke=200, speed=0.05)
    assert api.size(axis, "MGN")[0].result.static_safety >= 5
    api.set_axis(axis, min_static_safety=1.5)
    assert 1.5 <= api.size(axis, "MGN")[0].result.static_safety < 5
