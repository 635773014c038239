"""Rods that run in a sleeve of no known size, or in a bare bore."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass
from typing import Iterator

import FreeCAD as App

from ...calc.rounding import figure
from ...parts.part import Part
from ...scene.instances import Instance
from ...shapes import tolerances as tol
from ...shapes.boxes import Box
from ...shapes.cylinders import Cylinder
from ...shapes.lines import Line
from ...shapes.outlines import Body, bodies_of
from ..found import FoundRail, FoundShaft
from .bushings import Search
from .incomplete_guides import BARE_BORE, UNKNOWN_SIZE, IncompleteGuide, MissingPart, incomplete_guide, listed
from .names import name_of, says_no_guide, says_plain
from .screws import is_flanged_as_a_bushing, is_screw, shells_on, stretch
from .sizes import EVERYDAY, is_inch_size


@dataclass(frozen=True)
class _Bore:
    rod: FoundShaft
    body: Instance
    start: float
    end: float
    diameter: float
    part: Part | None  # the bushing that it would take
    is_a_seat: bool  # it has that bushing's outer diameter
    is_a_clamp: bool


def on_bare_rods(
    search: Search, guides: list[FoundShaft], rods: list[FoundShaft], known: set[Instance]
) -> list[IncompleteGuide]:
    """Name the sleeves of no known size on any rod, and the bare bores that slide on a rod with no bushing."""
    sleeves: dict[tuple[str, bool], list[tuple[Instance, FoundShaft]]] = defaultdict(list)
    bores: list[_Bore] = []
    for rod in (*(guide for guide in guides if not isinstance(guide, FoundRail)), *rods):
        if not _is_worth_naming(rod):
            continue
        near = [body for body in search.near(rod) if body.visible and body not in known]
        if not rod.bushings and (not _is_smooth(rod) or is_screw(rod, near)):
            continue
        odd = _odd_sleeves(rod, near)
        for body, size in odd:
            sleeves[size, says_plain(name_of(body))].append((body, rod))
        if not odd and not rod.bushings:
            bores += _bores_on(rod, near, search)
    sliding = (bore for bore in bores if _is_for_a_guide(bore, bores, not guides, search))
    found = [_unknown_size(size, is_plain, own) for (size, is_plain), own in sleeves.items()]
    return found + list(_bare_bores(list(sliding)))


def _is_worth_naming(rod: FoundShaft) -> bool:
    is_long = rod.length >= max(tol.SCREW_SLENDERNESS * rod.diameter, tol.LONG_PART)
    return is_long and rod.diameter >= tol.THINNEST_BARE_ROD and rod.instance.visible


def _odd_sleeves(rod: FoundShaft, near: list[Instance]) -> list[tuple[Instance, str]]:
    around = [each for each in shells_on(rod, near) if _is_free(each[1], each[2], rod)]
    return [(each[0], size) for each in around for size in _as_a_sleeve(*each, rod)]


def _is_smooth(rod: FoundShaft) -> bool:
    """Return whether the rod has no thread drawn on it.

    The crests of a drawn thread go only part of the way round.
    """
    if rod.is_ours or rod.is_on_rail:
        return True
    cylinders = (c for shell in bodies_of(rod.instance) for c in shell.cylinders if not c.inner)
    return bool(rod.own_bodies) and any(
        abs(2 * c.radius - rod.diameter) < tol.SAME_SIZE and c.coverage > tol.FULL_CIRCLE for c in cylinders
    )


def _is_free(shell: Body, line: Line, rod: FoundShaft) -> bool:
    """Return whether a sleeve has room to slide, and is not around a bushing. A knob or coupler sits at an end."""
    start, end = shell.span(line)
    places = (rod.line.along(bushing.placement.Base) for bushing in rod.bushings)
    return min(start, rod.length - end) >= rod.diameter and not any(start <= at <= end for at in places)


def _as_a_sleeve(body: Instance, shell: Body, line: Line, coaxial: list[Cylinder], rod: FoundShaft) -> Iterator[str]:
    """Yield the body's size as text, if it has a bushing's proportions and no set screw."""
    start, end = shell.span(line)
    length, diameter = end - start, rod.diameter
    bore, outside, barrel = _sizes_of(coaxial)
    shortest = tol.SHORTEST_SLEEVE * diameter / (2 if says_plain(name_of(body)) else 1)
    if (
        diameter - tol.SHAFT_SIZE <= bore <= diameter + tol.OVERSIZE_BORE
        and tol.THINNEST_SLEEVE * diameter <= outside <= tol.THICKEST_SLEEVE * diameter
        and shortest <= length <= min(tol.LONGEST_SLEEVE * diameter, rod.length / 2)
        and barrel >= 2 * tol.BARREL_SHARE * length
        and (shell.is_within(line, outside + tol.SAME_SIZE) or is_flanged_as_a_bushing(shell, line, outside, diameter))
        and not shell.holes_across(line)
        and not says_no_guide(body)
    ):
        yield f"{figure(diameter, 4)} x {figure(outside, 4)} x {figure(length, 4)} mm"


def _sizes_of(coaxial: list[Cylinder]) -> tuple[float, float, float]:
    """Return a sleeve's bore, its outer diameter, and the length over which it has that."""
    bore = min((2 * c.radius for c in coaxial if c.inner), default=0.0)
    outsides = [c for c in coaxial if not c.inner and c.coverage > tol.HALF_CIRCLE]
    outside = 2 * max(outsides, key=lambda c: c.length).radius if outsides else 0.0
    return bore, outside, sum(c.length for c in outsides if abs(outside - 2 * c.radius) < tol.SAME_SIZE)


def _unknown_size(size: str, is_plain: bool, own: list[tuple[Instance, FoundShaft]]) -> IncompleteGuide:
    bodies, rods = list(dict.fromkeys(body for body, _ in own)), list(dict.fromkeys(rod.instance for _, rod in own))
    kind, it = "plain bush" if is_plain else "bushing", "it" if len(bodies) == 1 else "each"
    message = (
        f"{listed(bodies)} ({size}) may be a {kind} on {listed(rods)}, but no {kind} of that size is in a table. "
        f"Mark {it} as a bushing, or add the part to a catalogue of your own."
    )
    return incomplete_guide(UNKNOWN_SIZE, message, bodies)


def _bores_on(rod: FoundShaft, near: list[Instance], search: Search) -> Iterator[_Bore]:
    parts, margin = _everyday_bushings(search, rod.diameter), max(rod.diameter, tol.ROD_END_SHARE * rod.length)
    for body, shell, line, coaxial in shells_on(rod, near):
        for hole in () if says_no_guide(body) else _guiding_holes(shell, line, coaxial, rod.diameter):
            (start, end), size = stretch(hole, line), 2 * hole.radius
            seated = [part for part in parts if _is_a_seat(hole, part)]
            if min(start, rod.length - end) >= margin:
                is_a_clamp = not seated and _is_a_clamp(shell, hole, line)
                yield _Bore(rod, body, start, end, size, next(iter(seated or parts), None), bool(seated), is_a_clamp)


def _everyday_bushings(search: Search, diameter: float) -> list[Part]:
    fitting = (part for part in search.parts if abs(part.bore - diameter) <= tol.SHAFT_SIZE)
    parts = (part for part in fitting if part.series in ("LM", "LME", "SW") and part.is_inch == is_inch_size(diameter))
    return sorted(parts, key=lambda part: (EVERYDAY.index(part.series), "S" in part.name[2:]))


def _guiding_holes(shell: Body, line: Line, coaxial: list[Cylinder], diameter: float) -> list[Cylinder]:
    """Return the bores that are long enough to guide the rod. A nut, a collar or a pulley has none."""
    outside = max((2 * c.radius for c in coaxial if not c.inner and c.coverage > tol.FULL_CIRCLE), default=0.0)
    if shell.is_within(line, max(outside + tol.SAME_SIZE, tol.THICKEST_SLEEVE * diameter)):
        return []
    holes = (
        c for c in coaxial if c.inner and c.coverage >= tol.HALF_CIRCLE and c.length >= tol.SHORTEST_SLEEVE * diameter
    )
    return [hole for hole in holes if diameter - tol.SHAFT_SIZE <= 2 * hole.radius <= tol.THICKEST_SLEEVE * diameter]


def _is_a_seat(hole: Cylinder, part: Part) -> bool:
    fits = -tol.SAME_SIZE <= 2 * hole.radius - (part.outer_diameter or 0.0) <= tol.BUSHING_DIAMETER
    return fits and hole.length >= (part.length or 0.0) / 2


def _is_a_clamp(shell: Body, bore: Cylinder, line: Line) -> bool:
    """Return whether the bore clamps its rod, because it is slit or split, or has a set screw."""
    start, end = stretch(bore, line)
    return bore.coverage < tol.SLIT_BELOW or any(
        start < line.along(hole.center) < end for hole in shell.holes_across(line)
    )


def _is_held_elsewhere(bore: _Bore, near: list[Instance]) -> bool:
    """Return whether another part is at the rod's ends. If none is, this bore is the rod's support."""
    line, length = bore.rod.line, bore.rod.length
    ends = (Box.around(line.at(at), line.at(abs(at - tol.END_SHARE * length))) for at in (0.0, length))
    others = [body for body in near if body is not bore.body and body is not bore.rod.body]
    return any(body.box.overlaps(end.grown(tol.END_GAP)) for end in ends for body in others)


def _is_for_a_guide(bore: _Bore, bores: list[_Bore], is_alone: bool, search: Search) -> bool:
    """Return whether the bore is likely to slide on its rod.

    One body on two rods side by side is a carriage. A single rod in a bore may be an axle or a tie rod.
    """
    is_close = not bore.is_a_clamp and bore.diameter - bore.rod.diameter <= tol.BUSHING_DIAMETER
    if is_alone and (bore.is_a_seat or (is_close and _is_held_elsewhere(bore, search.near(bore.rod)))):
        return True
    alike = (
        o
        for o in bores
        if o.body is bore.body and o.rod is not bore.rod and abs(o.diameter - bore.diameter) < tol.SAME_SIZE
    )
    is_long = is_alone or bore.is_a_seat or bore.end - bore.start >= tol.GUIDING_BORE * bore.rod.diameter
    beside = (other for other in alike if other.rod.line.degrees_to(bore.rod.line) < tol.TILT)
    return is_long and any(not (bore.is_a_clamp and other.is_a_clamp) for other in beside)


def _bare_bores(bores: list[_Bore]) -> Iterator[IncompleteGuide]:
    # The lips of a seat are not a second bore.
    seats = {(bore.body, bore.rod) for bore in bores if bore.is_a_seat}
    alike: dict[tuple[str, str, Part | None], list[_Bore]] = defaultdict(list)
    for bore in bores:
        if bore.is_a_seat or (bore.body, bore.rod) not in seats:
            seat = figure(bore.part.outer_diameter or 0.0, 4) if bore.part and bore.is_a_seat else ""
            alike[figure(bore.rod.diameter, 4), seat, bore.part].append(bore)
    for (diameter, seat, part), own in alike.items():
        rods, bodies = (list(dict.fromkeys(each)) for each in zip(*((b.rod.instance, b.body) for b in own)))
        where = f"{seat} mm seats" if seat else "bare bores"
        count = "A rod" if len(rods) == 1 else f"{len(rods)} rods"
        message = (
            f"{count} of {diameter} mm ({listed(rods)}) run{'s' * (len(rods) == 1)} in {where} of {listed(bodies)}"
        )
        message += ", but no bushing is drawn there. "
        if part is None:
            message += "No table has a bushing for that diameter: add one to a catalogue of your own."
        elif seat:
            message += f"{part.name} fits: place it, and scan again."
        else:
            message += (
                f"{part.name} would need a seat of {part.outer_diameter:g} mm: place it to check the axis with it."
            )
        yield incomplete_guide(BARE_BORE, message, [*bodies, *rods], _filled(own))


def _filled(bores: list[_Bore]) -> list[MissingPart]:
    """Return the bushings to place: one in the middle of a bore, or one at each end of a long bore."""
    places: list[tuple[FoundShaft, float, Part]] = []
    for bore in sorted(bores, key=lambda each: each.start - each.end):
        if bore.part is not None:
            length = bore.part.length or 0.0
            ends = [bore.start + length / 2, bore.end - length / 2]
            for at in ends if bore.end - bore.start >= 2 * length - 1e-6 else [sum(ends) / 2]:
                if not any(rod is bore.rod and abs(at - other) < length - 1e-6 for rod, other, _ in places):
                    places.append((bore.rod, at, bore.part))
    return [MissingPart(App.Placement(rod.line.at(at), rod.placement.Rotation), part) for rod, at, part in places]
