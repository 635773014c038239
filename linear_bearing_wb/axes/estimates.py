"""Estimated masses: which they are, and whether the verdict rests on them."""

from __future__ import annotations

import math
from dataclasses import replace

from ..calc.check import check
from ..calc.findings import FAIL, INFO, WARNING, Finding, worst_first
from ..calc.model import AxisModel, Mass
from ..calc.model.choices import STEEL_DENSITY
from ..calc.result import AxisResult
from ..calc.rounding import figure
from ..scene.bodies import by_key
from ..scene.scene import Scene
from ..shapes.soundness import fault_of

MASS_ESTIMATED = "mass_estimated"
_NAMED = 3
_LEAST, _MOST = 0, 1
_NEGLIGIBLE, _SMALL_SHARE = 0.01, 0.05  # of the moving mass
_THINNEST = 5.0  # mm: a bare surface may stand for a plate


def estimated_masses(result: AxisResult) -> list[Mass]:
    """Return the masses that are estimates, the heaviest first."""
    return _estimated(result.model) if result.model else []


def _estimated(model: AxisModel) -> list[Mass]:
    return sorted((mass for mass in model.masses if mass.estimate), key=lambda mass: -mass.kg)


def _heaviest(masses: list[Mass]) -> str:
    return ", ".join(f"{mass.name} ({mass.estimate}, {figure(mass.kg)} kg)" for mass in masses[:_NAMED])


def with_estimates_noted(model: AxisModel) -> AxisModel:
    """Return the model with an assumption that says how much of the moving mass is estimated."""
    masses = _estimated(model)
    if not masses:
        return model
    count = "one part" if len(masses) == 1 else f"{len(masses)} parts"
    note = (
        f"{figure(sum(mass.kg for mass in masses))} kg of the moving mass is an estimate, for {count} with no density. "
        f"Heaviest first: {_heaviest(masses)}."
    )
    return replace(model, assumptions=(*model.assumptions, note))


def without_negligible_faults(model: AxisModel, scene: Scene) -> AxisModel:
    """Return the model without warnings on faulty shapes that would be negligible even as solid boxes of steel."""
    most = {}
    for finding in (each for each in model.findings if each.code == "unreadable_part"):
        body = by_key(scene, finding.key)
        if body is not None and body.kind is None and body.source.isValid() and body.geometry.measure(fault_of):
            box = body.geometry.bounds
            sides = (max(side, _THINNEST) for side in (box.XLength, box.YLength, box.ZLength))
            most[finding] = math.prod(sides) * STEEL_DENSITY * 1e-9
    if not most or sum(most.values()) > _SMALL_SHARE * sum(mass.kg for mass in model.moving_masses):
        return model
    note = (
        f"The shapes of {', '.join(dict.fromkeys(finding.object for finding in most))} are faulty, but they cannot "
        f"weigh more than {figure(sum(most.values()))} kg."
    )
    findings = tuple(finding for finding in model.findings if finding not in most)
    return replace(model, findings=findings, assumptions=(*model.assumptions, note))


def with_estimates_judged(result: AxisResult) -> AxisResult:
    """Return the result, with a warning if the uncertainty of the estimated masses could change the verdict.

    The axis is checked again with every estimate at its heaviest or, if the axis fails, at its lightest.
    """
    masses, model = estimated_masses(result), result.model
    spread = sum(mass.bounds[_MOST] - mass.bounds[_LEAST] for mass in masses if mass.bounds)
    if model is None or not result.has_figures or spread <= _NEGLIGIBLE * (result.moving_mass or 0.0):
        return result
    side = _LEAST if result.verdict == FAIL else _MOST
    other = _checked(model, side)
    # Like is compared with like: the elastic method is too slow to run twice.
    own = result if model.by_catalogue() is model else _checked(model, None)
    if side == _LEAST:
        change = "it would not fail" if own.verdict == FAIL and other.verdict != FAIL else ""
    else:
        change = _worsening(result, own, other)
    if not change:
        return result
    message = (
        f"The verdict rests on estimated masses. The carriage is taken as {figure(result.moving_mass or 0.0)} kg, but "
        f"may weigh {figure(other.moving_mass or 0.0)} kg, and then {change}. Set the densities, starting with: "
        f"{_heaviest(masses)}."
    )
    finding = Finding(MASS_ESTIMATED, WARNING, model.name, message, masses[0].key)
    return replace(result, findings=worst_first([*result.findings, finding]))


def _worsening(result: AxisResult, own: AxisResult, heaviest: AxisResult) -> str:
    """Return words for how the verdict gets worse with the heaviest masses, or "" if it does not."""
    known = {finding.code for finding in (*own.findings, *result.findings)}
    new = (f for f in heaviest.findings if f.severity == FAIL or (f.severity != INFO and f.code not in known))
    worst = next(new, None)
    if worst is None or (worst.severity != FAIL and result.verdict in (WARNING, FAIL)):
        return ""
    return f"it would {'fail' if worst.severity == FAIL else 'warn'}: {worst.message[:-1]}"


def _checked(model: AxisModel, side: int | None) -> AxisResult:
    def bounded(mass: Mass) -> Mass:
        if side is None or mass.bounds is None:
            return mass
        ratio = mass.bounds[side] / mass.kg
        x, y, z = ((a * ratio, b * ratio, c * ratio) for a, b, c in mass.inertia or ((0.0, 0.0, 0.0),) * 3)
        return replace(mass, kg=mass.bounds[side], inertia=(x, y, z) if mass.inertia else None)

    limits = model.requirements
    is_stiffness_judged = limits.max_displacement is not None or limits.min_frequency is not None
    varied = replace(model.by_catalogue(), masses=tuple(map(bounded, model.masses)))
    return check(varied, second_opinion=False, stiffness=is_stiffness_judged)
