"""What has been released keeps working: functions, flags, JSON keys and properties may be added to, but not changed.

contract.json records them. After adding one, record it with `python3 tests/test_contract.py`.
"""

import inspect
import json
import sys
from pathlib import Path

RECORD = Path(__file__).with_name("contract.json")
if __name__ == "__main__":
    sys.path[:0] = [str(RECORD.parents[1]), "/usr/lib/freecad/lib"]

import FreeCAD as App  # noqa: E402
import pytest  # noqa: E402

from linear_bearing_wb import api, cli, kinds  # noqa: E402
from linear_bearing_wb.cli.catalogue import listing  # noqa: E402


def signatures():
    for name in api.__all__:
        yield name
        function = getattr(api, name)
        for place, p in enumerate(
            inspect.signature(function).parameters.values() if inspect.isfunction(function) else ()
        ):
            position = f" at {place}" if p.kind is p.POSITIONAL_OR_KEYWORD else ""
            yield f"{name}({p.name}{'' if p.default is p.empty else f'={p.default!r}'}{position})"


def flags():
    commands = cli.build_parser()._subparsers._group_actions[0].choices
    for name, command in commands.items():
        yield from (f"{name} {flag}" for action in command._actions for flag in action.option_strings or [action.dest])


def keys_in(value, path):
    if isinstance(value, dict):
        for key, item in value.items():
            yield f"{path}.{key}"
            if key not in ("result", "catalogue", "dimensions", "designations"):
                yield from keys_in(item, f"{path}.{key}")
    elif isinstance(value, list):
        for item in value:
            yield from keys_in(item, path)


def json_keys(doc):
    (axis,) = doc.getObjectsByLabel("Ours")
    api.set_axis(axis, max_deflection=0.9 * api.check(axis).max_deflection, stroke=50)
    yield from keys_in(api.size(axis, "LM").as_dict(), "size")
    api.set_axis(axis, method="elastic", max_deflection=1e-6)
    yield from keys_in(api.check(axis).as_dict(), "check")
    yield from keys_in([row.as_dict() for row in api.bom(doc)], "bom")
    yield from keys_in(listing("LM8UU").data, "catalog")
    doc.removeObject(doc.getObjectsByLabel("Adopted")[0].Name)
    yield from keys_in(api.scan(doc).as_dict(axes=True), "scan")


def properties(doc):
    for proxy in {type(obj.Proxy) for obj in doc.Objects if kinds.kind_of(obj) and hasattr(obj, "Proxy")}:
        name = f"{proxy.__module__.split('.', 1)[1]}.{proxy.__name__}"
        for prop in proxy.PROPERTIES:
            yield f"{name}.{prop.name}: {prop.type}"
            yield from (f"{name}.{prop.name} = {choice}" for choice in prop.choices)


def present():
    doc = App.openDocument(str(RECORD.parent / "documents" / "format-1-freecad-0.20.FCStd"))
    found = {"api": signatures(), "flags": flags(), "properties": list(properties(doc)), "json": json_keys(doc)}
    return {part: sorted(set(lines)) for part, lines in found.items()}


def test_nothing_released_has_changed_and_all_that_is_new_is_recorded(doc):
    recorded, now = json.loads(RECORD.read_text()), present()
    for part in now:
        assert set(recorded[part]) - set(now[part]) == set(), "released, and now gone"
        assert set(now[part]) - set(recorded[part]) == set(), "new, and not recorded"


@pytest.mark.parametrize(
    ("record", "names"),
    [
        (lambda: api.find_part("LM8UU"), "name maker bore outer_diameter length dynamic_rating static_rating"),
        (lambda: api.row_factors(4, 45), "static dynamic deflection"),
    ],
)
def test_attributes(record, names):
    assert [name for name in names.split() if getattr(record(), name) is None] == []


if __name__ == "__main__":
    before = json.loads(RECORD.read_text()) if RECORD.exists() else {}
    merged = {part: sorted({*lines, *before.get(part, ())}) for part, lines in present().items()}
    RECORD.write_text(json.dumps(merged, indent=1) + "\n")
