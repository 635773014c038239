"""Ball screws, lead screws and their end bearings, by the names under which they are sold."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from functools import lru_cache

from ..errors import InputError
from ..freecad_types import Json
from .names import name_key
from .near_names import unknown_name
from .tables import table

TRAPEZOIDAL, SFU = "Tr", "SFU"
# ISO 2904 leaves a clearance of 0.25 mm at the crest of threads with these pitches, in mm.
_PITCHES, _CREST_CLEARANCE = (2.0, 3.0, 4.0, 5.0), 0.25
_T8_PITCH = 2.0  # mm; a T8 has one, two or four starts of it
_USUAL_TRAPEZOIDAL = ("T8x2", "T8x4", "T8x8", "T10x2", "T12x2", "T12x3", "T16x4", "T20x4")
_TRAPEZOIDAL_NAME = re.compile(r"TR?\s*(\d{1,2})(?:\s*[X×*-]\s*(\d{1,2})(?:\s*\(?\s*P\s*(\d)\s*\)?)?)?")
_SFU_NAME = re.compile(r"(?:SFU|RM)?(\d\d)(?:(\d\d)[34]?)?")  # the last digit counts the turns of balls


@dataclass(frozen=True)
class Screw:
    """A screw with its nut, in N and mm. None is a figure that is not known."""

    name: str
    has_balls: bool
    diameter: float
    lead: float | None = None
    root_diameter: float | None = None
    pitch_diameter: float | None = None  # of the balls' centres, or of the thread's flanks
    dynamic_rating: float | None = None  # for a million revolutions
    static_rating: float | None = None
    nut_stiffness: float | None = None  # N/um, as the maker lists it
    reference_load: float = 0.3  # the share of the dynamic rating at which that stiffness holds
    speed_factor: float = 50_000.0  # the most that pitch diameter times rpm may be; THK's figure for rolled screws
    permissible_thrust: float | None = None  # of a sliding nut
    turns: float | None = None  # of balls in the nut
    thread_pitch: float | None = None  # of a trapezoidal thread
    nut: str = ""  # its name, where it is ordered apart from the screw
    series: str = ""
    maker: str = ""
    source: str = "the figures that you entered"
    is_root_estimated: bool = False


@dataclass(frozen=True)
class ScrewSupport:
    """The bearing unit at a screw's fixed end, with THK's figures."""

    name: str
    permissible_load: float  # N along the screw
    stiffness: float  # N/um along the screw


@lru_cache(maxsize=None)
def catalogue_screws() -> tuple[Screw, ...]:
    """Return the screws of the catalogue, with the usual trapezoidal ones."""
    content = table("screws")
    listed = (
        _from_row(row, series, has_balls=kind == "ball")
        for kind in ("ball", "lead")
        for series in content[kind]
        for row in series["screws"]
    )
    return (*filter(None, map(_trapezoidal_named, _USUAL_TRAPEZOIDAL)), *listed)


def _from_row(row: Json, series: Json, has_balls: bool) -> Screw:
    # Without a root diameter, the balls are taken as sunk half-way into the screw. The real root is a little larger.
    estimated_root = row["diameter"] - row["ball"] if "ball" in row else None
    return Screw(
        row["name"],
        has_balls,
        row["diameter"],
        row["lead"],
        row.get("root", estimated_root),
        row.get("pitch"),
        row.get("C"),
        row.get("C0"),
        row.get("K"),
        series.get("reference_load", Screw.reference_load),
        series.get("speed_factor", Screw.speed_factor),
        row.get("thrust"),
        row.get("turns"),
        nut=row.get("nut", ""),
        series=series["series"],
        maker=series.get("maker", ""),
        source=series["source"],
        is_root_estimated=estimated_root is not None,
    )


@lru_cache(maxsize=256)
def find_screw(name: str) -> Screw:
    """Return the screw of this name. A name without a lead, such as T8 or SFU16, gives what its size alone tells.

    Raises InputError, with the nearest names, for one that is not known.
    """
    key = name_key(name)
    found = _trapezoidal_named(name) or next((s for s in catalogue_screws() if key and key in _keys_of(s)), None)
    found = found or _sfu_named(key)
    if found is None:
        advice = "For any other screw, leave the name empty and enter its diameter, its lead and its own figures."
        raise unknown_name("screw", name, (screw.name for screw in catalogue_screws()), advice)
    return found


def _keys_of(screw: Screw) -> list[str]:
    without_turns = screw.name.split("-")[0] if screw.maker == "THK" else screw.name
    spellings = (screw.name, without_turns, screw.nut, screw.maker + screw.name, screw.series + screw.name)
    return [name_key(spelling) for spelling in spellings]


def _sfu_named(key: str) -> Screw | None:
    match = _SFU_NAME.fullmatch(key)
    sizes = [s for s in catalogue_screws() if match and s.series == SFU and s.diameter == int(match[1])]
    if not match or not sizes:
        return None
    if match[2]:
        return next((screw for screw in sizes if screw.lead == int(match[2])), None)
    thinnest = min(sizes, key=lambda screw: screw.root_diameter or 0.0)
    return _without_ratings(thinnest, f"SFU{match[1]}", None)


def _without_ratings(screw: Screw, name: str, lead: float | None) -> Screw:
    unrated = replace(screw, dynamic_rating=None, static_rating=None, nut_stiffness=None, permissible_thrust=None)
    return replace(unrated, name=name, lead=lead, turns=None)


def _trapezoidal_named(name: str) -> Screw | None:
    match = _TRAPEZOIDAL_NAME.fullmatch(name.strip().upper())
    if match is None:
        return None
    diameter, lead, pitch = (None if number is None else float(number) for number in match.groups())
    return trapezoidal_screw(diameter or 0.0, lead, pitch)


def trapezoidal_screw(diameter: float, lead: float | None, pitch: float | None = None) -> Screw:
    """Return a screw by ISO 2904, from its sizes in mm. Without a pitch it has one start, unless it is a T8."""
    usual_pitch = _T8_PITCH if diameter == 8 else lead
    pitch = pitch or usual_pitch
    name = f"T{diameter:g}" + ("" if lead is None else f"x{lead:g}") + ("" if pitch == usual_pitch else f"(P{pitch:g})")
    screw = Screw(name, False, diameter, lead, series=TRAPEZOIDAL, source="the formulas of ISO 2904")
    if pitch is None and diameter > 0:
        return screw
    if pitch is None or pitch not in _PITCHES or diameter < 3 * pitch or (lead is not None and (lead or 1) % pitch):
        raise InputError(
            f"The thread of {name} is not known: the pitch must be 2, 3, 4 or 5 mm, at most a third of the diameter, "
            "and the lead a multiple of it. Give the pitch of a screw with several starts, as in T12x8(P2), or leave "
            "the name empty and enter the screw's diameter, root diameter and lead."
        )
    root = diameter - pitch - 2 * _CREST_CLEARANCE
    return replace(screw, root_diameter=root, pitch_diameter=diameter - pitch / 2, thread_pitch=pitch)


def with_lead(screw: Screw, lead: float) -> Screw:
    """Return the screw of this series and diameter that has the lead, in mm. If none is listed, it has no ratings."""
    if screw.lead == lead:
        return screw
    if screw.series == TRAPEZOIDAL and lead % (screw.thread_pitch or lead) == 0:
        return trapezoidal_screw(screw.diameter, lead, screw.thread_pitch)
    wanted = screw.series, screw.diameter, lead
    listed = (other for other in catalogue_screws() if (other.series, other.diameter, other.lead) == wanted)
    return next(listed, None) or _without_ratings(screw, f"{screw.name} with a lead of {lead:g} mm", lead)


def same_size(screw: Screw) -> list[Screw]:
    """Return every maker's ball screw with this diameter, lead and number of turns of balls."""
    size = screw.diameter, screw.lead, round(screw.turns or 0)
    return [s for s in catalogue_screws() if s.turns and (s.diameter, s.lead, round(s.turns)) == size]


@lru_cache(maxsize=None)
def screw_supports() -> tuple[ScrewSupport, ...]:
    """Return the bearing units for a screw's fixed end."""
    rows = table("screws")["supports"]
    return tuple(ScrewSupport(name, row["load"], row["stiffness"]) for row in rows for name in row["names"])


def find_screw_support(name: str) -> ScrewSupport:
    """Return the bearing unit of this name, such as BK12. Raises InputError."""
    for support in screw_supports():
        if support.name == name_key(name):
            return support
    advice = "Name the unit at the fixed end; the one at the supported end carries no thrust."
    raise unknown_name("end bearing", name, (support.name for support in screw_supports()), advice)
