"""The manual's recipes, followed to the letter on a copy of the source, which a new process then runs."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from pytest import approx

ROOT = Path(__file__).resolve().parents[2]

PTFE_BUSH = '''"""Plain bushes with a PTFE lining."""

from .plain_bush import PlainBush


class PtfeBush(PlainBush):
    """A plain bush whose lining has less friction."""

    usual_friction = 0.2


FAMILY = PtfeBush()
'''
LEAST_FAMILY = "from .base import Family\nclass RollerBush(Family): pass\nFAMILY = RollerBush()\n"
ROWS = """
    Setting("max_thrust", "MaxThrust", "Force", _REQUIRED, "The most that the drive can push; 0 for no limit", "N",
            title="Peak thrust", figure=lambda result: result.drive.peak_thrust, remedy="Lower the acceleration."),
    Setting("min_distance", "MinDistance", "Float", _REQUIRED, "", title="Life", figure=lambda result: result.life_km),
    Setting("humidity", "Humidity", "Float", _DUTY, "In per cent", title="Humidity"),
"""
CATALOGUE = """name,family,bore_mm,outer_diameter_mm,length_mm,dynamic_rating_N,static_rating_N,seals
PTFE12,ptfe_bush,12,16,20,,,0
ROLL12,roller_bush,12,21,30,500,800,0
"""
PROGRAM = """
import contextlib, io, json
from pathlib import Path
import FreeCAD
from support.bench import Bench
from linear_bearing_wb import api, cli

def bench(part):
    return Bench(FreeCAD.newDocument()).rails(part, xs=(-20, 20), ys=(-60, 60), span=400)

def lift(offset, **settings):
    return bench("PTFE12").check(force=(-30, 0, 0), at=(0, 0, 0), drive_at=(0, 0, offset), stroke=200, **settings)

def refusal(**settings):
    try:
        lift(0, **settings)
    except api.InputError as error:
        return str(error)

found = {"refusals": [refusal(max_thrust=-1), refusal(humidity=-1), refusal(max_thrust="much")]}
found["locked"] = lift(110).as_dict()
found["roller"] = bench("ROLL12").check(force=(0, 0, -200), at=(0, 0, 0), stroke=200, load_factor=1).as_dict()
found["met"] = lift(40, max_thrust=51, min_distance=10).as_dict()
result = lift(40, max_thrust=40, humidity=70)
found.update(missed=result.as_dict(), humidity=result.model.duty.setting("humidity"))
FreeCAD.ActiveDocument.saveAs("axis.FCStd")
with contextlib.redirect_stdout(io.StringIO()) as printed:
    cli.main(["check", "axis.FCStd", "--max-thrust", "45", "--json"])
found["printed"] = printed.getvalue()
api.write_report(FreeCAD.open("axis.FCStd"), "report.html")
Path("found.json").write_text(json.dumps(found))
"""


@pytest.fixture(scope="module")
def found(tmp_path_factory):
    copy = tmp_path_factory.mktemp("recipes")
    for folder in ("linear_bearing_wb", "catalog"):
        shutil.copytree(ROOT / folder, copy / folder)
    (copy / "linear_bearing_wb/calc/families/ptfe_bush.py").write_text(PTFE_BUSH)
    (copy / "linear_bearing_wb/calc/families/roller_bush.py").write_text(LEAST_FAMILY)
    rows = copy / "linear_bearing_wb/axes/setting_rows.py"
    rows.write_text(rows.read_text("utf-8").replace("_ROWS = (", "_ROWS = (" + ROWS, 1), "utf-8")
    (copy / "own").mkdir()
    (copy / "own/own.csv").write_text(CATALOGUE)
    paths = os.pathsep.join([str(copy), *sys.path])
    environment = {**os.environ, "PYTHONPATH": paths, "LINEAR_BEARING_CATALOG": str(copy / "own")}
    run = subprocess.run([sys.executable, "-c", PROGRAM], cwd=copy, env=environment, capture_output=True, text=True)
    assert run.returncode == 0, run.stderr
    return {**json.loads((copy / "found.json").read_text()), "report": (copy / "report.html").read_text("utf-8")}


def findings(result):
    return {finding["code"]: (finding["severity"], finding["message"]) for finding in result["findings"]}


def test_a_subclass_of_the_plain_bush_locks_by_its_own_friction(found):
    """Two bushes s apart, driven e from their line, lock where 2 mu e / s reaches 1."""
    locked = found["locked"]
    assert locked["binding_ratio"] == approx(2 * 0.2 * 110 / 40)
    assert locked["locks"] and findings(locked)["binding"][0] == "fail"
    assert (locked["bushings"][0]["family"], locked["bushings"][0]["housing_fit"][:5]) == ("ptfe_bush", "16 H7")


def test_a_family_that_overrides_nothing_has_a_life_and_a_friction(found):
    assert found["roller"]["life_km"] == approx(50 * (500 / 50) ** 3)
    assert found["roller"]["friction_N"] == approx(0.006 * 200)


def test_one_row_is_a_limit_with_a_finding_and_a_utilisation(found):
    """The thrust is 30 N / (1 - 2 x 0.2 x 40 / 40) = 50 N."""
    message = "The peak thrust is 50 N; it must be at most 40 N. Lower the acceleration."
    assert findings(found["missed"])["max_thrust"] == ("fail", message)
    assert found["missed"]["utilisation"] == approx(50 / 40)
    assert "max_thrust" not in findings(found["met"])


def test_a_limit_on_an_unknown_figure_is_a_warning(found):
    assert findings(found["met"])["limit_not_checked"][0] == "warning"


def test_the_row_is_validated_and_gives_a_flag_and_a_line_in_the_report(found):
    assert [re.search("thrust|humidity", text)[0] for text in found["refusals"]] == ["thrust", "humidity", "thrust"]
    assert "it must be at most 45 N" in found["printed"]
    assert "it must be at most 40 N" in found["report"] and "Humidity" in found["report"]
    assert found["humidity"] == 70


def test_no_source_outside_the_families_tests_the_name_of_one():
    name = "|".join(path.stem for path in (ROOT / "linear_bearing_wb/calc/families").glob("[a-z]*_*.py"))
    pattern = re.compile(rf"(==|!=|\bin \()\s*(({name.upper()})\b|\"({name})\")")
    files = (ROOT / "linear_bearing_wb").rglob("*.py")
    assert [str(path.relative_to(ROOT)) for path in files if pattern.search(path.read_text("utf-8"))] == []
