"""After any edits, a scanned axis has the figures of a fresh scan with the same input, or says that it has not."""

import random

import FreeCAD as App
import pytest
from pytest import approx
from support.drawn import V, box, rod, slide, tube

from linear_bearing_wb import api
from linear_bearing_wb.axes.stacking import axes_of

# Each of these names a part that the check could not follow.
OUT_OF_DATE = {"scan_out_of_date", "unreadable_part", "invalid_input", "bushing_off_shaft", "bore_mismatch"}
MOVING = ("Sleeve", "Block", "Plate", "Motor")
DUTY = {"speed": 0.2, "acceleration": 2, "required_life_h": 1000}
PAYLOAD_AT = V(10, 25, 60)


class Designer:
    """Edits a drawn slide. A datum point rides with the carriage, so the test knows where the payload belongs."""

    def __init__(self, doc, dice, folder):
        self.doc, self.dice, self.folder = doc, dice, folder
        for label, shapes in {**slide(), "Motor": [box((-45, -15), (-20, 20), (25, 55))]}.items():
            for shape in shapes:
                add(doc, label, shape)
        doc.addObject("App::FeaturePython", "Slid").addProperty("App::PropertyFloat", "By")
        doc.recompute()
        give_the_input(*api.adopt(doc), 0)
        doc.recompute()
        doc.UndoMode = 1

    def one_of(self, *labels):
        return self.dice.choice([obj for obj in solids(self.doc) if obj.Label.startswith(labels)] or [None])

    def add(self):
        x = self.doc.Slid.By + self.dice.choice((0, 25))
        label, shape = self.dice.choice(
            [
                ("Motor", box((x, x + 20), (30, 50), (25, 45))),  # on the plate
                ("Motor", box((x, x + 20), (-55, -35), (30, 60))),  # floats over it
                ("Foot", box((-200, -160), (-70, 70), (-60, -40))),
                ("Spare", box((x, x + 20), (400, 420), (0, 20))),
                ("Bracket", box((140, 155), (-60, 60), (-30, 15)).cut([rod(12, -200, 200, y) for y in (-40, 40)])),
            ]
        )
        if not any(obj.Shape.common(shape).Volume > 1 for obj in solids(self.doc)):
            add(self.doc, label, shape)

    def delete(self):
        if obj := self.one_of("Motor", "Plate", "Foot", "Sleeve003"):
            self.doc.removeObject(obj.Name)

    def import_again(self):
        everything = self.dice.random() < 0.25
        for obj in solids(self.doc) if everything else [self.one_of("")]:
            label, shape = obj.Label, obj.Shape.copy()
            self.doc.removeObject(obj.Name)
            add(self.doc, label, shape)

    def redraw(self):
        obj = self.one_of("Plate", "Motor", "Rod", "Base")
        b = obj.Shape.BoundBox
        if obj.Label.startswith("Rod"):
            obj.Shape = rod(12, b.XMin, b.XMax + 20, round(b.Center.y))
        else:
            obj.Shape = box((b.XMin, b.XMax), (b.YMin - self.dice.choice((-4, 6)), b.YMax), (b.ZMin, b.ZMax))

    def move(self):
        if obj := self.one_of("Motor", "Plate", "Spare"):
            self.shift(obj, self.dice.choice((V(0, 8, 0), V(0, 0, 9), V(0, 0, 120), V(0, 300, 0), V(0, -380, 25))))

    def slide_the_carriage(self):
        step = self.dice.choice((-60, 0, 40)) - self.doc.Slid.By
        for obj in solids(self.doc):
            if obj.Label.startswith(MOVING):
                self.shift(obj, V(step, 0, 0))
        self.doc.Slid.By += step

    def shift(self, obj, step):
        """By its placement, or inside its shape as a Boolean cut is moved."""
        if self.dice.random() < 0.5:
            obj.Placement.Base += step
        else:
            obj.Shape = obj.Shape.transformed(App.Placement(step, App.Rotation()).toMatrix(), True)

    def reopen(self):
        path = str(self.folder / "slide.FCStd")
        self.doc.saveAs(path)
        App.closeDocument(self.doc.Name)
        self.doc = App.openDocument(path)
        self.doc.UndoMode = 1


def add(doc, label, shape):
    obj = doc.addObject("Part::Feature", "Solid")
    obj.Shape, obj.Label = shape, label
    api.set_density(obj, 2700)


def solids(doc):
    return [obj for obj in doc.Objects if obj.TypeId == "Part::Feature"]


def give_the_input(axis, slid):
    api.set_axis(axis, gravity=(0, 0, -9.81), tool_at=V(slid, 0, 90), **DUTY)
    api.add_mass(axis, 3, PAYLOAD_AT + V(slid, 0, 0))


def figures(result):
    spans = sorted(span for shaft in result.shafts for span in shaft.spans)
    loads = sorted(bushing.peak_load for bushing in result.bushings)
    return [result.moving_mass, *result.center_of_gravity, *spans, *loads, result.life_h, result.max_deflection]


def fresh_figures(doc):
    fresh = App.newDocument()
    try:
        for obj in solids(doc):
            add(fresh, obj.Label, obj.Shape.copy())
        fresh.recompute()
        (axis,) = api.adopt(fresh)
        give_the_input(axis, doc.Slid.By)
        return figures(api.check(axis))
    finally:
        App.closeDocument(fresh.Name)


def is_followed(doc):
    """False if the axis says that it is out of date. Otherwise its figures, also those on show, must be right."""
    (axis,) = axes_of(doc)
    result = api.check(axis)
    assert axis.Verdict == result.verdict
    if any(finding.code in OUT_OF_DATE and finding.severity != "info" for finding in result.findings):
        return False
    assert figures(result) == approx(fresh_figures(doc), rel=1e-4, abs=1e-6)
    assert axis.MovingMass == approx(result.moving_mass)
    return True


@pytest.mark.parametrize("seed", [*range(7), 19])
def test_the_check_follows_the_model_or_says_that_it_cannot(doc, tmp_path, seed):
    dice = random.Random(seed)
    user = Designer(doc, dice, tmp_path)
    edits = (user.add, user.delete, user.import_again, user.redraw, user.move, user.slide_the_carriage)
    try:
        for _ in range(8):
            user.doc.openTransaction("Edit")
            edit = dice.choice(edits)
            edit()
            user.doc.recompute()
            user.doc.commitTransaction()
            print(edit.__name__)
            was_followed = is_followed(user.doc)
            then = dice.choice(("undo", "reopen", "scan", "scan", "go on"))
            print(was_followed, then)
            if then == "undo":
                user.doc.undo()
                user.doc.recompute()
                is_followed(user.doc)
            elif then == "reopen":
                user.reopen()
                assert is_followed(user.doc) == was_followed
            elif then == "scan":
                api.adopt(user.doc)
                assert is_followed(user.doc)
    finally:
        if user.doc is not doc:
            App.closeDocument(user.doc.Name)


@pytest.mark.parametrize("edit", ["redraw", "slide_the_carriage", "reopen"])
def test_an_edit_that_changes_nothing_about_what_moves_raises_no_warning(doc, tmp_path, edit):
    user = Designer(doc, random.Random(0), tmp_path)
    for _ in range(3):
        getattr(user, edit)()
        user.doc.recompute()
        assert is_followed(user.doc)


def test_a_new_bushing_on_a_shaft_is_not_taken_for_a_support(doc, tmp_path):
    Designer(doc, random.Random(0), tmp_path)
    add(doc, "Sleeve", tube(12, 21, 30, 140, 40))
    doc.recompute()
    assert "scan_out_of_date" in [finding.code for finding in api.check(doc.Axis).findings]
