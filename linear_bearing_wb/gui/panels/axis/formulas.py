"""The calculation of the axis, a bushing or a shaft, step by step with the numbers put in."""

from __future__ import annotations

import math

from ....calc.result import AxisResult
from ....freecad_types import Event
from ....report.formulas.working import Formula, axis_formulas, bushing_formulas, shaft_formulas
from ....report.html.markup import Html, join, tag
from ....report.part_names import capitalised, part_names
from ....report.view.figure import AXIS, BUSHING, SHAFT
from ...qt import QtGui, translate
from ...units import in_schema
from ...widgets import Choice
from .widgets import column

_HEIGHT = 300  # pixels
_MARK = "background-color: #ffe9a8; color: #000000"


class FormulasTab(QtGui.QWidget):  # type: ignore[misc]
    """Shows the formulas of the carriage, or of one bearing or shaft."""

    def __init__(self) -> None:
        super().__init__()
        self._result: AxisResult | None = None
        self._subject = Choice(name="subject")
        self._subject.changed.connect(self._draw)
        self._text = QtGui.QTextBrowser(objectName="formulas", openLinks=False)
        self._text.setFixedHeight(_HEIGHT)
        layout = column(self)
        layout.addWidget(self._subject)
        layout.addWidget(self._text)

    def show_result(self, result: AxisResult | None) -> None:
        """List the parts that have formulas, and keep the reader's place."""
        self._result = result if result and result.has_figures else None
        if self._result is not None:
            names = {key: capitalised(name) for key, name in part_names(self._result).items()}
            options = [((AXIS, 0), translate("Axis", "The carriage and its duty"))]
            options += [((BUSHING, i), names.get(b.key, b.name)) for i, b in enumerate(self._result.bushings)]
            options += [((SHAFT, i), names.get(s.key, s.name)) for i, s in enumerate(self._result.shafts)]
            self._subject.set_options(options, self._subject.value())
        self._subject.setEnabled(self._result is not None)
        position = self._text.verticalScrollBar().value()
        self._text.clear()
        if self.isVisible():
            self._draw()
            self._text.verticalScrollBar().setValue(position)

    def explain(self, subject: str, index: int, figure: float | None) -> None:
        """Show the formulas of one subject, and mark the step whose result is `figure`."""
        self._subject.set_value((subject, index))
        self._draw(figure)

    def showEvent(self, event: Event) -> None:
        """Write the formulas, now that the tab is seen."""
        self._draw()

    def _draw(self, figure: float | None = None) -> None:
        if self._result is None:
            return
        subject, index = self._subject.value()
        if subject == AXIS:
            formulas = axis_formulas(self._result)
        else:
            formulas = (bushing_formulas if subject == BUSHING else shaft_formulas)(self._result, index)
        # A later step may repeat a figure, as the root of one square does.
        marked = next((f for f in reversed(formulas) if figure and math.isclose(f.value, figure, rel_tol=1e-9)), None)
        with in_schema():
            self._text.setHtml(join(*(_paragraph(formula, formula is marked) for formula in formulas)))
        if marked is not None:
            self._text.scrollToAnchor("marked")


def _paragraph(formula: Formula, is_marked: bool) -> Html:
    line = Html("<br>")
    title = tag("b", formula.title)
    return tag(
        "p",
        Html(f'<a name="marked">{title}</a>') if is_marked else title,
        f" ({formula.source})" if formula.source else None,
        line,
        formula.symbolic,
        join(line, "= ", formula.numbers) if formula.numbers else None,
        " = ",
        tag("b", formula.result),
        join(line, tag("i", formula.note)) if formula.note else None,
        style="margin: 0 0 8px 0;" + _MARK * is_marked,
    )
