"""The commands that list the parts and write the report."""

from __future__ import annotations

import re
from pathlib import Path

import FreeCAD as App
import FreeCADGui as Gui

from ... import api
from ...errors import InputError
from ...freecad_types import Document, DocumentObject
from ...objects.reporting import write_report
from ...scene.inventory import machine_parts
from ...scene.scene import scene_of
from ...scene.schema import is_imperial_schema
from .. import overlay, selection
from ..messages import mention, offer
from ..panels.base import undo_step
from ..progress import Cancelled, progress
from ..qt import QtCore, QtGui, run_modal, translate
from ..recompute import recompute


def bom_sheet(doc: Document) -> None:
    """Add the bill of materials as a spreadsheet, and open it."""
    _require_parts(doc)
    with undo_step(translate("Command", "Bill of materials")):
        sheet = api.add_bom_sheet(doc, imperial=is_imperial_schema())
        recompute(doc)
    _open(sheet)


def bom_on_page(doc: Document) -> None:
    """Put the bill of materials on a TechDraw page, and open the page."""
    _require_parts(doc)
    pages = [obj for obj in selection.objects(doc) if obj.isDerivedFrom("TechDraw::DrawPage")]
    with undo_step(translate("Command", "BOM on a drawing page")):
        api.add_bom_sheet(doc, imperial=is_imperial_schema())
        view = api.add_bom_to_page(doc, pages[0] if pages else None)
        recompute(doc)
    _open(next(obj for obj in view.InList if obj.isDerivedFrom("TechDraw::DrawPage")))


def _open(obj: DocumentObject) -> None:
    """Open an object in a tab of its own, without FreeCAD's change to that object's workbench."""
    workbench = Gui.activeWorkbench().name()
    obj.ViewObject.doubleClicked()
    Gui.activateWorkbench(workbench)


def export_csv(doc: Document) -> None:
    """Ask for a file name, and save the bill of materials as CSV."""
    _require_parts(doc)
    path = _ask_path(doc, "BOM", "csv", translate("Command", "CSV files (*.csv)"))
    api.write_bom_csv(
        doc, path, decimal_comma=QtCore.QLocale.system().decimalPoint() == ",", imperial=is_imperial_schema()
    )
    mention(translate("Command", "Saved {path}").format(path=path))


def report(doc: Document) -> None:
    """Ask for a file name, save the calculation report, and offer to open it."""
    _require_parts(doc)
    path = _ask_path(doc, "report", "html", translate("Command", "Web pages (*.html)"))
    with progress(translate("Command", "Writing the report")) as tell_progress:
        picture = overlay.picture(doc)
        tell_progress(1, 2)
        write_report(doc, path, picture=picture, imperial=is_imperial_schema())
    if offer(translate("Command", "Saved {path}").format(path=path), QtGui.QMessageBox.Open):
        QtGui.QDesktopServices.openUrl(QtCore.QUrl.fromLocalFile(path))


def _require_parts(doc: Document) -> None:
    if not machine_parts(scene_of(doc)):
        raise InputError(
            translate("Command", "There are no bearings, shafts or rails yet. Insert some, or use Scan model.")
        )


def _ask_path(doc: Document, what: str, suffix: str, kind_of_file: str) -> str:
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
