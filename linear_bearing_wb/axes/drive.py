"""What moves a carriage: its drive points, its belt, and the axes that it rides on."""

from __future__ import annotations

from dataclasses import replace

from ..calc.loads.motion import motion_of
from ..calc.model import AxisModel, Belt, Carrier, DrivePoint, Frame, Pulley
from ..calc.model.layout import travel_of
from ..errors import InputError, not_negative
from ..freecad_types import DocumentObject
from ..parts.belts import timing_belts
from ..shapes.lines import as_tuple
from .bare_model import model_without_loads
from .guideway import Guideway, guideway_of
from .origins import Origin
from .settings import BELT, Settings, drivetrain_of, settings_of
from .stacking import carriers_of


def with_drive(model: AxisModel, origins: list[Origin]) -> AxisModel:
    """Return the model with its drive points, belt and drivetrain, and the accelerations of the axes under it."""
    axis, frame = origins[0].axis, model.frame
    settings = settings_of(axis)
    belt = belt_of(origins, frame, settings)
    points = [
        frame.local_point(origin.riding("The drive point", point))
        for origin in [each for each in origins if each.axis.UseDrivePoint][:1]
        for point in (origin.axis.DrivePoint, *getattr(origin.axis, "OtherDrivePoints", ()))
    ]
    drivetrain = drivetrain_of(settings)
    is_screw = settings["drive_kind"] != BELT and bool(settings["drive_kind"] or drivetrain.driving_screw or not belt)
    drives = tuple(DrivePoint(f"Drive {i + 1}", point, is_screw) for i, point in enumerate(points))
    return replace(
        model,
        drive_at=points[0] if len(points) == 1 else None,
        drives=drives if len(points) > 1 else model.drives,
        drive_stiffness=settings["drive_stiffness"],
        drivetrain=drivetrain,
        belts=(*([belt] if belt else ()), *model.belts),
        carriers=tuple(replace(c, acceleration=frame.local_vector(c.acceleration)) for c in carriers_in_world(axis)),
    )


def belt_of(origins: list[Origin], frame: Frame, settings: Settings | None = None) -> Belt | None:
    """Return the belt of the first of the `origins` in the coordinates of `frame`, or None if it has no belt."""
    axis = origins[0].axis
    settings = settings or settings_of(axis)
    pulleys: tuple[Pulley, ...] = ()
    for origin in [each for each in origins if getattr(each.axis, "Pulleys", ())][:1]:
        rides = [*origin.axis.PulleysOnCarriage, *[False] * len(origin.axis.Pulleys)]
        pulleys = tuple(
            Pulley(frame.local_point((origin.riding if moves else origin.standing)("A pulley", point)), moves)
            for point, moves in zip(origin.axis.Pulleys, rides)
        )
    if not (settings["belt"] or settings["belt_tension"] or settings["belt_length"] or settings["corexy"] or pulleys):
        return None
    if len(pulleys) == 1:
        raise InputError(f"The belt of {axis.Label} has only one pulley. Give it two or more, or none.")
    part = next((belt for belt in timing_belts() if belt.name == settings["belt"]), None)
    if settings["belt"] and part is None:
        raise InputError(f"This version of the workbench knows no belt called {settings['belt']!r}. Update it.")
    return Belt(
        f"Belt of {axis.Label}",
        not_negative("The belt's tension", settings["belt_tension"] or 0.0),
        pulleys,
        is_loop=not settings["open_belt"],
        axial_rigidity=part.axial_rigidity if part else None,
        source=f"{part.name}: {part.source}" if part else "",
        part=part,
    )


def carriers_in_world(axis: DocumentObject) -> list[Carrier]:
    """Return the axes that carry this one and have an acceleration, with that as a world vector in m/s2."""
    carriers = []
    for other in carriers_of(axis, lambda each: hardest_acceleration(settings_of(each)) > 0):
        guideway = guideway_of(other)
        if guideway.guides:
            direction = guideway.guides[0].line.direction
            acceleration = as_tuple(direction * hardest_acceleration(settings_of(other)))
            carriers.append(Carrier(other.Label, acceleration, _ramp_share(other, guideway)))
    return carriers


def _ramp_share(axis: DocumentObject, guideway: Guideway) -> float:
    try:
        return ramp_share(model_without_loads(axis, guideway))
    except InputError:  # its own check says why
        return 0.0


def ramp_share(skeleton: AxisModel) -> float:
    """Return the fraction of its stroke over which the axis accelerates or brakes, or 0 if that is unknown."""
    try:
        stroke = travel_of(skeleton).stroke
        return motion_of(skeleton.duty, stroke).ramp_share if stroke else 0.0
    except InputError:  # its own check says why
        return 0.0


def hardest_acceleration(settings: Settings) -> float:
    """Return the larger of the acceleration and the deceleration in m/s2, or 0 if neither is set."""
    return float(max(settings["acceleration"] or 0.0, settings["deceleration"] or 0.0))
