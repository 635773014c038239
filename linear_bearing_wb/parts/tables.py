"""Reading the workbench's own data files."""

from __future__ import annotations

from functools import lru_cache
from pathlib import Path

from ..freecad_types import Json
from ..resources import catalog_dir


def load(path: Path) -> Json:
    """Return the content of one of the workbench's own YAML files.

    Users' files go through `yaml_file`, which has limits.
    """
    import yaml

    return yaml.load(path.read_bytes(), Loader=getattr(yaml, "CSafeLoader", yaml.SafeLoader))


@lru_cache(maxsize=None)
def table(name: str) -> Json:
    """Return the content of a file in catalog/tables."""
    return load(catalog_dir() / "tables" / f"{name}.yaml")
