"""Groups bushings into axes, and proposes each one's carriage."""

from __future__ import annotations

from ..calc.sizing.search import Progress
from ..scene.instances import Instance
from .found import FoundBushing, FoundShaft, ProposedAxis
from .spread import Spread, bulk, solid_of

_PARALLEL = 1.0  # degrees
_ABREAST = 2.5  # bushing lengths by which bushings of one carriage may stand apart unjoined


def propose_axes(spread: Spread, taken: set[str], report: Progress) -> list[ProposedAxis]:
    """`taken` are the keys of the bushings that are in an axis already."""
    axes: list[ProposedAxis] = []
    for done, shaft in enumerate(spread.shafts):
        report(done, len(spread.shafts))
        for bushing in shaft.bushings:
            if bushing.instance.key not in taken:
                _join(axes, _around(spread, bushing, shaft, axes))
    _join_abreast(axes)
    for axis in axes:
        _settle(spread, axis)
    return axes


def _seats(spread: Spread, bushing: FoundBushing) -> list[Instance]:
    host = solid_of(bushing.instance)
    return spread.touching(host) if host.key in spread.left_out else [host]


def _around(spread: Spread, bushing: FoundBushing, shaft: FoundShaft, known: list[ProposedAxis]) -> ProposedAxis:
    seats = _seats(spread, bushing)
    for axis in known:
        if _are_parallel(axis.shafts[0], shaft) and any(seat in axis.carriage for seat in seats):
            return ProposedAxis([bushing], [shaft], axis.carriage)
    # Which of the parallel shafts are this carriage's is not known yet; those beside this one bound it as well.
    beside = [shaft, *(other for other in spread.shafts if other is not shaft and _side_by_side(shaft, other))]
    return ProposedAxis([bushing], [shaft], spread.flood(seats, bushing.placement.Base, beside, _holders(beside)))


def _holders(shafts: list[FoundShaft]) -> list[Instance]:
    return list(dict.fromkeys(holder for shaft in shafts for holder in shaft.holders))


def _are_parallel(one: FoundShaft, other: FoundShaft) -> bool:
    return one.line.degrees_to(other.line) <= _PARALLEL


def _side_by_side(one: FoundShaft, other: FoundShaft) -> bool:
    level = abs(one.line.along(other.center) - one.length / 2) + abs(one.length - other.length)
    return level <= 0.25 * one.length and one.line.offset(other.center) <= 2 * one.length and _are_parallel(one, other)


def _merge(axis: ProposedAxis, other: ProposedAxis) -> None:
    axis.bushings += other.bushings
    axis.shafts = list(dict.fromkeys((*axis.shafts, *other.shafts)))
    axis.carriage = list(dict.fromkeys((*axis.carriage, *other.carriage)))
    axis.assumptions += other.assumptions


def _join(axes: list[ProposedAxis], new: ProposedAxis) -> None:
    parts = set(new.carriage)
    for axis in axes:
        if _are_parallel(axis.shafts[0], new.shafts[0]) and not parts.isdisjoint(axis.carriage):
            _merge(axis, new)
            return
    axes.append(new)


def _join_abreast(axes: list[ProposedAxis]) -> None:
    """Nothing runs on one bushing or one shaft, so those that nothing in the model joins go with their neighbours."""

    def gap(one: ProposedAxis, other: ProposedAxis) -> float | None:
        if set(one.shafts) & set(other.shafts):
            are_two_carriages = all(len(axis.shafts) > 1 and axis.carriage for axis in (one, other))
            return None if are_two_carriages else 0.0
        if len(one.shafts) + len(other.shafts) > 2 or not _side_by_side(one.shafts[0], other.shafts[0]):
            return None
        line = one.shafts[0].line
        apart = min(
            abs(line.along(a.placement.Base) - line.along(b.placement.Base))
            for a in one.bushings
            for b in other.bushings
        )
        return line.offset(other.shafts[0].center) if apart <= _ABREAST * one.bushings[0].length else None

    while True:
        gaps = [(gap(a, b), i, j) for i, a in enumerate(axes) for j, b in enumerate(axes[:i])]
        nearest = min(((g, i, j) for g, i, j in gaps if g is not None), default=None)
        if nearest is None:
            return
        _, i, j = nearest
        _merge(axes[j], axes.pop(i))
        axes[j].assumptions = ["Bushings that stand abreast, but that nothing joins, are taken as one carriage."]


def _settle(spread: Spread, axis: ProposedAxis) -> None:
    holders = _holders(axis.shafts)
    if axis.carriage and holders and _is_the_base(spread, axis.carriage):
        seats = [seat for bushing in axis.bushings for seat in _seats(spread, bushing)]
        # Supports that nothing joins are those of a frame that was left out, not a carriage.
        middle = holders[0].placement.multVec(holders[0].geometry.bounds.Center)
        other_side = spread.flood(holders[:1], middle, axis.shafts, seats)
        if set(holders) <= set(other_side) and sum(map(bulk, other_side)) < sum(map(bulk, axis.carriage)):
            axis.shafts_move, axis.carriage = True, other_side
            axis.assumptions.append("The bushings sit in the machine's base, so the shafts are taken to move.")
    if axis.carriage:
        axis.assumptions.append("A carriage is proposed from what touches its bushings. See that it is complete.")


def _is_the_base(spread: Spread, parts: list[Instance]) -> bool:
    return min(part.box.z_min for part in parts) <= spread.floor + 0.5
