"""The rotary inertia of a moving part."""

from __future__ import annotations

import numpy as np

from .. import kinds
from ..calc.arrays import Array
from ..calc.model import Frame, Tensor
from ..scene.bodies import adopted_bodies, bodies_of_marker, split
from ..scene.instances import Instance
from ..scene.scene import Scene
from ..shapes.soundness import lumps_of


def inertia_of(scene: Scene, instance: Instance, kg: float, frame: Frame) -> Tensor | None:
    """Return a part's inertia tensor [3, 3] in kg mm2, about its centre and along the frame's axes.

    Its mass `kg` is spread evenly. A bushing is taken as a point mass, and gives None.
    """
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
    spread += sum(share * lump.spread for (_, lump), share in zip(lumps, shares.tolist()))
    return _turned(spread * kg, bodies[0], frame)


def _turned(spread: Array, placed: Instance, frame: Frame) -> Tensor:
    turn = np.array([frame.x, frame.y, frame.z]) @ np.reshape(placed.placement.toMatrix().A, (4, 4))[:3, :3]
    x, y, z = map(tuple, (np.trace(spread) * np.eye(3) - turn @ spread @ turn.T).tolist())
    return x, y, z
