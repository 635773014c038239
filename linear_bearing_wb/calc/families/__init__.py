"""The rules of each family of bearing. A family is the module of its name, whose `FAMILY` holds them."""

from __future__ import annotations

from functools import lru_cache
from importlib import import_module

from ...parts.part import Part
from .base import Family


def family_of(part: Part) -> Family:
    return family_named(part.family)


@lru_cache(maxsize=None)
def family_named(name: str) -> Family:
    family: Family = import_module(f"{__name__}.{name}").FAMILY
    return family
