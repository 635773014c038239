"""The contact graph: which bodies touch, and on what evidence. It grows outward from the guides, as far as it holds."""

from __future__ import annotations

import math
from typing import Iterable

import numpy as np

from ...calc.arrays import Array
from ...calc.sizing.search import Progress
from ...shapes import tolerances as tol
from ...shapes.touching import PARALLEL, Evidence, Pair, Touch
from .bodies import Bodies
from .cut import Groups

_STRENGTH = {
    Evidence.JOINT: 200.0,
    Evidence.GRIP: 25.0,
    Evidence.SCREW: 20.0,
    Evidence.PIN: 12.0,
    Evidence.OVERLAP: 2.0,
    Evidence.CLASH: 1.0,
    Evidence.GRAZE: 0.4,
}
_FROM_AREA = 8.0  # at most, reached at 40 x 40 mm
_DRAWN_APART = 0.2  # mm: faces with more between them may have been meant to clear each other
_ENOUGH_WEAK = 3  # contacts between two firm groups; more cost time and tell little
WEAK = (Evidence.CLASH, Evidence.GRAZE)


def strength_of(touch: Touch) -> float:
    strength = _STRENGTH[touch.evidence]
    if touch.evidence in (Evidence.PIN, Evidence.OVERLAP):
        strength += min(math.sqrt(touch.area) / 5, _FROM_AREA)
    return strength / 2 if touch.evidence is Evidence.OVERLAP and touch.gap > _DRAWN_APART else strength


def is_end_on(touch: Touch, direction: Array) -> bool:
    """Faces square to the travel. That is how a carriage lies against a stop."""
    normal = touch.axis if touch.evidence is Evidence.OVERLAP else None
    return normal is not None and bool(abs(normal @ direction) > PARALLEL)


class Contacts:
    def __init__(self, bodies: Bodies, report: Progress) -> None:
        self.bodies = bodies
        self.touches: dict[int, dict[int, Touch]] = {}
        self.explored: set[int] = set()
        self._report = report
        self._firm = Groups()
        self._weak: dict[tuple[int, int], int] = {}

    def may_touch(self, one: int, other: int) -> bool:
        return True

    def judged(self, one: int, other: int, touch: Touch) -> Touch | None:
        """What the contact counts as, given what the bodies are."""
        return touch

    def of(self, number: int) -> dict[int, Touch]:
        return self.touches.get(number, {})

    def add(self, one: int, other: int, touch: Touch) -> None:
        known = self.of(one).get(other)
        if one != other and (known is None or strength_of(touch) > strength_of(known)):
            self.touches.setdefault(one, {})[other] = self.touches.setdefault(other, {})[one] = touch
            if touch.evidence not in WEAK:
                self._firm.join(one, other)

    def remove(self, one: int, other: int) -> None:
        del self.touches[one][other], self.touches[other][one]

    def pair(self, one: int, other: int) -> Pair:
        bodies = self.bodies
        low, high = np.maximum(bodies.low[one], bodies.low[other]), np.minimum(bodies.high[one], bodies.high[other])
        return Pair(bodies.faces(one), bodies.faces(other), low, high)

    def explore(self, seeds: Iterable[int]) -> None:
        """Mating surfaces first. Weak contact is slow to find, and matters only where nothing else joins."""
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

    def _meet(self, one: int, other: int, pair: Pair) -> bool:
        first, second = sorted((self._firm.of(one), self._firm.of(other)))
        if first == second or other in self.of(one) or self._weak.get((first, second), 0) >= _ENOUGH_WEAK:
            return False
        touch = pair.meet()
        touch = touch and self.judged(one, other, touch)
        if touch is not None:
            self._weak[first, second] = self._weak.get((first, second), 0) + 1
            self.add(one, other, touch)
        return touch is not None
