"""New slide: from stroke and payload to a checked, labelled and listed slide, drawn as it is typed."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import FreeCAD as App
import FreeCADGui as Gui

from .... import api, kinds
from ....axes.guideway import guideway_of
from ....axes.stacking import axes_of
from ....calc.findings import FAIL, INFO, Finding
from ....calc.model import AxisModel
from ....calc.result import AxisResult
from ....calc.sizing.search import Candidate
from ....errors import InputError
from ....freecad_types import Document, DocumentObject, Shape, UserValue, Vector
from ....objects.assembly.draggable import assembly_of
from ....objects.joining import active_assembly
from ....objects.slide.carrier import CarrierFace, carrier_face, carrier_of
from ....objects.slide.design import SlideDesign, choose, try_part
from ....objects.slide.pieces import bed_pieces, bushing_pieces, carriage_shapes, guide_pieces
from ....scene.scene import scene_of
from ....scene.schema import is_imperial_schema
from ....shapes.lines import as_tuple
from ... import overlay, placing, preferences, selection
from ...qt import QtCore, translate
from ...recompute import recompute
from ...units import shaft_size
from ...widgets import plain_label, shown
from ..axis.figures import Summary
from ..axis.findings import Findings, notices_of
from ..axis.usual_limits import note_whose_limits
from ..base import Panel
from ..loads.marks import load_marks
from .form import SlideForm

_CLEAR_OF_THE_REST = 50.0  # mm
_COLOURS = {kinds.BUSHING: "#ed9e33", kinds.SHAFT: "#c4c9d1", kinds.SUPPORT: "#6b788a", kinds.BED: "#9eadbf"}
_PLATE, _HOUSING = "#b9bec6", "#4d8ccc"


class SlidePanel(Panel):
    """Asks for a slide, draws and checks it while the user types, and builds it on OK."""

    def __init__(self, doc: Document) -> None:
        super().__init__(doc, translate("Slide", "New slide"), "slide")
        self._summary, self._findings, self._parts = Summary(), Findings(), plain_label(name="parts")
        picks = [pick.element_reference for pick in selection.picks(doc)]
        self._picked = {carrier_of(doc, *pick): pick for pick in reversed(picks)}  # the first pick on each carriage
        carrier = next(filter(None, reversed(list(self._picked))), None)
        self._faces: dict[DocumentObject, CarrierFace] = {}
        self._inputs = SlideForm(self.schedule, active_assembly(doc) is not None, axes_of(doc), carrier)
        self._assembly: DocumentObject | None = None
        self._framed: tuple[float, ...] = ()  # the size of the drawing that the view was last fitted to
        for widget in (self._summary, self._parts, self._inputs, self._findings):
            self.layout.addWidget(widget)

    def _design(self) -> SlideDesign:
        design = SlideDesign(**self._inputs.dimensions(), settings=self._inputs.duty_and_requirements())
        carrier = self._inputs.carrier
        if carrier is None:
            return design
        if carrier not in self._faces:
            self._faces[carrier] = carrier_face(self.doc, self._picked.get(carrier, carrier))
        return replace(design, carrier=self._faces[carrier], turn=self._faces[carrier].turn(self._inputs.direction))

    def _origin(self, design: SlideDesign, model: AxisModel) -> Vector:
        if design.carrier is not None:
            return design.stacked_origin(model.bushings[0].part)
        return _beside_the_rest(self.doc, _solids(design, model))

    def _place(self, design: SlideDesign, model: AxisModel) -> dict[str, UserValue]:
        """Return the keywords of `add_slide` that put the slide where it is drawn."""
        carrier = self._inputs.carrier
        if carrier is not None:
            return {"on": self._picked.get(carrier, carrier), "direction": self._inputs.direction}
        return {"placement": App.Placement(self._origin(design, model), App.Rotation())}

    def _candidate(self, design: SlideDesign) -> tuple[Candidate, AxisResult]:
        part = self._inputs.part
        candidate = try_part(design, part) if part else choose(design, self._inputs.series)
        if candidate.result is None or not candidate.result.has_figures:
            raise InputError(candidate.obstacle)
        return candidate, candidate.result

    def preview(self) -> None:
        """Choose the parts, check the slide and draw it. The document does not change."""
        try:
            design = self._design()
            candidate, result = self._candidate(design)
        except Exception:
            self._show(None, "")
            self._findings.show_findings(())
            self.sketch.clear()
            raise
        subject, findings = candidate.part, list(result.findings)
        if result.verdict == FAIL and self._inputs.part is None:
            subject = translate("Slide", "even with {part}").format(part=subject)
        if candidate.obstacle and any(finding.code == "deflection" for finding in findings):
            hint = translate("Slide", "SBR shafts and profile rails are supported along their length, and sag less.")
            findings.append(Finding("rails", INFO, "", hint))
        if design.carrier is not None:
            text = translate("Slide", "{axis} will carry this slide. After OK, both are checked as one machine.")
            findings.append(Finding("stacked", INFO, "", text.format(axis=design.carrier.axis.Label)))
        self._show(result, subject)
        self._findings.show_notices(notices_of(result, findings))
        self._draw(design, result)

    def _show(self, result: AxisResult | None, subject: str) -> None:
        model = result.model if result else None
        self._summary.show_result(result, subject)
        self._inputs.settings.mark_assumed(result)
        self._inputs.show_model(model)
        self._parts.setText(" " if model is None else _guides_of(model))

    def _draw(self, design: SlideDesign, result: AxisResult) -> None:
        assert result.model is not None
        origin = as_tuple(self._origin(design, result.model))
        model = replace(result.model, frame=replace(result.model.frame, origin=origin))
        solids = _solids(design, model)
        self.sketch.draw(solids, load_marks(model, ["Payload"]))
        box = App.BoundBox()
        for shape, _ in solids:
            box.add(shape.BoundBox)
        size = box.XLength, box.YLength, box.ZLength
        # Not for every small change, or the user would never see the slide grow.
        if not self._framed or any(not 0.6 * was < now < 1.15 * was for was, now in zip(self._framed, size)):
            _look_at_everything(self.doc, is_turned=not self._framed)
            self._framed = size

    def apply(self) -> None:
        """Build the slide in the document, with its labels and its bill of materials."""
        design = self._design()
        candidate, result = self._candidate(design)
        assert result.model is not None
        settings, is_draggable = self._inputs.duty_and_requirements(), self._inputs.draggable.value()
        axis = api.add_slide(
            self.doc,
            part=candidate.part,
            assembly=is_draggable and (active_assembly(self.doc) or True),
            **self._place(design, result.model),
            **self._inputs.dimensions(),
            **settings,
        )
        self.sketch.clear()
        note_whose_limits(axis, settings)
        for shaft in axis.Guides:
            if hasattr(shaft, "Tolerance"):
                shaft.Tolerance = preferences.get("ShaftTolerance")
        if preferences.get("Annotate"):
            api.annotate(axis)
        api.add_bom_sheet(self.doc, imperial=is_imperial_schema())
        recompute(self.doc)
        _look_at_everything(self.doc, is_turned=False)
        overlay.arrange_labels(self.doc)
        self._assembly = assembly_of(guideway_of(axis).bushings[0])

    def accept(self) -> bool:
        """Close the panel as OK does, and open a new Assembly for dragging."""
        is_done = super().accept()
        if is_done and self._assembly is not None:
            QtCore.QTimer.singleShot(0, partial(placing.open_for_dragging, self._assembly))
        return is_done


def _guides_of(model: AxisModel) -> str:
    for rail in model.rails[:1]:
        text = translate("Slide", "Two rails {rail} × {length}")
        text = text if len(model.rails) > 1 else translate("Slide", "One rail {rail} × {length}")
        return text.format(rail=rail.part.name, length=shown(rail.length, "mm", 5))
    shaft = model.shafts[0]
    return translate("Slide", "Two shafts {diameter} × {length} on {support}").format(
        diameter=shaft_size(shaft.diameter), length=shown(shaft.length, "mm", 5), support=shaft.supports[0].name
    )


def _solids(design: SlideDesign, model: AxisModel) -> list[tuple[Shape, str]]:
    bushings = bushing_pieces(model, design.rotation)
    pieces = [*bushings, *(piece for guide in guide_pieces(model, design.rotation) for piece in guide)]
    plate, *housings = carriage_shapes(design.carriage(model.bushings[0].part), bushings, design.rotation)
    pieces += bed_pieces(pieces, design.bed, design.base_thickness)
    bought = [(piece.shape(), _COLOURS[piece.kind]) for piece in pieces]
    return [*bought, (plate, _PLATE), *((housing, _HOUSING) for housing in housings)]


def _beside_the_rest(doc: Document, solids: list[tuple[Shape, str]]) -> Vector:
    """Return the slide's origin: the world's in an empty document, and otherwise clear of all parts along +Y."""
    boxes = [instance.box for instance in scene_of(doc).instances]
    if not boxes:
        return App.Vector()
    reach = -min(shape.BoundBox.YMin for shape, _ in solids)
    return App.Vector(0, round(max(box.y_max for box in boxes) + reach + _CLEAR_OF_THE_REST), 0)


def _look_at_everything(doc: Document, *, is_turned: bool) -> None:
    for view in Gui.getDocument(doc.Name).mdiViewsOfType("Gui::View3DInventor")[:1]:
        was_animated = view.isAnimationEnabled()
        view.setAnimationEnabled(False)  # the labels are laid out for where the camera ends up
        if is_turned:
            view.viewIsometric()
        view.fitAll()
        view.setAnimationEnabled(was_animated)


def open_panel() -> SlidePanel:
    """Open New slide in the active document or a new one, and return the panel."""
    panel = SlidePanel(App.ActiveDocument or App.newDocument())
    panel.show()
    return panel
