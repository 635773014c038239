"""The deformed shape of a machine, for drawing."""

from __future__ import annotations

from typing import Iterator

import numpy as np

from ..arrays import Array
from ..model.coordinates import Vec
from .assembly import FRAME, ShaftInAssembly
from .equations import Deformation, constraint_rows
from .figures import BentMember, MachineShape, ModeCurve, RigidMovement
from .frame.condensed import FlexibleLink
from .rigid_body import rigid_map

CURVE_POINTS = 41


def shape_of(state: Deformation, scale: float = 1.0) -> MachineShape:
    """Return the machine as the state's first case deforms it, with every movement multiplied by `scale`."""
    assembly = state.assembly
    shifts = assembly.shifts(state.positions)
    references = scale * np.vstack([np.zeros(6), state.rigid[0, : 6 * len(assembly.axes)].reshape(-1, 6)])
    members: list[BentMember] = []
    solids: list[RigidMovement] = []
    carriages: list[RigidMovement] = []
    for index, (link, own) in enumerate(zip(assembly.links, assembly.link_coordinates)):
        if index != FRAME and link.inertia is None:
            carriages.append(
                _moved(assembly.axes[index - 1].model.key, shifts[index], link.reference, references[index])
            )
        if isinstance(link, FlexibleLink):
            nodes = link.rigid_movements @ references[index] + scale * link.movements @ state.loads[0, own]
            members += _bent_members(link, nodes, shifts[index])
            solids += _rigid_solids(link, nodes, shifts[index])
    curves = (_curve(state, shaft, references[shaft.link], shifts[shaft.link], scale) for shaft in assembly.shafts)
    return MachineShape(tuple(carriages), tuple(solids), tuple(members), tuple(curves))


def _vec(values: Array) -> Vec:
    x, y, z = values.tolist()
    return x, y, z


def _moved(key: str, shift: Array, point: Array, movement: Array) -> RigidMovement:
    return RigidMovement(key, _vec(shift), _vec(point + shift), _vec(movement[:3]), _vec(movement[3:]))


def _bent_members(link: FlexibleLink, nodes: Array, shift: Array) -> Iterator[BentMember]:
    mesh = link.mesh
    for member in (each for each in mesh.meshes if not each.solid.is_shaft):
        points, own = member.surface()
        follows = mesh.nodes_of(member)[own]
        movements = (rigid_map(points - mesh.points[follows]) @ nodes[follows][..., None])[..., 0]
        yield BentMember(member.solid.key, member.solid.name, points + shift, movements)


def _rigid_solids(link: FlexibleLink, nodes: Array, shift: Array) -> Iterator[RigidMovement]:
    mesh = link.mesh
    for index, solid in enumerate(mesh.link.solids):
        if index not in mesh.members and solid.key:
            node = mesh.first_node[index]
            yield _moved(solid.key, shift, mesh.points[node], nodes[node])


def _curve(state: Deformation, shaft: ShaftInAssembly, reference: Array, shift: Array, scale: float) -> ModeCurve:
    assembly, guide = state.assembly, shaft.guide
    link, x = assembly.links[shaft.link], np.linspace(guide.shaft.start, guide.shaft.end, CURVE_POINTS)
    of_link = scale * link.flexibility @ state.loads[0, assembly.link_coordinates[shaft.link]]
    of_link[:6] = reference
    movements = guide.unit_loads(link, x)[:, :3] @ of_link
    forces, loads = state.forces[0, constraint_rows(assembly)[shaft.axis]], state.loads[0, shaft.coordinates]
    movements[:, 1:] += scale * guide.deflections(x, float(state.positions[shaft.axis]), forces, loads)
    points, in_world = guide.points(x) + shift, movements @ assembly.axes[shaft.axis].axes
    return ModeCurve(
        guide.shaft.key, guide.shaft.name, tuple(map(_vec, points)), tuple(map(_vec, in_world)), guide.shaft.diameter
    )


def largest_movement(shape: MachineShape) -> float:
    """Return the largest movement in mm of any shaft or member."""
    movements = [*(np.array(c.movements) for c in shape.shafts), *(m.movements for m in shape.members)]
    return max((float(np.linalg.norm(each, axis=-1).max()) for each in movements), default=0.0)
