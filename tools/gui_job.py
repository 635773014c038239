"""The half of tools/gui.py that runs inside FreeCAD. FreeCAD's exit code says nothing, so the result goes to a file."""

import faulthandler
import json
import os
import sys
import traceback
from pathlib import Path

import FreeCADGui as Gui
from PySide import QtCore

ROOT = Path(__file__).resolve().parents[1]
JOB = json.loads(os.environ["GUI_JOB"])
OUTPUT = int(os.environ["GUI_JOB_OUTPUT"])


def restart_watchdog():
    """Show where the job is stuck and end FreeCAD, unless this is called again in time."""
    faulthandler.dump_traceback_later(JOB["limit"], exit=True, file=OUTPUT)


class WatchEachTest:
    def pytest_runtest_logstart(self):
        restart_watchdog()


def print_to(descriptor):
    """Take Python's output back from the report view."""
    sys.stdout = sys.stderr = os.fdopen(descriptor, "w", encoding="utf-8", buffering=1, closefd=False)


def run_tests(arguments):
    os.dup2(OUTPUT, 1)  # pytest reports through descriptor 1, and captures it during a test
    print_to(1)
    import pytest

    options = ["-p", "no:cacheprovider", "-p", "no:faulthandler", "-o", f"testpaths={ROOT / 'tests' / 'gui'}"]
    return int(pytest.main([*options, *arguments], plugins=[WatchEachTest()]))


def run_script(arguments):
    print_to(OUTPUT)
    sys.argv = arguments
    script = Path(arguments[0]).resolve()
    sys.path[:0] = [str(script.parent), str(ROOT / "tests")]
    from support.window import take_report_errors

    take_report_errors()
    try:
        # Not runpy, which would replace the __main__ module that FreeCAD runs its own commands in.
        exec(compile(script.read_bytes(), script, "exec"), {"__name__": "__main__", "__file__": str(script)})
    except SystemExit as stop:
        if stop.code and isinstance(stop.code, int):
            return stop.code
        if stop.code:
            raise
    errors = take_report_errors()
    if errors:
        print("The script left errors in the report view:", *errors, sep="\n")
    return 1 if errors else 0


def main():
    Gui.getMainWindow().setGeometry(0, 0, 1600, 1000)
    Gui.updateGui()
    try:
        code = run_tests(JOB["arguments"]) if JOB["mode"] == "test" else run_script(JOB["arguments"])
    except BaseException:
        traceback.print_exc()
        code = 1
    sys.stdout.flush()
    Path(JOB["result"]).write_text(str(code))
    os._exit(0)  # an orderly exit would ask about unsaved documents


faulthandler.enable(OUTPUT)
restart_watchdog()
QtCore.QTimer.singleShot(0, main)
