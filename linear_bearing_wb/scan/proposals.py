"""Solve for the whole machine: bodies, their contacts, the cut into links, the tree, and tests of the answer."""

from __future__ import annotations

from collections import Counter
from typing import Sequence

from ..calc.sizing.search import Progress
from ..scene.bodies import bodies_in
from ..scene.instances import Instance
from ..scene.scene import Scene
from .doubts.carriage import carriage_doubts
from .doubts.setting import gravity_doubt, moving_side_doubt, support_doubts
from .doubts.sides import Sides
from .drives import Drives
from .found import FoundDrive, FoundShaft, ProposedAxis
from .graph.arms import unhook_arms
from .graph.building import Graph
from .graph.floating import is_aloft, settle_floating, settle_machines
from .graph.links import Joint, Links
from .graph.parting import part
from .graph.tips import drop_tips, restore_posts
from .graph.tree import Tree, trees_of
from .machine import SHAFTS_TAKEN_TO_MOVE, Machine
from .stance import Stance, stance_of


def solve(scene: Scene, shafts: Sequence[FoundShaft], report: Progress) -> Machine:
    """`shafts` are the shafts and rails that carry a bearing."""
    if not shafts:
        return Machine(bodies=[body for body in bodies_in(scene.instances) if body.host is None])
    graph = Graph(scene, shafts, report)
    bodies = graph.bodies
    drop_tips(graph)
    unhook_arms(graph)
    parted = part(graph)
    links = Links(graph)
    if not links.joints:
        return Machine(bodies=bodies.all)
    trees, stance = _rooted(links)
    placed = len(links.placed)
    restore_posts(links, stance.up)
    floating = settle_floating(links, [joint for tree in trees for joint in tree.joints])
    floating += settle_machines(links, stance.roots)
    if len(trees_of(links)) < len(trees) or len(links.placed) > placed:  # a bed on springs tells the way up too
        trees, stance = _rooted(links)
    floating = [guess for guess in floating if guess.is_taken or is_aloft(links, guess, stance.up)]
    members = links.members()
    axes = {joint: _axis(joint) for joint in links.joints}
    seen: Counter[str] = Counter()
    for axis in axes.values():
        seen[axis.name] += 1
        axis.number = seen[axis.name]
    _find_drives(Drives(links, parted), trees, members, axes)

    unplaced = (number for number in range(len(bodies.all)) if number not in links.placed)
    left_out = [number for number in unplaced if not bodies.all[number].visible or graph.is_draft(number)]
    machine = Machine(list(axes.values()), bodies.all, [bodies.all[n] for n in left_out], bodies.world(stance.up))
    machine.trees = [[axes[joint] for joint in tree.joints] for tree in trees]
    branches = (branch for tree, root in stance.other_roots.items() for branch in tree.branches(root))
    could_turn = {branch.joint for branch in branches if branch.shafts_move != branch.joint.shafts_move}
    up_in_doubt = [] if stance.other_up is None else [gravity_doubt(bodies, stance.up, stance.other_up)]
    for joint, axis in axes.items():
        moving, standing = members[links.of(joint.moving)], members[links.of(joint.standing)]
        if moving is standing:  # its two sides are drawn in one piece
            moving = [slide.runner for slide in joint.slides if slide.runner in graph.guides.pure]
        sides = Sides(links, joint, moving, standing)
        axis.carriage, machine.other_side[axis] = _listed(graph, joint, moving), _listed(graph, joint, standing)
        axis.rides_on = None if joint.parent is None else axes[joint.parent]
        axis.doubts = [*([moving_side_doubt(sides)] if joint in could_turn else ()), *up_in_doubt]
        axis.doubts += [*carriage_doubts(sides, parted, floating, stance.up), *support_doubts(sides, parted)]
        axis.assumptions = _assumptions(sides, left_out)
        for shaft in () if joint.shafts_move else axis.shafts:
            shaft.holders = [holder for holder in shaft.holders if holder not in axis.carriage]
    return machine


def _rooted(links: Links) -> tuple[list[Tree], Stance]:
    trees = trees_of(links)
    stance = stance_of(trees)
    for tree, root in stance.roots.items():
        tree.root_at(root)
    return trees, stance


def _find_drives(
    drives: Drives, trees: list[Tree], members: dict[int, list[int]], axes: dict[Joint, ProposedAxis]
) -> None:
    """Riders first: the belt or screw that one leaves behind goes to the carriage under it."""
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


def _axis(joint: Joint) -> ProposedAxis:
    shafts = list(dict.fromkeys(slide.shaft for slide in joint.slides))
    return ProposedAxis([slide.bushing for slide in joint.slides], shafts, [], joint.shafts_move)


def _listed(graph: Graph, joint: Joint, numbers: list[int]) -> list[Instance]:
    """Less the axis's own guides, and the bits and copies of any guide."""
    guides = graph.guides
    others = {number for slide in guides.slides for number in (slide.track, slide.runner)} - joint.guide_bodies
    return [graph.bodies.all[number] for number in sorted(numbers) if number not in guides.pure or number in others]


def _assumptions(sides: Sides, left_out: list[int]) -> list[str]:
    bodies, joint, parts, found = sides.bodies, sides.joint, sides.carriage, []
    if joint.is_unjoined:
        found.append("Bushings that stand abreast, but that nothing joins, are taken as one carriage.")
    if joint.shafts_move:
        found.append(SHAFTS_TAKEN_TO_MOVE)
    if parts:
        found.append("A carriage is proposed from how the parts touch. See that it is complete.")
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
