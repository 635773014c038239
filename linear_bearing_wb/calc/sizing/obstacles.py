"""What rules a part out, and by how much it misses."""

from __future__ import annotations

import itertools
import math
from typing import Collection

from ..findings import FAIL, WARNING, Finding
from ..model import AxisModel
from ..model.layout import gap, on_same_track, travel_of
from ..result import AxisResult

# With one of these, a part may be good enough, but nothing shows that it is.
STIFFNESS_NOT_CHECKED = ("displacement_not_checked", "frequency_not_checked")
UNPROVEN = ("not_rated", "moment_not_rated", "life_not_checked", "limit_not_checked", *STIFFNESS_NOT_CHECKED)
UNPROVEN_FOR_LIFE = ("no_wear_life", "soft_shaft")
# For finding the nearest miss, an unproven part counts as this far beyond a limit.
AS_FAR_AS = 3.0
_DERATED = ("life", "static_safety")


def unchecked_on(result: AxisResult) -> frozenset[str]:
    """Return the codes that say that a limit on stiffness cannot be checked on this layout, as on rails with no bed."""
    return frozenset(finding.code for finding in result.findings if finding.code in STIFFNESS_NOT_CHECKED)


def obstacle_in(result: AxisResult, excused: Collection[str] = ()) -> str | None:
    """Return the worst reason, with its cause where another finding gives that. The `excused` codes are no reason."""
    reasons = _reasons(result, excused)
    if not reasons:
        return None
    worst = max(reasons, key=lambda reason: (reason.severity == FAIL, _ratio(result, reason)))
    soft = next((f for f in result.findings if f.code == "soft_shaft" and worst.code in _DERATED), None)
    return worst.message if soft is None else f"{worst.message} {soft.message}"


def miss_of(result: AxisResult, excused: Collection[str] = ()) -> float:
    """Return the largest ratio of a figure to its limit, or of a length to the room for it.

    The result is 0 for a part that passes, and infinite for a fault that has no such ratio.
    """
    return max((_ratio(result, reason) for reason in _reasons(result, excused)), default=0.0)


def cannot_be_proven(model: AxisModel) -> bool:
    """Return whether a life is required of a plain bush, which has no rated life under any load."""
    return bool(model.requirements.required_life_h and model.bushings[0].part.is_plain)


def needs_stiffness(model: AxisModel) -> bool:
    """Return whether a requirement may depend on the tool's movement or the natural frequency."""
    required = model.requirements
    return bool(required.max_displacement or required.min_frequency or required.limits)


def warnings_in(result: AxisResult) -> frozenset[str]:
    """Return the codes of the result's warnings."""
    return frozenset(finding.code for finding in result.findings if finding.severity == WARNING)


def _reasons(result: AxisResult, excused: Collection[str]) -> list[Finding]:
    unproven = set(UNPROVEN).difference(excused)
    if result.model and result.model.requirements.required_life_h:
        unproven.update(code for code in UNPROVEN_FOR_LIFE if code != "soft_shaft" or result.life_is_upper_bound)
    if all(bushing.part.is_plain for bushing in result.bushings):
        unproven.discard("not_rated")  # no maker gives every limit of a plain bush; its warning says which are missing
    return [finding for finding in result.findings if finding.severity == FAIL or finding.code in unproven]


def _ratio(result: AxisResult, reason: Finding) -> float:
    model = result.model
    if reason.severity != FAIL or model is None:
        return 1.0 if reason.code == "soft_shaft" else AS_FAR_AS
    for limit in result.limits:
        if (limit.figure, limit.object) == (reason.code, reason.object):
            return limit.ratio
    if reason.code == "bushings_overlap":
        pairs = [(a, b) for a, b in itertools.combinations(model.bushings, 2) if on_same_track(a, b)]
        return max(a.length / max(a.length + gap(a, b), 1e-9) for a, b in pairs)
    if reason.code == "stroke_beyond_travel":
        travel = travel_of(model)
        return max(travel.stroke / travel.free, 1.0) if travel.free else math.inf
    return math.inf
