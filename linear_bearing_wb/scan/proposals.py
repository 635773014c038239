"""Solve for the whole machine: bodies, their contacts, the cut into links, the tree, and tests of the answer."""

from __future__ import annotations

from typing import Sequence

from ..calc.sizing.search import Progress
from ..scene.bodies import bodies_in
from ..scene.instances import Instance
from ..scene.scene import Scene
from .doubts import Examination, gravity_doubt, names
from .drives import Drives
from .found import FoundDrive, FoundShaft, ProposedAxis
from .graph.building import Graph
from .graph.floating import settle_floating
from .graph.links import Joint, Links
from .graph.parting import part
from .graph.tree import trees_of
from .machine import Machine
from .stance import stance_of


def solve(scene: Scene, shafts: Sequence[FoundShaft], report: Progress) -> Machine:
    """`shafts` are the shafts and rails that carry a bearing."""
    if not shafts:
        return Machine(bodies=[body for body in bodies_in(scene.instances) if body.host is None])
    graph = Graph(scene, shafts, report)
    bodies = graph.bodies
    parted = part(graph)
    links = Links(graph)
    trees = trees_of(links)
    if not trees:
        return Machine(bodies=bodies.all)
    stance = stance_of(trees)
    for tree, root in stance.roots.items():
        tree.root_at(root)
    joints = [joint for tree in trees for joint in tree.joints]
    floating = settle_floating(links, joints)
    members = links.members()
    axes = {joint: _axis(joint) for joint in links.joints}

    drives = Drives(links, parted)
    for joint in reversed(joints):  # what a rider leaves behind goes to the carriage under it
        moving, standing = members[links.of(joint.moving)], members[links.of(joint.standing)]
        for drive in drives.of(joint, moving) if moving is not standing else ():
            axes[joint].drives.append(
                FoundDrive(drive.kind, bodies.world(drive.at), bodies.largest_first(drive.numbers))
            )
        behind = [number for number in moving if drives.released.pop(number, None)]
        moving[:] = [number for number in moving if number not in behind]
        standing += behind

    machine = Machine(list(axes.values()), bodies.all, up=bodies.world(stance.up))
    left_out = [n for n, body in enumerate(bodies.all) if not body.visible and n not in links.placed]
    machine.left_out = [bodies.all[number] for number in left_out]
    turned = {
        b.joint
        for tree, root in stance.other_roots.items()
        for b in tree.branches(root)
        if b.shafts_move != b.joint.shafts_move
    }
    up_in_doubt = [] if stance.other_up is None else [gravity_doubt(bodies, stance.up, stance.other_up)]
    for joint, axis in axes.items():
        moving, standing = members[links.of(joint.moving)], members[links.of(joint.standing)]
        if moving is standing:  # drawn in one piece
            moving = [slide.runner for slide in joint.slides if slide.runner in graph.guides.pure]
        axis.carriage, machine.other_side[axis] = _listed(graph, joint, moving), _listed(graph, joint, standing)
        axis.rides_on = None if joint.parent is None else axes[joint.parent]
        examination = Examination(links, joint, moving, standing)
        axis.doubts = [*([examination.moving_side()] if joint in turned else ()), *up_in_doubt]
        axis.doubts += examination.doubts(parted, floating)
        axis.assumptions = _assumptions(graph, joint, moving, left_out)
        if not joint.shafts_move:
            for shaft in axis.shafts:
                shaft.holders = [holder for holder in shaft.holders if holder not in axis.carriage]
    return machine


def _axis(joint: Joint) -> ProposedAxis:
    shafts = list(dict.fromkeys(slide.shaft for slide in joint.slides))
    return ProposedAxis([slide.bushing for slide in joint.slides], shafts, [], joint.shafts_move)


def _listed(graph: Graph, joint: Joint, numbers: list[int]) -> list[Instance]:
    """Less the axis's own guides, and the bits and copies of any guide."""
    guides = graph.guides
    own = {number for slide in joint.slides for number in (slide.track, slide.runner)}
    others = {number for slide in guides.slides for number in (slide.track, slide.runner)} - own
    return [graph.bodies.all[number] for number in sorted(numbers) if number not in guides.pure or number in others]


def _assumptions(graph: Graph, joint: Joint, moving: list[int], left_out: list[int]) -> list[str]:
    bodies, found = graph.bodies, []
    parts = [number for number in moving if number not in graph.guides.pure]
    if joint.is_unjoined:
        found.append("Bushings that stand abreast, but that nothing joins, are taken as one carriage.")
    if joint.shafts_move:
        found.append("The bushings are on the side of the machine's frame, so the shafts are taken to move.")
    if parts:
        found.append("A carriage is proposed from how the parts touch. See that it is complete.")
        low, high = bodies.around(moving)
        counted = [number for number in parts if not bodies.all[number].visible]
        drafts = set(left_out).intersection(bodies.within(low, high))
        if counted:
            found.append(f"Hidden parts that fit the carriage are weighed with it: {names(bodies, counted)}.")
        if drafts:
            found.append(f"Hidden parts at the carriage that do not fit it are left out: {names(bodies, drafts)}.")
    return found
