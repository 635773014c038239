"""Every command, by toolbar."""

from ..qt import QT_TRANSLATE_NOOP
from . import Command

GROUPS = {
    QT_TRANSLATE_NOOP("Workbench", "Linear Bearing parts"): (
        Command(
            "NewSlide",
            "slide",
            "parts.new_slide",
            QT_TRANSLATE_NOOP("Command", "New slide..."),
            QT_TRANSLATE_NOOP(
                "Command", "Build a whole slide from its stroke and payload: shafts, supports, bushings, plate and axis"
            ),
            makes_document=True,
        ),
        Command(
            "InsertShaft",
            "shaft",
            "parts.insert_shaft",
            QT_TRANSLATE_NOOP("Command", "Shaft..."),
            QT_TRANSLATE_NOOP(
                "Command", "Insert a shaft or a pair. Select holes, bushings or supports to put it through them"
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
                "Insert a ball bushing, plain bush or block. Select shafts, rails or holes to snap it there",
            ),
            makes_document=True,
        ),
        Command(
            "InsertSupport",
            "support",
            "parts.insert_support",
            QT_TRANSLATE_NOOP("Command", "Support or rail..."),
            QT_TRANSLATE_NOOP(
                "Command", "Insert shaft supports or a rail. Select shafts, or a flat face for a rail, to snap it there"
            ),
            makes_document=True,
        ),
        Command(
            "InsertCustomBearing",
            "custom-bearing",
            "parts.insert_custom_bearing",
            QT_TRANSLATE_NOOP("Command", "Custom bearing..."),
            QT_TRANSLATE_NOOP(
                "Command",
                "Insert a guide, spline or bush with figures that you enter. Select a solid to use as its shape",
            ),
            makes_document=True,
        ),
        Command(
            "InsertHousing",
            "housing",
            "parts.insert_housing",
            QT_TRANSLATE_NOOP("Command", "Housing..."),
            QT_TRANSLATE_NOOP("Command", "Draw a housing around each selected bushing, or one around two on a shaft"),
        ),
        Command(
            "InsertPocket",
            "pocket",
            "parts.insert_pocket",
            QT_TRANSLATE_NOOP("Command", "Pocket..."),
            QT_TRANSLATE_NOOP(
                "Command", "Cut the seats or bolt holes for the selected bushings and supports into the selected solid"
            ),
        ),
        Command(
            "ChangePart",
            "change-part",
            "parts.change_part",
            QT_TRANSLATE_NOOP("Command", "Change part..."),
            QT_TRANSLATE_NOOP(
                "Command",
                "Swap the selected bushings or supports for another part, or edit a shaft, housing or pocket",
            ),
        ),
        Command(
            "SetDensity",
            "density",
            "parts.set_density",
            QT_TRANSLATE_NOOP("Command", "Set density..."),
            QT_TRANSLATE_NOOP("Command", "Say what the selected solids are made of, so that their weight counts"),
        ),
    ),
    QT_TRANSLATE_NOOP("Workbench", "Linear Bearing axes"): (
        Command(
            "MakeAxis",
            "axis",
            "axes.make_axis",
            QT_TRANSLATE_NOOP("Command", "Make axis..."),
            QT_TRANSLATE_NOOP(
                "Command", "Make an axis of the selected bushings and the selected solids that move with them"
            ),
        ),
        Command(
            "Scan",
            "scan",
            "axes.scan",
            QT_TRANSLATE_NOOP("Command", "Scan model..."),
            QT_TRANSLATE_NOOP(
                "Command",
                "Find the bushings, shafts and axes in geometry that was drawn or imported without this workbench",
            ),
        ),
        Command(
            "AddToCarriage",
            "add-to-carriage",
            "layout.add_to_carriage",
            QT_TRANSLATE_NOOP("Command", "Add to carriage"),
            QT_TRANSLATE_NOOP("Command", "Let the selected solids ride on the carriage that they are nearest to"),
        ),
        Command(
            "MakeDraggable",
            "draggable",
            "layout.make_draggable",
            QT_TRANSLATE_NOOP("Command", "Make draggable"),
            QT_TRANSLATE_NOOP(
                "Command", "Put the axis into an Assembly, with one slider for its carriage (FreeCAD 1.0 on)"
            ),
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
                "Command", "Add a force at the selected face or vertex, or take over the selected FEM force constraints"
            ),
        ),
        Command(
            "Check",
            "check",
            "axes.check",
            QT_TRANSLATE_NOOP("Command", "Check..."),
            QT_TRANSLATE_NOOP("Command", "Write life, deflection and safety on the model, and show the axis's results"),
        ),
        Command(
            "Size",
            "size",
            "axes.size",
            QT_TRANSLATE_NOOP("Command", "Size..."),
            QT_TRANSLATE_NOOP("Command", "Find the smallest parts in the catalogue that meet the axis's requirements"),
        ),
        Command(
            "Compare",
            "compare",
            "axes.compare",
            QT_TRANSLATE_NOOP("Command", "Compare..."),
            QT_TRANSLATE_NOOP("Command", "See what another diameter, clamped ends, wider spacing or a rail would do"),
        ),
        Command(
            "ShowColours",
            "show-colours",
            "axes.show_colours",
            QT_TRANSLATE_NOOP("Command", "Show or hide colours"),
            QT_TRANSLATE_NOOP("Command", "Colour bushings, shafts and rails by how near each is to a limit"),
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
            QT_TRANSLATE_NOOP("Command", "Lay out the result labels for the view as it stands"),
        ),
    ),
    QT_TRANSLATE_NOOP("Workbench", "Linear Bearing output"): (
        Command(
            "BomSheet",
            "bom",
            "output.bom_sheet",
            QT_TRANSLATE_NOOP("Command", "Bill of materials"),
            QT_TRANSLATE_NOOP(
                "Command", "Show the parts, their ratings and their results in a spreadsheet that follows the model"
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
                "Command", "Put the bill of materials on the selected TechDraw page, the first one, or a new one"
            ),
        ),
        Command(
            "Report",
            "report",
            "output.report",
            QT_TRANSLATE_NOOP("Command", "Calculation report..."),
            QT_TRANSLATE_NOOP(
                "Command", "Save inputs, formulas, plots, findings and parts as one HTML file that prints well"
            ),
        ),
        Command(
            "UpdateParts",
            "update-parts",
            "upkeep.update_parts",
            QT_TRANSLATE_NOOP("Command", "Update parts"),
            QT_TRANSLATE_NOOP(
                "Command", "Replace the figures that this document carries with those now in the catalogue"
            ),
            in_toolbar=False,
        ),
        Command(
            "Repair",
            "repair",
            "upkeep.repair",
            QT_TRANSLATE_NOOP("Command", "Repair"),
            QT_TRANSLATE_NOOP(
                "Command", "Bring the objects back to life after the document was saved without this workbench"
            ),
            in_toolbar=False,
        ),
    ),
}
