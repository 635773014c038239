"""The command line's arguments, output and exit codes. It loads FreeCAD only for a command that reads a model."""

from __future__ import annotations

import argparse
import contextlib
import io
import json
import sys
from dataclasses import dataclass
from typing import Any, NoReturn

from .. import __version__
from ..calc.choices import METHODS
from ..chatter import quiet_stdout
from ..errors import InputError

OK, FAILED, UNUSABLE = 0, 1, 2
_MODEL_COMMANDS = {
    "check": "check every axis: life, static safety, deflection",
    "bom": "list the parts, with their ratings",
    "scan": "find the shafts and bushings in any model",
    "size": "find the parts that meet each axis's requirements",
    "report": "write the calculation report as one HTML file",
}
# Settings that can be tried from the command line, by their API keywords.
SETTINGS = {
    "stroke": "mm",
    "cycles_per_minute": "out and back is one cycle",
    "speed": "m/s",
    "acceleration": "m/s2",
    "load_factor": "fW",
    "required_life_h": "hours",
    "min_static_safety": "C0 over the peak load",
    "max_deflection": "mm",
}


@dataclass(frozen=True)
class Outcome:
    data: Any  # for --json
    text: str
    status: int = OK
    complaints: tuple[str, ...] = ()  # for stderr


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message}\n{self.format_usage().strip()}")


def build_parser() -> argparse.ArgumentParser:
    parser = _Parser(
        prog="linear-bearing",
        description="Check machines on round shafts and linear bushings. The input file is never changed.",
        epilog="Exit status: 0 for pass or warning, 1 for fail, 2 for input that cannot be used.",
    )
    parser.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for name, summary in _MODEL_COMMANDS.items():
        command = commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        command.add_argument("file", metavar="FILE", help="a FreeCAD document or a STEP file")
        if name != "scan":
            _add_settings(command)
    catalog = commands.add_parser("catalog", help="list the catalogue's parts", allow_abbrev=False)
    catalog.add_argument("query", metavar="QUERY", nargs="*", help="a name, series, maker, style or bore")
    commands.choices["bom"].add_argument("--csv", metavar="PATH", help="also write it as CSV")
    commands.choices["report"].add_argument("--output", metavar="PATH", required=True, help="the HTML file to write")
    commands.choices["size"].add_argument("--series", action="append", help="try only this series; may be repeated")
    for name in ("check", "size"):
        commands.choices[name].add_argument("--axis", metavar="NAME", help="only the axis of this name")
    for command in commands.choices.values():
        command.add_argument("--json", action="store_true", help="print JSON, and nothing else")
    return parser


def _add_settings(command: argparse.ArgumentParser) -> None:
    group = command.add_argument_group("in place of the document's settings, for every axis")
    for keyword, unit in SETTINGS.items():
        group.add_argument("--" + keyword.replace("_", "-"), type=float, metavar="X", help=unit)
    group.add_argument("--method", choices=METHODS)
    group.add_argument("--gravity", type=float, nargs=3, metavar=("X", "Y", "Z"), help="m/s2")
    group.add_argument("--density", type=float, metavar="X", help="kg/m3, for the moving solids that have none")


def needs_freecad(argv: list[str]) -> bool:
    try:
        with contextlib.redirect_stdout(io.StringIO()):
            return build_parser().parse_args(argv).command in _MODEL_COMMANDS
    except (InputError, SystemExit):
        return False


def main(argv: list[str] | None = None) -> int:
    argv = sys.argv[1:] if argv is None else argv
    try:
        outcome = _run(build_parser().parse_args(argv))
    except SystemExit:  # --help and --version
        return OK
    except InputError as error:
        outcome = Outcome({"error": str(error)}, "", UNUSABLE, (str(error),))
    for complaint in outcome.complaints:
        print(f"linear-bearing: {complaint}", file=sys.stderr)
    text = json.dumps(outcome.data, indent=2, allow_nan=False) if "--json" in argv else outcome.text
    if text:
        encoding = sys.stdout.encoding or "utf-8"
        print(text.encode(encoding, "replace").decode(encoding))
    return outcome.status


def _run(arguments: argparse.Namespace) -> Outcome:
    if arguments.command == "catalog":
        return _catalog(" ".join(arguments.query))
    with quiet_stdout():
        from .models import run

        return run(arguments)


def _catalog(query: str) -> Outcome:
    from ..parts import catalogue
    from ..report.text.catalogue import catalogue_text

    parts = catalogue.search(query) or (catalogue.find_part(query),)
    data = [
        {
            "name": part.name,
            "series": part.series,
            "maker": part.maker,
            "kind": part.kind,
            "style": part.style,
            "bore_mm": part.bore,
            "outer_diameter_mm": part.outer_diameter,
            "length_mm": part.length,
            "mass_kg": part.mass_kg,
            "dynamic_rating_N": part.dynamic_rating,
            "static_rating_N": part.static_rating,
            "rating_basis_km": part.rating_basis_km,
            "dimensions": dict(part.dimensions),
            "designations": dict(part.designations),
            "source": part.source,
            "checked": part.checked,
            "notes": list(part.notes),
        }
        for part in parts
    ]
    return Outcome(data, catalogue_text(parts), OK, catalogue.problems())
