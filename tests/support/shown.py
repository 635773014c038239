"""Reads figures back out of what a user is shown."""

import re
from html.parser import HTMLParser

_AMOUNT = r"(more than |> |at most |≤ )?(10⁶|\d+(?:[, \xa0]\d{3})*(?:\.\d+)?)"


def agrees(text, value):
    """Whether the first figure in the text is the value, to three significant figures or as a true bound."""
    found = re.match(_AMOUNT, text)
    if found is None:  # words, for what is not known or has only a very high upper bound
        return value is None or (text.startswith("unknown") and value > 100)
    shown = 1e6 if found[2] == "10⁶" else float(re.sub("[, \xa0]", "", found[2]))
    if found[1] in ("more than ", "> "):
        return value > shown
    return abs(shown - value) <= max(0.01 * value, 1e-5)


def lives_in(text):
    """Each distance and time in the text, with its unit."""
    return [found[0] for found in re.finditer(_AMOUNT + r" (km|h)\b", text)]


def text_table(text, first_heading):
    """The rows of the plain-text table whose header begins so, each by its headings."""
    header, *lines = next(block for block in text.split("\n\n") if block.startswith(first_heading + "  ")).splitlines()
    headings = list(re.finditer(r"\S+( \S+)*", header))
    ends = [heading.start() for heading in headings[1:]] + [None]
    return [{h[0]: line[h.start() : end].strip() for h, end in zip(headings, ends)} for line in lines]


class _Tables(HTMLParser):
    def __init__(self):
        super().__init__()
        self.tables, self._is_in_cell = [], False

    def handle_starttag(self, tag, attributes):
        if tag == "table":
            self.tables.append([])
        elif tag == "tr":
            self.tables[-1].append([])
        elif tag in ("td", "th"):
            self.tables[-1][-1].append("")
            self._is_in_cell = True

    def handle_endtag(self, tag):
        self._is_in_cell &= tag not in ("td", "th")

    def handle_data(self, data):
        if self._is_in_cell:
            self.tables[-1][-1][-1] += data.replace("\xa0", " ")


def html_tables(page):
    """Each table as a list of rows of text, its header first."""
    parser = _Tables()
    parser.feed(page)
    return parser.tables
