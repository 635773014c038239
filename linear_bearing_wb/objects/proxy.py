"""What all of the workbench's document objects share: a kind, a format version, and no state but their properties."""

from __future__ import annotations

from contextlib import contextmanager
from typing import ClassVar, Iterator

import FreeCAD as App

from ..errors import InputError
from ..freecad_types import Document, DocumentObject, Placement, Shape, UserValue
from ..kinds import FORMAT_VERSION, KIND_PROPERTY
from ..scene.members import require_document
from ..startup import load_objects
from .base.attachment import follow, restore_support
from .base.face_references import set_numbered_shape
from .base.properties import HIDDEN, Property, add_missing, output
from .window import attach_view


def identity_properties(kind: str) -> tuple[Property, ...]:
    """Return the two hidden properties of all the workbench's objects: their kind and their format version."""
    return (
        output(
            KIND_PROPERTY, "String", "Base", "Which of the Linear Bearing workbench's objects this is", kind, HIDDEN
        ),
        output("FormatVersion", "Integer", "Base", "The version of this object's properties", FORMAT_VERSION, HIDDEN),
    )


class Proxy:
    """This is the base class of the workbench's document objects. It keeps all its state in their properties."""

    TYPE_ID: ClassVar[str] = "App::FeaturePython"
    KIND: ClassVar[str]
    PROPERTIES: ClassVar[tuple[Property, ...]] = ()

    @classmethod
    def create(cls, doc: Document, name: str | None = None) -> DocumentObject:
        """Add a new object of this class to the document, and return it."""
        obj = require_document(doc).addObject(cls.TYPE_ID, name or cls.KIND)
        cls.install(obj)
        return obj

    @classmethod
    def install(cls, obj: DocumentObject) -> None:
        """Give a new object, or one that lost its proxy, this class's behaviour. Existing values stay."""
        proxy = cls()
        proxy.prepare(obj)
        obj.Proxy = proxy
        attach_view(obj)

    def prepare(self, obj: DocumentObject) -> None:
        """Add the properties that an object lacks, which is all that an earlier format needs to become today's."""
        add_missing(obj, (*identity_properties(self.KIND), *self.PROPERTIES))
        if obj.FormatVersion < FORMAT_VERSION:
            obj.FormatVersion = FORMAT_VERSION
        load_objects()

    def onDocumentRestored(self, obj: DocumentObject) -> None:
        """Add the missing properties and the view provider when FreeCAD has opened the document."""
        self.prepare(obj)
        attach_view(obj)

    def dumps(self) -> None:
        """Return nothing for FreeCAD to save, since all state is in the properties."""
        return

    def loads(self, state: UserValue) -> None:
        """Ignore the saved state, since all state is in the properties."""
        return

    # FreeCAD 0.20 and 0.21 call these instead.
    __getstate__ = dumps
    __setstate__ = loads


class PlacedSolid(Proxy):
    """This is the base class of solids that can be attached to other geometry, and then follow it."""

    TYPE_ID = "Part::FeaturePython"

    def prepare(self, obj: DocumentObject) -> None:
        """Add the missing properties, and restore an attachment that FreeCAD has dropped."""
        super().prepare(obj)
        restore_support(obj)

    def execute(self, obj: DocumentObject) -> None:
        """Move the solid to what it is attached to, and build it again."""
        follow(obj)
        self.rebuild(obj)

    def rebuild(self, obj: DocumentObject) -> None:
        """Build the solid from the object's properties. Each subclass implements this."""
        raise NotImplementedError

    @staticmethod
    def set_shape(obj: DocumentObject, shape: Shape) -> None:
        """Give the object a new shape, and keep its placement."""
        # Outside a recompute, FreeCAD would take the object's placement from the shape.
        shape.Placement = obj.Placement
        set_numbered_shape(obj, shape)


@contextmanager
def removed_on_error(obj: DocumentObject) -> Iterator[DocumentObject]:
    """Delete the object if the `with` block raises an error, so that no half-made object is left."""
    try:
        yield obj
    except Exception:
        obj.Document.removeObject(obj.Name)
        raise


def finish(obj: DocumentObject, placement: Placement) -> DocumentObject:
    """Place and build a new solid, so that it is whole without a recompute."""
    if placement is not None:
        if not isinstance(placement, App.Placement):
            raise InputError(f"A placement must be a FreeCAD.Placement, not {placement!r}.")
        if not abs(sum(placement.Base) + sum(placement.Rotation.Q)) < float("inf"):
            raise InputError(f"A placement must hold finite numbers, not {placement!r}.")
        obj.Placement = placement
    obj.Proxy.rebuild(obj)
    return obj
