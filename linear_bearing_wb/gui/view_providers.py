"""How the workbench's objects appear in the tree and the 3D view, and what a double-click or Delete does."""

from __future__ import annotations

import importlib
from types import ModuleType

from .. import kinds
from ..freecad_types import DocumentObject, ViewObject
from ..resources import icon_path
from .headless_files import show_once_open
from .label_style import style_label
from .messages import problems_told

_STEEL, _ALUMINIUM = (0.78, 0.8, 0.83), (0.62, 0.68, 0.75)
_COLOURS = {
    kinds.BUSHING: (0.93, 0.62, 0.2),
    kinds.SHAFT: _STEEL,
    kinds.SUPPORT: (0.42, 0.47, 0.54),
    kinds.HOUSING: (0.3, 0.55, 0.8),
    kinds.PLATE: _ALUMINIUM,
    kinds.BED: _ALUMINIUM,
}
_VERDICTS = ("pass", "warning", "fail")


class ViewProvider:
    """The view provider of all the workbench's objects. It has no state that is saved."""

    obj: DocumentObject = None

    def attach(self, view: ViewObject) -> None:
        """Remember the object that this provider shows."""
        self.obj = view.Object

    def getIcon(self) -> str:
        """Return the path of the object's icon. An axis's icon shows its verdict."""
        kind = None if self.obj is None else kinds.kind_of(self.obj)
        if kind is None:
            return icon_path("workbench")
        if kind == kinds.AXIS and getattr(self.obj, "Verdict", "") in _VERDICTS:
            return icon_path(f"axis-{self.obj.Verdict}")
        return icon_path("custom-bearing" if hasattr(self.obj, "Family") else kind.lower())

    def isShow(self) -> bool:
        """Report an object without a shape as shown, because the tree would grey it out as if it were hidden."""
        if self.obj is None or self.obj.isDerivedFrom("Part::Feature"):
            raise NotImplementedError  # FreeCAD then decides
        return True

    def updateData(self, obj: DocumentObject, name: str) -> None:
        """Change an axis's icon when its verdict changes."""
        if name == "Verdict" and obj.ViewObject is not None:
            obj.ViewObject.signalChangeIcon()

    def claimChildren(self) -> list[DocumentObject]:
        """Return the objects that the tree shows under this one."""
        if self.obj is None:
            return []
        if kinds.kind_of(self.obj) == kinds.AXIS:
            return [*getattr(self.obj, "Loads", ()), *_labels_of(self.obj)]
        return [self.obj.Base] if getattr(self.obj, "Base", None) is not None else []

    def canDelete(self, child: DocumentObject) -> bool:
        """Allow a load or a label to be deleted without FreeCAD's warning, since its axis works without it."""
        return kinds.kind_of(child) in (kinds.MASS, kinds.LOAD, kinds.LABEL)

    def onDelete(self, view: ViewObject, subnames: object) -> bool:
        """Delete an axis's loads and labels with it, and show the solid that a deleted object was made from."""
        obj = view.Object
        if kinds.kind_of(obj) == kinds.AXIS:
            for child in self.claimChildren():
                obj.Document.removeObject(child.Name)
        elif getattr(obj, "Base", None) is not None:
            obj.Base.Visibility = True
        return True

    def doubleClicked(self, view: ViewObject) -> bool:
        """Open the object's panel."""
        with problems_told():
            return edit(view.Object)
        return True

    def dumps(self) -> None:
        """Save no state."""

    def loads(self, state: object) -> None:
        """Restore no state."""

    # FreeCAD 0.20 and 0.21 call these instead.
    __getstate__ = dumps
    __setstate__ = loads


def attach(obj: DocumentObject) -> None:
    """Give an object its view provider, unless it has it: when it is made, restored or repaired."""
    if kinds.kind_of(obj) == kinds.AXIS:
        for label in _labels_of(obj):
            style_label(label)
    show_once_open(obj.Document)
    view = obj.ViewObject
    if isinstance(view.Proxy, ViewProvider):
        view.Proxy.obj = obj
        return
    view.Proxy = ViewProvider()
    view.Proxy.obj = obj
    colour = _COLOURS.get(kinds.kind_of(obj) or "")
    if colour is not None and hasattr(view, "ShapeColor"):
        view.ShapeColor = colour


def edit(obj: DocumentObject) -> bool:
    """Open the object's panel, and return False if it has none."""
    kind = kinds.kind_of(obj)
    if kind == kinds.AXIS:
        _panels("axis.panel").open_panel(obj)
    elif kind in (kinds.MASS, kinds.LOAD):
        axes = [axis for axis in obj.InList if kinds.kind_of(axis) == kinds.AXIS]
        if not axes:
            return False
        _panels("loads.panel").open_panel(axes[0], kind, obj)
    else:
        from .commands.parts import edit_parts

        return edit_parts(obj.Document, [obj])
    return True


def _panels(name: str) -> ModuleType:
    return importlib.import_module(f"{__package__}.panels.{name}")


def _labels_of(axis: DocumentObject) -> list[DocumentObject]:
    labels = axis.Document.findObjects("App::AnnotationLabel")
    return [label for label in labels if kinds.kind_of(label) == kinds.LABEL and getattr(label, "Axis", None) == axis]
