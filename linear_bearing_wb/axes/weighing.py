"""The masses of the parts that move: from their tables, their densities, or else an estimate."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Iterator

from .. import kinds
from ..calc.findings import WARNING, Finding
from ..calc.model import Frame, Mass
from ..errors import positive
from ..freecad_types import Vector
from ..scene.bodies import bodies_in
from ..scene.instances import Instance
from ..scene.masses import density_of, weigh, weighed_bodies
from ..scene.materials import Material, proposed_materials
from ..scene.saved_parts import part_of
from ..scene.scene import Scene
from ..scene.shaft_material import material_of
from ..shapes.lines import Line, as_tuple
from .guideway import Guideway
from .inertia import inertia_of

_CATALOGUED = (kinds.BUSHING, kinds.SUPPORT)


class MassFinder:
    """This finds the masses of moving parts, and collects `findings` on those that it cannot find.

    With `may_estimate`, a solid with no density gets an estimated one. A catalogue part with no mass always does.
    """

    def __init__(self, scene: Scene, frame: Frame, may_estimate: bool) -> None:
        self._scene, self._frame, self._may_estimate = scene, frame, may_estimate
        self.findings: list[Finding] = []

    def unlisted(self, guideway: Guideway) -> list[Mass]:
        """Return the masses of those moving bushings, supports and rails whose tables give no mass."""
        own = (
            part
            for part in (guideway.supports if guideway.shafts_move else guideway.bushings)
            if part.kind in _CATALOGUED
        )
        unlisted = [part for part in own if _listed(part) is None]
        # The check itself tells of a bushing that is left without a mass.
        return self.masses([part for part in unlisted if part.kind != kinds.BUSHING or self._can_weigh(part)], ())

    def _can_weigh(self, part: Instance) -> bool:
        weight = weigh(self._scene, part)
        return bool(weight.volume) and (weight.kg is not None or self._needs_an_estimate(part))

    def masses(self, instances: list[Instance], riders: tuple[int, ...]) -> list[Mass]:
        """Return the masses of these parts. `riders` are the carried axes that they move with."""
        parts = [part for instance in instances for part in self._of_one_density(instance)]
        unknown = [part for part in parts if self._needs_an_estimate(part)]
        around = bodies_in(part for part in instances if part.kind is None) if unknown else []
        proposed = proposed_materials(unknown, around)
        return [replace(mass, riders=riders) for part in parts for mass in self._mass_of(part, proposed.get(part))]

    def _of_one_density(self, instance: Instance) -> list[Instance]:
        """Return the part, or its separate bodies if their densities may differ."""
        bodies = weighed_bodies(self._scene, instance) if instance.kind is None else []
        densities = {density_of(body) for body in bodies} if bodies != [instance] else set()
        return bodies if len(densities) > 1 or (None in densities and self._may_estimate) else [instance]

    def _needs_an_estimate(self, part: Instance) -> bool:
        if part.kind in _CATALOGUED:
            # A custom bearing's solid is only its envelope.
            is_open = _listed(part) is None and part_of(part.source).series != "custom"
        else:
            is_open = self._may_estimate and part.kind != kinds.SHAFT
        return is_open and weigh(self._scene, part).kg is None

    def _mass_of(self, part: Instance, material: Material | None) -> Iterator[Mass]:
        source = part.source
        if part.kind == kinds.SHAFT:
            area = math.pi / 4 * (source.Diameter.Value**2 - source.Bore.Value**2)
            kg = area * source.Length.Value * material_of(source, part.host).density * 1e-9
            centre = Line.of(part.placement).at(source.Length.Value / 2)
            yield self._placed(part, positive(f"The mass of {part.name}", kg), centre)
            return
        listed = _listed(part) if part.kind in _CATALOGUED else None
        if listed is not None and (part.kind == kinds.BUSHING or part.host is not None):
            yield self._placed(part, listed, part.placement.Base)
            return
        weight = weigh(self._scene, part)
        known = weight.kg if listed is None else listed
        if known == 0:  # all of it is weighed as the parts that it was adopted as
            return
        if known is not None:
            yield self._placed(part, known, weight.center)
        elif weight.volume and material is not None:
            kg, least, most = (
                each * weight.volume * 1e-9 for each in (material.density, material.least, material.most)
            )
            yield replace(self._placed(part, kg, weight.center), estimate=material.taken_as, bounds=(least, most))
        elif weight.volume and part.kind != kinds.BUSHING:
            message = (
                f"{part.name} has no density, so its {weight.volume / 1000:.3g} cm³ are left out of the moving "
                "mass and of every figure. Set its density."
            )
            self.findings.append(Finding("unknown_density", WARNING, part.name, message, part.key))
        elif part.kind in _CATALOGUED:
            message = f"{part.name} has no mass in its table, so its weight is left out. Add it as a mass."
            self.findings.append(Finding("unknown_mass", WARNING, part.name, message, part.key))

    def _placed(self, part: Instance, kg: float, centre: Vector) -> Mass:
        inertia = inertia_of(self._scene, part, kg, self._frame)
        return Mass(part.name, kg, self._frame.local_point(as_tuple(centre)), inertia=inertia, key=part.key)


def _listed(instance: Instance) -> float | None:
    length = getattr(instance.source, "Length", None)
    return part_of(instance.source).mass_of(getattr(length, "Value", 0.0))
