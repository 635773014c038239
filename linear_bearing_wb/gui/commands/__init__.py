"""The workbench's commands. Each names the function that does its work, which is imported on first use."""

from __future__ import annotations

import importlib
from dataclasses import dataclass

import FreeCAD as App
import FreeCADGui as Gui

from ...resources import icon_path
from ..messages import problems_told
from ..qt import translate

PREFIX = "LinearBearing_"


@dataclass(frozen=True)
class Command:
    name: str
    icon: str
    action: str  # "module.function" in this package; it is given the document
    text: str
    tooltip: str
    makes_document: bool = False
    only_looks: bool = False  # changes nothing, so it may run while a panel is open
    in_toolbar: bool = True

    def GetResources(self) -> dict[str, str]:
        return {
            "Pixmap": icon_path(self.icon),
            "MenuText": translate("Command", self.text),
            "ToolTip": translate("Command", self.tooltip),
            "CmdType": "NoTransaction ForEdit" + ("" if self.only_looks else " AlterDoc"),
        }

    def IsActive(self) -> bool:
        has_document = self.makes_document or App.ActiveDocument is not None
        return has_document and (self.only_looks or not Gui.Control.activeDialog())

    def Activated(self, *_: object) -> None:
        module, function = self.action.split(".")
        with problems_told():
            action = getattr(importlib.import_module(f"{__name__}.{module}"), function)
            action(App.ActiveDocument or App.newDocument())
