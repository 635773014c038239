"""The axis: one carriage, how it is run, what is required of it, and the results of the last check."""

from __future__ import annotations

import math
from typing import Any, Iterable

import FreeCAD as App

from .. import kinds
from ..axes.datum import carriage_placement, datum_of
from ..axes.guideway import guideway_of
from ..axes.reader import Reading, failed_reading, read_axis
from ..axes.settings import CHOICES, NUMBERS, UNSPECIFIED, duty_and_requirements, settings_of
from ..calc import choices
from ..calc.result import AxisResult
from ..errors import InputError, triple
from ..scene.members import as_references, bushings_among
from .base.properties import HIDDEN, Property, assign, chosen, output
from .proxy import Proxy, removed_on_error

_UNKNOWN = math.nan
_NO_FIGURE = "; not a number where there is no figure"
_CHOICES = {
    "lubricant": choices.LUBRICANTS,
    "environment": tuple(choices.RELUBRICATION_KM),
    "machine": (UNSPECIFIED, *choices.STATIC_SAFETY_BY_MACHINE),
}
_POINTS = {"drive_at": ("DrivePoint", "UseDrivePoint"), "tool_at": ("ToolPoint", "UseToolPoint")}


class Axis(Proxy):
    KIND = kinds.AXIS
    PROPERTIES = (
        Property("Bushings", "LinkSubListGlobal", "Axis", "The bushings, or links and containers that hold them"),
        Property("Carriage", "LinkSubListGlobal", "Axis", "The solids that move, and any axis that rides on this one"),
        Property("Loads", "LinkListGlobal", "Axis", "Added masses and forces"),
        Property("Method", "Enumeration", "Axis", "The makers' formulas, or ball by ball", choices=choices.METHODS),
        Property("ShaftsMove", "Bool", "Axis", "The bushings stand still, and the shafts move with the carriage"),
        Property("Reversed", "Bool", "Axis", "The way out is against the first shaft's Z"),
        Property("Gravity", "Vector", "Axis", "In m/s²", App.Vector(0, 0, -choices.STANDARD_GRAVITY)),
        Property("UseDrivePoint", "Bool", "Axis", "The drive acts at Drive Point, not at the bushings' centroid"),
        Property("DrivePoint", "VectorDistance", "Axis", "Where the belt or screw acts; it rides with the carriage"),
        Property("UseToolPoint", "Bool", "Axis", "Take the displacement at Tool Point, not at the bushings' centroid"),
        Property("ToolPoint", "VectorDistance", "Axis", "Where the displacement matters; it rides with the carriage"),
        Property("Assumptions", "StringList", "Axis", "What a scan took for granted, or notes of your own"),
        Property("Annotated", "Bool", "Axis", "Keep labels with the results on the model"),
        Property("Stroke", "Distance", "Duty", "One way; 0 takes all of the free travel"),
        Property("CyclesPerMinute", "Float", "Duty", "Out and back is one cycle; 0 runs without a pause"),
        Property("Speed", "Speed", "Duty", "The highest speed; 0 takes it from the cycles a minute"),
        Property("Acceleration", "Acceleration", "Duty", "0 leaves inertia to the load factor"),
        Property("Deceleration", "Acceleration", "Duty", "0 brakes as hard as it accelerates"),
        Property("Dwell", "Float", "Duty", "Seconds standing still at each end"),
        Property("Rpm", "Float", "Duty", "Revolutions a minute of the shaft in the bushing"),
        Property("LoadFactor", "Float", "Duty", "fW, for shock and vibration; 0 takes the top of the speed's band"),
        Property("Temperature", "Float", "Duty", "Of the bushings, in °C", 20.0),
        Property("Lubricant", "Enumeration", "Duty", "Grease or oil", choices=_CHOICES["lubricant"]),
        Property("Environment", "Enumeration", "Duty", "Sets how often to grease", choices=_CHOICES["environment"]),
        Property("Friction", "Float", "Duty", "The friction coefficient; 0 takes the top of the makers' range"),
        Property("SealDrag", "Force", "Duty", "Of each sealed bushing; 0 takes the top of the makers' range"),
        Property("RequiredLife", "Float", "Requirements", "In hours; 0 for none"),
        Property("Reliability", "Float", "Requirements", "The share that reaches the life, from 90 to 99 %", 90.0),
        Property("MinStaticSafety", "Float", "Requirements", "0 takes it from the kind of machine, or else 1"),
        Property("Machine", "Enumeration", "Requirements", "Sets the least static safety", choices=_CHOICES["machine"]),
        Property("MaxDeflection", "Distance", "Requirements", "Of any shaft; 0 for no limit"),
        output("Verdict", "String", "Results", "pass, warning or fail"),
        output("LifeKm", "Float", "Results", "The worst bushing's life in km" + _NO_FIGURE, _UNKNOWN),
        output("LifeHours", "Float", "Results", "The worst bushing's life in hours" + _NO_FIGURE, _UNKNOWN),
        output("StaticSafety", "Float", "Results", "The worst bushing's static safety" + _NO_FIGURE, _UNKNOWN),
        output("Deflection", "Float", "Results", "The largest of any shaft, in mm" + _NO_FIGURE, _UNKNOWN),
        output("MovingMass", "Float", "Results", "In kg" + _NO_FIGURE, _UNKNOWN),
        output("Findings", "StringList", "Results", "What the check found, worst first"),
        output("CarriagePlacement", "Placement", "Results", "How far the carriage has moved since the axis was made"),
        output("Datum", "String", "Results", "Where the carriage's parts were when the axis was made", mode=HIDDEN),
        output("Guides", "LinkListGlobal", "Results", "The shafts and supports that were found", mode=HIDDEN),
    )

    reading: Reading | None = None  # the last one; never saved

    def execute(self, obj: Any) -> None:
        try:
            self.reading = read_axis(obj)
        except Exception as error:
            # Even a fault of ours must not leave the old figures up.
            self.reading = failed_reading(obj, error)
            _write_results(obj, self.reading.result)
            raise
        _write_results(obj, self.reading.result)
        guideway = self.reading.guideway
        placement = carriage_placement(obj, guideway)
        assign(obj, Datum=datum_of(obj, guideway, placement), CarriagePlacement=placement)
        assign(obj, Guides=guideway.dependencies(obj))


def _write_results(axis: Any, result: AxisResult) -> None:
    figures = {
        "LifeKm": result.life_km,
        "LifeHours": result.life_h,
        "StaticSafety": result.static_safety,
        "Deflection": result.max_deflection,
        "MovingMass": result.moving_mass,
    }
    assign(axis, **{name: _UNKNOWN if value is None else value for name, value in figures.items()})
    assign(axis, Verdict=result.verdict, Findings=[f"{f.severity}: {f.message}" for f in result.findings])


def require_axis(obj: Any) -> Any:
    if kinds.kind_of(obj) != kinds.AXIS:
        raise InputError(f"An axis is needed, not {getattr(obj, 'Label', obj)!r}.")
    return obj


def into_carriage(axis: Any) -> Any:
    """The placement that takes world coordinates to those in which the axis stores points and forces."""
    return carriage_placement(axis, guideway_of(axis)).inverse()


def set_axis(axis: Any, **settings: Any) -> None:
    """Change an axis's settings, by the keywords of `add_axis`. None unsets one. Bad input changes nothing."""
    require_axis(axis)
    values: dict[str, Any] = {}
    for keyword, value in settings.items():
        values.update(_as_properties(axis, keyword, value))
    duty_and_requirements({**settings_of(axis), **settings})
    for keyword, (name, scale) in NUMBERS.items():
        if keyword in settings:
            values[name] = float(settings[keyword] or 0.0) * scale
    assign(axis, **values)


def _as_properties(axis: Any, keyword: str, value: Any) -> dict[str, Any]:
    if keyword in NUMBERS:
        return {}
    if keyword in CHOICES:
        return {CHOICES[keyword]: chosen(f"The {keyword}", value or _CHOICES[keyword][0], _CHOICES[keyword])}
    if keyword in _POINTS:
        point, switch = _POINTS[keyword]
        if value is None:
            return {switch: False}
        return {switch: True, point: into_carriage(axis).multVec(App.Vector(*triple(keyword, value)))}
    if keyword == "gravity":
        gravity = (0.0, 0.0, -choices.STANDARD_GRAVITY) if value is None else triple("Gravity", value)
        return {"Gravity": App.Vector(*gravity)}
    if keyword == "method":
        return {"Method": chosen("The method", value, choices.METHODS)}
    if keyword in ("shafts_move", "reversed"):
        return {keyword.title().replace("_", ""): bool(value)}
    raise InputError(f"An axis has no setting called {keyword!r}.")


def set_members(axis: Any, bushings: Iterable[Any], carriage: Iterable[Any]) -> None:
    """Each member is an object, or an (object, subname) pair for something inside a link or container."""
    doc = axis.Document
    guides, moving = as_references(doc, bushings), as_references(doc, carriage)
    if not guides:
        raise InputError("An axis needs at least one bushing.")
    bushings_among(doc, guides)
    if any(obj == axis for obj, _ in moving):
        raise InputError(f"{axis.Label} cannot ride on itself.")
    axis.Bushings, axis.Carriage = guides, moving
    guideway = guideway_of(axis)
    axis.Datum = datum_of(axis, guideway, carriage_placement(axis, guideway))


def add_axis(
    doc: Any,
    bushings: Iterable[Any],
    carriage: Iterable[Any] = (),
    *,
    stroke: float | None = None,
    cycles_per_minute: float | None = None,
    speed: float | None = None,
    acceleration: float | None = None,
    deceleration: float | None = None,
    load_factor: float | None = None,
    gravity: Any = None,
    drive_at: Any = None,
    required_life_h: float | None = None,
    min_static_safety: float | None = None,
    max_deflection: float | None = None,
    method: str = choices.CATALOGUE,
    **more: Any,
) -> Any:
    """Make an axis of `bushings` and the `carriage` solids that move with them. Its shafts are found.

    `more`: dwell, rpm, reliability, temperature, lubricant, environment, friction, seal_drag, machine, tool_at,
    shafts_move, reversed.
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
            **{keyword: value for keyword, value in more.items() if keyword not in _POINTS},
        )
        set_members(axis, bushings, carriage)
        set_axis(axis, drive_at=drive_at, tool_at=more.get("tool_at"))
    return axis
