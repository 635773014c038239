"""A guess at what a body is made of, from its form and its name, for those that have no density."""

from __future__ import annotations

import re
from typing import NamedTuple, Sequence

import numpy as np

from .. import kinds
from ..calc.choices import STEEL_DENSITY
from ..parts.part import BUSHING, Part
from ..shapes.bars import bar_of
from ..shapes.cylinders import across, corners_of
from ..shapes.lines import Line
from ..shapes.oriented_box import upright
from ..shapes.outlines import bodies_of, line_of
from ..shapes.soundness import lumps_of
from .bodies import bodies_near, split, whole_of
from .instances import Instance
from .saved_parts import part_of
from .scene import Scene
from .steppers import steppers_among


class Material(NamedTuple):
    """Densities are kg/m3. `least` and `most` are what the guess may fairly be wrong by."""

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
MOTOR = Material(_MOTOR, "a motor", 0.6 * _MOTOR, 1.5 * _MOTOR)

_STEPPER_SPREAD = 0.25  # between makers, at one length
_LONGEST_STEPPER = 120.0  # mm
_THREAD, _ROD, _BEARING, _SPINDLE = 24.0, 32.0, 62.0, 110.0  # mm across, at most
_SECTIONS = (10, 15, 20, 25, 30, 40, 45, 50, 60, 80, 90, 100)  # mm along an extrusion's side

_HOLDS_SOMETHING = r"mount|hold|clamp|bracket|block|plate|support|trap|hous|cover|carri|guide|(?<![a-z])end(?![a-z])"
_BOUGHT_HOUSING = r"(?<![a-z])(scs?|sbr|tbr|sk|shf)[ _-]?\d"
_FASTENER = r"screw|bolt|washer|bearing|(?<![a-z])(nut|rod|rail|shaft)(?![a-z])"
_MATERIALS = (  # the densities are those of FreeCAD's generic cards
    (r"(?<![a-z])(pla|petg|abs|asa)(?![a-z])|print(ed)?(?![a-z])", PRINTED),
    (r"steel|stainless", STEEL._replace(least=STEEL_DENSITY)),
    (r"(?<![a-z])alu(minium|minum)?(?![a-z])", ALUMINIUM),
    (r"acryl|plexi|pmma|perspex", Material(1160.0, "acrylic", 1100.0, 1250.0)),
    (r"(?<![a-z])glass", Material(2520.0, "glass", 2200.0, 2600.0)),
    (r"wood|timber|(?<![a-z])mdf", Material(700.0, "wood", 400.0, 900.0)),
)


def proposed_density(scene: Scene, instance: Instance) -> tuple[float, str]:
    """In kg/m3, with what the body was taken for."""
    around = [body for body in bodies_near(scene, instance.box, _LONGEST_STEPPER) if body.kind is None]
    material = proposed_materials([instance], around)[instance]
    return material.density, material.taken_as


def proposed_materials(bodies: Sequence[Instance], around: Sequence[Instance]) -> dict[Instance, Material]:
    """`around` are the bodies with which these may make up a motor."""
    motors = {}
    for stepper in steppers_among(around):
        density = stepper.kg / stepper.volume * 1e9
        spread = (1 - _STEPPER_SPREAD) * density, (1 + _STEPPER_SPREAD) * density
        material = Material(density, f"NEMA {stepper.nema} motor, {stepper.length:.0f} mm", *spread)
        motors.update(dict.fromkeys(stepper.bodies, material))
    return {body: motors.get(body) or _material_of(body) for body in bodies}


def _material_of(body: Instance) -> Material:
    if body.kind in (kinds.BUSHING, kinds.SUPPORT):
        return material_of_part(part_of(body.source))
    drawn = body.geometry.remember(_by_form, lambda: _by_form(body))
    if whole_of(body) is not body:  # the name of an object of many bodies says little about each
        return (
            ALUMINIUM
            if drawn is PRINTED and _says(body, _BOUGHT_HOUSING) and len(split(whole_of(body))) < 12
            else drawn
        )
    named = next((material for words, material in _MATERIALS if _says(body, words)), None)
    if named is not None or drawn is not PRINTED:
        return named or drawn
    if _says(body, _HOLDS_SOMETHING):
        return PRINTED
    if _says(body, _BOUGHT_HOUSING + r"|extrusion|v.?slot|t.?slot|heat.?sink"):
        return ALUMINIUM
    bounds = upright(body).bounds
    if _says(body, _FASTENER) and sorted((bounds.XLength, bounds.YLength, bounds.ZLength))[1] <= _THREAD:
        return STEEL
    return MOTOR if _says(body, r"motor|stepper|nema|servo|spindle") else PRINTED


def _says(body: Instance, words: str) -> bool:
    return re.search(words, body.name, re.IGNORECASE) is not None


def material_of_part(part: Part) -> Material:
    if part.is_plain:
        return POLYMER
    if part.outer_diameter or part.is_guide_rail or part.runs_on_rail:
        return STEEL
    return HOUSED_BEARING if part.kind == BUSHING else ALUMINIUM


def _by_form(body: Instance) -> Material:
    return STEEL if _is_turned(body) else MOTOR if _is_a_spindle(body) else _as_a_bar(body)


def _is_a_spindle(body: Instance) -> bool:
    """A long, solid barrel, with a thinner shaft or collet at its end."""
    for shell in bodies_of(body)[:1]:
        barrel = max(shell.cylinders, key=lambda cylinder: cylinder.radius * cylinder.length)
        diameter, coaxial = 2 * barrel.radius, shell.around(barrel)
        is_a_barrel = not barrel.inner and barrel.coverage > 300 and barrel.length >= diameter
        is_solid = sum(c.length for c in coaxial if c.inner) < barrel.length / 2
        has_a_nose = any(not c.inner and c.radius < 0.6 * barrel.radius for c in coaxial)
        return is_a_barrel and _ROD < diameter <= _SPINDLE and is_solid and has_a_nose
    return False


def _is_turned(body: Instance) -> bool:
    """Round or hexagonal, and either as small as a rod, screw or nut, or a ring such as a bearing."""
    for shell in bodies_of(body)[:1]:
        whole = [cylinder for cylinder in shell.cylinders if cylinder.coverage > 170]
        main = max(whole, key=lambda cylinder: cylinder.radius * cylinder.length, default=None)
        if main is None:
            return False
        line, turns = line_of(main), np.radians(np.arange(0, 360, 15))
        flat = (shell.corners - tuple(line.origin)) @ np.array([tuple(each) for each in across(line.direction)]).T
        # A round outside has a corner on its seam alone.
        radius = max((c.radius for c in shell.around(main) if not c.inner and c.coverage > 170), default=0.0)
        reaches = (flat @ np.array([np.cos(turns), np.sin(turns)])).max(axis=0, initial=radius)
        start, end = shell.span(line)
        bore = min((cylinder.radius for cylinder in shell.around(main) if cylinder.inner), default=0.0)
        widest = 2 * reaches.max()
        is_a_screw = not main.inner and end - start > widest and widest < 4.6 * main.radius  # its head may be a cone
        is_a_ring = 2 * (end - start) < widest < min(8 * bore, _BEARING)
        return bool((is_a_screw or reaches.min() > 0.4 * widest) and (widest <= _ROD or is_a_ring))
    return False


def _as_a_bar(body: Instance) -> Material:
    """An extrusion has a standard outline, and slots or hollows all along it. So has a rail that carries a shaft."""
    bar = bar_of(body)
    if bar is None:
        return PRINTED
    volume = sum(lump.volume for lump in body.geometry.measure(lumps_of))
    along = corners_of(body) @ tuple(Line.of(bar.placement).direction)
    at_an_end = np.minimum(along - along.min(), along.max() - along) < 0.01
    is_standard = all(any(abs(side - size) <= 0.3 for size in _SECTIONS) for side in (bar.width, bar.height))
    is_hollow = volume < 0.85 * bar.width * bar.height * bar.length
    cylinders = (cylinder for shell in bodies_of(body) for cylinder in shell.cylinders)
    has_a_shaft = any(not c.inner and c.length > 0.8 * bar.length and c.coverage > 240 for c in cylinders)
    return ALUMINIUM if has_a_shaft or (is_standard and is_hollow and at_an_end.sum() >= 16) else PRINTED
