"""Axis models of every kind, for the formulas, the plots and the report."""

import random
from dataclasses import replace

from linear_bearing_wb.calc.model import (
    AxisModel,
    Bushing,
    Duty,
    Force,
    Mass,
    Requirements,
    Rider,
    Shaft,
    Support,
    choices,
)
from linear_bearing_wb.parts.catalogue import find_part
from linear_bearing_wb.parts.part import MomentCoefficients
from linear_bearing_wb.report import plots

COEFFICIENTS = MomentCoefficients("a test", pitch=0.2, yaw=0.25, roll=0.1, pitch_pair=0.04, yaw_pair=0.05)
OTHER_FAMILY = {
    "moment_coefficients": COEFFICIENTS,
    "dynamic_torque_rating": 9e4,
    "static_roll_moment": 1.2e5,
    "static_pitch_moment": 5e4,
    "rating_basis_km": 100.0,
}
PARTS = ("LM20UU", "LB20NY", "L1740.020", "LM20UU-OP", "SC20LUU", "FR20", "stroke_bush", "ball_spline", "slide_guide")
HOLDS = (
    ((-290, False), (290, False)),
    ((-290, True), (290, True)),
    ((-290, True),),
    ((290, True),),
    ((-200, False), (200, False)),
    ((-290, False), (-170, False)),
    ((170, False), (290, False)),
    ((-290, False), (-180, True), (290, False)),
)
PATTERNS = (
    ((0, -40), (0, 40), (1, -40), (1, 40)),
    ((0, -50), (0, 30), (1, 10)),
    ((0, 0), (1, 0)),
    ((0, -21), (0, 21)),
    ((0, 0),),
)


def _part(name, rng):
    if "_" not in name:
        return find_part(name)
    exponent = rng.choice((3.0, 10 / 3)) if name == "slide_guide" else 3.0
    return replace(find_part("LM20UU"), name=name, family=name, life_exponent=exponent, **OTHER_FAMILY)


def random_axis(seed, method="catalogue"):
    rng = random.Random(seed)

    def vector(size):
        return tuple(round(rng.uniform(-size, size), 2) for _ in range(3))

    part = _part(PARTS[seed % (3 if method == "elastic" else len(PARTS))], rng)
    pattern, holds = rng.choice(PATTERNS[:2] if method == "elastic" else PATTERNS), rng.choice(HOLDS)
    supports = tuple(Support(f"Support {x}", x - 10, x + 10, clamped) for x, clamped in holds)
    steel = {"bore": rng.choice((0, 12)), "hardness": rng.choice((60, 56.5, 30)), "yield_strength": 325}
    lines = [(-60, 0), (60, rng.choice((0, 25)))][: 1 + pattern[-1][0]]
    shafts = tuple(Shaft(f"Shaft {i}", 20, -300, 300, y, z, supports, **steel) for i, (y, z) in enumerate(lines))
    has_shafts = part.family != "slide_guide"
    turned = {"orientation": rng.uniform(0, 6), "row_angle": rng.choice((None, 0.4))}
    bushings = tuple(
        Bushing(f"Bushing {i}", part, (x, *lines[on]), on if has_shafts else None, **turned)
        for i, (on, x) in enumerate(pattern)
    )
    riders = rng.choice(((), (Rider("Cross", ((0, -50, 0), (0, 70, 0)), rng.choice((0, 2))),)))
    masses = (Mass("Plate", 3, vector(40)), Mass("Payload", rng.uniform(1, 9), vector(80), (0,) * len(riders)))
    when, profile = rng.choice(choices.WHENS), rng.choice(list(choices.MEAN_LOAD_SHARE))
    forces = rng.choice(((), (Force("Cut", vector(90), vector(80), when, rng.choice((0, 0.3)), 1.0, profile),)))
    speed, cycles = rng.choice(((None, None), (0.3, None), (None, 15), (0.3, 15), (3, None)))
    duty = Duty(
        stroke=100,
        speed=speed,
        cycles_per_minute=cycles,
        acceleration=rng.choice((None, 2)),
        deceleration=rng.choice((None, 3)),
        dwell=rng.choice((0, 0.2)),
        rpm=rng.choice((0, 200)) if part.family in ("slide_rotary", "stroke_bush") else 0,
        load_factor=rng.choice((None, 1.2)),
        reliability=rng.choice((90, 93, 99)),
        temperature=rng.choice((20, 110)),
    )
    return AxisModel(
        "Axis",
        bushings,
        shafts if has_shafts else (),
        masses,
        forces,
        riders,
        gravity=rng.choice(((0, 0, -9.81), (-9.81, 0, 0), (0, 5.886, -7.848))),
        drive_at=rng.choice((None, vector(30))),
        tool_at=rng.choice((None, vector(90))),
        shafts_move=has_shafts and rng.random() < 0.25,
        duty=duty,
        requirements=Requirements(required_life_h=5000),
        method=method,
    )


def plain_slide(**fields):
    supports = (Support("A", -200, -200), Support("B", 200, 200))
    shafts = tuple(Shaft(f"Shaft {y}", 20, -200, 200, y, 0, supports) for y in (-50, 50))
    bushings = tuple(Bushing("B", find_part("LB20NY"), (x, s.y, 0), i) for i, s in enumerate(shafts) for x in (-40, 40))
    return AxisModel("Axis", bushings, shafts, gravity=(0, 0, 0), **fields)


def every_plot(result, style):
    drawn = [plot(result, style) for plot in (plots.load_plot, plots.speed_plot, plots.thrust_plot)]
    drawn += [plots.shaft_plot(result, i, style) for i in range(len(result.shafts))]
    return [svg for svg in (*drawn, plots.ball_load_plot(result, 0, style)) if svg]
