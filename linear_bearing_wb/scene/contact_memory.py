"""Remembers how two bodies touch for as long as neither changes, so that a second scan measures only what is new."""

from __future__ import annotations

from typing import Callable, Dict, Hashable, Optional
from weakref import WeakKeyDictionary

from ..shapes.touching import Pair, Touch
from .instances import Instance

_Answers = Dict[Hashable, Optional[Touch]]
# An instance stays the same Python object until its body changes, and its answers go with it.
_known: WeakKeyDictionary[Instance, WeakKeyDictionary[Instance, _Answers]] = WeakKeyDictionary()


class RememberedPair:
    """This has the methods of `Pair`, and caches their results.

    `frame` names the coordinate system of the pair, and `make` builds the pair if it is needed.
    """

    def __init__(self, one: Instance, other: Instance, frame: Hashable, make: Callable[[], Pair]) -> None:
        self._answers = _known.setdefault(one, WeakKeyDictionary()).setdefault(other, {})
        self._frame, self._make = frame, make
        self._pair: Pair | None = None

    def mate(self) -> Touch | None:
        """Return the contact between surfaces that were drawn to fit each other, if there is one."""
        return self._answer(Pair.mate)

    def meet(self) -> Touch | None:
        """Return the contact of an edge of one body with a face of the other, if there is one."""
        return self._answer(Pair.meet)

    def _answer(self, question: Callable[[Pair], Touch | None]) -> Touch | None:
        if (question, self._frame) not in self._answers:
            self._pair = self._pair or self._make()
            self._answers[question, self._frame] = question(self._pair)
        return self._answers[question, self._frame]
