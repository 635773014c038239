"""Axis models for the elastic method's tests. The travel is along x, and the carriage is drawn at x = 0."""

import math
import random
from dataclasses import replace

from linear_bearing_wb.calc.model import AxisModel, Bushing, Duty, Force, Mass, Shaft, Support
from linear_bearing_wb.parts.catalogue import find_part

WEIGHTLESS = (0.0, 0.0, 0.0)
RIGID = 1e13  # MPa


def shaft(diameter, y=0.0, z=0.0, span=400.0, held="pinned", **fields):
    ends = (-span / 2, span / 2)
    if held == "rail":
        supports = (Support("Rail", ends[0] - 10, ends[1] + 10, is_rail=True),)
    elif held == "clamped":
        supports = (Support("A", ends[0] - 10, ends[0], True), Support("B", ends[1], ends[1] + 10, True))
    elif held == "one end":
        supports = (Support("A", ends[0] - 10, ends[0], True),)
    else:
        supports = tuple(Support(name, x - 10, x + 10) for name, x in zip("AB", ends))
    return Shaft(f"Shaft at {y:g}, {z:g}", diameter, ends[0] - 10, ends[1] + 10, y, z, supports, **fields)


def axis(part, shafts, places, **fields):
    """`places` are (shaft index, x) for each bushing."""
    bushings = tuple(
        Bushing(f"B{i}", find_part(part), (x, shafts[on].y, shafts[on].z), on) for i, (on, x) in enumerate(places)
    )
    return AxisModel("Axis", bushings, tuple(shafts), **{"method": "elastic", **fields})


def slide(part="LM12UU", span=400.0, pitch=80.0, held="pinned", shaft_fields=None, **fields):
    """Two shafts 100 mm apart, with two bushings on each."""
    shafts = [shaft(find_part(part).bore, y, 0.0, span, held, **(shaft_fields or {})) for y in (-50.0, 50.0)]
    return axis(part, shafts, [(on, x) for on in (0, 1) for x in (-pitch / 2, pitch / 2)], **fields)


def stiff_slide(part="LM20UU", load=(0.0, 0.0, -400.0), at=(0.0, 0.0, 0.0), **fields):
    forces = (Force("Load", load, at),)
    return slide(part, shaft_fields={"modulus": RIGID}, forces=forces, gravity=WEIGHTLESS, **fields)


def lone_bushing(part, load, arm=0.0, **bushing_fields):
    """One bushing on a rigid shaft, with the load `arm` mm off its centre and on a row."""
    rod = shaft(find_part(part).bore, modulus=RIGID)
    model = axis(part, [rod], [(0, 0.0)], forces=(Force("Load", (0, 0, -load), (arm, 0, 0)),), gravity=WEIGHTLESS)
    return with_bushings(model, **{"row_angle": math.pi / 2, **bushing_fields})


def with_bushings(model, **fields):
    return replace(model, bushings=tuple(replace(bushing, **fields) for bushing in model.bushings))


def with_rigid_bushings(model):
    """As the textbook's closed forms have them, unless the model gives their stiffness."""
    return replace(model, duty=replace(model.duty, bushing_stiffness=model.duty.bushing_stiffness or 1e11))


def with_skew(model, skew):
    """The last shaft is the one out of parallel."""
    return replace(model, shafts=(*model.shafts[:-1], replace(model.shafts[-1], skew=skew)))


PARTS_BY_BORE = {
    6: ("LM6UU", "LB6NY", "KH0622", "SC6LUU"),
    8: ("LM8UU", "LM8LUU", "SC8UU", "LB8NY"),
    12: ("LM12UU", "LME12UU", "L1740.012", "LM12LUU"),
    20: ("LM20UU", "L1740.020", "LB20NY", "LM20UU-OP", "SBR20UU"),
    50: ("LM50UU", "L1740.050", "L1742.050", "LB50NKY", "LM50LUU"),
}


def random_axis(seed):
    """One to three shafts of any kind, with mixed bushings, clearance or preload, and loads from none to crushing."""
    rng = random.Random(seed)

    def vector(size):
        return tuple(rng.uniform(-size, size) for _ in range(3))

    shafts, bushings = [], []
    gaps = rng.choice([(0.0,), (0.002, 0.02), (0.1,), (-0.003,), (-0.005, 0.0, 0.01)])
    for index in range(rng.choice([1, 2, 2, 2, 3])):
        bore = rng.choice(list(PARTS_BY_BORE))
        held = rng.choice(["pinned", "pinned", "clamped", "one end"] + ["rail"] * (bore >= 20))
        parts = [part for part in map(find_part, PARTS_BY_BORE[bore]) if part.is_open or held != "rail"]
        skew = vector(2e-4)[:2] if rng.random() < 0.3 else (0.0, 0.0)
        y, z = 100.0 * index, rng.choice([0.0, rng.uniform(-60, 60)])
        x, count = rng.uniform(-20, 20) - 4 * bore, rng.choice([1, 2, 2, 3])
        for _ in range(count):
            part = rng.choice(parts)
            turns = rng.uniform(0, 7), rng.choice([None, rng.uniform(0, 7)])
            centre = (x + part.length / 2, y, z)
            bushings.append(Bushing(f"B{len(bushings)}", part, centre, index, *turns, rng.choice(gaps)))
            x += part.length + rng.choice([0.0, rng.uniform(5, 60)])
        span = 2 * max(abs(x), 4 * bore + 20) + rng.uniform(60, 600)
        shafts.append(shaft(bore, y, z, span, held, skew=skew))

    level = rng.choice([0.0, 0.01, 1.0, 1.0, 30.0]) * min(s.diameter for s in shafts)
    return AxisModel(
        "Axis",
        tuple(bushings),
        tuple(shafts),
        masses=(Mass("Mass", level / 5, vector(100)),) if level else (),
        forces=(Force("Push", vector(3 * level), vector(150), when=rng.choice(["always", "out"])),) if level else (),
        gravity=rng.choice([WEIGHTLESS, (0.0, 0.0, -9.81), (-9.81, 0.0, 0.0), vector(9.81)]),
        tool_at=vector(100),
        shafts_move=rng.random() < 0.25,
        duty=rng.choice([Duty(), Duty(speed=0.3, acceleration=9.81)]),
        method="elastic",
    )
