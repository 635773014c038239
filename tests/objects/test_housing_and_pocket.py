import math

import FreeCAD as App
import pytest
from pytest import approx
from support.bench import Bench, G, V, codes

from linear_bearing_wb import api
from linear_bearing_wb.parts.catalogue import all_parts


def test_every_nsk_and_automotion_row_can_be_inserted(doc):
    nsk = [f"LB{size}N{kind}" for size in (6, "8A", 8, 10, 12, 13, 16) for kind in ("Y", "YDD", "TY")]
    nsk += [f"LB{size}N{kind}" for size in (20, 25, 30, 35, 40, 50) for kind in ("Y", "YDD", "TY", "KY")]
    sizes = (12, 16, 20, 25, 30, 40, 50)
    names = ["LB3Y", "LB4Y", *nsk, "L1740.010", "L1741.010", *(f"L174{i}.0{d}" for i in range(4) for d in sizes)]
    assert len(names) == 77
    for name in names:
        shape = api.add_bushing(doc, name).Shape
        assert shape.isValid() and shape.BoundBox.ZLength == approx(api.find_part(name).length)
    assert set(names) <= {part.name for part in all_parts()}


@pytest.mark.parametrize("part", ["LM12UU", "LMF12UU"])
def test_a_housing_follows_its_bushing(doc, part):
    bushing = Bench(doc, App.Placement(V(5, 6, 7), App.Rotation(10, 20, 30))).bushing(part, 40)
    housing = api.add_housing(doc, bushing, density=2700)
    for size in ("12", "20"):
        bushing.PartNumber = part.replace("12", size)
        bushing.Placement.Base.x += 10
        doc.recompute()
        assert housing.PartNumber == bushing.PartNumber
        assert housing.Shape.common(bushing.Shape).Volume == approx(0, abs=1e-3)
        assert housing.Shape.distToShape(bushing.Shape)[0] < 0.02


def test_a_housing_for_two_takes_their_spacing(doc):
    bench = Bench(doc)
    housing = api.add_housing(doc, [bench.bushing("LM12UU", 70), bench.bushing("LM12UU", 20)], style="clamping")
    assert (housing.Shape.BoundBox.XMin, housing.Shape.BoundBox.XMax) == approx((5, 85))
    with pytest.raises(api.InputError, match="not on one line"):
        api.add_housing(doc, [bench.bushings[0], bench.bushing("LM12UU", 0, 5)])


def test_a_housing_by_name_is_weighed_with_the_carriage(doc):
    bench = Bench(doc).rails("LM12UU")
    housing = api.add_housing(doc, "LM12UU", bench.placed(80, 100), clearance=0.3)
    assert housing.Shape.Face1.Surface.Radius == approx(21.3 / 2)
    assert codes(bench.check([housing])) == {"unknown_density": "warning"}
    api.set_density(housing, 1250)
    assert bench.check([housing]).moving_mass == approx(4 * 0.0315 + 1250e-9 * housing.Shape.Volume)


def test_a_pocket_takes_the_solid_s_place_in_the_carriage(doc):
    bench = Bench(doc).rails("LM12UU", xs=(-30, 30), ys=(-40, 40))
    block = bench.plate((100, 120, 40), (0, 0, 0))
    axis = bench.axis([block], gravity=(0, 0, -G))
    pocket = api.add_pocket(block, bench.bushings, clearance=0.2)
    for part, seat, kg in (("LM12UU", 21.2, 0.0315), ("LME12UU", 22.2, 0.041)):
        for bushing in bench.bushings:
            bushing.PartNumber = part
        doc.recompute()
        volume = 100 * 120 * 40 - 2 * math.pi * seat**2 / 4 * 100
        assert pocket.Shape.Volume == approx(volume)
        assert axis.MovingMass == approx(2700e-9 * volume + 4 * kg)
    assert block.Shape.Volume == approx(100 * 120 * 40)


def test_a_seat_that_misses_the_solid_is_an_error(doc):
    bench = Bench(doc)
    block = bench.plate((20, 20, 20), (0, 100, 0))
    with pytest.raises(api.InputError, match="does not reach Plate"):
        api.add_pocket(block, bench.bushing("LM8UU", 0))
    assert block.Visibility and len(doc.Objects) == 2
