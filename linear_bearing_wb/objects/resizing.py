"""Fit a part that sizing found: bushings, shafts and supports change together, and nothing is spoilt unsaid."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Iterator, Sequence

import FreeCAD as App

from .. import kinds
from ..axes import size_faults
from ..axes.reader import read_axis
from ..axes.stacking import axes_of, riders_of
from ..calc.findings import Finding
from ..calc.layout import travel_of
from ..calc.model import AxisModel
from ..calc.sizing.search import Candidate
from ..errors import InputError
from ..freecad_types import DocumentObject
from ..report.wording import counted, quantity
from ..scene.members import Reference, references_in
from ..scene.saved_parts import part_for_kind
from ..scene.scene import scene_of
from .axis import require_axis
from .base.properties import HIDDEN, add_missing, assign, output
from .base.undo import transaction
from .sizing.harms import harms_of
from .sizing.swap import Swap, swap_of
from .slide.mount import needs_housing

_RECORDS = (
    *(
        output(name, "LinkSubListHidden", "Results", "Solids that a change of size has harmed", mode=HIDDEN)
        for name in size_faults.WATCHED.values()
    ),
    output(size_faults.FORMER_TRAVEL, "Float", "Results", "In mm, if a change of size shortened it", mode=HIDDEN),
)


@dataclass(frozen=True)
class SizePlan:
    """What `apply_size` would do."""

    refusal: str | None = None  # why it cannot
    changes: tuple[str, ...] = ()
    harms: tuple[Finding, ...] = ()  # findings of the axis afterwards, until they are mended


def plan_size(axis: DocumentObject, choice: Candidate | str) -> SizePlan:
    """Say what `apply_size` would change and spoil, or why it would refuse. Changes nothing."""
    require_axis(axis)
    try:
        swap, harms = _best_swap(axis, choice)
    except InputError as error:
        return SizePlan(str(error))
    return SizePlan(None, tuple(_changes(swap)), tuple(harms))


def apply_size(axis: DocumentObject, choice: Candidate | str) -> None:
    """Swap in a part from `size`, or one by name, as one undo step. `plan_size` says beforehand what that does."""
    doc = require_axis(axis).Document
    swap, harms = _best_swap(axis, choice)
    stacked = [(lower, rider) for lower in axes_of(doc) for rider in riders_of(lower) if axis in (lower, rider)]
    with transaction(doc, "Resize axis"):
        _record(swap, harms)
        swap.make()
        doc.recompute()
        # A rider that only stood on its carrier, and no longer touches it, still weighs on it.
        for lower, rider in stacked:
            if rider not in riders_of(lower):
                lower.Carriage = [*references_in(lower.Carriage), (rider, "")]
                doc.recompute()


def _best_swap(axis: DocumentObject, choice: Candidate | str) -> tuple[Swap, list[Finding]]:
    """A slide keeps its plate where it is, unless it does less harm to keep its feet on what they stand on."""
    swap = swap_of(axis, choice.data if isinstance(choice, Candidate) else part_for_kind(choice, kinds.BUSHING))
    options = [(swap, harms_of(swap))]
    slide = swap.slide
    if options[0][1] and slide and len(swap.way.carriage) == 1 + len(slide.housings) and not riders_of(axis):
        standing = swap.on_its_feet()
        options.append((standing, harms_of(standing)))
    return min(options, key=lambda option: len(option[1]))


def _record(swap: Swap, harms: Sequence[Finding]) -> None:
    """Keep an eye on what is harmed now, and on what still is from before."""
    axis, scene = swap.axis, scene_of(swap.axis.Document)
    if not harms and not hasattr(axis, size_faults.FORMER_TRAVEL):
        return
    faults = [*read_axis(axis).result.findings, *harms]
    add_missing(axis, _RECORDS)

    def reference(key: str) -> Reference:
        solid = scene.by_key[key]
        is_linked = any(obj.hasExtension("App::LinkBaseExtension") for obj in solid.path)
        return (solid.root, solid.subname) if is_linked else (solid.source, "")

    # Going back a size too far turns a collision into a gap, and the other way round.
    fitted = [f.key for f in faults if f.code in (size_faults.COLLISION, size_faults.GAP) and f not in harms]
    for code, name in size_faults.WATCHED.items():
        keys = [f.key for f in faults if f.code == code] + fitted * (code != size_faults.CUTS_APART)
        setattr(axis, name, [reference(key) for key in dict.fromkeys(keys)])
    shortened = [f for f in faults if f.code == size_faults.SHORTENS_STROKE]
    if not shortened or shortened[0] in harms:
        assign(axis, **{size_faults.FORMER_TRAVEL: travel_of(swap.before).free if shortened else 0.0})
    axis.touch()


def _changes(swap: Swap) -> Iterator[str]:
    before, after, name = swap.before, swap.after, swap.part.name
    others = [bushing for bushing in before.bushings if bushing.part != swap.part]
    if others:
        noun = "block" if others[0].part.is_guide_block else "bushing"
        yield f"{counted(len(others), noun)} {'becomes' if len(others) == 1 else 'become'} {name}."
    if any(bushing.host is not None for bushing in swap.way.bushings) and others:
        yield "Your own solids keep their shape; only the part that they stand for changes."
    if _guides(before) != _guides(after):
        yield f"The guides become {_guides(after)}."
    if swap.slide and others:
        housed = (bool(swap.slide.housings), needs_housing(swap.part))
        housings = {
            (True, True): "The housings follow. ",
            (True, False): "The housings go. ",
            (False, True): "Housings are added. ",
        }
        height = swap.shift.dot(App.Vector(*swap.slide.frame.z))
        if abs(height) < 1e-6:
            yield housings.get(housed, "") + "The plate stays where it is, and gets the new holes."
        else:
            moves = f"{'rises' if height > 0 else 'sinks'} by {quantity(abs(height), 'mm')}"
            yield housings.get(housed, "") + f"The feet stay on their bed, and the plate {moves}."
    elif others:
        seats = (obj for old, _ in swap.pairs if old is not None for obj in old.source.InList)
        if any(kinds.kind_of(obj) in (kinds.HOUSING, kinds.POCKET) for obj in seats):
            yield "Housings and pockets follow."
        yield "Centre lines and lengths stay as they are."


def _guides(model: AxisModel) -> str:
    texts = [f"{rail.part.name} rails, {quantity(rail.length, 'mm', 5)} long" for rail in model.rails]
    for shaft in model.shafts:
        supports = " and ".join(dict.fromkeys(s.part.name for s in shaft.supports if s.part))
        size = f"{quantity(shaft.diameter, 'mm', 5)} shafts, {quantity(shaft.length, 'mm', 5)} long"
        texts.append(f"{size}, on {supports}" if supports else size)
    return "; ".join(dict.fromkeys(texts))
