"""Finds the user's FreeCAD and says how to start it without a window."""

from __future__ import annotations

import contextlib
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path
from typing import Iterable, Iterator

from ..errors import InputError

OVERRIDE = "LINEAR_BEARING_FREECAD"

_NAMES = ("freecadcmd", "FreeCADCmd", "freecad.cmd", "freecadcmd-daily")  # freecad.cmd is the snap's
_PROGRAM_FOLDERS = (".", "bin", "usr/bin", "Contents/Resources/bin", "Contents/MacOS")
_FLATPAKS = ("org.freecad.FreeCAD", "org.freecadweb.FreeCAD")


def find_freecad() -> list[str] | None:
    """Return the command that runs FreeCAD's console program: the override, or else the newest installed."""
    chosen = os.environ.get(OVERRIDE)
    if chosen:
        command = _command_at(Path(shutil.which(chosen) or os.path.expanduser(chosen)))
        if command is None:
            raise InputError(f"{OVERRIDE} is {chosen}, which is not FreeCAD's freecadcmd, AppImage or folder.")
        return command
    on_path = [Path(found) for found in map(shutil.which, (*_NAMES, "freecad", "FreeCAD")) if found]
    found = [*filter(None, map(_command_at, [*on_path, *_usual_places()])), *_flatpaks()]
    distinct = list({(os.path.realpath(command[0]), *command[1:]): command for command in reversed(found)}.values())
    if len(distinct) < 2:
        return next(iter(found), None)
    return max((command for command in found if command in distinct), key=_version)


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
        yield from sorted(path for path in folder.glob("[Ff]ree[Cc][Aa][Dd]*") if _is_installation(path))
    yield from map(Path, system)


def _is_installation(path: Path) -> bool:
    return os.path.isdir(path) or path.suffix.lower() == ".appimage"


def _version(command: list[str]) -> list[int]:
    """Return the version of this FreeCAD, from the name of its file or folder, or else by running it."""
    named = re.search(r"freecad[ _-]*v?(\d+(?:\.\d+)+)", os.path.realpath(command[0]), re.IGNORECASE)
    if not named:
        with contextlib.suppress(OSError, subprocess.TimeoutExpired):
            run = subprocess.run([*command, "--version"], stdin=subprocess.DEVNULL, capture_output=True, timeout=20)
            named = re.search(r"FreeCAD (\d+(?:\.\d+)+)", run.stdout.decode("ascii", "replace"))
    return [int(number) for number in named[1].split(".")] if named else []


def _flatpaks() -> Iterator[list[str]]:
    flatpak = shutil.which("flatpak")
    for name in _FLATPAKS:
        stores = (Path.home() / ".local/share/flatpak", Path("/var/lib/flatpak"))
        if flatpak and any(os.path.isdir(store / "app" / name) for store in stores):
            yield [flatpak, "run", "--command=FreeCADCmd", name]
