"""Findings on friction that binds."""

from __future__ import annotations

from typing import Iterator

from ..families.plain_bush import RULE_FRICTION
from ..findings import FAIL, WARNING, Finding
from ..loads.cycle import Cycle
from ..loads.friction import coefficients_of
from ..model import AxisModel
from ..result import Drive
from ..rounding import figure, rounded_down

LEAST_MARGIN = 1.25  # ours: here the thrust is already five times the load
_REMEDY = "Set the bushings further apart along the travel, or bring the"
_MOVE_DRIVE = f"{_REMEDY} drive nearer to the guides, most of all to the stiffer one."
_MOVE_LOAD = f"{_REMEDY} load nearer to the line between the guides."


def binding_findings(model: AxisModel, cycle: Cycle, drive: Drive) -> Iterator[Finding]:
    if cycle.friction is None:
        return
    friction, margin = float(coefficients_of(model).max()), drive.binding_margin
    at = f"At a friction of {figure(friction)}"
    if margin and drive.locks:
        message = (
            f"The carriage locks. {at}, each newton of thrust presses the bushings enough for {figure(1 / margin)} N "
            "of friction, so no thrust moves it; the thrust and loads shown are only those of the first push."
        )
        yield Finding("binding", FAIL, model.name, f"{message} {_MOVE_DRIVE}", model.key)
        return
    is_plain = any(bushing.part.is_plain for bushing in model.bushings)
    if margin and (margin < LEAST_MARGIN or (is_plain and margin * friction <= RULE_FRICTION)):
        message = (
            f"The carriage is near to locking. {at} it needs {figure(margin / (margin - 1))} times the thrust, and "
            f"it locks at a friction of {figure(rounded_down(margin * friction))}"
            + (f"; the makers' 2:1 rule allows for {RULE_FRICTION:g}." if is_plain else ".")
        )
        yield Finding("binding", WARNING, model.name, f"{message} {_MOVE_DRIVE}", model.key)
    elif cycle.friction.load_gain >= 1:
        message = (
            f"The load stands so far from the drive that its lever makes {figure(cycle.friction.load_gain)} N of "
            f"friction for each newton along the travel. {at} that is beyond the 2:1 rule: expect stick-slip."
        )
        yield Finding("binding", WARNING, model.name, f"{message} {_MOVE_LOAD}", model.key)
