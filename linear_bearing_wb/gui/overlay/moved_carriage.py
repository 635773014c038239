"""Shows a carriage elsewhere than the document has it, by adding nodes to the view that can be taken out again."""

from __future__ import annotations

from typing import Iterable

import FreeCAD as App
from pivy import coin

from ...axes.guideway import guideway_of
from ...axes.stacking import riders_of
from ...calc.arrays import Array
from ...freecad_types import DocumentObject, Matrix, Node
from ...scene.instances import Instance
from ...scene.roles import Form
from ...scene.scene import scene_of
from ...scene.tree import Node as Occurrence
from . import nodes
from .copies import copy_of
from .insertions import Insertions

STILL: frozenset[int] = frozenset()


class MovedCarriage:
    """Moves the picture of a carriage. `axes` are its axis, and then the axes that ride on that one."""

    def __init__(self, axes: list[DocumentObject]) -> None:
        doc = axes[0].Document
        self.stand_ins = nodes.group(nodes.unpickable())
        self._scene = scene_of(doc)
        self._added = Insertions()
        self._shifts: list[tuple[Node, frozenset[int], Matrix]] = []  # a translation, its axes, and world -> its frame
        self._movers: dict[str, frozenset[int]] = {}
        self._drawn_anew: set[str] = set()
        loads: dict[DocumentObject, frozenset[int]] = {}
        for i, axis in enumerate(axes):
            stack = stack_of(axis)
            for key in _moving_keys(stack):
                self._movers[key] = self._movers.get(key, STILL) | {i}
            for load in (load for member in stack for load in member.Loads):
                loads[load] = loads.get(load, STILL) | {i}
        leaves = self._scene.tree.leaves
        for root in dict.fromkeys([*leaves[key].ancestry()][-1] for key in self._movers if key in leaves):
            self._follow(root)
        for load, movers in loads.items():
            self._added.insert(load, self._shift(movers))
        # They would point at where the parts are not, and cover the arrows.
        self._added.hide_labels(doc)

    def move(self, shifts: Array) -> None:
        """Shift each axis's carriage by shifts[axis, 3], in mm in the world."""
        for translation, movers, frame in self._shifts:
            shift = App.Vector(*shifts[list(movers)].sum(axis=0).tolist())
            translation.translation.setValue(*(frame.multVec(shift) - frame.multVec(App.Vector())))

    def put_back(self) -> None:
        """Show the carriage where the document has it."""
        self._added.remove()
        self._shifts = []

    def _follow(self, node: Occurrence) -> None:
        movers = {self._movers.get(leaf.key, STILL) for leaf in _leaves(node)}
        if movers <= {STILL}:
            return
        occurrences = [each for each in self._scene.tree.nodes_of(node.obj) if each.visible]
        # A folder's members are not drawn inside it.
        if node.form is Form.FOLDER or (node.form is Form.FRAME and len(movers) > 1):
            for child in node.children:
                self._follow(child)
        elif len(movers) == 1 and occurrences == [node]:
            self._added.insert(
                node.obj, self._shift(movers.pop(), node.parent.matrix.inverse() if node.parent else None)
            )
        else:
            # Links share their target's nodes, so no copy can be moved alone: all are hidden, and drawn anew.
            self._added.insert(node.obj, nodes.veil())
            for occurrence in occurrences:
                self._draw_anew(occurrence)

    def _draw_anew(self, node: Occurrence) -> None:
        for part in (self._scene.by_key.get(leaf.key) for leaf in _leaves(node)):
            if part is not None and part.key not in self._drawn_anew and not part.local_shape.isNull():
                self._drawn_anew.add(part.key)
                self.stand_ins.addChild(nodes.group(self._shift(self._movers.get(part.key, STILL)), _stand_in(part)))

    def _shift(self, movers: frozenset[int], frame: Matrix = None) -> Node:
        translation = coin.SoTranslation()
        self._shifts.append((translation, movers, App.Matrix() if frame is None else frame))
        return translation


def _leaves(node: Occurrence) -> list[Occurrence]:
    return [leaf for leaf in node.walk() if leaf.is_leaf and leaf.visible and leaf.form is not Form.NOTHING]


def stack_of(axis: DocumentObject) -> list[DocumentObject]:
    """Return an axis, followed by all the axes that ride on it."""
    stack = [axis]
    for member in stack:
        stack += [rider for rider in riders_of(member) if rider not in stack]
    return stack


def _moving_keys(stack: list[DocumentObject]) -> set[str]:
    own, *carried = map(guideway_of, stack)
    moving = [*own.moving, *(part for way in carried for part in (*way.moving, *way.standing))]
    # One shape of the user's may hold both what moves and what does not.
    return {part.key for part in moving} | (_hosts(moving) - _hosts(own.standing))


def _hosts(parts: Iterable[Instance]) -> set[str]:
    return {(part.host or part).key for part in parts}


def _stand_in(part: Instance) -> Node:
    colour = getattr(part.source.ViewObject, "ShapeColor", (0.8, 0.8, 0.8))[:3]
    return copy_of(part, nodes.made(coin.SoMaterial, diffuseColor=colour))
