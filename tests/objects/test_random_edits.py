"""Whatever is edited, a recompute leaves on show what a newly opened copy of the document gives."""

import math
import random

import FreeCAD as App
import pytest
from support import drawn
from support.containers import container, link
from support.gantry import gantry

from linear_bearing_wb import api
from linear_bearing_wb.axes.stacking import axes_of
from linear_bearing_wb.report.labels.full import labels_of

FIGURES = {"LifeKm": "life_km", "StaticSafety": "static_safety", "Deflection": "max_deflection"}


def slide(doc):
    return [api.add_slide(doc, stroke=200, payload_kg=3, payload_at=(10, 5, 30), part="LM12UU", speed=0.2)]


def adopted(doc):
    drawn.show_all(doc, drawn.slide())
    for obj in (doc.Block, doc.Plate):
        api.set_density(obj, 2700)
    return api.adopt(doc)


def editable(doc):
    made_for_us = ("App::AnnotationLabel", "App::Origin", "App::Line", "App::Plane", "Spreadsheet::Sheet")
    return [obj for obj in doc.Objects if obj.TypeId not in made_for_us]


def placed(doc):
    return [obj for obj in editable(doc) if hasattr(obj, "Placement")]


def delete(doc, dice):
    doc.removeObject(dice.choice(editable(doc)).Name)


def move(doc, dice):
    obj, step = dice.choice(placed(doc)), App.Vector()
    step[dice.randrange(3)] = dice.choice((-8, 8))
    obj.Placement = App.Placement(step, App.Rotation()).multiply(obj.Placement)


def lengthen(doc, dice):
    obj = dice.choice([obj for obj in editable(doc) if hasattr(obj, "Length")] or [None])
    if obj is not None:
        obj.Length = obj.Length.Value * 1.1


def rename(doc, dice):
    dice.choice(editable(doc)).Label = f"Renamed {dice.randrange(1000)}"


def copy(doc, dice):
    doc.copyObject(dice.choice([obj for obj in editable(doc) if not hasattr(obj, "Group")]))


def link_to(doc, dice):
    obj = dice.choice(placed(doc))
    link(doc, obj, placement=App.Placement(App.Vector(20, 0, 0), App.Rotation()).multiply(obj.Placement))


def enclose(doc, dice):
    loose = [obj for obj in placed(doc) if obj.getParentGeoFeatureGroup() is None]
    container(doc, [dice.choice(loose)], placement=App.Placement(App.Vector(6, 0, 0), App.Rotation()))


def rounded(value):
    return None if value is None or math.isnan(value) else float(f"{value:.6g}")


def on_show(doc):
    return {
        axis.Name: (axis.Verdict, sorted(axis.Findings), [rounded(getattr(axis, name)) for name in FIGURES])
        for axis in axes_of(doc)
    }


def as_shown(results):
    return {
        name: (
            result.verdict,
            sorted(f"{finding.severity}: {finding.message}" for finding in result.findings),
            [rounded(getattr(result, name)) for name in FIGURES.values()],
        )
        for name, result in results.items()
    }


def cells(sheet):
    return [[sheet.getContents(f"{letter}{row}") for letter in "ABCDEFGHIJKLM"] for row in range(1, 40)]


def assert_current(doc, folder):
    doc.saveCopy(str(folder / "copy.FCStd"))
    reopened = App.openDocument(str(folder / "copy.FCStd"))
    results = {axis.Name: api.check(axis) for axis in axes_of(reopened)}
    texts = [text.lines for result in results.values() for text in labels_of(result)]
    reopened.removeObject("BOM")
    table = cells(api.add_bom_sheet(reopened))
    App.closeDocument(reopened.Name)
    assert on_show(doc) == as_shown(results)
    assert cells(doc.BOM) == table
    assert sorted(tuple(label.FullText) for label in doc.findObjects("App::AnnotationLabel")) == sorted(texts)


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("machine", [gantry, slide, adopted])
def test_the_results_follow_any_edit_and_its_undo(doc, tmp_path, machine, seed):
    dice = random.Random(seed)
    for axis in machine(doc):
        api.annotate(axis)
    api.add_bom_sheet(doc)
    doc.recompute()
    doc.UndoMode = 1
    for _ in range(6):
        doc.openTransaction("Edit")
        edit = dice.choice((delete, delete, move, lengthen, rename, copy, link_to, enclose))
        edit(doc, dice)
        doc.recompute()
        doc.commitTransaction()
        assert_current(doc, tmp_path)
        # Undoing a new link leaves FreeCAD 1.0.0 with a nameless object, with or without the workbench.
        has_links = bool(doc.findObjects("App::Link"))
        if dice.random() < 0.6 and not (has_links and edit in (link_to, copy)):
            doc.undo()
            doc.recompute()
            assert_current(doc, tmp_path)
