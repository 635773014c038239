"""Seeded axis models over every family of bearing and every way to lay them out."""

import random
from dataclasses import replace

from support.elastic_axes import shaft
from support.report_axes import OTHER_FAMILY

from linear_bearing_wb.calc.model import AxisModel, Bushing, Duty, Force, Mass
from linear_bearing_wb.parts.catalogue import find_part

BALL_BUSHINGS = (
    *("LM4UU", "LM8UU", "LM8LUU", "SC8UU", "KH0824", "LB12NY", "LME12UU", "LM12LUU", "SW8"),
    *("LM20UU", "L1740.020", "LM20UU-OP", "SBR20UU", "LM50UU"),
)
OTHERS = ("FR20", "RJ4JP-01-08", "LPAR12", "MGN9C", "MGN12H", "HGH20CA", "SRS12M", "ball_spline", "slide_guide")
# How many bearings stand on each guide
PATTERNS = ((2, 2), (2, 2), (2, 1), (1, 1), (3, 3), (2,), (1,), (3, 1), (2, 2, 2))


def part_named(name):
    return replace(find_part("LM20UU"), name=name, family=name, **OTHER_FAMILY) if "_" in name else find_part(name)


def layout(seed, names):
    """Gaps run from touching to wide, and shafts from stubby to slender. The load is a few per cent of the rating."""
    rng = random.Random(seed)
    part = part_named(names[seed % len(names)])
    length, pattern = part.length, rng.choice(PATTERNS)
    pitch = length * (1 + rng.choice([0.0, rng.uniform(0, 0.5), rng.uniform(0.5, 3), rng.uniform(0.5, 3)]))
    gauge, span = length * rng.uniform(2, 5), max(pattern) * pitch + length * rng.uniform(5, 12)
    held = "rail" if part.is_open and rng.random() < 0.8 else rng.choice(["pinned", "pinned", "clamped", "one end"])
    shafts, bushings = [], []
    for on, count in enumerate(pattern):
        y, stagger = gauge * on, length * rng.choice([0, 0, rng.uniform(-0.7, 0.7)])
        bore = part.bore * 0.7 * (on == 1 and rng.random() < 0.2)
        shafts.append(shaft(part.bore, y, 0.0, span, held, bore=bore, yield_strength=325.0))
        for k in range(count):
            centre = (stagger + pitch * (k - (count - 1) / 2), y, 0.0)
            bushings.append(Bushing(f"B{on}{k}", part, centre, None if part.runs_on_rail else on))

    def near(size):
        middle = gauge * (len(pattern) - 1) / 2
        x, y, z = (rng.uniform(-size, size) * length for _ in range(3))
        return (x, middle + y, z) if len(pattern) > 1 or part.runs_on_rail else (x, 0.0, 0.0)

    newtons = (part.dynamic_rating or 30 * part.bore) * rng.choice([0.01, 0.05, 0.2])
    reach = rng.choice([0.0, 0.5, 2.0])
    push = tuple(rng.uniform(-newtons, newtons) / 2 for _ in range(3))
    return AxisModel(
        "Axis",
        tuple(bushings),
        () if part.runs_on_rail else tuple(shafts),
        masses=(Mass("Load", newtons / 10, near(reach)),),
        forces=(Force("Push", push, near(reach)),) * (rng.random() < 0.4),
        gravity=rng.choice([(0.0, 0.0, -9.81), (0.0, 0.0, -9.81), (0.0, -9.81, 0.0), (-9.81, 0.0, 0.0)]),
        shafts_move=rng.random() < 0.15,
        duty=Duty(stroke=3 * length, cycles_per_minute=10, acceleration=rng.choice([None, 3.0])),
    )
