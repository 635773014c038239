from __future__ import annotations

from typing import Any


def update_sheets(doc: Any, results: list[Any]) -> None:
    """Called after every recompute."""
