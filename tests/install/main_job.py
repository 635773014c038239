"""Run inside an installed FreeCAD: note what starting it loaded, then place, check, annotate, list and save."""

import json
import os
import sys
from pathlib import Path

import FreeCAD as App

at_start = sorted(sys.modules)

from linear_bearing_wb import api, kinds, resources  # noqa: E402


def along_x(x, y):
    return App.Placement(App.Vector(x, y, 0), App.Rotation(App.Vector(0, 1, 0), 90))


doc = App.newDocument()
bushings = []
for y in (-60, 60):
    api.add_shaft(doc, 20, 600, along_x(0, y))
    for x in (15, 585):
        api.add_support(doc, "SK20", along_x(x, y))
    bushings += [api.add_bushing(doc, "LB20NY", along_x(x, y)) for x in (240, 360)]
doc.recompute()
axis = api.add_axis(doc, bushings, stroke=200, cycles_per_minute=10)
api.add_mass(axis, 20, (300, 0, 0))
api.annotate(axis)
doc.recompute()
doc.saveAs(str(Path.home() / "slide.FCStd"))

result = {
    "at_start": at_start,
    "package": str(Path(api.__file__).parent),
    "icon": resources.icon_path("workbench"),
    "catalog": str(resources.catalog_dir()),
    "check": api.check(axis).as_dict(),
    "bom": {row.part: row.quantity for row in api.bom(doc)},
    "labels": len(kinds.objects_of_kind(doc, kinds.LABEL)),
}
if App.GuiUp:
    import FreeCADGui as Gui

    Gui.activateWorkbench("LinearBearingWorkbench")
    result["workbench"] = Gui.activeWorkbench().name()
Path(os.environ["RESULT"]).write_text(json.dumps(result))
