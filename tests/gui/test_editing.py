"""FreeCAD's own Delete, Duplicate, Undo and Redo on each of our objects."""

import zipfile
from pathlib import Path

import FreeCAD as App
import FreeCADGui as Gui
import pytest
from support.bench import Bench, G
from support.driving import answering, ok, run, select, touched
from support.window import settle

from linear_bearing_wb import api, kinds

SAVED = sorted((Path(__file__).parents[1] / "documents").glob("format-*.FCStd"))
NAMES = ["Bushing", "Shaft", "Support", "Housing", "Pocket", "Mass", "Load", "Axis", "label", "sheet"]


@pytest.fixture
def machine(doc):
    bench = Bench(doc).rails("LM12UU", xs=(-30, 30), ys=(-40, 40), span=300)
    housing = api.add_housing(doc, bench.bushings[1], density=2700)
    pocket = api.add_pocket(bench.plate((100, 40, 40), (0, 40, 0)), bench.bushings[2:])
    axis = bench.axis([housing, pocket], force=(0, 0, -20), gravity=(0, 0, -G), stroke=100)
    api.add_mass(axis, 1, (0, 0, 20))
    named = {"label": api.annotate(axis)[1], "sheet": api.add_bom_sheet(doc)}
    doc.recompute()
    return lambda name: named.get(name) or doc.getObject(name)


def assert_working(doc):
    doc.recompute()
    settle()
    assert touched(doc) == []
    labels = kinds.objects_of_kind(doc, kinds.LABEL)
    axes = kinds.objects_of_kind(doc, kinds.AXIS)
    assert len({(label.Axis.Name, label.Target) for label in labels if label.Axis in axes}) == len(labels)
    for axis in axes:
        result = api.check(axis)
        assert axis.Verdict == result.verdict
        targets = {label.Target for label in labels if label.Axis == axis}
        assert targets <= {"axis", *(part.key for part in (*result.bushings, *result.shafts))}


def state(doc):
    cells = [getattr(sheet, f"{c}2", None) for sheet in kinds.objects_of_kind(doc, kinds.BOM) for c in "ACHIJKL"]
    return sorted(obj.Name for obj in doc.Objects), [a.Findings for a in kinds.objects_of_kind(doc, kinds.AXIS)], cells


@pytest.mark.parametrize("name", NAMES)
def test_delete_undo_and_redo(doc, machine, name, report_errors):
    before, gone = state(doc), machine(name).Name
    select(machine(name))
    with answering():
        Gui.runCommand("Std_Delete")
    assert_working(doc)
    assert doc.getObject(gone) is None or name == "label"
    after = state(doc)
    for step, expected in ((doc.undo, before), (doc.redo, after)):
        step()
        assert_working(doc)
        assert state(doc) == expected or name == "label"
    # FreeCAD may say this when it undoes a cell's change between number and text. The recompute puts the cell right.
    assert [line for line in report_errors() if "exception while restoring Unnamed#BOM." not in line] == []


@pytest.mark.parametrize("name", NAMES)
def test_copy_and_rename(doc, machine, name):
    life = doc.Axis.LifeKm
    doc.openTransaction("Copy")
    doc.copyObject(machine(name)).Label = "=1+1 <b>"
    assert_working(doc)
    doc.commitTransaction()
    doc.undo()
    assert_working(doc)
    assert doc.Axis.LifeKm == pytest.approx(life)


@pytest.mark.parametrize("path", SAVED, ids=lambda path: path.stem)
def test_a_saved_document_opens_with_its_solids_showing(doc, path, report_errors):
    opened = App.openDocument(str(path))
    settle()
    for kind in (kinds.SHAFT, kinds.HOUSING, kinds.LABEL):
        assert kinds.objects_of_kind(opened, kind)[0].ViewObject.isVisible()
    assert round(api.check(opened.Axis).life_km) == 13417
    # FreeCAD 0.20 says this of every solid that 1.0 saved.
    assert [line for line in report_errors() if "ViewProviderFaceTexture" not in line] == []


def test_a_document_that_a_script_saved_opens_with_its_parts_showing(doc, tmp_path):
    path = tmp_path / "script.FCStd"
    with zipfile.ZipFile(SAVED[0]) as source, zipfile.ZipFile(path, "w") as target:
        for name in source.namelist():
            if name == "Document.xml" or name.endswith(".brp"):
                target.writestr(name, source.read(name))
    opened = App.openDocument(str(path))
    settle(0.2)
    assert [obj.ViewObject.isVisible() for obj in (opened.Shaft, opened.Rod, opened.Result)] == [True] * 3
    assert not opened.Pocket.Base.ViewObject.isVisible()


def test_an_attached_part_still_follows_after_reopening(doc, tmp_path):
    shaft = Bench(doc).shaft(12, 0, 400)
    select((shaft, "Face1", (100, 0, 6)))
    run("InsertBushing")
    ok()
    doc.saveCopy(str(tmp_path / "attached.FCStd"))
    opened = App.openDocument(str(tmp_path / "attached.FCStd"))
    opened.Shaft.Placement.Base.y = 50
    opened.recompute()
    assert tuple(opened.Bushing.Placement.Base) == pytest.approx((100, 50, 0), abs=1e-6)
