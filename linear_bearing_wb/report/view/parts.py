"""An axis's bearings, shafts and rails as they are shown, each with its figures and its verdict."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Iterable, Iterator, Mapping, Union

from ...calc.findings import FAIL, PASS, WARNING
from ...calc.limit import Limit
from ...calc.result import AxisResult, BushingResult, RailResult, ShaftResult
from ...parts.ratings import whose
from .amount import Amount, Piece, amount_of, safety_amount
from .figure import BUSHING, SHAFT, ShownFigure, verdict_on
from .lives import elastic_bushing, life_figure, safety_figure

PartResult = Union[BushingResult, ShaftResult, RailResult]


@dataclass(frozen=True)
class ShownPart:
    """One bearing, shaft or rail of an axis."""

    result: PartResult
    name: str  # by its place, such as "front left bushing"
    verdict: str
    figures: Mapping[str, ShownFigure]  # by their keys

    @property
    def utilisation(self) -> float | None:
        """The largest share of a limit that the part uses or causes."""
        return self.result.utilisation


def limits_caused_by(result: AxisResult, key: str) -> list[tuple[Limit, float]]:
    """Return the limits on the whole axis in which a part has a share, each with the part's utilisation by it."""
    return [(limit, share * limit.ratio) for limit in result.limits for _, part, share in limit.causes if part == key]


def missed_limits(result: AxisResult, part: PartResult) -> list[Limit]:
    """Return the limits that put a part's utilisation over 100 %: its own, those it causes, and a rail's blocks'."""
    blocks = [block for block in result.bushings if isinstance(part, RailResult) and block.rail == part.name]
    own = [limit for limit in result.limits if (limit.object, limit.key) == (part.name, part.key) and limit.ratio > 1]
    caused = [limit for limit, used in limits_caused_by(result, part.key) if used > 1]
    return [*own, *caused, *(limit for block in blocks for limit in missed_limits(result, block))]


def part_verdict(result: AxisResult, part: PartResult) -> str:
    """Return the verdict on a part. One that is used over 100 % never passes, even if the finding is on the axis."""
    verdicts = [result.verdict_of(part.name), *map(verdict_on, missed_limits(result, part))]
    return min(verdicts, key=(FAIL, WARNING, PASS).index)


def shown_bushings(result: AxisResult, names: Mapping[str, str]) -> Iterator[ShownPart]:
    """Yield the bushings or blocks. `names` has the name of each part, by its key."""
    for index, bushing in enumerate(result.bushings):
        figures = (
            ShownFigure("part", "Part", f"{bushing.part.name}, {whose(bushing.part)}"),
            ShownFigure("mean_load", "Mean load", amount_of(bushing.mean_load, "N")),
            ShownFigure("peak_load", "Peak load", amount_of(bushing.peak_load, "N")),
            life_figure(bushing, elastic_bushing(result, index)),
            safety_figure(bushing),
        )
        yield _shown(result, bushing, names, (replace(figure, formula=(BUSHING, index)) for figure in figures))


def shown_shafts(result: AxisResult, names: Mapping[str, str]) -> Iterator[ShownPart]:
    """Yield the round shafts. `names` has the name of each part, by its key."""
    for index, shaft in enumerate(result.shafts):
        figures = (
            ShownFigure("deflection", "Deflection", amount_of(shaft.max_deflection, "mm"), _other_ends(shaft)),
            ShownFigure("slope", "Slope", _milliradians(shaft.max_slope)),
            ShownFigure("tilt", "Tilt", _milliradians(shaft.max_tilt)),
            ShownFigure("stress", "Stress", amount_of(shaft.max_stress, "MPa")),
            ShownFigure("stress_safety", "Safety", safety_amount(shaft.stress_safety) if shaft.max_stress else ""),
        )
        yield _shown(result, shaft, names, (replace(figure, formula=(SHAFT, index)) for figure in figures))


def shown_rails(result: AxisResult, names: Mapping[str, str]) -> Iterator[ShownPart]:
    """Yield the profile rails. `names` has the name of each part, by its key."""
    for rail in result.rails:
        figures = ShownFigure("part", "Part", rail.part.name), ShownFigure("length", "Length", _length(rail))
        yield _shown(result, rail, names, figures)


def _shown(result: AxisResult, part: PartResult, names: Mapping[str, str], figures: Iterable[ShownFigure]) -> ShownPart:
    name = names.get(part.key, part.name) if part.key else part.name
    return ShownPart(part, name, part_verdict(result, part), {figure.key: figure for figure in figures})


def _length(rail: RailResult) -> Amount:
    return Amount(rail.length, "mm", 4)


def _milliradians(radians: float | None) -> Piece:
    return amount_of(None if radians is None else 1000 * radians, "mrad")


def _other_ends(shaft: ShaftResult) -> tuple[Piece, ...]:
    """How the verdict takes the shaft's ends, and its deflection with the other kind of end."""
    note: list[Piece] = [shaft.ends] if shaft.ends else []
    for ends, value in (("pinned", shaft.deflection_pinned), ("clamped", shaft.deflection_clamped)):
        if value and ends != shaft.ends:
            note += ["; " if note else "", Amount(value, "mm"), f" if {ends}"]
    return tuple(note)
