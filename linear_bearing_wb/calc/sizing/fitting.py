"""The same layout with another part in it, and with the shafts, supports or rails that the part needs."""

from __future__ import annotations

import itertools
import math
from dataclasses import replace
from functools import lru_cache

from ...errors import InputError
from ...parts.catalogue import rail_for, series_parts, supports_for
from ...parts.part import Part
from ...parts.shafts import standard_size
from ..model import AxisModel, Bushing, Rail, Shaft, Support
from ..model.choices import SHAFT_YIELD_STRENGTH
from ..rules.geometry import BORE_TOLERANCE, UNDERSIZE

UPRIGHT = "SK"


def with_part(model: AxisModel, part: Part) -> AxisModel:
    """Return the model with this part at every bearing's centre.

    Raises InputError if the catalogue has no support or rail for it.
    """
    changed = {bushing.key for bushing in model.bushings if bushing.part != part and bushing.key}
    fitted = replace(
        model,
        bushings=tuple(_as_part(bushing, part) for bushing in model.bushings),
        masses=tuple(mass for mass in model.masses if mass.key not in changed),
    )
    if part.is_guide_block:
        return _on_rails(fitted, rail_for(part))
    if model.shafts:
        return replace(fitted, shafts=tuple(_with_diameter(shaft, part.bore) for shaft in model.shafts))
    if any(bushing.rail is None for bushing in model.bushings):
        raise InputError(f"{model.name} has no rails in the model, so it is not known where the shafts would go.")
    return _on_shafts(fitted, end_support(part.bore))


def _as_part(bushing: Bushing, part: Part) -> Bushing:
    if bushing.part == part:
        return bushing
    name = bushing.name.replace(bushing.part.name, part.name)
    return replace(bushing, name=name, part=part, ball_diameter=None, balls_per_row=None, known_by_size=False)


def _on_rails(model: AxisModel, rail: Part) -> AxisModel:
    if not model.shafts:
        renamed = (replace(old, name=old.name.replace(old.part.name, rail.name), part=rail) for old in model.rails)
        return replace(model, rails=tuple(renamed))
    up = facing(model)
    runs = ((run_between_supports(model, shaft), shaft) for shaft in model.shafts)
    rails = tuple(Rail(f"Rail {i + 1}", rail, *run, shaft.y, shaft.z, up) for i, (run, shaft) in enumerate(runs))
    blocks = tuple(replace(b, shaft=None, rail=b.shaft, orientation=up, row_angle=None) for b in model.bushings)
    return replace(model, bushings=blocks, shafts=(), rails=rails)


def run_between_supports(model: AxisModel, shaft: Shaft) -> tuple[float, float]:
    """Return where a rail starts and ends, in mm, if it is to leave the bushings the travel that this shaft does."""
    stops = [support for support in shaft.supports if not support.assumed and not support.is_rail]
    start = max([shaft.start, *(each.end for each in stops if each.center < model.centroid[0])])
    return start, min([shaft.end, *(each.start for each in stops if each.center > model.centroid[0])])


def facing(model: AxisModel) -> float:
    """Return the angle in radians about x of the direction from a bed under the guides to the carriage.

    It is square to the plane of the guides, and points toward the carriage's mass or else upward.
    """
    pairs = itertools.combinations_with_replacement(model.shafts, 2)
    first, last = max(pairs, key=lambda pair: math.dist((pair[0].y, pair[0].z), (pair[1].y, pair[1].z)))
    y, z = (-model.gravity[1], -model.gravity[2]) if first is last else (first.z - last.z, last.y - first.y)
    side = sum(m.kg * ((m.at[1] - first.y) * y + (m.at[2] - first.z) * z) for m in model.masses)
    if abs(side) < 1e-6:
        side = -(model.gravity[1] * y + model.gravity[2] * z)
    return math.atan2(-z, -y) if side < 0 else math.atan2(z, y)


def _on_shafts(model: AxisModel, support: Part) -> AxisModel:
    """Return the model with shafts in place of its rails.

    The supports lie beyond the rails' ends, which keeps the travel.
    """
    shafts, thick = [], support.length or 0.0
    for i, rail in enumerate(model.rails):
        ends = tuple(Support(support.name, x, x + thick, part=support) for x in (rail.start - thick, rail.end))
        place = rail.start - thick, rail.end + thick, rail.y, rail.z
        shafts.append(Shaft(f"Shaft {i + 1}", support.bore, *place, ends, yield_strength=SHAFT_YIELD_STRENGTH))
    bushings = tuple(replace(bushing, shaft=bushing.rail, rail=None) for bushing in model.bushings)
    return replace(model, bushings=bushings, shafts=tuple(shafts), rails=())


def _with_diameter(shaft: Shaft, diameter: float) -> Shaft:
    if 0 <= diameter - shaft.diameter <= UNDERSIZE:  # a rod that is drawn a little under its size stays
        return shaft
    supports = tuple(_with_bore(support, diameter) for support in shaft.supports)
    return replace(shaft, diameter=diameter, bore=shaft.bore * diameter / shaft.diameter, supports=supports)


def _with_bore(support: Support, bore: float) -> Support:
    old = support.part
    if old is None or abs(old.bore - bore) <= BORE_TOLERANCE:
        return support
    matches = of_series(bore, old.series)
    if support.is_rail and not matches:
        raise InputError(f"The catalogue has no {old.kind} for a {bore:g} mm shaft.")
    part = matches[0] if matches else end_support(bore)
    half = (support.end - support.start if support.is_rail else part.length or 0.0) / 2
    name = support.name.replace(old.name, part.name)
    return replace(support, name=name, part=part, start=support.center - half, end=support.center + half)


def end_support(bore: float) -> Part:
    """Return an upright support for a shaft of this diameter in mm. Raises InputError if there is none."""
    found = of_series(bore, UPRIGHT) or to_be_made(bore)
    if not found:
        raise InputError(f"The catalogue has no support for a {bore:g} mm shaft.")
    return found[0]


@lru_cache(maxsize=None)
def to_be_made(bore: float) -> tuple[Part, ...]:
    """Return a placeholder support for an inch shaft, since the catalogue has none.

    Its note says that it must be made.
    """
    larger = [part for part in series_parts(UPRIGHT) if part.bore >= bore - 0.1]
    size = standard_size(bore)
    if not larger or size is None or not size.inch:
        return ()
    model = min(larger, key=lambda part: part.bore)
    note = f"No catalogue part: the outline of {model.name}, bored for {size.name}. Make it, or put in your own."
    stand_in = Part(f"Own support, {size.name}", "custom", model.kind, model.style, bore, model.length, notes=(note,))
    return (replace(stand_in, assumed_dimensions=model.drawn_dimensions),)


@lru_cache(maxsize=None)
def of_series(bore: float, series: str) -> tuple[Part, ...]:
    """Return the supports of a series for a shaft of this diameter in mm, or nothing if the series is not known."""
    try:
        return supports_for(bore, series)
    except InputError:  # The document came from someone who has this series in their own catalogue.
        return ()
