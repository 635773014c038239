import sys

import pytest

sys.path.append("/usr/lib/freecad/lib")

import FreeCAD as App  # noqa: E402


@pytest.fixture
def doc():
    """A new document. Every document the test opened is closed afterwards."""
    yield App.newDocument()
    for name in list(App.listDocuments()):
        App.closeDocument(name)
