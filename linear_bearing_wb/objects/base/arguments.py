"""What every public function checks before it starts: the call itself, documents, objects, switches and units."""

from __future__ import annotations

import functools
import inspect
import sys
from typing import Callable, Mapping, MutableMapping, TypeVar, cast

import FreeCAD as App

from ...axes.settings import SETTINGS
from ...errors import InputError, finite, in_unit, is_quantity, switch
from ...freecad_types import UserValue
from ...scene.members import described, require_document, require_object
from ..axis import require_axis

Function = TypeVar("Function", bound=Callable[..., UserValue])

# The unit of each argument's plain numbers, by its name. Every other takes a length or an angle.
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
    """This error is raised for a missing or unknown argument. It is also a TypeError, as Python's own error is."""


def guard_all(namespace: MutableMapping[str, UserValue]) -> None:
    """Wrap each function in a module's `__all__`, so that its arguments are checked before it runs."""
    for name in namespace["__all__"]:
        if inspect.isfunction(namespace[name]):
            namespace[name] = guarded(namespace[name])


def guarded(function: Function) -> Function:
    """Return the function wrapped so that it checks its arguments, and converts FreeCAD quantities to numbers."""
    signature = inspect.signature(function)
    parameters = signature.parameters
    positional = [name for name, p in parameters.items() if p.kind is p.POSITIONAL_OR_KEYWORD]

    @functools.wraps(function)
    def call(*arguments: UserValue, **keywords: UserValue) -> UserValue:
        try:
            signature.bind(*arguments, **keywords)
        except TypeError as error:
            raise CallError(f"{function.__name__} cannot be called with these arguments: {error}.") from None
        named = [*zip(positional, arguments), *keywords.items()]
        doc = next((require_document(_plain(name, value, None)) for name, value in named if name == "doc"), None)
        values = [
            _checked(name, value, parameters.get(name), doc, vars(sys.modules[function.__module__]))
            for name, value in named
        ]
        count = len(named) - len(keywords)
        return function(*values[:count], *arguments[count:], **dict(zip(keywords, values[count:])))

    return cast(Function, call)


def _checked(
    name: str, value: UserValue, parameter: inspect.Parameter | None, doc: UserValue, classes: Mapping[str, UserValue]
) -> UserValue:
    """Return the argument, checked against the parameter's annotation. The function itself checks a number's range."""
    value = _plain(name, value, None if name == "original" else doc)
    if parameter is None or (value is None and parameter.default is None):
        return value
    what, wanted = f"The {name.replace('_', ' ')}", set(str(parameter.annotation).split(" | "))
    if value is None and "None" in wanted:
        return None
    wanted.discard("None")
    if name in ("axis", "tool", "work"):
        return require_axis(value)
    if name in ("obj", "solid"):
        return require_object(value)
    if wanted == {"bool"}:
        return switch(name, value)
    if wanted == {"int"} and not finite(what, value).is_integer():
        raise InputError(f"{what} must be a whole number, not {value!r}.")
    if name == "progress" and not callable(value):
        raise InputError(f"progress must be a function, not {value!r}.")
    return _of_its_type(what, value, wanted, classes)


def _of_its_type(what: str, value: UserValue, wanted: set[str], classes: Mapping[str, UserValue]) -> UserValue:
    """Return the value. Raises InputError if `wanted` names only text and the workbench's classes, and it is none."""
    is_several = "Iterable[str]" in wanted and hasattr(value, "__iter__") and not isinstance(value, (str, bytes))
    values = list(value) if is_several else [value]
    types: tuple[UserValue, ...] = tuple(
        str if each in ("str", "Iterable[str]") else classes.get(each) for each in wanted
    )
    if all(map(_is_checkable, types)) and not all(isinstance(each, types) for each in values):
        named = " or ".join(sorted({"text" if each is str else f"a {each.__name__}" for each in types}))
        raise InputError(f"{what} must be {named}, not {described(values if is_several else value)}.")
    return values if is_several else value


def _is_checkable(kind: UserValue) -> bool:
    return kind is str or (inspect.isclass(kind) and kind.__module__.startswith(__name__.partition(".")[0]))


def _plain(name: str, value: UserValue, doc: UserValue, depth: int = 0) -> UserValue:
    """Return the value with quantities as numbers. Raises InputError for an object that is deleted or not in `doc`."""
    if is_quantity(value):
        return in_unit(f"The {name.replace('_', ' ')}", value, UNITS.get(name))
    if isinstance(value, App.Document):
        require_document(value)
    if isinstance(value, App.DocumentObject) and require_object(value).Document is not doc and doc is not None:
        raise InputError(f"{value.Label} is in another document. Link it into {doc.Label}, and use the link.")
    if type(value) in (list, tuple) and depth < 3:
        return type(value)(_plain(name, item, doc, depth + 1) for item in value)
    return value
