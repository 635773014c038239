"""The user's own catalogues."""

from __future__ import annotations

from typing import NamedTuple

from .part import Part


class UserCatalogue(NamedTuple):
    parts: dict[str, Part]
    problems: tuple[str, ...]


def catalogue() -> UserCatalogue:
    return UserCatalogue({}, ())


def forget() -> None:
    pass
