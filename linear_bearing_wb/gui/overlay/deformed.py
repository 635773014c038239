"""The deformed machine, much enlarged: bent by a push at the tool, or vibrating in a mode.

Each shaft and member has the colour of its share of the deflection.
"""

from __future__ import annotations

import math
import time
from typing import Sequence

import FreeCAD as App
import numpy as np
from pivy import coin

from ...axes.guideway import guideway_of
from ...calc.arrays import Array
from ...calc.result import AxisResult
from ...calc.rounding import rounded_down
from ...calc.structure.figures import BUSHING, DRIVE, MachineShape, Mode, ModeCurve, RigidMovement, Share
from ...freecad_types import DocumentObject, Node
from ...report.colour_scale import colour_of
from ...report.part_names import part_names
from ...report.stiffness_rows import LEAST_SHARE, percent
from ...scene.bodies import by_key
from ...scene.instances import Instance
from ...scene.scene import scene_of
from ..qt import QtCore, translate
from ..units import shown
from . import nodes, signs
from .carriage import stack_of
from .copies import copy_of
from .guides import bodies_of
from .readings import reading_of
from .stage import Show
from .sweep import Sweep

MODE_NODE, BENT_NODE = "LinearBearingMode", "LinearBearingBentMachine"
CARRIAGE, RIGID = "#56b4e9", "#c4c6cc"
PERIOD_S, FRAME_MS = 1.2, 40
SWING = 0.04  # of the axis's size, to each side
MOST_TURN = 0.25  # rad
SIDES = 10  # of a bent shaft
LISTED_SHARES = 4


def share_colour(share: float, largest: float) -> str:
    """Return the colour of a part's share: blue for none, by way of yellow to red for the largest."""
    return colour_of(1.4 * share / largest if largest else 0.0)


class DeformedMachine(Show):
    """Draws a deformed shape of an axis's machine. Set `shape` and `shares` in `read`."""

    def __init__(self, axis: DocumentObject, name: str) -> None:
        super().__init__(axis.Document, name, axis)
        self.shape: MachineShape | None = None
        self.shares: Sequence[Share] = ()
        self.legend: list[tuple[str | None, str]] = []
        self.amplitude = 0.0  # mm that a movement of 1 mm is drawn as
        self._names: dict[str, str] = {}
        self._bodies: list[tuple[Node, RigidMovement]] = []  # each with the node that places it
        self._surfaces: list[tuple[Node, Array, Array]] = []  # coordinates; their points at rest, and their movements

    def take(self, result: AxisResult, shape: MachineShape | None, shares: Sequence[Share]) -> None:
        """Take a shape whose movements are about 1 mm, and choose how much to enlarge it."""
        self.shape, self.shares, self._names = shape, shares, part_names(result)
        if shape is not None:
            turn = max((math.hypot(*carriage.rotation) for carriage in shape.carriages), default=0.0)
            self.amplitude = min(SWING * Sweep(result).size, MOST_TURN / max(turn, 1e-9))

    def put_back(self) -> None:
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
            self._bodies, self._surfaces = [], []
            self.under_labels.addChild(nodes.unfitted(nodes.in_front(nodes.unpickable(), *self._parts(self.shape))))
            self.swing_to(1.0)
            self.legend += [
                (
                    None if s.kind in (BUSHING, DRIVE) else self._colour(s.key),
                    f"{percent(s.share)}  {self._names.get(s.key, s.name)}",
                )
                for s in self.shares[:LISTED_SHARES]
                if s.share >= LEAST_SHARE
            ]
        self.over_labels.addChild(nodes.in_the_corner(signs.legend(self.legend)))

    def _colour(self, key: str) -> str:
        share = next((each.share for each in self.shares if each.key == key), 0.0)
        return share_colour(share, self.shares[0].share if self.shares else 0.0)

    def _parts(self, shape: MachineShape) -> list[Node]:
        bent = {shaft.key for shaft in shape.shafts} | {member.key for member in shape.members}
        scene, parts = scene_of(self.doc), []
        for carriage in shape.carriages:
            parts.append(self._rigid(carriage, _moving_bodies(self.doc.getObject(carriage.key), bent), CARRIAGE))
        for solid in shape.solids:
            body = by_key(scene, solid.key)
            parts.append(self._rigid(solid, [] if body is None else bodies_of(body), RIGID))
        parts += [self._surface(member.points, member.movements, member.key) for member in shape.members]
        return parts + [self._surface(*_tube(curve), curve.key) for curve in shape.shafts]

    def _rigid(self, movement: RigidMovement, bodies: Sequence[Instance], colour: str) -> Node:
        place, paint = coin.SoTransform(), nodes.painted(colour)
        place.center.setValue(*np.subtract(movement.center, movement.offset).tolist())
        self._bodies.append((place, movement))
        return nodes.group(place, *(copy_of(body, paint) for body in bodies))

    def _surface(self, points: Array, movements: Array, key: str) -> Node:
        """Return a grid of points [row, column, 3] as a surface that is lit from both sides."""
        coordinates = nodes.coordinates(points.reshape(-1, 3).tolist())
        self._surfaces.append((coordinates, points.reshape(-1, 3), movements.reshape(-1, 3)))
        hints = nodes.made(coin.SoShapeHints, creaseAngle=0.8, vertexOrdering=coin.SoShapeHints.COUNTERCLOCKWISE)
        mesh = nodes.made(coin.SoQuadMesh, verticesPerRow=points.shape[1], verticesPerColumn=points.shape[0])
        return nodes.group(nodes.painted(self._colour(key)), hints, coordinates, mesh)


def _tube(curve: ModeCurve) -> tuple[Array, Array]:
    """Return the points on a shaft's surface [point, side, 3], and their movements."""
    points = np.array(curve.points)
    turn = App.Rotation(App.Vector(0, 0, 1), App.Vector(*(points[-1] - points[0]).tolist()))
    angles = np.linspace(0, 2 * math.pi, SIDES + 1)
    ring = np.array([tuple(turn.multVec(App.Vector(math.cos(a), math.sin(a), 0))) for a in angles])
    return points[:, None] + curve.diameter / 2 * ring, np.array(curve.movements)[:, None].repeat(SIDES + 1, axis=1)


def _moving_bodies(axis: DocumentObject, bent: set[str]) -> list[Instance]:
    own, *carried = map(guideway_of, stack_of(axis))
    parts = [*own.moving, *(part for way in carried for part in (*way.moving, *way.standing))]
    return list(dict.fromkeys(body for part in parts if part.key not in bent for body in bodies_of(part)))


class BentMachine(DeformedMachine):
    """The machine under a push at the tool, in the direction in which it is softest."""

    def __init__(self, axis: DocumentObject) -> None:
        super().__init__(axis, BENT_NODE)

    def read(self) -> None:
        result = reading_of(self.subject).result
        tool = result.stiffness.tool if result.stiffness else None
        self.take(result, tool.shape if tool and tool.shares else None, tool.shares if tool else ())

    def draw(self) -> None:
        if self.shape is None:
            title = translate("Overlay", "{} has no deflection to show.")
        else:
            title = translate("Overlay", "{} under a push at the tool, not to scale. Shares of the deflection:")
        self.draw_shape([(None, title.format(self.subject.Label))])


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
        result = reading_of(self.subject).result
        modes = result.stiffness.ringing.modes if result.stiffness else ()
        self.mode = modes[min(self._number, len(modes) - 1)] if modes else None
        self.take(result, self.mode.shape if self.mode else None, self.mode.shares if self.mode else ())

    def draw(self) -> None:
        mode, name = self.mode, self.subject.Label
        if mode is None:
            self.draw_shape([(None, translate("Overlay", "{} has no natural frequency to show.").format(name))])
            return
        title = translate("Overlay", "{} vibrates at {}, at {} into its stroke")
        self.draw_shape(
            [
                (None, title.format(name, shown(rounded_down(mode.frequency), "Hz"), shown(mode.position, "mm"))),
                (CARRIAGE, translate("Overlay", "The carriage {}").format(mode.description)),
                (None, translate("Overlay", "Slowed down, and not to scale. Shares of the deflection:")),
            ]
        )
        self._clock.start()

    def put_back(self) -> None:
        self._clock.stop()
        super().put_back()
