"""An axis's verdict, key figures and findings, in the user's units and number format."""

from __future__ import annotations

import html
from dataclasses import replace

from ....calc.findings import FAIL, INFO, PASS, WARNING
from ....calc.result import AxisResult
from ....freecad_types import Event, Widget
from ....report.text.plain import printable
from ....report.view.axis import MASS_INCOMPLETE, PROVISIONAL, AxisView
from ....report.view.formatter import NO_BREAK_SPACE, Room, formatted_by
from ....report.view.key_figures import DEFLECTION, FREQUENCY, LIFE, MASS, MOVEMENT, SAFETY
from ...label_style import COLOURS
from ...qt import QtCore, QtGui, translate
from ...units import in_schema as in_schema
from ...units import user_formatter
from ...widgets import plain_tooltip

DASH = "\N{EN DASH}"
_GREY = ((0.6, 0.6, 0.6), (0.0, 0.0, 0.0))


def sentence(text: str) -> str:
    """Write a finding or an assumption, with inches beside its figures for those who work in them."""
    return user_formatter().sentence(text)


def headline(view: AxisView) -> str:
    """Return the axis's bearings and its main figures in one line."""
    words = {LIFE: translate("Axis", "life {}"), DEFLECTION: translate("Axis", "deflection {}"), FREQUENCY: "{}"}
    figures = [(text, view.figure(key)) for key, text in words.items()]
    with formatted_by(replace(user_formatter(), before_unit=NO_BREAK_SPACE)):
        said = [
            text.format(", ".join(figure.lines(Room.NARROW)))
            for text, figure in figures
            if figure and (figure.value is not None or figure.key == LIFE)
        ]
    parts = dict.fromkeys(printable(bushing.part.name) for bushing in view.result.bushings)
    return f"{', '.join(parts)}: {', '.join(said)}"


def verdict_word(verdict: str) -> str:
    """Return the translated word for a verdict or a severity."""
    words = {PASS: translate("Axis", "Pass"), WARNING: translate("Axis", "Warning"), FAIL: translate("Axis", "Fail")}
    return words.get(verdict, translate("Axis", "Note"))


def _colours(verdict: str | None) -> tuple[Widget, Widget]:
    background, text = COLOURS.get(verdict or "", _GREY)
    return QtGui.QColor.fromRgbF(*background), QtGui.QColor.fromRgbF(*text)


def verdict_icon(verdict: str) -> Widget:
    """Return a verdict's icon, which has a sign as well as a colour."""
    pixmap = QtGui.QPixmap(32, 32)
    pixmap.fill(QtCore.Qt.transparent)
    background, text = _colours(verdict)
    painter = QtGui.QPainter(pixmap)
    painter.setRenderHint(QtGui.QPainter.Antialiasing)
    painter.setBrush(background)
    painter.setPen(QtCore.Qt.NoPen)
    painter.drawEllipse(2, 2, 28, 28)
    font = painter.font()
    font.setPixelSize(22)
    font.setBold(True)
    painter.setFont(font)
    painter.setPen(text)
    painter.drawText(pixmap.rect(), QtCore.Qt.AlignCenter, {PASS: "✓", WARNING: "!", FAIL: "×", INFO: "i"}[verdict])
    painter.end()
    return QtGui.QIcon(pixmap)


class Banner(QtGui.QLabel):  # type: ignore[misc]
    """Shows the verdict and its first reason. It has one line, so that the fields below it never move."""

    def __init__(self, name: str = "verdict") -> None:
        super().__init__(objectName=name, textFormat=QtCore.Qt.PlainText)
        self._ink = _colours(None)[1]
        self.setSizePolicy(QtGui.QSizePolicy.Ignored, QtGui.QSizePolicy.Fixed)

    def paintEvent(self, event: Event) -> None:
        """Paint the text, with an ellipsis if it is too long. The tooltip has all of it."""
        painter, option = QtGui.QPainter(self), QtGui.QStyleOption()
        option.initFrom(self)
        self.style().drawPrimitive(QtGui.QStyle.PE_Widget, option, painter, self)
        painter.setPen(self._ink)
        room = self.contentsRect()
        text = self.fontMetrics().elidedText(self.text(), QtCore.Qt.ElideRight, room.width())
        painter.drawText(room, int(QtCore.Qt.AlignVCenter), text)
        painter.end()

    def show_result(self, result: AxisResult | None, subject: str = "") -> None:
        """Show the result's verdict in its colour, followed by `subject` and the first reason."""
        word = verdict_word(result.verdict) if result and result.has_figures else translate("Axis", "Not checked")
        view = AxisView(result or AxisResult(""))
        if PROVISIONAL in view.caveats:
            word = translate("Axis", "{}, provisional").format(word)
        background, self._ink = _colours(result.verdict if result else None)
        reasons = [translate("Axis", "some mass is left out")] if MASS_INCOMPLETE in view.caveats else view.reasons
        details = ", ".join(filter(None, (printable(subject), *reasons[:1])))
        self.setText(f"{word}: {details}" if details else word)
        self.setToolTip(plain_tooltip("\n".join([self.text(), *map(sentence, view.open_questions)])))
        self.setStyleSheet(
            f"QLabel#{self.objectName()} {{background: {background.name()}; font-weight: bold; "
            "border-radius: 3px; padding: 5px}"
        )


class Summary(QtGui.QWidget):  # type: ignore[misc]
    """The verdict and the key figures. With `links`, a click on a figure asks for its formula."""

    asked = QtCore.Signal(str)  # the figure's name, such as LIFE

    def __init__(self, *, links: bool = False) -> None:
        super().__init__()
        self._has_links = links
        self._banner = Banner()
        self._figures = {}
        grid = QtGui.QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setVerticalSpacing(3)
        grid.addWidget(self._banner, 0, 0, 1, 4)
        titles = {
            LIFE: translate("Axis", "Life"),
            SAFETY: translate("Axis", "Static safety"),
            DEFLECTION: translate("Axis", "Deflection"),
            MASS: translate("Axis", "Moving mass"),
            MOVEMENT: translate("Axis", "Tool moves"),
            FREQUENCY: translate("Axis", "Frequency"),
        }
        for i, (name, title) in enumerate(titles.items()):
            label = self._figures[name] = QtGui.QLabel(objectName=f"{name}Figure", textFormat=QtCore.Qt.RichText)
            label.linkActivated.connect(self.asked)
            grid.addWidget(QtGui.QLabel(title), 1 + i // 2, i % 2 * 2, QtCore.Qt.AlignTop)
            grid.addWidget(label, 1 + i // 2, i % 2 * 2 + 1, QtCore.Qt.AlignTop)
        grid.setColumnStretch(1, 1)
        self.show_result(None)

    def show_result(self, result: AxisResult | None, subject: str = "") -> None:
        """Show the result's verdict and key figures, or dashes for None."""
        self._banner.show_result(result, subject)
        view = AxisView(result or AxisResult(""))
        for name, label in self._figures.items():
            figure = view.figure(name)
            with in_schema():
                lines, whole = (figure.lines(Room.SHORT), figure.text) if figure else ((DASH,), "")
            text = f"<b>{'<br>'.join(map(html.escape, lines))}</b>"
            is_link = self._has_links and figure is not None and figure.value is not None
            label.setText(f'<a href="{name}" style="color: {_text_colour(self)}">{text}</a>' if is_link else text)
            hint = translate("Axis", "Click for the formula") if is_link else ""
            label.setToolTip(plain_tooltip("\n".join(filter(None, (whole, figure.meaning if figure else "", hint)))))


def _text_colour(widget: Widget) -> str:
    widget.ensurePolished()
    return str(widget.palette().color(QtGui.QPalette.WindowText).name())
