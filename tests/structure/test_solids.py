"""Frames against a CalculiX mesh of the same solids. Without `ccx` these tests fail."""

import numpy as np
import pytest
from support import solid_frames
from support.calculix_solids import SolidDeck

from linear_bearing_wb import api

# The machine, the mesh's cell in mm, and the factors within which stiffness and frequency must agree
CASES = {
    "slotted extrusion": (solid_frames.slotted_extrusion, 100, 1.25, 1.12),
    "channel": (solid_frames.channel, 30, 1.3, 1.12),
    "twelve bars": (solid_frames.twelve_bars, 50, 1.25, 1.12),
    "router": (solid_frames.router, solid_frames.ROUTER_CELL, 1.3, 1.25),
}


@pytest.mark.parametrize("name", CASES)
def test_stiffness_and_frequency_are_those_of_the_solids(doc, name, tmp_path):
    make, cell, stiffness_factor, frequency_factor = CASES[name]
    deck = SolidDeck(make(), cell)
    compliance, lowest = deck.solve(tmp_path)
    stiffness = api.check(solid_frames.build(doc, make(), stroke=0.1)[-1]).stiffness
    ways = np.array(stiffness.tool.directions)
    ratios = 1000 * np.array(stiffness.tool.stiffnesses) * np.diag(ways @ compliance @ ways.T)
    by_world = ratios[np.abs(ways).argmax(axis=0)]
    print(
        f"{name}, {deck.bricks} bricks: X, Y, Z {by_world.round(2)}, frequency {stiffness.ringing.lowest / lowest:.2f}"
    )
    assert np.abs(np.log(ratios)).max() < np.log(stiffness_factor)
    assert abs(np.log(stiffness.ringing.lowest / lowest)) < np.log(frequency_factor)
