"""The command line's flags for settings, its lists of values, and the length of its answer."""

import json

import FreeCAD as App
import pytest
from support.bench import Bench
from support.drawn import show_all
from support.other_models import MODELS, NO_MODELS, WHY_SKIPPED
from support.scanned import mill

from linear_bearing_wb import cli
from linear_bearing_wb.axes.setting_rows import SETTINGS
from linear_bearing_wb.cli.arguments import parse
from linear_bearing_wb.cli.setting_flags import given_settings
from linear_bearing_wb.errors import InputError


def printed(capsys, *words):
    cli.main([str(word) for word in words])
    return capsys.readouterr().out


def saved(doc, folder):
    doc.saveAs(path := str(folder / "machine.FCStd"))
    App.closeDocument(doc.Name)
    return path


@pytest.mark.parametrize("row", SETTINGS.values(), ids=SETTINGS)
def test_every_setting_has_a_flag(row):
    word, value = ("2", 2.0) if row.type != "String" else ("2040", "2040")
    if row.choices:
        word = value = row.choices[-1]
    name = row.keyword.replace("_", "-")
    cases = {(f"--{name}",): True, (f"--no-{name}",): False} if row.type == "Bool" else {(f"--{name}", word): value}
    for flags, expected in cases.items():
        assert given_settings(parse(["check", "a.FCStd", *flags])) == {row.keyword: expected}


def test_the_help_names_them_and_a_program_can_still_list_them(capsys):
    assert "--rigid-frame" in printed(capsys, "check", "--help")
    assert cli.SETTINGS["stroke"][0] == "mm"


def test_a_setting_reaches_the_check_and_the_report(doc, tmp_path, capsys):
    Bench(doc).rails("LM20UU").axis(force=(0, 0, -400), stroke=200)
    path, page = saved(doc, tmp_path), tmp_path / "report.html"
    lives = [
        json.loads(printed(capsys, "check", path, "--json", *f))[0]["life_km"] for f in ([], ["--reliability", 99])
    ]
    assert lives[1] == pytest.approx(0.21 * lives[0])  # the classic factor for 99 %
    printed(capsys, "report", path, "--output", page, "--rigid-frame")
    assert '<span class="title">Rigid frame</span> yes' in page.read_text(encoding="utf-8")
    assert cli.main(["check", path, "--lubricant", "butter"]) == 2 and "grease" in capsys.readouterr().err


def diameters(*words):
    return parse(["sag", "--span", "300", "--load", "10", "--diameter", *words]).diameter


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        (["8,10"], [8, 10]),
        (["8,", "10"], [8, 10]),
        (["8,10,12", "16"], [8, 10, 12, 16]),
        (["0.5in,1in"], [12.7, 25.4]),
        (["7.9,10"], [7.9, 10]),
        (["12,7", "6,35", "7,98", "8,05", "0,5in"], [12.7, 6.35, 7.98, 8.05, 12.7]),
    ],
)
def test_a_list_of_diameters(words, expected):
    assert diameters(*words) == pytest.approx(expected)


@pytest.mark.parametrize("word", ["10,8", "8,10mm", "1,2,3in"])
def test_a_comma_that_may_mean_two_things_is_refused(word):
    with pytest.raises(InputError, match="--diameter"):
        diameters(word)


def test_what_was_seen_but_not_checked_is_in_every_form(doc, tmp_path, capsys):
    show_all(doc, {**mill(), "Bush": []})
    path, page = saved(doc, tmp_path), tmp_path / "report.html"
    details = printed(capsys, "check", path, "--details")
    assert details.count("Seen, but not checked:\n- 2 rods of 8 mm") == 1 and "Assumed:" in details
    printed(capsys, "report", path, "--output", page)
    assert "2 rods of 8" in page.read_text(encoding="utf-8").split("Seen, but not checked")[1][:200]


@pytest.mark.skipif(NO_MODELS, reason=WHY_SKIPPED)
@pytest.mark.parametrize("name", ["hephestos.fcstd", "modulathe/Assembly.FCStd"])
def test_a_real_machine_fits_one_screen(name, capsys):
    if name.startswith("modulathe") and App.Version()[0] == "0":
        pytest.skip("it is an assembly of FreeCAD 1.0")
    lines = printed(capsys, "check", MODELS / name).splitlines()
    assert sum(" axis" in line for line in lines[:3]) == 3 and len(lines) <= 40 and max(map(len, lines)) <= 110
