"""The models that the benchmark times."""

import FreeCAD as App
import Part

from linear_bearing_wb import api

V = App.Vector
ALONG_X = App.Rotation(V(0, 1, 0), V(0, 0, 1), V(1, 0, 0))
SPAN, SPACING, GAUGE, STROKE = 680.0, 160.0, 200.0, 400.0
FORCE, FORCE_AT = (0, 0, -200), (150, 130, 40)
PITCH = 1000.0  # between the axes of a machine


def add_slide(doc, y=0.0, with_axis=True):
    """Four LB20NY on two 20 mm shafts, with a plate and an overhung load. Returns the plate."""

    def placed(x, side):
        return App.Placement(V(x, y + side * GAUGE / 2, 0), ALONG_X)

    bushings = []
    for side in (-1, 1):
        api.add_shaft(doc, 20, SPAN + 20, placed(-SPAN / 2 - 10, side))
        for end in (-1, 1):
            api.add_support(doc, "SK20", placed(end * SPAN / 2, side))
            bushings.append(api.add_bushing(doc, "LB20NY", placed(end * SPACING / 2, side)))
    plate = doc.addObject("Part::Box", "Plate")
    plate.Length, plate.Width, plate.Height, plate.Placement.Base = 220, 260, 15, V(-110, y - 130, 25)
    api.set_density(plate, 2700)
    doc.recompute()
    if with_axis:
        axis = api.add_axis(doc, bushings, [plate], stroke=STROKE, cycles_per_minute=20, required_life_h=5000)
        api.add_load(axis, FORCE, V(*FORCE_AT) + V(0, y, 0))
    return plate


def long_carriage(count):
    """An elastic axis of `count` LM20UU on two shafts, with a support at each end."""
    doc, length = App.newDocument(), 60.0 * count / 2 + 400
    bushings = []
    for y in (-GAUGE / 2, GAUGE / 2):
        api.add_shaft(doc, 20, length, App.Placement(V(0, y, 0), ALONG_X))
        for x in (10, length - 10):
            api.add_support(doc, "SK20", App.Placement(V(x, y, 0), ALONG_X))
        bushings += [
            api.add_bushing(doc, "LM20UU", App.Placement(V(230 + 60 * i, y, 0), ALONG_X)) for i in range(count // 2)
        ]
    axis = api.add_axis(doc, bushings, stroke=200, cycles_per_minute=20, method="elastic")
    api.add_load(axis, FORCE, (length / 2, 30, 40))
    return axis


def _solid(doc, shape):
    doc.addObject("Part::Feature", f"Solid{len(doc.Objects)}").Shape = shape


def add_drawn_slide(doc, y):
    """The same slide as somebody else would draw it, in plain solids."""
    along = V(1, 0, 0)
    for side in (-1, 1):
        start = V(-SPAN / 2 - 10, y + side * GAUGE / 2, 0)
        shaft = Part.makeCylinder(10, SPAN + 20, start, along)
        _solid(doc, shaft)
        for end in (-1, 1):
            _solid(doc, Part.makeBox(20, 40, 50, V(end * SPAN / 2 - 10, start.y - 20, -30)).cut(shaft))
            _solid(doc, Part.makeCylinder(16, 42, V(end * SPACING / 2 - 21, start.y, 0), along).cut(shaft))
    _solid(doc, Part.makeBox(220, 260, 15, V(-110, y - 130, 16)))


def add_clutter(doc, y, count):
    """Drilled blocks, spacers and pins in the frame under a slide, each with a shape of its own."""
    for i in range(count):
        at = V(-300 + 40 * (i % 15), y - 200 + 35 * (i // 15), -100)
        pin = Part.makeCylinder(2 + i % 3, 30, at + V(10, 10, -5))
        others = Part.makeBox(20, 20, 10, at), Part.makeCylinder(8, 10, at + V(10, 10, 0))
        _solid(doc, pin if i % 3 == 2 else others[i % 3].cut(pin))


def machine(axes, solids, add):
    doc = App.newDocument()
    for i in range(axes):
        add(doc, i * PITCH)
        add_clutter(doc, i * PITCH, solids * (i + 1) // axes - len(doc.findObjects("Part::Feature")))
    doc.recompute()
    return doc
