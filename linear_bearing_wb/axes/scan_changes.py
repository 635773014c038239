"""Compares the model around an axis with the record of its last scan."""

from __future__ import annotations

import itertools
from functools import cached_property
from typing import Iterator, Sequence

import FreeCAD as App
import numpy as np

from ..freecad_types import DocumentObject, Placement
from ..scene.bodies import bodies_near, is_adopted, is_among
from ..scene.contact_memory import RememberedPair
from ..scene.instances import Instance
from ..scene.members import instances_of, references_in
from ..scene.roles import PART_KINDS
from ..scene.scene import scene_of
from ..shapes.boxes import Box
from ..shapes.faces import faces_of
from ..shapes.tolerances import SCREW_PLAY
from ..shapes.touching import Pair
from .carriage_bodies import CLOSE, box_gaps, drawn_bodies, gaps_to_guides, moving_bodies
from .datum import base_placement, carriage_placement
from .guideway import Guideway, guideway_of
from .scan_record import (
    DRIVING,
    MOVING,
    RecordedBody,
    ScanRecord,
    identity_of,
    movement_since,
    record_of,
    reference_name,
)
from .stacking import axes_of, carriers_of

SCAN_OUT_OF_DATE = "scan_out_of_date"
NEW_BODY_REACH = 50.0  # mm: the scan takes a part that is further than this from a carriage to stand still
_FLOATING_REACH = 15.0  # mm: from this far the scan puts a part that touches nothing onto a carriage


class ScanChanges:
    """This compares the model around one axis with the record of its last scan."""

    def __init__(self, axis: DocumentObject, guideway: Guideway, record: ScanRecord) -> None:
        self._axis, self._guideway, self._record = axis, guideway, record
        self._scene = scene_of(axis.Document)
        self.carriage_movement = movement_since(record.carriage_placement, carriage_placement(axis, guideway))
        self.base_movement = movement_since(record.base_placement, base_placement(axis, guideway))
        self._guides, self._others = moving_bodies(guideway)

    def entry_of(self, body: Instance) -> RecordedBody | None:
        """Return what the scan recorded of this body, or of one in whose place it was imported."""
        same = self._record.by_identity.get(identity_of(self._scene, body))
        return same or self._record.unchanged(body, [self.carriage_movement, *self._standing_movements])

    @cached_property
    def redrawn(self) -> list[Instance]:
        """Return the moving bodies that have changed their shape or their place in the carriage."""
        bodies = (body for body in (*self._guides, *self._others) if body not in self.listed_by_the_user)
        return [body for body in bodies if not self._record.unchanged(body, [self.carriage_movement])]

    def was_taken_out(self, body: Instance) -> bool:
        """Say whether the scan listed this body in the carriage, and the user has since removed it from the list."""
        entry = self._record.by_identity.get(identity_of(self._scene, body))
        if (
            entry is None
            or not entry.listed_as
            or entry.listed_as in map(reference_name, references_in(self._axis.Carriage))
        ):
            return False
        number, name, _ = entry.listed_as.split(":", 2)
        # An entry also leaves the list when the container that it was named through is deleted.
        return str(getattr(self._axis.Document.getObject(name), "ID", "")) == number

    def new_bodies(self) -> list[Instance]:
        """Return the bodies near the carriage or on its shafts that the scan has not seen standing there."""
        new = []
        for body in self._unsettled:
            entry = self._record.by_identity.get(identity_of(self._scene, body))
            is_unknown = entry is None or (entry.role == MOVING and not self.was_taken_out(body))
            if is_unknown and not self._is_a_plain_support(body):
                new.append(body)
        return new

    def loose_bodies(self) -> list[Instance]:
        """Return the moving bodies that a wider gap now parts from the guides than at the scan."""
        count = sum(entry.role == MOVING for entry in self._record.bodies)
        if not self.redrawn and len({*self._guides, *self._others} - self.listed_by_the_user) >= count:
            return []

        def is_joined(one: Instance, other: Instance) -> bool:
            # A bushing is often drawn with play in its seat.
            is_as_drawn = one not in self.redrawn and other not in self.redrawn
            return is_as_drawn or one in self._guides or _touch(one, other)

        loose = []
        for body, gap in gaps_to_guides(self._guides, self._others, is_joined).items():
            entry = self.entry_of(body)
            is_chosen = body in self.listed_by_the_user or (entry is not None and bool(entry.correction))
            is_chosen = is_chosen or (entry is None and body.kind in PART_KINDS)  # put in by Size, or by the user
            if not is_chosen and gap > (0.0 if entry is None else entry.gap) + SCREW_PLAY:
                loose.append(body)
        return loose

    def met_bodies(self) -> list[Instance]:
        """Return the changed bodies that touch the other side of the axis, or have come close to it."""
        moving = [*self._guides, *self._others]
        standing = [body for body in self._near if body not in self._unsettled]
        met = [
            body
            for body in self.redrawn
            if body.kind not in PART_KINDS
            and self._has_met(body, [self.carriage_movement], [*standing, *self._unsettled], CLOSE)
        ]
        for body in self._unsettled:
            entry = self._record.by_identity.get(identity_of(self._scene, body))
            reach = 0.0 if is_among(body, self._support_keys) else _FLOATING_REACH
            is_standing = entry is not None and entry.role != MOVING and not entry.correction
            if is_standing and self._has_met(body, self._standing_movements, moving, reach):
                met.append(body)
        return met

    def changed_drives(self) -> list[str]:
        """Return the names of the drive's parts that have changed, unless the user has set the drive point."""
        drives = [entry for entry in self._record.bodies if entry.role == DRIVING]
        if not drives or self._record.settings.get("drive_at") != stored_drive_points(self._axis):
            return []
        for movement in itertools.chain([self.base_movement, self.carriage_movement], self._all_standing_movements()):
            around = Box.around(*(movement.multVec(App.Vector(*entry.fingerprint[1:4])) for entry in drives))
            there = (self._record.unchanged(body, [movement]) for body in bodies_near(self._scene, around, 1.0))
            seen = {tuple(entry.fingerprint) for entry in there if entry is not None}
            drives = [entry for entry in drives if tuple(entry.fingerprint) not in seen]
            if not drives:
                break
        return [entry.name for entry in drives]

    @cached_property
    def listed_by_the_user(self) -> set[Instance]:
        """Return the bodies that the user has added to the carriage's list."""
        by_the_scan = {entry.listed_as for entry in self._record.bodies}
        added = [ref for ref in references_in(self._axis.Carriage) if reference_name(ref) not in by_the_scan]
        bodies = drawn_bodies(
            instances_of(self._scene, (ref for ref in added if ref[0] not in self._guideway.carried_axes))
        )
        # After pasting or merging, the scan's own entries have other names too.
        is_pasted = self._record.axis_id != self._axis.ID
        return {body for body in bodies if not (is_pasted and self._record.unchanged(body, [self.carriage_movement]))}

    @cached_property
    def _standing_movements(self) -> list[Placement]:
        """Return the movements that a body which is not on this carriage may have made since the scan.

        A body that does not move with this axis has stayed in the world, or gone with the base of some axis.
        """
        movements = [App.Placement(), self.base_movement]
        for carrier in carriers_of(self._axis):
            if (record := record_of(carrier)) is not None:
                movements.append(movement_since(record.base_placement, base_placement(carrier, guideway_of(carrier))))
        return movements

    @cached_property
    def _support_keys(self) -> set[str]:
        return {support.key for support in self._guideway.supports}

    @cached_property
    def _near(self) -> list[Instance]:
        """Return the bodies near the carriage or on its shafts that are no guides, and that move with no axis."""
        scene, boxes = self._scene, [body.box for body in (*self._guides, *self._others)]
        if not boxes:
            return []
        around = bodies_near(scene, Box.around(*(end for box in boxes for end in (box[:3], box[3:]))), NEW_BODY_REACH)
        is_near = box_gaps([body.box for body in around], boxes).min(axis=1) <= NEW_BODY_REACH
        runs = self._guideway.shafts_and_rails
        on_runs = (body for run in drawn_bodies(runs) for body in bodies_near(scene, run.box, SCREW_PLAY))
        bodies = dict.fromkeys((*itertools.compress(around, is_near), *on_runs))
        moving = {part.key for axis in axes_of(self._axis.Document) for part in guideway_of(axis).carriage}
        return [
            body
            for body in bodies
            if body.kind not in PART_KINDS
            and body.host is None
            and body not in self._guides
            and not (is_among(body, moving) or is_adopted(scene, body))
        ]

    @cached_property
    def _unsettled(self) -> list[Instance]:
        """Return those of the bodies nearby that the scan did not see standing as they do now."""

        def is_as_scanned(body: Instance) -> bool:
            entry = self._record.unchanged(body, self._all_standing_movements())
            return entry is not None and entry.role != MOVING

        return [body for body in self._near if not is_as_scanned(body)]

    def _all_standing_movements(self) -> Iterator[Placement]:
        yield App.Placement()  # nearly every body is settled by this one, which needs no look at other axes
        yield from self._standing_movements[1:]

    def _is_a_plain_support(self, body: Instance) -> bool:
        """Return whether the body is a support that stands on the frame, clear of the carriage.

        The check follows it.
        """
        if not is_among(body, self._support_keys):
            return False
        moving = [*self._guides, *self._others]
        around = [other for other in bodies_near(self._scene, body.box, SCREW_PLAY) if other is not body]
        frame = (other for other in around if other.kind is None and not is_adopted(self._scene, other))
        return not any(other in moving and _touch(body, other) for other in around) and any(
            other not in moving and self.entry_of(other) is not None and _touch(body, other) for other in frame
        )

    def _has_met(self, body: Instance, movements: list[Placement], others: list[Instance], reach: float) -> bool:
        """Say whether the body touches one of the others, or has come nearer to one that is within `reach` mm."""
        boxes, entry = [other.box for other in others], self.entry_of(body)
        now = box_gaps([body.box], boxes)[0]
        before = [] if entry is None else [_moved(entry.box, movement) for movement in movements]
        then = box_gaps(before, boxes).min(axis=0, initial=np.inf)
        if ((now < reach) & (then > now + SCREW_PLAY)).any():
            return True
        return any(_touch(body, other) for other in itertools.compress(others, now <= SCREW_PLAY))


def stored_drive_points(axis: DocumentObject) -> list[list[float]]:
    """Return the axis's drive points as it stores them, to a micrometre."""
    points = [axis.DrivePoint, *getattr(axis, "OtherDrivePoints", ())] if axis.UseDrivePoint else []
    return [[round(share, 3) + 0.0 for share in point] for point in points]


def _moved(box: Sequence[float], movement: Placement) -> Box:
    corners = itertools.product(*zip(box[:3], box[3:]))
    return Box.around(*(movement.multVec(App.Vector(*corner)) for corner in corners))


def _touch(one: Instance, other: Instance) -> bool:
    def in_the_world() -> Pair:
        low, high = np.maximum(one.box[:3], other.box[:3]), np.minimum(one.box[3:], other.box[3:])
        return Pair(faces_of(one.geometry, one.placement), faces_of(other.geometry, other.placement), low, high)

    pair = RememberedPair(one, other, "world", in_the_world)
    return (pair.mate() or pair.meet()) is not None
