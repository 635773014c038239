"""What lies directly inside a container, link, array or copy, and where."""

from __future__ import annotations

from typing import NamedTuple

import FreeCAD as App

from .. import kinds
from ..freecad_types import DocumentObject, Matrix, UserValue, Vector
from .instances import split_rigid
from .roles import PART_KINDS, Form, Relations, Role, form_of, linked_objects, references
from .scripted import contents_of


class Branch(NamedTuple):
    """This is one object directly inside a container, link, array or copy, with its position there."""

    obj: DocumentObject
    step: str  # its part of a subname; empty from a link to its target
    matrix: Matrix  # its frame in its parent's; None where that is its own Placement
    is_copy: bool = False
    element: int | None = None  # its index in an array


class MissingTarget(Exception):
    """This error is raised when the target of a link is missing."""


def own_matrix(obj: DocumentObject) -> Matrix:
    """Return the object's own placement as a matrix, or the identity if it has none."""
    placement = getattr(obj, "Placement", None)
    if isinstance(placement, App.Placement) and form_of(obj) is not Form.FOLDER:
        return placement.toMatrix()
    return App.Matrix()


def branches_of(obj: DocumentObject, form: Form, relations: Relations) -> list[Branch] | None:
    """Return what `obj` is made of, or None if it is to be taken as one shape."""
    if form in (Form.FOLDER, Form.FRAME):
        role = Role.FILES if form is Form.FOLDER else Role.FRAMES
        if obj.isDerivedFrom("Assembly::AssemblyLink") and obj.LinkedObject is None:
            raise MissingTarget
        return _members([child for child in obj.Group if relations.stands_in(child, role)])
    if form is Form.LINK_GROUP:
        return [Branch(*member) for member in contents_of(obj)]
    if form is Form.COMPOUND:
        return _members(obj.Links) or None
    if form is Form.LINK:
        return _link(obj)
    if form is Form.LINK_ARRAY and (not getattr(obj, "Fuse", False) or our_part_in(obj) is not None):
        return _elements(obj, obj.Base)
    if form in (Form.ARRAY, Form.CLONE, Form.MIRROR) and our_part_in(obj) is not None:
        return {Form.ARRAY: _plain_array, Form.CLONE: _clone, Form.MIRROR: _mirror}[form](obj)
    return None


def _members(objects: list[DocumentObject]) -> list[Branch]:
    return [Branch(child, f"{child.Name}.", None) for child in dict.fromkeys(objects) if child is not None]


def _scaling(factors: Vector) -> Matrix:
    matrix = App.Matrix()
    matrix.scale(factors)
    return matrix


def _link(link: DocumentObject) -> list[Branch]:
    value = getattr(link, "LinkedObject", None)
    if not link.isDerivedFrom("App::LinkElement") and getattr(link, "ElementCount", None):
        return _elements(link, value)
    if value is None and link.getLinkedObject(False) is not link:  # an addon keeps the target under another name
        target, matrix = link.getLinkedObject(False, App.Matrix(), False)
        return [Branch(target, "", matrix, is_copy=True)]
    target, matrix = _target(link, value)
    return [Branch(target, "", _scale_of(link).multiply(matrix), is_copy=True)]


def _scale_of(link: DocumentObject) -> Matrix:
    """Return the link's scale as a matrix.

    A scripted link has only those of a link's properties that its addon has given it.
    """
    scale = getattr(link, "Scale", 1.0)
    uniform = App.Vector(scale, scale, scale) if isinstance(scale, float) else scale
    return _scaling(getattr(link, "ScaleVector", uniform))


def _target(link: DocumentObject, value: UserValue) -> tuple[DocumentObject, Matrix]:
    """Return a link's target, and the target's frame in the link's."""
    keeps_placement = getattr(link, "LinkTransform", False)
    for obj, subname in references(value):
        if not subname:
            return obj, own_matrix(obj) if keeps_placement else App.Matrix()
        found = obj.getSubObject(subname, retType=2, matrix=App.Matrix(), transform=keeps_placement)
        if found and found[0] is not None:
            return found[0], found[1]
    raise MissingTarget


def _elements(array: DocumentObject, value: UserValue) -> list[Branch]:
    target, matrix = _target(array, value)
    scale = _scale_of(array)
    elements = getattr(array, "ElementList", [])
    if elements:
        return [Branch(each, f"{i}.", scale.multiply(own_matrix(each)), element=i) for i, each in enumerate(elements)]
    scales = getattr(array, "ScaleList", [])
    placements = getattr(array, "PlacementList", [])
    count = len(placements) if array.isDerivedFrom("Part::Feature") else array.ElementCount
    branches = []
    for i, placement in enumerate((placements + [App.Placement()] * count)[:count]):  # the list may fall short
        frame = scale.multiply(placement.toMatrix())
        if i < len(scales):
            frame = frame.multiply(_scaling(scales[i]))
        branches.append(Branch(target, f"{i}.", frame.multiply(matrix), is_copy=True, element=i))
    return branches


def _plain_array(array: DocumentObject) -> list[Branch] | None:
    """Return the copies in a Draft array that does not use links, or None if they are fused.

    A plain array keeps no list of placements, but each shape in its compound has one.
    """
    if getattr(array, "Fuse", False) or array.Shape.isNull() or array.Shape.ShapeType != "Compound":
        return None
    copies = array.Shape.childShapes(True, False)
    frame = _frame_in_copy(array.Base)
    return [Branch(array.Base, f"{i}.", copy.Placement.toMatrix() * frame, True, i) for i, copy in enumerate(copies)]


def _frame_in_copy(original: DocumentObject) -> Matrix:
    """Return the coordinate system of the original inside a Draft copy of it.

    Draft strips a shape of its whole placement. That of a link with LinkTransform includes its target's.
    """
    if form_of(original) is not Form.LINK:
        return App.Matrix()
    _, matrix = original.getLinkedObject(True, App.Matrix(), True)
    return split_rigid(matrix)[0].inverse().toMatrix().multiply(own_matrix(original))


def _clone(clone: DocumentObject) -> list[Branch]:
    scale = _scaling(clone.Scale)
    originals = clone.Objects
    if len(originals) == 1 and not getattr(clone, "ForceCompound", False):
        return [Branch(originals[0], "", scale.multiply(_frame_in_copy(originals[0])), is_copy=True)]
    return [Branch(each, f"{each.Name}.", scale.multiply(own_matrix(each)), is_copy=True) for each in originals]


def _mirror(mirror: DocumentObject) -> list[Branch]:
    normal = App.Vector(mirror.Normal).normalize()
    shift = 2 * normal.dot(mirror.Base)
    rows = [[(i == j) - 2 * normal[i] * normal[j] for j in range(3)] + [shift * normal[i]] for i in range(3)]
    reflection = App.Matrix(*rows[0], *rows[1], *rows[2], 0, 0, 0, 1)
    return [Branch(mirror.Source, "", reflection.multiply(own_matrix(mirror.Source)), is_copy=True)]


_CONTENTS = {
    Form.FOLDER: "Group",
    Form.FRAME: "Group",
    Form.LINK: "LinkedObject",
    Form.LINK_ARRAY: "Base",
    Form.ARRAY: "Base",
    Form.CLONE: "Objects",
    Form.MIRROR: "Source",
    Form.COMPOUND: "Links",
}


def our_part_in(obj: DocumentObject) -> DocumentObject | None:
    """Return one of the workbench's parts that `obj` contains or copies, at any depth, or None."""
    seen, pending = {obj}, [obj]
    while pending:
        current = pending.pop()
        if kinds.kind_of(current) in PART_KINDS:
            return current
        inside = _directly_inside(current) - seen
        seen |= inside
        pending.extend(inside)
    return None


def _directly_inside(obj: DocumentObject) -> set[DocumentObject]:
    form = form_of(obj)
    if form is Form.LINK_GROUP:
        return {member.obj for member in contents_of(obj)}
    return set(linked_objects(getattr(obj, _CONTENTS.get(form, ""), None)))
