"""The figures on an axis's stiffness. Points and vectors are world coordinates; None is a figure that was not found."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from typing import Callable

from ...freecad_types import Json
from ..arrays import Array
from ..model.coordinates import Vec

SHAFT, BUSHING, DRIVE, MEMBER = "shaft", "bushing", "drive", "member"
BENDS, TWISTS, DISTORTS = "bends", "twists", "distorts"


@dataclass(frozen=True)
class Share:
    """One part's share of the tool's deflection under a push."""

    name: str
    key: str
    kind: str  # SHAFT, BUSHING, DRIVE or MEMBER
    share: float  # in the softest direction
    by_direction: tuple[float, ...]
    twisting: float = 0.0  # how much of a member's share in the softest direction is torsion, from 0 to 1
    distorting: float = 0.0  # how much of it is the bending of its walls under a rail


def way_of_deflecting(twisting: float, distorting: float) -> str:
    """Return TWISTS, DISTORTS or BENDS, whichever is the largest part of a member's deflection."""
    parts = {BENDS: 1 - twisting - distorting, TWISTS: twisting, DISTORTS: distorting}
    return max(parts, key=lambda way: parts[way])


@dataclass(frozen=True)
class ModeCurve:
    """A bent shaft: points along it with the axes at their positions, and how far each moves."""

    key: str
    name: str
    points: tuple[Vec, ...]
    movements: tuple[Vec, ...]
    diameter: float = 0.0


@dataclass(frozen=True, eq=False)
class BentMember:
    """A bent bar or plate: a grid of points [row, column, 3] on it, and how far each moves."""

    key: str
    name: str
    points: Array
    movements: Array


@dataclass(frozen=True)
class RigidMovement:
    """How a rigid body moves. Its point p, once shifted by `offset`, moves by translation + rotation x (p - center)."""

    key: str  # of the solid, or of the axis whose carriage it is
    offset: Vec  # from where it is drawn
    center: Vec
    translation: Vec
    rotation: Vec  # radians


@dataclass(frozen=True, eq=False)
class MachineShape:
    """A deformed machine."""

    carriages: tuple[RigidMovement, ...]  # those that are rigid, each with all that it carries
    solids: tuple[RigidMovement, ...]  # the rigid solids among the members
    members: tuple[BentMember, ...]
    shafts: tuple[ModeCurve, ...]


@dataclass(frozen=True, eq=False)
class ToolWorking:
    """What the report's formulas show. Vectors [3] are along the axis's own x, y and z."""

    case: int  # of the largest movement
    position: int
    vector: Array
    by_kind: dict[str, float]  # how much of that vector's length comes from each kind of part
    sag: Array
    height_ends: tuple[float, float]  # the tool's least and greatest drop over the stroke
    give: Array | None
    swing: Array | None
    play_terms: tuple[Array, Array]  # each contact's play, and its lever on the tool
    added_play: float  # that part of the play which `vector` has not taken up


@dataclass(frozen=True)
class ToolMovement:
    """How far the tool moves, in mm. Each figure is taken at its own worst position."""

    point: Vec
    total: float  # `vector`'s length, the overshoot, and half the play
    vector: Vec  # under the worst of the cycle's loads, once any vibration has died away
    overshoot: float  # how much further the first swing after a sudden acceleration goes
    sag: float | None  # under the weights alone
    sag_change: float | None  # the largest change of the tool's height over the stroke, under the weights
    sideways_change: float | None  # the same for its level position
    give: float | None  # the deflection under the forces alone; None without any
    play: float  # from one side to the other
    swing: float | None  # the deflection under the set acceleration alone; None without one
    directions: tuple[Vec, Vec, Vec]  # the travel, then two across it
    stiffnesses: tuple[float | None, ...]  # N/um along each; None where nothing deflects
    shares: tuple[Share, ...]  # largest first
    positions: tuple[float, ...] = field(repr=False)  # mm into the stroke
    totals: tuple[float, ...] = field(repr=False)  # at each of those
    sags: tuple[float, ...] = field(repr=False)
    working: ToolWorking = field(repr=False, compare=False)
    find_shape: Callable[[], MachineShape] = field(repr=False, compare=False)

    @cached_property
    def shape(self) -> MachineShape:
        """The machine under a push at the tool in its softest direction, scaled so that the tool moves by 1 mm."""
        return self.find_shape()

    def as_dict(self) -> dict[str, Json]:
        """Return the figures as JSON."""
        return {
            "point_mm": list(self.point),
            "displacement_mm": self.total,
            "vector_mm": list(self.vector),
            "overshoot_mm": self.overshoot,
            "sag_mm": self.sag,
            "sag_change_mm": self.sag_change,
            "sideways_change_mm": self.sideways_change,
            "give_mm": self.give,
            "play_mm": self.play,
            "swing_mm": self.swing,
            "directions": [list(direction) for direction in self.directions],
            "stiffnesses_N_um": list(self.stiffnesses),
            "shares": [
                {
                    "name": s.name,
                    "kind": s.kind,
                    "share": s.share,
                    "by_direction": list(s.by_direction),
                    "twisting": s.twisting,
                    "distorting": s.distorting,
                }
                for s in self.shares
            ],
        }


@dataclass(frozen=True)
class Mode:
    """A mode of vibration, scaled so that its largest movement is 1 mm.

    A point p of the carriage, once shifted by `offset`, moves by translation + rotation x (p - center).
    """

    frequency: float
    description: str  # completes "The carriage ..."
    position: float  # mm into the stroke
    offset: Vec  # from where the carriage is drawn
    center: Vec
    translation: Vec
    rotation: Vec  # radians
    shafts: tuple[ModeCurve, ...] = field(repr=False)  # the axis's own
    modal_mass: float  # kg
    modal_stiffness: float  # N/mm
    drive_share: float  # of its strain energy
    mass_share: float  # its effective mass along the travel, as a share of the carriage's mass
    is_excited: bool  # by this axis's drive
    shares: tuple[Share, ...] = field(repr=False)  # of its strain energy, largest first
    shape: MachineShape = field(repr=False, compare=False)

    def as_dict(self) -> dict[str, Json]:
        """Return the mode as JSON."""
        return {
            "frequency_Hz": self.frequency,
            "description": self.description,
            "position_mm": self.position,
            "offset_mm": list(self.offset),
            "center_mm": list(self.center),
            "translation_mm": list(self.translation),
            "rotation_rad": list(self.rotation),
            "drive_share": self.drive_share,
            "effective_mass_share": self.mass_share,
            "excited": self.is_excited,
        }


@dataclass(frozen=True)
class Ringing:
    """The natural frequencies of an axis in Hz, at the worst place in its stroke."""

    across: float | None  # the lowest with the drive holding its point
    along: float | None  # of the moving mass on the drive, with all else rigid
    lowest: float | None
    excited: float | None  # of the mode that this axis's drive excites most
    drive_stiffness: float | None  # N/mm
    positions: tuple[float, ...] = field(repr=False)  # mm into the stroke
    frequencies: tuple[float, ...] = field(repr=False)  # `across`, at each of those
    find_modes: Callable[[], tuple[Mode, ...]] = field(repr=False, compare=False)
    find_mode_across: Callable[[], Mode | None] = field(repr=False, compare=False)

    @cached_property
    def modes(self) -> tuple[Mode, ...]:
        """The lowest few modes, and the one that the drive excites most, in rising order."""
        return self.find_modes()

    @property
    def mode(self) -> Mode | None:
        """The mode of `lowest`."""
        return self.modes[0] if self.modes else None

    @cached_property
    def mode_across(self) -> Mode | None:
        """The mode of `across`."""
        return self.find_mode_across() if self.drive_stiffness else self.mode

    def as_dict(self) -> dict[str, Json]:
        """Return the figures as JSON."""
        return {
            "across_travel_Hz": self.across,
            "along_travel_Hz": self.along,
            "lowest_Hz": self.lowest,
            "excited_Hz": self.excited,
            "drive_stiffness_N_mm": self.drive_stiffness,
            "mode": self.mode and self.mode.as_dict(),
            "modes": [mode.as_dict() for mode in self.modes],
        }


@dataclass(frozen=True)
class MemberFigures:
    """A member as the model took it. The section's figures, in mm2 and mm4, are None for a plate."""

    name: str
    key: str
    form: str  # "beam", "rail" or "plate"
    size: Vec  # its length, width and thickness in mm
    material: str
    modulus: float  # MPa
    is_guessed: bool
    area: float | None = None
    second_moments: tuple[float, float] | None = None  # the weak and the strong
    torsion_constant: float | None = None

    def as_dict(self) -> dict[str, Json]:
        """Return the figures as JSON."""
        return {
            "name": self.name,
            "form": self.form,
            "size_mm": list(self.size),
            "material": self.material,
            "modulus_MPa": self.modulus,
            "guessed": self.is_guessed,
            "area_mm2": self.area,
            "second_moments_mm4": self.second_moments and list(self.second_moments),
            "torsion_constant_mm4": self.torsion_constant,
        }


@dataclass(frozen=True, eq=False)
class Stiffness:
    """All that the structural model says of an axis. Each part is worked out when it is first read."""

    notes: tuple[str, ...]  # what is left out or estimated
    is_blocks_alone: bool  # its rails have no bed, so nothing but the blocks and the drive deflects
    rigid: tuple[str, ...]  # the names of the solids that carry load and were taken as rigid
    find_members: Callable[[], tuple[MemberFigures, ...]] = field(repr=False)
    find_tool: Callable[[], ToolMovement | None] = field(repr=False)
    find_ringing: Callable[[], Ringing] = field(repr=False)
    find_advice: Callable[[], str] = field(repr=False)

    @cached_property
    def members(self) -> tuple[MemberFigures, ...]:
        """The members between the carriage and the floor."""
        return self.find_members()

    @cached_property
    def tool(self) -> ToolMovement | None:
        """The tool's movement, or None where nothing is known to deflect."""
        return self.find_tool()

    @cached_property
    def ringing(self) -> Ringing:
        """The natural frequencies."""
        return self.find_ringing()

    @cached_property
    def advice(self) -> str:
        """One or two sentences on which part to stiffen, and how."""
        return self.find_advice()

    def structure_as_dict(self) -> dict[str, Json]:
        """Return what the model is made of, and the advice, as JSON."""
        return {
            "advice": self.advice,
            "blocks_alone": self.is_blocks_alone,
            "members": [member.as_dict() for member in self.members],
            "rigid": list(self.rigid),
        }
