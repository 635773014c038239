"""A document's axes as one machine."""

from __future__ import annotations

from ..calc.structure import error_map as maps
from ..calc.structure.error_map import ErrorMap
from ..errors import InputError
from ..freecad_types import DocumentObject
from .reader import read_axis
from .settings import settings_of
from .stacking import carriers_of
from .structure.machine import require_one_carrier, surroundings_of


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
