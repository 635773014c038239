"""How an axis is run, and what it must achieve."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Callable

from ...errors import InputError, finite, not_negative, positive
from ...parts.beds import find_bed
from .choices import GREASE, NORMAL_ENVIRONMENT

if TYPE_CHECKING:
    from ..result import AxisResult


@dataclass(frozen=True)
class Duty:
    """How the axis is run, in mm, m/s and m/s2. Where a value is None, the check assumes one and says so."""

    stroke: float | None = None
    cycles_per_minute: float | None = None
    speed: float | None = None
    acceleration: float | None = None
    deceleration: float | None = None
    dwell: float = 0.0  # s, at each end
    rpm: float = 0.0  # of the shaft in the bushing
    load_factor: float | None = None
    reliability: float = 90.0  # %
    temperature: float = 20.0  # degrees C
    lubricant: str = GREASE
    environment: str = NORMAL_ENVIRONMENT
    friction: float | None = None
    seal_drag: float | None = None  # N for each sealed bushing
    stroke_start: float | None = None  # mm from the start of the free travel; None takes the middle
    bushing_stiffness: float | None = None  # N/mm of each bushing or block, radially; it replaces the catalogue's
    bed: str | None = None  # the beam under the rails where none is drawn, such as "2040"
    bed_span: float | None = None  # mm between the supports of that beam
    rigid_frame: bool = False  # true gives the figures of the guides and the drive alone
    # The keyword and the value of each setting that has a row in `axes/setting_rows.py` and no field here
    other_settings: tuple[tuple[str, float | str | bool | None], ...] = ()

    def __post_init__(self) -> None:
        _positive_if_set(self, "stroke", "cycles_per_minute", "speed", "acceleration", "deceleration", "friction")
        _positive_if_set(self, "bushing_stiffness", "bed_span")
        if self.bed is not None:
            find_bed(self.bed)
        not_negative("The dwell", self.dwell)
        not_negative("The rotation speed", self.rpm)
        not_negative("The seal drag", self.seal_drag or 0.0)
        not_negative("The start of the stroke", self.stroke_start or 0.0)
        if finite("The temperature", self.temperature) < -273.15:
            raise InputError(f"The temperature of {self.temperature:g} °C is below absolute zero.")
        if self.load_factor is not None and finite("The load factor", self.load_factor) < 1:
            raise InputError(f"The load factor must be at least 1, not {self.load_factor:g}.")
        if not 90 <= finite("The reliability", self.reliability) <= 99:
            raise InputError(f"The reliability must be from 90 to 99 %, not {self.reliability:g}.")
        for keyword, value in self.other_settings:
            if isinstance(value, (int, float)) and not isinstance(value, bool):
                not_negative("The " + keyword.replace("_", " "), value)

    def setting(self, keyword: str) -> float | str | bool | None:
        """Return the value of one of the `other_settings`, in the unit of its row, or None if it is not given."""
        return dict(self.other_settings).get(keyword)


@dataclass(frozen=True)
class RequiredLimit:
    """A limit on one figure of an axis's result, as a row of `axes/setting_rows.py` defines it."""

    keyword: str  # It starts with "min_" or "max_", and is also the code of the finding.
    title: str  # of the figure, such as "Peak thrust"
    unit: str
    limit: float
    figure: Callable[[AxisResult], float | None]  # It returns the figure in `unit`, or None if that is not known.
    remedy: str = ""

    def __post_init__(self) -> None:
        positive("The " + self.keyword.replace("_", " "), self.limit)

    @property
    def is_minimum(self) -> bool:
        """Whether the figure must be at least the limit. Otherwise it must be at most the limit."""
        return self.keyword.startswith("min_")


@dataclass(frozen=True)
class Requirements:
    """The limits that an axis must meet. The life is in hours and deflections are in mm. None is no limit."""

    required_life_h: float | None = None
    min_static_safety: float | None = None
    max_deflection: float | None = None
    machine: str | None = None  # a kind of machine, which sets the static safety where none is given
    max_displacement: float | None = None  # mm, at the tool point
    min_frequency: float | None = None  # Hz
    limits: tuple[RequiredLimit, ...] = ()  # on any other figures

    def __post_init__(self) -> None:
        _positive_if_set(self, "required_life_h", "min_static_safety", "max_deflection")
        _positive_if_set(self, "max_displacement", "min_frequency")


def _positive_if_set(record: object, *names: str) -> None:
    for name in names:
        value = getattr(record, name)
        if value is not None:
            positive("The " + name.replace("_h", "").replace("_", " "), value)
