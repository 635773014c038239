"""Applies the advice of Size and Compare.

Bushings, shafts and supports change together, and side effects are reported.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from typing import Sequence

from .. import kinds
from ..axes import size_faults
from ..axes.guideway import guideway_of
from ..axes.new_bores import NewBore
from ..axes.reader import read_axis
from ..axes.stacking import axes_of, riders_of
from ..calc.findings import Finding
from ..calc.model import AxisModel
from ..calc.model.layout import travel_of
from ..calc.sizing.change import DesignChange
from ..calc.sizing.compare import Variant, changes_of
from ..calc.sizing.refitter import Refitter
from ..calc.sizing.search import Candidate
from ..errors import InputError
from ..freecad_types import DocumentObject
from ..parts.part import Part
from ..scene.bodies import by_key, whole_of
from ..scene.members import Reference, references_in
from ..scene.saved_parts import part_for_kind
from ..scene.scene import scene_of
from .axis import require_axis
from .base.properties import HIDDEN, add_missing, assign, output
from .base.recomputing import is_waiting, recompute_without
from .base.undo import transaction
from .sizing.announcing import changes_in_words
from .sizing.side_effects import side_effects_of
from .sizing.swap import ChangeFor, Swap, swap_of

_RECORDS = (
    *(
        output(name, "LinkSubListHidden", "Results", "Solids that a change of size has affected", mode=HIDDEN)
        for name in size_faults.WATCHED.values()
    ),
    output(
        size_faults.FORMER_TRAVEL,
        "Float",
        "Results",
        "The travel in mm before a change of size shortened it",
        mode=HIDDEN,
    ),
)


@dataclass(frozen=True)
class SizePlan:
    """This says what `apply_size` or `apply_change` would do. `harms` are the side effects on other solids."""

    refusal: str | None = None  # why it cannot
    changes: tuple[str, ...] = ()
    harms: tuple[Finding, ...] = ()  # the side effects: warnings on the axis afterwards, until they are corrected
    new_bores: tuple[NewBore, ...] = ()  # the user's solids that must be bored anew; each is among the `harms` too


def plan_size(axis: DocumentObject, choice: Candidate | str) -> SizePlan:
    """Say what `apply_size` would do, or why it would refuse. Nothing changes.

    Args:
        axis: The axis.
        choice: A candidate from `size`, or a part name.

    Returns:
        The plan: its `changes` in words, its side effects (`harms`) and its `new_bores`, or else a `refusal`.

    Raises:
        InputError: If `axis` is not an axis.
    """
    return _plan(require_axis(axis), partial(_with_part, choice))


def apply_size(axis: DocumentObject, choice: Candidate | str) -> None:
    """Fit another bearing to the axis, with shafts and supports to suit, as one undo step. This returns nothing.

    Args:
        axis: The axis.
        choice: A candidate from `size`, or a part name.

    Raises:
        InputError: If the part is unknown or cannot be fitted. `plan_size` gives the same reason beforehand.
    """
    _apply(require_axis(axis), partial(_with_part, choice), "Resize axis")


def plan_change(axis: DocumentObject, change: Variant | str) -> SizePlan:
    """Say what `apply_change` would do, or why it would refuse. Nothing changes.

    Args:
        axis: The axis.
        change: A row from `compare`, or its title up to the colon, such as "Clamped ends".

    Returns:
        The plan: its `changes` in words, its side effects (`harms`) and its `new_bores`, or else a `refusal`.

    Raises:
        InputError: If `axis` is not an axis.
    """
    return _plan(require_axis(axis), partial(_as_compared, change))


def apply_change(axis: DocumentObject, change: Variant | str) -> None:
    """Make one of the changes that `compare` offers, as one undo step. This returns nothing.

    Args:
        axis: The axis.
        change: A row from `compare`, or its title up to the colon, such as "Clamped ends".

    Raises:
        InputError: If the change is not on offer or cannot be made. `plan_change` gives the same reason beforehand.
    """
    _apply(require_axis(axis), partial(_as_compared, change), "Apply change")


def _with_part(choice: Candidate | str, model: AxisModel, fit: Refitter) -> DesignChange:
    part = choice.data if isinstance(choice, Candidate) else part_for_kind(choice, kinds.BUSHING)
    return _with_this(part, model, fit)


def _with_this(part: Part, model: AxisModel, fit: Refitter) -> DesignChange:
    return DesignChange(part.name, partial(fit.with_part, model, part))


def _as_compared(wanted: Variant | str, model: AxisModel, fit: Refitter) -> DesignChange:
    """Return the change that a row of Compare, or its title, stands for.

    The change is worked out anew, as the document may have been edited since it was compared.
    """
    if isinstance(wanted, Variant) and wanted.result is not None and wanted.result.key != model.key:
        raise InputError(f"That row was compared for {wanted.result.name}, not for {model.name}.")
    changes, title = changes_of(model, fit), wanted if isinstance(wanted, str) else wanted.change or wanted.title
    for change in changes:
        if title in (change.title, change.title.partition(":")[0]) or title.startswith(f"{change.title}, "):
            return change
    offered = "; ".join(change.title for change in changes)
    raise InputError(f"{title!r} is not a change that Compare offers for {model.name} as it is now. It has: {offered}.")


def _plan(axis: DocumentObject, change_for: ChangeFor) -> SizePlan:
    try:
        swaps = _swaps(axis, change_for)
    except InputError as error:
        return SizePlan(str(error))
    changes = list(changes_in_words(swaps[0][0]))
    for other, _ in swaps[1:]:
        changes.append(
            f"{other.axis.Label} runs on the same guides, so it gets {other.after.bushings[0].part.name} too."
        )
    side_effects = dict.fromkeys(each for _, side_effects in swaps for each in side_effects)
    bores = dict.fromkeys(bore for swap, _ in swaps for _, bore in swap.new_bores)
    return SizePlan(None, tuple(changes), tuple(side_effects), tuple(bores))


def _apply(axis: DocumentObject, change_for: ChangeFor, step: str) -> None:
    doc = axis.Document
    swaps = _swaps(axis, change_for)
    changed = [swap.axis for swap, _ in swaps]
    stacked = [(lower, rider) for lower in axes_of(doc) for rider in riders_of(lower) if {lower, rider} & {*changed}]
    # Rebuilding the features of a file from an older FreeCAD may break them, and is for its user to start.
    waiting = [obj for obj in doc.Objects if is_waiting(obj)]
    with transaction(doc, step):
        for swap, side_effects in swaps:
            _record(swap, side_effects)
        swaps[0][0].make()
        for other in changed[1:]:  # its guides have changed by now, so its own swap is worked out again
            recompute_without(doc, waiting)
            swap_of(other, partial(_with_this, swaps[0][0].after.bushings[0].part)).make()
        recompute_without(doc, waiting)
        # A rider that only stood on its carrier, and no longer touches it, still weighs on it.
        for lower, rider in stacked:
            if rider not in riders_of(lower):
                lower.Carriage = [*references_in(lower.Carriage), (rider, "")]
                recompute_without(doc, waiting)


def _swaps(axis: DocumentObject, change_for: ChangeFor) -> list[tuple[Swap, list[Finding]]]:
    """Return the axis's swap with its side effects, then those of other carriages on the guides that change size."""
    swaps = [_best_swap(axis, change_for)]
    for swap, _ in swaps:
        for other in axes_of(axis.Document):
            guideway, is_new = guideway_of(other), all(each.axis != other for each, _ in swaps)
            if is_new and swap.resized_guides & {each.key for each in (*guideway.shafts, *guideway.supports)}:
                swaps.append(_best_swap(other, partial(_with_this, swap.after.bushings[0].part)))
                if swap.slide or swaps[-1][0].slide:
                    raise InputError(
                        f"{other.Label} runs on the same guides as {swap.axis.Label}, and a slide's guides move when "
                        "it is resized. Change the parts of both by hand."
                    )
    return swaps


def _best_swap(axis: DocumentObject, change_for: ChangeFor) -> tuple[Swap, list[Finding]]:
    """Return the swap with the fewest side effects. A slide keeps either its plate or its supports where they are."""
    swap = swap_of(axis, change_for)
    options = [(swap, side_effects_of(swap))]
    slide = swap.slide
    if options[0][1] and slide and len(swap.guideway.carriage) == 1 + len(slide.housings) and not riders_of(axis):
        standing = swap.on_its_feet()
        options.append((standing, side_effects_of(standing)))
    return min(options, key=lambda option: len(option[1]))


def _record(swap: Swap, side_effects: Sequence[Finding]) -> None:
    """Store the solids that this change or an earlier one has affected, so that later checks look at them."""
    axis, scene = swap.axis, scene_of(swap.axis.Document)
    if not side_effects and not hasattr(axis, size_faults.FORMER_TRAVEL):
        return
    faults = [*read_axis(axis).result.findings, *side_effects]
    add_missing(axis, _RECORDS)

    def reference(key: str) -> Reference:
        solid = by_key(scene, key)
        assert solid is not None
        is_linked = any(obj.hasExtension("App::LinkBaseExtension") for obj in solid.path)
        return (solid.root, solid.subname) if is_linked or solid is not whole_of(solid) else (solid.source, "")

    # Going back a size too far turns a collision into a gap, and the other way round.
    fitted = [f.key for f in faults if f.code in (size_faults.COLLISION, size_faults.GAP) and f not in side_effects]
    for code, name in size_faults.WATCHED.items():
        keys = [f.key for f in faults if f.code == code] + fitted * (code != size_faults.CUTS_APART)
        setattr(axis, name, [reference(key) for key in dict.fromkeys(keys)])
    shortened = [f for f in faults if f.code == size_faults.SHORTENS_STROKE]
    if not shortened or shortened[0] in side_effects:
        assign(axis, **{size_faults.FORMER_TRAVEL: travel_of(swap.before).free if shortened else 0.0})
    axis.touch()
