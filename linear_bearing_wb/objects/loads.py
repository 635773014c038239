"""Masses and forces that are added to an axis, and the density of the user's own solids."""

from __future__ import annotations

import FreeCAD as App

from .. import kinds
from ..axes.estimates import estimated_masses
from ..axes.reader import read_axis
from ..calc.model import Force, choices
from ..errors import InputError, finite, positive, triple
from ..freecad_types import Document, DocumentObject, UserValue
from ..scene.bodies import bodies_of_marker, whole_key
from ..scene.custom_part import MILLINEWTONS
from ..scene.fem import locate, read_force
from ..scene.instances import Instance
from ..scene.masses import DENSITY_PROPERTY, PIECE_DENSITIES_PROPERTY, piece_name
from ..scene.members import as_references, require_object
from ..scene.roles import BOUGHT_KINDS
from ..scene.scene import scene_of
from .axis import into_carriage, require_axis
from .base.properties import Property, chosen
from .proxy import Proxy, removed_on_error
from .shaft import take_material

_PLACE = (
    Property(
        "Position", "VectorDistance", "Place", "The world position when the axis was made. It moves with the carriage"
    ),
    Property("Reference", "LinkSubGlobal", "Place", "A face, edge or vertex whose centre is used in place of Position"),
    Property("FollowsReference", "Bool", "Place", "The check warns if the solid of Reference is deleted"),
)


class Mass(Proxy):
    """This is the document object of a point mass that moves with a carriage."""

    KIND = kinds.MASS
    PROPERTIES = (Property("Mass", "Float", "Mass", "The mass, in kg"), *_PLACE)


class Load(Proxy):
    """This is the document object of a force that acts on a carriage."""

    KIND = kinds.LOAD
    PROPERTIES = (
        Property("Force", "Force", "Force", "The size of the force, at its greatest"),
        Property("Direction", "Vector", "Force", "Which way it acts; it turns with the carriage", App.Vector(0, 0, -1)),
        Property("Constraint", "LinkGlobal", "Force", "An FEM force constraint to take size, direction and place from"),
        Property("FollowsConstraint", "Bool", "Force", "Report an error if the FEM constraint is deleted"),
        *_PLACE,
        Property("When", "Enumeration", "Duty", "On the way out, on the way back, or always", choices=choices.WHENS),
        Property("Start", "Float", "Duty", "Where it begins, in % of the stroke counted on the way out", 0.0),
        Property("End", "Float", "Duty", "Where it ends, in % of the stroke counted on the way out", 100.0),
        Property(
            "Profile",
            "Enumeration",
            "Duty",
            "How the force varies between 0 and its full size",
            choices=tuple(choices.MEAN_LOAD_SHARE),
        ),
    )


def add_mass(axis: DocumentObject, kg: float, at: UserValue) -> DocumentObject:
    """Add a point mass that moves with the carriage.

    Args:
        axis: The axis.
        kg: The mass, in kg.
        at: A world point in mm, or an (object, "Face3") pair whose centre the mass then follows.

    Returns:
        The new object.

    Raises:
        InputError: If the mass is not greater than zero, or if the place is invalid.
    """
    mass = positive("The mass", kg)
    with removed_on_error(Mass.create(require_axis(axis).Document)) as obj:
        obj.Mass = mass
        place(axis, obj, at)
        axis.Loads = [*axis.Loads, obj]
    return obj


def add_load(
    axis: DocumentObject,
    force: UserValue,
    at: UserValue,
    *,
    when: str = choices.ALWAYS,
    start: float = 0.0,
    end: float = 100.0,
    profile: str = choices.CONSTANT,
) -> DocumentObject:
    """Add a force that acts on the carriage and moves with it.

    Args:
        axis: The axis.
        force: The force at its greatest, as a world vector in N.
        at: A world point in mm, or an (object, "Face3") pair whose centre the force then follows.
        when: "always", "out" or "back".
        start: Where it begins, in % of the stroke.
        end: Where it ends, in % of the stroke.
        profile: "constant", or how it varies between 0 and `force`: "linear", "sine", "half sine" or "on and off".

    Returns:
        The new object.

    Raises:
        InputError: If the force, the place or the timing is invalid.
    """
    with removed_on_error(Load.create(require_axis(axis).Document)) as obj:
        set_force(axis, obj, force)
        place(axis, obj, at)
        set_timing(obj, when, start, end, profile)
        axis.Loads = [*axis.Loads, obj]
    return obj


def add_fem_load(axis: DocumentObject, constraint: DocumentObject) -> DocumentObject:
    """Add a force from an FEM force constraint. The load follows later changes to the constraint.

    Args:
        axis: The axis.
        constraint: The FEM force constraint, in the same document.

    Returns:
        The new load.

    Raises:
        InputError: If `constraint` is not an FEM force, or if it acts on nothing.
    """
    doc = require_axis(axis).Document
    read_force(scene_of(doc), constraint)
    as_references(doc, [constraint])
    with removed_on_error(Load.create(doc)) as obj:
        obj.Constraint, obj.FollowsConstraint = constraint, True
        axis.Loads = [*axis.Loads, obj]
    return obj


def set_force(axis: DocumentObject, load: DocumentObject, force: UserValue) -> None:
    """Set a load's force from a vector in N, in world coordinates."""
    vector = into_carriage(axis).Rotation.multVec(App.Vector(*triple("The force", force)))
    load.Force = vector.Length * MILLINEWTONS
    if vector.Length:
        load.Direction = vector / vector.Length


def set_timing(load: DocumentObject, when: str, start: float, end: float, profile: str) -> None:
    """Set when a load acts, from `start` to `end` % of the stroke, and how it varies. Raises InputError if invalid."""
    when, profile = chosen("When", when, choices.WHENS), chosen("The profile", profile, choices.MEAN_LOAD_SHARE)
    nowhere = (0.0, 0.0, 0.0)
    Force("The load", nowhere, nowhere, when, finite("The start", start) / 100, finite("The end", end) / 100)
    load.When, load.Start, load.End, load.Profile = when, float(start), float(end), profile


def place(axis: DocumentObject, obj: DocumentObject, at: UserValue) -> None:
    """Put a mass or load at a world point, or on an (object, subname) that it then follows."""
    reference = None
    if isinstance(at, tuple) and len(at) == 2 and isinstance(at[1], str):
        (reference,) = as_references(axis.Document, [at])
        at = locate(scene_of(axis.Document), *reference)
    obj.Position = into_carriage(axis).multVec(App.Vector(*triple("The point", at)))
    obj.Reference = reference
    if hasattr(obj, "FollowsReference"):  # an older load that has lost its proxy lacks it
        obj.FollowsReference = reference is not None


def set_density_of_part(doc: Document, part: Instance, kg_per_m3: float) -> None:
    """Set the density of one part or body. For a solid in another document, it is set on the link to that solid."""
    bearer = [obj for obj in (part.host or part).path if obj.Document == doc][-1]
    pieces = [name for name in map(piece_name, bodies_of_marker(part) or [part]) if name]
    if not pieces:
        set_density(bearer, kg_per_m3)
        return
    density, name = repr(positive("The density", kg_per_m3)), PIECE_DENSITIES_PROPERTY
    if not hasattr(bearer, name) or bearer.getPropertyByName(name, 2)[0] != bearer:
        bearer.addProperty("App::PropertyMap", name, "Linear Bearing", "The densities of single bodies, in kg/m³")
    setattr(bearer, name, {**getattr(bearer, name), **dict.fromkeys(pieces, density)})


def set_missing_densities(axes: list[DocumentObject], kg_per_m3: float) -> None:
    """Give a density to every moving solid that has none, without asking for its shape to be rebuilt."""
    density = positive("The density", kg_per_m3)
    for axis in axes:
        result, scene = read_axis(axis).result, scene_of(axis.Document)
        unknown = [finding.key for finding in result.findings if finding.code == "unknown_density"]
        keys = dict.fromkeys(map(whole_key, (*unknown, *(mass.key for mass in estimated_masses(result)))))
        parts = [scene.by_key[key] for key in keys if key in scene.by_key]
        # A catalogue part of ours is not made of what the user's solids are.
        for part in [part.host or part for part in parts if part.host or part.kind not in BOUGHT_KINDS]:
            settled = [obj for obj in part.path if "Touched" not in obj.State]
            set_density_of_part(axis.Document, part, density)
            for obj in settled:
                obj.purgeTouched()


def set_density(obj: DocumentObject, kg_per_m3: float) -> None:
    """Set the density of a solid, a link or a container. This returns nothing.

    Args:
        obj: The object. A container's density applies to the parts inside it that have none of their own.
        kg_per_m3: The density, in kg/m3.

    Raises:
        InputError: If the density is not greater than zero, or if the object is an axis, a load, a label or a BOM.
    """
    density = positive("The density", kg_per_m3)
    if kinds.kind_of(require_object(obj)) in (kinds.AXIS, kinds.MASS, kinds.LOAD, kinds.LABEL, kinds.BOM):
        raise InputError(f"{obj.Label} has no solid to set a density on. Set it on a solid, a link or a container.")
    if kinds.kind_of(obj) == kinds.SHAFT:
        take_material(obj, next((part.host for part in scene_of(obj.Document).under(obj)), None))
        obj.Density = density
        return
    # A link answers for its target's properties. One of its own leaves the target as it is.
    if not hasattr(obj, DENSITY_PROPERTY) or obj.getPropertyByName(DENSITY_PROPERTY, 2)[0] != obj:
        obj.addProperty("App::PropertyFloat", DENSITY_PROPERTY, "Linear Bearing", "The density in kg/m³")
    setattr(obj, DENSITY_PROPERTY, density)
