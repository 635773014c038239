"""An axis's added masses and forces, and its drive and tool points, as marks for the 3D view."""

from __future__ import annotations

import math
from typing import Collection, Sequence

from ....calc.model import AxisModel, Vec
from ....freecad_types import DocumentObject, Event
from ...overlay import signs
from ...qt import QtGui, translate
from ...sketch import Mark
from ...widgets import shown
from ..base import Panel


class DrawnPage(QtGui.QWidget):  # type: ignore[misc]
    """A tab whose marks are drawn in the 3D view for as long as the tab is seen."""

    def __init__(self, panel: Panel) -> None:
        super().__init__()
        self._owner = panel
        self._drawing: tuple[Sequence[Mark], Sequence[Vec]] = (), ()

    def set_marks(self, marks: Sequence[Mark], path: Sequence[Vec] = ()) -> None:
        """Take new marks and the belt's path, and draw them if the tab is seen."""
        self._drawing = marks, path
        if self.isVisible() and self._owner.is_open:
            self._owner.sketch.draw((), marks, path)

    def showEvent(self, event: Event) -> None:
        """Draw the marks."""
        self.set_marks(*self._drawing)

    def hideEvent(self, event: Event) -> None:
        """Remove the marks."""
        self._owner.sketch.clear()


def load_marks(model: AxisModel, names: Collection[str]) -> list[Mark]:
    """Return marks for the model's masses and forces that have one of these names."""
    frame = model.frame
    masses = [
        Mark(f"{mass.name} {shown(mass.kg, 'kg', 4)}", frame.world_point(mass.at), signs.MASS)
        for mass in model.masses
        if mass.name in names
    ]
    forces = [
        Mark(
            f"{force.name} {shown(size, 'N', 4)}",
            frame.world_point(force.at),
            signs.FORCE,
            frame.world_vector(force.vector),
        )
        for force in model.forces
        if force.name in names and (size := math.hypot(*force.vector))
    ]
    return masses + forces


def point_marks(axis: DocumentObject, model: AxisModel) -> tuple[list[Mark], list[Vec]]:
    """Return marks for the drive, tool and pulley points that the user has set, and the belt's path."""
    world, marks = model.frame.world_point, []
    if axis.UseDrivePoint:
        marks += [Mark(translate("Axis", "Drive"), world(drive.at), signs.DRIVE) for drive in model.drive_points]
    if model.tool_at is not None:
        marks.append(Mark(translate("Axis", "Tool"), world(model.tool_at), signs.FORCE))
    path = [world(pulley.at) for belt in model.belts if belt.drives for pulley in belt.pulleys]
    marks += [Mark(translate("Axis", "Pulley {}").format(i), at, signs.DRIVE) for i, at in enumerate(path, 1)]
    return marks, path
