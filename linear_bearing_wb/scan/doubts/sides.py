"""The two sides of one axis, for the functions that look for doubts."""

from __future__ import annotations

from typing import Iterable

from ...scene.bodies import gathered
from ...shapes import tolerances as tol
from ..found import Doubt
from ..graph.links import RigidLinks, SlidingJoint

_NAMED = 4


class Sides:
    """This has the bodies that move on one axis, and the bodies that they move on."""

    def __init__(self, links: RigidLinks, joint: SlidingJoint, moving: list[int], standing: list[int]) -> None:
        self.links, self.graph, self.bodies, self.joint = links, links.graph, links.graph.bodies, joint
        self.moving, self.standing = moving, standing
        # The same, less the guides
        self.carriage = [number for number in moving if number not in self.graph.guides.pure]
        self.frame = [number for number in standing if number not in self.graph.guides.pure]

    def names(self, numbers: Iterable[int]) -> str:
        """Return the names of the largest few of the bodies, as part of a sentence."""
        listed = [body.name for body in gathered(self.bodies.largest_first(numbers))]
        if len(listed) > _NAMED:
            listed[_NAMED - 1 :] = [f"{len(listed) - _NAMED + 1} more"]
        return " and ".join(filter(None, (", ".join(listed[:-1]), *listed[-1:])))

    def doubt(self, code: str, message: str, numbers: Iterable[int], cure: str = "") -> Doubt:
        """Return a doubt about these bodies."""
        return Doubt(code, message, tuple(self.bodies.largest_first(numbers)), cure)

    def matters(self, numbers: Iterable[int], share: float | None = None) -> bool:
        """Say whether these bodies are more than that share of the carriage, or enough to change its figures."""
        listed = [number for number in numbers if number not in self.graph.guides.pure]
        if not listed:
            return False
        # Weighing a frame takes long, so the largest come first and the count stops early.
        left = (share or tol.SHARE_THAT_MATTERS) * self.bodies.volume(self.moving)
        if self.bodies.bulk(listed) <= left:
            return False
        for number in sorted(listed, key=lambda each: -self.bodies.bulk([each])):
            left -= self.bodies.volume([number])
            if left < 0:
                return True
        return False
