"""Writing a file so that a failure leaves the old one, or none, and never half of one."""

from __future__ import annotations

import contextlib
import os
import shutil
import uuid

from .errors import InputError


def write_file(path: str | os.PathLike[str], content: bytes) -> None:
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
