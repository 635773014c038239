"""A document's axes as one machine."""

from __future__ import annotations

from ..calc.structure import error_map as maps
from ..calc.structure.error_map import ErrorMap
from ..errors import InputError
from ..freecad_types import Document, DocumentObject
from .guideway import guideway_of
from .reader import read_axis
from .settings import settings_of
from .stacking import axes_of, carriers_of, riders_of
from .structure.machine import require_one_carrier, surroundings_of

PARALLEL = 0.99  # the cosine between two travels


def error_map(tool: DocumentObject, work: DocumentObject | None = None) -> ErrorMap:
    """Calculate the error of the tool's position relative to the work, over the whole working area. Nothing changes.

    Args:
        tool: The axis that carries the tool.
        work: The axis that carries the work, or None if the work is on the frame.

    Returns:
        The map of the errors, in mm.

    Raises:
        InputError: If the axes are in different documents, do not form one machine, or cannot be checked.
    """
    if work is not None and work.Document != tool.Document:
        raise InputError(f"{tool.Label} and {work.Label} are in different documents.")
    tops = [tool] if work is None else [tool, work]
    for top in tops:
        require_one_carrier(top)
    readings = {axis.Name: read_axis(axis) for top in tops for axis in (top, *carriers_of(top))}
    results = {name: reading.result for name, reading in readings.items()}
    for result in results.values():
        if not result.has_figures:
            why = result.findings[0].message if result.findings else "it has no figures."
            raise InputError(f"The machine cannot be mapped until {result.name} can be checked: {why}")
    machine = surroundings_of(tops, {name: reading.own_model for name, reading in readings.items()}).machine
    if settings_of(tool)["rigid_frame"]:
        machine = machine.with_links(lambda link: None)
    return maps.error_map(
        machine, results[tool.Name], None if work is None else results[work.Name], list(results.values())
    )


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
