"""The parts that a scan finds, and the axes that it proposes."""

from __future__ import annotations

from dataclasses import dataclass, field

from ..calc.model import Vec
from ..freecad_types import Json, Placement, Vector
from ..parts.part import Part
from ..scene.bodies import bodies_of_marker, bodies_with_solids, body_of, gathered
from ..scene.instances import Instance
from ..shapes.lines import Line, as_tuple

BELT, SCREW = "belt", "screw"


@dataclass(eq=False)
class Doubt:
    """This is a guess that could change a figure severalfold. It becomes a warning on the adopted axis."""

    code: str
    message: str  # names the parts and the remedy
    bodies: tuple[Instance, ...] = ()
    cure: str = ""  # which change to the carriage answers it: axes.doubts.MORE, FEWER, or either

    def as_dict(self) -> dict[str, Json]:
        """Return the values that go into the scan's JSON."""
        return {"code": self.code, "message": self.message, "parts": [body.name for body in self.bodies]}


@dataclass(eq=False)
class Found:
    """This is a part of a guide that the scan has found, in the user's geometry or among the workbench's own parts."""

    instance: Instance  # the user's body or object that contains it, or one of the workbench's parts
    name: str
    placement: Placement  # world, as that of one of our own parts would be
    shell: int = -1  # of the instance
    solids: tuple[int, ...] = ()  # of the instance, that are nothing but this part
    assumptions: list[str] = field(default_factory=list)
    shells: tuple[int, ...] = ()  # likewise, for shells that are no solids of their own
    pieces: list[Instance] = field(default_factory=list)  # other bodies that are only bits or copies of it
    doubts: list[Doubt] = field(default_factory=list)

    @property
    def is_ours(self) -> bool:
        """Return whether it is one of the workbench's own objects."""
        return self.instance.kind is not None

    @property
    def line(self) -> Line:
        """Return its centre line in the world."""
        return Line.of(self.placement)

    @property
    def body(self) -> Instance:
        """Return the body that it is, or is drawn in one piece with."""
        host = self.instance.host
        return body_of(self.instance, self.shell) if host is None else body_of(host, self.instance.source.SourceShell)

    @property
    def own_bodies(self) -> list[Instance]:
        """Return the bodies that contain nothing but this part."""
        instance = self.instance
        if instance.host is not None:
            own = bodies_of_marker(instance)
        elif self.is_ours:
            own = [instance]
        else:
            own = [body_of(instance, shell) for shell in self.shells]
            if self.solids:
                own += bodies_with_solids(instance, self.solids)
        return list(dict.fromkeys((*own, *self.pieces)))


@dataclass(eq=False)
class FoundShaft(Found):
    """This is a round shaft, with the bushings on it. Its sizes are in mm."""

    diameter: float = 0.0
    length: float = 0.0
    bore: float = 0.0
    is_on_rail: bool = False  # drawn in one piece with a rail under it
    bushings: list[FoundBushing] = field(default_factory=list)
    holders: list[Instance] = field(default_factory=list)  # found when the axes are proposed

    @property
    def center(self) -> Vector:
        """Return the middle of the shaft, in the world."""
        return self.line.at(self.length / 2)

    def as_dict(self) -> dict[str, Json]:
        """Return the values that go into the scan's JSON."""
        return {
            "name": self.name,
            "diameter_mm": round(self.diameter, 4),
            "length_mm": round(self.length, 4),
            "center_mm": list(as_tuple(self.center)),
            "bushings": [bushing.as_dict() for bushing in self.bushings],
        }


@dataclass(eq=False)
class FoundBushing(Found):
    """This is a bushing or a guide block, with the catalogue parts that it could be."""

    choices: tuple[Part, ...] = ()  # the parts that fit, the one taken first
    misfit: float = 0.0  # mm between the drawing and that part
    share: tuple[int, int] = (0, 1)  # which it is, of how many that are drawn as one body
    by_size: bool = True  # neither named, nor ours, nor chosen by the user

    @property
    def part(self) -> Part:
        """Return the catalogue part that it is taken as."""
        return self.choices[0]

    @property
    def length(self) -> float:
        """Return the part's length in mm."""
        return self.part.length or 0.0

    def choose(self, part: Part) -> None:
        """Correct the scan. The part is then the user's choice, and no longer an assumption."""
        self.by_size = False
        if part != self.part:
            self.choices = (part, *(other for other in self.choices if other != part))
            self.assumptions = []

    def as_dict(self) -> dict[str, Json]:
        """Return the values that go into the scan's JSON."""

        def rated(part: Part) -> dict[str, Json]:
            ratings = {"dynamic_rating_N": part.dynamic_rating, "static_rating_N": part.static_rating}
            return {"part": part.name, "maker": part.maker, **ratings}

        return {
            "name": self.name,
            **rated(self.part),
            "center_mm": list(as_tuple(self.placement.Base)),
            "alternatives": [rated(part) for part in self.choices[1:]],
        }


@dataclass(eq=False)
class FoundRail(FoundShaft):
    """This is a profile rail, placed as one of ours. Its `bushings` are its blocks, and `diameter` is its width."""

    choices: tuple[Part, ...] = ()

    @property
    def part(self) -> Part:
        """Return the catalogue part that it is taken as."""
        return self.choices[0]

    def as_dict(self) -> dict[str, Json]:
        """Return the values that go into the scan's JSON."""
        described = super().as_dict()
        del described["diameter_mm"]
        return {**described, "part": self.part.name}


@dataclass(eq=False)
class FoundDrive:
    """This is a belt or a screw that drives an axis."""

    kind: str  # BELT or SCREW
    at: Vec  # world: where it acts on the carriage
    bodies: list[Instance]

    def as_dict(self) -> dict[str, Json]:
        """Return the values that go into the scan's JSON."""
        return {"kind": self.kind, "at_mm": list(self.at), "parts": [body.name for body in self.bodies]}


@dataclass(eq=False)
class ProposedAxis:
    """This is an axis as the scan proposes it, before it is in the document."""

    bushings: list[FoundBushing]
    shafts: list[FoundShaft]  # and rails
    carriage: list[Instance]  # the bodies that move, less the bushings and the axes that ride on it
    shafts_move: bool = False
    assumptions: list[str] = field(default_factory=list)
    drives: list[FoundDrive] = field(default_factory=list)
    rides_on: ProposedAxis | None = field(default=None, repr=False)
    doubts: list[Doubt] = field(default_factory=list)
    number: int = 1  # among the axes of its direction
    drive_settings: dict[str, Json] = field(default_factory=dict)  # of its belts or screws, by `set_axis`'s keywords

    @property
    def name(self) -> str:
        """Return a name after the nearest world direction, such as "X axis"."""
        along = [abs(share) for share in self.shafts[0].line.direction]
        return f"{'XYZ'[along.index(max(along))]} axis" + f" {self.number}" * (self.number > 1)

    def as_dict(self) -> dict[str, Json]:
        """Return the values that go into the scan's JSON."""
        return {
            "name": self.name,
            "bushings": [bushing.name for bushing in self.bushings],
            "shafts": [shaft.name for shaft in self.shafts if not isinstance(shaft, FoundRail)],
            "rails": [shaft.name for shaft in self.shafts if isinstance(shaft, FoundRail)],
            "supports": list(dict.fromkeys(holder.name for shaft in self.shafts for holder in shaft.holders)),
            "carriage": [part.name for part in gathered(self.carriage)],
            "shafts_move": self.shafts_move,
            "rides_on": self.rides_on.name if self.rides_on else None,
            "drives": [drive.as_dict() for drive in self.drives],
            "drive_settings": dict(self.drive_settings),
        }
