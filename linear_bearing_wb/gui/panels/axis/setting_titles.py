"""What the panels call each of an axis's settings, and each of its choices."""

from __future__ import annotations

from typing import Sequence

from ....axes.settings import BELT, SCREW
from ....calc import choices
from ....parts.belts import belt_rigidities
from ...qt import translate


def number_titles() -> dict[str, tuple[str, str]]:
    return {
        "stroke": (translate("Axis", "Stroke"), "mm"),
        "speed": (translate("Axis", "Speed"), "m/s"),
        "acceleration": (translate("Axis", "Acceleration"), "m/s^2"),
        "deceleration": (translate("Axis", "Deceleration"), "m/s^2"),
        "cycles_per_minute": (translate("Axis", "Cycles a minute"), ""),
        "dwell": (translate("Axis", "Dwell at each end"), "s"),
        "rpm": (translate("Axis", "Shaft rotation"), "rpm"),
        "load_factor": (translate("Axis", "Load factor fW"), ""),
        "temperature": (translate("Axis", "Temperature"), "°C"),
        "friction": (translate("Axis", "Friction coefficient"), ""),
        "seal_drag": (translate("Axis", "Seal drag"), "N"),
        "reliability": (translate("Axis", "Reliability"), "%"),
        "required_life_h": (translate("Axis", "Life at least"), "h"),
        "min_static_safety": (translate("Axis", "Static safety at least"), ""),
        "max_deflection": (translate("Axis", "Deflection at most"), "mm"),
        "max_displacement": (translate("Axis", "Tool moves at most"), "mm"),
        "min_frequency": (translate("Axis", "Frequency at least"), "Hz"),
        "stroke_start": (translate("Axis", "Stroke starts at"), "mm"),
        "drive_stiffness": (translate("Axis", "Drive stiffness"), "N/mm"),
        "bushing_stiffness": (translate("Axis", "Bushing stiffness"), "N/mm"),
        "belt_tension": (translate("Axis", "Belt tension"), "N"),
        "bed_span": (translate("Axis", "Span of the bed"), "mm"),
    }


def name_titles() -> dict[str, tuple[str, Sequence[str]]]:
    """Return the title of each setting that is a typed name, with the names to offer."""
    return {
        "bed": (translate("Axis", "Bed under the rails"), ("2020", "2040", "4040", "tube 40x40x2")),
    }


def choice_titles() -> dict[str, tuple[str, list[tuple[str | None, str]]]]:
    machines = (
        translate("Axis", "Industrial machine"),
        translate("Axis", "Industrial machine with vibration or impact"),
        translate("Axis", "Machine tool"),
        translate("Axis", "Machine tool with vibration or impact"),
        translate("Axis", "Normal operation"),
        translate("Axis", "Smooth motion"),
        translate("Axis", "Vibration or impact"),
    )
    dirt = (translate("Axis", "Normal"), translate("Axis", "Slightly dirty"), translate("Axis", "Dirty"))
    methods = (translate("Axis", "Catalogue: the makers' formulas"), translate("Axis", "Elastic: ball by ball"))
    lubricants = (translate("Axis", "Grease"), translate("Axis", "Oil"))
    unspecified = (None, translate("Axis", "Unspecified"))
    drives = [unspecified, (SCREW, translate("Axis", "Screw")), (BELT, translate("Axis", "Belt"))]
    return {
        "drive_kind": (translate("Axis", "Driven by"), drives),
        "belt": (translate("Axis", "Belt"), [unspecified, *((name, name) for name in belt_rigidities())]),
        "method": (translate("Axis", "Method"), list(zip(choices.METHODS, methods))),
        "lubricant": (translate("Axis", "Lubricant"), list(zip(choices.LUBRICANTS, lubricants))),
        "environment": (translate("Axis", "Environment"), list(zip(choices.RELUBRICATION_KM, dirt))),
        "machine": (
            translate("Axis", "Makers' safety for"),
            [unspecified, *zip(choices.STATIC_SAFETY_BY_MACHINE, machines)],
        ),
    }


def when_empty(keyword: str) -> str:
    if keyword == "deceleration":
        return translate("Axis", "as the acceleration")
    if keyword == "bed":
        return translate("Axis", "as drawn")
    if keyword == "bed_span":
        return translate("Axis", "the rails' length")
    if keyword == "stroke_start":
        return translate("Axis", "the middle")
    if keyword == "bushing_stiffness":
        return translate("Axis", "the maker's, or rigid")
    if keyword == "drive_stiffness":
        return translate("Axis", "the belt's, or rigid")
    if keyword in ("required_life_h", "max_deflection", "max_displacement", "min_frequency"):
        return translate("Axis", "no limit")
    return translate("Axis", "not given")


def switch_titles() -> dict[str, str]:
    return {
        "open_belt": translate("Axis", "The belt is open, with clamped ends"),
        "rigid_frame": translate("Axis", "Take the frame as rigid"),
        "estimate_masses": translate("Axis", "Estimate the masses of solids with no density"),
    }
