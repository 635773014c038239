"""A slide on a carriage that is in no axis is missing from the carrier's mass, which the carrier says."""

import FreeCAD as App
from support.bench import Bench, codes, message
from support.drawn import V, show_all, slide
from support.gantry import gantry
from support.scanned import adopted, moved

from linear_bearing_wb import api

CODE = "rider_without_axis"


def delete(axis):
    doc = axis.Document
    doc.removeObject(axis.Name)
    doc.recompute()


def test_every_carrier_tells_of_a_deleted_axis(doc):
    x, y, z = gantry(doc)
    assert not any(CODE in codes(api.check(axis)) for axis in (x, y, z))
    delete(z)
    for axis in (x, y):
        result = api.check(axis)
        assert codes(result)[CODE] == "warning"
        assert "rides on the carriage of Y" in message(result, CODE)
        assert result.as_dict()["moving_mass_is_incomplete"]


def test_listing_the_parts_answers_it(doc):
    _, y, z = gantry(doc)
    parts = [obj for obj, _ in (*y.Carriage, *z.Bushings, *z.Carriage) if obj != z]
    delete(z)
    y.Carriage = [(obj, "") for obj in parts]
    doc.recompute()
    assert CODE not in codes(api.check(y))


def test_a_slide_beside_the_carriage_is_no_rider(doc):
    bench = Bench(doc).rails("LM12UU", xs=(-40, 40), ys=(-50, 50), span=400)
    axis = bench.axis([bench.plate()])
    Bench(doc).rails("LM12UU", xs=(-40, 40), ys=(0,), span=400)
    doc.recompute()
    assert CODE not in codes(api.check(axis))


def test_a_block_on_a_rail_that_the_carriage_holds(doc):
    bench = Bench(doc).rails("LM12UU", xs=(-40, 40), ys=(-50, 50), span=400)
    rail = api.add_support(doc, "MGNR12", bench.placed(0, 0, 60), length=200)
    axis = bench.axis([bench.plate(), rail])
    assert CODE not in codes(api.check(axis))
    api.add_bushing(doc, "MGN12H", bench.placed(0, 0, 60))
    doc.recompute()
    assert CODE in codes(api.check(axis))


def test_a_moving_shaft_in_bushings_that_the_carriage_holds(doc):
    bench, upper = Bench(doc).rails("LM12UU", xs=(-40, 40), ys=(-50, 50), span=400), Bench(doc)
    upper.shaft(8, -150, 150, z=70)
    axis = bench.axis([bench.plate(), upper.bushing("LM8UU", -30, z=70), upper.bushing("LM8UU", 30, z=70)])
    assert upper.shafts[0].Label in message(api.check(axis), CODE)


def test_an_adopted_axis_that_is_deleted(doc):
    shapes = slide()
    up = App.Placement(V(0, 0, 65), App.Rotation(V(0, 0, 1), 90))
    show_all(doc, {**shapes, **{f"Upper{name}": moved(own, up) for name, own in shapes.items()}})
    lower, upper = adopted(doc)
    assert CODE not in codes(api.check(lower))
    delete(upper)
    assert codes(api.check(lower))[CODE] == "warning"
