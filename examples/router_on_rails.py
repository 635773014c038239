"""Build a three-axis router on profile rails with its frame, check it, and save it.

Usage: router_on_rails.py OUTPUT.FCStd

X runs across the machine, Y from front to back, and Z upward. Lengths are in mm.
"""

import sys

import FreeCAD as App
import Part

from linear_bearing_wb import api

V = App.Vector
X, Y, Z = V(1, 0, 0), V(0, 1, 0), V(0, 0, 1)
STEEL, ALUMINIUM = "unhardened steel", "aluminium"
TOOL_TIP = (0, -130, 150)
DUTY = {"speed": 0.05, "acceleration": 0.5, "cycles_per_minute": 2, "required_life_h": 10_000, "min_static_safety": 3}


def box(xs, ys, zs):
    """Return the shape of a box that reaches between two coordinates in each direction."""
    return Part.makeBox(*(abs(end - start) for start, end in (xs, ys, zs)), V(min(xs), min(ys), min(zs)))


def tube(xs, ys, zs, wall):
    """Return the shape of a rectangular tube that is open along its longest side."""
    sides = [sorted(side) for side in (xs, ys, zs)]
    longest = max(sides, key=lambda side: side[1] - side[0])
    hollow = [side if side is longest else (side[0] + wall, side[1] - wall) for side in sides]
    return box(*sides).cut(box(*hollow))


def add_solid(doc, label, shape, material):
    """Add a solid to the document. Its material gives it a mass and a stiffness."""
    solid = doc.addObject("Part::Feature", label.title().replace(" ", ""))
    solid.Label, solid.Shape = label, shape
    api.set_material(solid, material)
    return solid


def add_rails(doc, block_name, feet, along, away, length, spacing):
    """Stand a rail on each of the points `feet`, with two blocks `spacing` apart, and return the blocks."""
    block = api.find_part(block_name)
    # A rail's origin is at the centre of its section. Its Z runs along the travel, and its Y points away from its bed.
    rotation = App.Rotation(away.cross(along), away, along)
    blocks = []
    for foot in feet:
        centre = foot + away * (block.dimensions["rail_height_mm"] / 2)
        api.add_support(doc, block.rail, App.Placement(centre, rotation), length=length)
        for offset in (-spacing / 2, spacing / 2):
            blocks.append(api.add_bushing(doc, block_name, App.Placement(centre + along * offset, rotation)))
    return blocks


def build(doc):
    """Build the router in the document, and return its axes X, Y and Z."""
    gantry = []
    for name, side in (("Left", -1), ("Right", 1)):
        xs = (side * 430, side * 470)
        add_solid(doc, f"{name} base tube", tube(xs, (-350, 350), (40, 100), 4), STEEL)
        add_solid(doc, f"{name} front foot", box(xs, (-350, -300), (0, 40)), STEEL)
        add_solid(doc, f"{name} rear foot", box(xs, (300, 350), (0, 40)), STEEL)
        gantry.append(add_solid(doc, f"{name} saddle", box((side * 425, side * 475), (-90, 90), (130, 150)), ALUMINIUM))
        gantry.append(
            add_solid(doc, f"{name} side plate", box((side * 440, side * 456), (-70, 70), (150, 380)), ALUMINIUM)
        )
    gantry.append(add_solid(doc, "Gantry beam", tube((-440, 440), (0, 20), (260, 380), 2), ALUMINIUM))
    z_plate = add_solid(doc, "Z plate", box((-75, 75), (-43, -28), (220, 440)), ALUMINIUM)
    spindle_plate = add_solid(doc, "Spindle plate", box((-75, 75), (-86, -71), (250, 410)), ALUMINIUM)

    y_blocks = add_rails(doc, "HGH20CA", [V(-450, 0, 100), V(450, 0, 100)], Y, Z, length=680, spacing=100)
    x_blocks = add_rails(doc, "HGH15CA", [V(0, 0, 272.5), V(0, 0, 367.5)], X, -Y, length=860, spacing=84)
    z_blocks = add_rails(doc, "HGH15CA", [V(-50, -43, 330), V(50, -43, 330)], Z, -Y, length=220, spacing=84)
    doc.recompute()

    y = api.add_axis(doc, y_blocks, gantry, stroke=480, drive_at=[(-490, 0, 115), (490, 0, 115)], **DUTY)
    x = api.add_axis(doc, x_blocks, [z_plate], stroke=680, drive_at=(0, -14, 320), **DUTY)
    z = api.add_axis(doc, z_blocks, [spindle_plate], stroke=70, drive_at=(0, -57, 330), **DUTY)
    for axis, label in ((x, "X axis"), (y, "Y axis"), (z, "Z axis")):
        axis.Label = label
        api.set_axis(
            axis, screw="SFU1605", screw_mounting="fixed-supported", screw_support="BK12", motor="NEMA 23 56 mm"
        )

    api.add_mass(z, 5, (0, -130, 300)).Label = "Spindle"
    api.add_load(z, (0, 100, 0), TOOL_TIP).Label = "Cutting force"
    api.set_axis(z, tool_at=TOOL_TIP, max_displacement=0.1, min_frequency=40)
    doc.recompute()
    return x, y, z


if __name__ == "__main__":
    document = App.newDocument("RouterOnRails")
    for result in map(api.check, build(document)):
        print(f"{result.name}: {result.verdict}")
        for finding in result.findings:
            print(f"  {finding.message}")
    document.saveAs(sys.argv[1])
    print(f"\nSaved {sys.argv[1]}")
