"""The user's decimal mark. FreeCAD sets LC_ALL to C as it loads, so the environment no longer tells."""

from __future__ import annotations

import contextlib
import locale
import os
import re
import subprocess
import sys
from pathlib import Path
from typing import Mapping

REMEMBERED = "LINEAR_BEARING_LOCALE"

# For a locale that is named but not installed, as in a container: the languages that write a decimal comma.
_COMMA = re.compile(
    r"(bg|ca|cs|da|de|el|es|et|fi|fr|hr|hu|id|is|it|lt|lv|nb|nl|nn|no|pl|pt|ro|ru|sk|sl|sr|sv|tr|uk|vi)(?![a-z])"
    r"(?!_(CH|LI|MX|US|PR|DO|GT|HN|NI|PA|SV))"
)


def _named_in(environment: Mapping[str, str]) -> str:
    return next(filter(None, map(environment.get, ("LC_ALL", "LC_NUMERIC", "LANG"))), "")


def remember() -> None:
    """Store the user's locale in the environment. Call this before FreeCAD is loaded or started."""
    os.environ.setdefault(REMEMBERED, _named_in(os.environ))


def _locale_name() -> str:
    if REMEMBERED in os.environ:
        return os.environ[REMEMBERED]
    with contextlib.suppress(OSError):  # Linux keeps the environment that the process began with
        entries = os.fsdecode(Path("/proc/self/environ").read_bytes()).split("\0")
        return _named_in(dict(entry.partition("=")[::2] for entry in entries))
    return _named_in({key: value for key, value in os.environ.items() if (key, value) != ("LC_ALL", "C")})


def _name_on_macos() -> str:
    """Return the user's locale from the settings of macOS.

    A program started from the Finder has no LANG.
    """
    with contextlib.suppress(OSError):
        return subprocess.run(["defaults", "read", "-g", "AppleLocale"], capture_output=True, text=True).stdout.strip()
    return ""


def uses_decimal_comma() -> bool:
    """Return whether the user's locale writes numbers with a decimal comma."""
    name = "" if sys.platform == "win32" else _locale_name() or (_name_on_macos() if sys.platform == "darwin" else "")
    # FreeCAD runs with the C locale for numbers, and must be left so.
    before = locale.setlocale(locale.LC_NUMERIC)
    try:
        locale.setlocale(locale.LC_NUMERIC, name)
        return locale.localeconv()["decimal_point"] == ","
    except locale.Error:
        return bool(_COMMA.match(name))
    finally:
        locale.setlocale(locale.LC_NUMERIC, before)
