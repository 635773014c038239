"""Whole axes: against the catalogue method where the two must agree, closed forms, and symmetries."""

import itertools
import json
import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from support.elastic_axes import WEIGHTLESS, axis, shaft, slide, stiff_slide, with_bushings, with_skew

from linear_bearing_wb.calc.check import check
from linear_bearing_wb.calc.contact import newton
from linear_bearing_wb.calc.model import Duty, Force, Frame, Mass

TABLE = (Mass("Table", 10.0, (10.0, 15.0, 40.0)),)


def codes(result):
    return [finding.code for finding in result.findings]


@pytest.mark.parametrize("part", ["LM8UU", "LM20UU", "LB30NY", "L1740.020", "SC12UU"])
def test_stiff_shafts_and_a_symmetric_load_give_the_catalogue_figures(part):
    result = check(stiff_slide(part))
    assert [b.peak_load for b in result.bushings] == approx([100] * 4, rel=1e-4)
    assert result.life_km == approx(result.catalogue.life_km, rel=1e-3)
    assert result.static_safety == approx(result.catalogue.static_safety, rel=1e-3)
    assert (result.method, result.catalogue.method) == ("elastic", "catalogue")


def test_the_contact_factor_applies_to_both_methods():
    result = check(stiff_slide("LM20UU", pitch=42.0))
    assert result.life_km == approx(50 * (0.81 * 863 / 150) ** 3, rel=1e-3)


def test_a_rail_does_not_bend():
    result = check(
        slide("LM25UU-OP", held="rail", forces=(Force("Load", (0, 0, -400), (0, 0, 0)),), gravity=WEIGHTLESS)
    )
    assert result.max_deflection == 0
    assert result.life_km == approx(50 * (980 / 150) ** 3, rel=1e-3)


def test_slope_costs_life_unless_the_bushing_aligns_itself():
    plain = [check(slide(span=span, masses=TABLE)) for span in (200, 300, 500)]
    factors = [min(b.slope_factor for b in result.elastic.bushings) for result in plain]
    assert 1 > factors[0] > factors[1] > factors[2]
    assert plain[2].life_km < 0.2 * plain[2].catalogue.life_km
    assert {"hertz_stress", "balls_estimated"} <= set(codes(plain[2]))
    assert any("slope factor" in reason for reason in plain[2].elastic.reasons)
    aligning = check(slide("L1740.012", span=500, masses=(Mass("Table", 10.0, (0, 0, 40)),)))
    assert min(b.slope_factor for b in aligning.elastic.bushings) > 0.95
    assert aligning.life_km == approx(aligning.catalogue.life_km, rel=0.1)


def test_the_factors_account_for_the_life():
    result = check(with_bushings(slide(masses=TABLE, duty=Duty(load_factor=1.2)), clearance=-0.001, row_angle=1.0))
    for detail, figures in zip(result.elastic.bushings, result.bushings):
        rating = 412 * detail.row_factor * detail.slope_factor
        assert figures.life_km == approx(50 * (rating / (1.2 * figures.mean_load)) ** 3)


def test_displacement_and_stiffness_are_those_of_the_beam():
    """Self-aligning bushings are point loads: two on a pinned span give P a^2 (2a + 3b) / 6 E I under each."""
    model = slide("L1740.012", 600, 100, forces=(Force("Load", (0, 0, -100), (0, 0, 0)),), gravity=WEIGHTLESS)
    tool = check(model).elastic.tool
    per_newton = 250**2 * (2 * 250 + 3 * 100) / (6 * 206_000 * math.pi * 12**4 / 64) / 4
    assert tool.displacement_vector == approx((0, 0, -100 * per_newton), rel=3e-3, abs=1e-3)
    assert tool.stiffnesses[1:] == approx([1e-3 / per_newton] * 2, rel=5e-3)
    assert tool.stiffnesses[0] is None


def test_preload_stiffens_and_the_comparison_is_the_axis_without_it():
    model = stiff_slide(load=(0, 0, -20))
    preloaded, plain = check(with_bushings(model, clearance=-0.003)), check(model)
    (other,) = preloaded.elastic.comparisons
    assert other.code == "no_preload"
    assert (other.life_km, other.stiffness) == approx((plain.life_km, plain.elastic.tool.stiffness))
    assert preloaded.elastic.tool.stiffness > 2 * other.stiffness
    assert preloaded.life_km < other.life_km


def test_shafts_out_of_parallel_cost_life():
    model = stiff_slide()
    skewed = check(with_skew(model, (2e-4, 0.0)))
    other = next(c for c in skewed.elastic.comparisons if c.code == "parallel_shafts")
    assert other.life_km == approx(skewed.catalogue.life_km, rel=1e-3)
    assert skewed.life_km < other.life_km / 2


def test_shafts_that_lean_alike_are_parallel():
    model = stiff_slide()
    leaning = replace(model, shafts=tuple(replace(s, skew=(2e-4, 1e-4)) for s in model.shafts))
    assert check(leaning).life_km == approx(check(model).life_km, rel=1e-4)


def test_moving_shafts_load_the_bushings_as_fixed_ones_do_under_the_opposite_force():
    def middle(sign, shafts_move):
        force = Force("Load", (0, sign * 40, sign * -90), (30, 10, 50))
        model = slide("LM20UU", forces=(force,), gravity=WEIGHTLESS, shafts_move=shafts_move)
        solution = check(with_bushings(model, row_angle=0.4)).solution
        return solution.static[0, 10], sign * solution.loads.forces[0, 10]

    for moving, fixed in zip(middle(1, True), middle(-1, False)):
        assert moving == approx(fixed, rel=1e-4)


def test_moving_shafts_sag_as_the_catalogue_method_has_it_where_the_bushings_align():
    ram = slide("L1740.012", 700, 120, "one end", masses=(Mass("Head", 1.0, (-355, 0, 0)),), shafts_move=True)
    result = check(replace(ram, tool_at=(-355.0, 0.0, 0.0)))
    assert result.displacement > 0.5
    assert result.displacement == approx(result.catalogue.displacement, rel=0.02)


def test_turning_the_axis_about_its_travel_changes_nothing():
    model = slide("LM20UU", masses=TABLE, duty=Duty(speed=0.5, acceleration=5.0), tool_at=(5.0, 20.0, 60.0))
    turn = Frame(y=(0, math.cos(0.7), math.sin(0.7)), z=(0, -math.sin(0.7), math.cos(0.7))).world_vector
    turned = replace(
        model,
        bushings=tuple(replace(b, center=turn(b.center)) for b in model.bushings),
        shafts=tuple(replace(s, y=turn((0, s.y, s.z))[1], z=turn((0, s.y, s.z))[2]) for s in model.shafts),
        masses=tuple(replace(mass, at=turn(mass.at)) for mass in model.masses),
        gravity=turn(model.gravity),
        tool_at=turn(model.tool_at),
    )
    one, other = check(model), check(turned)
    for figure in ("life_km", "static_safety", "displacement"):
        assert getattr(one, figure) == approx(getattr(other, figure), rel=1e-4)


def test_free_rows_are_in_their_worst_position_for_life_and_for_a_short_peak():
    blow = Force("Blow", (0, 150, -50), (0, 0, 10), when="out", start=0.33, end=0.35)
    model = slide(span=250, masses=TABLE, forces=(blow,))
    free = check(model)
    fixed = [check(with_bushings(model, row_angle=angle)) for angle in np.radians(np.arange(0, 90, 10))]
    assert free.life_km == approx(min(result.life_km for result in fixed), rel=0.03)
    assert free.static_safety == approx(min(result.static_safety for result in fixed), rel=0.02)

    best = free.elastic.bushings
    turned = replace(
        model, bushings=tuple(replace(b, row_angle=d.best_row_angle) for b, d in zip(model.bushings, best))
    )
    assert [b.life_km for b in check(turned).bushings] == approx([d.best_life_km for d in best], rel=1e-3)
    assert min(d.best_life_km for d in best) > 0.97 * max(result.life_km for result in fixed)


def test_a_lone_shaft_leaves_the_torque_out_and_has_no_stiffness_beside_it():
    model = axis("LM12UU", [shaft(12)], [(0, -40), (0, 40)], masses=TABLE, tool_at=(0.0, 30.0, 0.0))
    result = check(model)
    assert "free_to_turn" in codes(result)
    assert result.solution.loads.forces[..., 1].sum(axis=-1) == approx(-result.moving_mass * 9.80665, rel=1e-5)
    assert result.elastic.tool.stiffnesses[2] == 0


@pytest.mark.parametrize("clearance", [0.0, 0.01])
def test_no_load(clearance):
    result = check(with_bushings(slide(gravity=WEIGHTLESS), clearance=clearance))
    assert all(b.is_unloaded and b.life_km is None for b in result.bushings)
    assert result.displacement == 0
    json.dumps(result.as_dict(), allow_nan=False)


def test_a_bushing_lifts_off_inside_its_clearance():
    rods = [shaft(20, y, modulus=1e13) for y in (-50, 50)]
    places = list(itertools.product((0, 1), (-60, 0, 60)))
    model = axis("LM20UU", rods, places, forces=(Force("Load", (0, 0, -400), (0, 0, 0)),), gravity=WEIGHTLESS)
    loose = tuple(replace(b, clearance=0.0 if b.center[0] else 0.05) for b in model.bushings)
    result = check(replace(model, bushings=loose))
    assert [b.peak_load for b in result.bushings] == approx([100, 0, 100] * 2, rel=1e-4)


def assert_no_figures(result, code, words):
    assert not result.has_figures and result.life_km is None and result.elastic is None
    assert result.verdict == "fail"
    assert words in next(finding.message for finding in result.findings if finding.code == code)
    assert result.catalogue.has_figures


def test_three_rows_cannot_hold_a_carriage_that_hangs_from_them():
    hanging = slide("LM12UU-OP", held="rail", masses=TABLE, gravity=(0.0, 0.0, 9.81))
    assert_no_figures(check(hanging), "not_converged", "open bushing")


def test_a_test_force_that_lifts_the_carriage_finds_no_stiffness():
    result = check(slide("LM12UU-OP", held="rail", masses=(Mass("Plate", 0.5, (0, 0, 0)),)))
    assert result.life_km == approx(result.catalogue.life_km, rel=1e-3)
    assert result.elastic.tool.stiffnesses[2] == 0


def test_no_figure_without_convergence(monkeypatch):
    monkeypatch.setattr(newton, "MAX_ITERATIONS", 2)
    assert_no_figures(check(slide(masses=TABLE)), "not_converged", "no equilibrium")


def test_other_families_are_refused():
    assert_no_figures(check(slide("FR20", masses=TABLE)), "elastic_not_applicable", "slide rotary")


@pytest.mark.parametrize(
    "fields, words",
    [({"ball_diameter": 9.0}, "does not fit"), ({"clearance": math.nan}, "finite"), ({"clearance": -1.0}, "clearance")],
)
def test_bad_input_is_a_finding(fields, words):
    assert_no_figures(check(with_bushings(slide(masses=TABLE), **fields)), "invalid_input", words)


def test_an_unrated_part_has_loads_and_stress_but_no_life():
    result = check(slide("SC12LUU", masses=TABLE))
    assert result.life_km is None and "not_rated" in codes(result)
    assert all(b.hertz_stress > 0 and b.rows_are_assumed for b in result.elastic.bushings)


def test_the_ball_loads_to_plot_add_up_to_the_load():
    result = check(slide("LM20UU", masses=TABLE, frame=Frame(x=(0, 1, 0), y=(0, 0, 1), z=(1, 0, 0))))
    for detail, entry in zip(result.elastic.bushings, result.as_dict()["elastic"]["bushings"]):
        rows = np.sum(entry["ball_loads_N"], axis=1)
        assert rows @ np.cos(np.radians(entry["row_angles_deg"])) == approx(detail.load)
        assert rows @ np.array(entry["row_directions"]) == approx([detail.load, 0, 0], abs=0.02 * detail.load)
        assert len(entry["ball_stations_mm"]) == len(entry["ball_loads_N"][0])
        assert entry["ball_diameter_is_estimated"]
