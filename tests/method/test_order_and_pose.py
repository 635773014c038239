"""No figure depends on the order in which a machine's parts were made, or on where and how it stands."""

import math
import random

import FreeCAD as App
import pytest
from pytest import approx
from support.bench import Bench, G, V

from linear_bearing_wb import api

RING = [(70 * math.cos(k * math.tau / 3), 70 * math.sin(k * math.tau / 3)) for k in range(3)]
SQUARE = [(-50, -50), (50, -50), (50, 50), (-50, 50)]
# The part, where its guides stand, and where the bearings stand on each of them in turn
LAYOUTS = [
    ("LM12LUU", RING, [[0]]),
    ("LM12LUU", SQUARE, [[0]]),
    ("LM12LUU", [(0, 0), (90, 10), (30, 70)], [[0], [10], [-5]]),
    ("LM12UU", RING, [[-15, 15]]),
    ("LM12UU", [(0, 0), (60, 40)], [[-30, 30], [5]]),
    ("LM12UU", [(0, 0), (60, 0), (150, 0)], [[-40, 40], [0]]),
    ("LPAR12", RING, [[0]]),
    ("LPAR12", [(0, 0), (0, 80)], [[-25, 25], [-20, 35]]),
    ("MGN12H", [(0, 0), (100, 0), (40, 60)], [[0]]),
    ("MGN12H", [(0, 0)], [[-23, 23]]),
]
GRAVITIES = [(-G, 0, 0), (0, -0.6 * G, -0.8 * G)]


def checked(layout, gravity, seed=None, method="catalogue", skew=0.0):
    """With a seed, the parts are made in another order, some end for end, and the machine stands elsewhere."""
    name, places, stations = layout
    rng, part = random.Random(seed), api.find_part(name)
    turn = App.Rotation(*(rng.uniform(-180, 180) for _ in range(3)))
    pose = App.Placement() if seed is None else App.Placement(V(*(rng.uniform(-900, 900) for _ in range(3))), turn)
    bench, order = Bench(App.newDocument(), pose), list(range(len(places)))
    if seed is not None:
        shift = 1 + seed % max(len(order) - 1, 1)
        order = order[shift:] + order[:shift]
    for i in order:
        y, z = places[i]
        tilt = App.Placement(V(), App.Rotation(V(0, 0, 1), math.degrees(skew) * (i == 1)))
        bench.pose = pose.multiply(App.Placement(V(0, y, z), App.Rotation())).multiply(tilt)
        if part.is_guide_block:
            api.add_support(bench.doc, part.rail, bench.placed(0), length=400)
        else:
            bench.shaft(12, -210, 210, supports=(-200, 200))
        for x in stations[i % len(stations)][:: 1 if seed is None else -1]:
            bushing = bench.bushing(name, x)
            bushing.Label = f"Bearing {i} at {x}"
            if seed is not None and rng.random() < 0.5:
                bushing.Placement = bushing.Placement.multiply(App.Placement(V(), App.Rotation(V(0, 1, 0), 180)))
    bench.pose = pose
    points = {"drive_at": bench.point(0, 25, 12), "tool_at": bench.point(20, 45, -60)}
    duty = {"stroke": 150, "speed": 0.1, "acceleration": 2, "cycles_per_minute": 5, "required_life_h": 20_000}
    axis = bench.axis(force=(15, -8, 11), at=(10, 30, 50), gravity=gravity, method=method, **points, **duty)
    api.add_mass(axis, 3, bench.point(5, 40, 15))
    result = api.check(axis)
    found = figures(result), sorted((f.code, f.severity) for f in result.findings), directions(result, pose)
    App.closeDocument(bench.doc.Name)
    return found


def figures(result):
    whole, tool = result.as_dict(), result.stiffness.tool
    keys = ("life_km", "static_safety", "displacement_mm", "binding_ratio", "utilisation")
    values = [*(whole[key] for key in keys), result.max_deflection, result.natural_frequency, result.drive.peak_thrust]
    for bushing in sorted(result.bushings, key=lambda each: each.name):
        values += [bushing.mean_load, bushing.peak_load, *(bushing.peak_moment or ())]
    return [value or 0.0 for value in (*values, *(tool.stiffnesses if tool else ()))]


def directions(result, pose):
    """Those of the stiffnesses, on the machine, without their sense."""
    frame = result.model.frame
    units = result.stiffness.tool.directions if result.stiffness.tool else (frame.x, frame.y, frame.z)
    on_the_machine = [pose.Rotation.inverted().multVec(V(*unit)) for unit in units]
    return [a * b for unit in on_the_machine for a in unit for b in unit]


def assert_alike(one, other, rel):
    assert other[0] == approx(one[0], rel=rel, abs=1e-6)
    assert other[1] == one[1]
    assert other[2] == approx(one[2], abs=1e-6)


@pytest.mark.parametrize("gravity", GRAVITIES, ids=["upright", "leaning"])
@pytest.mark.parametrize("seed", range(len(LAYOUTS)))
def test_another_order_and_pose_give_the_same_figures(seed, gravity):
    assert_alike(checked(LAYOUTS[seed], gravity), checked(LAYOUTS[seed], gravity, seed), 1e-5)


def test_so_does_the_elastic_method():
    assert_alike(*(checked(LAYOUTS[0], GRAVITIES[0], seed, "elastic") for seed in (None, 1)), 1e-3)


@pytest.mark.parametrize("layout", [LAYOUTS[3], ("LM12UU", [(0, 0), (100, 0)], [[-30, 30]])])
def test_it_does_not_matter_whether_the_shaft_that_is_out_of_parallel_was_made_first(layout):
    last, first = (checked(layout, GRAVITIES[1], seed, skew=0.03 / 420) for seed in (None, 0))
    assert_alike(last, first, 1e-4)
    assert first[1].count(("shafts_not_parallel", "warning")) == 1


def test_where_the_shafts_have_no_plane_a_bushing_takes_a_moment_alike_in_every_direction(doc):
    bench = Bench(doc)
    for y, z in RING:
        bench.shaft(12, -210, 210, y, z, supports=(-200, 200))
        bench.bushing("LM12LUU", 0, y, z)
    result = bench.check(force=(-30, 0, 0), at=(0, 24, 32), stroke=150)
    coefficient = api.find_part("LM12LUU").moment_coefficients.pitch
    assert [bushing.peak_load for bushing in result.bushings] == approx([coefficient * 30 * 40 / 3] * 3)
