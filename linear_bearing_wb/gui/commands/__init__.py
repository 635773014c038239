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
    """One command, in the form that FreeCAD's `addCommand` expects."""

    name: str
    icon: str
    action: str  # "module.function" in this package; it is given the document
    text: str
    tooltip: str
    makes_document: bool = False
    only_looks: bool = False  # it changes nothing, so it may run while a panel is open

    def GetResources(self) -> dict[str, str]:
        """Return the icon, the texts and the flags that FreeCAD shows the command with."""
        return {
            "Pixmap": icon_path(self.icon),
            "MenuText": translate("Command", self.text),
            "ToolTip": translate("Command", self.tooltip),
            "CmdType": "NoTransaction ForEdit" + ("" if self.only_looks else " AlterDoc"),
        }

    def IsActive(self) -> bool:
        """Return whether the command can run now."""
        has_document = self.makes_document or App.ActiveDocument is not None
        return has_document and (self.only_looks or not Gui.Control.activeDialog())

    def Activated(self, *_: object) -> None:
        """Run the command on the active document, and show any problem in a message box."""
        module, function = self.action.split(".")
        with problems_told():
            action = getattr(importlib.import_module(f"{__name__}.{module}"), function)
            action(App.ActiveDocument or App.newDocument())


@dataclass(frozen=True)
class DropDown:
    """A toolbar button with a list of commands. The button itself runs the command that was used last."""

    name: str
    text: str
    tooltip: str
    commands: tuple[Command, ...]

    def GetCommands(self) -> tuple[str, ...]:
        """Return FreeCAD's names of the commands in the list."""
        return tuple(PREFIX + command.name for command in self.commands)

    def GetResources(self) -> dict[str, str]:
        """Return the texts and the flags that FreeCAD shows the button with."""
        return {
            "MenuText": translate("Command", self.text),
            "ToolTip": translate("Command", self.tooltip),
            "CmdType": "NoTransaction ForEdit",
        }

    def IsActive(self) -> bool:
        """Return whether any command in the list can run now."""
        return any(command.IsActive() for command in self.commands)
