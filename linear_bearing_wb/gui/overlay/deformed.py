"""The deformed machine, much enlarged: bent by a push at the tool, or vibrating in a mode.

Each shaft, bearing, beam and plate has the colour of its share of the deflection.
"""

from __future__ import annotations

import math
import time
from contextlib import suppress
from typing import Sequence

import FreeCAD as App
import numpy as np
from pivy import coin

from ...axes.guideway import guideway_of
from ...axes.stacking import axes_of, carriers_of
from ...calc.arrays import Array, Indices
from ...calc.result import AxisResult
from ...calc.rounding import rounded_down
from ...calc.structure.figures import DRIVE, MachineShape, Mode, ModeCurve, RigidMovement, Share, ToolMovement
from ...calc.structure.shapes import largest_movement
from ...errors import InputError
from ...freecad_types import Document, DocumentObject, Node
from ...report.colour_scale import share_colour
from ...report.part_names import capitalised, machine_part_names
from ...report.stiffness_rows import LEAST_SHARE, direction_names, percent, softest_direction
from ...scene.bodies import by_key
from ...scene.instances import Instance
from ...scene.scene import scene_of
from ..qt import QtCore, translate
from ..units import shown
from . import nodes, signs
from .copies import EDGES, copy_of
from .guides import bodies_of
from .moved_carriage import MovedCarriage, stack_of
from .readings import reading_of
from .stage import Show
from .sweep import Sweep

MODE_NODE, BENT_NODE = "LinearBearingMode", "LinearBearingBentMachine"
CARRIAGE, RIGID = "#3cb878", "#c4c6cc"  # the scale of shares has no green and no grey
PERIOD_S, FRAME_MS = 1.2, 40
PUSH = 100.0  # N, for which the legend gives the deflection
SWING = 0.05  # of the machine's size, to each side
ARROW = 0.12  # of the machine's size
MOST_TURN = 0.25  # rad
SIDES = 10  # of a bent shaft
LISTED_SHARES = 4
LARGE_PLATE, SMALL_SHARE = 0.5, 0.1  # of the machine's size, and of the deflection


class DeformedMachine(Show):
    """Draws a deformed shape of an axis's machine. Set `shape` and `shares` in `read`."""

    def __init__(self, axis: DocumentObject, name: str) -> None:
        super().__init__(axis.Document, name, axis)
        self.shape: MachineShape | None = None
        self.shares: Sequence[Share] = ()
        self.legend: list[tuple[str | None, str]] = []
        self.amplitude = 0.0  # mm that a movement of 1 mm is drawn as
        self.size = 0.0  # mm across all that bends
        self._names: dict[str, str] = {}
        self._ghost: MovedCarriage | None = None
        self._covers: set[str] = set()  # the keys of the plates that are drawn as lines alone
        self._bodies: list[tuple[Node, RigidMovement]] = []  # each with the node that places it
        self._surfaces: list[tuple[Node, Array, Array]] = []  # coordinates; their points at rest, and their movements

    def take(self, result: AxisResult, shape: MachineShape | None, shares: Sequence[Share]) -> None:
        """Take a shape whose movements are about 1 mm, and choose how much to enlarge it."""
        self.shape, self.shares, self._names = shape, shares, machine_part_names(result)
        if shape is not None:
            turn = max((math.hypot(*carriage.rotation) for carriage in shape.carriages), default=0.0)
            self.size = max(Sweep(result).size, _size_of_members(shape))
            self.amplitude = min(SWING * self.size / max(largest_movement(shape), 1.0), MOST_TURN / max(turn, 1e-9))
            # A lid or a side panel would hide the machine, so it is filled in only where it matters.
            members = result.stiffness.members if result.stiffness else ()
            large = {m.key for m in members if m.form == "plate" and math.hypot(*m.size) > LARGE_PLATE * self.size}
            self._covers = large - {share.key for share in shares if share.share > SMALL_SHARE}

    def put_back(self) -> None:
        """Forget the nodes of the last drawing, and show the carriages where the document has them."""
        if self._ghost is not None:
            self._ghost.put_back()
        self._ghost = None
        self._bodies, self._surfaces, self.legend = [], [], []

    def swing_to(self, share: float) -> None:
        """Draw this share of the whole movement, from -1 to 1."""
        scale = share * self.amplitude
        for place, movement in self._bodies:
            turn = App.Vector(*movement.rotation) * scale
            rotation = App.Rotation(turn, math.degrees(turn.Length)) if turn.Length > 1e-9 else App.Rotation()
            place.rotation.setValue(*rotation.Q)
            place.translation.setValue(*(App.Vector(*movement.offset) + App.Vector(*movement.translation) * scale))
        for coordinates, at_rest, movements in self._surfaces:
            coordinates.point.setValues(0, len(at_rest), (at_rest + scale * movements).tolist())

    def draw_shape(self, titles: list[tuple[str | None, str]]) -> None:
        """Draw the shape, if there is one, and a legend that begins with these rows."""
        self.legend = list(titles)
        if self.shape is not None:
            if not self.insertions:
                self.insertions.ghost_the_model(self.doc)
                self.insertions.hide_labels(self.doc)
            self._move_the_ghost(self.shape)
            self._bodies, self._surfaces = [], []
            self.under_labels.addChild(nodes.unfitted(nodes.in_front(nodes.unpickable(), *self._parts(self.shape))))
            self.swing_to(1.0)
            self.legend += [self._legend_row(s) for s in self.shares[:LISTED_SHARES] if s.share >= LEAST_SHARE]
        self.over_labels.addChild(nodes.in_the_corner(signs.legend(self.legend)))

    def marks_on(self, carriage: RigidMovement) -> list[Node]:
        """Return what else moves with this carriage, drawn where the document has the carriage."""
        return []

    def _move_the_ghost(self, shape: MachineShape) -> None:
        """Move the faint model's carriages to where the shape has them, so that only the deflection differs."""
        offsets = _carriage_offsets(self.doc, shape)
        if not any(offset.any() for offset in offsets.values()):
            return
        # An axis's offset includes that of the axis directly below it, which is the one with the most carriers.
        below = (max(carriers_of(axis), key=lambda each: len(carriers_of(each)), default=None) for axis in offsets)
        self._ghost = self._ghost or MovedCarriage(list(offsets))
        self._ghost.move(np.array([own - offsets.get(carrier, 0.0) for own, carrier in zip(offsets.values(), below)]))

    def _legend_row(self, share: Share) -> tuple[str, str]:
        """A drive is not drawn, so its symbol is left blank."""
        name = capitalised(self._names.get(share.key, share.name))
        return signs.PAPER if share.kind == DRIVE else self._colour(share.key), f"{percent(share.share)}  {name}"

    def _colour(self, key: str) -> str:
        share = next((each.share for each in self.shares if each.key == key), 0.0)
        return share_colour(share, self.shares[0].share if self.shares else 0.0)

    def _parts(self, shape: MachineShape) -> list[Node]:
        bent = {shaft.key for shaft in shape.shafts} | {member.key for member in shape.members}
        scene, parts = scene_of(self.doc), []
        for carriage in shape.carriages:
            moving = _moving_parts(self.doc.getObject(carriage.key), bent)
            parts.append(self._rigid(carriage, [*self._copies(moving, CARRIAGE), *self.marks_on(carriage)]))
        for solid in shape.solids:
            part = by_key(scene, solid.key)
            parts.append(self._rigid(solid, self._copies([] if part is None else [part], RIGID)))
        for member in shape.members:
            parts.append(self._surface(member.points, member.movements, member.key, _grid_lines(member.points)))
        return parts + [self._surface(*_tube(curve), curve.key, nodes.group()) for curve in shape.shafts]

    def _copies(self, parts: Sequence[Instance], colour: str) -> list[Node]:
        """Return copies of parts in one colour. A bearing that deflects has the colour of its share instead."""
        deflecting = {share.key for share in self.shares}
        colours = {
            body: self._colour(part.key) if part.key in deflecting else colour
            for part in parts
            for body in bodies_of(part)
        }
        return [copy_of(body, nodes.painted(own)) for body, own in colours.items()]

    def _rigid(self, movement: RigidMovement, drawings: Sequence[Node]) -> Node:
        place = coin.SoTransform()
        place.center.setValue(*np.subtract(movement.center, movement.offset).tolist())
        self._bodies.append((place, movement))
        return nodes.group(place, *drawings)

    def _surface(self, points: Array, movements: Array, key: str, lines: Node) -> Node:
        """Return a grid of points [row, column, 3] as a surface that is lit from both sides."""
        coordinates = nodes.coordinates(points.reshape(-1, 3).tolist())
        self._surfaces.append((coordinates, points.reshape(-1, 3), movements.reshape(-1, 3)))
        hints = nodes.made(coin.SoShapeHints, creaseAngle=0.8, vertexOrdering=coin.SoShapeHints.COUNTERCLOCKWISE)
        number = _numbers(points)
        corners = np.stack([number[:-1, :-1], number[:-1, 1:], number[1:, 1:], number[1:, :-1]], axis=-1)
        faces = _indexed(coin.SoIndexedFaceSet(), corners.reshape(-1, 4))
        surface = nodes.group(coin.SoPolygonOffset(), nodes.painted(self._colour(key)), hints, faces)
        return nodes.group(coordinates, lines) if key in self._covers else nodes.group(coordinates, surface, lines)


def _carriage_offsets(doc: Document, shape: MachineShape) -> dict[DocumentObject, Array]:
    """Return how far in mm [3] each axis's carriage is from where it is drawn. Axes outside the shape are left out."""
    by_part = {each.key: np.array(each.offset) for each in (*shape.solids, *shape.carriages)}
    offsets = {}
    for axis in axes_of(doc):
        with suppress(InputError):  # an axis that cannot be read is in no shape
            keys = (axis.Name, *(part.key for part in guideway_of(axis).moving))
            known = next((key for key in keys if key in by_part), None)
            if known is not None:
                offsets[axis] = by_part[known]
    return offsets


def _numbers(points: Array) -> Indices:
    """Return the index [row, column] that each point of a grid has in a flat list."""
    return np.arange(points.shape[0] * points.shape[1]).reshape(points.shape[:2])


def _indexed(shape: Node, paths: Indices) -> Node:
    """Give Coin's face set or line set the indices [path, point] of its points."""
    indices = np.pad(paths, ((0, 0), (0, 1)), constant_values=-1).ravel().tolist()
    shape.coordIndex.setValues(0, len(indices), indices)
    return shape


def _grid_lines(points: Array) -> Node:
    """Return the lines of a member's grid, without which a twist cannot be seen."""
    unlit = nodes.made(coin.SoLightModel, model=coin.SoLightModel.BASE_COLOR)
    lines = (_indexed(coin.SoIndexedLineSet(), paths) for paths in (_numbers(points), _numbers(points).T))
    return nodes.group(unlit, nodes.coloured(EDGES), nodes.line_width(1), *lines)


def _size_of_members(shape: MachineShape) -> float:
    """Return the diagonal in mm of the box around all beams and plates."""
    points = [member.points.reshape(-1, 3) for member in shape.members]
    return float(np.linalg.norm(np.ptp(np.concatenate(points), axis=0))) if points else 0.0


def _tube(curve: ModeCurve) -> tuple[Array, Array]:
    """Return the points on a shaft's surface [point, side, 3], and their movements."""
    points = np.array(curve.points)
    turn = App.Rotation(App.Vector(0, 0, 1), App.Vector(*(points[-1] - points[0]).tolist()))
    angles = np.linspace(0, 2 * math.pi, SIDES + 1)
    ring = np.array([tuple(turn.multVec(App.Vector(math.cos(a), math.sin(a), 0))) for a in angles])
    return points[:, None] + curve.diameter / 2 * ring, np.array(curve.movements)[:, None].repeat(SIDES + 1, axis=1)


def _moving_parts(axis: DocumentObject, bent: set[str]) -> list[Instance]:
    own, *carried = map(guideway_of, stack_of(axis))
    parts = [*own.moving, *(part for way in carried for part in (*way.moving, *way.standing))]
    return [part for part in parts if part.key not in bent]


class BentMachine(DeformedMachine):
    """The machine under a push at the tool, in the direction in which it is softest."""

    def __init__(self, axis: DocumentObject) -> None:
        super().__init__(axis, BENT_NODE)
        self._tool: ToolMovement | None = None
        self._direction = ""

    def read(self) -> None:
        """Take the axis's shape under a push at the tool."""
        result = reading_of(self.subject).result
        self._tool = tool = result.stiffness.tool if result.stiffness else None
        self._direction = direction_names(result)[softest_direction(tool)] if tool else ""
        self.take(result, tool.shape if tool and tool.shares else None, tool.shares if tool else ())

    def draw(self) -> None:
        """Draw the bent machine, with an arrow for the push."""
        name = self.subject.Label
        stiffness = self._tool.stiffnesses[softest_direction(self._tool)] if self._tool else None  # N/µm
        if self.shape is None or stiffness is None:
            self.draw_shape([(None, translate("Overlay", "{} has no deflection to show.").format(name))])
            return
        deflection = PUSH / stiffness / 1000
        push = translate("Overlay", "A push of {} {} moves the tool of {} by {}")
        scale = translate("Overlay", "Shown at the softest position, enlarged about {} times. Shares:")
        self.draw_shape(
            [
                (signs.FORCE, push.format(shown(PUSH, "N"), self._direction, name, shown(deflection, "mm"))),
                (CARRIAGE, translate("Overlay", "The carriage, which is taken as rigid")),
                (None, scale.format(shown(self.amplitude / deflection, digits=2))),
            ]
        )

    def marks_on(self, carriage: RigidMovement) -> list[Node]:
        """Return the arrow of the push, for the carriage that holds the tool."""
        if self._tool is None or carriage.key != self.subject.Name:
            return []
        length = ARROW * self.size
        push = length * np.array(self._tool.directions[softest_direction(self._tool)])
        return [nodes.on_top(nodes.arrow(self._tool.point, push.tolist(), length / 4, signs.FORCE))]


class ModeShape(DeformedMachine):
    """The machine vibrating in one of an axis's modes, slowed down."""

    def __init__(self, axis: DocumentObject) -> None:
        super().__init__(axis, MODE_NODE)
        self.mode: Mode | None = None
        self._number = 0
        self._clock = QtCore.QTimer(interval=FRAME_MS)
        self._clock.timeout.connect(lambda: self.swing_to(math.sin(2 * math.pi * time.monotonic() / PERIOD_S)))

    def choose(self, number: int) -> None:
        """Show the mode with this index among the listed ones."""
        self._number = max(number, 0)
        self.expire()

    def read(self) -> None:
        """Take the shape of the chosen mode."""
        result = reading_of(self.subject).result
        modes = result.stiffness.ringing.modes if result.stiffness else ()
        self.mode = modes[min(self._number, len(modes) - 1)] if modes else None
        self.take(result, self.mode.shape if self.mode else None, self.mode.shares if self.mode else ())

    def draw(self) -> None:
        """Draw the mode, and start its animation."""
        mode, name = self.mode, self.subject.Label
        if mode is None:
            self.draw_shape([(None, translate("Overlay", "{} has no natural frequency to show.").format(name))])
            return
        title = translate("Overlay", "{} vibrates at {}, with its carriage {} into the stroke")
        self.draw_shape(
            [
                (None, title.format(name, shown(rounded_down(mode.frequency), "Hz"), shown(mode.position, "mm"))),
                (CARRIAGE, translate("Overlay", "The carriage {}").format(mode.description)),
                (None, translate("Overlay", "Shown at the worst position, slowed down and enlarged. Shares:")),
            ]
        )
        self._clock.start()

    def put_back(self) -> None:
        """Stop the animation."""
        self._clock.stop()
        super().put_back()
