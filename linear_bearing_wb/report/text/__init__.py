"""Results as plain text, for a terminal."""

from importlib import import_module


def __getattr__(name: str) -> object:
    """Return `check_text`, which scripts for version 0.1 import from here. A plain import would be circular."""
    if name == "check_text":
        return import_module(".check", __name__).check_text
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
