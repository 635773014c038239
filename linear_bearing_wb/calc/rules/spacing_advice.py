"""Which wider spacing would lower the load on an axis's bearings. Each is tried before it is advised."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..life.equivalent import solution_of
from ..loads.cycle import Cycle
from ..loads.sharing import sharing_of
from ..model import AxisModel
from ..model.layout import tracks_of
from ..result import AxisResult

WIDER = 1.5  # times the present spacing, as in Compare
WORTH_ADVISING = 0.9  # of the present peak load


def spacing_advice(model: AxisModel, result: AxisResult) -> str:
    """Return a sentence that names the spacings which lower the highest load, or nothing if none does."""
    cycle, solution = (result.catalogue or result).cycle, (result.catalogue or result).solution
    if cycle is None or solution is None:
        return ""
    tracks, noun = tracks_of(model.bushings), model.bushings[0].part.noun + "s"
    trials = {
        f"the {noun} further apart along the travel": (WIDER, 1.0) if max(map(len, tracks)) > 1 else None,
        "the guides further apart": (1.0, WIDER) if len(tracks) > 1 else None,
    }
    enough = WORTH_ADVISING * float(cycle.where_it_occurs(solution.static).max())
    helping = [text for text, by in trials.items() if by and _peak_load(_scaled(model, *by), cycle) < enough]
    return f"Setting {', or '.join(helping)}{',' * (len(helping) > 1)} lowers the load too." if helping else ""


def _scaled(model: AxisModel, along: float, across: float) -> AxisModel:
    centres = model.centroid + (np.array([b.center for b in model.bushings]) - model.centroid) * (along, across, across)
    moved = (replace(bushing, center=(x, y, z)) for bushing, (x, y, z) in zip(model.bushings, centres.tolist()))
    return replace(model, bushings=tuple(moved))


def _peak_load(model: AxisModel, cycle: Cycle) -> float:
    sharing = sharing_of(model)
    return float(cycle.where_it_occurs(solution_of(model, sharing.loads(model, cycle), sharing.pairing).static).max())
