"""What every public function checks before it starts: the call itself, documents, objects, switches and units."""

from __future__ import annotations

import functools
import inspect
from typing import Callable, MutableMapping, TypeVar, cast

import FreeCAD as App

from ...axes.settings import SETTINGS
from ...errors import InputError, in_unit, is_quantity, switch
from ...freecad_types import UserValue
from ...scene.members import require_document, require_object
from ..axis import require_axis

Function = TypeVar("Function", bound=Callable[..., UserValue])

# The unit of each argument's plain numbers, by its name. Any other takes a length or an angle.
UNITS = {
    **{keyword: row.unit for keyword, row in SETTINGS.items()},
    **dict.fromkeys(("kg", "mass", "payload_kg"), "kg"),
    **dict.fromkeys(("density", "kg_per_m3"), "kg/m^3"),
    **dict.fromkeys(("force", "load", "dynamic_rating", "static_rating"), "N"),
    **dict.fromkeys(("dynamic_torque_rating", "static_pitch_moment", "static_yaw_moment", "static_roll_moment"), "N*m"),
    **dict.fromkeys(("min_temperature", "max_temperature"), "°C"),
    **dict.fromkeys(("hardness", "start", "end", "rows", "rods", "ball_rows"), ""),
    **dict.fromkeys(("at", "payload_at", "drive_at", "tool_at", "diameter", "length", "bore", "span"), "mm"),
    "gravity": "m/s^2",
    "max_speed": "m/s",
    "max_rpm": "1/min",
    "rating_basis": "km",
    "stiffness": "N/um",
    "angle": "deg",
}


class CallError(InputError, TypeError):
    """An argument is missing or unknown. Python's own error for that is a TypeError, so this is one too."""


def guard_all(namespace: MutableMapping[str, UserValue]) -> None:
    """Guard each function in a module's `__all__`."""
    for name in namespace["__all__"]:
        if inspect.isfunction(namespace[name]):
            namespace[name] = guarded(namespace[name])


def guarded(function: Function) -> Function:
    signature = inspect.signature(function)
    parameters = signature.parameters
    positional = [name for name, p in parameters.items() if p.kind is p.POSITIONAL_OR_KEYWORD]

    @functools.wraps(function)
    def call(*arguments: UserValue, **keywords: UserValue) -> UserValue:
        try:
            signature.bind(*arguments, **keywords)
        except TypeError as error:
            raise CallError(f"{function.__name__} cannot be called so: {error}.") from None
        given = {**dict(zip(positional, arguments)), **keywords}
        doc = require_document(given["doc"]) if "doc" in given else None
        return function(**{name: _checked(name, value, parameters.get(name), doc) for name, value in given.items()})

    return cast(Function, call)


def _checked(name: str, value: UserValue, parameter: inspect.Parameter | None, doc: UserValue) -> UserValue:
    if name == "axis" or (name.endswith("_axis") and value is not None):
        return require_axis(value)
    if parameter is not None and parameter.annotation in ("bool", "bool | None") and value is not None:
        return switch(name, value)
    return _plain(name, value, None if name == "original" else doc)


def _plain(name: str, value: UserValue, doc: UserValue, depth: int = 0) -> UserValue:
    """The value with its quantities as numbers, and none of its objects deleted or in another document."""
    if is_quantity(value):
        return in_unit(f"The {name.replace('_', ' ')}", value, UNITS.get(name))
    if isinstance(value, App.DocumentObject) and require_object(value).Document is not doc and doc is not None:
        raise InputError(f"{value.Label} is in another document. Link it into {doc.Label}, and use the link.")
    if type(value) in (list, tuple) and depth < 3:
        return type(value)(_plain(name, item, doc, depth + 1) for item in value)
    return value
