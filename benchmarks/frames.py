"""The structural model's speed: a router against CalculiX, and a frame of many members."""

import statistics
import tempfile
import time
from dataclasses import replace
from pathlib import Path

import FreeCAD as App
from support import solid_frames
from support.calculix_solids import SolidDeck
from support.solid_frames import Piece, tube

from linear_bearing_wb import api

POSITIONS = 3**3  # the fewest at which a solid mesh could find the worst place of three axes, as the check does


def seconds(work):
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def after_redrawing(doc, name, piece_for, axes, repeats=5):
    """The median time to check these axes, with their frequencies, after a solid has been given another shape."""
    (solid,), times = doc.getObjectsByLabel(name)[:1], []
    for step in range(1, repeats + 1):
        solid.Shape = solid_frames.shape_of(piece_for(step))
        times.append(seconds(lambda: [api.check(axis).natural_frequency for axis in axes]))
    return statistics.median(times)


def router():
    doc, machine = App.newDocument(), solid_frames.router()
    axes = solid_frames.build(doc, machine, speed=0.1, acceleration=1)

    def beam(step):
        return Piece("X beam", tube((-340, 340), (0, 60), (260, 380), 5 + 0.1 * step))

    whole = after_redrawing(doc, "X beam", beam, axes)
    yield "Router on rails: all three axes, after redrawing its X beam", f"{whole:.2f} s", "1 s", whole < 1
    deck = SolidDeck(machine, solid_frames.ROUTER_CELL)
    with tempfile.TemporaryDirectory() as folder:
        theirs = seconds(lambda: deck.solve(Path(folder)))
    work = f"CalculiX, that router as {deck.bricks:,} bricks, with its axes at one position"
    yield work, f"{theirs:.1f} s, which is {theirs / whole:.0f} times our whole check", "", True
    work = f"That run repeated for the ends and the middle of each stroke, {POSITIONS} positions"
    ratio = POSITIONS * theirs / whole
    yield work, f"{POSITIONS * theirs:.0f} s by extrapolation, {ratio:.0f} times", "100 times", ratio >= 100


def tower(storeys):
    """Four posts and four bars of square tube on each storey, with a rail on the top."""
    sides, inner, frame = ((-220, -200), (200, 220)), (-200, 200), []
    for top in range(300, 300 * storeys + 1, 300):
        frame += [Piece("Post", tube(x, y, (top - 300, top), 2)) for x in sides for y in sides]
        frame += [Piece("Bar", tube(*pair, (top - 20, top), 2)) for s in sides for pair in ((inner, s), (s, inner))]
    machine = solid_frames.twelve_bars()
    axis = replace(machine.axes[0], feet=[(0, y, top) for y in (-210, 210)])
    return replace(machine, frame=frame, axes=[axis], mass_at=(0, 0, top + 20), tool_at=(0, 0, top - 40))


def many_members():
    def first_check(storeys):
        axis = solid_frames.build(App.newDocument(), tower(storeys))[-1]
        return seconds(lambda: api.check(axis).natural_frequency)

    first_check(1)
    few, many = (statistics.median(first_check(storeys) for _ in range(3)) for storeys in (2, 20))
    work = "Reading and checking a frame of 16 members, then 160"
    yield work, f"{few:.2f} and {many:.2f} s, {many / few:.1f} times", "15 times", many <= 15 * few
