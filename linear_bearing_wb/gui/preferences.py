"""The user's preferences. They are defaults for new objects, so a document's figures never depend on them."""

from __future__ import annotations

import FreeCAD as App

from ..freecad_types import Parameters, UserValue

DEFAULTS: dict[str, UserValue] = {
    "ShaftTolerance": "h6",
    "ShaftHardness": 60.0,  # HRC
    "Method": "catalogue",
    "RequiredLife": 0.0,  # hours; 0 for none, as with the next two
    "MinStaticSafety": 0.0,
    "MaxDeflection": 0.0,  # mm
    "Annotate": True,
    "LabelEveryPart": False,
    "LabelFontSize": 9,
}
_TYPES = {str: "String", float: "Float", bool: "Bool", int: "Int"}


def get(name: str) -> UserValue:
    """Return one of the preferences in `DEFAULTS`."""
    default = DEFAULTS[name]
    return getattr(_group(), "Get" + _TYPES[type(default)])(name, default)


def put(name: str, value: UserValue) -> None:
    """Store one of the preferences in `DEFAULTS`."""
    kind = type(DEFAULTS[name])
    getattr(_group(), "Set" + _TYPES[kind])(name, kind(value))


def axis_defaults() -> dict[str, UserValue]:
    """Return the preferences for new axes, as keywords for `add_axis`."""
    return {
        "method": get("Method"),
        "required_life_h": get("RequiredLife") or None,
        "min_static_safety": get("MinStaticSafety") or None,
        "max_deflection": get("MaxDeflection") or None,
    }


def _group() -> Parameters:
    return App.ParamGet("User parameter:BaseApp/Preferences/Mod/LinearBearing")
