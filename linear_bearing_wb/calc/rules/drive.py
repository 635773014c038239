"""Findings on binding: friction that makes the carriage stick or lock itself."""

from __future__ import annotations

from typing import Iterator

from ..families.plain_bush import RULE_FRICTION
from ..findings import FAIL, WARNING, Finding
from ..loads.cycle import Cycle
from ..loads.friction import coefficients_of
from ..model import AxisModel
from ..result import Drive
from ..rounding import figure, rounded_down

LEAST_MARGIN = 1.25  # The workbench's own limit: here the thrust is already five times the load.


def binding_findings(model: AxisModel, cycle: Cycle, drive: Drive) -> Iterator[Finding]:
    """Yield a failure if the carriage locks, and a warning if it is near to locking or may stick and slip."""
    if cycle.friction is None:
        return
    friction, margin = float(coefficients_of(model).max()), drive.binding_margin
    noun = model.bushings[0].part.noun
    remedy = f"Set the {noun}s further apart along the travel, or bring the"
    move_drive = f"{remedy} drive nearer to the guides, most of all to the stiffer one."
    move_load = f"{remedy} load nearer to the line between the guides."
    at = f"At a friction of {figure(friction)}"
    if margin and drive.locks:
        message = (
            f"The carriage locks. {at}, each newton of thrust presses the {noun}s enough for {figure(1 / margin)} N "
            "of friction, so no thrust moves it. The thrust and loads shown leave that friction out."
        )
        yield Finding("binding", FAIL, model.name, f"{message} {move_drive}", model.key)
        return
    is_plain = any(bushing.part.is_plain for bushing in model.bushings)
    if margin and (margin < LEAST_MARGIN or (is_plain and margin * friction <= RULE_FRICTION)):
        message = (
            f"The carriage is near to locking. {at} it needs {figure(margin / (margin - 1))} times the thrust, and "
            f"it locks at a friction of {figure(rounded_down(margin * friction))}"
            + (f"; the makers' 2:1 rule allows for {RULE_FRICTION:g}." if is_plain else ".")
        )
        yield Finding("binding", WARNING, model.name, f"{message} {move_drive}", model.key)
    elif cycle.friction.load_gain >= 1:
        message = (
            f"The load is so far from the drive that its moment causes {figure(cycle.friction.load_gain)} N of "
            f"friction for each newton along the travel. {at} that is beyond the 2:1 rule: expect stick-slip."
        )
        yield Finding("binding", WARNING, model.name, f"{message} {move_load}", model.key)
