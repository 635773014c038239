"""The guides of an axis as each method sees them: how the carriage moves under a load, and how stiffly it is held."""

from __future__ import annotations

from functools import cached_property
from typing import Sequence

import numpy as np

from ..arrays import Array, magnitude
from ..cycle import Cycle
from ..drive.spring import drive_spring
from ..model import AxisModel
from ..solution import BushingLoads
from .holds import Holds, tool_map
from .loads import cycle_loads
from .play import play_of, play_terms
from .springs import UNKNOWN, springs_of
from .structure import Structure, own_give


class Guides:
    """By the catalogue method: each bushing is a pin on its shaft, in series with its own stiffness if known."""

    def __init__(self, model: AxisModel, cycle: Cycle, loads: BushingLoads, estimate: bool = False) -> None:
        self.model, self.cycle, self.loads = model, cycle, loads
        self.springs = springs_of(model, estimate)
        self.drive = drive_spring(model, cycle.travel.stroke).stiffness

    @cached_property
    def holds(self) -> Holds:
        return Holds(self.model)

    @cached_property
    def _own(self) -> Array:
        if not any(spring.at_one_newton for spring in self.springs):
            return np.zeros((self.holds.count, self.holds.count))
        peaks = self.cycle.where_it_occurs(magnitude(self.loads.forces)).max(axis=(0, 1))
        resting = self.loads.forces[list(self.cycle.rest_cases)].mean(axis=(0, 1))
        return own_give(self.model, self.holds, self.springs, peaks, resting)

    @property
    def are_unknown(self) -> bool:
        """Whether a bearing with no stated stiffness runs on a rigid rail. One such holds the whole carriage still."""
        shafts = self.model.shafts
        return any(
            s.source == UNKNOWN
            and (s.bushing.shaft is None or any(h.is_rail for h in shafts[s.bushing.shaft].supports))
            for s in self.springs
        )

    def own(self, places: Sequence[int], placing: int | None) -> Array:
        """The bushings' give at these indices into the sweep. `placing` is that of the carried axes."""
        return self._own

    @property
    def depends_on_placing(self) -> bool:
        return False

    def at(self, places: Sequence[int], placing: int | None, drive: float | None) -> Structure:
        if drive == self.drive and not self.depends_on_placing:
            return self.structure.only(list(places))
        return Structure(self.model, self.holds, self.cycle.positions[list(places)], self.own(places, placing), drive)

    @cached_property
    def structure(self) -> Structure:
        """Over the whole sweep."""
        positions = self.cycle.positions
        return Structure(self.model, self.holds, positions, self.own(range(len(positions)), None), self.drive)

    def move(self, loads: Array, fields: Array) -> Array:
        """[case, position, 6], under loads[case, position or 1, 6], with the shafts' own weight in fields[case, 3]."""
        return self.structure.settle(self.springs, loads, fields)

    @cached_property
    def movements(self) -> Array:
        """[case, position, 6]"""
        return self.move(cycle_loads(self.model, self.cycle), self.cycle.fields)

    @cached_property
    def tool_vectors(self) -> Array:
        """[case, position, 3]; zero where the case does not occur."""
        return self.cycle.where_it_occurs(self.movements @ tool_map(self.model).T)

    def tool_stiffnesses(self, compliances: list[float]) -> tuple[float | None, ...]:
        """In N/um, from the structure's compliances in mm/N."""
        return tuple(1e-3 / compliance if compliance else None for compliance in compliances)

    @cached_property
    def play_terms(self) -> tuple[Array, Array]:
        return self._play_terms([play_of(self.model, bushing) for bushing in self.model.bushings])

    def _play_terms(self, plays: list[float]) -> tuple[Array, Array]:
        return play_terms(self.model, plays, (self.cycle.positions[0], self.cycle.positions[-1]))

    @property
    def play(self) -> float:
        return float(np.dot(*self.play_terms))

    @property
    def added_play(self) -> float:
        """That part of the play which `move` does not take up."""
        return self.play

    @cached_property
    def displacement(self) -> float | None:
        """The farthest that the tool gets from where it is drawn; None where nothing is known to give."""
        gives = self.drive if self.are_unknown else self.structure.gives
        if not (gives or self.play):
            return None
        return float(np.sqrt((self.tool_vectors**2).sum(axis=-1).max())) + self.added_play / 2
