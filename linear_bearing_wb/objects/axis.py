"""The axis: one carriage, how it is run, what is required of it, and the results of the last check."""

from __future__ import annotations

import math
from typing import Iterable

import FreeCAD as App

from .. import kinds
from ..axes.datum import base_placement, carriage_placement, datum_of
from ..axes.doubts import left_by
from ..axes.guideway import Guideway, guideway_of
from ..axes.reader import AxisReading, failed_reading, read_axis
from ..axes.stacking import same_machine
from ..calc.model import choices
from ..calc.result import AxisResult
from ..errors import InputError
from ..freecad_types import Document, DocumentObject, UserValue
from ..scene.members import as_references, bushings_among
from ..scene.members import require_axis as require_axis
from ..scene.unloaded import unloaded
from .base.axis_settings import AFTER_MEMBERS, DOWN, as_properties, setting_properties
from .base.axis_settings import ON_CARRIAGE as ON_CARRIAGE
from .base.axis_settings import into_carriage as into_carriage
from .base.properties import HIDDEN, READ_ONLY, Property, add_missing, assign, output
from .proxy import Proxy, removed_on_error

_UNKNOWN = math.nan
_NO_FIGURE = "; not a number where there is no figure"


class Axis(Proxy):
    """This is the document object of one linear axis. It stores the settings, and the results of the last check."""

    KIND = kinds.AXIS
    PROPERTIES = (
        Property("Bushings", "LinkSubListGlobal", "Axis", "The bushings, or links and containers that hold them"),
        Property("Carriage", "LinkSubListGlobal", "Axis", "The solids that move, and any axis that rides on this one"),
        Property("Loads", "LinkListGlobal", "Axis", "Added masses and forces"),
        Property("Gravity", "Vector", "Axis", "The acceleration of gravity, in m/s²", App.Vector(*DOWN)),
        Property("UseDrivePoint", "Bool", "Axis", "The drive acts at Drive Point, not at the bushings' centroid"),
        Property("DrivePoint", "VectorDistance", "Axis", "Where the belt or screw acts; it rides with the carriage"),
        Property("UseToolPoint", "Bool", "Axis", "Take the displacement at Tool Point, not at the bushings' centroid"),
        Property("ToolPoint", "VectorDistance", "Axis", "Where the displacement matters; it rides with the carriage"),
        Property("Assumptions", "StringList", "Axis", "The scan's assumptions, and notes of your own"),
        Property("Annotated", "Bool", "Axis", "Keep labels with the results on the model"),
        Property("Doubts", "StringList", "Axis", "What a scan was not sure of, until it is confirmed", mode=HIDDEN),
        Property(
            "Original", "XLink", "Axis", "The axis that this is a linked copy of. Its loads and settings are used"
        ),
        Property("NotLoaded", "String", "Axis", "What was lost when the file was opened; clear it once that is back"),
        Property("FollowsOriginal", "Bool", "Axis", "Report an error if the original axis is missing"),
        Property("OtherDrivePoints", "VectorList", "Drive", "Where further drives act; they ride with the carriage"),
        Property("Pulleys", "VectorList", "Drive", "The belt's pulleys, in its order"),
        Property("PulleysOnCarriage", "BoolList", "Drive", "Which of the pulleys move with this axis's carriage"),
        *setting_properties(),
        Property("MachineKind", "String", "Axis", "The kind of machine that gave the starting duty", mode=READ_ONLY),
        Property("InputsConfirmed", "Bool", "Axis", "The tool point and the masses of this scanned axis are right"),
        output("ProposedToolPoint", "VectorList", "Results", "The tool point, if it was only proposed", mode=HIDDEN),
        output("ScanRecord", "String", "Results", "What the last scan saw, and what the user corrected", mode=HIDDEN),
        output("Verdict", "String", "Results", "pass, warning or fail"),
        output("LifeKm", "Float", "Results", "The worst bushing's life in km" + _NO_FIGURE, _UNKNOWN),
        output("LifeHours", "Float", "Results", "The worst bushing's life in hours" + _NO_FIGURE, _UNKNOWN),
        output("StaticSafety", "Float", "Results", "The worst bushing's static safety" + _NO_FIGURE, _UNKNOWN),
        output("Deflection", "Float", "Results", "The largest deflection of any shaft, in mm" + _NO_FIGURE, _UNKNOWN),
        output("MovingMass", "Float", "Results", "The moving mass, in kg" + _NO_FIGURE, _UNKNOWN),
        output(
            "Displacement", "Float", "Results", "How far the tool point moves under load, in mm" + _NO_FIGURE, _UNKNOWN
        ),
        output(
            "NaturalFrequency",
            "Float",
            "Results",
            "The lowest natural frequency across the travel, in Hz" + _NO_FIGURE,
            _UNKNOWN,
        ),
        output("Utilisation", "Float", "Results", "The largest ratio of a figure to its limit" + _NO_FIGURE, _UNKNOWN),
        output("Findings", "StringList", "Results", "What the check found, worst first"),
        output("CarriagePlacement", "Placement", "Results", "How far the carriage has moved since the axis was made"),
        output(
            "BasePlacement", "Placement", "Results", "How far the base has moved since the axis was made", mode=HIDDEN
        ),
        output("Datum", "String", "Results", "Where the carriage's parts were when the axis was made", mode=HIDDEN),
        output("Guides", "LinkListGlobal", "Results", "The shafts and supports that were found", mode=HIDDEN),
    )

    reading: AxisReading | None = None  # the last one; never saved

    def onDocumentRestored(self, obj: DocumentObject) -> None:
        """Add the missing properties, and record anything that FreeCAD could not load of the file."""
        super().onDocumentRestored(obj)
        # Once it has been saved here, the file no longer says what is missing.
        lost = None if obj.Document.Importing else unloaded(obj.Document)
        assign(obj, NotLoaded=lost or obj.NotLoaded)

    def execute(self, obj: DocumentObject) -> None:
        """Check the axis, and write the results into its properties."""
        try:
            self.reading = read_axis(obj)
        except Exception as error:
            # Even a fault of ours must not leave the old figures up.
            self.reading = failed_reading(obj, error)
            _write_results(obj, self.reading.result)
            raise
        _write_results(obj, self.reading.result)
        _record_datum(obj, self.reading.guideway)
        assign(obj, Guides=self.reading.guideway.dependencies(obj))


def _record_datum(axis: DocumentObject, guideway: Guideway) -> None:
    carriage, base = carriage_placement(axis, guideway), base_placement(axis, guideway)
    assign(axis, Datum=datum_of(axis, guideway, carriage, base), CarriagePlacement=carriage, BasePlacement=base)


def _write_results(axis: DocumentObject, result: AxisResult) -> None:
    figures = {
        "LifeKm": result.life_km,
        "LifeHours": result.life_h,
        "StaticSafety": result.static_safety,
        "Deflection": result.max_deflection,
        "MovingMass": result.moving_mass,
        "Displacement": result.displacement,
        "NaturalFrequency": result.natural_frequency,
        "Utilisation": result.utilisation,
    }
    assign(axis, **{name: _UNKNOWN if value is None else value for name, value in figures.items()})
    assign(axis, Verdict=result.verdict, Findings=[f"{f.severity}: {f.message}" for f in result.findings])


def set_axis(axis: DocumentObject, **settings: UserValue) -> None:
    """Change settings of an axis. This returns nothing, and invalid input changes nothing.

    Args:
        axis: The axis.
        **settings: The keywords of `add_axis`, in the same units. None clears a setting. Gravity is also set on the
            other axes of the same machine.

    Raises:
        InputError: If `axis` is not an axis, a keyword is unknown, or a value is invalid.
    """
    values = as_properties(require_axis(axis), settings)
    if not isinstance(axis.Proxy, Axis):
        add_missing(axis, Axis.PROPERTIES)
    assign(axis, **values, Doubts=left_by(axis, settings))
    for other in same_machine(axis) if "gravity" in settings else ():
        assign(other, Gravity=axis.Gravity, Doubts=left_by(other, ["gravity"]))


def set_members(axis: DocumentObject, bushings: Iterable[UserValue], carriage: Iterable[UserValue]) -> None:
    """Set the bushings and the carriage. Each member is an object, or an (object, subname) pair.

    Raises InputError if there is no bushing, or if the axis would carry itself.
    """
    doc = axis.Document
    guides, moving = as_references(doc, bushings), as_references(doc, carriage)
    if not guides:
        raise InputError("An axis needs at least one bushing.")
    bushings_among(doc, guides)
    if any(obj == axis for obj, _ in moving):
        raise InputError(f"{axis.Label} cannot ride on itself.")
    if axis.Datum:
        _record_datum(axis, guideway_of(axis))
    axis.Bushings, axis.Carriage = guides, moving
    _record_datum(axis, guideway_of(axis))


def add_axis(
    doc: Document,
    bushings: Iterable[UserValue],
    carriage: Iterable[UserValue] = (),
    *,
    stroke: float | None = None,
    cycles_per_minute: float | None = None,
    speed: float | None = None,
    acceleration: float | None = None,
    deceleration: float | None = None,
    load_factor: float | None = None,
    gravity: UserValue = None,
    drive_at: UserValue = None,
    required_life_h: float | None = None,
    min_static_safety: float | None = None,
    max_deflection: float | None = None,
    method: str = choices.CATALOGUE,
    **more: UserValue,
) -> DocumentObject:
    """Make an axis from its bearings and the solids that move with them. Its shafts or rails are found automatically.

    Args:
        doc: The document.
        bushings: The bushings or guide blocks. Each is an object, or an (object, subname) pair.
        carriage: The solids that move, and any axis that rides on this one, in the same form.
        stroke: The travel one way, in mm. None takes all of the free travel.
        cycles_per_minute: How often the carriage goes out and back.
        speed: The highest speed, in m/s.
        acceleration: The acceleration, in m/s2.
        deceleration: The deceleration, in m/s2. None takes the acceleration.
        load_factor: The factor fW for shock and vibration. None takes it from the speed.
        gravity: A world vector in m/s2. None is along -Z.
        drive_at: The world point where the belt or screw acts, in mm, or a list of such points.
        required_life_h: The life that is required, in hours.
        min_static_safety: The lowest static safety factor that is allowed.
        max_deflection: The largest deflection of any shaft that is allowed, in mm.
        method: "catalogue" for the makers' formulas, or "elastic" for the model of each ball.
        **more: `tool_at` (a world point in mm), `belt_pulleys`, and any keyword in `axes/setting_rows.py`.

    Returns:
        The new axis.

    Raises:
        InputError: If there is no bushing, a keyword is unknown, or a value is invalid.
    """
    with removed_on_error(Axis.create(doc)) as axis:
        set_axis(
            axis,
            stroke=stroke,
            cycles_per_minute=cycles_per_minute,
            speed=speed,
            acceleration=acceleration,
            deceleration=deceleration,
            load_factor=load_factor,
            gravity=gravity,
            required_life_h=required_life_h,
            min_static_safety=min_static_safety,
            max_deflection=max_deflection,
            method=method,
            **{keyword: value for keyword, value in more.items() if keyword not in AFTER_MEMBERS},
        )
        set_members(axis, bushings, carriage)
        set_axis(axis, drive_at=drive_at, **{keyword: more[keyword] for keyword in AFTER_MEMBERS if keyword in more})
    return axis
