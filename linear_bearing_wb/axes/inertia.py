"""The rotary inertia of a moving part."""

from __future__ import annotations

import numpy as np

from .. import kinds
from ..calc.arrays import Array
from ..calc.model import Frame, Tensor
from ..freecad_types import Shape
from ..scene.bodies import adopted_bodies, bodies_of_marker, split
from ..scene.instances import Instance
from ..scene.scene import Scene
from ..shapes.soundness import lumps_of

SMALL = 0.02  # of a part's volume: a body this small, such as a screw, counts as a point


def inertia_of(scene: Scene, instance: Instance, kg: float, frame: Frame) -> Tensor | None:
    """In kg mm2 about its centre, along the frame's axes, with `kg` spread evenly. A bushing is a point: None."""
    if instance.kind == kinds.BUSHING:
        return None
    if instance.kind == kinds.SHAFT:
        spread = np.diag([0.0, 0.0, instance.source.Length.Value**2 / 12])
        return _turned(spread * kg, instance, frame)
    if instance.host is None:
        adopted = adopted_bodies(scene, instance)
        bodies = [body for body in split(instance) if body.key not in adopted]
    else:
        bodies = bodies_of_marker(instance)
    lumps = [(body, lump) for body in bodies for lump in body.geometry.measure(lumps_of)]
    if not lumps:
        return None
    shares = np.array([lump.volume for _, lump in lumps])
    shares /= shares.sum()
    centres = np.array([tuple(lump.center) for _, lump in lumps])
    centres -= shares @ centres
    spread = (centres.T * shares) @ centres
    for (body, lump), share in zip(lumps, shares.tolist()):
        if share > min(SMALL, 1 / len(lumps) / 2):
            spread += share * body.geometry.measure(_spread, lump.solid, lump.volume)
    return _turned(spread * kg, bodies[0], frame)


def _spread(shape: Shape, solid: int, volume: float) -> Array:
    """The mean of r r' over one solid, about its centre. One that does not measure as it weighed counts as its box."""
    body = shape.Solids[solid] if solid >= 0 else shape
    if solid >= 0 and (body.countElement("Shell") == 1 or abs(abs(body.Volume) - volume) < 1e-3 * volume):
        inertia = np.reshape(body.MatrixOfInertia.A, (4, 4))[:3, :3] / volume
        inertia *= np.sign(np.trace(inertia))  # a solid may be inside out
        spread: Array = np.trace(inertia) / 2 * np.eye(3) - inertia
        return spread
    box = body.BoundBox
    return np.diag([box.XLength**2 / 12, box.YLength**2 / 12, box.ZLength**2 / 12])


def _turned(spread: Array, placed: Instance, frame: Frame) -> Tensor:
    turn = np.array([frame.x, frame.y, frame.z]) @ np.reshape(placed.placement.toMatrix().A, (4, 4))[:3, :3]
    x, y, z = map(tuple, (np.trace(spread) * np.eye(3) - turn @ spread @ turn.T).tolist())
    return x, y, z
