"""Open a FreeCAD document, or a STEP, IGES or BREP file, without ever writing to it."""

from __future__ import annotations

import io
import itertools
import os
import shutil
import tempfile
import zipfile
import zlib
from pathlib import Path
from typing import Iterable
from xml.etree import ElementTree

import FreeCAD as App
import Part as Shapes

from ..errors import InputError
from ..freecad_types import Document, Shape
from ..startup import add_bundled_workbenches
from .exchange_files import BREP, IGES, STEP, unpacked, whole_format, with_standard_names
from .scene import scene_of
from .unloaded import require_whole

_SEWING_TOLERANCE = 1e-3  # mm


def open_document(name: str) -> Document:
    """Open or import the file, and return its document. Raises InputError if it is unreadable or incomplete."""
    path = Path(name).absolute()
    try:
        content = path.read_bytes()
    except OSError as error:
        raise InputError(f"{name} cannot be read: {error.strerror}.") from None
    except ValueError:
        raise InputError(f"{name!r} is not a valid file name in this locale.") from None
    add_bundled_workbenches()
    if content.startswith(b"PK") and b"Document.xml" in content:
        _require_whole(content, name)
        doc = _open_saved(path, name)
        require_whole(doc)
        return doc
    return _import(unpacked(content, name), name)


def _require_whole(content: bytes, name: str) -> None:
    """Raise InputError if a FreeCAD document's file is damaged.

    FreeCAD opens what it can of a damaged file, and the rest of the machine would be missing without a word.
    """
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            damaged = archive.testzip()
            if damaged is None:
                with archive.open("Document.xml") as document:
                    ElementTree.parse(document)
    except KeyError:
        raise InputError(f"{name} is an archive, but not a FreeCAD document.") from None
    except (zipfile.BadZipFile, zlib.error, EOFError, ElementTree.ParseError, NotImplementedError, RuntimeError):
        damaged = name
    if damaged is not None:
        raise InputError(f"{name} is truncated or damaged. Try its backup (.FCBak or .FCStd1).")


def _open_saved(path: Path, name: str) -> Document:
    try:
        try:
            return App.openDocument(os.fsencode(path).decode())
        except (UnicodeError, OSError):
            if str(path).isascii():
                raise
        # FreeCAD takes only UTF-8 names, and in some locales only ASCII.
        with tempfile.TemporaryDirectory() as folder:
            return App.openDocument(_stand_in(path, Path(folder)))
    except (OSError, RuntimeError) as error:
        raise InputError(f"FreeCAD cannot open {name}: {error}") from None


def _stand_in(path: Path, folder: Path) -> str:
    """Copy the file under an ASCII name, next to links to the other files of its folder. Return the copy's path."""
    copy = folder / (path.name if path.name.isascii() else "model.FCStd")
    shutil.copyfile(path, copy)
    for neighbour in path.parent.iterdir() if os.name == "posix" else ():
        if neighbour.name != copy.name:
            (folder / neighbour.name).symlink_to(neighbour)
    return str(copy)


def _import(content: bytes, name: str) -> Document:
    """Import a STEP, IGES or BREP file into a new document, with one object for each solid.

    FreeCAD tells the format by the file's name, so it gets a copy under the right one.
    """
    import Import

    kind = whole_format(content, name)
    if kind == STEP:
        content, guess = with_standard_names(content, name)
        if guess:
            App.Console.PrintWarning(f"{guess.encode(errors='replace').decode()}\n")
    imported = App.newDocument()
    try:
        with tempfile.TemporaryDirectory() as folder:
            copy = Path(folder, f"Model.{kind}")
            copy.write_bytes(content)
            if kind in (BREP, IGES):
                shape = Shapes.read(str(copy))
                doc = _one_object_for_each_solid(
                    ("Solid", each) for each in (_sewn(shape) if kind == IGES else [shape])
                )
            else:
                Import.insert(str(copy), imported.Name, merge=False)  # merging an assembly crashes FreeCAD 0.20
                roots = set(imported.RootObjects)  # 0.20 leaves the originals of repeated parts outside the assembly
                placed = (part for part in scene_of(imported).instances if part.root in roots)
                doc = _one_object_for_each_solid((part.name, part.world_shape()) for part in placed)
    except (OSError, RuntimeError, Shapes.OCCError) as error:
        raise InputError(f"FreeCAD cannot read {name} as {kind.upper()}: {error}") from None
    finally:
        App.closeDocument(imported.Name)
    doc.Label = Path(name).stem.encode(errors="replace").decode()
    return doc


def _sewn(shape: Shape) -> list[Shape]:
    """Return the shape's loose faces sewn into solids.

    IGES mostly holds loose faces, grouped by part. Parts that touch must not be sewn to each other.
    """
    if shape.isNull() or shape.ShapeType != "Compound":
        return [shape]
    children = shape.childShapes()
    bodies = [body for child in children if child.ShapeType != "Face" for body in _sewn(child)]
    faces = [child for child in children if child.ShapeType == "Face"]
    if faces:
        for face in faces:
            face.fixTolerance(_SEWING_TOLERANCE)
        sewn = Shapes.makeShell(faces)
        is_closed = sum(len(shell.Faces) for shell in sewn.Shells if shell.isClosed()) == len(faces)
        solids = map(Shapes.Solid, sewn.Shells)
        bodies += [solid.reversed() if solid.Volume < 0 else solid for solid in solids] if is_closed else [sewn]
    return bodies


def _one_object_for_each_solid(shapes: Iterable[tuple[str, Shape]]) -> Document:
    doc = App.newDocument()
    numbers = itertools.count(1)  # FreeCAD would search the whole document for a free name
    for name, shape in shapes:
        solids = shape.Solids
        is_all_solids = sum(solid.countElement("Face") for solid in solids) == shape.countElement("Face")
        for number, piece in enumerate(solids if is_all_solids else [shape]):
            obj = doc.addObject("Part::Feature", f"Solid{next(numbers)}")
            obj.Shape, obj.Label = piece, f"{name} #{number + 1}" if number else name
            obj.purgeTouched()
    return doc
