"""Open a FreeCAD document or a STEP file, without ever writing to it."""

from __future__ import annotations

import itertools
import zipfile
import zlib
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import FreeCAD as App
import Part as Shapes

from ..errors import InputError
from ..startup import add_bundled_workbenches
from .scene import scene_of


def open_document(name: str) -> Any:
    path = Path(name).absolute()
    try:
        with path.open("rb") as file:
            head = file.read(1024)
    except OSError as error:
        raise InputError(f"{name} cannot be read: {error.strerror}.") from None
    add_bundled_workbenches()
    if b"ISO-10303-21" in head:
        return _open_step(path, name)
    if not head.startswith(b"PK"):
        raise InputError(f"{name} is {'neither a FreeCAD document nor a STEP file' if head else 'empty'}.")
    _require_whole(path, name)
    try:
        return App.openDocument(str(path))
    except (OSError, RuntimeError) as error:
        raise InputError(f"FreeCAD cannot open {name}: {error}") from None


def _require_whole(path: Path, name: str) -> None:
    """FreeCAD opens what it can of a damaged file, and the rest of the machine would be missing without a word."""
    try:
        with zipfile.ZipFile(path) as archive:
            damaged = archive.testzip()
            if damaged is None:
                with archive.open("Document.xml") as content:
                    ElementTree.parse(content)
    except KeyError:
        raise InputError(f"{name} is an archive, but not a FreeCAD document.") from None
    except (zipfile.BadZipFile, zlib.error, EOFError, ElementTree.ParseError, NotImplementedError, RuntimeError):
        damaged = name
    if damaged is not None:
        raise InputError(f"{name} is truncated or damaged. Try its backup (.FCBak or .FCStd1).")


def _open_step(path: Path, name: str) -> Any:
    import Import

    content = path.read_bytes()
    if b"END-ISO-10303-21" not in content[-4096:]:
        raise InputError(f"{name} is truncated: it lacks a STEP file's last line. Export it again.")
    imported = App.newDocument()
    try:
        Import.insert(str(path), imported.Name, merge=False)  # merging an assembly crashes FreeCAD 0.20
        return _one_object_for_each_solid(imported)
    except (OSError, RuntimeError, Shapes.OCCError) as error:
        raise InputError(f"FreeCAD cannot read {name} as STEP: {error}") from None
    finally:
        App.closeDocument(imported.Name)


def _one_object_for_each_solid(imported: Any) -> Any:
    """A machine exported as one compound has a carriage only once its solids can be listed apart."""
    doc = App.newDocument()
    numbers = itertools.count(1)  # FreeCAD would search the whole document for a free name
    for instance in scene_of(imported).instances:
        shape = instance.world_shape()
        solids = shape.Solids
        is_all_solids = sum(solid.countElement("Face") for solid in solids) == shape.countElement("Face")
        for number, piece in enumerate(solids if is_all_solids else [shape]):
            obj = doc.addObject("Part::Feature", f"Solid{next(numbers)}")
            obj.Shape, obj.Label = piece, f"{instance.name} #{number + 1}" if number else instance.name
            obj.purgeTouched()
    return doc
