"""The widgets that the panels share. None of them reads a user's text as markup."""

from __future__ import annotations

import html
from typing import Iterable

from ..freecad_types import Event, UserValue, Widget
from .qt import QtCore, QtGui
from .quantity_field import QuantityField
from .units import shown

HINT_ON_DARK = "#c0c0c0"

__all__ = [
    "Choice",
    "QuantityField",
    "SvgView",
    "form_layout",
    "is_dark",
    "make_hints_readable",
    "plain_label",
    "plain_tooltip",
    "show_row",
    "shown",
    "wheel_needs_focus",
]


def plain_label(text: str = "", *, wrap: bool = True, name: str = "") -> Widget:
    """Return a label that shows its text as it is, and lets the user copy it."""
    label = QtGui.QLabel(objectName=name, wordWrap=wrap)
    label.setTextFormat(QtCore.Qt.PlainText)
    label.setTextInteractionFlags(QtCore.Qt.TextSelectableByMouse)
    label.setText(text)
    return label


def plain_tooltip(text: str) -> str:
    """Return a text escaped for a tooltip. Qt guesses whether a tooltip is markup, so it is sent as markup."""
    return "<qt>" + html.escape(text).replace("\n", "<br>") + "</qt>" if text else ""


def is_dark(widget: Widget) -> bool:
    """Return whether the theme is dark.

    The text's colour decides, as a style sheet may not set the palette's background.
    """
    widget.ensurePolished()
    return bool(widget.palette().color(QtGui.QPalette.WindowText).lightness() > 128)


def make_hints_readable(form: Widget) -> None:
    """Lighten the grey hints in a form's fields, which a dark style sheet leaves too dark."""
    if is_dark(form):
        for edit in form.findChildren(QtGui.QLineEdit):
            palette = edit.palette()
            palette.setColor(QtGui.QPalette.PlaceholderText, QtGui.QColor(HINT_ON_DARK))
            edit.setPalette(palette)


def form_layout(parent: Widget = None) -> Widget:
    """Return a form layout whose fields take the whole width."""
    layout = QtGui.QFormLayout(parent)
    layout.setFieldGrowthPolicy(QtGui.QFormLayout.AllNonFixedFieldsGrow)
    return layout


def show_row(form: Widget, field: Widget, is_shown: bool) -> None:
    """Show or hide a field of a form layout together with its title."""
    for widget in (form.labelForField(field), field):
        if widget is not None:
            widget.setVisible(is_shown)


def wheel_needs_focus(widget: Widget) -> None:
    """Make a widget ignore the wheel until it is clicked, so that scrolling a panel changes no value."""
    widget.setFocusPolicy(QtCore.Qt.StrongFocus)
    widget.installEventFilter(_WheelGuard(widget))


class _WheelGuard(QtCore.QObject):  # type: ignore[misc]
    def eventFilter(self, watched: Widget, event: Event) -> bool:
        if event.type() != QtCore.QEvent.Wheel or watched.hasFocus():
            return False
        event.ignore()
        return True


class Choice(QtGui.QComboBox):  # type: ignore[misc]
    """A drop-down list that shows translated texts and returns the values behind them."""

    changed = QtCore.Signal()  # by the user; never by set_value or set_options

    def __init__(
        self,
        options: Iterable[tuple[UserValue, str]] = (),
        value: UserValue = None,
        *,
        name: str = "",
        tooltip: str = "",
    ) -> None:
        super().__init__(objectName=name, toolTip=tooltip, minimumContentsLength=8)
        self.setSizeAdjustPolicy(QtGui.QComboBox.AdjustToMinimumContentsLengthWithIcon)
        wheel_needs_focus(self)
        self._values: list[UserValue] = []
        self.set_options(options, value)
        self.currentIndexChanged.connect(self._announce)

    def value(self) -> UserValue:
        """Return the value of the chosen entry."""
        return self._values[self.currentIndex()] if self._values else None

    def set_value(self, value: UserValue) -> None:
        """Choose the entry with this value, if there is one, without announcing a change."""
        if value in self._values:
            self.blockSignals(True)
            self.setCurrentIndex(self._values.index(value))
            self.blockSignals(False)

    def set_options(self, options: Iterable[tuple[UserValue, str]], value: UserValue = None) -> None:
        """Replace the entries with these (value, text) pairs, and choose `value`."""
        pairs = list(options)
        self.blockSignals(True)
        self.clear()
        self._values = [each for each, _ in pairs]
        self.addItems([text for _, text in pairs])
        self.blockSignals(False)
        self.set_value(value)

    def _announce(self, index: int) -> None:
        self.changed.emit()


class SvgView(QtGui.QWidget):  # type: ignore[misc]
    """Draws an SVG as wide as the panel, in its own proportions. Hidden while it has none."""

    def __init__(self, svg: str | None = None, *, name: str = "") -> None:
        super().__init__(objectName=name)
        self.setSizePolicy(QtGui.QSizePolicy.Expanding, QtGui.QSizePolicy.Fixed)
        self.svg: str | None = None
        self._renderer: Widget = None
        self.set_svg(svg)

    def set_svg(self, svg: str | None) -> None:
        """Show this SVG text, or hide the widget for None."""
        from PySide import QtSvg

        self.svg = svg
        self._renderer = QtSvg.QSvgRenderer(QtCore.QByteArray(svg.encode())) if svg else None
        if self.parentWidget() is not None or not svg:
            self.setVisible(bool(svg))
        self._fit()

    def resizeEvent(self, event: Event) -> None:
        """Keep the picture's proportions at a new width."""
        self._fit()

    def paintEvent(self, event: Event) -> None:
        """Paint the picture."""
        if self._renderer is not None:
            painter = QtGui.QPainter(self)
            self._renderer.render(painter, QtCore.QRectF(self.rect()))
            painter.end()

    def _fit(self) -> None:
        if self._renderer is not None:
            size = self._renderer.viewBoxF()
            self.setFixedHeight(round(self.width() * size.height() / max(size.width(), 1.0)))
        self.update()
