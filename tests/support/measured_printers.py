"""Eight axes of real printers, as documents, with the frequencies at which their owners find them to ring.

Prusa's are the input shaper's defaults in its firmware. The SV06's are from an accelerometer (Marlin's configurations,
pull request 1098), and the Voron's are one owner's saved results (AndrewEllis93's backup). Every mass is an estimate.
"""

from typing import NamedTuple

import FreeCAD as App
import Part
from support.driven_axes import along_x

from linear_bearing_wb import api


class PrinterAxis(NamedTuple):
    name: str
    measured: tuple  # the lowest and the highest Hz
    kg: float
    belt_length: float
    current: float = 0.0  # A, in the MINI's motor; 0 for the Voron


PRINTER_AXES = (
    PrinterAxis("Prusa MINI X", (118.2, 118.2), 0.162, 561, 0.35),
    PrinterAxis("Prusa i3 X", (50.7, 50.7), 0.548, 880, 0.3),
    PrinterAxis("Prusa i3 Y", (40.6, 40.6), 0.998, 650, 0.37),
    PrinterAxis("Sovol SV06 X", (55, 57), 0.548, 880, 0.3),
    PrinterAxis("Sovol SV06 Y", (43, 45), 1.148, 650, 0.37),
    PrinterAxis("Voron 2.4 350 X", (51, 62), 0.554, 1870),
    PrinterAxis("Voron 2.4 350 Y", (34, 43), 1.252, 1870),
    PrinterAxis("Prusa MINI Y", (32.8, 32.8), 0.668, 496, 0.35),
)


def built(doc, printer):
    """The guides are a stand-in, and the mass sits where the belt pulls, so only the drive decides."""
    api.add_support(doc, "MGNR12", along_x(0), length=400)
    block = api.add_bushing(doc, "MGN12H", along_x(0))
    axis = api.add_axis(doc, [block], stroke=180, speed=0.15, acceleration=3, rigid_frame=True)
    api.add_mass(axis, printer.kg - api.find_part("MGN12H").mass_kg, api.check(axis).drive_point)
    api.set_axis(axis, belt="GT2 6 mm", belt_length=printer.belt_length)
    if printer.current:
        api.set_axis(axis, pulley_teeth=16, motor="Prusa MINI", motor_current=printer.current)
    else:
        api.set_axis(axis, pulley_teeth=20, motor="NEMA 17 48 mm", motor_torque=0.4, corexy=True)
    return axis


def mini_arm(doc, z_rods_apart=40):
    """The X axis of the Prusa MINI: two 8 mm rods that stand out from the Z carriage, with a printed end piece.

    The bushings and the belt are those of Prusa's parts list. The lengths, spacings and masses are estimates.
    """
    upright, printer = App.Rotation(), PRINTER_AXES[0]

    def level(x, z):
        return App.Placement(App.Vector(x, 0, z), App.Rotation(App.Vector(0, 1, 0), 90))

    for z in (-20, 20):
        api.add_shaft(doc, 8, 280, level(0, z))
        api.add_support(doc, "SK8", level(15, z), clamped=True)
    end = doc.addObject("Part::Feature", "EndPiece")
    bores = [Part.makeCylinder(4, 20, App.Vector(260, 0, z), App.Vector(1, 0, 0)) for z in (-20, 20)]
    end.Shape = Part.makeBox(25, 20, 60, App.Vector(260, -10, -30)).cut(bores)
    api.set_density(end, 1e9 * 0.04 / end.Shape.Volume)
    bushings = [api.add_bushing(doc, "LM8UU", level(150, z)) for z in (-20, 20)]
    x = api.add_axis(doc, bushings, stroke=180, belt="GT2 6 mm", belt_length=printer.belt_length)
    api.add_mass(x, printer.kg - 2 * api.find_part("LM8UU").mass_kg, (150, 0, 0))
    sleeves = []
    for along in (15 - z_rods_apart / 2, 15 + z_rods_apart / 2):
        api.add_shaft(doc, 10, 320, App.Placement(App.Vector(along, 40, -160), upright))
        for z in (-150, 150):
            api.add_support(doc, "SK10", App.Placement(App.Vector(along, 40, z), upright), clamped=True)
        sleeves.append(api.add_bushing(doc, "LM10LUU", App.Placement(App.Vector(along, 40, 0), upright)))
    z_axis = api.add_axis(doc, sleeves, [x, end], stroke=180)
    api.add_mass(z_axis, 0.6, (15, 40, 0))
    return x
