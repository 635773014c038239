"""Values that no material or machine has. Most are a figure given in another unit than the one asked for."""

from __future__ import annotations

import math
from typing import Iterator

from ..calc.findings import WARNING, Finding
from ..calc.model import AxisModel, Shaft
from ..scene.instances import Instance
from ..scene.masses import density_of
from ..scene.shaft_material import STEEL_MODULI, is_steel

IMPLAUSIBLE = "implausible_value"
# kg/m3. Osmium has 22,600, so every solid's density in g/cm3 lies below the one, and none in kg/m3 above the other.
LIGHTEST, HEAVIEST = 23.0, 23_000.0
SOFTEST, STIFFEST = 300.0, 700e3  # MPa: below every plastic that a rod is made of; above tungsten carbide


def doubtful_values(model: AxisModel, solids: list[Instance]) -> Iterator[Finding]:
    """Yield a warning for each setting, modulus or density that no real machine or material has."""
    for message in _duty(model):
        yield Finding(IMPLAUSIBLE, WARNING, model.name, message, model.key)
    for shaft in model.shafts:
        for message in _shaft(shaft):
            yield Finding(IMPLAUSIBLE, WARNING, shaft.name, message, shaft.key)
    by_density: dict[float, list[Instance]] = {}
    for solid in solids:
        density = density_of(solid)
        if density is not None and not LIGHTEST <= density <= HEAVIEST:
            by_density.setdefault(density, []).append(solid)
    for density, (first, *others) in by_density.items():
        who = f"{first.name} and {len(others)} more have" if others else f"{first.name} has"
        yield Finding(IMPLAUSIBLE, WARNING, first.name, f"{who} {_odd_density(density)}", first.key)


def _odd_density(density: float) -> str:
    meant = [
        f" If {unit} were meant, set {density * k:g}." for unit, k in _DENSITY_UNITS if 500 < density * k < HEAVIEST
    ]
    return f"a density of {density:g} kg/m³, which no solid has." + next(iter(meant), " Correct it.")


_DENSITY_UNITS = (("g/cm³", 1e3), ("kg/mm³", 1e9), ("g/mm³", 1e6), ("lb/in³", 27680.0))


def _duty(model: AxisModel) -> Iterator[str]:
    duty, required = model.duty, model.requirements
    # What it is, its value, its unit, the least and the most that any machine has, and the likely slip
    for what, value, unit, least, most, slip in (
        ("speed", duty.speed, " m/s", 0, 20, "mm/s or m/min"),
        ("acceleration", duty.acceleration, " m/s²", 0, 300, "mm/s²"),
        ("deceleration", duty.deceleration, " m/s²", 0, 300, "mm/s²"),
        ("gravity", math.hypot(*model.gravity), " m/s²", 0, 300, "mm/s²"),
        ("friction coefficient", duty.friction, "", 0, 1, "a percentage or a force"),
        ("deflection limit", required.max_deflection, " mm", 0, 49, "µm"),
        ("displacement limit", required.max_displacement, " mm", 0, 49, "µm"),
        ("drive stiffness", model.drive_stiffness, " N/mm", 0.5, math.inf, "N/µm"),
    ):
        if value and not least <= value <= most:
            yield f"No machine has a {what} of {value:g}{unit}. Was it given as {slip}?"
    if math.isclose(math.hypot(*model.gravity), 1.0, rel_tol=1e-3):
        yield "Gravity is 1 m/s², a tenth of the Earth's. It is an acceleration, not a direction: multiply it by 9.81."


def _shaft(shaft: Shaft) -> Iterator[str]:
    if not LIGHTEST <= shaft.density <= HEAVIEST:
        yield f"{shaft.name} has {_odd_density(shaft.density)}"
    elif not SOFTEST <= shaft.modulus <= STIFFEST:
        yield f"{shaft.name} has a modulus of {shaft.modulus:g} MPa, which no shaft has. Choose its material."
    elif STEEL_MODULI[0] <= shaft.modulus <= STEEL_MODULI[1] and not is_steel(shaft.modulus, shaft.density):
        yield (
            f"{shaft.name} has a density of {shaft.density:g} kg/m³, but bends as steel does. Choose its material, "
            "which sets its modulus and hardness too."
        )
    elif shaft.hardness >= 40 and shaft.modulus < STEEL_MODULI[0] / 1.5:
        yield (
            f"{shaft.name} has a modulus of {shaft.modulus / 1000:g} GPa, but is rated as steel of "
            f"{shaft.hardness:g} HRC. Choose its material, which sets its hardness too."
        )
