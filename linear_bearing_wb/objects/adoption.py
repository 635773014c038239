"""Turn what a scan found into axes that can be checked. None of the user's geometry changes."""

from __future__ import annotations

from typing import Iterator

import FreeCAD as App

from ..axes import doubts
from ..calc.choices import STANDARD_GRAVITY
from ..errors import InputError
from ..freecad_types import Document, DocumentObject
from ..scan.found import Found, FoundBushing, FoundRail, FoundShaft, ProposedAxis
from ..scan.machine import Scan, doubts_of
from ..scan.scanning import scan
from ..scene.bodies import Piece, gathered, shells_of, whole_of
from ..scene.instances import Instance
from ..scene.members import Reference, references_in
from .adopted import AdoptedBushing, AdoptedRail, AdoptedShaft
from .axis import add_axis, require_axis
from .base.catalogue_part import carry
from .base.original import follow_originals
from .base.undo import transaction
from .upkeep import refresh

GROUP = "AdoptedParts"


def adopt(doc: Document, found: Scan | None = None) -> list[DocumentObject]:
    """Make an axis for each that the scan proposes, as one undo step. Without `found`, scan first."""
    found = found or scan(doc)
    proposals = [axis for axis in found.axes if axis.bushings]
    with transaction(doc, "Adopt machine"):
        markers: dict[Found, DocumentObject] = {}
        for proposal in proposals:
            for each in (*proposal.shafts, *proposal.bushings):
                if not each.is_ours and each not in markers:
                    markers[each] = _marker(doc, each)
        if markers:
            _group(doc).addObjects(list(markers.values()))
            _group(doc).purgeTouched()
        # Recomputing the document would rebuild an old file's own features too.
        for marker in markers.values():
            marker.Proxy.execute(marker)
            marker.purgeTouched()
        axes = [_axis(doc, found, proposal, markers) for proposal in proposals]
        _stack(found, dict(zip(proposals, axes)))
        axes = follow_originals(doc, axes)
        refresh(doc)
    return axes


def confirm(axis: DocumentObject, code: str | None = None) -> None:
    """Say that the scan's guess is right, so that the axis no longer warns of it. Without `code`, all its guesses."""
    if code is not None and code not in doubts.CODES:
        raise InputError(f"A scan's doubt is one of {', '.join(doubts.CODES)}, not {code!r}.")
    with transaction(require_axis(axis).Document, "Confirm scan"):
        axis.Doubts = doubts.without(axis, doubts.CODES if code is None else [code])
        refresh(axis.Document)


def _group(doc: Document) -> DocumentObject:
    group = doc.getObject(GROUP)
    if group is None:
        group = doc.addObject("App::DocumentObjectGroup", GROUP)
        group.Label = "Adopted parts"
    return group


def _reference(instance: Instance) -> Reference:
    return instance.root, instance.subname


def _marker(doc: Document, found: Found) -> DocumentObject:
    """It points at the whole object, and counts shells and solids in that."""
    host = whole_of(found.instance)
    is_rail = isinstance(found, FoundRail)
    marker = (AdoptedRail if is_rail else AdoptedShaft if isinstance(found, FoundShaft) else AdoptedBushing).create(doc)
    marker.Label = f"{'Rail' if is_rail else marker.LinearBearingType} {found.name}"
    marker.Source = host.root, [host.subname]
    marker.SourcePlacement = host.placement.inverse().multiply(found.placement)
    marker.Assumptions = found.assumptions
    own = [body for body in found.own_bodies if whole_of(body) is host]
    marker.SourceBodies = [shell for body in own for shell in shells_of(body)]
    solids = (body.geometry.solid if isinstance(body, Piece) else 0 for body in own)
    marker.SourceSolids = [solid for solid in solids if solid >= 0]
    marker.SourceShell = shells_of(found.instance)[found.shell] if found.shell >= 0 else -1
    marker.SourceShells = host.local_shape.countElement("Shell")
    if isinstance(found, FoundRail):
        carry(marker, found.part)
    elif isinstance(found, FoundShaft):
        marker.Diameter, marker.Length, marker.Bore = found.diameter, found.length, found.bore
        marker.OnRail = found.is_on_rail
    elif isinstance(found, FoundBushing):
        carry(marker, found.part)
        marker.ProposedPart, marker.SourceShare = found.part.name, list(found.share)
    return marker


def _axis(doc: Document, found: Scan, proposal: ProposedAxis, markers: dict[Found, DocumentObject]) -> DocumentObject:
    axis = add_axis(
        doc,
        [markers.get(bushing) or _reference(bushing.instance) for bushing in proposal.bushings],
        map(_reference, gathered(proposal.carriage)),
        shafts_move=proposal.shafts_move,
        gravity=App.Vector() - App.Vector(*found.up) * STANDARD_GRAVITY,
        drive_at=[drive.at for drive in proposal.drives] or None,
        drive_kind=next((drive.kind for drive in proposal.drives), None),
        estimate_masses=True,
    )
    axis.Label, axis.Assumptions = proposal.name, list(dict.fromkeys(found.assumptions_of(proposal)))
    return axis


def _stack(found: Scan, made: dict[ProposedAxis, DocumentObject]) -> None:
    """List each axis in the carriage that it rides on. One that the user left out is still weighed there, as parts."""

    def made_for(proposal: ProposedAxis) -> DocumentObject | None:
        """A program may have handed back a changed copy of the proposal."""
        same = (axis for other, axis in made.items() if not set(other.bushings).isdisjoint(proposal.bushings))
        return next(same, None) or found.machine.adopted.get(proposal)

    def riding_on(axis: DocumentObject, carrier: ProposedAxis) -> Iterator[Reference]:
        for rider in (each for each in found.machine.axes if each.rides_on is carrier):
            if made_for(rider) is None:
                guides: list[Found] = [*rider.shafts, *rider.bushings]
                yield from map(_reference, gathered([*rider.carriage, *(guide.body for guide in guides)]))
                yield from riding_on(axis, rider)
            elif made_for(rider) != axis:
                yield made_for(rider), ""

    for carrier in found.machine.axes:
        axis = made_for(carrier)
        riders = list(riding_on(axis, carrier)) if axis in made.values() else []
        if axis is not None and riders:
            axis.Carriage = list(dict.fromkeys((*references_in(axis.Carriage), *riders)))
    for proposal, axis in made.items():
        axis.Doubts = [doubts.record(axis, doubt.code, doubt.message, doubt.cure) for doubt in doubts_of(proposal)]
