"""Small documents with a driven axis, whose moving mass is exactly as given."""

import FreeCAD as App

from linear_bearing_wb import api

G = 9.80665
LIFT = (-G, 0, 0)


def along_x(x, y=0.0):
    return App.Placement(App.Vector(x, y, 0), App.Rotation(App.Vector(1, 1, 1), 120))


def driven(doc, kg, rail=400, block="HGH20CA", **settings):
    """Four blocks on two rails along X. Unless the settings say otherwise, they run with next to no friction."""
    part, blocks = api.find_part(block), []
    for y in (-60, 60):
        api.add_support(doc, part.rail, along_x(0, y), length=rail)
        blocks += [api.add_bushing(doc, block, along_x(x, y)) for x in (-45, 45)]
    axis = api.add_axis(doc, blocks, **{"friction": 1e-9, "seal_drag": 1e-9, "rigid_frame": True, **settings})
    api.add_mass(axis, kg - 4 * part.mass_kg, api.check(axis).drive_point)
    return axis


def as_json(axis, **settings):
    api.set_axis(axis, **settings)
    return api.check(axis).as_dict()


def severities(result):
    """Of a result's JSON: the worst severity of each finding, by its code."""
    return {finding["code"]: finding["severity"] for finding in reversed(result["findings"])}


def doubts(result):
    return {code: severity for code, severity in severities(result).items() if severity != "info"}
