"""The keys of a catalogue: what each means, and the units and other spellings it may come in."""

from __future__ import annotations

import difflib
import re
import unicodedata
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from ..errors import InputError
from .heading_words import readings_of, without_marks

_KGF, _LBF = 9.80665, 4.4482216152605

# Factors to the units of `Part`. A unit is spelt in lower case without punctuation; "" allows leaving it out.
_LENGTH = {"mm": 1.0, "": 1.0, "cm": 10.0, "m": 1000.0, "in": 25.4, "inch": 25.4, "inches": 25.4}
_FORCE = {"n": 1.0, "": 1.0, "dan": 10.0, "kn": 1000.0, "kgf": _KGF, "kp": _KGF, "lbf": _LBF, "lb": _LBF, "lbs": _LBF}
_FORCE["kg"] = _KGF  # as shops write kgf
_MASS = {"g": 0.001, "kg": 1.0, "lb": 0.45359237, "lbs": 0.45359237, "oz": 0.028349523125}
_MOMENT = {"nm": 1000.0, "nmm": 1.0, "knm": 1e6, "kgfm": 1000 * _KGF, "lbfin": 25.4 * _LBF, "lbfft": 304.8 * _LBF}
_ANGLE = {"deg": 1.0, "": 1.0, "degrees": 1.0}
_CELSIUS = {"c": 1.0, "degc": 1.0}
_PER_MM = {"permm": 1.0, "1mm": 1.0}
_PRESSURE = {"mpa": 1.0, "nmm2": 1.0, "psi": _LBF / 25.4**2}
_PV = {"mpams": 1.0, "nmm2ms": 1.0, "psiftmin": _PRESSURE["psi"] * 0.00508, "psifpm": _PRESSURE["psi"] * 0.00508}
_PLAIN = {"": 1.0}

# Kept in `Part.dimensions`, each under its name followed by _mm.
DIMENSIONS = (
    "groove_span",  # over the outer edges of the two ring grooves
    "groove_gap",  # between their inner edges
    "groove_width",
    "groove_diameter",
    "slit_width",
    "opening_width",
    "tab_radius",
    "tab_length",
    "flange_diameter",
    "flange_width",
    "flange_thickness",
    "bolt_circle",
    "hole_pitch_x",
    "hole_pitch_y",
    "hole_pitch_z",
    "hole_diameter",
    "counterbore_diameter",
    "counterbore_depth",
    "thread_depth",
    "centre_height",
    "width",
    "height",
    "side_height",
    "base_thickness",
    "boss_width",
    "web_width",
    "web_height",
    "neck_width",
    "rail_height",
    "total_height",  # from the bottom of a profile rail to the top of its block
    "gap",  # and to the bottom of the block
    "body_length",  # of a guide block without its ends
    "end_distance",  # from a rail's end to its first hole
    "max_length",
)
DESIGNATIONS = ("thread", "clamp_screw", "bolt", "external_circlip", "internal_circlip")
MOMENT_FACTORS = ("moment_factor", "moment_factor_pair", "yaw_factor", "yaw_factor_pair", "roll_factor")
FLAGS = ("anti_rotation_tab", "moment_factor_estimated")
TEXTS = (
    *("name", "series", "maker", "kind", "style", "family", "shaft_fit", "housing_fit", "source", "checked"),
    *("moment_factor_source", "notes", "edition", "rail", "rules", "material", *DESIGNATIONS),
)
NUMBERS = {
    **dict.fromkeys(
        ("bore", "rail_width", "outer_diameter", "length", "max_stroke", "min_play", "max_play", *DIMENSIONS), _LENGTH
    ),
    **dict.fromkeys(("dynamic_rating", "static_rating"), _FORCE),
    **dict.fromkeys(("dynamic_torque_rating", "static_pitch_moment", "static_yaw_moment"), _MOMENT),
    **dict.fromkeys(("static_roll_moment", "static_pitch_moment_pair", "static_yaw_moment_pair"), _MOMENT),
    **dict.fromkeys(("max_pressure", "max_static_pressure"), _PRESSURE),
    **dict.fromkeys(("opening_angle", "self_alignment"), _ANGLE),
    **dict.fromkeys(("min_temperature", "max_temperature"), _CELSIUS),
    **dict.fromkeys(MOMENT_FACTORS, _PER_MM),
    **dict.fromkeys(("ball_rows", "seals", "life_exponent", "max_rpm", "sliding_friction"), _PLAIN),
    "mass": _MASS,
    "mass_per_length": {"kgm": 1.0, "gm": 0.001, "lbft": 0.45359237 / 0.3048},
    "density": {"kgm3": 1.0, "gcm3": 1000.0},
    "max_pv": _PV,
    "rating_basis": {"km": 1.0},
    "stiffness": {"num": 1.0},
    "max_speed": {"ms": 1.0, "mmin": 1 / 60},
}

_SYNONYMS = {
    "name": ("model", "model no", "part", "part number", "part no", "order no", "designation"),
    "maker": ("manufacturer", "brand"),
    "notes": ("note", "comment", "comments", "remarks"),
    "bore": ("dr", "id", "inner diameter", "inside diameter", "bore diameter", "shaft diameter"),
    "outer_diameter": ("od", "outside diameter"),
    "length": ("l",),
    "dynamic_rating": ("c", "cdyn", "dynamic", "dynamic load", "dynamic load rating", "basic dynamic load rating"),
    "static_rating": ("c0", "co", "cstat", "static", "static load", "static load rating", "basic static load rating"),
    "mass": ("weight",),
    "ball_rows": ("rows", "ball circuits", "circuits"),
    "rating_basis": ("basis",),
    "centre_height": ("center height",),
    "static_roll_moment": ("mr", "mc", "roll moment"),
    "static_pitch_moment": ("mp", "ma", "pitch moment"),
    "static_yaw_moment": ("my", "mb", "yaw moment"),
    "total_height": ("assembly height",),
    "max_pv": ("pv", "pv limit"),
}
# Tables use these for other things too, so with a unit that does not suit they are ignored and refuse nothing.
_LOOSE_WORDS = (
    *("ma", "mb", "mc", "mp", "mr", "my", "rollmoment", "pitchmoment", "yawmoment", "gap", "density"),
    *("max_pv", "max_pressure", "max_length", "total_height", "body_length", "rail_width", "rail_height"),
)


class Column(NamedTuple):
    """The meaning of a heading: its key, and the factor that converts its unit to that of `Part`."""

    key: str
    factor: float = 1.0
    has_unit: bool = True
    certainty: int = 2  # of two headings for one key, the more certain is taken: 2 for a key, 1 or 0 for makers' words


class UnknownColumnError(InputError):
    """A heading names no known quantity. A known quantity in an unknown unit raises a plain InputError."""


def words_of(text: str) -> list[str]:
    """Return the words and numbers of a text in lower case, without punctuation."""
    return re.findall(r"[^\W_]+", unicodedata.normalize("NFKC", text).lower().replace("μ", "u"))


_KEYS = {
    "".join(words_of(spelling)): key
    for key in (*TEXTS, *FLAGS, *NUMBERS)
    for spelling in (key, *_SYNONYMS.get(key, ()))
}
# Makers' headings give both the words and the symbol: "Dynamic load rating C".
_SYMBOLS = {
    "bore": ("d", "dr"),
    "outer_diameter": ("d",),
    "length": ("l",),
    "dynamic_rating": ("c",),
    "static_rating": ("c0", "co"),
}


@lru_cache(maxsize=1024)
def column(heading: str) -> Column:
    """Return what a key or heading means, such as `dynamic_rating_N`, `C (kN)` or `Basic load rating, dyn. (N)`."""
    try:
        return _keyed_column(heading)
    except InputError:
        found = _printed_column(without_marks(heading))
        if found is None:
            raise
        return found


def _printed_column(heading: str) -> Column | None:
    """Read a heading in a maker's own words. None if they fit no key, or more than one."""
    with suppress(InputError):
        return _keyed_column(heading)
    # A dimension in words, and then its letter in the maker's drawing: "Opening width E_1", "Height H (mm)".
    lettered = re.fullmatch(r"([^\W\d_]{4}[^(\[]*?) +[A-Zθα](?: ?_? ?\d)?((?: .*|[(\[].*)?)", heading)
    with suppress(InputError):
        dimension = _keyed_column(lettered[1] + lettered[2]) if lettered else None
        if dimension is not None and dimension.key in (*DIMENSIONS, "opening_angle"):
            return dimension._replace(certainty=1)
    found = []
    for key, rest, is_weak in readings_of(heading):
        units = NUMBERS.get(key, _PLAIN)
        # Each maker has letters of its own, as in "Length B". Behind a letter, a letter is a subscript.
        has_symbol = key in NUMBERS and rest and len(rest[0]) == 1 and rest[0].isalpha() and rest[0] not in units
        if has_symbol and "".join(rest) not in units and re.search(r"[^\W\d_]{4}", heading):
            rest = rest[1:]
        unit = "".join(rest)
        if unit in units:
            found.append(Column(key, units[unit], bool(unit) or key not in NUMBERS, certainty=int(not is_weak)))
    surest = [each for each in found if each.certainty] or found
    return surest[0] if len(surest) == 1 else None


def _keyed_column(heading: str) -> Column:
    words = words_of(heading.replace('"', " in"))
    if words[:1] == ["d"] and "".join(words[1:]) in _LENGTH:  # the one place where letter case has a meaning
        words[0] = "od" if heading.lstrip().startswith("D") else "id"
    for split in range(len(words), 0, -1):
        key = _KEYS.get("".join(words[:split]))
        if key is None:
            continue
        rest = words[split:]
        if rest and rest[0] in _SYMBOLS.get(key, ()):
            rest = rest[1:]
        unit = "".join(rest)
        if key not in NUMBERS:
            if unit:
                break
            return Column(key)
        if unit in NUMBERS[key]:
            return Column(key, NUMBERS[key][unit], has_unit=bool(unit))
        units = ", ".join(filter(None, NUMBERS[key]))
        if key in _LOOSE_WORDS or "".join(words[:split]) in _LOOSE_WORDS:
            raise UnknownColumnError(f"{heading!r} would be read as {key} if its unit were {units or 'left out'}.")
        raise InputError(f"{heading!r} must end in " + (f"one of the units {units}." if units else f"{key!r}."))
    nearest = difflib.get_close_matches("".join(words), _KEYS, n=1, cutoff=0.75)
    hint = f" Did you mean {_KEYS[nearest[0]]!r}?" if nearest else ""
    raise UnknownColumnError(f"{heading!r} is not a catalogue key.{hint}")
