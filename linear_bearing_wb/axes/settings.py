"""An axis's duty and requirements: which property holds which, and in what unit."""

from __future__ import annotations

from dataclasses import fields
from typing import Any

from ..calc.model import Duty, Requirements

UNSPECIFIED = "unspecified"
GRAVITY_ASSUMED = "Gravity is taken to act along -Z."  # in the Assumptions of every axis that a scan made

# Keyword: (property, the property's units in one of the API's). FreeCAD's own units are mm, kg and s.
NUMBERS = {
    "stroke": ("Stroke", 1.0),
    "cycles_per_minute": ("CyclesPerMinute", 1.0),
    "speed": ("Speed", 1000.0),
    "acceleration": ("Acceleration", 1000.0),
    "deceleration": ("Deceleration", 1000.0),
    "dwell": ("Dwell", 1.0),
    "rpm": ("Rpm", 1.0),
    "load_factor": ("LoadFactor", 1.0),
    "reliability": ("Reliability", 1.0),
    "temperature": ("Temperature", 1.0),
    "friction": ("Friction", 1.0),
    "seal_drag": ("SealDrag", 1000.0),
    "required_life_h": ("RequiredLife", 1.0),
    "min_static_safety": ("MinStaticSafety", 1.0),
    "max_deflection": ("MaxDeflection", 1.0),
}
CHOICES = {"lubricant": "Lubricant", "environment": "Environment", "machine": "Machine"}
# For these a property of 0 means "not given".
OPTIONAL = frozenset(f.name for record in (Duty, Requirements) for f in fields(record) if f.default is None)


def settings_of(axis: Any) -> dict[str, Any]:
    """The duty and requirements by their API keywords, in the API's units."""
    settings: dict[str, Any] = {}
    for keyword, (name, scale) in NUMBERS.items():
        value = getattr(axis, name)
        number = getattr(value, "Value", value) / scale
        settings[keyword] = None if keyword in OPTIONAL and number == 0 else number
    for keyword, name in CHOICES.items():
        choice = getattr(axis, name)
        settings[keyword] = None if choice == UNSPECIFIED else choice
    return settings


def duty_and_requirements(settings: dict[str, Any]) -> tuple[Duty, Requirements]:
    """Raises InputError for a value that cannot be."""
    return (
        Duty(**{f.name: settings[f.name] for f in fields(Duty)}),
        Requirements(**{f.name: settings[f.name] for f in fields(Requirements)}),
    )
