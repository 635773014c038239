"""Turn what a scan found into axes that can be checked. None of the user's geometry changes."""

from __future__ import annotations

from typing import Any

from ..scan.found import Found, FoundBushing, FoundShaft, ProposedAxis, Scan
from ..scan.scanning import scan
from ..scene.instances import Instance
from ..scene.members import Reference
from .adopted import AdoptedBushing, AdoptedShaft
from .axis import add_axis
from .base.catalogue_part import carry
from .base.undo import transaction
from .upkeep import refresh

GROUP = "AdoptedParts"


def adopt(doc: Any, found: Scan | None = None) -> list[Any]:
    """Make an axis for each that the scan proposes, as one undo step. Without `found`, scan first."""
    found = found or scan(doc)
    proposals = [axis for axis in found.axes if axis.bushings]
    with transaction(doc, "Adopt machine"):
        markers: dict[Found, Any] = {}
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
        axes = [_axis(doc, proposal, markers) for proposal in proposals]
        refresh(doc)
    return axes


def _group(doc: Any) -> Any:
    group = doc.getObject(GROUP)
    if group is None:
        group = doc.addObject("App::DocumentObjectGroup", GROUP)
        group.Label = "Adopted parts"
    return group


def _reference(instance: Instance) -> Reference:
    return instance.root, instance.subname


def _marker(doc: Any, found: Found) -> Any:
    host = found.instance
    marker = (AdoptedShaft if isinstance(found, FoundShaft) else AdoptedBushing).create(doc)
    marker.Label = f"{marker.LinearBearingType} {found.name}"
    marker.Source = host.root, [host.subname]
    marker.SourcePlacement = host.placement.inverse().multiply(found.placement)
    marker.SourceSolids, marker.Assumptions = list(found.solids), found.assumptions
    marker.SourceShell, marker.SourceShells = found.shell, host.local_shape.countElement("Shell")
    if isinstance(found, FoundShaft):
        marker.Diameter, marker.Length, marker.Bore = found.diameter, found.length, found.bore
        marker.OnRail = found.is_on_rail
    elif isinstance(found, FoundBushing):
        carry(marker, found.part)
        marker.ProposedPart, marker.SourceShare = found.part.name, list(found.share)
    return marker


def _axis(doc: Any, proposal: ProposedAxis, markers: dict[Found, Any]) -> Any:
    bushings = [markers.get(bushing) or _reference(bushing.instance) for bushing in proposal.bushings]
    axis = add_axis(doc, bushings, map(_reference, proposal.carriage), shafts_move=proposal.shafts_move)
    axis.Label, axis.Assumptions = proposal.name, list(dict.fromkeys(proposal.assumptions))
    return axis
