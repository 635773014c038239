"""A quick calculation that needs no model and no FreeCAD: how much a rod sags, and which diameter is enough."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Iterable

import numpy as np

from ..errors import InputError, not_negative, positive
from ..freecad_types import Json
from ..parts.catalogue import all_parts
from ..parts.part import BUSHING, Part
from ..parts.shaft_materials import DEFAULT_MATERIAL, ShaftMaterial, find_material
from ..parts.shafts import standard_size, standard_sizes
from .families import family_of
from .life import factors
from .loads.beam import Beam
from .model import Shaft, Support
from .model.choices import STANDARD_GRAVITY
from .rules.loads import HEAVY_LOAD
from .structure.vibration import hertz

PINNED, CLAMPED, CANTILEVER = "pinned", "clamped", "cantilever"
# The divisors in: sag = F L^3 / (a E I) + w L^4 / (b E I), and bending moment = F L / c + w L^2 / d
ENDS = {PINNED: (48, 384 / 5, 4, 8), CLAMPED: (192, 384, 8, 12), CANTILEVER: (3, 8, 1, 2)}
SAME_BORE = 0.005  # mm
MOST_RODS = 100


@dataclass(frozen=True)
class RodRow:
    """The figures of one diameter of rod."""

    name: str  # "12 mm", "1/2 in"
    diameter: float
    bore: float
    sag: float  # mm, under the load and the rod's own weight
    own_sag: float  # under its own weight alone
    stiffness: float  # N/mm at the load, of all rods together
    frequency: float  # Hz, with the load as a mass
    stress: float  # MPa
    bushings: tuple[str, ...]  # of which one carries a rod's share of the load
    misses: tuple[str, ...]  # of "sag", "frequency" and "stress"

    def as_dict(self) -> dict[str, Json]:
        """Return the row as plain JSON, with a unit in each key."""
        return {
            "name": self.name,
            "diameter_mm": self.diameter,
            "bore_mm": self.bore,
            "sag_mm": self.sag,
            "own_weight_sag_mm": self.own_sag,
            "stiffness_N_mm": self.stiffness,
            "natural_frequency_Hz": self.frequency,
            "stress_MPa": self.stress,
            "bushings": list(self.bushings),
            "misses": list(self.misses),
        }


@dataclass(frozen=True)
class RodTable:
    """The rods of all diameters for one span in mm and one load in N."""

    span: float
    load: float
    ends: str
    material: ShaftMaterial
    rods: int
    max_sag: float | None
    min_frequency: float | None
    rows: tuple[RodRow, ...]  # thinnest first

    @property
    def has_limits(self) -> bool:
        """Whether a greatest sag or a least frequency is given."""
        return bool(self.max_sag or self.min_frequency)

    @property
    def choice(self) -> RodRow | None:
        """The thinnest rod that meets the limits. It is None if none does, or if no limit is given."""
        return next((row for row in self.rows if not row.misses), None) if self.has_limits else None

    @property
    def notes(self) -> tuple[str, ...]:
        """The assumptions of the table, as sentences."""
        where = "at the free end" if self.ends == CANTILEVER else "at mid-span"
        notes = [
            f"The load acts at one point {where}; bushings that are apart bend a rod less. For the frequency it "
            "is a point mass. A mass that can rock has a lower natural frequency.",
            "The supports and the bushings are rigid. Shear is left out, which matters below ten diameters of span.",
            "A bushing suits if one alone carries a rod's share: a ball bushing within its static rating and half its "
            "dynamic rating, a plain bush within its maker's limit. Life is not checked.",
        ]
        if self.ends == CLAMPED:
            notes.append(
                "Clamped ends need supports and a frame that do not turn. Pinned, the load sags 4 times as much."
            )
        if self.material.hardness < factors.SOFTEST_RATED:
            notes.append(f"Balls dent {self.material.name}, so only plain bushes are listed.")
        if self.material.yield_strength is None:
            notes.append(f"The strength of {self.material.name} is not known, so the stress is not checked.")
        return (*notes, *filter(None, [self.material.note]))

    def as_dict(self) -> dict[str, Json]:
        """Return the table as plain JSON, with a unit in each key."""
        return {
            "span_mm": self.span,
            "load_N": self.load,
            "ends": self.ends,
            "material": self.material.name,
            "modulus_MPa": self.material.modulus,
            "density_kg_m3": self.material.density,
            "rods": self.rods,
            "max_sag_mm": self.max_sag,
            "min_frequency_Hz": self.min_frequency,
            "choice": self.choice and self.choice.name,
            "rows": [row.as_dict() for row in self.rows],
            "notes": list(self.notes),
        }


def rod_table(
    span: float,
    load: float,
    *,
    ends: str = PINNED,
    material: str = DEFAULT_MATERIAL,
    rods: int = 1,
    max_sag: float | None = None,
    min_frequency: float | None = None,
    inch: bool = False,
    diameters: Iterable[float] | None = None,
    wall: float | None = None,
) -> RodTable:
    """Return the sag, stiffness, natural frequency and suitable bushings for each diameter of a horizontal rod.

    `span` is in mm. `load` is in N, and is shared by the number of `rods`. `ends` is "pinned", "clamped" or
    "cantilever", and `material` names a shaft material. `max_sag` in mm and `min_frequency` in Hz are the limits by
    which the table chooses a rod. The diameters are the standard metric ones, with `inch` the standard inch ones, or
    else your own `diameters` in mm. With a `wall` in mm, the rods are tubes.

    Raises InputError for a value that is impossible or a name that is not known.
    """
    span, load = positive("The span", span, "mm"), not_negative("The load", load, "N")
    if not isinstance(ends, str) or ends not in ENDS:
        raise InputError(f"The ends must be one of {', '.join(ENDS)}, not {ends!r}.")
    count = positive("The number of rods", rods)
    if not count.is_integer() or count > MOST_RODS:
        raise InputError(f"The number of rods must be whole, and at most {MOST_RODS}, not {count:g}.")
    most = None if max_sag is None else positive("The greatest sag", max_sag, "mm")
    least = None if min_frequency is None else positive("The least frequency", min_frequency, "1/s")
    thickness = math.inf if wall is None else positive("The wall", wall, "mm")
    table = RodTable(span, load, ends, find_material(material), int(count), most, least, ())
    bushings = [part for part in all_parts() if part.kind == BUSHING and not (part.runs_on_rail or part.is_open)]
    rows = (_row(table, d, max(d - 2 * thickness, 0.0), bushings) for d in _diameters(diameters, inch))
    return RodTable(span, load, ends, table.material, table.rods, most, least, tuple(rows))


def _diameters(given: Iterable[float] | None, inch: bool) -> list[float]:
    if given is None:
        return [size.diameter for size in standard_sizes() if size.inch == bool(inch)]
    listed = list(given) if isinstance(given, Iterable) and not isinstance(given, str) else [given]
    if not listed:
        raise InputError("Give at least one diameter.")
    return sorted({positive("A diameter", diameter, "mm") for diameter in listed})


def _row(table: RodTable, diameter: float, bore: float, bushings: list[Part]) -> RodRow:
    span, share, material = table.span, table.load / table.rods, table.material
    supports = tuple(
        Support("", x, x, table.ends != PINNED) for x in (0.0, span)[: 1 if table.ends == CANTILEVER else 2]
    )
    rod = Shaft(
        "the rod",
        diameter,
        0.0,
        span,
        0.0,
        0.0,
        supports,
        bore,
        material.hardness,
        None,
        material.modulus,
        material.density,
    )
    by_load, by_weight, moment_by_load, moment_by_weight = ENDS[table.ends]
    rigidity, weight = rod.modulus * rod.second_moment, rod.mass_per_length * STANDARD_GRAVITY
    stiffness, own_sag = by_load * rigidity / span**3, weight * span**4 / (by_weight * rigidity)
    sag, frequency = share / stiffness + own_sag, _frequency(rod, share / STANDARD_GRAVITY)
    stress = (share * span / moment_by_load + weight * span**2 / moment_by_weight) * diameter / 2 / rod.second_moment
    missed = {
        "sag": sag > (table.max_sag or math.inf),
        "frequency": frequency < (table.min_frequency or 0.0),
        "stress": stress > (material.yield_strength or math.inf),
    }
    suiting = [part for part in bushings if abs(part.bore - diameter) < SAME_BORE and _carries(part, rod, share)]
    suiting.sort(key=lambda part: (not part.is_everyday, part.style != "sleeve", part.series != "LM"))
    size = standard_size(diameter)
    return RodRow(
        size.name if size else f"{diameter:g} mm",
        diameter,
        bore,
        sag,
        own_sag,
        stiffness * table.rods,
        frequency,
        stress,
        tuple(part.name for part in suiting),
        tuple(name for name, is_missed in missed.items() if is_missed),
    )


def _frequency(rod: Shaft, kg: float) -> float:
    """Return the first natural frequency in Hz, as an eigenvalue of the flexibility matrix with lumped masses."""
    beam = Beam(rod)
    x, masses, _ = beam.lumped_masses
    x, roots = np.append(x, rod.end / len(rod.supports)), np.sqrt(np.append(masses, kg))
    return hertz(float(np.linalg.eigvalsh(beam.influence(x, x) * np.outer(roots, roots))[-1]))


def _carries(part: Part, rod: Shaft, load: float) -> bool:
    if part.is_plain:
        most = part.max_pressure * part.bore * (part.length or 0.0) if part.max_pressure else part.static_rating
        return most is not None and load <= most
    if not family_of(part).has_ball_rows or not part.is_rated or factors.is_too_soft_to_rate(rod):
        return False
    return load <= factors.hardness_factor(rod) * min(HEAVY_LOAD * (part.dynamic_rating or 0), part.static_rating or 0)
