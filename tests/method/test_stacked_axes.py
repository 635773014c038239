"""Y carries all of X, at X's worst position."""

import math

import FreeCAD as App
import pytest
from pytest import approx
from support.bench import Bench, G, V, peaks

from linear_bearing_wb import api

GRAVITY = (0, 0, -G)
PAYLOAD, STROKE = 5.0, 200.0
RIDING = PAYLOAD + 0.27 + 4 * 0.0315
STANDING = 2 * 7850e-9 * math.pi * 36 * 414 + 4 * 0.030
LOWER = 1.188 + 4 * 0.087


@pytest.fixture
def machine(doc):
    """The upper axis lies across the lower one, 70 mm above it."""
    lower = Bench(doc).rails("LM20UU")
    upper = Bench(doc, App.Placement(V(0, 0, 70), App.Rotation(V(0, 0, 1), 90)))
    upper.rails("LM12UU", xs=(-30, 30), ys=(-30, 30), span=400)
    upper.top = upper.plate((100, 100, 10), (0, 0, 20))
    upper.made = upper.axis([upper.top], gravity=GRAVITY, stroke=STROKE)
    api.add_mass(upper.made, PAYLOAD, upper.point(0, 0, 30))
    lower.top = lower.plate((100, 440, 10), (0, 0, 30))
    return lower, upper


def expected_peak():
    return (RIDING + STANDING + LOWER) * G / 4 + RIDING * G * (STROKE / 2) / (2 * 200)


@pytest.mark.parametrize("listed", ["axis", "supports", "shafts", "everything", "nothing but standing on the plate"])
def test_the_lower_axis_carries_the_upper_at_its_worst(doc, machine, listed):
    lower, upper = machine
    members = {
        "axis": [upper.made],
        "supports": upper.supports,
        "shafts": upper.shafts,
        "everything": [*upper.bushings, upper.top, *upper.shafts, *upper.supports],
    }.get(listed, [])
    if not members:
        lower.top.Placement.Base.z = 70 - 23 - 10
    result = lower.check([lower.top, *members], gravity=GRAVITY)
    assert result.moving_mass == approx(RIDING + STANDING + LOWER)
    assert peaks(result) == approx([expected_peak()] * 4)
    assert [b.mean_load for b in result.bushings] == approx([expected_peak()] * 4)
    assert api.check(upper.made).moving_mass == approx(RIDING)


def test_an_axis_that_is_only_near_is_not_carried(machine):
    lower, _ = machine
    assert lower.check([lower.top], gravity=GRAVITY).moving_mass == approx(LOWER)


def test_the_upper_axis_s_inertia_raises_the_peak(machine):
    lower, upper = machine
    api.set_axis(upper.made, acceleration=10, speed=0.5)
    result = lower.check([lower.top, upper.made], gravity=GRAVITY)
    tipping = 10 * (PAYLOAD * 100 + 0.27 * 90 + 4 * 0.0315 * 70) / (2 * 200)
    assert peaks(result) == approx([math.hypot(expected_peak() + tipping, 10 * RIDING / 4)] * 4)


def test_a_change_to_the_upper_axis_reaches_the_lower(doc, machine):
    lower, upper = machine
    axis = lower.axis([lower.top, *upper.supports], gravity=GRAVITY)
    doc.Mass.Mass = PAYLOAD + 1
    doc.recompute()
    assert axis.MovingMass == approx(RIDING + STANDING + LOWER + 1)
    doc.removeObject(upper.made.Name)
    axis.Carriage = [lower.top]
    doc.recompute()
    assert axis.MovingMass == approx(LOWER)


def test_three_axes_deep(doc, machine):
    lower, upper = machine
    third = Bench(doc, App.Placement(V(0, 0, 140), App.Rotation(V(0, 0, 1), 90)))
    third.rails("LM8UU", xs=(-20, 20), ys=(-20, 20), span=200)
    top = third.axis(gravity=GRAVITY, stroke=60)
    api.add_mass(top, 2, third.point(0, 0, 0))
    upper.made.Carriage = [upper.top, top]
    result = lower.check([lower.top, top, upper.made], gravity=GRAVITY)
    riding, standing = 2 + 4 * 0.016, 2 * 7850e-9 * math.pi * 16 * 214 + 4 * 0.024
    added = (riding + standing) * G * (1 / 4 + 100 / 400) + riding * G * 30 / 400
    assert peaks(result) == approx([expected_peak() + added] * 4)
