"""The change to the frame that Compare tries: a stiffer section for the member that deflects most."""

from __future__ import annotations

from typing import Iterator

from ..check import check
from ..model import AxisModel
from ..sizing.change import DesignChange
from .advice import names_of, stiffer_frame
from .machine import machine_of
from .statics import AxisStructure


def frame_changes(model: AxisModel) -> Iterator[DesignChange]:
    """Yield the axis with a stiffer beam, if it has any member that can be made stiffer."""
    if model.duty.bed is None and not machine_of(model).has_members:
        return
    result = check(model.by_catalogue(), second_opinion=False, stiffness=False)
    if result.cycle is None or result.solution is None:
        return
    found = stiffer_frame(AxisStructure(model, result.cycle, result.solution.loads))
    if found is None:
        return
    weakest, stiffer = found
    if stiffer.bed is not None:
        yield DesignChange(f"Stiffer beam: {stiffer.bed}", lambda: stiffer.model, {"bed": stiffer.bed})
    else:
        names = names_of(weakest.members)
        title, by_hand = f"Stiffer beam: {stiffer.section} for {names}", f"Redraw {names} with {stiffer.section}."
        yield DesignChange(title, lambda: stiffer.model, by_hand=by_hand)
