"""The figures of a part that are calculated from others, because its table does not print them."""

from __future__ import annotations

import math
from dataclasses import replace

from .guide_rules import rules_for
from .part import MomentCoefficients, Part


def completed(part: Part) -> Part:
    """Return the part with its missing figures calculated where that is possible. Given figures are never changed."""
    if part.is_guide_block or part.is_guide_rail:
        part = replace(part, dimensions={**part.dimensions, **_about_rail_centre(part)})
    if part.moment_coefficients is None and (coefficients := _coefficients(part)):
        part = replace(part, moment_coefficients=coefficients)
    if part.static_rating is None and part.max_static_pressure and part.length:
        part = replace(part, static_rating=round(part.max_static_pressure * part.bore * part.length, 6))
    if part.mass_kg is None and part.density and part.outer_diameter and part.length:
        volume = math.pi / 4 * (part.outer_diameter**2 - part.bore**2) * part.length
        part = replace(part, mass_kg=round(volume * part.density * 1e-9, 7) or None)
    return part


def _about_rail_centre(part: Part) -> dict[str, float]:
    size = part.dimensions
    rail = size.get("rail_height_mm", 0.0)
    if part.is_guide_rail:
        rail = rail or size.get("height_mm", 0.0)
        found = {"width_mm": part.bore, "rail_height_mm": rail, "height_mm": rail, "centre_height_mm": rail / 2}
    else:
        top = size.get("total_height_mm", 0.0)
        found = {"height_mm": top - size.get("gap_mm", 0.0), "centre_height_mm": top - rail / 2}
    return {key: round(value, 6) for key, value in found.items() if value > 0}


def _coefficients(part: Part) -> MomentCoefficients | None:
    if part.is_plain and part.length:
        # Under a moment M the pressure rises linearly to each end, where it equals that of a centred load 6 M / L.
        return MomentCoefficients("a pressure that is linear along the bush", 6 / part.length, 6 / part.length)
    if not part.is_guide_block or part.static_rating is None:
        return None
    rules = rules_for(part)
    radial, lateral = part.static_rating, part.static_rating * rules.lateral[1]
    source = "THK's rule, static rating over static moment"
    return MomentCoefficients(
        source + (", borrowed" if "moments" in rules.borrowed else ""),
        pitch=_over(radial, part.static_pitch_moment),
        yaw=_over(lateral, part.static_yaw_moment),
        roll=_over(radial, part.static_roll_moment),
        pitch_pair=_over(radial, part.static_pitch_moment_pair),
        yaw_pair=_over(lateral, part.static_yaw_moment_pair),
    )


def _over(rating: float, moment: float | None) -> float | None:
    return rating / moment if moment else None
