"""The duty and the limits that the scan panel gives to the axes."""

from __future__ import annotations

from ....axes.guideway import guideway_of
from ....axes.settings import SETTINGS, settings_of
from ....calc.model.machine_kinds import MachineKind
from ....freecad_types import DocumentObject, UserValue
from ....objects.axis import set_axis
from ....objects.machine_setup import duty_for, give_starting_values
from ....rescan.scanning import DocumentScan
from ... import preferences
from ...qt import QtGui, translate
from ...widgets import form_layout, plain_label
from ..axis.fields import Settings, is_bound
from ..axis.usual_limits import GENERAL, KEYWORDS, kind_with, limits_of, note_whose_limits


class DutyPage(QtGui.QWidget):  # type: ignore[misc]
    """The duty and limits for all scanned axes. An axis from an earlier scan takes only the fields that are changed."""

    def __init__(self, settings: Settings) -> None:
        super().__init__()
        self._settings = settings
        self._shown: dict[str, UserValue] = {}
        self._about = plain_label(translate("Scan", "These apply to every axis. You can change each axis afterwards."))
        form = form_layout(self)
        form.setContentsMargins(0, 0, 0, 0)
        form.addRow(self._about)
        settings.add_to(form, "cycles_per_minute")
        settings.add_requirements(form)

    def fill(self, found: DocumentScan) -> None:
        """Start from the earlier axes' values, the largest where they differ, or else from the preferences."""
        held = [settings_of(old.axis) for old in found.earlier.axes.values()]
        if held:
            given = {key: [each[key] for each in held if each[key] is not None] for key in self._settings.values()}
            self._settings.set_values({key: max(values, default=None) for key, values in given.items()})
            self._about.setText(translate("Scan", "Each axis keeps its own values, except those that you change here."))
        else:
            self._settings.set_values(preferences.axis_defaults())
            if found.axes and not any(self._settings.values()[keyword] for keyword in KEYWORDS):
                # Without any limit, even a very large sag would pass.
                self._settings.set_values(limits_of(GENERAL, on_rails=not found.shafts))
        self._shown = self._settings.values()

    def write(self, axis: DocumentObject, kind: MachineKind | None, *, is_new: bool) -> None:
        """Give the axis the fields' values."""
        values = self._settings.values()
        has_a_new_kind = kind is not None and kind.name != axis.MachineKind
        if is_new:
            set_axis(axis, **{key: value for key, value in preferences.axis_defaults().items() if value is not None})
        if kind is not None and has_a_new_kind:
            give_starting_values(axis, kind)
        given = {key: value for key, value in values.items() if is_new or has_a_new_kind or value != self._shown[key]}
        duty = dict(zip(("speed", "acceleration"), duty_for(axis, kind, values["speed"], values["acceleration"])))
        given.update({key: value for key, value in duty.items() if key in given})
        if not guideway_of(axis).shafts:
            usual = kind_with(values)
            if usual is not None and "max_deflection" in given:
                given.update(limits_of(usual, on_rails=True))
            given.pop("max_deflection", None)  # rails have no shaft that deflects
        set_axis(axis, **{key: value for key, value in given.items() if not is_bound(axis, SETTINGS[key].property)})
        if given.keys() & set(KEYWORDS):
            note_whose_limits(axis, values)
