"""Machines as other people draw them: plain solids along X, with no part of ours."""

import FreeCAD as App
import Part

V = App.Vector
X = V(1, 0, 0)


def rod(diameter, start, end, y=0, z=0):
    return Part.makeCylinder(diameter / 2, end - start, V(start, y, z), X)


def upright_rod(diameter, x, y, bottom, top):
    return Part.makeCylinder(diameter / 2, top - bottom, V(x, y, bottom))


def tube(bore, outside, length, x=0, y=0, z=0):
    ends = x - length / 2, x + length / 2
    return rod(outside, *ends, y, z).cut(rod(bore, *ends, y, z))


def box(xs, ys, zs):
    return Part.makeBox(xs[1] - xs[0], ys[1] - ys[0], zs[1] - zs[0], V(xs[0], ys[0], zs[0]))


def show(doc, *shapes, name="Solid", pose=None):
    """An object for each shape. A pose goes into the geometry, as an exporter would put it."""
    objects = []
    for shape in shapes:
        objects.append(doc.addObject("Part::Feature", name))
        if pose is not None:
            shape = shape.copy()
            shape.transformShape(pose.toMatrix(), True)
        objects[-1].Shape = shape
    doc.recompute()
    return objects


def slide():
    """Four LM12 in a block on two 400 mm rods, between brackets 380 mm apart that stand on a base."""
    rods = [rod(12, -200, 200, y) for y in (-40, 40)]
    return {
        "Rod": rods,
        "Sleeve": [tube(12, 21, 30, x, y) for y in (-40, 40) for x in (-25, 25)],
        "Bracket": [box((x - 10, x + 10), (-60, 60), (-30, 15)).cut(rods) for x in (-190, 190)],
        "Base": [box((-200, 200), (-70, 70), (-40, -30))],
        "Block": [box((-40, 40), (-60, 60), (-15, 15)).cut([rod(21.2, -40, 40, y) for y in (-40, 40)])],
        "Plate": [box((-50, 50), (-60, 60), (15, 25))],
    }


def show_all(doc, shapes, pose=None):
    for name, group in shapes.items():
        show(doc, *group, name=name, pose=pose)
