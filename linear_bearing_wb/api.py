"""The public interface. Plain numbers are mm, N, kg, m/s and m/s2; points and vectors are in world coordinates.

Bad input raises `InputError`, a ValueError whose message names the cause.
"""

from __future__ import annotations

import importlib

import FreeCAD as App

from .axes.machine import error_map
from .axes.reader import read_axis
from .calc.contact.rows import row_factors
from .calc.result import AxisResult
from .errors import InputError
from .freecad_types import DocumentObject
from .objects.adoption import adopt, confirm
from .objects.advice import compare, size
from .objects.assembly.draggable import make_draggable
from .objects.axis import add_axis, require_axis, set_axis
from .objects.base.arguments import guard_all
from .objects.bom.sheet import add_bom_sheet, add_bom_to_page, bom, write_bom_csv
from .objects.bushing import add_bushing
from .objects.custom_bearing import add_custom_bearing
from .objects.housing import add_housing
from .objects.loads import add_fem_load, add_load, add_mass, set_density
from .objects.machine_setup import set_machine
from .objects.material import set_material
from .objects.missing_parts import place_missing
from .objects.pocket import add_pocket
from .objects.reporting import write_report
from .objects.resizing import apply_change, apply_size, plan_change, plan_size
from .objects.shaft import add_shaft
from .objects.slide.build import add_slide
from .objects.support import add_support
from .objects.upkeep import annotate
from .objects.upkeep.repair import repair, update_parts
from .parts.catalogue import UnknownPartError, find_part
from .quick import rod_table
from .rescan.scanning import scan
from .startup import add_bundled_workbenches

add_bundled_workbenches()
if App.GuiUp:  # InitGui.py has not run where a macro imports the package from elsewhere
    importlib.import_module(f"{__package__}.gui.appearance").register()

__all__ = [
    "InputError",
    "UnknownPartError",
    "add_axis",
    "add_bom_sheet",
    "add_bom_to_page",
    "add_bushing",
    "add_custom_bearing",
    "add_fem_load",
    "add_housing",
    "add_load",
    "add_mass",
    "add_pocket",
    "add_shaft",
    "add_slide",
    "add_support",
    "adopt",
    "annotate",
    "apply_change",
    "apply_size",
    "bom",
    "check",
    "compare",
    "confirm",
    "error_map",
    "find_part",
    "make_draggable",
    "place_missing",
    "plan_change",
    "plan_size",
    "repair",
    "rod_table",
    "row_factors",
    "scan",
    "set_axis",
    "set_density",
    "set_machine",
    "set_material",
    "size",
    "update_parts",
    "write_bom_csv",
    "write_report",
]


def check(axis: DocumentObject) -> AxisResult:
    """Check an axis as the document is now: life, static safety, deflection, stiffness and drive. Nothing changes.

    Args:
        axis: The axis, from `add_axis`, `add_slide` or `adopt`.

    Returns:
        The result, with its `verdict`, `findings` and figures. Anything that prevents the check is among the findings.

    Raises:
        InputError: If `axis` is not an axis.
    """
    return read_axis(require_axis(axis)).result


guard_all(globals())
