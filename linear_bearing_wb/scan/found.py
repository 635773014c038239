"""What a scan finds."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Callable

from ..parts.part import Part
from ..scene.instances import Instance
from ..shapes.lines import Line, as_tuple


@dataclass(eq=False)
class Found:
    instance: Instance  # the user's object that holds it, or one of ours
    name: str
    placement: Any  # world, as that of one of our own parts would be
    shell: int = -1
    solids: tuple[int, ...] = ()  # of the instance, that are nothing but this part
    assumptions: list[str] = field(default_factory=list)

    @property
    def is_ours(self) -> bool:
        return self.instance.kind is not None

    @property
    def line(self) -> Line:
        return Line.of(self.placement)


@dataclass(eq=False)
class FoundShaft(Found):
    diameter: float = 0.0
    length: float = 0.0
    bore: float = 0.0
    is_on_rail: bool = False  # drawn in one piece with a rail under it
    bushings: list[FoundBushing] = field(default_factory=list)
    holders: list[Instance] = field(default_factory=list)  # found when the axes are proposed

    @property
    def center(self) -> Any:
        return self.line.at(self.length / 2)

    def as_dict(self) -> dict[str, Any]:
        return {
            "name": self.name,
            "diameter_mm": round(self.diameter, 4),
            "length_mm": round(self.length, 4),
            "center_mm": list(as_tuple(self.center)),
            "bushings": [bushing.as_dict() for bushing in self.bushings],
        }


@dataclass(eq=False)
class FoundBushing(Found):
    choices: tuple[Part, ...] = ()  # the parts that fit, the one taken first
    misfit: float = 0.0  # mm between the drawing and that part
    share: tuple[int, int] = (0, 1)  # which it is, of how many that are drawn as one body

    @property
    def part(self) -> Part:
        return self.choices[0]

    @property
    def length(self) -> float:
        return self.part.length or 0.0

    def choose(self, part: Part) -> None:
        """Correct the scan. The part is then the user's choice, and no longer an assumption."""
        if part != self.part:
            self.choices = (part, *(other for other in self.choices if other != part))
            self.assumptions = []

    def as_dict(self) -> dict[str, Any]:
        def rated(part: Part) -> dict[str, Any]:
            ratings = {"dynamic_rating_N": part.dynamic_rating, "static_rating_N": part.static_rating}
            return {"part": part.name, "maker": part.maker, **ratings}

        return {
            "name": self.name,
            **rated(self.part),
            "center_mm": list(as_tuple(self.placement.Base)),
            "alternatives": [rated(part) for part in self.choices[1:]],
        }


@dataclass(eq=False)
class ProposedAxis:
    bushings: list[FoundBushing]
    shafts: list[FoundShaft]
    carriage: list[Instance]
    shafts_move: bool = False
    assumptions: list[str] = field(default_factory=list)

    @property
    def name(self) -> str:
        """After the world direction that it is nearest to."""
        along = [abs(share) for share in self.shafts[0].line.direction]
        return f"{'XYZ'[along.index(max(along))]} axis"

    def as_dict(self) -> dict[str, Any]:
        return {
            "name": self.name,
            "bushings": [bushing.name for bushing in self.bushings],
            "shafts": [shaft.name for shaft in self.shafts],
            "supports": list(dict.fromkeys(holder.name for shaft in self.shafts for holder in shaft.holders)),
            "carriage": [part.name for part in self.carriage],
            "shafts_move": self.shafts_move,
        }


@dataclass(eq=False)
class Scan:
    shafts: list[FoundShaft]  # those that carry a bushing
    problems: list[str]
    _propose: Callable[[], list[ProposedAxis]] = field(repr=False)

    @cached_property
    def axes(self) -> list[ProposedAxis]:
        """For the bushings that are in no axis yet. Finding what touches what is slow, so it waits until asked for."""
        return self._propose()

    def as_dict(self, *, axes: bool = False) -> dict[str, Any]:
        proposed = self.axes if axes else []
        owners: list[Found | ProposedAxis] = [bushing for shaft in self.shafts for bushing in shaft.bushings]
        owners += [*self.shafts, *proposed]
        return {
            "shafts": [shaft.as_dict() for shaft in self.shafts],
            **({"axes": [axis.as_dict() for axis in proposed]} if axes else {}),
            "assumptions": list(dict.fromkeys(text for owner in owners for text in owner.assumptions)),
            "problems": self.problems,
        }
