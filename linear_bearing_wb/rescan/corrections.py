"""Carry what the user corrected after an earlier scan over to a new one."""

from __future__ import annotations

from contextlib import suppress
from typing import Iterable, Iterator, Sequence

from ..axes.carriage_bodies import drawn_bodies
from ..axes.doubts import GRAVITY_DOUBTFUL, MOVING_SIDE_DOUBTFUL, doubt_findings, gravity_assumed
from ..axes.scan_record import DECLINED, MARKED, RecordedDoubt, identity_of
from ..axes.stacking import carriers_of
from ..errors import InputError
from ..parts.catalogue import plain_twins
from ..scan.found import Doubt, FoundBushing, ProposedAxis
from ..scan.machine import CARRIAGE, DRIVE, FRAME, LEFT_OUT, Link, Scan, doubts_of
from ..scene.bodies import bodies_in
from ..scene.instances import Instance
from ..scene.saved_parts import part_of
from ..scene.scene import Scene
from ..shapes.lines import as_tuple
from .earlier_axes import EarlierAxis, EarlierScan


def corrected_bodies(scene: Scene, old: EarlierAxis) -> Iterator[tuple[Instance, str]]:
    """Yield each body for which the axis's record has a correction, with that correction."""
    if old.record is None or old.changes is None:
        return
    has_any = any(entry.correction for entry in old.record.bodies)
    for body in bodies_in(part for part in scene.instances if part.host is None) if has_any else ():
        entry = old.changes.entry_of(body)
        if entry is not None and entry.correction:
            yield body, entry.correction


def marked_bodies(scene: Scene, earlier: Sequence[EarlierAxis]) -> list[Instance]:
    """Return the bodies that the user has marked as bushings. An earlier release did not record which those were."""
    marked = [body for old in earlier for body, correction in corrected_bodies(scene, old) if correction == MARKED]
    return marked + drawn_bodies(part for old in earlier if old.record is None for part in old.bushings if part.host)


def declined_bushings(scene: Scene, found: Scan, earlier: EarlierScan) -> list[FoundBushing]:
    """Return the bushings that the user unticked in an earlier scan, or has taken out of their axis since."""
    olds = [*earlier.axes.values(), *earlier.lost]
    bodies = {body for old in olds for body, correction in corrected_bodies(scene, old) if correction == DECLINED}
    in_an_axis = {part.key for old in olds for part in old.bushings}
    declined = []
    for proposal in found.axes:
        old = earlier.axes.get(proposal)
        scanned = {guide.name for guide in old.record.guides} if old is not None and old.record else set()
        for bushing in proposal.bushings:
            key, marker = earlier.key_of(bushing), earlier.markers.get(bushing)
            was_in_it = key and (key if marker is None else marker.Name) in scanned
            if key not in in_an_axis and (bushing.body in bodies or was_in_it):
                declined.append(bushing)
    return declined


def keep_way_up(found: Scan, earlier: EarlierScan) -> None:
    """Take the way up from the lowest of the earlier axes, since it is set once for the machine."""
    axes = [old.axis for old in earlier.axes.values() if old.axis.Gravity.Length]
    if not axes:
        return
    lowest = min(axes, key=lambda axis: len(carriers_of(axis)))
    up = as_tuple(lowest.Gravity * (-1 / lowest.Gravity.Length))
    is_open = any(finding.code == GRAVITY_DOUBTFUL for finding in doubt_findings(lowest))
    is_as_found = sum(a * b for a, b in zip(up, found.up)) > 1 - 1e-9
    if not is_open:  # a guess that is still in doubt gives way to the new one
        found.set_up(found.up if is_as_found else up)
        found.machine.is_up_given = gravity_assumed(found.up) not in lowest.Assumptions


def keep_moving_sides(found: Scan, earlier: EarlierScan) -> None:
    """Keep the moving side of each axis for which the user has set or confirmed it."""
    for proposal, old in sorted(earlier.axes.items(), key=lambda pair: len(carriers_of(pair[1].axis))):
        record = old.record
        is_answered = any(doubt.code == MOVING_SIDE_DOUBTFUL for doubt in _answered(old))
        if record is None or record.side_is_given or record.shafts_move != old.axis.ShaftsMove or is_answered:
            found.set_shafts_move(proposal, old.axis.ShaftsMove)


def keep_parts(earlier: EarlierScan) -> None:
    """Keep the catalogue part that the user chose for a bushing, unless the bushing now has another size."""
    for bushing, marker in earlier.markers.items():
        if isinstance(bushing, FoundBushing) and (marker.PartNumber != marker.ProposedPart or not marker.Assumptions):
            with suppress(InputError):  # a part number that no catalogue has is replaced
                part = part_of(marker)
                fitting = {each.name for each in (*bushing.choices, *plain_twins(bushing.part))}
                is_as_drawn = marker.isValid() and earlier.key_of(bushing) and part.bore == bushing.part.bore
                if part.name in fitting or is_as_drawn:
                    bushing.choose(part)
                    bushing.assumptions = []


def keep_placed_bodies(scene: Scene, found: Scan, earlier: EarlierScan) -> None:
    """Put the bodies that the user has placed back where they were put. The user's latest edits come last."""
    moves: dict[Instance, tuple[str, ProposedAxis | None]] = {}
    axes = [(proposal, old) for proposal, old in earlier.axes.items() if proposal in found.axes]
    for proposal, old in axes:
        for body, role in corrected_bodies(scene, old):
            if role in (FRAME, LEFT_OUT, CARRIAGE, DRIVE):
                moves[body] = role, proposal if role in (CARRIAGE, DRIVE) else None
    for proposal, old in axes:
        proposed = [*bodies_in(proposal.carriage), *(body for body, move in moves.items() if move[1] is proposal)]
        moves.update(dict.fromkeys(_taken_out(old, proposed), (FRAME, None)))
    for proposal, old in axes:
        # With no record, whatever the scan does not propose may have been added by the user.
        added = old.changes.listed_by_the_user if old.changes else set(old.carriage) - set(bodies_in(proposal.carriage))
        moves.update(dict.fromkeys((body for body in old.carriage if body in added), (CARRIAGE, proposal)))
    for role, axis in dict.fromkeys(moves.values()):
        with suppress(InputError):  # they have all become guides
            found.move([body for body in moves if moves[body] == (role, axis)], Link(role, role, [], axis))


def _taken_out(old: EarlierAxis, proposed: list[Instance]) -> list[Instance]:
    """Return the proposed bodies that the user has removed from the carriage since the last scan."""
    listed = set(old.carriage)
    return [body for body in proposed if body not in listed and old.changes and old.changes.was_taken_out(body)]


def keep_answers(scene: Scene, found: Scan, earlier: EarlierScan) -> None:
    """Drop each doubt that the user has answered before, if it is about the same parts."""
    for proposal, old in earlier.axes.items():
        answered = list(_answered(old))
        for doubt in doubts_of(proposal):
            new = as_recorded(scene, doubt)
            alike = (each for each in answered if each.code == new.code)
            if any(each.message == new.message or (new.identities and each[2] == new.identities) for each in alike):
                found.confirm(doubt)


def as_recorded(scene: Scene, doubt: Doubt) -> RecordedDoubt:
    """Return the doubt in the form in which an axis's record stores it."""
    return RecordedDoubt(doubt.code, doubt.message, sorted(identity_of(scene, body) for body in doubt.bodies))


def _answered(old: EarlierAxis) -> Iterable[RecordedDoubt]:
    standing = {finding.message for finding in doubt_findings(old.axis)}
    return [doubt for doubt in (old.record.doubts if old.record else ()) if doubt.message not in standing]
