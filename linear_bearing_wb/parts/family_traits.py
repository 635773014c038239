"""The traits of a family of bearings: what the catalogue, the scan and the panels need to know about it.

A family is a plug-in. It is one module in `calc/families`, which has the family's name and an object `FAMILY`. That
object has these traits and the family's formulas. The module is loaded by its name when a part first needs it.
"""

from __future__ import annotations

import pkgutil
from functools import lru_cache
from importlib import import_module
from pathlib import Path
from typing import ClassVar

_PLUGINS = __name__.rsplit(".", 2)[0] + ".calc.families"
_FOLDER = Path(__file__).parents[1] / "calc" / "families"
# Saved documents list the families in this order. Any other family follows them.
_ORDER = [
    "ball_bushing",
    "slide_rotary",
    "stroke_bush",
    "slide_guide",
    "ball_spline",
    "slide_table",
    "profile_guide",
    "plain_bush",
]


class FamilyTraits:
    """The traits of one family. A subclass inherits them all, so ask for a trait and never for the family's name."""

    slides: ClassVar[bool] = False  # It has no rolling elements, so it has no fatigue life, and it can self-lock.
    runs_on_rail: ClassVar[bool] = False  # It needs no shaft. A part with the style of a guide block never does.
    is_profile_guide: ClassVar[bool] = False  # Its parts are the blocks and the rails of a profile guide.
    takes_roll: ClassVar[bool] = False  # One bearing alone resists a moment about the travel.
    has_ball_rows: ClassVar[bool] = False  # It has rows of balls on a round shaft, so the elastic method applies.
    allows_rotation: ClassVar[bool] = False  # The shaft may turn in it.
    has_torque_life: ClassVar[bool] = False  # It has a dynamic torque rating.
    # The pitch diameter of the balls divided by the bore. It is set only where the rating is for 1e6 rotations.
    pitch_diameter: ClassVar[float | None] = None
    comes_with_shaft: ClassVar[bool] = False  # It is ordered as a set with its shaft.
    is_recognised_by_size: ClassVar[bool] = True  # The scan may take an unnamed sleeve of its size for one.
    can_be_custom: ClassVar[bool] = True  # The properties of a custom bearing can hold all of its figures.

    @property
    def lineage(self) -> list[str]:
        """The name of this family, followed by the names of the families that it is a subclass of."""
        names = (kind.__module__.rpartition(".")[2] for kind in type(self).__mro__)
        return [name for name in names if name in family_names()]


@lru_cache(maxsize=None)
def family_names() -> tuple[str, ...]:
    """Return the name of every family, as a catalogue's `family` key gives it."""
    found = {module.name for module in pkgutil.iter_modules([str(_FOLDER)])} - {"base"}
    return (*_ORDER, *sorted(found.difference(_ORDER)))


@lru_cache(maxsize=None)
def traits_of(family: str) -> FamilyTraits:
    """Return the traits of the family with this name. An unknown name, which validation refuses, has the defaults."""
    if family not in family_names():
        return FamilyTraits()
    traits: FamilyTraits = import_module(f"{_PLUGINS}.{family}").FAMILY
    return traits
