"""The contact graph: which bodies touch, and on what evidence. It is explored outward from the guides."""

from __future__ import annotations

import math
from typing import Callable, Iterable

import numpy as np

from ...calc.arrays import Array
from ...calc.sizing.search import Progress
from ...scene.contact_memory import RememberedPair
from ...shapes import tolerances as tol
from ...shapes.touching import PARALLEL, Evidence, Pair, Touch
from .bodies import Bodies
from .cut import Groups

_RIGID_JOINT = 200.0  # An Assembly's joint is the user's own word, and outweighs all that is drawn.
_ENOUGH_WEAK = 3  # contacts between two firm groups; more cost time and tell little
WEAK = (Evidence.CLASH, Evidence.GRAZE)


def strength_of(touch: Touch) -> float:
    """Return how surely the contact joins its two bodies into one rigid link, as a plain number."""
    evidence, from_area = touch.evidence, min(math.sqrt(touch.area) / 5, tol.MOST_AREA_STRENGTH)
    if evidence is Evidence.OVERLAP:
        return (tol.OVERLAP_STRENGTH + from_area) / (2 if touch.gap > tol.DRAWN_APART else 1)
    if evidence is Evidence.PIN:
        return tol.PIN_STRENGTH + from_area
    if evidence in WEAK:
        return tol.CLASH_STRENGTH if evidence is Evidence.CLASH else tol.GRAZE_STRENGTH
    return {Evidence.JOINT: _RIGID_JOINT, Evidence.GRIP: tol.GRIP_STRENGTH, Evidence.SCREW: tol.SCREW_STRENGTH}[
        evidence
    ]


def is_end_on(touch: Touch, direction: Array) -> bool:
    """Say whether the faces are square to the travel, which is how a carriage lies against a stop."""
    normal = touch.axis if touch.evidence is Evidence.OVERLAP else None
    return normal is not None and bool(abs(normal @ direction) > PARALLEL)


class ContactGraph:
    """This graph says which bodies touch, by their numbers. `touches` are rigid, and are listed from both bodies."""

    def __init__(self, bodies: Bodies, report: Progress) -> None:
        self.bodies = bodies
        self.touches: dict[int, dict[int, Touch]] = {}
        self.loose: dict[tuple[int, int], Touch] = {}  # by the tip or arm, and the body that it touches
        self.explored: set[int] = set()
        self._report = report
        self._firm = Groups()
        self._weak: dict[tuple[int, int], int] = {}

    def may_touch(self, one: int, other: int) -> bool:
        """Say whether a contact between the two bodies is worth looking for."""
        return True

    def judged(self, one: int, other: int, touch: Touch) -> Touch | None:
        """Return what the contact counts as between these two bodies, or None if it does not count."""
        return touch

    def of(self, number: int) -> dict[int, Touch]:
        """Return the body's rigid contacts, by the other body."""
        return self.touches.get(number, {})

    def add(self, one: int, other: int, touch: Touch) -> None:
        """Record a contact, unless the two bodies have a stronger one."""
        known = self.of(one).get(other)
        if one != other and (known is None or strength_of(touch) > strength_of(known)):
            self.touches.setdefault(one, {})[other] = self.touches.setdefault(other, {})[one] = touch
            if touch.evidence not in WEAK:
                self._firm.join(one, other)

    def remove(self, one: int, other: int) -> None:
        """Forget a contact that has turned out to be false."""
        del self.touches[one][other], self.touches[other][one]

    def loosen(self, one: int, other: int, evidence: Evidence) -> None:
        """Change a contact into one that is not rigid."""
        self.loose[one, other] = self.touches[one][other]._replace(evidence=evidence)
        self.remove(one, other)

    def rigid_groups(self, is_rigid: Callable[[int, int, Touch], bool]) -> Groups:
        """Return the groups of bodies that are joined by the contacts for which `is_rigid` is true."""
        groups = Groups()
        for one, touches in self.touches.items():
            groups.join(
                one, *(other for other, touch in touches.items() if one < other and is_rigid(one, other, touch))
            )
        return groups

    def pair(self, one: int, other: int) -> RememberedPair:
        """Return the faces of the two bodies that come near each other."""
        bodies = self.bodies

        def make() -> Pair:
            low, high = np.maximum(bodies.low[one], bodies.low[other]), np.minimum(bodies.high[one], bodies.high[other])
            return Pair(bodies.faces(one), bodies.faces(other), low, high)

        return RememberedPair(bodies.all[one], bodies.all[other], bodies.to_world.Q, make)

    def explore(self, seeds: Iterable[int]) -> None:
        """Find the contacts of these bodies, and of all the bodies that they lead to.

        Mating surfaces are tried first. Weak contacts are slow to find, and matter only where nothing else joins.
        """
        queue = list(seeds)
        while queue:
            undecided = []
            for one in queue:
                if one in self.explored:
                    continue
                self.explored.add(one)
                self._report(len(self.explored), len(self.bodies.all))
                for other in self.bodies.near(one, tol.SCREW_PLAY):
                    if other not in self.explored and self.may_touch(one, other):
                        pair = self.pair(one, other)
                        touch = pair.mate()
                        if touch is None:
                            undecided.append((one, other, pair))
                        elif judged := self.judged(one, other, touch):
                            self.add(one, other, judged)
                queue += self.of(one)
            queue = [other for one, other, pair in undecided if self._meet(one, other, pair)]

    def _meet(self, one: int, other: int, pair: RememberedPair) -> bool:
        first, second = sorted((self._firm.of(one), self._firm.of(other)))
        if first == second or other in self.of(one) or self._weak.get((first, second), 0) >= _ENOUGH_WEAK:
            return False
        touch = pair.meet()
        touch = touch and self.judged(one, other, touch)
        if touch is not None:
            self._weak[first, second] = self._weak.get((first, second), 0) + 1
            self.add(one, other, touch)
        return touch is not None
