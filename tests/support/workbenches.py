"""FreeCAD's own workbenches, which Debian's library leaves off the path when Python imports it."""

import importlib
import sys
from pathlib import Path

import FreeCAD as App
import pytest

needs_assembly = pytest.mark.skipif(int(App.Version()[0]) < 1, reason="the Assembly workbench came with FreeCAD 1.0")


def workbench(module):
    resources = Path(App.getResourceDir())
    for folder in (resources / "Ext", resources / "Mod", *sorted((resources / "Mod").iterdir())):
        if str(folder) not in sys.path:
            sys.path.append(str(folder))
    return importlib.import_module(module)
