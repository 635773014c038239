"""The lowest natural frequencies, at the worst place in the stroke and with carried axes at their worst."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import numpy as np

from ..arrays import Array
from .figures import Mode, Ringing
from .guides import Guides
from .loads import placings
from .mode import mode_of
from .vibration import Vibration, carriage_masses, hertz

COARSE_STEPS = 8


@dataclass(frozen=True)
class _Worst:
    frequency: float
    place: int  # an index into the sweep
    placing: int
    drive: float | None
    sweep: dict[int, float]  # the frequencies at the places that were tried


def ringing_of(guides: Guides) -> Ringing:
    model, positions, drive = guides.model, guides.cycle.positions, guides.drive
    # The lowest mode's mass is convex in a carried axis's position, so it is greatest at an end of that stroke.
    masses, kg = carriage_masses(model, placings(model)), sum(mass.kg for mass in model.moving_masses)
    across = None if guides.are_unknown else _worst(guides, masses, None)
    lowest = _worst(guides, masses, drive) if drive else across

    sweep = sorted(across.sweep.items()) if across else []
    return Ringing(
        across=across.frequency if across else None,
        along=hertz(kg / drive) if drive and kg else None,
        lowest=lowest.frequency if lowest else None,
        drive_stiffness=drive,
        positions=tuple(float(positions[place] - positions[0]) for place, _ in sweep),
        frequencies=tuple(frequency for _, frequency in sweep),
        find_modes=partial(_modes, guides, masses, lowest, across),
    )


def _modes(
    guides: Guides, masses: Array, lowest: _Worst | None, across: _Worst | None
) -> tuple[Mode | None, Mode | None]:
    def mode(worst: _Worst | None) -> Mode | None:
        if worst is None:
            return None
        vibration = Vibration(guides.at([worst.place], worst.placing, worst.drive), masses[[worst.placing]])
        offsets, start = placings(guides.model)[worst.placing], float(guides.cycle.positions[0])
        return mode_of(vibration, masses[worst.placing], offsets, start)

    first = mode(lowest)
    return first, first if lowest is across else mode(across)


def _worst(guides: Guides, masses: Array, drive: float | None) -> _Worst | None:
    """A coarse sweep, and one more place where a parabola through the worst three has its top."""
    last = len(guides.cycle.positions) - 1
    places = sorted({round(last * step / COARSE_STEPS) for step in range(COARSE_STEPS + 1)})
    values = _eigenvalues(guides, masses, drive, places)
    if values is None or values.max(axis=0).min() <= 0:
        return None
    top = _top(places, values.max(axis=0).tolist())
    more = None if top in places else _eigenvalues(guides, masses, drive, [top])
    if more is not None:
        places, values = [*places, top], np.hstack([values, more])
    placing, worst = divmod(int(values.argmax()), len(places))
    sweep = dict(zip(places, map(hertz, values.max(axis=0).tolist())))
    return _Worst(sweep[places[worst]], places[worst], placing, drive, sweep)


def _eigenvalues(guides: Guides, masses: Array, drive: float | None, places: list[int]) -> Array | None:
    """[placing, place]; None where nothing gives."""
    if guides.depends_on_placing:
        each = [Vibration(guides.at(places, i, drive), masses[[i]]) for i in range(len(masses))]
        return np.vstack([vibration.eigenvalues() for vibration in each])
    structure = guides.at(places, None, drive)
    return Vibration(structure, masses).eigenvalues() if structure.gives else None


def _top(places: list[int], values: list[float]) -> int:
    worst = values.index(max(values))
    if len(places) < 3:
        return places[worst]
    middle = min(max(worst, 1), len(places) - 2)
    (a, b, c), (u, v, w) = places[middle - 1 : middle + 2], values[middle - 1 : middle + 2]
    before, after = (v - u) / (b - a), (w - v) / (c - b)
    if before - after <= 1e-9 * v:
        return places[worst]
    return min(max(round((a + b) / 2 + before / (before - after) * (c - a) / 2), a), c)
