"""Sets what a shaft, a solid, a link or all that a container holds is made of."""

from __future__ import annotations

import FreeCAD as App

from .. import kinds
from ..axes.guideway import guideway_of
from ..errors import InputError
from ..freecad_types import DocumentObject
from ..parts.frame_materials import find_frame_material
from ..parts.shaft_materials import DEFAULT_MATERIAL, find_material, shaft_materials
from ..scene.bodies import is_only_adopted
from ..scene.frame_material import MATERIAL_PROPERTY
from ..scene.masses import DENSITY_PROPERTY, own_property
from ..scene.roles import BOUGHT_KINDS
from ..scene.scene import scene_of
from .loads import set_density
from .shaft import set_shaft_material


def set_material(shaft: DocumentObject, material: str | None) -> None:
    """Set what an object is made of, which gives it its modulus and its density. This returns nothing.

    Args:
        shaft: A shaft, an axis (for all of its shafts), or any solid, link or container. A container's material applies
            to the shafts inside it, and to the solids inside it that have none of their own.
        material: The name of a shaft material or a frame material. None gives a shaft hardened steel, and removes a
            solid's material.

    Raises:
        InputError: If the material is unknown, or if the object has neither a shaft nor a solid.
    """
    if kinds.kind_of(shaft) == kinds.AXIS:
        shafts, solids = guideway_of(shaft).shafts, []
    elif isinstance(shaft, App.DocumentObject):
        scene = scene_of(shaft.Document)
        parts = scene.under(shaft)
        adopted = [marker for part in parts if is_only_adopted(scene, part) for marker in scene.adopted_from(part)]
        shafts = [part for part in (*parts, *adopted) if part.kind == kinds.SHAFT]
        solids = [part for part in parts if part.kind not in BOUGHT_KINDS and not is_only_adopted(scene, part)]
    else:
        shafts, solids = [], []
    if not shafts and not solids:
        name = getattr(shaft, "Label", shaft)
        raise InputError(f"A shaft, an axis on shafts, or a solid that is no catalogue part is needed, not {name!r}.")
    if solids:
        material = _set_on_solids(shaft, material)
    if shafts and (not solids or material in (None, *shaft_materials())):
        set_shaft_material(shafts, find_material(DEFAULT_MATERIAL if material is None else material).name)


def _set_on_solids(obj: DocumentObject, name: str | None) -> str | None:
    """Return the material's own name. The density that an earlier material gave the object goes with that material."""
    material = None if name is None else find_frame_material(name)
    earlier = own_property(obj, MATERIAL_PROPERTY)
    if earlier and own_property(obj, DENSITY_PROPERTY) == find_frame_material(earlier).density:
        obj.removeProperty(DENSITY_PROPERTY)
    if earlier is None:
        obj.addProperty("App::PropertyString", MATERIAL_PROPERTY, "Linear Bearing", "The name of its material")
    setattr(obj, MATERIAL_PROPERTY, material.name if material else "")
    if material is not None and material.density is not None:
        set_density(obj, material.density)
    return None if material is None else material.name
