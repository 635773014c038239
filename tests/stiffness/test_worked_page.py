"""docs/guides/ringing-axis.md shows what its code gives."""

import re
from pathlib import Path

import FreeCAD as App
from support.measured_printers import PRINTER_AXES, built

from linear_bearing_wb import api
from linear_bearing_wb.report.stiffness_rows import ringing_rows
from linear_bearing_wb.report.text.comparison import comparison_table
from linear_bearing_wb.report.text.plain import table

PAGE = Path(__file__).parents[2] / "docs/guides/ringing-axis.md"


def ringing(axis):
    first, *rest = ringing_rows(api.check(axis))
    return table(first, rest)


def comparison(axis):
    header, rows = comparison_table(api.compare(axis))
    columns = [header.index(title) for title in ("Change", "Frequency", "Excited")]
    first, *rest = ([row[column] for column in columns] for row in (header, *rows) if row[columns[1]])
    return table(first, rest)


def printers(_):
    rows = []
    for printer in PRINTER_AXES:
        found = api.check(built(App.newDocument(), printer)).stiffness.ringing.excited
        measured = " to ".join(f"{hertz:g}" for hertz in dict.fromkeys(printer.measured))
        difference = f"{100 * (2 * found / sum(printer.measured) - 1):+.0f} %"
        belts = f"{printer.belt_length} mm" if printer.current else f"2 x {printer.belt_length} mm"
        rows.append((printer.name, f"{printer.kg:g} kg", belts, f"{measured} Hz", f"{found:.1f} Hz", difference))
    return table(("Axis", "Moving mass", "Belt", "Measured", "Excited", "Difference"), rows)


def tables_of(text):
    """Runs the page from top to bottom. Yields each table as it stands there, and as it comes out."""
    names, makers = {}, {"ringing": ringing, "comparison": comparison, "printers": printers}
    for kind, body in re.findall(r"(?:<!-- (\w+) -->\n```text|```python)\n(.*?)\n```", text, re.DOTALL):
        if kind:
            yield body, makers[kind](names["axis"]), names
        else:
            exec(body, names)


def test_the_worked_page_is_current(doc):
    tables = list(tables_of(PAGE.read_text(encoding="utf-8")))
    assert [shown for shown, _, _ in tables] == [found for _, found, _ in tables]
    ringing = api.check(tables[-1][2]["axis"]).stiffness.ringing
    assert ringing.excited > 65
    assert not ringing.modes[0].is_excited
