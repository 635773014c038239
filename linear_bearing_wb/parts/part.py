"""One row of a catalogue. Lengths are mm, forces N; None means the source does not say."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Mapping

# What a part does in the machine.
BUSHING = "bushing"
SUPPORT = "support"
RAIL = "rail"
KINDS = (BUSHING, SUPPORT, RAIL)

# Which life formula and limits apply.
BALL_BUSHING = "ball_bushing"
SLIDE_ROTARY = "slide_rotary"
STROKE_BUSH = "stroke_bush"
SLIDE_GUIDE = "slide_guide"
BALL_SPLINE = "ball_spline"
SLIDE_TABLE = "slide_table"
FAMILIES = (BALL_BUSHING, SLIDE_ROTARY, STROKE_BUSH, SLIDE_GUIDE, BALL_SPLINE, SLIDE_TABLE)


@dataclass(frozen=True)
class MomentCoefficients:
    """Equivalent load per unit of moment, in 1/mm. `*_pair` is for two bearings in contact."""

    source: str
    pitch: float | None = None
    yaw: float | None = None
    roll: float | None = None
    pitch_pair: float | None = None
    yaw_pair: float | None = None
    estimated: bool = False  # taken from another maker's part of the same envelope


@dataclass(frozen=True)
class Part:
    """A catalogue part. Its local Z lies along the shaft, with the origin at the centre of the bore.

    An opening or slit faces local -Y. A mounting face is at -Y too, except on an open block, where it is at +Y.
    """

    name: str
    series: str
    kind: str
    style: str  # selects the solid
    bore: float
    length: float | None  # along the shaft; a rail is cut to length
    maker: str | None = None
    outer_diameter: float | None = None
    family: str = BALL_BUSHING
    mass_kg: float | None = None

    dynamic_rating: float | None = None
    static_rating: float | None = None
    rating_basis_km: float | None = None  # slide rotary and stroke bushes are rated for 1e6 rotations instead
    life_exponent: float = 3.0
    dynamic_torque_rating: float | None = None  # N mm, as are the three below
    static_pitch_moment: float | None = None
    static_yaw_moment: float | None = None
    static_roll_moment: float | None = None
    moment_coefficients: MomentCoefficients | None = None

    ball_rows: int | None = None  # rows present, so one fewer on an open type than on its closed twin
    opening_angle: float | None = None  # degrees; set on open types only
    self_alignment: float | None = None  # degrees
    stiffness: float | None = None  # N/um at 0.1 C on a ball row
    seals: int | None = None
    anti_rotation_tab: bool = False
    set_count: int | None = None  # bushes in the set that the name orders, as the 2 of FR30-2-300
    set_shaft_length: float | None = None  # the shaft in that set

    min_temperature: float | None = None  # degrees C
    max_temperature: float | None = None
    max_speed: float | None = None  # m/s
    max_rpm: float | None = None
    max_stroke: float | None = None
    shaft_fit: str | None = None
    housing_fit: str | None = None

    dimensions: Mapping[str, float] = field(default_factory=dict, hash=False)  # by unit-bearing key
    assumed_dimensions: Mapping[str, float] = field(default_factory=dict, hash=False)  # unsourced; only for drawing
    designations: Mapping[str, str] = field(default_factory=dict, hash=False)  # threads, circlips
    source: str = ""
    checked: str = ""  # how well the figures were checked
    notes: tuple[str, ...] = ()  # corrections and assumptions, which must reach the user

    @property
    def is_rated(self) -> bool:
        return self.dynamic_rating is not None and self.static_rating is not None

    @property
    def is_open(self) -> bool:
        return self.opening_angle is not None

    @property
    def is_adjustable(self) -> bool:
        return "slit_width_mm" in self.dimensions

    @property
    def drawn_dimensions(self) -> dict[str, float]:
        """What the solid is built from: the table's dimensions and, where it has none, the assumed ones."""
        drawn = {**self.assumed_dimensions, **self.dimensions}
        if "groove_gap_mm" in drawn and "groove_width_mm" in drawn:
            drawn.setdefault("groove_span_mm", drawn["groove_gap_mm"] + 2 * drawn["groove_width_mm"])
        return drawn
