import atexit
import os
import shutil
import sys
import tempfile

import pytest
from support.home import home_variables

# The tests run on every core already, and OpenBLAS's threads would only wait for each other.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
# FreeCAD reads its folders when it is imported, so this comes first.
_home = tempfile.mkdtemp(prefix="linear-bearing-home-")
atexit.register(shutil.rmtree, _home, ignore_errors=True)
os.environ.update(home_variables(_home))
os.environ["LINEAR_BEARING_CATALOG"] = tempfile.mkdtemp(prefix="catalog-", dir=_home)

sys.path.append("/usr/lib/freecad/lib")

import FreeCAD as App  # noqa: E402

# tests/gui needs FreeCAD's own window: tools/gui.py runs it there.
# tests/qt6 puts PySide6 in the window's place, so it runs alone, when it is named: see the Makefile.
collect_ignore = ["qt6"] if App.GuiUp else ["gui", "qt6"]


@pytest.fixture
def doc():
    """A new document. Every document the test opened is closed afterwards."""
    yield App.newDocument()
    for name in list(App.listDocuments()):
        App.closeDocument(name)
