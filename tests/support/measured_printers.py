"""Eight axes of real printers, as documents, with the frequencies at which their owners find them to ring.

Prusa's are the input shaper's defaults in its firmware. The SV06's are from an accelerometer (Marlin's configurations,
pull request 1098), and the Voron's are one owner's saved results (AndrewEllis93's backup). Every mass is an estimate.
"""

from typing import NamedTuple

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
