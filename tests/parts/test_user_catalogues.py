"""The user's folder, and what holds for files of either format."""

import os
import re
from pathlib import Path

import pytest

from linear_bearing_wb.errors import InputError
from linear_bearing_wb.parts import user
from linear_bearing_wb.parts.catalogue import all_parts, find_part, problems, search, series_names, series_parts
from linear_bearing_wb.resources import catalog_dir

HEAD = "name,maker,bore_mm,outer_diameter_mm,length_mm,dynamic_rating_N,static_rating_N\n"
ROW = "{name: X8, bore_mm: 8, outer_diameter_mm: 15, length_mm: 24"


def test_a_user_part_is_like_any_other_and_follows_its_file(folder):
    (folder / "Mine.csv").write_text(HEAD + "AB-8,Acme,8,15,24,200,300\n")
    part = find_part("ab 8")
    assert (part.name, part.series, part.maker, part.dynamic_rating) == ("AB-8", "Mine", "Acme", 200)
    assert part.rating_basis_km is None and "Mine.csv" in part.source
    assert search("acme") == series_parts("mine") == all_parts()[-1:] == (part,)
    assert series_names()[-1] == "Mine" and problems() == ()
    (folder / "Mine.csv").write_text(HEAD + "AB-8,Acme,8,15,24,210.5,300\n")
    assert find_part("AB8").dynamic_rating == 210.5


def test_one_bad_file_or_row_does_not_stop_the_others(folder):
    (folder / "a.yaml").write_text("parts: [")
    (folder / "b.csv").write_text(HEAD + "B1,,8,7,24,1,1\nB2,,8,15,24,1,1\n")
    (folder / "c.csv").mkdir()
    (folder / "d.xlsx").write_bytes(b"PK")
    for ignored in ("b.xlsx", "~$b.csv", ".~lock.b.csv#", "readme.txt"):
        (folder / ignored).write_text("x")
    assert find_part("B2").bore == 8
    assert [problem.split(":")[0] for problem in problems()] == ["a.yaml", "b.csv", "c.csv", "d.xlsx"]
    assert problems()[1] == "b.csv: row 2: bore (8) must be less than outer_diameter (7)."
    with pytest.raises(InputError, match="not read in full"):
        find_part("B1")


def test_a_user_part_shadows_nothing(folder):
    (folder / "LM.csv").write_text(HEAD + "lm8uu,Acme,8,15,24,100,150\nX,,8,15,24,1,1\nx,,8,15,24,2,2\n")
    assert find_part("LM8UU").maker == "THK"
    assert find_part("LM8UU Acme").dynamic_rating == 100
    assert find_part("X").dynamic_rating == 1
    assert {part.maker for part in series_parts("LM")} == {"THK", None} and len(series_parts("LM (user)")) == 2
    assert "listed as 'lm8uu (Acme)'" in problems()[0]
    assert "row 4: x is left out, because LM.csv: row 3" in problems()[1]


def test_a_built_in_file_reads_the_same_as_a_user_s():
    for path in catalog_dir().glob("*.yaml"):
        found, faults = user.read_file(path)
        assert (tuple(part for _, part in found), faults) == (series_parts(path.stem), [])


def test_the_manual_s_examples(folder):
    manual = (Path(__file__).parents[2] / "docs/guides/user-catalogues.md").read_text("utf-8")
    for suffix, text in re.findall(r"```(csv|yaml)\n(.*?)```", manual, re.S):
        (folder / f"example.{suffix}").write_text(text, "utf-8")
    assert problems() == ()
    assert (find_part("AB8").dynamic_rating, find_part("AI-1/2").bore) == (260, 12.7)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "key 'parts'"),
        ("parts: []", "no parts"),
        ("parts: [X8]", "part 1: it must be keys"),
        ("parts:\n  - a: b\n c", "line 3: it is not valid YAML"),
        ("parts: !!python/object/apply:os.getcwd []", "line 1: tags"),
        ("a: &a [1]\nparts: [*a, *a]", "line 2: aliases"),
        ("parts: " + "[" * 5000, "more than 8 levels"),
        ("#" * 2_000_001, "limit of 2 MB"),
        ("parts: []\n---\nparts: []", "more than one"),
        (f"parts:\n- {ROW},\n   bore_mm: 9}}", "line 3: 'bore_mm' is given twice"),
        (f"parts:\n- {ROW}, bore_in: 1}}", "line 2: bore is given twice"),
        (f"parts:\n- {ROW}, dymamic_rating: 1}}", "Did you mean 'dynamic_rating'"),
        (f"parts:\n- {ROW}, mass: 16}}", "units g, kg"),
        (f"parts:\n- {ROW}, mass_g: .nan}}", "must be a number"),
        (f"parts:\n- {ROW}, mass_g: 1e999}}", "finite"),
        (f"parts:\n- {ROW}, mass_g: [1]}}", "finite"),
        (f"parts:\n- {ROW}, mass_g: 0}}", "greater than zero"),
        (f"parts:\n- {ROW}, ball_rows: 4.5}}", "whole number"),
        (f"parts:\n- {ROW}, style: blob}}", "style must be one of"),
        (f"parts:\n- {ROW}, style: block}}", "centre_height is missing"),
        (f"parts:\n- {ROW}, groove_span_mm: 17}}", "without groove_width"),
        (f"parts:\n- {ROW}, life_exponent: 10}}", "3 for balls"),
        (f"parts:\n- {ROW}, assumed: 3}}", "dimensions only"),
    ],
    ids=lambda value: value[-24:],
)
def test_yaml_faults_name_file_line_and_cause(folder, text, message):
    (folder / "my.yaml").write_text(text)
    (problem,) = problems()
    assert problem.startswith("my.yaml: ") and message in problem
    assert user.catalogue().parts == {}


def test_yaml_text_stays_as_typed(folder):
    text = "Maker: NO\nParts:\n- {name: 0824, bore_mm: 010, outer_diameter_mm: 17, length_mm: 2.4e1}"
    (folder / "my.YML").write_bytes(text.encode("utf-16"))
    part = find_part("0824")
    assert (part.name, part.maker, part.bore, part.length) == ("0824", "NO", 10, 24)


def test_the_folder_is_remembered_and_the_variable_overrides_it(tmp_path, monkeypatch):
    for variable in ("HOME", "USERPROFILE", "APPDATA", "XDG_DATA_HOME"):
        monkeypatch.setenv(variable, str(tmp_path))
    monkeypatch.delenv(user.FOLDER_VARIABLE, raising=False)
    default, chosen = user.user_folder(), tmp_path / "mes pièces"
    assert tmp_path in default.parents and problems() == ()
    with pytest.raises(InputError, match="does not exist"):
        user.set_user_folder(chosen)
    chosen.mkdir()
    user.set_user_folder(chosen)
    assert user.user_folder() == chosen
    os.rmdir(chosen)
    assert "mes pièces: the folder cannot be read" in problems()[0]
    with monkeypatch.context() as inner:
        inner.setenv(user.FOLDER_VARIABLE, str(tmp_path))
        assert user.user_folder() == tmp_path
    user.set_user_folder(None)
    assert user.user_folder() == default
