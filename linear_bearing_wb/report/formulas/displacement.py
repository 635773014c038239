"""How far the tool point gives, as a weighted sum of the bushings' movements."""

from __future__ import annotations

from typing import Iterator

import numpy as np

from ...calc.arrays import Array, magnitude
from ...calc.equivalent import has_known_rows, position_factors
from ...calc.life import stiffness
from ...calc.result import AxisResult
from ...calc.sharing import centroid_on_carriage, sharing_of
from .carriage import state_title
from .formula import ELASTIC_SOLUTION, Formula, product, root_of_squares, solved, total

_TITLE, _RESULTANT = "Displacement of the tool point", "u = √(ux^2 + uy^2 + uz^2)"


def displacement_formulas(result: AxisResult) -> Iterator[Formula]:
    if result.displacement is None:
        return
    model, cycle, _ = solved(result)
    if result.elastic:
        numbers = root_of_squares(*model.frame.local_vector(result.elastic.tool.displacement_vector))
        yield Formula(_TITLE, _RESULTANT, numbers, result.displacement, "mm", ELASTIC_SOLUTION)
        return
    weights, movements = _weights(result), _movements(result)
    moved = np.einsum("pkbj,cpbj->cpk", weights, movements)
    sizes = cycle.where_it_occurs(np.linalg.norm(moved, axis=-1))
    case, position = divmod(int(sizes.argmax()), sizes.shape[1])
    own = "plus its own give P / K" if result.displacement_includes_bushings else "(its own give is not known)"
    note = f"δi is the shaft's deflection or slope at a bushing {own}; ci is that bushing's lever on the tool point."
    for axis, levers, value in zip("xyz", weights[position], moved[case, position]):
        numbers = total(map(product, levers.flat, movements[case, position].flat))
        if numbers != "0":
            title = f"Tool point along {axis}, {state_title(result, case, position)}"
            yield Formula(title, f"u{axis} = Σ ci × δi", numbers, value, "mm", note=note)
            note = ""
    yield Formula(_TITLE, _RESULTANT, root_of_squares(*moved[case, position]), result.displacement, "mm")


def _weights(result: AxisResult) -> Array:
    """[position, direction, bushing, 5]: by virtual work, the bushings' loads under a unit force at the tool."""
    model, cycle, _ = solved(result)
    sharing = sharing_of(model)
    arms = np.array(model.tool_at or model.centroid) - centroid_on_carriage(model, cycle)
    unit_loads = np.zeros((len(cycle.positions), 3, 5))
    unit_loads[:, 1:, :2] = np.eye(2)
    unit_loads[..., 2:] = np.cross(arms[:, None], np.eye(3))
    weights: Array = np.einsum("bjl,pkl->pkbj", np.hstack([sharing.to_forces, sharing.to_moments]), unit_loads)
    return weights


def _movements(result: AxisResult) -> Array:
    """[case, position, bushing, 5]: shifts along y and z, and turns about x, y and z."""
    model, cycle, solution = solved(result)
    movements = np.zeros((len(cycle.forces), len(cycle.positions), len(model.bushings), 5))
    for bending in filter(None, (shaft.bending for shaft in result.shafts)):
        movements[:, :, bending.bushings, :2] = model.sense * bending.at_bushings
        movements[:, :, bending.bushings, 3:] = model.sense * bending.slope_at_bushings[..., ::-1] * (-1, 1)
    if result.displacement_includes_bushings:
        for i, bushing in enumerate(model.bushings):
            force = solution.loads.forces[:, :, i]
            ratio = position_factors(bushing, -model.sense * force)[2] if has_known_rows(bushing) else 1.0
            per_mm = 1000 * (stiffness(bushing.part, 1.0) or 0.0) * np.cbrt(np.maximum(magnitude(force), 1e-12))
            movements[:, :, i, :2] += force * (ratio / per_mm)[..., None]
    return movements
