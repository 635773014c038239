"""The manual names only what exists, and leaves out no finding."""

import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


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


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!http)([^)#]+)", text_of([page]))
    assert [target for target in targets if not (page.parent / target).exists()] == []
    assert page.name == "README.md" or f"docs/{page.name}" in text_of([ROOT / "README.md"])


def test_the_api_page_s_example_runs(doc):
    names = {}
    exec(re.search(r"```python\n(.*?)```", text_of([ROOT / "docs" / "api.md"]), re.DOTALL).group(1), names)
    assert round(names["result"].life_km) == 13417
