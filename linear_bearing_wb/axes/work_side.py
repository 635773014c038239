"""Which axis carries the work, and what the check of the tool's axis leaves out on that account."""

from __future__ import annotations

from typing import Iterator

from .. import kinds
from ..calc.findings import INFO, WARNING, Finding
from ..calc.model import AxisModel
from ..freecad_types import Document, DocumentObject
from .guideway import guideway_of
from .stacking import axes_of, carriers_of, riders_of

PARALLEL = 0.99  # the cosine between two travels
FEWEST_AXES = 3  # fewer may be slides that have nothing to do with each other


def tool_and_work(doc: Document) -> tuple[DocumentObject, DocumentObject | None] | None:
    """Return the axes most likely to carry the tool and the work, or None if the axes do not form one machine.

    The tool is on an axis that carries no other: one with a tool point, else the top of the tallest stack. The work is
    on the only other such axis, if there is just one and its stack adds new directions.
    """
    stacks = [[axis, *carriers_of(axis)] for axis in axes_of(doc) if not riders_of(axis)]
    stacks.sort(key=lambda stack: (not stack[0].UseToolPoint, -len(stack)))
    if not stacks:
        return None
    tool = stacks[0]
    if len(stacks) == 2 and not any(_are_parallel(a, b) for a in tool for b in stacks[1] if b not in tool):
        return tool[0], stacks[1][0]
    return (tool[0], None) if len(tool) > 1 else None


def _are_parallel(one: DocumentObject, other: DocumentObject) -> bool:
    a, b = guideway_of(one).guides, guideway_of(other).guides
    return not (a and b) or abs(a[0].line.direction.dot(b[0].line.direction)) > PARALLEL


def work_side_findings(axis: DocumentObject, model: AxisModel) -> Iterator[Finding]:
    """Yield what is left out where a force on the tool also acts on work that rides on another axis."""
    doc = axis.Document
    if not (model.forces and axis.UseToolPoint) or len(axes_of(doc)) < FEWEST_AXES:
        return
    tool, work = tool_and_work(doc) or (None, None)
    if tool != axis or work is None:
        return
    if not any(kinds.kind_of(load) == kinds.LOAD for load in work.Loads):
        message = (
            f"The work seems to ride on {work.Label}, which has no force on it, so its bearings and its drive are "
            f"checked without the cut. Add the opposite force to {work.Label}."
        )
        yield Finding("work_not_loaded", WARNING, axis.Label, message, axis.Name)
    if model.requirements.max_displacement:
        message = (
            f"The limit on the tool's movement covers the tool's side only. The cut also moves the work on "
            f"{work.Label}. The map of the tool error adds up both sides."
        )
        yield Finding("work_side_left_out", INFO, axis.Label, message, axis.Name)
