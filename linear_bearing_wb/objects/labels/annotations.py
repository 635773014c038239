"""The labels on the model. They are FreeCAD's own annotation labels, so they show without the workbench."""

from __future__ import annotations

from typing import Any

import FreeCAD as App

from ... import kinds
from ...calc.result import AxisResult
from ...report.labels.full import AXIS_TARGET, LabelText, labels_of
from ...report.labels.short import short_line
from ..base.properties import HIDDEN, add_missing, assign, output
from ..proxy import identity_properties
from .places import admit, show_text, untangle

LABEL_PROPERTIES = (
    *identity_properties(kinds.LABEL),
    # A hidden link makes no dependency, so an axis can be deleted without a warning about its labels.
    output("Axis", "LinkHidden", "Linear Bearing", "The axis whose result this shows", mode=HIDDEN),
    output("Target", "String", "Linear Bearing", "The bushing, shaft or axis that it points at", mode=HIDDEN),
    output("Verdict", "String", "Linear Bearing", "pass, warning or fail"),
    output("FullText", "StringList", "Linear Bearing", "All that it has to say", mode=HIDDEN),
    output("ShortText", "String", "Linear Bearing", "What it says where room is short, if it passes", mode=HIDDEN),
    output("Shortened", "Bool", "Linear Bearing", "Room is short", mode=HIDDEN),
    output("CrowdedOut", "Bool", "Linear Bearing", "It passes, and is hidden for want of room", mode=HIDDEN),
    output("ArrangedAt", "Vector", "Linear Bearing", "Its Text Position, until somebody drags it", mode=HIDDEN),
    output("ArrangedFor", "FloatList", "Linear Bearing", "The view that it was laid out in", mode=HIDDEN),
)


def all_labels(doc: Any) -> list[Any]:
    return [obj for obj in doc.findObjects("App::AnnotationLabel") if kinds.kind_of(obj) == kinds.LABEL]


def labels_by_axis(doc: Any) -> dict[str, list[Any]]:
    """By the axis's name; under "" where it is gone."""
    found: dict[str, list[Any]] = {}
    for label in all_labels(doc):
        found.setdefault("" if label.Axis is None else label.Axis.Name, []).append(label)
    return found


def remove(labels: list[Any]) -> None:
    for label in labels:
        label.Document.removeObject(label.Name)


def update_labels(axis: Any, result: AxisResult, present: list[Any]) -> list[Any]:
    """Bring the axis's labels up to date in place. One that the user has dragged stays where it is."""
    texts = labels_of(result)
    by_target = {label.Target: label for label in reversed(present)}
    labels = [by_target.get(text.target) for text in texts]
    remove([label for label in present if label not in labels])
    has_changed = False
    for i, text in enumerate(texts):
        label = labels[i] = labels[i] or _new_label(axis, text)
        before = label.LabelText, label.BasePosition
        assign(label, FullText=list(text.lines), ShortText=short_line(text, result), Verdict=text.verdict)
        if text.at is not None:
            assign(label, BasePosition=App.Vector(*text.at))
        show_text(label)
        show_verdict(label)
        has_changed |= before != (label.LabelText, label.BasePosition)
    new = [label for label in labels if label not in present]
    if new:
        admit(all_labels(axis.Document), new)
    elif has_changed:
        untangle(all_labels(axis.Document))
    return labels


def show_verdict(label: Any) -> None:
    if App.GuiUp and label.ViewObject is not None:
        from ...gui.label_style import style_label

        style_label(label)


def _new_label(axis: Any, text: LabelText) -> Any:
    label = axis.Document.addObject("App::AnnotationLabel", "Result")
    add_missing(label, LABEL_PROPERTIES)
    label.Label = f"{label.Name} ({'axis' if text.target == AXIS_TARGET else text.name.split(' (')[0]})"
    label.Axis, label.Target = axis, text.target
    return label
