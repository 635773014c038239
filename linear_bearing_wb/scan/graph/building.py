"""Build the contact graph of a machine: guides, grips and joints, and then all that touches."""

from __future__ import annotations

from typing import Sequence

from ...calc.sizing.search import Progress
from ...scene.bodies import whole_of
from ...scene.instances import Instance
from ...scene.mechanism import FIXED, Mechanism, is_assembly_node
from ...scene.scene import Scene
from ...scene.tree import Node
from ...shapes import tolerances as tol
from ...shapes.touching import Evidence, Touch
from ..found import FoundShaft
from .bodies import Bodies
from .contacts import WEAK, ContactGraph, is_end_on
from .envelopes import is_an_envelope
from .flexible import FlexibleBodies
from .guides import Guides
from .hidden import clashing


class MachineGraph(ContactGraph):
    """This graph has the contacts of a whole machine, which are found outward from its guides."""

    def __init__(self, scene: Scene, shafts: Sequence[FoundShaft], report: Progress) -> None:
        super().__init__(Bodies(scene, shafts), report)
        self.guides = Guides(self.bodies, shafts)
        self.flexible = FlexibleBodies(self.bodies, self.guides.numbers)
        self.grounded: set[int] = set()
        self.towers: set[int] = set()  # the guides of a delta, on whose carriages arms hang
        self.effector: set[int] = set()  # what lies among the inner ends of those arms
        self._holders = set(self.bodies.numbers(holder for shaft in shafts for holder in shaft.holders))
        self._rails = {slide.track: slide for slide in self.guides.slides if slide.track not in self.guides.rods}
        self._teeth = {tooth for belt in self.flexible.toothed for tooth in belt} - self.guides.numbers
        self._drafts: dict[int, bool] = {}
        for slide in self.guides.slides:
            for number, found in ((slide.track, slide.shaft), (slide.runner, slide.bushing)):
                for piece in self.guides.own[found]:
                    self.add(number, piece, Touch(Evidence.JOINT, slide.centre))
            for holder in self.bodies.numbers(slide.shaft.holders):
                if not self.is_draft(holder) and not self.guides.slides_on(slide.track, holder):
                    self.add(slide.track, holder, Touch(Evidence.GRIP, self.bodies.low[holder]))
        self._read_joints(scene)
        self.explore(sorted(self.guides.numbers))
        for runner in self.guides.runners:
            self._seat(runner)
        for rail in self._rails:
            self._bed(rail)

    def is_draft(self, number: int) -> bool:
        """Return whether a body is no real part: it is hidden and overlaps a visible part, or marks the work space."""
        if number in self.guides.numbers:
            return False
        if number not in self._drafts:
            if self.bodies.all[number].visible:
                self._drafts[number] = number not in self._holders and is_an_envelope(self.bodies, number)
            else:
                self._drafts[number] = any(other not in self.guides.numbers for other in clashing(self, number))
        return self._drafts[number]

    def may_touch(self, one: int, other: int) -> bool:
        """Return whether a contact could be rigid. Belts' teeth, cords, drafts and a bearing on its guide are not."""
        is_apart = other in self._teeth or self.guides.slides_on(one, other) or self.flexible.is_wire(other)
        return not is_apart and not self.is_draft(other)

    def judged(self, one: int, other: int, touch: Touch) -> Touch | None:
        """Return what the contact counts as between these two bodies, or None if it does not count."""
        guides = self.guides
        if touch.evidence in WEAK and not all(self.bodies.all[n].visible or n in guides.numbers for n in (one, other)):
            return None  # a hidden part counts only where it fits
        if one in guides.rods or other in guides.rods:  # what is not known to grip a shaft may slide on it
            return touch._replace(evidence=Evidence.GRAZE)
        if touch.evidence is Evidence.OVERLAP and (self._is_the_bed(one, other) or self._is_the_bed(other, one)):
            return touch._replace(evidence=Evidence.GRIP)
        return touch

    def _is_the_bed(self, number: int, rail: int) -> bool:
        """Return whether the body is the beam that the rail is mounted on.

        A rail is bolted to what lies along it, though the bolts and their nuts in a slot are seldom drawn.
        """
        slide = self._rails.get(rail)
        if slide is None or number in self.guides.numbers:
            return False
        (start,), (end,) = self.bodies.reach([number], slide.direction)
        first, last = slide.reach(slide.direction)
        is_on_a_block = any(
            other in self.guides.runners and self.guides.slides_on(rail, other) for other in self.of(number)
        )
        return not is_on_a_block and bool(min(end, last) - max(start, first) >= tol.AS_LONG * (last - first))

    def _seat(self, runner: int) -> None:
        """Join a bushing that touches nothing to the body around it. Its seat may be loose, or not drawn."""
        guides, bodies, slide = self.guides, self.bodies, self.guides.runners[runner]
        own = (runner, *guides.own[slide.bushing])
        touches = (touch for piece in own for other, touch in self.of(piece).items() if other not in guides.numbers)
        if not all(is_end_on(touch, slide.direction) for touch in touches):
            return
        low, high = bodies.low[runner] - tol.SLIP, bodies.high[runner] + tol.SLIP
        for other in bodies.near(runner, tol.SLIP):
            if not self._could_seat(other, runner):
                continue
            if len(bodies.faces(other).within(low, high)) or bodies.contains(other, (low + high) / 2):
                self.add(runner, other, Touch(Evidence.GRAZE, (low + high) / 2))
                self.explore([other])

    def _could_seat(self, number: int, runner: int) -> bool:
        """Return whether the body is visible, does not touch the bushing yet, and supports no parallel shaft."""
        guides = self.guides
        if number in guides.numbers or number in self.of(runner) or not self.bodies.all[number].visible:
            return False
        tracks = {slide.track for slide in guides.slides if slide.is_parallel(guides.runners[runner].direction)}
        is_holder = any(touch.evidence is Evidence.GRIP for n, touch in self.of(number).items() if n in tracks)
        return not is_holder and self.may_touch(runner, number)

    def _bed(self, rail: int) -> None:
        """Join a rail that touches nothing to the beam that it is drawn slightly apart from."""
        if any(touch.evidence is Evidence.GRIP for touch in self.of(rail).values()):
            return
        bodies = self.bodies
        low, high = bodies.low[rail] - tol.SLIP, bodies.high[rail] + tol.SLIP
        beds = [n for n in bodies.near(rail, tol.SLIP) if bodies.all[n].visible and self._is_the_bed(n, rail)]
        beds = [n for n in beds if self.may_touch(rail, n) and len(bodies.faces(n).within(low, high))]
        beds = [n for n in beds if not self.flexible.is_strip(n) and not self.flexible.spindle(n)]
        if beds:
            bed = beds[int(bodies.gaps([rail], beds).argmin())]
            self.add(rail, bed, Touch(Evidence.GRIP, (low + high) / 2))
            self.explore([bed])

    def _read_joints(self, scene: Scene) -> None:
        tops: dict[Node, None] = {}
        for number in self.guides.numbers:
            node = scene.tree.leaves[whole_of(self.bodies.all[number]).key]
            tops.update(dict.fromkeys([above for above in node.ancestry() if is_assembly_node(above)][-1:]))
        for top in tops:
            mechanism = Mechanism(scene.tree, top)
            for piece in mechanism.grounded:
                self.grounded.update(self._largest(scene.inside(piece)))
            for joint in {joint.obj: joint for joints in mechanism.joints_at.values() for joint in joints}.values():
                ends = [self.bodies.numbers(scene.inside(end)) for end in joint.ends]
                if joint.kind == FIXED and all(ends):
                    self._join(*ends)

    def _largest(self, parts: list[Instance]) -> list[int]:
        return self.bodies.numbers(self.bodies.largest_first(self.bodies.numbers(parts))[:1])

    def _join(self, ones: list[int], others: list[int]) -> None:
        """Add a fixed joint between the nearest bodies of its two sides. Other bodies of a sub-assembly may move."""
        gaps = self.bodies.gaps(ones, others)
        one, other = divmod(int(gaps.argmin()), len(others))
        is_plain = len(ones) == len(others) == 1
        if not self.guides.slides_on(ones[one], others[other]):
            evidence = Evidence.JOINT if is_plain else Evidence.GRAZE
            self.add(ones[one], others[other], Touch(evidence, self.bodies.low[ones[one]]))
