"""What the elastic method finds beyond the catalogue method's figures. Vectors are world coordinates."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Callable

from ...freecad_types import Json
from ..model import Vec
from .balls import BallGeometry
from .hertz import DESIGN_STRESS


@dataclass(frozen=True)
class BushingDetail:
    """The ball loads in N and the factors of one bushing, by the elastic method."""

    name: str
    key: str
    part: str
    balls: BallGeometry
    rows: int
    rows_are_assumed: bool
    preload: float  # N on each row, before any load

    # In the state with the highest ball load
    case: str
    position: float  # mm from the start of the stroke
    load: float
    moment: float  # N mm
    tilt: float  # radians between the bushing and its shaft
    build_up: float | None  # PRAX's k: the highest ball load over (load / balls in a row)
    hertz_stress: float  # MPa
    ball_loads: tuple[tuple[float, ...], ...]  # [row][ball]
    row_angles: tuple[float, ...]  # degrees from the direction in which the shaft presses
    row_directions: tuple[Vec, ...]

    # Over the cycle
    equivalent_loads: tuple[float, ...]  # the largest at each position
    mean_load: float
    mean_equivalent_load: float  # = mean_load / (row_factor x slope_factor)
    row_factor: float | None  # for the rows' position and the clearance; None where the load is not all radial
    slope_factor: float | None  # PRAX's f_alpha
    life_km: float | None

    sleeve_stress: float = 0.0  # MPa, at the ball that has `hertz_stress`
    makers_moment_governs: bool = False  # the maker's coefficient gives more load than the balls do

    # None for an open type, and where the number of rows is not known
    best_row_angle: float | None = None  # radians, as `Bushing.row_angle`
    best_row_offset: float | None = None  # degrees from the largest load to the nearest row
    best_row_direction: Vec | None = None
    best_life_km: float | None = None

    @property
    def ball_load(self) -> float:
        """The highest load on any ball in N."""
        return max(map(max, self.ball_loads))

    def as_dict(self) -> dict[str, Json]:
        """Return the details as plain JSON, with a unit in each key."""
        return {
            "name": self.name,
            "part": self.part,
            "ball_diameter_mm": self.balls.diameter,
            "ball_diameter_is_estimated": self.balls.diameter_is_estimated,
            "balls_per_row": self.balls.per_row,
            "balls_per_row_is_estimated": self.balls.count_is_estimated,
            "ball_stations_mm": self.balls.stations.tolist(),
            "ball_rows": self.rows,
            "ball_rows_are_assumed": self.rows_are_assumed,
            "preload_N": self.preload,
            "worst_case": self.case,
            "worst_position_mm": self.position,
            "load_N": self.load,
            "moment_Nmm": self.moment,
            "tilt_rad": self.tilt,
            "load_build_up": self.build_up,
            "peak_ball_load_N": self.ball_load,
            "hertz_stress_MPa": self.hertz_stress,
            "sleeve_stress_MPa": self.sleeve_stress,
            "makers_moment_governs": self.makers_moment_governs,
            "ball_loads_N": [list(row) for row in self.ball_loads],
            "row_angles_deg": list(self.row_angles),
            "row_directions": [list(direction) for direction in self.row_directions],
            "equivalent_loads_N": list(self.equivalent_loads),
            "mean_load_N": self.mean_load,
            "mean_equivalent_load_N": self.mean_equivalent_load,
            "row_factor": self.row_factor,
            "slope_factor": self.slope_factor,
            "life_km": self.life_km,
            "best_row_offset_deg": self.best_row_offset,
            "best_row_direction": self.best_row_direction and list(self.best_row_direction),
            "best_life_km": self.best_life_km,
        }


@dataclass(frozen=True)
class ToolDetail:
    """The displacement in mm and the stiffness of the tool point, by the elastic method."""

    point: Vec
    displacement_vector: Vec  # the largest once any vibration has died away, from where the point is drawn
    displacements: tuple[float, ...]  # the largest at each position
    test_force: float
    stiffnesses: tuple[float | None, ...]  # N/um along each of `directions`; None where it is rigid
    directions: tuple[Vec, Vec, Vec]  # the travel, then two across it

    @property
    def displacement(self) -> float:
        """The farthest that the point gets from where it is drawn, in mm."""
        return max(self.displacements)

    @property
    def stiffness(self) -> float | None:
        """The lower of the two stiffnesses across the travel, in N/um."""
        return min((value for value in self.stiffnesses[1:] if value is not None), default=None)

    def as_dict(self) -> dict[str, Json]:
        """Return the figures as plain JSON, with a unit in each key."""
        return {
            "point_mm": list(self.point),
            "displacement_mm": self.displacement,
            "displacement_vector_mm": list(self.displacement_vector),
            "displacements_mm": list(self.displacements),
            "test_force_N": self.test_force,
            "stiffness_N_um": self.stiffness,
            "stiffnesses_N_um": list(self.stiffnesses),
            "directions": [list(direction) for direction in self.directions],
        }


@dataclass(frozen=True)
class ElasticComparison:
    """The axis's figures with one thing changed.

    The stress is in MPa, the displacement in mm and the stiffness in N/um.
    """

    code: str
    title: str
    life_km: float | None
    static_safety: float | None
    hertz_stress: float
    displacement: float
    stiffness: float | None

    def as_dict(self) -> dict[str, Json]:
        """Return the figures as plain JSON, with a unit in each key."""
        return {
            "code": self.code,
            "title": self.title,
            "life_km": self.life_km,
            "static_safety": self.static_safety,
            "hertz_stress_MPa": self.hertz_stress,
            "displacement_mm": self.displacement,
            "stiffness_N_um": self.stiffness,
        }


class ElasticDetail:
    """The further figures of the elastic method.

    No verdict depends on them, so each is calculated when it is first read.
    """

    def __init__(
        self,
        positions: tuple[float, ...],
        bushings: Callable[[], tuple[BushingDetail, ...]],
        tool: Callable[[], ToolDetail],
        comparisons: Callable[[], tuple[ElasticComparison, ...]],
        reasons: Callable[[ElasticDetail], tuple[str, ...]],
    ) -> None:
        self.positions = positions  # mm from the start of the stroke
        self._bushings, self._tool, self._comparisons, self._reasons = bushings, tool, comparisons, reasons

    @cached_property
    def bushings(self) -> tuple[BushingDetail, ...]:
        """The details of each bushing."""
        return self._bushings()

    @cached_property
    def tool(self) -> ToolDetail:
        """The displacement and the stiffness of the tool point."""
        return self._tool()

    @cached_property
    def comparisons(self) -> tuple[ElasticComparison, ...]:
        """The axis's figures with another clearance, and with parallel shafts."""
        return self._comparisons()

    @cached_property
    def reasons(self) -> tuple[str, ...]:
        """Sentences that say why the figures differ from the catalogue method's."""
        return self._reasons(self)

    def as_dict(self) -> dict[str, Json]:
        """Return all of these figures as plain JSON, with a unit in each key."""
        return {
            "bushings": [bushing.as_dict() for bushing in self.bushings],
            "hertz_stress_limits_MPa": list(DESIGN_STRESS),
            "positions_mm": list(self.positions),
            "tool": self.tool.as_dict(),
            "comparisons": [comparison.as_dict() for comparison in self.comparisons],
            "reasons": list(self.reasons),
        }
