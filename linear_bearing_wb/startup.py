"""What the addon does when FreeCAD starts: as little as it can."""

from __future__ import annotations

import functools
import importlib
import pkgutil
import sys
from pathlib import Path

import FreeCAD as App

from .freecad_types import DocumentObject
from .kinds import KIND_PROPERTY


@functools.lru_cache(maxsize=None)
def _import_all(package_name: str) -> None:
    package = importlib.import_module(package_name)
    for module in pkgutil.walk_packages(package.__path__, f"{package_name}."):
        try:
            importlib.import_module(module.name)
        except ImportError as error:  # such as pivy's; whatever needs this module will report it
            App.Console.PrintLog(f"{module.name} was not imported: {error}\n")


def load_objects() -> None:
    """Import all of the document objects' modules, among them the one that keeps results, labels and BOM current."""
    _import_all(f"{__package__}.objects")


class _ProxyImporter:
    """This imports the proxy classes when the first of the workbench's objects is read from a file.

    FreeCAD 1.1 restores a proxy only from a module that is already imported or lies in a Mod folder, which a pip
    installation does not. Properties are restored in alphabetical order, so our mark arrives before `Proxy`.
    """

    def slotAppendDynamicProperty(self, owner: DocumentObject, name: str) -> None:
        if name == KIND_PROPERTY and (owner.Document.Restoring or owner.Document.Importing):
            load_objects()
            if App.GuiUp:
                _import_all(f"{__package__}.gui")


@functools.lru_cache(maxsize=None)  # once, also where the addon is installed twice
def start_app() -> None:
    """Prepare FreeCAD to open documents that contain the workbench's objects."""
    App.addDocumentObserver(_ProxyImporter())


def add_bundled_workbenches() -> None:
    """Put FreeCAD's own workbenches on the path, as Debian's FreeCAD does not when a plain Python imports it.

    Without them a document opens with its Bodies, Draft arrays and assemblies missing.
    """
    resources = Path(App.getResourceDir())
    for folder in (resources / "Ext", resources / "Mod", *sorted(resources.glob("Mod/*"))):
        if folder.is_dir() and str(folder) not in sys.path:
            sys.path.append(str(folder))
