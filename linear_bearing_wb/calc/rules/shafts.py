"""Findings on a shaft's hardness, deflection, slope and stress."""

from __future__ import annotations

from typing import Iterator

from ..findings import FAIL, INFO, WARNING, Finding
from ..life import factors
from ..model import AxisModel, Shaft
from ..model.choices import CATALOGUE, MIXED, PINNED
from ..model.layout import is_cantilever
from ..result import ShaftResult
from ..rounding import against, figure

WORTH_CLAMPING = 0.8  # of the deflection that is left with clamps


def shaft_findings(model: AxisModel, shaft: Shaft, result: ShaftResult) -> Iterator[Finding]:
    """Yield the findings on one shaft. Its hardness matters only if balls run on it."""
    rolls = any(b.shaft is not None and model.shafts[b.shaft] is shaft and not b.part.is_plain for b in model.bushings)
    for code, severity, message in (
        *(_hardness(shaft) if rolls else ()),
        *_deflection(model, result),
        *_tilt_and_stress(model, shaft, result),
    ):
        yield Finding(code, severity, shaft.name, f"{shaft.name} {message}", shaft.key)


def _hardness(shaft: Shaft) -> Iterator[tuple[str, str, str]]:
    if shaft.hardness >= factors.FULL_HARDNESS:
        return
    hardness = f"{shaft.hardness:g} HRC" if shaft.hardness else "not hardened"
    soft = f"is {hardness}, below the {factors.FULL_HARDNESS:g} HRC that ratings are given for"
    factor = figure(factors.hardness_factor(shaft))
    if shaft.hardness_factor is not None:
        yield "soft_shaft", INFO, f"{soft}; the ratings are multiplied by your factor of {factor}."
    elif factors.is_too_soft_to_rate(shaft):
        yield (
            "soft_shaft",
            WARNING,
            f"{soft}. No maker gives a factor below {factors.SOFTEST_RATED:g} HRC, so life and static safety "
            "are upper bounds. Use a hardened shaft, or set its hardness factor.",
        )
    else:
        yield "soft_shaft", WARNING, f"{soft}, so they are multiplied by {factor}. Use a hardened shaft."


def _can_clamp(result: ShaftResult) -> bool:
    """Return whether clamping the shaft's pinned supports would lower its deflection by a useful amount."""
    clamped, present = result.deflection_clamped or 0.0, result.max_deflection or 0.0
    return result.ends in (PINNED, MIXED) and clamped < WORTH_CLAMPING * present


def _remedy(model: AxisModel, with_clamps: bool) -> str:
    length = "overhang" if is_cantilever(model) else "span"
    if with_clamps:
        return f"Use a thicker shaft, shorten the {length}, or clamp the supports."
    return f"Use a thicker shaft, or shorten the {length}."


def _deflection(model: AxisModel, result: ShaftResult) -> Iterator[tuple[str, str, str]]:
    allowed, pinned, clamped = model.requirements.max_deflection, result.deflection_pinned, result.deflection_clamped
    can_clamp = _can_clamp(result)
    if allowed and result.max_deflection and result.max_deflection > allowed:
        found, limit = against(result.max_deflection, allowed)
        other = f" In rigid clamps it would be {figure(clamped)} mm." if clamped and can_clamp else ""
        yield "deflection", FAIL, f"deflects by {found} mm; the limit is {limit} mm. {_remedy(model, can_clamp)}{other}"
    elif allowed and pinned and pinned > allowed:
        found, limit = against(pinned, allowed)
        message = f"keeps within {limit} mm only because its supports clamp it: on pins it would deflect by {found} mm."
        yield "relies_on_clamps", INFO, f"{message} Make sure that the supports and the frame are stiff."


def _tilt_and_stress(model: AxisModel, shaft: Shaft, result: ShaftResult) -> Iterator[tuple[str, str, str]]:
    # Clamps do not help an overhang, whose bending moment is the same however its root is supported.
    stiffen = _remedy(model, _can_clamp(result) and not is_cantilever(model))
    if result.max_tilt and result.tilt_limit and result.max_tilt > result.tilt_limit:
        found, limit = against(1000 * result.max_tilt, 1000 * result.tilt_limit)
        effect = "the life is shorter than shown" if model.method == CATALOGUE else "the life is shortened"
        yield (
            "shaft_slope",
            WARNING,
            f"tilts by {found} mrad in a bushing; above {limit} mrad the end balls take the load and {effect}. "
            f"{stiffen}",
        )
    if result.max_stress and shaft.yield_strength and result.max_stress > shaft.yield_strength:
        found, limit = against(result.max_stress, shaft.yield_strength)
        yield "shaft_stress", FAIL, f"has a bending stress of {found} MPa; it yields at {limit} MPa. {stiffen}"
