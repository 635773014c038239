"""Arranges all of a document's labels together, for the view that they remember or for a new one."""

from __future__ import annotations

import itertools
from typing import Sequence

import FreeCAD as App
import numpy as np

from ...calc.arrays import Array
from ...calc.findings import FAIL, PASS
from ...freecad_types import Document, DocumentObject
from ...report.labels.full import AXIS_TARGET
from ...report.labels.layout import MANY, Tag, lay_out, misplaced
from ...report.labels.projection import View, covered_cells
from ...scene.scene import scene_of
from ..base.properties import assign
from ..window import text_size

MOST_OF_THE_WINDOW = 0.2  # that the labels of several axes may take up before the passing ones are shortened
LARGEST_PARTS = 200  # that labels keep off
FRAME = 10  # pixels


def arrange(
    labels: list[DocumentObject], view: View | None = None, *, dragged_too: bool = False, brief: bool | None = None
) -> None:
    """Lay the labels out afresh. Without a view, they are laid out for the whole machine, seen as it last was.

    `brief` labels say little, and those of parts with nothing amiss are hidden. None keeps them as they are.
    """
    if not labels:
        return
    boxes = boxes_of(labels[0].Document)
    if view is None:
        points = [tuple(label.BasePosition) for label in labels]
        view = _last_view(labels).fitted(np.concatenate([boxes.reshape(-1, 3), points]))
    _set_brief(labels, any(map(_is_brief, labels)) if brief is None else brief)
    shown = _by_importance(labels)
    is_short = _is_crowded(shown, view)
    for label in labels:
        assign(label, ArrangedFor=view.as_numbers(), Shortened=is_short)
        if dragged_too:
            assign(label, ArrangedAt=label.TextPosition)
        show_text(label)
    _move(shown, _tags(shown, view, loose=shown), view, boxes)


def admit(labels: list[DocumentObject], new: list[DocumentObject]) -> None:
    """Find places for new labels: by laying all out afresh, unless that would take long."""
    if len(labels) <= MANY or not any(label.ArrangedFor for label in labels):
        arrange(labels)
        return
    view, is_short = _last_view(labels), any(label.Shortened for label in labels)
    _set_brief(new, any(map(_is_brief, labels)))
    for label in new:
        assign(label, ArrangedFor=view.as_numbers(), Shortened=is_short)
        show_text(label)
    shown = _by_importance([label for label in labels if label.Visibility])
    _move(shown, _tags(shown, view, loose=new), view, boxes_of(labels[0].Document))


def untangle(labels: list[DocumentObject]) -> None:
    """Move the labels that have come to cover another, and show a hidden one that no longer passes."""
    view, shown = _last_view(labels), _by_importance(labels)
    wanted = [label for label in shown if label.Visibility or not _may_hide(label)]
    returning = [label for label in wanted if not label.Visibility]
    tags = _tags(wanted, view, loose=returning)
    if not tags or not misplaced(tags):
        return
    if (returning or len(wanted) < len(shown)) and len(labels) <= MANY:
        arrange(labels, view)  # passing labels have to make room
    else:
        _move(wanted, tags, view, boxes_of(labels[0].Document))


def show_text(label: DocumentObject) -> None:
    """Set the label's text to its full, short or brief form, as its properties ask."""
    if len(getattr(label, "Points", ())) == 2:
        assign(label, BasePosition=label.Points[_is_brief(label)])
    if _is_silent(label) and label.Visibility:
        assign(label, CrowdedOut=True, Visibility=False)
    if _is_brief(label) and label.BriefText:
        assign(label, LabelText=label.BriefText)
    else:
        assign(label, LabelText=[label.ShortText] if label.Shortened and label.ShortText else label.FullText)
    label.purgeTouched()


def _set_brief(labels: list[DocumentObject], is_brief: bool) -> None:
    for label in labels:
        if hasattr(label, "Brief"):  # one from an older file gets it with its axis's next check
            assign(label, Brief=is_brief)


def _is_brief(label: DocumentObject) -> bool:
    return bool(getattr(label, "Brief", False))


def _is_silent(label: DocumentObject) -> bool:
    return _is_brief(label) and not label.BriefText


def _last_view(labels: list[DocumentObject]) -> View:
    return View.from_numbers(next((label.ArrangedFor for label in labels if label.ArrangedFor), ()))


def _by_importance(labels: list[DocumentObject]) -> list[DocumentObject]:
    """Return the labels to show, the most important first. Hidden and empty ones are left out."""
    shown = (label for label in labels if (label.Visibility or label.CrowdedOut) and not _is_silent(label))
    return sorted(shown, key=lambda label: (_may_hide(label), label.Verdict != FAIL, label.Target != AXIS_TARGET))


def _may_hide(label: DocumentObject) -> bool:
    return bool(label.Verdict == PASS and label.Target != AXIS_TARGET)


def _is_crowded(labels: list[DocumentObject], view: View) -> bool:
    seen = [label for label in labels if view.shows(view.pixels(tuple(label.BasePosition)))]
    area = sum(float(_size(label, label.FullText).prod()) for label in seen)
    return len({label.Axis for label in seen}) > 1 and area > MOST_OF_THE_WINDOW * view.width * view.height


def _size(label: DocumentObject, lines: Sequence[str]) -> Array:
    return np.array(text_size(label, lines), dtype=float) + FRAME


def _tags(labels: list[DocumentObject], view: View, loose: list[DocumentObject]) -> list[Tag]:
    """Return the labels as rectangles in pixels. The `loose` ones may be moved, unless the user has dragged them."""
    names = {label.Name for label in loose}
    bases = np.array([tuple(label.BasePosition) for label in labels]).reshape(-1, 3)
    offsets = np.array([tuple(label.TextPosition) for label in labels]).reshape(-1, 3)
    tags = []
    for label, point, corner in zip(labels, view.pixels(bases), view.pixels(bases + offsets)):
        is_dragged = not label.TextPosition.isEqual(label.ArrangedAt, 1e-3)
        stays = is_dragged or label.Name not in names
        tags.append(Tag(point, _size(label, label.LabelText), corner if stays else None, is_dragged, _may_hide(label)))
    return tags


def _move(labels: list[DocumentObject], tags: list[Tag], view: View, boxes: Array) -> None:
    corners = lay_out(tags, view, covered_cells(view, boxes)) if tags else []
    for label, tag, corner in zip(labels, tags, corners):
        assign(label, CrowdedOut=corner is None, Visibility=corner is not None)
        if corner is not None and corner is not tag.corner:
            offset = App.Vector(*view.offset(tuple(label.BasePosition), corner - tag.point))
            assign(label, TextPosition=offset, ArrangedAt=offset)
        label.purgeTouched()


def boxes_of(doc: Document) -> Array:
    """Return the oriented boxes of the largest visible parts, as an array [part, corner, 3] in mm."""
    parts = [part for part in scene_of(doc).instances if part.visible and not part.local_shape.isNull()]
    parts.sort(key=lambda part: -part.geometry.bounds.DiagonalLength)
    corners = []
    for part in parts[:LARGEST_PARTS]:
        box = part.geometry.bounds
        for corner in itertools.product((box.XMin, box.XMax), (box.YMin, box.YMax), (box.ZMin, box.ZMax)):
            corners.append(tuple(part.placement.multVec(App.Vector(*corner))))
    return np.array(corners, dtype=float).reshape(-1, 8, 3)
