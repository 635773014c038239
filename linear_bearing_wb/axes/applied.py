"""The Mass and Load objects of an axis, in the calculation's frame."""

from __future__ import annotations

from dataclasses import replace

import FreeCAD as App

from ..calc.findings import WARNING, Finding
from ..calc.model import Force, Frame, Mass, Vec
from ..calc.model.choices import ON_AND_OFF
from ..errors import InputError, finite, positive, triple
from ..freecad_types import DocumentObject, Vector
from ..scene.custom_part import MILLINEWTONS
from ..scene.fem import locate, read_force
from ..scene.scene import scene_of
from ..shapes.lines import as_tuple
from .origins import Origin


def added_mass(load: DocumentObject, origin: Origin, frame: Frame, riders: tuple[int, ...]) -> Mass:
    """Return a Mass object as a mass in the calculation's frame. `riders` are the carried axes that it moves with."""
    kg = positive(f"The mass of {load.Label}", load.Mass)
    return Mass(load.Label, kg, frame.local_point(_place_of(load, origin)), riders)


def added_forces(load: DocumentObject, origin: Origin, frame: Frame, riders: tuple[int, ...]) -> list[Force]:
    """Return the forces of a Load object in the calculation's frame.

    `riders` are the carried axes that it moves with.
    """
    start, end = (finite(f"The range of {load.Label}", percent) / 100 for percent in (load.Start, load.End))
    forces = []
    for vector, at in _forces_of(load, origin):
        force = Force(
            load.Label, frame.local_vector(vector), frame.local_point(at), load.When, start, end, load.Profile
        )
        if riders and not force.is_steady:
            # The cycle of a carried axis is not tied to a position of this axis.
            force = Force(force.name, force.vector, force.at, profile=ON_AND_OFF)
        forces.append(replace(force, riders=riders))
    return forces


def lost_places(load: DocumentObject) -> list[Finding]:
    """Return a warning if the solid on which the mass or force was placed has been deleted."""
    if load.Reference or not getattr(load, "FollowsReference", False):
        return []
    message = (
        f"The solid on which {load.Label} was placed has been deleted, so it stays where it last was. Place it again, "
        "delete it, or clear its Follows Reference."
    )
    return [Finding("load_place_lost", WARNING, load.Label, message, load.Name)]


def _forces_of(load: DocumentObject, origin: Origin) -> list[tuple[Vec, Vec]]:
    if load.Constraint is not None:
        found = read_force(scene_of(load.Document), load.Constraint)
        return [(as_tuple(origin.vector(force)), as_tuple(origin.point(point))) for force, point in found]
    if load.FollowsConstraint:
        raise InputError(f"The FEM constraint of {load.Label} was deleted. Choose another, or delete the load.")
    direction = App.Vector(*triple(f"The direction of {load.Label}", load.Direction))
    if not direction.Length:
        raise InputError(f"{load.Label} has no direction. Set one that is not (0, 0, 0).")
    newtons = finite(f"The force of {load.Label}", load.Force.Value) / MILLINEWTONS
    force = origin.moved.Rotation.multVec(direction * (newtons / direction.Length))
    return [(as_tuple(origin.vector(force)), _place_of(load, origin))]


def _place_of(load: DocumentObject, origin: Origin) -> Vec:
    if not load.Reference:
        return origin.riding(f"The position of {load.Label}", load.Position)
    return as_tuple(origin.point(referenced_point(load)))


def referenced_point(load: DocumentObject) -> Vector:
    """Return the centre of the faces, edges or vertices on which the load is placed, in the world."""
    obj, subnames = load.Reference
    points = [locate(scene_of(load.Document), obj, subname) for subname in subnames or ("",)]
    return sum(points, App.Vector()) / len(points)
