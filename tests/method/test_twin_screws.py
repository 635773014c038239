"""Screws in step and the guides share a moment as two springs in parallel."""

import math

import FreeCAD as App
import pytest
from pytest import approx
from support.bench import Bench, codes, peaks

W, ARM, PITCH, SPAN = 60.0, 100.0, 80.0, 400.0
EI = 206_000 * math.pi * 12**4 / 64
BUSHING = 20_000.0  # N/mm


def lift(doc, apart, each=None, **settings):
    """Four LM12UU on two pinned shafts, with the load to one side. `each` is one screw's stiffness in N/mm."""
    bench = Bench(doc).rails("LM12UU", xs=(-PITCH / 2, PITCH / 2), ys=(-150, 150), span=SPAN)
    screws = {"drive_at": [(0, -apart / 2, 0), (0, apart / 2, 0)], "drive_stiffness": each and 2 * each}
    return bench.check(force=(-W, 0, 0), at=(0, ARM, 0), stroke=1e-3, seal_drag=1e-9, **screws, **settings)


def share_of_the_guides(apart, each, bushing=BUSHING):
    """Under opposite forces, each half of a shaft is a beam on pins with one load, PITCH / 2 from its end."""
    half, b = SPAN / 2, PITCH / 2
    compliance = (half - b) ** 2 * b**2 / (3 * EI * half) + 1 / bushing
    guides, screws = 4 * b**2 / compliance, each * apart**2 / 2
    return guides / (guides + screws)


@pytest.mark.parametrize(("apart", "each"), [(300, 100), (300, 20_000), (30, 20_000), (10, 100_000)])
def test_the_shares_are_those_of_the_stiffnesses(doc, apart, each):
    result, share = lift(doc, apart, each, bushing_stiffness=BUSHING), share_of_the_guides(apart, each)
    assert peaks(result) == approx([share * W * ARM / PITCH / 2] * 4, rel=1e-3)
    couple = (1 - share) * W * ARM / apart
    assert [thrust for *_, thrust in result.drive.each] == approx([abs(W / 2 - couple), W / 2 + couple], abs=0.5)


def test_by_the_elastic_method_soft_screws_leave_the_moment_to_the_guides_too(doc):
    soft = lift(doc, 300, 0.01, method="elastic")
    loads = soft.solution.loads
    stations = [bushing.center[0] for bushing in soft.model.bushings]
    carried = loads.forces[0, 0, :, 0] @ stations + loads.moments[0, 0, :, 2].sum()
    assert abs(carried) == approx(W * ARM, rel=1e-3)


def test_one_motor_for_both_screws_does_not_soften_them(doc):
    def load(**motor):
        return peaks(lift(App.newDocument(), 300, 20_000, screw="T8x8", **motor))[0]

    assert load() == approx(load(motor="NEMA17", motor_count=1)) and load(motor="NEMA17") > 1.5 * load()


@pytest.mark.parametrize(("apart", "severity"), [(40, "warning"), (300, None)])
def test_screws_of_unknown_stiffness_are_a_warning_where_soft_ones_would_fail_the_guides(doc, apart, severity):
    assert codes(lift(doc, apart, min_static_safety=30)).get("screws_taken_as_rigid") == severity
