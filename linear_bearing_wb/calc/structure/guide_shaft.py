"""A round shaft in the structural model: an exact Euler-Bernoulli beam, on supports that move with their link.

Its coordinates are, for the planes of y and of z in turn, a force at each of its lumped masses and then its own weight
under a gravity of 1 m/s2.
"""

from __future__ import annotations

from functools import cached_property, lru_cache

import numpy as np

from ..arrays import Array
from ..loads.beam import COUPLE, DECIMALS, DEFLECTION, FORCE, SLOPE, Beam, beam_of
from ..model import AxisModel, Mass
from .constraints import Constraints
from .frame.condensed import CondensedLink
from .frame.mesh import GuidePoint
from .rigid_body import PITCH, ROLL, YAW, X, Y, Z, both_ways, transfer


class GuideShaft:
    """One shaft of an axis, with the constraints of the bushings on it."""

    def __init__(self, model: AxisModel, index: int, constraints: Constraints) -> None:
        self.model, self.shaft = model, model.shafts[index]
        self.beam = beam_of(self.shaft)
        self.bushings = riders = model.bushings_on(index)
        self.size = 2 * (len(self.beam.lumped_masses[0]) + 1)
        self._takes_slope = (riders[0], YAW) in constraints.numbers
        self._drawn = np.array([model.bushings[i].center[0] for i in riders])
        # [plane, constraint, station]: what a unit force in each constraint puts on the shaft. The stations are the
        # deflections at the bushings, and then any slopes there.
        self._stations = np.zeros((2, constraints.count, len(riders) * (1 + self._takes_slope)))
        for k, i in enumerate(riders):
            self._stations[0, constraints.numbers[i, Y], k] = self._stations[1, constraints.numbers[i, Z], k] = 1.0
            if self._takes_slope:
                self._stations[0, constraints.numbers[i, YAW], len(riders) + k] = 1.0
                self._stations[1, constraints.numbers[i, PITCH], len(riders) + k] = -1.0
        self._stations *= -model.sense

    def bushing_places(self, positions: Array) -> Array:
        """Return where its bushings stand along it [position, bushing], with the carriage at these positions."""
        places: Array = (self._drawn + self.model.sense * positions[:, None]).round(DECIMALS) + 0.0
        return places

    def flexibilities(self, positions: Array) -> tuple[Array, Array]:
        """Return its flexibility [position, constraint, constraint], and [position, constraint, coordinate]."""
        places, stations = self.bushing_places(positions), self._stations[:, None]
        responses = stations @ _responses(self.beam, places.tobytes(), len(self._drawn), self._takes_slope)
        count = stations.shape[-1]
        among = (responses[..., :count] @ np.swapaxes(stations, -1, -2)).sum(axis=0)
        return among, np.concatenate(list(responses[..., count:]), axis=-1)

    @cached_property
    def own_flexibility(self) -> Array:
        """Its flexibility [coordinate, coordinate]. That of its weight is never needed, and is left at zero."""
        return self._in_both_planes(self.beam.lumped_masses[2], self.size // 2)

    def deflections(self, x: Array, position: float, forces: Array, loads: Array) -> Array:
        """Return its bending [point, 2] along y and z at x, under the constraints' forces and its own loads."""
        places = self.bushing_places(np.array([position]))[0]
        by_station = np.hstack([self.beam.influence(x, places, load=kind) for kind in range(1 + self._takes_slope)])
        by_own = np.c_[self.beam.influence(x, self.beam.lumped_masses[0]), self.beam.under_own_weight(x)]
        bending: Array = by_station @ (forces @ self._stations).T + by_own @ loads.reshape(2, -1).T
        return bending

    def points(self, x: Array) -> Array:
        """Return the world coordinates [..., 3] of its centre line at x, as it is drawn."""
        shaft, frame = self.shaft, self.model.frame
        local = np.stack([x, shaft.y + shaft.skew[0] * x, shaft.z + shaft.skew[1] * x], axis=-1)
        world: Array = frame.origin + local @ np.array([frame.x, frame.y, frame.z])
        return world

    @cached_property
    def guide_points(self) -> list[GuidePoint]:
        """Where it bears on its link: all along a supporting rail, or else at each support point."""
        rails = [support for support in self.shaft.supports if support.is_rail]
        if rails:
            rail = max(rails, key=lambda support: support.end - support.start)
            return [GuidePoint(rail.key, tuple(self.points(np.array(rail.center)).tolist()), travels=True)]
        places = self.beam.support_points
        keys = (min(self.shaft.supports, key=lambda s: max(s.start - x, x - s.end)).key for x in places.tolist())
        return [GuidePoint(key, tuple(at)) for key, at in zip(keys, self.points(places).tolist())]

    def unit_loads(self, link: CondensedLink, x: Array) -> Array:
        """Return the link's coordinates [..., 6, coordinate] of unit loads at x, along the axis's own x, y and z."""
        frame = self.model.frame
        to_world, points = both_ways(np.array([frame.x, frame.y, frame.z])), self.points(x)
        if link.size == 6 or self.guide_points[0].travels:
            direct: Array = to_world @ link.unit_loads(self.guide_points[:1], points[..., None, :])[..., 0, :, :]
            return direct
        at_supports = to_world @ link.unit_loads(self.guide_points, np.array([p.at for p in self.guide_points]))
        loads: Array = self._reactions(x) @ at_supports.reshape(-1, link.size)
        loads[..., :6] = to_world @ transfer(points - link.reference)
        return loads

    def _reactions(self, x: Array) -> Array:
        """Return what unit loads at x put on the support points [..., 6, support point x 6]."""
        by_force, by_couple = self.beam.settlement(x, DEFLECTION), self.beam.settlement(x, SLOPE)
        count = by_force.shape[-2]
        reactions = np.zeros((*x.shape, 6, count, 6))
        reactions[..., X, :, X] = reactions[..., ROLL, :, ROLL] = 1 / count
        for along, about, sign in ((Y, YAW, 1.0), (Z, PITCH, -1.0)):
            reactions[..., along, :, along], reactions[..., along, :, about] = by_force[..., 0], sign * by_force[..., 1]
            reactions[..., about, :, along], reactions[..., about, :, about] = (
                sign * by_couple[..., 0],
                by_couple[..., 1],
            )
        return reactions.reshape(*x.shape, 6, -1)

    def inertia(self, link: CondensedLink) -> tuple[Array, Array]:
        """Return the inertia patterns of its free lengths, in the link's coordinates and in its own.

        There is one for each lumped mass in each plane, and one for all of them along the shaft.
        """
        x, kg, _ = self.beam.lumped_masses
        if not len(x):
            return np.zeros((0, link.size)), np.zeros((0, self.size))
        on_link, roots = self.unit_loads(link, x), np.sqrt(kg)[:, None]
        along = kg @ on_link[:, X] / np.sqrt(kg.sum())
        own = np.vstack([self._in_both_planes(np.diag(roots[:, 0]), len(x)), np.zeros(self.size)])
        return np.vstack([roots * on_link[:, Y], roots * on_link[:, Z], along]), own

    def _in_both_planes(self, among_masses: Array, rows: int) -> Array:
        """Return a matrix [2 x rows, coordinate] that has this one [mass, mass] for the plane of y and again for z."""
        matrix, count = np.zeros((2, rows, 2, self.size // 2)), len(among_masses)
        matrix[0, :count, 0, :count] = matrix[1, :count, 1, :count] = among_masses
        return matrix.reshape(2 * rows, self.size)

    def held_masses(self) -> list[Mass]:
        """Return its lengths that are clamped or too short to bend, as masses of its link in world coordinates."""
        edges = [
            self.shaft.start,
            *(x for start, end, _ in self.beam.constraints for x in (start, end)),
            self.shaft.end,
        ]
        lumps, masses = self.beam.lumped_masses[0], []
        for start, end in zip(edges, edges[1:]):
            if end > start and not ((lumps > start) & (lumps < end)).any():
                at = tuple(self.points(np.array((start + end) / 2)).tolist())
                masses.append(rod_mass(self.shaft.mass_per_length * (end - start), at, end - start, self.model.frame.x))
        return masses


def rod_mass(kg: float, at: tuple[float, float, float], length: float, direction: tuple[float, ...]) -> Mass:
    """Return the mass of a thin, straight rod with its centre at a point."""
    x, y, z = map(tuple, (kg * length**2 / 12 * (np.eye(3) - np.outer(direction, direction))).tolist())
    return Mass("", kg, at, inertia=(x, y, z))


@lru_cache(maxsize=16)
def _responses(beam: Beam, places: bytes, bushings: int, with_slopes: bool) -> Array:
    """Return the responses [position, station, load] to a load at each station and to each of the shaft's own."""
    x = np.frombuffer(places).reshape(-1, bushings).T
    wanted, loads = [(x, DEFLECTION), (x, SLOPE)][: 1 + with_slopes], [(x, FORCE), (x, COUPLE)][: 1 + with_slopes]
    return np.ascontiguousarray(beam.swept(wanted, [*loads, (beam.lumped_masses[0][:, None], FORCE)]).T)
