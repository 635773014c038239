"""Tell a scanned machine what its geometry cannot: its kind, its tool point, the cutting force and a missing head."""

from __future__ import annotations

import math

import FreeCAD as App

from .. import kinds
from ..axes.carriage_bodies import box_gaps, drawn_bodies
from ..axes.guideway import guideway_of
from ..axes.origins import Origin
from ..axes.settings import BELT, settings_of
from ..axes.stacking import axes_of, carriers_of, riders_of, same_machine
from ..axes.tool_point import TopCarriage, proposed_tool
from ..calc.model.machine_kinds import MachineKind, machine_kind
from ..errors import InputError, not_negative, triple
from ..freecad_types import Document, DocumentObject, UserValue, Vector
from ..scene.members import require_axis
from ..shapes.lines import as_tuple
from .axis import set_axis
from .base.properties import HIDDEN, Property, add_missing, assign
from .base.undo import transaction
from .loads import add_load, add_mass, place, set_force
from .upkeep import refresh

HEAD, CUTTING_FORCE, REACTION = "Head that is not drawn", "Cutting force", "Cutting force on the work"
_PURPOSE = Property("Purpose", "String", "Base", "Which of the machine's questions this answers", mode=HIDDEN)
LIMITS_NOTE = "The limits are the workbench's own starting values"
_DUTY_NOTE = "The duty and any cutting force started from the workbench's own values"
_PARALLEL = 0.9  # the cosine between two directions


def set_machine(
    doc: Document,
    *,
    kind: str | None = None,
    tool_at: UserValue = None,
    tool_axis: DocumentObject | None = None,
    force: UserValue = None,
    head_kg: float | None = None,
    confirmed: bool | None = None,
) -> None:
    """Tell all the document's axes what a scan cannot see, as one undo step. This returns nothing.

    Whatever is not given stays as it is.

    Args:
        doc: The document.
        kind: The kind of machine, such as "printer" or "router". It sets a duty, limits and a cutting force to start
            from.
        tool_at: The tool point in the world, in mm. If it is needed and not given, it is proposed from the geometry.
        tool_axis: The axis that carries the tool. By default it is the one that has a tool point, or whose carriage is
            nearest to it.
        force: The cutting force on the tool in N: a vector, or a size that acts across the guides. 0 removes it.
        head_kg: The mass of a head that is not drawn, in kg. 0 removes it.
        confirmed: True says that the inputs are right as they are, so that the verdict is no longer provisional.

    Raises:
        InputError: If the document has no axis, the kind is unknown, or a value is invalid.
    """
    axes = axes_of(doc)
    if not axes:
        raise InputError(f"{doc.Label} has no axis yet. Scan the model first.")
    usual = None if kind is None else machine_kind(kind)
    point = None if tool_at is None else App.Vector(*triple("The tool point", tool_at))
    kg = None if head_kg is None else not_negative("The head's mass", head_kg)
    force = _checked_force(usual.cutting_force if usual is not None and force is None else force)
    carrier = None if tool_axis is None else require_axis(tool_axis)
    with transaction(doc, "Describe machine"):
        if usual is not None:
            for axis in axes:
                give_starting_values(axis, usual)
        if any(value is not None for value in (point, carrier, force, kg)):
            tool = _set_tool_point(axes, carrier, point)
            _set_head(tool, kg)
            _set_cutting_force(tool, force)
        for axis in axes if confirmed is not None else ():
            assign(axis, InputsConfirmed=confirmed)
        refresh(doc)


def starting_limits(kind: MachineKind, on_rails: bool) -> dict[str, float | None]:
    """Return the limits of a kind of machine for an axis on shafts or on rails, by the keywords of `set_axis`.

    Rails have no shaft deflection. Where the kind has no limit on the tool's movement, that of the shafts is used.
    """
    limits = kind.requirements()
    if on_rails:
        limits.update(max_deflection=None, max_displacement=limits["max_displacement"] or limits["max_deflection"])
    return limits


def give_starting_values(axis: DocumentObject, kind: MachineKind) -> None:
    """Set the duty and the limits that are usual for this kind of machine, and note whose they are."""
    limits = starting_limits(kind, on_rails=not guideway_of(axis).shafts)
    speed, acceleration = duty_for(axis, kind, kind.speed, kind.acceleration)
    set_axis(axis, speed=speed, acceleration=acceleration, cycles_per_minute=None, **limits)
    assign(axis, MachineKind=kind.name)
    for note in (LIMITS_NOTE, _DUTY_NOTE):
        note_starting_values(axis, note, kind.title)


def note_starting_values(axis: DocumentObject, note: str, title: str | None) -> None:
    """Keep a line among the axis's assumptions that says for which kind of machine its values are. None removes it."""
    notes = [f"{note} ({title}), from no maker or standard."] if title else []
    present = [line for line in axis.Assumptions if line.startswith(note)]
    if present != notes:
        assign(axis, Assumptions=[*(line for line in axis.Assumptions if line not in present), *notes])


def duty_for(
    axis: DocumentObject, kind: MachineKind | None, speed: float | None, acceleration: float | None
) -> tuple[float | None, float | None]:
    """Return this axis's share of the machine's speed and acceleration. A printer's or laser's lift runs slower."""
    if kind is None or kind.slow_lift is None or not _is_upright(axis) or settings_of(axis)["drive_kind"] == BELT:
        return speed, acceleration
    return speed and min(speed, kind.slow_lift[0]), acceleration and min(acceleration, kind.slow_lift[1])


def tool_axis_among(axes: list[DocumentObject]) -> DocumentObject | None:
    """Return the axis that has a tool point. Of several, it is the one that rides on the most others."""
    return max((axis for axis in axes if axis.UseToolPoint), key=lambda axis: len(carriers_of(axis)), default=None)


def tool_point_of(axis: DocumentObject) -> Vector:
    """Return where the axis's tool point is now, in the world."""
    return App.Vector(*Origin(axis, guideway_of(axis)).riding("The tool point", axis.ToolPoint))


def load_for(doc: Document, purpose: str) -> DocumentObject | None:
    """Return the mass or force that `set_machine` made for HEAD, CUTTING_FORCE or REACTION."""
    return next((load for axis in axes_of(doc) for load in axis.Loads if getattr(load, "Purpose", "") == purpose), None)


def _checked_force(force: UserValue) -> Vector | float | None:
    if force is None:
        return None
    if hasattr(force, "__len__"):
        return App.Vector(*triple("The cutting force", force))
    return not_negative("The cutting force", force)


def _up(axis: DocumentObject) -> Vector:
    return axis.Gravity * (-1 / axis.Gravity.Length) if axis.Gravity.Length else App.Vector(0, 0, 1)


def _travel(axis: DocumentObject) -> Vector:
    return next((guide.line.direction for guide in guideway_of(axis).guides), App.Vector())


def _is_upright(axis: DocumentObject) -> bool:
    return bool(abs(_travel(axis).dot(_up(axis))) > _PARALLEL)


def _centre(axis: DocumentObject) -> Vector:
    bushings = guideway_of(axis).bushings
    return sum((bushing.placement.Base for bushing in bushings), App.Vector()) / max(len(bushings), 1)


def _set_tool_point(axes: list[DocumentObject], tool: DocumentObject | None, point: Vector | None) -> DocumentObject:
    """Set the tool point, and return the axis that carries the tool."""
    present = tool_axis_among(axes)
    if point is None and present is not None and tool in (None, present):
        return present
    tops = {
        axis: TopCarriage(drawn_bodies(guideway_of(axis).carriage), as_tuple(_centre(axis)), len(carriers_of(axis)))
        for axis in ([tool] if tool else [axis for axis in axes if not riders_of(axis)] or axes)
    }
    proposal = proposed_tool(tops, as_tuple(_up(axes[0])))
    assert proposal is not None
    if point is not None:
        tool = tool or present or _holder_of(point, tops, proposal[0])
    tool = tool or proposal[0]
    if present is not None and present != tool:
        set_axis(present, tool_at=None)
    set_axis(tool, tool_at=proposal[1] if point is None else point)
    tool.ProposedToolPoint = [tool.ToolPoint] if point is None else []
    return tool


def _holder_of(point: Vector, tops: dict[DocumentObject, TopCarriage], proposed: DocumentObject) -> DocumentObject:
    """Return the axis whose carriage most likely carries a tool at this point.

    A tool's tip is often nearer to the table than to its own carriage, so only the tool's side is measured.
    """
    others = [axis for axis in tops if axis != proposed and axis not in _work_axes(proposed)]

    def distance(axis: DocumentObject) -> float:
        return float(box_gaps([(*point, *point)], [body.box for body in tops[axis].bodies]).min(initial=math.inf))

    return min([proposed, *others], key=distance)


def _work_axes(tool: DocumentObject) -> list[DocumentObject]:
    """Return the other axes that can carry the work. They add directions to the tool's, which a tailstock does not."""
    stack = [tool, *carriers_of(tool)]

    def adds_directions(top: DocumentObject) -> bool:
        own = [axis for axis in (top, *carriers_of(top)) if axis not in stack]
        return all(abs(_travel(one).dot(_travel(other))) < _PARALLEL for one in own for other in stack)

    return [axis for axis in same_machine(tool) if axis not in stack and not riders_of(axis) and adds_directions(axis)]


def _set_head(tool: DocumentObject, kg: float | None) -> None:
    """Set the mass of the head that is not drawn. It is placed above the tool point, half way up to the bearings."""
    head, tip, up = load_for(tool.Document, HEAD), tool_point_of(tool), _up(tool)
    if kg is None and head is not None:
        kg = head.Mass
    at = tip + up * ((_centre(tool) - tip).dot(up) / 2)
    head = _kept_on(tool if kg else None, head)
    if kg and head is None:
        _name(add_mass(tool, kg, at), HEAD)
    elif head is not None:
        head.Mass = kg
        place(tool, head, at)


def _set_cutting_force(tool: DocumentObject, force: Vector | float | None) -> None:
    """Set the cutting force in N on the tool. If an axis carries the work, it gets the opposite force."""
    doc, tip = tool.Document, tool_point_of(tool)
    present = load_for(doc, CUTTING_FORCE)
    if force is None and present is None:
        return
    if force is None and present is not None:
        holder = next(axis for axis in axes_of(doc) if present in axis.Loads)
        turn = Origin(holder, guideway_of(holder)).moved.Rotation
        force = turn.multVec(App.Vector(present.Direction).normalize() * float(present.Force.getValueAs("N")))
    vector = force if isinstance(force, App.Vector) else _cutting_direction(tool, tip) * force
    work = _work_axes(tool)
    for purpose, axis, sign in ((CUTTING_FORCE, tool, 1), (REACTION, work[0] if len(work) == 1 else None, -1)):
        carrier = axis if vector.Length else None
        load = _kept_on(carrier, load_for(doc, purpose))
        if carrier is not None and load is None:
            _name(add_load(carrier, vector * sign, tip), purpose)
        elif load is not None:
            set_force(carrier, load, vector * sign)
            place(carrier, load, tip)


def _cutting_direction(tool: DocumentObject, tip: Vector) -> Vector:
    """Return the worst likely direction of the cutting force, as a unit vector.

    It is level and across the nearest level axis, on the side where it adds to the twist from the head's weight.
    """
    up, kind = _up(tool), getattr(tool, "MachineKind", "")
    if kind and machine_kind(kind).cuts_downward:
        return up * -1
    stack = sorted((tool, *carriers_of(tool)), key=lambda axis: -len(carriers_of(axis)))
    level = next((axis for axis in stack if not _is_upright(axis) and _travel(axis).Length), None)
    lever = tip - _centre(level or tool)
    candidates = (lever, App.Vector(1, 0, 0), App.Vector(0, 1, 0)) if level is None else (up.cross(_travel(level)),)
    across = next(each for each in (v - up * v.dot(up) for v in candidates) if each.Length > 1e-6).normalize()
    return across * (-1 if lever.dot(across) * lever.dot(up) < 0 else 1)


def _kept_on(axis: DocumentObject | None, load: DocumentObject | None) -> DocumentObject | None:
    """Return the load if it is on this axis. Otherwise delete it, and return None."""
    if load is None or (axis is not None and load in axis.Loads):
        return load
    for holder in kinds.objects_of_kind(load.Document, kinds.AXIS):
        assign(holder, Loads=[other for other in holder.Loads if other != load])
    load.Document.removeObject(load.Name)
    return None


def _name(load: DocumentObject, purpose: str) -> None:
    add_missing(load, [_PURPOSE])
    load.Label = load.Purpose = purpose
    load.purgeTouched()
