"""Loads and deflections against CalculiX. Without `ccx` these tests fail."""

from dataclasses import replace

import numpy as np
import pytest
from support.calculix_axis import solve_with_calculix
from support.elastic_axes import axis, shaft, slide, with_bushings, with_skew

from linear_bearing_wb.calc.check import check
from linear_bearing_wb.calc.contact.equilibrium import ElasticAxis
from linear_bearing_wb.calc.model import Force, Mass, Support


def four_on_pinned_rods():
    model = slide("LM12UU", masses=(Mass("Load", 8, (15, 10, 40)),), forces=(Force("Cut", (20, 30, 0), (0, 0, 80)),))
    return with_bushings(replace(model, tool_at=(30, 20, 80)), row_angle=1.2)


def three_long_on_clamped_rods_with_clearance():
    rods = [shaft(8, -25, 0, 350, "clamped"), shaft(8, 25, 10, 350, "clamped")]
    model = axis("LM8LUU", rods, [(0, -30), (0, 30), (1, 5)], masses=(Mass("Head", 3, (10, 45, -20)),))
    return with_bushings(replace(model, tool_at=(0, 45, -60)), row_angle=0.3, clearance=0.004)


def six_with_preload_and_skew():
    hollow = shaft(20, 80, 0, 700, bore=12)
    overhung = replace(shaft(20, -80, 0, 700), supports=(Support("A", -360, -340, True), Support("B", 290, 310)))
    places = [(on, x) for on in (0, 1) for x in (-90, 0, 70)]
    loads = {"masses": (Mass("Table", 40, (20, -15, 60)),), "forces": (Force("Cut", (-100, 150, 50), (60, 0, 120)),)}
    model = axis("LM20UU", [overhung, hollow], places, tool_at=(60, 30, 120), **loads)
    return with_skew(with_bushings(model, row_angle=0.7, clearance=-0.001), (2e-4, -1e-4))


def differences(model, index, folder):
    """Each as a share of the largest value of its kind."""
    result = check(model)
    case = result.cycle.rest_cases[0]
    theirs = solve_with_calculix(model, result.cycle.positions[index], folder)
    states = ElasticAxis(model, result.cycle).over_cycle(np.array([b.row_angle for b in model.bushings]))
    curves = [np.linalg.norm(s.bending.deflection()[case, index], axis=-1).max() for s in result.shafts]
    shift, turn = np.split(states.carriage[case, index], [2])
    pairs = {
        "forces": (result.solution.loads.forces[case, index], theirs.forces),
        "moments": (result.solution.loads.moments[case, index], theirs.moments),
        "ball loads": (states.ball_loads[case, index], np.array(theirs.ball_loads)),
        "shaft deflections": (np.array(curves), theirs.shaft_deflections),
        "tool": (shift + np.cross(turn, np.subtract(model.tool_at, model.centroid))[1:], theirs.tool),
    }
    return {name: np.abs(ours - other).max() / np.abs(other).max() for name, (ours, other) in pairs.items()}


@pytest.mark.parametrize("index", [0, 7])
@pytest.mark.parametrize(
    "layout", [four_on_pinned_rods, three_long_on_clamped_rods_with_clearance, six_with_preload_and_skew]
)
def test_within_one_percent_of_calculix(layout, index, tmp_path):
    found = differences(layout(), index, tmp_path)
    print({name: f"{100 * share:.2f} %" for name, share in found.items()})
    assert max(found.values()) < 0.01, found
