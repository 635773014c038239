"""The manual's worked pages show what their code gives.

To write their tables again, run:
PYTHONPATH=.:tests:/usr/lib/freecad/lib /usr/bin/python3 tests/stiffness/test_worked_page.py
"""

import re
import sys
from pathlib import Path

import FreeCAD as App
from support.measured_printers import PRINTER_AXES, built

from linear_bearing_wb import api
from linear_bearing_wb.report.stiffness_rows import ringing_rows, share_table
from linear_bearing_wb.report.text.comparison import comparison_table
from linear_bearing_wb.report.text.plain import bullets, paragraphs, table
from linear_bearing_wb.report.text.short_answer import short_answer

ROOT = Path(__file__).parents[2]
PRINTER = ROOT / "docs" / "guides" / "ringing-axis.md"
ROUTER = ROOT / "docs" / "guides" / "router-on-rails.md"
DRIVE = ROOT / "docs" / "theory" / "drive.md"
BLOCK = re.compile(r"(?:<!-- (\w+) -->\n```text|```python)\n(.*?)\n```", re.DOTALL)


def ringing(axis):
    first, *rest = ringing_rows(api.check(axis))
    return table(first, rest)


def comparison(axis):
    header, rows = comparison_table(api.compare(axis))
    columns = [header.index(title) for title in ("Change", "Frequency", "Excited")]
    first, *rest = ([row[column] for column in columns] for row in (header, *rows) if row[columns[1]])
    return table(first, rest)


def printers():
    rows = []
    for printer in PRINTER_AXES:
        found = api.check(built(App.newDocument(), printer)).stiffness.ringing.excited
        measured = " to ".join(f"{hertz:g}" for hertz in dict.fromkeys(printer.measured))
        difference = f"{100 * (2 * found / sum(printer.measured) - 1):+.0f} %"
        belts = f"{printer.belt_length} mm" if printer.current else f"2 x {printer.belt_length} mm"
        rows.append((printer.name, f"{printer.kg:g} kg", belts, f"{measured} Hz", f"{found:.1f} Hz", difference))
    return table(("Axis", "Moving mass", "Belt", "Measured", "Excited", "Difference"), rows)


def verdicts(*axes):
    """The short answer's verdicts and key figures."""
    return paragraphs(*short_answer([api.check(axis) for axis in axes]).split("\n\n")[:2])


def shares(axis):
    result = api.check(axis)
    header, rows = share_table(result)
    return paragraphs(table(header, rows[:4]), bullets("What to stiffen", [result.stiffness.advice]))


def modes(axis):
    first, *rest = (row for row in ringing_rows(api.check(axis)) if row[0] in ("Mode 1", "Mode 2", "Mode 3"))
    return table(first, rest)


def drive(axis):
    result = api.check(axis)
    titles = ("Speed of the screw", "Speed of the motor", "Peak torque of the motor")
    limits = [f"{limit.label} {limit.text}" for limit in result.governing_limits if limit.label in titles]
    return bullets(f"{result.name} ({result.verdict})", limits)


TABLES = {
    "ringing": lambda names: ringing(names["axis"]),
    "comparison": lambda names: comparison(names["axis"]),
    "printers": lambda names: printers(),
    "verdicts": lambda names: verdicts(names["x"], names["y"], names["z"]),
    "shares": lambda names: shares(names["z"]),
    "modes": lambda names: modes(names["z"]),
    "drive": lambda names: drive(names["x"]),
}


def worked_through(page, *axes):
    """Runs the page. Returns it with its tables as they come out, and the named axes' results at each table."""
    names, checks = {}, []

    def run(block):
        kind, body = block.groups()
        if not kind:
            exec(body, names)
            return block.group()
        checks.append({name: api.check(names[name]) for name in axes})
        return f"<!-- {kind} -->\n```text\n{TABLES[kind](names)}\n```"

    sys.path.insert(0, str(ROOT / "examples"))
    try:
        return BLOCK.sub(run, page.read_text(encoding="utf-8")), checks
    finally:
        sys.path.pop(0)


def codes(result):
    return {finding.code for finding in result.findings}


def test_the_worked_page_is_current(doc):
    text, checks = worked_through(PRINTER, "axis")
    assert text == PRINTER.read_text(encoding="utf-8")
    ringing = checks[-1]["axis"].stiffness.ringing
    assert ringing.excited > 65
    assert not ringing.modes[0].is_excited


def test_the_table_of_measured_printers_is_current(doc):
    assert worked_through(DRIVE)[0] == DRIVE.read_text(encoding="utf-8")


def test_the_router_page_is_current(doc):
    text, (as_built, _, _, too_fast, larger_lead, cured) = worked_through(ROUTER, "x", "y", "z")
    assert text == ROUTER.read_text(encoding="utf-8")
    # What the page says in words.
    assert {"displacement", "frequency_doubtful", "runs_down"} <= codes(as_built["z"])
    assert "Gantry beam" in as_built["z"].stiffness.advice
    assert "screw_critical_speed" in codes(too_fast["x"])
    assert larger_lead["x"].verdict == "pass"
    assert [result.verdict for result in cured.values()] == ["pass"] * 3


if __name__ == "__main__":
    for worked_page in (PRINTER, DRIVE, ROUTER):
        worked_page.write_text(worked_through(worked_page)[0], encoding="utf-8")
