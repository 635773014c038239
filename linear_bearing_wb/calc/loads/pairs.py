"""Two bearings that touch act as one long bearing, and two that are well apart act as a lever.

For gaps between those, the figures change gradually from one to the other.
"""

from __future__ import annotations

from dataclasses import dataclass

from ...parts.guide_rules import rules_for
from ...parts.part import Part
from ..families import family_of
from ..model import Bushing
from ..model.layout import CONTACT_GAP, gap, tracks_of

# Gaps, in bearing lengths. From the first, two bearings act as a lever. From the second, each has its own coefficient.
LEVER_GAP, SINGLE_GAP = 1 / 3, 1.0
# THK's coefficient for two in contact, times the length of one: 2.5 to 3.2 from LM3 to LM60.
PAIR_COEFFICIENT_TIMES_LENGTH = 3.0
# The same for THK's blocks, in pitch: 1.55 to 1.75 for HSR and SRS, which are rated alike in all directions, and up to
# 2.15 for SSR, which is weaker when pulled off its rail.
BLOCK_PAIR_TIMES_LENGTH, RADIAL_BLOCK_PAIR_TIMES_LENGTH = 1.75, 2.15


@dataclass(frozen=True)
class Pairs:
    """How far each bearing acts as one with its neighbour. Each field has one entry for each bearing."""

    stations: tuple[float, ...]  # its x in mm as a lever, moved toward its neighbour as far as the two act as one
    pairing: tuple[float, ...]  # 1 where it takes its pair's moment coefficient, 0 where it takes its own


def pairs_of(bushings: tuple[Bushing, ...]) -> Pairs:
    """Return how far each of these bearings acts as one with its neighbour."""
    stations, pairing = [b.center[0] for b in bushings], [0.0] * len(bushings)
    for track in tracks_of(bushings):
        links = list(zip(track, track[1:]))
        gaps = [2 * gap(bushings[a], bushings[b]) / (bushings[a].length + bushings[b].length) for a, b in links]
        close = [0.0, *(_falling(size, CONTACT_GAP, LEVER_GAP) for size in gaps), 0.0]
        for k, (a, b) in enumerate(links):
            # Three in a row are a lever: no maker gives a coefficient for them.
            alone = (1 - close[k]) * (1 - close[k + 2])
            for i in (a, b):
                pairing[i] = max(pairing[i], alone * _falling(gaps[k], LEVER_GAP, SINGLE_GAP))
            if pair_coefficients(bushings[a].part) and pair_coefficients(bushings[b].part):
                inward = alone * close[k + 1] * (bushings[b].center[0] - bushings[a].center[0]) / 2
                stations[a] += inward
                stations[b] -= inward
    return Pairs(tuple(stations), tuple(pairing))


def _falling(value: float, start: float, end: float) -> float:
    share = (end - value) / (end - start)
    return 1.0 if share > 1 - 1e-9 else 0.0 if share < 1e-9 else share


def pair_coefficients(part: Part) -> tuple[float, float] | None:
    """Return the load on each of two touching bearings per unit of their pitch and yaw moment, in 1/mm.

    The result is None where two are always treated as a lever.
    """
    known = part.moment_coefficients
    if known is not None and known.pitch_pair is not None:
        return known.pitch_pair, known.yaw_pair or known.pitch_pair
    family = family_of(part)
    if family.slides or part.self_alignment or not part.length:
        return None
    if part.runs_on_rail:
        is_radial = part.is_guide_block and rules_for(part).reverse[1] < 1
        return ((RADIAL_BLOCK_PAIR_TIMES_LENGTH if is_radial else BLOCK_PAIR_TIMES_LENGTH) / part.length,) * 2
    if known is not None and known.pitch is not None:
        return known.pitch / 2, (known.yaw or known.pitch) / 2  # no credit for the lever
    return (PAIR_COEFFICIENT_TIMES_LENGTH / part.length,) * 2


def pair_is_estimated(part: Part) -> bool:
    """Say whether the coefficients for two in contact are taken from THK's tables for other parts."""
    known = part.moment_coefficients
    is_stated = known is not None and bool(known.pitch_pair or (known.pitch and not part.runs_on_rail))
    return pair_coefficients(part) is not None and not is_stated
