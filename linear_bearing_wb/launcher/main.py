"""The `linear-bearing` program: runs the command here if it can, and otherwise inside the user's FreeCAD."""

from __future__ import annotations

import importlib.util
import io
import os
import sys

from .. import cli, user_locale
from ..errors import InputError
from .command import refuse, run_command
from .finder import OVERRIDE, find_freecad
from .outside import run_in_freecad

NO_FREECAD = f"""FreeCAD was not found. Install FreeCAD 0.20 or later (on Debian and Ubuntu: sudo apt install freecad
python3-numpy python3-yaml; elsewhere from freecad.org). If it is installed, set {OVERRIDE} to its
freecadcmd program, its AppImage or its folder."""


def _can_import(name: str) -> bool:
    if name in sys.modules:
        return True
    spec = importlib.util.find_spec(name)
    return spec is not None and spec.origin is not None  # any folder of that name gives a spec without an origin


def _freecad_to_start(argv: list[str]) -> list[str] | None:
    """Return the command that starts FreeCAD, or None where this Python will do."""
    if not cli.needs_freecad(argv):
        return None if _can_import("yaml") and _can_import("numpy") else find_freecad()
    if _can_import("FreeCAD") and not os.environ.get(OVERRIDE):
        return [sys.executable]  # in a process of its own, since FreeCAD ends a crash with the code of a failed check
    freecad = find_freecad()
    if freecad is None:
        raise InputError(NO_FREECAD)
    return freecad


def main() -> int:
    """Run the command in `sys.argv`, starting FreeCAD if it is needed, and return the exit code."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")  # a label may hold what the terminal cannot show
    argv = sys.argv[1:]
    user_locale.remember()
    # The matrices are small, and on a busy computer OpenBLAS's threads spend longer waiting than working.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    try:
        freecad = _freecad_to_start(argv)
        code = run_in_freecad(freecad, argv) if freecad else run_command(argv)
        sys.stdout.flush()
    except InputError as error:
        return refuse(str(error), argv)
    except BrokenPipeError:  # the reader, such as `head`, has closed the pipe
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return cli.UNUSABLE
    except KeyboardInterrupt:
        return 130
    return code
