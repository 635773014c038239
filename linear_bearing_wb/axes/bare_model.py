"""Converts a guideway to the calculation's frame. The result is the axis model without its masses and forces."""

from __future__ import annotations

import math

import FreeCAD as App

from ..calc.model import AxisModel, Bushing, Frame, Shaft, Support, Vec
from ..errors import InputError, finite, not_negative, triple
from ..freecad_types import DocumentObject
from ..scene.instances import Instance
from ..scene.joints import slider_stroke
from ..scene.saved_parts import require_known_format
from ..scene.scene import scene_of
from ..scene.shaft_material import material_of
from ..shapes.lines import as_tuple
from .calculation_frame import frame_of
from .doubts import is_outdated
from .guideway import GuidedBearing, Guideway
from .origins import Origin, origins_of
from .settings import duty_and_requirements, settings_of
from .shafts import Track

_Y = App.Vector(0, 1, 0)


def model_without_loads(axis: DocumentObject, guideway: Guideway) -> AxisModel:
    """Return the axis's model without masses and forces. Raises InputError for no bushings or an invalid setting."""
    require_known_format(axis)
    if not guideway.guides:
        raise InputError(f"{axis.Label} has no bushings. Add them to its Bushings.")
    settings, assumptions = settings_of(axis), [*axis.Assumptions, *guideway.assumptions]
    if settings["stroke"] is None:
        settings["stroke"] = slider_stroke(scene_of(axis.Document), guideway.bushings)
        if settings["stroke"] is not None:
            assumptions.append(f"The stroke of {settings['stroke']:g} mm comes from the slider joint's limits.")
    duty, requirements = duty_and_requirements(settings)
    gravity = triple("Gravity", axis.Gravity)
    assumptions = [text for text in assumptions if not is_outdated(text, gravity)]
    tool = tool_point(origins_of(axis, guideway))
    frame = frame_of(guideway, App.Vector(*gravity), tool and App.Vector(*tool), settings["reversed"])
    for instance in (*guideway.bushings, *guideway.shafts):
        assumptions += getattr(instance.source, "Assumptions", ())
    materials = (material_of(shaft.source, shaft.host) for shaft in guideway.shafts)
    assumptions += [f"A shaft is of {material.name}. {material.note}" for material in materials if material.note]
    return AxisModel(
        name=axis.Label,
        key=axis.Name,
        bushings=tuple(_bushing(frame, guide, guideway) for guide in guideway.guides),
        shafts=tuple(_shaft(frame, track) for track in guideway.tracks),
        rails=tuple(rail.in_frame(frame) for rail in guideway.rails),
        gravity=frame.local_vector(gravity),
        shafts_move=guideway.shafts_move,
        duty=duty,
        requirements=requirements,
        method=settings["method"],
        frame=frame,
        findings=tuple(guideway.findings),
        assumptions=tuple(dict.fromkeys(assumptions)),
    )


def tool_point(origins: list[Origin]) -> Vec | None:
    """Return where the tool point is now, in world coordinates, or None if none is set."""
    tools = (each.riding("The tool point", each.axis.ToolPoint) for each in origins if each.axis.UseToolPoint)
    return next(tools, None)


def _orientation(frame: Frame, instance: Instance) -> float:
    _, up_y, up_z = frame.local_vector(as_tuple(instance.placement.Rotation.multVec(_Y)))
    return math.atan2(up_z, up_y)


def _bushing(frame: Frame, guide: GuidedBearing, guideway: Guideway) -> Bushing:
    source, name = guide.instance.source, guide.instance.name
    centre = guide.line.origin
    if guide.track is not None:
        shaft = guideway.tracks[guide.track].line
        centre = shaft.at(shaft.along(centre))
    elif guide.rail is not None:
        rail = guideway.rails[guide.rail].line
        centre = rail.at(rail.along(centre))
    orientation = _orientation(frame, guide.instance)
    facing = math.copysign(1.0, frame.local_vector(as_tuple(guide.line.direction))[0])
    turn = facing * math.radians(finite(f"The row angle of {name}", source.RowAngle.Value))
    return Bushing(
        name=name,
        key=guide.instance.key,
        part=guide.part,
        center=frame.local_point(as_tuple(centre)),
        shaft=guide.track,
        rail=guide.rail,
        known_by_size=guide.is_known_by_size,
        orientation=orientation,
        row_angle=orientation + turn if source.RowsFixed else None,
        clearance=finite(f"The clearance of {name}", source.Clearance.Value),
        ball_diameter=not_negative(f"The ball diameter of {name}", source.BallDiameter.Value) or None,
        balls_per_row=int(not_negative(f"The balls per row of {name}", source.BallsPerRow)) or None,
    )


def _shaft(frame: Frame, track: Track) -> Shaft:
    source = track.shaft.source
    require_known_format(source)
    material = material_of(source, track.shaft.host)
    x, y, z = frame.local_point(as_tuple(track.line.origin))
    dx, dy, dz = frame.local_vector(as_tuple(track.line.direction))
    sign = math.copysign(1.0, dx)
    skew = dy / (sign * max(abs(dx), 1e-6)), dz / (sign * max(abs(dx), 1e-6))

    def between(start: float, end: float) -> tuple[float, float]:
        return (x + start, x + end) if sign > 0 else (x - end, x - start)

    start, end = between(0.0, track.length)
    supports = [
        Support(
            h.instance.name,
            *between(h.start, h.end),
            h.clamped,
            h.is_rail,
            part=h.part,
            key=h.instance.key,
            orientation=_orientation(frame, h.instance) if h.is_rail and h.part else None,
        )
        for h in track.supports
    ] or [Support("assumed", end, end, assumed=True), Support("assumed", start, start, assumed=True)]
    return Shaft(
        name=track.shaft.name,
        key=track.shaft.key,
        diameter=source.Diameter.Value,
        start=start,
        end=end,
        y=y - skew[0] * x,
        z=z - skew[1] * x,
        supports=tuple(sorted(supports, key=lambda support: support.start)),
        bore=source.Bore.Value,
        material=material.name,
        hardness=material.hardness,
        hardness_factor=source.HardnessFactor or None,
        modulus=material.modulus,
        density=material.density,
        yield_strength=material.yield_strength,
        tolerance=source.Tolerance,
        skew=skew,
    )
