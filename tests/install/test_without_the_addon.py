"""A colleague without the workbench opens a document and saves it. Back home, Repair brings it to life."""

from pathlib import Path

import pytest
from support.user import CHECKOUT

pytestmark = pytest.mark.install

SAVED = CHECKOUT / "tests" / "documents" / "format-1-freecad-0.20.FCStd"
LOOK = """
import json, os
import FreeCAD as App
from pivy import coin
from support.window import settle, take_report_errors

def triangles(obj):
    action = coin.SoGetPrimitiveCountAction()
    action.apply(obj.ViewObject.RootNode)
    return action.getTriangleCount()

def look(doc):
    settle(0.3)
    labels = [label for label in doc.findObjects("App::AnnotationLabel") if label.ViewObject.isVisible()]
    return {
        "triangles": [triangles(obj) for obj in (doc.Bushing, doc.Shaft, doc.Support, doc.Housing, doc.Pocket)],
        "labels": "".join("".join(label.LabelText) for label in labels),
        "bom": doc.BOM.cells.Content,
    }
"""
COLLEAGUE = f"""{LOOK}
import importlib.util
assert importlib.util.find_spec("linear_bearing_wb") is None
doc = App.openDocument({str(SAVED)!r})
seen = look(doc)
doc.saveAs("back.FCStd")
take_report_errors()  # FreeCAD names each module that it misses
json.dump(seen, open(os.environ["RESULT"], "w"))
"""
HOME = f"""{LOOK}
from support.driving import answering, run
doc = App.openDocument("back.FCStd")
take_report_errors()
with answering():
    run("Repair")
doc.Load.Force = "2000 N"
doc.Support.PartNumber = doc.Support.PartNumber.lower()
doc.recompute()
seen = {{**look(doc), "part": doc.Support.PartNumber, "view": type(doc.Axis.ViewObject.Proxy).__name__}}
json.dump(seen, open(os.environ["RESULT"], "w"))
"""


def in_the_window(user, text):
    script = Path(user.home, "script.py")
    script.write_text(text)
    return user.in_freecad(script, window=True)


def test_it_shows_without_the_addon_and_is_repaired_with_it(user):
    seen = in_the_window(user, COLLEAGUE)
    assert all(seen["triangles"]) and "13,400 km" in seen["labels"] and "L1740.020" in seen["bom"]

    user.mod.mkdir(exist_ok=True)
    (user.mod / "LinearBearing").symlink_to(CHECKOUT)
    seen = in_the_window(user, HOME)
    assert all(seen["triangles"]) and "1,670 km" in seen["labels"] and "1670" in seen["bom"]
    assert (seen["part"], seen["view"]) == ("SK20", "ViewProvider")
