"""What a command has to say, and the exit code that goes with it."""

from __future__ import annotations

from dataclasses import dataclass

from ..freecad_types import Json

OK, FAILED, UNUSABLE = 0, 1, 2


@dataclass(frozen=True)
class Outcome:
    data: Json  # for --json
    text: str
    status: int = OK
    complaints: tuple[str, ...] = ()  # for stderr
