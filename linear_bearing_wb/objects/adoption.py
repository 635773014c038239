"""Turn what a scan found into axes, or update the axes of an earlier scan. None of the user's geometry changes."""

from __future__ import annotations

from typing import Iterator

import FreeCAD as App

from ..axes import doubts
from ..axes.carriage_bodies import drawn_bodies
from ..axes.datum import base_placement, carriage_placement
from ..axes.guideway import guideway_of
from ..axes.scan_changes import stored_drive_points
from ..axes.scan_record import reference_name
from ..axes.settings import settings_of
from ..calc.model.choices import STANDARD_GRAVITY
from ..calc.sizing.search import Progress
from ..errors import InputError
from ..freecad_types import Document, DocumentObject, Json, Placement, UserValue, Vector
from ..rescan.differences import has_new_guesses
from ..rescan.earlier_axes import EarlierAxis, centre_of
from ..rescan.scanning import DocumentScan, scan
from ..scan.found import Found, ProposedAxis
from ..scan.machine import Scan, doubts_of
from ..scene.bodies import bodies_in, gathered
from ..scene.instances import Instance
from ..scene.members import Reference, references_in
from ..scene.scene import scene_of
from ..shapes.tolerances import SAME_SIZE
from .axis import add_axis, require_axis, set_axis, set_members
from .base.original import follow_originals
from .base.properties import assign
from .base.undo import transaction
from .markers import mark_guides, remove_spare_markers
from .scan_recording import record_scan
from .upkeep import refresh


def adopt(doc: Document, found: Scan | None = None, *, progress: Progress | None = None) -> list[DocumentObject]:
    """Make an axis for each one that a scan proposes, as one undo step.

    The axes of an earlier scan are updated, and keep their settings, loads and corrections.

    Args:
        doc: The document.
        found: The result of `scan`, with any corrections. With None, the document is scanned first.
        progress: A function that is called with the number of steps done and their total.

    Returns:
        The axes that were made or changed.

    Raises:
        InputError: If `found` is not a scan of this document, or if the document did not load completely.
    """
    found = found or scan(doc, progress=progress)
    if not isinstance(found, DocumentScan) or found.doc != doc:
        raise InputError(f"That is not a scan of {doc.Label}. Scan this document, and adopt the result.")
    with transaction(doc, "Scan again" if found.earlier.axes else "Adopt machine"), found.with_earlier_axes():
        before = {old.axis: old.axis.ScanRecord for old in found.earlier.axes.values()}
        made = found.adopted_as = _Adoption(found, progress).made
        copies = follow_originals(doc, [axis for axis in made.values() if axis not in before])
        for axis in (axis for axis in copies if axis.Original is not None):
            axis.ScanRecord = ""  # its carriage follows its original's
        refresh(doc, progress)
    return [*(axis for axis in made.values() if axis in before and axis.ScanRecord != before[axis]), *copies]


def confirm(axis: DocumentObject, code: str | None = None) -> None:
    """Accept a guess of the scan, so that the axis no longer warns of it. This returns nothing.

    Args:
        axis: A scanned axis.
        code: The code of the warning, such as "gravity_doubtful". None accepts all of the axis's guesses.

    Raises:
        InputError: If `axis` is not an axis, or if `code` is not that of a scan's doubt.
    """
    if code is not None and code not in doubts.CODES:
        raise InputError(f"A scan's doubt is one of {', '.join(doubts.CODES)}, not {code!r}.")
    with transaction(require_axis(axis).Document, "Confirm scan"):
        axis.Doubts = doubts.without(axis, doubts.CODES if code is None else [code])
        refresh(axis.Document)


def wanted_axes(found: DocumentScan) -> dict[ProposedAxis, list[Found]]:
    """Return the axes that adopting would make or update, each with its bushings that are not declined."""
    wanted: dict[ProposedAxis, list[Found]] = {}
    for axis in (axis for axis in found.axes if axis not in found.declined):
        on_shafts = {bushing for shaft in axis.shafts if shaft not in found.declined for bushing in shaft.bushings}
        if kept := [bushing for bushing in axis.bushings if bushing in on_shafts and bushing not in found.declined]:
            wanted[axis] = [*kept]
    return wanted


def _reference(instance: Instance) -> Reference:
    return instance.root, instance.subname


class _Adoption:
    """This writes a scan into its document. `made` has the axis of each proposal."""

    def __init__(self, found: DocumentScan, progress: Progress | None) -> None:
        self._found, self._doc = found, found.doc
        proposals = self._without_the_declined()
        self._earlier = {each: old for each in proposals if (old := found.earlier.axes.get(self._original(each)))}
        # These are read before any marker changes.
        former = [marker for old in self._earlier.values() for marker in old.markers()]
        movements = {proposal: _movements(proposal, old) for proposal, old in self._earlier.items()}
        guides = [guide for proposal in proposals for guide in (*proposal.shafts, *proposal.bushings)]
        self._markers = mark_guides(self._doc, guides, found.earlier)
        self.made = {proposal: old.axis for proposal, old in self._earlier.items()}
        for proposal in proposals:
            if proposal in self._earlier:
                self._restart_datum(proposal, *movements[proposal])
            else:
                self.made[proposal] = self._new_axis(proposal)
        self.made = {proposal: self.made[proposal] for proposal in proposals}
        listed = {proposal: self._list_members(proposal) for proposal in proposals}
        unused = [marker for guide, marker in found.earlier.markers.items() if found.earlier.key_of(guide)]
        remove_spare_markers(self._doc, former, [*self._markers.values(), *unused])
        for done, (proposal, axis) in enumerate(self.made.items()):
            if progress is not None:
                progress(done, len(proposals))
            settings = self._set_what_was_found(proposal)
            axis.ScanRecord = record_scan(found, proposal, self.made, listed[proposal], settings).as_text()

    def _without_the_declined(self) -> list[ProposedAxis]:
        found, wanted = self._found, wanted_axes(self._found)
        kept = {bushing for bushings in wanted.values() for bushing in bushings}
        offered = (axis for axis in found.machine.axes if axis not in found.machine.adopted)
        found.declined.update(bushing for axis in offered for bushing in axis.bushings if bushing not in kept)
        for axis in wanted:
            axis.bushings = [bushing for bushing in axis.bushings if bushing in kept]
            axis.shafts = [shaft for shaft in axis.shafts if not set(shaft.bushings).isdisjoint(axis.bushings)]
        return list(wanted)

    def _original(self, proposal: ProposedAxis) -> ProposedAxis:
        """Return the scan's own proposal for this one.

        A program may have handed back a changed copy of the proposal.
        """
        axes = self._found.machine.axes
        alike = (axis for axis in axes if not set(axis.bushings).isdisjoint(proposal.bushings))
        return proposal if proposal in axes else next(alike, proposal)

    def _bushings(self, proposal: ProposedAxis) -> list[Reference]:
        return [
            (self._markers[bushing], "") if bushing in self._markers else _reference(bushing.instance)
            for bushing in proposal.bushings
        ]

    def _gravity(self) -> Vector:
        return App.Vector() - App.Vector(*self._found.up) * STANDARD_GRAVITY

    def _new_axis(self, proposal: ProposedAxis) -> DocumentObject:
        axis = add_axis(
            self._doc,
            self._bushings(proposal),
            shafts_move=proposal.shafts_move,
            gravity=self._gravity(),
            estimate_masses=True,
        )
        axis.Label = proposal.name
        return axis

    def _restart_datum(self, proposal: ProposedAxis, carriage: Placement, base: Placement) -> None:
        """Record the positions of the carriage and the base afresh.

        A marker that was pointed at new geometry may have turned about its shaft, which must not turn the loads.
        """
        axis, gravity = self.made[proposal], self._gravity()
        assign(axis, Datum="", CarriagePlacement=carriage, BasePlacement=base, ShaftsMove=proposal.shafts_move)
        if has_new_guesses(proposal, self._earlier[proposal]):
            assign(axis, InputsConfirmed=False)
        if axis.Gravity.Length and axis.Gravity.getAngle(gravity) > 1e-6:
            axis.Gravity = gravity * (axis.Gravity.Length / gravity.Length)

    def _list_members(self, proposal: ProposedAxis) -> list[Reference]:
        """Set the axis's bushings and carriage, and return the scan's entries in the carriage.

        The user's entries stay.
        """
        axis, old, scene = self.made[proposal], self._earlier.get(proposal), scene_of(self._doc)
        bushings, moving, own = self._bushings(proposal), bodies_in(proposal.carriage), []
        if old is not None:
            added = [_reference(part) if part.host is None else (part.source, "") for part in old.added_bushings()]
            order = references_in(axis.Bushings)  # which sets the way out
            wanted = dict.fromkeys((*bushings, *added))
            bushings = list(dict.fromkeys((*(entry for entry in order if entry in wanted), *wanted)))
            own = [entry for entry in _own_entries(old) if self._still_rides(entry, set(moving))]
        covered = set(drawn_bodies(part for entry in own for part in scene.under(*entry)))
        listed = [*map(_reference, gathered(body for body in moving if body not in covered))]
        listed += self._riding_on(axis, self._original(proposal))
        listed = [entry for entry in dict.fromkeys(listed) if entry not in own]
        set_members(axis, bushings, [*listed, *own])
        return listed

    def _still_rides(self, entry: Reference, moving: set[Instance]) -> bool:
        """Return whether an entry that the user made is still on the carriage. The scan lists carried axes itself."""
        if entry[0] in self.made.values() or entry[0] in self._found.machine.adopted.values():
            return False
        parts = scene_of(self._doc).under(*entry)
        return moving.issuperset(body for body in drawn_bodies(parts) if body.kind is None) and (
            bool(parts) or not entry[1]
        )

    def _axis_of(self, proposal: ProposedAxis) -> DocumentObject | None:
        old = self._found.earlier.axes.get(proposal)
        same = (axis for other, axis in self.made.items() if self._original(other) is proposal)
        return next(same, None) or self._found.machine.adopted.get(proposal) or (old.axis if old else None)

    def _riding_on(self, axis: DocumentObject, carrier: ProposedAxis) -> Iterator[Reference]:
        """Yield the axes that ride on this one.

        For one that the user left out, yield its parts, so that it is weighed.
        """
        for rider in (each for each in self._found.machine.axes if each.rides_on is carrier):
            if self._axis_of(rider) is None:
                guides: list[Found] = [*rider.shafts, *rider.bushings]
                yield from map(_reference, gathered([*rider.carriage, *(guide.body for guide in guides)]))
                yield from self._riding_on(axis, rider)
            elif self._axis_of(rider) != axis:
                yield self._axis_of(rider), ""

    def _set_what_was_found(self, proposal: ProposedAxis) -> dict[str, Json]:
        """Set the drive, the assumptions and the doubts. Return the scan's settings, as the axis stores them."""
        axis, old = self.made[proposal], self._earlier.get(proposal)
        record = None if old is None else old.record
        found = _settings_found(proposal)
        present = _stored(axis)
        if old is None:
            free = found
        else:  # a setting is the scan's to change for as long as the user has not
            chosen = record.settings if record else {}
            free = {
                key: found.get(key) for key in (*chosen, *found) if (present[key] or None) == (chosen.get(key) or None)
            }
        set_axis(axis, **free)
        former = set(record.assumptions if record else ())
        notes = [line for line in axis.Assumptions if line not in former and not doubts.is_about_gravity(line)]
        axis.Assumptions = list(dict.fromkeys((*self._found.assumptions_of(proposal), *notes)))
        axis.Doubts = [doubts.record(axis, doubt.code, doubt.message, doubt.cure) for doubt in doubts_of(proposal)]
        stored = _stored(axis)
        return {**(record.settings if record else {}), **{key: stored[key] for key in free}}


def _settings_found(proposal: ProposedAxis) -> dict[str, UserValue]:
    return {
        "drive_at": [drive.at for drive in proposal.drives] or None,
        "drive_kind": next((drive.kind for drive in proposal.drives), None),
        **proposal.drive_settings,
    }


def _stored(axis: DocumentObject) -> dict[str, Json]:
    return {**settings_of(axis), "drive_at": stored_drive_points(axis)}


def _own_entries(old: EarlierAxis) -> list[Reference]:
    """Return the entries of the carriage that the user made.

    With no record, only those that name an axis are known to be.
    """
    guideway, entries = guideway_of(old.axis), references_in(old.axis.Carriage)
    if old.record is None or old.record.axis_id != old.axis.ID:
        return [entry for entry in entries if entry[0] in guideway.carried_axes]
    by_the_scan = {body.listed_as for body in old.record.bodies}
    return [entry for entry in entries if reference_name(entry) not in by_the_scan]


def _movements(proposal: ProposedAxis, old: EarlierAxis) -> tuple[Placement, Placement]:
    """Return how far the carriage and the base have moved since the axis was made, also if all their parts are new."""
    axis, guideway = old.axis, guideway_of(old.axis)
    carriage, base = carriage_placement(axis, guideway), base_placement(axis, guideway)
    if old.record is None or old.changes is None or guideway.guides:
        return carriage, base
    shifts = []
    for is_bushing, movement in (
        (not axis.ShaftsMove, old.changes.carriage_movement),
        (axis.ShaftsMove, old.changes.base_movement),
    ):
        then = [App.Vector(*guide.centre) for guide in old.record.guides if guide.is_bushing == is_bushing]
        now = [centre_of(guide) for guide in (proposal.bushings if is_bushing else proposal.shafts)]
        shifts.append(App.Placement(_shift_between([*map(movement.multVec, then)], now), App.Rotation()))
    return carriage if guideway.carriage else shifts[0].multiply(carriage), shifts[1].multiply(base)


def _shift_between(then: list[Vector], now: list[Vector]) -> Vector:
    """Return the shift that brings the most guides onto new ones. Where that is unclear, their centroid's decides."""
    if not then:
        return App.Vector()
    of_centroid = sum(now, App.Vector()) / len(now) - sum(then, App.Vector()) / len(then)

    def matches(shift: Vector) -> int:
        return sum(any((old + shift - new).Length < SAME_SIZE for new in now) for old in then)

    shifts = [new - old for old in then for new in now]
    best = max(shifts, key=lambda shift: (matches(shift), -(shift - of_centroid).Length))
    return best if 2 * matches(best) > min(len(then), len(now)) else of_centroid
