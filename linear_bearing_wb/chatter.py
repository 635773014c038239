"""Keeps what FreeCAD's C++ prints (progress bars, solver and importer notes) off standard output."""

from __future__ import annotations

import contextlib
import ctypes
import os
import sys
from typing import Iterator

_STDOUT = 1


def _flush() -> None:
    """Flush the output buffers of Python and C, so that no text arrives after the output has been redirected."""
    sys.stdout.flush()
    ctypes.CDLL("ucrtbase" if sys.platform == "win32" else None).fflush(None)


def _prints_to_descriptor() -> bool:
    try:
        return sys.stdout.fileno() == _STDOUT
    except (AttributeError, OSError, ValueError):
        return False


@contextlib.contextmanager
def quiet_stdout() -> Iterator[None]:
    """Discard what is written straight to descriptor 1, while `sys.stdout` still reaches the user."""
    _flush()
    real = os.dup(_STDOUT)
    try:
        with contextlib.ExitStack() as stack:
            if _prints_to_descriptor():
                encoding, errors = sys.stdout.encoding, sys.stdout.errors
                stream = stack.enter_context(open(real, "w", encoding=encoding, errors=errors, closefd=False))
                stack.enter_context(contextlib.redirect_stdout(stream))
            with open(os.devnull, "wb") as nowhere:
                os.dup2(nowhere.fileno(), _STDOUT)
            yield
    finally:
        _flush()
        os.dup2(real, _STDOUT)
        os.close(real)
