"""A part's figures as JSON, so that a document checks the same wherever it is opened."""

from __future__ import annotations

import json
import re
from dataclasses import asdict, fields
from functools import lru_cache

from ..errors import InputError, finite, not_negative, positive
from ..freecad_types import Json
from .part import FAMILIES, KINDS, MomentCoefficients, Part

# Raised only when a field changes its meaning. Adding one needs no new version: readers skip what they do not know.
VERSION = 1

_PROSE = ("source", "edition", "checked", "notes", "moment_coefficients.source")
_CHECKS = {  # every other number is positive
    **dict.fromkeys(("min_temperature", "max_temperature"), finite),
    **dict.fromkeys(("seals", "self_alignment", "mass_kg", "bore"), not_negative),
}


def to_json(part: Part) -> str:
    """Return all of a part's figures as JSON text, for a document to store."""
    return json.dumps({"version": VERSION, "part": asdict(part)}, sort_keys=True)


@lru_cache(maxsize=512)
def from_json(text: str) -> Part:
    """Return the part that a document has stored. Raises InputError if the text is damaged or from a newer version."""
    try:
        content = json.loads(text)
        version, stored = content["version"], content["part"]
        if version <= VERSION:
            part: Part = _record(Part, stored)
            if part.kind in KINDS and part.family in FAMILIES:
                return part
    except (ValueError, TypeError, KeyError, AttributeError, RecursionError) as error:
        raise InputError(f"The part's stored figures are damaged ({error}). Set its part number again.") from None
    raise InputError("The part's figures were stored by a newer version of the workbench. Update the workbench.")


def _record(record: type[Part | MomentCoefficients], stored: dict[str, Json]) -> Json:
    types = {field.name: str(field.type) for field in fields(record)}
    return record(**{name: _field(name, types[name], value) for name, value in stored.items() if name in types})


def _field(name: str, annotation: str, value: Json) -> Json:
    """Check a stored value against the annotation of its field."""
    if value is None and annotation.endswith("| None"):
        return None
    if annotation.startswith("MomentCoefficients"):
        return _record(MomentCoefficients, value)
    if annotation.startswith("Mapping"):
        return {key: _field(key, "float" if "float" in annotation else "str", item) for key, item in value.items()}
    if annotation.startswith("tuple") and isinstance(value, list):
        return tuple(_field(name, "str", item) for item in value)
    if annotation.startswith(("float", "int")):
        number = _CHECKS.get(name, positive)(name, value)
        return int(number) if annotation.startswith("int") else number
    if annotation.split()[0] != type(value).__name__:
        raise ValueError(f"{name} is {value!r}")
    return value


def differences(carried: Part, current: Part) -> list[str]:
    """Return a line for each figure in which the catalogue now differs from the document.

    A change of wording does not count.
    """
    old, new = _flat(carried), _flat(current)
    return [
        f"{_label(key)}: {_shown(old.get(key))} in the document, {_shown(new.get(key))} in the catalogue"
        for key in {**old, **new}
        if key not in _PROSE and old.get(key) != new.get(key)
    ]


def _flat(part: Part) -> dict[str, Json]:
    flat: dict[str, Json] = {}
    for name, value in asdict(part).items():
        flat.update(
            {f"{name}.{key}": item for key, item in value.items()} if isinstance(value, dict) else {name: value}
        )
    return flat


def _shown(value: Json) -> str:
    if value is None:
        return "not given"
    return f"{value:.12g}" if isinstance(value, float) else str(value)


def _label(key: str) -> str:
    return re.sub("^(dimensions|designations)[.]", "", key).replace(".", " ").replace("_", " ")
