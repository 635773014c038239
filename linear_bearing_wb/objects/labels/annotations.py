"""The labels on the model. They are FreeCAD's own annotation labels, so they show without the workbench."""

from __future__ import annotations

import FreeCAD as App

from ... import kinds
from ...axes.stacking import axes_of
from ...calc.result import AxisResult
from ...freecad_types import Document, DocumentObject
from ...report.labels.brief import brief_lines, brief_point
from ...report.labels.full import AXIS_TARGET, LabelText, labels_of
from ...report.labels.short import short_line
from ...report.view.axis import AxisView
from ...report.wording import in_units
from ...scene.schema import is_imperial_schema
from ..base.properties import HIDDEN, add_missing, assign, output
from ..proxy import identity_properties
from ..window import style_label
from .places import admit, show_text, untangle

LABEL_PROPERTIES = (
    *identity_properties(kinds.LABEL),
    # A hidden link makes no dependency, so an axis can be deleted without a warning about its labels.
    output("Axis", "LinkHidden", "Linear Bearing", "The axis whose result this shows", mode=HIDDEN),
    output("Target", "String", "Linear Bearing", "The bushing, shaft or axis that it points at", mode=HIDDEN),
    output("Verdict", "String", "Linear Bearing", "pass, warning or fail"),
    output("FullText", "StringList", "Linear Bearing", "All that it has to say", mode=HIDDEN),
    output("ShortText", "String", "Linear Bearing", "What it says where room is short, if it passes", mode=HIDDEN),
    output("BriefText", "StringList", "Linear Bearing", "What it says beside the colours, if anything", mode=HIDDEN),
    output("Brief", "Bool", "Linear Bearing", "It was arranged in the window, and says little", mode=HIDDEN),
    output("Points", "VectorList", "Linear Bearing", "What it points at, in full and when brief", mode=HIDDEN),
    output("Shortened", "Bool", "Linear Bearing", "Room is short", mode=HIDDEN),
    output("CrowdedOut", "Bool", "Linear Bearing", "It is hidden until it has more to say", mode=HIDDEN),
    output("ArrangedAt", "Vector", "Linear Bearing", "Its Text Position, until somebody drags it", mode=HIDDEN),
    output("ArrangedFor", "FloatList", "Linear Bearing", "The view that it was laid out in", mode=HIDDEN),
)


def all_labels(doc: Document) -> list[DocumentObject]:
    """Return all of the workbench's labels in the document."""
    return [obj for obj in doc.findObjects("App::AnnotationLabel") if kinds.kind_of(obj) == kinds.LABEL]


def labels_by_axis(doc: Document) -> dict[str, list[DocumentObject]]:
    """Return the labels by the name of their axis. Those of a deleted axis are under ""."""
    found: dict[str, list[DocumentObject]] = {}
    for label in all_labels(doc):
        found.setdefault("" if label.Axis is None else label.Axis.Name, []).append(label)
    return found


def remove(labels: list[DocumentObject]) -> None:
    """Delete the labels from their document."""
    for label in labels:
        label.Document.removeObject(label.Name)


def update_labels(axis: DocumentObject, result: AxisResult, present: list[DocumentObject]) -> list[DocumentObject]:
    """Bring the axis's labels up to date in place. One that the user has dragged stays where it is."""
    with in_units(is_imperial_schema()):
        texts = labels_of(result)
        briefs = brief_lines(texts, result, with_axis=len(axes_of(axis.Document)) > 1)
        view = AxisView(result)
        shorts = [short_line(text, view) for text in texts]
    by_target = {label.Target: label for label in reversed(present)}
    labels = [by_target.get(text.target) for text in texts]
    remove([label for label in present if label not in labels])
    has_changed = False
    for i, text in enumerate(texts):
        label = labels[i] = labels[i] or _new_label(axis, text)
        add_missing(label, LABEL_PROPERTIES)
        before = label.LabelText, label.BasePosition
        assign(label, FullText=list(text.lines), BriefText=list(briefs[i]), ShortText=shorts[i], Verdict=text.verdict)
        points = (label.BasePosition if at is None else App.Vector(*at) for at in (text.at, brief_point(text, result)))
        assign(label, Points=list(points))
        show_text(label)
        style_label(label)
        has_changed |= before != (label.LabelText, label.BasePosition)
    new = [label for label in labels if label not in present]
    if new:
        admit(all_labels(axis.Document), new)
    elif has_changed:
        untangle(all_labels(axis.Document))
    return labels


def _new_label(axis: DocumentObject, text: LabelText) -> DocumentObject:
    label = axis.Document.addObject("App::AnnotationLabel", "Result")
    add_missing(label, LABEL_PROPERTIES)
    label.Label = f"{label.Name} ({'axis' if text.target == AXIS_TARGET else text.name.split(' (')[0]})"
    label.Axis, label.Target = axis, text.target
    return label
