"""Make the markers of a scan's guides, or point those of an earlier scan at the geometry as it is now."""

from __future__ import annotations

from typing import Iterable

from ..axes.stacking import axes_of
from ..freecad_types import Document, DocumentObject
from ..rescan.earlier_axes import EarlierScan, is_a_marker
from ..scan.found import Found, FoundBushing, FoundRail, FoundShaft
from ..scene.bodies import BodyPiece, bodies_of_marker, shells_of, whole_of
from ..scene.instances import Instance
from ..scene.members import references_in
from ..scene.scene import scene_of
from ..shapes.fingerprint import SAME_WITHIN
from .adopted import AdoptedBushing, AdoptedRail, AdoptedShaft, Marker
from .base.catalogue_part import carry

GROUP = "AdoptedParts"


def mark_guides(doc: Document, guides: Iterable[Found], earlier: EarlierScan) -> dict[Found, DocumentObject]:
    """Return a marker for each of the guides that is the user's own geometry."""
    markers, new = {}, []
    was_on_rail = _were_on_rails(earlier)
    drawn = [guide for guide in dict.fromkeys(guides) if not guide.is_ours]
    # The scene is asked first, since it is read again after each change to a marker.
    keys = {guide: earlier.key_of(guide) for guide in drawn}
    scene = scene_of(doc)
    current = [guide for guide in drawn if keys[guide] and _stands_for(scene.by_key[keys[guide]], guide)]
    for found in drawn:
        marker = earlier.markers.get(found)
        if marker is None:
            marker = _marker_class(found).create(doc)
            new.append(marker)
            was_on_rail[marker.Name] = False
        if marker in new or not keys[found]:
            marker.Label = f"{'Rail' if isinstance(found, FoundRail) else _marker_class(found).KIND} {found.name}"
        if found not in current:
            _point_at(marker, found)
            _describe(marker, found, was_on_rail.get(marker.Name))
        markers[found] = marker
    if new:
        _group(doc).addObjects(new)
    _recompute([marker for found, marker in markers.items() if found not in current])
    if markers and doc.getObject(GROUP) is not None:
        _group(doc).purgeTouched()
    return markers


def _were_on_rails(earlier: EarlierScan) -> dict[str, bool]:
    """Return whether the earlier scan found each guide on a support rail, by the name of its marker."""
    records = (old.record for old in earlier.axes.values() if old.record)
    return {guide.name: guide.is_on_rail for record in records for guide in record.guides}


def _marker_class(found: Found) -> type[Marker]:
    if isinstance(found, FoundRail):
        return AdoptedRail
    return AdoptedShaft if isinstance(found, FoundShaft) else AdoptedBushing


def _recompute(markers: list[DocumentObject]) -> None:
    """Recompute only these markers. Recomputing the document would also rebuild the features of an old file."""
    for marker in markers:
        marker.recompute()
        marker.purgeTouched()


def remove_spare_markers(doc: Document, former: Iterable[DocumentObject], kept: Iterable[DocumentObject]) -> None:
    """Delete the `former` markers that are not `kept`, and any whose geometry is gone, unless an axis lists them."""
    scene = scene_of(doc)
    lost = [obj for obj in doc.findObjects("App::FeaturePython") if is_a_marker(obj) and not scene.under(obj)]
    listed = {obj for axis in axes_of(doc) for obj, _ in references_in(axis.Bushings)}.union(kept)
    for marker in dict.fromkeys((*former, *lost)):
        if marker not in listed:
            doc.removeObject(marker.Name)


def _group(doc: Document) -> DocumentObject:
    group = doc.getObject(GROUP)
    if group is None:
        group = doc.addObject("App::DocumentObjectGroup", GROUP)
        group.Label = "Adopted parts"
    return group


def _stands_for(part: Instance, found: Found) -> bool:
    """Return whether the marker, which is `part` in the scene, already agrees with what the scan has found."""
    marker = part.source
    if not marker.isValid() or part.host is None or getattr(marker.Proxy, "measured", None) is not part.host.geometry:
        return False
    if isinstance(found, (FoundRail, FoundBushing)):
        has_its_size = marker.PartNumber == found.part.name
    else:
        has_its_size = isinstance(found, FoundShaft) and (marker.Diameter.Value, marker.OnRail) == (
            found.diameter,
            found.is_on_rail,
        )
    own = {body for body in found.own_bodies if whole_of(body) is part.host}
    is_in_place = (part.placement.Base - found.placement.Base).Length < SAME_WITHIN
    return bool(
        has_its_size and is_in_place and marker.Assumptions == found.assumptions and own == set(bodies_of_marker(part))
    )


def _point_at(marker: DocumentObject, found: Found) -> None:
    """Make the marker refer to the found geometry. Its shells and solids are counted in the whole object."""
    host = whole_of(found.instance)
    marker.Source = host.root, [host.subname]
    marker.SourcePlacement = host.placement.inverse().multiply(found.placement)
    marker.Assumptions = found.assumptions
    own = [body for body in found.own_bodies if whole_of(body) is host]
    marker.SourceBodies = [shell for body in own for shell in shells_of(body)]
    solids = (body.geometry.solid if isinstance(body, BodyPiece) else 0 for body in own)
    marker.SourceSolids = [solid for solid in solids if solid >= 0]
    marker.SourceShell = shells_of(found.instance)[found.shell] if found.shell >= 0 else -1
    marker.SourceShells = host.local_shape.countElement("Shell")


def _describe(marker: DocumentObject, found: Found, was_on_rail: bool | None) -> None:
    """Write the found part or size into the marker. What the user has set on an earlier marker stays."""
    if isinstance(found, (FoundRail, FoundBushing)) and marker.PartNumber != found.part.name:
        carry(marker, found.part)
    if isinstance(found, FoundBushing):
        marker.ProposedPart, marker.SourceShare, marker.SourceLength = found.part.name, list(found.share), 0.0
    elif isinstance(found, FoundShaft) and not isinstance(found, FoundRail):
        marker.Diameter, marker.Length, marker.Bore = found.diameter, found.length, found.bore
        if was_on_rail is not None and found.is_on_rail != was_on_rail:
            marker.OnRail = found.is_on_rail
