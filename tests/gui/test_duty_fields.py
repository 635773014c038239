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
    "drive_stiffness": ("40", 40),
    "bushing_stiffness": ("200 N/mm", 200),
    "belt_tension": ("2 kgf", 19.6133),
    "lubricant": ("Oil", "oil"),
    "environment": ("Dirty", "dirty"),
    "machine": ("Machine tool", "machine tool"),
    "belt": ("GT2 9", "GT2 9 mm"),
    "drive_kind": ("Belt", "belt"),
    "method": ("Elastic", "elastic"),
}
CLICKED = {"open_belt": "open_belt", "estimate_masses": "estimate_masses", "reversed": "Reversed"}


def test_every_setting_can_be_set_and_cancel_takes_all_back(doc):
    axis = small_slide(doc)
    before = settings_of(axis)
    open_panel(axis)
    turn_to("Duty")
    for fold in ("moreDuty", "drive", "arrangement"):
        click(widget(fold))
    enter(**{name: text for name, (text, _) in TYPED.items() if name != "method"})
    for name in (*CLICKED.values(), "UseDrivePoint", "UseToolPoint", "Annotated"):
        click(widget(name))
    pause()
    enter(drive_atY="25", tool_atZ="80", gravityY="-9,81", gravityZ="0")
    assert api.check(axis).drive_point == pytest.approx((0, 25, 0))
    assert (axis.ToolPoint.z, tuple(axis.Gravity)) == (80, (0, -9.81, 0))
    assert kinds.objects_of_kind(doc, kinds.LABEL)
    click(widget("ShaftsMove"))
    enter(method="Elastic")
    expected = {**{name: value for name, (_, value) in TYPED.items()}, **dict.fromkeys((*CLICKED, "shafts_move"), True)}
    assert (set(expected), settings_of(axis)) == (set(SETTINGS), pytest.approx(expected))
    cancel()
    assert (settings_of(axis), axis.UseDrivePoint, doc.UndoCount) == (before, False, 0)
    assert not kinds.objects_of_kind(doc, kinds.LABEL)
