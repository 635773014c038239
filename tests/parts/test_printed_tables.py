"""Tables as makers print them are read right, or refused with the cause. Q30 has C 1,570 N and C0 2,740 N."""

import zipfile
from xml.sax.saxutils import escape

import pytest
from pytest import approx

from linear_bearing_wb.parts import catalogue, user
from linear_bearing_wb.parts.plausibility import doubt_about_rating

Q30 = approx((30, 45, 64, 1570, 2740), rel=3e-3)
LAYOUTS = {
    "second table in other units": "name,d,D,L,C (kgf),C0 (kgf)\nP,20,32,42,88,140\nname,d,D,L,C (N),C0 (N)\n"
    "Q30,30,45,64,1570,2740",
    "second table in another order": "name,d,D,L,C (N),C0 (N)\nP,20,32,42,860,1370\n\nLong type\n"
    "name,L,d,D,C0 (kN),C (kN)\nQ30,64,30,45,2.74,1.57",
    "units again": "name,d,D,L,C,C0\n,mm,mm,mm,kgf,kgf\nP,20,32,42,88,140\n,mm,mm,mm,N,N\nQ30,30,45,64,1570,2740",
    "second title": "Ratings in kgf\nname,d,D,L,C,C0\nP,20,32,42,88,140\nRatings in N\nQ30,30,45,64,1570,2740",
    "second title and headings": "Unit: N\nname,d,D,L,C,C0\nP,20,32,42,860,1370\nUnit: kgf\nname,d,D,L,C,C0\n"
    "Q30,30,45,64,160,279.4",
    "headings again on the next page": "name,d,D,L,C,C0\n,,,,kgf,kgf\nP,20,32,42,88,140\nname,d,D,L,C,C0\n"
    "Q30,30,45,64,160,279.4",
    "comma for thousands": "name;d;D;L;C (N);C0 (N)\nP;12,7;32;42;860;1,370\nQ30;30;45;64;1,570;2,740",
    "point for thousands": "name,d,D,L,C (N),C0 (N)\nQ30,30,45,64,1.570,2.740",
    "merged unit below": "name,d,D,L,C,C0\n,mm,,,kN,\nQ30,30,45,64,1.57,2.74",
    "unit under the second only": "name,d,D,L,C,C0\n,,,,,kN\nQ30,30,45,64,1.57,2.74",
    "unit above": ",Size (mm),,,Load rating (kgf),\nname,d,D,L,C,C0\nQ30,30,45,64,160,279.4",
    "name a row higher": "Model,Size (cm),,,Load rating kN,,Weight\n,d,D,L,C,C0,g\nQ30,3,4.5,6.4,1.57,2.74,250",
    "symbols in both rows": "Model,dr,D,L,Load rating,\n,mm,mm,mm,C (kgf),C0 (kgf)\nQ30,30,45,64,160,279.4",
    "degrees below": "name,d,D,L,C,C0,max temperature\n,mm,mm,mm,N,N,C\nQ30,30,45,64,1570,2740,80",
    "footnote": "name,d,D,L,C,C0\nQ30,30,45,64,160,279.4\nAll loads in kgf",
    "N and kgf side by side": "name,d,D,L,C (N),C (kgf),C0 (N),C0 (kgf)\nQ30,30,45,64,1570,160,2740,280",
    "N and kgf under one symbol": "name,d,D,L,C,,C0,\n,mm,mm,mm,N,kgf,N,kgf\nQ30,30,45,64,1570,160,,279.4",
    "parts in columns": "name,P,Q30\nd,20,30\nD,32,45\nL,42,64\nC (kN),0.86,1.57\nC0 (kN),1.37,2.74",
    "in columns with units": "Model,Unit,P,Q30\nd,mm,20,30\nD,mm,32,45\nL,mm,42,64\nC,kgf,88,160\nC0,kgf,140,279.4",
    "inches in the title": "Dimensions in inches\nname,d,D,L,C (N),C0 (N)\nQ30,1.1811,1.7717,2.5197,1570,2740",
}


def read(folder, content=None, name="my.csv"):
    if content is not None:
        (folder / name).write_text(content, encoding="utf-8")
    found = user.catalogue()
    parts = {
        p.name: (p.bore, p.outer_diameter, p.length, p.dynamic_rating, p.static_rating) for p in found.parts.values()
    }
    return parts.get("Q30"), found.problems


def write_xlsx(path, *sheets, merged=()):
    def cell(text, row, place):
        address = f"{chr(65 + place)}{row}"
        if isinstance(text, str):
            return f'<c r="{address}" t="inlineStr"><is><t>{escape(text)}</t></is></c>' if text else ""
        return f'<c r="{address}"><v>{text}</v></c>'

    space = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main" xmlns:r="urn:links"'
    numbers = range(len(sheets))
    with zipfile.ZipFile(path, "w") as book:
        listed = "".join(f'<sheet name="S{n}" r:id="r{n}"/>' for n in numbers)
        book.writestr("xl/workbook.xml", f"<workbook {space}><sheets>{listed}</sheets></workbook>")
        links = "".join(f'<Relationship Id="r{n}" Target="worksheets/{n}.xml"/>' for n in numbers)
        book.writestr("xl/_rels/workbook.xml.rels", f"<Relationships>{links}</Relationships>")
        for n, rows in enumerate(sheets):
            cells = ("".join(cell(text, r, i) for i, text in enumerate(row)) for r, row in enumerate(rows, 1))
            data = "".join(f"<row>{row}</row>" for row in cells)
            merges = "".join(f'<mergeCell ref="{span}"/>' for span in merged)
            body = f"<sheetData>{data}</sheetData><mergeCells>{merges}</mergeCells>"
            book.writestr(f"xl/worksheets/{n}.xml", f"<worksheet {space}>{body}</worksheet>")


@pytest.mark.parametrize("layout", LAYOUTS)
def test_layouts(folder, layout):
    assert read(folder, LAYOUTS[layout]) == (Q30, ())


@pytest.mark.parametrize("layout", [name for name in LAYOUTS if "thousands" not in name])
def test_the_same_layouts_in_a_workbook(folder, layout):
    rows = [line.split(",") for line in LAYOUTS[layout].splitlines()]
    write_xlsx(folder / "my.xlsx", [[float(c) if c[:1].isdigit() else c for c in row] for row in rows])
    assert read(folder) == (Q30, ())


def test_a_workbook_s_sheets_numbers_and_merged_figures(folder):
    table = [["name", "d", "D", "L", "C (kN)", "C0 (kN)"], ["P", 30, 45, 60, 1.571, 2.741], ["Q30", "", 45, 64, "", ""]]
    write_xlsx(folder / "my.xlsx", [["About this table"]], table, merged=["B2:B3", "E2:E3", "F2:F3"])
    assert read(folder) == (Q30, ())


@pytest.mark.parametrize(
    "text",
    [
        "name\td\tD\tL\tC (N)\tC0 (N)\nQ30\t30\t45\t64\t1570\t2740\n",
        "Part number   d    D    L    C (kgf)   C0 (kgf)\nQ30           30   45   64   160       279.4\n",
        "Model d D L C C0\nmm mm mm kN kN\nQ30 30 45 64 1.57 2.74\n",
    ],
)
def test_text_files(folder, text):
    assert read(folder, text, "my.txt") == (Q30, ())


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("name,d,D,L,C (N),C (kgf)\nQ30,30,45,64,1570,16", "1570 is not 16"),
        (",,,,Load (x10 N),\nname,d,D,L,C,C0\nQ30,30,45,64,157,274", "cannot be told"),
        ("name,d,D,L,C,C0\n,,,,x10 N,x10 N\nQ30,30,45,64,157,274", "must end in"),
        ("name,d,D,L,C,C0\nQ30,30,45,64,160,280\nLoads in N or kgf", "cannot be told"),
        ("name,d,D,L,C (kgf),C0 (kgf)\nP,20,32,42,88,140\nRatings in N\nQ30,30,45,64,1570,2740", "a title says N"),
        ("name d D L C C0\nQ30 30 45 1570 2740", "5 cells under 6 headings"),
    ],
)
def test_what_is_unclear_is_left_out_with_its_cause(folder, text, cause):
    figures, (problem,) = read(folder, text)
    assert figures is None and cause in problem


@pytest.mark.parametrize(("unit", "figures", "side"), [("kgf", "1570,2740", "higher"), ("N", "1.57,2.74", "lower")])
def test_a_rating_that_does_not_suit_the_size_is_questioned(folder, unit, figures, side):
    read(folder, f"name,d,D,L,C ({unit}),C0 ({unit})\nQ30,30,45,64,{figures}")
    assert f"far {side} than" in catalogue.find_part("Q30").notes[0]


def test_no_maker_s_rating_is_questioned(folder):
    assert [doubt for doubt in map(doubt_about_rating, catalogue.search("")) if doubt] == []
