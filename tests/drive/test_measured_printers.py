"""The frequency that the drive excites, against real printers."""

import math

import FreeCAD as App
import pytest
from pytest import approx
from support.driven_axes import as_json, doubts
from support.measured_printers import PRINTER_AXES, built, mini_arm

from linear_bearing_wb import api


@pytest.mark.parametrize("printer", PRINTER_AXES[:7], ids=lambda printer: printer.name)
def test_the_excited_frequency_is_within_15_per_cent(doc, printer):
    result = as_json(built(doc, printer), belt_tension=9)  # as slack as Voron's builders set it
    assert result["ringing"]["excited_Hz"] == approx(sum(printer.measured) / 2, rel=0.15)
    assert doubts(result) == {}


def test_the_carriage_and_the_rotor_are_two_masses_on_two_springs(doc):
    printer, radius = PRINTER_AXES[0], 0.032 / (2 * math.pi)
    belt, motor, rotor = 4 * 16_900 / 0.561, 50 * 0.49 * 0.35 / radius**2, 63.7e-7 / radius**2
    mean = (belt / printer.kg + (belt + motor) / rotor) / 2
    lowest = math.sqrt(mean - math.sqrt(mean**2 - belt * motor / (printer.kg * rotor))) / (2 * math.pi)
    assert as_json(built(doc, printer))["ringing"]["excited_Hz"] == approx(lowest, rel=1e-4)


def test_the_mini_s_arm_sways_along_y(doc):
    """Its measured 32.8 Hz lie between the figures for two spacings of the Z rods, which are guesses."""
    found = []
    for apart in (30, 60):
        mode = api.check(mini_arm(App.newDocument(), apart)).as_dict()["ringing"]["modes"][0]
        x, y, z = map(abs, mode["translation_mm"])
        assert (y > 3 * max(x, z), mode["excited"]) == (True, False)  # it turns about Z, 40 mm behind the rods
        found.append(mode["frequency_Hz"])
    assert found[0] < 32.8 < found[1] < 59.5
