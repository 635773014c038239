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
    """Find the catalogue parts that meet the axis's requirements. Nothing changes.

    Args:
        axis: The axis.
        series: The name of a series, or several, to limit the search to.
        progress: A function that is called with the number of steps done and their total.

    Returns:
        The candidates, the best first. Each can be given to `plan_size` and `apply_size`.

    Raises:
        InputError: If `axis` is not an axis or cannot be checked, or if a series is unknown.
    """
    return sizing.size(read_axis(require_axis(axis)).result, series, progress, refitter_of(axis))


def compare(axis: DocumentObject) -> comparing.Comparison:
    """Calculate the axis's figures under each of the changes that a designer would try. Nothing changes.

    Args:
        axis: The axis.

    Returns:
        One row for each change. A row can be given to `plan_change` and `apply_change`.

    Raises:
        InputError: If `axis` is not an axis, or cannot be checked.
    """
    return comparing.compare(read_axis(require_axis(axis)).result, refitter_of(axis))
