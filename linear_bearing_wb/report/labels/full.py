"""What the labels on the model say."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Iterable, Union

from ...calc.findings import INFO, MISSING_MASS, Finding
from ...calc.model import Vec
from ...calc.result import AxisResult, BushingResult, RailResult, ShaftResult
from .. import wording
from ..wording import quantity

PartResult = Union[BushingResult, ShaftResult, RailResult]

AXIS_TARGET = "axis"
MOST_REASONS = 3
MASS_LEFT_OUT = "! some mass is left out"
# A finding in a few words. Codes that are not here read well enough as they are.
REASONS = {
    "life": "life too short",
    "static_safety": "static safety too low",
    "deflection": "deflection too large",
    "load_over_half_rating": "load over 0.5 C",
    "shaft_slope": "tilt too large",
    "shaft_stress": "shaft yields",
    "bore_mismatch": "bore does not match the shaft",
    "bushing_off_shaft": "bushing off its shaft",
    "stroke_beyond_travel": "stroke beyond the free travel",
    "speed": "too fast",
    "rotation": "must not rotate",
    "rotation_speed": "rotation speed",
    "dn": "DN limit",
    "displacement": "the tool moves too far",
    "frequency": "rings too low",
    "size_collision": "parts sunk into a solid",
    "size_gap": "gap since resizing",
    "size_cuts_apart": "carriage cut apart",
    "size_shortens_stroke": "stroke shortened",
    "binding": "may bind",
    "gravity_doubtful": "which way is up?",
    "carriage_doubtful": "carriage in doubt",
    "moving_side_doubtful": "which side moves?",
    "support_doubtful": "support in doubt",
    "mass_estimated": "mass is an estimate",
    "method_premise": "beyond the catalogue method",
}


@dataclass(frozen=True)
class LabelText:
    target: str  # the key of the bushing, shaft or rail, or AXIS_TARGET
    name: str
    at: Vec | None  # None where the axis has no geometry to point at
    verdict: str
    lines: tuple[str, ...]


def labels_of(result: AxisResult) -> list[LabelText]:
    labels = [_label(result, AXIS_TARGET, None, _axis_point(result), _axis_lines(result))]
    labels += [_label(result, b.key, b.name, b.center, _bushing_lines(b)) for b in result.bushings]
    labels += [_label(result, s.key, s.name, _towards_an_end(s), _shaft_lines(s)) for s in result.shafts]
    labels += [_label(result, r.key, r.name, _towards_an_end(r), _rail_lines(r)) for r in result.rails]
    return labels


def reason_for(code: str) -> str:
    return REASONS.get(code, code.replace("_", " "))


def reasons_of(findings: Iterable[Finding], most: int = MOST_REASONS) -> list[str]:
    """A line for each kind of warning or failure, but for missing mass."""
    codes = [f.code for f in findings if f.severity != INFO and f.code not in MISSING_MASS]
    reasons = [reason_for(code) for code in dict.fromkeys(codes)]
    if len(reasons) > most:
        reasons[most - 1 :] = [f"and {len(reasons) - most + 1} more"]
    return [f"! {reason}" for reason in reasons]


def _label(result: AxisResult, target: str, name: str | None, at: Vec | None, figures: list[str]) -> LabelText:
    verdict = result.verdict if name is None else result.verdict_of(name)
    reasons = reasons_of(result.findings if name is None else result.findings_on(name))
    if not result.has_figures:
        figures = ["not checked"]
    elif result.is_mass_incomplete:
        figures = [*figures, MASS_LEFT_OUT]
    lines = (f"{name or result.name}: {verdict.upper()}", *figures, *reasons)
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
    if part.is_plain:
        own = [f"{each.title.lower()} {quantity(each.value, each.unit)}" for each in bushing.figures[:2]]
        return [f"plain bush, load {quantity(bushing.peak_load, 'N')}", *filter(None, [", ".join(own)])]
    rated_by = f" ({part.maker or 'no named maker'})" if bushing.life_km is not None else ""
    return [
        f"life {wording.life(bushing)}{rated_by}",
        f"load {quantity(bushing.peak_load, 'N')}, safety {wording.static_safety(bushing)}",
    ]


def _shaft_lines(shaft: ShaftResult) -> list[str]:
    lines = [f"deflection {quantity(shaft.max_deflection, 'mm')}"]
    if shaft.max_slope is not None:
        tilt = "" if shaft.max_tilt is None else f", tilt {quantity(1000 * shaft.max_tilt, 'mrad', 2)}"
        return [*lines, f"slope {quantity(1000 * shaft.max_slope, 'mrad', 2)}{tilt}"]
    return [*lines, "slope unknown"]


def _rail_lines(rail: RailResult) -> list[str]:
    return [f"rail, {quantity(rail.length, 'mm', 4)} long", "taken as rigid on its bed"]


def _axis_point(result: AxisResult) -> Vec | None:
    if result.model is None:
        return None
    return result.center_of_gravity or result.model.frame.world_point(result.model.centroid)


def _towards_an_end(shaft: ShaftResult | RailResult) -> Vec:
    """Where the carriage seldom hides it."""
    x, y, z = (middle + 0.35 * shaft.length * along for middle, along in zip(shaft.center, shaft.direction))
    return x, y, z
