"""Runs one command in this Python, and turns every way it can end into an exit code."""

from __future__ import annotations

import contextlib
import json
import sys
import traceback

from .. import cli
from ..chatter import quiet_stdout

_LIBRARIES = {"numpy": "numpy (on Debian: python3-numpy)", "yaml": "PyYAML (on Debian: python3-yaml)"}


def run_command(argv: list[str]) -> int:
    """Run the command in this process, and return its exit code. An unexpected exception becomes an error message."""
    try:
        if cli.needs_freecad(argv):
            with quiet_stdout(), contextlib.redirect_stdout(
                sys.stderr
            ):  # importing FreeCAD starts every addon the user has
                from ..startup import add_bundled_workbenches, start_app
            add_bundled_workbenches()
            start_app()
        return cli.main(argv)
    except BrokenPipeError:
        raise
    except Exception as error:
        library = _LIBRARIES.get(error.name or "") if isinstance(error, ModuleNotFoundError) else None
        if library:
            return refuse(f"Install {library} for the Python in {sys.prefix}.", argv)
        traceback.print_exc()
        return refuse(f"The command failed unexpectedly: {error!r}", argv)


def refuse(message: str, argv: list[str]) -> int:
    """Print why there is no result, and return exit code 2. Python's own code, 1, would mean a failed check."""
    print(f"linear-bearing: {message}", file=sys.stderr)
    if "--json" in argv:
        print(json.dumps({"error": message}, indent=2))
    return cli.UNUSABLE
