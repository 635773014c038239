"""Size and Compare for an axis of a document. Neither changes anything."""

from __future__ import annotations

from typing import Iterable

from ..axes.reader import read_axis
from ..calc.sizing import compare as comparing
from ..calc.sizing import search as sizing
from ..freecad_types import DocumentObject
from .axis import require_axis
from .slide.refit import slide_of


def size(
    axis: DocumentObject, series: str | Iterable[str] | None = None, *, progress: sizing.Progress | None = None
) -> sizing.Sizing:
    """Return the parts that meet the axis's requirements, the best choice first. Changes nothing."""
    result, slide = read_axis(require_axis(axis)).result, slide_of(axis)
    return sizing.size(result, series, progress, slide.with_part if slide else None)


def compare(axis: DocumentObject) -> comparing.Comparison:
    """Return the axis's figures under each of the changes that a designer would try. Changes nothing."""
    result, slide = read_axis(require_axis(axis)).result, slide_of(axis)
    return comparing.compare(result, slide.with_part if slide else None)
