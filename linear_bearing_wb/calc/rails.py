"""A profile rail's figures and findings: its holes, and how true it must be mounted."""

from __future__ import annotations

import math
from typing import Iterator

from ..parts.guide_rules import Mounting, mounting_of, rules_for
from ..parts.hole_patterns import mounting_holes
from ..parts.part import Part
from .figure import Figure
from .findings import FAIL, WARNING, Finding
from .model import AxisModel, Rail, titled
from .part_results import RailResult
from .rounding import against, figure

# Over a rail's length, in mm: less than the first is the noise of a drawing, and the second binds.
SKEW_NOTICED, SKEW_BINDING = 0.02, 0.5


def rail_results(model: AxisModel) -> tuple[RailResult, ...]:
    frame = model.frame
    return tuple(
        RailResult(
            rail.name,
            rail.key,
            rail.part,
            frame.world_point(rail.center),
            frame.x,
            rail.length,
            mass=rail.part.mass_of(rail.length),
            figures=(*_holes(rail), *_tolerances(model, index)),
        )
        for index, rail in enumerate(model.rails)
    )


def _holes(rail: Rail) -> Iterator[Figure]:
    holes = mounting_holes(rail.part, rail.length)
    if holes:
        rows, pitch = len({z for _, z in holes}), rail.part.drawn_dimensions["hole_pitch_z_mm"]
        yield Figure("holes", "Bolt holes", len(holes), symbolic="n", source="as many as fit, centred")
        yield Figure(
            "end_distance_mm",
            "From each end to the first hole",
            rail.length / 2 - holes[-1][1],
            "mm",
            symbolic="E = (L - (rows - 1) × P) / 2",
            numbers="({} - ({} - 1) × {}) / 2",
            terms=(rail.length, rows, pitch),
            source="HIWIN",
        )


def _tightest(model: AxisModel, index: int) -> tuple[Part, Mounting] | None:
    blocks = [b.part for b in model.bushings if b.rail == index and b.part.is_guide_block]
    return min(((block, mounting_of(block)) for block in blocks), key=lambda each: each[1].height_error, default=None)


def _tolerances(model: AxisModel, index: int) -> Iterator[Figure]:
    tightest, rail = _tightest(model, index), model.rails[index]
    if tightest is None:
        return
    block, mounting = tightest
    source = f"HIWIN, {mounting.size}" + ", borrowed" * ("mounting tolerances" in rules_for(block).borrowed)
    apart = (math.dist(rail.center[1:], other.center[1:]) for other in model.rails)
    spacing = min((distance for distance in apart if distance > rail.part.bore / 2), default=None)
    if mounting.flatness:
        share = 0.5 if spacing or block.preload == "Z1" else 1.0
        title, terms = "Flatness of the bed over 200 mm", (share, mounting.flatness)
        yield Figure("flatness_um", title, share * terms[1], "µm", None, "", "f = k × f0", "{} × {}", terms, source)
    if spacing:
        title = "Parallelism to the other rail"
        yield Figure("parallelism_um", title, mounting.parallelism, "µm", symbolic="P", source=source)
        yield Figure(
            "height_error_um",
            "Difference in height to the other rail",
            mounting.height_error * spacing / mounting.at_spacing,
            "µm",
            symbolic="S = S1 × a / a1",
            numbers="{} × {} / {}",
            terms=(mounting.height_error, spacing, mounting.at_spacing),
            source=source,
        )


def rail_findings(model: AxisModel) -> Iterator[Finding]:
    for index, rail in enumerate(model.rails):
        name, tightest = titled(rail.name, rail.part), _tightest(model, index)
        allowed = max(tightest[1].parallelism / 1000 if tightest else 0.0, SKEW_NOTICED)
        divergence = math.hypot(*rail.skew) * rail.length
        if divergence > allowed:
            found, limit = against(divergence, allowed)
            message = (
                f"{name} is out of parallel with the axis's first guide by {found} mm over its length (limit {limit} "
                "mm), which loads the blocks more than the figures show. Align the rails."
            )
            severity = FAIL if divergence > SKEW_BINDING else WARNING
            yield Finding("rails_not_parallel", severity, rail.name, message, rail.key)
        longest = rail.part.dimensions.get("max_length_mm")
        if longest and rail.length > longest + 1e-6:
            message = (
                f"{name} is {figure(rail.length, 5)} mm long, but is made in one piece up to {longest:g} mm. "
                "Use a larger size, or order it as matched pieces."
            )
            yield Finding("rail_too_long", WARNING, rail.name, message, rail.key)
