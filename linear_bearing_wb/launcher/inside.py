"""The part of the launcher that runs inside FreeCAD's console program."""

from __future__ import annotations

import contextlib
import io
import json
import os
import sys
from typing import NoReturn

from .command import run_command
from .outside import ANSWER_MARK


def answer(argv: list[str]) -> NoReturn:
    """Run the command, write its exit code and output as one marked line, and end FreeCAD."""
    stdout, stderr = io.StringIO(), io.StringIO()
    with contextlib.redirect_stdout(stdout), contextlib.redirect_stderr(stderr):
        code = run_command(argv)
        freecad = sys.modules.get("FreeCAD")
        for name in list(freecad.listDocuments()) if freecad else ():
            sys.modules["FreeCAD"].closeDocument(name)  # removes its temporary folder
    line = json.dumps({"code": code, "stdout": stdout.getvalue(), "stderr": stderr.getvalue()})
    with open(1, "wb", closefd=False) as pipe:
        pipe.write(ANSWER_MARK + line.encode("ascii") + b"\n")
    os._exit(0)  # an orderly exit would write the user's settings, over those of a FreeCAD that is open
