"""Frequencies and a machine's tool error against CalculiX. Without `ccx` these tests fail."""

import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from support.calculix_machine import FRAME, STIFF, Deck
from support.elastic_axes import WEIGHTLESS, axis, shaft, slide, with_bushings, with_rigid_bushings
from support.three_axis import MOVING_TABLE, STACKED, SUPPORT_INSET, build

from linear_bearing_wb import api
from linear_bearing_wb.axes.machine import error_map
from linear_bearing_wb.calc.check import check
from linear_bearing_wb.calc.contact.balls import estimate_balls
from linear_bearing_wb.calc.contact.hertz import contact_constant
from linear_bearing_wb.calc.model import DrivePoint, Duty, Mass, Support

ALONG = np.array([1.0, 0.0, 0.0])
GRAVITY = (0, 0, -9.80665)
HEAD = (Mass("Head", 2.0, (10, 15, 60)),)
PLATE = (160.0, 140.0, 30.0)


def plate(kg, at):
    a, b, c = (kg * side**2 / 12 for side in PLATE)
    return Mass("Plate", kg, at, inertia=((b + c, 0, 0), (0, a + c, 0), (0, 0, a + b)))


def pins(layout, **fields):
    return replace(layout, method="catalogue", **fields)


def moving(masses, **fields):
    rods = [shaft(12, y, 0, 300, "one end") for y in (-30, 30)]
    places = [(on, x) for on in (0, 1) for x in (40, 100)]
    return axis("LM12UU", rods, places, masses=masses, shafts_move=True, **fields)


def second_span():
    holds = tuple(Support(name, x - 10, x + 10) for name, x in zip("ABC", (-200, 100, 700)))
    rods = [replace(shaft(10, y), end=780.0, supports=holds) for y in (-40, 40)]
    return axis("LM10UU", rods, [(on, x) for on in (0, 1) for x in (-25, 25)], masses=(Mass("Pen", 0.1, (0, 0, 10)),))


LAYOUTS = {
    "pinned, with a plate": lambda: pins(slide(masses=(*HEAD, plate(3, (0, 0, 35))))),
    "clamped tubes, light carriage": lambda: pins(slide("LM16UU", 700, held="clamped", shaft_fields={"bore": 10})),
    "cantilevers": lambda: pins(slide("LM16UU", 300, held="one end", masses=HEAD)),
    "moving shafts": lambda: pins(moving((Mass("Gripper", 1.0, (-170, 10, 20)),))),
    "moving shafts with next to no load": lambda: pins(moving((Mass("Clamp", 0.02, (-155, 0, 0)),))),
    "two and one on unequal shafts": lambda: pins(
        replace(
            axis("LM12UU", [shaft(12, -40), shaft(12, 50, 20, 500, bore=8)], [(0, -30), (0, 30), (1, 10)]), masses=HEAD
        )
    ),
    "one on each shaft": lambda: pins(axis("LM8LUU", [shaft(8, -25), shaft(8, 25)], [(0, 0), (1, 0)], masses=HEAD)),
    "an empty span whips": lambda: pins(second_span()),
    "soft bushings": lambda: pins(slide(masses=HEAD), duty=Duty(bushing_stiffness=100.0)),
    "a soft drive off centre": lambda: pins(slide(pitch=40, masses=HEAD), drive_at=(0, 30, -20), drive_stiffness=150.0),
    "two screws": lambda: pins(
        slide(pitch=35, masses=(plate(8, (0, 0, 0)),)), drives=tuple(DrivePoint("", (0, y, 0)) for y in (-70, 70))
    ),
    "elastic, preloaded": lambda: with_bushings(
        slide("LM20UU", 200, 60, "clamped", masses=HEAD, gravity=WEIGHTLESS), row_angle=0.4, clearance=-0.003
    ),
    "elastic, one on each shaft": lambda: with_bushings(
        axis("LM12UU", [shaft(12, -40), shaft(12, 40)], [(0, 0), (1, 0)], masses=HEAD, gravity=WEIGHTLESS),
        row_angle=0.0,
        clearance=-0.002,
    ),
}


def contacts(model, bushing):
    """(mm from its centre, direction, N/mm) of each spring."""
    if model.method == "elastic":
        balls, rows = estimate_balls(bushing.part), bushing.part.ball_rows
        each = 1.5 * contact_constant(balls.diameter, bushing.part.bore) * math.sqrt(-bushing.clearance)
        angles = bushing.row_angle + 2 * math.pi * np.arange(rows) / rows
        return [(x, (0, math.cos(a), math.sin(a)), each) for x in balls.stations for a in angles]
    places = (-0.5, 0.5) if len(model.bushings) == len(model.shafts) else (0.0,)
    return [(x, direction, model.duty.bushing_stiffness or STIFF) for x in places for direction in np.eye(3)[1:]]


def frequency_by_calculix(model, position, folder):
    """As the carriage sees it: moving shafts stand still, and their bushings move the other way."""
    deck = Deck()
    carriage = deck.body()
    holder, rider = (carriage, FRAME) if model.shafts_move else (FRAME, carriage)
    shift = -position if model.shafts_move else position
    for index, rod in enumerate(model.shafts):
        held = [
            x for s in rod.supports for x in ((s.start, s.start + 1, s.end - 1, s.end) if s.clamped else (s.center,))
        ]
        own = [b for b in model.bushings if b.shaft == index]
        springs = [(b.center[0] + shift + x, *rest) for b in own for x, *rest in contacts(model, b)]
        needed = [x - rod.start for x in (*held, *(x for x, _, _ in springs))]
        nodes = deck.rod(np.array([rod.start, rod.y, rod.z]), ALONG, rod.length, rod.diameter, needed, rod.bore)
        for x in held:
            deck.pin(nodes[x - rod.start], holder, ALONG)
        deck.spring(nodes[held[0] - rod.start], holder, (held[0], rod.y, rod.z), ALONG)
        for x, direction, stiffness in springs:
            deck.spring(nodes[x - rod.start], rider, (x, rod.y, rod.z), direction, stiffness)
    moved = ALONG * (0.0 if model.shafts_move else position)
    for mass in model.masses:
        deck.box(carriage, PLATE if mass.inertia else (1, 1, 1), mass.at + moved, mass.kg)
    for bushing in () if model.shafts_move else model.bushings:
        deck.mass(carriage, bushing.center + moved, bushing.part.mass_kg)
    centroid = np.mean([bushing.center for bushing in model.bushings], axis=0)
    for point in [drive.at for drive in model.drives] or [model.drive_at or centroid]:
        deck.spring(carriage, FRAME, point + moved, ALONG, model.drive_stiffness or STIFF)
    return deck.lowest_frequency(folder)


@pytest.mark.parametrize("name", LAYOUTS)
def test_the_lowest_frequency_is_calculix_s_at_the_worst_position(name, tmp_path):
    model = LAYOUTS[name]()
    result = check(with_rigid_bushings(model) if model.method == "catalogue" else model)
    ringing, (first, last) = result.stiffness.ringing, result.cycle.positions[[0, -1]]
    theirs = frequency_by_calculix(model, first + ringing.mode.position, tmp_path)
    print(f"{name}: {ringing.lowest:.2f} Hz, CalculiX {theirs:.2f} Hz; it {ringing.mode.description}")
    assert ringing.lowest == approx(theirs, rel=0.03 if model.method == "elastic" else 0.015)
    elsewhere = first + (last - first) * (0.3 if ringing.mode.position > (last - first) / 2 else 0.7)
    assert frequency_by_calculix(model, elsewhere, tmp_path) > 0.99 * theirs


def error_by_calculix(machine, positions, folder):
    """`positions` are from where each stage is drawn, along the stage's direction."""
    deck, bodies, shifts = Deck(), {"": FRAME}, {"": np.zeros(3)}
    for stage in machine.stages:
        along, base = np.array(stage.along, dtype=float), bodies[stage.carrier]
        body = bodies[stage.name] = deck.body()
        shift = shifts[stage.name] = shifts[stage.carrier] + along * positions[stage.name]
        ends = SUPPORT_INSET, stage.length - SUPPORT_INSET
        places = [stage.length / 2 + positions[stage.name] + side * stage.spacing / 2 for side in (-1, 1)]
        for middle in machine.shafts(stage):
            start = middle + shifts[stage.carrier] - along * stage.length / 2
            nodes = deck.rod(start, along, stage.length, stage.bore, [*ends, *places])
            deck.spring(nodes[ends[0]], base, start + along * ends[0], along)
            for xs, on, part in ((ends, base, f"SK{stage.bore}"), (places, body, f"LM{stage.bore}UU")):
                for x in xs:
                    deck.pin(nodes[x], on, along)
                    if on is not FRAME:
                        deck.mass(on, start + along * x, api.find_part(part).mass_kg)
        deck.spring(body, base, stage.centre + shift, along)
        for size, centre in stage.plates:
            deck.box(body, size, centre + shift, np.prod(size) * 2700e-9)
    deck.mass(body, machine.spindle[1] + shift, machine.spindle[0])
    tool = deck.follower(body, machine.tool + shift)
    deck.force(tool, machine.force)
    work = deck.follower(bodies[machine.work], machine.tool + shift) if machine.work else None
    if work:
        deck.force(work, np.negative(machine.force))
    moved = deck.movements(GRAVITY, folder)
    return moved[tool] - (moved[work] if work else 0.0)


@pytest.mark.parametrize("machine", [STACKED, MOVING_TABLE], ids=["stacked", "moving table"])
def test_a_three_axis_machine_s_tool_error_is_calculix_s(doc, machine, tmp_path):
    axes = build(doc, machine)
    for each in axes.values():
        api.set_axis(each, rigid_frame=True, bushing_stiffness=1e9)
    found = error_map(axes["Z"], axes.get(machine.work))
    drawn = {name: -api.check(axis).cycle.positions[0] for name, axis in axes.items()}  # mm into each stroke
    worst = error_by_calculix(machine, {name: at - drawn[name] for name, at in found.worst_positions.items()}, tmp_path)
    print(f"worst: {found.worst_vector}, CalculiX {worst}")
    assert found.worst_vector == approx(tuple(worst), abs=0.01 * found.worst)
    assert found.plane == ("X", "Y")
    for i, j in ((0, 20), (14, 3)):
        over = {"X": found.positions[0][i] - drawn["X"], "Y": found.positions[1][j] - drawn["Y"]}
        each = [
            error_by_calculix(machine, {**over, "Z": z * machine.stages[-1].stroke - drawn["Z"]}, tmp_path)
            for z in (0, 0.5, 1)
        ]
        largest = max(np.linalg.norm(each, axis=1))
        print(f"at {over}: {math.hypot(*found.errors[i][j]):.4f}, CalculiX {largest:.4f}")
        assert math.hypot(*found.errors[i][j]) == approx(largest, rel=0.03)
        assert largest < 1.01 * found.worst
