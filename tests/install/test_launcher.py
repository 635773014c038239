"""`linear-bearing`, called from a Python without FreeCAD, finds the real one and passes on its answer."""

import json
import os
import shutil
import sys

import pytest
from support.user import CHECKOUT

from linear_bearing_wb.errors import InputError
from linear_bearing_wb.launcher import finder, main

PROGRAM = CHECKOUT / "linear-bearing"
FREECAD_LIB = "/usr/lib/freecad/lib"


@pytest.fixture
def command(user, slide_file):
    """Runs the program from an activated virtual environment, in a home that holds slide.FCStd."""
    programs = user.make_venv()
    shutil.copy(slide_file, user.home)
    user.environment.update(PATH=f"{programs}:{user.environment['PATH']}", VIRTUAL_ENV=str(programs.parent))
    return lambda *arguments, **variables: user.run(PROGRAM, *arguments, check=False, **variables)


def add_addon(user, name, files):
    for path, text in files.items():
        (user.mod / name / path).parent.mkdir(parents=True, exist_ok=True)
        (user.mod / name / path).write_text(text)


def write_program(path, text=""):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f"#!/bin/sh\n{text}\n")
    path.chmod(0o755)
    return path


def test_exit_codes_and_streams(command):
    passed = command("check", "slide.FCStd", "--json")
    assert (passed.returncode, passed.stderr) == (0, "")
    failed = command("check", "slide.FCStd", "--json", "--min-static-safety", "1000")
    assert failed.returncode == 1
    assert json.loads(failed.stdout)[0]["verdict"] == "fail"
    unusable = command("check", "absent.FCStd")
    assert (unusable.returncode, unusable.stdout) == (2, "")
    assert "absent.FCStd" in unusable.stderr


@pytest.mark.parametrize("locale", ["C", "C.UTF-8"])
@pytest.mark.parametrize("name", ["glissière n° 1 '滑台'.FCStd", "--log-file.FCStd"])
def test_awkward_file_names(command, user, name, locale):
    (user.home / "slide.FCStd").rename(user.home / name)
    run = command("check", "--json", "--", name, LC_ALL=locale)
    assert run.returncode == 0, run.stderr
    assert len(json.loads(run.stdout)[0]["bushings"]) == 4


def test_pythonpath_does_not_leak(command, user):
    (site_packages,) = user.home.glob("venv/lib/*/site-packages")
    run = command("check", "slide.FCStd", PYTHONPATH=site_packages)
    assert run.returncode == 0, run.stderr


@pytest.mark.parametrize("python", [[], [sys.executable]], ids=["handed to FreeCAD", "FreeCAD importable"])
def test_json_is_alone_on_stdout(command, user, python):
    noise = "import os, FreeCAD; print('a'); os.write(1, b'b'); FreeCAD.Console.PrintMessage('c')"
    add_addon(user, "Noisy", {"Init.py": noise})
    variables = {"PYTHONPATH": FREECAD_LIB} if python else {}
    run = user.run(*python, PROGRAM, "check", "slide.FCStd", "--json", **variables)
    assert len(json.loads(run.stdout)) == 1


ADD_A_BODY = """
import json, os, sys
import FreeCAD as App
doc = App.openDocument("slide.FCStd")
box = doc.addObject("PartDesign::Body", "Body").newObject("PartDesign::AdditiveBox", "Box")
box.Length = box.Width = box.Height = 50
doc.Body.Placement.Base = App.Vector(275, -25, 30)
doc.recompute()
from linear_bearing_wb import api, kinds
api.set_density(doc.Body, 8000)
kinds.objects_of_kind(doc, kinds.AXIS)[0].Carriage = [doc.Body]
doc.recompute()
doc.saveAs("with-body.FCStd")
open(os.environ["RESULT"], "w").write("null")
"""


def test_an_imported_freecad_reads_a_body(user, slide_file):
    shutil.copy(slide_file, user.home)
    (user.home / "body.py").write_text(ADD_A_BODY)
    user.mod.mkdir()
    (user.mod / "LinearBearing").symlink_to(CHECKOUT)
    user.in_freecad(user.home / "body.py")
    checks = [
        json.loads(user.run(sys.executable, PROGRAM, "check", name, "--json", PYTHONPATH=FREECAD_LIB).stdout)[0]
        for name in ("slide.FCStd", "with-body.FCStd")
    ]
    assert checks[1]["moving_mass_kg"] - checks[0]["moving_mass_kg"] == pytest.approx(0.05**3 * 8000)


def test_another_copy_in_the_mod_folder_is_not_used(command, user):
    add_addon(user, "Old", {"Init.py": "import linear_bearing_wb", "linear_bearing_wb/__init__.py": ""})
    run = command("check", "slide.FCStd")
    assert run.returncode == 0, run.stderr


def test_a_crash_is_not_taken_for_a_verdict(command, user):
    add_addon(user, "Crashing", {"Init.py": "import os; os._exit(1)"})
    run = command("check", "slide.FCStd", "--json")
    assert run.returncode == 2
    assert "stopped before" in json.loads(run.stdout)["error"]


def test_a_library_that_freecad_lacks_is_named(command, user):
    add_addon(user, "Hiding", {"Init.py": "import sys; sys.modules['numpy'] = None"})
    run = command("check", "slide.FCStd")
    assert run.returncode == 2
    assert "python3-numpy" in run.stderr


def test_catalogue_uses_freecads_libraries_where_python_has_none(user):
    run = user.run(sys.executable, "-S", "-m", "linear_bearing_wb", "catalog", "LB20NY", PYTHONPATH=CHECKOUT)
    assert "NSK" in run.stdout


@pytest.fixture
def no_freecad(monkeypatch, tmp_path):
    """A machine with an empty PATH, whose usual places lie in `tmp_path` only."""
    usual = finder._usual_places
    monkeypatch.setattr(finder, "_usual_places", lambda: (place for place in usual() if tmp_path in place.parents))
    monkeypatch.delenv(finder.OVERRIDE, raising=False)
    for name in ("PATH", "HOME", "ProgramFiles"):
        monkeypatch.setenv(name, str(tmp_path))


def test_says_what_to_install(no_freecad, monkeypatch, capsys):
    monkeypatch.setattr(main, "_can_import", lambda name: False)
    monkeypatch.setattr(sys, "argv", ["linear-bearing", "check", "slide.FCStd"])
    assert main.main() == 2
    assert "apt install freecad" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("platform", "older", "newest", "arguments"),
    [
        ("linux", "Applications/FreeCAD_0.21.2.AppImage", "Applications/FreeCAD_1.0.2.AppImage", ["freecadcmd"]),
        ("darwin", "Applications/Other.app/bin/freecadcmd", "Applications/FreeCAD.app/Contents/MacOS/FreeCADCmd", []),
        ("win32", "FreeCAD 1.9/bin/FreeCADCmd.exe", "FreeCAD 1.10/bin/freecadcmd.exe", []),
    ],
)
def test_usual_places(no_freecad, monkeypatch, tmp_path, platform, older, newest, arguments):
    write_program(tmp_path / older)
    program = write_program(tmp_path / newest)
    monkeypatch.setattr(shutil, "which", lambda name: None)
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", platform)
        found = finder.find_freecad()
    assert found == [str(program), *arguments]


def test_the_newest_of_all_folders_is_taken(no_freecad, tmp_path):
    write_program(tmp_path / "freecadcmd", "echo FreeCAD 0.21.2 Revision: 1")
    write_program(tmp_path / "Applications/FreeCAD_1.0.2.AppImage")
    newest = write_program(tmp_path / "AppImages/FreeCAD_1.1.0-Linux-x86_64-py311.AppImage")
    assert finder.find_freecad() == [str(newest), "freecadcmd"]
    on_path = write_program(tmp_path / "freecadcmd", "echo FreeCAD 1.2.0 Revision: 1")
    assert finder.find_freecad() == [str(on_path)]


def test_flatpak(no_freecad, tmp_path):
    flatpak = write_program(tmp_path / "flatpak")
    (tmp_path / ".local/share/flatpak/app/org.freecad.FreeCAD").mkdir(parents=True)
    assert finder.find_freecad() == [str(flatpak), "run", "--command=FreeCADCmd", "org.freecad.FreeCAD"]


@pytest.mark.parametrize("chosen", ["my cad", "my cad/bin/freecad", "my cad/bin/freecadcmd"])
def test_override_comes_before_path(monkeypatch, tmp_path, chosen):
    write_program(tmp_path / "my cad/bin/freecad")
    program = write_program(tmp_path / "my cad/bin/freecadcmd")
    monkeypatch.setenv(finder.OVERRIDE, os.fspath(tmp_path / chosen))
    assert finder.find_freecad() == [str(program)]


def test_wrong_override_is_not_passed_over(monkeypatch, tmp_path):
    monkeypatch.setenv(finder.OVERRIDE, str(tmp_path / "absent"))
    with pytest.raises(InputError, match=f"{finder.OVERRIDE} is .*absent"):
        finder.find_freecad()
