"""The bill of materials."""

from importlib import import_module


def __getattr__(name: str) -> object:
    """Return `bom_text`, which scripts for version 0.1 import from here. A plain import would be circular."""
    if name == "bom_text":
        return import_module(".table", __name__).bom_text
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
