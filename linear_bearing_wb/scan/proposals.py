"""Solve for the whole machine: bodies, their contacts, the cut into links, the tree, and tests of the answer."""

from __future__ import annotations

from collections import Counter
from typing import Sequence

from ..calc.sizing.search import Progress
from ..scene.bodies import bodies_in
from ..scene.instances import Instance
from ..scene.scene import Scene
from .doubts.carried_parts import carriage_doubts
from .doubts.setting import gravity_doubt, is_all_but_frame, moving_side_doubt, support_doubts
from .doubts.sides import Sides
from .drives import DriveFinder
from .found import Doubt, FoundDrive, FoundShaft, ProposedAxis
from .graph.building import MachineGraph
from .graph.floating import Floating, is_above_floor, settle_floating, settle_machines
from .graph.links import RigidLinks, SlidingJoint
from .graph.loose import loosen_arms, loosen_tips
from .graph.parting import part
from .graph.spares import spare_guides
from .graph.tree import LinkTree, trees_of
from .machine import SHAFTS_TAKEN_TO_MOVE, Machine
from .orientation import Orientation, orientation_of


def solve(scene: Scene, shafts: Sequence[FoundShaft], report: Progress) -> Machine:
    """Return the machine's links and axes. `shafts` are the shafts and rails that carry a bearing."""
    if not shafts:
        return Machine(bodies=[body for body in bodies_in(scene.instances) if body.host is None])
    graph = MachineGraph(scene, shafts, report)
    spares = spare_guides(graph)
    if spares:
        graph = MachineGraph(scene, [shaft for shaft in shafts if shaft not in spares], report)
    bodies = graph.bodies
    loosen_tips(graph)
    loosen_arms(graph)
    parted = part(graph)
    links = RigidLinks(graph)
    if not links.joints:
        return Machine(bodies=bodies.all)
    trees, orientation, floating = _settled(links)
    members, axes = links.members(), _axes(links)
    _find_drives(DriveFinder(links, parted), trees, members, axes)
    left_out = _left_out(links)
    machine = Machine(list(axes.values()), bodies.all, [bodies.all[n] for n in left_out], bodies.world(orientation.up))
    machine.trees = [[axes[joint] for joint in tree.joints] for tree in trees]
    up, other_up = orientation.up, orientation.other_up
    up_in_doubt = [] if other_up is None else [gravity_doubt(bodies, up, other_up)]
    for joint, axis in axes.items():
        sides = _sides(links, joint, members)
        _fill(axis, sides, machine)
        axis.rides_on = None if joint.parent is None else axes[joint.parent]
        axis.doubts = [*_side_in_doubt(sides, orientation), *up_in_doubt]
        axis.doubts += [*carriage_doubts(sides, parted, floating, up), *support_doubts(sides, parted)]
        axis.assumptions += [*_assumptions(sides, left_out), *_left_aside(spares)]
        _drop_moving_holders(axis)
    return machine


def _left_out(links: RigidLinks) -> list[int]:
    graph = links.graph
    unplaced = (number for number in range(len(graph.bodies.all)) if number not in links.placed)
    return [number for number in unplaced if not graph.bodies.all[number].visible or graph.is_draft(number)]


def _fill(axis: ProposedAxis, sides: Sides, machine: Machine) -> None:
    axis.carriage = _listed(sides.graph, sides.joint, sides.moving)
    machine.other_side[axis] = _listed(sides.graph, sides.joint, sides.standing)


def _drop_moving_holders(axis: ProposedAxis) -> None:
    """Remove the supports that are part of the carriage. A close bore in the carriage supports nothing."""
    for shaft in () if axis.shafts_move else axis.shafts:
        shaft.holders = [holder for holder in shaft.holders if holder not in axis.carriage]


def _side_in_doubt(sides: Sides, orientation: Orientation) -> list[Doubt]:
    """Return a doubt if the other side of the axis would move with the next most likely link as the frame."""
    branches = (branch for tree, root in orientation.other_roots.items() for branch in tree.branches(root))
    could_turn = any(each.joint is sides.joint and each.shafts_move != each.joint.shafts_move for each in branches)
    return [moving_side_doubt(sides)] if could_turn or is_all_but_frame(sides) else []


def _settled(links: RigidLinks) -> tuple[list[LinkTree], Orientation, list[Floating]]:
    """Find the frame and the way up, and then the links of the parts that touch nothing."""
    trees, orientation = _rooted(links)
    placed = len(links.placed)
    floating = settle_floating(links, [joint for tree in trees for joint in tree.joints], orientation.up)
    floating += settle_machines(links, orientation.roots)
    if len(trees_of(links)) < len(trees) or len(links.placed) > placed:  # a bed on springs tells the way up too
        trees, orientation = _rooted(links)
    return (
        trees,
        orientation,
        [guess for guess in floating if guess.is_taken or is_above_floor(links, guess, orientation.up)],
    )


def _rooted(links: RigidLinks) -> tuple[list[LinkTree], Orientation]:
    trees = trees_of(links)
    orientation = orientation_of(trees)
    for tree, root in orientation.roots.items():
        tree.root_at(root)
    return trees, orientation


def _sides(links: RigidLinks, joint: SlidingJoint, members: dict[int, list[int]]) -> Sides:
    moving, standing = members[links.of(joint.moving)], members[links.of(joint.standing)]
    if moving is standing:  # its two sides are drawn in one piece
        moving = [slide.runner for slide in joint.slides if slide.runner in links.graph.guides.pure]
    return Sides(links, joint, moving, standing)


def _left_aside(spares: list[FoundShaft]) -> list[str]:
    names = ", ".join(shaft.name for shaft in spares)
    return [f"Hidden guides that do not fit the machine are taken as spares, and left out: {names}."] if spares else []


def _find_drives(
    drives: DriveFinder, trees: list[LinkTree], members: dict[int, list[int]], axes: dict[SlidingJoint, ProposedAxis]
) -> None:
    """Find the drives, starting with the top axis. A belt or screw that stays behind goes to the carriage below."""
    for tree in trees:
        links, bodies = tree.links, tree.links.graph.bodies
        for joint in reversed(tree.joints):
            moving, standing = members[links.of(joint.moving)], members[links.of(joint.standing)]
            if moving is not standing:
                found, behind = drives.of(joint, moving)
                axes[joint].drives = [
                    FoundDrive(drive.kind, bodies.world(drive.at), bodies.largest_first(drive.numbers))
                    for drive in found
                ]
                moving[:] = [number for number in moving if number not in behind]
                standing += behind
                axes[joint].drive_settings, notes = drives.proposal(joint, found, moving)
                axes[joint].assumptions += notes


def _axes(links: RigidLinks) -> dict[SlidingJoint, ProposedAxis]:
    """Return an axis for each joint, with no carriage yet. Axes of the same direction are numbered."""
    axes = {}
    seen: Counter[str] = Counter()
    for joint in links.joints:
        shafts = list(dict.fromkeys(slide.shaft for slide in joint.slides))
        axis = axes[joint] = ProposedAxis([slide.bushing for slide in joint.slides], shafts, [], joint.shafts_move)
        seen[axis.name] += 1
        axis.number = seen[axis.name]
    return axes


def _listed(graph: MachineGraph, joint: SlidingJoint, numbers: list[int]) -> list[Instance]:
    """Return the bodies to list in a carriage, without the axis's own guides or the pieces and copies of any guide."""
    guides = graph.guides
    others = {number for slide in guides.slides for number in (slide.track, slide.runner)} - joint.guide_bodies
    return [graph.bodies.all[number] for number in sorted(numbers) if number not in guides.pure or number in others]


def _assumptions(sides: Sides, left_out: list[int]) -> list[str]:
    bodies, joint, parts, found = sides.bodies, sides.joint, sides.carriage, []
    if joint.is_unjoined:
        found.append("Bushings that are side by side, but that nothing joins, are taken as one carriage.")
    if joint.shafts_move:
        found.append(SHAFTS_TAKEN_TO_MOVE)
    if parts:
        found.append("A carriage is proposed from how the parts touch. Check that it is complete.")
        low, high = bodies.around(sides.moving)
        counted = [number for number in parts if not bodies.all[number].visible]
        drafts = set(left_out).intersection(bodies.within(low, high))
        boxes = {number for number in left_out if bodies.all[number].visible}
        drafts -= boxes
        if boxes:
            found.append(
                f"A plain box with parts inside it is taken to mark a space, and is not weighed: {sides.names(boxes)}."
            )
        if counted:
            found.append(f"Hidden parts that fit the carriage are weighed with it: {sides.names(counted)}.")
        if drafts:
            found.append(f"Hidden parts at the carriage that do not fit it are left out: {sides.names(drafts)}.")
    return found
