"""Plain sentences on why the elastic method's figures differ from the catalogue method's."""

from __future__ import annotations

from typing import Iterator

from ..result import AxisResult, BushingResult
from ..rounding import figure, rounded_down
from .detail import BushingDetail, ElasticComparison, ElasticDetail, ToolDetail
from .run import Run

NOTICEABLE = 0.02  # a smaller difference gets no sentence
WORTH_TURNING = 1.1
ENDLESS_KM = 1e6
# A ball on the far side that carries this share of the highest ball load is wedged.
WEDGED = 0.1
UPPER_BOUND = "No maker rates this hardness or temperature, so these lives and safeties are upper bounds."


def reasons_of(run: Run, catalogue: AxisResult, found: ElasticDetail) -> tuple[str, ...]:
    """Return a sentence for each figure of `found` that differs from the catalogue method's."""
    details = found.bushings
    loaded = [i for i, detail in enumerate(details) if detail.mean_equivalent_load]
    if not loaded:
        return ("No ball carries any load, so the two methods agree.",)
    figures = run.figures.bushings
    shortest = min(loaded, key=lambda i: (figures[i].life_km or float("inf"), -details[i].mean_equivalent_load))
    weakest = min(loaded, key=lambda i: (figures[i].static_safety or float("inf"), -details[i].hertz_stress))
    return (
        *_life(details[shortest], catalogue.bushings[shortest]),
        *_static_safety(details[weakest], figures[weakest], catalogue.bushings[weakest]),
        *_displacement(found.tool, catalogue),
        *(_comparison(comparison, run, found.tool) for comparison in found.comparisons),
        *_best_rows(details[shortest]),
        *([UPPER_BOUND] if run.figures.life_is_upper_bound else []),
    )


def _differ(one: float, other: float) -> bool:
    return abs(one - other) > NOTICEABLE * max(one, other)


def _at_least(value: float) -> str:
    return figure(rounded_down(value))


def _km(life: float) -> str:
    return f"more than {figure(ENDLESS_KM)} km" if life > ENDLESS_KM else f"{_at_least(life)} km"


def _life(detail: BushingDetail, catalogue: BushingResult) -> Iterator[str]:
    name = detail.name
    if detail.life_km is not None:
        other = "none" if catalogue.life_km is None else _km(catalogue.life_km)
        yield f"{name} has the shortest life, {_km(detail.life_km)}; the catalogue method gives it {other}."
    if detail.makers_moment_governs:
        yield (
            f"Here {name} carries a moment by itself. Without clearance its balls would share that more evenly "
            "than its maker allows for, so the maker's coefficient sets its load."
        )
    elif catalogue.mean_load is not None and _differ(detail.mean_load, catalogue.mean_load):
        cause = (
            "adds its moment to that through a coefficient, while here the moment counts in the slope factor"
            if any(catalogue.peak_moment or ())
            else "shares load among equal springs on rigid shafts, while here shafts bend, balls stiffen under load "
            "and bushings carry moments"
        )
        yield (
            f"The mean radial load on {name} is {figure(detail.mean_load)} N. The catalogue method has "
            f"{figure(catalogue.mean_load)} N: it {cause}."
        )
    if not detail.makers_moment_governs and detail.slope_factor is not None and _differ(detail.slope_factor, 1.0):
        yield _slope(detail)
    before = catalogue.factors.dynamic_row if catalogue.factors else 1.0
    if detail.row_factor is not None and _differ(detail.row_factor, before):
        cause = (
            "Preload and the position of its rows" if detail.preload else "The position of its rows and any clearance"
        )
        yield (
            f"{cause} multiply the dynamic rating of {name} by {figure(detail.row_factor)}; "
            f"the catalogue method takes {figure(before)}."
        )


def _slope(detail: BushingDetail) -> str:
    factor = detail.slope_factor or 0.0
    if not detail.load:
        return f"{detail.name} has almost no radial load: its life is set by a moment of {figure(detail.moment)} N mm."
    sentence = (
        f"The shaft bends in {detail.name} and tilts by {figure(1000 * detail.tilt, 2)} mrad against it, so its balls "
        f"share the load unevenly: the slope factor fα is {figure(factor, 2)}, which multiplies the life by "
        f"{figure(factor**3, 2)}."
    )
    opposite = [max(row) for row, angle in zip(detail.ball_loads, detail.row_angles) if abs(angle) > 100]
    if not detail.preload and max(opposite, default=0.0) > WEDGED * detail.ball_load:
        sentence += " The tilt also wedges the balls on the far side."
    return sentence


def _static_safety(detail: BushingDetail, elastic: BushingResult, catalogue: BushingResult) -> Iterator[str]:
    here, there = elastic.static_safety, catalogue.static_safety
    if here is None or (there is not None and not _differ(here, there)):
        return
    other = "none" if there is None else _at_least(there)
    times = f", {figure(detail.build_up, 2)} times an even share in one row (the build-up k)" if detail.build_up else ""
    yield (
        f"The static safety of {detail.name} is {_at_least(here)}, where the catalogue method gives {other}, because "
        f"it follows the most loaded ball. That carries {figure(detail.ball_load)} N{times}."
    )


def _displacement(tool: ToolDetail, catalogue: AxisResult) -> Iterator[str]:
    here, there = tool.displacement, catalogue.displacement
    if there is None or not _differ(here, there):
        return
    if here < there:
        cause = "the bushings resist tilt and so stiffen the shafts, and load moves to the stiffer places"
    elif catalogue.displacement_includes_bushings:
        cause = "it follows the deflection of each ball, with any clearance and any shaft out of parallel"
    else:
        cause = "it includes the deflection of the balls, any clearance and any shaft out of parallel"
    yield f"The tool point moves by {figure(here)} mm, not the catalogue method's {figure(there)} mm, because {cause}."


def _comparison(other: ElasticComparison, run: Run, tool: ToolDetail) -> str:
    changes = []
    life, stiffness = run.figures.life_km, tool.stiffness
    if life and other.life_km and min(life, other.life_km) < ENDLESS_KM and _differ(life, other.life_km):
        changes.append(f"the life would be {_km(other.life_km)} instead of {_km(life)}")
    if stiffness and other.stiffness and _differ(stiffness, other.stiffness):
        changes.append(f"the stiffness would be {figure(other.stiffness)} instead of {figure(stiffness)} N/µm")
    if _differ(tool.displacement, other.displacement):
        changes.append(f"the tool point would move by {figure(other.displacement)} mm")
    stress = max(run.hertz_stress(i) for i in range(len(run.model.bushings)))
    if _differ(stress, other.hertz_stress):
        changes.append(f"the Hertz stress would be {figure(other.hertz_stress)} instead of {figure(stress)} MPa")
    return f"{other.title}, {'; '.join(changes) or 'little would change'}."


def _best_rows(detail: BushingDetail) -> Iterator[str]:
    life, best = detail.life_km, detail.best_life_km
    if life and best and life < ENDLESS_KM and best > WORTH_TURNING * life:
        yield (
            f"Turned so that its nearest ball row is {detail.best_row_offset:.0f} degrees from the load, "
            f"{detail.name} would last {_km(best)}."
        )
