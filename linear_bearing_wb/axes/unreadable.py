"""Parts of an axis that cannot be read, and whose mass would otherwise go missing without a word."""

from __future__ import annotations

from typing import Any

from ..calc.findings import WARNING, Finding
from ..scene.instances import MISSING_LINK
from ..scene.members import references_in
from ..scene.scene import scene_of
from .guideway import Guideway
from .settings import GRAVITY_ASSUMED


def gaps_in(axis: Any, way: Guideway) -> list[Finding]:
    scene = scene_of(axis.Document)
    picks = [pick for pick in references_in([*axis.Bushings, *axis.Carriage]) if pick[0] not in way.carried_axes]
    # Whatever a missing file held may have been a support, or a part of the carriage.
    missing = [problem for problem in scene.problems if problem.code == MISSING_LINK]
    gaps = [(p.name, p.message, p.key) for p in (*scene.problems_under(picks, way.carriage), *missing)]
    for obj, subname in picks:
        if not scene.under(obj, subname) and not scene.problems_under([(obj, subname)]):
            gaps.append((obj.Label, f"{obj.Label} holds no solid, so it adds no mass. Pick the solid.", obj.Name))
        gaps += [
            (
                part.name,
                f"{part.name} is taken as the original of links, and not weighed. If it moves, list it.",
                part.key,
            )
            for part in scene.templates_under(obj, subname)
            if part.kind is None
        ]
    findings = [Finding("unreadable_part", WARNING, *gap) for gap in gaps]
    is_scanned = GRAVITY_ASSUMED in axis.Assumptions
    if is_scanned and not (way.carriage or way.carried_axes or axis.Loads):
        message = f"No carriage was found on the bushings of {axis.Label}. List its parts, or add its mass."
        findings.append(Finding("no_carriage", WARNING, axis.Label, message, axis.Name))
    return findings
