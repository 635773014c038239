"""The workbench that FreeCAD lists."""

from __future__ import annotations

import FreeCADGui as Gui

from ..resources import icon_path


class LinearBearingWorkbench(Gui.Workbench):  # type: ignore[misc]
    MenuText = "Linear Bearing"
    ToolTip = "Linear bushings and shafts: place, check, size and list"
    Icon = icon_path("workbench")

    def Initialize(self) -> None:
        pass

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


def register() -> None:
    if LinearBearingWorkbench.__name__ not in Gui.listWorkbenches():
        Gui.addWorkbench(LinearBearingWorkbench())
