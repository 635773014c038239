"""Turn one row of a catalogue file, whatever its format, into a checked `Part`."""

from __future__ import annotations

from typing import Mapping

from ..errors import InputError, finite, positive
from ..freecad_types import UserValue
from .columns import DESIGNATIONS, DIMENSIONS, FLAGS, MOMENT_FACTORS, NUMBERS, Column, column
from .derived import completed
from .family_traits import traits_of
from .names import name_key
from .part import BUSHING, GUIDE_BLOCK, GUIDE_RAIL, PROFILE_GUIDE, RAIL, MomentCoefficients, Part
from .validation import STYLES, validate

_FIELDS = {"mass": "mass_kg", "rating_basis": "rating_basis_km", "sliding_friction": "friction"}
_COUNTS = {"ball_rows": range(2, 25), "seals": range(3)}
_YES_NO = {"true": True, "yes": True, "1": True, "false": False, "no": False, "0": False}
_GREATEST_RATING = 200  # N per mm2 of bore times length; the catalogue has up to 5, so newtons headed kN stand out
_UNITLESS_RATING = "The catalogue file gives its ratings without a unit; they are read as newtons."


def read_values(row: Mapping[UserValue, UserValue]) -> dict[str, UserValue]:
    """Return the row's values by their plain keys, in the units of `Part`. An empty value is None."""
    values: dict[str, UserValue] = {}
    unitless_rating = False
    for heading, value in row.items():
        if heading == "assumed":
            values["assumed"] = _assumed(value)
            continue
        meaning = column(str(heading))
        if meaning.key in values:
            raise InputError(f"{meaning.key} is given twice, the second time as {heading!r}.")
        values[meaning.key] = None if value is None else _value(str(heading), meaning, value)
        unitless_rating |= meaning.key in ("dynamic_rating", "static_rating") and not meaning.has_unit
    if unitless_rating:
        values["notes"] = (*(values.get("notes") or ()), _UNITLESS_RATING)
    return values


def make_part(shared: Mapping[str, UserValue], own: Mapping[str, UserValue]) -> Part:
    """Build a part from what its series shares and its own values, both from `read_values`. Notes add up."""
    values = {key: value for key, value in {**shared, **own}.items() if value is not None}
    if "rail_width" in values:
        values.setdefault("bore", values.pop("rail_width"))
    for key in ("name", "bore"):
        if key not in values:
            raise InputError(f"the {key} is missing.")
    if not name_key(values["name"]):
        raise InputError(f"the name {values['name']!r} has no letter or digit.")
    values["notes"] = tuple(dict.fromkeys((*(own.get("notes") or ()), *(shared.get("notes") or ()))))
    values["moment_coefficients"] = _take_coefficients(values)
    values["dimensions"] = {f"{key}_mm": values.pop(key) for key in DIMENSIONS if key in values}
    values["assumed_dimensions"] = values.pop("assumed", {})
    values["designations"] = {key: values.pop(key) for key in DESIGNATIONS if key in values}
    _complete_classification(values)
    values.setdefault("length", None)
    part = completed(Part(**{_FIELDS.get(key, key): value for key, value in values.items()}))
    validate(part)
    rating = max(part.dynamic_rating or 0, part.static_rating or 0)
    if part.length and rating > _GREATEST_RATING * part.bore * part.length:
        raise InputError(f"a rating of {rating:.0f} N is far too high for this size. Is its unit right?")
    return part


def _complete_classification(values: dict[str, UserValue]) -> None:
    """Fill in whichever of the kind, the style and the family the row leaves out, from those that it gives."""
    for key in ("kind", "style", "family"):
        if key in values:
            values[key] = "_".join(values[key].lower().split())
    if traits_of(values.get("family", "")).is_profile_guide:
        values.setdefault("style", GUIDE_RAIL if values.get("kind") == RAIL else GUIDE_BLOCK)
    if values.get("style") in (GUIDE_BLOCK, GUIDE_RAIL):
        values.setdefault("family", PROFILE_GUIDE)
    values.setdefault("kind", STYLES.get(values.get("style", ""), (BUSHING,))[0])
    values.setdefault("style", {BUSHING: "sleeve", RAIL: "rail"}.get(values["kind"], "upright_support"))


def _value(heading: str, meaning: Column, value: UserValue) -> UserValue:
    if meaning.key == "notes":
        return tuple(_text(heading, note) for note in (value if isinstance(value, list) else [value]))
    if meaning.key in FLAGS:
        flag = _YES_NO.get(_text(heading, value).lower())
        if flag is None:
            raise InputError(f"{heading} must be yes or no, not {value!r}.")
        return flag
    if meaning.key not in NUMBERS:
        return _text(heading, value) or None
    if meaning.key in _COUNTS:
        allowed = _COUNTS[meaning.key]
        if finite(heading, value) not in allowed:
            raise InputError(f"{heading} must be a whole number from {allowed[0]} to {allowed[-1]}, not {value:g}.")
        return int(value)
    if meaning.key.endswith("_temperature"):
        return finite(heading, value)
    # Twelve digits keep 0.5 inch at 12.7 mm, and 31.5 g at 0.0315 kg.
    number = float(f"{positive(heading, value) * meaning.factor:.12g}")
    if not 1e-9 < number < 1e12:
        raise InputError(f"{heading} is {value:g}, which no bearing has.")
    return number


def _text(heading: str, value: UserValue) -> str:
    if isinstance(value, (list, dict)):
        raise InputError(f"{heading} must be plain text.")
    return " ".join(str(value).split())


def _assumed(given: UserValue) -> dict[str, float]:
    values: dict[str, UserValue] = read_values(given) if isinstance(given, dict) else {"": None}
    if not all(key in DIMENSIONS and value is not None for key, value in values.items()):
        raise InputError("assumed must hold dimensions only, such as {hole_diameter_mm: 5.5}.")
    return {f"{key}_mm": value for key, value in values.items()}


def _take_coefficients(values: dict[str, UserValue]) -> MomentCoefficients | None:
    source = values.pop("moment_factor_source", values.get("source", ""))
    estimated = values.pop("moment_factor_estimated", False)
    pitch, pitch_pair, yaw, yaw_pair, roll = factors = [values.pop(key, None) for key in MOMENT_FACTORS]
    if not any(factors):
        return None
    return MomentCoefficients(source, pitch, yaw or pitch, roll, pitch_pair, yaw_pair or pitch_pair, estimated)
