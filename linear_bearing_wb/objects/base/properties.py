"""Properties described as data, so that creating, migrating and repairing an object are one operation."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Iterable

from ...errors import InputError
from ...freecad_types import DocumentObject, UserValue

EDITABLE, READ_ONLY, HIDDEN = 0, 1, 2  # FreeCAD's editor modes
_OUTPUT = 8  # setting such a property does not ask for a recompute


@dataclass(frozen=True)
class Property:
    """This describes one property of a document object."""

    name: str
    type: str  # without "App::Property"
    group: str
    tooltip: str
    default: UserValue = None
    choices: tuple[str, ...] = ()  # of an enumeration; stored in documents, so never translated
    mode: int = EDITABLE
    is_output: bool = False


def output(
    name: str, type_: str, group: str, tooltip: str, default: UserValue = None, mode: int = READ_ONLY
) -> Property:
    """Return the description of a property that the workbench writes. Setting it does not cause a recompute."""
    return Property(name, type_, group, tooltip, default, mode=mode, is_output=True)


def add_missing(obj: DocumentObject, properties: Iterable[Property]) -> None:
    """Add those of the properties that the object does not have yet, with their default values."""
    present = set(obj.PropertiesList)
    for prop in properties:
        if prop.name in present:
            if prop.choices:
                _add_choices(obj, prop)
            continue
        obj.addProperty("App::Property" + prop.type, prop.name, prop.group, prop.tooltip, _OUTPUT * prop.is_output)
        if prop.choices:
            setattr(obj, prop.name, list(prop.choices))
        if prop.default is not None:
            setattr(obj, prop.name, prop.default)
        if prop.mode != EDITABLE:
            obj.setEditorMode(prop.name, prop.mode)


def _add_choices(obj: DocumentObject, prop: Property) -> None:
    """Add the choices that are new since the release that saved the document."""
    held = obj.getEnumerationsOfProperty(prop.name) or []
    if not set(prop.choices) <= set(held):
        value = getattr(obj, prop.name)
        setattr(obj, prop.name, list(dict.fromkeys([*held, *prop.choices])))
        if value in held:
            setattr(obj, prop.name, value)


def assign(obj: DocumentObject, **values: UserValue) -> None:
    """Set the properties that differ, so that an unchanged value leaves the document and its undo list alone."""
    for name, value in values.items():
        current = getattr(obj, name)
        is_still_nan = current != current and value != value
        if not is_still_nan and getattr(current, "Value", current) != value:
            setattr(obj, name, value)


def chosen(what: str, value: UserValue, choices: Iterable[str]) -> str:
    """Return `value`. Raises InputError, naming `what`, unless it is one of the choices."""
    options = tuple(choices)
    if not isinstance(value, str) or value not in options:
        raise InputError(f"{what} must be one of {', '.join(map(repr, options))}, not {value!r}.")
    return str(value)
