"""The flags that replace an axis's settings for one run. Each comes from its row in `axes/setting_rows.py`."""

from __future__ import annotations

import argparse
from typing import TYPE_CHECKING

from ..freecad_types import UserValue
from .values import value_in

if TYPE_CHECKING:
    from ..axes.setting_rows import Setting


def _rows() -> list[Setting]:
    # The rows name the catalogue's belts, so they need PyYAML, which --help and --version must not.
    from ..axes.setting_rows import SETTINGS

    return list(SETTINGS.values())


def add_setting_flags(command: argparse.ArgumentParser) -> None:
    """Give a command a flag for each setting, and those for gravity and density."""
    titles = dict.fromkeys(row.group for row in _rows())
    groups = {title: command.add_argument_group(f"{title.lower()} settings, for every axis") for title in titles}
    for row in _rows():
        group, name, meaning = groups[row.group], row.keyword.replace("_", "-"), _meaning(row).replace("%", "%%")
        if row.type == "Bool":
            group.add_argument(f"--{name}", action="store_const", const=True, help=meaning)
            group.add_argument(
                f"--no-{name}", dest=row.keyword, action="store_const", const=False, help=f"switch --{name} off"
            )
        elif row.choices or row.type == "String":
            group.add_argument(f"--{name}", metavar="NAME", help=meaning)
        else:
            group.add_argument(f"--{name}", type=value_in(row.unit), metavar="X", help=meaning)
    group = command.add_argument_group("weights, for every axis")
    group.add_argument(
        "--gravity", type=value_in("m/s^2"), nargs=3, metavar=("X", "Y", "Z"), help="the gravity vector, in m/s^2"
    )
    meaning = "the density in kg/m^3 of the moving solids that have none"
    group.add_argument("--density", type=value_in("kg/m^3"), metavar="X", help=meaning)


def given_settings(arguments: argparse.Namespace) -> dict[str, UserValue]:
    """Return the settings that the command line gives, as keywords of `set_axis`."""
    values = {keyword: getattr(arguments, keyword) for keyword in (*(row.keyword for row in _rows()), "gravity")}
    return {keyword: value for keyword, value in values.items() if value is not None}


def numeric_settings() -> dict[str, tuple[str, str]]:
    """Return the unit and the help of each flag that takes a number, by its keyword."""
    return {
        row.keyword: (row.unit, _meaning(row)) for row in _rows() if row.type not in ("Bool", "String", "Enumeration")
    }


def _meaning(row: Setting) -> str:
    """Return the help text of a setting's flag. It is the property's tooltip, without the clause on what 0 means."""
    clauses = [clause for clause in row.tooltip.split("; ") if not clause.startswith("0 ")]
    words = "; ".join(clauses) or row.keyword.replace("_", " ").capitalize()
    if row.choices:
        return f"{words}. One of: {', '.join(row.choices)}"
    return f"{words} [{row.unit}]" if row.unit else words
