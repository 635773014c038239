"""The limits of a screw's shaft: critical speed, buckling and stress."""

from __future__ import annotations

import math
from typing import Iterator

from ...parts.screws import Screw
from ..figure import Figure
from ..model.choices import STEEL_DENSITY, STEEL_MODULUS
from ..model.drivetrain import FIXED_FIXED, MOUNTINGS
from .arrangement import screw_length
from .demand import DriveDemand
from .working import THK, at_most, worked

SPEED_SHARE, BUCKLING_SHARE = 0.8, 0.5  # of the critical figures, as THK, HIWIN and NBS all allow
PERMISSIBLE_STRESS = 147.0  # MPa in the root section of a ball screw (THK)
_SOUND_SPEED = 1000 * math.sqrt(STEEL_MODULUS * 1e6 / STEEL_DENSITY)  # mm/s
_BEAM_THEORY = "beam theory, with the margin of THK, HIWIN and NBS"


def permissible_speed(root: float, length: float, mounting: str) -> Figure:
    """Return the rpm up to which a screw does not whip, from its root diameter and free length in mm."""
    eigenvalue = MOUNTINGS[mounting].eigenvalue
    return worked(
        "permissible_speed_rpm",
        "Permissible speed of the screw",
        SPEED_SHARE * 30 / math.pi * (eigenvalue / length) ** 2 * root / 4 * _SOUND_SPEED,
        "rpm",
        "np = 0.8 × 30 / π × (λ / L)^2 × dr / 4 × √(E / ρ) := 0.8 × 30 / π × ({} / {})^2 × {} / 4 × {}",
        (eigenvalue, length, root, _SOUND_SPEED),
        source=_BEAM_THEORY,
        note=f"80 % of the critical speed, with the ends {mounting}.",
    )


def permissible_compression(root: float, length: float, mounting: str) -> Figure:
    """Return the thrust in N up to which a screw does not buckle, from its root diameter and free length in mm."""
    factor = MOUNTINGS[mounting].buckling_factor
    return worked(
        "buckling_load_N",
        "Permissible buckling load of the screw",
        BUCKLING_SHARE * factor * math.pi**3 * STEEL_MODULUS * root**4 / (64 * length**2),
        "N",
        "Fk = 0.5 × c × π^3 × E × dr^4 / (64 × L^2) := 0.5 × {} × π^3 × {} × {}^4 / (64 × {}^2)",
        (factor, STEEL_MODULUS, root, length),
        source=_BEAM_THEORY,
        note=f"Half of Euler's load, with the ends {mounting}.",
    )


def screw_speed(demand: DriveDemand, lead: float | None) -> Figure | None:
    """Return the screw's highest rpm with a lead in mm, or None if that or the axis's speed is not known."""
    speed = demand.cycle.motion.speed
    if speed is None or lead is None:
        return None
    formula = "n = 60000 × v / Ph := 60000 × {} / {}"
    return worked("speed_rpm", "Speed of the screw", 60_000 * speed / lead, "rpm", formula, (speed, lead))


def shaft_figures(demand: DriveDemand, screw: Screw, mounting: str) -> Iterator[Figure]:
    """Yield the screw's speed and thrust, each after the most that its shaft allows."""
    root, length = screw.root_diameter, screw_length(demand.model, demand.stroke)
    speed = screw_speed(demand, screw.lead)
    thrust = worked("thrust_N", "Thrust on the screw", demand.peak, "N", "F")
    if root is None:
        yield from filter(None, (speed, thrust))
        return
    fastest, largest = permissible_speed(root, length, mounting), permissible_compression(root, length, mounting)
    yield fastest
    if speed:
        remedy = (
            f"The screw whips near its critical speed, with its ends {mounting}. Use a larger lead, a thicker or "
            "shorter screw or stiffer end bearings, or lower the speed."
        )
        yield at_most(speed, fastest.value, "screw_critical_speed", remedy)
    yield largest
    guided = permissible_compression(root, length, FIXED_FIXED)
    remedy = f"The screw may buckle, with its ends {mounting}. Use a thicker or shorter screw, or let the load pull it."
    if mounting.startswith("fixed") and mounting != FIXED_FIXED:
        title = "Buckling load if the nut holds the screw straight"
        note = "THK takes a rigidly mounted nut for a second fixed end. The verdict uses the lower figure above."
        formula = f"{guided.symbolic} := {guided.numbers}"
        yield worked("guided_buckling_load_N", title, guided.value, "N", formula, guided.terms, source=THK, note=note)
    yield at_most(thrust, largest.value, "screw_buckling", remedy)
    if screw.has_balls:
        title, formula = "Stress in the screw's root", "σ = 4 × F / (π × dr^2) := 4 × {} / (π × {}^2)"
        stress = 4 * demand.peak / (math.pi * root**2)
        worked_out = worked("stress_MPa", title, stress, "MPa", formula, (demand.peak, root), source=THK)
        yield at_most(worked_out, PERMISSIBLE_STRESS, "screw_stress", "Use a thicker screw.")
