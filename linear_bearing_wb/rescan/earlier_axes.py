"""Which of a new scan's axes and guides the document has already, from an earlier scan."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import Iterable, Sequence, TypeVar

import FreeCAD as App

from .. import kinds
from ..axes.carriage_bodies import drawn_bodies
from ..axes.doubts import is_scanned
from ..axes.guideway import guideway_of
from ..axes.scan_changes import ScanChanges
from ..axes.scan_record import ScanRecord, record_of
from ..axes.stacking import axes_of
from ..freecad_types import Document, DocumentObject, Vector
from ..scan.found import Found, FoundRail, FoundShaft, ProposedAxis
from ..scene.bodies import bodies_in, whole_of
from ..scene.copies import original_of
from ..scene.instances import Instance
from ..scene.members import references_in
from ..scene.roles import BOUGHT_KINDS
from ..scene.scene import scene_of

_One = TypeVar("_One")
_Other = TypeVar("_Other")
_PARALLEL = 0.99  # the cosine between two travels


@dataclass(eq=False)
class EarlierAxis:
    """This is an axis that an earlier scan made, as it stands before it is updated."""

    axis: DocumentObject
    record: ScanRecord | None
    changes: ScanChanges | None
    bushings: list[Instance]
    carriage: list[Instance]  # its bodies

    def markers(self) -> list[DocumentObject]:
        """Return the markers of its bushings, shafts and rails, also those whose geometry is gone."""
        doc, guideway = self.axis.Document, guideway_of(self.axis)
        listed = [obj for obj, _ in references_in(self.axis.Bushings)]
        running = [part.source for part in guideway.shafts_and_rails]
        is_own = self.record is not None and self.record.axis_id == self.axis.ID
        recorded = [doc.getObject(guide.name) for guide in self.record.guides] if self.record and is_own else []
        return [
            obj for obj in dict.fromkeys((*listed, *running, *recorded)) if is_a_marker(obj) and obj.Document == doc
        ]

    def added_bushings(self) -> list[Instance]:
        """Return the bushings that the user has put into the axis since the scan."""
        if self.record is None or self.record.axis_id != self.axis.ID:
            return []
        scanned = {guide.name for guide in self.record.guides}
        return [part for part in self.bushings if guide_name(part) not in scanned]

    def last_centre(self, marker: DocumentObject) -> Vector:
        """Return where the scan saw the marker's guide, or the origin if that is not known."""
        guides = self.record.guides if self.record else ()
        return next((App.Vector(*guide.centre) for guide in guides if guide.name == marker.Name), App.Vector())


@dataclass
class EarlierScan:
    """This pairs the axes and guides of a new scan with those that the document already has."""

    axes: dict[ProposedAxis, EarlierAxis] = field(default_factory=dict)
    markers: dict[Found, DocumentObject] = field(default_factory=dict)
    lost: list[EarlierAxis] = field(default_factory=list)  # those whose guides the new scan has not found

    def key_of(self, guide: Found) -> str:
        """Return the scene's key of the catalogue part or the marker that stands for a guide, or "" if none does."""
        marker = self.markers.get(guide)
        parts = [] if marker is None else scene_of(marker.Document).under(marker)
        return guide.instance.key if guide.is_ours else parts[0].key if parts else ""


def is_a_marker(obj: DocumentObject | None) -> bool:
    """Say whether the object is an adopted bushing, shaft or rail."""
    return obj is not None and kinds.kind_of(obj) in BOUGHT_KINDS and hasattr(obj, "SourcePlacement")


def guide_name(part: Instance) -> str:
    """Return the name under which a record stores this guide."""
    return part.key if part.host is None else str(part.source.Name)


def centre_of(guide: Found) -> Vector:
    """Return the middle of a bushing, shaft or rail, in the world."""
    return guide.center if isinstance(guide, FoundShaft) else guide.placement.Base


def earlier_axes(doc: Document) -> list[EarlierAxis]:
    """Return the axes that a new scan may update. One that was made by hand, or is a linked copy, is left alone."""
    found = []
    for axis in axes_of(doc):
        guideway, record = guideway_of(axis), record_of(axis)
        if (record is not None or is_scanned(axis)) and original_of(axis) is None:
            changes = None if record is None else ScanChanges(axis, guideway, record)
            found.append(EarlierAxis(axis, record, changes, guideway.bushings, drawn_bodies(guideway.carriage)))
    return found


def line_up(doc: Document, earlier: Sequence[EarlierAxis], proposals: Sequence[ProposedAxis]) -> EarlierScan:
    """Pair the guides with their markers, and the proposed axes with the earlier ones."""
    guides: list[Found] = [*dict.fromkeys(each for axis in proposals for each in (*axis.shafts, *axis.bushings))]
    lined_up = EarlierScan(markers=_markers_on_the_same_geometry(doc, guides))
    likeness = ((_likeness(lined_up, new, old), new, old) for new in proposals for old in earlier)
    lined_up.axes = _best_pairs((score, new, old) for score, new, old in likeness if score is not None)
    lined_up.lost = [old for old in earlier if old not in lined_up.axes.values()]
    for proposal, old in lined_up.axes.items():
        # A guide that was imported again takes the marker of the one that it replaces, with all that was set on it.
        own: list[Found] = [*proposal.shafts, *proposal.bushings]
        spare = [marker for marker in old.markers() if marker not in lined_up.markers.values()]
        pairs = (
            ((-(centre_of(guide) - old.last_centre(marker)).Length,), guide, marker)
            for guide in own
            for marker in spare
            if not guide.is_ours and guide not in lined_up.markers and _kind_of(guide) == kinds.kind_of(marker)
        )
        lined_up.markers.update(_best_pairs(pairs))
    return lined_up


def _kind_of(guide: Found) -> str:
    return (
        kinds.SUPPORT
        if isinstance(guide, FoundRail)
        else kinds.SHAFT
        if isinstance(guide, FoundShaft)
        else kinds.BUSHING
    )


def _markers_on_the_same_geometry(doc: Document, guides: Sequence[Found]) -> dict[Found, DocumentObject]:
    scene = scene_of(doc)
    pairs = (
        ((-(marker.placement.Base - guide.placement.Base).Length,), guide, marker.source)
        for guide in guides
        if not guide.is_ours
        for marker in scene.adopted_from(whole_of(guide.instance))
        if marker.kind == _kind_of(guide) and not scene.tree.leaves[marker.key].in_copy
    )
    return _best_pairs(pairs)


def _likeness(lined_up: EarlierScan, new: ProposedAxis, old: EarlierAxis) -> tuple[float, ...] | None:
    """Return a score for how likely a proposed axis is this earlier one, or None if it cannot be.

    Shared bushings count first, then shared bodies, and last the position.
    """
    keys = {part.key for part in old.bushings}
    bushings = sum(lined_up.key_of(bushing) in keys for bushing in new.bushings)
    if keys and not bushings:
        return None
    bodies = len(set(old.carriage).intersection(bodies_in(new.carriage)))
    if old.record is None:
        return (bushings, bodies, 0.0) if bushings or bodies else None
    line = new.shafts[0].line
    if not bushings and abs(line.direction.dot(App.Vector(*old.record.direction))) < _PARALLEL:
        return None
    then, now = [guide.centre for guide in old.record.guides], [*map(centre_of, (*new.shafts, *new.bushings))]
    return bushings, bodies, -sum(min(math.dist(at, tuple(other)) for other in now) for at in then)


def _best_pairs(scored: Iterable[tuple[tuple[float, ...], _One, _Other]]) -> dict[_One, _Other]:
    """Return the pairs with the highest scores, using no member twice."""
    pairs: dict[_One, _Other] = {}
    taken: set[_Other] = set()
    for _, one, other in sorted(scored, key=lambda entry: entry[0], reverse=True):
        if one not in pairs and other not in taken:
            pairs[one] = other
            taken.add(other)
    return pairs
