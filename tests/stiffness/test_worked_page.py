"""docs/ringing-axis.md shows what its code gives."""

import re
from pathlib import Path

from linear_bearing_wb import api
from linear_bearing_wb.report.stiffness_rows import ringing_rows
from linear_bearing_wb.report.text.comparison import comparison_table
from linear_bearing_wb.report.text.plain import table

PAGE = Path(__file__).parents[2] / "docs" / "ringing-axis.md"


def ringing(axis):
    first, *rest = ringing_rows(api.check(axis))
    return table(first, rest)


def comparison(axis):
    header, rows = comparison_table(api.compare(axis))
    change, tool, _, _, frequency, *_, verdict = zip(header, *rows)
    first, *rest = zip(change, tool, frequency, verdict)
    return table(first, rest)


def tables_of(text):
    """Runs the page from top to bottom. Yields each table as it stands there, and as it comes out."""
    names = {}
    for kind, body in re.findall(r"(?:<!-- (\w+) -->\n```text|```python)\n(.*?)\n```", text, re.DOTALL):
        if kind:
            yield body, {"ringing": ringing, "comparison": comparison}[kind](names["axis"]), names
        else:
            exec(body, names)


def test_the_worked_page_is_current(doc):
    tables = list(tables_of(PAGE.read_text(encoding="utf-8")))
    assert [shown for shown, _, _ in tables] == [found for _, found, _ in tables]
    names = tables[2][2]
    assert (names["best"].part, api.check(names["axis"]).verdict) == ("LM12UU", "pass")
