"""Adds the tool's movement and the natural frequencies to a result, and holds them against their limits."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import cached_property, partial
from typing import Iterator

import numpy as np

from ...parts.frame_materials import EXTRUSION_ALLOY
from ..contact.run import Run
from ..findings import FAIL, INFO, WARNING, Finding, worst_first
from ..limit import Limit
from ..model.choices import STEEL_MODULUS
from ..result import AxisResult
from ..rounding import against, figure, short_of
from ..utilisation import with_limits
from .advice import advice_on, cause_in_words, remedy_in_words, weakest_parts
from .assembly import Assembly
from .ball_statics import BallStructure
from .bearings import UNKNOWN
from .constraints import needs_tilt
from .energy import PartEnergy, strain_energies
from .figures import BUSHING, DRIVE, MEMBER, Stiffness
from .modes import SKEWS, ringing_of, state_in_mode
from .notes import axes_without_bed, doubts_in, listed, member_figures, members_in, notes_on, parts_with, rigid_in
from .play import play_of, undersize
from .statics import AxisStructure
from .tool import contributions_at_the_peak, tool_movement
from .vibration import Vibration, worst_of

NEAR = 0.8  # of a limit
WIDE_GANTRY = 2.0  # the distance between its guides over the spacing of its bearings
NOTICEABLE_UNDERSIZE = 0.01  # mm
# Bolted joints and brackets are allowed as much compliance as the members and blocks that they join.
JOINT_ALLOWANCE = 1.0
ONE_STEP_GAIN = 2.0  # about how many times as stiff the next size up is


def with_stiffness(result: AxisResult, run: Run | None = None) -> AxisResult:
    """Return the result with its stiffness, limits and findings. `run` is the elastic method's, if it is by that."""
    model = result.model
    if model is None or result.cycle is None or result.solution is None:
        return result
    structure = AxisStructure(model, result.cycle, result.solution.loads) if run is None else BallStructure(run)
    judge = _Judge(structure)
    findings = [*_undersize(structure), *judge.findings()]
    result = replace(
        result,
        stiffness=judge.stiffness,
        displacement=structure.displacement,
        displacement_includes_bushings=run is not None or not parts_with(structure.axis, UNKNOWN),
        findings=worst_first([*result.findings, *findings]) if findings else result.findings,
        assumptions=(*result.assumptions, *judge.stiffness.notes),
    )
    return with_limits(result, judge.limits) if judge.limits else result


def could_miss(result: AxisResult) -> bool:
    """Say whether the tool's movement or the frequency is so near its limit that the elastic method may miss it."""
    limits = [limit for limit in result.limits if limit.figure in ("displacement", "frequency")]
    if not limits or result.model is None:
        return False
    # Where the shafts cannot bend, the estimate of the balls is all of the figure.
    is_estimate = any(s.is_rail for shaft in result.model.shafts for s in shaft.supports) or needs_tilt(result.model)
    return any(limit.ratio > (NEAR / 2 if is_estimate else NEAR) for limit in limits)


def _undersize(structure: AxisStructure) -> Iterator[Finding]:
    model = structure.model
    for bushing in model.bushings:
        missing = undersize(model, bushing)
        if bushing.shaft is not None and missing > NOTICEABLE_UNDERSIZE:
            shaft = model.shafts[bushing.shaft]
            message = (
                f"{shaft.name} is {figure(missing)} mm under its bushings' bore of {bushing.part.bore:g} mm. That is "
                "play at the tool, and fewer balls carry the load than the rating counts on. Use a ground shaft."
            )
            yield Finding("undersize_shaft", WARNING, shaft.name, message, shaft.key)


class _Judge:
    def __init__(self, structure: AxisStructure) -> None:
        self.structure, self.model = structure, structure.model
        self.stiffness = Stiffness(
            notes_on(structure),
            structure.axis in axes_without_bed(structure.assembly),
            rigid_in(structure.assembly),
            partial(member_figures, structure.assembly),
            partial(tool_movement, structure),
            lambda: ringing_of(self.vibration),
            partial(advice_on, structure),
        )
        self._parts: dict[str, list[PartEnergy]] = {}  # each part's share of each figure that has a limit
        self.limits = list(self._limits())

    @cached_property
    def vibration(self) -> Vibration:
        return Vibration(self.structure)

    def _assembly_of(self, code: str) -> Assembly:
        return self.vibration.assembly if code == "frequency" else self.structure.assembly

    def _limits(self) -> Iterator[Limit]:
        required, who, moved = self.model.requirements, (self.model.name, self.model.key), self.structure.displacement
        if required.max_displacement and moved is not None:
            self._parts["displacement"] = contributions_at_the_peak(self.structure)
            causes = self._causes("displacement")
            yield Limit("displacement", "Tool movement", moved, required.max_displacement, "mm", *who, causes=causes)
        if required.min_frequency and (lowest := self.stiffness.ringing.lowest) is not None:
            self._parts["frequency"] = strain_energies(state_in_mode(worst_of(self.vibration.sweep), 0))
            limit = Limit("frequency", "Natural frequency", lowest, required.min_frequency, "Hz", *who, is_minimum=True)
            yield replace(limit, causes=self._causes("frequency"))

    def _is_mostly_play(self, code: str) -> bool:
        return code == "displacement" and self.structure.play > (self.structure.displacement or 0.0)

    def _causes(self, code: str) -> tuple[tuple[str, str, float], ...]:
        """Return each part's name, its key and its share relative to the largest. Drives are left out."""
        if self._is_mostly_play(code):
            return tuple((b.name, b.key, 1.0) for b in self.model.bushings if play_of(self.model, b))
        parts = sorted((part for part in self._parts[code] if part.total[0] > 0), key=lambda part: -part.total[0])
        weakest = weakest_parts(self._assembly_of(code), parts)
        if weakest is None or weakest.kind == DRIVE:
            return ()
        parts = [part for part in parts if part.kind != DRIVE]
        return tuple((part.name, part.key, float(part.total[0] / parts[0].total[0])) for part in parts)

    def findings(self) -> Iterator[Finding]:
        required, found = self.model.requirements, {limit.figure: limit for limit in self.limits}
        wanted = (
            ("displacement", required.max_displacement, "The tool's movement"),
            ("frequency", required.min_frequency, "The natural frequency"),
        )
        for code, _, subject in (each for each in wanted if each[1] is not None):
            limit, gap = found.get(code), self._gap(code)
            if limit is not None and limit.ratio > 1:
                yield self._finding(code, FAIL, self._failure(limit))
                yield from self._guessed_materials(limit)
            elif limit is None or gap:
                message = f"{subject} is not checked against its limit: {gap or 'the carriage has no mass.'}"
                yield self._finding(f"{code}_not_checked", WARNING, message)
            elif doubt := self._doubt(limit):
                yield self._finding(
                    f"{code}_doubtful", WARNING, f"{subject} meets its limit ({limit.text}), but {doubt}"
                )
        is_passed = all(limit.ratio <= 1 for limit in self.limits)
        for each in doubts_in(self.structure.assembly):
            could_turn = is_passed and any(_misses(limit, each.softest) for limit in self.limits)
            yield Finding(each.code, WARNING if could_turn else INFO, each.name, each.message, each.key)

    def _finding(self, code: str, severity: str, message: str) -> Finding:
        return Finding(code, severity, self.model.name, message, self.model.key)

    def _guessed_materials(self, limit: Limit) -> Iterator[Finding]:
        """Yield a finding if a missed limit would be met were the members of guessed material made of steel."""
        members = members_in(self._assembly_of(limit.figure))
        solids = {solid.key: solid for solid in members if solid.guess and solid.material.name != EXTRUSION_ALLOY}
        parts = [part for part in self._parts[limit.figure] if part.total[0] > 0]
        guessed = sorted((part for part in parts if part.key in solids), key=lambda part: -part.total[0])
        saved = sum(part.total[0] * (1 - solids[part.key].material.modulus / STEEL_MODULUS) for part in guessed)
        if guessed and not _misses(limit, max(1 - saved / sum(part.total[0] for part in parts), 0.0)):
            message = (
                f"{guessed[0].name} has no material, and was taken as {solids[guessed[0].key].guess}. With stiffer "
                f"materials the limit may be met. Set the material of {listed(part.name for part in guessed)}."
            )
            yield Finding("material_decides", WARNING, guessed[0].name, message, guessed[0].key)

    def _gap(self, code: str) -> str:
        """Return why the figure leaves out what matters most, if it does."""
        model = self.model
        if needs_tilt(model) and all(bushing.part.self_alignment for bushing in model.bushings):
            return "its bushings align themselves, so the carriage can rock on them. Put two on each shaft."
        if self.structure.has_unknown_bearings:
            return (
                f"the stiffness of {parts_with(self.structure.axis, UNKNOWN)} is not known. Set the axis's bushing "
                "stiffness from the maker's table."
            )
        if bare := axes_without_bed(self._assembly_of(code)):
            return (
                f"no bed is drawn or named under the rails of {listed(axis.model.name for axis in bare)}, so the "
                "figure is that of the blocks alone. Draw the beam under them, or set the axis's bed, such as 2040."
            )
        return ""

    def _doubt(self, limit: Limit) -> str:
        """Return why a pass is doubtful. The stiffness of balls is checked separately, by the elastic method."""
        model, axis = self.model, self.structure.axis
        loose = next((b.part for b in model.bushings if b.part.is_plain and not play_of(model, b)), None)
        if loose and limit.figure == "displacement":
            return f"without the play of {loose.name}, which is not known. Set the bushes' clearance."
        is_belt_driven = any(belt.drives for belt in model.belts) or not all(d.is_screw for d in model.drive_points)
        if is_belt_driven and axis.drive.transmission is None:
            return "without the stretch of its belt, which is not known. Set the axis's belt, or its drive stiffness."
        if (unknown := parts_with(axis, UNKNOWN)) and limit.ratio > NEAR:
            return f"without the deflection of {unknown}, which is not known. Set the axis's bushing stiffness."
        return self._doubt_about_the_margin(limit)

    def _doubt_about_the_margin(self, limit: Limit) -> str:
        assembly, parts = self._assembly_of(limit.figure), [p for p in self._parts[limit.figure] if p.total[0] > 0]
        total = max(sum(float(part.total[0]) for part in parts), 0.0 if limit.is_minimum else limit.value, 1e-300)
        guessed = sorted(parts, key=lambda part: -part.total[0] * (part.may_be_softer_by - 1))
        if _misses(limit, 1 + sum(float(part.total[0]) * (part.may_be_softer_by - 1) for part in guessed) / total):
            if guessed[0].kind == MEMBER:
                return f"it would not if {guessed[0].name} is softer than it was taken to be. Set its material."
            return f"the stiffness of {guessed[0].name} is an estimate. Set the axis's bushing stiffness."
        on_rails = [not axis.model.shafts and not self.model.duty.rigid_frame for axis in assembly.axes]
        joined = sum(float(p.total[0]) for p in parts if p.kind == MEMBER or (p.kind == BUSHING and on_rails[p.axis]))
        if _misses(limit, 1 + JOINT_ALLOWANCE * joined / total):
            rigid = listed(["all joints", "the carriage", *rigid_in(assembly)])
            return (
                f"that is a best case, and what is modelled as rigid could use up the margin: {rigid}. Leave a wider "
                "margin, or stiffen the frame."
            )
        return ""

    def _failure(self, limit: Limit) -> str:
        if limit.is_minimum:
            found, required = short_of(limit.value, limit.limit)
            message = f"The lowest natural frequency is {found} Hz; {required} Hz are required."
        else:
            found, allowed = against(limit.value, limit.limit)
            message = f"The tool moves by up to {found} mm; the limit is {allowed} mm."
        if self._is_mostly_play(limit.figure):
            return f"{message} Most of that is play: use a closer fit, or set the bushings further apart."
        weakest = weakest_parts(self._assembly_of(limit.figure), self._parts[limit.figure])
        if weakest is None:
            return message
        cause, remedy = cause_in_words(weakest, self.model), remedy_in_words(weakest, self.model)
        whole = "the deflection in that mode" if limit.is_minimum else "that"
        message += f" {round(100 * weakest.share)} % of {whole} is {cause}; {remedy}."
        if _misses(limit, 1 / ONE_STEP_GAIN):
            message += " The limit is far off, so one step may not be enough."
        if guess := next((member.guess for member in weakest.members if member.guess), None):
            message += f" But first set its material, because {guess} is only a guess."
        return message + self._other_cure_for_the_frequency() if limit.is_minimum else message

    def _other_cure_for_the_frequency(self) -> str:
        mode, centres = self.stiffness.ringing.mode, np.array([bushing.center for bushing in self.model.bushings])
        length, *widths = np.ptp(centres, axis=0)
        is_gantry = math.hypot(*widths) > WIDE_GANTRY * length and len(self.model.drive_points) < 2
        if is_gantry and mode is not None and mode.description.startswith(SKEWS):
            return " The carriage skews about its one drive, so a drive on each side helps too."
        return " A lighter carriage helps too."


def _misses(limit: Limit, times_as_flexible: float) -> bool:
    """Say whether a limit would be missed with this many times the compliance."""
    return limit.ratio * (math.sqrt(times_as_flexible) if limit.is_minimum else times_as_flexible) > 1
