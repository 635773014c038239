"""Where the files that travel with the addon are: beside the package in a checkout, inside it in a wheel."""

from __future__ import annotations

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_ROOT = _PACKAGE / "_data" if (_PACKAGE / "_data").is_dir() else _PACKAGE.parent


def catalog_dir() -> Path:
    """Return the folder of the catalogue's files."""
    return _ROOT / "catalog"


def icon_path(name: str) -> str:
    """Return the path of the SVG icon with this name."""
    return str(_ROOT / "icons" / f"{name}.svg")


def translations_dir() -> Path:
    """Return the folder of the translations."""
    return _ROOT / "translations"
