"""An axis's settings: which property holds which keyword, and in what unit. A new one is one row here.

The command line's flags come from these rows, so this module needs no FreeCAD.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Callable, Dict

from ..calc.model import choices
from ..calc.model.drivetrain import BELT as BELT
from ..calc.model.drivetrain import MOUNTINGS
from ..calc.model.drivetrain import SCREW as SCREW
from ..freecad_types import DocumentObject, UserValue
from ..parts.belts import timing_belts

if TYPE_CHECKING:
    from ..calc.result import AxisResult

UNSPECIFIED = "unspecified"

Settings = Dict[str, UserValue]  # by keyword, in the API's units

# The property's units in one of the API's. FreeCAD's own are mm, kg and s.
_SCALES = {"Speed": 1000.0, "Acceleration": 1000.0, "Force": 1000.0}


@dataclass(frozen=True)
class Setting:
    """This is one setting of an axis. Its property, its validation and its command-line flag are made from it."""

    keyword: str
    property: str
    type: str  # of the property, without "App::Property"
    group: str
    tooltip: str
    unit: str = ""  # of the API's plain numbers
    default: float | None = None  # of a number; None is "not given", which the property holds as 0
    choices: tuple[str, ...] = ()  # the default first
    switch: str = ""  # the property that says whether it is given, where 0 is a value like any other
    # A row with a title needs nothing else. It gets a field in the panel, and its value reaches `Duty.setting`.
    title: str = ""
    # This makes the row a limit. It reads the figure from the result, in `unit`. The keyword starts with min_ or max_.
    figure: Callable[[AxisResult], float | None] | None = None
    remedy: str = ""  # what the finding advises when that limit is missed

    def scale(self) -> float:
        """Return how many of the property's units make one of the API's, such as 1000 for mm/s and m/s."""
        return _SCALES.get(self.type, 1.0)

    def unset(self) -> UserValue:
        """Return the value that the setting has when it is not given."""
        if self.choices:
            return None if self.choices[0] == UNSPECIFIED else self.choices[0]
        return False if self.type == "Bool" else self.default

    def read(self, axis: DocumentObject) -> UserValue:
        """Return the axis's value of this setting, in the API's unit."""
        value = getattr(axis, self.property, None)  # an older axis that has lost its proxy lacks the newer properties
        if value is None or (self.switch and not getattr(axis, self.switch)):
            return self.unset()
        if self.type == "String":
            return value.strip() or None
        if self.choices or self.type == "Bool":
            return None if value == UNSPECIFIED else value
        number = getattr(value, "Value", value) / self.scale()
        return None if number == 0 and self.default is None and not self.switch else number


def _choice(keyword: str, name: str, group: str, tooltip: str, options: tuple[str, ...]) -> Setting:
    return Setting(keyword, name, "Enumeration", group, tooltip, choices=options)


_AXIS, _DUTY, _DRIVE, _REQUIRED = "Axis", "Duty", "Drive", "Requirements"
_MACHINES = (UNSPECIFIED, *choices.STATIC_SAFETY_BY_MACHINE)
# fmt: off
_ROWS = (
    Setting("stroke", "Stroke", "Distance", _DUTY, "The travel in one direction; 0 uses all of the free travel", "mm"),
    Setting("cycles_per_minute", "CyclesPerMinute", "Float", _DUTY,
            "Cycles per minute, where one cycle is out and back; 0 runs without a pause", "1/min"),
    Setting("speed", "Speed", "Speed", _DUTY, "The highest speed; 0 calculates it from the cycles per minute", "m/s"),
    Setting("acceleration", "Acceleration", "Acceleration", _DUTY,
            "The acceleration at the start of a move; 0 covers inertia by the load factor alone", "m/s^2"),
    Setting("deceleration", "Deceleration", "Acceleration", _DUTY,
            "The deceleration at the end of a move; 0 uses the acceleration", "m/s^2"),
    Setting("dwell", "Dwell", "Float", _DUTY, "The pause at each end of the stroke, in seconds", "s", 0.0),
    Setting("rpm", "Rpm", "Float", _DUTY, "How fast the shaft turns in the bushing, in rpm", "1/min", 0.0),
    Setting("load_factor", "LoadFactor", "Float", _DUTY,
            "The factor fW for shock and vibration; 0 uses the makers' highest value for this speed"),
    Setting("reliability", "Reliability", "Float", _REQUIRED,
            "The percentage of bearings that must reach the life, from 90 (L10) to 99", "", 90.0),
    Setting("temperature", "Temperature", "Float", _DUTY, "The temperature of the bearings, in °C", "°C", 20.0),
    Setting("friction", "Friction", "Float", _DUTY,
            "The friction coefficient of the bearings; 0 uses the makers' highest value"),
    Setting("seal_drag", "SealDrag", "Force", _DUTY,
            "The drag force of each sealed bearing; 0 uses the makers' highest value", "N"),
    Setting("required_life_h", "RequiredLife", "Float", _REQUIRED, "The required life in hours; 0 for no limit", "h"),
    Setting("min_static_safety", "MinStaticSafety", "Float", _REQUIRED,
            "The lowest static safety factor allowed; 0 uses that of the kind of machine, or else 1"),
    Setting("max_deflection", "MaxDeflection", "Distance", _REQUIRED,
            "The largest deflection allowed for any shaft; 0 for no limit", "mm"),
    Setting("max_displacement", "MaxDisplacement", "Distance", _REQUIRED,
            "How far the tool point may move under load; 0 for no limit", "mm"),
    Setting("min_frequency", "MinFrequency", "Float", _REQUIRED,
            "The lowest natural frequency allowed, in Hz; 0 for no limit", "1/s"),
    Setting("stroke_start", "StrokeStart", "Distance", _DUTY,
            "Where the stroke begins, measured from the start of the free travel. Without it, the stroke is in the "
            "middle, or at the end of a cantilever that bends more", "mm", switch="UseStrokeStart"),
    Setting("drive_stiffness", "DriveStiffness", "Float", _DRIVE,
            "The axial stiffness of all belts or screws together, in N/mm; 0 calculates it where possible", "N/mm"),
    Setting("belt_tension", "BeltTension", "Force", _DRIVE,
            "The tension in each span of the belt at rest. It loads the guides that carry the pulleys", "N"),
    Setting("bushing_stiffness", "BushingStiffness", "Float", _AXIS,
            "The radial stiffness of each bearing, in N/mm; 0 uses the catalogue's value or an estimate", "N/mm"),
    Setting("bed", "Bed", "String", _AXIS,
            "The beam under the rails where none is drawn, such as 2040 or tube 40x40x2"),
    Setting("bed_span", "BedSpan", "Distance", _AXIS,
            "The distance between the supports of the beam under the rails; 0 uses the length of the rails", "mm"),
    _choice("lubricant", "Lubricant", _DUTY, "Grease or oil", choices.LUBRICANTS),
    _choice("environment", "Environment", _DUTY, "Sets the lubrication interval", tuple(choices.RELUBRICATION_KM)),
    _choice("machine", "Machine", _REQUIRED, "The kind of machine, which sets the lowest static safety", _MACHINES),
    _choice("belt", "Belt", _DRIVE, "The type of belt, which sets its stiffness and its working load",
            (UNSPECIFIED, *(belt.name for belt in timing_belts()))),
    _choice("drive_kind", "DriveKind", _DRIVE,
            "The kind of drive. Two screws keep the carriage square, but two belts only share the thrust",
            (UNSPECIFIED, SCREW, BELT)),
    _choice("method", "Method", _AXIS, "Use the makers' formulas, or an elastic model of each ball", choices.METHODS),
    Setting("open_belt", "OpenBelt", "Bool", _DRIVE,
            "The belt is clamped at both ends: at its first and last pulley point, or else at the ends of the guides"),
    Setting("belt_length", "BeltLength", "Distance", _DRIVE,
            "The length of one belt; 0 calculates it from the pulleys, or else from the guides", "mm"),
    Setting("corexy", "CoreXY", "Bool", _DRIVE, "Two belts and two motors drive this axis together, as on a CoreXY"),
    Setting("pulley_teeth", "PulleyTeeth", "Float", _DRIVE, "The number of teeth of the driving pulley"),
    Setting("screw", "Screw", "String", _DRIVE, "A ball screw or a lead screw by its name, such as SFU1605 or T8x8"),
    _choice("screw_mounting", "ScrewMounting", _DRIVE,
            "How the screw's two ends are supported. The default is fixed-supported", (UNSPECIFIED, *MOUNTINGS)),
    Setting("screw_length", "ScrewLength", "Distance", _DRIVE,
            "The screw's free length between its bearings; 0 uses the length of the guides", "mm"),
    Setting("screw_overall_length", "ScrewOverallLength", "Distance", _DRIVE,
            "The screw's length with its ends, for its inertia and the BOM; 0 uses the free length", "mm"),
    Setting("screw_support", "ScrewSupport", "String", _DRIVE, "The bearing unit at the fixed end, such as BK12"),
    Setting("screw_lead", "ScrewLead", "Distance", _DRIVE, "The travel per turn; 0 uses that of the named screw", "mm"),
    Setting("screw_diameter", "ScrewDiameter", "Distance", _DRIVE,
            "The diameter of a screw that is not in the catalogue", "mm"),
    Setting("screw_root_diameter", "ScrewRootDiameter", "Distance", _DRIVE,
            "The screw's diameter at the bottom of the thread; 0 uses the catalogue's value", "mm"),
    Setting("screw_dynamic_rating", "ScrewDynamicRating", "Force", _DRIVE,
            "The dynamic load rating Ca of a ball nut, for a million revolutions; 0 uses the catalogue's value", "N"),
    Setting("screw_static_rating", "ScrewStaticRating", "Force", _DRIVE,
            "The static load rating C0a of a ball nut; 0 uses the catalogue's value", "N"),
    Setting("screw_friction", "ScrewFriction", "Float", _DRIVE,
            "The friction coefficient in the nut; 0 uses the makers' highest value"),
    Setting("nut_stiffness", "NutStiffness", "Float", _DRIVE,
            "The stiffness K of a ball nut as its maker lists it, in N/µm; 0 uses the catalogue's value", "N/um"),
    Setting("nut_preload", "NutPreload", "Force", _DRIVE, "The preload of a ball nut; 0 for none", "N"),
    Setting("screw_support_stiffness", "ScrewSupportStiffness", "Float", _DRIVE,
            "The axial stiffness of the screw's end bearing, in N/µm; 0 uses that of the named bearing unit", "N/um"),
    Setting("motor", "Motor", "String", _DRIVE,
            "A stepper by its name or its size, such as 17HS19-2004S1 or NEMA 17 48 mm"),
    Setting("motor_current", "MotorCurrent", "Float", _DRIVE,
            "The motor's current in A, measured in the same way as its rating; 0 uses the rated current", "A"),
    Setting("motor_count", "MotorCount", "Float", _DRIVE, "The number of motors; 0 uses one for each belt or screw"),
    Setting("gear_ratio", "GearRatio", "Float", _DRIVE,
            "Turns of the motor for one turn of the pulley or the screw; 0 for a direct drive"),
    Setting("motor_torque", "MotorTorque", "Float", _DRIVE,
            "The holding torque at the current that you use, in N m; 0 uses that of the named motor", "N*m"),
    Setting("rotor_inertia", "RotorInertia", "Float", _DRIVE,
            "The rotor's moment of inertia, in g cm²; 0 uses that of the named motor", "g*cm^2"),
    Setting("max_motor_speed", "MaxMotorSpeed", "Float", _DRIVE,
            "The highest motor speed allowed, in rpm; 0 for no limit", "1/min"),
    Setting("max_inertia_ratio", "MaxInertiaRatio", "Float", _DRIVE,
            "The largest ratio of load inertia to rotor inertia allowed; 0 for no limit"),
    Setting("shafts_move", "ShaftsMove", "Bool", _AXIS,
            "The bushings stand still, and the shafts move with the carriage"),
    Setting("rigid_frame", "RigidFrame", "Bool", _AXIS,
            "Take the frame as rigid, so that the figures are those of the guides and the drive alone"),
    Setting("reversed", "Reversed", "Bool", _AXIS, "The outward move goes against the first shaft's Z axis"),
    Setting("estimate_masses", "EstimateMasses", "Bool", _AXIS,
            "Estimate the mass of each moving solid that has no density"),
)
# fmt: on
SETTINGS = {row.keyword: row for row in _ROWS}
OPTIONAL = frozenset(row.keyword for row in _ROWS if row.unset() is None)
