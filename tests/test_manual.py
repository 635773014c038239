"""The manual names only what exists, and leaves out no finding."""

import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
DOCS = ROOT / "docs"
CONTENTS = DOCS / "README.md"
PAGES = [ROOT / "README.md", *sorted(DOCS.rglob("*.md"))]


def text_of(paths):
    return "\n".join(path.read_text(encoding="utf-8") for path in paths)


def test_every_test_that_the_manual_names_exists():
    named = set(re.findall(r"`(test_\w+)`", text_of(PAGES)))
    assert len(named) > 50
    assert named - set(re.findall(r"def (test_\w+)", text_of((ROOT / "tests").rglob("*.py")))) == set()


def test_every_finding_is_in_the_manual():
    source = text_of(
        path for part in ("calc", "scene", "axes", "scan") for path in (ROOT / "linear_bearing_wb" / part).rglob("*.py")
    )
    codes = set(re.findall(r'"([a-z_]+)",\s+(?:FAIL|WARNING|INFO)\b', source))
    assert len(codes) > 30
    assert {code for code in codes if f"`{code}`" not in text_of(PAGES)} == set()


def links_of(page):
    """Returns the file and the heading that each link within the project leads to."""
    links = re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", text_of([page]))
    return [((page.parent / path).resolve() if path else page, heading) for path, heading in links]


def headings_of(page):
    prose = re.sub(r"```.*?```", "", text_of([page]), flags=re.DOTALL)
    return {re.sub(r"[^\w -]", "", title).lower().replace(" ", "-") for title in re.findall(r"(?m)^#+ (.*)", prose)}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links_lead_somewhere(page):
    links = links_of(page)
    assert [path for path, _ in links if not path.exists()] == []
    assert [(path.name, heading) for path, heading in links if heading and heading not in headings_of(path)] == []


def test_the_table_of_contents_lists_every_page():
    pages = set(DOCS.rglob("*.md")) - {CONTENTS}
    assert {page.parent.name for page in pages} == {"guides", "reference", "theory"}
    assert pages - {path for path, _ in links_of(CONTENTS)} == set()
    assert CONTENTS in {path for path, _ in links_of(ROOT / "README.md")}


def test_every_picture_is_shown():
    assert set((DOCS / "pictures").iterdir()) - {path for page in PAGES for path, _ in links_of(page)} == set()


def test_the_api_page_s_example_runs(doc):
    names = {}
    exec(re.search(r"```python\n(.*?)```", text_of([DOCS / "reference" / "api.md"]), re.DOTALL).group(1), names)
    assert round(names["result"].life_km) == 13417
