"""The commands that list the parts and write the report."""

from __future__ import annotations

import re
import tempfile
from pathlib import Path
from typing import Any

import FreeCAD as App
import FreeCADGui as Gui

from ... import api
from ...errors import InputError
from ...objects.reporting import write_report
from ...scene.inventory import machine_parts
from ...scene.scene import scene_of
from .. import selection
from ..messages import mention, offer
from ..panels.base import undo_step
from ..progress import Cancelled, progress
from ..qt import QtCore, QtGui, run_modal, translate

_PICTURE_WIDTH = 1400


def bom_sheet(doc: Any) -> None:
    _require_parts(doc)
    with undo_step(translate("Command", "Bill of materials")):
        sheet = api.add_bom_sheet(doc)
        doc.recompute()
    sheet.ViewObject.doubleClicked()


def bom_on_page(doc: Any) -> None:
    _require_parts(doc)
    pages = [obj for obj in selection.objects(doc) if obj.isDerivedFrom("TechDraw::DrawPage")]
    with undo_step(translate("Command", "BOM on a drawing page")):
        view = api.add_bom_to_page(doc, pages[0] if pages else None)
        doc.recompute()
    next(obj for obj in view.InList if obj.isDerivedFrom("TechDraw::DrawPage")).ViewObject.doubleClicked()


def export_csv(doc: Any) -> None:
    _require_parts(doc)
    path = _ask_path(doc, "BOM", "csv", translate("Command", "CSV files (*.csv)"))
    api.write_bom_csv(doc, path, decimal_comma=QtCore.QLocale.system().decimalPoint() == ",")
    mention(translate("Command", "Saved {path}").format(path=path))


def report(doc: Any) -> None:
    _require_parts(doc)
    path = _ask_path(doc, "report", "html", translate("Command", "Web pages (*.html)"))
    with progress(translate("Command", "Writing the report")) as tell_progress:
        picture = _picture(doc)
        tell_progress(1, 2)
        write_report(doc, path, picture=picture)
    if offer(translate("Command", "Saved {path}").format(path=path), QtGui.QMessageBox.Open):
        QtGui.QDesktopServices.openUrl(QtCore.QUrl.fromLocalFile(path))


def _require_parts(doc: Any) -> None:
    if not machine_parts(scene_of(doc)):
        raise InputError(
            translate("Command", "There are no bushings, shafts or supports yet. Insert some, or use Scan model.")
        )


def _ask_path(doc: Any, what: str, suffix: str, kind_of_file: str) -> str:
    folder = Path(doc.FileName).parent if doc.FileName else Path.home()
    name = re.sub(r'[\\/:*?"<>|]', "_", doc.Label)
    dialog = QtGui.QFileDialog(Gui.getMainWindow(), "", str(folder / f"{name} {what}.{suffix}"), kind_of_file)
    dialog.setAcceptMode(QtGui.QFileDialog.AcceptSave)
    dialog.setDefaultSuffix(suffix)
    is_qt_dialog = App.ParamGet("User parameter:BaseApp/Preferences/Dialog").GetBool("DontUseNativeDialog", False)
    dialog.setOption(QtGui.QFileDialog.DontUseNativeDialog, is_qt_dialog)
    is_chosen, paths = run_modal(dialog), dialog.selectedFiles()
    dialog.deleteLater()
    if not is_chosen:
        raise Cancelled
    return str(paths[0])


def _picture(doc: Any) -> bytes | None:
    """The whole model as a PNG, seen from where the user looks. The view is left as it was."""
    views = Gui.getDocument(doc.Name).mdiViewsOfType("Gui::View3DInventor")
    if not views:
        return None
    view = views[0]
    width, height = view.getSize()
    camera, was_animated, picks = view.getCamera(), view.isAnimationEnabled(), selection.picks(doc)
    Gui.Selection.clearSelection()
    Gui.Selection.clearPreselection()
    view.setAnimationEnabled(False)
    try:
        view.fitAll()
        with tempfile.TemporaryDirectory() as folder:
            file = Path(folder, "model.png")
            view.saveImage(str(file), _PICTURE_WIDTH, _PICTURE_WIDTH * height // max(width, 1), "White")
            return file.read_bytes()
    except (RuntimeError, OSError, App.Base.FreeCADError):  # no off-screen rendering here; the report draws its own
        return None
    finally:
        view.setCamera(camera)
        view.setAnimationEnabled(was_animated)
        for pick in picks:
            Gui.Selection.addSelection(doc.Name, pick.root.Name, pick.path + pick.element)
