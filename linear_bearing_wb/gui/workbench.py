"""The workbench that FreeCAD lists. Registering it loads next to nothing."""

from __future__ import annotations

import FreeCADGui as Gui

from ..resources import icon_path, translations_dir
from . import appearance
from .qt import QT_TRANSLATE_NOOP, translate

_MENU = QT_TRANSLATE_NOOP("Workbench", "Linear Bearing")
_SEPARATOR = "Separator"
_IN_CONTEXT_MENU = ("ChangePart", "SetDensity", "MakeAxis", "AddToCarriage", "AddMass", "AddLoad", "Check")


class LinearBearingWorkbench(Gui.Workbench):  # type: ignore[misc]
    Icon = icon_path("workbench")

    def __init__(self) -> None:
        self.MenuText = translate("Workbench", "Linear Bearing")
        self.ToolTip = translate("Workbench", "Linear bushings and shafts: place, check, size and list")

    def Initialize(self) -> None:
        from .commands import PREFIX
        from .commands.table import GROUPS
        from .preferences_page import add_page

        menu: list[str] = []
        for title, commands in GROUPS.items():
            for command in commands:
                Gui.addCommand(PREFIX + command.name, command)
            self.appendToolbar(title, [PREFIX + command.name for command in commands if command.in_toolbar])
            menu += [_SEPARATOR, *(PREFIX + command.name for command in commands)]
        self.appendMenu(_MENU, menu[1:])
        add_page()

    def ContextMenu(self, recipient: str) -> None:
        from .commands import PREFIX

        if Gui.Selection.hasSelection():
            self.appendContextMenu(_MENU, [PREFIX + name for name in _IN_CONTEXT_MENU])

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


def register() -> None:
    appearance.register()
    if LinearBearingWorkbench.__name__ not in Gui.listWorkbenches():
        Gui.addLanguagePath(str(translations_dir()))
        Gui.addWorkbench(LinearBearingWorkbench())
