"""The fields of New slide."""

from __future__ import annotations

from typing import Callable, Sequence

from ....calc.model import AxisModel
from ....freecad_types import DocumentObject, UserValue, Widget
from ....objects.joining import has_assemblies
from ....objects.slide.carrier import ACROSS, ALONG
from ....objects.slide.design import DENSITIES, sizes_in
from ....parts.part import Part
from ....parts.shaft_materials import DEFAULT_MATERIAL
from ... import preferences
from ...qt import QtGui, translate
from ...widgets import Choice, QuantityField, form_layout, show_row, shown
from ..axis.fields import Settings, Switch
from ..axis.guides import ends_choice, material_options
from ..axis.moving_parts import materials
from ..axis.usual_limits import NEED_SHAFTS, POSITIONING, USUAL_LIMITS
from ..axis.widgets import Fold, heading
from .guide_kinds import guide_kinds, series_by_kind
from .series import series_options

FIRST_SETTINGS = {"speed": 0.2, "acceleration": 2.0, "required_life_h": 10_000.0, **USUAL_LIMITS[POSITIONING]}
_SPACINGS = ("bushing_spacing", "shaft_spacing")
_NO_DIMENSIONS = ("kind", "series", "part", "carrier", "direction")


class SlideForm(QtGui.QWidget):  # type: ignore[misc]
    """Asks for a slide. `axes` are those that it can be stacked on, and `carrier` is the one that was selected."""

    def __init__(
        self, changed: Callable[[], None], in_assembly: bool, axes: Sequence[DocumentObject], carrier: DocumentObject
    ) -> None:
        super().__init__()
        self._series = series_by_kind()
        self._changed = changed
        self._fields: dict[str, Widget] = {}
        self._forms: dict[str, Widget] = {}
        self._unchecked: list[str] = []
        self.settings = Settings(changed)
        form = form_layout(self)
        form.setContentsMargins(0, 0, 0, 0)
        form.setVerticalSpacing(3)
        self._add_stacking(form, axes, carrier)
        self._add_main(form)
        form.addRow(self._more())
        self.draggable.set_value(in_assembly)
        preferred = {keyword: value for keyword, value in preferences.axis_defaults().items() if value}
        self.settings.set_values({**FIRST_SETTINGS, **preferred})
        self._fields["kind"].changed.connect(self._list_series)
        self._fields["series"].changed.connect(self._list_sizes)
        self._fields["carrier"].changed.connect(self._show_stacking)
        self.settings.field("bed").changed.connect(self._show_what_applies)
        self._list_series()
        self._show("carrier", bool(axes))
        self._show_stacking()

    @property
    def carrier(self) -> DocumentObject | None:
        """The axis that the slide is stacked on, if any."""
        return self._fields["carrier"].value()

    @property
    def direction(self) -> str:
        """Whether it travels across that axis or along it."""
        return str(self._fields["direction"].value())

    @property
    def series(self) -> str:
        """The name of the chosen series."""
        return str(self._fields["series"].value())

    @property
    def part(self) -> Part | None:
        """The chosen part, or None for the smallest that passes."""
        part: Part | None = self._fields["part"].value()
        return part

    def dimensions(self) -> dict[str, UserValue]:
        """Return the keywords that `SlideDesign` and `add_slide` share."""
        values = {name: field.value() for name, field in self._fields.items() if name not in _NO_DIMENSIONS}
        values["payload_at"] = tuple(values.pop(name) for name in ("along", "across", "height"))
        values["guides"], values["bushings_per_guide"] = values.pop("layout")
        if self.carrier is not None:
            del values["orientation"]
        for name in _SPACINGS:
            values[name] = values[name] or None
        if values["shaft_material"] == DEFAULT_MATERIAL:
            values["shaft_material"] = None
        return {**values, "hardness": preferences.get("ShaftHardness"), "method": preferences.get("Method")}

    def duty_and_requirements(self) -> dict[str, UserValue]:
        """Return the axis's settings by keyword. Those that do not apply to this guide are None."""
        return {**self.settings.values(), **dict.fromkeys(self._unchecked)}

    def show_model(self, model: AxisModel | None) -> None:
        """Show the spacings that were chosen automatically, and hide the fields that do not apply."""
        guides, per_guide = self._fields["layout"].value()
        for name, count, half in zip(_SPACINGS, (per_guide, guides), model.bushings[-1].center if model else (0, 0)):
            text = translate("Slide", "automatic") + (f": {shown(2 * half, 'mm', 4)}" if half else "")
            self._fields[name].set_automatic(text, 2 * half or None)
            self._show(name, count > 1)
        if model is not None:
            self._show("clamped", any(not s.is_rail for shaft in model.shafts for s in shaft.supports))
            self._show("shaft_material", bool(model.shafts))

    def _add_stacking(self, form: Widget, axes: Sequence[DocumentObject], carrier: DocumentObject) -> None:
        text = translate("Slide", "The carriage of {axis}")
        options = [
            (None, translate("Slide", "No other axis")),
            *((axis, text.format(axis=axis.Label)) for axis in axes),
        ]
        tooltip = translate("Slide", "To choose the face too, select it before you press New slide")
        self._add(form, translate("Slide", "Stands on"), Choice(options, carrier, name="carrier", tooltip=tooltip))
        directions = (ACROSS, translate("Slide", "Across that axis")), (ALONG, translate("Slide", "Along that axis"))
        self._add(form, translate("Slide", "Travels"), Choice(directions, name="direction"))

    def _show_stacking(self) -> None:
        self._show("direction", self.carrier is not None)
        self._show("orientation", self.carrier is None)

    def _add_main(self, form: Widget) -> None:
        orientations = (
            ("horizontal", translate("Slide", "Horizontal")),
            ("wall", translate("Slide", "On a wall")),
            ("vertical", translate("Slide", "Vertical")),
            ("ceiling", translate("Slide", "Hanging from above")),
        )
        add = self._add
        add(form, translate("Slide", "Stroke"), QuantityField("mm", 300.0, name="stroke"))
        add(form, translate("Slide", "Payload"), QuantityField("kg", 5.0, name="payload_kg"))
        tooltip = translate("Slide", "From the plate's face to the payload's centre of gravity")
        height = QuantityField("mm", 40.0, minimum=None, name="height", tooltip=tooltip)
        add(form, translate("Slide", "Payload height"), height)
        add(form, translate("Slide", "Orientation"), Choice(orientations, name="orientation"))
        self.settings.add_to(form, "speed", "acceleration")
        kinds = [(name, kind.title) for name, kind in guide_kinds().items() if name in self._series]
        add(form, translate("Slide", "Guide"), Choice(kinds, name="kind"))
        add(form, translate("Slide", "Size"), Choice(name="part"))
        add(form, translate("Slide", "Layout"), Choice(name="layout"))
        add(form, translate("Axis", "Shaft ends"), ends_choice())
        self._add_setting(form, "bed")
        self.settings.field("bed").lineEdit().setPlaceholderText(translate("Slide", "none"))
        tooltip = translate("Slide", "Adds one slider joint, so that you can drag the carriage")
        self.draggable = Switch(translate("Slide", "Build it as an Assembly"), "assembly", tooltip)
        form.addRow(self.draggable)
        self.draggable.setVisible(has_assemblies())
        form.addRow(heading(translate("Axis", "Requirements")))
        self.settings.add_requirements(form)

    def _more(self) -> Fold:
        fold, add = Fold(translate("Slide", "Series, spacings, duty and materials"), "more"), self._add
        add(fold.form, translate("Slide", "Series"), Choice(name="series"))
        for name, title, tooltip in (
            (
                "bushing_spacing",
                translate("Slide", "Spacing along"),
                translate("Slide", "Between the bushings or blocks"),
            ),
            ("shaft_spacing", translate("Slide", "Spacing across"), translate("Slide", "Between the shafts or rails")),
        ):
            add(fold.form, title, QuantityField("mm", automatic="", name=name, tooltip=tooltip))
        self._add_setting(fold.form, "bed_span")
        self.settings.add_to(fold.form, "cycles_per_minute", "load_factor")
        tooltip = translate("Slide", "From the middle of the plate to the payload's centre of gravity")
        for name, title in (
            ("along", translate("Slide", "Offset along")),
            ("across", translate("Slide", "Offset across")),
        ):
            add(fold.form, title, QuantityField("mm", 0.0, minimum=None, name=name, tooltip=tooltip, first_step=10.0))
        add(fold.form, translate("Slide", "Plate thickness"), QuantityField("mm", 10.0, name="plate_thickness"))
        material = Choice(materials(), DENSITIES["aluminium"], name="density")
        add(fold.form, translate("Slide", "Plate and housings"), material)
        add(fold.form, translate("Axis", "Shaft material"), Choice(material_options(), name="shaft_material"))
        return fold

    def _add(self, form: Widget, title: str, field: Widget) -> None:
        self._fields[field.objectName()], self._forms[field.objectName()] = field, form
        field.changed.connect(self._changed)
        form.addRow(title, field)

    def _add_setting(self, form: Widget, keyword: str) -> None:
        self.settings.add_to(form, keyword)
        self._forms[keyword] = form

    def _show(self, name: str, is_shown: bool) -> None:
        show_row(self._forms[name], self._fields[name] if name in self._fields else self.settings.field(name), is_shown)

    def _list_series(self) -> None:
        kind = self._fields["kind"].value()
        names = self._series[kind]
        self._fields["series"].set_options(series_options(names.__contains__), names[0])
        self.settings.set_values({"bed": guide_kinds()[kind].usual_bed})
        self._list_sizes()

    def _show_what_applies(self) -> None:
        part = sizes_in(self.series)[0]
        has_bed = part.is_guide_block and self.settings.field("bed").value() is not None
        self._show("bed", part.is_guide_block)
        self._show("bed_span", has_bed)
        # No maker gives a plain bush a life, and a rail has no shaft's deflection.
        hidden = ["required_life_h"] * part.is_plain + [*NEED_SHAFTS] * part.is_guide_block
        self.settings.fit_limits_to_the_guides(part.is_guide_block)
        self.settings.hide_requirements(hidden)
        self._unchecked = [*hidden, *(() if has_bed else ("bed", "bed_span"))]

    def _list_sizes(self) -> None:
        sizes = sizes_in(self.series)
        self._show_what_applies()
        smallest = None, translate("Slide", "The smallest that passes")
        self._fields["part"].set_options([smallest, *((part, part.name) for part in sizes)])
        layouts = {
            (2, 2): translate("Slide", "2 shafts, 4 bushings"),
            (2, 1): translate("Slide", "2 shafts, 2 bushings"),
        }
        if sizes[0].is_guide_block:
            layouts = {
                (2, 2): translate("Slide", "2 rails, 4 blocks"),
                (2, 1): translate("Slide", "2 rails, 2 blocks"),
                (1, 2): translate("Slide", "1 rail, 2 blocks"),
                (1, 1): translate("Slide", "1 rail, 1 block"),
            }
        self._fields["layout"].set_options(layouts.items(), self._fields["layout"].value())
