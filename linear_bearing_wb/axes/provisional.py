"""What a scan cannot see in the geometry, and the user has not said yet. Until then the verdict is provisional."""

from __future__ import annotations

from typing import Sequence

from .. import kinds
from ..calc.model import AxisModel, Mass
from ..calc.rounding import figure
from ..freecad_types import DocumentObject
from ..scene.copies import original_of
from .doubts import is_scanned
from .outdated_scan import some_of
from .scan_record import record_of
from .settings import settings_of
from .stacking import same_machine

HEAVY_SHARE = 0.25  # of the moving mass: guesses that add up to less than this are not asked about
_DUTY = ("cycles_per_minute", "speed", "acceleration")


def provisional_reasons(axis: DocumentObject, model: AxisModel) -> tuple[str, ...]:
    """Return a sentence for each input of a scanned axis that is missing or guessed. Other axes have none."""
    if not is_scanned(axis) or original_of(axis) is not None:
        return ()
    reasons = []
    if record_of(axis) is None:
        reasons.append("An earlier release scanned this axis, so added parts are not noticed. Scan the model again.")
    if getattr(axis, "InputsConfirmed", False):
        return tuple(reasons)
    machine, settings = [axis, *same_machine(axis)], settings_of(axis)
    if not getattr(axis, "MachineKind", "") and not any(settings[keyword] for keyword in _DUTY):
        reasons.append("The kind of machine is not given, so no duty or cutting force is counted.")
    with_a_tool = [each for each in machine if each.UseToolPoint]
    if not with_a_tool:
        reasons.append("The tool point is not given, so the deflection is taken at the bearings, where it is least.")
    elif all(has_a_proposed_tool_point(each) for each in with_a_tool):
        reasons.append("The tool point is only proposed from the geometry. Pick it, or confirm it.")
    if not any(kinds.kind_of(load) == kinds.MASS for each in machine for load in each.Loads):
        reasons.append(
            "A head, tool or workpiece that is not drawn is not weighed. Add its mass, or confirm the masses."
        )
    return (*reasons, *_heavy_guesses(model.moving_masses))


def has_a_proposed_tool_point(axis: DocumentObject) -> bool:
    """Say whether the axis's tool point is still the one that was proposed from the geometry."""
    return any((point - axis.ToolPoint).Length < 1e-3 for point in getattr(axis, "ProposedToolPoint", ()))


def _heavy_guesses(masses: Sequence[Mass]) -> list[str]:
    guessed = sorted((mass for mass in masses if mass.estimate), key=lambda mass: -mass.kg)
    kg, total = sum(mass.kg for mass in guessed), sum(mass.kg for mass in masses)
    if kg <= HEAVY_SHARE * total:
        return []
    names = some_of(f"{mass.name} ({mass.estimate})" for mass in guessed)
    return [f"{figure(kg)} kg of the {figure(total)} kg that move are guessed: {names}. Set or confirm their masses."]
