"""All that an axis's carriage carries: its solids, its added masses and forces, and the axes that ride on it."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any

import FreeCAD as App

from .. import kinds
from ..calc.choices import ON_AND_OFF
from ..calc.findings import WARNING, Finding
from ..calc.layout import travel_of
from ..calc.model import AxisModel, Force, Mass, Rider, Support, Vec
from ..errors import InputError, finite, positive, triple
from ..scene.custom_part import MILLINEWTONS
from ..scene.fem import locate, read_force
from ..scene.instances import Instance
from ..scene.masses import weigh
from ..scene.saved_parts import part_of, require_known_format
from ..scene.scene import scene_of
from ..shapes.lines import Line, as_tuple
from .bare_model import skeleton_of
from .datum import carriage_placement
from .guideway import Guideway, guideway_of
from .stacking import riders_of
from .unreadable import gaps_in


class Payload:
    def __init__(self, axis: Any, way: Guideway, skeleton: AxisModel) -> None:
        self.keys = {instance.key for instance in (*way.bushings, *way.shafts, *way.standing)}
        self.keys |= {instance.key for instance in way.supports if instance.kind}
        self.axes = [axis.Name]
        self._scene = scene_of(axis.Document)
        self._frame = skeleton.frame
        self._loads: list[Any] = []
        self._masses: list[Mass] = []
        self._forces: list[Force] = []
        self._riders: list[Rider] = []
        self._findings: list[Finding] = []
        self._assumptions: list[str] = []
        self._carry(axis, way, ())
        moved = carriage_placement(axis, way)
        self.model = _held_where_loaded(
            replace(
                skeleton,
                masses=tuple(self._masses),
                forces=tuple(self._forces),
                riders=tuple(self._riders),
                drive_at=self._stored_point(moved, "The drive point", axis.DrivePoint) if axis.UseDrivePoint else None,
                tool_at=self._stored_point(moved, "The tool point", axis.ToolPoint) if axis.UseToolPoint else None,
                findings=(*skeleton.findings, *self._findings),
                assumptions=(*skeleton.assumptions, *self._assumptions),
            )
        )

    def _carry(self, axis: Any, way: Guideway, riders: tuple[int, ...]) -> None:
        # Riders first: a part of theirs that is also listed in this carriage still moves with them.
        for rider in riders_of(axis):
            if rider.Name not in self.axes:
                self.axes.append(rider.Name)
                theirs = guideway_of(rider)
                self._riders.append(self._rider(rider, theirs))
                self._carry(rider, theirs, (*riders, len(self._riders) - 1))
                self._weigh(theirs.standing, riders)
        self._weigh(way.moving, riders)
        self._findings += gaps_in(axis, way)
        moved = carriage_placement(axis, way)
        for load in axis.Loads:
            if load not in self._loads:  # a copy of an axis shares its loads with the original
                self._loads.append(load)
                self._add_load(load, moved, riders)

    def _rider(self, axis: Any, way: Guideway) -> Rider:
        try:
            skeleton = skeleton_of(axis, way)
            travel = travel_of(skeleton)
        except InputError as error:
            message = f"{axis.Label} rides on this axis, but is taken where it is drawn, not at its worst: {error}"
            self._findings.append(Finding("rider_not_swept", WARNING, axis.Label, message, axis.Name))
            return Rider(axis.Label, ((0.0, 0.0, 0.0), (0.0, 0.0, 0.0)))
        self._assumptions.append(f"{axis.Label} rides on this axis, which carries all of it at its worst position.")
        first, last = (
            self._frame.local_vector(skeleton.frame.world_vector((end, 0.0, 0.0))) for end in (travel.start, travel.end)
        )
        duty = skeleton.duty
        return Rider(axis.Label, (first, last), max(duty.acceleration or 0.0, duty.deceleration or 0.0))

    def _weigh(self, instances: list[Instance], riders: tuple[int, ...]) -> None:
        for instance in instances:
            if instance.key in self.keys:
                continue
            self.keys.add(instance.key)
            kg, centre = self._mass_of(instance)
            if kg is not None:
                self._masses.append(Mass(instance.name, kg, self._frame.local_point(as_tuple(centre)), riders))

    def _mass_of(self, instance: Instance) -> tuple[float | None, Any]:
        source = instance.source
        if instance.kind == kinds.SHAFT:
            area = math.pi / 4 * (source.Diameter.Value**2 - source.Bore.Value**2)
            kg = positive(f"The mass of {instance.name}", area * source.Length.Value * source.Density * 1e-9)
            return kg, Line.of(instance.placement).at(source.Length.Value / 2)
        listed = part_of(source).mass_kg if instance.kind in (kinds.BUSHING, kinds.SUPPORT) else None
        if listed is not None and instance.kind == kinds.BUSHING:
            return listed, instance.placement.Base
        weight = weigh(self._scene, instance)
        if listed is None and weight.kg is None and weight.volume:
            message = (
                f"{instance.name} has no density, so its {weight.volume / 1000:.3g} cm³ are left out of the moving "
                "mass and of every figure. Set its density."
            )
            self._findings.append(Finding("unknown_density", WARNING, instance.name, message, instance.key))
        return listed or weight.kg, weight.center

    def _add_load(self, load: Any, moved: Any, riders: tuple[int, ...]) -> None:
        kind = kinds.kind_of(load)
        if kind not in (kinds.MASS, kinds.LOAD):
            raise InputError(f"{load.Label} is listed in the axis's Loads, but is neither a mass nor a load.")
        require_known_format(load)
        if kind == kinds.MASS:
            kg = positive(f"The mass of {load.Label}", load.Mass)
            self._masses.append(Mass(load.Label, kg, self._place_of(load, moved), riders))
            return
        start, end = (finite(f"The range of {load.Label}", percent) / 100 for percent in (load.Start, load.End))
        for vector, at in self._forces_of(load, moved):
            force = Force(load.Label, self._frame.local_vector(vector), at, load.When, start, end, load.Profile)
            if riders and not force.is_steady:
                # A rider's cycle has no fixed place in this axis's.
                force = Force(force.name, force.vector, at, profile=ON_AND_OFF)
            self._forces.append(replace(force, riders=riders))

    def _forces_of(self, load: Any, moved: Any) -> list[tuple[Vec, Vec]]:
        if load.Constraint is not None:
            found = read_force(self._scene, load.Constraint)
            return [(as_tuple(force), self._frame.local_point(as_tuple(point))) for force, point in found]
        if load.FollowsConstraint:
            raise InputError(f"The FEM constraint of {load.Label} was deleted. Choose another, or delete the load.")
        direction = App.Vector(*triple(f"The direction of {load.Label}", load.Direction))
        if not direction.Length:
            raise InputError(f"{load.Label} has no direction. Set one that is not (0, 0, 0).")
        newtons = finite(f"The force of {load.Label}", load.Force.Value) / MILLINEWTONS
        return [
            (as_tuple(moved.Rotation.multVec(direction * (newtons / direction.Length))), self._place_of(load, moved))
        ]

    def _place_of(self, load: Any, moved: Any) -> Vec:
        if not load.Reference:
            return self._stored_point(moved, f"The position of {load.Label}", load.Position)
        obj, subnames = load.Reference
        points = [locate(self._scene, obj, subname) for subname in subnames or ("",)]
        return self._frame.local_point(as_tuple(sum(points, App.Vector()) / len(points)))

    def _stored_point(self, moved: Any, what: str, point: Any) -> Vec:
        return self._frame.local_point(as_tuple(moved.multVec(App.Vector(*triple(what, point)))))


def _held_where_loaded(model: AxisModel) -> AxisModel:
    """A moving shaft that nothing holds carries the load itself, so the carriage is taken to grip it there."""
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
