"""numpy's linear algebra on one thread.

OpenBLAS shares even a 15 x 15 matrix among its threads, and on a busy computer waiting for them takes 50 times as long
as the work. threadpoolctl would do this, but FreeCAD does not bundle it. With any other BLAS these are numpy's own.
"""

from __future__ import annotations

import ctypes
import functools
import importlib
from typing import Callable, TypeVar, cast

import numpy as np

_Function = TypeVar("_Function", bound=Callable[..., object])
# In a system's OpenBLAS, and in those of numpy 1's and 2's wheels
_NAMES = ("openblas_{}_num_threads", "openblas_{}_num_threads64_", "scipy_openblas_{}_num_threads64_")


def thread_switch() -> tuple[Callable[[], int], Callable[[int], object]] | None:
    """The functions that get and set OpenBLAS's number of threads."""
    try:
        library = ctypes.CDLL(importlib.import_module("numpy.linalg._umath_linalg").__file__)
    except (ImportError, AttributeError, OSError):
        return None
    name = next((name for name in _NAMES if hasattr(library, name.format("set"))), None)
    return None if name is None else (library[name.format("get")], library[name.format("set")])


_SWITCH = thread_switch()


def _on_one_thread(function: _Function) -> _Function:
    if _SWITCH is None:
        return function
    threads, set_threads = _SWITCH

    @functools.wraps(function)
    def call(*arguments: object) -> object:
        before = threads()
        set_threads(1)
        try:
            return function(*arguments)
        finally:
            set_threads(before)

    return cast(_Function, call)


cholesky = _on_one_thread(np.linalg.cholesky)
eigh = _on_one_thread(np.linalg.eigh)
eigvalsh = _on_one_thread(np.linalg.eigvalsh)
inv = _on_one_thread(np.linalg.inv)
solve = _on_one_thread(np.linalg.solve)
