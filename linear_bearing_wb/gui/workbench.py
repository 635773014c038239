"""The workbench that FreeCAD lists. Registering it imports very little, so that FreeCAD starts quickly."""

from __future__ import annotations

import FreeCADGui as Gui

from ..resources import icon_path, translations_dir
from . import appearance
from .qt import QT_TRANSLATE_NOOP, translate

_MENU = QT_TRANSLATE_NOOP("Workbench", "Linear Bearing")
_SEPARATOR = "Separator"
_IN_CONTEXT_MENU = ("ChangePart", "SetDensity", "MakeAxis", "AddToCarriage", "AddMass", "AddLoad", "Check")


class LinearBearingWorkbench(Gui.Workbench):  # type: ignore[misc]
    """The workbench, with its toolbar, menu and page of preferences."""

    Icon = icon_path("workbench")

    def __init__(self) -> None:
        self.MenuText = translate("Workbench", "Linear Bearing")
        self.ToolTip = translate("Workbench", "Place, check, size and list linear bearings, shafts and rails")

    def Initialize(self) -> None:
        """Add the commands, the toolbar and the menu. FreeCAD calls this when the workbench is first chosen."""
        from .commands import PREFIX, Command, DropDown, table
        from .preferences_page import add_page

        commands: tuple[Command | DropDown, ...] = (*table.COMMANDS, *table.DROP_DOWNS)
        for command in commands:
            Gui.addCommand(PREFIX + command.name, command)
        for append, sections in ((self.appendToolbar, table.TOOLBAR), (self.appendMenu, table.MENU)):
            names: list[str] = []
            for section in sections:
                names += [_SEPARATOR, *(PREFIX + entry.name for entry in section)]
            append(_MENU, names[1:])
        add_page()

    def ContextMenu(self, recipient: str) -> None:
        """Add the commands that act on a selection to the context menu."""
        from .commands import PREFIX

        if Gui.Selection.hasSelection():
            self.appendContextMenu(_MENU, [PREFIX + name for name in _IN_CONTEXT_MENU])

    def GetClassName(self) -> str:
        """Return the name that FreeCAD requires of a workbench written in Python."""
        return "Gui::PythonWorkbench"


def register() -> None:
    """Add the workbench and its translations to FreeCAD, unless it is there already."""
    appearance.register()
    if LinearBearingWorkbench.__name__ not in Gui.listWorkbenches():
        Gui.addLanguagePath(str(translations_dir()))
        Gui.addWorkbench(LinearBearingWorkbench())
