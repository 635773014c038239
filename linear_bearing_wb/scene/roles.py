"""What one document object is to another: its container, its consumer or its copy."""

from __future__ import annotations

import enum
from typing import Iterator

import FreeCAD as App

from .. import kinds
from ..freecad_types import DocumentObject, UserValue
from .scripted import contents_of, is_constraint_reference, is_scripted_container, is_scripted_link

BOUGHT_KINDS = (kinds.BUSHING, kinds.SHAFT, kinds.SUPPORT)
PART_KINDS = (*BOUGHT_KINDS, kinds.HOUSING)

# The properties through which Part, Draft, BIM and OpenSCAD features take the shapes that they replace.
_INPUTS = ("Base", "Tool", "Tools", "Shapes", "Objects", "Source", "Sources", "Sections", "Additions", "Subtractions")
_NOT_PARTS = ("Part::Part2DObject", "Part::Datum", "PartDesign::ShapeBinder", "PartDesign::SubShapeBinder")


class Form(enum.Enum):
    """This says how an object contributes to the machine."""

    NOTHING = enum.auto()
    SHAPE = enum.auto()
    MESH = enum.auto()
    MARKER = enum.auto()  # an adopted part
    BODY = enum.auto()
    FOLDER = enum.auto()
    FRAME = enum.auto()  # App::Part, Assembly
    LINK = enum.auto()
    LINK_GROUP = enum.auto()  # App::LinkGroup, or a container that an addon defines
    LINK_ARRAY = enum.auto()  # Draft's
    ARRAY = enum.auto()
    CLONE = enum.auto()
    MIRROR = enum.auto()
    COMPOUND = enum.auto()


class Role(enum.Enum):
    """This says what an object does with another object that it refers to."""

    FRAMES = enum.auto()
    FILES = enum.auto()  # a plain group
    OWNS = enum.auto()  # the other appears through this object only
    CONSUMES = enum.auto()
    COPIES = enum.auto()


def form_of(obj: DocumentObject) -> Form:
    """Return how an object contributes to the machine."""
    if obj.isDerivedFrom("Part::Feature"):
        return _form_of_feature(obj)
    if obj.isDerivedFrom("App::LinkGroup"):
        return Form.LINK_GROUP
    if obj.hasExtension("App::LinkBaseExtension"):
        is_freecads = obj.isDerivedFrom("App::Link") or obj.isDerivedFrom("App::LinkElement")
        return Form.LINK if is_freecads else _form_of_scripted(obj, Form.NOTHING)
    if obj.hasExtension("App::GeoFeatureGroupExtension"):
        return Form.FRAME
    if obj.hasExtension("App::GroupExtension"):
        return Form.FOLDER
    if obj.isDerivedFrom("Mesh::Feature"):
        return Form.MESH
    if kinds.kind_of(obj) is None and obj.TypeId.endswith("Python"):
        return _form_of_scripted(obj, Form.NOTHING)
    return Form.MARKER if _is_marker(obj) else Form.NOTHING


def _form_of_scripted(obj: DocumentObject, otherwise: Form) -> Form:
    if is_scripted_link(obj):
        return Form.NOTHING if is_constraint_reference(obj) else Form.LINK
    return Form.LINK_GROUP if is_scripted_container(obj) else otherwise


def _form_of_feature(obj: DocumentObject) -> Form:
    if kinds.kind_of(obj) is not None:
        return Form.MARKER if _is_marker(obj) else Form.SHAPE
    if obj.isDerivedFrom("Part::BodyBase"):
        return Form.BODY
    if obj.isDerivedFrom("Part::Compound"):
        return Form.COMPOUND
    if obj.isDerivedFrom("Part::Mirroring"):
        return Form.MIRROR
    if any(obj.isDerivedFrom(name) for name in _NOT_PARTS):
        return Form.NOTHING
    return _form_of_scripted_feature(obj) if obj.TypeId.endswith("Python") else Form.SHAPE


def _form_of_scripted_feature(obj: DocumentObject) -> Form:
    """Judge a scripted shape by its properties, since it has no proxy where its workbench is not installed."""
    names = set(obj.PropertiesList)
    if names & {"PathResource", "StockType", "BitShape"}:  # CAM's working copies, stock and cutters
        return Form.NOTHING
    if {"Length", "Width"} <= names and not obj.Shape.isNull() and obj.Shape.ShapeType == "Face":
        return Form.NOTHING  # a work plane of Assembly3
    if "Base" in names and names & {"ArrayType", "PathObject", "PointObject", "PointList"}:
        return Form.LINK_ARRAY if obj.hasExtension("App::LinkBaseExtension") else Form.ARRAY
    if {"Objects", "Scale"} <= names:
        return Form.CLONE
    return Form.FOLDER if obj.hasExtension("App::GroupExtension") else _form_of_scripted(obj, Form.SHAPE)


def _is_marker(obj: DocumentObject) -> bool:
    is_kind = kinds.kind_of(obj) in (*BOUGHT_KINDS, kinds.REPLACED)
    return is_kind and hasattr(obj, "Source") and hasattr(obj, "SourcePlacement")


def linked_objects(value: UserValue) -> Iterator[DocumentObject]:
    """Yield the document objects in the value of any kind of link property."""
    if isinstance(value, App.DocumentObject):
        yield value
    elif isinstance(value, (list, tuple)):
        for item in value:
            yield from linked_objects(item)


def references(value: UserValue) -> list[tuple[DocumentObject, str]]:
    """Return the value of any kind of link property as (object, subname) pairs."""
    if isinstance(value, App.DocumentObject):
        return [(value, "")]
    if isinstance(value, list):
        return [pair for item in value for pair in references(item)]
    if not value or value[0] is None:
        return []
    obj, subnames = value
    return [(obj, subname) for subname in ([subnames] if isinstance(subnames, str) else subnames or [""])]


def roles_of(obj: DocumentObject) -> dict[DocumentObject, Role]:
    """Return the role that `obj` plays for each object that it contains, consumes or copies."""
    try:
        return _roles_of(obj, form_of(obj))
    except Exception:  # an addon's object may raise anything; the tree meets the same error, and names the object
        return {}


def _roles_of(obj: DocumentObject, form: Form) -> dict[DocumentObject, Role]:
    if form is Form.LINK_GROUP:
        return {member.obj: Role.OWNS for member in contents_of(obj)}
    roles = {
        other: role for name, role in _role_properties(obj, form) for other in linked_objects(getattr(obj, name, None))
    }
    if form is Form.LINK and not hasattr(obj, "LinkedObject"):  # an addon keeps the target under another name
        roles[obj.getLinkedObject(False)] = Role.COPIES
    target = getattr(obj, "LinkedObject", None) if roles else None
    if isinstance(target, tuple):  # a link to something inside a container copies that, not the container
        roles.pop(target[0], None)
        inner = target[0].getSubObject(references(target)[0][1], retType=1)
        if inner is not None:
            roles[inner] = Role.COPIES
    return roles


def _role_properties(obj: DocumentObject, form: Form) -> list[tuple[str, Role]]:
    if form is Form.SHAPE:
        return _roles_of_shape(obj)
    if form is Form.LINK:
        is_array = not obj.isDerivedFrom("App::LinkElement")
        return [("LinkedObject", Role.COPIES), *([("ElementList", Role.OWNS)] if is_array else [])]
    return {
        Form.BODY: [("Group", Role.OWNS), ("BaseFeature", Role.CONSUMES)],
        Form.MESH: [(name, Role.CONSUMES) for name in ("Source", "Source1", "Source2")],  # of a Boolean or a repair
        Form.FOLDER: [("Group", Role.FILES)],
        Form.FRAME: [("Group", Role.FRAMES), ("LinkedObject", Role.COPIES)],  # a sub-assembly copies its source
        Form.LINK_ARRAY: [("Base", Role.OWNS), ("ElementList", Role.OWNS)],
        Form.ARRAY: [("Base", Role.OWNS)],
        Form.CLONE: [("Objects", Role.COPIES)],
        Form.COMPOUND: [("Links", Role.OWNS)],
    }.get(form, [])


def _roles_of_shape(obj: DocumentObject) -> list[tuple[str, Role]]:
    if not obj.OutList:
        return []
    kind = kinds.kind_of(obj)
    if kind is not None:
        return [("Base", Role.CONSUMES)] if kind in (kinds.POCKET, kinds.BUSHING) else []
    if obj.isDerivedFrom("PartDesign::FeatureBase"):
        return [("BaseFeature", Role.COPIES)]
    if obj.isDerivedFrom("PartDesign::Feature"):
        return [("Group", Role.CONSUMES)]  # the tool bodies of a Boolean
    names = list(_INPUTS)
    if obj.hasExtension("App::LinkBaseExtension"):
        names.append("Group")  # an Assembly3 assembly that fuses or cuts its parts
    if obj.isDerivedFrom("Part::Thickness"):
        names.append("Faces")
    if not hasattr(obj, "diameter") and not hasattr(obj, "Diameter"):
        names.append("baseObject")  # a sheet metal step replaces it; a fastener only sits on it
    return [(name, Role.CONSUMES) for name in names]


class Relations:
    """This cache keeps the roles between objects until `forget` is called for a changed object."""

    def __init__(self) -> None:
        self._roles: dict[DocumentObject, dict[DocumentObject, Role]] = {}
        self._claims: dict[DocumentObject, dict[Role, dict[DocumentObject, None]]] = {}

    def claims(self, obj: DocumentObject) -> dict[Role, dict[DocumentObject, None]]:
        """Return, by role, the objects of its own document that contain, consume or copy `obj`."""
        if obj not in self._claims:
            claims: dict[Role, dict[DocumentObject, None]] = {}
            for user in obj.InList:
                if user.Document is obj.Document:
                    if user not in self._roles:
                        self._roles[user] = roles_of(user)
                    if obj in self._roles[user]:
                        claims.setdefault(self._roles[user][obj], {})[user] = None
            self._claims[obj] = claims
        return self._claims[obj]

    def forget(self, obj: DocumentObject, *, deleted: bool) -> list[DocumentObject]:
        """Take in a change to `obj`, and return the objects for which its role has changed."""
        old = self._roles.pop(obj, {})
        new: dict[DocumentObject, Role] = {}
        if deleted:
            self._claims.pop(obj, None)
        else:
            new = self._roles[obj] = roles_of(obj)
        affected = [other for other in {**old, **new} if old.get(other) is not new.get(other)]
        for other in affected:
            self._claims.pop(other, None)
        return affected

    def stands_in(self, obj: DocumentObject, container: Role | None) -> bool:
        """Say whether `obj` appears directly in a container that plays this role, or with None at the top level."""
        claims = self.claims(obj)
        if Role.OWNS in claims:
            return False
        # A bought part that served as a cutting tool is still there; whether it counts is judged from its use.
        if Role.CONSUMES in claims and not _is_bought(obj):
            return False
        if Role.FILES in claims:  # an App::Part also lists the contents of its groups
            return container is Role.FILES
        return container is not None or Role.FRAMES not in claims


def _is_bought(obj: DocumentObject) -> bool:
    return kinds.kind_of(obj.getLinkedObject(True)) in BOUGHT_KINDS
