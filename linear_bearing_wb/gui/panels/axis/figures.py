"""An axis's verdict, key figures and findings, in the user's units and number format."""

from __future__ import annotations

import html
import re
from typing import ContextManager

from ....calc.findings import FAIL, INFO, PASS, WARNING
from ....calc.result import AxisResult, BushingResult
from ....freecad_types import Widget
from ....report import wording
from ....report.labels.full import reason_for
from ....report.stiffness_rows import frequency
from ....report.text.plain import printable
from ....scene.schema import is_imperial_schema
from ...label_style import COLOURS
from ...qt import QtCore, QtGui, translate
from ...widgets import plain_tooltip, shown

DASH = "\N{EN DASH}"
LIFE, SAFETY, DEFLECTION, MASS = "life", "safety", "deflection", "mass"
MOVEMENT, FREQUENCY = "movement", "frequency"
_THOUSANDS = re.compile(r"(?<=\d),(?=\d{3}(?!\d))")
_GREY = ((0.6, 0.6, 0.6), (0.0, 0.0, 0.0))


def in_schema() -> ContextManager[None]:
    """Within this, the report's wording follows the user's unit schema."""
    return wording.in_units(is_imperial_schema())


def spaced(text: str) -> str:
    """A sentence with spaces between thousands, where 13,400 could be read as a decimal."""
    if QtCore.QLocale().decimalPoint() == ".":
        return text
    return _THOUSANDS.sub("\N{NO-BREAK SPACE}", text)


def sentence(text: str) -> str:
    """A finding or an assumption, with inches beside its figures for those who work in them."""
    with in_schema():
        return spaced(wording.sentence(text))


def local(figure: str, *, is_short: bool = True) -> str:
    """A figure in the report's wording, with the user's decimal sign."""
    text = figure.replace("more than ", "> ").replace("at most ", "≤ ") if is_short else figure
    text = _THOUSANDS.sub("\N{NO-BREAK SPACE}", text)
    return re.sub(r"(?<=\d)\.(?=\d)", QtCore.QLocale().decimalPoint(), text)


def compact(figure: str) -> str:
    return re.sub(r"(?<![\d\N{NO-BREAK SPACE}])1\s000\s000", "10⁶", figure)


def life(result: AxisResult | BushingResult) -> str:
    """In hours where they are known, else in km."""
    if result.life_h is None:
        with in_schema():
            return local(wording.life(result))
    return local(wording.life_h(result.life_h, result.life_is_upper_bound))


def distance(km: float | None, is_upper_bound: bool = False) -> str:
    with in_schema():
        return local(wording.life_km(km, is_upper_bound))


def safety(result: AxisResult | BushingResult) -> str:
    return local(wording.static_safety(result))


def headline(result: AxisResult) -> str:
    """The main figures in one line."""
    figures = {name: compact(text) for name, text in key_figures(result).items()}
    words = {LIFE: translate("Axis", "life {}"), DEFLECTION: translate("Axis", "sag {}"), FREQUENCY: "{}"}
    parts = ", ".join(dict.fromkeys(bushing.part.name for bushing in result.bushings))
    return f"{parts}: " + ", ".join(text.format(figures[name]) for name, text in words.items() if figures[name] != DASH)


def verdict_word(verdict: str) -> str:
    words = {PASS: translate("Axis", "Pass"), WARNING: translate("Axis", "Warning"), FAIL: translate("Axis", "Fail")}
    return words.get(verdict, translate("Axis", "Note"))


def _colours(verdict: str | None) -> tuple[Widget, Widget]:
    background, text = COLOURS.get(verdict or "", _GREY)
    return QtGui.QColor.fromRgbF(*background), QtGui.QColor.fromRgbF(*text)


def verdict_icon(verdict: str) -> Widget:
    """A sign as well as a colour."""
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
    """The verdict and its first reason in one line, so that the fields below stay put."""

    def __init__(self) -> None:
        super().__init__(objectName="verdict", textFormat=QtCore.Qt.PlainText)
        self.setSizePolicy(QtGui.QSizePolicy.Ignored, QtGui.QSizePolicy.Fixed)

    def show_result(self, result: AxisResult | None, subject: str = "") -> None:
        word = verdict_word(result.verdict) if result and result.has_figures else translate("Axis", "Not checked")
        background, text = _colours(result.verdict if result else None)
        details = ", ".join(filter(None, (printable(subject), first_reason(result) if result else "")))
        self.setText(f"{word}: {details}" if details else word)
        self.setToolTip(plain_tooltip(self.text()))
        self.setStyleSheet(
            f"QLabel#verdict {{background: {background.name()}; color: {text.name()}; font-weight: bold; "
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
            FREQUENCY: translate("Axis", "Rings at"),
        }
        for i, (name, title) in enumerate(titles.items()):
            label = self._figures[name] = QtGui.QLabel(objectName=f"{name}Figure", textFormat=QtCore.Qt.RichText)
            label.linkActivated.connect(self.asked)
            grid.addWidget(QtGui.QLabel(title), 1 + i // 2, i % 2 * 2)
            grid.addWidget(label, 1 + i // 2, i % 2 * 2 + 1)
        grid.setColumnStretch(1, 1)
        self.show_result(None)

    def show_result(self, result: AxisResult | None, subject: str = "") -> None:
        self._banner.show_result(result, subject)
        texts = key_figures(result) if result and result.has_figures else {}
        for name, label in self._figures.items():
            figure = f"<b>{html.escape(texts.get(name, DASH))}</b>"
            is_link = self._has_links and texts.get(name, DASH) != DASH
            label.setText(f'<a href="{name}" style="color: {_text_colour(self)}">{figure}</a>' if is_link else figure)
            label.setToolTip(translate("Axis", "Click for the formula") if is_link else "")
        if result and result.life_h is not None:
            self._figures[LIFE].setToolTip(plain_tooltip(distance(result.life_km, result.life_is_upper_bound)))


def first_reason(result: AxisResult) -> str:
    if result.has_figures and result.is_mass_incomplete:
        return translate("Axis", "some mass is left out")
    code = next((finding.code for finding in result.findings if finding.severity != INFO), "")
    return reason_for(code)


def _text_colour(widget: Widget) -> str:
    widget.ensurePolished()
    return str(widget.palette().color(QtGui.QPalette.WindowText).name())


def lowest_frequency(result: AxisResult) -> float | None:
    """With the drive's give, where that is known: it is the one that a limit is held against."""
    return result.stiffness.ringing.lowest if result.stiffness else None


def key_figures(result: AxisResult) -> dict[str, str]:
    return {
        LIFE: life(result),
        SAFETY: safety(result),
        DEFLECTION: shown(result.max_deflection, "mm"),
        MASS: shown(result.moving_mass, "kg"),
        MOVEMENT: shown(result.displacement, "mm"),
        FREQUENCY: DASH if lowest_frequency(result) is None else local(frequency(lowest_frequency(result))),
    }
