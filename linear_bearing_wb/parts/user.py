"""The user's own catalogues: where they are kept, and the parts and problems in them."""

from __future__ import annotations

import os
import sys
from dataclasses import replace
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from ..errors import InputError
from . import builtin
from .names import name_key
from .part import Part
from .plausibility import doubt_about_rating
from .rows import make_part, read_values

FOLDER_VARIABLE = "LINEAR_BEARING_CATALOG"
MAX_FILE_BYTES = 2_000_000

_YAML, _CSV, _TEXT, _XLSX, _NOT_READ = (".yaml", ".yml"), (".csv", ".tsv"), (".txt",), (".xlsx",), (".xls", ".ods")


class UserCatalogue(NamedTuple):
    """The parts in the user's own catalogue files, and a message for all that could not be read."""

    parts: dict[str, Part]  # by `name_key`
    problems: tuple[str, ...]


def _data_folder() -> Path:
    """Return the folder for the user's data.

    It is outside the addon, which an update replaces, and needs no FreeCAD.
    """
    home = Path(os.path.expanduser("~"))
    folders = {
        "win32": os.environ.get("APPDATA") or home / "AppData" / "Roaming",
        "darwin": home / "Library" / "Application Support",
    }
    return (
        Path(folders.get(sys.platform) or os.environ.get("XDG_DATA_HOME") or home / ".local/share") / "linear-bearing"
    )


def _choice_file() -> Path:
    return _data_folder() / "catalog-folder.txt"


def _chosen_folder() -> str:
    if os.environ.get(FOLDER_VARIABLE):
        return os.path.expanduser(os.environ[FOLDER_VARIABLE])
    try:
        return _choice_file().read_text("utf-8").strip()
    except (OSError, UnicodeDecodeError):
        return ""


def user_folder() -> Path:
    """Return the folder that the user's catalogues are read from. It may not exist yet."""
    return Path(_chosen_folder() or _data_folder() / "catalog")


def set_user_folder(path: str | os.PathLike[str] | None) -> None:
    """Choose the folder, for FreeCAD and the command line alike and from now on. None restores the default."""
    folder = os.path.abspath(os.path.expanduser(path)) if path else ""
    if folder and not os.path.isdir(folder):
        raise InputError(f"The catalogue folder {folder} does not exist.")
    draft = _choice_file().with_suffix(".new")
    try:
        draft.parent.mkdir(parents=True, exist_ok=True)
        draft.write_text(folder, "utf-8")
        draft.replace(_choice_file())
    except OSError as error:
        raise InputError(f"The catalogue folder could not be saved in {draft.parent}: {error.strerror}.") from None


def read_file(path: Path) -> tuple[list[tuple[str, Part]], list[str]]:
    """Return the parts in one file, each with its place in the file, and a message for all that could not be read."""
    from .csv_file import is_note, read_csv
    from .text import decode, separator_roles, typed
    from .xlsx_file import read_xlsx
    from .yaml_file import read_yaml

    try:
        suffix, data = path.suffix.lower(), _bytes(path)
        text, guess = ("", "") if suffix in _XLSX else decode(data)
        if suffix in _TEXT and is_note(text):
            return [], []
        sheet = read_xlsx(data) if suffix in _XLSX else (read_yaml if suffix in _YAML else read_csv)(text)
        roles = separator_roles(sheet)
        defaults = {"series": path.stem, "source": f"Your catalogue {path.name}", "checked": "Entered by the user."}
        stated = read_values(typed(sheet.shared, roles))
    except InputError as error:
        return [], [f"{path.name}: {error}"]

    shared = {**defaults, **{key: value for key, value in stated.items() if value is not None}}
    parts, problems = [], [*filter(None, [guess]), *sheet.problems]
    for where, cells, _ in sheet.rows:
        try:
            own = read_values(typed(cells, roles))
            own = {key: value for key, value in own.items() if value is not None or key not in defaults}
            parts.append((where, make_part(shared, own)))
        except InputError as error:
            problems.append(f"{where}: {error}")
    if not parts and not problems:
        problems.append("it holds no parts.")
    return parts, [f"{path.name}: {problem}" for problem in problems]


def _bytes(path: Path) -> bytes:
    if path.suffix.lower() in _NOT_READ:
        raise InputError("this kind of workbook is not read. Save it as .xlsx or CSV.")
    if not path.is_file():
        raise InputError("it is not a file that can be read.")
    try:
        with path.open("rb") as file:
            data = file.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        raise InputError(f"it cannot be read ({error.strerror}).") from None
    if len(data) > MAX_FILE_BYTES:
        raise InputError(f"it is larger than the limit of {MAX_FILE_BYTES / 1e6:g} MB. Split it.")
    return data


def catalogue() -> UserCatalogue:
    """Return the user's catalogue as it is now. The files are read again only when one has changed."""
    folder = user_folder()
    try:
        names = sorted(os.listdir(folder))
    except OSError as error:
        expected = isinstance(error, FileNotFoundError) and not _chosen_folder()
        return UserCatalogue({}, () if expected else (f"{folder}: the folder cannot be read ({error.strerror}).",))
    # Editors keep their locks and backups beside the file. A workbook or text beside its CSV is that file's original.
    paths = [folder / name for name in names if not name.startswith((".", "~"))]
    readable = [path for path in paths if path.suffix.lower() in _YAML + _CSV]
    stems = {path.stem for path in readable}
    readable += [path for path in paths if path.suffix.lower() in _XLSX + _TEXT + _NOT_READ and path.stem not in stems]
    return _read_files(tuple((path, _stamp(path)) for path in readable))


def forget() -> None:
    """Make the next look-up read the user's files again."""
    _read_files.cache_clear()


def _stamp(path: Path) -> tuple[int, int] | None:
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_mtime_ns, status.st_size


@lru_cache(maxsize=1)
def _read_files(files: tuple[tuple[Path, object], ...]) -> UserCatalogue:
    parts: dict[str, Part] = {}
    places: dict[str, str] = {}
    problems: list[str] = []
    built_in_series = set(map(name_key, (*builtin.RESERVED_SERIES, "SHF")))
    for path, _ in files:
        found, faults = read_file(path)
        problems += faults
        for where, part in found:
            place = f"{path.name}: {where}"
            if name_key(part.series) in built_in_series:
                part = replace(part, series=f"{part.series} (user)")
            if builtin.is_reserved(builtin.find(part.name)):
                renamed = f"{part.name} ({part.maker if name_key(part.maker or '') else 'user'})"
                problems.append(f"{place}: {part.name} is a built-in name, so your part is listed as {renamed!r}.")
                part = replace(part, name=renamed)
            if doubt := doubt_about_rating(part):
                part = replace(part, notes=(doubt, *part.notes))
            key = name_key(part.name)
            if key in parts:
                problems.append(f"{place}: {part.name} is left out, because {places[key]} has that name already.")
            else:
                parts[key], places[key] = part, place
    return UserCatalogue(parts, tuple(problems))
