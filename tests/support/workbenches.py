"""FreeCAD's own workbenches, which Debian's library leaves off the path when Python imports it."""

import importlib

import FreeCAD as App
import pytest

from linear_bearing_wb.startup import add_bundled_workbenches

needs_assembly = pytest.mark.skipif(int(App.Version()[0]) < 1, reason="the Assembly workbench came with FreeCAD 1.0")


def workbench(module):
    add_bundled_workbenches()
    return importlib.import_module(module)
