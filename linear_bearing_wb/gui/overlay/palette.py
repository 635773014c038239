"""The colours of a scan's links: Okabe and Ito's, made to be told apart with any kind of colour blindness."""

from __future__ import annotations

from ...scan.machine import CARRIAGE, DRIVE, Link, Scan

CARRIAGE_COLOURS = ("#e69f00", "#56b4e9", "#009e73", "#f0e442", "#0072b2", "#d55e00")
DRIVE_COLOUR, GUIDE_COLOUR, FRAME_COLOUR, MARKED_COLOUR = "#cc79a7", "#4a4f57", "#c4c6cc", "#ff1f1f"


def colour_of(found: Scan, link: Link) -> str:
    """Return the colour of one rigid group of a scan: a carriage, a drive or the frame."""
    if link.role == CARRIAGE and link.axis is not None:
        return CARRIAGE_COLOURS[found.axes.index(link.axis) % len(CARRIAGE_COLOURS)]
    return DRIVE_COLOUR if link.role == DRIVE else FRAME_COLOUR
