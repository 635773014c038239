"""Profile rails, told by their section. Like a rod, a bar becomes a rail only when a block is found on it."""

from __future__ import annotations

import FreeCAD as App

from ...freecad_types import Placement
from ...parts.part import Part
from ...scene.instances import Instance
from ...shapes import tolerances as tol
from ...shapes.bars import BarBox, bar_of
from ...shapes.cylinders import cylinders_of


def has_section(bar: BarBox, rail: Part) -> bool:
    """Say whether the bar is as wide and as high as the rail."""
    is_as_wide = abs(bar.width - rail.bore) <= tol.RAIL_WIDTH
    return is_as_wide and -tol.RAIL_TOO_LOW <= bar.height - rail.dimensions["height_mm"] <= tol.RAIL_TOO_HIGH


def as_rail(bar: BarBox, rail: Part) -> Placement:
    """Return the placement of a catalogue rail that stands on the same face as the bar."""
    lift = App.Vector(0, (rail.dimensions["height_mm"] - bar.height) / 2, 0)
    return bar.placement.multiply(App.Placement(lift, App.Rotation()))


def hole_places(body: Instance, frame: Placement) -> list[tuple[float, float]]:
    """Return (x, z) in mm of the holes that run along Y of `frame`, which is given in the body's own coordinates."""
    inverse, y = frame.inverse(), frame.Rotation.multVec(App.Vector(0, 1, 0))
    holes = (
        c for c in cylinders_of(body) if c.inner and c.coverage > tol.FULL_CIRCLE and abs(c.direction.dot(y)) > 0.999
    )
    return sorted({(round(at.x, 1), round(at.z, 1)) for at in (inverse.multVec(hole.center) for hole in holes)})


def has_its_holes(body: Instance, bar: BarBox, rail: Part) -> bool:
    """Say whether the bar has a row of three or more holes at the rail's pitch."""
    along = sorted({z for _, z in hole_places(body, bar.placement)})
    pitch = rail.dimensions.get("hole_pitch_z_mm", 0.0)
    return len(along) >= 3 and all(abs(b - a - pitch) < tol.RAIL_WIDTH for a, b in zip(along, along[1:]))


def rail_again(body: Instance, rail: Part, was: Placement) -> tuple[Placement, float] | None:
    """Return an adopted rail's placement in its body and its length in mm, or None if its section has changed."""
    bar = bar_of(body)
    fitting = [each for each in (bar.turned() if bar else ()) if has_section(each, rail)]
    if not fitting:
        return None
    up, along = (was.Rotation.multVec(App.Vector(*axis)) for axis in ((0, 1, 0), (0, 0, 1)))
    placement = max(
        (as_rail(each, rail) for each in fitting), key=lambda p: p.Rotation.multVec(App.Vector(0, 1, 0)).dot(up)
    )
    if placement.Rotation.multVec(App.Vector(0, 0, 1)).dot(along) < 0:
        placement = placement.multiply(App.Placement(App.Vector(), App.Rotation(App.Vector(0, 1, 0), 180)))
    return placement, fitting[0].length
