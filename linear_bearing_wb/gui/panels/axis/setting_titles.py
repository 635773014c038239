"""What the panels call each of an axis's settings, and each of its choices."""

from __future__ import annotations

from typing import Sequence

from ....axes.setting_rows import UNSPECIFIED, Setting
from ....axes.settings import BELT, SCREW, SETTINGS
from ....calc.model import choices
from ....calc.model.drivetrain import MOUNTINGS, OWN_SCREW_FIGURES
from ....parts.belts import timing_belts
from ....parts.motors import motor_names
from ....parts.screws import catalogue_screws, screw_supports
from ...qt import translate

_NO_NUMBERS = ("Bool", "String", "Enumeration")


def _titled_rows() -> list[Setting]:
    """Return the settings that bring their own title, and so need no entry in this file."""
    return [row for row in SETTINGS.values() if row.title]


def _title_of(row: Setting) -> str:
    if row.figure is None:
        return row.title
    bound = translate("Axis", "{} at least") if row.keyword.startswith("min_") else translate("Axis", "{} at most")
    return bound.format(row.title)


def number_titles() -> dict[str, tuple[str, str]]:
    """Return the title and the unit of each setting that is a number, by keyword."""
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
        "bushing_stiffness": (translate("Axis", "Bearing stiffness"), "N/mm"),
        "belt_tension": (translate("Axis", "Belt tension"), "N"),
        "belt_length": (translate("Axis", "Belt length"), "mm"),
        "pulley_teeth": (translate("Axis", "Pulley teeth"), ""),
        "screw_length": (translate("Axis", "Free length"), "mm"),
        "screw_overall_length": (translate("Axis", "Overall length"), "mm"),
        "screw_lead": (translate("Axis", "Lead"), "mm"),
        "screw_diameter": (translate("Axis", "Diameter"), "mm"),
        "screw_root_diameter": (translate("Axis", "Root diameter"), "mm"),
        "screw_dynamic_rating": (translate("Axis", "Dynamic rating Ca"), "N"),
        "screw_static_rating": (translate("Axis", "Static rating C0a"), "N"),
        "screw_friction": (translate("Axis", "Friction in the nut"), ""),
        "nut_stiffness": (translate("Axis", "Nut stiffness K"), "N/µm"),
        "nut_preload": (translate("Axis", "Nut preload"), "N"),
        "screw_support_stiffness": (translate("Axis", "End bearing stiffness"), "N/µm"),
        "motor_current": (translate("Axis", "Current"), "A"),
        "motor_count": (translate("Axis", "Number of motors"), ""),
        "gear_ratio": (translate("Axis", "Gear ratio"), ""),
        "motor_torque": (translate("Axis", "Holding torque"), "N m"),
        "rotor_inertia": (translate("Axis", "Rotor inertia"), "g cm²"),
        "max_motor_speed": (translate("Axis", "Motor speed at most"), "rpm"),
        "max_inertia_ratio": (translate("Axis", "Inertia ratio at most"), ""),
        "bed_span": (translate("Axis", "Span of the bed"), "mm"),
        **{row.keyword: (_title_of(row), row.unit) for row in _titled_rows() if row.type not in _NO_NUMBERS},
    }


def name_titles() -> dict[str, tuple[str, Sequence[str]]]:
    """Return the title of each setting that is a typed name, with the names to offer."""
    return {
        "bed": (translate("Axis", "Bed under the rails"), ("2020", "2040", "4040", "tube 40x40x2")),
        "screw": (translate("Axis", "Screw"), [screw.name for screw in catalogue_screws()]),
        "screw_support": (translate("Axis", "End bearing"), sorted(support.name for support in screw_supports())),
        "motor": (translate("Axis", "Motor"), motor_names()),
        **{row.keyword: (row.title, ()) for row in _titled_rows() if row.type == "String"},
    }


def choice_titles() -> dict[str, tuple[str, list[tuple[str | None, str]]]]:
    """Return the title and the (value, text) options of each setting that is a list, by keyword."""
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
    mountings = (
        translate("Axis", "Fixed and free"),
        translate("Axis", "Both supported"),
        translate("Axis", "Fixed and supported"),
        translate("Axis", "Both fixed"),
    )
    unspecified = (None, translate("Axis", "Unspecified"))
    drives = [unspecified, (SCREW, translate("Axis", "Screw")), (BELT, translate("Axis", "Belt"))]
    return {
        "drive_kind": (translate("Axis", "Driven by"), drives),
        "belt": (translate("Axis", "Belt"), [unspecified, *((belt.name, belt.name) for belt in timing_belts())]),
        "screw_mounting": (translate("Axis", "Ends of the screw"), [unspecified, *zip(MOUNTINGS, mountings)]),
        "method": (translate("Axis", "Method"), list(zip(choices.METHODS, methods))),
        "lubricant": (translate("Axis", "Lubricant"), list(zip(choices.LUBRICANTS, lubricants))),
        "environment": (translate("Axis", "Environment"), list(zip(choices.RELUBRICATION_KM, dirt))),
        "machine": (
            translate("Axis", "Makers' static safety for"),
            [unspecified, *zip(choices.STATIC_SAFETY_BY_MACHINE, machines)],
        ),
        **{
            row.keyword: (row.title, [unspecified if name == UNSPECIFIED else (name, name) for name in row.choices])
            for row in _titled_rows()
            if row.choices
        },
    }


def when_empty(keyword: str) -> str:
    """Return what a setting's field shows in grey while it is empty."""
    limits = ("required_life_h", "max_deflection", "max_displacement", "min_frequency")
    listed = (*OWN_SCREW_FIGURES, "screw_support_stiffness", "motor_torque", "rotor_inertia")
    texts = {
        **dict.fromkeys((*limits, "max_motor_speed", "max_inertia_ratio"), translate("Axis", "no limit")),
        **dict.fromkeys(listed, translate("Axis", "the catalogue's")),
        "deceleration": translate("Axis", "same as the acceleration"),
        "bed": translate("Axis", "as drawn"),
        "bed_span": translate("Axis", "the rails' length"),
        "stroke_start": translate("Axis", "the middle"),
        "bushing_stiffness": translate("Axis", "the maker's, or an estimate"),
        "drive_stiffness": translate("Axis", "the belt's or the screw's"),
        "belt_length": translate("Axis", "from the layout"),
        "screw_length": translate("Axis", "the guides' length"),
        "screw_overall_length": translate("Axis", "the free length"),
        "motor_current": translate("Axis", "the rated current"),
        "motor_count": translate("Axis", "one for each drive"),
        "gear_ratio": translate("Axis", "direct"),
    }
    return texts.get(keyword) or translate("Axis", "not given")


def switch_titles() -> dict[str, str]:
    """Return the title of each setting that is a check box, by keyword."""
    return {
        "open_belt": translate("Axis", "The belt is clamped at both ends"),
        "corexy": translate("Axis", "CoreXY: two belts and two motors"),
        "rigid_frame": translate("Axis", "Take the frame as rigid"),
        "estimate_masses": translate("Axis", "Estimate the masses of solids with no density"),
        **{row.keyword: row.title for row in _titled_rows() if row.type == "Bool"},
    }
