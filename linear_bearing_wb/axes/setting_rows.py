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
    Setting("stroke", "Stroke", "Distance", _DUTY, "One way; 0 takes all of the free travel", "mm"),
    Setting("cycles_per_minute", "CyclesPerMinute", "Float", _DUTY,
            "Out and back is one cycle; 0 runs without a pause", "1/min"),
    Setting("speed", "Speed", "Speed", _DUTY, "The highest speed; 0 takes it from the cycles a minute", "m/s"),
    Setting("acceleration", "Acceleration", "Acceleration", _DUTY, "0 leaves inertia to the load factor", "m/s^2"),
    Setting("deceleration", "Deceleration", "Acceleration", _DUTY, "0 brakes as hard as it accelerates", "m/s^2"),
    Setting("dwell", "Dwell", "Float", _DUTY, "Seconds standing still at each end", "s", 0.0),
    Setting("rpm", "Rpm", "Float", _DUTY, "Revolutions a minute of the shaft in the bushing", "1/min", 0.0),
    Setting("load_factor", "LoadFactor", "Float", _DUTY,
            "fW, for shock and vibration; 0 takes the top of the speed's band"),
    Setting("reliability", "Reliability", "Float", _REQUIRED,
            "The share that reaches the life, from 90 to 99 %", "", 90.0),
    Setting("temperature", "Temperature", "Float", _DUTY, "Of the bushings, in °C", "°C", 20.0),
    Setting("friction", "Friction", "Float", _DUTY, "The friction coefficient; 0 takes the top of the makers' range"),
    Setting("seal_drag", "SealDrag", "Force", _DUTY,
            "Of each sealed bushing; 0 takes the top of the makers' range", "N"),
    Setting("required_life_h", "RequiredLife", "Float", _REQUIRED, "In hours; 0 for none", "h"),
    Setting("min_static_safety", "MinStaticSafety", "Float", _REQUIRED,
            "0 takes it from the kind of machine, or else 1"),
    Setting("max_deflection", "MaxDeflection", "Distance", _REQUIRED, "Of any shaft; 0 for no limit", "mm"),
    Setting("max_displacement", "MaxDisplacement", "Distance", _REQUIRED,
            "How far the tool point may move under load; 0 for no limit", "mm"),
    Setting("min_frequency", "MinFrequency", "Float", _REQUIRED,
            "The lowest natural frequency allowed, in Hz; 0 for no limit", "1/s"),
    Setting("stroke_start", "StrokeStart", "Distance", _DUTY,
            "Where the stroke begins, from the start of the free travel; else it is checked in the middle, and a "
            "cantilever's at the end that bends more", "mm", switch="UseStrokeStart"),
    Setting("drive_stiffness", "DriveStiffness", "Float", _DRIVE,
            "Along the travel, of all belts or screws together, in N/mm; 0 takes theirs, where it is known", "N/mm"),
    Setting("belt_tension", "BeltTension", "Force", _DRIVE,
            "In each span at rest; it loads the guides that carry its pulleys", "N"),
    Setting("bushing_stiffness", "BushingStiffness", "Float", _AXIS,
            "Of each bushing or block, radially, in N/mm; 0 takes the catalogue's, where it has one", "N/mm"),
    Setting("bed", "Bed", "String", _AXIS,
            "The beam under the rails where none is drawn, such as 2040 or tube 40x40x2"),
    Setting("bed_span", "BedSpan", "Distance", _AXIS,
            "Between the supports of that beam; 0 takes the length of the rails", "mm"),
    _choice("lubricant", "Lubricant", _DUTY, "Grease or oil", choices.LUBRICANTS),
    _choice("environment", "Environment", _DUTY, "Sets how often to grease", tuple(choices.RELUBRICATION_KM)),
    _choice("machine", "Machine", _REQUIRED, "Sets the least static safety", _MACHINES),
    _choice("belt", "Belt", _DRIVE, "Sets the belt's stiffness and its working load",
            (UNSPECIFIED, *(belt.name for belt in timing_belts()))),
    _choice("drive_kind", "DriveKind", _DRIVE,
            "Two screws keep the carriage square; two belts only share the thrust", (UNSPECIFIED, SCREW, BELT)),
    _choice("method", "Method", _AXIS, "The makers' formulas, or ball by ball", choices.METHODS),
    Setting("open_belt", "OpenBelt", "Bool", _DRIVE,
            "The belt is clamped at both ends: at its first and last pulley point, or else at the ends of the guides"),
    Setting("belt_length", "BeltLength", "Distance", _DRIVE,
            "Of one belt; 0 takes it from the pulleys, or else from the guides", "mm"),
    Setting("corexy", "CoreXY", "Bool", _DRIVE, "Two belts and two motors drive this axis together, as on a CoreXY"),
    Setting("pulley_teeth", "PulleyTeeth", "Float", _DRIVE, "Of the pulley that drives the belt"),
    Setting("screw", "Screw", "String", _DRIVE, "A ball screw or a lead screw by its name, such as SFU1605 or T8x8"),
    _choice("screw_mounting", "ScrewMounting", _DRIVE,
            "How the screw's two ends are held; unspecified takes fixed-supported", (UNSPECIFIED, *MOUNTINGS)),
    Setting("screw_length", "ScrewLength", "Distance", _DRIVE,
            "The screw's free length, between its bearings; 0 takes the length of the guides", "mm"),
    Setting("screw_overall_length", "ScrewOverallLength", "Distance", _DRIVE,
            "With its ends, for its inertia and the BOM; 0 takes the free length", "mm"),
    Setting("screw_support", "ScrewSupport", "String", _DRIVE, "The bearing unit at the fixed end, such as BK12"),
    Setting("screw_lead", "ScrewLead", "Distance", _DRIVE, "The travel for one turn; 0 takes the named screw's", "mm"),
    Setting("screw_diameter", "ScrewDiameter", "Distance", _DRIVE, "Of a screw that the catalogue does not have", "mm"),
    Setting("screw_root_diameter", "ScrewRootDiameter", "Distance", _DRIVE,
            "At the bottom of the thread; 0 takes the catalogue's", "mm"),
    Setting("screw_dynamic_rating", "ScrewDynamicRating", "Force", _DRIVE,
            "Ca of a ball nut, for a million revolutions; 0 takes the catalogue's", "N"),
    Setting("screw_static_rating", "ScrewStaticRating", "Force", _DRIVE,
            "C0a of a ball nut; 0 takes the catalogue's", "N"),
    Setting("screw_friction", "ScrewFriction", "Float", _DRIVE,
            "The friction coefficient in the nut; 0 takes the top of the makers' range"),
    Setting("nut_stiffness", "NutStiffness", "Float", _DRIVE,
            "K of a ball nut as its maker lists it, in N/µm; 0 takes the catalogue's", "N/um"),
    Setting("nut_preload", "NutPreload", "Force", _DRIVE, "Of a ball nut; 0 for none", "N"),
    Setting("screw_support_stiffness", "ScrewSupportStiffness", "Float", _DRIVE,
            "Of the end bearing along the screw, in N/µm; 0 takes the named unit's", "N/um"),
    Setting("motor", "Motor", "String", _DRIVE,
            "A stepper by its name or its size, such as 17HS19-2004S1 or NEMA 17 48 mm"),
    Setting("motor_current", "MotorCurrent", "Float", _DRIVE,
            "In A, measured as the motor's rated current is; 0 takes the rated current", "A"),
    Setting("motor_count", "MotorCount", "Float", _DRIVE, "0 takes one motor for each belt or screw"),
    Setting("gear_ratio", "GearRatio", "Float", _DRIVE,
            "Turns of the motor for one turn of the pulley or the screw; 0 for a direct drive"),
    Setting("motor_torque", "MotorTorque", "Float", _DRIVE,
            "The holding torque at the current that you use, in N m; 0 takes the named motor's", "N*m"),
    Setting("rotor_inertia", "RotorInertia", "Float", _DRIVE, "In g cm²; 0 takes the named motor's", "g*cm^2"),
    Setting("max_motor_speed", "MaxMotorSpeed", "Float", _DRIVE, "In rpm; 0 for no limit", "1/min"),
    Setting("max_inertia_ratio", "MaxInertiaRatio", "Float", _DRIVE,
            "The load's inertia over the rotor's; 0 for no limit"),
    Setting("shafts_move", "ShaftsMove", "Bool", _AXIS,
            "The bushings stand still, and the shafts move with the carriage"),
    Setting("rigid_frame", "RigidFrame", "Bool", _AXIS,
            "Take the frame as rigid, so that the figures are those of the guides and the drive alone"),
    Setting("reversed", "Reversed", "Bool", _AXIS, "The way out is against the first shaft's Z"),
    Setting("estimate_masses", "EstimateMasses", "Bool", _AXIS,
            "Estimate the mass of each moving solid that has no density"),
)
# fmt: on
SETTINGS = {row.keyword: row for row in _ROWS}
OPTIONAL = frozenset(row.keyword for row in _ROWS if row.unset() is None)
