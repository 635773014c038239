"""The axes' results as the document stands."""

from __future__ import annotations

from ...axes.reader import Reading, read_axis
from ...freecad_types import DocumentObject
from ...scene.scene import scene_of


def reading_of(axis: DocumentObject) -> Reading:
    """The last check's, unless something has changed since. Changes nothing."""
    reading: Reading | None = getattr(axis.Proxy, "reading", None)
    if reading is None or reading.revision != scene_of(axis.Document).revision or "Touched" in axis.State:
        return read_axis(axis)
    return reading
