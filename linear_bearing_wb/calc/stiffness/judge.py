"""Adds the tool's movement and the ringing to a result, and holds them against their limits."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import partial
from typing import Iterator

from ..choices import CATALOGUE
from ..elastic.run import Run
from ..families import family_of
from ..findings import FAIL, WARNING, Finding, worst_first
from ..limit import Limit
from ..result import AxisResult
from ..rounding import against, figure, short_of
from ..utilisation import with_limits
from .ball_guides import BallGuides
from .figures import DRIVE, Ringing, Stiffness
from .guides import Guides
from .holds import needs_tilt
from .notes import notes_on, parts_with
from .play import play_of, undersize
from .ringing import ringing_of
from .springs import ESTIMATED, UNKNOWN
from .tool import shares_of, tool_movement

STIFFEN = "Use thicker shafts, shorten the span, clamp the supports, or set the bushings further apart."
PLAY, GUIDES = "play", "guides"  # besides DRIVE, what a figure can mostly come from
NEAR = 0.8  # of a limit
NOTICEABLE_UNDERSIZE = 0.01  # mm


def with_stiffness(result: AxisResult, run: Run | None = None) -> AxisResult:
    """`run` is the elastic method's, where the result is by that."""
    model = result.model
    if model is None or result.cycle is None or result.solution is None:
        return result
    guides = Guides(model, result.cycle, result.solution.loads) if run is None else BallGuides(run)
    stiffness = Stiffness(notes_on(guides), partial(tool_movement, guides), partial(ringing_of, guides))
    limits = list(_limits(guides, stiffness))
    findings = [*_undersize(guides), *_findings(guides, stiffness, limits)]
    result = replace(
        result,
        stiffness=stiffness,
        displacement=guides.displacement,
        displacement_includes_bushings=model.method != CATALOGUE or not parts_with(guides, UNKNOWN),
        findings=worst_first([*result.findings, *findings]) if findings else result.findings,
        assumptions=(*result.assumptions, *stiffness.notes),
    )
    return with_limits(result, limits) if limits else result


def _limits(guides: Guides, stiffness: Stiffness) -> Iterator[Limit]:
    model = guides.model
    most, least, who = model.requirements.max_displacement, model.requirements.min_frequency, (model.name, model.key)
    if most and guides.displacement is not None:
        causes = _causes(guides, _moved_by(guides, guides.displacement))
        yield Limit("displacement", "Tool movement", guides.displacement, most, "mm", *who, causes=causes)
    if least and stiffness.ringing.lowest is not None:
        lowest, causes = stiffness.ringing.lowest, _causes(guides, _rung_by(stiffness.ringing))
        yield Limit("frequency", "Natural frequency", lowest, least, "Hz", *who, is_minimum=True, causes=causes)


def _moved_by(guides: Guides, displacement: float) -> str:
    if guides.play > displacement:
        return PLAY
    stretch = float(abs(guides.cycle.drive_forces).max()) / guides.drive if guides.drive else 0.0
    return DRIVE if stretch > displacement / 2 else GUIDES


def _rung_by(ringing: Ringing) -> str:
    return DRIVE if ringing.along is not None and ringing.along < (ringing.across or math.inf) else GUIDES


def _causes(guides: Guides, cause: str) -> tuple[tuple[str, str, float], ...]:
    """The part with the largest share of the give across the travel bears the whole ratio, and the rest theirs."""
    if cause == PLAY:
        return tuple((b.name, b.key, 1.0) for b in guides.model.bushings if play_of(guides.model, b))
    if cause == DRIVE:
        return ()
    compliances, shares = shares_of(guides.structure)
    softer = max((1, 2), key=lambda direction: compliances[direction])
    parts = sorted(((s.name, s.key, s.by_direction[softer]) for s in shares if s.kind != DRIVE), key=lambda p: -p[2])
    return tuple((name, key, share / parts[0][2]) for name, key, share in parts if share)


def _undersize(guides: Guides) -> Iterator[Finding]:
    model = guides.model
    for bushing in model.bushings:
        missing = undersize(model, bushing)
        if bushing.shaft is not None and missing > NOTICEABLE_UNDERSIZE:
            shaft = model.shafts[bushing.shaft]
            message = (
                f"{shaft.name} is {figure(missing)} mm under its bushings' bore of {bushing.part.bore:g} mm. That is "
                "play at the tool, and fewer balls carry the load than the rating counts on. Use a ground shaft."
            )
            yield Finding("undersize_shaft", WARNING, shaft.name, message, shaft.key)


def _findings(guides: Guides, stiffness: Stiffness, limits: list[Limit]) -> Iterator[Finding]:
    model, found = guides.model, {limit.figure: limit for limit in limits}
    wanted = (
        ("displacement", model.requirements.max_displacement, "The tool's movement", _too_far),
        ("frequency", model.requirements.min_frequency, "The natural frequency", _too_low),
    )
    for code, required, subject, explain in wanted:
        if required is None:
            continue
        limit, gap = found.get(code), _gap(guides)
        if limit is not None and limit.ratio > 1:
            yield Finding(code, FAIL, model.name, explain(guides, stiffness, limit), model.key)
        elif limit is None or gap:
            message = f"{subject} is not checked against its limit: {gap or 'the carriage has no mass.'}"
            yield Finding(f"{code}_not_checked", WARNING, model.name, message, model.key)
        elif doubt := _doubt(guides, limit):
            message = f"{subject} meets its limit ({limit.text}), but {doubt}"
            yield Finding(f"{code}_doubtful", WARNING, model.name, message, model.key)


def _gap(guides: Guides) -> str:
    """Why the figures leave out what matters most, if they do."""
    model = guides.model
    if needs_tilt(model) and all(bushing.part.self_alignment for bushing in model.bushings):
        return "its bushings align themselves, so the carriage can rock on them. Put two on each shaft."
    if guides.are_unknown:
        return (
            f"its rails are rigid, and the stiffness of {parts_with(guides, UNKNOWN)} is not known. Set the axis's "
            "bushing stiffness from the maker's table."
        )
    return ""


def _doubt(guides: Guides, limit: Limit) -> str:
    """What is unknown, and could turn the pass. Ball bushings are put to the elastic method instead."""
    model = guides.model
    loose = next((b.part for b in model.bushings if b.part.is_plain and not play_of(model, b)), None)
    if loose and limit.figure == "displacement":
        return f"without the play of {loose.name}, which is not known. Set the bushes' clearance."
    is_belt_driven = any(belt.drives for belt in model.belts) or not all(d.is_screw for d in model.drive_points)
    if is_belt_driven and guides.drive is None:
        return "without the stretch of its belt, which is not known. Set the axis's belt, or its drive stiffness."
    others = [
        s.bushing.part for s in guides.springs if s.source == UNKNOWN and not family_of(s.bushing.part).has_ball_rows
    ]
    if others and limit.ratio > NEAR:
        return f"without the give of {others[0].name}, which is not known. Set the axis's bushing stiffness."
    return ""


def could_miss(result: AxisResult) -> bool:
    """Whether the tool's movement or the frequency comes near its limit, with an estimate of the balls' give."""
    limits = [limit for limit in result.limits if limit.figure in ("displacement", "frequency")]
    if not limits or result.model is None or result.cycle is None or result.solution is None:
        return False
    softer = Guides(result.model, result.cycle, result.solution.loads, estimate=True)
    near = NEAR / 2 if parts_with(Guides(result.model, result.cycle, result.solution.loads), ESTIMATED) else NEAR
    values = (ringing_of(softer).lowest if limit.is_minimum else softer.displacement for limit in limits)
    return any(value is None or replace(limit, value=value).ratio > near for limit, value in zip(limits, values))


def _too_far(guides: Guides, stiffness: Stiffness, limit: Limit) -> str:
    found, allowed = against(limit.value, limit.limit)
    message = f"The tool moves by up to {found} mm; the limit is {allowed} mm."
    cause = _moved_by(guides, limit.value)
    if cause == PLAY:
        return f"{message} Most of that is play: use a closer fit, or set the bushings further apart."
    if cause == DRIVE:
        return f"{message} Most of that is the drive's stretch: use a stiffer drive, or a lower acceleration."
    return f"{message} {_advice(guides)}"


def _too_low(guides: Guides, stiffness: Stiffness, limit: Limit) -> str:
    found, required = short_of(limit.value, limit.limit)
    message = f"The carriage rings at {found} Hz; {required} Hz are required."
    if _rung_by(stiffness.ringing) == DRIVE:
        return f"{message} The drive is the softest part: use a wider or shorter belt, a screw, or a lighter carriage."
    return f"{message} {_advice(guides)} A lighter carriage helps too."


def _advice(guides: Guides) -> str:
    bends = any(not any(support.is_rail for support in shaft.supports) for shaft in guides.model.shafts)
    return STIFFEN if bends else "Use larger bushings, or set them further apart."
