"""Finds the user's FreeCAD and says how to start it without a window."""

from __future__ import annotations

import os
import re
import shutil
import sys
from pathlib import Path
from typing import Iterable, Iterator

from ..errors import InputError

OVERRIDE = "LINEAR_BEARING_FREECAD"

_NAMES = ("freecadcmd", "FreeCADCmd", "freecad.cmd", "freecadcmd-daily")  # freecad.cmd is the snap's
_PROGRAM_FOLDERS = (".", "bin", "usr/bin", "Contents/Resources/bin", "Contents/MacOS")
_FLATPAKS = ("org.freecad.FreeCAD", "org.freecadweb.FreeCAD")


def find_freecad() -> list[str] | None:
    """Return the command that runs FreeCAD's console program: the override, then PATH, then the usual places."""
    chosen = os.environ.get(OVERRIDE)
    if chosen:
        command = _command_at(Path(shutil.which(chosen) or os.path.expanduser(chosen)))
        if command is None:
            raise InputError(f"{OVERRIDE} is {chosen}, which is not FreeCAD's freecadcmd, AppImage or folder.")
        return command
    on_path = [Path(found) for found in map(shutil.which, (*_NAMES, "freecad", "FreeCAD")) if found]
    return next(filter(None, map(_command_at, [*on_path, *_usual_places()])), None) or _flatpak()


def _command_at(place: Path) -> list[str] | None:
    if os.path.isdir(place):
        return _console_program_in(place / folder for folder in _PROGRAM_FOLDERS)
    if not _is_program(place):
        return None
    if place.resolve().suffix.lower() == ".appimage":
        return [str(place), "freecadcmd"]
    if place.name.lower() in ("freecad", "freecad.exe"):  # this one would open a window
        return _console_program_in([place.parent, place.resolve().parent])
    return [str(place)]


def _console_program_in(folders: Iterable[Path]) -> list[str] | None:
    programs = (folder / f"{name}{suffix}" for folder in folders for name in _NAMES for suffix in ("", ".exe"))
    return next(([str(program)] for program in programs if _is_program(program)), None)


def _is_program(path: Path) -> bool:
    return os.path.isfile(path) and os.access(path, os.X_OK)


def _usual_places() -> Iterator[Path]:
    home = Path.home()
    system: list[str] = []
    if sys.platform == "win32":
        folders = [Path(os.environ[name]) for name in ("ProgramFiles", "ProgramW6432") if name in os.environ]
        folders.append(Path(os.environ.get("LOCALAPPDATA", home), "Programs"))
    elif sys.platform == "darwin":
        folders = [home / "Applications", Path("/Applications")]
    else:
        folders = [home / "Applications", home / "AppImages", home / ".local" / "bin", Path("/opt")]
        system = ["/usr/local", "/usr", "/usr/lib/freecad", "/usr/lib64/freecad", "/snap"]
    for folder in folders:
        installed = (path for path in folder.glob("[Ff]ree[Cc][Aa][Dd]*") if _is_installation(path))
        yield from sorted(installed, key=_version, reverse=True)
    yield from map(Path, system)


def _is_installation(path: Path) -> bool:
    return os.path.isdir(path) or path.suffix.lower() == ".appimage"


def _version(path: Path) -> list[int]:
    return [int(number) for number in re.findall(r"\d+", path.name)]


def _flatpak() -> list[str] | None:
    flatpak = shutil.which("flatpak")
    for name in _FLATPAKS:
        for store in (Path.home() / ".local/share/flatpak", Path("/var/lib/flatpak")):
            if flatpak and os.path.isdir(store / "app" / name):
                return [flatpak, "run", "--command=FreeCADCmd", name]
    return None
