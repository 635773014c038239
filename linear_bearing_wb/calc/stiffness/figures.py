"""The figures on an axis's stiffness. Points and vectors are world coordinates; None could not be found."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from typing import Callable

from ...freecad_types import Json
from ..arrays import Array
from ..frame import Vec

SHAFT, BUSHING, DRIVE = "shaft", "bushing", "drive"


@dataclass(frozen=True)
class Share:
    """One part's share of the tool's give under a push."""

    name: str
    key: str
    kind: str  # SHAFT, BUSHING or DRIVE
    share: float  # in the softest direction
    by_direction: tuple[float, ...]


@dataclass(frozen=True, eq=False)
class ToolWorking:
    """What the report's formulas show, along the axis's own x, y and z."""

    case: int  # of the largest movement
    position: int
    vector: Array
    levers: Array  # [direction, hold]: of each hold on the tool
    gives: Array  # [hold]: how far each has given
    sag: Array
    sag_ends: tuple[Array, Array]  # the two sags that differ most
    give: Array | None
    swing: Array | None
    play_terms: tuple[Array, Array]  # each contact's play, and its lever on the tool
    added_play: float  # that part of the play which `vector` has not taken up


@dataclass(frozen=True)
class ToolMovement:
    """In mm, each at its own worst position."""

    point: Vec
    total: float  # `vector`'s length, and half the play
    vector: Vec  # under the worst of the cycle's loads
    sag: float | None  # under the weights alone
    sag_change: float | None  # the largest difference between two places in the stroke
    give: float | None  # under the forces alone; None without any
    play: float  # from one side to the other
    swing: float | None  # to each side, from the set acceleration; None without one
    directions: tuple[Vec, Vec, Vec]  # the travel, then two across it
    stiffnesses: tuple[float | None, ...]  # N/um along each; None where nothing gives
    shares: tuple[Share, ...]  # largest first
    positions: tuple[float, ...] = field(repr=False)  # mm into the stroke
    totals: tuple[float, ...] = field(repr=False)  # at each of those
    sags: tuple[float, ...] = field(repr=False)
    working: ToolWorking = field(repr=False, compare=False)

    def as_dict(self) -> dict[str, Json]:
        return {
            "point_mm": list(self.point),
            "displacement_mm": self.total,
            "vector_mm": list(self.vector),
            "sag_mm": self.sag,
            "sag_change_mm": self.sag_change,
            "give_mm": self.give,
            "play_mm": self.play,
            "swing_mm": self.swing,
            "directions": [list(direction) for direction in self.directions],
            "stiffnesses_N_um": list(self.stiffnesses),
            "shares": [
                {"name": s.name, "kind": s.kind, "share": s.share, "by_direction": list(s.by_direction)}
                for s in self.shares
            ],
        }


@dataclass(frozen=True)
class ModeCurve:
    key: str
    name: str
    points: tuple[Vec, ...]  # along the shaft, with the carriage at the mode's position
    movements: tuple[Vec, ...]


@dataclass(frozen=True)
class Mode:
    """Scaled so that the largest movement is 1 mm.

    A point p of the carriage, once shifted by `offset`, moves by translation + rotation x (p - center).
    """

    frequency: float
    description: str  # completes "The carriage ..."
    position: float  # mm into the stroke
    offset: Vec  # from where the carriage is drawn
    center: Vec
    translation: Vec
    rotation: Vec  # radians
    shafts: tuple[ModeCurve, ...] = field(repr=False)
    modal_mass: float  # kg
    modal_stiffness: float  # N/mm
    drive_share: float  # of its strain energy

    def as_dict(self) -> dict[str, Json]:
        return {
            "description": self.description,
            "position_mm": self.position,
            "offset_mm": list(self.offset),
            "center_mm": list(self.center),
            "translation_mm": list(self.translation),
            "rotation_rad": list(self.rotation),
            "drive_share": self.drive_share,
        }


@dataclass(frozen=True)
class Ringing:
    """In Hz, each at its own worst position."""

    across: float | None  # with the drive holding its point
    along: float | None  # the moving mass on the drive, with rigid guides
    lowest: float | None  # with both giving
    drive_stiffness: float | None  # N/mm
    positions: tuple[float, ...] = field(repr=False)  # mm into the stroke
    frequencies: tuple[float, ...] = field(repr=False)  # across the travel, at each of those
    find_modes: Callable[[], tuple[Mode | None, Mode | None]] = field(repr=False, compare=False)

    @cached_property
    def _modes(self) -> tuple[Mode | None, Mode | None]:
        return self.find_modes()

    @property
    def mode(self) -> Mode | None:
        """That of `lowest`."""
        return self._modes[0]

    @property
    def mode_across(self) -> Mode | None:
        return self._modes[1]

    def as_dict(self) -> dict[str, Json]:
        return {
            "across_travel_Hz": self.across,
            "along_travel_Hz": self.along,
            "lowest_Hz": self.lowest,
            "drive_stiffness_N_mm": self.drive_stiffness,
            "mode": self.mode and self.mode.as_dict(),
        }


@dataclass(frozen=True, eq=False)
class Stiffness:
    """Each half is worked out when it is first read: sizing and a recompute mostly need neither."""

    notes: tuple[str, ...]  # what is left out or estimated
    find_tool: Callable[[], ToolMovement | None] = field(repr=False)
    find_ringing: Callable[[], Ringing] = field(repr=False)

    @cached_property
    def tool(self) -> ToolMovement | None:
        """None where nothing is known to give."""
        return self.find_tool()

    @cached_property
    def ringing(self) -> Ringing:
        return self.find_ringing()
