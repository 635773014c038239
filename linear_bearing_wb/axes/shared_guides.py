"""Other bearings on an axis's shafts and rails: those of a second carriage, and those that are in no axis."""

from __future__ import annotations

from typing import Iterator, Sequence

from .. import kinds
from ..calc.findings import WARNING, Finding
from ..scene.scene import Scene
from .guideway import Guideway


def share_a_guide(one: Guideway, other: Guideway) -> bool:
    """Say whether two axes are separate carriages on the same shaft or rail, as a saddle and a tailstock are."""
    if one.shafts_move or other.shafts_move or _keys_of_bearings(one) & _keys_of_bearings(other):
        return False
    ours, theirs = ({part.key for part in w.shafts_and_rails} for w in (one, other))
    return not ours.isdisjoint(theirs)


def findings_on_other_bearings(scene: Scene, guideway: Guideway, others: Sequence[Guideway]) -> Iterator[Finding]:
    """Warn of each bearing on this axis's guides whose effect is left out. `others` are the document's axes.

    A second carriage on a rail has none that is left out: the rail does not bend, and the carriage ends the travel.
    """
    own = _keys_of_bearings(guideway) | {finding.key for finding in guideway.findings}
    of_carriages = {key for other in others if share_a_guide(guideway, other) for key in _keys_of_bearings(other)}
    yield from _on_shafts(guideway, own, of_carriages)
    yield from _on_rails(scene, guideway, own | of_carriages)


def _on_shafts(guideway: Guideway, own: set[str], of_carriages: set[str]) -> Iterator[Finding]:
    for track in guideway.tracks:
        shaft, is_on_rail = track.shaft, any(support.is_rail for support in track.supports)
        for bushing in (each for each in track.bushings if each.key not in own):
            if bushing.key not in of_carriages:
                message = (
                    f"{bushing.name} also runs on {shaft.name} but is not in this axis, so its load is left out of the "
                    "deflection and it does not limit the travel. Add it to the axis if it is on the same carriage."
                )
                yield Finding("shared_shaft", WARNING, shaft.name, message, shaft.key)
        if not is_on_rail and any(bushing.key in of_carriages for bushing in track.bushings):
            message = (
                f"The carriage of another axis also runs on {shaft.name}. Its load is left out of the deflection, so "
                "the shaft bends more than is shown. For the worst case, add its mass to this axis."
            )
            yield Finding("shared_shaft", WARNING, shaft.name, message, shaft.key)


def _on_rails(scene: Scene, guideway: Guideway, known: set[str]) -> Iterator[Finding]:
    for rail in guideway.rails:
        for block in scene.of_kind(kinds.BUSHING):
            if block.key not in known and rail.miss(block.placement.Base) <= rail.part.bore / 2:
                message = (
                    f"{block.name} also runs on {rail.instance.name} but is in no axis, so it carries no load. "
                    "Add it to this axis if it is on the same carriage, or make an axis of its own carriage."
                )
                yield Finding("shared_rail", WARNING, rail.instance.name, message, rail.instance.key)


def _keys_of_bearings(guideway: Guideway) -> set[str]:
    return {bearing.key for bearing in guideway.bushings}
