"""The workbench's page in FreeCAD's preferences."""

from __future__ import annotations

import FreeCADGui as Gui

from ..freecad_types import Widget
from ..resources import icon_path
from . import preferences
from .messages import problems_told
from .qt import QT_TRANSLATE_NOOP, QtGui, translate
from .widgets import Choice, QuantityField, form_layout, plain_label

GROUP = QT_TRANSLATE_NOOP("QObject", "Linear Bearing")


def add_page() -> None:
    """Add the workbench's page to FreeCAD's preferences."""
    Gui.addIcon("preferences-linear_bearing", icon_path("workbench"))  # FreeCAD looks for the group's icon by this name
    Gui.addPreferencePage(PreferencesPage, GROUP)


class PreferencesPage:
    """The page for the user's catalogues, new shafts, new axes and labels."""

    def __init__(self, parent: Widget = None) -> None:
        from ..calc.model.choices import CATALOGUE, ELASTIC
        from ..parts.shafts import TOLERANCE_CLASSES

        self.form = QtGui.QWidget(windowTitle=translate("Preferences", "General"))
        self._layout = QtGui.QVBoxLayout(self.form)
        self.fields: dict[str, Widget] = {}
        none = translate("Preferences", "none")

        self.folder = QtGui.QLineEdit(objectName="catalogueFolder")
        self.folder.setToolTip(translate("Preferences", "The command line uses it too. Clear it for the default."))
        browse = QtGui.QPushButton(translate("Preferences", "Browse..."))
        browse.clicked.connect(self._browse)
        row = QtGui.QHBoxLayout()
        row.addWidget(self.folder, 1)
        row.addWidget(browse)
        self.found = plain_label(name="catalogueState")
        group = self._group(translate("Preferences", "Your own catalogues (YAML or CSV)"))
        group.addRow(translate("Preferences", "Folder"), row)
        group.addRow(self.found)

        group = self._group(translate("Preferences", "New shafts"))
        classes = Choice((name, name) for name in TOLERANCE_CLASSES)
        self._add(group, "ShaftTolerance", translate("Preferences", "Tolerance"), classes)
        self._add(group, "ShaftHardness", translate("Preferences", "Hardness"), QuantityField("HRC"))

        group = self._group(translate("Preferences", "New axes"))
        methods = [(CATALOGUE, translate("Preferences", "Catalogue")), (ELASTIC, translate("Preferences", "Elastic"))]
        self._add(group, "Method", translate("Preferences", "Method"), Choice(methods))
        for name, text, unit, empty in (
            ("RequiredLife", translate("Preferences", "Required life"), "h", none),
            ("MinStaticSafety", translate("Preferences", "Minimum static safety"), "", "1"),
            ("MaxDeflection", translate("Preferences", "Maximum shaft deflection"), "mm", none),
        ):
            self._add(group, name, text, QuantityField(unit, automatic=empty))

        group = self._group(translate("Preferences", "Labels"))
        self.annotate = QtGui.QCheckBox(translate("Preferences", "Put labels on a new axis at once"))
        self.every_part = QtGui.QCheckBox(translate("Preferences", "Label every part in full, also those that pass"))
        self.font_size = QtGui.QSpinBox(minimum=6, maximum=36)
        group.addRow(self.annotate)
        group.addRow(self.every_part)
        group.addRow(translate("Preferences", "Font size of new labels"), self.font_size)
        self._layout.addStretch()

    def loadSettings(self) -> None:
        """Show the stored preferences. FreeCAD calls this."""
        from ..parts import user

        for name, field in self.fields.items():
            field.set_value(preferences.get(name) or None)
        self.annotate.setChecked(preferences.get("Annotate"))
        self.every_part.setChecked(preferences.get("LabelEveryPart"))
        self.font_size.setValue(preferences.get("LabelFontSize"))
        self.folder.setText(str(user.user_folder()))
        theirs = user.catalogue()
        count = translate("Preferences", "Parts found: {count}").format(count=len(theirs.parts))
        self.found.setText("\n".join([count, *theirs.problems[:5]]))

    def saveSettings(self) -> None:
        """Store the fields. FreeCAD calls this."""
        from ..parts import user

        for name, field in self.fields.items():
            value = field.value() or preferences.DEFAULTS[name]
            preferences.put(name, value if isinstance(value, str) else max(value, 0.0))
        preferences.put("Annotate", self.annotate.isChecked())
        preferences.put("LabelEveryPart", self.every_part.isChecked())
        preferences.put("LabelFontSize", self.font_size.value())
        if self.folder.text().strip() != str(user.user_folder()):
            with problems_told():
                user.set_user_folder(self.folder.text().strip() or None)
        self.loadSettings()

    def _group(self, title: str) -> Widget:
        box = QtGui.QGroupBox(title)
        self._layout.addWidget(box)
        return form_layout(box)

    def _add(self, group: Widget, name: str, text: str, field: Widget) -> None:
        self.fields[name] = field
        field.setMaximumWidth(16 * field.fontMetrics().height())
        group.addRow(text, field)

    def _browse(self) -> None:
        folder = QtGui.QFileDialog.getExistingDirectory(self.form, "", self.folder.text())
        if folder:
            self.folder.setText(folder)
