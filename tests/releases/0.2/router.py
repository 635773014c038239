"""Build a gantry router whose X shafts sag too much, print its check, and save it.  Usage: router.py OUTPUT.FCStd"""

import sys

import FreeCAD as App

from linear_bearing_wb import api
from linear_bearing_wb.report.text.check import check_text

V = App.Vector
X, Y, Z = V(1, 0, 0), V(0, 1, 0), V(0, 0, 1)
ALUMINIUM, MOTOR, SPINDLE = 2700, 5500, 3500  # kg/m3
DUTY = {"cycles_per_minute": 6, "speed": 0.1, "acceleration": 1, "required_life_h": 10_000, "max_deflection": 0.1}


def box(doc, label, xs, ys, zs, density=ALUMINIUM):
    solid = doc.addObject("Part::Box", "Box")
    solid.Length, solid.Width, solid.Height = (abs(end - start) for start, end in (xs, ys, zs))
    solid.Label, solid.Placement.Base = label, V(min(xs), min(ys), min(zs))
    api.set_density(solid, density)
    return solid


def upright_cylinder(doc, label, diameter, foot, height, density):
    solid = doc.addObject("Part::Cylinder", "Cylinder")
    solid.Label, solid.Radius, solid.Height, solid.Placement.Base = label, diameter / 2, height, foot
    api.set_density(solid, density)
    return solid


def guides(doc, bore, bed, along, away, length, gauge, spacing):
    """Two shafts on supports that stand about the point `bed`. Returns the blocks, and their height above it."""
    support, block = api.find_part(f"SK{bore}"), api.find_part(f"SC{bore}UU")
    # A part's Z lies along its shaft, and its foot is at its -Y.
    standing, hanging = (App.Rotation(up.cross(along), up, along) for up in (away, -away))
    rise = support.dimensions["centre_height_mm"]
    blocks = []
    for side in (-1, 1):
        middle = bed + away * rise + away.cross(along) * (side * gauge / 2)
        api.add_shaft(doc, bore, length, App.Placement(middle - along * (length / 2), standing))
        for end in (-1, 1):
            reach = (length - support.length) / 2
            api.add_support(doc, support.name, App.Placement(middle + along * (end * reach), standing))
            blocks.append(
                api.add_bushing(doc, block.name, App.Placement(middle + along * (end * spacing / 2), hanging))
            )
    return blocks, rise + block.dimensions["centre_height_mm"]


def build(doc):
    """Returns the axes X, Y and Z."""
    for side in (-1, 1):
        box(doc, "Side beam", (side * 260, side * 340), (-330, 330), (-40, 0))
        box(doc, "Cross beam", (-260, 260), (side * 290, side * 330), (-40, 0))
    box(doc, "Bed", (-250, 250), (-330, 330), (0, 16), 750)

    y_blocks, deck = guides(doc, 30, V(0, 0, 0), Y, Z, 660, 600, 130)
    gantry = [box(doc, "Gantry plate", (-305, 305), (70, 80), (190, 350))]
    for side in (-1, 1):
        gantry.append(box(doc, "Saddle", (side * 260, side * 340), (-105, 105), (deck, deck + 10)))
        gantry.append(box(doc, "Upright", (side * 305, side * 315), (0, 100), (deck + 10, 350)))
    gantry.append(box(doc, "X motor", (315, 371), (12, 69), (242, 299), MOTOR))

    x_blocks, depth = guides(doc, 20, V(0, 70, 270), X, -Y, 600, 100, 70)
    face = 70 - depth - 8
    saddle = [
        box(doc, "Z plate", (-60, 60), (face, face + 8), (160, 400)),
        box(doc, "Motor bracket", (-30, 30), (face - 50, face + 8), (400, 406)),
        box(doc, "Z motor", (-21, 21), (face - 46, face - 4), (406, 446), MOTOR),
    ]

    z_blocks, depth = guides(doc, 12, V(0, face, 280), Z, -Y, 230, 70, 70)
    face -= depth + 8
    head = [
        box(doc, "Spindle plate", (-58, 58), (face, face + 8), (190, 340)),
        upright_cylinder(doc, "Spindle", 52, V(0, face - 26, 150), 170, SPINDLE),
        upright_cylinder(doc, "Collet", 16, V(0, face - 26, 110), 40, 7850),
    ]
    doc.recompute()

    tool, axes = (0, face - 26, 90), []
    for name, blocks, carriage, stroke in (
        ("Z", z_blocks, head, 80),
        ("X", x_blocks, saddle, 400),
        ("Y", y_blocks, gantry, 380),
    ):
        axes.append(api.add_axis(doc, blocks, [*carriage, *axes[-1:]], stroke=stroke, tool_at=tool, **DUTY))
        axes[-1].Label = f"{name} axis"
    z, x, y = axes
    api.add_load(z, (0, 20, 0), tool).Label = "Cut"
    doc.recompute()
    return x, y, z


if __name__ == "__main__":
    document = App.newDocument("Router")
    print(*(check_text(api.check(axis)) for axis in build(document)), sep="\n\n")
    document.saveAs(sys.argv[1])
    print(f"\nSaved {sys.argv[1]}")
