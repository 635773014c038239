"""What a new scan changes in the axes of an earlier one, in sentences."""

from __future__ import annotations

from typing import Iterable, Iterator, NamedTuple

from ..axes.guideway import guideway_of
from ..axes.outdated_scan import some_of
from ..axes.scan_record import MOVING
from ..report.wording import counted
from ..scan.found import Found, ProposedAxis
from ..scene.bodies import bodies_in, gathered, is_replaced
from ..scene.instances import Instance
from ..scene.masses import density_of
from ..scene.scene import scene_of
from .earlier_axes import EarlierAxis, EarlierScan, guide_name


class ScanDifference(NamedTuple):
    """This is one change, with the bodies that it is about."""

    message: str
    bodies: tuple[Instance, ...] = ()


def differences(proposals: Iterable[ProposedAxis], earlier: EarlierScan) -> Iterator[ScanDifference]:
    """Yield the changes that adopting these axes would make. A first scan has none."""
    if not earlier.axes and not earlier.lost:
        return
    for proposal in proposals:
        old = earlier.axes.get(proposal)
        if old is None:
            yield ScanDifference(f"{proposal.name} is new.", tuple(bushing.body for bushing in proposal.bushings))
        else:
            found = (*_of_the_guides(proposal, old, earlier), *_of_the_carriage(proposal, old))
            for text, bodies in (*found, *_since_the_record(proposal, old)):
                yield ScanDifference(f"{old.axis.Label}: {text}.", tuple(bodies))
    for old in earlier.lost:
        yield ScanDifference(f"{old.axis.Label}: its guides were not found as an axis, so it is left as it is.")


def has_new_guesses(new: ProposedAxis, old: EarlierAxis) -> bool:
    """Say whether a body with no density has joined the carriage, so that its masses are no longer confirmed."""
    before = set(old.carriage)
    return any(
        body.kind is None and body not in before and density_of(body) is None for body in bodies_in(new.carriage)
    )


def _of_the_guides(new: ProposedAxis, old: EarlierAxis, earlier: EarlierScan) -> Iterator[tuple[str, list[Instance]]]:
    if new.shafts_move != old.axis.ShaftsMove:
        yield "the other side of the guides moves now", []
    scanned = sum(guide.is_bushing for guide in old.record.guides) if old.record else len(old.bushings)
    if len(new.bushings) > max(scanned, len(old.bushings)) or len(new.bushings) < scanned:
        yield f"{counted(len(new.bushings), 'bearing')} in place of {scanned}", [each.body for each in new.bushings]
    guides: list[Found] = [*new.shafts, *new.bushings]
    if again := [guide for guide in guides if guide in earlier.markers and not earlier.key_of(guide)]:
        yield f"guides replaced by {some_of(guide.name for guide in again)}", [guide.body for guide in again]
    resized: dict[tuple[str, str], list[Instance]] = {}
    for bushing in new.bushings:
        marker = earlier.markers.get(bushing)
        if marker is not None and marker.PartNumber != bushing.part.name:
            resized.setdefault((bushing.part.name, marker.PartNumber), []).append(bushing.body)
    for (now, then), bodies in resized.items():
        yield f"{len(bodies)} × {now} in place of {then}", bodies


def _of_the_carriage(new: ProposedAxis, old: EarlierAxis) -> Iterator[tuple[str, list[Instance]]]:
    now, before = bodies_in(new.carriage), set(old.carriage)
    # The supports of moving shafts, and parts on Fixed joints, ride with the carriage without being listed.
    holders = {holder for shaft in new.shafts for holder in shaft.holders} if new.shafts_move else set()
    scene = scene_of(old.axis.Document)
    kept = {*now, *holders, *(body for body in old.carriage if is_replaced(scene, body))}
    for text, bodies in (
        ("now on the carriage", [body for body in now if body not in before and body.kind is None]),
        ("no longer on the carriage", [body for body in old.carriage if body not in kept and body.kind is None]),
        ("redrawn or moved", [body for body in (old.changes.redrawn if old.changes else ()) if body in kept]),
    ):
        if bodies:
            yield f"{text}: {some_of(part.name for part in gathered(bodies))}", bodies


def _since_the_record(new: ProposedAxis, old: EarlierAxis) -> Iterator[tuple[str, list[Instance]]]:
    """Yield the differences that only the record of the last scan can show: parts gone, and other lengths or drives."""
    if old.changes is None or old.record is None:
        return
    guideway = guideway_of(old.axis)
    present = [*old.carriage, *bodies_in(new.carriage), *(each.body for each in (*new.shafts, *new.bushings))]
    seen = {entry.identity for entry in map(old.changes.entry_of, present) if entry is not None}
    gone = [e.name for e in old.record.bodies if e.role == MOVING and e.listed_as and e.identity not in seen]
    if gone:
        yield f"taken off or deleted: {some_of(gone)}", []
    lengths = {guide.name: guide.length for guide in old.record.guides}
    for track in guideway.tracks:
        if abs(lengths.get(guide_name(track.shaft), track.length) - track.length) > 0.01:
            yield f"{track.shaft.name} has another length", [track.shaft.host or track.shaft]
    if drives := old.changes.changed_drives():
        yield f"the drive has changed: {some_of(drives)}", [body for drive in new.drives for body in drive.bodies]
