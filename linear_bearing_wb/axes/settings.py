"""The settings that are in force on an axis, and the calculation's records of them."""

from __future__ import annotations

from dataclasses import fields

from ..calc.model import Drivetrain, Duty, RequiredLimit, Requirements
from ..freecad_types import DocumentObject
from ..scene.copies import original_of
from ..scene.watch import remembered
from .setting_rows import BELT as BELT
from .setting_rows import OPTIONAL as OPTIONAL
from .setting_rows import SCREW as SCREW
from .setting_rows import SETTINGS as SETTINGS
from .setting_rows import UNSPECIFIED as UNSPECIFIED
from .setting_rows import Setting as Setting
from .setting_rows import Settings as Settings


def _own_settings(axis: DocumentObject) -> Settings:
    return {keyword: row.read(axis) for keyword, row in SETTINGS.items()}


def settings_of(axis: DocumentObject) -> Settings:
    """Return the axis's settings by keyword. A linked copy takes those that it leaves unset from its original."""
    settings = dict(remembered(_own_settings, axis))
    original = original_of(axis)
    if original is None:
        return settings
    theirs = settings_of(original)
    return {key: theirs[key] if value == SETTINGS[key].unset() else value for key, value in settings.items()}


def duty_and_requirements(settings: Settings) -> tuple[Duty, Requirements]:
    """Return the duty and the requirements from these settings. Raises InputError for an invalid value."""
    titled = [(row, settings.get(row.keyword, row.unset())) for row in SETTINGS.values() if row.title]
    others = tuple((row.keyword, value) for row, value in titled if row.figure is None)
    limits = tuple(
        RequiredLimit(row.keyword, row.title, row.unit, value, row.figure, row.remedy)
        for row, value in titled
        if row.figure is not None and value is not None
    )
    return (
        Duty(**{f.name: settings[f.name] for f in fields(Duty) if f.name in settings}, other_settings=others),
        Requirements(**{f.name: settings[f.name] for f in fields(Requirements) if f.name in settings}, limits=limits),
    )


def drivetrain_of(settings: Settings) -> Drivetrain:
    """Return the drive's settings. Raises InputError for a value that cannot be, or a name that is not known."""
    return Drivetrain(**{f.name: settings[f.name] for f in fields(Drivetrain)})
