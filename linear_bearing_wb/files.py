"""Writing a file so that a failure leaves the old one, or none, and never half of one."""

from __future__ import annotations

import codecs
import contextlib
import os
import re
import shutil
import uuid

from .errors import InputError

_MODEL = re.compile(rb"PK\x03\x04|\x1f\x8b|%PDF|solid\b|.{0,3}\s*ISO-10303-21|.{72}S *0*1\s|[\s\w]*CASCADE Topology")


def _is_model_or_binary(path: str) -> bool:
    """Return whether the file is a model or a binary file. A mistyped name must not overwrite one with a report."""
    with contextlib.suppress(OSError), open(path, "rb") as file:
        head = file.read(1024)
        is_binary = b"\0" in head and not head.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
        return is_binary or bool(_MODEL.match(head))
    return False


def write_file(path: str | os.PathLike[str], content: bytes) -> None:
    """Write the file completely or not at all. Raises InputError if that fails, or if it would overwrite a model."""
    name = os.fspath(path) if isinstance(path, (str, os.PathLike)) else ""
    if not name or "\0" in name:
        raise InputError(f"A file name is needed, not {path!r}.")
    target = os.path.realpath(name)  # a symbolic link stays one
    folder = os.path.dirname(target)
    exists = os.path.exists(target)
    if not os.path.isdir(folder):
        raise InputError(f"Cannot write {name}: the folder {folder} does not exist.")
    if name.endswith(("/", os.sep)) or (exists and not os.path.isfile(target)):
        raise InputError(f"Cannot write {name}: it is a folder or a device. Give a file name.")
    if exists and not os.access(target, os.W_OK):
        raise InputError(f"Cannot write {name}: it is read-only.")
    if exists and _is_model_or_binary(target):
        raise InputError(f"{name} is a model or another program's file, and is not overwritten. Choose another name.")
    draft = os.path.join(folder, f".{uuid.uuid4().hex}.part")
    try:
        with open(draft, "xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        if exists:
            shutil.copymode(target, draft)
        os.replace(draft, target)
    except OSError as error:
        hint = " If another program has it open, close it there." if isinstance(error, PermissionError) else ""
        raise InputError(f"Cannot write {name}: {error.strerror or error}.{hint}") from None
    finally:
        with contextlib.suppress(OSError):
            os.remove(draft)
