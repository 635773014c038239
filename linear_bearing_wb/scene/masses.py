"""What a part weighs, and where."""

from __future__ import annotations

import math
from typing import Any, NamedTuple

import FreeCAD as App

from .. import kinds
from ..shapes.soundness import lumps_of
from .instances import Instance
from .roles import Form, form_of, linked_objects
from .scene import Scene

DENSITY_PROPERTY = "LinearBearingDensity"  # kg/m3

_MM3_PER_M3 = 1e9
_LIGHTEST = 1.5  # kg/m3. FreeCAD gives an object with no material a density of 1


class Weight(NamedTuple):
    kg: float | None  # None if the density is unknown or the shape encloses nothing
    center: Any  # world
    volume: float  # mm3


def weigh(scene: Scene, instance: Instance) -> Weight:
    """Weigh a part's solids. One that was adopted as a bushing or shaft goes with that, not with its object."""
    body = instance.host or instance
    lumps = body.geometry.measure(lumps_of)
    if not lumps:
        return Weight(None, instance.placement.Base, 0.0)
    if instance.host is None:
        adopted = {index for marker in scene.adopted_from(instance) for index in marker.source.SourceSolids}
        lumps = [lump for lump in lumps if lump.solid not in adopted]
    else:
        lumps = [lump for lump in lumps if lump.solid in instance.source.SourceSolids]
    if not lumps:
        return Weight(0.0, instance.placement.Base, 0.0)
    volume = sum(lump.volume for lump in lumps)
    centre = sum((lump.center * lump.volume for lump in lumps), App.Vector()) / volume
    density = density_of(instance) or density_of(body)
    return Weight(None if density is None else density * volume / _MM3_PER_M3, body.placement.multVec(centre), volume)


def density_of(instance: Instance) -> float | None:
    """Return the density in kg/m3: one set for this workbench, else a FreeCAD material's, else None.

    The innermost object that has one wins, except that a link's own beats all that it links to.
    """
    path = instance.path
    links = [obj for obj in path[:-1] if form_of(obj) not in (Form.FOLDER, Form.FRAME, Form.LINK_GROUP, Form.COMPOUND)]
    # An array and its element come one after the other, and the element has the last word.
    links.sort(key=lambda link: path.index(link) - 1.5 * link.isDerivedFrom("App::LinkElement"))
    containers = [obj for obj in reversed(path[:-1]) if obj not in links]
    for read in (_own_density, _material_density):
        for density in (*map(read, links), _inherited(instance.source, read, set()), *map(read, containers)):
            if density is not None:
                return density
    return None


def _inherited(obj: Any, read: Any, seen: set[Any]) -> float | None:
    """A cut, fillet, pocket, clone or mirror is made of what it was made from; a fusion too, if its pieces agree."""
    density: float | None = read(obj)
    if density is not None or obj in seen:
        return density
    if form_of(obj) is Form.LINK:
        names: tuple[str, ...] = ("LinkedObject",)
    elif kinds.kind_of(obj) is not None:
        names = ("Base",)
    else:
        names = ("Base", "Shapes", "Objects", "Source", "BaseFeature", *(["Tool"] * obj.isDerivedFrom("Part::Fuse")))
    origins = [origin for name in names for origin in linked_objects(getattr(obj, name, None))]
    densities = {_inherited(origin, read, seen | {obj}) for origin in origins}
    return densities.pop() if len(densities) == 1 else None


def _own(obj: Any, name: str) -> Any:
    """Return a property of the object itself: a link also answers for its target's."""
    try:
        # Not as an attribute: FreeCAD 1.0 then writes a material back whenever one of its methods is called.
        owner, value = obj.getPropertyByName(name, 2)
    except AttributeError:
        return None
    return value if owner is obj else None


def _own_density(obj: Any) -> float | None:
    density = _own(obj, DENSITY_PROPERTY)
    if density is None and kinds.kind_of(obj) is not None:
        density = getattr(obj, "Density", None)
    return float(density) if isinstance(density, (int, float)) and 0 < density < math.inf else None


def _material_density(obj: Any) -> float | None:
    material = _own(obj, "ShapeMaterial")
    card = _own(obj, "Material")  # App::Part's map before 1.0, or a link to a BIM material that has one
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
