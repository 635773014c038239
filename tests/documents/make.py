"""Save a document with one of each object, for the present format version and this FreeCAD.

Run it in FreeCAD's window (tools/gui.py run) when the format version rises. Older files stay as they are.
"""

from pathlib import Path

import FreeCAD as App
from support.bench import Bench, G

from linear_bearing_wb import api, kinds


def build(doc):
    """Automotion's example, a guide with a payload, a slide drawn in plain solids, and one of ours."""
    bench = Bench(doc).rails("L1740.020", xs=(-75, 75), ys=(-80, 80), span=500)
    housing = api.add_housing(doc, bench.bushings[:2], density=2700)
    pocket = api.add_pocket(bench.plate((200, 50, 50), (0, 80, 0)), bench.bushings[2:], clearance=0.2)
    table = bench.axis([housing, pocket], force=(0, 0, -1000), stroke=250, cycles_per_minute=60, load_factor=1.6)
    table.Label = "Table"

    figures = {"length": 40, "width": 34, "height": 24, "mass": 0.1, "dynamic_rating": 4000, "static_rating": 6000}
    block = api.add_custom_bearing(doc, "Block", "slide_guide", bench.placed(0, 300), coefficients="SEBS15B", **figures)
    guide = api.add_axis(doc, [block], stroke=200, load_factor=1)
    guide.Label = "Guide"
    api.add_mass(guide, 200 / G - 0.1, (0, 300, 30))

    for y in (-300, -400):
        rod = doc.addObject("Part::Cylinder", "Rod")
        rod.Radius, rod.Height, rod.Placement = 4, 300, bench.placed(-150, y)
        tube = doc.addObject("Part::Feature", "Tube")
        tube.Shape = api.add_bushing(doc, "LM8UU", bench.placed(0, y)).Shape
        doc.removeObject(doc.Objects[-1].Name)
    bench.plate((30, 130, 5), (0, -350, 10))
    doc.recompute()
    (adopted,) = api.adopt(doc)
    adopted.Label = "Adopted"

    aside = App.Placement(App.Vector(0, 700, 0), App.Rotation())
    api.add_slide(doc, stroke=200, payload_kg=2, part="LM12UU", placement=aside).Label = "Ours"

    for axis in (table, guide, adopted):
        api.annotate(axis)
    api.add_bom_sheet(doc)
    doc.recompute()


if __name__ == "__main__":
    document = App.newDocument()
    build(document)
    name = f"format-{kinds.FORMAT_VERSION}-freecad-{App.Version()[0]}.{App.Version()[1]}.FCStd"
    document.saveCopy(str(Path(__file__).with_name(name)))
