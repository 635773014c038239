"""The minimum cut: the weakest set of contacts that separates two sets of bodies."""

from __future__ import annotations

from typing import Collection, Dict, Iterable, NamedTuple

Strengths = Dict[int, Dict[int, float]]  # of each contact, from both of its bodies
_NOTHING = 1e-9


class Cut(NamedTuple):
    """This is a set of contacts that separates two sets of bodies: its total strength, and the bodies on one side."""

    strength: float
    side: set[int]  # the least that stays with the sources


def contacts_across(strengths: Strengths, side: set[int]) -> list[tuple[int, int]]:
    """Return the contacts that cross a cut, each as a pair with the body in `side` first."""
    return [(one, other) for one in sorted(side) for other in strengths.get(one, ()) if other not in side]


def minimum_cut(strengths: Strengths, sources: Collection[int], sinks: Collection[int]) -> Cut:
    """Return the weakest cut between the sources and the sinks, by the Edmonds-Karp maximum flow algorithm."""
    left: Strengths = {}
    total = 0.0
    while True:
        came_from: dict[int, int | None] = dict.fromkeys(sources)
        queue, ends = list(came_from), []
        for node in queue:
            if node in sinks:
                ends.append(node)
                continue
            for other, room in (left.get(node) or strengths.get(node, {})).items():
                if room > _NOTHING and other not in came_from:
                    came_from[other] = node
                    queue.append(other)
        ends = [end for end in ends if came_from[end] is not None]
        if not ends:
            return Cut(total, set(came_from))
        total += sum(_push(strengths, left, came_from, end) for end in ends)


def _push(strengths: Strengths, left: Strengths, came_from: dict[int, int | None], end: int) -> float:
    """Push as much flow as there is room for along the path to `end`, and return how much that was."""
    path = []
    while (before := came_from[end]) is not None:
        path.append((before, end))
        end = before
    for node in {node for step in path for node in step} - left.keys():
        left[node] = dict(strengths.get(node, {}))
    flow = min(left[one][other] for one, other in path)
    for one, other in path:
        left[one][other] -= flow
        left[other][one] = left[other].get(one, 0.0) + flow
    return flow


class Groups:
    """This keeps disjoint sets of numbers that can be merged (a union-find structure)."""

    def __init__(self) -> None:
        self._above: dict[int, int] = {}

    def of(self, member: int) -> int:
        """Return the least member of its set."""
        top = member
        while top in self._above:
            top = self._above[top]
        while member != top:
            self._above[member], member = top, self._above[member]
        return top

    def join(self, *members: int) -> None:
        """Merge the sets of all these members."""
        tops = {self.of(member) for member in members}
        for top in tops - {min(tops, default=0)}:
            self._above[top] = min(tops)

    def sorted_out(self, members: Iterable[int]) -> dict[int, list[int]]:
        """Return the members by the least member of their sets."""
        groups: dict[int, list[int]] = {}
        for member in members:
            groups.setdefault(self.of(member), []).append(member)
        return groups
