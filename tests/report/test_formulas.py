"""The printed numbers, worked out as a checker would, give the printed results."""

from dataclasses import replace

import pytest
from support.formulas import assert_adds_up_to
from support.report_axes import plain_slide, random_axis

from linear_bearing_wb.calc.check import check
from linear_bearing_wb.calc.model import Belt, Carrier, DrivePoint, Duty, Force, Mass, Pulley
from linear_bearing_wb.report.formulas.working import axis_formulas, bushing_formulas, shaft_formulas

AXES = [(seed, "catalogue") for seed in range(108)] + [(seed, "elastic") for seed in range(9)]
BUSHING_FIGURES = ("mean_load", "peak_load", "life_km", "life_h", "life_rotations", "torque_life_km", "static_safety")


@pytest.mark.parametrize(("seed", "method"), AXES)
def test_every_figure_can_be_redone(seed, method):
    result = check(random_axis(seed, method), second_opinion=False)
    assert_can_be_redone(result, method)


@pytest.mark.parametrize("seed", range(24))
def test_friction_belts_screws_and_carriers_can_be_redone(seed):
    method = "elastic" if seed % 6 == 0 else "catalogue"
    model = random_axis(seed, method)
    pulleys = Pulley((10, -80, 5), True), Pulley((-5, 85, 20), True)
    model = replace(
        model,
        duty=replace(model.duty, friction=0.1 if seed % 4 else None, seal_drag=1.0 if seed % 3 else None),
        belts=(Belt("Belt", 18.0, pulleys),) * (seed % 2),
        carriers=(Carrier("Below", (1.0, 3.0, 0.0), 0.3),) * (seed % 3 != 1),
        drives=(DrivePoint("Left", (0, -90, 30)), DrivePoint("Right", (0, 70, 40))),
    )
    assert_can_be_redone(check(model, second_opinion=False), method)


@pytest.mark.parametrize("drive", ["belt", "screw"])
def test_play_and_ringing_on_the_drive_can_be_redone(drive):
    model = plain_slide(masses=(Mass("Head", 2.0, (10, 20, 40)),), tool_at=(120, 30, 60))
    model = replace(model, bushings=tuple(replace(bushing, clearance=0.01) for bushing in model.bushings))
    if drive == "belt":
        pulleys = Pulley((-250, 0, 0)), Pulley((250, 0, 0))
        model = replace(model, belts=(Belt("Belt", 0, pulleys, axial_rigidity=16_900),))
    else:
        model = replace(model, drive_stiffness=300.0)
    result = check(model)
    tool, ringing = result.stiffness.tool, result.stiffness.ringing
    assert tool.play and ringing.along
    assert_adds_up_to(axis_formulas(result), [tool.play, tool.total, ringing.across, ringing.along, ringing.lowest])


def assert_can_be_redone(result, method):
    drive = result.drive
    figures = [result.moving_mass, result.displacement, result.required_life_km, result.relubrication_h]
    figures.append(drive.binding_margin)
    assert_adds_up_to(axis_formulas(result), [*figures, drive.friction, drive.peak_thrust, drive.rms_thrust])
    for i, bushing in enumerate(result.bushings):
        figures = [getattr(bushing, name) for name in (*BUSHING_FIGURES, "moment_safety", "stiffness", "dn")]
        assert_adds_up_to(bushing_formulas(result, i), figures)
    for i, shaft in enumerate(result.shafts):
        figures = [
            shaft.max_deflection,
            shaft.max_slope,
            shaft.max_tilt * (method == "catalogue"),
            shaft.max_stress,
            shaft.stress_safety,
        ]
        assert_adds_up_to(shaft_formulas(result, i), figures)


def test_a_plain_slide_reads_as_the_catalogue_does():
    result = check(plain_slide(forces=(Force("Load", (0, 0, -400), (20, 0, 0)),), duty=Duty(100, load_factor=1.2)))
    lines = {formula.symbolic.split()[0]: formula.line for formula in bushing_formulas(result, 1)}
    assert lines["Pz"].endswith("= (-400) / 4 - 8000 × 40 / 6400 = -150 N")
    assert lines["L"].startswith("L = a1 × Lb × (fH × fT × fC × C / (fW × Pm))^p = 1 × 50 × (1 × 1 × 1 × ")


def test_no_load_divides_nothing_by_zero():
    result = check(plain_slide())
    assert_adds_up_to([*axis_formulas(result), *bushing_formulas(result, 0), *shaft_formulas(result, 0)], [])


def test_no_figures_no_formulas():
    result = check(plain_slide(duty=Duty(100, cycles_per_minute=600, speed=0.1)))
    assert axis_formulas(result) == bushing_formulas(result, 0) == shaft_formulas(result, 0) == []
