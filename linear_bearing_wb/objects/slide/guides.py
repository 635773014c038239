"""What a slide's bushings run on: shafts on end supports or on rails, or profile rails."""

from __future__ import annotations

from dataclasses import replace

from ...calc.model import Shaft, Support
from ...calc.sizing.fitting import end_support, of_series
from ...errors import InputError
from ...parts.catalogue import rail_for
from ...parts.part import RAIL, Part

OVERRUN = 5.0  # mm of free travel beyond each end of the stroke


def support_for(part: Part, present: Part | None = None) -> Part:
    """Return the rail or shaft support that suits a bearing, from the series of `present` if that has the size."""
    if part.is_guide_block:
        return rail_for(part)
    if present is not None and _suits(present, part):
        if present.bore == part.bore:
            return present
        related = of_series(part.bore, present.series)
        if related:
            return related[0]
    rails = of_series(part.bore, "SBR-RAIL") if part.style == "open_block" else ()
    return rails[0] if rails else end_support(part.bore)


def has_support(part: Part) -> bool:
    """Return whether the catalogue has a rail or shaft support for this bearing."""
    try:
        return bool(support_for(part))
    except InputError:
        return False


def _suits(support: Part, part: Part) -> bool:
    if support.kind == RAIL:
        return part.is_open and not support.is_guide_rail
    return part.style != "open_block"


def on_supports(shaft: Shaft, support: Part, start: float, end: float, up: float, clamped: bool = False) -> Shaft:
    """Return the shaft on its supports, with a free run from `start` to `end` in mm.

    `up` is the direction from the mounting surface to the shaft, in radians.
    """
    if support.kind == RAIL:
        rail = Support(support.name, start, end, is_rail=True, part=support, orientation=up)
        return replace(shaft, start=start, end=end, supports=(rail,))
    thickness = support.length or 0.0
    spans = (start - thickness, start), (end, end + thickness)
    supports = tuple(Support(support.name, *span, clamped=clamped, part=support) for span in spans)
    return replace(shaft, start=start - thickness, end=end + thickness, supports=supports)


def run_of(shaft: Shaft) -> tuple[float, float]:
    """Return the start and end in mm of the shaft's free length, on which bushings can run."""
    ends = sorted((support for support in shaft.supports if not support.is_rail), key=lambda each: each.center)
    return (ends[0].end, ends[-1].start) if ends else (shaft.start, shaft.end)


def stretched(shaft: Shaft, part: Part, growth: float) -> Shaft:
    """Return the shaft on supports of `part`, with `growth` mm more between them. Half is added at each end."""
    middle, supports, shifts = (shaft.start + shaft.end) / 2, [], []
    for old in shaft.supports:
        thicker = 0.0 if old.is_rail else (part.length or 0.0) - (old.end - old.start)
        if old.is_rail:
            start, end = -growth / 2, growth / 2
        else:
            start, end = (0.0, thicker) if old.center > middle else (-thicker, 0.0)
            start, end = (each + growth / 2 * (1 if old.center > middle else -1) for each in (start, end))
        name = old.name.replace(old.part.name, part.name) if old.part else old.name
        supports.append(replace(old, name=name, part=part, start=old.start + start, end=old.end + end))
        shifts.append(growth / 2 + thicker)
    return replace(shaft, start=shaft.start - shifts[0], end=shaft.end + shifts[-1], supports=tuple(supports))
