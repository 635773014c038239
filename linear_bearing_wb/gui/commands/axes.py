"""The commands that make, load, check and size an axis."""

from __future__ import annotations

import FreeCADGui as Gui

from ... import api, kinds
from ...axes.guideway import guideway_of
from ...axes.stacking import axes_of
from ...errors import InputError
from ...freecad_types import Document, DocumentObject
from ...scene.scene import scene_of
from .. import overlay, preferences, selection
from ..new_axis import new_axis
from ..panels.base import Panel, undo_step
from ..progress import Cancelled, progress
from ..qt import QtGui, run_modal, translate
from ..recompute import recompute


def make_axis(doc: Document) -> None:
    """Make an axis from the selected bearings and solids, and open its panel."""
    from ..panels.axis import panel as axis_panel

    scene = scene_of(doc)
    bushings, carriage = [], []
    for reference in selection.references(doc):
        kind = kinds.kind_of(selection.Pick(*reference, "", None).obj)
        found = {instance.kind for instance in scene.under(*reference)}
        if kinds.BUSHING in found:
            bushings.append(reference)
        if kind == kinds.AXIS or found - {kinds.BUSHING, kinds.SHAFT, kinds.SUPPORT}:
            carriage.append(reference)
    if not bushings:
        raise InputError(
            translate(
                "Command",
                "Select the bushings or blocks, and with Ctrl the solids that move with them. Then try again. "
                "Shafts, supports and rails are found automatically. For drawn or imported bearings, use Scan model.",
            )
        )
    with undo_step(translate("Command", "Make axis")):
        axis = new_axis(doc, bushings, carriage)
        recompute(doc)
        if preferences.get("Annotate"):
            api.annotate(axis)
            overlay.arrange_labels(doc)
        axis_panel.open_panel(axis)


def scan(doc: Document) -> None:
    """Open the panel that scans the document."""
    from ..panels.scan import panel as scan_panel

    scan_panel.open_panel()


def add_mass(doc: Document) -> None:
    """Open the panel that adds a mass to an axis."""
    from ..panels.loads import panel as load

    load.open_panel(_one_axis(doc), kinds.MASS)


def add_load(doc: Document) -> None:
    """Add the selected FEM force constraints to an axis, or else open the panel that adds a force."""
    constraints = [obj for obj in selection.objects(doc) if obj.isDerivedFrom("Fem::ConstraintForce")]
    axis = _one_axis(doc)
    if not constraints:
        from ..panels.loads import panel as load

        load.open_panel(axis, kinds.LOAD)
        return
    taken = [getattr(obj, "Constraint", None) for obj in axis.Loads]
    with undo_step(translate("Command", "Add force")):
        for constraint in constraints:
            if constraint in taken:
                text = translate("Command", "{force} already acts on {axis}.")
                raise InputError(text.format(force=constraint.Label, axis=axis.Label))
            api.add_fem_load(axis, constraint)
        recompute(doc)


def check(doc: Document) -> None:
    """Label the selected axes, or all of them, and open their results."""
    from ..panels import overview
    from ..panels.axis import panel as axis_panel

    axes = _selected_axes(doc) or _all_axes(doc)
    _make_room_for_a_panel(doc)
    with undo_step(translate("Command", "Check")), progress(translate("Command", "Checking the axes")) as report:
        recompute(doc)
        for done, axis in enumerate(axes):
            report(done, len(axes))
            api.annotate(axis)
        overlay.arrange_labels(doc)
    overlay.show_colours(doc)
    if len(axes) == 1:
        axis_panel.open_results(axes[0])
    else:
        overview.open_panel(doc)


def _make_room_for_a_panel(doc: Document) -> None:
    """Open and close an empty panel. The first panel widens the task pane, which would cut labels off."""
    empty = Panel(doc, "", "check")
    empty.show()
    Gui.updateGui()
    empty.reject()


def size(doc: Document) -> None:
    """Open the panel that finds parts for an axis."""
    from ..panels import sizing

    sizing.open_panel(_one_axis(doc))


def compare(doc: Document) -> None:
    """Open the panel that compares an axis with variants of it."""
    from ..panels import compare

    compare.open_panel(_one_axis(doc))


def show_loads(doc: Document) -> None:
    """Show or hide the loads of an axis in the 3D view."""
    shown = [axis for axis in _all_axes(doc) if overlay.is_shown(axis)]
    overlay.toggle(shown[0] if shown and not _selected_axes(doc) else _one_axis(doc))


def show_colours(doc: Document) -> None:
    """Show or hide the colours of utilisation in the 3D view."""
    _all_axes(doc)
    overlay.toggle_colours(doc)


def arrange_labels(doc: Document) -> None:
    """Lay out all labels again for the present view, also those that the user has dragged."""
    _all_axes(doc)
    with undo_step(translate("Command", "Arrange labels")):
        overlay.arrange_labels(doc, dragged_too=True)
        recompute(doc)


def _all_axes(doc: Document) -> list[DocumentObject]:
    axes = axes_of(doc)
    if not axes:
        raise InputError(
            translate("Command", "There is no axis yet. Use New slide, Make axis or Scan model, then try again.")
        )
    return axes


def _selected_axes(doc: Document) -> list[DocumentObject]:
    """Return the selected axes, or else those whose labels, loads or parts are selected."""
    chosen, axes = selection.objects(doc), axes_of(doc)
    if not chosen or any(obj in axes for obj in chosen):
        return [obj for obj in chosen if obj in axes]
    keys = {instance.key for instance in selection.instances(doc)}
    labelled = [obj.Axis for obj in chosen if kinds.kind_of(obj) == kinds.LABEL]

    def is_meant(axis: DocumentObject) -> bool:
        if axis in labelled or any(obj in chosen for obj in axis.Loads):
            return True
        try:
            way = guideway_of(axis)
        except InputError:
            return False
        return any(part.key in keys for part in (*way.bushings, *way.carriage, *way.shafts, *way.supports))

    return [axis for axis in axes if is_meant(axis)]


def _one_axis(doc: Document) -> DocumentObject:
    axes = _selected_axes(doc) or _all_axes(doc)
    if len(axes) == 1:
        return axes[0]
    dialog = QtGui.QInputDialog(Gui.getMainWindow())
    dialog.setWindowTitle(translate("Workbench", "Linear Bearing"))
    dialog.setLabelText(translate("Command", "For which axis?"))
    names = [axis.Label if axis.Label == axis.Name else f"{axis.Label} ({axis.Name})" for axis in axes]
    dialog.setComboBoxItems(names)
    is_chosen, name = run_modal(dialog), dialog.textValue()
    dialog.deleteLater()
    if not is_chosen:
        raise Cancelled
    return axes[names.index(name)]
