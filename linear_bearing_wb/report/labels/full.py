"""What the labels on the model say."""

from __future__ import annotations

from dataclasses import dataclass

from ...calc.findings import INFO, MISSING_MASS
from ...calc.model import Vec
from ...calc.result import AxisResult, BushingResult, ShaftResult
from .. import wording
from ..wording import quantity

AXIS_TARGET = "axis"
MOST_REASONS = 3
# A finding in a few words. Codes that are not here read well enough as they are.
REASONS = {
    "life": "life too short",
    "static_safety": "static safety too low",
    "deflection": "deflection too large",
    "load_over_half_rating": "load over 0.5 C",
    "shaft_slope": "slope too steep",
    "shaft_stress": "shaft yields",
    "bore_mismatch": "bore does not match the shaft",
    "bushing_off_shaft": "bushing off its shaft",
    "stroke_beyond_travel": "stroke beyond the free travel",
    "speed": "too fast",
    "rotation": "must not rotate",
    "rotation_speed": "rotation speed",
    "dn": "DN limit",
}


@dataclass(frozen=True)
class LabelText:
    target: str  # the key of the bushing or shaft, or AXIS_TARGET
    name: str
    at: Vec | None  # None where the axis has no geometry to point at
    verdict: str
    lines: tuple[str, ...]


def labels_of(result: AxisResult) -> list[LabelText]:
    labels = [_label(result, AXIS_TARGET, None, _axis_point(result), _axis_lines(result))]
    labels += [_label(result, b.key, b.name, b.center, _bushing_lines(b)) for b in result.bushings]
    labels += [_label(result, s.key, s.name, _shaft_point(s), _shaft_lines(s)) for s in result.shafts]
    return labels


def _label(result: AxisResult, target: str, name: str | None, at: Vec | None, figures: list[str]) -> LabelText:
    verdict = result.verdict if name is None else result.verdict_of(name)
    findings = result.findings if name is None else result.findings_on(name)
    codes = [f.code for f in findings if f.severity != INFO and f.code not in MISSING_MASS]
    reasons = [REASONS.get(code, code.replace("_", " ")) for code in dict.fromkeys(codes)]
    if len(reasons) > MOST_REASONS:
        reasons[MOST_REASONS - 1 :] = [f"and {len(reasons) - MOST_REASONS + 1} more"]
    if not result.has_figures:
        figures = ["not checked"]
    elif result.is_mass_incomplete:
        figures = [*figures, "! some mass is left out"]
    lines = (f"{name or result.name}: {verdict.upper()}", *figures, *(f"! {reason}" for reason in reasons))
    return LabelText(target, name or result.name, at, verdict, lines)


def _axis_lines(result: AxisResult) -> list[str]:
    return [
        f"life {wording.life(result)}",
        f"static safety {wording.static_safety(result)}",
        *([f"deflection {quantity(result.max_deflection, 'mm')}"] if result.shafts else []),
        f"moving mass {quantity(result.moving_mass, 'kg')}, stroke {quantity(result.stroke, 'mm', 4)}",
    ]


def _bushing_lines(bushing: BushingResult) -> list[str]:
    part = bushing.part
    rated_by = f" ({part.maker or 'no named maker'})" if bushing.life_km is not None else ""
    return [
        f"life {wording.life(bushing)}{rated_by}",
        f"load {quantity(bushing.peak_load, 'N')}, safety {wording.static_safety(bushing)}",
    ]


def _shaft_lines(shaft: ShaftResult) -> list[str]:
    slope = None if shaft.max_slope is None else 1000 * shaft.max_slope
    return [f"deflection {quantity(shaft.max_deflection, 'mm')}", f"slope {quantity(slope, 'mrad', 2)}"]


def _axis_point(result: AxisResult) -> Vec | None:
    if result.model is None:
        return None
    return result.center_of_gravity or result.model.frame.world_point(result.model.centroid)


def _shaft_point(shaft: ShaftResult) -> Vec:
    """Towards one end, where the carriage seldom hides it."""
    x, y, z = (middle + 0.35 * shaft.length * along for middle, along in zip(shaft.center, shaft.direction))
    return x, y, z
