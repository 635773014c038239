"""Seeded random scenes: equilibrium, an independent beam, and indifference to where the scene stands."""

import json
import random

import FreeCAD as App
import numpy as np
import pytest
from pytest import approx
from support.bench import Bench, G, V

from linear_bearing_wb import api

SEEDS = range(25)


def random_axis(bench, seed, **settings):
    """Returns the axis and its loads as (force, point), in the bench's own coordinates."""
    rng = random.Random(seed)

    def triple(size):
        return [rng.uniform(-size, size) for _ in range(3)]

    bore = rng.choice([8, 12, 20])
    part = api.find_part(f"LM{bore}UU")
    loads = []
    for i in range(rng.randint(2, 3)):
        y, z = 90 * i + rng.uniform(0, 30), rng.uniform(-40, 40)
        supports = [rng.uniform(-450, -350), rng.uniform(350, 450), *([520] * rng.randint(0, 1))]
        bench.shaft(bore, -500, 600, y, z, supports=supports, clamped=rng.random() < 0.5, bore=rng.choice([0, 4]))
        for x in rng.choice(
            [[0], [rng.uniform(-90, 90)], [-70, 50], [-part.length / 2, part.length / 2], [-90, 0, 80]]
        ):
            bench.bushing(part.name, x, y, z)
            loads.append(([0, 0, -G * part.mass_kg], [x, y, z]))
    centre, drive = triple(60), triple(50)
    axis = bench.axis(
        [bench.plate((100, 50, 20), centre)], gravity=(0, 0, -G), drive_at=bench.point(*drive), **settings
    )
    loads.append(([0, 0, -G * 0.27], centre))
    for _ in range(2):
        force, at = triple(80), triple(150)
        api.add_load(axis, bench.vector(*force), bench.point(*at))
        loads.append((force, at))
    loads.append(([-sum(force[0] for force, _ in loads), 0, 0], drive))
    return axis, np.array(loads, dtype=float)


def world(result, vectors):
    frame = result.model.frame
    return vectors @ np.array([frame.x, frame.y, frame.z])


@pytest.mark.parametrize("seed", SEEDS)
def test_the_bushings_balance_the_loads(doc, seed):
    axis, loads = random_axis(Bench(doc), seed)
    result = api.check(axis)
    forces = np.array([bushing.peak_force for bushing in result.bushings])
    centres = np.array([bushing.center for bushing in result.bushings])
    moments = world(result, result.solution.loads.moments[0, 0])
    assert forces.sum(axis=0) == approx(loads[:, 0].sum(axis=0), abs=1e-6)
    expected = np.cross(loads[:, 1], loads[:, 0]).sum(axis=0)
    assert (np.cross(centres, forces) + moments).sum(axis=0) == approx(expected, abs=1e-4)


def finite_element_deflection(shaft, point_loads, weight):
    """The largest deflection by Hermite elements. A point load is (x, force[2], couple[2])."""
    held = {}
    for support in shaft.supports:
        held.update(
            dict.fromkeys((support.start, support.end) if support.clamped else (support.center,), support.clamped)
        )
    special = np.array([*held, *(x for x, _, _ in point_loads)])
    grid = np.linspace(shaft.start, shaft.end, 221)
    nodes = np.unique([*special, *(x for x in grid if np.abs(special - x).min() > 1)])
    stiffness, load = np.zeros((2 * len(nodes),) * 2), np.zeros((2 * len(nodes), 2))
    for i, h in enumerate(np.diff(nodes)):
        scale = np.array([1, h, 1, h])
        element = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]]) * np.outer(scale, scale)
        stiffness[2 * i : 2 * i + 4, 2 * i : 2 * i + 4] += element * 206_000 * shaft.second_moment / h**3
        load[2 * i : 2 * i + 4] += np.outer([h / 2, h**2 / 12, h / 2, -(h**2) / 12], weight)
    for x, force, couple in point_loads:
        load[2 * np.searchsorted(nodes, x) + np.arange(2)] += [force, couple]
    fixed = [2 * np.searchsorted(nodes, x) + dof for x, clamped in held.items() for dof in range(1 + clamped)]
    free = np.setdiff1d(np.arange(len(load)), fixed)
    solved = np.zeros_like(load)
    solved[free] = np.linalg.solve(stiffness[np.ix_(free, free)], load[free])
    return np.hypot(*solved[::2].T).max()


@pytest.mark.parametrize("seed", SEEDS[:10])
def test_deflection_agrees_with_finite_elements(doc, seed):
    result = api.check(random_axis(Bench(doc), seed, stroke=1e-3)[0])
    model, loads, shift = result.model, result.solution.loads, result.cycle.positions[50]
    for index, shaft in enumerate(model.shafts):
        point_loads = [
            (model.bushings[i].center[0] + shift, loads.forces[0, 0, i], loads.moments[0, 0, i, [2, 1]] * [1, -1])
            for i in model.bushings_on(index)
        ]
        weight = np.array(model.gravity[1:]) * shaft.mass_per_length
        expected = finite_element_deflection(shaft, point_loads, weight)
        assert result.shafts[index].max_deflection == approx(expected, rel=5e-3)


def figures(result):
    per_bushing = [(b.mean_load, b.peak_load, b.life_km, b.static_safety) for b in result.bushings]
    per_shaft = [(s.max_deflection, s.max_slope, s.max_stress, *s.spans) for s in result.shafts]
    whole = (result.moving_mass, result.stroke, result.life_h, result.displacement, result.drive.rms_thrust)
    return [value for row in (*per_bushing, *per_shaft, whole) for value in row]


def random_pose(seed):
    rng = random.Random(1000 + seed)
    turn = App.Rotation(*(rng.uniform(-180, 180) for _ in range(3)))
    return App.Placement(V(*(rng.uniform(-3000, 3000) for _ in range(3))), turn)


DUTY = {"speed": 0.5, "acceleration": 8, "deceleration": 3, "cycles_per_minute": 10}


@pytest.mark.parametrize("seed", SEEDS)
def test_building_the_scene_elsewhere_changes_nothing(doc, seed):
    plain = api.check(random_axis(Bench(doc), seed, **DUTY)[0])
    posed = api.check(random_axis(Bench(App.newDocument(), random_pose(seed)), seed, **DUTY)[0])
    assert figures(posed) == approx(figures(plain), rel=1e-6)
    assert [f.code for f in posed.findings] == [f.code for f in plain.findings]
    assert json.loads(json.dumps(posed.as_dict(), allow_nan=False)) == posed.as_dict()


@pytest.mark.parametrize("seed", SEEDS[:10])
def test_moving_the_scene_afterwards_changes_nothing(doc, seed):
    axis, _ = random_axis(Bench(doc), seed, **DUTY)
    before, pose = figures(api.check(axis)), random_pose(seed)
    for obj in doc.findObjects("Part::Feature"):
        obj.Placement = pose.multiply(obj.Placement)
    axis.Gravity = pose.Rotation.multVec(axis.Gravity)
    doc.recompute()
    assert figures(api.check(axis)) == approx(before, rel=1e-6)


@pytest.mark.parametrize("seed", SEEDS[:10])
def test_where_the_carriage_is_parked_changes_nothing(doc, seed):
    bench = Bench(doc)
    axis, _ = random_axis(bench, seed, **DUTY)
    before = figures(api.check(axis))
    for obj in (*bench.bushings, doc.Plate):
        obj.Placement = App.Placement(V(140, 0, 0), App.Rotation()).multiply(obj.Placement)
    doc.recompute()
    assert figures(api.check(axis)) == approx(before, rel=1e-6)
