"""What quotes a result or the BOM follows it, also where FreeCAD's own recompute never reaches the axis."""

import pytest
from pytest import approx
from support.bench import Bench, G
from support.workbenches import workbench

from linear_bearing_wb import api


@pytest.fixture
def bench(doc):
    workbench("Spreadsheet")
    bench = Bench(doc).rails("LM12UU", xs=(-40, 40), ys=(-50, 50), span=500)
    bench.made = bench.axis(force=(0, 0, -300), gravity=(0, 0, -G), stroke=100)
    return bench


def stiffen(bench):
    """New supports, on which nothing depends yet."""
    for y in (-50, 50):
        api.add_support(bench.doc, "SK12", bench.placed(150, y))
    bench.doc.recompute()
    assert [obj.Name for obj in bench.doc.Objects if {"Touched", "Invalid"} & set(obj.State)] == []


def test_a_chain_of_sheet_box_and_cut_follows_a_result(doc, bench):
    sheet, box, other = (
        doc.addObject("Spreadsheet::Sheet", "Sheet"),
        doc.addObject("Part::Box"),
        doc.addObject("Part::Box"),
    )
    sheet.set("A1", "=Axis.Deflection * 100")
    sheet.setAlias("A1", "sag")
    doc.recompute()
    box.setExpression("Length", "Sheet.sag")
    other.setExpression("Length", f"{box.Name}.Length + Axis.Deflection * 1 mm")
    other.Placement.Base.z = box.Placement.Base.z = 500
    both = doc.addObject("Part::Compound")
    both.Links = [box, other]
    doc.recompute()
    before = bench.made.Deflection
    stiffen(bench)
    assert bench.made.Deflection < 0.7 * before
    assert both.Shape.Volume == approx(100 * 201 * bench.made.Deflection)


def test_a_cell_that_quotes_the_bom_follows_it(doc, bench):
    bom = api.add_bom_sheet(doc)
    cells = (f"{column}{row}" for row in range(1, 12) for column in "ABCDEFGH")
    line = next(cell[1:] for cell in cells if bom.getContents(cell).lstrip("'") == "SK12")
    count = next(column + line for column in "ABCDEFGH" if bom.getContents(column + line) == "4")
    first, second = doc.addObject("Spreadsheet::Sheet", "First"), doc.addObject("Spreadsheet::Sheet", "Second")
    first.set("A1", f"={bom.Name}.{count} * 2.5")
    doc.recompute()
    second.set("A1", "=First.A1 + 1")
    doc.recompute()
    assert second.A1 == 11
    stiffen(bench)
    assert second.A1 == 16


def test_a_mass_of_one_axis_that_quotes_another(doc, bench):
    other = Bench(doc).rails("LM12UU", xs=(-40, 40), ys=(900, 1000)).axis(gravity=(0, 0, -G))
    api.add_mass(other, 1, (0, 950, 0)).setExpression("Mass", "Axis.Deflection")
    doc.recompute()
    stiffen(bench)
    assert other.MovingMass == approx(bench.made.Deflection + 4 * api.find_part("LM12UU").mass_kg)
