"""Finds the user's supports that are still bored for the shaft or bushing that an axis had before it was resized.

Such a support still counts in the check, with a warning until it is drawn with the new bore.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Iterable, Sequence

from .. import kinds
from ..calc.findings import WARNING, Finding
from ..calc.rounding import figure
from ..errors import InputError
from ..scene.bodies import bodies_near, is_adopted
from ..scene.instances import Instance
from ..scene.saved_parts import part_of
from ..scene.scene import Scene
from ..shapes.around_shaft import fits
from ..shapes.cylinders import Cylinder
from ..shapes.lines import Line
from .supports import Holder, holders
from .supports.holder import ShaftInBody, SupportedShaft

NEEDS_BORE = "size_needs_bore"
FORMER_DIAMETERS = "FormerDiameters"  # the property of a shaft or bushing that lists its outer diameters of before


@dataclass(frozen=True)
class NewBore:
    """This is a solid of the user's that must be bored to another diameter. Diameters are in mm."""

    holder: str  # its name
    key: str  # finds it again in the document
    part: str  # what the bore holds: "shaft" or "bushing"
    old_diameter: float
    new_diameter: float

    @property
    def finding(self) -> Finding:
        """Return the warning that the axis has until the solid is redrawn."""
        old, new = figure(self.old_diameter, 5), figure(self.new_diameter, 5)
        message = (
            f"{self.holder} needs a new bore of {new} mm for the {self.part}; it is bored for {old} mm. Redraw it."
        )
        return Finding(NEEDS_BORE, WARNING, self.holder, message, self.key)


def holders_of_shaft(scene: Scene, shaft: Instance, findings: list[Finding]) -> list[Holder]:
    """Return the places where the user's solids support a shaft, and add a finding for each that has an old bore."""
    diameter = shaft.source.Diameter.Value
    found, bores = holders_after_resizing(scene, shaft, diameter, _former_diameters(shaft, diameter))
    findings += [bore.finding for bore in bores if bore.finding not in findings]
    return found


def holders_after_resizing(
    scene: Scene, shaft: Instance, diameter: float, former_diameters: Sequence[float]
) -> tuple[list[Holder], list[NewBore]]:
    """Return the supports of the shaft if it had this diameter in mm, and those of them that need a new bore."""
    line, length, is_on_rail = (
        Line.of(shaft.placement),
        shaft.source.Length.Value,
        getattr(shaft.source, "OnRail", False),
    )

    def at(size: float) -> list[Holder]:
        return holders(scene, line.origin, line.direction, length, size, {shaft.key}, is_on_rail=is_on_rail)

    found, bores = at(diameter), []
    for former in former_diameters:
        for old in at(former):
            there = [each for each in found if each.start <= old.end and old.start <= each.end]
            bored_for = _nearest_size(
                _bores_of((*there, old), SupportedShaft(line, length, diameter, ())), (diameter, former)
            )
            if bored_for == former or (bored_for is None and not there):
                found = [*(each for each in found if each not in there), replace(old, doubt="")]
                bores += [NewBore(body.name, body.key, "shaft", former, diameter) for body in old.bodies]
    if any(kinds.kind_of(obj) == kinds.REPLACED for obj in shaft.source.InList):
        found = [replace(holder, doubt="") for holder in found]  # the scan has told of the doubts on the drawn rod
    return sorted(found, key=lambda holder: holder.start), _once_each(bores)


def seat_findings(scene: Scene, bushings: Iterable[Instance]) -> list[Finding]:
    """Return a finding for each solid that still has the seat of a bushing's former size."""
    bores = []
    for bushing in (each for each in bushings if getattr(each.source, FORMER_DIAMETERS, None)):
        try:
            diameter = part_of(bushing.source).outer_diameter
        except InputError:  # the axis reports that by itself
            continue
        if diameter is not None:
            bores += seats_to_bore(scene, bushing, diameter, _former_diameters(bushing, diameter))
    return [bore.finding for bore in _once_each(bores)]


def seats_to_bore(scene: Scene, bushing: Instance, diameter: float, former_diameters: Sequence[float]) -> list[NewBore]:
    """Return the solids around a bushing whose bore fits one of the former outer diameters and not this one, in mm."""
    half, line = (part_of(bushing.source).length or 0.0) / 2, Line.of(bushing.placement)
    rod, bores = SupportedShaft(line, half, diameter, ()), []
    for body in bodies_near(scene, bushing.box):
        if body.kind is None and body.visible and not is_adopted(scene, body):
            around = [
                (bore, off)
                for bore, off, grip in ShaftInBody(body, rod).bores()
                if grip.start < half and grip.end > -half
            ]
            size = _nearest_size(around, (diameter, *former_diameters))
            if size is not None and size != diameter:
                bores.append(NewBore(body.name, body.key, "bushing", size, diameter))
    return bores


def _former_diameters(part: Instance, present: float) -> list[float]:
    """Return the outer diameters in mm that the part had before, the latest first."""
    return [size for size in reversed(getattr(part.source, FORMER_DIAMETERS, ())) if abs(size - present) > 1e-6]


def _bores_of(found: Iterable[Holder], rod: SupportedShaft) -> list[tuple[Cylinder, float]]:
    """Return the bores of these supports around the shaft, each with its distance from the shaft's axis in mm."""
    return [
        (bore, offset)
        for holder in found
        for body in holder.bodies
        for bore, offset, grip in ShaftInBody(body, rod).bores()
        if grip.start < holder.end and holder.start < grip.end
    ]


def _nearest_size(bores: Sequence[tuple[Cylinder, float]], sizes: Sequence[float]) -> float | None:
    """Return the diameter that one of the bores fits best, or None if they fit none."""
    fitting = [(abs(2 * bore.radius - size), size) for size in sizes for bore, off in bores if fits(bore, off, size)]
    return min(fitting, key=lambda each: round(each[0], 3))[1] if fitting else None


def _once_each(bores: Iterable[NewBore]) -> list[NewBore]:
    return list({bore.key: bore for bore in reversed(list(bores))}.values())[::-1]
