"""The answer for a whole machine: what to change, and the guesses that could overturn it. Each kind is said once."""

from __future__ import annotations

from typing import Iterator, NamedTuple, Sequence

from ...calc.findings import FAIL, INFO, MISSING_MASS, SEVERITIES
from ...calc.model import Mass
from ..like_findings import MergedFinding
from ..wording import counted, listed
from .amount import Amount, Piece
from .axis import AxisView
from .formatter import current_formatter
from .key_figures import DEFLECTION, FREQUENCY, LIFE, MOVEMENT, TITLES
from .reasons import reason_for

CHANGES, GUESSES, UNCHECKED = "What to change", "What could overturn this", "Seen, but not checked"
# Findings that do not say that the design is wrong, but that the check rests on a guess or leaves something out
_GUESSES = (
    *MISSING_MASS,
    "mass_estimated",
    "relies_on_clamps",
    "stroke_place",
    "moment_estimated",
    "unsupported_shaft",
    "rider_not_swept",
    "scan_out_of_date",
    "load_place_lost",
    "member_not_read",
    "member_not_joined",
    "member_gap",
    "plain_bar",
    "carrier_is_rigid",
    "work_side_left_out",
)
_ENDINGS_OF_GUESSES = ("_doubtful", "_not_checked", "not_rated", "_decides", "_unknown")
# Notes change no verdict as it stands, and are left to the details. These say what would change it.
_NOTES_THAT_COUNT = ("relies_on_clamps", "rating_decides", "work_side_left_out")


class Point(NamedTuple):
    """One entry in the list of what to change, or in the list of guesses."""

    severity: str
    axes: tuple[str, ...]  # the names of the axes that it is about, the worst first
    brief: str  # the same in a few words
    message: str = ""  # a sentence of the check's own, about the first of the axes
    pieces: tuple[Piece, ...] = ()  # what the view adds

    @property
    def text(self) -> str:
        """The whole entry, without the names of its axes."""
        formatter = current_formatter()
        return " ".join(filter(None, (formatter.sentence(self.message), formatter.text(self.pieces))))

    def where(self, axes: int) -> str:
        """Return the names of its axes, in a machine that has so many. With only one axis it is empty."""
        return "" if axes == 1 else "All axes" if len(self.axes) == axes else ", ".join(self.axes)


def in_brief(points: Sequence[Point]) -> str:
    """Return one sentence for the entries that there is no room for, so that none is left out unseen."""
    briefs = dict.fromkeys(point.brief for point in points if point.brief)
    return f"Also, in brief: {'; '.join(briefs)}." if briefs else f"The details list {len(points)} more."


def changes(views: Sequence[AxisView]) -> list[Point]:
    """Return what to change: each kind of failure and warning once, the gravest first, then what would stiffen."""
    points = [_point(kind) for code, kind in _by_kind(views).items() if not _is_guess(code, kind)]
    said = " ".join(point.message for point in points)
    # The axis that carries the tool has the advice for the whole machine.
    with_tool = [view for view in views if view.result.model and view.result.model.tool_at is not None]
    for view in with_tool or views:
        if view.advice and view.advice not in said:
            advice = view.advice.rstrip(".")
            points.append(Point(INFO, (view.name,), "what to stiffen", f"To stiffen it: {advice}."))
    return _gravest_first(points)


def guesses(views: Sequence[AxisView]) -> list[Point]:
    """Return the guesses and gaps that could overturn a verdict, the gravest first and each kind once."""
    points = [_point(kind) for code, kind in _by_kind(views).items() if _is_guess(code, kind)]
    checked = [view for view in views if view.result.has_figures]
    # A provisional verdict's own questions already ask for the duty and the masses.
    settled = [view for view in checked if not view.open_questions]
    unsaid = [view for view in settled if not any(finding.code == "mass_estimated" for finding in view.findings)]
    gaps = [*_missing_limits(checked), *_missing_beds(checked), *_missing_duty(settled), *_estimated_masses(unsaid)]
    return _gravest_first([*points, *open_questions(checked), *gaps])


def open_questions(views: Sequence[AxisView]) -> list[Point]:
    """Return what makes the verdicts provisional. Questions that end with the same request are one kind."""
    kinds: dict[str, list[tuple[str, str]]] = {}
    for view in views:
        for question in view.open_questions:
            kinds.setdefault(question.rpartition(". ")[2], []).append((view.name, question))
    return [_first_of(INFO, "the verdict is provisional", alike) for alike in kinds.values()]


_Kind = Sequence["tuple[AxisView, MergedFinding]"]


def _gravest_first(points: list[Point]) -> list[Point]:
    return sorted(points, key=lambda point: SEVERITIES.index(point.severity))


def _by_kind(views: Sequence[AxisView]) -> dict[str, _Kind]:
    """The findings of all axes by their code. The codes, and the findings of each, are in order of gravity."""

    def gravity(pair: tuple[AxisView, MergedFinding]) -> tuple[int, float]:
        view, finding = pair
        ratios = (limit.ratio for limit in view.result.limits if limit.figure == finding.code)
        return SEVERITIES.index(finding.severity), -max(ratios, default=0.0)

    found = [(v, f) for v in views for f in v.findings if f.severity != INFO or f.code in _NOTES_THAT_COUNT]
    found.sort(key=gravity)
    return {code: [pair for pair in found if pair[1].code == code] for code in dict.fromkeys(f.code for _, f in found)}


def _is_guess(code: str, kind: _Kind) -> bool:
    return kind[0][1].severity != FAIL and (code in _GUESSES or code.endswith(_ENDINGS_OF_GUESSES))


def _point(kind: _Kind) -> Point:
    worst = kind[0][1]
    return _first_of(worst.severity, reason_for(worst.code), [(view.name, finding.message) for view, finding in kind])


def _first_of(severity: str, brief: str, alike: Sequence[tuple[str, str]]) -> Point:
    """The first of several (axis, message) in full. The others are named by their axes, or counted."""
    first_axis, first = alike[0]
    same = tuple(dict.fromkeys(axis for axis, message in alike if message == first))
    others = list(dict.fromkeys(axis for axis, _ in alike if axis not in same))
    more = sum(axis == first_axis and message != first for axis, message in alike)
    added = [f"There {'is' if more == 1 else 'are'} {more} more of this kind."] if more else []
    added += [f"Likewise on {listed(others)}."] if others else []
    return Point(severity, same, brief, first, (" ".join(added),))


def _missing_limits(views: Sequence[AxisView]) -> Iterator[Point]:
    """A pass says nothing of a figure that has no limit."""
    unjudged: dict[str, list[str]] = {}
    for view in views:
        required = view.result.model.requirements if view.result.model else None
        if required is None or view.verdict == FAIL:
            continue
        limits = {
            LIFE: required.required_life_h or view.result.life_km is None,
            DEFLECTION: required.max_deflection or not view.shafts,
            MOVEMENT: required.max_displacement,
            FREQUENCY: required.min_frequency,
        }
        for key in (key for key, is_settled in limits.items() if not is_settled):
            unjudged.setdefault(key, []).append(view.name)
    if unjudged:
        axes = tuple(view.name for view in views if any(view.name in names for names in unjudged.values()))
        titles = listed([title.lower() for key, title in TITLES.items() if key in unjudged], "or")
        some = "" if all(len(names) == len(axes) for names in unjudged.values()) else " on some of them"
        yield Point(INFO, axes, "limits are not set", pieces=(f"No limit is set{some} for {titles}.",))


def _missing_beds(views: Sequence[AxisView]) -> Iterator[Point]:
    axes = tuple(view.name for view in views if view.result.stiffness and view.result.stiffness.is_blocks_alone)
    if axes:
        text = "No bed was found under the rails, so the machine deflects more than shown. Draw or name the bed."
        yield Point(INFO, axes, "the rails have no bed", pieces=(text,))


def _missing_duty(views: Sequence[AxisView]) -> Iterator[Point]:
    axes = tuple(view.name for view in views if "acceleration" in view.result.assumed)
    if axes:
        text = "No acceleration is given, so the figures leave out the forces of starting and stopping."
        yield Point(INFO, axes, "no acceleration is given", pieces=(text,))


def _estimated_masses(views: Sequence[AxisView]) -> Iterator[Point]:
    """A carried axis's parts are also on the axis that carries it, so each part is counted once."""
    masses: dict[str, Mass] = {}
    axes: dict[str, None] = {}
    for view in views:
        for mass in view.result.model.moving_masses if view.result.model else ():
            if mass.estimate:
                masses[mass.key or mass.name], axes[view.name] = mass, None
    if masses:
        heaviest = max(masses.values(), key=lambda mass: mass.kg)
        pieces = (
            f"The mass of {counted(len(masses), 'part')} is an estimate, ",
            Amount(sum(mass.kg for mass in masses.values()), "kg"),
            f" in all. The heaviest is {heaviest.name} ({heaviest.estimate}, ",
            Amount(heaviest.kg, "kg"),
            ").",
        )
        yield Point(INFO, tuple(axes), "masses are estimated", pieces=pieces)
