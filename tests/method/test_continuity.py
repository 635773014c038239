"""A move of 0.1 mm changes a life by no more than a maker's own factor."""

import random
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from support.layouts import BALL_BUSHINGS, OTHERS, layout

from linear_bearing_wb.calc.check import check
from linear_bearing_wb.calc.loads.sharing import load_about_centroid
from linear_bearing_wb.calc.model import AxisModel, Bushing, Duty, Force
from linear_bearing_wb.calc.model.layout import tracks_of
from linear_bearing_wb.parts.catalogue import find_part

WITHOUT_A_STEP = 1.35
NAMES = (*BALL_BUSHINGS, *OTHERS)


def figures(model):
    result = check(model, positions=5, second_opinion=False, stiffness=False)
    assert result.has_figures, result.findings
    return result


def moved(model, which, dx):
    return replace(
        model,
        bushings=tuple(
            replace(b, center=(b.center[0] + dx, *b.center[1:])) if i in which else b
            for i, b in enumerate(model.bushings)
        ),
    )


def without_contact_factor(result):
    """The shortest life, and the least static safety, with the makers' one step taken out."""
    loaded = [b for b in result.bushings if b.peak_load]
    lives = [b.life_km / b.factors.contact**b.part.life_exponent for b in loaded if b.life_km]
    return min(lives, default=None) if result.life_km else None


@pytest.mark.parametrize("seed", range(3 * len(NAMES)))
def test_across_every_threshold(seed):
    model, rng = layout(seed, NAMES), random.Random(seed)
    length, track = model.bushings[0].length, tracks_of(model.bushings)[0]
    which, steps = set(track), [0.1, 0.5, 1.0, rng.uniform(0, 1)]  # staggers of one guide, in lengths
    offset = model.bushings[-1].center[0] - model.bushings[track[-1]].center[0]
    if len(track) > 1 and seed % 3:
        which, steps = {track[-1]}, [1.1, 4 / 3, 2.0, rng.uniform(1.1, 1.33)]  # pitches
        offset = model.bushings[track[-2]].center[0] - model.bushings[track[-1]].center[0]
    for step in steps:
        one, other = (figures(moved(model, which, offset + step * length + dx)) for dx in (-0.05, 0.05))
        lives = without_contact_factor(one), without_contact_factor(other)
        if None not in lives and min(lives) < 1e9:
            assert max(lives) / min(lives) < WITHOUT_A_STEP, (step, lives)


@pytest.mark.parametrize("seed", range(3 * len(NAMES)))
def test_the_loads_balance(seed):
    model = layout(seed, NAMES)
    result = figures(model)
    loads = result.solution.loads
    forces = np.concatenate([np.zeros((*loads.forces.shape[:-1], 1)), loads.forces], axis=-1)
    arms = np.array([bushing.center for bushing in model.bushings]) - model.centroid
    total = np.concatenate([loads.forces.sum(axis=2), (np.cross(arms, forces) + loads.moments).sum(axis=2)], axis=-1)
    assert total == approx(load_about_centroid(model, result.cycle), abs=1e-4)


@pytest.mark.parametrize("off", [0.0, 0.02, 0.4])
def test_blocks_a_hair_out_of_line_on_one_rail_have_no_lever_for_roll(off):
    part = find_part("MGN12H")
    blocks = Bushing("A", part, (-50.0, 0.0, 0.0), None), Bushing("B", part, (50.0, off, 0.0), None)
    load = Force("Load", (0.0, 0.0, -100.0), (30.0, 40.0, 0.0))
    result = figures(AxisModel("Axis", blocks, (), forces=(load,), gravity=(0, 0, 0), duty=Duty(stroke=100)))
    assert [b.peak_force[2] for b in result.bushings] == approx([-20, -80], abs=5 * off + 1e-6)
    assert [b.peak_moment[0] for b in result.bushings] == approx([2000, 2000], rel=0.01)


@pytest.mark.parametrize(("name", "coefficient"), [("KH0824", 3 / 24), ("LM8LUU", 0.302 / 2), ("LM8UU", 0.128)])
def test_no_touching_pair_escapes_as_a_lever(name, coefficient):
    part = find_part(name)
    model = layout(1, BALL_BUSHINGS)
    pair = tuple(Bushing(f"B{side}", part, (side * part.length / 2, 0.0, 0.0), 0) for side in (-1, 1))
    load = Force("Lift", (-10.0, 0.0, 0.0), (0.0, 0.0, 50.0))
    result = figures(AxisModel("Axis", pair, model.shafts[:1], forces=(load,), gravity=(0, 0, 0), duty=Duty(stroke=5)))
    assert [b.peak_load for b in result.bushings] == approx([coefficient * 500] * 2)
    assert ("moment_estimated" in [finding.code for finding in result.findings]) == (name == "KH0824")
