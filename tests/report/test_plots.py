from dataclasses import replace
from xml.etree import ElementTree

import numpy as np
import pytest
from pytest import approx
from support.report_axes import every_plot, plain_slide, random_axis

from linear_bearing_wb.calc.check import check
from linear_bearing_wb.calc.model import Duty, Force
from linear_bearing_wb.report import plots
from linear_bearing_wb.report.part_names import part_names

SVG = "{http://www.w3.org/2000/svg}"
LOAD = (Force("Load", (0, 0, -400), (0, 0, 0)),)


def read_curves(svg):
    """Each curve as a reader takes it off the axes' numbers."""
    root = ElementTree.fromstring(svg)
    ticks = {"middle": [], "end": []}
    for text in root.iter(SVG + "text"):
        if text.text[-1].isdigit() and text.get("text-anchor") in ticks:
            pixel = float(text.get("x")) if text.get("text-anchor") == "middle" else float(text.get("y")) - 4
            ticks[text.get("text-anchor")].append((pixel, float(text.text.replace(",", ""))))
    to_x, to_y = (np.poly1d(np.polyfit(*zip(*ticks[anchor]), 1)) for anchor in ticks)
    lines = [line for line in root.iter(SVG + "polyline") if line.get("stroke") in plots.LIGHT.series]
    curves = [np.array([point.split(",") for point in line.get("points").split()], dtype=float) for line in lines]
    return [(to_x(curve[:, 0]), to_y(curve[:, 1])) for curve in curves if len(curve) > 2]


def test_a_cut_on_the_way_out_shows_where_it_acts():
    cut = Force("Cut", (0, 0, -200), (0, 0, 0), "out", 0.25, 0.5)
    curves = read_curves(plots.load_plot(check(plain_slide(forces=(*LOAD, cut), duty=Duty(200)))))
    assert len(curves) == 4
    assert np.interp([25, 75, 150, 325], *curves[0]) == approx([100, 150, 100, 100], abs=0.2)


def test_speed_and_thrust():
    duty = Duty(200, cycles_per_minute=30, speed=0.5, acceleration=5, friction=0.01, seal_drag=0)
    result = check(plain_slide(forces=LOAD, duty=duty))
    (speed,), (thrust,) = read_curves(plots.speed_plot(result)), read_curves(plots.thrust_plot(result))
    assert np.interp([0.05, 0.25, 0.75, 1.25, 2], *speed) == approx([0.25, 0.5, 0, -0.5, 0], abs=0.005)
    assert np.interp([10, 100, 300], *thrust) == approx([4 + 4 * 0.088 * 5, 4, -4], abs=0.02)


def test_the_bent_shaft_is_the_handbook_curve():
    along, deflection = read_curves(plots.shaft_plot(check(plain_slide(forces=LOAD)), 0))[0]
    sag = 100 * 160 * (3 * 400**2 - 4 * 160**2) / (24 * 206_000 * np.pi * 20**4 / 64)
    assert np.interp([0, 200, 400], along, deflection) == approx([0, -sag, 0], abs=0.005 * sag)


def test_the_ball_loads_balance_the_bushing_s_load():
    model = plain_slide(forces=LOAD, method="elastic")
    result = check(model)
    detail = result.elastic.bushings[0]
    angles = sorted((angle for angle, row in zip(detail.row_angles, detail.ball_loads) if any(row)), key=abs)
    rows = [loads.sum() for _, loads in read_curves(plots.ball_load_plot(result, 0))]
    assert np.cos(np.radians(angles)) @ rows == approx(detail.load, rel=0.01)


@pytest.mark.parametrize("seed", range(27))
def test_every_line_stays_in_the_picture(seed):
    for svg in every_plot(check(random_axis(seed)), replace(plots.DARK, width=300)):
        root = ElementTree.fromstring(svg)
        points = [p.split(",") for line in root.iter(SVG + "polyline") for p in line.get("points").split()]
        assert all(0 <= float(x) <= 300 and 0 <= float(y) <= float(root.get("height")) for x, y in points)


def test_nothing_to_plot():
    assert every_plot(check(plain_slide(duty=Duty(100, cycles_per_minute=600, speed=0.1))), plots.LIGHT) == []
    unloaded = check(plain_slide())
    assert plots.speed_plot(unloaded) is None
    assert "nan" not in "".join(every_plot(unloaded, plots.LIGHT))


def test_the_loads_are_named_as_in_the_tables():
    result = check(plain_slide(forces=LOAD))
    legend = {text.text for text in ElementTree.fromstring(plots.load_plot(result)).iter(SVG + "text")}
    assert {part_names(result)[bushing.key] for bushing in result.bushings} <= legend
