"""The drive's parts in the bill of materials."""

from pytest import approx
from support.driven_axes import LIFT, G, driven

from linear_bearing_wb import api
from linear_bearing_wb.report.bom.drive import drive_rows

TWO = [(0, -60, 0), (0, 60, 0)]


def listed(*axes):
    return [(row.part, row.quantity, row.size, row.verdict) for row in drive_rows(map(api.check, axes))]


def test_twin_screws_with_their_bearings_and_motors(doc):
    screw = {"screw": "SFU1605", "screw_mounting": "fixed-fixed", "screw_support": "BK12", "screw_overall_length": 450}
    axis = driven(doc, 40, gravity=LIFT, speed=0.05, drive_at=TWO, motor="17HS19-2004S1", **screw)
    assert listed(axis) == [
        ("Ball screw SFU1605 with nut", 2, "16 x 450 mm, lead 5 mm", "pass"),
        ("End bearing BK12", 4, "", None),
        ("Stepper 17HS19-2004S1", 2, "NEMA 17, 0.59 N m, 2 A", "pass"),
    ]
    row = drive_rows([api.check(axis)])[0]
    assert (row.peak_load, row.static_safety) == approx((20 * G, 29930 / (20 * G)), rel=0.01)


def test_the_two_axes_of_a_corexy_share_their_parts(doc):
    drive = {"belt": "GT2 6 mm", "belt_length": 1870, "corexy": True, "pulley_teeth": 20, "motor": "NEMA 17 48 mm"}
    x = driven(doc, 2, **drive)
    y = api.add_slide(doc, stroke=100, payload_kg=1, part="MGN12H")
    api.set_axis(y, **drive)
    assert [row[:3] for row in listed(x, y)] == [
        ("Belt GT2 6 mm", 2, "1870 mm long"),
        ("Pulley for GT2 6 mm", 2, "20 teeth"),
        ("Stepper NEMA 17 48 mm", 2, ""),
    ]


def test_a_failing_belt_fails_its_row_and_a_screw_without_a_lead_is_not_checked(doc):
    axis = driven(doc, 150, gravity=LIFT, belt="GT2 6 mm")
    assert listed(axis) == [("Belt GT2 6 mm", 1, "800 mm long", "fail")]
    api.set_axis(axis, belt=None, screw="SFU16")
    assert listed(axis) == [("Ball screw SFU16 with nut", 1, "16 x 400 mm, lead unknown", "not checked")]
