"""An axis's verdict, key figures and findings, in the user's units and number format."""

from __future__ import annotations

import html
import re
from typing import Any, Iterable

from ....calc.findings import FAIL, INFO, PASS, WARNING, Finding
from ....calc.result import AxisResult, BushingResult
from ....report import wording
from ....report.labels.full import REASONS
from ....report.text.plain import printable
from ...label_style import COLOURS
from ...qt import QtCore, QtGui, translate
from ...widgets import plain_label, plain_tooltip, shown

DASH = "\N{EN DASH}"
LIFE, SAFETY, DEFLECTION, MASS = "life", "safety", "deflection", "mass"
_GREY = ((0.6, 0.6, 0.6), (0.0, 0.0, 0.0))
_MOST_FINDINGS_HEIGHT = 110  # pixels


def spaced(text: str) -> str:
    """A sentence with spaces between thousands, where 13,400 could be read as a decimal."""
    if QtCore.QLocale().decimalPoint() == ".":
        return text
    return re.sub(r"(?<=\d),(?=\d{3}(?!\d))", "\N{NO-BREAK SPACE}", text)


def _local(figure: str) -> str:
    text = figure.replace("more than ", "> ").replace("at most ", "≤ ").replace(",", "\N{NO-BREAK SPACE}")
    return text.replace(".", QtCore.QLocale().decimalPoint())


def life(result: AxisResult | BushingResult) -> str:
    """In hours where they are known, else in km."""
    if result.life_h is None:
        return _local(wording.life(result))
    return _local(wording.life_h(result.life_h, result.life_is_upper_bound))


def distance(km: float | None, is_upper_bound: bool = False) -> str:
    return _local(wording.life_km(km, is_upper_bound))


def safety(result: AxisResult | BushingResult) -> str:
    return _local(wording.static_safety(result))


def one_of_each(findings: Iterable[Finding]) -> list[Finding]:
    """The first of each kind, for parts that are not built yet and so cannot be told apart."""
    first: dict[str, Finding] = {}
    for finding in findings:
        first.setdefault(finding.code, finding)
    return list(first.values())


def verdict_word(verdict: str) -> str:
    words = {PASS: translate("Axis", "Pass"), WARNING: translate("Axis", "Warning"), FAIL: translate("Axis", "Fail")}
    return words.get(verdict, translate("Axis", "Note"))


def _colours(verdict: str | None) -> tuple[Any, Any]:
    background, text = COLOURS.get(verdict or "", _GREY)
    return QtGui.QColor.fromRgbF(*background), QtGui.QColor.fromRgbF(*text)


def verdict_icon(verdict: str) -> Any:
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


class Summary(QtGui.QWidget):  # type: ignore[misc]
    """The verdict and four key figures. With `links`, a click on a figure asks for its formula."""

    asked = QtCore.Signal(str)  # LIFE, SAFETY, DEFLECTION or MASS

    def __init__(self, *, links: bool = False) -> None:
        super().__init__()
        self._has_links = links
        self._banner = plain_label(name="verdict", wrap=False)  # one line, so that the fields below stay put
        self._banner.setSizePolicy(QtGui.QSizePolicy.Ignored, QtGui.QSizePolicy.Fixed)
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
        }
        for i, (name, title) in enumerate(titles.items()):
            label = self._figures[name] = QtGui.QLabel(objectName=f"{name}Figure", textFormat=QtCore.Qt.RichText)
            label.linkActivated.connect(self.asked)
            grid.addWidget(QtGui.QLabel(title), 1 + i // 2, i % 2 * 2)
            grid.addWidget(label, 1 + i // 2, i % 2 * 2 + 1)
        grid.setColumnStretch(1, 1)
        self.show_result(None)

    def show_result(self, result: AxisResult | None, subject: str = "") -> None:
        has_figures = result is not None and result.has_figures
        word = verdict_word(result.verdict) if result and has_figures else translate("Axis", "Not checked")
        background, text = _colours(result.verdict if result else None)
        details = ", ".join(filter(None, (printable(subject), _first_reason(result) if result else "")))
        self._banner.setText(f"{word}: {details}" if details else word)
        self._banner.setToolTip(plain_tooltip(self._banner.text()))
        self._banner.setStyleSheet(
            f"QLabel#verdict {{background: {background.name()}; color: {text.name()}; font-weight: bold; "
            "border-radius: 3px; padding: 5px}"
        )
        texts = _key_figures(result) if result and has_figures else {}
        for name, label in self._figures.items():
            figure = f"<b>{html.escape(texts.get(name, DASH))}</b>"
            is_link = self._has_links and name in texts
            label.setText(f'<a href="{name}" style="color: {_text_colour(self)}">{figure}</a>' if is_link else figure)
            label.setToolTip(translate("Axis", "Click for the formula") if is_link else "")
        if result and result.life_h is not None:
            self._figures[LIFE].setToolTip(plain_tooltip(distance(result.life_km, result.life_is_upper_bound)))


def _first_reason(result: AxisResult) -> str:
    if result.has_figures and result.is_mass_incomplete:
        return translate("Axis", "some mass is left out")
    code = next((finding.code for finding in result.findings if finding.severity != INFO), "")
    return REASONS.get(code, code.replace("_", " "))


def _text_colour(widget: Any) -> str:
    widget.ensurePolished()
    return str(widget.palette().color(QtGui.QPalette.WindowText).name())


def _key_figures(result: AxisResult) -> dict[str, str]:
    return {
        LIFE: life(result),
        SAFETY: safety(result),
        DEFLECTION: shown(result.max_deflection, "mm"),
        MASS: shown(result.moving_mass, "kg"),
    }


class Findings(QtGui.QListWidget):  # type: ignore[misc]
    """As tall as its findings need, up to a few lines, and hidden without any."""

    picked = QtCore.Signal(str)  # the key of a finding's object

    def __init__(self) -> None:
        super().__init__(objectName="findings", wordWrap=True, iconSize=QtCore.QSize(16, 16))
        self.setHorizontalScrollBarPolicy(QtCore.Qt.ScrollBarAlwaysOff)
        self.setVerticalScrollMode(QtGui.QAbstractItemView.ScrollPerPixel)
        self.setResizeMode(QtGui.QListView.Adjust)
        self.setTextElideMode(QtCore.Qt.ElideNone)
        self.itemClicked.connect(self._announce)
        self.itemActivated.connect(self._announce)
        self.hide()

    def show_findings(self, findings: Iterable[Finding]) -> None:
        self.clear()
        for finding in findings:
            item = QtGui.QListWidgetItem(verdict_icon(finding.severity), spaced(printable(finding.message)), self)
            item.setData(QtCore.Qt.UserRole, finding.key)
        self.setVisible(self.count() > 0)
        self._fit()

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self._fit()

    def _fit(self) -> None:
        self.doItemsLayout()
        needed = sum(self.visualItemRect(self.item(row)).height() for row in range(self.count()))
        self.setFixedHeight(min(needed + 2 * self.frameWidth() + 2, _MOST_FINDINGS_HEIGHT))

    def _announce(self, item: Any) -> None:
        self.picked.emit(item.data(QtCore.Qt.UserRole))
