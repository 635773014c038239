"""A machine as it is drawn: its frame, and how its axes stand on each other."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Callable, Mapping

from ..model import AxisModel
from .frame.solids import DrawnLink, FrameDoubt


@dataclass(frozen=True, eq=False)
class MachineAxis:
    """One axis of a machine, with the solids that move with it."""

    model: AxisModel
    carrier: str | None = None  # the key of the axis that it rides on; None on the frame
    carriage: DrawnLink | None = None  # with the guides of the axes that it carries, if it carries any
    moving_rails: DrawnLink | None = None  # its rails on a carriage that is otherwise rigid, if they move
    doubts: tuple[FrameDoubt, ...] = ()  # about what it stands on


@dataclass(frozen=True, eq=False)
class DrawnMachine:
    """The frame, or None if that is rigid, and the axes by their keys."""

    frame: DrawnLink | None
    axes: Mapping[str, MachineAxis]

    @property
    def has_members(self) -> bool:
        """Whether anything in its frame or its carriages bends."""
        links = (self.frame, *(axis.carriage for axis in self.axes.values()))
        return any(link is not None and link.members for link in links)

    def below(self, key: str) -> list[AxisModel]:
        """Return the axes that carry this one, from the frame upward."""
        carrier = self.axes[key].carrier
        return [] if carrier is None else [*self.below(carrier), self.axes[carrier].model]

    def above(self, key: str) -> list[AxisModel]:
        """Return the axes that this one carries, each after the one that it rides on."""
        riders = [axis.model for axis in self.axes.values() if axis.carrier == key]
        return [model for rider in riders for model in (rider, *self.above(rider.key))]

    def with_links(self, change: Callable[[DrawnLink], DrawnLink | None]) -> DrawnMachine:
        """Return the machine with this change made to its frame and to each carriage."""

        def changed(link: DrawnLink | None) -> DrawnLink | None:
            return None if link is None else change(link)

        axes = {
            key: replace(axis, carriage=changed(axis.carriage), moving_rails=changed(axis.moving_rails))
            for key, axis in self.axes.items()
        }
        return DrawnMachine(changed(self.frame), axes)


def machine_of(model: AxisModel) -> DrawnMachine:
    """Return the machine that an axis is part of. One with a rigid frame, or read from no document, stands alone."""
    if model.machine is None or model.duty.rigid_frame:
        return DrawnMachine(None, {model.key: MachineAxis(model)})
    return model.machine
