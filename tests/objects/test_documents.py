"""Saved documents open whole, on either FreeCAD, with or without the catalogue they were made with."""

import os
import re
import zipfile
from pathlib import Path

import FreeCAD as App
import pytest
from pytest import approx
from support.bench import Bench, codes, message

from linear_bearing_wb import api, kinds

SAVED = sorted((Path(__file__).parents[1] / "documents").glob("format-*.FCStd"))


def assert_whole(doc):
    table, guide, adopted = (doc.getObjectsByLabel(label)[0] for label in ("Table", "Guide", "Adopted"))
    assert (round(api.check(table).life_km), round(api.check(table).life_h)) == (13417, 7454)
    assert api.check(guide).life_km == approx(50 * (4000 / 200) ** 3)
    assert api.check(adopted).moving_mass == approx(2700e-9 * 30 * 130 * 5 + 2 * 0.016)
    assert api.check(doc.getObjectsByLabel("Ours")[0]).stroke == 200
    assert len(doc.findObjects("App::AnnotationLabel")) == 7 + 2 + 5

    doc.Load.Force = "2000 N"
    doc.Bushing.Placement.Base.x -= 1e-7
    doc.recompute()
    assert table.LifeKm == approx(13417 / 8, rel=1e-4)
    assert any("1,670 km" in "".join(label.LabelText) for label in doc.findObjects("App::AnnotationLabel"))
    assert [obj.Name for obj in doc.Objects if {"Touched", "Invalid"} & set(obj.State)] == []


def test_there_is_a_document_of_every_format_version():
    names = {path.name for path in SAVED}
    versions = range(1, kinds.FORMAT_VERSION + 1)
    assert names >= {f"format-{n}-freecad-{freecad}.FCStd" for n in versions for freecad in ("0.20", "1.0")}


@pytest.mark.parametrize("path", SAVED, ids=[path.stem for path in SAVED])
def test_a_saved_document_gives_the_same_figures(doc, path):
    opened = App.openDocument(str(path))
    assert {kinds.kind_of(obj) for obj in opened.Objects} - {None} == set(kinds.ALL)
    assert all(obj.FormatVersion >= 1 for obj in opened.Objects if kinds.kind_of(obj))
    assert api.repair(opened) == []
    assert_whole(opened)


@pytest.mark.parametrize("path", SAVED, ids=[path.stem for path in SAVED])
def test_repair_after_the_proxies_were_lost(doc, path, tmp_path):
    damaged = tmp_path / "damaged.FCStd"
    with zipfile.ZipFile(path) as source, zipfile.ZipFile(damaged, "w") as target:
        for name in source.namelist():
            content = source.read(name)
            if name == "Document.xml":
                content = re.sub(rb"<Python [^>]*/>", b'<Python value="bnVsbA==" encoded="yes" json="yes"/>', content)
            target.writestr(name, content)
    opened = App.openDocument(str(damaged))
    assert opened.Axis.Proxy is None
    assert api.check(opened.Axis).life_km == approx(13417, abs=1)
    assert opened.Axis in api.repair(opened)
    assert_whole(opened)


@pytest.fixture
def catalogue():
    path = Path(os.environ["LINEAR_BEARING_CATALOG"]) / "ours.csv"

    def write(rating):
        path.write_text(
            f"name,maker,bore_mm,outer_diameter_mm,length_mm,mass_g,C_N,C0_N\nXB20,Us,20,32,42,80,{rating},900\n"
        )

    yield write, path
    path.unlink(missing_ok=True)


def test_a_document_carries_its_parts_figures(doc, tmp_path, catalogue):
    write, path = catalogue
    write(500)
    bench = Bench(doc)
    bench.rails("XB20", xs=(-50, 50), span=400, clamped=True).axis(force=(0, 0, -200), load_factor=1)
    doc.saveAs(str(tmp_path / "shared.FCStd"))
    App.closeDocument(doc.Name)

    path.unlink()
    opened = App.openDocument(str(tmp_path / "shared.FCStd"))
    opened.Bushing.touch()
    opened.recompute()
    result = api.check(opened.Axis)
    assert (result.life_km, result.verdict, opened.Bushing.isValid()) == (approx(50_000), "pass", True)
    assert "not in this machine's catalogue" in message(result, "catalogue_differs")
    assert api.update_parts(opened) == []

    write(1000)
    result = api.check(opened.Axis)
    assert result.life_km == approx(50_000)
    assert "500 in the document, 1000 in the catalogue" in message(result, "catalogue_differs")
    assert len(api.update_parts(opened)) == 4
    assert (opened.Axis.LifeKm, codes(api.check(opened.Axis))) == (approx(400_000), {})
