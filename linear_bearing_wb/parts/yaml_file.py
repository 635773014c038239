"""Read a user's YAML catalogue as plain text, lists and mappings. Nothing in the file can name a Python object."""

from __future__ import annotations

from typing import Dict, Iterator

import yaml

from ..errors import InputError
from ..freecad_types import UserValue
from .text import CatalogueRow, Sheet, clean

MAX_NESTING = 8


class _Mapping(Dict[str, UserValue]):
    line = 0


def read_yaml(text: str) -> Sheet:
    """Return the parts of a YAML catalogue as text. Raises InputError, with the line, if it cannot be read."""
    content = _content(text)
    shared = {"parts": content} if isinstance(content, list) else content
    lists = [key for key in shared if key.lower() == "parts"] if isinstance(shared, dict) else []
    if len(lists) != 1 or not isinstance(shared[lists[0]], list):
        raise InputError("it must have the key 'parts', with a list of parts under it.")
    rows, problems = [], []
    for number, entry in enumerate(shared.pop(lists[0]), start=1):
        if isinstance(entry, _Mapping):
            rows.append(CatalogueRow(f"line {entry.line}", entry))
        else:
            problems.append(f"part {number}: it must be keys and values, such as {{name: X8, bore_mm: 8}}.")
    return Sheet(shared, rows, problems, ".")


def _content(text: str) -> UserValue:
    """Return the file's content, built from the parser's events.

    Limits then apply early, and 0824 or NO stay as typed.
    """
    events = yaml.parse(text.replace("\u00a0", " "), Loader=getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    documents = []
    try:
        for event in events:
            if isinstance(event, yaml.DocumentStartEvent):
                documents.append(_node(next(events), events, depth=1))
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        cause = getattr(error, "problem", None) or getattr(error, "reason", error)
        where = f"line {mark.line + 1}: " if mark else ""
        hint = " Indent with spaces, not tabs." if "\n\t" in text else ""
        raise InputError(f"{where}it is not valid YAML ({cause}).{hint}") from None
    documents = [document for document in documents if document]
    if len(documents) > 1:
        raise InputError("it holds more than one YAML document. Give each series a file of its own.")
    return documents[0] if documents else None


def _node(event: UserValue, events: Iterator[UserValue], depth: int) -> UserValue:
    line = event.start_mark.line + 1
    if isinstance(event, yaml.AliasEvent):
        raise InputError(f"line {line}: aliases are not read. Put what the parts share above 'parts'.")
    if event.tag not in (None, "!", "tag:yaml.org,2002:str"):
        raise InputError(f"line {line}: tags such as {event.tag!r} are not read.")
    if isinstance(event, yaml.ScalarEvent):
        return clean(event.value)
    if depth > MAX_NESTING:
        raise InputError(f"line {line}: it is nested more than {MAX_NESTING} levels deep.")

    items, lines = [], []
    while not isinstance(child := next(events), yaml.CollectionEndEvent):
        lines.append(child.start_mark.line + 1)
        items.append(_node(child, events, depth + 1))
    if isinstance(event, yaml.SequenceStartEvent):
        return items
    mapping = _Mapping()
    mapping.line = line
    for key, value, key_line in zip(items[::2], items[1::2], lines[::2]):
        if not isinstance(key, str):
            raise InputError(f"line {key_line}: a key must be plain text.")
        if key in mapping:
            raise InputError(f"line {key_line}: {key!r} is given twice.")
        mapping[key] = value
    return mapping
