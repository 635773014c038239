"""What the labels on the model say."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Iterable

from ...calc.findings import MISSING_MASS, Finding
from ...calc.model import Vec
from ...calc.result import AxisResult, BushingResult, RailResult, ShaftResult
from ..view.axis import PROVISIONAL, AxisView
from ..view.figure import ShownFigure
from ..view.formatter import Room, current_formatter
from ..view.key_figures import DEFLECTION, LIFE, MASS, SAFETY, STROKE
from ..view.parts import PartResult as PartResult
from ..view.parts import ShownPart, missed_limits
from ..view.reasons import first_few, reason_for, reasons_for
from ..wording import quantity

AXIS_TARGET = "axis"
MOST_REASONS = 3
MISSING_MASS_LINE = "! some mass is left out"


@dataclass(frozen=True)
class LabelText:
    """The text of one label, and the point in the world that it refers to."""

    target: str  # the key of the bushing, shaft or rail, or AXIS_TARGET
    name: str
    at: Vec | None  # None where the axis has no geometry to point at
    verdict: str
    lines: tuple[str, ...]


def labels_of(result: AxisResult) -> list[LabelText]:
    """Return the axis's own label, and then one for each bushing, shaft and rail."""
    view = AxisView(result)
    return [axis_label(view), *(part_label(view, part) for part in view.parts)]


def axis_label(view: AxisView) -> LabelText:
    """Return the label of the axis as a whole."""
    heading = f"{view.name}: {view.verdict.upper()}" + (f", {PROVISIONAL}" if PROVISIONAL in view.caveats else "")
    lines = (heading, *_with_doubts(view, _axis_lines(view)), *reasons_of(view.result.findings))
    return LabelText(AXIS_TARGET, view.name, _axis_point(view.result), view.verdict, lines)


def part_label(view: AxisView, part: ShownPart) -> LabelText:
    """Return the label of one bushing, shaft or rail."""
    own = part.result
    if isinstance(own, BushingResult):
        at, figures = own.center, _bushing_lines(own, part)
    else:
        at, figures = _towards_an_end(own), _shaft_lines(part) if isinstance(own, ShaftResult) else _rail_lines(part)
    missed = [reason_for(limit.figure) for limit in missed_limits(view.result, own)]
    reasons = reasons_of(view.result.findings_on(own.name), also=missed)
    lines = (f"{own.name}: {part.verdict.upper()}", *_with_doubts(view, figures), *reasons)
    return LabelText(own.key, own.name, at, part.verdict, lines)


def reasons_of(findings: Iterable[Finding], most: int = MOST_REASONS, also: Iterable[str] = ()) -> list[str]:
    """Return a line for each kind of warning or failure but missing mass, and for each reason in `also`."""
    reasons = list(dict.fromkeys([*reasons_for(f for f in findings if f.code not in MISSING_MASS), *also]))
    return [f"! {reason}" for reason in first_few(reasons, most)]


def _with_doubts(view: AxisView, figures: list[str]) -> list[str]:
    if not view.result.has_figures:
        return ["not checked"]
    return [*figures, MISSING_MASS_LINE] if view.result.is_mass_incomplete else figures


def life_text(life: ShownFigure) -> str:
    """Return a life in one line. Two lives are given in short, so that the label does not hide the machine."""
    return ", ".join(life.lines(Room.SHORT)) if life.elastic else life.text


def _bare(figure: ShownFigure) -> str:
    """A label has no room for a figure's note."""
    return current_formatter().amount(figure.amount)


def _axis_lines(view: AxisView) -> list[str]:
    life, safety, deflection, mass, stroke = map(view.figure, (LIFE, SAFETY, DEFLECTION, MASS, STROKE))
    if not (life and safety and mass and stroke):
        return []
    return [
        f"life {life_text(life)}",
        f"static safety {safety.text}",
        *([f"deflection {deflection.text}"] if deflection else []),
        f"moving mass {_bare(mass)}, stroke {stroke.text}",
    ]


def _bushing_lines(bushing: BushingResult, part: ShownPart) -> list[str]:
    load = part.figures["peak_load"].text
    if bushing.part.is_plain:
        own = [f"{each.title.lower()} {quantity(each.value, each.unit)}" for each in bushing.figures[:2]]
        return [f"plain bush, load {load}", *filter(None, [", ".join(own)])]
    rated_by = f" ({bushing.part.maker or 'no named maker'})" if bushing.life_km is not None else ""
    return [f"life {life_text(part.figures[LIFE])}{rated_by}", f"load {load}, safety {part.figures[SAFETY].text}"]


def _shaft_lines(part: ShownPart) -> list[str]:
    slope, tilt = part.figures["slope"], part.figures["tilt"]
    beside = "" if tilt.value is None or slope.value is None else f", tilt {tilt.text}"
    return [f"deflection {_bare(part.figures['deflection'])}", f"slope {slope.text}{beside}"]


def _rail_lines(part: ShownPart) -> list[str]:
    return [f"rail, {part.figures['length'].text} long"]


def _axis_point(result: AxisResult) -> Vec | None:
    if result.model is None:
        return None
    return result.center_of_gravity or result.model.frame.world_point(result.model.centroid)


def _towards_an_end(shaft: ShaftResult | RailResult) -> Vec:
    """Where the carriage seldom hides it."""
    x, y, z = (middle + 0.35 * shaft.length * along for middle, along in zip(shaft.center, shaft.direction))
    return x, y, z
