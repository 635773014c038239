"""The step from a method's loads to the result. Both methods share these figures and findings."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from .drive.part_checks import drive_findings, with_parts
from .drive.thrust import drive_of
from .findings import Finding, worst_first
from .life import factors
from .life.bearing_life import bushing_results, km_per_hour, unchecked
from .life.lubrication import relubrication_interval
from .loads.cycle import Cycle
from .loads.shaft_figures import shaft_results, unchecked_shaft
from .loads.sharing import Sharing
from .loads.solution import Solution
from .model import AxisModel
from .result import AxisResult
from .rules.assumptions import assumptions_of
from .rules.axis import axis_findings, pair_findings
from .rules.bearings import bearing_findings
from .rules.drive import binding_findings
from .rules.geometry import layout_findings
from .rules.rails import rail_results
from .rules.shafts import shaft_findings
from .utilisation import limits_of, with_limits


def without_figures(model: AxisModel, findings: list[Finding]) -> AxisResult:
    """Return the result of an axis that cannot be checked. It names the parts, and its findings give the reason."""
    return AxisResult(
        model.name,
        model.key,
        model.method,
        worst_first([*findings, *model.findings]),
        model.assumptions,
        bushings=tuple(unchecked(model, bushing) for bushing in model.bushings),
        shafts=tuple(unchecked_shaft(model, shaft) for shaft in model.shafts),
        rails=rail_results(model),
        model=model,
    )


def summarise(
    model: AxisModel, cycle: Cycle, sharing: Sharing, solution: Solution, catalogue: AxisResult | None = None
) -> AxisResult:
    """Return the result for the loads in `solution`, without the stiffness figures.

    The elastic method also passes the `catalogue` method's result.
    """
    masses = model.moving_masses
    kg = sum(mass.kg for mass in masses)
    x, y, z = np.array([mass.kg for mass in masses]) @ np.array([mass.at for mass in masses]) / (kg or 1.0)
    rate = km_per_hour(cycle.motion)
    hours, interval = model.requirements.required_life_h, relubrication_interval(model)
    drive = with_parts(model, cycle, drive_of(model, cycle, sharing, solution))
    in_contact = {i: len(group) for group in sharing.groups for i in group}
    result = AxisResult(
        model.name,
        model.key,
        model.method,
        bushings=bushing_results(model, cycle, solution, in_contact),
        shafts=shaft_results(model, cycle, sharing, solution, catalogue.shafts if catalogue else ()),
        moving_mass=kg,
        center_of_gravity=model.frame.world_point((x, y, z)) if kg else None,
        drive_point=model.frame.world_point(model.drive_center),
        stroke=cycle.travel.stroke,
        free_travel=cycle.travel.free,
        speed=cycle.motion.speed,
        cycles_per_minute=cycle.motion.cycles_per_minute,
        required_static_safety=factors.required_static_safety(model.requirements),
        required_life_km=hours * rate if hours and rate else None,
        drive=drive,
        relubrication_km=interval,
        relubrication_h=interval / rate if interval and rate else None,
        rails=rail_results(model),
        model=model,
        cycle=cycle,
        solution=solution,
        catalogue=catalogue,
    )
    findings = [*model.findings, *layout_findings(model, cycle.travel), *axis_findings(model, cycle, sharing)]
    findings += [*binding_findings(model, cycle, drive), *pair_findings(model, result)]
    findings += drive_findings(model, drive.parts)
    findings += bearing_findings(model, result, cycle.motion)
    for shaft, shaft_figures in zip(model.shafts, result.shafts):
        findings += shaft_findings(model, shaft, shaft_figures)
    assumed = assumptions_of(model, result, sharing)
    assumptions = (*model.assumptions, *assumed.values(), *(text for part in drive.parts for text in part.assumptions))
    result = replace(result, findings=worst_first(findings), assumptions=assumptions, assumed=frozenset(assumed))
    return with_limits(result, limits_of(model, result))
