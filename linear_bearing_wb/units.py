"""Reads a value as an engineer types it, such as `1 1/2 in`, `30 kgf` or `0.5 g`. Needs no FreeCAD."""

from __future__ import annotations

import math
import re
import unicodedata

from .errors import InputError

INCH, FOOT, MILE_KM = 25.4, 304.8, 1.609344
POUND, G = 0.45359237, 9.80665
POUND_FORCE = POUND * G

_LENGTHS = {"mm": 1.0, "cm": 10.0, "dm": 100.0, "m": 1e3, "um": 1e-3, "micron": 1e-3, "in": INCH, "ft": FOOT}
_LENGTHS.update(thou=INCH / 1000, mil=INCH / 1000, yd=3 * FOOT)
_MASSES = {"kg": 1.0, "g": 1e-3, "mg": 1e-6, "t": 1e3, "lb": POUND, "lbm": POUND, "oz": POUND / 16}
# A load given as a mass is its weight.
_FORCES = {"N": 1.0, "mN": 1e-3, "daN": 10.0, "kN": 1e3, "kgf": G, "kp": G, "gf": G / 1000, "lbf": POUND_FORCE}
_FORCES.update(ozf=POUND_FORCE / 16, kip=1000 * POUND_FORCE, tf=1000 * G)
_FORCES.update({unit: kg * G for unit, kg in _MASSES.items()})
_SECONDS = {"s": 1.0, "ms": 1e-3, "min": 60.0, "h": 3600.0, "d": 86400.0}
_PSI = POUND_FORCE / INCH**2


def _per(tops: dict[str, float], bottoms: dict[str, float], power: int = 1, scale: float = 1.0) -> dict[str, float]:
    exponent = str(power) if power > 1 else ""
    return {f"{a}/{b}{exponent}": scale * x / y**power for a, x in tops.items() for b, y in bottoms.items()}


_SPEEDS = {**_per({**_LENGTHS, "km": 1e6}, _SECONDS, scale=1e-3), "ips": INCH / 1e3, "ipm": INCH / 6e4}
_SPEEDS.update(fps=FOOT / 1e3, fpm=FOOT / 6e4)
_MOMENTS = {a + b: x * y for a, x in _FORCES.items() for b, y in _LENGTHS.items()}
_MOMENTS.update({b + a: _FORCES[a] * _LENGTHS[b] for a in ("lb", "lbf", "oz") for b in ("in", "ft")})
_INERTIAS = {f"{a}{b}2": 10 * x * y**2 for a, x in _MASSES.items() for b, y in _LENGTHS.items()}  # in g cm2
_STRESSES = {"MPa": 1.0, "Pa": 1e-6, "kPa": 1e-3, "GPa": 1e3, "bar": 0.1, "psi": _PSI, "ksi": 1e3 * _PSI}

# For each kind of figure: what it is called, and its units in terms of the first.
_KINDS: tuple[tuple[str, dict[str, float]], ...] = (
    ("a length", {**_LENGTHS, "km": 1e6, "mi": MILE_KM * 1e6}),
    ("a force", _FORCES),
    ("a mass", _MASSES),
    ("a speed", {"m/s": 1.0, **_SPEEDS}),
    ("an acceleration", {"m/s2": 1.0, "g": G, **_per(_LENGTHS, _SECONDS, 2, 1e-3)}),
    ("a density", {"kg/m3": 1.0, **_per(_MASSES, _LENGTHS, 3, 1e9), "g/cc": 1e3, "g/ml": 1e3, "kg/l": 1e3}),
    ("a stress", {**_STRESSES, **_per(_FORCES, _LENGTHS, 2)}),
    ("a stiffness", _per(_FORCES, _LENGTHS)),
    ("a moment", _MOMENTS),
    ("a time", _SECONDS),
    ("an angle", {"deg": 1.0, "°": 1.0, "rad": 180 / math.pi, "mrad": 0.18 / math.pi}),
    ("a frequency", {"Hz": 1.0, "kHz": 1e3, "/s": 1.0, "/min": 1 / 60, "rpm": 1 / 60, "cpm": 1 / 60}),
    ("a current", {"A": 1.0, "mA": 1e-3}),
    ("a moment of inertia", _INERTIAS),
    ("a share", {"%": 1.0}),
    ("a hardness", {"HRC": 1.0}),
)
# Degrees Celsius = (value - zero) x size
_TEMPERATURES = {"°c": (0.0, 1.0), "c": (0.0, 1.0), "°f": (32.0, 5 / 9), "f": (32.0, 5 / 9), "k": (273.15, 1.0)}
_WORDS = {
    r"inch(es)?|\"|''": "in",
    r"feet|foot|'": "ft",
    r"lbs|pounds?": "lb",
    r"sec(ond)?s?": "s",
    r"minutes?|mins": "min",
    r"hours?|hrs?": "h",
    r"days?": "d",
    r"miles?": "mi",
    r"degrees?": "deg",
    r"newtons?": "N",
    r"microns": "um",
    r"kgs|kilos?|kilogram(me)?s?": "kg",
    r"gram(me)?s?": "g",
    r"ounces?": "oz",
    r"tonnes?": "t",
    r"kilonewtons?": "kN",
    r"millimet(er|re)s?": "mm",
    r"centimet(er|re)s?": "cm",
    r"kilomet(er|re)s?": "km",
    r"met(er|re)s?": "m",
}
# These add up with no sign between them, as in "2 lb 4 oz".
_SMALLER_UNIT = {"ft": "in", "lb": "oz", "h": "min", "min": "s", "m": "cm", "kg": "g"}
_DIGITS = r"(?:\d{1,3}(?: \d{3})+(?![\d/])(?:[.,]\d+)?|[.,]?\d[\d.,]*)(?:[eE][-+]?\d+)?"
_NUMBER = re.compile(rf"\s*(?:(\d+)(?: +|-)(\d+)/(\d+)(?![\d.,])|({_DIGITS}))")
_UNIT = re.compile(
    r"\s*((?:[A-Za-z°%\"']|[/*^.\- ](?=[A-Za-z])| ?/ (?=[A-Za-z])|(?:\^|\*\*)[23]|[23](?![\d.,/]| ?[A-Za-z\"']))+)"
)
# Drawings write two and a half feet as 2'-6". With a space on each side of the dash, it could be a difference.
_FEET_DASH_INCHES = re.compile(r"(?<=\d)( ?(?:'|ft\.?|feet|foot))( ?- ?)(?=[\d ./-]+(?:\"|''|in))", re.IGNORECASE)
_OPERATOR = re.compile(r"\s*([-+*/])(?=\s*[-+]?\s*[\d.,])")


def convert(value: float, unit: str, wanted: str) -> float:
    """Convert `value` from `unit` to `wanted`. Raises InputError if the two units measure different things."""
    given, target = _spelled(unit), _spelled(wanted)
    if given == target:
        return value
    if target == "°C" and given.lower().replace("deg", "°") in _TEMPERATURES:
        zero, size = _TEMPERATURES[given.lower().replace("deg", "°")]
        return (value - zero) * size
    # A kg is a mass before it is a weight.
    kinds = sorted((kind for kind in _KINDS if target in kind[1]), key=lambda kind: kind[1] is not _MASSES)
    if not kinds:
        raise InputError(f"{unit!r} is not {wanted or 'wanted here: give a plain number'}.")
    name, sizes = kinds[0]
    matches = [given] if given in sizes else [u for u in sizes if u.lower() == given.lower() and u[:2] != "mN"]
    if len(matches) != 1:
        raise InputError(f"{unit!r} is not a unit of {name}, such as {wanted}.")
    return value * sizes[matches[0]] / sizes[target]


def read(text: str, unit: str, *, bare: str | None = None, thousands: str | None = None) -> float:
    """Return the typed value in `unit`. Raises InputError, naming the cause, unless all of the text can be read.

    A number with no unit is in `bare`, or else in `unit`. `thousands` is the user's separator; where that is not
    known, `2,740` is refused, as it may be either of two numbers.
    """
    rest = _feet_and_inches_joined(_plain(text))
    terms: list[tuple[float, str]] = []
    sign = 1.0
    while rest or not terms:
        operator = _OPERATOR.match(rest)
        if operator and operator[1] in "+-":
            sign, rest = -1.0 if operator[1] == "-" else 1.0, rest[operator.end() :]
        elif terms and _spelled(terms[-1][1]) not in _SMALLER_UNIT:
            raise InputError(f"{text!r} cannot be read from {rest.strip()!r} on.")
        value, written, rest = _term(rest, text, thousands)
        if terms and written and not operator and _spelled(written) != _SMALLER_UNIT[_spelled(terms[-1][1])]:
            raise InputError(f"{text!r} has two values. Give one, or put a plus sign between them.")
        terms.append((sign * value, written))
    if len({bool(written) for _, written in terms}) > 1:
        raise InputError(f"{text!r} is unclear: give each number its unit.")
    if terms[0][1]:
        total = sum(convert(value, written, unit) for value, written in terms)
    else:
        total = convert(sum(value for value, _ in terms), unit if bare is None else bare, unit)
    if not math.isfinite(total):
        raise InputError(f"{text!r} is not a finite number.")
    return total


def _feet_and_inches_joined(text: str) -> str:
    """Return the text without the dash that drawings put between feet and inches."""
    if any(match[2] == " - " for match in _FEET_DASH_INCHES.finditer(text)):
        raise InputError(
            f"{text!r} may be a sum or a difference. Write feet and inches as in 2'-6\", or all in inches."
        )
    return _FEET_DASH_INCHES.sub(lambda match: f"{match[1].rstrip('.')} ", text)


def _term(rest: str, text: str, thousands: str | None) -> tuple[float, str, str]:
    """Read a product of numbers with at most one unit. Return its value, that unit, and the rest of the text."""
    value, written, divides = 1.0, "", False
    while True:
        number = _NUMBER.match(rest)
        if not number:
            raise InputError(f"{text!r} is not a number.")
        try:
            factor = _decimal(number[4], thousands) if number[4] else int(number[1]) + int(number[2]) / int(number[3])
            value = value / factor if divides else value * factor
        except (ZeroDivisionError, OverflowError):
            raise InputError(f"{text!r} is not a finite number.") from None
        rest = rest[number.end() :]
        unit = _UNIT.match(rest)
        if unit and not unit[1][0].isdigit():
            if written:
                raise InputError(f"{text!r} multiplies or divides two units.")
            written, rest = unit[1].strip(), rest[unit.end() :]
        operator = _OPERATOR.match(rest)
        if not operator or operator[1] in "+-":
            return value, written, rest
        divides, rest = operator[1] == "/", rest[operator.end() :]


def _decimal(digits: str, thousands: str | None) -> float:
    digits = digits.replace(" ", "")
    for separator, point in (",.", ".,"):
        grouped = re.fullmatch(rf"[1-9]\d{{0,2}}((?:[{separator}]\d{{3}})+)([{point}]\d*)?", digits)
        if grouped and (grouped[2] or len(grouped[1]) > 4 or separator == thousands):
            return float(digits.replace(separator, "").replace(point, "."))
        if grouped and separator == "," and thousands is None:
            whole, fraction = digits.replace(",", ""), digits.replace(",", ".")
            raise InputError(f"{digits} may be {whole} or {fraction}: write one of those.")
    try:
        return float(digits.replace(",", "."))
    except ValueError:
        raise InputError(f"{digits!r} is not a number.") from None


def _plain(text: str) -> str:
    """Return the text with typographic characters replaced by those of a keyboard."""
    text = re.sub("[\u00ad\u200b-\u200f\u2060\ufeff]|^\\s*[Øø⌀∅Φφ]", "", text)
    text = re.sub(r"(?:(?<=[A-Za-z]{2})\.$|(?<=ft)\.(?= ))", "", text.rstrip())  # the point of "6 in."
    text = re.sub("(?=[¼-¾⅐-⅞])", " ", text).translate(str.maketrans("″”“′’º−–‐‑×·⋅μµ", '"""\'\'°----***uu'))
    return " ".join(unicodedata.normalize("NFKC", text).replace("⁄", "/").split())


def _spelled(unit: str) -> str:
    """Return the unit as it is spelled in the tables of this module."""
    unit = _plain(unit)
    for pattern, word in _WORDS.items():
        unit = re.sub(rf"(?<![A-Za-z])(?:{pattern})(?![A-Za-z])", word, unit, flags=re.IGNORECASE)
    unit = re.sub(r"[ ^*.\-]", "", unit.replace(" per ", "/"))
    return re.sub(r"^1/", "/", unit).replace("/s/s", "/s2")
