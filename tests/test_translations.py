import runpy
from pathlib import Path


def test_the_template_is_up_to_date():
    tool = runpy.run_path(str(Path(__file__).parents[1] / "tools" / "translations.py"))
    assert ("Command", "New slide...") in set(tool["marked_texts"]())
    assert tool["TEMPLATE"].read_text(encoding="utf-8") == tool["template"](), "run tools/translations.py"
