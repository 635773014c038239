"""A guess at what a body is made of, from its form and its name, for those that have no density."""

from __future__ import annotations

import re
from typing import NamedTuple, Sequence

import numpy as np

from .. import kinds
from ..calc.model.choices import STEEL_DENSITY
from ..parts.part import BUSHING, Part
from ..shapes import tolerances as tol
from ..shapes.bars import bar_of
from ..shapes.cylinders import across, corners_of
from ..shapes.faces import PLANE, faces_of
from ..shapes.lines import Line
from ..shapes.oriented_box import upright
from ..shapes.outlines import bodies_of, line_of
from ..shapes.soundness import measured_solids
from .bodies import bodies_near, whole_of
from .instances import Instance
from .round_motors import bodies_of_round_motors
from .saved_parts import part_of
from .scene import Scene
from .steppers import steppers_among


class Material(NamedTuple):
    """This is a guessed material. Its true density, in kg/m3, is likely to lie between `least` and `most`."""

    density: float
    taken_as: str
    least: float
    most: float


_ALUMINIUM, _PLA = 2700.0, 1240.0  # FreeCAD's material cards
_MOTOR = 4000.0  # a 280 g NEMA 17 motor over its box of 42 x 42 x 40 mm
PRINTED = Material(_PLA, "printed", 0.4 * _PLA, _ALUMINIUM)  # from sparse infill to a machined part
POLYMER = Material(_PLA, "polymer", 0.8 * _PLA, _ALUMINIUM)
STEEL = Material(STEEL_DENSITY, "steel", _ALUMINIUM, STEEL_DENSITY)
ALUMINIUM = Material(_ALUMINIUM, "aluminium", 0.9 * _ALUMINIUM, 1.1 * _ALUMINIUM)
HOUSED_BEARING = Material(_ALUMINIUM, "aluminium", _ALUMINIUM, 2 * _ALUMINIUM)
SLOTTED_TABLE = Material(_ALUMINIUM, "a slotted table", _ALUMINIUM, STEEL_DENSITY)  # aluminium, or else iron
MOTOR = Material(_MOTOR, "a motor", 0.6 * _MOTOR, 1.5 * _MOTOR)

_STEPPER_SPREAD = 0.25  # between makers, at one length
_LONGEST_STEPPER = 120.0  # mm
_SECTIONS = (10, 15, 20, 25, 30, 40, 45, 50, 60, 80, 90, 100)  # mm along an extrusion's side

_HOLDS_SOMETHING = r"mount|hold|clamp|bracket|block|plate|support|trap|hous|cover|carri|guide|(?<![a-z])end(?![a-z])"
_BOUGHT_HOUSING = r"(?<![a-z])(scs?|sbr|tbr|sk|shf)[ _-]?\d"
_FASTENER = r"screw|bolt|washer|bearing|(?<![a-z])(nut|rod|rail|shaft)(?![a-z])"
_MOTOR_NAME = r"motor|stepper|nema|servo|spindle|dremel|trimmer|(?<![a-z\d])\d\d(hs|hd|byg|sth)"
_NO_NAME = r"(solid|body|part|compound|component|shape|part__feature|fusion|cut)[\W_\d]*"
_MATERIALS = (  # the densities are those of FreeCAD's generic cards
    (r"(?<![a-z])(pla|petg|abs|asa)(?![a-z])|print(ed)?(?![a-z])", PRINTED),
    (r"steel|stainless", STEEL._replace(least=STEEL_DENSITY)),
    (r"(?<![a-z])alu(minium|minum)?(?![a-z])", ALUMINIUM),
    (r"acryl|plexi|pmma|perspex", Material(1160.0, "acrylic", 1100.0, 1250.0)),
    (r"(?<![a-z])glass", Material(2520.0, "glass", 2200.0, 2600.0)),
    (r"wood|timber|(?<![a-z])mdf", Material(700.0, "wood", 400.0, 900.0)),
)


def proposed_density(scene: Scene, instance: Instance) -> tuple[float, str]:
    """Return a likely density in kg/m3, and what the body was taken for."""
    around = [body for body in bodies_near(scene, instance.box, _LONGEST_STEPPER) if body.kind is None]
    material = proposed_materials([instance], around)[instance]
    return material.density, material.taken_as


def proposed_materials(bodies: Sequence[Instance], around: Sequence[Instance]) -> dict[Instance, Material]:
    """Return what each body is likely made of. `around` are the bodies with which these may make up a motor."""
    motors = {}
    for stepper in steppers_among(around):
        material = MOTOR._replace(taken_as=f"NEMA {stepper.nema} motor, {stepper.length:.0f} mm")
        if stepper.is_listed:
            density = stepper.kg / stepper.volume * 1e9
            material = Material(
                density, material.taken_as, (1 - _STEPPER_SPREAD) * density, (1 + _STEPPER_SPREAD) * density
            )
        motors.update(dict.fromkeys(stepper.bodies, material))
    in_round_motors = bodies_of_round_motors([body for body in around if body not in motors])
    return {body: motors.get(body) or _material_of(body, body in in_round_motors) for body in bodies}


def _material_of(body: Instance, is_in_a_motor: bool) -> Material:
    if body.kind in (kinds.BUSHING, kinds.SUPPORT):
        return material_of_part(part_of(body.source))
    drawn, label, whole = body.geometry.remember(_by_form, lambda: _by_form(body)), _label(body), whole_of(body)
    drawn = MOTOR if is_in_a_motor and drawn is PRINTED else drawn
    named = next((material for words, material in _MATERIALS if _says(label, words)), None)
    if named is not None and whole is body:
        return named
    if drawn is not PRINTED or _says(label, _HOLDS_SOMETHING):
        return drawn
    # The name of an object of many bodies says little about each, unless it is as small as one bought part.
    if whole is not body and whole.geometry.bounds.DiagonalLength > tol.LARGEST_BEARING:
        return drawn
    if _says(label, _BOUGHT_HOUSING + r"|extrusion|v.?slot|t.?slot|heat.?sink"):
        return ALUMINIUM
    bounds = upright(body).bounds
    is_thin = sorted((bounds.XLength, bounds.YLength, bounds.ZLength))[1] <= tol.THICKEST_FASTENER
    return STEEL if _says(label, _FASTENER) and is_thin else MOTOR if _says(label, _MOTOR_NAME) else PRINTED


def _label(body: Instance) -> str:
    """Return the body's label. Where that is only "Solid" or similar, return that of its link or container."""
    labels = [*reversed(whole_of(body).name.split("/")), *(obj.Label for obj in body.path[-2:-1])]
    return next((label for label in labels[:2] if not re.fullmatch(_NO_NAME, label, re.IGNORECASE)), "")


def _says(label: str, words: str) -> bool:
    return re.search(words, label, re.IGNORECASE) is not None


def material_of_part(part: Part) -> Material:
    """Return what a catalogue part is likely made of, for one whose table has no mass."""
    if part.is_plain:
        return POLYMER
    if part.outer_diameter or part.is_guide_rail or part.runs_on_rail:
        return STEEL
    return HOUSED_BEARING if part.kind == BUSHING else ALUMINIUM


def _by_form(body: Instance) -> Material:
    return STEEL if _is_turned(body) else _as_a_table(body) or _as_a_bar(body)


def _as_a_table(body: Instance) -> Material | None:
    """Return the material of a slotted table, or None if the body is not one.

    A slotted table is a wide plate with many narrow faces that all run from one end to the other.
    """
    stood = upright(body)
    thickness, *sides = np.sort([stood.bounds.XLength, stood.bounds.YLength, stood.bounds.ZLength])
    if sides[0] < tol.NARROWEST_TABLE or thickness > 2 * tol.PLATE_THICKNESS * sides[0]:
        return None
    faces = faces_of(body.geometry, stood.placement.inverse().multiply(body.placement))
    if not faces.faces:
        return None
    size = faces.high.max(axis=0) - faces.low.min(axis=0)
    runs_through = (faces.high - faces.low >= size - tol.SAME_SIZE) & (faces.kind == PLANE)[:, None]
    if np.delete(runs_through.sum(axis=0), size.argmin()).max() < tol.FEWEST_SLOT_FACES:
        return None
    is_hollow = sum(solid.volume for solid in body.geometry.measure(measured_solids)) < tol.HOLLOW_FILL * size.prod()
    return ALUMINIUM if is_hollow and thickness <= tol.THICKEST_FASTENER else SLOTTED_TABLE


def _is_turned(body: Instance) -> bool:
    """Return whether the body is round or hexagonal, and is either as small as a screw or a ring such as a bearing."""
    for shell in bodies_of(body)[:1]:
        whole = [cylinder for cylinder in shell.cylinders if cylinder.coverage > tol.HALF_CIRCLE]
        main = max(whole, key=lambda cylinder: cylinder.radius * cylinder.length, default=None)
        if main is None:
            return False
        line, turns = line_of(main), np.radians(np.arange(0, 360, 15))
        flat = (shell.corners - tuple(line.origin)) @ np.array([tuple(each) for each in across(line.direction)]).T
        # A round outside has a corner on its seam alone.
        radius = max(
            (c.radius for c in shell.around(main) if not c.inner and c.coverage > tol.HALF_CIRCLE), default=0.0
        )
        reaches = (flat @ np.array([np.cos(turns), np.sin(turns)])).max(axis=0, initial=radius)
        start, end = shell.span(line)
        bore = min((cylinder.radius for cylinder in shell.around(main) if cylinder.inner), default=0.0)
        widest = 2 * reaches.max()
        is_a_screw = not main.inner and end - start > widest and widest < 4.6 * main.radius  # its head may be a cone
        is_a_ring = 2 * (end - start) < widest < min(8 * bore, tol.LARGEST_BALL_BEARING)
        return bool((is_a_screw or reaches.min() > 0.4 * widest) and (widest <= tol.THICKEST_STEEL_ROD or is_a_ring))
    return False


def _as_a_bar(body: Instance) -> Material:
    """Return aluminium for an extrusion or a shaft's support rail, and otherwise printed plastic.

    An extrusion has a standard outline, and slots or hollows all along it. So has a rail that carries a shaft.
    """
    bar = bar_of(body)
    if bar is None:
        return PRINTED
    volume = sum(solid.volume for solid in body.geometry.measure(measured_solids))
    along = corners_of(body) @ tuple(Line.of(bar.placement).direction)
    at_an_end = np.minimum(along - along.min(), along.max() - along) < 0.01
    is_standard = all(any(abs(side - size) <= tol.SHAFT_SIZE for size in _SECTIONS) for side in (bar.width, bar.height))
    is_hollow = volume < tol.HOLLOW_FILL * bar.width * bar.height * bar.length
    cylinders = (cylinder for shell in bodies_of(body) for cylinder in shell.cylinders)
    has_a_shaft = any(not c.inner and c.length > tol.AS_LONG * bar.length and c.coverage > 240 for c in cylinders)
    return (
        ALUMINIUM
        if has_a_shaft or (is_standard and is_hollow and at_an_end.sum() >= tol.FEWEST_SLOT_FACES)
        else PRINTED
    )
