"""The commands and their flags."""

from __future__ import annotations

import argparse
import contextlib
import io
import os
import re
from typing import NoReturn

from .. import __version__
from ..errors import InputError
from .machine_flags import add_machine_flags
from .setting_flags import add_setting_flags
from .values import ListOfValues, value_in

_MODEL_COMMANDS = {
    "check": "check every axis: life, static safety, deflection, stiffness, natural frequency",
    "bom": "list the parts, with their ratings",
    "scan": "find the shafts, rails and bearings in any model, and what moves on them",
    "size": "find the parts that meet each axis's requirements",
    "compare": "show how common design changes would affect each axis",
    "map": "show the tool's position error over the whole working area",
    "report": "write the calculation report as one HTML file",
}
_SAG = "calculate how much a rod sags and which diameter is enough, without a model or FreeCAD"


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        is_about_a_value = message.startswith("argument --")
        raise InputError(message if is_about_a_value else f"{message}\n{self.format_usage().strip()}")


def build_parser(with_settings: bool = True) -> argparse.ArgumentParser:
    """Return the parser of all commands. The flags of an axis's settings need the catalogue, and so PyYAML."""
    parser = _Parser(
        prog="linear-bearing",
        description="Check machines on round shafts and profile rails. The input file is never changed. "
        "A value may have a unit: 60in, 20lbf, 0.5g.",
        epilog="Exit status: 0 for pass or warning, 1 for fail, 2 for input that cannot be used.",
    )
    parser.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for name, summary in _MODEL_COMMANDS.items():
        command = commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        file = command.add_argument("file", metavar="FILE", help="a FreeCAD document, or a STEP, IGES or BREP file")
        file.required = name != "size"  # there it may stand after the series
        if name != "scan" and with_settings:
            add_machine_flags(command)
            add_setting_flags(command)
    catalog = commands.add_parser("catalog", help="list the catalogue's parts", allow_abbrev=False)
    catalog.add_argument("query", metavar="QUERY", nargs="*", help="a name, series, maker, style or bore to search for")
    commands.choices["check"].add_argument(
        "--details", action="store_true", help="print every figure, part and assumption"
    )
    commands.choices["bom"].add_argument("--csv", metavar="PATH", help="also write the list to this CSV file")
    commands.choices["report"].add_argument("--output", metavar="PATH", required=True, help="the HTML file to write")
    commands.choices["size"].add_argument(
        "--series", action="append", nargs="+", metavar="NAME", help="try only these series"
    )
    commands.choices["map"].add_argument("--tool", metavar="NAME", help="the axis that carries the tool")
    commands.choices["map"].add_argument("--work", metavar="NAME", help="the axis that carries the work, if one does")
    _add_rod_question(commands.add_parser("sag", help=_SAG, description=_SAG, allow_abbrev=False))
    for name in ("check", "size", "compare"):
        commands.choices[name].add_argument("--axis", metavar="NAME", help="use only the axis of this name")
    for name, command in commands.choices.items():
        command.add_argument("--json", action="store_true", help="print JSON, and nothing else")
        if name not in ("catalog", "scan"):
            command.add_argument("--inches", action="store_true", help="print inches and pounds; JSON stays metric")
        # argparse would take -1g for a flag.
        command._negative_number_matcher = re.compile(r"-\.?\d")
    return parser


def _add_rod_question(command: argparse.ArgumentParser) -> None:
    length = value_in("mm")
    command.add_argument(
        "--span", type=length, required=True, metavar="X", help="the distance between the supports, in mm"
    )
    command.add_argument(
        "--load", type=value_in("N"), required=True, metavar="X", help="the total load in N, or a mass such as 2kg"
    )
    command.add_argument(
        "--ends", default="pinned", help="how the ends are supported: pinned (default), clamped or cantilever"
    )
    command.add_argument("--material", default="hardened steel", help="such as hardened steel, stainless or aluminium")
    command.add_argument("--rods", type=int, default=1, metavar="N", help="how many rods share the load")
    command.add_argument("--wall", type=length, metavar="X", help="the wall thickness of a tube, in mm")
    meaning = "the diameters to try in mm, such as 8 10 or 8,10 (default: the standard ones)"
    command.add_argument("--diameter", action=ListOfValues, const="mm", nargs="+", metavar="X", help=meaning)
    command.add_argument(
        "--inch-rods", action="store_true", help="try the standard inch diameters instead of the metric ones"
    )
    command.add_argument("--max-sag", type=length, metavar="X", help="the largest sag allowed, in mm")
    command.add_argument(
        "--min-frequency", type=value_in("Hz"), metavar="X", help="the lowest natural frequency allowed, in Hz"
    )


def parse(argv: list[str]) -> argparse.Namespace:
    """Return the command and its flags. Raises InputError for what cannot be read."""
    parser = build_parser(with_settings=bool(argv) and argv[0] in _MODEL_COMMANDS)
    arguments = parser.parse_args(argv)
    if arguments.command == "size":
        groups: list[list[str]] = arguments.series or []
        if arguments.file is None:
            with_file = sorted((group for group in groups if len(group) > 1), key=lambda g: os.path.exists(g[-1]))
            if not with_file:
                parser.error("the following arguments are required: FILE")
            arguments.file = with_file[-1].pop()
        arguments.series = [name for group in groups for name in group] or None
    return arguments


def needs_freecad(argv: list[str]) -> bool:
    """Return whether the command reads a model. It imports no library, as FreeCAD's Python may be another than this."""
    try:
        with contextlib.redirect_stdout(io.StringIO()):
            return build_parser(with_settings=False).parse_known_args(argv)[0].command in _MODEL_COMMANDS
    except (InputError, SystemExit):
        return False
