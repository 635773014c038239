"""Every kind of file gives the same machine, and a damaged one gives none."""

import codecs
import gzip
import io
import json
import os
import subprocess
import sys
import zipfile

import FreeCAD as App
import Part
import pytest
from pytest import approx
from support.user import CHECKOUT

from linear_bearing_wb import api, cli
from linear_bearing_wb.scene.loading import open_document

V = App.Vector
CARRIAGE_KG = 2700e-9 * (80 * 110 * 25 - 2 * 80 * 3.14159265 * 7.5**2)


@pytest.fixture(scope="module")
def exported(tmp_path_factory):
    def rod(radius, length, x, y):
        return Part.makeCylinder(radius, length, V(x, y, 0), V(1, 0, 0))

    rods = [rod(4, 300, -150, y) for y in (-40, 40)]
    sleeves = [rod(7.5, 24, x, y).cut(rods) for y in (-40, 40) for x in (-40, 16)]
    ends = [Part.makeBox(15, 120, 30, V(x, -60, -20)).cut(rods) for x in (-150, 135)]
    carriage = Part.makeBox(80, 110, 25, V(-40, -55, -10)).cut([rod(7.5, 80, -40, y) for y in (-40, 40)])
    machine, folder = Part.Compound([*rods, *sleeves, *ends, carriage]), tmp_path_factory.mktemp("exported")
    for kind in ("Step", "Iges", "Brep"):
        getattr(machine, f"export{kind}")(str(folder / f"m.{kind.lower()}"))
    return {path.suffix[1:]: path.read_bytes() for path in folder.iterdir()}


def zipped(content):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("m.stp", content)
    return data.getvalue()


@pytest.mark.parametrize(
    ("name", "kind", "saved_as"),
    [
        ("m.p21", "step", bytes),
        ("m.stpZ", "step", gzip.compress),
        ("m.stpz", "step", zipped),
        ("marked.STEP", "step", lambda content: codecs.BOM_UTF8 + content.replace(b"\n", b"\r\n")),
        ("m.igs", "iges", bytes),
        ("m.brp", "brep", bytes),
    ],
)
def test_formats(exported, tmp_path, capsys, name, kind, saved_as):
    (tmp_path / name).write_bytes(saved_as(exported[kind]))
    cli.main(["check", str(tmp_path / name), "--density", "2700", "--json"])
    (result,) = json.loads(capsys.readouterr().out)
    assert [shaft["spans_mm"] for shaft in result["shafts"]] == [approx([285])] * 2
    assert result["moving_mass_kg"] == approx(CARRIAGE_KG + 4 * api.find_part("LM8UU").mass_kg, rel=1e-3)


@pytest.mark.parametrize("kind", ["step", "iges", "brep"])
@pytest.mark.parametrize("damage", ["lines lost", "end lost"])
def test_a_damaged_file_is_refused(exported, tmp_path, kind, damage):
    lines = exported[kind].splitlines(keepends=True)
    kept = lines[: len(lines) * 2 // 3] + (lines[len(lines) * 3 // 4 :] if damage == "lines lost" else [])
    (tmp_path / "m").write_bytes(b"".join(kept))
    with pytest.raises(api.InputError, match="damaged|truncated"):
        open_document(str(tmp_path / "m"))


def test_a_part_that_a_step_file_repeats_is_there_only_where_it_is_placed(doc, tmp_path):
    import Import

    original, machine = doc.addObject("Part::Box"), doc.addObject("App::Part")
    for x in (100, 200, 300):
        copy = machine.newObject("App::Link", "Copy")
        copy.LinkedObject, copy.Placement = original, App.Placement(V(x, 0, 0), App.Rotation())
    doc.recompute()
    Import.export([machine], str(tmp_path / "m.step"))
    solids = open_document(str(tmp_path / "m.step")).Objects
    assert sorted(solid.Shape.BoundBox.XMin for solid in solids) == approx([100, 200, 300])


@pytest.fixture
def slide(doc, tmp_path):
    api.add_slide(doc, stroke=100, payload_kg=1, part="LM12UU")
    doc.saveAs(str(tmp_path / "slide.FCStd"))
    App.closeDocument(doc.Name)
    return tmp_path / "slide.FCStd"


@pytest.mark.parametrize("name", ["slide.FCStd1", "slide.20260101-120000.FCBak", "slide"])
def test_backups(slide, capsys, name):
    assert cli.main(["check", str(slide.rename(slide.with_name(name))), "--json"]) == 0
    assert len(json.loads(capsys.readouterr().out)[0]["bushings"]) == 4


def program(*words, **variables):
    kept = {key: value for key, value in os.environ.items() if not key.startswith(("LC_", "LINEAR_BEARING_LOCALE"))}
    environment = {**kept, "PYTHONPATH": "/usr/lib/freecad/lib", **variables}
    return subprocess.run([sys.executable, CHECKOUT / "linear-bearing", *words], env=environment, capture_output=True)


@pytest.mark.parametrize(
    ("name", "variables"),
    [("Größe 滑台".encode(), {"LC_ALL": "C", "PYTHONUTF8": "0"}), ("Größe".encode("latin-1"), {"LC_ALL": "C.UTF-8"})],
)
def test_any_path_in_any_locale(slide, name, variables):
    folder = os.path.join(os.fsencode(slide.parent), name)
    os.mkdir(folder)
    os.rename(slide, path := os.path.join(folder, name + b".FCStd"))
    run = program("report", path, "--output", path + b".html", **variables)
    assert run.returncode == 0, run.stderr
    assert os.path.getsize(path + b".html") > 1000


@pytest.mark.parametrize(("language", "heading"), [("de_DE.UTF-8", "Part;Maker"), ("en_GB.UTF-8", "Part,Maker")])
def test_the_csv_follows_the_locale(slide, language, heading):
    assert program("bom", slide, "--csv", slide.with_suffix(".csv"), LANG=language).returncode == 0
    assert slide.with_suffix(".csv").read_text("utf-8-sig").startswith(heading)


def test_a_crash_in_an_imported_freecad_is_no_verdict(slide, tmp_path):
    addon = tmp_path / "home" / "Mod" / "Crashing"
    addon.mkdir(parents=True)
    (addon / "Init.py").write_text("import os; os._exit(1)")
    run = program("check", slide, FREECAD_USER_HOME=str(tmp_path / "home"), FREECAD_USER_DATA=str(tmp_path / "home"))
    assert run.returncode == 2 and b"stopped before" in run.stderr


def test_freecad_s_own_complaints_are_told_once(slide, tmp_path):
    addon = tmp_path / "home" / "Mod" / "Grumbling"
    addon.mkdir(parents=True)
    (addon / "Init.py").write_text("import os; os.write(2, b'No such module\\n' * 50)")
    run = program("check", slide, FREECAD_USER_HOME=str(tmp_path / "home"), FREECAD_USER_DATA=str(tmp_path / "home"))
    assert (run.returncode, run.stderr.count(b"No such module")) == (0, 1)
