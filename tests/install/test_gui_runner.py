"""Whatever goes wrong inside FreeCAD's window fails the run."""

import shutil
import sys

import pytest
from support.user import CHECKOUT

pytestmark = pytest.mark.install

RUNNER = CHECKOUT / "tools" / "gui.py"
FAULTY_TESTS = """
import FreeCAD as App
from PySide import QtCore, QtGui

def test_assertion(): assert 1 == 2
def test_error(): App.Console.PrintError("a red line\\n")
def test_slot(): QtCore.QTimer.singleShot(0, lambda: 1 / 0)
def test_dialog(): QtGui.QMessageBox.question(None, "Question", "Anybody there?")
def test_warning(doc): App.Console.PrintWarning("only a warning\\n")
"""


def test_faults_in_tests(user):
    shutil.copy(CHECKOUT / "tests" / "gui" / "conftest.py", user.home)
    (user.home / "test_faulty.py").write_text(FAULTY_TESTS)
    (user.home / "pytest.ini").write_text(f"[pytest]\npythonpath = '{CHECKOUT / 'tests'}'")
    run = user.run(sys.executable, RUNNER, "test", ".", check=False)
    assert run.returncode == 1
    for text in ("1 failed, 4 passed, 3 errors", "a red line", "ZeroDivisionError", "Anybody there?"):
        assert text in run.stdout


@pytest.mark.parametrize(
    ("script", "code", "text"),
    [
        ("import FreeCADGui; FreeCADGui.doCommand('Gui.updateGui()'); print('done')", 0, "done"),
        ("1 / 0", 1, "ZeroDivisionError"),
        ("import FreeCAD; FreeCAD.Console.PrintError('a red line')", 1, "a red line"),
        ("import os; os._exit(0)", 1, "crashed or hung"),
        ("import threading; threading.Event().wait()", 1, "Timeout"),
    ],
)
def test_faults_in_scripts(user, script, code, text):
    (user.home / "script.py").write_text(script)
    limit = 5 if text == "Timeout" else 300
    run = user.run(sys.executable, RUNNER, "--limit", limit, "run", "script.py", check=False)
    assert run.returncode == code
    assert text in run.stdout + run.stderr
