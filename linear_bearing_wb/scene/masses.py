"""What a part weighs, and where."""

from __future__ import annotations

import math
from contextlib import suppress
from typing import Callable, NamedTuple, TypeVar

import FreeCAD as App

from .. import kinds
from ..freecad_types import DocumentObject, UserValue, Vector
from ..shapes.soundness import measured_solids
from .bodies import adopted_bodies, bodies_of_marker, body_of, split, whole_of
from .instances import Instance
from .roles import Form, form_of, linked_objects
from .scene import Scene

DENSITY_PROPERTY = "LinearBearingDensity"  # kg/m3
PIECE_DENSITIES_PROPERTY = "LinearBearingPieceDensities"  # of single bodies in an object, by `piece_name`

_MM3_PER_M3 = 1e9
_LIGHTEST = 1.5  # kg/m3. FreeCAD gives an object with no material a density of 1
_Value = TypeVar("_Value")


class Weight(NamedTuple):
    """This is the mass of a part in kg, with its centre of mass in mm and its volume in mm3."""

    kg: float | None  # None if the density is unknown or the shape encloses nothing
    center: Vector  # world
    volume: float  # mm3


def weigh(scene: Scene, instance: Instance) -> Weight:
    """Return a part's mass. A body that was adopted as a bushing or shaft counts there, and not with its object."""
    weights = [(body, *filled(scene, body)) for body in weighed_bodies(scene, instance)]
    volume = sum(each for _, each, _ in weights)
    if not volume:
        is_adopted = instance.host is None and bool(adopted_bodies(scene, instance))
        return Weight(0.0 if is_adopted else None, instance.placement.Base, 0.0)
    own = density_of(instance) if instance.host else None
    densities = [own or density_of(body) for body, _, _ in weights]
    if None in densities:
        return Weight(None, sum((at * each for _, each, at in weights), App.Vector()) / volume, volume)
    masses = [((density or 0.0) * each / _MM3_PER_M3, at) for density, (_, each, at) in zip(densities, weights)]
    kg = sum(each for each, _ in masses)
    return Weight(kg, sum((at * each for each, at in masses), App.Vector()) / kg, volume)


def weighed_bodies(scene: Scene, instance: Instance) -> list[Instance]:
    """Return the bodies that make up a part's mass. One that repeats another in the same place is left out."""
    adopted = frozenset() if instance.host else adopted_bodies(scene, instance)
    bodies: dict[tuple[float, ...], Instance] = {}
    for body in bodies_of_marker(instance) if instance.host else split(instance):
        solids = [] if body.key in adopted else body.geometry.measure(measured_solids)
        if solids:
            bodies.setdefault(tuple(round(each, 3) for each in (solids[0].volume, *solids[0].center, *body.box)), body)
    return list(bodies.values())


def filled(scene: Scene, body: Instance) -> tuple[float, Vector]:
    """Return a body's volume in mm3 and its centre in the world, without any shaft drawn in one piece with it."""
    parts = [(solid.volume, body.placement.multVec(solid.center)) for solid in body.geometry.measure(measured_solids)]
    for marker in scene.adopted_from(whole_of(body)):
        shaft = marker.source
        if (
            marker.kind == kinds.SHAFT
            and not bodies_of_marker(marker)
            and body_of(whole_of(body), shaft.SourceShell) is body
        ):
            rod = math.pi / 4 * (shaft.Diameter.Value**2 - shaft.Bore.Value**2) * shaft.Length.Value
            if rod < sum(volume for volume, _ in parts):
                parts.append((-rod, marker.placement.multVec(App.Vector(0, 0, shaft.Length.Value / 2))))
    volume = sum(each for each, _ in parts)
    return volume, sum((at * each for each, at in parts), App.Vector()) / volume if volume else body.placement.Base


def piece_name(body: Instance) -> str:
    """Return the name of a body within its object, such as "Piece2of5". It is empty for a whole object."""
    return body.key[len(whole_of(body).key) :]


def density_of(instance: Instance) -> float | None:
    """Return the density in kg/m3: one set for this workbench, else a FreeCAD material's, else None."""
    piece = piece_name(instance)
    for obj in (*_links_to(instance), instance.source) if piece else ():
        with suppress(KeyError, TypeError, ValueError):
            return _if_positive(float(own_property(obj, PIECE_DENSITIES_PROPERTY)[piece]))
    return value_for(instance, _own_density) or value_for(instance, _material_density)


def value_for(instance: Instance, read: Callable[[DocumentObject], _Value | None]) -> _Value | None:
    """Return what `read` finds on a part, on a link to it, on what it was made from, or on a container round it.

    The innermost object that has a value wins, except that a link's own beats all that it links to.
    """
    links = _links_to(instance)
    containers = [obj for obj in reversed(instance.path[:-1]) if obj not in links]
    values = (*map(read, links), _inherited(instance.source, read), *map(read, containers))
    return next((value for value in values if value is not None), None)


def _links_to(instance: Instance) -> list[DocumentObject]:
    path = instance.path
    links = [obj for obj in path[:-1] if form_of(obj) not in (Form.FOLDER, Form.FRAME, Form.LINK_GROUP, Form.COMPOUND)]
    # An array and its element come one after the other, and the element has the last word.
    return sorted(links, key=lambda link: path.index(link) - 1.5 * link.isDerivedFrom("App::LinkElement"))


def _inherited(made: DocumentObject, read: Callable[[DocumentObject], _Value | None]) -> _Value | None:
    """Return the value of the object, or else of what it was made from. A fusion has one only if its inputs agree."""
    values: set[_Value | None] = set()
    waiting, seen = [made], {made}
    while waiting and len(values) < 2:
        obj = waiting.pop()
        value = read(obj)
        origins = [] if value is not None else _origins(obj)
        if not origins:
            values.add(value)
        waiting += [origin for origin in dict.fromkeys(origins) if origin not in seen]
        seen.update(origins)
    return values.pop() if len(values) == 1 else None


def _origins(obj: DocumentObject) -> list[DocumentObject]:
    if form_of(obj) is Form.LINK:
        names: tuple[str, ...] = ("LinkedObject",)
    elif kinds.kind_of(obj) is not None:
        names = ("Base",)
    else:
        names = ("Base", "Shapes", "Objects", "Source", "BaseFeature", *(["Tool"] * obj.isDerivedFrom("Part::Fuse")))
    return [origin for name in names for origin in linked_objects(getattr(obj, name, None))]


def own_property(obj: DocumentObject, name: str) -> UserValue:
    """Return a property of the object itself: a link also answers for its target's."""
    try:
        # Not as an attribute: FreeCAD 1.0 then writes a material back whenever one of its methods is called.
        owner, value = obj.getPropertyByName(name, 2)
    except AttributeError:
        return None
    return value if owner is obj else None


def _own_density(obj: DocumentObject) -> float | None:
    density = own_property(obj, DENSITY_PROPERTY)
    if density is None and kinds.kind_of(obj) is not None:
        density = getattr(obj, "Density", None)
    return _if_positive(density)


def _if_positive(density: UserValue) -> float | None:
    return float(density) if isinstance(density, (int, float)) and 0 < density < math.inf else None


def _material_density(obj: DocumentObject) -> float | None:
    material = own_property(obj, "ShapeMaterial")
    card = own_property(obj, "Material")  # App::Part's map before 1.0, or a link to a BIM material that has one
    card = getattr(card, "Material", card)
    values = []
    if material is not None and material.hasPhysicalProperty("Density"):
        values.append(material.getPhysicalValue("Density"))
    if isinstance(card, dict):
        values.append(card.get("Density"))
    for value in values:
        try:
            density = float(App.Units.Quantity(value).getValueAs("kg/m^3"))
        except (ValueError, TypeError, ArithmeticError, App.Base.FreeCADError):
            continue  # no figure, or not a density
        if _LIGHTEST < density < math.inf:
            return density
    return None
