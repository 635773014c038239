"""The beams that can be named as the bed under a rail: slotted extrusions, rectangular tubes and solid bars."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from functools import lru_cache

from ..errors import InputError
from ..freecad_types import UserValue
from .frame_materials import EXTRUSION_ALLOY, PLAIN_ALUMINIUM, FrameMaterial, find_frame_material
from .shaft_materials import material_key
from .tables import table

SAME_SIDE = 0.3  # mm by which a drawn side may differ from an extrusion's

_NUMBER = r"(\d+(?:[.,]\d+)?)"
_BY = r"\s*[x×*]\s*"
_PLAIN_SECTION = re.compile(rf"(.*?)\s*(tube|bar|plate)\s*{_NUMBER}{_BY}{_NUMBER}(?:{_BY}{_NUMBER})?(?:\s*mm)?")


@dataclass(frozen=True)
class ListedSection:
    """The figures of an extrusion from its table, in mm2 and mm4.

    `across_width` is the second moment that resists bending in the direction of the width, and so on.
    """

    area: float
    across_width: float
    across_depth: float
    torsion_constant: float
    source: str


@dataclass(frozen=True)
class Bed:
    """A beam's section in mm. A rail lies on a face of its `width`, and its `depth` reaches away from the rail."""

    name: str
    width: float
    depth: float
    material: FrameMaterial
    wall: float | None = None  # of a tube
    listed: ListedSection | None = None  # of an extrusion, whose slots no table draws

    @property
    def area(self) -> float:
        """The area of its section in mm2."""
        if self.listed is not None:
            return self.listed.area
        hollow = 0.0 if self.wall is None else (self.width - 2 * self.wall) * (self.depth - 2 * self.wall)
        return self.width * self.depth - hollow

    @property
    def mass_per_length(self) -> float:
        """Its mass in kg for each mm."""
        return self.area * (self.material.density or 0.0) * 1e-9

    def on_its_side(self) -> Bed:
        """Return the same beam, turned a quarter turn about its length. A 2040 then is a 4020."""
        old = self.listed
        listed = old and replace(old, across_width=old.across_depth, across_depth=old.across_width)
        name = self.name.replace(f"{self.width:g}{self.depth:g}", f"{self.depth:g}{self.width:g}")
        return replace(self, name=name, width=self.depth, depth=self.width, listed=listed)


@lru_cache(maxsize=None)
def extrusions() -> tuple[Bed, ...]:
    """Return the listed extrusions, each standing on its narrow side, with the usual one of each size first."""
    listed, alloy = table("extrusions"), find_frame_material(EXTRUSION_ALLOY)
    return tuple(
        Bed(
            row["name"],
            row["width_mm"],
            row["height_mm"],
            alloy,
            listed=ListedSection(
                row["area_mm2"],
                row["weak_mm4"],
                row["strong_mm4"],
                row["torsion_mm4"],
                listed["sources"][row["source"]],
            ),
        )
        for row in listed["sections"]
    )


def bed_names() -> tuple[str, ...]:
    """Return the names of the listed extrusions."""
    return tuple(bed.name for bed in extrusions())


def extrusion_of_size(width: float, depth: float) -> Bed | None:
    """Return the usual extrusion with these sides in mm, turned to match them, or None if none has them."""
    turned = (each for bed in extrusions() for each in (bed, bed.on_its_side()))
    return next((bed for bed in turned if max(abs(bed.width - width), abs(bed.depth - depth)) <= SAME_SIDE), None)


def find_bed(name: UserValue) -> Bed:
    """Return the bed of a name such as "2040", "4020", "steel tube 40x40x2" or "aluminium bar 60x10".

    The first number is the width of the face that the rail lies on. A tube or bar with no material is of aluminium.
    Raises InputError for any other name.
    """
    text = str(name).strip().casefold()
    if plain := _PLAIN_SECTION.fullmatch(text):
        return _tube_or_bar(*plain.groups())
    wanted = material_key(re.sub(rf"(?<=\d){_BY}(?=\d)|extrusion|\bmm\b", "", text))
    for bed in (each for upright in extrusions() for each in (upright, upright.on_its_side())):
        # The larger extrusions are listed only as V-Slot, under their bare names.
        if wanted in (material_key(bed.name), material_key(f"V-Slot {bed.name}") * _is_v_slot(bed)) and wanted:
            return bed
    raise InputError(
        f"No bed is called {name!r}. Name one of the extrusions {', '.join(bed_names())}, or a tube or bar such as "
        "'steel tube 40x40x2' or 'aluminium bar 60x10'."
    )


def _is_v_slot(bed: Bed) -> bool:
    return bed.listed is not None and bed.listed.source == table("extrusions")["sources"]["V-Slot"]


def _tube_or_bar(material_name: str, form: str, *numbers: str | None) -> Bed:
    material = find_frame_material(material_name or PLAIN_ALUMINIUM)
    width, depth, *wall = (float(number.replace(",", ".")) for number in numbers if number)
    name = f"{material_name or PLAIN_ALUMINIUM} {form} " + "x".join(f"{size:g}" for size in (width, depth, *wall))
    if (form == "tube") != bool(wall):
        raise InputError(f"The bed {name!r} needs three sizes if it is a tube, with the wall last, and otherwise two.")
    if min(width, depth, *wall) <= 0 or 2 * sum(wall) >= min(width, depth):
        raise InputError(f"The bed {name!r} is impossible: sizes must be positive, and a wall under half a side.")
    if material.density is None:
        raise InputError(f"The density of {material.name} is not known. Draw the bed, and set its density.")
    return Bed(name, width, depth, material, wall[0] if wall else None)
