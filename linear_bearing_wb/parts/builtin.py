"""The series that come with the workbench. A file is read when a part of it is first wanted."""

from __future__ import annotations

from dataclasses import replace
from functools import lru_cache
from pathlib import Path
from typing import Any

from ..resources import catalog_dir
from .names import leading_letters, name_key, read_name
from .part import Part
from .rows import make_part, read_values


def _load(path: Path) -> Any:
    """Read one of our own files. Users' files go through `yaml_file`, which has limits and knows line numbers."""
    import yaml

    return yaml.load(path.read_bytes(), Loader=getattr(yaml, "CSafeLoader", yaml.SafeLoader))


@lru_cache(maxsize=None)
def table(name: str) -> Any:
    """The content of a file in catalog/tables."""
    return _load(catalog_dir() / "tables" / f"{name}.yaml")


@lru_cache(maxsize=None)
def series_names() -> tuple[str, ...]:
    return tuple(sorted(path.stem for path in catalog_dir().glob("*.yaml")))


@lru_cache(maxsize=None)
def series_parts(series: str) -> dict[str, Part]:
    """The parts of a series by `name_key`."""
    content = _load(catalog_dir() / f"{series}.yaml")
    rows = content.pop("parts")
    shared = read_values(content)
    parts = (make_part(shared, read_values(row)) for row in rows)
    return {name_key(part.name): part for part in parts}


@lru_cache(maxsize=1024)
def find(name: str) -> Part | None:
    row, changes = read_name(name)
    for series in series_names():
        if leading_letters(series) == leading_letters(row) and row in series_parts(series):
            return replace(series_parts(series)[row], **changes)
    return None
