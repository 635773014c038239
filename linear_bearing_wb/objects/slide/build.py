"""Build a whole slide: shafts, supports, bushings, housings, plate, axis and payload."""

from __future__ import annotations

from contextlib import contextmanager
from typing import Any, Iterator

import FreeCAD as App

from ... import kinds
from ...errors import InputError, triple
from ...parts.part import Part
from ...scene.saved_parts import part_for_kind
from ..axis import add_axis
from ..bushing import add_bushing
from ..housing import add_housing
from ..loads import add_mass, set_density
from ..proxy import finish
from ..shaft import add_shaft
from ..slide_plate import Plate
from ..support import add_support
from .design import DENSITIES, ORIENTATIONS, SlideDesign, choose
from .mount import Y_UP, mount_of, needs_housing


def add_slide(
    doc: Any,
    *,
    stroke: float,
    payload_kg: float,
    payload_at: Any = (0, 0, 0),
    orientation: str = "horizontal",
    bushing_spacing: float | None = None,
    shaft_spacing: float | None = None,
    series: str = "LM",
    part: str | None = None,
    plate_thickness: float = 10,
    density: float = DENSITIES["aluminium"],
    hardness: float = 60,
    method: str = "catalogue",
    placement: Any = None,
    **settings: Any,
) -> Any:
    """Build a slide on two shafts and four bushings in a container of its own, and return its axis.

    It takes the smallest size of `series` that meets the requirements, or `part` whether it does or not.
    `orientation` is "horizontal", "wall", "vertical" or "ceiling". `payload_at` is measured from the middle of the
    plate's top: along the travel, across it, and away from the plate. A spacing of None is in proportion to the part.
    `density` is the plate's and the housings', `hardness` the shafts' in HRC. `method` and `settings`, which are the
    duty and requirements, are those of `add_axis`.
    """
    if not hasattr(doc, "addObject"):
        raise InputError(f"A FreeCAD document is needed, not {doc!r}. Create or open one first.")
    if placement is not None and not isinstance(placement, App.Placement):
        raise InputError(f"A placement must be a FreeCAD.Placement, not {placement!r}.")
    placement = placement or App.Placement()
    triple("The placement", placement.Base)
    design = SlideDesign(
        stroke,
        payload_kg,
        triple("The payload's place", payload_at),
        orientation,
        bushing_spacing,
        shaft_spacing,
        plate_thickness,
        density,
        settings,
        placement.Rotation,
        hardness,
        method,
    )
    found = _passing(design, series) if part is None else part_for_kind(part, kinds.BUSHING)
    with _all_or_nothing(doc):
        return _build(doc, design, found, placement.multiply(App.Placement(App.Vector(), ORIENTATIONS[orientation])))


def _passing(design: SlideDesign, series: str) -> Part:
    best = choose(design, series)
    if best.obstacle is not None:
        raise InputError(f"No size of {series} will do. {best.obstacle}")
    return best.data


@contextmanager
def _all_or_nothing(doc: Any) -> Iterator[None]:
    before = {obj.Name for obj in doc.Objects}
    try:
        yield
    except Exception:
        for name in reversed([obj.Name for obj in doc.Objects if obj.Name not in before]):
            if doc.getObject(name) is not None:
                doc.removeObject(name)
        raise


def _build(doc: Any, design: SlideDesign, part: Part, placement: Any) -> Any:
    model = design.model(part)
    container = doc.addObject("App::Part", "Slide")
    container.Placement = placement

    def at(x: float, y: float, turn: Any = Y_UP) -> Any:
        return App.Placement(App.Vector(x, y, 0), turn)

    for shaft in model.shafts:
        start = at(shaft.start, shaft.y)
        container.addObject(add_shaft(doc, shaft.diameter, shaft.length, start, hardness=design.hardness))
        for support in shaft.supports:
            length = support.end - support.start if support.is_rail else None
            container.addObject(add_support(doc, support.name, at(support.center, shaft.y), length=length))
    bushings = [add_bushing(doc, part.name, at(*b.center[:2], mount_of(part).turn)) for b in model.bushings]
    container.addObjects(bushings)
    housings = [add_housing(doc, bushing, density=design.density) for bushing in bushings if needs_housing(part)]

    plate = Plate.create(doc)
    container.addObject(plate)
    plate.Mounts, plate.Thickness = housings or bushings, float(design.plate_thickness)
    set_density(finish(plate, None), design.density)
    doc.recompute()

    axis = add_axis(doc, bushings, [plate, *housings], stroke=design.stroke, method=design.method, **design.settings)
    if design.payload_kg:
        add_mass(axis, design.payload_kg, placement.multVec(App.Vector(*model.masses[-1].at))).Label = "Payload"
    doc.recompute()
    return axis
