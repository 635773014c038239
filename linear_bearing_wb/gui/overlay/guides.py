"""The bushings, shafts and rails of checked axes, as solids for the 3D view, and what is said of one on hover."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Iterable

import FreeCAD as App
import numpy as np
import Part

from ... import kinds
from ...axes.guideway import guideway_of
from ...calc.model import Vec
from ...calc.result import AxisResult, BushingResult, ShaftResult
from ...freecad_types import Document, Node
from ...report.colour_scale import colour_of
from ...report.labels.brief import brief_lines
from ...report.labels.full import PartResult, axis_label, part_label
from ...report.labels.projection import View
from ...report.part_names import part_names
from ...report.view.axis import AxisView
from ...report.view.parts import limits_caused_by
from ...scene.bodies import bodies_of_marker, by_key, whole_of
from ...scene.instances import Instance
from ...scene.scene import scene_of
from ...shapes.boxes import Box
from ..qt import translate
from ..units import in_schema
from . import nodes
from .copies import copy_of, drawn

MOST_LIMITS = 3


@dataclass(frozen=True, eq=False)
class DrawnGuide:
    """One bearing, shaft or rail, with its figures and the node that draws it."""

    result: AxisResult
    figures: PartResult
    instance: Instance
    solid: Node

    @property
    def utilisation(self) -> float | None:
        """The largest share of a limit that the part uses, or None if it has no limit."""
        return self.figures.utilisation

    def point_in(self, view: View) -> Vec:
        """Return a bearing's centre, or the point on a shaft or rail that is nearest to the middle of the view."""
        figures = self.figures
        if isinstance(figures, BushingResult):
            return figures.center
        points = np.add(figures.center, np.outer(np.linspace(-0.4, 0.4, 9) * figures.length, figures.direction))
        nearest = np.linalg.norm(view.pixels(points) - (view.width / 2, view.height / 2), axis=1).argmin()
        x, y, z = points[nearest].tolist()
        return x, y, z


def guides_of(doc: Document, results: Iterable[AxisResult]) -> list[DrawnGuide]:
    """Return the visible guides of these results, the worst first. A shaft that two axes share is listed once."""
    scene = scene_of(doc)
    listed: list[tuple[AxisResult, PartResult]] = []
    for result in results:
        parts: list[PartResult] = [*result.bushings, *result.shafts, *result.rails]
        listed += [(result, figures) for figures in parts]
    guides: dict[str, DrawnGuide] = {}
    for result, figures in sorted(listed, key=lambda pair: -(pair[1].utilisation or 0.0)):
        instance = scene.by_key.get(figures.key)
        if instance is not None and figures.key not in guides and (instance.host or instance).visible:
            guides[figures.key] = DrawnGuide(result, figures, instance, _solid(instance, figures))
    return list(guides.values())


def bodies_of(instance: Instance) -> list[Instance]:
    """Return the solids that are drawn for a part. A scanned part that shares its solid with others has none."""
    if instance.host is None:
        return [] if instance.local_shape.isNull() else [instance]
    is_one_of_several = getattr(instance.source, "SourceShare", (0, 1))[1] > 1
    return [] if is_one_of_several else bodies_of_marker(instance)


def box_about(doc: Document, keys: Iterable[str]) -> Box | None:
    """Return the box around the parts with these keys, or None. An axis's key stands for its bearings and shafts."""
    scene, parts = scene_of(doc), []
    for key in keys:
        part, obj = by_key(scene, key), doc.getObject(key)
        if part is not None:
            parts.append(part)
        elif obj is not None and kinds.kind_of(obj) == kinds.AXIS:
            way = guideway_of(obj)
            parts += [*way.bushings, *way.shafts]
    boxes = [body.box for part in parts for body in bodies_of(part) or [part]]
    return Box.around(*(corner for box in boxes for corner in (box[:3], box[3:]))) if boxes else None


def _solid(instance: Instance, figures: PartResult) -> Node:
    bodies = bodies_of(instance)
    if bodies:
        return nodes.group(*(copy_of(body, nodes.group()) for body in bodies))
    if isinstance(figures, BushingResult):
        part = figures.part
        diameter, length = part.outer_diameter or 2 * part.bore, part.length or part.bore
    else:
        diameter, length = figures.diameter if isinstance(figures, ShaftResult) else figures.part.bore, figures.length
    place = App.Placement(App.Vector(*figures.center), instance.placement.Rotation)
    return nodes.group(
        nodes.placed(place), drawn(Part.makeCylinder(diameter / 2, length, App.Vector(0, 0, -length / 2)))
    )


def selected_among(selected: list[Instance], guides: list[DrawnGuide]) -> DrawnGuide | None:
    """Return the worst of the guides that are selected, or None."""
    keys = {whole_of(instance).key for instance in selected}
    return next((g for g in guides if keys & {g.instance.key, (g.instance.host or g.instance).key}), None)


def card_of(guide: DrawnGuide, top: float) -> list[tuple[str | None, str]]:
    """Return the rows of a guide's card: its name and verdict, its limits, and then its label's lines."""
    result, figures = guide.result, guide.figures
    name, view = part_names(result, with_axis=True).get(figures.key, figures.name), AxisView(result)
    part = next(part for part in view.parts if part.result is figures)
    with in_schema():
        label = part_label(view, part)
        limits = [(limit.ratio, view.shown(limit).sentence) for limit in result.limits_on(figures.name)]
        for limit, used in limits_caused_by(result, figures.key):
            limits.append((used, translate("Overlay", "Contributes to: {}").format(view.shown(limit).sentence)))
    worst = [(colour_of(used, top), text) for used, text in sorted(limits, reverse=True)[:MOST_LIMITS]]
    title = f"{name}: {part.verdict.upper()}"
    return [(None, title), *worst, *((None, line) for line in (*label.lines[1:], label.name))]


def axis_rows(results: Iterable[AxisResult], top: float) -> list[tuple[str | None, str]]:
    """Return the rows of a legend that replaces the axes' labels while a part is dragged."""
    rows: list[tuple[str | None, str]] = []
    for result in results:
        with in_schema():
            ((title, *lines),) = brief_lines([axis_label(AxisView(result))], result)
        rows += [(colour_of(result.utilisation, top), title), *((None, line) for line in lines)]
    return rows
