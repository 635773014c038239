"""One instant of an axis as arrows, curves and a legend."""

from __future__ import annotations

from typing import Iterator

import numpy as np

from ...calc.arrays import Array
from ...freecad_types import Image, Node
from ...report.labels.projection import View
from ..qt import translate
from ..units import shown
from . import nodes, signs
from .sweep import Arrow, Instant, Sweep

# As shares of the axis's size
LONGEST_ARROW, ARROW_HEAD, TAG_DISTANCE = 0.16, 0.03, 0.022
LEAST_FORCE, LEAST_MOMENT = 0.005, 0.5  # N, N mm: what is less is rounding


def case_title(sweep: Sweep, case: int) -> str:
    """Return a load case's name, with the forces that are off in it and the positions of the carried axes."""
    parts = [sweep.cycle.case_names[case]]
    parts += [translate("Overlay", "{} off").format(name) for name in sweep.idle_forces(case)]
    ends = translate("Overlay", "{} at its start"), translate("Overlay", "{} at its end")
    parts += [ends[side].format(rider.name) for rider, side in zip(sweep.model.riders, sweep.rider_ends(case))]
    return ", ".join(parts)


def legend_of(sweep: Sweep, case: int, position: int, instant: Instant | None) -> list[tuple[str | None, str]]:
    """Return the legend's rows for one load case at one position, as (colour, text)."""
    result = sweep.result
    here, stroke = (shown(sweep.millimetres(i), "mm", 4) for i in (position, -1))
    rows: list[tuple[str | None, str]] = [
        (None, translate("Overlay", "{} at {} of {}").format(result.name, here, stroke)),
        (None, translate("Overlay", "Case: {}").format(case_title(sweep, case))),
    ]
    if instant is None:
        return [*rows, (None, translate("Overlay", "This case does not occur at this position."))]
    rows.append((signs.BUSHING, translate("Overlay", "Loads of the carriage on its guides")))
    if instant.forces:
        rows.append((signs.FORCE, translate("Overlay", "Added forces")))
    drive = translate("Overlay", "Drive point: {}, without friction")
    rows.append((signs.DRIVE, drive.format(_newtons(instant.drive))))
    if instant.center_of_gravity is not None:
        mass = shown(result.moving_mass, "kg")
        rows.append((signs.MASS, translate("Overlay", "Centre of gravity: {}").format(mass)))
    if instant.shafts:
        largest = max(float(np.linalg.norm(deflection, axis=1).max()) for _, deflection in instant.shafts)
        text = translate("Overlay", "Deflection: {} here, drawn × {}")
        rows.append((signs.SHAFT, text.format(shown(largest, "mm"), shown(sweep.exaggeration))))
    if result.is_mass_incomplete:
        rows.append((None, translate("Overlay", "! Some mass is left out of these figures.")))
    return rows


def drawing_of(sweep: Sweep, instant: Instant, view: View) -> Node:
    """Return a node with the arrows, the bent shafts and their labels for one instant."""
    curves = [(points + sweep.exaggeration * deflection).tolist() for points, deflection in instant.shafts]
    shapes = [nodes.lines(curves, "white", 5), nodes.lines(curves, signs.SHAFT, 3)] if curves else []
    tags = []
    for arrow, largest, colour, text in _arrows(sweep, instant):
        tail = arrow.at
        if arrow.newtons > LEAST_FORCE:
            direction = arrow.force / arrow.newtons
            length = sweep.size * LONGEST_ARROW * arrow.newtons / largest
            shapes.append(
                nodes.arrow(arrow.at.tolist(), (length * direction).tolist(), sweep.size * ARROW_HEAD, colour)
            )
            tail = arrow.at - (length + sweep.size * TAG_DISTANCE) * direction
        if text:
            tags.append((signs.tag(text, colour), tail))
    for point, colour in ((instant.drive.at, signs.DRIVE), (instant.center_of_gravity, signs.MASS)):
        if point is not None:
            shapes.append(nodes.picture(signs.symbol(colour), point.tolist()))
    return nodes.on_top(*shapes, *_kept_apart(tags, view))


def _kept_apart(tags: list[tuple[Image, Array]], view: View) -> Iterator[Node]:
    """Yield each image at its point, or just above the images that it would cover in this view."""
    placed: list[tuple[Array, Array]] = []
    for image, at in sorted(tags, key=lambda tag: float(view.pixels(tag[1])[1])):
        wanted, half = view.pixels(at), np.array([image.width(), image.height()]) / 2
        middle = wanted.copy()
        for other, other_half in sorted(placed, key=lambda tag: float(tag[0][1])):
            if (abs(middle - other) < half + other_half).all():
                middle[1] = other[1] + half[1] + other_half[1] + 1
        placed.append((middle, half))
        yield nodes.picture(image, (at + view.offset(tuple(at), middle - wanted)).tolist())


def _arrows(sweep: Sweep, instant: Instant) -> Iterator[tuple[Arrow, float, str, str]]:
    """Yield each arrow with the force that is drawn at full length, its colour and its text."""
    yield instant.drive, sweep.largest_outside_force, signs.DRIVE, ""
    for arrow in instant.forces:
        yield arrow, sweep.largest_outside_force, signs.FORCE, f"{arrow.name}: {_newtons(arrow)}"
    for arrow in instant.bushings:
        moment = f", {shown(arrow.moment / 1000, 'N·m')}" if arrow.moment > LEAST_MOMENT else ""
        yield arrow, sweep.largest_bushing_force, signs.BUSHING, _newtons(arrow) + moment


def _newtons(arrow: Arrow) -> str:
    return shown(arrow.newtons if arrow.newtons > LEAST_FORCE else 0.0, "N")
