"""The formulas and limits of each family of bearings.

A family is one module here, named as the catalogues name it. It defines a subclass of `Family`, and an object `FAMILY`.
"""

from __future__ import annotations

from ...errors import InputError
from ...parts.family_traits import family_names, traits_of
from ...parts.part import Part
from .base import Family


def family_of(part: Part) -> Family:
    """Return the family of a part."""
    return family_named(part.family)


def family_named(name: str) -> Family:
    """Return the family with this name. Raises InputError if there is none."""
    family = traits_of(name)
    if not isinstance(family, Family):
        raise InputError(f"The family of a bearing must be one of {', '.join(family_names())}, not {name!r}.")
    return family
