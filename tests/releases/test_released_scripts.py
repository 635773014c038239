"""Whatever a release's README, manual or examples used keeps working. The folders here hold unchanged copies of them.

After a release, add a folder for it, and give each new snippet the names that its page took for granted.
"""

import json
import re
import runpy
import shlex
import sys
from pathlib import Path

import FreeCAD as App
import Part
import pytest
from support import drawn
from support.bench import Bench

from linear_bearing_wb import api, cli
from linear_bearing_wb.objects.joining import has_assemblies

HERE = Path(__file__).parent
EXAMPLES = sorted(HERE.glob("[0-9]*/*.py"))
SNIPPETS = {
    f"{path.parent.name} {title}": code
    for path in sorted(HERE.glob("*/snippets.md"))
    for title, code in re.findall(r"^## (.+)\n\n```python\n((?s:.*?))```", path.read_text("utf-8"), re.MULTILINE)
}
COMMANDS = (
    "check slide.FCStd",
    "check slide.FCStd --axis Axis",
    "bom slide.FCStd --csv bom.csv",
    "catalog LM8UU",
    "scan printer.step",
    "check printer.step --density 1250 --cycles-per-minute 30 --required-life-h 5000",
    "check printer.step --cycles-per-minute 30 --acceleration 0.3g --min-frequency 40",
    "report slide.FCStd --output router.html --inches",
    "sag --span 60in --load 20lbf --rods 2 --inch-rods --max-sag 0.02in --inches",
    "size slide.FCStd --max-deflection 0.05",
    "size slide.FCStd --max-displacement 0.05 --series LM MGN",
)


def along_x(x=0, y=0):
    return App.Placement(App.Vector(x, y, 0), App.Rotation(App.Vector(1, 1, 1), 120))


def slide(doc, **more):
    return api.add_slide(doc, stroke=100, payload_kg=2, part="SC12UU", speed=0.1, acceleration=1, **more)


def an_axis(doc, folder):
    axis = slide(doc)
    return {"axis": axis, "other_axis": axis}


def two_axes(doc, folder):
    lower = slide(doc)
    return {"x_axis": slide(doc, on=lower), "z_axis": lower, "y_axis": slide(doc, placement=along_x(0, 900))}


def loose_parts(doc, folder):
    bench = Bench(doc).rails("LM12UU", xs=(-20, 20), ys=(-50, 50), span=400)
    front, rear = bench.bushings[:2]
    (bracket,) = drawn.show(doc, drawn.box((-60, 200), (-70, 20), (-20, 20)))
    names = {"bushings": bench.bushings, "carriage": [bench.plate()], "front": front, "rear": rear}
    return {**names, "my_bracket": bracket, "placement": along_x(0, 300)}


def one_side(doc, folder):
    bench = Bench(doc).rails("LM12UU", xs=(-40, 40), ys=(50,), span=400)
    return {"shaft": bench.shafts[0], "supports": bench.supports, "bushings": bench.bushings, "plate": bench.plate()}


def a_drawn_machine(doc, folder):
    drawn.show_all(doc, drawn.slide())
    return {}


def a_machine_without_its_bushings(doc, folder):
    drawn.show_all(doc, {name: shapes for name, shapes in drawn.slide().items() if name != "Sleeve"})
    return {}


def two_saved_files(doc, folder):
    machine = App.newDocument()
    doc.saveAs(str(folder / "slide.FCStd"))
    machine.saveAs(str(folder / "machine.FCStd"))
    return {"slide_doc": doc, "machine": machine}


def the_page_s_axis(doc, folder):
    names = {}
    exec(SNIPPETS["0.2 ringing-axis 1"], names)
    return names


# What each snippet's page takes for granted, and what must be true after it.
GIVEN_AND_THEN = {
    "api 1": (None, "round(result.life_km) == 13417"),
    "0.1 elastic-method 1": (loose_parts, "result.life_km > 0 < result.catalogue.life_km"),
    "0.2 elastic-method 1": (an_axis, "result.life_km > 0 < result.catalogue.life_km"),
    "existing-machines 1": (a_drawn_machine, "len(api.check(axes[0]).bushings) == 4"),
    "0.1 parts 1": (loose_parts, "housing.Shape.Volume > 0"),
    "0.1 parts 2": (loose_parts, "0 < pocket.Shape.Volume < my_bracket.Shape.Volume"),
    "0.2 parts 1": (loose_parts, "0 < pocket.Shape.Volume < my_bracket.Shape.Volume"),
    "0.2 parts 2": (loose_parts, "housing.Shape.Volume > 0"),
    "parts 3": (loose_parts, "block.Shape.Volume > 0"),
    "catalogue 1": (None, "api.find_part('BRONZE-8x12x20').length == 20"),
    "commands 1": (None, "[doc.Axis.Verdict, doc.Axis001.Verdict].count('fail') == 0"),
    "containers 1": (one_side, "[row.quantity for row in api.bom(doc)] == [4, 2, 4]"),
    "documents 1": (two_saved_files, "round(api.check(left).moving_mass - api.check(slide).moving_mass, 9) == 0.5"),
    "documents 2": (
        an_axis,
        "{shaft['material'] for shaft in api.check(axis).as_dict()['shafts']} == {'hardened stainless 440C'}",
    ),
    "drives 1": (an_axis, "drive.peak_thrust > 0 and not drive.locks"),
    "drives 2": (two_axes, "api.check(z_axis).life_km > 0"),
    "layout 1": (an_axis, "sum(getattr(obj, 'JointType', '') == 'Slider' for obj in doc.Objects) == 2"),
    "method 1": (None, "limit.label and limit.text"),
    "plain-bushes 1": (
        loose_parts,
        "[obj.PartNumber for obj in doc.Objects[-2:]] == ['RJ4JP-01-08', 'BRONZE-12x16x20']",
    ),
    "profile-rails 1": (None, "round(result.free_travel, 1) == 304.6 and len(result.rails) == 1"),
    "recognition 1": (a_machine_without_its_bushings, "len(api.check(axes[0]).bushings) == 4"),
    "ringing-axis 1": (None, "api.check(axis).natural_frequency > 0"),
    "ringing-axis 2": (the_page_s_axis, "api.check(axis).natural_frequency >= 55"),
    "sizing 1": (an_axis, "api.check(axis).bushings[0].part.name == choices[0].part"),
    "sizing 2": (an_axis, "variant.title"),
    "stiffness 1": (None, "(rods.choice.name, round(rods.choice.sag, 3)) == ('20 mm', 0.095)"),
    "stiffness 2": (an_axis, "tool.total > 0"),
    "stiffness 3": (an_axis, "ringing.lowest > 0"),
    "stiffness 4": (two_axes, "errors.worst > 0"),
}
# The manual leaves the figures of a custom bearing to the reader. These are made up.
FIGURES = {"length": 43, "width": 32, "height": 16, "mass": 0.06, "dynamic_rating": 5000, "static_rating": 7000}


@pytest.mark.parametrize("title", SNIPPETS)
def test_a_released_snippet_runs(doc, tmp_path, title):
    given, then = GIVEN_AND_THEN.get(title) or GIVEN_AND_THEN[title.partition(" ")[2]]
    if "assembly=True" in SNIPPETS[title] and not has_assemblies():
        pytest.skip("needs FreeCAD 1.0")
    names = {"App": App, "api": api, "doc": doc, **(given(doc, tmp_path) if given else {})}
    exec(re.sub(r"(\w+)=\.\.\.", lambda blank: f"{blank[1]}={FIGURES.get(blank[1], 50_000)}", SNIPPETS[title]), names)
    assert eval(then, names)


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: f"{path.parent.name} {path.name}")
def test_a_released_example_runs_as_a_script(doc, tmp_path, monkeypatch, capsys, path):
    monkeypatch.setattr(sys, "argv", [path.name, str(tmp_path / "made.FCStd")])
    runpy.run_path(str(path), run_name="__main__")
    assert re.search(r"PASS|WARNING|FAIL", capsys.readouterr().out)
    assert (tmp_path / "made.FCStd").stat().st_size > 10_000


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    folder, doc = tmp_path_factory.mktemp("released"), App.newDocument()
    slide(doc)
    doc.saveAs(str(folder / "slide.FCStd"))
    App.closeDocument(doc.Name)
    Part.Compound([shape for shapes in drawn.slide().values() for shape in shapes]).exportStep(
        str(folder / "printer.step")
    )
    return folder


@pytest.mark.parametrize("command", COMMANDS)
def test_a_released_command_line_gives_an_answer(doc, files, monkeypatch, capsys, command):
    monkeypatch.chdir(files)
    assert cli.main([*shlex.split(command), "--json"]) in (0, 1)
    answer = json.loads(capsys.readouterr().out)
    assert answer and "error" not in answer
