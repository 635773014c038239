"""What a swap will do, in sentences for the user to read beforehand."""

from __future__ import annotations

from typing import Iterator

import FreeCAD as App

from ... import kinds
from ...calc.model import AxisModel
from ...calc.sizing.spacing import bushing_spacing, guide_length
from ...report.wording import counted, quantity
from ...scene.scene import scene_of
from ..slide.mount import needs_housing
from .replacing import objects_to_hide
from .swap import Swap


def changes_in_words(swap: Swap) -> Iterator[str]:
    """Yield one sentence for each thing that changes."""
    before, after = swap.before, swap.after
    others = [new.part for old, new in zip(before.bushings, after.bushings) if old.part != new.part]
    noun = "block" if before.bushings[0].part.is_guide_block else "bushing"
    if others:
        yield f"{counted(len(others), noun)} {'becomes' if len(others) == 1 else 'become'} {others[0].name}."
    if _guides(before) != _guides(after):
        yield f"The guides become {_guides(after)}."
    moves = [abs(old.center[0] - new.center[0]) for old, new in zip(before.bushings, after.bushings)]
    if max(moves) > 1e-6:
        spacing = quantity(bushing_spacing(after), "mm", 4)
        yield f"The {noun}s move by up to {quantity(max(moves), 'mm')}, and the outer ones are then {spacing} apart."
    yield from _drawn_parts(swap)
    yield from _supports_and_settings(swap)
    if swap.slide and (others or max(moves) > 1e-6):
        yield _on_a_slide(swap)
    elif others:
        seats = (obj for old, _ in swap.pairs if old is not None for obj in old.source.InList)
        if any(kinds.kind_of(obj) in (kinds.HOUSING, kinds.POCKET) for obj in seats):
            yield "Housings and pockets follow."
        if abs(guide_length(after) - guide_length(before)) < 1e-6:
            yield "Centre lines and lengths stay as they are."


def _drawn_parts(swap: Swap) -> Iterator[str]:
    if swap.replaced:
        hidden, staying = objects_to_hide(scene_of(swap.axis.Document), [old for old, _ in swap.replaced])
        fate = "hidden and not changed" if hidden else "not changed"
        yield f"Catalogue parts take the place of {len(swap.replaced)} of your own, which are {fate}."
        if staying:
            yield f"Those in {', '.join(staying)} stay visible with its other solids, but are no longer counted."
    elif any(old is not None and old.host is not None for old, _ in swap.pairs):
        yield "Your own solids have the new part's outline already; only the part that they stand for changes."


def _supports_and_settings(swap: Swap) -> Iterator[str]:
    was, now = ([s.clamped for shaft in model.shafts for s in shaft.supports] for model in (swap.before, swap.after))
    if was != now and not swap.slide:
        yield f"The supports are taken as {'clamps' if all(now) else 'pins'}. Check that the real ones are."
    for keyword, value in swap.settings.items():
        yield f"The axis's {keyword.replace('_', ' ')} {'is cleared' if value is None else f'is set to {value}'}."


def _on_a_slide(swap: Swap) -> str:
    assert swap.slide is not None
    housings = {
        (True, True): "The housings follow. ",
        (True, False): "The housings are removed. ",
        (False, True): "Housings are added. ",
    }.get((bool(swap.slide.housings), needs_housing(swap.after.bushings[0].part)), "")
    height = swap.shift.dot(App.Vector(*swap.slide.frame.z))
    if abs(height) < 1e-6:
        return f"{housings}The plate stays where it is, and gets the new holes."
    moves = f"{'rises' if height > 0 else 'sinks'} by {quantity(abs(height), 'mm')}"
    return f"{housings}The feet stay on their bed, and the plate {moves}."


def _guides(model: AxisModel) -> str:
    texts = [f"{rail.part.name} rails, {quantity(rail.length, 'mm', 5)} long" for rail in model.rails]
    for shaft in model.shafts:
        supports = " and ".join(dict.fromkeys(s.part.name for s in shaft.supports if s.part))
        size = f"{quantity(shaft.diameter, 'mm', 5)} shafts, {quantity(shaft.length, 'mm', 5)} long"
        texts.append(f"{size}, on {supports}" if supports else size)
    return "; ".join(dict.fromkeys(texts))
