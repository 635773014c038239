"""The axis: one carriage, how it is run, what is required of it, and the results of the last check."""

from __future__ import annotations

import math
from typing import Iterable, Iterator

import FreeCAD as App

from .. import kinds
from ..axes.datum import base_placement, carriage_placement, datum_of
from ..axes.doubts import left_by
from ..axes.guideway import Guideway, guideway_of
from ..axes.origins import copy_of
from ..axes.reader import Reading, failed_reading, read_axis
from ..axes.settings import SETTINGS, Setting, duty_and_requirements, settings_of
from ..calc import choices
from ..calc.result import AxisResult
from ..errors import InputError, finite, not_negative, switch, triple
from ..freecad_types import Document, DocumentObject, Placement, UserValue
from ..scene.members import as_references, bushings_among, described, require_object
from ..scene.unloaded import unloaded
from .base.properties import HIDDEN, Property, add_missing, assign, chosen, output
from .proxy import Proxy, removed_on_error

_UNKNOWN = math.nan
_NO_FIGURE = "; not a number where there is no figure"
_DOWN = (0.0, 0.0, -choices.STANDARD_GRAVITY)
_AFTER_MEMBERS = ("drive_at", "tool_at", "belt_pulleys", "original")  # for these the bushings must be known first
ON_CARRIAGE = "carriage"


def _properties_of(row: Setting) -> Iterator[Property]:
    if row.switch:
        yield Property(row.switch, "Bool", row.group, f"{row.keyword.replace('_', ' ').title()} is given")
    yield Property(row.property, row.type, row.group, row.tooltip, row.default, row.choices)


class Axis(Proxy):
    KIND = kinds.AXIS
    PROPERTIES = (
        Property("Bushings", "LinkSubListGlobal", "Axis", "The bushings, or links and containers that hold them"),
        Property("Carriage", "LinkSubListGlobal", "Axis", "The solids that move, and any axis that rides on this one"),
        Property("Loads", "LinkListGlobal", "Axis", "Added masses and forces"),
        Property("Gravity", "Vector", "Axis", "In m/s²", App.Vector(*_DOWN)),
        Property("UseDrivePoint", "Bool", "Axis", "The drive acts at Drive Point, not at the bushings' centroid"),
        Property("DrivePoint", "VectorDistance", "Axis", "Where the belt or screw acts; it rides with the carriage"),
        Property("UseToolPoint", "Bool", "Axis", "Take the displacement at Tool Point, not at the bushings' centroid"),
        Property("ToolPoint", "VectorDistance", "Axis", "Where the displacement matters; it rides with the carriage"),
        Property("Assumptions", "StringList", "Axis", "What a scan took for granted, or notes of your own"),
        Property("Annotated", "Bool", "Axis", "Keep labels with the results on the model"),
        Property("Doubts", "StringList", "Axis", "What a scan was not sure of, until it is confirmed", mode=HIDDEN),
        Property(
            "Original", "XLink", "Axis", "The axis that this is a linked copy of; it gives the loads and settings"
        ),
        Property("NotLoaded", "String", "Axis", "What was lost when the file was opened; clear it once that is back"),
        Property("FollowsOriginal", "Bool", "Axis", "The axis is an error without its original"),
        Property("OtherDrivePoints", "VectorList", "Drive", "Where further drives act; they ride with the carriage"),
        Property("Pulleys", "VectorList", "Drive", "The belt's pulleys, in its order"),
        Property("PulleysOnCarriage", "BoolList", "Drive", "Which of them ride with this axis's own carriage"),
        *(prop for row in SETTINGS.values() for prop in _properties_of(row)),
        output("Verdict", "String", "Results", "pass, warning or fail"),
        output("LifeKm", "Float", "Results", "The worst bushing's life in km" + _NO_FIGURE, _UNKNOWN),
        output("LifeHours", "Float", "Results", "The worst bushing's life in hours" + _NO_FIGURE, _UNKNOWN),
        output("StaticSafety", "Float", "Results", "The worst bushing's static safety" + _NO_FIGURE, _UNKNOWN),
        output("Deflection", "Float", "Results", "The largest of any shaft, in mm" + _NO_FIGURE, _UNKNOWN),
        output("MovingMass", "Float", "Results", "In kg" + _NO_FIGURE, _UNKNOWN),
        output("Displacement", "Float", "Results", "Of the tool point, in mm" + _NO_FIGURE, _UNKNOWN),
        output("NaturalFrequency", "Float", "Results", "The lowest across the travel, in Hz" + _NO_FIGURE, _UNKNOWN),
        output("Utilisation", "Float", "Results", "The largest ratio of a figure to its limit" + _NO_FIGURE, _UNKNOWN),
        output("Findings", "StringList", "Results", "What the check found, worst first"),
        output("CarriagePlacement", "Placement", "Results", "How far the carriage has moved since the axis was made"),
        output("BasePlacement", "Placement", "Results", "The same of the parts that stand still", mode=HIDDEN),
        output("Datum", "String", "Results", "Where the carriage's parts were when the axis was made", mode=HIDDEN),
        output("Guides", "LinkListGlobal", "Results", "The shafts and supports that were found", mode=HIDDEN),
    )

    reading: Reading | None = None  # the last one; never saved

    def onDocumentRestored(self, obj: DocumentObject) -> None:
        super().onDocumentRestored(obj)
        # Once it has been saved here, the file no longer says what is missing.
        lost = None if obj.Document.Importing else unloaded(obj.Document)
        assign(obj, NotLoaded=lost or obj.NotLoaded)

    def execute(self, obj: DocumentObject) -> None:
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


def _record_datum(axis: DocumentObject, way: Guideway) -> None:
    carriage, base = carriage_placement(axis, way), base_placement(axis, way)
    assign(axis, Datum=datum_of(axis, way, carriage, base), CarriagePlacement=carriage, BasePlacement=base)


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


def require_axis(obj: DocumentObject) -> DocumentObject:
    if not isinstance(obj, App.DocumentObject) or kinds.kind_of(require_object(obj)) != kinds.AXIS:
        raise InputError(f"An axis is needed, not {described(obj)}.")
    return obj


def into_carriage(axis: DocumentObject) -> Placement:
    """The placement that takes world coordinates to those in which the axis stores points and forces."""
    return carriage_placement(axis, guideway_of(axis)).inverse()


def set_axis(axis: DocumentObject, **settings: UserValue) -> None:
    """Change an axis's settings, by the keywords of `add_axis`. None unsets one. Bad input changes nothing."""
    require_axis(axis)
    given = {keyword: _checked(SETTINGS[keyword], value) for keyword, value in settings.items() if keyword in SETTINGS}
    duty_and_requirements({**settings_of(axis), **given})
    values: dict[str, UserValue] = {}
    for keyword, value in settings.items():
        values.update(_stored(SETTINGS[keyword], given[keyword]) if keyword in given else _placed(axis, keyword, value))
    if not isinstance(axis.Proxy, Axis):
        add_missing(axis, Axis.PROPERTIES)
    assign(axis, **values, Doubts=left_by(axis, settings))


def _checked(row: Setting, value: UserValue) -> UserValue:
    what = "The " + row.keyword.replace("_h", "").replace("_", " ")
    if value is None:
        return row.unset()
    if row.choices:
        return row.unset() if isinstance(value, str) and not value else chosen(what, value, row.choices)
    if row.type == "Bool":
        return switch(row.keyword, value)
    return (not_negative if row.group == "Drive" else finite)(what, value, row.unit)


def _stored(row: Setting, value: UserValue) -> dict[str, UserValue]:
    if row.choices or row.type == "Bool":
        return {row.property: row.choices[0] if value is None else value}
    return {row.property: (value or 0.0) * row.scale(), **({row.switch: value is not None} if row.switch else {})}


def _placed(axis: DocumentObject, keyword: str, value: UserValue) -> dict[str, UserValue]:
    """The properties for a setting that is a vector, a point or several."""
    if keyword == "gravity":
        return {"Gravity": App.Vector(*(_DOWN if value is None else triple("Gravity", value, "m/s^2")))}
    if keyword == "original":
        return _original(axis, value)
    if keyword not in _AFTER_MEMBERS:
        raise InputError(f"An axis has no setting called {keyword!r}.")
    if keyword == "belt_pulleys":
        return _pulleys(axis, () if value is None else value)
    name = "ToolPoint" if keyword == "tool_at" else "DrivePoint"
    if value is None:
        return {f"Use{name}": False}
    is_several = keyword == "drive_at" and isinstance(value, (list, tuple)) and value and hasattr(value[0], "__len__")
    first, *others = (
        into_carriage(axis).multVec(App.Vector(*triple(keyword, point, "mm")))
        for point in (value if is_several else [value])
    )
    return {f"Use{name}": True, name: first, **({"OtherDrivePoints": others} if keyword == "drive_at" else {})}


def _original(axis: DocumentObject, original: DocumentObject | None) -> dict[str, UserValue]:
    if original is not None and not copy_of(require_axis(original), guideway_of(original), axis, guideway_of(axis)):
        raise InputError(f"The bushings of {axis.Label} are not linked copies of those of {original.Label}.")
    return {"Original": original, "FollowsOriginal": original is not None}


def _pulleys(axis: DocumentObject, pulleys: UserValue) -> dict[str, UserValue]:
    """Each is a point, or a (point, "carriage") pair for one that rides on this axis's own carriage."""
    if not isinstance(pulleys, (list, tuple)) or len(pulleys) == 1:
        raise InputError(f"belt_pulleys must be a list of two points or more, not {pulleys!r}.")
    into_base, points, ride = base_placement(axis, guideway_of(axis)).inverse(), [], []
    for pulley in pulleys:
        ride.append(isinstance(pulley, (list, tuple)) and len(pulley) == 2 and str(pulley[1]) == ON_CARRIAGE)
        point = App.Vector(*triple("A pulley", pulley[0] if ride[-1] else pulley, "mm"))
        points.append((into_carriage(axis) if ride[-1] else into_base).multVec(point))
    return {"Pulleys": points, "PulleysOnCarriage": tuple(ride)}


def set_members(axis: DocumentObject, bushings: Iterable[UserValue], carriage: Iterable[UserValue]) -> None:
    """Each member is an object, or an (object, subname) pair for something inside a link or container."""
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
    """Make an axis of `bushings` and the `carriage` solids that move with them. Its shafts are found.

    `drive_at` is a point, or a list of them. `more`: tool_at, belt_pulleys, and the keywords in `axes/settings.py`.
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
            **{keyword: value for keyword, value in more.items() if keyword not in _AFTER_MEMBERS},
        )
        set_members(axis, bushings, carriage)
        set_axis(axis, drive_at=drive_at, **{keyword: more[keyword] for keyword in _AFTER_MEMBERS if keyword in more})
    return axis
