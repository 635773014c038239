"""Size and Compare for an axis of a document. Neither changes anything."""

from __future__ import annotations

from typing import Iterable

from ..axes.reader import read_axis
from ..calc.sizing import compare as comparing
from ..calc.sizing import search as sizing
from ..freecad_types import DocumentObject
from .axis import require_axis
from .sizing.refitters import refitter_of


def size(
    axis: DocumentObject, series: str | Iterable[str] | None = None, *, progress: sizing.Progress | None = None
) -> sizing.Sizing:
    """Return the parts that meet the axis's requirements, the best choice first. Changes nothing."""
    return sizing.size(read_axis(require_axis(axis)).result, series, progress, refitter_of(axis))


def compare(axis: DocumentObject) -> comparing.Comparison:
    """Return the axis's figures under each of the changes that a designer would try. Changes nothing."""
    return comparing.compare(read_axis(require_axis(axis)).result, refitter_of(axis))
