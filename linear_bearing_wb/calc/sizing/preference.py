"""Which of the parts that pass an engineer would choose."""

from __future__ import annotations

from collections import Counter

from ...parts.part import Part
from ..model import AxisModel
from ..result import AxisResult

# What most dealers stock, from many makers. The choice is ours.
EVERYDAY_SERIES = ("LM", "LM-L", "LME", "LMF", "LMK", "LMH", "SC", "SC-L", "SBR", "SW", "MGN", "MGW", "HG", "EG")
EVERYDAY_SHAFTS = (6, 8, 10, 12, 16, 20, 25, 30, 40, 50)  # mm
# The top of HIWIN's ranges for the static safety: under normal loads, and with impact or vibration
AMPLE_SAFETY, AMPLE_SAFETY_WITH_FORCES = 3.0, 5.0
NARROWEST_RAIL_FOR_A_SHAFT = 0.9  # of its diameter


def present_part(model: AxisModel) -> Part:
    """Return the part that most of the bushings are; of equally many, the largest."""
    counts = Counter(bushing.part for bushing in model.bushings)
    return max(counts, key=lambda part: (counts[part], bulk(part), part.name))


def bulk(part: Part) -> tuple[float, float, bool]:
    """Return a key that sorts by the shaft or rail first, and then by the room that the part takes."""
    across = max(
        part.outer_diameter or 0.0, *(part.dimensions.get(key, 0.0) for key in ("width_mm", "flange_diameter_mm"))
    )
    return part.bore, across**2 * (part.length or 0.0), not part.is_everyday


def difference_in_kind(part: Part, present: Part) -> int:
    """Return how much else must change with the part: 1 for the unit of its shaft, 2 for friction, 4 for the guide."""
    differs = part.is_inch != present.is_inch, part.is_plain != present.is_plain
    return differs[0] + 2 * differs[1] + 4 * (part.runs_on_rail != present.runs_on_rail)


def unfamiliarity(part: Part, present: Part) -> int:
    """Return 0 for an everyday part that is mounted as the present one is, and more for one that is further off."""
    is_usual_series = part.series in (*EVERYDAY_SERIES, present.series)
    is_usual_size = part.runs_on_rail or part.is_inch or part.bore in (*EVERYDAY_SHAFTS, present.bore)
    return 2 * (not (is_usual_series and is_usual_size)) + (part.style != present.style)


def is_narrow_rail(part: Part, present: Part) -> bool:
    """Say whether a rail is narrower than the shafts that it would replace. It may pass only by its rigid bed."""
    return part.runs_on_rail and not present.runs_on_rail and part.bore < NARROWEST_RAIL_FOR_A_SHAFT * present.bore


def lacks_margin(result: AxisResult | None) -> bool:
    """Say whether the static safety is less than a maker would advise, where the user has asked for none."""
    if result is None or result.model is None or result.static_safety is None:
        return False
    required = result.model.requirements
    if required.min_static_safety is not None or required.machine:
        return False
    return result.static_safety < (AMPLE_SAFETY_WITH_FORCES if result.model.forces else AMPLE_SAFETY)
