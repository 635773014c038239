"""The stiffness of a screw drive along the travel: its shaft, its nut and its end bearing, one after the other."""

from __future__ import annotations

import math

from ...parts.screws import Screw
from ..figure import Figure
from ..model import AxisModel
from ..model.choices import STEEL_MODULUS
from ..model.drivetrain import MOUNTINGS
from .arrangement import drive_count, screw_length
from .demand import moving_mass
from .working import THK, worked

MAKERS = "THK, HIWIN, NBS"
STEEL_SHEAR_MODULUS = STEEL_MODULUS / 2.6  # MPa, with Poisson's ratio of 0.3
NUT_SHARE = 0.8  # of the theoretical stiffness that the makers list
PRELOAD_REFERENCE = 0.1  # the share of its dynamic rating at which a preloaded nut's stiffness is listed
# A nut without load has no stiffness, only play. So we assume a load of at least this share of its dynamic rating.
LEAST_NUT_LOAD = 0.01


def axial_stiffness(model: AxisModel, screw: Screw, stroke: float) -> list[Figure]:
    """Return the stiffness in N/um of each part of one screw that is known, and last that of all in series."""
    parts = [part for part in (_shaft(model, screw, stroke), _nut(model, screw), _end_bearing(model)) if part]
    if not parts:
        return []
    springs = [part.value for part in parts]
    formula = "k = 1 / Σ (1 / ki) := 1 / (" + " + ".join(["1 / {}"] * len(springs)) + ")"
    title, total = "Axial stiffness of the screw drive", 1 / sum(1 / spring for spring in springs)
    note = "Of one screw. The brackets of the nut and of the bearing are taken as rigid."
    return [*parts, worked("stiffness_N_um", title, total, "N/µm", formula, springs, source=MAKERS, note=note)]


def unknown_springs(model: AxisModel, screw: Screw) -> list[str]:
    """Return the parts of the screw drive that count as rigid, because their stiffness is not known."""
    known = {"shaft": screw.root_diameter, "nut": _nut(model, screw), "end bearing": _end_bearing(model)}
    return [name for name, spring in known.items() if not spring]


def twist_stiffness(model: AxisModel, screw: Screw, stroke: float) -> Figure | None:
    """Return the stiffness in N/um along the travel with which one screw resists its twist against the motor."""
    if not (screw.root_diameter and screw.lead and model.drivetrain.has_motor):
        return None
    root, length = screw.root_diameter, screw_length(model, stroke)
    return worked(
        "twist_stiffness_N_um",
        "Stiffness of the screw against twist",
        STEEL_SHEAR_MODULUS * math.pi * root**4 / (32_000 * length) * (2 * math.pi / screw.lead) ** 2,
        "N/µm",
        "kt = G × π × dr^4 / (32000 × L) × (2 × π / Ph)^2 := {} × π × {}^4 / (32000 × {}) × (2 × π / {})^2",
        (STEEL_SHEAR_MODULUS, root, length, screw.lead),
        note="As a spring along the travel, between the motor's rotor and the nut.",
    )


def _shaft(model: AxisModel, screw: Screw, stroke: float) -> Figure | None:
    if screw.root_diameter is None:
        return None
    factor, length = MOUNTINGS[model.drivetrain.mounting].axial_factor, screw_length(model, stroke)
    return worked(
        "shaft_stiffness_N_um",
        "Stiffness of the screw's shaft",
        factor * STEEL_MODULUS * math.pi * screw.root_diameter**2 / (4000 * length),
        "N/µm",
        "ks = c × E × π × dr^2 / (4000 × L) := {} × {} × π × {}^2 / (4000 × {})",
        (factor, STEEL_MODULUS, screw.root_diameter, length),
        source=MAKERS,
        note="With the nut where the shaft is softest: c is 1 at the far end, and 4 midway between two fixed ends.",
    )


def _nut(model: AxisModel, screw: Screw) -> Figure | None:
    if not (screw.nut_stiffness and screw.dynamic_rating):
        return None
    rating, preload = screw.dynamic_rating, model.drivetrain.nut_preload
    load = preload or max(_largest_push(model) / drive_count(model), LEAST_NUT_LOAD * rating)
    reference = PRELOAD_REFERENCE if preload else screw.reference_load
    return worked(
        "nut_stiffness_N_um",
        "Stiffness of the nut",
        NUT_SHARE * screw.nut_stiffness * (load / (reference * rating)) ** (1 / 3),
        "N/µm",
        "kn = 0.8 × K × (P / (e × Ca))^(1/3) := 0.8 × {} × ({} / ({} × {}))^(1/3)",
        (screw.nut_stiffness, load, reference, rating),
        source=MAKERS,
        note="P is the preload." if preload else "P is the thrust without friction, and at least 1 % of Ca.",
    )


def _largest_push(model: AxisModel) -> float:
    """Return the thrust in N of inertia, weight and all forces. The stiffness is needed before the cycle is known."""
    acceleration = max(model.duty.acceleration or 0.0, model.duty.deceleration or 0.0)
    forces = (sum(max(sign * force.vector[0], 0.0) for force in model.forces) for sign in (1, -1))
    return moving_mass(model) * (abs(model.gravity[0]) + acceleration) + max(forces)


def _end_bearing(model: AxisModel) -> Figure | None:
    typed, support = model.drivetrain.screw_support_stiffness, model.drivetrain.support_part
    stiffness = typed or (support.stiffness if support else None)
    if stiffness is None:
        return None
    title, source = "Stiffness of the end bearing", "as you entered it" if typed else THK
    note = "It counts once, also between two fixed ends, as in HIWIN's example."
    return worked("bearing_stiffness_N_um", title, stiffness, "N/µm", "kr", source=source, note=note)
