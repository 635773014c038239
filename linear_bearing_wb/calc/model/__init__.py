"""The input of the calculation, which never changes once it is made: parts, layout, duty and requirements."""

from .axis import AxisModel, Bushing, Rail, Shaft, Stop, Support, check_shaft, titled
from .coordinates import Frame, Tensor, Vec
from .drivetrain import Drivetrain
from .duty import Duty, RequiredLimit, Requirements
from .payload import Belt, Carrier, DrivePoint, Force, Mass, Pulley, Rider

__all__ = [
    "AxisModel",
    "Belt",
    "Bushing",
    "Carrier",
    "DrivePoint",
    "Drivetrain",
    "Duty",
    "Force",
    "Frame",
    "Mass",
    "Pulley",
    "Rail",
    "RequiredLimit",
    "Requirements",
    "Rider",
    "Shaft",
    "Stop",
    "Support",
    "Tensor",
    "Vec",
    "check_shaft",
    "titled",
]
