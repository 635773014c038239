"""Tables in the styles of makers and shops. The part is made up: 20 x 32 x 42 mm, C 882 N, C0 1,370 N, 90 g."""

import pytest
from pytest import approx

from linear_bearing_wb.parts.code_pages import ENCODING_VARIABLE

ROW = "\nQ20\t20\t32\t42\t882\t1370\t90"
STYLES = {
    "type": "Type\td\tD\tL\tC (N)\tC0 (N)\tMass m (g)" + ROW,
    "diameter signs": "Model\tØd\tØD\tL\tC [N]\tC₀ [N]\tWeight [g]" + ROW,
    "phi": "Model\tφd\tφD\tL\tCr (N)\tC0r (N)\tWt. (g)" + ROW,
    "capacity": "Item No.\tI.D.\tO.D.\tOverall Length\tDynamic Load Capacity (N)\tStatic Load Capacity (N)\t"
    "Net weight (g/pc)" + ROW,
    "one phrase for both": "Model\td\tD\tL\tBasic load rating C (N)\tBasic load rating C0 (N)\tMass g" + ROW,
    "symbol first": "Part Number\tdr\tD\tL\tC (Dynamic) N\tCo (Static) N\tMass (g) *1" + ROW,
    "abbreviated": "Designation\tFW\tD\tL\tdyn. C N\tstat. C0 N\tMass m ≈g" + ROW,
    "own letters": "Model No.\tInscribed circle diameter F_w\tOutside diameter D\tLength B\t"
    "Basic dynamic load rating C (N)\tBasic static load rating C_0 (N)\tWeight (g) (Reference only)" + ROW,
    "shop": "SKU\tInner Dia (mm)\tOuter Dia. (mm)\tLength(mm)\tDynamic load in N\tStatic load in N\tWeight/g" + ROW,
    "German": "Kurzzeichen\tInnendurchmesser\tAußendurchmesser\tLänge\tTragzahl dyn. (N)\tStatische Tragzahl C0 (N)\t"
    "Gewicht (g)" + ROW,
    "French": "Référence\tDiamètre intérieur\tDiamètre extérieur\tLongueur\tCharge dynamique (N)\t"
    "Charge statique (N)\tPoids (g)" + ROW,
    "Spanish": "Modelo\tDiámetro interior\tDiámetro exterior\tLongitud\tCarga dinámica (N)\tCarga estática (N)\t"
    "Peso (g)" + ROW,
    "Russian": "Обозначение\td, мм\tD, мм\tL, мм\tДинамическая нагрузка, Н\tС0, Н\tМасса, г" + ROW,
    "Chinese": "型号\t内径(mm)\t外径(mm)\t长度(mm)\t额定动载荷C(N)\t额定静载荷Co(N)\t重量(g)" + ROW,
    "Japanese": "呼び形番\t内接円径 dr\t外径 D\t長さ L\t基本動定格荷重 C (N)\t基本静定格荷重 Co (N)\t質量 (g)" + ROW,
    "inches and pounds": "Part No.\tFor Shaft Dia.\tOD\tOverall Lg.\tDynamic Load Capacity, lbs.\t"
    'Static Load Capacity, lbs.\tWt., oz.\nQ20\t0.7874"\t1.26"\t1.654"\t198.3\t308\t3.175',
    "kg for kgf": "Model\td\tD\tL\tDynamic load (kg)\tStatic load (kg)\tWeight (kg)\nQ20\t20\t32\t42\t90\t139.7\t0.09",
    "thousands": "Model\td\tD\tL\tC (N)\tC0 (N)\tMass (g)\nQ20\t20\t32\t42\t882\t1,370\t90",
    "units in the cells": "Model\td\tD\tL\tC\tC0\tWeight\nQ20\tØ20 mm\t32 mm\t42 mm\t882 N\t1370 N\t90 g",
    "units in spaced cells": "Model d D L C C0 Weight\nQ20 20 mm 32 mm 42 mm 882 N 1370 N 90 g",
    "size in one cell": "Model\tSize (d x D x L)\tC (N)\tC0 (N)\tWeight (g)\nQ20\t20x32x42mm\t882\t1370\t90",
    "two units in one cell": "Model\td\tD\tL\tC N (kgf)\tC0 N (kgf)\tMass g\nQ20\t20\t32\t42\t882 (90)\t1370 (140)\t90",
    "Markdown": "| Model | d | D | L | C (N) | C0 (N) | Mass (g) |\n|:--|---|---|---|---|---|--:|\n"
    "| **Q20** | 20 | 32 | 42 | 882 | 1370 | 90 |",
    "ruled": "Model  d   D   L   C (N)  C0 (N)  Mass (g)\n-----  --  --  --  -----  ------  --------\n"
    "Q20    20  32  42  882    1370    90",
    "a shop's list": "Model: Q20\nInner diameter: 20mm\nOuter diameter: 32mm\nLength: 42mm\nDynamic load: 882N\n"
    "Static load: 1370N\nWeight: 90g",
    "two rows": "Model No.\tMain dimensions\t\t\tBasic load rating\t\tMass g\n"
    "\tInscribed bore diameter dr\tOuter diameter D\tLength L\tC N\tC0 N\t" + ROW,
}
WITH_OTHER_COLUMNS = {
    "a type beside the model": "Type\tModel\td\tD\tL\tC (N)\tC0 (N)\tMass (g)\nSealed\t" + ROW[1:],
    "a dimension C": "Model\td\tD\tL\tDynamic load (N)\tStatic load (N)\tMass (g)\tC" + ROW + "\t30",
    "a groove": "Model\td\tD\tL\tLoad rating\t\tMass g\tRetaining ring groove\t\n"
    "\t\t\t\tC (N)\tC0 (N)\t\tWidth m\tD" + ROW + "\t1.6\t30.5",
}


def is_q20(part):
    figures = part.bore, part.outer_diameter, part.length, part.dynamic_rating, part.static_rating, part.mass_kg
    return part.name == "Q20" and figures == approx((20, 32, 42, 882, 1370, 0.09), rel=1e-3) and not part.dimensions


@pytest.mark.parametrize("style", STYLES)
def test_styles(read, style):
    parts, problems = read(STYLES[style], "my.txt")
    assert problems == [] and is_q20(*parts) and not parts[0].notes


@pytest.mark.parametrize("style", WITH_OTHER_COLUMNS)
def test_a_column_that_only_looks_like_a_key_is_ignored_and_named(read, style):
    parts, problems = read(WITH_OTHER_COLUMNS[style])
    assert is_q20(*parts) and problems and all("is ignored" in problem for problem in problems)


@pytest.mark.parametrize(
    "heading",
    ["Dynamic moment (N m)", "Dynamic load C100 (N)", "Load rating (N)", "Dynamic load (x10 N)", "Dynamic C0 (N)"],
)
def test_a_heading_that_may_mean_something_else_gives_no_rating(read, heading):
    parts, problems = read(f"Model\td\tD\tL\t{heading}\nQ20\t20\t32\t42\t882")
    assert problems and all((part.dynamic_rating, part.static_rating) == (None, None) for part in parts)


def test_a_dimension_may_have_the_letter_of_the_maker_s_drawing(read):
    (part,), problems = read("Model\td\tD\tL\tOpening width E_1 (mm)\tOpening angle θ\nQ20\t20\t32\t42\t11\t60°")
    assert (part.dimensions, part.opening_angle, problems) == ({"opening_width_mm": 11}, 60, [])


def test_the_unit_of_a_mass_is_not_taken_for_the_ratings_beside_it(read):
    (part,), _ = read("Model,d,D,L,Mass,C,C0\n,mm,mm,mm,kg,,\nQ20,20,32,42,0.09,882,1370")
    assert is_q20(part)


def test_a_mass_without_a_unit_costs_only_its_column(read):
    (part,), (problem,) = read("Model\td\tD\tL\tC (N)\tC0 (N)\tWeight" + ROW)
    assert (part.dynamic_rating, part.mass_kg) == (882, None) and "'Weight' must end in" in problem


@pytest.mark.parametrize(
    "text", ["Nummer | a | b | c\nQ20 | 20 | 32 | 42", "Q20\t20 mm\t32 mm\t42 mm", "Model\td\tD\tL\n"]
)
def test_a_text_table_that_cannot_be_read_is_named(read, text):
    parts, (problem,) = read(text, "my.txt")
    assert not parts and problem.startswith("my.txt: ")


def test_a_note_is_passed_over(read):
    note = "These came from the shop on 2024-01-05.\nOrder 4 more of the 8 mm type before week 12."
    assert read(note, "my.txt") == ([], [])


@pytest.mark.parametrize(
    ("name", "codec"),
    [
        ("Kugelbüchse Ø8", "cp1252"),
        ("Douille à billes", "cp1252"),
        ("Größe 8", "cp850"),
        ("Kugelbüchse Größe 8", "mac-roman"),
        ("Łożysko 8", "cp1250"),
        ("Kuličkové pouzdro přírubové", "cp1250"),
        ("Doğrusal rulman bağlantısı", "cp1254"),
        ("Подшипник 8", "cp1251"),
        ("Вал 8", "cp1251"),
        ("直线轴承", "gbk"),
        ("轴8", "gbk"),
        ("滑块 8", "gbk"),
        ("リニアブッシュ", "cp932"),
        ("軸受 8", "cp932"),
        ("線性軸承", "cp950"),
        ("리니어 부싱", "cp949"),
    ],
)
def test_a_name_in_a_legacy_code_page_is_read_and_the_guess_is_told(read, name, codec):
    (part,), problems = read(f"name,d,D,L\n{name},8,15,24\n".encode(codec))
    assert part.name == name
    assert [codec in problem for problem in problems] == ([] if codec == "cp1252" else [True])


def test_the_user_can_name_the_code_page(read, monkeypatch):
    monkeypatch.setenv(ENCODING_VARIABLE, "cp1253")
    (part,), problems = read("name,d,D,L\nΡουλεμάν,8,15,24\n".encode("cp1253"))
    assert (part.name, problems) == ("Ρουλεμάν", [])
