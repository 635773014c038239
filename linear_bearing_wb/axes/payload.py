"""All that an axis's carriage carries: its solids, its added masses and forces, and the axes that ride on it."""

from __future__ import annotations

import math
from dataclasses import replace

from .. import kinds
from ..calc.findings import WARNING, Finding
from ..calc.model import AxisModel, Belt, Force, Mass, Rider, Support, Vec
from ..calc.model.layout import reach_of
from ..errors import InputError
from ..freecad_types import DocumentObject
from ..scene.bodies import not_among
from ..scene.instances import Instance
from ..scene.saved_parts import require_known_format
from ..scene.scene import scene_of
from .applied import added_forces, added_mass, lost_places
from .bare_model import model_without_loads
from .doubts import OWN_DOUBTS
from .drive import ramp_share, with_drive
from .guideway import Guideway, guideway_of
from .linked import loads_left_behind
from .loose_riders import loose_riders
from .obstacles import with_stops
from .origins import Origin, origins_of
from .provisional import provisional_reasons
from .rider_belt import rider_belt
from .settings import settings_of
from .stacking import gravity_findings, riders_of
from .unreadable import gaps_in, require_materials
from .weighing import MassFinder


class Payload:
    """This collects all that a carriage carries. `model` is the axis model with those masses, forces and axes."""

    def __init__(self, axis: DocumentObject, guideway: Guideway, skeleton: AxisModel) -> None:
        self.keys = {instance.key for instance in (*guideway.bushings, *guideway.shafts, *guideway.standing)}
        self.keys |= {instance.key for instance in guideway.supports if instance.kind}
        self.axes = [axis.Name]
        self._scene = scene_of(axis.Document)
        self._frame = skeleton.frame
        self._loads: list[tuple[DocumentObject, Vec | None]] = []
        self._mass_finder = MassFinder(self._scene, self._frame, settings_of(axis)["estimate_masses"])
        self._masses: list[Mass] = self._mass_finder.unlisted(guideway)
        self._forces: list[Force] = []
        self._belts: list[Belt] = []
        self._riders: list[Rider] = []
        self._findings: list[Finding] = gravity_findings(axis)
        self._assumptions: list[str] = []
        origins = origins_of(axis, guideway)
        self._carry(origins, ())
        for carried in map(axis.Document.getObject, self.axes):
            self._findings += loose_riders(carried, guideway_of(carried), self.keys)
        tools = (
            origin.riding("The tool point", origin.axis.ToolPoint) for origin in origins if origin.axis.UseToolPoint
        )
        model = replace(
            skeleton,
            masses=tuple(self._masses),
            forces=tuple(self._forces),
            riders=tuple(self._riders),
            belts=tuple(self._belts),
            tool_at=next(map(self._frame.local_point, tools), None),
            findings=(*skeleton.findings, *self._mass_finder.findings, *self._findings),
            assumptions=(*skeleton.assumptions, *self._assumptions),
        )
        model = replace(model, provisional=provisional_reasons(axis, model))
        self.model = _clamped_at_the_load(with_drive(model, origins))

    def _carry(self, origins: list[Origin], riders: tuple[int, ...]) -> None:
        axis, guideway = origins[0].axis, origins[0].guideway
        # Riders first: a part of theirs that is also listed in this carriage still moves with them.
        for rider in riders_of(axis):
            if rider.Name not in self.axes:
                self.axes.append(rider.Name)
                theirs = guideway_of(rider)
                self._riders.append(self._rider(origins_of(rider, theirs), is_direct=not riders))
                self._carry(origins_of(rider, theirs), (*riders, len(self._riders) - 1))
                self._weigh(theirs.standing, riders)
        require_materials(guideway)
        self._weigh(guideway.moving, riders)
        self._findings += loads_left_behind(origins)
        for origin in origins:
            if origin.copy is not None:
                self._weigh([origin.copy.stand_in(part) for part in origin.guideway.carriage], riders)
                self._assumptions.append(
                    f"{axis.Label} is a linked copy of {origin.axis.Label} in {origin.axis.Document.Label}, and takes "
                    "that axis's carriage, loads and settings."
                )
            gaps = gaps_in(origin.axis, origin.guideway)
            self._findings += [gap for gap in gaps if not (riders and gap.code in OWN_DOUBTS)]
            for load in origin.axis.Loads:
                self._add_load(load, origin, riders)

    def _rider(self, origins: list[Origin], is_direct: bool) -> Rider:
        axis, guideway = origins[0].axis, origins[0].guideway
        try:
            skeleton = model_without_loads(axis, guideway)
            reach = reach_of(with_stops(axis, guideway, skeleton))
        except InputError as error:
            message = f"{axis.Label} rides on this axis, but is taken where it is drawn, not at its worst: {error}"
            self._findings.append(Finding("rider_not_swept", WARNING, axis.Label, message, axis.Name))
            return Rider(axis.Label, ((0.0, 0.0, 0.0), (0.0, 0.0, 0.0)), key=axis.Name)
        self._assumptions.append(f"{axis.Label} rides on this axis, which carries all of it at its worst position.")
        first, last = (self._frame.local_vector(skeleton.frame.world_vector((end, 0.0, 0.0))) for end in reach)
        self._belts += rider_belt(origins, skeleton, self._frame) if is_direct else []
        duty = skeleton.duty
        hardest = max(duty.acceleration or 0.0, duty.deceleration or 0.0)
        return Rider(axis.Label, (first, last), hardest, axis.Name, ramp_share(skeleton) if hardest else 0.0)

    def _weigh(self, instances: list[Instance], riders: tuple[int, ...]) -> None:
        unweighed = []
        for instance in (left for listed in instances for left in not_among(listed, self.keys)):
            self.keys.add(instance.key)
            unweighed.append(instance)
        self._masses += self._mass_finder.masses(unweighed, riders)

    def _add_load(self, load: DocumentObject, origin: Origin, riders: tuple[int, ...]) -> None:
        kind = kinds.kind_of(load)
        if kind not in (kinds.MASS, kinds.LOAD):
            raise InputError(f"{load.Label} is listed in the axis's Loads, but is neither a mass nor a load.")
        require_known_format(load)
        # An axis that was pasted alone shares its loads with the first; each linked copy has them anew.
        occurrence = load, None if origin.copy is None else origin.riding("The carriage", (0, 0, 0))
        if occurrence not in self._loads:
            self._loads.append(occurrence)
            self._findings += lost_places(load)
            if kind == kinds.MASS:
                self._masses.append(added_mass(load, origin, self._frame, riders))
            else:
                self._forces += added_forces(load, origin, self._frame, riders)


def _clamped_at_the_load(model: AxisModel) -> AxisModel:
    """Return the model with each unsupported moving shaft clamped to the carriage at the centre of the loads."""
    if not model.shafts_move:
        return model
    weight = math.hypot(*model.gravity)
    loads = [(m.kg * weight, m.at[0]) for m in model.masses] + [(math.hypot(*f.vector), f.at[0]) for f in model.forces]
    total = sum(size for size, _ in loads)
    x = sum(size * at for size, at in loads) / total if total else math.inf
    shafts = []
    for shaft in model.shafts:
        grip = min(max(x, shaft.start), shaft.end)
        is_held = not all(support.assumed for support in shaft.supports)
        shafts.append(
            shaft if is_held else replace(shaft, supports=(Support("assumed", grip, grip, True, assumed=True),))
        )
    return replace(model, shafts=tuple(shafts))
