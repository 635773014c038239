import shutil
from xml.etree import ElementTree

import FreeCAD as App
import pytest
from support.bench import Bench
from support.user_text import AWKWARD_NAMES, add_named_bearing

from linear_bearing_wb import api
from linear_bearing_wb.objects.bom import sheet as bom_sheet
from linear_bearing_wb.objects.bom.sheet import add_bom_sheet, add_bom_to_page


def column(sheet, letter):
    return [sheet.get(f"{letter}{i}") if sheet.getContents(f"{letter}{i}") else None for i in range(1, 40)]


def line_of(sheet, part):
    return column(sheet, "A").index(part) + 1


def drawn(view):
    return [element.text for element in ElementTree.fromstring(view.Symbol).iter() if element.tag.endswith("text")]


def touched(doc):
    return [obj.Name for obj in doc.Objects if obj.State != ["Up-to-date"] and "Touched" in obj.State]


@pytest.fixture
def bench(doc):
    bench = Bench(doc).rails("LM20UU")
    bench.slide = bench.axis(force=(0, 0, -400), stroke=200)
    return bench


def test_the_sheet_and_its_view_follow_the_model(doc, bench):
    view = add_bom_to_page(doc)
    sheet = add_bom_sheet(doc)
    assert view.Source == sheet and add_bom_to_page(doc) == view
    assert (sheet.A2, sheet.C2, sheet.H2) == ("LM20UU", 4, 100)
    api.add_load(bench.slide, (0, 0, -600), (0, 0, 0))
    api.add_support(doc, "SHF8", bench.placed(0, 900))
    doc.recompute()
    assert sheet.H2 == 250
    assert {"250", "SHF8"} <= set(drawn(view))
    assert view.CellEnd == f"M{column(sheet, 'A').index(None) + 1}"
    assert touched(doc) == []


def test_it_follows_parts_outside_every_axis(doc):
    shaft, housing = api.add_shaft(doc, 8, 100), api.add_housing(doc, "LM8UU")
    unit = doc.addObject("App::Part", "Unit")
    unit.addObject(housing)
    doc.recompute()
    sheet = add_bom_sheet(doc)
    doc.recompute()
    shaft.Hardness = 50
    doc.recompute()
    assert (sheet.D2, sheet.E3) == ("8 h6 x 100 mm, 50 HRC", "unknown")
    api.set_density(unit, 1000)
    doc.recompute()
    assert pytest.approx(housing.Shape.Volume / 1000, rel=1e-3) == sheet.E3
    doc.removeObject(shaft.Name)
    doc.recompute()
    assert column(sheet, "A")[1:3] == ["Housing for LM8UU", None]


def test_an_unrelated_edit_does_no_work(doc, bench, monkeypatch):
    add_bom_sheet(doc)
    box = bench.plate(centre=(0, 2000, 0))
    doc.recompute()
    calls = []
    monkeypatch.setattr(bom_sheet, "bom_items", lambda scene: calls.append(scene) or [])
    box.Height = 20
    doc.recompute()
    assert calls == []


def test_undo_brings_the_old_table_back(doc, bench):
    doc.UndoMode = 1
    sheet = add_bom_sheet(doc)
    doc.openTransaction("Change")
    bench.bushings[0].PartNumber = "LME20UU"
    doc.recompute()
    doc.commitTransaction()
    assert "LME20UU" in column(sheet, "A")
    doc.undo()
    doc.recompute()
    assert (sheet.A2, sheet.C2, sheet.A3) == ("LM20UU", 4, "Shaft")


def test_the_users_cells_stay_with_their_part(doc, bench):
    sheet = add_bom_sheet(doc)
    sheet.set(f"O{line_of(sheet, 'SK20')}", "3.5")
    sheet.set(f"P{line_of(sheet, 'SK20')}", f"=O4 * C{line_of(sheet, 'SK20')}")
    sheet.set(f"A{len(sheet.Lines) + 1}", "Mine")
    sheet.setAlias("C2", "bushings")
    extra = [api.add_bushing(doc, name, bench.placed(0, 900)) for name in ("LM8UU", "L1740.012", "LM25UU")]
    doc.recompute()
    line = line_of(sheet, "SK20")
    assert (line, sheet.get(f"O{line}"), sheet.get(f"P{line}"), sheet.bushings) == (7, 3.5, 14, 4)
    assert line_of(sheet, "Mine") == len(sheet.Lines) + 1
    sheet.set(f"O{line_of(sheet, 'LM8UU')}", "Ordered")
    for obj in extra:
        doc.removeObject(obj.Name)
    doc.recompute()
    assert column(sheet, "A")[:5] == ["Part", None, "LM20UU", "Shaft", "SK20"]
    assert (sheet.O2, sheet.P5) == ("Ordered", 14)
    assert line_of(sheet, "Mine") == len(sheet.Lines) + 1


def test_lines_that_the_user_inserts_are_theirs(doc, bench):
    sheet = add_bom_sheet(doc)
    sheet.insertRows("3", 1)
    sheet.set("A3", "Grease gun")
    sheet.insertRows("1", 2)
    sheet.set("A1", "My machine")
    sheet.set("C4", "99")
    api.add_support(doc, "SK25", bench.placed(0, 900))
    doc.recompute()
    assert column(sheet, "A")[:8] == ["My machine", None, "Part", "LM20UU", "Grease gun", "Shaft", "SK20", "SK25"]
    assert sheet.C4 == 4 and column(sheet, "A")[8].startswith("[1]")


def test_names_stay_text_after_saving(doc, tmp_path):
    for name in AWKWARD_NAMES:
        add_named_bearing(doc, name)
    doc.recompute()
    assert set(AWKWARD_NAMES) <= set(drawn(add_bom_to_page(doc)))
    doc.saveAs(str(tmp_path / "names.FCStd"))
    App.closeDocument(doc.Name)
    sheet = App.openDocument(str(tmp_path / "names.FCStd")).BOM
    sheet.recompute()
    assert set(AWKWARD_NAMES) <= set(column(sheet, "A"))


def test_a_page_of_another_kind_is_refused(doc, bench):
    with pytest.raises(api.InputError, match="TechDraw page"):
        add_bom_to_page(doc, bench.shafts[0])
    assert doc.getObject("BOM") is None


def rows_by_heading(sheet):
    letters = [letter for letter in "ABCDEFGHIJKLMNOPQR" if sheet.getContents(f"{letter}1")]
    return [dict(zip((sheet.get(f"{c}1") for c in letters), row)) for row in zip(*(column(sheet, c) for c in letters))]


@pytest.fixture
def priced(doc, bench):
    sheet = add_bom_sheet(doc)
    sheet.set("N1", "Price")
    sheet.set("O1", "Sum")
    for line, price in ((2, 3), (3, 20), (4, 5)):
        sheet.set(f"N{line}", str(price))
        sheet.set(f"O{line}", f"=N{line} * C{line}")
    doc.recompute()
    return sheet


@pytest.mark.parametrize(
    "edit",
    [
        lambda sheet: sheet.removeColumns("A", 1),
        lambda sheet: sheet.removeColumns("B", 1),
        lambda sheet: sheet.removeColumns("M", 1),
        lambda sheet: sheet.removeColumns("I", 5),
        lambda sheet: sheet.insertColumns("A", 1),
        lambda sheet: (sheet.insertColumns("D", 1), sheet.set("D1", "Shop"), sheet.set("D3", "Next door")),
    ],
)
@pytest.mark.parametrize("is_released", [False, True])
def test_columns_may_be_deleted_and_inserted(doc, bench, priced, edit, is_released):
    if is_released:
        priced.removeProperty("Written")
    edit(priced)
    for total in (250, 400):
        api.add_load(bench.slide, (0, 0, -600), (0, 0, 0))
        doc.recompute()
        rows = rows_by_heading(priced)[1:4]
        assert [(r["Part"], r["Price"], r["Sum"]) for r in rows] == [
            ("LM20UU", 3, 12),
            ("Shaft", 20, 40),
            ("SK20", 5, 20),
        ]
        assert rows[0]["Worst load (N)"] == total and rows[1].get("Shop", "Next door") == "Next door"


def test_a_renamed_column_stays_current(doc, bench, priced):
    priced.set("H1", "Last")
    for total in (250, 400):
        api.add_load(bench.slide, (0, 0, -600), (0, 0, 0))
        doc.recompute()
        assert ("Last", total) == (priced.H1, priced.H2)


@pytest.mark.parametrize("change", [10, -10])
def test_a_price_follows_shafts_that_are_changed_one_at_a_time(doc, bench, priced, change):
    for shaft in bench.shafts:
        shaft.Length = shaft.Length.Value + change
        doc.recompute()
    rows = rows_by_heading(priced)[1:4]
    assert [(r["Part"], r["Price"], r["Sum"]) for r in rows] == [("LM20UU", 3, 12), ("Shaft", 20, 40), ("SK20", 5, 20)]


def test_a_price_keeps_its_part_when_the_order_changes(doc, bench, priced):
    short = api.add_shaft(doc, 20, 50, bench.placed(0, 900))
    doc.recompute()
    priced.set("N3", "7")
    short.Length = 5000
    doc.recompute()
    prices = {row["Qty"]: row["Price"] for row in rows_by_heading(priced) if row["Part"] == "Shaft"}
    assert prices == {1: 7, 2: 20}


def test_in_pounds(doc, bench, priced):
    add_bom_sheet(doc, imperial=True)
    assert (priced.H1, priced.H2, priced.N2, priced.N3) == ("Worst load (lbf)", 22.5, 3, 20)
    priced.Imperial = False
    doc.recompute()
    assert (priced.H1, priced.H2) == ("Worst load (N)", 100)


@pytest.mark.parametrize("folder", ["ISO", None])
def test_the_blank_page_is_found_where_freecad_1_1_keeps_it(doc, bench, tmp_path, monkeypatch, folder):
    if folder:
        moved = tmp_path / "Mod/TechDraw/Templates" / folder
        moved.mkdir(parents=True)
        shutil.copy(f"{App.getResourceDir()}/Mod/TechDraw/Templates/A3_Landscape_blank.svg", moved)
    monkeypatch.setattr(App, "getResourceDir", lambda: str(tmp_path))
    if folder:
        add_bom_to_page(doc)
        assert doc.Template.Width.Value == 420
    else:
        with pytest.raises(api.InputError, match="Make a page"):
            add_bom_to_page(doc)
        assert doc.getObject("BOM") is None
