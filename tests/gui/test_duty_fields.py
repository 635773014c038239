"""Every setting of an axis has its field in the axis panel."""

import pytest
from support.driving import cancel, click
from support.panels import enter, pause, small_slide, turn_to, widget

from linear_bearing_wb import api, kinds
from linear_bearing_wb.axes.settings import SETTINGS, settings_of
from linear_bearing_wb.gui.panels.axis.panel import open_panel

TYPED = {
    "stroke": ("8 in", 203.2),
    "cycles_per_minute": ("12", 12),
    "speed": ("15 m/min", 0.25),
    "acceleration": ("3 m/s2", 3),
    "deceleration": ("0.5 g", 4.903325),
    "dwell": ("500 ms", 0.5),
    "rpm": ("6 rpm", 6),
    "load_factor": ("1,2", 1.2),
    "reliability": ("95 %", 95),
    "temperature": ("104 °F", 40),
    "friction": ("0.004", 0.004),
    "seal_drag": ("1.5", 1.5),
    "required_life_h": ("7000 hours", 7000),
    "min_static_safety": ("2.5", 2.5),
    "max_deflection": ("300 um", 0.3),
    "max_displacement": ("10 thou", 0.254),
    "min_frequency": ("20 Hz", 20),
    "stroke_start": ("0", 0),
    "bushing_stiffness": ("200 N/mm", 200),
    "bed": ("2040", "2040"),
    "bed_span": ("30 cm", 300),
    "lubricant": ("Oil", "oil"),
    "environment": ("Dirty", "dirty"),
    "machine": ("Machine tool", "machine tool"),
    "method": ("Elastic", "elastic"),
}
# The fields of a belt and of a screw stay in sight together, as long as each has a value.
DRIVE_NAMES = {"belt": ("GT2 9", "GT2 9 mm"), "screw": ("SFU1605", "SFU1605")}
DRIVE_TYPED = {
    "drive_kind": ("Belt", "belt"),
    "drive_stiffness": ("40", 40),
    "belt_tension": ("2 kgf", 19.6133),
    "belt_length": ("0.9 m", 900),
    "pulley_teeth": ("16", 16),
    "screw_mounting": ("Both fixed", "fixed-fixed"),
    "screw_length": ("450", 450),
    "screw_overall_length": ("500", 500),
    "screw_support": ("BK12", "BK12"),
    "screw_lead": ("10", 10),
    "screw_diameter": ("16", 16),
    "screw_root_diameter": ("13", 13),
    "screw_dynamic_rating": ("7 kN", 7000),
    "screw_static_rating": ("12 kN", 12000),
    "screw_friction": ("0.005", 0.005),
    "nut_stiffness": ("20 kgf/um", 196.133),
    "nut_preload": ("300", 300),
    "screw_support_stiffness": ("90", 90),
    "motor": ("NEMA 17 48 mm", "NEMA 17 48 mm"),
    "motor_current": ("800 mA", 0.8),
    "motor_count": ("2", 2),
    "gear_ratio": ("2.5", 2.5),
    "motor_torque": ("45 N cm", 0.45),
    "rotor_inertia": ("0.082 kg cm^2", 82),
    "max_motor_speed": ("900 rpm", 900),
    "max_inertia_ratio": ("10", 10),
}
DRIVE_CLICKED = ("open_belt", "corexy")
CLICKED = {"rigid_frame": "rigid_frame", "estimate_masses": "estimate_masses", "reversed": "Reversed"}


def test_every_setting_can_be_set_and_cancel_takes_all_back(doc):
    axis = small_slide(doc)
    before = settings_of(axis)
    open_panel(axis)
    turn_to("Drive")
    for fold in ("ownScrew", "moreMotor", "drive"):
        click(widget(fold))
    for typed in (DRIVE_NAMES, DRIVE_TYPED):
        enter(**{name: text for name, (text, _) in typed.items()})
    for name in (*DRIVE_CLICKED, "UseDrivePoint"):
        click(widget(name))
    pause()
    enter(drive_atY="25")
    turn_to("Duty")
    for fold in ("moreDuty", "frame", "arrangement"):
        click(widget(fold))
    enter(**{name: text for name, (text, _) in TYPED.items() if name != "method"})
    for name in (*CLICKED.values(), "UseToolPoint", "Annotated"):
        click(widget(name))
    pause()
    enter(tool_atZ="80", gravityY="-9,81", gravityZ="0")
    assert api.check(axis).drive_point == pytest.approx((0, 25, 0))
    assert (axis.ToolPoint.z, tuple(axis.Gravity)) == (80, (0, -9.81, 0))
    assert kinds.objects_of_kind(doc, kinds.LABEL)
    click(widget("ShaftsMove"))
    enter(method="Elastic")
    expected = {name: value for name, (_, value) in {**TYPED, **DRIVE_NAMES, **DRIVE_TYPED}.items()}
    expected.update(dict.fromkeys((*CLICKED, *DRIVE_CLICKED, "shafts_move"), True))
    assert (set(expected), settings_of(axis)) == (set(SETTINGS), pytest.approx(expected))
    cancel()
    assert (settings_of(axis), axis.UseDrivePoint, doc.UndoCount) == (before, False, 0)
    assert not kinds.objects_of_kind(doc, kinds.LABEL)
