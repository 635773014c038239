"""The machine's parts as things to order or make."""

from __future__ import annotations

import math
from dataclasses import replace

from .. import kinds
from ..calc.families import family_of
from ..calc.life.factors import DEFAULT_BASIS_KM
from ..calc.model import check_shaft
from ..calc.model.choices import STEEL_DENSITY
from ..errors import InputError, positive
from ..freecad_types import DocumentObject
from ..parts import fits
from ..parts.hole_patterns import mounting_holes
from ..parts.part import RAIL, Part
from ..parts.shaft_materials import DEFAULT_MATERIAL, ShaftMaterial
from ..parts.shafts import standard_size
from ..report.bom.rows import BUSHING, HOUSING, SHAFT, SUPPORT, UNREADABLE, Article, Item
from ..scene.instances import MISSING_LINK, SOURCE_GONE, Instance, SceneProblem
from ..scene.inventory import machine_parts, visible_templates
from ..scene.masses import weigh
from ..scene.roles import PART_KINDS
from ..scene.saved_parts import part_of, require_known_format
from ..scene.scene import Scene
from ..scene.shaft_material import material_of
from ..shapes.lines import Line
from .beds import bed_items

_KINDS = {kinds.BUSHING: BUSHING, kinds.SHAFT: SHAFT, kinds.SUPPORT: SUPPORT, kinds.HOUSING: HOUSING}
_ADOPTED_BUSHING = "Recognised by its size in the model. Confirm the part number before ordering."
_ADOPTED_SHAFT = "Measured in the model, which says nothing of tolerance or hardness. Confirm them before ordering."


def bom_items(scene: Scene) -> list[Item]:
    """Return every part as an item to order. A part that cannot be read, or a broken link, is marked as an error."""
    problems = {problem.key: problem for problem in bom_problems(scene)}
    items = [_item(scene, instance, problems.pop(instance.key, None)) for instance in machine_parts(scene)]
    items += [Item(_in_error(UNREADABLE, p.name, p.message), p.name, p.key) for p in problems.values()]
    return [*_with_originals(scene, _with_sets(scene, items)), *bed_items(scene)]


def _with_originals(scene: Scene, items: list[Item]) -> list[Item]:
    """Return the items with a note for each part that is visible but is not counted."""
    notes: dict[Article, list[str]] = {}
    for original in visible_templates(scene):
        note = f"{original.name} is not counted: it is the original of copies, and is no part of the machine itself."
        notes.setdefault(_item(scene, original, None).article, []).append(note)
    return [replace(i, article=replace(i.article, notes=(*notes.get(i.article, ()), *i.article.notes))) for i in items]


def bom_problems(scene: Scene) -> list[SceneProblem]:
    """Return the problems that affect the bill of materials: broken links, and faults of the workbench's parts."""
    return [
        problem
        for problem in scene.problems
        if problem.code in (MISSING_LINK, SOURCE_GONE) or kinds.kind_of(problem.path[-1]) in PART_KINDS
    ]


def _in_error(kind: str, name: str, message: str) -> Article:
    return Article(kind, name, notes=(message,), is_in_error=True)


def _item(scene: Scene, instance: Instance, problem: SceneProblem | None) -> Item:
    kind, source = _KINDS[instance.kind or ""], instance.source
    try:
        require_known_format(source)
        if kind == SHAFT:
            article = _shaft(source, material_of(source, instance.host))
        elif kind == HOUSING:
            article = _housing(scene, instance)
        else:
            article = _bought(kind, part_of(source), source)
    except InputError as error:
        name = source.PartNumber if kind in (BUSHING, SUPPORT) else ""
        article = _in_error(kind, name or instance.name, f"{instance.name}: {error}")
    if instance.host is not None:
        article = _noting(article, _ADOPTED_SHAFT if kind == SHAFT else _ADOPTED_BUSHING)
    if problem is not None and not article.is_in_error:
        article = replace(_noting(article, problem.message), is_in_error=True)
    return Item(article, instance.name, instance.key)


def _noting(article: Article, note: str) -> Article:
    return replace(article, notes=(note, *article.notes))


def _by(*sizes: float | None) -> str:
    return " x ".join(f"{round(size, 3):g}" for size in sizes if size) + " mm"


def _rod_mass(diameter: float, bore: float, length: float, density: float) -> float:
    return math.pi / 4 * (diameter**2 - bore**2) * length * density * 1e-9


def _shaft(shaft: DocumentObject, material: ShaftMaterial) -> Article:
    diameter, bore, length = round(shaft.Diameter.Value, 4), round(shaft.Bore.Value, 4), round(shaft.Length.Value, 2)
    check_shaft(shaft.Label, diameter, length, bore, material.hardness)
    standard = standard_size(diameter)
    size = f"{standard.name if standard and standard.inch else f'{diameter:g}'} {shaft.Tolerance} x {length:g} mm"
    size += f", bore {bore:g} mm" * bool(bore)
    size += f", {material.name}" * (material.name not in ("", DEFAULT_MATERIAL))
    size += f", {material.hardness:g} HRC" if material.hardness else ", not hardened"
    figures: dict[str, float | str] = {
        "diameter_mm": diameter,
        "length_mm": length,
        "bore_mm": bore,
        "hardness_HRC": material.hardness,
        "material": material.name,
        "tolerance": shaft.Tolerance,
    }
    mass = _rod_mass(diameter, bore, length, positive("The density", material.density))
    notes = () if standard else (f"{diameter:g} mm is not a standard shaft diameter.",)
    return Article(SHAFT, "Shaft", size, tuple(figures.items()), mass, notes=notes)


def _bought(kind: str, part: Part, source: DocumentObject) -> Article:
    width, height = (part.dimensions.get(key) for key in ("width_mm", "height_mm"))
    length, mass = part.length, part.mass_kg
    bolts: list[str] = []
    if part.kind == RAIL:
        length = round(positive("The rail's length", source.Length.Value), 2)
        mass = part.mass_of(length)
        size = f"{_by(width, height) if part.is_guide_rail else 'for ' + _by(part.bore)}, {_by(length)} long"
        if part.is_guide_rail and "bolt" in part.designations:
            count = len(mounting_holes(part, length))
            bolts = [f"Each {part.name} of {_by(length)} takes {count} bolts {part.designations['bolt']}."]
    elif part.is_guide_block:
        size = _by(width, part.dimensions.get("total_height_mm"), length) + (f", on {part.rail}" if part.rail else "")
    elif part.outer_diameter:
        size = _by(part.bore, part.outer_diameter, length)
    else:
        size = (f"bore {part.bore:g}, " if part.bore else "") + _by(width, height, length)
    if part.set_count and part.set_shaft_length:
        size = f"set: {part.set_count} of {size}, shaft {_by(part.set_shaft_length)}"
        mass = mass and part.set_count * mass + _rod_mass(part.bore, 0.0, part.set_shaft_length, STEEL_DENSITY)
    known = {
        "bore_mm": None if part.is_guide_block or part.is_guide_rail else part.bore,
        "outer_diameter_mm": part.outer_diameter,
        "width_mm": width,
        "height_mm": height,
        "length_mm": length,
    }
    figures = tuple((key, value) for key, value in known.items() if value)
    return Article(kind, part.name, size, figures, mass, part, (*bolts, *_ordering_notes(part), *part.notes))


def _ordering_notes(part: Part) -> list[str]:
    notes = []
    if part.dynamic_rating and family_of(part).pitch_diameter:
        notes.append("C is for a million rotations.")
    elif part.dynamic_rating and part.rating_basis_km not in (None, DEFAULT_BASIS_KM):
        notes.append(f"C is for {part.rating_basis_km:g} km, not {DEFAULT_BASIS_KM:g}.")
    circlips = [f"{place} {name}" for place, name in fits.circlips(part).items()]
    if circlips:
        notes.append(f"Where circlips hold {part.name}, order two for each: {' or '.join(circlips)}.")
    if part.series == "custom":
        notes.append("The figures were entered by the user.")
    return notes


def _housing(scene: Scene, instance: Instance) -> Article:
    housing, box = instance.source, instance.geometry.bounds
    sizes = [round(size, 1) for size in (box.XLength, box.YLength, box.ZLength)]
    weight = weigh(scene, instance)
    # The volume keeps apart housings that differ only in their holes or grooves.
    figures = (*zip(("width_mm", "height_mm", "length_mm"), sizes), ("volume_mm3", round(weight.volume, 1)))
    seat = [housing.Style] * (" " not in housing.Style) + [f"seat {housing.Fit}"] * (housing.Fit != "recommended")
    name = f"Housing for {'2 x ' * (housing.Count == 2)}{housing.PartNumber}"
    return Article(HOUSING, name, ", ".join([_by(*sizes), *seat]), figures, weight.kg and round(weight.kg, 6))


def _with_sets(scene: Scene, items: list[Item]) -> list[Item]:
    """Return the items without the shafts that are sold together with a bearing.

    A slide rotary bush comes with its shaft, which must not be ordered a second time.
    """
    by_key = {item.key: item for item in items}
    for item in items:
        part = item.article.data
        if part is None or not part.traits.comes_with_shaft or part.series == "custom":
            continue
        shaft = _shaft_through(scene, scene.by_key[item.key], part)
        if shaft is None:
            continue
        if part.set_count:
            by_key[item.key] = replace(item, shaft_key=shaft.key)
        if shaft.key not in by_key:
            continue
        article = by_key[shaft.key].article
        if part.set_count and not article.is_in_error and dict(article.figures)["length_mm"] == part.set_shaft_length:
            del by_key[shaft.key]
            continue
        note = f"Comes with {part.name}: do not order it separately."
        if part.set_count:
            note = f"{part.name} comes with a shaft of another length. Correct the part number or the shaft."
        if note not in article.notes:
            by_key[shaft.key] = replace(by_key[shaft.key], article=_noting(article, note))
    return list(by_key.values())


def _shaft_through(scene: Scene, bushing: Instance, part: Part) -> Instance | None:
    centre = bushing.placement.Base
    shafts = (near for near in scene.near_segment(centre, centre, part.bore) if near.kind == kinds.SHAFT)
    return next((shaft for shaft in shafts if Line.of(shaft.placement).offset(centre) < part.bore / 2), None)
