"""Ask a scan about a drawn machine by the names of its parts."""

import FreeCAD as App

from linear_bearing_wb import api
from linear_bearing_wb.objects.loads import set_missing_densities

from .drawn import V, box, rod, slide, tube

Y_UP = App.Placement(V(), App.Rotation(V(1, 0, 0), -90))
ASKEW = App.Placement(V(9, 8, 7), App.Rotation(40, 30, 20))


def named(bodies):
    return sorted({body.name.rstrip("0123456789") for body in bodies})


def carriages(doc):
    return [named(axis.carriage) for axis in api.scan(doc).axes]


def doubts(doc):
    return [doubt.code for doubt in api.scan(doc).doubts]


def adopted(doc, found=None, density=2700):
    axes = api.adopt(doc, found)
    set_missing_densities(axes, density)
    doc.recompute()
    return axes


def warnings(axis):
    return {finding.code: finding.message for finding in api.check(axis).findings if finding.severity != "info"}


def moved(shapes, placement):
    return [shape.transformed(placement.toMatrix(), True) for shape in shapes]


def mill():
    """The slide with a bed on it, and over that a bridge with a head that runs along Y."""
    shapes = slide()
    across = App.Placement(V(0, 0, 160), App.Rotation(V(0, 0, 1), 90))
    rods = [rod(8, -150, 150, 0, z) for z in (-20, 20)]
    seats = [rod(15, -30, 30, 0, z) for z in (-20, 20)]
    shapes["Base"] = [box((-200, 200), (-150, 150), (-40, -30))]
    shapes["Bed"] = [box((-90, 90), (-90, 90), (25, 31))]
    shapes["Post"] = moved([box((x, x + 20), (-15, 15), (-190, 40)).cut(rods) for x in (-150, 130)], across)
    shapes["Bar"] = moved(rods, across)
    shapes["Bush"] = moved([tube(8, 15, 24, x, 0, z) for x in (-17, 17) for z in (-20, 20)], across)
    shapes["Head"] = moved([box((-30, 30), (-14, 14), (-60, 35)).cut(seats)], across)
    return shapes


def turned_about_z(shapes, *angles):
    turns = [App.Placement(V(), App.Rotation(V(0, 0, 1), angle)) for angle in angles]
    return {name: [shape for turn in turns for shape in moved(own, turn)] for name, own in shapes.items()}


def on_legs():
    """Two rods along Y high in an open frame, which could lie on any side but for its four legs."""
    rods = [rod(8, -170, 170, y, 330) for y in (-160, 160)]
    seats = [rod(15, -30, 30, y, 330) for y in (-160, 160)]
    ring = box((-180, 180), (-180, 180), (315, 360)).cut([box((-160, 160), (-172, 172), (0, 400)), *rods])
    shapes = {
        "Rod": rods,
        "Sleeve": [tube(8, 15, 24, x, y, 330) for x in (-14, 14) for y in (-160, 160)],
        "Gantry": [box((-30, 30), (-170, 170), (320, 340)).cut(seats)],
        "Ring": [ring],
        "Leg": [box((x, x + 20), (y, y + 20), (0, 315)) for x in (-180, 160) for y in (-180, 160)],
    }
    return turned_about_z(shapes, 90)
