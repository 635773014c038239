"""Scan a document. If it has been scanned before, the new scan starts from the user's corrections."""

from __future__ import annotations

from contextlib import contextmanager
from functools import cached_property
from typing import Iterable, Iterator

from ..axes.guideway import guideway_of
from ..axes.stacking import axes_of
from ..calc.sizing.search import Progress
from ..freecad_types import Document, DocumentObject, UserValue
from ..scan.found import Doubt, Found, ProposedAxis
from ..scan.machine import Link, Machine, Scan, doubts_of
from ..scan.proposals import solve
from ..scan.recognition.search import recognise
from ..scene.bodies import bodies_in
from ..scene.instances import Instance
from ..scene.members import as_references, instances_of
from ..scene.roles import BOUGHT_KINDS
from ..scene.scene import Scene, scene_of
from ..scene.unloaded import require_whole
from . import corrections
from .differences import ScanDifference, differences
from .earlier_axes import EarlierScan, earlier_axes, line_up


def scan(
    doc: Document, *, bushings: Iterable[UserValue] = (), again: bool = False, progress: Progress | None = None
) -> DocumentScan:
    """Find the shafts and rails that carry a bearing, and propose axes for them. Nothing changes.

    Args:
        doc: The document.
        bushings: Objects that are to count as bushings although no catalogue part has their size.
        again: If True, `axes` also includes the axes of an earlier scan, to look at or to correct.
        progress: A function that is called with the number of steps done and their total.

    Returns:
        The scan, which can be corrected and then given to `adopt`. It has the new `axes`, the `doubts`, the incomplete
            guides (`sightings`), and the `changes` to the axes of an earlier scan.

    Raises:
        InputError: If `doc` is not an open document, or did not load completely.
    """
    require_whole(doc)
    return DocumentScan(doc, instances_of(scene_of(doc), as_references(doc, bushings)), progress or _no_progress, again)


def _no_progress(done: int, total: int) -> None:
    pass


class _SceneAsDrawn(Scene):
    """This is the scene without earlier scans' markers, so that a new scan sees the geometry as the first did."""

    def __init__(self, scene: Scene) -> None:
        vars(self).update(vars(scene), _lists={})

    def _counted(self, keys: Iterable[str]) -> list[Instance]:
        return [part for part in super()._counted(keys) if not self._is_updated(part)]

    def _is_updated(self, part: Instance) -> bool:
        """Return whether the part is a marker that this scan will update.

        A marker inside a link belongs to the original, and is not this scan's to change.
        """
        return part.host is not None and part.kind in BOUGHT_KINDS and not self.tree.leaves[part.key].in_copy


class DocumentScan(Scan):
    """This scan knows the document's earlier axes, and records each correction so that the next scan can repeat it."""

    def __init__(self, doc: Document, marked: list[Instance], report: Progress, again: bool) -> None:
        self.doc, self._again = doc, again
        self._unlisted: list[ProposedAxis] = []  # the earlier axes, while `axes` leaves them out
        self._earlier_axes = earlier_axes(doc)
        self.marked = bodies_in([*marked, *corrections.marked_bodies(scene_of(doc), self._earlier_axes)])
        self.placed: dict[Instance, None] = {}  # the bodies that the user has put into a link
        self.sides_given: set[ProposedAxis] = set()
        self.raised: dict[ProposedAxis, list[Doubt]] = {}  # all the doubts, before any was answered
        self.adopted_as: dict[ProposedAxis, DocumentObject] = {}  # filled in by adopting
        self._declined: set[Found | ProposedAxis] = set()
        self._earlier = EarlierScan()
        scene = _SceneAsDrawn(scene_of(doc))
        found = recognise(scene, {part.key for part in (*marked, *self.marked)}, report)

        def solved() -> Machine:
            found.find_holders()
            return solve(scene, [*found.shafts, *found.rails], report)

        problems = [*(problem.message for problem in scene.problems if not _is_about_a_marker(problem.path))]
        problems = list(dict.fromkeys((*problems, *found.problems)))
        super().__init__(found.shafts, problems, solved, found.rails, found.sightings)

    @cached_property
    def machine(self) -> Machine:
        """Return the solved machine, with the corrections of earlier scans. It is slow, so it is done on first use."""
        machine = vars(self)["machine"] = self._solve()
        scene = scene_of(self.doc)
        self.raised = {axis: doubts_of(axis) for axis in machine.axes}
        earlier = self._earlier = line_up(self.doc, self._earlier_axes, machine.axes)
        _leave_other_axes(self.doc, machine, earlier)
        corrections.keep_way_up(self, earlier)
        corrections.keep_moving_sides(self, earlier)
        corrections.keep_parts(earlier)
        corrections.keep_placed_bodies(scene, self, earlier)
        corrections.keep_answers(scene, self, earlier)
        declined = set(corrections.declined_bushings(scene, self, earlier))
        for axis in self.axes:  # an axis that was left out whole comes back with one tick
            self._declined.update(
                [axis] if declined.issuperset(axis.bushings) else declined.intersection(axis.bushings)
            )
        if not self._again:
            self._unlisted = [axis for axis in self.axes if axis in earlier.axes]
            self.axes = [axis for axis in self.axes if axis not in earlier.axes]
        return machine

    @cached_property
    def axes(self) -> list[ProposedAxis]:
        """Return the proposed axes. Those of an earlier scan are included only if `again` was asked for."""
        machine = self.machine
        return [axis for axis in machine.axes if axis not in machine.adopted and axis not in self._unlisted]

    @contextmanager
    def with_earlier_axes(self) -> Iterator[None]:
        """List the earlier axes in `axes` for a while, so that what is done reaches the whole machine."""
        listed = self.axes
        unlisted, self._unlisted = self._unlisted, []
        self.axes = [*listed, *unlisted]
        try:
            yield
        finally:
            self.axes, self._unlisted = listed, unlisted

    @property
    def earlier(self) -> EarlierScan:
        """Return the document's axes and markers that this scan will update."""
        self.machine  # noqa: B018
        return self._earlier

    @property
    def declined(self) -> set[Found | ProposedAxis]:
        """Return the axes, shafts and bushings that are not to be adopted. Add to the set, or take from it."""
        self.machine  # noqa: B018
        return self._declined

    @property
    def changes(self) -> list[ScanDifference]:
        """Return how the axes differ from those of the earlier scan. Each change has a `message` and `bodies`."""
        with self.with_earlier_axes():
            return list(differences((axis for axis in self.axes if axis not in self.declined), self.earlier))

    def set_up(self, up: Iterable[float]) -> None:
        """Say which way is up, for the whole machine."""
        with self.with_earlier_axes():
            super().set_up(up)

    def move(self, bodies: Iterable[Instance], link: Link) -> None:
        """Correct the scan: these bodies, or all those of these objects, belong to that link."""
        listed = list(bodies)
        with self.with_earlier_axes():
            super().move(listed, link)
        self.placed.update(dict.fromkeys(bodies_in(body.host or body for body in listed)))

    def set_shafts_move(self, axis: ProposedAxis, shafts_move: bool) -> None:
        """Say which side of the axis moves. If that is the other side, its carriage and the frame change places."""
        with self.with_earlier_axes():
            super().set_shafts_move(axis, shafts_move)
        self.sides_given.add(axis)


def _is_about_a_marker(path: tuple[object, ...]) -> bool:
    return bool(path) and hasattr(path[-1], "SourcePlacement")


def _leave_other_axes(doc: Document, machine: Machine, earlier: EarlierScan) -> None:
    """Take out of the proposals the bushings that the user has already put into another axis."""
    updated = {old.axis: old for old in earlier.axes.values()}
    taken = {
        bushing.key: axis
        for axis in axes_of(doc)
        for bushing in (updated[axis].added_bushings() if axis in updated else guideway_of(axis).bushings)
    }
    for proposal in machine.axes:
        own = earlier.axes[proposal].axis if proposal in earlier.axes else None
        free = [bushing for bushing in proposal.bushings if taken.get(earlier.key_of(bushing), own) == own]
        if free:
            proposal.bushings = free
            proposal.shafts = [shaft for shaft in proposal.shafts if not set(shaft.bushings).isdisjoint(free)]
        else:
            machine.adopted[proposal] = taken[earlier.key_of(proposal.bushings[0])]
