"""The flags for what a scan cannot see: the kind of machine, its tool, a force, a mass and the moving side."""

from __future__ import annotations

import argparse

from ..calc.model.machine_kinds import MACHINE_KINDS
from .values import value_in

# Whether the shafts move, by the word for the side that does.
MOVING_SIDES = {"bushings": False, "blocks": False, "shafts": True, "rails": True}


def add_machine_flags(command: argparse.ArgumentParser) -> None:
    """Add the flags to a command."""
    group = command.add_argument_group(
        "facts that the geometry does not show (without them, a scan's verdict is provisional)"
    )
    xyz = ("X", "Y", "Z")
    group.add_argument(
        "--kind", choices=MACHINE_KINDS, help="the kind of machine, which sets a typical duty, limits and cutting force"
    )
    group.add_argument("--tool-at", type=value_in("mm"), help="the tool point, in mm", nargs=3, metavar=xyz)
    group.add_argument("--tool-axis", metavar="NAME", help="the axis that carries the tool")
    group.add_argument("--force", type=value_in("N"), metavar="X", help="the cutting force at the tool point, in N")
    group.add_argument("--force-along", type=float, help="the direction of the cutting force", nargs=3, metavar=xyz)
    group.add_argument(
        "--mass", type=value_in("kg"), metavar="X", help="the mass of a head or tool that is not drawn, in kg"
    )
    group.add_argument(
        "--moving-side",
        type=_moving_side,
        action="append",
        metavar="[AXIS=]SIDE",
        help=f"which side of a scanned axis moves: {', '.join(MOVING_SIDES)}",
    )
    group.add_argument("--confirm", action="store_true", help="confirm that the tool point and the masses are right")


def _moving_side(text: str) -> tuple[str, bool]:
    name, _, side = text.rpartition("=")
    if side not in MOVING_SIDES:
        raise argparse.ArgumentTypeError(f"the side is one of {', '.join(MOVING_SIDES)}, as in X=shafts, not {side!r}")
    return name, MOVING_SIDES[side]
