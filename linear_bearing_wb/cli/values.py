"""Reads the values of flags, each of which may have a unit."""

from __future__ import annotations

import argparse
import contextlib
import re
from typing import Callable, Sequence

from .. import units
from ..errors import InputError

_WIDEST_LIST = 5  # the ratio of two sizes that somebody would compare
_DECIMAL_COMMA = re.compile(r"\s*(\d+),(\d+)\s*([^\d,]*)")


def value_in(unit: str) -> Callable[[str], float]:
    """Return a function that reads one value for argparse. A plain number is in `unit`, and so is the result."""

    def value(text: str) -> float:
        with contextlib.suppress(ValueError):
            return float(text)
        try:
            return units.read(text, unit)
        except InputError as error:
            raise argparse.ArgumentTypeError(str(error)) from None

    return value


class ListOfValues(argparse.Action):
    """This is the action of a flag that takes several values, separated by spaces or commas. `const` is their unit."""

    def __call__(
        self,
        parser: argparse.ArgumentParser,
        namespace: argparse.Namespace,
        words: str | Sequence[str] | None,
        flag: str | None = None,
    ) -> None:
        """Store the flag's values as a list of numbers."""
        try:
            values = [value_in(self.const)(text) for word in words or () for text in _members(word)]
        except argparse.ArgumentTypeError as error:
            raise argparse.ArgumentError(self, str(error)) from None
        setattr(namespace, self.dest, values)


def _members(word: str) -> list[str]:
    """Split one word into its values. Raises an error where a single comma could also be a decimal comma."""
    found = _DECIMAL_COMMA.fullmatch(word)
    if found:
        whole, decimals, unit = found.groups()
        if _is_one_size(whole, decimals):
            return [word]
        if unit or int(decimals) <= int(whole):
            either = f"{whole}.{decimals}{unit}, or {whole}{unit} {decimals}{unit}"
            raise argparse.ArgumentTypeError(f"{word} may be one value or two: write {either}.")
    members = [text for text in word.split(",") if text.strip()] or [word]
    if len({text.strip()[-1:].isdigit() for text in members}) > 1:
        raise argparse.ArgumentTypeError(f"{word} is unclear: give each number its unit.")
    return members


def _is_one_size(whole: str, decimals: str) -> bool:
    """Return whether "whole,decimals" must be one number with a decimal comma.

    Nobody lists a diameter of 0 or 05, or 98 mm together with 7 mm. And 12,7 is half an inch.
    """
    sixteenths = float(f"{whole}.{decimals}") * 16 / units.INCH
    is_inch_size = abs(sixteenths - round(sixteenths)) < 1e-6
    return is_inch_size or not int(whole) or decimals.startswith("0") or int(decimals) > _WIDEST_LIST * int(whole)
