"""New slide: from stroke and payload to a checked, labelled and listed slide."""

from __future__ import annotations

from typing import Any

import FreeCAD as App
import FreeCADGui as Gui

from .... import api
from ....calc.findings import INFO, Finding
from ....calc.result import AxisResult
from ....calc.sizing.search import Candidate
from ....errors import InputError
from ....objects.slide.design import DENSITIES, SlideDesign, choose, sizes_in, try_part
from ....scene.scene import scene_of
from ... import overlay, preferences
from ...qt import translate
from ...widgets import Choice, QuantityField, form_layout, plain_label, shown
from ..axis.carriage import materials
from ..axis.fields import REQUIREMENTS, Settings
from ..axis.figures import Summary, one_of_each
from ..axis.findings import Findings
from ..axis.widgets import Fold, heading
from ..base import Panel
from ..sizing import series_options

FIRST_SERIES = "LM"
FIRST_SETTINGS = {
    "speed": 0.2,
    "acceleration": 2.0,
    "required_life_h": 10_000.0,
    "min_static_safety": 2.0,
    "max_deflection": 0.2,
}


class SlidePanel(Panel):
    def __init__(self, doc: Any) -> None:
        super().__init__(doc, translate("Slide", "New slide"), "slide")
        self._fields: dict[str, Any] = {}
        self._settings = Settings(self.schedule)
        self._summary, self._findings, self._parts = Summary(), Findings(), plain_label(name="parts")
        self.layout.addWidget(self._summary)
        self.layout.addWidget(self._parts)
        self.layout.addLayout(self._main_form())
        self.layout.addWidget(self._more())
        self.layout.addWidget(self._findings)
        preferred = {keyword: value for keyword, value in preferences.axis_defaults().items() if value}
        self._settings.set_values({**FIRST_SETTINGS, **preferred})
        self._fields["series"].changed.connect(self._list_sizes)
        self._list_sizes()

    def _main_form(self) -> Any:
        form, add = form_layout(), self._add
        orientations = (
            ("horizontal", translate("Slide", "Horizontal")),
            ("wall", translate("Slide", "On a wall")),
            ("vertical", translate("Slide", "Vertical")),
            ("ceiling", translate("Slide", "Hanging from above")),
        )
        add(form, translate("Slide", "Stroke"), QuantityField("mm", 300.0, name="stroke"))
        add(form, translate("Slide", "Payload"), QuantityField("kg", 5.0, name="payload_kg"))
        tooltip = translate("Slide", "From the plate's face to the payload's centre of gravity")
        height = QuantityField("mm", 40.0, minimum=None, name="height", tooltip=tooltip)
        add(form, translate("Slide", "Payload height"), height)
        add(form, translate("Slide", "Orientation"), Choice(orientations, name="orientation"))
        self._settings.add_to(form, "speed", "acceleration")
        add(form, translate("Slide", "Series"), Choice(series_options(sizes_in), FIRST_SERIES, name="series"))
        add(form, translate("Slide", "Size"), Choice(name="part"))
        for name, title, tooltip in (
            ("bushing_spacing", translate("Slide", "Bushing spacing"), translate("Slide", "Along each shaft")),
            ("shaft_spacing", translate("Slide", "Shaft spacing"), translate("Slide", "Between their centres")),
        ):
            add(form, title, QuantityField("mm", automatic="", name=name, tooltip=tooltip))
        form.addRow(heading(translate("Axis", "Requirements")))
        self._settings.add_to(form, *REQUIREMENTS)
        return form

    def _more(self) -> Fold:
        fold, add = Fold(translate("Slide", "Duty, payload offset and plate"), "more"), self._add
        self._settings.add_to(fold.form, "cycles_per_minute", "load_factor")
        tooltip = translate("Slide", "From the middle of the plate to the payload's centre of gravity")
        for name, title in (
            ("along", translate("Slide", "Offset along")),
            ("across", translate("Slide", "Offset across")),
        ):
            add(fold.form, title, QuantityField("mm", 0.0, minimum=None, name=name, tooltip=tooltip))
        add(fold.form, translate("Slide", "Plate thickness"), QuantityField("mm", 10.0, name="plate_thickness"))
        material = Choice(materials(), DENSITIES["aluminium"], name="density")
        add(fold.form, translate("Slide", "Plate and housings"), material)
        return fold

    def _add(self, form: Any, title: str, field: Any) -> None:
        self._fields[field.objectName()] = field
        field.changed.connect(self.schedule)
        form.addRow(title, field)

    def _list_sizes(self) -> None:
        sizes = [(part, part.name) for part in sizes_in(self._fields["series"].value())]
        self._fields["part"].set_options([(None, translate("Slide", "The smallest that passes")), *sizes])

    def _dimensions(self) -> dict[str, Any]:
        """The keywords that `SlideDesign` and `add_slide` share."""
        values = {name: field.value() for name, field in self._fields.items() if name not in ("series", "part")}
        values["payload_at"] = tuple(values.pop(name) for name in ("along", "across", "height"))
        for name in ("bushing_spacing", "shaft_spacing"):
            values[name] = values[name] or None
        return {**values, "hardness": preferences.get("ShaftHardness"), "method": preferences.get("Method")}

    def _candidate(self) -> Candidate:
        design, part = SlideDesign(**self._dimensions(), settings=self._settings.values()), self._fields["part"].value()
        candidate = try_part(design, part) if part else choose(design, self._fields["series"].value())
        if candidate.result is None or not candidate.result.has_figures:
            raise InputError(candidate.obstacle)
        return candidate

    def preview(self) -> None:
        try:
            candidate = self._candidate()
        except Exception:
            self._show(None, "", [])
            raise
        assert candidate.result is not None
        subject, findings = candidate.part, one_of_each(candidate.result.findings)
        if candidate.obstacle and self._fields["part"].value() is None:
            subject = translate("Slide", "even {part}").format(part=subject)
        if candidate.obstacle and any(finding.code == "deflection" for finding in findings):
            hint = translate("Slide", "The series SBR runs on rails, which carry the shafts along their length.")
            findings.append(Finding("rails", INFO, "", hint))
        self._show(candidate.result, subject, findings)

    def _show(self, result: AxisResult | None, subject: str, findings: list[Finding]) -> None:
        self._summary.show_result(result, subject)
        self._findings.show_findings(findings)
        self._settings.mark_assumed(result)
        model = result.model if result else None
        spacings = dict.fromkeys(("bushing_spacing", "shaft_spacing"), translate("Slide", "to suit"))
        parts = " "
        if model is not None:
            for name, half in zip(spacings, model.bushings[-1].center):
                spacings[name] += ": " + shown(2 * half, "mm", 4)
            shaft = model.shafts[0]
            parts = translate("Slide", "Two shafts {diameter} × {length} on {support}").format(
                diameter=shown(shaft.diameter, "mm", 4),
                length=shown(shaft.length, "mm", 5),
                support=shaft.supports[0].name,
            )
        self._parts.setText(parts)
        for name, text in spacings.items():
            self._fields[name].set_automatic(text)

    def apply(self) -> None:
        candidate = self._candidate()
        assert candidate.result is not None
        axis = api.add_slide(
            self.doc,
            part=candidate.part,
            placement=_beside_the_rest(self.doc, candidate.result),
            **self._dimensions(),
            **self._settings.values(),
        )
        for shaft in axis.Guides:
            if hasattr(shaft, "Tolerance"):
                shaft.Tolerance = preferences.get("ShaftTolerance")
        if preferences.get("Annotate"):
            api.annotate(axis)
        api.add_bom_sheet(self.doc)
        self.doc.recompute()
        _look_at_everything(self.doc)
        overlay.arrange_labels(self.doc)


def _beside_the_rest(doc: Any, result: AxisResult) -> Any:
    """The origin in an empty document; otherwise clear of all that is there, along +Y."""
    boxes = [instance.box for instance in scene_of(doc).instances]
    if not boxes or result.model is None:
        return App.Placement()
    shaft_spacing = 2 * result.model.shafts[-1].y
    return App.Placement(App.Vector(0, round(max(box.y_max for box in boxes) + 1.5 * shaft_spacing), 0), App.Rotation())


def _look_at_everything(doc: Any) -> None:
    for view in Gui.getDocument(doc.Name).mdiViewsOfType("Gui::View3DInventor")[:1]:
        was_animated = view.isAnimationEnabled()
        view.setAnimationEnabled(False)  # the labels are laid out for where the camera ends up
        view.viewIsometric()
        view.fitAll()
        view.setAnimationEnabled(was_animated)


def open_panel() -> SlidePanel:
    panel = SlidePanel(App.ActiveDocument or App.newDocument())
    panel.show()
    return panel
