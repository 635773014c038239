"""The axes' results as the document stands."""

from __future__ import annotations

from ...axes.reader import AxisReading, read_axis
from ...axes.stacking import axes_of
from ...calc.result import AxisResult
from ...freecad_types import Document, DocumentObject
from ...scene.scene import scene_of


def reading_of(axis: DocumentObject) -> AxisReading:
    """Return the axis's last check, or a new one if something has changed since. The document does not change."""
    reading: AxisReading | None = getattr(axis.Proxy, "reading", None)
    if reading is None or reading.revision != scene_of(axis.Document).revision or "Touched" in axis.State:
        return read_axis(axis)
    return reading


def results_in(doc: Document) -> list[AxisResult]:
    """Return the present result of every axis in a document."""
    return [reading_of(axis).result for axis in axes_of(doc)]
