"""FreeCAD accepts the addon's description, starts it cheaply, and finds its proxies in time."""

import shutil
from pathlib import Path

import FreeCAD as App
from support.user import CHECKOUT

import linear_bearing_wb

# Notes each proxy module that FreeCAD itself had to import: 1.1 refuses those outside a Mod folder.
OPEN_DOCUMENT = """
import json, os, sys
import FreeCAD as App

class ImportsByFreeCAD:
    names = []

    def find_spec(self, name, path, target=None):
        frame = sys._getframe(1)
        while "importlib" in frame.f_code.co_filename:
            frame = frame.f_back
        if name.startswith("linear_bearing_wb") and frame.f_globals is globals():
            self.names.append(name)

App.newDocument().addObject("Part::Box").addProperty("App::PropertyString", "Note")
before = [name for name in sys.modules if name in ("numpy", "yaml") or name.startswith("linear_bearing_wb.")]
sys.meta_path.insert(0, ImportsByFreeCAD())
doc = App.openDocument("slide.FCStd")
proxies = [type(obj.Proxy).__module__ for obj in doc.Objects if hasattr(obj, "Proxy")]
with open(os.environ["RESULT"], "w") as file:
    json.dump({"before": before, "by_freecad": ImportsByFreeCAD.names, "proxies": proxies}, file)
"""


def test_freecad_reads_package_xml():
    metadata = App.Metadata(str(CHECKOUT / "package.xml"))
    assert metadata.Version == linear_bearing_wb.__version__
    assert metadata.License == [{"name": "LGPL-2.1-or-later", "file": "LICENSE"}]
    assert metadata.Content["workbench"][0].Classname == "LinearBearingWorkbench"
    assert Path(CHECKOUT, metadata.Icon).is_file()


def test_proxies_load_with_the_first_document_that_has_them(user, slide_file):
    user.mod.mkdir()
    (user.mod / "LinearBearing").symlink_to(CHECKOUT)
    shutil.copy(slide_file, user.home)
    script = user.home / "open.py"
    script.write_text(OPEN_DOCUMENT)
    seen = user.in_freecad(script)
    assert sorted(seen["before"]) == [f"linear_bearing_wb.{name}" for name in ("freecad_types", "kinds", "startup")]
    assert seen["by_freecad"] == []
    assert len(seen["proxies"]) >= 11
    assert all(module.startswith("linear_bearing_wb.objects.") for module in seen["proxies"])
