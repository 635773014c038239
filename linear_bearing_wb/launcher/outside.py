"""Hands a command to FreeCAD's console program, or a Python that imports FreeCAD, and passes on its answer.

That program takes our options for its own, prints among our output, exits 0 after an exception and 1 after a crash.
So the arguments travel in the environment, and the answer comes back as one marked line (see `inside`).
"""

from __future__ import annotations

import json
import os
import subprocess
import sys
from pathlib import Path

from ..errors import InputError

REQUEST = "LINEAR_BEARING_REQUEST"
ANSWER_MARK = b"\nlinear-bearing answer: "

_PACKAGE_FILE = Path(__file__).resolve().parents[1] / "__init__.py"
_PYTHON_VARIABLES = ("PYTHONHOME", "PYTHONPATH", "VIRTUAL_ENV", "__PYVENV_LAUNCHER__")

# Loads this very copy of the package, and nothing that lies beside it, in place of any that FreeCAD has started.
_BOOTSTRAP = f"""
import importlib.util, json, os, sys
request = json.loads(os.environ["{REQUEST}"])
for name in list(sys.modules):
    if name.split(".")[0] == "linear_bearing_wb":
        del sys.modules[name]
spec = importlib.util.spec_from_file_location("linear_bearing_wb", request["package"])
sys.modules[spec.name] = importlib.util.module_from_spec(spec)
spec.loader.exec_module(sys.modules[spec.name])
importlib.import_module("linear_bearing_wb.launcher.inside").answer(request["argv"])
"""


def _environment(argv: list[str], is_this_python: bool) -> dict[str, str]:
    """Return our environment, less whatever would lead another Python to this one's libraries."""
    environment = {name: value for name, value in os.environ.items() if name not in _PYTHON_VARIABLES}
    if is_this_python:
        environment = {**os.environ, "PYTHONPATH": os.pathsep.join(sys.path)}
    else:
        folders = [folder for folder in os.get_exec_path() if not os.path.isfile(Path(folder).parent / "pyvenv.cfg")]
        environment["PATH"] = os.pathsep.join(folders)
    if sys.platform == "linux" and sys.getfilesystemencoding() == "utf-8":
        environment["LC_ALL"] = "C.UTF-8"  # in the C locale FreeCAD's Python cannot open a path with accents
    environment[REQUEST] = json.dumps({"package": str(_PACKAGE_FILE), "argv": argv})
    environment[f"{REQUEST}_CODE"] = _BOOTSTRAP
    return environment


def run_in_freecad(freecad: list[str], argv: list[str]) -> int:
    """Run the command in the program `freecad`, print its output, and return its exit code.

    Raises InputError if the program cannot be started, or stops before it has answered.
    """
    code = f"exec(__import__('os').environ['{REQUEST}_CODE'])"
    environment = _environment(argv, freecad == [sys.executable])
    try:
        run = subprocess.run([*freecad, "-c", code], env=environment, stdin=subprocess.DEVNULL, capture_output=True)
    except OSError as error:
        raise InputError(f"{freecad[0]} could not be started: {error.strerror}.") from None
    # FreeCAD repeats a complaint, such as that of a missing addon, for every object.
    for complaint in dict.fromkeys(run.stderr.decode(errors="replace").splitlines()):
        print(complaint, file=sys.stderr)
    _, marked, rest = run.stdout.rpartition(ANSWER_MARK)
    line, complete, _ = rest.partition(b"\n")
    if not (marked and complete):
        raise InputError(f"{freecad[0]} stopped before it had run the command (exit code {run.returncode}).")
    answer = json.loads(line)
    sys.stderr.write(answer["stderr"])
    sys.stdout.write(answer["stdout"])
    return int(answer["code"])
