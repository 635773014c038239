"""Apply the flags of `machine_flags` to the document in memory."""

from __future__ import annotations

import argparse
from typing import Callable, List, Sequence

import FreeCAD as App

from .. import api
from ..axes.stacking import axes_of
from ..errors import InputError, triple
from ..freecad_types import Document, DocumentObject, UserValue

AxisFinder = Callable[[Sequence[DocumentObject], str], List[DocumentObject]]


def apply_machine_flags(doc: Document, arguments: argparse.Namespace, named: AxisFinder) -> None:
    """Give the document's axes what the flags say. `named` finds axes by a name that the user has typed."""
    if arguments.moving_side:
        _set_moving_sides(doc, arguments.moving_side, named)
    answers = {
        "kind": arguments.kind,
        "tool_at": arguments.tool_at,
        "tool_axis": None if arguments.tool_axis is None else _one_axis(doc, arguments.tool_axis, named),
        "force": _force(arguments),
        "head_kg": arguments.mass,
        "confirmed": arguments.confirm or None,
    }
    if all(value is None for value in answers.values()):
        return
    api.set_machine(doc, **answers)
    if arguments.kind and arguments.cycles_per_minute is not None:
        for axis in axes_of(doc):
            api.set_axis(axis, speed=None)  # the user's cycles set the speed, in place of the kind's


def _force(arguments: argparse.Namespace) -> UserValue:
    if arguments.force_along is None:
        return arguments.force
    direction = App.Vector(*triple("--force-along", arguments.force_along))
    if arguments.force is None or not direction.Length:
        raise InputError("--force-along needs a direction that is not 0 0 0, and the size of the force in --force.")
    return direction * (arguments.force / direction.Length)


def _one_axis(doc: Document, name: str, named: AxisFinder) -> DocumentObject:
    axes = named(axes_of(doc), name) if name else axes_of(doc)
    if len(axes) != 1:
        raise InputError(f"Name one axis in full. It may be {' or '.join(repr(axis.Label) for axis in axes)}.")
    return axes[0]


def _set_moving_sides(doc: Document, sides: list[tuple[str, bool]], named: AxisFinder) -> None:
    """Set which side of each named axis moves. The carriage changes with the side, so this scans the machine again."""
    found = api.scan(doc)
    proposals = {old.axis: proposal for proposal, old in found.earlier.axes.items()}
    for name, shafts_move in sides:
        axis = _one_axis(doc, name, named)
        if axis not in proposals:
            raise InputError(f"{axis.Label} was not made by a scan, so its carriage says which side moves.")
        found.set_shafts_move(proposals[axis], shafts_move)
    api.adopt(doc, found)
