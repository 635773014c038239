"""How far the tool point moves and why, how stiff it is, and where the carriage rings."""

from __future__ import annotations

from typing import Iterator

from ...calc.drive.spring import belt_length, driving_belts
from ...calc.result import AxisResult
from ...calc.stiffness.figures import Mode, Ringing, ToolMovement
from .carriage import state_title
from .formula import ELASTIC_SOLUTION, Formula, n, product, root_of_squares, solved, total

BEAMS, VIRTUAL_WORK, RAYLEIGH = "beam theory", "virtual work", "Rayleigh's quotient"
_LENGTH = "√(ux^2 + uy^2 + uz^2)"
_LEVERS = (
    "δi is how far a bushing or the drive has given: the shaft's deflection or slope there, and its own give where "
    "that is known. ci is its lever on the tool point. The shafts' bending shares out the load."
)


def displacement_formulas(result: AxisResult) -> Iterator[Formula]:
    if result.stiffness is None:
        return
    tool, source = result.stiffness.tool, ELASTIC_SOLUTION if result.elastic else BEAMS
    if tool is not None:
        yield from _movement(result, tool, source)
        yield from _causes(tool, source)
        yield from _stiffnesses(result, tool)
    yield from _ringing(result, result.stiffness.ringing)


def _movement(result: AxisResult, tool: ToolMovement, source: str) -> Iterator[Formula]:
    working, note = tool.working, _LEVERS
    for axis, levers, value in zip("xyz", working.levers, working.vector):
        numbers = total(map(product, levers, working.gives))
        if numbers != "0" and abs(value) > 1e-4 * tool.total and not result.elastic:
            title = f"Tool point along {axis}, {state_title(result, working.case, working.position)}"
            yield Formula(title, f"u{axis} = Σ ci × δi", numbers, float(value), "mm", VIRTUAL_WORK, note)
            note = ""
    if tool.play:
        numbers = total(map(product, *working.play_terms))
        note = "ji is a bushing's play on the diameter, and ci its lever on the tool point in the loosest direction."
        yield Formula("Play at the tool point", "j = Σ ji × ci", numbers, tool.play, "mm", VIRTUAL_WORK, note)
    symbolic, numbers = f"u = {_LENGTH}", root_of_squares(*working.vector)
    if working.added_play:
        symbolic, numbers = f"{symbolic} + j / 2", f"{numbers} + {n(working.added_play)} / 2"
    note = "The clearance that is set is in ux, uy and uz already; j is the rest." * (working.added_play < tool.play)
    yield Formula("Displacement of the tool point", symbolic, numbers, tool.total, "mm", source, note)


def _causes(tool: ToolMovement, source: str) -> Iterator[Formula]:
    working = tool.working
    swing = "Under m × a alone. A sudden change of acceleration leaves the tool swinging this far to each side."
    causes = (
        (
            "Sag of the tool point",
            f"us = {_LENGTH}",
            working.sag,
            tool.sag,
            "Under the weights, and any belt's tension.",
        ),
        (
            "Change of sag over the stroke",
            "Δus = √(Δux^2 + Δuy^2 + Δuz^2)",
            working.sag_ends[0] - working.sag_ends[1],
            tool.sag_change,
            "Between the two places in the stroke where the sag differs most.",
        ),
        ("Give under the working force", f"uF = {_LENGTH}", working.give, tool.give, "Under the forces alone."),
        ("Swing from the acceleration", f"ua = {_LENGTH}", working.swing, tool.swing, swing),
    )
    for title, symbolic, vector, value, note in causes:
        if value and vector is not None:
            yield Formula(title, symbolic, root_of_squares(*vector), value, "mm", source, note)


def _stiffnesses(result: AxisResult, tool: ToolMovement) -> Iterator[Formula]:
    note = "fi is the tool's give from one shaft, bushing or drive, in µm for each N, at the softest position."
    for i, (axis, stiffness) in enumerate(zip("xyz", tool.stiffnesses)):
        title = f"Stiffness at the tool point along {axis}"
        if stiffness and result.elastic:
            over = f"Over a test force of {n(result.elastic.tool.test_force)} N."
            yield Formula(title, f"k{axis} = F / Δu", "", stiffness, "N/µm", ELASTIC_SOLUTION, over)
        elif stiffness:
            gives = [share.by_direction[i] / stiffness for share in tool.shares if share.by_direction[i] > 1e-6]
            numbers = f"1 / ({total(map(n, gives))})"
            yield Formula(title, f"k{axis} = 1 / Σ fi", numbers, stiffness, "N/µm", VIRTUAL_WORK, note)
            note = ""


def _ringing(result: AxisResult, ringing: Ringing) -> Iterator[Formula]:
    model, cycle, _ = solved(result)
    if ringing.across and ringing.mode_across:
        yield _mode("Natural frequency across the travel", "fn", ringing.across, ringing.mode_across)
    belts, drive = driving_belts(model), ringing.drive_stiffness
    if belts and drive:
        terms = (f"4 × {n(b.axial_rigidity or 0)} / {n(belt_length(model, b, cycle.travel.stroke))}" for b in belts)
        note = "An estimate. The belt pulls from both sides, and is softest with half of its length L on each."
        yield Formula("Stiffness of the belt", "kd = 4 × EA / L", total(terms), drive, "N/mm", belts[0].source, note)
    if ringing.along and drive:
        numbers = f"√(1000 × {n(drive)} / {n(result.moving_mass or 0)}) / (2 × π)"
        title, symbolic = "Natural frequency along the travel", "fd = √(1000 × kd / m) / (2 × π)"
        yield Formula(title, symbolic, numbers, ringing.along, "Hz", "a mass on a spring")
    if drive and ringing.across and ringing.lowest and ringing.mode:
        yield _mode("Lowest natural frequency, with the drive giving too", "f1", ringing.lowest, ringing.mode)


def _mode(title: str, symbol: str, frequency: float, mode: Mode) -> Formula:
    numbers = f"√(1000 × {n(mode.modal_stiffness)} / {n(mode.modal_mass)}) / (2 × π)"
    note = (
        f"The carriage {mode.description}, {n(mode.position)} mm into the stroke. k (N/mm) and m (kg) are those of the "
        "lowest solution of K φ = ω² M φ, with φ scaled to 1 at its largest."
    )
    return Formula(title, f"{symbol} = √(1000 × k / m) / (2 × π)", numbers, frequency, "Hz", RAYLEIGH, note)
