"""An axis's settings as its properties: what each keyword of `set_axis` stores."""

from __future__ import annotations

from typing import Iterator

import FreeCAD as App

from ...axes.datum import base_placement, carriage_placement
from ...axes.guideway import guideway_of
from ...axes.origins import copy_of
from ...axes.settings import SETTINGS, Setting, Settings, drivetrain_of, duty_and_requirements, settings_of
from ...calc.model.choices import STANDARD_GRAVITY
from ...errors import InputError, finite, not_negative, switch, triple
from ...freecad_types import DocumentObject, Placement, UserValue
from ...parts.belts import find_belt
from ...scene.members import require_axis
from .properties import Property, chosen

DOWN = (0.0, 0.0, -STANDARD_GRAVITY)
AFTER_MEMBERS = ("drive_at", "tool_at", "belt_pulleys", "original")  # for these the bushings must be known first
ON_CARRIAGE = "carriage"


def setting_properties() -> Iterator[Property]:
    """Yield the property of each setting. A setting for which 0 is a valid value also has a switch."""
    for row in SETTINGS.values():
        if row.switch:
            yield Property(row.switch, "Bool", row.group, f"{row.keyword.replace('_', ' ').title()} is given")
        yield Property(row.property, row.type, row.group, row.tooltip, row.default, row.choices)


def as_properties(axis: DocumentObject, settings: Settings) -> dict[str, UserValue]:
    """Return the values to store for these settings, by property name. Raises InputError for an invalid setting."""
    given = {keyword: _checked(SETTINGS[keyword], value) for keyword, value in settings.items() if keyword in SETTINGS}
    changed = {**settings_of(axis), **given}
    duty_and_requirements(changed)
    drivetrain_of(changed)
    values: dict[str, UserValue] = {}
    for keyword, value in settings.items():
        values.update(_stored(SETTINGS[keyword], given[keyword]) if keyword in given else _placed(axis, keyword, value))
    return values


def into_carriage(axis: DocumentObject) -> Placement:
    """Return the placement that takes world coordinates to those in which the axis stores points and forces."""
    return carriage_placement(axis, guideway_of(axis)).inverse()


def _checked(row: Setting, value: UserValue) -> UserValue:
    what = "The " + row.keyword.replace("_h", "").replace("_", " ")
    if value is None:
        return row.unset()
    if row.keyword == "belt" and isinstance(value, str) and value not in ("", *row.choices):
        return find_belt(value).name
    if row.choices:
        return row.unset() if isinstance(value, str) and not value else chosen(what, value, row.choices)
    if row.type == "String":
        if not isinstance(value, str) or not value.isprintable():
            raise InputError(f"{what} must be a name, as one line of text, not {value!r}.")
        return value.strip() or None
    if row.type == "Bool":
        return switch(row.keyword, value)
    return (not_negative if row.group == "Drive" else finite)(what, value, row.unit)


def _stored(row: Setting, value: UserValue) -> dict[str, UserValue]:
    if row.type == "String":
        return {row.property: value or ""}
    if row.choices or row.type == "Bool":
        return {row.property: row.choices[0] if value is None else value}
    return {row.property: (value or 0.0) * row.scale(), **({row.switch: value is not None} if row.switch else {})}


def _placed(axis: DocumentObject, keyword: str, value: UserValue) -> dict[str, UserValue]:
    """Return the properties for a setting that is a vector, a point or several."""
    if keyword == "gravity":
        return {"Gravity": App.Vector(*(DOWN if value is None else triple("Gravity", value, "m/s^2")))}
    if keyword == "original":
        return _original(axis, value)
    if keyword not in AFTER_MEMBERS:
        raise InputError(f"An axis has no setting called {keyword!r}.")
    if keyword == "belt_pulleys":
        return _pulleys(axis, () if value is None else value)
    name = "ToolPoint" if keyword == "tool_at" else "DrivePoint"
    if value is None:
        return {f"Use{name}": False}
    is_several = keyword == "drive_at" and isinstance(value, (list, tuple)) and value and hasattr(value[0], "__len__")
    first, *others = (
        into_carriage(axis).multVec(App.Vector(*triple(keyword, point, "mm")))
        for point in (value if is_several else [value])
    )
    return {f"Use{name}": True, name: first, **({"OtherDrivePoints": others} if keyword == "drive_at" else {})}


def _original(axis: DocumentObject, original: DocumentObject | None) -> dict[str, UserValue]:
    if original is not None and not copy_of(require_axis(original), guideway_of(original), axis, guideway_of(axis)):
        raise InputError(f"The bushings of {axis.Label} are not linked copies of those of {original.Label}.")
    return {"Original": original, "FollowsOriginal": original is not None}


def _pulleys(axis: DocumentObject, pulleys: UserValue) -> dict[str, UserValue]:
    """Return the properties for the pulleys. Each is a point, or (point, "carriage") if it moves with the carriage."""
    if not isinstance(pulleys, (list, tuple)) or len(pulleys) == 1:
        raise InputError(f"belt_pulleys must be a list of two points or more, not {pulleys!r}.")
    into_base, points, ride = base_placement(axis, guideway_of(axis)).inverse(), [], []
    for pulley in pulleys:
        ride.append(isinstance(pulley, (list, tuple)) and len(pulley) == 2 and str(pulley[1]) == ON_CARRIAGE)
        point = App.Vector(*triple("A pulley", pulley[0] if ride[-1] else pulley, "mm"))
        points.append((into_carriage(axis) if ride[-1] else into_base).multVec(point))
    return {"Pulleys": points, "PulleysOnCarriage": tuple(ride)}
