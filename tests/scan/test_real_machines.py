"""Other people's machines, which are not part of the project."""

import json

import FreeCAD as App
import Part
import pytest
from pytest import approx
from support.other_models import MODELS, NO_MODELS, WHY_SKIPPED

from linear_bearing_wb import api
from linear_bearing_wb.scene.loading import open_document
from linear_bearing_wb.scene.scene import scene_of

pytestmark = pytest.mark.skipif(NO_MODELS, reason=WHY_SKIPPED)
MACHINES = ["reprap_xy.FCStd", "stage3.FCStd"]


def assert_is_the_truth(name, doc):
    truth = json.loads((MODELS / "truth.json").read_text())["files"][name]
    shafts = api.scan(doc).as_dict()["shafts"]
    found = sorted((s["diameter_mm"], round(s["length_mm"], 1), len(s["bushings"])) for s in shafts)
    assert found == sorted((s["diameter_mm"], s["length_mm"], s["bushings"]) for s in truth["shafts"])
    assert sorted(b["part"] for s in shafts for b in s["bushings"]) == sorted(truth["parts"])


@pytest.mark.parametrize("name", MACHINES)
def test_as_saved_and_as_step_without_names(doc, tmp_path, name):
    machine = open_document(str(MODELS / name))
    assert_is_the_truth(name, machine)
    whole = Part.Compound([instance.world_shape() for instance in scene_of(machine).instances])
    whole.Placement = App.Placement(App.Vector(5, 6, 7), App.Rotation(20, 30, 40))
    whole.exportStep(str(tmp_path / "machine.step"))
    assert_is_the_truth(name, open_document(str(tmp_path / "machine.step")))


def test_the_printer_s_axes(doc):
    machine = open_document(str(MODELS / MACHINES[0]))
    carriages = [{part.name for part in axis.carriage} for axis in api.scan(machine).axes]
    z, x, y = carriages
    assert {"bed", "heat-spreader", "Z-block-1", "Z-block-2"} <= z
    assert {"carriage", "carriage001", "e3d-mount-1", "belt-clamp"} <= x
    assert {"XY-block", "XY-block-top001", "smooth-bar-8x330"} <= y
    assert not any(word in name for name in x | y | z for word in ("GT2", "lead-screw", "Nema", "x360", "x400"))
    results = [api.check(axis) for axis in api.adopt(machine)]
    assert [shaft.spans for shaft in results[0].shafts] == [approx((360,))] * 2
    assert [rider.name for rider in results[2].model.riders] == [results[1].name]


def test_a_library_bushing_whose_bore_is_shorter_than_it(doc):
    library = open_document(str(MODELS / "lm8uu_lib.stp"))
    bore = next(f for f in library.findObjects("Part::Feature")[0].Shape.Faces if getattr(f.Surface, "Radius", 0) == 4)
    axis = bore.Surface.Axis
    library.addObject("Part::Feature").Shape = Part.makeCylinder(4, 200, bore.Surface.Center - axis * 100, axis)
    (shaft,) = api.scan(library).as_dict()["shafts"]
    assert [bushing["part"] for bushing in shaft["bushings"]] == ["LM8UU"]


# (bushings, what it rides on, what drives it) for each axis
LINKS = {
    "hephestos.fcstd": {"X": (3, "Z", ["belt"]), "Y": (3, None, ["belt"]), "Z": (4, None, ["screw", "screw"])},
    "printaa.FCStd": {"X": (1, "Y", []), "Y": (2, None, ["belt", "belt"]), "Z": (4, None, [])},
}


@pytest.mark.parametrize("name", LINKS)
def test_stacking_and_drives_with_nothing_in_doubt(doc, name):
    found = api.scan(open_document(str(MODELS / name)))
    assert {
        axis.name[0]: (len(axis.bushings), axis.rides_on and axis.rides_on.name[0], [d.kind for d in axis.drives])
        for axis in found.axes
    } == LINKS[name]
    assert (found.up, found.doubts) == ((0, 0, 1), [])
