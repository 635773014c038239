"""The output and the exit code of a command."""

from __future__ import annotations

from dataclasses import dataclass

from ..freecad_types import Json

OK, FAILED, UNUSABLE = 0, 1, 2


@dataclass(frozen=True)
class Outcome:
    """This is the result of a command: its output as JSON and as text, its exit code, and its error messages."""

    data: Json  # for --json
    text: str
    status: int = OK
    complaints: tuple[str, ...] = ()  # for stderr
