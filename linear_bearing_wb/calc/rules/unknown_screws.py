"""The finding on screws in step whose stiffness is not known, where the verdict rests on their being rigid."""

from __future__ import annotations

from dataclasses import replace
from typing import Iterator

from ..findings import WARNING, Finding
from ..life.bearing_life import bushing_results
from ..life.equivalent import solution_of
from ..loads.sharing import sharing_of
from ..loads.twin_screws import screw_couple
from ..model import AxisModel
from ..result import AxisResult, BushingResult
from ..rounding import figure

SOFT_SCREW = 1000.0  # N/mm. It is a seventh of 400 mm of M5 threaded rod, to allow for the nut and the coupling.


def unknown_screw_findings(model: AxisModel, result: AxisResult) -> Iterator[Finding]:
    """Yield a warning if a bushing that passes would fail with soft screws."""
    cycle, screws = result.cycle, screw_couple(model)
    if cycle is None or screws.stiffness is not None or not screws.share.any():
        return
    soft = replace(model.by_catalogue(), drive_stiffness=SOFT_SCREW * len(model.drive_points))
    theirs = sharing_of(soft)
    solution = solution_of(soft, theirs.loads(soft, cycle), theirs.pairing)
    in_contact = {i: len(group) for group in theirs.groups for i in group}

    def passes(bushing: BushingResult) -> bool:
        pairs = (bushing.life_km, result.required_life_km), (bushing.static_safety, result.required_static_safety)
        is_enough = all(found is None or found >= (needed or 0.0) for found, needed in pairs)
        return is_enough and all(own.limit is None or own.value <= own.limit for own in bushing.figures)

    softened = bushing_results(soft, cycle, solution, in_contact)
    if all(map(passes, (result.catalogue or result).bushings)) and not all(map(passes, softened)):
        message = (
            "The stiffness of the screws is not known, so they are taken as rigid and relieve the guides. With "
            f"screws of {figure(SOFT_SCREW / 1000)} N/µm each, the guides would fail. Name the axis's screw, or set "
            "its drive stiffness."
        )
        yield Finding("screws_taken_as_rigid", WARNING, model.name, message, model.key)
