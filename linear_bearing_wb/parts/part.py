"""A catalogue part. Lengths are in mm and forces in N. None is a figure that the source does not give."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Mapping

from .family_traits import FamilyTraits, family_names, traits_of

# What a part does in the machine.
BUSHING = "bushing"
SUPPORT = "support"
RAIL = "rail"
KINDS = (BUSHING, SUPPORT, RAIL)

# The names of the built-in families. To learn how a part behaves, ask `Part.traits` and do not compare these.
BALL_BUSHING = "ball_bushing"
SLIDE_ROTARY = "slide_rotary"
STROKE_BUSH = "stroke_bush"
SLIDE_GUIDE = "slide_guide"
BALL_SPLINE = "ball_spline"
SLIDE_TABLE = "slide_table"
PROFILE_GUIDE = "profile_guide"
PLAIN_BUSH = "plain_bush"
FAMILIES = family_names()

# The styles of a profile rail and of its block.
GUIDE_RAIL = "guide_rail"
GUIDE_BLOCK = "guide_block"

# Series that share their outlines with a better-known one.
_LOOKALIKES = ("SM", "KB", "SMK", "TK", "TW", "LMB", "SR", "SRS", "HSR", "SSR")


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

    An opening or slit faces local -Y. A mounting face is at -Y too, except on an open block or a guide block, where
    it is at +Y. A profile rail and its block have their origins at the centre of the rail's section.
    """

    name: str
    series: str
    kind: str
    style: str  # selects the solid
    bore: float  # of a profile rail and its block, the rail's width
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

    ball_rows: int | None = None  # An open type has one row fewer than the closed type.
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
    # How well the figures were checked. A part stays equal to its stored copy when this text is reworded.
    checked: str = field(default="", compare=False)
    notes: tuple[str, ...] = ()  # corrections and assumptions, which must reach the user

    edition: str | None = None  # of the maker's catalogue that the ratings are from
    rating_is_chosen: bool = False  # the name says whose rating it is, as in HGH30CA (2007)

    rail: str | None = None  # the name of a guide block's rail
    rules: str | None = None  # the maker's rules for a guide block, in catalog/tables/guide-rules.yaml
    preload: str | None = None  # the maker's class, such as ZA
    static_pitch_moment_pair: float | None = None  # N mm, for two blocks in contact
    static_yaw_moment_pair: float | None = None
    mass_per_length: float | None = None  # kg/m

    material: str | None = None  # of a plain bush's sliding face
    density: float | None = None  # kg/m3, which gives the mass of a bush of any size
    friction: float | None = None
    max_pressure: float | None = None  # MPa on bore x length, while sliding
    max_static_pressure: float | None = None
    max_pv: float | None = None  # MPa m/s
    min_play: float | None = None  # of the bore over its nominal size
    max_play: float | None = None

    @property
    def traits(self) -> FamilyTraits:
        """The traits of the part's family."""
        return traits_of(self.family)

    @property
    def is_rated(self) -> bool:
        """Whether the part has both a dynamic and a static rating."""
        return self.dynamic_rating is not None and self.static_rating is not None

    @property
    def is_guide_block(self) -> bool:
        """Whether the part is a block for a profile rail."""
        return self.style == GUIDE_BLOCK

    @property
    def is_guide_rail(self) -> bool:
        """Whether the part is a profile rail."""
        return self.style == GUIDE_RAIL

    @property
    def runs_on_rail(self) -> bool:
        """Whether the part is a bearing that needs no shaft."""
        return self.is_guide_block or self.traits.runs_on_rail

    @property
    def is_plain(self) -> bool:
        """Whether the part slides, and has no rolling elements."""
        return self.traits.slides

    @property
    def is_inch(self) -> bool:
        """Whether the bore is a multiple of 1/16 inch and not a whole number of mm."""
        sixteenths = self.bore / 25.4 * 16
        return abs(sixteenths - round(sixteenths)) < 1e-3 and self.bore != round(self.bore)

    @property
    def is_everyday(self) -> bool:
        """Whether this is the best-known of the parts with its outline, so that an unnamed solid is taken for it."""
        return not self.is_plain and self.series.replace("-RAIL", "") not in _LOOKALIKES

    @property
    def noun(self) -> str:
        """What a message calls a bearing of this kind: "block" on a rail, and otherwise "bushing"."""
        return "block" if self.runs_on_rail else "bushing"

    def mass_of(self, length: float) -> float | None:
        """Return the mass in kg. The length in mm counts only for a part that is cut to length."""
        return self.mass_kg if self.mass_per_length is None else self.mass_per_length * length / 1000

    @property
    def is_open(self) -> bool:
        """Whether the bushing has an opening for a supported shaft."""
        return self.opening_angle is not None

    @property
    def is_adjustable(self) -> bool:
        """Whether the bushing has a slit, so that a clamping housing can set its clearance."""
        return "slit_width_mm" in self.dimensions

    @property
    def drawn_dimensions(self) -> dict[str, float]:
        """The dimensions in mm that the solid is built from: the table's, and the assumed ones where it has none."""
        drawn = {**self.assumed_dimensions, **self.dimensions}
        if "groove_gap_mm" in drawn and "groove_width_mm" in drawn:
            drawn.setdefault("groove_span_mm", drawn["groove_gap_mm"] + 2 * drawn["groove_width_mm"])
        return drawn
