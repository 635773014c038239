"""Every command, and its place in the toolbar and the menu."""

from __future__ import annotations

from ..qt import QT_TRANSLATE_NOOP
from . import Command, DropDown

_START = (
    Command(
        "Scan",
        "scan",
        "axes.scan",
        QT_TRANSLATE_NOOP("Command", "Scan model..."),
        QT_TRANSLATE_NOOP(
            "Command",
            "Find the bearings, shafts, rails and axes in a model that was drawn or imported without this workbench",
        ),
    ),
    Command(
        "NewSlide",
        "slide",
        "parts.new_slide",
        QT_TRANSLATE_NOOP("Command", "New slide..."),
        QT_TRANSLATE_NOOP("Command", "Build a whole slide, on shafts or on rails, from its stroke and payload"),
        makes_document=True,
    ),
)
_PARTS = DropDown(
    "PartCommands",
    QT_TRANSLATE_NOOP("Command", "Parts"),
    QT_TRANSLATE_NOOP("Command", "Insert and change shafts, bearings, supports and rails"),
    (
        Command(
            "InsertShaft",
            "shaft",
            "parts.insert_shaft",
            QT_TRANSLATE_NOOP("Command", "Shaft..."),
            QT_TRANSLATE_NOOP(
                "Command",
                "Insert a shaft or a pair of shafts. To put it through holes, bushings or supports, select them first",
            ),
            makes_document=True,
        ),
        Command(
            "InsertBushing",
            "bushing",
            "parts.insert_bushing",
            QT_TRANSLATE_NOOP("Command", "Bushing or block..."),
            QT_TRANSLATE_NOOP(
                "Command",
                "Insert a ball bushing, a plain bush or a block. To place it, first select shafts, rails or holes",
            ),
            makes_document=True,
        ),
        Command(
            "InsertSupport",
            "support",
            "parts.insert_support",
            QT_TRANSLATE_NOOP("Command", "Support or rail..."),
            QT_TRANSLATE_NOOP(
                "Command", "Insert shaft supports or a rail. Select the shafts first, or a flat face for the rail"
            ),
            makes_document=True,
        ),
        Command(
            "InsertCustomBearing",
            "custom-bearing",
            "parts.insert_custom_bearing",
            QT_TRANSLATE_NOOP("Command", "Custom bearing..."),
            QT_TRANSLATE_NOOP(
                "Command", "Insert a bearing whose ratings you enter yourself. To give it a shape, select a solid first"
            ),
            makes_document=True,
        ),
        Command(
            "InsertHousing",
            "housing",
            "parts.insert_housing",
            QT_TRANSLATE_NOOP("Command", "Housing..."),
            QT_TRANSLATE_NOOP(
                "Command", "Draw a housing around each selected bushing, or one housing around two bushings on a shaft"
            ),
        ),
        Command(
            "InsertPocket",
            "pocket",
            "parts.insert_pocket",
            QT_TRANSLATE_NOOP("Command", "Pocket..."),
            QT_TRANSLATE_NOOP(
                "Command", "Cut the seats or bolt holes for the selected bearings and supports into the selected solid"
            ),
        ),
        Command(
            "ChangePart",
            "change-part",
            "parts.change_part",
            QT_TRANSLATE_NOOP("Command", "Change part..."),
            QT_TRANSLATE_NOOP(
                "Command",
                "Replace the selected bearings, supports or rails, or edit a shaft, housing or pocket",
            ),
        ),
    ),
)
_AXIS = DropDown(
    "AxisCommands",
    QT_TRANSLATE_NOOP("Command", "Axis"),
    QT_TRANSLATE_NOOP("Command", "Make an axis, and set what it carries"),
    (
        Command(
            "MakeAxis",
            "axis",
            "axes.make_axis",
            QT_TRANSLATE_NOOP("Command", "Make axis..."),
            QT_TRANSLATE_NOOP(
                "Command",
                "Make an axis from the selected bushings or blocks, and the selected solids that move with them",
            ),
        ),
        Command(
            "AddToCarriage",
            "add-to-carriage",
            "layout.add_to_carriage",
            QT_TRANSLATE_NOOP("Command", "Add to carriage"),
            QT_TRANSLATE_NOOP("Command", "Add the selected solids to the nearest carriage, so that they move with it"),
        ),
        Command(
            "AddMass",
            "mass",
            "axes.add_mass",
            QT_TRANSLATE_NOOP("Command", "Add mass..."),
            QT_TRANSLATE_NOOP("Command", "Add a payload to the carriage, at the selected face or vertex"),
        ),
        Command(
            "AddLoad",
            "load",
            "axes.add_load",
            QT_TRANSLATE_NOOP("Command", "Add force..."),
            QT_TRANSLATE_NOOP(
                "Command", "Add a force at the selected face or vertex, or use the selected FEM force constraints"
            ),
        ),
        Command(
            "SetDensity",
            "density",
            "parts.set_density",
            QT_TRANSLATE_NOOP("Command", "Set material..."),
            QT_TRANSLATE_NOOP(
                "Command",
                "Set the material and the density of the selected solids. These decide how much they bend and weigh",
            ),
        ),
        Command(
            "MakeDraggable",
            "draggable",
            "layout.make_draggable",
            QT_TRANSLATE_NOOP("Command", "Make draggable"),
            QT_TRANSLATE_NOOP(
                "Command",
                "Put the axis into an Assembly, so that you can drag its carriage. This needs FreeCAD 1.0 or later",
            ),
        ),
    ),
)
_CALCULATE = (
    Command(
        "Check",
        "check",
        "axes.check",
        QT_TRANSLATE_NOOP("Command", "Check..."),
        QT_TRANSLATE_NOOP(
            "Command", "Calculate life, deflection and safety. Show the results on the model and in a panel"
        ),
    ),
    Command(
        "Size",
        "size",
        "axes.size",
        QT_TRANSLATE_NOOP("Command", "Size..."),
        QT_TRANSLATE_NOOP("Command", "Find the smallest parts in the catalogue that meet the requirements of the axis"),
    ),
    Command(
        "Compare",
        "compare",
        "axes.compare",
        QT_TRANSLATE_NOOP("Command", "Compare..."),
        QT_TRANSLATE_NOOP(
            "Command",
            "Compare the axis with variants of it, such as thicker shafts, wider spacing, rails or a stiffer beam",
        ),
    ),
)
_VIEW = DropDown(
    "ViewCommands",
    QT_TRANSLATE_NOOP("Command", "View"),
    QT_TRANSLATE_NOOP("Command", "Choose which results the 3D view shows"),
    (
        Command(
            "ShowColours",
            "show-colours",
            "axes.show_colours",
            QT_TRANSLATE_NOOP("Command", "Show or hide colours"),
            QT_TRANSLATE_NOOP("Command", "Colour each bearing, shaft and rail by how near it is to a limit"),
            only_looks=True,
        ),
        Command(
            "ShowLoads",
            "show-loads",
            "axes.show_loads",
            QT_TRANSLATE_NOOP("Command", "Show or hide loads"),
            QT_TRANSLATE_NOOP("Command", "Draw the loads, the centre of gravity and the bent shafts in the 3D view"),
            only_looks=True,
        ),
        Command(
            "ArrangeLabels",
            "arrange-labels",
            "axes.arrange_labels",
            QT_TRANSLATE_NOOP("Command", "Arrange labels"),
            QT_TRANSLATE_NOOP("Command", "Move the result labels so that they do not overlap in the present view"),
        ),
    ),
)
_OUTPUT = DropDown(
    "OutputCommands",
    QT_TRANSLATE_NOOP("Command", "Output"),
    QT_TRANSLATE_NOOP("Command", "Write the report and the bill of materials"),
    (
        Command(
            "Report",
            "report",
            "output.report",
            QT_TRANSLATE_NOOP("Command", "Calculation report..."),
            QT_TRANSLATE_NOOP(
                "Command", "Save the inputs, formulas, plots, findings and parts as one printable HTML file"
            ),
        ),
        Command(
            "BomSheet",
            "bom",
            "output.bom_sheet",
            QT_TRANSLATE_NOOP("Command", "Bill of materials"),
            QT_TRANSLATE_NOOP(
                "Command",
                "List the parts, their ratings and their results in a spreadsheet that is updated with the model",
            ),
        ),
        Command(
            "ExportCsv",
            "bom-csv",
            "output.export_csv",
            QT_TRANSLATE_NOOP("Command", "Export BOM as CSV..."),
            QT_TRANSLATE_NOOP("Command", "Save the bill of materials as a file for a spreadsheet program"),
        ),
        Command(
            "BomOnPage",
            "bom-page",
            "output.bom_on_page",
            QT_TRANSLATE_NOOP("Command", "BOM on a drawing page"),
            QT_TRANSLATE_NOOP(
                "Command",
                "Put the bill of materials on the selected TechDraw page, or else on the first page or a new one",
            ),
        ),
    ),
)
_UPKEEP = (
    Command(
        "UpdateParts",
        "update-parts",
        "upkeep.update_parts",
        QT_TRANSLATE_NOOP("Command", "Update parts"),
        QT_TRANSLATE_NOOP(
            "Command", "Replace the catalogue data that is saved in this document with the present catalogue's data"
        ),
    ),
    Command(
        "Repair",
        "repair",
        "upkeep.repair",
        QT_TRANSLATE_NOOP("Command", "Repair"),
        QT_TRANSLATE_NOOP(
            "Command", "Restore the workbench's objects after the document was saved without this workbench"
        ),
    ),
)

# Both are lists of sections, with a separator between one section and the next.
TOOLBAR: tuple[tuple[Command | DropDown, ...], ...] = (_START, (_PARTS, _AXIS), _CALCULATE, (_VIEW, _OUTPUT))
MENU = (_START, _PARTS.commands, _AXIS.commands, _CALCULATE, _VIEW.commands, _OUTPUT.commands, _UPKEEP)
COMMANDS = tuple(command for section in MENU for command in section)
DROP_DOWNS = (_PARTS, _AXIS, _VIEW, _OUTPUT)
