"""The natural frequencies of an axis, with all that it stands on and all that it carries.

With the mass written as inertia patterns, K x = w^2 M x becomes a symmetric eigenproblem of the flexibility among those
patterns. Its largest eigenvalues are the lowest frequencies.
"""

from __future__ import annotations

import math
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple, Sequence

import numpy as np

from ..arrays import Array
from .assembly import Assembly, Inertia
from .carriage_loads import placings
from .equations import SolvedAssembly
from .guided_axis import GuidedAxis
from .statics import AxisStructure

MM_PER_M = 1000.0
COARSE_STEPS = 8
HIGHEST_HZ = 50_000.0  # above this, a mode is that of a constraint which was taken as rigid
HIGHEST_EXCITED_HZ = 5000.0  # no drive changes its force faster
# A mode with less of its kinetic energy in this axis is that of another part, such as a loose panel.
LEAST_KINETIC_SHARE = 0.005
EXCITED_MASS_SHARE = 0.1  # the least effective mass of a mode that a drive is said to excite


def hertz(eigenvalue: float) -> float:
    """Return the frequency for an eigenvalue of flexibility times mass, in kg mm/N."""
    return math.sqrt(MM_PER_M / eigenvalue) / (2 * math.pi)


def _eigenvalue_at(frequency: float) -> float:
    return MM_PER_M / (2 * math.pi * frequency) ** 2


class Pose(NamedTuple):
    """Where all the axes stand."""

    place: int  # of the axis itself, as an index into its cycle's positions
    others: tuple[float, ...]  # the position of every axis of the assembly; its own is replaced
    placing: int = 0  # of the carried axes that are part of its rigid carriage


class Spectrum(NamedTuple):
    """The modes in one pose that move this axis, the lowest first."""

    pose: Pose
    solution: SolvedAssembly
    state: int  # the pose's index in the solution
    eigenvalues: Array  # [mode], in kg mm/N
    vectors: Array  # [mode, pattern], each of a modal mass of 1 kg
    mass_shares: Array  # [mode]: its effective mass along the travel, over the mass of all that travels

    @property
    def largest(self) -> float:
        """The eigenvalue of its lowest mode, or 0 if it has none."""
        return float(self.eigenvalues[0]) if len(self.eigenvalues) else 0.0

    @property
    def most_excited(self) -> int | None:
        """The mode that a sudden acceleration swings furthest, which is its effective mass over its w^2."""
        swings = self.eigenvalues * self.mass_shares * (self.mass_shares >= EXCITED_MASS_SHARE)
        swings = swings * (self.eigenvalues > _eigenvalue_at(HIGHEST_EXCITED_HZ))
        return int(swings.argmax()) if swings.any() else None


class Vibration:
    """Finds the pose in which an axis has its lowest natural frequency."""

    def __init__(self, structure: AxisStructure) -> None:
        self.structure = structure
        model, above = structure.model, structure.machine.above(structure.model.key)
        axes = [*structure.assembly.axes, *map(GuidedAxis, above)]
        self.assembly = Assembly(structure.machine, axes) if above else structure.assembly
        self.offsets: Sequence[Array | None] = [None] if above or not model.riders else list(placings(model))
        self._inertias: dict[int, Inertia] = {}

    def inertia(self, placing: int) -> Inertia:
        """Return the mass with the carried axes in this placing."""
        if placing not in self._inertias:
            self._inertias[placing] = self.assembly.inertia(self.offsets[placing])
        return self._inertias[placing]

    @cached_property
    def sweep(self) -> list[Spectrum]:
        """The spectra along the stroke."""
        return self._search(has_rigid_drive=False)

    @cached_property
    def sweep_with_rigid_drive(self) -> list[Spectrum]:
        """The spectra along the stroke, with the axis's own drive holding its point."""
        return self._search(has_rigid_drive=True) if self.structure.axis.drive.stiffness else self.sweep

    def _search(self, has_rigid_drive: bool) -> list[Spectrum]:
        """Put each other axis at its worst in turn, and then sweep this one, with one more place near its worst."""
        last, own = len(self.structure.cycle.positions) - 1, self.structure.index
        pose = Pose(last // 2, tuple((axis.first + axis.last) / 2 for axis in self.assembly.axes))
        for k, axis in enumerate(self.assembly.axes):
            if k != own:
                ends = [(*pose.others[:k], end, *pose.others[k + 1 :]) for end in (axis.first, axis.last)]
                pose = worst_of(
                    self._spectra([pose, *(pose._replace(others=end) for end in ends)], has_rigid_drive)
                ).pose
        places = sorted({round(last * step / COARSE_STEPS) for step in range(COARSE_STEPS + 1)})
        # The largest eigenvalue is convex in a carried axis's position, so it is greatest at an end of that stroke.
        by_placing = [
            self._spectra([Pose(place, pose.others, placing) for place in places], has_rigid_drive)
            for placing in range(len(self.offsets))
        ]
        sweep = list(map(worst_of, zip(*by_placing)))
        top = _top_of_parabola(places, [spectrum.largest for spectrum in sweep])
        if top not in places:
            sweep += self._spectra([worst_of(sweep).pose._replace(place=top)], has_rigid_drive)
        return sorted(sweep, key=lambda spectrum: spectrum.pose.place)

    def _spectra(self, poses: Sequence[Pose], has_rigid_drive: bool) -> list[Spectrum]:
        """Solve in these poses, which share one placing."""
        structure, assembly, own = self.structure, self.assembly, self.structure.index
        inertia, places = self.inertia(poses[0].placing), np.array([pose.place for pose in poses])
        positions = np.array([pose.others for pose in poses])
        positions[:, own] = structure.cycle.positions[places]
        adjustment = replace(structure.adjustment(places, poses[0].placing), has_rigid_drive=has_rigid_drive)
        solution = SolvedAssembly(assembly, positions, inertia.patterns, adjustment)
        values, vectors = np.linalg.eigh(solution.flexibility)
        values, vectors = values[:, ::-1], np.swapaxes(vectors, 1, 2)[:, ::-1]

        is_own_shaft = np.array([*(shaft.axis == own for shaft in assembly.shafts), False])  # the last is for -1
        is_own = (assembly.moves_with[inertia.links, own] > 0) | is_own_shaft[inertia.shafts]
        counts = (vectors**2 @ is_own >= LEAST_KINETIC_SHARE) & (values > _eigenvalue_at(HIGHEST_HZ))
        shares = self._effective_mass_shares(inertia, vectors)
        return [
            Spectrum(pose, solution, i, values[i, kept], vectors[i, kept], shares[i, kept])
            for i, (pose, kept) in enumerate(zip(poses, counts))
        ]

    def _effective_mass_shares(self, inertia: Inertia, vectors: Array) -> Array:
        """Return each mode's share [state, mode] of the force that accelerates all that travels with the axis.

        The drive's acceleration excites a mode through the rotor too, but the rotor's own inertia is no part of that
        force. Behind a screw it is many times the carriage's, and would hide every mode of the frame.
        """
        assembly, own = self.assembly, self.structure.index
        movement = np.zeros(assembly.size)
        for coordinates, moves in zip(assembly.link_coordinates, assembly.moves_with[:, own]):
            movement[coordinates.start : coordinates.start + 3] = moves * self.structure.axis.axes[0]
        travelling = inertia.patterns @ movement
        movement[assembly.rotors[own]] = 1.0
        participation = vectors @ (inertia.patterns @ movement)
        shares: Array = participation * (vectors @ travelling) / (travelling @ travelling or 1.0)
        return shares.clip(0.0, 1.0)


def worst_of(spectra: Sequence[Spectrum]) -> Spectrum:
    """Return the spectrum with the lowest frequency. Of several as low, it is the one nearest the middle."""
    largest, middle = max(spectrum.largest for spectrum in spectra), (len(spectra) - 1) / 2
    tied = [i for i, spectrum in enumerate(spectra) if spectrum.largest >= largest * (1 - 1e-9)]
    return spectra[min(tied, key=lambda i: abs(i - middle))]


def _top_of_parabola(places: list[int], values: list[float]) -> int:
    """Return the place where a parabola through the largest value and its two neighbours has its top."""
    worst = values.index(max(values))
    if len(places) < 3:
        return places[worst]
    middle = min(max(worst, 1), len(places) - 2)
    (a, b, c), (u, v, w) = places[middle - 1 : middle + 2], values[middle - 1 : middle + 2]
    before, after = (v - u) / (b - a), (w - v) / (c - b)
    if before - after <= 1e-9 * v:
        return places[worst]
    return min(max(round((a + b) / 2 + before / (before - after) * (c - a) / 2), a), c)
