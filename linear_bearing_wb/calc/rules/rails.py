"""The figures and findings of a profile rail: its holes, and how accurately it must be mounted."""

from __future__ import annotations

import itertools
import math
from typing import Iterator

from ...parts.guide_rules import MountingTolerances, mounting_of, rules_for
from ...parts.hole_patterns import mounting_holes
from ...parts.part import Part
from ..figure import Figure
from ..findings import FAIL, WARNING, Finding
from ..model import AxisModel, Rail, Shaft, titled
from ..part_results import RailResult
from ..rounding import against, figure
from .rail_alignment import Misalignment, misalignment

# Over a rail's length, in mm: less than the first is the noise of a drawing, and the second binds.
SKEW_NOTICED, SKEW_BINDING = 0.02, 0.5


def rail_results(model: AxisModel) -> tuple[RailResult, ...]:
    """Return the figures of each profile rail."""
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


def _tightest(model: AxisModel, index: int) -> tuple[Part, MountingTolerances] | None:
    blocks = [b.part for b in model.bushings if b.rail == index and b.part.is_guide_block]
    return min(((block, mounting_of(block)) for block in blocks), key=lambda each: each[1].height_error, default=None)


def _tolerances(model: AxisModel, index: int) -> Iterator[Figure]:
    tightest, rail = _tightest(model, index), model.rails[index]
    if tightest is None:
        return
    block, mounting = tightest
    source = f"HIWIN, {mounting.size}" + ", borrowed" * ("mounting tolerances" in rules_for(block).borrowed)
    beside = (misalignment(rail, other) for other in model.rails)
    drawn = min((each for each in beside if each.spacing), key=lambda each: round(each.spacing, 6), default=None)
    if drawn:
        for key, title, mm in (
            ("drawn_parallelism_um", "Error of parallelism to the other rail, as drawn", drawn.parallelism),
            ("drawn_height_error_um", "Difference in height to the other rail, as drawn", drawn.height),
        ):
            yield Figure(key, title, round(1000 * mm, 1), "µm", symbolic="e", source="the model")
    if mounting.flatness:
        share = 0.5 if drawn or block.preload == "Z1" else 1.0
        title, terms = "Allowed error of flatness of the bed over 200 mm", (share, mounting.flatness)
        yield Figure("flatness_um", title, share * terms[1], "µm", None, "", "f = k × f0", "{} × {}", terms, source)
    if drawn:
        title = "Allowed error of parallelism to the other rail"
        yield Figure("parallelism_um", title, mounting.parallelism, "µm", symbolic="P", source=source)
        yield Figure(
            "height_error_um",
            "Allowed difference in height to the other rail",
            mounting.height_error * drawn.spacing / mounting.at_spacing,
            "µm",
            symbolic="S = S1 × a / a1",
            numbers="{} × {} / {}",
            terms=(mounting.height_error, drawn.spacing, mounting.at_spacing),
            source=source,
        )


def rail_findings(model: AxisModel) -> Iterator[Finding]:
    """Yield the findings on rails that are drawn misaligned, or longer than they are made."""
    yield from _alignment_findings(model)
    for rail in model.rails:
        name = titled(rail.name, rail.part)
        longest = rail.part.dimensions.get("max_length_mm")
        if longest and rail.length > longest + 1e-6:
            message = (
                f"{name} is {figure(rail.length, 5)} mm long, but is made in one piece up to {longest:g} mm. "
                "Use a larger size, or order it as matched pieces."
            )
            yield Finding("rail_too_long", WARNING, rail.name, message, rail.key)


def _alignment_findings(model: AxisModel) -> Iterator[Finding]:
    """Of two rails that disagree, the finding goes to the one that is further out of line with the travel."""
    in_order = sorted(range(len(model.rails)), key=lambda i: -round(math.hypot(*model.rails[i].skew), 9))
    for place, index in enumerate(in_order):
        rail, later = model.rails[index], in_order[place + 1 :]
        others: list[tuple[Rail | Shaft, list[int]]] = [(model.rails[i], [index, i]) for i in later]
        faults: list[tuple[str, float, str]] = []
        for other, both in itertools.chain(others, ((shaft, [index]) for shaft in model.shafts)):
            mountings = [tightest[1] for tightest in (_tightest(model, i) for i in both) if tightest]
            faults += _faults(misalignment(rail, other), mountings, other.name)
        if faults:
            severity, _, fault = max(faults, key=lambda each: (each[0] == FAIL, each[1]))
            message = f"{titled(rail.name, rail.part)} {fault}"
            yield Finding("rails_not_parallel", severity, rail.name, message, rail.key)


def _faults(drawn: Misalignment, mountings: list[MountingTolerances], other: str) -> Iterator[tuple[str, float, str]]:
    """Yield the severity, the ratio to the limit and the words for each error that is beyond its tolerance."""
    effect = "which loads the blocks more than the figures show"
    sideways = max(min((each.parallelism for each in mountings), default=0.0) / 1000, SKEW_NOTICED)
    if drawn.parallelism > sideways:
        found, limit = against(drawn.parallelism, sideways)
        fault = f"is out of parallel with {other} by {found} mm over its length (limit {limit} mm)"
        severity = FAIL if drawn.parallelism > SKEW_BINDING else WARNING
        yield severity, drawn.parallelism / sideways, f"{fault}, {effect}. Align the rails."
    tilt = min((each.height_error / each.at_spacing for each in mountings), default=0.0) / 1000
    allowed = max(tilt * drawn.spacing, SKEW_NOTICED)
    if drawn.height > allowed:
        found, limit = against(drawn.height, allowed)
        fault = f"differs in height from {other} by {found} mm (limit {limit} mm)"
        if drawn.roll == drawn.height:
            found, limit = against(*(math.degrees(mm / drawn.spacing) for mm in (drawn.roll, allowed)))
            fault = f"is rolled by {found}° against {other} (limit {limit}°)"
        # A carriage can be made to suit a step or a roll, but not a difference that changes along the travel.
        severity = FAIL if drawn.slope > max(SKEW_BINDING, 2 * allowed) else WARNING
        yield severity, drawn.height / allowed, f"{fault}, {effect}. Bring the rails' beds into one plane."
