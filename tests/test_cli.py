import json
import math
import zipfile

import FreeCAD as App
import Part
import pytest
from pytest import approx
from support.bench import Bench
from support.drawn import show_all
from support.scanned import mill

from linear_bearing_wb import api, cli


@pytest.fixture
def run(capsys):
    def run(*arguments):
        status = cli.main([str(argument) for argument in arguments])
        out, err = capsys.readouterr()
        return status, json.loads(out) if "--json" in arguments else out, err

    return run


@pytest.fixture
def saved(doc, tmp_path):
    """Automotion's example, under an awkward name."""
    bench = Bench(doc).rails("L1740.020", xs=(-75, 75), span=500)
    bench.axis(force=(0, 0, -1000), stroke=250, cycles_per_minute=60, load_factor=1.6)
    path = tmp_path / "ma première table.FCStd"
    doc.saveAs(str(path))
    App.closeDocument(doc.Name)
    return path


def test_an_axis_that_the_scan_could_not_make_is_named(run, doc, tmp_path):
    show_all(doc, {**mill(), "Bush": []})
    doc.saveAs(path := str(tmp_path / "mill.FCStd"))
    App.closeDocument(doc.Name)
    assert "Seen, but not checked:\n- 2 rods of 8 mm" in run("check", path)[1]
    _, (result,), complaint = run("check", path, "--json")
    assert result["name"] == "X axis" and "Seen, but not checked: 2 rods of 8 mm" in complaint


def test_check(run, saved):
    status, text, _ = run("check", saved)
    assert status == 0 and "Axis: PASS" in text and "13,400 km, 7,450 h" in text
    status, (result,), _ = run("check", saved, "--json")
    assert (status, result["life_km"]) == (0, approx(13417, abs=1))


def test_a_failing_axis_exits_1(run, saved):
    status, (result,), _ = run("check", saved, "--required-life-h", 15000, "--json")
    assert (status, result["findings"][0]["code"]) == (1, "life")


def test_bom(run, saved, tmp_path):
    status, rows, _ = run("bom", saved, "--json", "--csv", tmp_path / "bom.csv")
    assert status == 0
    assert sorted((row["quantity"], row["part"][:5]) for row in rows) == [(2, "Shaft"), (4, "L1740"), (4, "SK20")]
    assert "L1740.020" in (tmp_path / "bom.csv").read_text(encoding="utf-8-sig")


def test_size(run, saved):
    status, (sizing,), _ = run("size", saved, "--series", "L1740", "--required-life-h", 15000, "--json")
    assert (status, sizing["parts"][0]["part"]) == (0, "L1740.025")
    status, text, _ = run("size", saved, "--series", "LM", "--required-life-h", 1e9)
    assert status == 1 and "0 of" in text


def test_scan(run, saved):
    status, found, _ = run("scan", saved, "--json")
    assert (status, [len(shaft["bushings"]) for shaft in found["shafts"]]) == (0, [2, 2])


def test_the_input_is_never_changed(run, saved, tmp_path):
    before = saved.read_bytes()
    for command in ("check", "bom", "scan", "size"):
        run(command, saved)
    assert run("report", saved, "--output", tmp_path / "report.html")[0] == 0
    status, _, err = run("bom", saved, "--csv", saved)
    assert status == 2 and "never changed" in err
    assert saved.read_bytes() == before
    assert sorted(path.name for path in tmp_path.iterdir()) == [saved.name, "report.html"]


def test_a_file_with_no_axis_is_scanned(run, doc, tmp_path):
    bench = Bench(doc).rails("LM12UU", xs=(-40, 40), ys=(-50, 50), span=300)
    plate = Part.makeBox(120, 140, 10, App.Vector(-60, -70, 10.5))
    path = tmp_path / "slide.step"
    Part.Compound([plate, *(obj.Shape for obj in doc.findObjects("Part::Feature"))]).exportStep(str(path))
    assert len(bench.bushings) == 4

    status, (result,), _ = run("check", path, "--json")
    assert (status, result["moving_mass_is_estimated"], result["moving_mass_is_incomplete"]) == (0, True, False)
    assert any("HRC" in text for text in result["assumptions"])
    _, (result,), _ = run("check", path, "--json", "--density", 2700)
    assert result["moving_mass_kg"] == approx(2700e-9 * 120 * 140 * 10 + 4 * 0.0315)
    assert result["shafts"][0]["spans_mm"] == approx([300])


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        (["--stroke", "-5"], "stroke must be greater than zero"),
        (["--speed", "nan"], "speed must be a finite number"),
        (["--speed", "0.1"], "impossible"),
        (["--axis", "Z"], "no axis named 'Z'"),
        (["--colour"], "unrecognized"),
    ],
)
def test_bad_settings_exit_2(run, saved, flags, cause):
    for as_json in ([], ["--json"]):
        status, _, err = run("check", saved, *flags, *as_json)
        assert status == 2 and cause in err


@pytest.mark.parametrize("fault", ["missing", "truncated", "empty", "not a document", "no parts"])
def test_files_that_cannot_be_used_exit_2(run, saved, fault):
    content = saved.read_bytes()
    saved.unlink()
    if fault == "not a document":
        with zipfile.ZipFile(saved, "w") as archive:
            archive.writestr("readme.txt", "hello")
    elif fault == "no parts":
        empty = App.newDocument()
        empty.saveAs(str(saved))
        App.closeDocument(empty.Name)
    elif fault != "missing":
        saved.write_bytes(content[: len(content) // 2 if fault == "truncated" else 0])
    status, answer, err = run("check", saved, "--json")
    assert status == 2 and saved.name in err and saved.name in answer["error"]


def test_catalog(run):
    status, parts, _ = run("catalog", "lm8uu", "--json")
    assert (status, parts[0]["name"], parts[0]["dynamic_rating_N"]) == (0, "LM8UU", api.find_part("LM8").dynamic_rating)
    assert "1670" in run("catalog", "L1740.020")[1]
    status, _, err = run("catalog", "LN8UU")
    assert status == 2 and "LM8UU" in err


def test_only_commands_that_read_a_model_need_freecad(capsys):
    assert cli.needs_freecad(["check", "a.FCStd"])
    assert not any(map(cli.needs_freecad, (["catalog"], ["--help"], ["--version"], ["check"], [])))
    assert capsys.readouterr() == ("", "")


def test_values_take_units(run, saved):
    flags = ["--stroke", "10in", "--acceleration", "0.5g", "--gravity", "0", "-1g", "0", "--required-life-h", "2 days"]
    _, (result,), _ = run("check", saved, *flags, "--json")
    assert result["stroke_mm"] == approx(254) and result["gravity_m_s2"] == approx([0, -9.80665, 0])
    assert max(step["acceleration_m_s2"] for step in result["steps"]) == approx(4.903325)
    status, _, err = run("check", saved, "--stroke", "10kg")
    assert status == 2 and "not a unit of a length" in err


def test_output_in_inches(run, saved):
    text = run("check", saved, "--inches")[1]
    assert "9.843 in" in text and "8,330 mi" in text  # 250 mm; 13,417 km


@pytest.mark.parametrize(
    "words",
    ["FILE --series LM LME", "FILE --series LM --series LME", "--series LM LME FILE", "--series LM FILE --series LME"],
)
def test_several_series(run, saved, words):
    _, (sizing,), _ = run("size", *(saved if word == "FILE" else word for word in words.split()), "--json")
    assert {api.find_part(part["part"]).series for part in sizing["parts"]} == {"LM", "LME"}


@pytest.mark.parametrize(("command", "flag"), [("bom", "--csv"), ("report", "--output")])
def test_another_model_is_not_overwritten(run, saved, tmp_path, command, flag):
    other, step = tmp_path / "other.FCStd", tmp_path / "box.step"
    other.write_bytes(saved.read_bytes())
    Part.makeBox(1, 1, 1).exportStep(str(step))
    for path in (other, step):
        before = path.read_bytes()
        status, _, err = run(command, saved, flag, path)
        assert (status, path.read_bytes()) == (2, before) and "not overwritten" in err
    assert [run(command, saved, flag, tmp_path / "ours")[0] for _ in range(2)] == [0, 0]


def test_how_much_a_rod_sags(run):
    words = ["sag", "--span", "60in", "--load", "20lbf", "--diameter", "1in", "--max-sag"]
    status, table, _ = run(*words, "3", "--json")
    rigidity, weight = 206000 * math.pi * 25.4**4 / 64, 7850e-9 * 9.80665 * math.pi * 25.4**2 / 4
    sag = (88.9644 * 1524**3 / 48 + 5 * weight * 1524**4 / 384) / rigidity
    assert (status, table["rows"][0]["sag_mm"]) == (0, approx(sag, rel=1e-4))
    status, text, _ = run(*words, "1/64 in", "--inches")
    assert status == 1 and f"{sag / 25.4:.3g} in" in text
    assert not cli.needs_freecad([*words, "2"])


def test_compare_and_map(run, saved):
    status, text, _ = run("compare", saved)
    assert status == 0 and "clamped" in text.lower()
    _, (result,), _ = run("check", saved, "--json")
    status, errors, _ = run("map", saved, "--json")
    assert (status, errors["worst_mm"]) == (0, approx(result["displacement_mm"], rel=0.01))
    assert run("map", saved, "--max-displacement", "1um")[0] == 1
