"""Build a whole slide: shafts, supports, bushings, housings, plate, axis and payload."""

from __future__ import annotations

from contextlib import contextmanager
from dataclasses import replace
from typing import Iterator

import FreeCAD as App

from ... import kinds
from ...axes.guideway import guideway_of
from ...calc.model import Frame
from ...errors import InputError, triple
from ...freecad_types import Document, DocumentObject, Placement, UserValue
from ...parts.part import Part
from ...scene.members import references_in
from ...scene.originals import is_assembly
from ...scene.saved_parts import part_for_kind
from ...shapes.lines import as_tuple
from ..assembly.draggable import assembly_of, make_draggable
from ..assembly.gathering import gather
from ..axis import add_axis
from ..housing import add_housing
from ..joining import new_assembly
from ..loads import add_mass, set_density
from ..material import set_material
from ..proxy import finish
from ..slide_bed import add_base_plate, lay_beds
from ..slide_plate import Plate
from .carrier import ACROSS, carrier_face
from .design import DENSITIES, SlideDesign, choose
from .mount import needs_housing
from .pieces import bushing_pieces, guide_pieces


def add_slide(
    doc: Document,
    *,
    stroke: float,
    payload_kg: float,
    payload_at: UserValue = (0, 0, 0),
    orientation: str = "horizontal",
    bushing_spacing: float | None = None,
    shaft_spacing: float | None = None,
    series: str = "LM",
    part: str | None = None,
    plate_thickness: float = 10,
    density: float = DENSITIES["aluminium"],
    hardness: float = 60,
    method: str = "catalogue",
    placement: Placement = None,
    guides: int = 2,
    bushings_per_guide: int = 2,
    clamped: bool = False,
    shaft_material: str | None = None,
    assembly: bool | DocumentObject = False,
    bed: str | None = None,
    bed_span: float | None = None,
    on: UserValue = None,
    direction: str = ACROSS,
    **settings: UserValue,
) -> DocumentObject:
    """Build a complete slide on shafts or profile rails, in a container of its own.

    Args:
        doc: The document.
        stroke: The travel one way, in mm.
        payload_kg: The mass on the plate, in kg.
        payload_at: Its centre in mm from the middle of the plate's top: along the travel, across it, and away from the
            plate.
        orientation: "horizontal", "wall", "vertical" or "ceiling".
        bushing_spacing: The distance between the bearings on one guide, in mm. None is in proportion to the part.
        shaft_spacing: The distance between the two guides, in mm. None is in proportion to the part.
        series: The series whose smallest size that meets the requirements is used.
        part: A part to use in place of that, whether or not it meets the requirements.
        plate_thickness: The thickness of the plate, in mm.
        density: The density of the plate and the housings, in kg/m3.
        hardness: The hardness of the shafts, in HRC.
        method: "catalogue" or "elastic", as for `add_axis`.
        placement: Where to put the middle of the bearings, and how to rotate the slide.
        guides: The number of shafts or rails, 1 or 2. Only a profile rail can be alone.
        bushings_per_guide: The number of bearings on each guide, 1 or 2.
        clamped: Whether the end supports clamp the shafts.
        shaft_material: The name of a shaft material. None is hardened steel.
        assembly: True, or an Assembly to go into, lets the carriage be dragged (FreeCAD 1.0 on).
        bed: The beam to build under profile rails, such as "2040" or "steel tube 40x40x2".
        bed_span: The bed's free length between its supports, in mm. None is the length of the rails.
        on: Another axis to stack the slide on, in place of `placement` and `orientation`. It may also be a part of that
            axis's carriage, or an (object, "Face6") pair. The slide stands on its beds, or else on a base plate as
            thick as its own plate.
        direction: Whether a stacked slide travels "across" or "along" the axis under it.
        **settings: The duty, the requirements and the drive, by the keywords of `add_axis`.

    Returns:
        The slide's axis.

    Raises:
        InputError: If no size meets the requirements, the parts do not fit, or a value is invalid. Nothing is built
            then.
    """
    if not hasattr(doc, "addObject"):
        raise InputError(f"A FreeCAD document is needed, not {doc!r}. Create or open one first.")
    if placement is not None and not isinstance(placement, App.Placement):
        raise InputError(f"A placement must be a FreeCAD.Placement, not {placement!r}.")
    carrier = None if on is None else carrier_face(doc, on)
    if carrier is not None and (placement is not None or orientation != "horizontal"):
        raise InputError("A stacked slide takes its place from the carriage. Leave out `placement` and `orientation`.")
    placement = placement or App.Placement(App.Vector(), carrier.turn(direction) if carrier else App.Rotation())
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
        {**settings, "bed": bed, "bed_span": bed_span},
        placement.Rotation,
        hardness,
        method,
        guides,
        bushings_per_guide,
        bool(clamped),
        shaft_material,
        carrier,
    )
    found = _passing(design, series) if part is None else part_for_kind(part, kinds.BUSHING)
    if not isinstance(assembly, bool) and not (isinstance(assembly, App.DocumentObject) and is_assembly(assembly)):
        raise InputError(f"`assembly` must be True, False or an Assembly, not {assembly!r}.")
    with _all_or_nothing(doc):
        if carrier is not None:
            return _build_stacked(doc, design, found, carrier.axis, assembly)
        if assembly is False:
            return _build(doc, design, found, placement, _container(doc, design, placement))
        home = new_assembly(doc, "Slide") if assembly is True else assembly
        axis = _build(doc, design, found, placement, None)
        make_draggable(axis, home, alone=True)
        return axis


def _container(doc: Document, design: SlideDesign, placement: Placement) -> DocumentObject:
    container = doc.addObject("App::Part", "Slide")
    container.Placement = App.Placement(placement.Base, design.rotation)
    return container


def _build_stacked(
    doc: Document, design: SlideDesign, part: Part, lower: DocumentObject, assembly: bool | DocumentObject
) -> DocumentObject:
    """Build a slide on the carriage of the axis `lower`, and return its axis.

    On a carriage that is in an Assembly the slide is always joined, or a drag would leave it behind.
    """
    home = assembly_of(guideway_of(lower).moving[0])
    placement = App.Placement(design.stacked_origin(part), design.rotation)
    axis = _build(doc, design, part, placement, None if home else _container(doc, design, placement))
    lower.Carriage = [*references_in(lower.Carriage), (axis, "")]
    doc.recompute()
    if home is not None:
        guideway = guideway_of(axis)
        for label, parts in (("guides", guideway.standing), ("carriage", guideway.moving)):
            gather(home, f"{axis.Label} {label}", [each.source for each in parts if each.kind])
    if home is not None or assembly is not False:
        make_draggable(axis, None if isinstance(assembly, bool) else assembly)
    return axis


def _passing(design: SlideDesign, series: str) -> Part:
    best = choose(design, series)
    if best.obstacle is not None:
        raise InputError(f"No size of {series} will do. {best.obstacle}")
    return best.data


@contextmanager
def _all_or_nothing(doc: Document) -> Iterator[None]:
    before = {obj.Name for obj in doc.Objects}
    try:
        yield
    except Exception:
        for name in reversed([obj.Name for obj in doc.Objects if obj.Name not in before]):
            if doc.getObject(name) is not None:
                doc.removeObject(name)
        raise


def _build(
    doc: Document, design: SlideDesign, part: Part, placement: Placement, container: DocumentObject | None
) -> DocumentObject:
    model = design.model(part)
    world = replace(model.frame, origin=as_tuple(placement.Base))
    placed, turn = (
        replace(model, frame=Frame() if container else world),
        App.Rotation() if container else design.rotation,
    )
    guides = [piece.add(doc) for guide in guide_pieces(placed, turn) for piece in guide]
    for obj in guides:
        if design.shaft_material is not None and kinds.kind_of(obj) == kinds.SHAFT:
            set_material(obj, design.shaft_material)
    bushings = [piece.add(doc) for piece in bushing_pieces(placed, turn)]
    if container:
        container.addObjects([*guides, *bushings])
    supports = [obj for obj in guides if kinds.kind_of(obj) == kinds.SUPPORT]
    if design.bed is not None:
        lay_beds(supports, design.bed)
    elif design.base_thickness:
        add_base_plate(supports, design.base_thickness, design.density)
    housings = [add_housing(doc, bushing, density=design.density) for bushing in bushings if needs_housing(part)]

    plate = Plate.create(doc)
    if container:
        container.addObject(plate)
    plate.Mounts, plate.Thickness = housings or bushings, float(design.plate_thickness)
    set_density(finish(plate, None), design.density)
    doc.recompute()

    settings = {**design.settings, **({"gravity": design.gravity} if design.carrier else {})}
    axis = add_axis(doc, bushings, [plate, *housings], stroke=design.stroke, method=design.method, **settings)
    if design.payload_kg:
        add_mass(axis, design.payload_kg, App.Vector(*world.world_point(model.masses[-1].at))).Label = "Payload"
    doc.recompute()
    return axis
