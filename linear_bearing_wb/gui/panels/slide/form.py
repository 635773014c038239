"""The fields of New slide."""

from __future__ import annotations

from typing import Callable

from ....calc.model import AxisModel
from ....freecad_types import UserValue, Widget
from ....objects.joining import has_assemblies
from ....objects.slide.design import DENSITIES, sizes_in
from ....parts.part import Part
from ....parts.shaft_materials import DEFAULT_MATERIAL
from ... import preferences
from ...qt import QtGui, translate
from ...widgets import Choice, QuantityField, form_layout, show_row, shown
from ..axis.carriage import materials
from ..axis.fields import Settings, Switch
from ..axis.guides import ends_choice, material_options
from ..axis.usual_limits import NEED_SHAFTS, POSITIONING, USUAL_LIMITS
from ..axis.widgets import Fold, heading
from .series import series_options

FIRST_SERIES = "LM"
FIRST_SETTINGS = {"speed": 0.2, "acceleration": 2.0, "required_life_h": 10_000.0, **USUAL_LIMITS[POSITIONING]}
_SPACINGS = ("bushing_spacing", "shaft_spacing")


class SlideForm(QtGui.QWidget):  # type: ignore[misc]
    def __init__(self, changed: Callable[[], None], in_assembly: bool) -> None:
        super().__init__()
        self._changed = changed
        self._fields: dict[str, Widget] = {}
        self._forms: dict[str, Widget] = {}
        self._unchecked: list[str] = []
        self.settings = Settings(changed)
        form = form_layout(self)
        form.setContentsMargins(0, 0, 0, 0)
        form.setVerticalSpacing(3)
        self._add_main(form)
        form.addRow(self._more())
        self.draggable.set_value(in_assembly)
        preferred = {keyword: value for keyword, value in preferences.axis_defaults().items() if value}
        self.settings.set_values({**FIRST_SETTINGS, **preferred})
        self._fields["series"].changed.connect(self._list_sizes)
        self._list_sizes()

    @property
    def series(self) -> str:
        return str(self._fields["series"].value())

    @property
    def part(self) -> Part | None:
        """None for the smallest that passes."""
        part: Part | None = self._fields["part"].value()
        return part

    def dimensions(self) -> dict[str, UserValue]:
        """The keywords that `SlideDesign` and `add_slide` share."""
        values = {name: field.value() for name, field in self._fields.items() if name not in ("series", "part")}
        values["payload_at"] = tuple(values.pop(name) for name in ("along", "across", "height"))
        values["guides"], values["bushings_per_guide"] = values.pop("layout")
        for name in _SPACINGS:
            values[name] = values[name] or None
        if values["shaft_material"] == DEFAULT_MATERIAL:
            values["shaft_material"] = None
        return {**values, "hardness": preferences.get("ShaftHardness"), "method": preferences.get("Method")}

    def duty_and_requirements(self) -> dict[str, UserValue]:
        return {**self.settings.values(), **dict.fromkeys(self._unchecked)}

    def show_model(self, model: AxisModel | None) -> None:
        """Say in the empty spacings what they came to, and hide what does not apply."""
        guides, per_guide = self._fields["layout"].value()
        for name, count, half in zip(_SPACINGS, (per_guide, guides), model.bushings[-1].center if model else (0, 0)):
            text = translate("Slide", "to suit") + (f": {shown(2 * half, 'mm', 4)}" if half else "")
            self._fields[name].set_automatic(text, 2 * half or None)
            self._show(name, count > 1)
        if model is not None:
            self._show("clamped", any(not s.is_rail for shaft in model.shafts for s in shaft.supports))
            self._show("shaft_material", bool(model.shafts))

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
        add(form, translate("Slide", "Series"), Choice(series_options(sizes_in), FIRST_SERIES, name="series"))
        add(form, translate("Slide", "Size"), Choice(name="part"))
        add(form, translate("Slide", "Layout"), Choice(name="layout"))
        add(form, translate("Axis", "Shaft ends"), ends_choice())
        tooltip = translate("Slide", "With one slider joint, so that you can drag the carriage")
        self.draggable = Switch(translate("Slide", "Build it as an Assembly"), "assembly", tooltip)
        form.addRow(self.draggable)
        self.draggable.setVisible(has_assemblies())
        form.addRow(heading(translate("Axis", "Requirements")))
        self.settings.add_requirements(form)

    def _more(self) -> Fold:
        fold, add = Fold(translate("Slide", "Spacings, duty, payload offset and materials"), "more"), self._add
        for name, title, tooltip in (
            ("bushing_spacing", translate("Slide", "Spacing along"), translate("Slide", "Of the bushings or blocks")),
            ("shaft_spacing", translate("Slide", "Spacing across"), translate("Slide", "Of the shafts or rails")),
        ):
            add(fold.form, title, QuantityField("mm", automatic="", name=name, tooltip=tooltip))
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

    def _show(self, name: str, is_shown: bool) -> None:
        show_row(self._forms[name], self._fields[name], is_shown)

    def _list_sizes(self) -> None:
        sizes = sizes_in(self.series)
        # No maker gives a plain bush a life, or a rail's block a stiffness.
        self._unchecked = ["required_life_h"] * sizes[0].is_plain + [*NEED_SHAFTS] * sizes[0].is_guide_block
        self.settings.hide_requirements(self._unchecked)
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
