"""Tests of the answer against the machine. What fails one is a doubt, in words that name the parts and the remedy."""

from __future__ import annotations

from typing import Iterable, Iterator

import numpy as np

from ..axes.doubts import (
    CARRIAGE_DOUBTFUL,
    FEWER,
    GRAVITY_DOUBTFUL,
    MORE,
    MOVING_SIDE_DOUBTFUL,
    SUPPORT_DOUBTFUL,
    direction_name,
)
from ..calc.arrays import Array
from ..calc.rounding import figure
from ..scene.bodies import gathered
from ..shapes.touching import Evidence
from .found import Doubt
from .graph.bodies import Bodies
from .graph.floating import Floating
from .graph.links import Joint, Links
from .graph.parting import Parted

_NAMED = 4
_MATTERS = 0.25  # of a carriage's volume
_HOUSING = 1.5  # bushing lengths by which a block or housing stands out round its bushing, at most


def names(bodies: Bodies, numbers: Iterable[int]) -> str:
    """The largest few."""
    listed = [body.name for body in gathered(bodies.largest_first(numbers))]
    if len(listed) > _NAMED:
        listed[_NAMED - 1 :] = [f"{len(listed) - _NAMED + 1} more"]
    return " and ".join(filter(None, (", ".join(listed[:-1]), *listed[-1:])))


def gravity_doubt(bodies: Bodies, up: Array, other: Array) -> Doubt:
    taken, rival = direction_name(bodies.world(up)), direction_name(bodies.world(other))
    return Doubt(
        GRAVITY_DOUBTFUL,
        f"The model does not show for sure which way is up. {taken} is taken, from how it could stand, but {rival} "
        "may be meant, and the loads depend on it. Set the gravity, or confirm it.",
    )


class Examination:
    """Of one axis. `moving` and `standing` are the bodies of its two links."""

    def __init__(self, links: Links, joint: Joint, moving: list[int], standing: list[int]) -> None:
        self._links, self._graph, self._bodies, self._joint = links, links.graph, links.graph.bodies, joint
        self._moving = moving
        self._carriage = [number for number in moving if number not in self._graph.guides.pure]
        self._frame = [number for number in standing if number not in self._graph.guides.pure]

    def moving_side(self) -> Doubt:
        moves, stands = ("shafts", "bushings") if self._joint.shafts_move else ("bushings", "shafts")
        return self._doubt(
            MOVING_SIDE_DOUBTFUL,
            f"The {moves} are taken to move{self._with(self._carriage)}, and the {stands} to stand still"
            f"{self._with(self._frame)}. It could be the other way round. Set which side moves, or confirm it.",
            self._carriage,
        )

    def doubts(self, parted: list[Parted], floating: list[Floating]) -> Iterator[Doubt]:
        guesses = [guess for guess in floating if guess.joint is self._joint and self._matters(guess.numbers)]
        own = [
            each
            for each in parted
            if self._joint.slides[0] in each.slides or set(self._joint.slides) & set(each.slides)
        ]
        yield from self._floating(guesses)
        if not any(guess.is_taken for guess in guesses):
            yield from self._incomplete()
        for each in own:
            yield from self._cut(each)
        yield from self._hidden()
        yield from self._encloses()
        if self._joint.closes_a_loop and self._links.of(self._joint.moving) != self._links.of(self._joint.standing):
            message = (
                f"{names(self._bodies, self._carriage or self._moving)} runs on the guides of two axes at once, "
                "and each is given all of its weight. Take the other's share off the carriage, or confirm it."
            )
            yield self._doubt(CARRIAGE_DOUBTFUL, message, self._carriage)

    def _doubt(self, code: str, message: str, numbers: Iterable[int], cure: str = "") -> Doubt:
        return Doubt(code, message, tuple(self._bodies.largest_first(numbers)), cure)

    def _with(self, numbers: list[int]) -> str:
        return f" with {names(self._bodies, numbers)}" if numbers else ""

    def _matters(self, numbers: Iterable[int], share: float = _MATTERS) -> bool:
        listed = [number for number in numbers if number not in self._graph.guides.pure]
        # Boxes first: weighing a frame takes long.
        if not listed or self._bodies.bulk(listed) < share * share * self._bodies.bulk(self._moving) / 10:
            return False
        return self._bodies.volume(listed) > share * self._bodies.volume(self._moving)

    def _floating(self, guesses: list[Floating]) -> Iterator[Doubt]:
        for guess in guesses:
            gap = figure(guess.gap, 2)
            floats = f"Nothing drawn holds {names(self._bodies, guess.numbers)}, {gap} mm from the carriage."
            if guess.is_taken:
                message = f"{floats} It is weighed with the carriage. Take it off if it stands still, or confirm it."
            else:
                message = f"{floats} It is not weighed. Add it to the carriage if it moves, or confirm it."
            yield self._doubt(CARRIAGE_DOUBTFUL, message, guess.numbers, FEWER if guess.is_taken else MORE)

    def _incomplete(self) -> Iterator[Doubt]:
        """With no carriage at all, the check says so itself."""
        bodies, joint = self._bodies, self._joint
        if not self._carriage or joint.shafts_move:
            return
        seats = [(bodies.low[s.runner], bodies.high[s.runner], _HOUSING * s.bushing.part.bore) for s in joint.slides]
        is_only_housings = all(
            any(
                (bodies.low[n] >= low - room).all() and (bodies.high[n] <= high + room).all()
                for low, high, room in seats
            )
            for n in self._carriage
        )
        if is_only_housings or joint.is_unjoined:
            fault = "only house the bushings" if is_only_housings else "do not join all the bushings"
            message = (
                f"The parts found on this carriage ({names(bodies, self._carriage)}) {fault}, so a plate and its load "
                "seem to be missing. Add them to the carriage, or add their mass, or confirm it."
            )
            yield self._doubt(CARRIAGE_DOUBTFUL, message, self._carriage, MORE)

    def _cut(self, parted: Parted) -> Iterator[Doubt]:
        bodies, moving = self._bodies, set(self._moving)
        contacts = [contact for contact in parted.contacts if moving.intersection(contact[:2])]
        if contacts and self._matters(parted.in_doubt):
            one, other, touch = contacts[0]
            is_taken = bool(moving & parted.in_doubt)
            message = (
                f"The carriage touches what stands still, and is parted from it between {bodies.all[one].name} and "
                f"{bodies.all[other].name} ({touch.evidence.value}). That leaves {names(bodies, parted.in_doubt)} "
                f"{'on' if is_taken else 'off'} the carriage, with little to say so. "
                "Correct the carriage, or confirm it."
            )
            yield self._doubt(CARRIAGE_DOUBTFUL, message, parted.in_doubt, FEWER if is_taken else MORE)
        for one, other, touch in contacts:
            track, holder = (one, other) if one in self._joint.tracks else (other, one)
            if touch.evidence is Evidence.GRIP and track in self._joint.tracks and not self._joint.shafts_move:
                message = (
                    f"{bodies.all[holder].name} fits closely round {bodies.all[track].name}, but is taken to move with "
                    "the carriage, and so as no support. Take it off the carriage if it holds the shaft, or confirm it."
                )
                if not self._is_over_a_bushing(holder):
                    yield self._doubt(SUPPORT_DOUBTFUL, message, [holder])

    def _is_over_a_bushing(self, number: int) -> bool:
        (start,), (end,) = self._bodies.reach([number], self._joint.direction)
        slides, direction = self._joint.slides, self._joint.direction
        return any(start - s.bushing.length <= s.centre @ direction <= end + s.bushing.length for s in slides)

    def _hidden(self) -> Iterator[Doubt]:
        bodies = self._bodies
        hidden = [number for number in self._carriage if not bodies.all[number].visible]
        is_all_hidden = not any(bodies.all[slide.runner].visible for slide in self._joint.slides)
        if not is_all_hidden and self._matters(hidden, 0.6):
            message = (
                f"Most of the carriage is hidden: {names(bodies, hidden)}. It fits the visible parts, and so is "
                "weighed. Take any draft off the carriage, or confirm it."
            )
            yield self._doubt(CARRIAGE_DOUBTFUL, message, hidden, FEWER)

    def _encloses(self) -> Iterator[Doubt]:
        """A carriage cannot be all round the frame that it runs in, nor leave its shafts no stroke."""
        bodies, joint = self._bodies, self._joint
        if joint.shafts_move or not self._carriage or not self._frame:
            return
        (low, high), (start, end) = bodies.around(self._carriage), bodies.around(self._frame)
        if (low <= start + 1).all() and (high >= end - 1).all():
            outer = [
                n for n in self._carriage if np.any(bodies.low[n] <= start + 1) or np.any(bodies.high[n] >= end - 1)
            ]
            message = (
                f"With {names(bodies, outer)}, the carriage goes all round the frame that it runs on. Take what stands "
                "still off the carriage, or confirm it."
            )
            yield self._doubt(CARRIAGE_DOUBTFUL, message, outer, FEWER)
