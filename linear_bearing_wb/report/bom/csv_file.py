"""The bill of materials as CSV that a spreadsheet program opens by a double click."""

from __future__ import annotations

import csv
import io
import re
from typing import Sequence

from ..text.plain import printable
from .rows import BomRow
from .table import Cell, bom_header, cells_of

# What a spreadsheet would take for a formula, a number, a date or a truth value, quoted or not.
_NOT_TEXT = re.compile(
    r"\s*([=+\-@＝＋－＠].*|[\d.,($€£][\d\s.,:/%()$€£e+-]*|true|false"
    r"|[\d\s/-]*(jan|feb|mar|apr|may|jun|jul|aug|sept?|oct|nov|dec)[\d\s/-]*)",
    re.IGNORECASE,
)


def bom_csv(rows: Sequence[BomRow], decimal_comma: bool) -> bytes:
    """Return the bill of materials as a CSV file.

    Excel needs the byte-order mark to read UTF-8, and splits at semicolons where the comma is the decimal mark.
    """
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";" if decimal_comma else ",")
    writer.writerow(bom_header())
    for row in rows:
        writer.writerow(_field(cell, decimal_comma) for cell in (*cells_of(row), " ".join(row.notes)))
    return text.getvalue().encode("utf-8-sig")


def _field(cell: Cell, decimal_comma: bool) -> str:
    if not isinstance(cell, str):
        return f"{cell:.10g}".replace(".", "," if decimal_comma else ".")
    # Read with the other separator, a formula after a comma or semicolon would start a cell of its own.
    text = re.sub(r"([,;])(?=[=+\-@])", r"\1 ", printable(cell))
    return "'" + text if _NOT_TEXT.fullmatch(text) else text
