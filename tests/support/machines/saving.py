"""The ways in which a machine reaches us."""

import itertools
import random
from typing import NamedTuple

import FreeCAD as App
import Part

from linear_bearing_wb.scene.loading import open_document

from ..drawn import V, X
from .layouts import LAYOUTS

Y_UP = App.Rotation(X, -90)


class Saved(NamedTuple):
    doc: object
    pose: object  # from the machine as it was made to the document
    form: str


def save(made, folder, form=None):
    """Put the machine into a new document. A STEP file goes through `folder`."""
    form = form or list(FORMS)[made.seed // len(LAYOUTS) % len(FORMS)]
    chance = random.Random(made.seed + 1)
    turn = App.Rotation()
    if form == "turned":
        yaw = App.Rotation(V(0, 0, 1), chance.choice((90, 180, chance.uniform(0, 360))))
        turn = chance.choice((Y_UP, App.Rotation())).multiply(yaw)
    elif form == "STEP" and chance.random() < 0.4:
        turn = Y_UP
    pose = App.Placement(V(*(chance.uniform(-300, 300) for _ in range(3))), turn)
    doc = App.newDocument()
    FORMS[form](doc, made, pose, chance)
    doc.recompute()
    if form == "STEP":
        import Import

        path = str(folder / f"machine-{made.seed}.step")
        Import.export(doc.Objects, path)
        App.closeDocument(doc.Name)
        doc = open_document(path)
    return Saved(doc, pose, form)


_numbers = itertools.count()  # FreeCAD is slow to find a free name or label


def _new(doc, made, piece, kind="Part::Feature"):
    number = next(_numbers)
    obj = doc.addObject(kind, f"Object{number}")
    obj.Label = f"{'Solid' if made.has('no names') and not piece.is_name_needed else piece.name} ({number})"
    obj.Visibility = piece.visible
    return obj


def _posed(piece, pose):
    shape = piece.world_shape()
    shape.Placement = pose.multiply(shape.Placement)
    return shape


def _baked(piece, pose):
    """The place is in the geometry itself."""
    shape = piece.shape.copy()
    shape.transformShape(pose.multiply(piece.placement).toMatrix(), True)
    return shape


def _flat(doc, made, pose, _):
    for piece in made.pieces:
        _new(doc, made, piece).Shape = _posed(piece, pose)


def _turned(doc, made, pose, _):
    for piece in made.pieces:
        _new(doc, made, piece).Shape = _baked(piece, pose)


def _exported(doc, made, pose, _):
    for piece in made.pieces:
        if piece.link is not None:
            obj = _new(doc, made, piece)
            obj.Shape, obj.Visibility = _baked(piece, pose), True


def _groups(made):
    names = dict.fromkeys(piece.group for piece in made.pieces)
    return {name: [piece for piece in made.pieces if piece.group == name] for name in names}


def _nested(doc, made, pose, chance):
    top = doc.addObject("App::Part", "Machine")
    top.Placement = pose
    for name, pieces in _groups(made).items():
        container = doc.addObject("App::Part", f"Unit_{name}")
        container.Placement = App.Placement(
            V(chance.uniform(-99, 99), 5, 40), App.Rotation(chance.uniform(0, 99), 30, 0)
        )
        objects = [_new(doc, made, piece) for piece in pieces]
        for obj, piece in zip(objects, pieces):
            obj.Shape = _posed(piece, container.Placement.inverse())
        container.addObjects(objects)
        top.addObject(container)


def _linked(doc, made, pose, _):
    """The originals lie hidden at the origin."""
    originals = {}
    for piece in made.pieces:
        if id(piece.shape) not in originals:
            original = originals[id(piece.shape)] = _new(doc, made, piece)
            original.Shape, original.Visibility = piece.shape, False
        link = _new(doc, made, piece, "App::Link")
        link.LinkedObject = originals[id(piece.shape)]
        link.Placement = pose.multiply(piece.placement).multiply(piece.shape.Placement)


def _fused(doc, made, pose, chance):
    """Each sub-assembly is one object, with its carriage and its supports."""
    for name, pieces in _groups(made).items():
        apart = [piece for piece in pieces if piece.link is None or piece.is_name_needed]
        for piece in apart:
            _new(doc, made, piece).Shape = _posed(piece, pose)
        solids = [_baked(piece, pose) for piece in pieces if piece not in apart]
        shells = Part.Compound([shell for solid in solids for shell in solid.Shells])
        way = chance.choice(("solids", "shells", "one solid"))
        obj = doc.addObject("Part::Feature", f"Unit_{name}")
        obj.Shape = Part.Compound(solids) if way == "solids" else shells if way == "shells" else Part.Solid(shells)


FORMS = {"flat": _flat, "nested": _nested, "fused": _fused, "linked": _linked, "turned": _turned, "STEP": _exported}
