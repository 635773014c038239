"""The load cases of a carriage: each distinct load that occurs in its cycle."""

from __future__ import annotations

import itertools
import math
from typing import NamedTuple

import numpy as np

from ..arrays import Array, Mask
from ..model import AxisModel, Force, Mass


class Case(NamedTuple):
    """One load case: the carriage's acceleration in m/s2, the forces that act, and what the other axes are doing."""

    acceleration: float
    forces: tuple[int, ...]  # those that act
    placing: tuple[int, ...]  # the end of its stroke that each rider stands at
    riders_turn: bool = False
    carrier_signs: tuple[int, ...] = ()  # which way each carrier accelerates, if they do
    direction: int = 0  # of the motion, where friction makes it matter


class Cases:
    """Collects the load cases of a cycle, and the positions of the carriage at which each occurs."""

    def __init__(self, model: AxisModel, positions: int) -> None:
        self.model = model
        # A load is linear in a rider's position, so its worst is at an end of the rider's stroke.
        self.placings = list(itertools.product((0, 1), repeat=len(model.riders)))
        self.carrier_motions = {
            signs: "".join(
                f", {c.name} {'accelerating' if s > 0 else 'braking'}" for c, s in zip(model.carriers, signs)
            )
            for signs in itertools.product((1, -1), repeat=len(model.carriers))
            if signs
        }
        self.names: list[str] = []
        self.occurs: list[Mask] = []
        self._positions = positions
        self._index: dict[Case, int] = {}

    def add(self, name: str, case: Case, stretch: tuple[float, float]) -> int:
        """Record that a case occurs between two fractions of the outward stroke, and return its index."""
        index = self._index.setdefault(case, len(self.names))
        if index == len(self.names):
            self.names.append(name)
            self.occurs.append(np.zeros(self._positions, dtype=bool))
        first, last = (edge * (self._positions - 1) for edge in stretch)
        self.occurs[index][math.floor(first + 1e-9) : math.ceil(last - 1e-9) + 1] = True
        return index

    @property
    def directions(self) -> Array:
        """The direction of motion [case]: 1, -1, or 0 where it does not matter."""
        return np.array([case.direction for case in self._index], dtype=float)

    def loads(self) -> tuple[Array, Array, Array]:
        """Return the forces [case, load, 3] in N, their points [case, load, 3] in mm, and the apparent gravity [case,
        3] in m/s2.
        """
        model, cases = self.model, list(self._index)
        masses, forces = model.moving_masses, (*model.forces, *model.pulley_forces)
        loads: list[Mass | Force] = [*masses, *forces]
        fields = np.tile(np.array(model.gravity, dtype=float), (len(cases), 1))
        if model.carriers:
            signs = np.array([case.carrier_signs or (0,) * len(model.carriers) for case in cases])
            fields -= signs @ np.array([carrier.acceleration for carrier in model.carriers])

        applied = np.zeros((len(cases), len(loads) + 1, 3))
        points = np.empty_like(applied)
        points[:] = [*(load.at for load in loads), model.drive_center]
        on_masses = applied[:, : len(masses)]
        on_masses[:] = fields[:, None]
        on_masses[..., 0] -= np.array([case.acceleration for case in cases])[:, None]
        if model.riders:
            rides = np.array([[r in load.riders for r in range(len(model.riders))] for load in loads], dtype=float)
            ends = np.array([rider.ends for rider in model.riders], dtype=float)
            outward = ends[:, 1] - ends[:, 0]
            outward /= np.maximum(np.linalg.norm(outward, axis=1, keepdims=True), 1e-12)
            turning = outward * np.array([rider.acceleration for rider in model.riders])[:, None]
            sides = np.array([case.placing for case in cases])
            turns = (2 * sides - 1) * np.array([case.riders_turn for case in cases])[:, None]
            on_masses += rides[: len(masses)] @ (turns[..., None] * turning)
            points[:, :-1] += rides @ ends[np.arange(len(ends)), sides]
        on_masses *= np.array([mass.kg for mass in masses])[:, None]
        if forces:
            acts = [[i in case.forces or i >= len(model.forces) for i in range(len(forces))] for case in cases]
            applied[:, len(masses) : -1] = np.array(acts)[..., None] * np.array([force.vector for force in forces])
        applied[:, -1, 0] = -applied[:, :, 0].sum(axis=1)
        return applied, points, fields
