"""Build a slide, print its check and BOM, and save it with labels.  Usage: slide.py OUTPUT.FCStd"""

import sys

import FreeCAD as App

from linear_bearing_wb import api
from linear_bearing_wb.report.bom.table import bom_text
from linear_bearing_wb.report.text.check import check_text

V = App.Vector
ALUMINIUM = 2700  # kg/m3
# A part's Z lies along its shaft, and its foot is at its -Y.
FOOT_DOWN = App.Rotation(V(0, 1, 0), V(0, 0, 1), V(1, 0, 0))
FOOT_UP = App.Rotation(V(0, -1, 0), V(0, 0, -1), V(1, 0, 0))


def build(doc):
    bushings, housings = [], []
    for y in (-70, 70):
        api.add_shaft(doc, 20, 520, App.Placement(V(-260, y, 0), FOOT_DOWN))
        for x in (-250, 250):
            api.add_support(doc, "SK20", App.Placement(V(x, y, 0), FOOT_DOWN))
        for x in (-55, 55):
            bushings.append(api.add_bushing(doc, "LM20UU", App.Placement(V(x, y, 0), FOOT_UP)))
            housings.append(api.add_housing(doc, bushings[-1], density=ALUMINIUM, centre_height=24))

    plate = doc.addObject("Part::Box", "Plate")
    plate.Length, plate.Width, plate.Height = 160, 210, 10
    plate.Placement.Base = V(-80, -105, 24)
    api.set_density(plate, ALUMINIUM)
    doc.recompute()

    axis = api.add_axis(
        doc,
        bushings,
        [plate, *housings],
        stroke=300,
        cycles_per_minute=20,
        speed=0.4,
        acceleration=2,
        required_life_h=20_000,
        min_static_safety=2,
        max_deflection=0.2,
    )
    axis.Label = "Slide"
    api.add_mass(axis, 8, (15, 0, 80))
    api.annotate(axis)
    api.add_bom_sheet(doc)
    doc.recompute()
    return axis


if __name__ == "__main__":
    document = App.newDocument("Slide")
    print(check_text(api.check(build(document))), bom_text(api.bom(document)), sep="\n\n")
    if App.GuiUp:
        view = App.Gui.getDocument(document.Name).ActiveView
        view.setAnimationEnabled(False)
        view.viewIsometric()
        view.fitAll()
    document.saveAs(sys.argv[1])
    print(f"\nSaved {sys.argv[1]}")
