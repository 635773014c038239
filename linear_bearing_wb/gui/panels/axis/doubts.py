"""The buttons on a scan's findings: one confirms a guess, and one scans again."""

from __future__ import annotations

from functools import partial

import FreeCADGui as Gui

from ....axes import doubts
from ....axes.scan_changes import SCAN_OUT_OF_DATE
from ....calc.result import AxisResult
from ....freecad_types import DocumentObject
from ....objects.adoption import confirm
from ...qt import translate
from .base import CheckingPanel
from .findings import Notice, notices_of


def answerable_notices(panel: CheckingPanel, axis: DocumentObject, result: AxisResult) -> list[Notice]:
    """Return the result's findings, each with the button that answers it, if one does."""

    def answer(code: str) -> None:
        if panel.is_open and panel.attempt(partial(confirm, axis, code)):
            panel.preview_now()

    def is_a_guess(code: str) -> bool:
        """A check may raise the same code by itself, and confirming would not end that."""
        return code in doubts.CODES and doubts.without(axis, [code]) != list(getattr(axis, "Doubts", ()))

    def with_its_button(notice: Notice) -> Notice:
        if notice.code == SCAN_OUT_OF_DATE:
            scan = partial(panel.go_on_to, partial(Gui.runCommand, "LinearBearing_Scan"))
            return notice._replace(button=translate("Axis", "Scan again…"), action=scan)
        if is_a_guess(notice.code):
            return notice._replace(button=translate("Axis", "This is right"), action=partial(answer, notice.code))
        return notice

    return [with_its_button(notice) for notice in notices_of(result)]
