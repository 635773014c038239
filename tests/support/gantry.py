"""A three-axis machine: X carries Y, which carries a vertical Z."""

import FreeCAD as App

from linear_bearing_wb import api

V = App.Vector
X, Y, Z = V(1, 0, 0), V(0, 1, 0), V(0, 0, 1)


def plate(doc, name, size, centre):
    box = doc.addObject("Part::Box", name)
    box.Length, box.Width, box.Height = size
    box.Placement.Base = centre - V(*size) / 2
    api.set_density(box, 2700)
    return box


def guides(doc, bore, centre, along, away, length, gauge, spacing):
    """Two shafts with their feet at -`away`. Returns the bushings."""
    turn = App.Rotation(away.cross(along), away, along)
    bushings = []
    for side in (-1, 1):
        middle = centre + away.cross(along) * (side * gauge / 2)
        api.add_shaft(doc, bore, length, App.Placement(middle - along * (length / 2), turn))
        for end in (-1, 1):
            api.add_support(doc, f"SK{bore}", App.Placement(middle + along * (end * (length / 2 - 10)), turn))
            bushings.append(
                api.add_bushing(doc, f"LM{bore}UU", App.Placement(middle + along * (end * spacing / 2), turn))
            )
    return bushings


def gantry(doc):
    """Returns the axes X, Y and Z."""
    z = guides(doc, 12, V(110, 0, 270), Z, X, 260, 70, 60), [plate(doc, "Head", (10, 110, 110), V(126, 0, 270))]
    column = plate(doc, "Column", (10, 120, 310), V(82, 0, 245))
    saddle = plate(doc, "Saddle", (170, 120, 10), V(0, 0, 87))
    y = guides(doc, 16, V(0, 0, 68), Y, Z, 520, 110, 80), [saddle, column]
    x = guides(doc, 25, V(0, 0, 0), X, Z, 800, 440, 120), [plate(doc, "Bridge", (190, 540, 12), V(0, 0, 27))]
    doc.recompute()
    axes = []
    for name, (bushings, carriage), stroke in (("Z", z, 120), ("Y", y, 300), ("X", x, 500)):
        duty = {"stroke": stroke, "cycles_per_minute": 15, "speed": 0.4, "acceleration": 2, "required_life_h": 10_000}
        axes.insert(0, api.add_axis(doc, bushings, [*carriage, *axes[:1]], **duty))
        axes[0].Label = name
    api.add_mass(axes[2], 4, (170, 0, 270))
    doc.recompute()
    return axes
