"""Edits since the last scan that the check cannot follow by itself.

The check weighs the listed parts and measures the guides and supports as they are now. It does not work out again
what moves with what. So it warns where an edit could change that: a new body near the carriage, a moving part that has
come loose, a moving and a standing part that have met, or a belt or screw that has changed.
"""

from __future__ import annotations

from typing import Iterable

from ..calc.findings import WARNING, Finding
from ..freecad_types import DocumentObject
from ..shapes.boxes import Box
from ..shapes.tolerances import SCREW_PLAY
from .guideway import Guideway
from .scan_changes import NEW_BODY_REACH, SCAN_OUT_OF_DATE, ScanChanges
from .scan_record import (
    record_of,
)

_MOST_NAMED = 3


def out_of_date_findings(axis: DocumentObject, guideway: Guideway) -> list[Finding]:
    """Return a warning for each kind of edit since the scan that the figures may not show."""
    record = record_of(axis)
    if record is None or not guideway.guides:
        return []
    changes = ScanChanges(axis, guideway, record)
    faults = (
        (changes.new_bodies(), "New at the carriage or its guides, and not weighed"),
        (changes.loose_bodies(), "No longer joined to the carriage, but still weighed with it"),
        (changes.met_bodies(), "Changed where the carriage meets a part that stands still"),
    )
    listed = [([body.name for body in bodies], bodies[0].key, text) for bodies, text in faults if bodies]
    if drives := changes.changed_drives():
        listed.append((drives, axis.Name, "Changed or gone, so the drive may act at another point"))
    return [
        Finding(
            SCAN_OUT_OF_DATE,
            WARNING,
            axis.Label,
            f"The scan of {axis.Label} is out of date. {text}: {some_of(names)}. Scan the model again.",
            key,
        )
        for names, key, text in listed
    ]


def scanned_region(axis: DocumentObject, guideway: Guideway) -> list[Box]:
    """Return the boxes in which an edit may put the axis's scan out of date."""
    if record_of(axis) is None:
        return []
    corners = [corner for part in guideway.moving for corner in (part.box[:3], part.box[3:])]
    runs = [part.box.grown(SCREW_PLAY) for part in (*guideway.shafts, *(rail.instance for rail in guideway.rails))]
    # A belt or a screw runs past the carriage, but its pulleys and its motor lie at the ends of the guides.
    return (
        [Box.around(*corners, *(box[:3] for box in runs), *(box[3:] for box in runs)).grown(NEW_BODY_REACH)]
        if corners
        else runs
    )


def some_of(names: Iterable[str]) -> str:
    """Return the first few names, and how many more there are."""
    listed = list(dict.fromkeys(names))
    more = len(listed) - _MOST_NAMED
    return ", ".join(listed[:_MOST_NAMED]) + (f" and {more} more" if more > 0 else "")
