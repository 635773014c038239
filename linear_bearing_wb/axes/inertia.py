"""The rotary inertia of a moving part."""

from __future__ import annotations

import numpy as np

from .. import kinds
from ..calc.arrays import Array
from ..calc.model import Frame, Tensor
from ..scene.bodies import adopted_bodies, bodies_of_marker, split
from ..scene.instances import Instance
from ..scene.scene import Scene
from ..shapes.soundness import measured_solids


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
    solids = [(body, solid) for body in bodies for solid in body.geometry.measure(measured_solids)]
    if not solids:
        return None
    shares = np.array([solid.volume for _, solid in solids])
    shares /= shares.sum()
    centres = np.array([tuple(solid.center) for _, solid in solids])
    centres -= shares @ centres
    spread = (centres.T * shares) @ centres
    spread += sum(share * solid.spread for (_, solid), share in zip(solids, shares.tolist()))
    return _turned(spread * kg, bodies[0], frame)


def _turned(spread: Array, placed: Instance, frame: Frame) -> Tensor:
    turn = np.array([frame.x, frame.y, frame.z]) @ np.reshape(placed.placement.toMatrix().A, (4, 4))[:3, :3]
    x, y, z = map(tuple, (np.trace(spread) * np.eye(3) - turn @ spread @ turn.T).tolist())
    return x, y, z
