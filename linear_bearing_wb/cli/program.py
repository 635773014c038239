"""Runs a command and prints its outcome. Each command imports what it needs, so that --help needs nothing."""

from __future__ import annotations

import argparse
import json
import sys

from ..chatter import quiet_stdout
from ..errors import InputError
from .arguments import parse
from .outcome import OK, UNUSABLE, Outcome


def main(argv: list[str] | None = None) -> int:
    """Run the command in `argv`, print its output, and return its exit code."""
    argv = sys.argv[1:] if argv is None else argv
    try:
        outcome = _run(parse(argv))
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
        from .catalogue import listing

        return listing(" ".join(arguments.query))
    from ..report.wording import in_units

    with quiet_stdout(), in_units(getattr(arguments, "inches", False)):
        if arguments.command == "sag":
            from .rods import answer

            return answer(arguments)
        from .models import run

        return run(arguments)
