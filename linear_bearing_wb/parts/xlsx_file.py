"""The cells of an Excel workbook. No FreeCAD build bundles a library for it, and the catalogue needs no FreeCAD."""

from __future__ import annotations

import io
import posixpath
import re
import zipfile
import zlib
from typing import Iterator
from xml.etree import ElementTree

from ..errors import InputError
from .printed_table import HEADER_WITHIN, Record, heading_count, no_headings, read_table
from .text import CatalogueRow, Sheet, StoredNumber, clean

MAX_UNPACKED_BYTES = 30_000_000
_LAST_ROW, _LAST_COLUMN = 20_000, 200


def read_xlsx(data: bytes) -> Sheet:
    """Return the cells of all tables in a workbook. Raises InputError if it is damaged or has no headings."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            sheets = list(_sheets(archive))
    except InputError:
        raise
    except (zipfile.BadZipFile, zlib.error, ElementTree.ParseError, LookupError, ValueError, EOFError, RuntimeError):
        raise InputError("it is damaged, protected by a password, or no workbook. Save it again as .xlsx.") from None
    tables = [(name, records) for name, records in sheets if heading_count(records[:HEADER_WITHIN])]
    if not tables:
        raise no_headings()
    rows: list[CatalogueRow] = []
    problems = [
        f"sheet {n!r} is ignored: {no_headings()}" for n, r in sheets if _has_figures(r) and (n, r) not in tables
    ]
    for name, records in tables:
        prefix = f"sheet {name!r}, " if len(tables) > 1 else ""
        found, faults = read_table(records)
        rows += [CatalogueRow(prefix + row.where, row.cells) for row in found]
        problems += [prefix + fault for fault in faults]
    return Sheet({}, rows, problems, None)


def _has_figures(records: list[Record]) -> bool:
    return any(sum(isinstance(cell, StoredNumber) for cell in record.cells) > 2 for record in records)


def _xml(archive: zipfile.ZipFile, name: str) -> ElementTree.Element:
    if archive.getinfo(name).file_size > MAX_UNPACKED_BYTES:
        raise InputError("it unpacks to more than a catalogue can hold. Split it.")
    return ElementTree.fromstring(archive.read(name))


def _text(element: ElementTree.Element) -> str:
    runs = [*element.iterfind("{*}t"), *element.iterfind("{*}r/{*}t")]  # without the reading aids of Japanese
    return clean("".join(run.text or "" for run in runs))


def _sheets(archive: zipfile.ZipFile) -> Iterator[tuple[str, list[Record]]]:
    links = {link.get("Id"): link.get("Target", "") for link in _xml(archive, "xl/_rels/workbook.xml.rels")}
    has_texts = "xl/sharedStrings.xml" in archive.namelist()
    texts = [_text(item) for item in _xml(archive, "xl/sharedStrings.xml")] if has_texts else []
    for sheet in _xml(archive, "xl/workbook.xml").iterfind("{*}sheets/{*}sheet"):
        if sheet.get("state", "visible") == "visible":
            (link,) = (value for key, value in sheet.items() if key.endswith("}id"))
            path = posixpath.normpath(posixpath.join("/xl", links[link])).lstrip("/")
            yield sheet.get("name", ""), _records(_xml(archive, path), texts)


def _address(name: str) -> tuple[int, int]:
    letters = name.rstrip("0123456789")
    return int(name[len(letters) :]), sum((ord(c) - 64) * 26**power for power, c in enumerate(reversed(letters)))


def _cell(cell: ElementTree.Element, texts: list[str]) -> str:
    kind, value, inline = cell.get("t", "n"), cell.findtext("{*}v") or "", cell.find("{*}is")
    if inline is not None:
        return _text(inline)
    if not value:  # a formula that was never worked out must not pass for an unknown figure
        return "" if cell.find("{*}f") is None or kind == "str" else "=" + (cell.findtext("{*}f") or "")
    if kind == "s":
        return texts[int(value)]
    return StoredNumber(f"{float(value):.15g}") if kind == "n" else clean(value)


def _records(sheet: ElementTree.Element, texts: list[str]) -> list[Record]:
    grid: dict[int, dict[int, str]] = {}
    number = 0
    for row in sheet.iterfind("{*}sheetData/{*}row"):
        number, place = int(row.get("r", number + 1)), 0
        for cell in row.iterfind("{*}c"):
            place = _address(cell.attrib["r"])[1] if "r" in cell.attrib else place + 1
            if (text := _cell(cell, texts)) and place <= _LAST_COLUMN:
                grid.setdefault(number, {})[place] = text
    for merged in sheet.iterfind("{*}mergeCells/{*}mergeCell"):
        (top, left), (bottom, _) = map(_address, merged.attrib["ref"].split(":"))
        shared = grid.get(top, {}).get(left, "")
        if re.match(r"\d", shared):  # a figure that several sizes share
            for number in range(top + 1, min(bottom, _LAST_ROW) + 1):
                grid.setdefault(number, {})[left] = shared
    places = sorted({place for cells in grid.values() for place in cells})
    return [Record(f"row {number}", [grid[number].get(place, "") for place in places]) for number in sorted(grid)]
