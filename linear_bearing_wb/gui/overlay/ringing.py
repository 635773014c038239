"""An axis ringing in its lowest mode: slowed down, and much enlarged."""

from __future__ import annotations

import math
import time

import FreeCAD as App
import numpy as np
from pivy import coin

from ...axes.guideway import guideway_of
from ...calc.arrays import Array
from ...calc.rounding import rounded_down
from ...calc.stiffness.figures import Mode
from ...freecad_types import DocumentObject, Node
from ...scene.instances import Instance
from ..qt import QtCore, translate
from ..units import shown
from . import nodes, signs
from .carriage import stack_of
from .copies import copy_of
from .guides import bodies_of
from .readings import reading_of
from .stage import Show
from .sweep import Sweep

NODE_NAME = "LinearBearingMode"
CARRIAGE = "#56b4e9"
PERIOD_S, FRAME_MS = 1.2, 40
SWING = 0.04  # of the axis's size, to each side
MOST_TURN = 0.25  # rad
SIDES = 10  # of a bent shaft


class ModeShape(Show):
    def __init__(self, axis: DocumentObject) -> None:
        super().__init__(axis.Document, NODE_NAME, axis)
        self.mode: Mode | None = None
        self.legend: list[tuple[str | None, str]] = []
        self.amplitude = 0.0  # mm, of the largest movement as drawn
        self._radii: dict[str, float] = {}
        self._place = coin.SoTransform()
        self._tubes: list[tuple[Node, Array, Array]] = []  # coordinates; their points at rest, and their movements
        self._clock = QtCore.QTimer(interval=FRAME_MS)
        self._clock.timeout.connect(lambda: self.swing_to(math.sin(2 * math.pi * time.monotonic() / PERIOD_S)))

    def read(self) -> None:
        result = reading_of(self.subject).result
        self.mode = result.stiffness.ringing.mode if result.stiffness else None
        self._radii = {shaft.key: shaft.diameter / 2 for shaft in result.shafts}
        if self.mode is not None:
            turn = float(np.linalg.norm(self.mode.rotation))
            self.amplitude = min(SWING * Sweep(result).size, MOST_TURN / max(turn, 1e-9))

    def draw(self) -> None:
        mode, name = self.mode, self.subject.Label
        if mode is None:
            self.legend = [(None, translate("Overlay", "{} has no natural frequency to show.").format(name))]
        else:
            rings = translate("Overlay", "{} rings at {}, at {} into its stroke")
            self.legend = [
                (None, rings.format(name, shown(rounded_down(mode.frequency), "Hz"), shown(mode.position, "mm"))),
                (CARRIAGE, translate("Overlay", "The carriage {}").format(mode.description)),
                (None, translate("Overlay", "Slowed down, and not to scale")),
            ]
            self._draw_the_mode(mode)
        self.over_labels.addChild(nodes.in_the_corner(signs.legend(self.legend)))

    def put_back(self) -> None:
        self._clock.stop()
        self._tubes, self.legend = [], []

    def swing_to(self, share: float) -> None:
        """From -1 to 1."""
        if self.mode is None:
            return
        scale, mode = share * self.amplitude, self.mode
        turn = App.Vector(*mode.rotation) * scale
        rotation = App.Rotation(turn, math.degrees(turn.Length)) if turn.Length > 1e-9 else App.Rotation()
        self._place.rotation.setValue(*rotation.Q)
        self._place.translation.setValue(*(App.Vector(*mode.offset) + App.Vector(*mode.translation) * scale))
        for coordinates, at_rest, movements in self._tubes:
            coordinates.point.setValues(0, len(at_rest), (at_rest + scale * movements).tolist())

    def _draw_the_mode(self, mode: Mode) -> None:
        if not self.insertions:
            self.insertions.ghost_the_model(self.doc)
            self.insertions.hide_labels(self.doc)
        self._place.center.setValue(*np.subtract(mode.center, mode.offset).tolist())
        paint = nodes.painted(CARRIAGE)
        carriage = nodes.group(self._place, *(copy_of(body, paint) for body in self._moving_bodies()))
        self._tubes = []
        shafts = [self._tube(np.array(c.points), np.array(c.movements), self._radii[c.key]) for c in mode.shafts]
        drawing = nodes.in_front(nodes.unpickable(), carriage, nodes.painted(signs.SHAFT), *shafts)
        self.under_labels.addChild(nodes.unfitted(drawing))
        self.swing_to(1.0)
        self._clock.start()

    def _moving_bodies(self) -> list[Instance]:
        own, *carried = map(guideway_of, stack_of(self.subject))
        parts = [*own.moving, *(part for way in carried for part in (*way.moving, *way.standing))]
        return list(dict.fromkeys(body for part in parts if part.key not in self._radii for body in bodies_of(part)))

    def _tube(self, points: Array, movements: Array, radius: float) -> Node:
        turn = App.Rotation(App.Vector(0, 0, 1), App.Vector(*(points[-1] - points[0]).tolist()))
        angles = np.linspace(0, 2 * math.pi, SIDES + 1)
        ring = np.array([tuple(turn.multVec(App.Vector(math.cos(a), math.sin(a), 0))) for a in angles])
        at_rest = (points[:, None] + radius * ring).reshape(-1, 3)
        coordinates, normals = nodes.coordinates(at_rest.tolist()), coin.SoNormal()
        normals.vector.setValues(0, len(at_rest), np.tile(ring, (len(points), 1)).tolist())
        self._tubes.append((coordinates, at_rest, movements.repeat(SIDES + 1, axis=0)))
        mesh = nodes.made(coin.SoQuadMesh, verticesPerRow=SIDES + 1, verticesPerColumn=len(points))
        return nodes.group(coordinates, normals, mesh)
