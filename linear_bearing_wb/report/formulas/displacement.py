"""How far the tool point moves and why, how stiff it is, and the natural frequencies."""

from __future__ import annotations

import math
from typing import Iterator

from ...calc.result import AxisResult
from ...calc.structure.figures import BUSHING, DRIVE, MEMBER, SHAFT, Mode, Ringing, ToolMovement
from .formula import ELASTIC_SOLUTION, Formula, n, product, root_of_squares, total
from .load_cases import state_title

BEAMS, VIRTUAL_WORK, RAYLEIGH = "beam theory", "virtual work", "Rayleigh's quotient"
_LENGTH = "√(ux^2 + uy^2 + uz^2)"
_SYMBOLS = {SHAFT: "us", BUSHING: "ub", DRIVE: "ud", MEMBER: "um"}
_TERMS = (
    "The terms are what the shafts (s), the bushings or blocks (b), the drives (d) and the members of the frame (m) "
    "each add, in the direction that the tool moves."
)


def displacement_formulas(result: AxisResult) -> Iterator[Formula]:
    """Yield the formulas of the tool's movement, its stiffness and the natural frequencies."""
    if result.stiffness is None:
        return
    tool, source = result.stiffness.tool, ELASTIC_SOLUTION if result.elastic else BEAMS
    if tool is not None:
        yield from _causes(tool, source)
        yield from _movement(result, tool, source)
        yield from _stiffnesses(result, tool)
    yield from _ringing(result, result.stiffness.ringing)


def _movement(result: AxisResult, tool: ToolMovement, source: str) -> Iterator[Formula]:
    working, steady = tool.working, math.hypot(*tool.working.vector)
    terms = {_SYMBOLS[kind]: value for kind, value in working.by_kind.items() if abs(value) > 1e-5 * steady}
    if terms and not result.elastic:
        title = f"Steady movement of the tool point, {state_title(result, working.case, working.position)}"
        numbers = total(map(n, terms.values()))
        yield Formula(title, f"u0 = {' + '.join(terms)}", numbers, steady, "mm", VIRTUAL_WORK, _TERMS)
    if tool.play:
        numbers = total(map(product, *working.play_terms))
        note = "ji is a bearing's play on the diameter, and ci its lever on the tool point in the loosest direction."
        yield Formula("Play at the tool point", "j = Σ ji × ci", numbers, tool.play, "mm", VIRTUAL_WORK, note)
    symbolic, numbers, notes = f"u = {_LENGTH}", root_of_squares(*working.vector), []
    if tool.overshoot:
        symbolic, numbers = f"{symbolic} + uo", f"{numbers} + {n(tool.overshoot)}"
        notes.append("uo is the overshoot: a sudden acceleration acts for a moment as twice its inertia forces.")
    if working.added_play:
        symbolic, numbers = f"{symbolic} + j / 2", f"{numbers} + {n(working.added_play)} / 2"
    if working.added_play < tool.play:
        notes.append("The clearance that is set is in ux, uy and uz already; j is the rest.")
    yield Formula("Displacement of the tool point", symbolic, numbers, tool.total, "mm", source, " ".join(notes))


def _causes(tool: ToolMovement, source: str) -> Iterator[Formula]:
    working = tool.working
    causes = (
        ("Sag of the tool point", "uw", working.sag, tool.sag, "Under the weights, and any belt's tension."),
        ("Deflection under the working force", "uF", working.give, tool.give, "Under the forces alone."),
        ("Deflection under the acceleration", "ua", working.swing, tool.swing, "Under m × a alone."),
    )
    for title, symbol, vector, value, note in causes:
        if value and vector is not None:
            yield Formula(title, f"{symbol} = {_LENGTH}", root_of_squares(*vector), value, "mm", source, note)
    if tool.sag_change and tool.sag_change > 1e-3 * max(map(abs, working.height_ends)):
        numbers = total([n(working.height_ends[1]), n(-working.height_ends[0])])
        note = "h1 and h2 are the tool's least and greatest drop under the weights."
        yield Formula("Change of height over the stroke", "Δh = h2 - h1", numbers, tool.sag_change, "mm", source, note)


def _stiffnesses(result: AxisResult, tool: ToolMovement) -> Iterator[Formula]:
    note = "fi is the tool's deflection from one part, in µm for each N, at the softest position."
    for i, (axis, stiffness) in enumerate(zip("xyz", tool.stiffnesses)):
        title = f"Stiffness at the tool point along {axis}"
        if stiffness and result.elastic:
            over = f"Over a test force of {n(result.elastic.tool.test_force)} N."
            yield Formula(title, f"k{axis} = F / Δu", "", stiffness, "N/µm", ELASTIC_SOLUTION, over)
        elif stiffness:
            terms = [share.by_direction[i] / stiffness for share in tool.shares if share.by_direction[i] > 1e-6]
            numbers = f"1 / ({total(map(n, terms))})"
            yield Formula(title, f"k{axis} = 1 / Σ fi", numbers, stiffness, "N/µm", VIRTUAL_WORK, note)
            note = ""


def _ringing(result: AxisResult, ringing: Ringing) -> Iterator[Formula]:
    if ringing.across and ringing.mode_across:
        yield _mode("Natural frequency with a rigid drive", "fn", ringing.across, ringing.mode_across)
    drive = ringing.drive_stiffness
    if ringing.along and drive:
        kg = 1000 * drive / (2 * math.pi * ringing.along) ** 2
        note = "m is the moving mass, with as much of the rotor's as moves in this mode." * (
            kg > 1.001 * (result.moving_mass or 0.0)
        )
        title, symbolic = "Natural frequency on the drive alone", "fd = √(1000 × kd / m) / (2 × π)"
        numbers = f"√(1000 × {n(drive)} / {n(kg)}) / (2 × π)"
        yield Formula(title, symbolic, numbers, ringing.along, "Hz", "a mass on a spring", note)
    if drive and ringing.across and ringing.lowest and ringing.mode:
        yield _mode("Lowest natural frequency", "f1", ringing.lowest, ringing.mode)


def _mode(title: str, symbol: str, frequency: float, mode: Mode) -> Formula:
    numbers = f"√(1000 × {n(mode.modal_stiffness)} / {n(mode.modal_mass)}) / (2 × π)"
    note = (
        f"The carriage {mode.description}, {n(mode.position)} mm into the stroke. k (N/mm) and m (kg) are those of the "
        "lowest solution of K φ = ω² M φ, with φ scaled to 1 at its largest."
    )
    return Formula(title, f"{symbol} = √(1000 × k / m) / (2 × π)", numbers, frequency, "Hz", RAYLEIGH, note)
