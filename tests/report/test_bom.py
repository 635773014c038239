import json
import math
from dataclasses import replace

import FreeCAD as App
import pytest
from support.bench import Bench

from linear_bearing_wb import api
from linear_bearing_wb.objects.bom.sheet import bom
from linear_bearing_wb.parts.snapshot import to_json
from linear_bearing_wb.report.bom.table import HEADER, bom_table, bom_text


def counts(doc):
    return [(row.part, row.quantity) for row in bom(doc)]


def shown(doc, index=0):
    return dict(zip(HEADER, bom_table(bom(doc)).rows[index]))


def loaded(doc, part="LM20UU", **shaft):
    """400 N, 40 mm off centre between bushings at +-80 mm: 150 N and 50 N."""
    bench = Bench(doc).rails(part, **shaft)
    return bench, bench.axis(force=(0, 0, -400), at=(40, 0, 0), stroke=200, cycles_per_minute=10, load_factor=1)


def test_a_row_has_the_worst_figures_of_its_members(doc):
    loaded(doc)
    part = api.find_part("LM20UU")
    bushings, shafts, supports = bom(doc)
    assert counts(doc) == [("LM20UU", 4), ("Shaft", 2), ("SK20", 4)]
    assert (bushings.maker, bushings.size, bushings.mass_kg) == ("THK", "20 x 32 x 42 mm", part.mass_kg)
    assert bushings.peak_load == pytest.approx(150)
    assert bushings.life_km == pytest.approx(50 * (part.dynamic_rating / 150) ** 3)
    assert bushings.life_h == pytest.approx(bushings.life_km / 0.24)
    assert bushings.static_safety == pytest.approx(part.static_rating / 150)
    assert shafts.life_km is None and supports.verdict is None
    assert json.loads(json.dumps(bushings.as_dict()))["static_rating_N"] == part.static_rating
    assert "LM20UU  THK" in bom_text(bom(doc))


def test_it_follows_an_edit_without_a_recompute_and_changes_nothing(doc):
    bench, _ = loaded(doc)
    before = [obj.Name for obj in doc.Objects]
    bom(doc)
    assert [obj.Name for obj in doc.Objects if obj.State == ["Up-to-date"]] == before
    bench.bushings[0].PartNumber = "LME20UU"
    assert sorted(counts(doc)[:2]) == [("LM20UU", 3), ("LME20UU", 1)]


def test_shafts_differ_by_all_that_is_ordered(doc):
    for more in ({}, {}, {"hardness": 52}, {"tolerance": "g6"}, {"bore": 14}):
        api.add_shaft(doc, 20, 500, **more)
    api.add_shaft(doc, 20, 300)
    api.add_shaft(doc, 12.7, 300)
    rows = {row.size: row for row in bom(doc)}
    assert {size: row.quantity for size, row in rows.items()} == {
        "1/2 in h6 x 300 mm, 60 HRC": 1,
        "20 h6 x 300 mm, 60 HRC": 1,
        "20 h6 x 500 mm, 60 HRC": 2,
        "20 h6 x 500 mm, 52 HRC": 1,
        "20 g6 x 500 mm, 60 HRC": 1,
        "20 h6 x 500 mm, bore 14 mm, 60 HRC": 1,
    }
    assert rows["20 h6 x 500 mm, bore 14 mm, 60 HRC"].mass_kg == pytest.approx(math.pi * (100 - 49) * 500 * 7850e-9)


def test_links_and_arrays_multiply(doc):
    unit = doc.addObject("App::Part", "Unit")
    unit.addObjects([api.add_shaft(doc, 8, 100)])
    unit.addObjects([api.add_bushing(doc, "LM8UU"), api.add_support(doc, "SK8")])
    array = doc.addObject("App::Link", "Array")
    array.LinkedObject, array.ElementCount = unit, 3
    array.Placement.Base = App.Vector(0, 100, 0)
    doc.recompute()
    unit.Visibility = False  # only there to be copied
    assert counts(doc) == [("LM8UU", 3), ("Shaft", 3), ("SK8", 3)]


def test_rails_by_length_and_housings_by_shape(doc):
    for length in (300, 300, 450):
        api.add_support(doc, "SBR16", length=length)
    housings = [api.add_housing(doc, "LM8UU", density=2700, wall=wall) for wall in (4, 4, 6)]
    api.add_housing(doc, "LM12UU")
    doc.recompute()
    rows = bom(doc)
    assert [(row.quantity, row.size) for row in rows[:2]] == [
        (2, "for 16 mm, 300 mm long"),
        (1, "for 16 mm, 450 mm long"),
    ]
    by_part = {(row.part, row.quantity): row.mass_kg for row in rows[2:]}
    assert by_part == {
        ("Housing for LM8UU", 2): pytest.approx(housings[0].Shape.Volume * 2700e-9, rel=1e-3),
        ("Housing for LM8UU", 1): pytest.approx(housings[2].Shape.Volume * 2700e-9, rel=1e-3),
        ("Housing for LM12UU", 1): None,
    }


def test_one_name_with_other_figures_is_another_row(doc):
    api.add_bushing(doc, "LM8UU")
    api.add_bushing(doc, "LM8UU").PartData = to_json(replace(api.find_part("LM8UU"), dynamic_rating=123.0))
    doc.recompute()
    assert sorted(row.dynamic_rating for row in bom(doc)) == [123, api.find_part("LM8UU").dynamic_rating]


@pytest.mark.parametrize(
    ("part", "length", "expected", "note"),
    [
        ("FR30UU-2-300", 300, [("FR30UU-2-300", 2)], "own shaft"),
        ("FR30UU-2-300", 400, [("FR30UU-2-300", 2), ("Shaft", 2)], "another length"),
        ("FR30UU-3-300", 300, [("FR30UU-3-300", 2)], "does not match"),
        ("FR30", 300, [("FR30", 4), ("Shaft", 2)], "do not order it separately"),
    ],
)
def test_a_set_is_ordered_once(doc, part, length, expected, note):
    bench = Bench(doc)
    for y in (0, 100):
        bench.shaft(30, 0, length, y)
        bench.bushing(part, 80, y), bench.bushing(part, 200, y)
    doc.recompute()
    assert counts(doc) == expected
    assert note in " ".join(bom(doc)[-1].notes)


def test_circlips_and_data_notes_reach_the_reader(doc):
    api.add_bushing(doc, "L1740.020")
    text = " ".join(bom_text(bom(doc)).split())
    assert "external P0380.032-A2 or internal P0381.032-A2" in text
    assert "They are exchanged here" in text


def test_one_member_outside_an_axis_makes_the_row_unchecked(doc):
    bench, _ = loaded(doc)
    bench.bushing("LM20UU", 0, 900).Label = "Spare"
    row = bom(doc)[0]
    assert (row.quantity, row.verdict, row.life_km, row.peak_load) == (5, "not checked", None, None)
    assert "Spare" in row.notes[0]
    assert shown(doc)["Life (km)"] == "not checked"


def test_an_axis_that_cannot_be_checked_says_why(doc):
    bench, _ = loaded(doc)
    bench.bushings[0].Placement = bench.placed(-80, -95)
    row = bom(doc)[0]
    assert (row.verdict, row.static_safety) == ("not checked", None)
    assert "cannot be checked" in row.notes[0]


def test_no_rating_and_no_maker_are_said(doc):
    loaded(doc, "SC20LUU")
    cells = shown(doc)
    assert (cells["Maker"], cells["Mass each (g)"], cells["Worst load (N)"]) == ("no named maker", "unknown", 150)
    assert cells["C (N)"] == cells["Life (km)"] == cells["Static safety"] == "not rated"


def test_an_upper_bound_is_said(doc):
    loaded(doc, hardness=25)
    assert shown(doc)["Life (km)"].startswith("at most ")


def test_incomplete_mass_is_said(doc):
    bench = Bench(doc).rails("LM20UU")
    bench.axis([bench.plate(density=None)], gravity=(0, 0, -9.81))
    assert shown(doc)["Verdict"].endswith("mass incomplete")
    assert shown(doc)["Life (km)"] == "more than 1,000,000"


def test_no_load_is_no_life(doc):
    Bench(doc).rails("LM20UU").axis()
    assert shown(doc)["Life (km)"] == "no load"


def test_parts_in_error_are_marked_rows(doc):
    bench, _ = loaded(doc)
    bench.bushings[0].PartNumber = "LM20XY"
    bench.shafts[0].Bore = 25
    doc.addObject("App::Link", "Lost").LinkedObject = doc.addObject("App::Part", "Gone")
    doc.removeObject("Gone")
    doc.recompute()
    rows = bom(doc)
    assert sum(row.quantity for row in rows) == 11
    in_error = {row.part: row.notes[0] for row in rows if row.verdict == "error"}
    assert set(in_error) == {"LM20XY", bench.shafts[0].Label, "Lost"}
    assert "smaller than its diameter" in in_error[bench.shafts[0].Label]


def test_it_takes_a_document(doc):
    assert bom(doc) == []
    for wrong in (None, doc.addObject("App::Part", "Unit")):
        with pytest.raises(api.InputError, match="document is needed"):
            bom(wrong)
