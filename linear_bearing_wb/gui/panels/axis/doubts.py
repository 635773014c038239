"""The button that confirms a scan's guess, on the findings that doubt one."""

from __future__ import annotations

from functools import partial

from ....axes import doubts
from ....calc.result import AxisResult
from ....freecad_types import DocumentObject
from ....objects.adoption import confirm
from ...qt import translate
from ..base import Panel
from .findings import Notice, notices_of


def answerable_notices(panel: Panel, axis: DocumentObject, result: AxisResult) -> list[Notice]:
    def answer(code: str) -> None:
        if panel.is_open and panel.attempt(partial(confirm, axis, code)):
            panel.preview_now()

    def is_a_guess(code: str) -> bool:
        """A check may raise the same code by itself, and confirming would not end that."""
        return code in doubts.CODES and doubts.without(axis, [code]) != list(getattr(axis, "Doubts", ()))

    right = translate("Axis", "This is right")
    return [
        notice._replace(button=right, action=partial(answer, notice.code)) if is_a_guess(notice.code) else notice
        for notice in notices_of(result)
    ]
