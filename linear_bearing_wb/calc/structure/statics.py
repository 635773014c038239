"""One axis on all that lies below it, under steady loads. Its carriage, with all that it carries, is rigid."""

from __future__ import annotations

import itertools
from functools import cached_property

import numpy as np

from ..arrays import Array, Indices
from ..loads.cycle import Cycle
from ..loads.sharing import sharing_of
from ..loads.solution import BushingLoads
from ..model import AxisModel
from .assembly import Assembly
from .bearings import UNKNOWN
from .carriage_loads import cycle_loads, inertia_loads, own_accelerations
from .constraints import arm_of, tool_map
from .equations import Adjustment, SolvedAssembly
from .guided_axis import GuidedAxis
from .machine import machine_of
from .play import play_of, play_terms
from .rigid_body import X, rigid_map

# Steps along the stroke: usually, and on top of two axes. A peak between two steps is missed by under 1 % and 2 %.
STEPS, STEPS_ON_A_STACK = 20, 10
RIGID = 1e-8  # mm/N: what deflects less than this does not deflect
# After a sudden change of acceleration, an undamped spring swings to twice its steady deflection.
DYNAMIC_FACTOR = 2.0


class AxisStructure:
    """The structure under one axis by the catalogue method: each bushing is a spring at one point of its guide.

    It is solved at a list of states. A state is a place in the stroke, with each axis below at an end of its own stroke
    or in the middle.
    """

    has_every_tilt = False

    def __init__(self, model: AxisModel, cycle: Cycle, loads: BushingLoads, places: Indices | None = None) -> None:
        """`places` are the indices into the cycle's positions at which to solve. By default they suit the machine."""
        self.model, self.cycle, self.loads = model, cycle, loads
        self.machine = machine_of(model)
        self.axis = GuidedAxis(model, (cycle, loads), self.has_every_tilt)
        self.assembly = Assembly(self.machine, [*map(GuidedAxis, self.machine.below(model.key)), self.axis])
        self.index = len(self.assembly.axes) - 1
        self.places = self._usual_places() if places is None else places
        below = [dict.fromkeys(np.linspace(a.first, a.last, 3).tolist()) for a in self.assembly.axes[:-1]]
        self.positions = np.array(list(itertools.product(*below, cycle.positions[self.places].tolist())))
        self.state_places = np.resize(self.places, len(self.positions))

    @property
    def stands_alone(self) -> bool:
        """Whether nothing deflects but its own guides and drive."""
        return self.index == 0 and all(link.size == 6 for link in self.assembly.links)

    @property
    def has_unknown_bearings(self) -> bool:
        """Whether a bearing of unknown stiffness runs on a rigid guide, so that nothing is known to deflect."""
        shafts = self.model.shafts
        return self.stands_alone and any(
            s.source == UNKNOWN
            and (s.bushing.shaft is None or any(h.is_rail for h in shafts[s.bushing.shaft].supports))
            for s in self.axis.springs
        )

    def _usual_places(self) -> Indices:
        last = len(self.cycle.positions) - 1
        steps = STEPS if self.index < 2 else STEPS_ON_A_STACK
        # Where a force begins or ends, the worst place may be just there.
        edges = np.flatnonzero(np.diff(self.cycle.occurs, axis=1).any(axis=0))
        return np.unique(np.concatenate([np.linspace(0, last, steps + 1).round().astype(int), edges, edges + 1]))

    def adjustment(self, places: Indices, placing: int = 0, has_rigid_drive: bool = False) -> Adjustment:
        """Return how the axis's own springs are taken at these places, with the carried axes in this placing."""
        return Adjustment(self.index, has_rigid_drive)

    @cached_property
    def solution(self) -> SolvedAssembly:
        """The response to unit loads on the carriage, to the weight of each link, and to a force on each rotor."""
        assembly = self.assembly
        weights = assembly.weight_loads()
        weights[-1, :, assembly.link_coordinates[-1]] = 0.0  # the carriage's weight is among the loads on it
        rotors = np.eye(assembly.size)[assembly.rotors]
        loads = np.vstack([assembly.carriage_loads(self.index), weights.reshape(-1, assembly.size), rotors])
        return SolvedAssembly(assembly, self.positions, loads, self.adjustment(self.state_places))

    def amplitudes(self, loads: Array, fields: Array, accelerations: Array) -> Array:
        """Return the amplitudes [case, state, load] of the solution's loads.

        `loads` [case, state or 1, 6] act on the carriage. `fields` [case, 3] are gravity less the acceleration of the
        axes below, and `accelerations` [case] are the axis's own, all in m/s2 along its own x, y and z.
        """
        assembly, to_world = self.assembly, self.axis.axes
        directions = np.array([axis.axes[0] for axis in assembly.axes[:-1]]).reshape(-1, 3)
        below = (self.model.gravity - fields) @ to_world @ np.linalg.pinv(directions) if self.index else fields[:, :0]
        # A link does not feel the acceleration of the axes that it carries.
        felt = (fields @ to_world)[:, None] + ((1 - assembly.moves_with[:, :-1]) * below[:, None]) @ directions
        on_rotors = -np.c_[below, accelerations] * [axis.drive.rotor_kg for axis in assembly.axes]
        rest = np.c_[felt.reshape(len(fields), -1), on_rotors]
        amplitudes = np.empty((len(fields), len(self.positions), 6 + rest.shape[1]))
        amplitudes[..., :6], amplitudes[..., 6:] = loads, rest[:, None]
        return amplitudes

    def move(self, loads: Array, fields: Array, accelerations: Array) -> Array:
        """Return the carriage's movement [case, state, 6]. The arguments are those of `amplitudes`."""
        movements = self.solution.movements(self.amplitudes(loads, fields, accelerations), 6)
        return movements + self.belt_movements if self.model.pulley_forces else movements

    @cached_property
    def belt_movements(self) -> Array:
        """[state, 6]: a belt pulls the shafts towards each other, and the carriage stays midway between them."""
        sharing, movements = sharing_of(self.model), np.zeros((len(self.positions), 6))
        if sharing.belt is None:
            return movements
        constraints, own = self.axis.constraints, ~self.axis.constraints.is_drive
        freedoms = constraints.owners[own], constraints.freedoms[own] - 1
        pulls = np.hstack([sharing.belt.forces, sharing.belt.moments])[freedoms]
        shafts = (shaft.flexibilities(self.positions[:, -1])[0] for shaft in self.axis.shafts)
        flexibility = sum(shafts, self.axis.bearing_compliance)[..., : len(pulls), : len(pulls)]
        movements[:, 1:] = flexibility @ pulls @ np.hstack([sharing.to_forces, sharing.to_moments])[freedoms]
        movements[:, X] = -movements @ rigid_map(arm_of(self.model, self.model.drive_center))[X]
        return movements

    def cycle_cases(self, dynamic_factor: float = 1.0) -> tuple[Array, Array, Array]:
        """Return the cycle's cases as arguments of `move`, with every inertia force multiplied by this factor."""
        model, cycle, more = self.model, self.cycle, dynamic_factor - 1
        loads = cycle_loads(model, cycle)
        loads = loads[:, self.state_places] if loads.shape[1] > 1 else loads
        if more:
            loads = loads + more * inertia_loads(model, cycle)[:, None]
        return loads, cycle.fields + more * (cycle.fields - model.gravity), dynamic_factor * own_accelerations(cycle)

    def at_tool(self, movements: Array) -> Array:
        """Return the tool's movement [case, state, 3] in the cycle's cases, and zero where one does not occur."""
        vectors: Array = movements @ tool_map(self.model).T * self.cycle.occurs[:, self.state_places, None]
        return vectors

    @cached_property
    def steady_vectors(self) -> Array:
        """The tool's movement [case, state, 3] once any vibration has died away."""
        return self.at_tool(self.move(*self.cycle_cases()))

    @cached_property
    def peak_sizes(self) -> Array:
        """How far the tool gets from where it is drawn [case, state], at the end of the first swing."""
        sizes: Array = np.linalg.norm(self.steady_vectors, axis=-1)
        model = self.model
        if own_accelerations(self.cycle).any() or model.carriers or any(rider.acceleration for rider in model.riders):
            swung = self.at_tool(self.move(*self.cycle_cases(DYNAMIC_FACTOR)))
            sizes = np.fmax(sizes, np.linalg.norm(swung, axis=-1))
        return sizes

    @cached_property
    def tool_compliances(self) -> Array:
        """The tool's deflection [state, 3] in mm under 1 N along the axis's own x, y and z in turn."""
        to_tool = tool_map(self.model)
        compliances: Array = ((to_tool @ self.solution.flexibility[:, :6, :6]) * to_tool).sum(axis=-1)
        return compliances

    def tool_stiffnesses(self) -> tuple[float | None, ...]:
        """Return the stiffness at the tool along x, y and z in N/um, each at its softest; None where it is rigid."""
        return tuple(1e-3 / value if value > RIGID else None for value in self.tool_compliances.max(axis=0).tolist())

    @cached_property
    def play_terms(self) -> tuple[Array, Array]:
        """The play at each contact of its own bearings, and its lever on the tool."""
        return self.terms_of_play([play_of(self.model, bushing) for bushing in self.model.bushings])

    def terms_of_play(self, plays: list[float]) -> tuple[Array, Array]:
        """Return `play_terms` for these plays of the bearings, in mm on the diameter."""
        return play_terms(self.model, plays, (self.axis.first, self.axis.last))

    @property
    def play(self) -> float:
        """How far the tool can be moved with no force, from one side to the other, in mm."""
        return float(np.dot(*self.play_terms))

    @property
    def added_play(self) -> float:
        """That part of the play which `move` does not take up."""
        return self.play

    @cached_property
    def displacement(self) -> float | None:
        """The farthest that the tool gets from where it is drawn, in mm; None where nothing is known to deflect."""
        if self.has_unknown_bearings and not (self.axis.drive.stiffness or self.play):
            return None
        return float(self.peak_sizes.max()) + self.added_play / 2
