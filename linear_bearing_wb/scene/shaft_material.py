"""What a shaft is made of: its chosen material or FreeCAD's card, and the figures that the user has changed since."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import NamedTuple

import FreeCAD as App

from ..errors import InputError
from ..freecad_types import DocumentObject, UserValue
from ..parts.shaft_materials import DEFAULT_MATERIAL, NOT_HARDENED, ShaftMaterial, shaft_materials
from .instances import Instance
from .unloaded import lost_material
from .watch import remembered

KILOPASCALS = 1000.0  # in one MPa; FreeCAD's own unit of pressure is the kPa
STEEL_MODULI, STEEL_DENSITIES = (180e3, 220e3), (7400.0, 8200.0)  # MPa, kg/m3
_LIGHTEST = 1.5  # kg/m3. FreeCAD gives an object with no material a density of 1
_HAS_CARDS = int(App.Version()[0]) >= 1
_FIGURES = ("modulus", "density", "hardness", "yield_strength")


class Card(NamedTuple):
    """This is one of FreeCAD's materials."""

    name: str
    modulus: float | None  # MPa
    density: float | None  # kg/m3
    yield_strength: float | None

    def fingerprint(self) -> list[str]:
        """Return the name and the figures as text, which a shaft stores to notice when its card changes."""
        return [self.name, *(f"{figure or 0:.6g}" for figure in self[1:])]


class AppliedMaterial(NamedTuple):
    """This is the material that applies to a shaft, with the card that it was taken from."""

    material: ShaftMaterial
    card: list[str]  # the value for the shaft's CardTaken, once these figures are written to it


def material_of(obj: DocumentObject, host: Instance | None = None) -> ShaftMaterial:
    """Return the material that applies to a shaft. `host` is the geometry that an adopted shaft stands for."""
    return (remembered(in_force, obj) if host is None else in_force(obj, host)).material


def in_force(obj: DocumentObject, host: Instance | None = None) -> AppliedMaterial:
    """Return the shaft's material from its properties, or from a material or card that has been chosen since."""
    chosen = getattr(obj, "ShaftMaterial", DEFAULT_MATERIAL)
    if chosen not in shaft_materials():
        raise InputError(f"This version of the workbench knows no material called {chosen!r}. Update it.")
    listed, taken = shaft_materials()[chosen], list(getattr(obj, "CardTaken", ()))
    owner = obj if host is None else host.source
    if host is not None and len(obj.SourceSolids) < host.local_shape.countElement("Solid"):
        owner = None  # the card of an object of many solids says nothing of one rod in it
    card = None if owner is None else card_of(owner)
    # FreeCAD 0.20 drops the card, and the shaft keeps the figures that it took from it.
    seen = card.fingerprint() if card else [] if _HAS_CARDS else taken
    if chosen != getattr(obj, "MaterialTaken", chosen):
        return AppliedMaterial(listed, [*seen[:4], "overruled"] if seen or lost_material(owner or obj) else [])
    held = replace(
        listed,
        modulus=obj.ElasticModulus.Value / KILOPASCALS,
        density=obj.Density,
        hardness=obj.Hardness,
        yield_strength=round(obj.YieldStrength.Value / KILOPASCALS, 6) or None,
    )
    was = _from_card(_card_from(taken), listed) if len(taken) == 4 else listed
    if seen[:4] == taken[:4]:
        return AppliedMaterial(_named(held, was), taken)
    now = listed if card is None else _from_card(card, listed)
    changed = {name: getattr(held, name) for name in _FIGURES if not _is_same(getattr(held, name), getattr(was, name))}
    return AppliedMaterial(_named(replace(now, **changed), now), seen)


def is_steel(modulus: float | None, density: float | None) -> bool:
    """Return whether a modulus in MPa and a density in kg/m3 are those of steel. A figure of None is ignored."""
    return all(
        figure is None or low <= figure <= high
        for figure, (low, high) in ((modulus, STEEL_MODULI), (density, STEEL_DENSITIES))
    )


def _named(figures: ShaftMaterial, source: ShaftMaterial) -> ShaftMaterial:
    is_that = all(_is_same(getattr(figures, name), getattr(source, name)) for name in ("modulus", "density"))
    if is_that:
        return replace(figures, name=source.name, source=source.source, note=source.note)
    return replace(figures, name="", source="entered by the user", note="")


def _from_card(card: Card, listed: ShaftMaterial) -> ShaftMaterial:
    """Return a FreeCAD material card as a shaft material.

    A card has no hardness. A steel is taken to be hardened as the chosen material is, and nothing else is.
    """
    known = [m for m in shaft_materials().values() if any(grade in card.name for grade in m.aliases if "Cr" in grade)]
    steel = is_steel(card.modulus, card.density)
    hardness = known[0].hardness if known else listed.hardness if steel else NOT_HARDENED
    note = f"Its card gives no hardness; it is taken as {hardness:g} HRC." if hardness else ""
    return ShaftMaterial(
        card.name,
        card.modulus or listed.modulus,
        card.density or listed.density,
        hardness,
        card.yield_strength or (listed.yield_strength if steel else None),
        "FreeCAD's material card",
        note,
    )


def _card_from(fingerprint: list[str]) -> Card:
    modulus, density, strength = (positive_figure(text, "") for text in fingerprint[1:])
    return Card(fingerprint[0], modulus, density, strength)


def card_of(obj: DocumentObject) -> Card | None:
    """Return the material card of an object, if it has one with more than colours."""
    try:
        # Not as an attribute: FreeCAD 1.0 then writes a material back whenever one of its methods is called.
        material = obj.getPropertyByName("ShapeMaterial")
    except AttributeError:
        return None
    if material.Name == "Default":
        return None
    modulus, density, strength = (
        positive_figure(material.getPhysicalValue(name), unit) if material.hasPhysicalProperty(name) else None
        for name, unit in (("YoungsModulus", "MPa"), ("Density", "kg/m^3"), ("YieldStrength", "MPa"))
    )
    if modulus is None and (density or 0.0) <= _LIGHTEST:
        return None  # a card of colours only
    return Card(material.Name, modulus, density, strength)


def positive_figure(value: UserValue, unit: str) -> float | None:
    """Return a card's value in this unit, or None if it is no positive figure."""
    try:
        number = float(App.Units.Quantity(value).getValueAs(unit) if unit else value)
    except (ValueError, TypeError, ArithmeticError, App.Base.FreeCADError):
        return None
    return number if 0 < number < math.inf else None


def _is_same(one: float | None, other: float | None) -> bool:
    return math.isclose(one or 0.0, other or 0.0, rel_tol=1e-5)
