"""Blocks on profile rails, by their own maker's rules. The figures are in catalog/tables/guide-rules.yaml."""

from __future__ import annotations

import math
from typing import Iterator

import numpy as np

from ...parts.guide_rules import GuideRules, mounting_of, preload_of, rules_for
from ...parts.part import Part
from ..arrays import Array
from ..figure import Figure
from ..findings import WARNING
from ..model import Duty
from ..model.choices import OIL
from .base import Bands, Family, Fault, OwnLoads, Running

LIFT_OFF = 2 * math.sqrt(2)  # the load, over the preload, at which the preload is gone (NB, after Hertz)
LEAST_SEAL_DRAG = 0.98  # N for one seal of an EG15, the smallest block that HIWIN gives it for
REGREASE_KM = 100.0  # HIWIN
_LOAD_BANDS = ((15.0, 1.2), (60.0, 1.5), (120.0, 2.0), (math.inf, 3.5))  # HIWIN
_DYNAMIC, _STATIC = 0, 1


class ProfileGuide(Family):
    """A block on a profile rail. It carries loads in all directions, and moments about all three axes."""

    is_profile_guide = True
    can_be_custom = False
    takes_roll = True
    has_own_equivalent = True
    usual_friction = 0.004  # HIWIN

    def source(self, part: Part) -> str:
        """Return the maker's document that the block's rules come from."""
        return rules_for(part).source

    def seal_drag(self, part: Part) -> float:
        """Return the drag of the block's two end seals in N."""
        return 2 * (mounting_of(part).seal_drag or LEAST_SEAL_DRAG)

    def load_bands(self, part: Part) -> tuple[Bands, str]:
        """Return HIWIN's load factors, which are borrowed for the blocks of other makers."""
        return _LOAD_BANDS, _whose(rules_for(part), "load factor")

    def relubrication_km(self, duty: Duty) -> float | None:
        """Return HIWIN's distance between two greasings in km, or None for oil."""
        return None if duty.lubricant == OIL else REGREASE_KM

    def equivalent_loads(self, part: Part, loads: OwnLoads) -> tuple[Array, Array]:
        """Return the dynamic and the static equivalent load in N by the maker's rule, with the preload."""
        rules, preload = rules_for(part), preload_of(part)
        dynamic = _preloaded(_combined(rules, loads, _DYNAMIC), preload)
        is_alike = rules.reverse[0] == rules.reverse[1] and rules.lateral[0] == rules.lateral[1]
        return dynamic, dynamic if is_alike else _preloaded(_combined(rules, loads, _STATIC), preload)

    def equivalent_working(self, part: Part, loads: OwnLoads) -> list[Figure]:
        """Return the radial, the sideways and the combined load of one load case, each with its formula."""
        rules, preload = rules_for(part), preload_of(part)
        pressed, pulled, lateral = map(float, _by_direction(rules, loads))
        combined = float(_combined(rules, loads, _DYNAMIC))
        is_pulled = _pulled(rules, np.array(pulled), np.array(lateral), _DYNAMIC) >= combined and pulled > 0
        moments = "THK" + ", borrowed" * ("moments" in rules.borrowed)
        tipping = (float(loads.roll), float(loads.pitch))
        terms: tuple[float, ...]
        if is_pulled:
            terms = (-float(loads.pressing), rules.reverse[_STATIC], *tipping)
            symbolic = "Ps = Fpull + C0L / C0 × (Kroll × Mroll + Kpitch × Mpitch)"
            radial = _step("Load off the rail", pulled, symbolic, "{} + {} × ({} + {})", terms, moments)
        else:
            symbolic = "Ps = max(Fpress + Kroll × Mroll + Kpitch × Mpitch, 0)"
            terms = (float(loads.pressing), *tipping)
            radial = _step("Load onto the rail", pressed, symbolic, "max({} + {} + {}, 0)", terms, moments)
        terms = (float(loads.sideways), float(loads.yaw))
        steps = [radial, _step("Sideways load", lateral, "Pl = Fside + Kyaw × Myaw", "{} + {}", terms, moments)]
        symbolic, numbers, terms = _combination(rules, radial.value, lateral, bool(is_pulled))
        title, symbol = ("Load without the preload", "P0") if preload else ("Peak load", "P")
        steps.append(_step(title, combined, f"{symbol} = {symbolic}", numbers, terms, _whose(rules, "equivalent load")))
        if preload:
            symbolic, numbers = "P = Pz × (1 + P0 / (√8 × Pz))^1.5", "{} × (1 + {} / (√(8) × {}))^1.5"
            if combined >= LIFT_OFF * preload:
                symbolic, numbers = "P = max(P0, √8 × Pz)", "max({1}, √(8) × {0})"
            value = float(_preloaded(np.array(combined), preload))
            steps.append(_step("Peak load", value, symbolic, numbers, (preload, combined, preload), "NB, borrowed"))
        return steps

    def figures(self, run: Running) -> Iterator[Figure]:
        """Yield the block's preload in N and its play in mm, where its class has them."""
        part, rules = run.part, rules_for(run.part)
        if part.preload and part.dynamic_rating:
            terms = (rules.preloads[part.preload], part.dynamic_rating)
            title = f"Preload, the top of class {part.preload}"
            yield Figure(
                "preload_N", title, preload_of(part), "N", None, "", "Pz = k × C", "{} × {}", terms, rules.source
            )
        if part.max_play:
            yield Figure("play_mm", "Most play", part.max_play, "mm", symbolic="c", source=rules.source)

    def faults(self, run: Running) -> Iterator[Fault]:
        """Yield the usual findings, and a warning on a preload that is too heavy for a small block."""
        yield from super().faults(run)
        if run.part.preload == "ZB" and run.part.bore < 20:
            yield "preload", WARNING, "has the preload ZB; below size 20 HIWIN advises no more than ZA. Use ZA."

    def rotation_faults(self, run: Running) -> Iterator[Fault]:
        """Yield a failure if a rotation speed is set, since a block cannot turn on its rail."""
        for code, severity, _ in super().rotation_faults(run):
            yield code, severity, "cannot turn on its rail. Set the rotation speed to 0."

    def assumptions(self, part: Part, duty: Duty) -> dict[str, str]:
        """Return sentences on the rail's bed, on rules from another maker, and on the preload."""
        rules = rules_for(part)
        given = {"load factor": duty.load_factor, "friction": duty.friction, "seal drag": duty.seal_drag}
        borrowed = [f"{rule} ({whose})" for rule, whose in rules.borrowed.items() if given.get(rule) is None]
        borrowed += ["the effect of preload (NB)"] * bool(preload_of(part))
        found = {"rigid rail": "The loads on the blocks are shared as if the rails and their bed were rigid."}
        if borrowed:
            text = f"For {part.name}, these rules are borrowed, as its maker's were not found: {', '.join(borrowed)}."
            found[f"rules of {part.name}"] = text
        if part.preload is None:
            example = next((code for code, share in rules.preloads.items() if share), None)
            how = f" To count one, name its class, as in {part.name.split()[0]}-{example}." if example else ""
            found[f"preload of {part.name}"] = f"{part.name} is taken to have no preload.{how}"
        return found


def _whose(rules: GuideRules, rule: str) -> str:
    return f"{rules.borrowed[rule]}, borrowed" if rule in rules.borrowed else rules.source


def _step(title: str, value: float, symbolic: str, numbers: str, terms: tuple[float, ...], source: str) -> Figure:
    return Figure("", title, value, "N", None, "", symbolic, numbers, terms, source)


def _by_direction(rules: GuideRules, loads: OwnLoads) -> tuple[Array, Array, Array]:
    """Return the loads onto the rail, off it and sideways, in N.

    Roll and pitch press one side of the block and lift the other.
    """
    tipping = loads.roll + loads.pitch
    pressed = np.maximum(loads.pressing + tipping, 0.0)
    pulled = np.maximum(rules.reverse[_STATIC] * tipping - loads.pressing, 0.0)
    return pressed, pulled, loads.sideways + loads.yaw


def _pulled(rules: GuideRules, radial: Array, lateral: Array, rating: int) -> Array:
    """Return the equivalent load in N, converted from the direction of the larger load to that of the rating."""
    (x, y), (x_lateral, y_lateral) = rules.as_reverse, rules.as_lateral
    share = rules.smaller_share
    as_radial = (x * radial + share * y * lateral) / rules.reverse[rating]
    return np.where(
        radial >= lateral, as_radial, (share * x_lateral * radial + y_lateral * lateral) / rules.lateral[rating]
    )


def _combined(rules: GuideRules, loads: OwnLoads, rating: int) -> Array:
    pressed, pulled, lateral = _by_direction(rules, loads)
    if rules.reverse[rating] == 1:
        return _pulled(rules, np.maximum(pressed, pulled), lateral, rating)
    # THK combines only the pull with a sideways load on such a block. Adding the shares is on the safe side.
    worst: Array = np.maximum(pressed + lateral / rules.lateral[rating], _pulled(rules, pulled, lateral, rating))
    return worst


def _combination(
    rules: GuideRules, radial: float, lateral: float, is_pulled: bool
) -> tuple[str, str, tuple[float, ...]]:
    if rules.smaller_share != 1:
        terms = (max(radial, lateral), rules.smaller_share, min(radial, lateral))
        return f"max(Ps, Pl) + {rules.smaller_share:g} × min(Ps, Pl)", "{} + {} × {}", terms
    if rules.lateral[_DYNAMIC] == rules.reverse[_DYNAMIC] == 1:
        return "Ps + Pl", "{} + {}", (radial, lateral)
    if not is_pulled and rules.reverse[_DYNAMIC] != 1:
        return "Ps + Pl / (CT / C)", "{} + {} / {}", (radial, lateral, rules.lateral[_DYNAMIC])
    (x, y), share, name = (
        (rules.as_reverse, rules.reverse, "CL") if radial >= lateral else (rules.as_lateral, rules.lateral, "CT")
    )
    return f"(X × Ps + Y × Pl) / ({name} / C)", "({} × {} + {} × {}) / {}", (x, radial, y, lateral, share[_DYNAMIC])


def _preloaded(load: Array, preload: float) -> Array:
    """Return the load on the working ball rows in N.

    It starts at the preload, and equals the outside load once the preload is gone.
    """
    if not preload:
        return load
    return np.where(load < LIFT_OFF * preload, preload * (1 + load / (LIFT_OFF * preload)) ** 1.5, load)


FAMILY = ProfileGuide()
