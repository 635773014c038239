"""Write down what a scan saw around each axis that it has made or updated."""

from __future__ import annotations

from typing import Iterator

from ..axes.carriage_bodies import drawn_bodies, gaps_to_guides, moving_bodies
from ..axes.datum import base_placement, carriage_placement
from ..axes.guideway import Guideway, guideway_of
from ..axes.scan_changes import NEW_BODY_REACH
from ..axes.scan_record import (
    DECLINED,
    DRIVING,
    MARKED,
    MOVING,
    STANDING,
    RecordedBody,
    RecordedGuide,
    ScanRecord,
    as_numbers,
    identity_of,
    reference_name,
)
from ..freecad_types import DocumentObject, Json
from ..rescan.corrections import as_recorded
from ..rescan.earlier_axes import guide_name
from ..rescan.scanning import DocumentScan
from ..scan.found import ProposedAxis
from ..scene.bodies import bodies_in, bodies_near
from ..scene.instances import Instance
from ..scene.members import Reference
from ..scene.scene import scene_of
from ..shapes.boxes import Box
from ..shapes.fingerprint import fingerprint_of
from ..shapes.lines import Line


def record_scan(
    found: DocumentScan,
    proposal: ProposedAxis,
    made: dict[ProposedAxis, DocumentObject],
    listed: list[Reference],
    settings: dict[str, Json],
) -> ScanRecord:
    """Return the record for the axis that was made of `proposal`.

    `listed` are the entries that the scan made in its carriage, and `settings` those that it chose.
    """
    axis = made[proposal]
    guideway = guideway_of(axis)
    tree = next((tree for tree in found.machine.trees if proposal in tree), [proposal])
    return ScanRecord(
        axis_id=axis.ID,
        machine=min(made[each].ID for each in tree if each in made),
        direction=_rounded(proposal.shafts[0].line.direction),
        carriage_placement=as_numbers(carriage_placement(axis, guideway)),
        base_placement=as_numbers(base_placement(axis, guideway)),
        shafts_move=proposal.shafts_move,
        side_is_given=proposal in found.sides_given,
        settings=settings,
        assumptions=found.assumptions_of(proposal),
        unchecked=found.problems,
        bodies=list(_bodies(found, proposal, guideway, listed)),
        guides=list(_guides(found, proposal, guideway)),
        doubts=[as_recorded(scene_of(found.doc), doubt) for doubt in found.raised.get(proposal, ())],
    )


def _rounded(values: Json) -> list[float]:
    return [round(value, 3) + 0.0 for value in values]


def _guides(found: DocumentScan, proposal: ProposedAxis, guideway: Guideway) -> Iterator[RecordedGuide]:
    old = found.earlier.axes.get(proposal)
    proposed = {found.earlier.key_of(bushing) for bushing in proposal.bushings}
    added = {part.key for part in old.added_bushings()} - proposed if old else set()
    for part in (bushing for bushing in guideway.bushings if bushing.key not in added):
        yield RecordedGuide(guide_name(part), True, _rounded(part.placement.Base))
    on_rails = {shaft.body for shaft in proposal.shafts if shaft.is_on_rail}
    for part in guideway.shafts_and_rails:
        length = part.source.Length.Value
        centre = _rounded(Line.of(part.placement).at(length / 2))
        yield RecordedGuide(guide_name(part), False, centre, round(length, 3), drawn_bodies([part])[0] in on_rails)


def _bodies(
    found: DocumentScan, proposal: ProposedAxis, guideway: Guideway, listed: list[Reference]
) -> Iterator[RecordedBody]:
    scene = scene_of(found.doc)
    guides, others = moving_bodies(guideway)
    gaps, corrections = gaps_to_guides(guides, others), _corrections(found, proposal)
    listed_as = {body: reference_name(entry) for entry in listed for body in bodies_in(scene.under(*entry))}
    around = [body for body in bodies_near(scene, _reach(proposal), NEW_BODY_REACH) if body.host is None]
    roles = dict.fromkeys((*guides, *others), MOVING)
    for role, bodies in (
        (DRIVING, [body for drive in proposal.drives for body in bodies_in(drive.bodies)]),
        (STANDING, [*corrections, *around]),
    ):
        roles.update({body: role for body in bodies if body not in roles})
    for body, role in roles.items():
        yield RecordedBody(
            identity_of(scene, body),
            role,
            _rounded(fingerprint_of(body, body.placement)),
            [round(value, 1) for value in body.box],
            "" if role == STANDING else body.name,
            round(gaps.get(body, 0.0), 2),
            listed_as.get(body, ""),
            corrections.get(body, ""),
        )


def _corrections(found: DocumentScan, proposal: ProposedAxis) -> dict[Instance, str]:
    """Return the user's corrections for this axis, by body.

    What the user put on another axis is left to that axis's record.
    """
    corrections = dict.fromkeys(found.marked, MARKED)
    for link in found.links if found.placed else ():
        if link.axis is None or link.axis is proposal:
            corrections.update({body: link.role for body in link.bodies if body in found.placed})
    bushings = (bushing for shaft in (*found.shafts, *found.rails) for bushing in shaft.bushings)
    corrections.update({bushing.body: DECLINED for bushing in bushings if bushing in found.declined})
    return corrections


def _reach(proposal: ProposedAxis) -> Box:
    """Return a box around the guides and all places to which this axis, or one under it, can take the carriage."""
    bodies = [*proposal.carriage, *(guide.body for guide in (*proposal.shafts, *proposal.bushings))]
    box = Box.around(*(corner for body in bodies for corner in (body.box[:3], body.box[3:])))
    axis: ProposedAxis | None = proposal
    while axis is not None:
        shaft = max(axis.shafts, key=lambda each: each.length)
        places = [shaft.line.along(bushing.placement.Base) for bushing in axis.bushings] or [0.0]
        sign = -1 if axis.shafts_move else 1
        steps = [shaft.line.direction * (sign * mm) for mm in (0.0, -min(places), shaft.length - max(places))]
        box = Box.around(*([a + b for a, b in zip(corner, step)] for corner in (box[:3], box[3:]) for step in steps))
        axis = axis.rides_on
    return box
